//! Regions: making, combining and offsetting them, their queries, and their text.

use super::boundary::{
    answer, answer_handle, answer_text, check_array, element, free, handle, placed, utf8,
};
use super::spline::{aq_spline, spline_of};
use super::{aq_box, aq_point, aq_status};
use crate::error::with_room;
use crate::{Error, ErrorAt, Fill, Operation, Region, Result, Spline};
use std::ffi::c_char;

/// A part of the plane that is bounded by closed splines: a handle, released by `aq_region_free`.
///
/// It never changes, and may be empty. Outer loops run anticlockwise and holes clockwise; they may
/// touch, but never cross. With L the largest coordinate, each call is right for every point
/// farther than max(tolerance, 256 eps L) from the true boundary.
#[derive(Debug)]
pub struct aq_region(Region);

/// A list of splines: a handle, released by `aq_splines_free`.
#[derive(Debug)]
pub struct aq_splines(Vec<Spline>);

/// A point is inside if its winding number is not zero.
pub const AQ_FILL_NONZERO: i32 = 0;
/// A point is inside if its winding number is odd.
pub const AQ_FILL_EVEN_ODD: i32 = 1;
/// A point is inside if its winding number is above zero.
pub const AQ_FILL_POSITIVE: i32 = 2;

/// What is in either region.
pub const AQ_UNION: i32 = 0;
/// What is in both regions.
pub const AQ_INTERSECTION: i32 = 1;
/// What is in the first region alone.
pub const AQ_DIFFERENCE: i32 = 2;
/// What is in just one region.
pub const AQ_XOR: i32 = 3;

/// What `count` closed splines enclose under an `AQ_FILL_` rule. They may cross and overlap.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_region_from_loops(
    loops: *const *const aq_spline,
    count: usize,
    fill: i32,
    tolerance: f64,
    out: *mut *mut aq_region,
) -> aq_status {
    unsafe {
        aq_region_from_loops_with_index(loops, count, fill, tolerance, out, std::ptr::null_mut())
    }
}

/// `aq_region_from_loops`, which also gives the `index` of a loop that is null or open.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_region_from_loops_with_index(
    loops: *const *const aq_spline,
    count: usize,
    fill: i32,
    tolerance: f64,
    out: *mut *mut aq_region,
    index: *mut usize,
) -> aq_status {
    unsafe {
        answer_handle(out, || {
            let fill = chosen([Fill::NonZero, Fill::EvenOdd, Fill::Positive], fill)?;
            let loops = placed(index, handles(loops, count, |spline| spline_of(spline)))?;
            placed(index, Region::from_loops(&loops, fill, tolerance)).map(aq_region)
        })
    }
}

/// The `AQ_UNION`, `AQ_INTERSECTION`, `AQ_DIFFERENCE` or `AQ_XOR` of two regions.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_region_combine(
    a: *const aq_region,
    b: *const aq_region,
    operation: i32,
    tolerance: f64,
    out: *mut *mut aq_region,
) -> aq_status {
    use Operation::{Difference, Intersection, Union, Xor};
    unsafe {
        answer_handle(out, || {
            let operation = chosen([Union, Intersection, Difference, Xor], operation)?;
            region_of(a)?.combine(region_of(b)?, operation, tolerance).map(aq_region)
        })
    }
}

/// The union of `count` regions, in one pass. `index` names one that is null.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_region_union_of(
    regions: *const *const aq_region,
    count: usize,
    tolerance: f64,
    out: *mut *mut aq_region,
    index: *mut usize,
) -> aq_status {
    unsafe {
        answer_handle(out, || {
            let regions = placed(index, handles(regions, count, |region| region_of(region)))?;
            Region::union_of(&regions, tolerance).map(aq_region)
        })
    }
}

/// The region grown by `distance`, or shrunk if that is negative. Corners become round.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_region_offset(
    region: *const aq_region,
    distance: f64,
    tolerance: f64,
    out: *mut *mut aq_region,
) -> aq_status {
    unsafe { answer_handle(out, || region_of(region)?.offset(distance, tolerance).map(aq_region)) }
}

/// All points within `distance` of an open or closed spline.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_spline_stroke(
    spline: *const aq_spline,
    distance: f64,
    tolerance: f64,
    out: *mut *mut aq_region,
) -> aq_status {
    unsafe { answer_handle(out, || spline_of(spline)?.stroke(distance, tolerance).map(aq_region)) }
}

/// The parallel at `distance` to the left, or to the right if that is negative, without the parts
/// that are nearer to any part of the spline. The pieces run the way the spline does, in its order.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_spline_parallel(
    spline: *const aq_spline,
    distance: f64,
    tolerance: f64,
    out: *mut *mut aq_splines,
) -> aq_status {
    unsafe {
        answer_handle(out, || spline_of(spline)?.parallel(distance, tolerance).map(aq_splines))
    }
}

