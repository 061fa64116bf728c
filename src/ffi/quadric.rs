//! Quadric surfaces: construction, motion, queries and intersection.

use super::boundary::{answer, answer_handle, array, opaque, same_layout, update, value};
use super::{aq_box3, aq_point, aq_point3, aq_section, aq_status};
use crate::{Box3, LineHits, Quadric};
use nalgebra::{Matrix3x4, Matrix4};

/// A plane, sphere, cylinder, cone or any other surface of degree at most two.
///
/// A plain value: copy it freely. Only `aq_quadric_intersect` and `aq_quadric_meets` allocate.
/// Directions need not have length 1.
#[derive(Clone, Copy, Debug)]
#[repr(C)]
pub struct aq_quadric {
    /// Private, and not a storage format.
    pub opaque: [u64; 32],
}

opaque!(Quadric => aq_quadric);

/// As an upper axial limit, or negated as a lower one, leaves that side open.
pub const AQ_NO_LIMIT: f64 = 1e60;
const _: () = assert!(AQ_NO_LIMIT == Quadric::NO_LIMIT);

/// No real point.
pub const AQ_SURFACE_EMPTY: i32 = 0;
/// A single point.
pub const AQ_SURFACE_POINT: i32 = 1;
/// A single line.
pub const AQ_SURFACE_LINE: i32 = 2;
/// One plane.
pub const AQ_SURFACE_PLANE: i32 = 3;
/// Two parallel planes.
pub const AQ_SURFACE_PARALLEL_PLANES: i32 = 4;
/// Two planes that meet in a line.
pub const AQ_SURFACE_CROSSING_PLANES: i32 = 5;
/// A sphere made as one; from coefficients it is an ellipsoid.
pub const AQ_SURFACE_SPHERE: i32 = 6;
/// An ellipsoid.
pub const AQ_SURFACE_ELLIPSOID: i32 = 7;
/// A circular cylinder made as one; from coefficients it is an elliptic cylinder.
pub const AQ_SURFACE_CYLINDER: i32 = 8;
/// A cylinder over an ellipse.
pub const AQ_SURFACE_ELLIPTIC_CYLINDER: i32 = 9;
/// A cylinder over a parabola.
pub const AQ_SURFACE_PARABOLIC_CYLINDER: i32 = 10;
/// A cylinder over a hyperbola.
pub const AQ_SURFACE_HYPERBOLIC_CYLINDER: i32 = 11;
/// A circular cone made as one; from coefficients it is an elliptic cone.
pub const AQ_SURFACE_CONE: i32 = 12;
/// A cone over an ellipse.
pub const AQ_SURFACE_ELLIPTIC_CONE: i32 = 13;
/// A bowl.
pub const AQ_SURFACE_ELLIPTIC_PARABOLOID: i32 = 14;
/// A saddle.
pub const AQ_SURFACE_HYPERBOLIC_PARABOLOID: i32 = 15;
/// A hyperboloid in one piece.
pub const AQ_SURFACE_ONE_SHEET_HYPERBOLOID: i32 = 16;
/// A hyperboloid in two pieces.
pub const AQ_SURFACE_TWO_SHEET_HYPERBOLOID: i32 = 17;

/// Where a line meets a surface. Unused entries are zero.
#[derive(Clone, Copy, Debug, Default)]
#[repr(C)]
pub struct aq_line_hits {
    /// The number of hits.
    pub count: u32,
    /// Whether the line lies in the surface, limits aside; then there are no hits.
    pub contained: bool,
    /// Whether the line touches the surface without crossing it.
    pub tangential: bool,
    /// The parameters of the hits, ascending, in units of the line's direction.
    pub t: [f64; 2],
    /// The hits: point + t direction.
    pub points: [aq_point3; 2],
}

impl From<LineHits> for aq_line_hits {
    fn from(hits: LineHits) -> Self {
        let LineHits { contained, tangential, count, .. } = hits;
        let mut out = Self { count: count as u32, contained, tangential, ..Self::default() };
        for index in 0..count {
            (out.t[index], out.points[index]) = (hits.t[index], hits.points[index].into());
        }
        out
    }
}

