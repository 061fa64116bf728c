//! Fitting a spline to points, and judging the fit.

use super::boundary::{answer, growable, guard, not_null, put, slice};
use super::spline::{answer_spline, spline_of};
use super::{aq_point, aq_spline, aq_status};
use crate::error::require;
use crate::{Error, FitOptions, Result, Spline, Vector};
use std::ffi::c_void;
use std::ptr::null_mut;

/// The points form a loop, and so does the fit.
pub const AQ_FIT_CLOSED: u32 = 1;
/// The fit and the whole polyline, edges too, stay within the tolerance of each other.
pub const AQ_FIT_CHANNEL: u32 = 2;

/// The most points that one fit takes; beyond it, `AQ_TOO_MANY_POINTS`.
pub const AQ_MAX_FIT_POINTS: usize = 10_000_000;
const _: () = assert!(AQ_MAX_FIT_POINTS == Spline::MAX_FIT_POINTS);

/// What a fit must meet beside its tolerance. Zero the struct, then set `size` and what you need: a
/// field that is zero asks for nothing.
#[derive(Clone, Copy, Debug)]
#[repr(C)]
pub struct aq_fit_options {
    /// `sizeof(aq_fit_options)`, by which later releases can add fields.
    pub size: usize,
    /// `AQ_FIT_CLOSED` and `AQ_FIT_CHANNEL`, or-ed together.
    pub flags: u32,
    /// The direction in which an open fit leaves the first point.
    pub start_tangent: aq_point,
    /// The direction in which an open fit reaches the last point.
    pub end_tangent: aq_point,
    /// One tolerance for each point, in place of the common one.
    pub tolerances: *const f64,
    /// A vertex at which the polyline turns by more than this angle keeps its kink.
    pub corner_angle: f64,
    /// No arc has a smaller radius.
    pub min_radius: f64,
    /// No arc has a larger radius: flatter stretches become straight segments.
    pub max_radius: f64,
    /// Called now and then on the calling thread with the fraction done. Returning false ends the
    /// fit with `AQ_CANCELLED`. It must return: no exception or `longjmp` may leave it.
    pub progress: Option<unsafe extern "C" fn(user: *mut c_void, fraction: f64) -> bool>,
    /// Passed to `progress`.
    pub user: *mut c_void,
}

const NO_OPTIONS: aq_fit_options = aq_fit_options {
    size: size_of::<aq_fit_options>(),
    // SAFETY: every field is a number, a raw pointer or an optional function.
    ..unsafe { std::mem::zeroed() }
};

/// A tangent-continuous spline of few arcs that passes within `tolerance` of each point, in order.
///
/// It makes no detours, and an open fit starts and ends on the first and last point. `flags` are
/// the `AQ_FIT_` constants. It succeeds on any points. Straight stretches are segments, drawn radii
/// come back, and a corner gets the largest fillet that fits.
///
/// It takes from 2 to `AQ_MAX_FIT_POINTS` points, and a tolerance of at least 1024 eps times the
/// largest coordinate (`AQ_TOLERANCE_TOO_SMALL`).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_spline_fit(
    points: *const aq_point,
    count: usize,
    tolerance: f64,
    flags: u32,
    out: *mut *mut aq_spline,
) -> aq_status {
    let options = aq_fit_options { flags, ..NO_OPTIONS };
    unsafe { aq_spline_fit_with_options(points, count, tolerance, &options, out, null_mut()) }
}

/// `aq_spline_fit` with options. `index` names the point at fault.
///
/// `AQ_UNSATISFIABLE` if no fit was found that meets them. `AQ_BAD_OPTIONS` for a wrong `size`, end
/// tangents on a closed fit, or a `min_radius` above the `max_radius`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_spline_fit_with_options(
    points: *const aq_point,
    count: usize,
    tolerance: f64,
    options: *const aq_fit_options,
    out: *mut *mut aq_spline,
    index: *mut usize,
) -> aq_status {
    unsafe {
        answer_spline(out, index, || {
            require(count <= AQ_MAX_FIT_POINTS, Error::TooManyPoints)?;
            let (points, given) = (slice(points, count)?, growable(options)?);
            require_known(given.flags)?;
            let mut report = given.progress.map(|call| move |fraction| call(given.user, fraction));
            let tolerances = (!given.tolerances.is_null()).then(|| slice(given.tolerances, count));
            let options = FitOptions {
                closed: given.flags & AQ_FIT_CLOSED != 0,
                channel: given.flags & AQ_FIT_CHANNEL != 0,
                start_tangent: direction_if_set(given.start_tangent),
                end_tangent: direction_if_set(given.end_tangent),
                tolerances: tolerances.transpose()?,
                corner_angle: if_set(given.corner_angle),
                min_radius: if_set(given.min_radius),
                max_radius: if_set(given.max_radius),
                progress: report.as_mut().map(|report| report as _),
            };
            Spline::fit(points, tolerance, options)
        })
    }
}

/// A number of arcs below which no spline passes within `tolerance` of the points, in order.
///
/// It holds for splines that are tangent-continuous and make no loop or detour between one point
/// and the next, as those of `aq_spline_fit`. The fewest arcs that are possible may be more.
/// `flags` are the `AQ_FIT_` constants, of which `AQ_FIT_CHANNEL` does not change the answer. It
/// takes from 2 to `AQ_MAX_FIT_POINTS` points, and time in proportion.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_spline_least_arc_count(
    points: *const aq_point,
    count: usize,
    tolerance: f64,
    flags: u32,
    out: *mut usize,
) -> aq_status {
    unsafe {
        answer(out, || {
            require(count <= AQ_MAX_FIT_POINTS, Error::TooManyPoints)?;
            require_known(flags)?;
            Spline::least_arc_count(slice(points, count)?, tolerance, flags & AQ_FIT_CLOSED != 0)
                .map_err(|fault| fault.error)
        })
    }
}

/// The largest distance from a point of the spline to the polyline through `points`, and that from
/// a point of the polyline to the spline. `closed` adds an edge back to the first point.
///
/// Both are maxima over the whole curves, within 256 eps L, where L includes the largest coordinate
/// of either. It takes from 2 to `AQ_MAX_FIT_POINTS` points, which may repeat.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aq_spline_distance_to_polyline(
    spline: *const aq_spline,
    points: *const aq_point,
    count: usize,
    closed: bool,
    from_spline: *mut f64,
    from_polyline: *mut f64,
) -> aq_status {
    guard(|| unsafe {
        not_null(from_spline)?;
        not_null(from_polyline)?;
        require(count <= AQ_MAX_FIT_POINTS, Error::TooManyPoints)?;
        let [there, back] =
            spline_of(spline)?.distance_to_polyline(slice(points, count)?, closed)?;
        put(from_spline, there)?;
        put(from_polyline, back)
    })
}

fn require_known(flags: u32) -> Result<()> {
    require(flags & !(AQ_FIT_CLOSED | AQ_FIT_CHANNEL) == 0, Error::UnknownFlags)
}

fn if_set(value: f64) -> Option<f64> {
    (value != 0.0).then_some(value)
}

fn direction_if_set(direction: aq_point) -> Option<Vector> {
    (direction.x != 0.0 || direction.y != 0.0).then(|| direction.into())
}
