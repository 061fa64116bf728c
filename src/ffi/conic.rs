//! Conics as rational quadratic Beziers, and arcs and sections in that form.

use super::boundary::{
    answer, answer_array, answer_list, check_array, not_null, opaque, same_layout, value, write_all,
};
use super::section::curve_of;
use super::{aq_arc, aq_box, aq_intersection, aq_point, aq_point3, aq_section, aq_status};
use crate::{Arc, Bezier3, Conic, Error, Nurbs};
use arrayvec::ArrayVec;

/// An `aq_conic` has spare bytes, so a chain of them is packed, on the stack, into at most this many.
const LONGEST_CHAIN: usize = 64;

/// A rational quadratic Bezier curve: part of an ellipse, a parabola, a hyperbola or a line.
///
/// A plain value: copy it freely. No call on it allocates. With a weight of -1 or less it passes
/// through infinity, and a call that needs a bounded curve returns `AQ_PASSES_INFINITY`.
#[derive(Clone, Copy, Debug)]
#[repr(C)]
pub struct aq_conic {
    /// Private, and not a storage format.
    pub opaque: [u64; 32],
}

opaque!(Conic => aq_conic);

/// A single point.
pub const AQ_CONIC_POINT: i32 = 0;
/// Part of a line.
pub const AQ_CONIC_LINE: i32 = 1;
/// Part of a circle.
pub const AQ_CONIC_CIRCLE: i32 = 2;
/// Part of an ellipse.
pub const AQ_CONIC_ELLIPSE: i32 = 3;
/// Part of a parabola.
pub const AQ_CONIC_PARABOLA: i32 = 4;
/// Part of a hyperbola.
pub const AQ_CONIC_HYPERBOLA: i32 = 5;

/// An arc as a NURBS curve of degree 2.
#[derive(Clone, Copy, Debug)]
#[repr(C)]
pub struct aq_nurbs {
    /// The number of control points: 3, 5 or 7.
    pub count: usize,
    /// The `count` control points, not multiplied by their weights.
    pub points: [aq_point; 7],
    /// Their weights.
    pub weights: [f64; 7],
    /// The `count` + 3 knots, from 0 to 1.
    pub knots: [f64; 10],
}

/// A rational quadratic Bezier curve in space.
#[derive(Clone, Copy, Debug)]
#[repr(C)]
pub struct aq_bezier3 {
    /// The control points. The first and last have weight 1.
    pub points: [aq_point3; 3],
    /// The weight of the middle one.
    pub weight: f64,
}

same_layout!(Nurbs => aq_nurbs, Bezier3 => aq_bezier3);

/// The conic from `p0` to `p2` whose end tangents meet in `p1`.
///
/// The ends have weight 1, and `p1` a `weight` of any sign and a magnitude up to 2^48. Negating it
/// gives the rest of the same conic. The points may be collinear or coincide.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_conic_create(
    p0: aq_point,
    p1: aq_point,
    p2: aq_point,
    weight: f64,
    out: *mut aq_conic,
) -> aq_status {
    unsafe { answer(out, || Conic::create(p0.into(), p1.into(), p2.into(), weight)) }
}

/// The control points, as they were given. `out` has room for three.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_conic_control_points(
    conic: *const aq_conic,
    out: *mut aq_point,
) -> aq_status {
    unsafe { answer_array(out, || Ok(value(conic)?.control_points())) }
}

/// The weight of the middle control point.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_conic_weight(conic: *const aq_conic, out: *mut f64) -> aq_status {
    unsafe { answer(out, || Ok(value(conic)?.weight())) }
}

/// One of the `AQ_CONIC_` constants.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_conic_type(conic: *const aq_conic, out: *mut i32) -> aq_status {
    unsafe { answer(out, || Ok(value(conic)?.conic_type() as i32)) }
}

/// The point at `u` in [0, 1].
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_conic_point_at(
    conic: *const aq_conic,
    u: f64,
    out: *mut aq_point,
) -> aq_status {
    unsafe { answer(out, || value(conic)?.point_at(u)) }
}

/// The derivative with respect to `u`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_conic_derivative_at(
    conic: *const aq_conic,
    u: f64,
    out: *mut aq_point,
) -> aq_status {
    unsafe { answer(out, || value(conic)?.derivative_at(u)) }
}

