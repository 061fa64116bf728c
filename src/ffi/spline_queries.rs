//! Splines: measures, stations, nearest points and intersections.

use super::boundary::{
    answer, answer_list, answer_quickly, check_array, guard, places, same_layout, slice, value,
    write_all,
};
use super::spline::{answer_spline, spline_of};
use super::{aq_arc, aq_box, aq_point, aq_spline, aq_status};
use crate::error::with_room;
use crate::{Foot, Point, Result, SplineHit};
use std::ptr::null_mut;

/// Two splines, or two parts of one, run together.
pub const AQ_HIT_OVERLAP: i32 = 2;

/// The point of a spline nearest to a query.
#[derive(Clone, Copy, Debug)]
#[repr(C)]
pub struct aq_foot {
    /// The point.
    pub point: aq_point,
    /// Its station.
    pub station: f64,
    /// The query's distance from it, positive to the left of the spline.
    pub offset: f64,
    /// The index of the arc that it lies on.
    pub arc: usize,
}

/// A point or stretch that a spline shares with a second curve.
#[derive(Clone, Copy, Debug)]
#[repr(C)]
pub struct aq_spline_hit {
    /// The point, or the start of the stretch.
    pub point: aq_point,
    /// Its station on the spline.
    pub station_a: f64,
    /// Its station on the second curve.
    pub station_b: f64,
    /// The station of an overlap's other end on the spline; otherwise `station_a`.
    pub end_a: f64,
    /// The same on the second curve.
    pub end_b: f64,
    /// `AQ_HIT_CROSSING`, `AQ_HIT_TOUCH` or `AQ_HIT_OVERLAP`.
    pub kind: i32,
}

same_layout!(Foot => aq_foot, SplineHit => aq_spline_hit);

/// The length along the spline.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_spline_length(spline: *const aq_spline, out: *mut f64) -> aq_status {
    unsafe { answer(out, || Ok(spline_of(spline)?.length())) }
}

/// The least box around the spline.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_spline_bounding_box(
    spline: *const aq_spline,
    out: *mut aq_box,
) -> aq_status {
    unsafe { answer(out, || Ok(spline_of(spline)?.bounding_box())) }
}

/// The area inside a closed spline, positive if it runs anticlockwise. `AQ_NOT_CLOSED` if open.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_spline_area(spline: *const aq_spline, out: *mut f64) -> aq_status {
    unsafe { answer(out, || spline_of(spline)?.area()) }
}

/// How often a closed spline runs anticlockwise around `p`. `AQ_NOT_CLOSED` if open.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_spline_winding_number(
    spline: *const aq_spline,
    p: aq_point,
    out: *mut i32,
) -> aq_status {
    unsafe { answer(out, || spline_of(spline)?.winding_number(p.into())) }
}

/// The point at `station`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_spline_point_at(
    spline: *const aq_spline,
    station: f64,
    out: *mut aq_point,
) -> aq_status {
    answer_quickly!(|spline: *const aq_spline, station: f64| out: *mut aq_point,
        quick: spline_of(spline).ok()?.point_at_inline(station).ok(),
        full: spline_of(spline)?.point_at(station))
}

/// The unit direction of travel at `station`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_spline_tangent_at(
    spline: *const aq_spline,
    station: f64,
    out: *mut aq_point,
) -> aq_status {
    unsafe { answer(out, || spline_of(spline)?.tangent_at(station)) }
}

/// The signed curvature at `station`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_spline_curvature_at(
    spline: *const aq_spline,
    station: f64,
    out: *mut f64,
) -> aq_status {
    unsafe { answer(out, || spline_of(spline)?.curvature_at(station)) }
}

/// The point of the spline nearest to `p`, with its station and the offset of `p`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_spline_project_point(
    spline: *const aq_spline,
    p: aq_point,
    out: *mut aq_foot,
) -> aq_status {
    unsafe { answer(out, || spline_of(spline)?.project_point(p.into())) }
}

/// The point that lies `offset` to the left of the spline at `station`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_spline_point_at_offset(
    spline: *const aq_spline,
    station: f64,
    offset: f64,
    out: *mut aq_point,
) -> aq_status {
    answer_quickly!(|spline: *const aq_spline, station: f64, offset: f64| out: *mut aq_point,
        quick: spline_of(spline).ok()?.point_at_offset_inline(station, offset).ok(),
        full: spline_of(spline)?.point_at_offset(station, offset))
}

