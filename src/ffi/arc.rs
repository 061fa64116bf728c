//! Arcs: construction, queries, editing and intersection.

use super::boundary::{
    Output, aliases, answer, check_array, guard, not_null, opaque, put, slice, update, value,
    write_all,
};
use super::{aq_intersection, aq_point, aq_status};
use crate::arc::{BLOCK, Batch, Distances, Feet, Points};
use crate::num::{fused_call, wide};
use crate::{Arc, Result, input};
use arrayvec::ArrayVec;
use std::mem::MaybeUninit;
use std::slice::from_raw_parts_mut;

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
    guard(|| {
        fused_call!(|start: aq_point,
                     end: aq_point,
                     between: aq_point,
                     out: *mut aq_arc|
         -> Result<()> {
            unsafe {
                Arc::through(start.into(), end.into(), between.into(), move |arc| put(out, arc))
            }
        })
    })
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
    unsafe {
        answer(out, || Arc::create_with_tangent_at_start(start.into(), end.into(), tangent.into()))
    }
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
    unsafe { answer(out, || Arc::create_full_circle(start.into(), end.into(), between.into())) }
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
    unsafe { answer(out, || Ok(value(arc)?.length())) }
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
    unsafe { answer(out, || value(arc)?.point_at(u)) }
}

/// The derivative with respect to `u`. Zero on an arc of length zero.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_arc_derivative_at(
    arc: *const aq_arc,
    u: f64,
    out: *mut aq_point,
) -> aq_status {
    unsafe { answer(out, || value(arc)?.derivative_at(u)) }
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
        check_array(out, count)?;
        arc.sample_each(count, |index, point| point.write_to(out.add(index)))
    })
}

/// The point of the arc nearest to `p`. From the centre, the start.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_arc_project_point(
    arc: *const aq_arc,
    p: aq_point,
    out: *mut aq_point,
) -> aq_status {
    guard(|| {
        fused_call!(|arc: *const aq_arc, p: aq_point, out: *mut aq_point| -> Result<()> {
            unsafe { value(arc)?.project(p.into(), move |foot| put(out, foot)) }
        })
    })
}

/// The parameter of the point of the arc nearest to `p`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_arc_project_point_parameter(
    arc: *const aq_arc,
    p: aq_point,
    u: *mut f64,
) -> aq_status {
    unsafe { answer(u, || value(arc)?.project_point_parameter(p.into())) }
}

/// The point nearest to `p` of the whole circle or line. From the centre, the start.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_arc_project_point_on_infinite_segment(
    arc: *const aq_arc,
    p: aq_point,
    out: *mut aq_point,
) -> aq_status {
    unsafe { answer(out, || value(arc)?.project_point_on_infinite_segment(p.into())) }
}

/// The derivative with respect to u at the point nearest to `p`; not of unit length.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_arc_tangent_vector(
    arc: *const aq_arc,
    p: aq_point,
    out: *mut aq_point,
) -> aq_status {
    unsafe { answer(out, || value(arc)?.tangent_vector(p.into())) }
}

/// The unit direction at the point nearest to `p`. An arc of length zero has its circle's.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_arc_unit_tangent(
    arc: *const aq_arc,
    p: aq_point,
    out: *mut aq_point,
) -> aq_status {
    unsafe { answer(out, || value(arc)?.unit_tangent(p.into())) }
}

/// The distance from `p` to the arc: positive to the left of its circle or line.
///
/// Within 4 eps of the largest of the distance, the coordinates of `p` and the chord.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_arc_signed_distance(
    arc: *const aq_arc,
    p: aq_point,
    out: *mut f64,
) -> aq_status {
    unsafe { answer(out, || value(arc)?.signed_distance(p.into())) }
}

/// The points of the arc, at most two, at which the distance to `p` is stationary; nearest first.
///
/// `out` has room for two. From the centre the start alone is returned.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_arc_get_extremal_points(
    arc: *const aq_arc,
    p: aq_point,
    out: *mut aq_point,
    count: *mut usize,
) -> aq_status {
    unsafe {
        answer(count, || {
            not_null(out)?;
            let extrema = value(arc)?.get_extremal_points(p.into())?;
            let points = [extrema.nearest, extrema.farthest].into_iter().flatten();
            write_all(out, points.clone());
            Ok(points.count())
        })
    }
}

/// `aq_arc_project_point` for `count` inputs at once, with the same bits. `out` may be `points`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_arc_project_points(
    arc: *const aq_arc,
    points: *const aq_point,
    count: usize,
    out: *mut aq_point,
) -> aq_status {
    unsafe { batch::<Feet, _, _>(arc, points, count, out) }
}