same_layout!(aq_line_hits => aq_line_hits);

/// The plane through `point` across `normal`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_quadric_plane(
    point: aq_point3,
    normal: aq_point3,
    out: *mut aq_quadric,
) -> aq_status {
    unsafe { answer(out, || Quadric::plane(point.into(), normal.into())) }
}

/// The sphere of a positive `radius` about `center`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_quadric_sphere(
    center: aq_point3,
    radius: f64,
    out: *mut aq_quadric,
) -> aq_status {
    unsafe { answer(out, || Quadric::sphere(center.into(), radius)) }
}

/// The endless cylinder of a positive `radius` about the line through `point` along `axis`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_quadric_cylinder(
    point: aq_point3,
    axis: aq_point3,
    radius: f64,
    out: *mut aq_quadric,
) -> aq_status {
    unsafe { answer(out, || Quadric::cylinder(point.into(), axis.into(), radius)) }
}

/// Both nappes of the cone whose radius is `slope` times the height from `apex` along `axis`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_quadric_cone(
    apex: aq_point3,
    axis: aq_point3,
    slope: f64,
    out: *mut aq_quadric,
) -> aq_status {
    unsafe { answer(out, || Quadric::cone(apex.into(), axis.into(), slope)) }
}

/// The cone with this `radius` at `point` of its axis, which widens along `axis` by `half_angle`, as
/// STEP gives it.
///
/// The angle is below pi / 2, and with a radius at least 2^-26. Limits and heights count from the
/// apex, which lies `radius` / tan(`half_angle`) before the point.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_quadric_cone_with_angle(
    point: aq_point3,
    axis: aq_point3,
    radius: f64,
    half_angle: f64,
    out: *mut aq_quadric,
) -> aq_status {
    unsafe {
        answer(out, || Quadric::cone_with_angle(point.into(), axis.into(), radius, half_angle))
    }
}

/// The ellipsoid about `center` with positive `semi_axes` along x, y and z.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_quadric_ellipsoid(
    center: aq_point3,
    semi_axes: aq_point3,
    out: *mut aq_quadric,
) -> aq_status {
    unsafe { answer(out, || Quadric::ellipsoid(center.into(), semi_axes.into())) }
}

/// The zeros of the polynomial with the ten coefficients `k` of xx, yy, zz, xy, xz, yz, x, y, z, 1.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_quadric_from_coefficients(
    k: *const f64,
    out: *mut aq_quadric,
) -> aq_status {
    unsafe { answer(out, || Quadric::from_coefficients(array(k)?)) }
}

/// `aq_quadric_from_coefficients` for a polynomial in p - `origin`.
///
/// Far from (0, 0, 0) this keeps the digits that expanding the polynomial would lose.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_quadric_from_coefficients_at(
    k: *const f64,
    origin: aq_point3,
    out: *mut aq_quadric,
) -> aq_status {
    unsafe { answer(out, || Quadric::from_coefficients_at(array(k)?, origin.into())) }
}

/// The zeros of v' M v, where v = (p - `origin`, 1).
///
/// `matrix` holds the 16 entries of M row by row. Only its symmetric part matters.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_quadric_from_matrix(
    matrix: *const f64,
    origin: aq_point3,
    out: *mut aq_quadric,
) -> aq_status {
    unsafe {
        answer(out, || {
            Quadric::from_matrix(Matrix4::from_row_slice(&array::<16>(matrix)?), origin.into())
        })
    }
}

/// Moves the surface by `offset`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_quadric_translate(
    quadric: *mut aq_quadric,
    offset: aq_point3,
) -> aq_status {
    unsafe { update(quadric, |quadric| quadric.translate(offset.into())) }
}

/// Turns the surface by `angle`, right-handed, about the line through `point` along `axis`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_quadric_rotate(
    quadric: *mut aq_quadric,
    point: aq_point3,
    axis: aq_point3,
    angle: f64,
) -> aq_status {
    unsafe { update(quadric, |quadric| quadric.rotate(point.into(), axis.into(), angle)) }
}

