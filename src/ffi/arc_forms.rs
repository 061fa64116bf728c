//! Arcs from and to the forms in which files and machines state them.

use super::boundary::{answer, answer_quickly, not_null, put, value, write_all};
use super::{aq_arc, aq_point, aq_status};
use crate::error::require;
use crate::{Arc, Error, Result, Turning};

/// A flag: the arc turns right. Without it, left.
pub const AQ_ARC_CLOCKWISE: u32 = 1;
/// A flag: of the two arcs with one radius and one sense, that of more than half a turn.
pub const AQ_ARC_LARGE: u32 = 2;

/// The arc from `start` to `end` with DXF's `bulge`, tan(sweep / 4). A bulge of 0 is a segment.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_arc_create_with_bulge(
    start: aq_point,
    end: aq_point,
    bulge: f64,
    out: *mut aq_arc,
) -> aq_status {
    answer_quickly!(|start: aq_point, end: aq_point, bulge: f64| out: *mut aq_arc,
        quick: Arc::try_bulging(start.into(), end.into(), bulge),
        full: Arc::create_with_bulge(start.into(), end.into(), bulge))
}

/// The bulge, tan(sweep / 4). `AQ_FULL_CIRCLE` for a full circle.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_arc_bulge(arc: *const aq_arc, out: *mut f64) -> aq_status {
    unsafe { answer(out, || value(arc)?.bulge()) }
}

/// The arc from `start` to `end` with this `radius`, as in G-code's R form.
///
/// `flags` may hold `AQ_ARC_CLOCKWISE` and `AQ_ARC_LARGE`, which a negative radius implies. A radius
/// short of half the chord by up to 4 eps L gives the half circle, and a smaller one
/// `AQ_RADIUS_TOO_SMALL`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_arc_create_with_radius(
    start: aq_point,
    end: aq_point,
    radius: f64,
    flags: u32,
    out: *mut aq_arc,
) -> aq_status {
    unsafe { aq_arc_create_with_radius_within(start, end, radius, flags, 0.0, out) }
}

/// `aq_arc_create_with_radius` for rounded numbers: the radius may be short by `tolerance`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_arc_create_with_radius_within(
    start: aq_point,
    end: aq_point,
    radius: f64,
    flags: u32,
    tolerance: f64,
    out: *mut aq_arc,
) -> aq_status {
    unsafe {
        answer(out, || {
            let ((turning, large), start, end) =
                (turning_and_large(flags)?, start.into(), end.into());
            Arc::create_with_radius_within(start, end, radius, turning, large, tolerance)
        })
    }
}

/// The arc from `start` to `end` with any `radius`, as SVG prescribes.
///
/// A radius too small grows to half the chord, and zero gives a segment; its sign is ignored.
/// Equal ends give an arc of length zero. `flags` is as for `aq_arc_create_with_radius`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_arc_create_with_least_radius(
    start: aq_point,
    end: aq_point,
    radius: f64,
    flags: u32,
    out: *mut aq_arc,
) -> aq_status {
    unsafe {
        answer(out, || {
            let (turning, large) = turning_and_large(flags)?;
            Arc::create_with_least_radius(start.into(), end.into(), radius, turning, large)
        })
    }
}

/// The radius and flags that `aq_arc_create_with_radius` takes for this arc.
///
/// `AQ_STRAIGHT` for a segment, `AQ_FULL_CIRCLE` for a full circle. Near half a turn this form is
/// sensitive: rounding the radius moves the arc by up to 1e-8 radii.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_arc_radius_form(
    arc: *const aq_arc,
    radius: *mut f64,
    flags: *mut u32,
) -> aq_status {
    unsafe {
        answer(flags, || {
            let (size, turning, large) = value(arc)?.radius_form()?;
            put(radius, size)?;
            Ok(flags_of(turning, large))
        })
    }
}

/// The arc from `start` to `end` about `center`, as in G-code's I J form.
///
/// `flags` is 0 or `AQ_ARC_CLOCKWISE`. The result is the full circle from `start` where `end` lies on
/// its ray, or within the tolerance behind it and too close to keep.
///
/// Otherwise the ends are kept. If their distances from `center` differ, the centre moves along
/// the chord until they agree: by about that difference times radius over chord, which is far for
/// an almost closed arc. `AQ_UNEQUAL_RADII` if they differ by more than max(`tolerance`, 4 eps L),
/// or if, past 180 degrees, the centre would move by more than sqrt(`tolerance` radius).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_arc_create_with_center(
    start: aq_point,
    end: aq_point,
    center: aq_point,
    flags: u32,
    tolerance: f64,
    out: *mut aq_arc,
) -> aq_status {
    unsafe {
        answer(out, || {
            Arc::create_with_center(
                start.into(),
                end.into(),
                center.into(),
                turning(flags)?,
                tolerance,
            )
        })
    }
}

