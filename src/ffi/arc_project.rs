//! Arcs: nearest points, singly and in batches.

use super::boundary::{Output, answer, check_array, guard, not_null, put, slice, value, write_all};
use super::{aq_arc, aq_point, aq_status};
use crate::Result;
use crate::arc::{BLOCK, Batch, Distances, Feet, Points};
use crate::num::{fused_call, wide};
use arrayvec::ArrayVec;
use std::mem::MaybeUninit;
use std::slice::from_raw_parts_mut;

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
