//! Arcs: construction, measures, evaluation and editing.

use super::boundary::{answer, answer_quickly, guard, opaque, places, update, value};
use super::{aq_point, aq_status};
use crate::{Arc, Point};

/// A circular arc of any sweep, a straight segment, a full circle, or an arc of length zero.
///
/// A plain value: copy it freely. No call on it allocates. Its parameter u in [0, 1] is that of its
/// rational quadratic Bezier form: one piece up to a sweep of 170 degrees, two congruent pieces up
/// to 340, three beyond.
///
/// Points are within 4 eps L of the exact answer at any radius, where eps = 2^-52 and L is the
/// larger of the answer's largest coordinate and the defining chord (for a full circle also its
/// radius; for a point at a parameter or length also the arc's extent).
#[derive(Clone, Copy, Debug)]
#[repr(C)]
pub struct aq_arc {
    /// Private, and not a storage format.
    pub opaque: [u64; 32],
}

opaque!(Arc => aq_arc);

/// The arc from `start` through `between` to `end`.
///
/// Collinear points give a segment if `between` lies between the others, and `AQ_COLLINEAR_POINTS`
/// if not. Coinciding points are refused.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_arc_create_with_third_point(
    start: aq_point,
    end: aq_point,
    between: aq_point,
    out: *mut aq_arc,
) -> aq_status {
    answer_quickly!(|start: aq_point, end: aq_point, between: aq_point| out: *mut aq_arc,
        quick: Arc::try_through(start.into(), end.into(), between.into()),
        full: Arc::create_with_third_point(start.into(), end.into(), between.into()))
}

/// The arc from `start` to `end` that leaves in the direction `tangent`, of any length.
///
/// A tangent that points straight away from `end` gives `AQ_COLLINEAR_POINTS`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_arc_create_with_tangent_at_start(
    start: aq_point,
    end: aq_point,
    tangent: aq_point,
    out: *mut aq_arc,
) -> aq_status {
    answer_quickly!(|start: aq_point, end: aq_point, tangent: aq_point| out: *mut aq_arc,
        quick: Arc::try_along(start.into(), end.into(), tangent.into()),
        full: Arc::create_with_tangent_at_start(start.into(), end.into(), tangent.into()))
}

/// The arc from `start` to `end` that arrives in the direction `tangent`, of any length.
///
/// A tangent that points straight back to `start` gives `AQ_COLLINEAR_POINTS`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_arc_create_with_tangent_at_end(
    start: aq_point,
    end: aq_point,
    tangent: aq_point,
    out: *mut aq_arc,
) -> aq_status {
    unsafe {
        answer(out, || Arc::create_with_tangent_at_end(start.into(), end.into(), tangent.into()))
    }
}

/// The whole circle from `start` through `between` and `end` back to `start`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_arc_create_full_circle(
    start: aq_point,
    end: aq_point,
    between: aq_point,
    out: *mut aq_arc,
) -> aq_status {
    answer_quickly!(|start: aq_point, end: aq_point, between: aq_point| out: *mut aq_arc,
        quick: Arc::try_through(start.into(), end.into(), between.into())?.closed().ok(),
        full: Arc::create_full_circle(start.into(), end.into(), between.into()))
}

/// The straight segment from `start` to `end`: an arc of curvature 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_arc_create_segment(
    start: aq_point,
    end: aq_point,
    out: *mut aq_arc,
) -> aq_status {
    unsafe { answer(out, || Arc::create_segment(start.into(), end.into())) }
}

/// The first point, as it was given.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_arc_start(arc: *const aq_arc, out: *mut aq_point) -> aq_status {
    unsafe { answer(out, || Ok(value(arc)?.start())) }
}

/// The last point, as it was given.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_arc_end(arc: *const aq_arc, out: *mut aq_point) -> aq_status {
    unsafe { answer(out, || Ok(value(arc)?.end())) }
}

/// The point half-way along the arc.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_arc_midpoint(arc: *const aq_arc, out: *mut aq_point) -> aq_status {
    unsafe { answer(out, || Ok(value(arc)?.midpoint())) }
}