/// The number of splines in a list; 0 for null.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_splines_count(splines: *const aq_splines) -> usize {
    unsafe { handle(splines).map_or(0, |splines| splines.0.len()) }
}

/// The spline with that `index`, as a new handle that the caller releases.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_splines_get(
    splines: *const aq_splines,
    index: usize,
    out: *mut *mut aq_spline,
) -> aq_status {
    unsafe { answer_handle(out, || element(&handle(splines)?.0, index).cloned().map(aq_spline)) }
}

/// Releases a list of splines. Null is accepted.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_splines_free(splines: *mut aq_splines) {
    unsafe { free(splines) }
}

/// Releases a region. Null is accepted.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_region_free(region: *mut aq_region) {
    unsafe { free(region) }
}

/// The number of loops; 0 for null. Each outer loop is followed by its holes.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_region_loop_count(region: *const aq_region) -> usize {
    unsafe { region_of(region).map_or(0, |region| region.loops().len()) }
}

/// The loop with that `index`, as a new handle that the caller releases.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_region_loop(
    region: *const aq_region,
    index: usize,
    out: *mut *mut aq_spline,
) -> aq_status {
    unsafe {
        answer_handle(out, || element(region_of(region)?.loops(), index).cloned().map(aq_spline))
    }
}

/// The index of the outer loop that a hole belongs to. For an outer loop it is `index` itself.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_region_outer_loop_of(
    region: *const aq_region,
    index: usize,
    out: *mut usize,
) -> aq_status {
    unsafe { answer(out, || region_of(region)?.outer_loop_of(index)) }
}

/// The area.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_region_area(region: *const aq_region, out: *mut f64) -> aq_status {
    unsafe { answer(out, || region_of(region).map(Region::area)) }
}

/// The smallest box that holds the region. An empty one gives `AQ_EMPTY`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_region_bounding_box(
    region: *const aq_region,
    out: *mut aq_box,
) -> aq_status {
    unsafe { answer(out, || region_of(region)?.bounding_box()) }
}

/// Whether `point` is inside. Within 20 eps L of the boundary it may count as on either side.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_region_contains(
    region: *const aq_region,
    point: aq_point,
    out: *mut bool,
) -> aq_status {
    unsafe { answer(out, || region_of(region)?.contains(point.into())) }
}

/// Reads a POLYGON, CURVEPOLYGON, MULTIPOLYGON or MULTISURFACE from `length` bytes, not counting a NUL.
///
/// Rings may run either way, and polygons may overlap. `index` is the offset of the byte at fault.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_region_from_wkt(
    text: *const c_char,
    length: usize,
    tolerance: f64,
    out: *mut *mut aq_region,
    index: *mut usize,
) -> aq_status {
    unsafe {
        answer_handle(out, || {
            placed(index, utf8(text, length).and_then(|text| Region::from_wkt(text, tolerance)))
                .map(aq_region)
        })
    }
}

/// The region as well-known text, whatever the locale. `count` includes the final NUL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_region_to_wkt(
    region: *const aq_region,
    out: *mut c_char,
    capacity: usize,
    count: *mut usize,
) -> aq_status {
    unsafe { answer_text(out, capacity, count, || region_of(region)?.to_wkt()) }
}

/// The region as the `d` attribute of an SVG path. `count` includes the final NUL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_region_to_svg_path(
    region: *const aq_region,
    out: *mut c_char,
    capacity: usize,
    count: *mut usize,
) -> aq_status {
    unsafe { answer_text(out, capacity, count, || region_of(region)?.to_svg_path()) }
}

/// A whole DXF file (release 12) with a closed polyline for each loop. `count` includes the final NUL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_region_to_dxf(
    region: *const aq_region,
    out: *mut c_char,
    capacity: usize,
    count: *mut usize,
) -> aq_status {
    unsafe { answer_text(out, capacity, count, || region_of(region)?.to_dxf()) }
}

unsafe fn region_of<'a>(region: *const aq_region) -> Result<&'a Region> {
    unsafe { handle(region) }.map(|region| &region.0)
}

fn chosen<T: Copy, const N: usize>(choices: [T; N], code: i32) -> Result<T> {
    usize::try_from(code).ok().and_then(|at| choices.get(at).copied()).ok_or(Error::UnknownFlags)
}

/// The values behind an array of handles.
unsafe fn handles<'a, H, T>(
    array: *const *const H,
    count: usize,
    value: impl Fn(*const H) -> Result<&'a T>,
) -> std::result::Result<Vec<&'a T>, ErrorAt> {
    check_array(array, count)?;
    let mut list = with_room(count)?;
    for at in 0..count {
        list.push(value(unsafe { *array.add(at) }).map_err(|error| error.at(at))?);
    }
    Ok(list)
}
