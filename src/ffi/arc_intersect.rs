//! Arcs: intersection.

use super::boundary::{aliases, guard, not_null, put, value};
use super::{aq_arc, aq_intersection, aq_status};
use crate::num::fused_call;
use crate::{Result, input};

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
            unsafe { intersect::<false, false>(a, b, tolerance, out) }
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
    guard(|| {
        fused_call!(|a: *const aq_arc,
                     b: *const aq_arc,
                     tolerance: f64,
                     out: *mut aq_intersection|
         -> Result<()> {
            unsafe { intersect::<true, true>(a, b, tolerance, out) }
        })
    })
}

/// `aq_arc_intersect` for the arc `a` and the whole circle or line behind `b`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_arc_intersect_with_circle(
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
            unsafe { intersect::<false, true>(a, b, tolerance, out) }
        })
    })
}

/// `A` and `B` say whether `a` and `b` take part with their whole circles.
#[inline(always)]
unsafe fn intersect<const A: bool, const B: bool>(
    a: *const aq_arc,
    b: *const aq_arc,
    tolerance: f64,
    out: *mut aq_intersection,
) -> Result<()> {
    not_null(out)?;
    let in_place = !aliases(out, a) && !aliases(out, b);
    let (a, b) = unsafe { (value(a)?, value(b)?) };
    if !in_place {
        return unsafe { put(out, a.intersection::<A, B>(b, tolerance)?) };
    }
    // A copy of the fresh result would stall on its stores.
    input::tolerance(tolerance)?;
    unsafe { out.write_bytes(0, 1) };
    a.intersect_into::<A, B>(b, tolerance, unsafe { &mut *out.cast() });
    Ok(())
}