/// The length along the arc, within 4 eps relative.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_arc_length(arc: *const aq_arc, out: *mut f64) -> aq_status {
    answer_quickly!(|arc: *const aq_arc| out: *mut f64,
        quick: Some(value(arc).ok()?.length_inline()),
        full: value(arc).map(Arc::length))
}

/// The signed angle through which the tangent turns, in [-2 pi, 2 pi].
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_arc_sweep(arc: *const aq_arc, out: *mut f64) -> aq_status {
    unsafe { answer(out, || Ok(value(arc)?.sweep())) }
}

/// The signed curvature, within 4 eps relative; 0 for a segment.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_arc_get_curvature(arc: *const aq_arc, out: *mut f64) -> aq_status {
    unsafe { answer(out, || Ok(value(arc)?.get_curvature())) }
}

/// The centre. `AQ_STRAIGHT` for a segment, `AQ_TOO_LARGE` for a radius beyond 1e60.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_arc_center(arc: *const aq_arc, out: *mut aq_point) -> aq_status {
    unsafe { answer(out, || value(arc)?.center()) }
}

/// The radius, always positive. Refused as `aq_arc_center` is.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_arc_radius(arc: *const aq_arc, out: *mut f64) -> aq_status {
    unsafe { answer(out, || value(arc)?.radius()) }
}

/// The point at `u` in [0, 1]. The ends are returned to the bit.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_arc_point_at(
    arc: *const aq_arc,
    u: f64,
    out: *mut aq_point,
) -> aq_status {
    answer_quickly!(|arc: *const aq_arc, u: f64| out: *mut aq_point,
        quick: value(arc).ok()?.try_point_at(u),
        full: value(arc)?.point_at(u))
}

/// The derivative with respect to `u`. Zero on an arc of length zero.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_arc_derivative_at(
    arc: *const aq_arc,
    u: f64,
    out: *mut aq_point,
) -> aq_status {
    answer_quickly!(|arc: *const aq_arc, u: f64| out: *mut aq_point,
        quick: value(arc).ok()?.try_derivative_at(u),
        full: value(arc)?.derivative_at(u))
}

/// The second derivative with respect to `u`. At a joint of two pieces, that of the later.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_arc_second_derivative_at(
    arc: *const aq_arc,
    u: f64,
    out: *mut aq_point,
) -> aq_status {
    unsafe { answer(out, || value(arc)?.second_derivative_at(u)) }
}

/// Writes `count` points, at least 2, equal arc lengths apart from start to end.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_arc_sample(
    arc: *const aq_arc,
    count: usize,
    out: *mut aq_point,
) -> aq_status {
    guard(|| unsafe {
        let arc = *value(arc)?;
        arc.sample_into(places::<_, Point>(out, count)?)
    })
}

/// Swaps start and end.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_arc_revert(arc: *mut aq_arc) -> aq_status {
    unsafe {
        update(arc, |arc| {
            arc.revert();
            Ok(())
        })
    }
}

/// Moves the start to `p`.
///
/// A point within 4 eps L of the arc trims it, and the circle stays the same however often that is
/// done; trimming at the end leaves an arc of length zero. Any other point bends the arc through
/// `p`, a third point and the end. That is the old midpoint while it lies well between the new ends,
/// and else the middle of what remains; where nothing remains, the result is a segment.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_arc_set_start(arc: *mut aq_arc, p: aq_point) -> aq_status {
    answer_quickly!(|p: aq_point| arc: *mut aq_arc,
        quick: value(arc).ok()?.try_starting_at(p.into()),
        full: value(arc)?.starting_at(p.into()))
}

/// Moves the end to `p`, as `aq_arc_set_start` moves the start.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_arc_set_end(arc: *mut aq_arc, p: aq_point) -> aq_status {
    unsafe { update(arc, |arc| arc.set_end(p.into())) }
}

/// Cuts away what lies before the point nearest to `query`. The circle stays the same.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_arc_trim_start(arc: *mut aq_arc, query: aq_point) -> aq_status {
    unsafe { update(arc, |arc| arc.trim_start(query.into())) }
}

/// Cuts away what lies after the point nearest to `query`. The circle stays the same.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_arc_trim_end(arc: *mut aq_arc, query: aq_point) -> aq_status {
    unsafe { update(arc, |arc| arc.trim_end(query.into())) }
}