/// Moves each point p of the surface to R p + d.
///
/// `matrix` holds the 12 entries of (R d) row by row. `AQ_NOT_RIGID` unless R is a rotation to
/// within 64 eps.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_quadric_transform(
    quadric: *mut aq_quadric,
    matrix: *const f64,
) -> aq_status {
    unsafe {
        update(quadric, |quadric| {
            quadric.transform(Matrix3x4::from_row_slice(&array::<12>(matrix)?))
        })
    }
}

/// Keeps the part of a cylinder or cone between two heights; `AQ_NO_AXIS` for other surfaces.
///
/// Heights are distances along the axis from the point or apex. From 0 to `AQ_NO_LIMIT` a cone has
/// one nappe. The ends get no caps.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_quadric_set_axial_limits(
    quadric: *mut aq_quadric,
    low: f64,
    high: f64,
) -> aq_status {
    unsafe { update(quadric, |quadric| quadric.set_axial_limits(low, high)) }
}

/// The type of the surface: one of the `AQ_SURFACE_` constants.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_quadric_type(quadric: *const aq_quadric, out: *mut i32) -> aq_status {
    unsafe { answer(out, || Ok(value(quadric)?.surface_type() as i32)) }
}

/// The signed distance from `p` to a plane, sphere, cylinder or cone; else the polynomial at `p`.
///
/// The distance is positive outside, or along a plane's normal. Axial limits are ignored.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_quadric_value(
    quadric: *const aq_quadric,
    p: aq_point3,
    out: *mut f64,
) -> aq_status {
    unsafe { answer(out, || value(quadric)?.value(p.into())) }
}

/// The unit vector at `p` along which `aq_quadric_value` rises fastest.
///
/// `AQ_NO_NORMAL` where there is none, as at an apex or a centre. Axial limits are ignored.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_quadric_normal(
    quadric: *const aq_quadric,
    p: aq_point3,
    out: *mut aq_point3,
) -> aq_status {
    unsafe { answer(out, || value(quadric)?.normal(p.into())) }
}

/// Where the whole line `point` + t `direction` meets the surface, within its axial limits.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_quadric_intersect_line(
    quadric: *const aq_quadric,
    point: aq_point3,
    direction: aq_point3,
    out: *mut aq_line_hits,
) -> aq_status {
    unsafe {
        answer(out, || {
            value(quadric)?.intersect_line(point.into(), direction.into()).map(aq_line_hits::from)
        })
    }
}

/// The angle of `p` about the axis, in [0, 2 pi), as x, and its height along the axis as y.
///
/// For the axis +z the angle 0 is +x, and motions carry that direction along. `AQ_NO_AXIS` unless
/// the surface is a cylinder or cone.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_quadric_surface_coordinates(
    quadric: *const aq_quadric,
    p: aq_point3,
    out: *mut aq_point,
) -> aq_status {
    unsafe { answer(out, || value(quadric)?.surface_coordinates(p.into())) }
}

/// All that two surfaces have in common, inside `clip` unless that is null.
///
/// Release the result with `aq_section_free`; it does not refer to `a` or `b`.
///
/// Let t = max(`tolerance`, 64 eps L), where L is the largest coordinate or radius that defines the
/// surfaces and the box. Every point is within t of both surfaces. Planes, spheres, cylinders and
/// cones within t of a special position (tangent, coaxial, parallel, equal radii) are treated as in
/// it. `AQ_UNDECIDED` if the structure cannot be told.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_quadric_intersect(
    a: *const aq_quadric,
    b: *const aq_quadric,
    clip: *const aq_box3,
    tolerance: f64,
    out: *mut *mut aq_section,
) -> aq_status {
    unsafe {
        answer_handle(out, || {
            value(a)?.intersect(value(b)?, clip.as_ref().map(Box3::from), tolerance).map(aq_section)
        })
    }
}

/// Whether `aq_quadric_intersect` would find a curve, a vertex or a shared surface.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_quadric_meets(
    a: *const aq_quadric,
    b: *const aq_quadric,
    clip: *const aq_box3,
    tolerance: f64,
    out: *mut bool,
) -> aq_status {
    unsafe { answer(out, || value(a)?.meets(value(b)?, clip.as_ref().map(Box3::from), tolerance)) }
}
