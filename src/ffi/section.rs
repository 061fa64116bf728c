//! Sections: the curves and vertices that two surfaces have in common.

use super::boundary::{
    answer, answer_list, check_array, element, free, guard, handle, not_null, same_layout, value,
    write_all,
};
use super::{aq_point, aq_point3, aq_quadric, aq_status};
use crate::error::require;
use crate::{ConicInfo, Curve, Error, Result, Section, Vertex};

/// The intersection of two surfaces: a handle that owns memory, released by `aq_section_free`.
///
/// Its curves are numbered from 0. Each is a whole branch: it runs straight through crossings and
/// cusps, and ends only at the clip box, at an axial limit or at infinity. Its parameter u runs
/// from 0 to 1 and is not proportional to length. A call that needs an end at infinity returns
/// `AQ_UNBOUNDED`.
#[derive(Debug)]
pub struct aq_section(pub(super) Section);

/// A line, a ray or a segment.
pub const AQ_CURVE_LINE: i32 = 0;
/// A circle or part of one.
pub const AQ_CURVE_CIRCLE: i32 = 1;
/// An ellipse or part of one.
pub const AQ_CURVE_ELLIPSE: i32 = 2;
/// A parabola or part of one.
pub const AQ_CURVE_PARABOLA: i32 = 3;
/// One branch of a hyperbola, or part of one.
pub const AQ_CURVE_HYPERBOLA: i32 = 4;
/// A branch of a space curve of degree three.
pub const AQ_CURVE_CUBIC: i32 = 5;
/// A branch of a space curve of degree four.
pub const AQ_CURVE_QUARTIC: i32 = 6;

/// A common point that lies on no curve.
pub const AQ_VERTEX_ISOLATED: i32 = 0;
/// A point where curves cross, or one crosses itself or has a cusp.
pub const AQ_VERTEX_SINGULAR: i32 = 1;

/// What a curve of a section is.
#[derive(Clone, Copy, Debug)]
#[repr(C)]
pub struct aq_curve_info {
    /// One of the `AQ_CURVE_` constants.
    pub kind: i32,
    /// Whether it ends where it starts.
    pub closed: bool,
    /// Whether the surfaces touch along it.
    pub tangential: bool,
    /// Whether its length is finite.
    pub bounded: bool,
}

impl From<&Curve> for aq_curve_info {
    fn from(curve: &Curve) -> Self {
        Self {
            kind: curve.kind() as i32,
            closed: curve.is_closed(),
            tangential: curve.is_tangential(),
            bounded: curve.is_bounded(),
        }
    }
}

/// A special point of a section.
#[derive(Clone, Copy, Debug)]
#[repr(C)]
pub struct aq_vertex {
    /// The point.
    pub point: aq_point3,
    /// `AQ_VERTEX_ISOLATED` or `AQ_VERTEX_SINGULAR`.
    pub kind: i32,
}

impl From<&Vertex> for aq_vertex {
    fn from(vertex: &Vertex) -> Self {
        Self { point: vertex.point.into(), kind: vertex.kind as i32 }
    }
}

/// The whole line or conic on which a curve lies. Fields that do not apply are zero.
#[derive(Clone, Copy, Debug)]
#[repr(C)]
pub struct aq_conic_info {
    /// The centre; a parabola's vertex; a point of a line.
    pub center: aq_point3,
    /// Of length 1. It points along a line, the way a parabola opens, or to a hyperbola's branch.
    pub major_axis: aq_point3,
    /// Of length 1, across `major_axis` in the conic's plane.
    pub minor_axis: aq_point3,
    /// The semi-axis along `major_axis`; a circle's radius; a parabola's focal length.
    pub major: f64,
    /// The semi-axis along `minor_axis`; a circle's radius.
    pub minor: f64,
}

