//! Splines as text.

use super::boundary::{answer_text, bytes};
use super::spline::{answer_spline, spline_of};
use super::{aq_spline, aq_status};
use crate::{Error, Spline};
use std::ffi::c_char;

/// Reads a LINESTRING, CIRCULARSTRING or COMPOUNDCURVE from `length` bytes, not counting a NUL.
///
/// It may be the only part of a polygon or a collection; several give `AQ_SEVERAL_PARTS`.
/// Z and M values are dropped. `index` is the offset of the byte at fault.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_spline_from_wkt(
    text: *const c_char,
    length: usize,
    out: *mut *mut aq_spline,
    index: *mut usize,
) -> aq_status {
    unsafe {
        answer_spline(out, index, || {
            let text = std::str::from_utf8(bytes(text, length)?);
            Spline::from_wkt(text.map_err(|fault| Error::BadText.at(fault.valid_up_to()))?)
        })
    }
}

/// The spline as well-known text, whatever the locale. `count` includes the final NUL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_spline_to_wkt(
    spline: *const aq_spline,
    out: *mut c_char,
    capacity: usize,
    count: *mut usize,
) -> aq_status {
    unsafe { answer_text(out, capacity, count, || spline_of(spline)?.to_wkt()) }
}

/// The spline as the `d` attribute of an SVG path. `count` includes the final NUL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_spline_to_svg_path(
    spline: *const aq_spline,
    out: *mut c_char,
    capacity: usize,
    count: *mut usize,
) -> aq_status {
    unsafe { answer_text(out, capacity, count, || spline_of(spline)?.to_svg_path()) }
}
