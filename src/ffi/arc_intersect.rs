//! Arcs: intersection.

use super::boundary::{aliases, answer, guard, not_null, put, value};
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