impl From<ConicInfo> for aq_conic_info {
    fn from(conic: ConicInfo) -> Self {
        Self {
            center: conic.center.into(),
            major_axis: conic.major_axis.into(),
            minor_axis: conic.minor_axis.into(),
            major: conic.major,
            minor: conic.minor,
        }
    }
}

const _: () = assert!(size_of::<aq_curve_info>() == 8);
same_layout!(aq_curve_info => aq_curve_info, aq_vertex => aq_vertex, aq_conic_info => aq_conic_info);

/// Releases a section. Null is accepted.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_section_free(section: *mut aq_section) {
    unsafe { free(section) }
}

/// The number of curves; 0 for null.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_section_curve_count(section: *const aq_section) -> usize {
    unsafe { handle(section).map_or(0, |section| section.0.curves().len()) }
}

/// The number of vertices; 0 for null.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_section_vertex_count(section: *const aq_section) -> usize {
    unsafe { handle(section).map_or(0, |section| section.0.vertices().len()) }
}

/// Whether the surfaces are the same or have a plane in common; false for null.
///
/// The curves are then whatever lies outside the shared surface.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_section_shares_surface(section: *const aq_section) -> bool {
    unsafe { handle(section).is_ok_and(|section| section.0.shares_surface()) }
}

/// The vertex with the index `vertex`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_section_vertex(
    section: *const aq_section,
    vertex: usize,
    out: *mut aq_vertex,
) -> aq_status {
    unsafe { answer(out, || element(handle(section)?.0.vertices(), vertex).map(aq_vertex::from)) }
}

/// The kind of a curve, and whether it is closed, tangential and bounded.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_section_curve_info(
    section: *const aq_section,
    curve: usize,
    out: *mut aq_curve_info,
) -> aq_status {
    unsafe { answer(out, || curve_of(section, curve).map(aq_curve_info::from)) }
}

/// The centre, axes and sizes of a line or conic. `AQ_NOT_A_CONIC` for a cubic or quartic.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_section_conic(
    section: *const aq_section,
    curve: usize,
    out: *mut aq_conic_info,
) -> aq_status {
    unsafe { answer(out, || curve_of(section, curve)?.conic().map(aq_conic_info::from)) }
}

/// The point at `u` in [0, 1].
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_section_point_at(
    section: *const aq_section,
    curve: usize,
    u: f64,
    out: *mut aq_point3,
) -> aq_status {
    unsafe { answer(out, || curve_of(section, curve)?.point_at(u)) }
}

/// The unit direction of rising `u`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_section_tangent_at(
    section: *const aq_section,
    curve: usize,
    u: f64,
    out: *mut aq_point3,
) -> aq_status {
    unsafe { answer(out, || curve_of(section, curve)?.tangent_at(u)) }
}

/// The curvature at `u`, which in space is never negative.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_section_curvature_at(
    section: *const aq_section,
    curve: usize,
    u: f64,
    out: *mut f64,
) -> aq_status {
    unsafe { answer(out, || curve_of(section, curve)?.curvature_at(u)) }
}

/// The length along a bounded curve.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_section_length(
    section: *const aq_section,
    curve: usize,
    out: *mut f64,
) -> aq_status {
    unsafe { answer(out, || curve_of(section, curve)?.length()) }
}

/// The point of the curve nearest to `p`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_section_project_point(
    section: *const aq_section,
    curve: usize,
    p: aq_point3,
    out: *mut aq_point3,
) -> aq_status {
    unsafe { answer(out, || curve_of(section, curve)?.project_point(p.into())) }
}

/// The parameter of the point of the curve nearest to `p`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_section_project_point_parameter(
    section: *const aq_section,
    curve: usize,
    p: aq_point3,
    u: *mut f64,
) -> aq_status {
    unsafe { answer(u, || curve_of(section, curve)?.project_point_parameter(p.into())) }
}

