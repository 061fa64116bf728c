//! Arcs: nearest points, singly and in batches.

use super::boundary::{
    Output, aliases, check_array, guard, not_null, put, slice, try_put, value, write_all,
};
use super::{AQ_OK, aq_arc, aq_point, aq_status};
use crate::Result;
use crate::arc::{BLOCK, Batch, Extrema, Points};
use crate::arc::{CircleFeet, Derivatives, Directions, Distances, Feet, Parameters};
use crate::num::{fused_call, wide};
use arrayvec::ArrayVec;
use std::mem::MaybeUninit;
use std::slice::from_raw_parts_mut;

/// The guarded call that asks a query of an arc and writes its answer, all in registers.
macro_rules! ask {
    // All but the usual case have a function of their own, so that they do not take its registers.
    ($usual:ident, else $kind:ty, $arc:ident, $p:ident, $out:ident) => {{
        #[inline(never)]
        fn in_any_case($arc: *const aq_arc, $p: aq_point, $out: *mut aq_point) -> aq_status {
            ask!($kind, $arc, $p, $out: aq_point)
        }
        fused_call!(|$arc: *const aq_arc, $p: aq_point, $out: *mut aq_point| -> aq_status {
            let is_done =
                unsafe { try_put($out, #[inline(always)] || value($arc).ok()?.$usual($p.into())) };
            if is_done { AQ_OK } else { in_any_case($arc, $p, $out) }
        })
    }};
    ($kind:ty, $arc:ident, $p:ident, $out:ident: $answer:ty) => {
        guard(|| {
            fused_call!(|$arc: *const aq_arc, $p: aq_point, $out: *mut $answer| -> Result<()> {
                not_null($out)?;
                unsafe { value($arc)?.ask::<$kind, _>($p.into(), move |answer| put($out, answer)) }
            })
        })
    };
}

/// The point of the arc nearest to `p`. From the centre, the start.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_arc_project_point(
    arc: *const aq_arc,
    p: aq_point,
    out: *mut aq_point,
) -> aq_status {
    ask!(project_if_near, else Feet, arc, p, out)
}

/// The parameter of the point of the arc nearest to `p`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_arc_project_point_parameter(
    arc: *const aq_arc,
    p: aq_point,
    u: *mut f64,
) -> aq_status {
    ask!(Parameters, arc, p, u: f64)
}

/// The point nearest to `p` of the whole circle or line. From the centre, the start.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_arc_project_point_on_infinite_segment(
    arc: *const aq_arc,
    p: aq_point,
    out: *mut aq_point,
) -> aq_status {
    ask!(project_on_circle_if_near, else CircleFeet, arc, p, out)
}

/// The derivative with respect to u at the point nearest to `p`; not of unit length.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_arc_tangent_vector(
    arc: *const aq_arc,
    p: aq_point,
    out: *mut aq_point,
) -> aq_status {
    ask!(Derivatives, arc, p, out: aq_point)
}

/// The unit direction at the point nearest to `p`. An arc of length zero has its circle's.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_arc_unit_tangent(
    arc: *const aq_arc,
    p: aq_point,
    out: *mut aq_point,
) -> aq_status {
    ask!(Directions, arc, p, out: aq_point)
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
    ask!(Distances, arc, p, out: f64)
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
    guard(|| {
        fused_call!(|arc: *const aq_arc,
                     p: aq_point,
                     out: *mut aq_point,
                     count: *mut usize|
         -> Result<()> {
            not_null(count)?;
            not_null(out)?;
            unsafe {
                value(arc)?.ask::<Extrema, _>(p.into(), move |found| {
                    let mut written = 0;
                    for point in [found.nearest, found.farthest] {
                        write_all(out.add(written), point);
                        written += usize::from(point.is_some());
                    }
                    put(count, written)
                })
            }
        })
    })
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
        // The output may lie over the arc, which then needs a copy.
        let (mut held, copy) = (value(arc)?, &mut MaybeUninit::uninit());
        let bytes = count.saturating_mul(size_of::<O>());
        if arc.addr().wrapping_sub(out.addr()) < bytes || aliases(out, arc) {
            held = copy.write(*held);
        }
        let arc = held;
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
