//! Splines as text.

use super::boundary::{answer_text, utf8};
use super::spline::{answer_spline, spline_of};
use super::{aq_spline, aq_status};
use crate::{Error, Spline, Unit};
use std::ffi::c_char;

/// The coordinates of a G-code program are millimetres (G21).
pub const AQ_MILLIMETERS: i32 = 0;
/// The coordinates of a G-code program are inches (G20).
pub const AQ_INCHES: i32 = 1;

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
    unsafe { answer_spline(out, index, || Spline::from_wkt(utf8(text, length)?)) }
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

/// A whole DXF file (release 12) of one polyline with bulges. `count` includes the final NUL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_spline_to_dxf(
    spline: *const aq_spline,
    out: *mut c_char,
    capacity: usize,
    count: *mut usize,
) -> aq_status {
    unsafe { answer_text(out, capacity, count, || spline_of(spline)?.to_dxf()) }
}

/// A whole G-code program: the modes, a G0 to the start, the feed, `aq_spline_to_gcode_moves` and M2.
///
/// `unit` is `AQ_MILLIMETERS` or `AQ_INCHES`; it names the coordinates and scales nothing. `feed` is
/// in that unit a minute, from 0.0001 to 1e6. `count` includes the final NUL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_spline_to_gcode(
    spline: *const aq_spline,
    decimals: u32,
    unit: i32,
    feed: f64,
    out: *mut c_char,
    capacity: usize,
    count: *mut usize,
) -> aq_status {
    unsafe {
        answer_text(out, capacity, count, || {
            let unit = match unit {
                AQ_MILLIMETERS => Unit::Millimeters,
                AQ_INCHES => Unit::Inches,
                _ => return Err(Error::UnknownFlags),
            };
            spline_of(spline)?.to_gcode(decimals, unit, feed)
        })
    }
}

/// The G1, G2 and G3 moves that cut the spline, for a tool that is at its rounded start.
///
/// X and Y are absolute, and I and J relative to the start of the move. The path is within two units
/// of the last decimal of the spline. More than 9 decimals, or coordinates of more than 12 digits,
/// give `AQ_TOLERANCE_TOO_SMALL`. `count` includes the final NUL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_spline_to_gcode_moves(
    spline: *const aq_spline,
    decimals: u32,
    out: *mut c_char,
    capacity: usize,
    count: *mut usize,
) -> aq_status {
    unsafe { answer_text(out, capacity, count, || spline_of(spline)?.to_gcode_moves(decimals)) }
}
