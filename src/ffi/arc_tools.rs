//! Arcs: lengths, parts, motions, distances, flattening, biarcs and fillets.

use super::boundary::{
    answer, answer_array, answer_quickly, array, fill_list, places, update, value,
};
use super::{aq_arc, aq_box, aq_point, aq_status};
use crate::{Arc, Point};
use nalgebra::Matrix2x3;

/// The point at `length` along the arc from its start, which is in [0, `aq_arc_length`].
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_arc_point_at_length(
    arc: *const aq_arc,
    length: f64,
    out: *mut aq_point,
) -> aq_status {
    answer_quickly!(|arc: *const aq_arc, length: f64| out: *mut aq_point,
        quick: value(arc).ok()?.try_point_at_length(length),
        full: value(arc)?.point_at_length(length))
}

/// The parameter of the point at `length` along the arc from its start.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_arc_parameter_at_length(
    arc: *const aq_arc,
    length: f64,
    u: *mut f64,
) -> aq_status {
    unsafe { answer(u, || value(arc)?.parameter_at_length(length)) }
}

/// The length along the arc from its start to the point at `u` in [0, 1].
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_arc_length_at(arc: *const aq_arc, u: f64, out: *mut f64) -> aq_status {
    unsafe { answer(out, || value(arc)?.length_at(u)) }
}

/// The parts before and after `u` in [0, 1]. `out` has room for two.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_arc_split(arc: *const aq_arc, u: f64, out: *mut aq_arc) -> aq_status {
    answer_quickly!(|arc: *const aq_arc, u: f64| out: *mut aq_arc,
        quick: { let arc = value(arc).ok()?; Some(<(Arc, Arc)>::from(arc.split_at(arc.try_point_at(u)?, u))) },
        full: value(arc)?.split(u).map(<(Arc, Arc)>::from))
}

/// The part from `u0` to `u1`, where 0 <= `u0` <= `u1` <= 1.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_arc_sub_arc(
    arc: *const aq_arc,
    u0: f64,
    u1: f64,
    out: *mut aq_arc,
) -> aq_status {
    unsafe { answer(out, || value(arc)?.sub_arc(u0, u1)) }
}

/// Lengthens the arc along its circle or line, `before` its start and `after` its end.
///
/// Neither length is negative. The arc stops growing at a full circle, for which the start moves
/// first and the end takes what is left.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_arc_extend(arc: *mut aq_arc, before: f64, after: f64) -> aq_status {
    unsafe { update(arc, |arc| arc.extend(before, after)) }
}

/// The arc of the same circle or line that runs on from the end for `length`.
///
/// A negative `length` gives the arc that leads up to the start.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_arc_neighbor(
    arc: *const aq_arc,
    length: f64,
    out: *mut aq_arc,
) -> aq_status {
    unsafe { answer(out, || value(arc)?.neighbor(length)) }
}

/// The parallel arc at `distance` to the left. `AQ_OFFSET_TOO_LARGE` if it reaches the centre.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_arc_offset(
    arc: *const aq_arc,
    distance: f64,
    out: *mut aq_arc,
) -> aq_status {
    answer_quickly!(|arc: *const aq_arc, distance: f64| out: *mut aq_arc,
        quick: value(arc).ok()?.offset_inline(distance).ok(),
        full: value(arc)?.offset(distance))
}

/// Moves the arc by `shift`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_arc_translate(arc: *mut aq_arc, shift: aq_point) -> aq_status {
    unsafe { update(arc, |arc| arc.translate(shift.into())) }
}

/// Turns the arc left by `angle` about `center`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_arc_rotate(
    arc: *mut aq_arc,
    center: aq_point,
    angle: f64,
) -> aq_status {
    unsafe { update(arc, |arc| arc.rotate(center.into(), angle)) }
}

/// Scales the arc about `center` by a positive `factor`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_arc_scale(
    arc: *mut aq_arc,
    center: aq_point,
    factor: f64,
) -> aq_status {
    unsafe { update(arc, |arc| arc.scale(center.into(), factor)) }
}

/// Mirrors the arc in the line through `point` along `direction`, of any length.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_arc_mirror(
    arc: *mut aq_arc,
    point: aq_point,
    direction: aq_point,
) -> aq_status {
    unsafe { update(arc, |arc| arc.mirror(point.into(), direction.into())) }
}

/// Maps the arc by a 2 x 3 matrix, given row by row: x becomes `m[0] x + m[1] y + m[2]`.
///
/// It may rotate, mirror, scale evenly and translate; otherwise `AQ_NOT_A_SIMILARITY`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_arc_transform(arc: *mut aq_arc, m: *const f64) -> aq_status {
    unsafe { update(arc, |arc| arc.transform(Matrix2x3::from_row_slice(&array::<6>(m)?))) }
}

/// The tight box around the arc.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_arc_bounding_box(arc: *const aq_arc, out: *mut aq_box) -> aq_status {
    answer_quickly!(|arc: *const aq_arc| out: *mut aq_box,
        quick: value(arc).ok()?.try_bounding_box(),
        full: value(arc).map(Arc::bounding_box))
}

/// The least distance between two arcs; 0 if they meet.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_arc_distance_to_arc(
    a: *const aq_arc,
    b: *const aq_arc,
    out: *mut f64,
) -> aq_status {
    unsafe { answer(out, || Ok(value(a)?.distance_to_arc(value(b)?))) }
}

/// A point of `a` and a point of `b` at that least distance. `out` has room for two.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_arc_closest_points(
    a: *const aq_arc,
    b: *const aq_arc,
    out: *mut aq_point,
) -> aq_status {
    unsafe { answer_array(out, || Ok(value(a)?.closest_points(value(b)?))) }
}

/// Points from start to end, equal lengths apart, whose chords stay within `tolerance` of the arc.
///
/// A tolerance of 0 gives `AQ_ZERO_TOLERANCE` unless the arc is straight within 4 eps L.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_arc_flatten(
    arc: *const aq_arc,
    tolerance: f64,
    out: *mut aq_point,
    capacity: usize,
    count: *mut usize,
) -> aq_status {
    unsafe {
        fill_list(out, capacity, count, || {
            let arc = *value(arc)?;
            let needed = arc.flatten_count(tolerance)?;
            Ok((needed, move || arc.sample_into(places::<_, Point>(out, needed)?)))
        })
    }
}

/// Two arcs with equal chords that leave `start` along `start_tangent`, join smoothly, and arrive
/// at `end` along `end_tangent`.
///
/// The tangents may have any length. `out` has room for two.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_arc_biarc(
    start: aq_point,
    start_tangent: aq_point,
    end: aq_point,
    end_tangent: aq_point,
    out: *mut aq_arc,
) -> aq_status {
    unsafe {
        answer_array(out, || {
            Arc::biarc(start.into(), start_tangent.into(), end.into(), end_tangent.into())
        })
    }
}

/// Rounds the corner of the path that runs along `arc` and then `next`.
///
/// `out` has room for three: `arc` trimmed, the fillet of `radius`, and `next` trimmed.
/// `AQ_NO_FILLET` if no such fillet touches both.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_arc_fillet(
    arc: *const aq_arc,
    next: *const aq_arc,
    radius: f64,
    out: *mut aq_arc,
) -> aq_status {
    unsafe { answer_array(out, || value(arc)?.fillet(value(next)?, radius)) }
}