/// `aq_arc_signed_distance` for `count` inputs at once, with the same bits. `out` may be `points`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_arc_signed_distances(
    arc: *const aq_arc,
    points: *const aq_point,
    count: usize,
    out: *mut f64,
) -> aq_status {
    unsafe { batch::<Distances, _, _>(arc, points, count, out) }
}

/// `aq_arc_point_at` for `count` inputs at once, with the same bits. `out` may start at `u`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_arc_points_at(
    arc: *const aq_arc,
    u: *const f64,
    count: usize,
    out: *mut aq_point,
) -> aq_status {
    unsafe { batch::<Points, _, _>(arc, u, count, out) }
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
/// done; trimming at the end leaves an arc of length zero. Any other point gives the arc through
/// `p`, the old midpoint and the end, or a segment if the length was zero.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_arc_set_start(arc: *mut aq_arc, p: aq_point) -> aq_status {
    unsafe { update(arc, |arc| arc.set_start(p.into())) }
}

/// Moves the end to `p`, as `aq_arc_set_start` moves the start.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_arc_set_end(arc: *mut aq_arc, p: aq_point) -> aq_status {
    unsafe { update(arc, |arc| arc.set_end(p.into())) }
}

/// The points and stretches common to two arcs, at t = max(`tolerance`, 4 eps L).
///
/// Each place where the arcs stay within t of each other is reported once. Two crossings between
/// which they part by no more than t are one touch. An end within t of the other arc is a hit, and
/// a shared end is returned to the bit. A stretch longer than t, bounded by ends, is an overlap.
/// Swapping the arcs gives the same points.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_arc_intersect(
    a: *const aq_arc,
    b: *const aq_arc,
    tolerance: f64,
    out: *mut aq_intersection,
) -> aq_status {
    guard(|| {
        fused_call!(|a: *const aq_arc,
                     b: *const aq_arc,
                     tolerance: f64,
                     out: *mut aq_intersection|
         -> Result<()> {
            let in_place = !aliases(out, a) && !aliases(out, b);
            let (a, b) = unsafe { (value(a)?, value(b)?) };
            if !in_place {
                return unsafe { put(out, a.intersect(b, tolerance)?) };
            }
            // A copy of the fresh result would stall on its stores.
            input::tolerance(tolerance)?;
            not_null(out)?;
            unsafe { out.write_bytes(0, 1) };
            a.intersect_into(b, tolerance, unsafe { &mut *out.cast() });
            Ok(())
        })
    })
}

/// `aq_arc_intersect` for the whole circles or lines behind both arcs.
///
/// A hit off an arc has the parameter of that arc's nearest point. The circles are the same, and
/// give one overlap, if each arc as it was created lies within t of the other's circle.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_arc_intersect_circles(
    a: *const aq_arc,
    b: *const aq_arc,
    tolerance: f64,
    out: *mut aq_intersection,
) -> aq_status {
    unsafe { answer(out, || value(a)?.intersect_circles(value(b)?, tolerance)) }
}

/// `aq_arc_intersect` for the arc `a` and the whole circle or line behind `b`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_arc_intersect_with_circle(
    a: *const aq_arc,
    b: *const aq_arc,
    tolerance: f64,
    out: *mut aq_intersection,
) -> aq_status {
    unsafe { answer(out, || value(a)?.intersect_with_circle(value(b)?, tolerance)) }
}

/// A batch call, whose output may be uninitialised or start where its input does.
unsafe fn batch<B: Batch, I, O>(
    arc: *const aq_arc,
    inputs: *const I,
    count: usize,
    out: *mut O,
) -> aq_status
where
    B::Input: Output<I>,
    B::Output: Output<O>,
{
    guard(|| unsafe {
        let arc = &{ *value(arc)? };
        check_array(out, count)?;
        let places = |first: usize, count| {
            from_raw_parts_mut(out.add(first).cast::<MaybeUninit<B::Output>>(), count)
        };
        wide!(B::check(slice(inputs, count)?))?;
        let blocks = count.div_ceil(BLOCK);
        for index in 0..blocks {
            // In place, wider outputs must start from the back to stay off the unread inputs.
            let first =
                BLOCK * if size_of::<O>() > size_of::<I>() { blocks - 1 - index } else { index };
            let block = slice(inputs.add(first), BLOCK.min(count - first))?;
            if inputs.addr() == out.addr() {
                let copy: ArrayVec<_, BLOCK> = block.iter().copied().collect();
                B::block(arc, &copy, places(first, copy.len()));
            } else {
                B::block(arc, block, places(first, block.len()));
            }
        }
        Ok(())
    })
}