/// Writes `count` points, at least 2, equal arc lengths apart from start to end.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_section_sample(
    section: *const aq_section,
    curve: usize,
    count: usize,
    out: *mut aq_point3,
) -> aq_status {
    unsafe {
        guard(|| {
            check_array(out, count)?;
            write_all(out, curve_of(section, curve)?.sample(count)?);
            Ok(())
        })
    }
}

/// Points of a bounded curve whose chords stay within a positive `max_deviation` of it.
///
/// A closed curve repeats its first point.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_section_polyline(
    section: *const aq_section,
    curve: usize,
    max_deviation: f64,
    out: *mut aq_point3,
    capacity: usize,
    count: *mut usize,
) -> aq_status {
    unsafe {
        answer_list(out, capacity, count, || curve_of(section, curve)?.polyline(max_deviation))
    }
}

/// The polyline as angles (x) and heights (y) on a cylinder or cone that the curve lies on.
///
/// They are those of `aq_quadric_surface_coordinates`, but the angle runs on across the seam.
/// `AQ_NO_AXIS` for another type of surface, `AQ_OFF_SURFACE` if the curve is not on it.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_section_surface_coordinates(
    section: *const aq_section,
    curve: usize,
    quadric: *const aq_quadric,
    max_deviation: f64,
    out: *mut aq_point,
    capacity: usize,
    count: *mut usize,
) -> aq_status {
    unsafe {
        answer_list(out, capacity, count, || {
            curve_of(section, curve)?.surface_coordinates(value(quadric)?, max_deviation)
        })
    }
}

/// The curve on a cylinder or cone rolled out flat, at true lengths: a template to wrap around it.
///
/// On a cylinder x runs around and y along the axis. A cone's apex is at the origin. Refused as
/// `aq_section_surface_coordinates` is.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_section_unroll(
    section: *const aq_section,
    curve: usize,
    quadric: *const aq_quadric,
    max_deviation: f64,
    out: *mut aq_point,
    capacity: usize,
    count: *mut usize,
) -> aq_status {
    unsafe {
        answer_list(out, capacity, count, || {
            curve_of(section, curve)?.unroll(value(quadric)?, max_deviation)
        })
    }
}

/// A bounded curve as a B-spline without weights, within a positive `max_deviation` of it.
///
/// The degree is 1 for a line, and otherwise 3. The knots run from 0 to 1, each as often as it
/// counts, and there are `degree + 1` more of them than control points. The first and last control
/// points are the curve's ends. Two null lists ask for the degree and the counts. If either list has
/// too little room, only those three are written. `AQ_TOLERANCE_TOO_SMALL` if rounding would exceed
/// the deviation.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_section_to_bspline(
    section: *const aq_section,
    curve: usize,
    max_deviation: f64,
    degree: *mut usize,
    knots: *mut f64,
    knot_capacity: usize,
    knot_count: *mut usize,
    points: *mut aq_point3,
    point_capacity: usize,
    point_count: *mut usize,
) -> aq_status {
    guard(|| unsafe {
        [degree, knot_count, point_count].into_iter().try_for_each(|out| not_null(out))?;
        require(knot_capacity == 0 || !knots.is_null(), Error::NullPointer)?;
        require(point_capacity == 0 || !points.is_null(), Error::NullPointer)?;
        let spline = curve_of(section, curve)?.to_bspline(max_deviation)?;
        degree.write(spline.degree);
        knot_count.write(spline.knots.len());
        point_count.write(spline.points.len());
        if !knots.is_null() || !points.is_null() {
            require(spline.knots.len() <= knot_capacity, Error::BufferTooSmall)?;
            require(spline.points.len() <= point_capacity, Error::BufferTooSmall)?;
            write_all(knots, spline.knots);
            write_all(points, spline.points);
        }
        Ok(())
    })
}

pub(super) unsafe fn curve_of<'a>(section: *const aq_section, index: usize) -> Result<&'a Curve> {
    element(unsafe { handle(section) }?.0.curves(), index)
}