/// The second derivative with respect to `u`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_conic_second_derivative_at(
    conic: *const aq_conic,
    u: f64,
    out: *mut aq_point,
) -> aq_status {
    unsafe { answer(out, || value(conic)?.second_derivative_at(u)) }
}

/// The signed curvature at `u`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_conic_curvature_at(
    conic: *const aq_conic,
    u: f64,
    out: *mut f64,
) -> aq_status {
    unsafe { answer(out, || value(conic)?.curvature_at(u)) }
}

/// The parts before and after `u`, each with a parameter of its own. `out` has room for two.
///
/// A part that is exactly half an ellipse has its control point at infinity: `AQ_TOO_LARGE`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_conic_split(
    conic: *const aq_conic,
    u: f64,
    out: *mut aq_conic,
) -> aq_status {
    unsafe { answer_array(out, || value(conic)?.split(u)) }
}

/// The length along the conic.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_conic_length(conic: *const aq_conic, out: *mut f64) -> aq_status {
    unsafe { answer(out, || value(conic)?.length()) }
}

/// The tight box around the conic.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_conic_bounding_box(
    conic: *const aq_conic,
    out: *mut aq_box,
) -> aq_status {
    unsafe { answer(out, || value(conic)?.bounding_box()) }
}

/// The point of the conic nearest to `p`: the nearest of all, not a local minimum.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_conic_project_point(
    conic: *const aq_conic,
    p: aq_point,
    out: *mut aq_point,
) -> aq_status {
    unsafe { answer(out, || value(conic)?.project_point(p.into())) }
}

/// The parameter of the point of the conic nearest to `p`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_conic_project_point_parameter(
    conic: *const aq_conic,
    p: aq_point,
    u: *mut f64,
) -> aq_status {
    unsafe { answer(u, || value(conic)?.project_point_parameter(p.into())) }
}

/// The points, at most four, and the stretches common to two conics, ends included.
///
/// Conics that come within `tolerance` count as meeting; at 0 only rounding is allowed for.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_conic_intersect(
    a: *const aq_conic,
    b: *const aq_conic,
    tolerance: f64,
    out: *mut aq_intersection,
) -> aq_status {
    unsafe { answer(out, || value(a)?.intersect(value(b)?, tolerance)) }
}

/// The arc's one, two or three Bezier pieces, in order. `out` has room for three.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_arc_to_conics(
    arc: *const aq_arc,
    out: *mut aq_conic,
    count: *mut usize,
) -> aq_status {
    unsafe {
        answer(count, || {
            not_null(out)?;
            let pieces = value(arc)?.to_conics();
            write_all(out, pieces.iter().copied());
            Ok(pieces.len())
        })
    }
}

/// The arc along which `count` conics run, one after the other.
///
/// `AQ_NOT_CIRCULAR` if they do not form one arc within max(`tolerance`, 4 eps L), and
/// `AQ_TOO_MANY_POINTS` for more than 64. The ends are kept to the bit.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_arc_from_conics(
    conics: *const aq_conic,
    count: usize,
    tolerance: f64,
    out: *mut aq_arc,
) -> aq_status {
    unsafe {
        answer(out, || {
            check_array(conics, count)?;
            let mut chain = ArrayVec::<Conic, LONGEST_CHAIN>::new();
            for index in 0..count {
                chain.try_push(*value(conics.add(index))?).map_err(|_| Error::TooManyPoints)?;
            }
            Arc::from_conics(&chain, tolerance)
        })
    }
}

/// The arc as a NURBS curve of degree 2, with the same parameter.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_arc_to_nurbs(arc: *const aq_arc, out: *mut aq_nurbs) -> aq_status {
    unsafe { answer(out, || Ok(value(arc)?.to_nurbs())) }
}

/// A bounded line or conic of a section as up to four Bezier pieces, exactly and in order.
///
/// `AQ_NOT_A_CONIC` for a cubic or quartic.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_section_to_beziers(
    section: *const aq_section,
    curve: usize,
    out: *mut aq_bezier3,
    capacity: usize,
    count: *mut usize,
) -> aq_status {
    unsafe { answer_list(out, capacity, count, || curve_of(section, curve)?.to_beziers()) }
}
