//! Splines: making them, reading their arcs, and releasing them.

use super::boundary::{
    answer, answer_handle, check_array, element, free, handle, placed, slice, value,
};
use super::{aq_arc, aq_point, aq_status};
use crate::error::with_room;
use crate::{ErrorAt, Result, Spline};

/// A chain of arcs whose joints agree to the bit: a handle, released by `aq_spline_free`.
///
/// It never changes. A station is a length along it from its start, from 0 to its length.
///
/// Where a call has a last argument `index`, that may be null. It is written only by a failure
/// that one place in the input is to blame for.
#[derive(Debug)]
pub struct aq_spline(pub(super) Spline);

/// The spline of `count` arcs, each of which starts within `tolerance` of the end of the last.
///
/// Such gaps are healed. A wider one gives `AQ_GAP_TOO_LARGE`, with the `index` of the arc before it.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_spline_from_arcs(
    arcs: *const aq_arc,
    count: usize,
    closed: bool,
    tolerance: f64,
    out: *mut *mut aq_spline,
    index: *mut usize,
) -> aq_status {
    unsafe {
        answer_spline(out, index, || {
            check_array(arcs, count)?;
            let mut list = with_room(count)?;
            for at in 0..count {
                list.push(*value(arcs.add(at)).map_err(|error| error.at(at))?);
            }
            Spline::from_arcs(&list, closed, tolerance)
        })
    }
}

/// The spline through `count` vertices, each with the bulge of the arc that leaves it, as in DXF.
///
/// The last bulge of an open spline is ignored. `index` names a vertex.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_spline_from_bulges(
    vertices: *const aq_point,
    bulges: *const f64,
    count: usize,
    closed: bool,
    out: *mut *mut aq_spline,
    index: *mut usize,
) -> aq_status {
    unsafe {
        answer_spline(out, index, || {
            Spline::from_bulges(slice(vertices, count)?, slice(bulges, count)?, closed)
        })
    }
}

/// Releases a spline. Null is accepted.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_spline_free(spline: *mut aq_spline) {
    unsafe { free(spline) }
}

/// The number of arcs; 0 for null.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_spline_arc_count(spline: *const aq_spline) -> usize {
    unsafe { spline_of(spline).map_or(0, |spline| spline.arcs().len()) }
}

/// The arc with that `index`, counted from 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_spline_arc(
    spline: *const aq_spline,
    index: usize,
    out: *mut aq_arc,
) -> aq_status {
    unsafe { answer(out, || element(spline_of(spline)?.arcs(), index).copied()) }
}

/// Whether the last arc is joined to the first; false for null.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_spline_is_closed(spline: *const aq_spline) -> bool {
    unsafe { spline_of(spline).is_ok_and(Spline::is_closed) }
}

pub(super) unsafe fn spline_of<'a>(spline: *const aq_spline) -> Result<&'a Spline> {
    unsafe { handle(spline) }.map(|spline| &spline.0)
}

/// The guarded call that gives the caller a new spline, or the place at fault.
pub(super) unsafe fn answer_spline(
    out: *mut *mut aq_spline,
    index: *mut usize,
    compute: impl FnOnce() -> std::result::Result<Spline, ErrorAt>,
) -> aq_status {
    unsafe { answer_handle(out, || placed(index, compute()).map(aq_spline)) }
}