/// A G-code move that keeps both ends to the bit, and stays within `tolerance` of the circle about
/// `center` through `start`. `count` is 1, or 2 where one arc cannot do that; `out` has
/// room for two.
///
/// An end on the start's own ray means a full turn. `flags` is 0 or `AQ_ARC_CLOCKWISE`.
/// `AQ_UNEQUAL_RADII` if `end` is farther from that circle than max(`tolerance`, 4 eps L).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_arc_create_around(
    start: aq_point,
    end: aq_point,
    center: aq_point,
    flags: u32,
    tolerance: f64,
    out: *mut aq_arc,
    count: *mut usize,
) -> aq_status {
    unsafe {
        answer(count, || {
            not_null(out)?;
            let (first, second) = Arc::create_around(
                start.into(),
                end.into(),
                center.into(),
                turning(flags)?,
                tolerance,
            )?;
            write_all(out, [first].into_iter().chain(second));
            Ok(1 + usize::from(second.is_some()))
        })
    }
}

/// A DXF arc: anticlockwise about `center` from one angle to the other, both in degrees.
///
/// Equal angles give an arc of length zero, and angles whole turns apart the full circle.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_arc_create_with_degrees(
    center: aq_point,
    radius: f64,
    start_degrees: f64,
    end_degrees: f64,
    out: *mut aq_arc,
) -> aq_status {
    unsafe {
        answer(out, || Arc::create_with_degrees(center.into(), radius, start_degrees, end_degrees))
    }
}

/// The arc about `center` that starts at `start_angle` from the x axis and turns by `sweep`.
///
/// `sweep` is in [-2 pi, 2 pi].
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_arc_create_with_angles(
    center: aq_point,
    radius: f64,
    start_angle: f64,
    sweep: f64,
    out: *mut aq_arc,
) -> aq_status {
    unsafe { answer(out, || Arc::create_with_angles(center.into(), radius, start_angle, sweep)) }
}

/// The angle from the x axis at which the centre sees the start. `AQ_STRAIGHT` for a segment.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_arc_start_angle(arc: *const aq_arc, out: *mut f64) -> aq_status {
    unsafe { answer(out, || value(arc)?.start_angle()) }
}

/// The arc that leaves `start` at the angle `heading` from the x axis, as in OpenDRIVE.
///
/// `curvature` may be 0. `length` is not negative, and at most one turn.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_arc_create_with_heading(
    start: aq_point,
    heading: f64,
    curvature: f64,
    length: f64,
    out: *mut aq_arc,
) -> aq_status {
    unsafe { answer(out, || Arc::create_with_heading(start.into(), heading, curvature, length)) }
}

/// The angle from the x axis to the direction of travel at the start.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_arc_start_heading(arc: *const aq_arc, out: *mut f64) -> aq_status {
    unsafe { answer(out, || Ok(value(arc)?.start_heading())) }
}

/// The angle from the x axis to the direction of travel at the end.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_arc_end_heading(arc: *const aq_arc, out: *mut f64) -> aq_status {
    unsafe { answer(out, || Ok(value(arc)?.end_heading())) }
}

/// The full circle from `start` whose diameter ends at `opposite`, as GIS formats state it.
///
/// `flags` is 0 or `AQ_ARC_CLOCKWISE`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_arc_create_circle_with_diameter(
    start: aq_point,
    opposite: aq_point,
    flags: u32,
    out: *mut aq_arc,
) -> aq_status {
    unsafe {
        answer(out, || {
            Arc::create_circle_with_diameter(start.into(), opposite.into(), turning(flags)?)
        })
    }
}

fn turning(flags: u32) -> Result<Turning> {
    require(flags & !AQ_ARC_CLOCKWISE == 0, Error::UnknownFlags)?;
    Ok(if flags == 0 { Turning::CounterClockwise } else { Turning::Clockwise })
}

fn turning_and_large(flags: u32) -> Result<(Turning, bool)> {
    Ok((turning(flags & !AQ_ARC_LARGE)?, flags & AQ_ARC_LARGE != 0))
}

fn flags_of(turning: Turning, large: bool) -> u32 {
    let sense = if turning == Turning::Clockwise { AQ_ARC_CLOCKWISE } else { 0 };
    if large { sense | AQ_ARC_LARGE } else { sense }
}