/// `aq_spline_project_point` for `count` points at once.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_spline_project_points(
    spline: *const aq_spline,
    points: *const aq_point,
    count: usize,
    out: *mut aq_foot,
) -> aq_status {
    unsafe {
        guard(|| {
            let (spline, points) = (spline_of(spline)?, slice(points, count)?);
            let blank = Foot { point: Point::origin(), station: 0.0, offset: 0.0, arc: 0 };
            let mut feet = staging(out, count, blank)?;
            spline.project_points(points, &mut feet)?;
            write_all(out, feet);
            Ok(())
        })
    }
}

/// `aq_spline_point_at_offset` for `count` places, each a station (x) and an offset (y).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_spline_points_at_offsets(
    spline: *const aq_spline,
    places: *const aq_point,
    count: usize,
    out: *mut aq_point,
) -> aq_status {
    unsafe {
        guard(|| {
            let (spline, places) = (spline_of(spline)?, slice(places, count)?);
            let mut points = staging(out, count, Point::origin())?;
            spline.points_at_offsets(places, &mut points)?;
            write_all(out, points);
            Ok(())
        })
    }
}

/// Where the spline meets `other`, ordered by `station_a`. A hit on a joint is reported once.
///
/// Curves that come within `tolerance` count as meeting; at 0 only rounding is allowed for.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_spline_intersect(
    spline: *const aq_spline,
    other: *const aq_spline,
    tolerance: f64,
    out: *mut aq_spline_hit,
    capacity: usize,
    count: *mut usize,
) -> aq_status {
    unsafe {
        answer_list(out, capacity, count, || {
            spline_of(spline)?.intersect(spline_of(other)?, tolerance)
        })
    }
}

/// `aq_spline_intersect` with an arc, whose stations are lengths from its start.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_spline_intersect_arc(
    spline: *const aq_spline,
    arc: *const aq_arc,
    tolerance: f64,
    out: *mut aq_spline_hit,
    capacity: usize,
    count: *mut usize,
) -> aq_status {
    unsafe {
        answer_list(out, capacity, count, || {
            spline_of(spline)?.intersect_arc(value(arc)?, tolerance)
        })
    }
}

/// Where the spline meets itself, other than at its joints.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_spline_intersect_self(
    spline: *const aq_spline,
    tolerance: f64,
    out: *mut aq_spline_hit,
    capacity: usize,
    count: *mut usize,
) -> aq_status {
    unsafe { answer_list(out, capacity, count, || spline_of(spline)?.intersect_self(tolerance)) }
}

/// A new spline that runs the other way.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_spline_reversed(
    spline: *const aq_spline,
    out: *mut *mut aq_spline,
) -> aq_status {
    unsafe { answer_spline(out, null_mut(), || Ok(spline_of(spline)?.reversed()?)) }
}

/// A new spline: the part from the station `from` to the station `to`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_spline_sub_spline(
    spline: *const aq_spline,
    from: f64,
    to: f64,
    out: *mut *mut aq_spline,
) -> aq_status {
    unsafe { answer_spline(out, null_mut(), || Ok(spline_of(spline)?.sub_spline(from, to)?)) }
}

/// Writes `count` points, at least 2, equal lengths apart from start to end.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_spline_sample(
    spline: *const aq_spline,
    count: usize,
    out: *mut aq_point,
) -> aq_status {
    unsafe {
        guard(|| {
            let out = places::<_, Point>(out, count)?;
            spline_of(spline)?.sample_into(out)
        })
    }
}

/// Points whose chords stay within a positive `tolerance` of the spline.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_spline_flatten(
    spline: *const aq_spline,
    tolerance: f64,
    out: *mut aq_point,
    capacity: usize,
    count: *mut usize,
) -> aq_status {
    unsafe { answer_list(out, capacity, count, || spline_of(spline)?.flatten(tolerance)) }
}

/// Room for a batch's results, so that `out` may alias the input and is untouched by a failure.
fn staging<C, T: Clone>(out: *mut C, count: usize, blank: T) -> Result<Vec<T>> {
    check_array(out, count)?;
    let mut results = with_room(count)?;
    results.resize(count, blank);
    Ok(results)
}
