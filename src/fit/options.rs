//! What the caller asks of a fit.

use crate::error::require;
use crate::num::{EPS, Xy};
use crate::{Error, Result, Vector, input};

/// The share of the tolerance that a fit may use. The rest is for rounding and a last pivot.
pub const SHARE: f64 = 1.0 - 1.0 / 1024.0;
/// The share of a limit on the radius that is kept clear for the rounding of the joints.
pub const RADIUS_MARGIN: f64 = 1.0 / 1024.0;

/// How to fit. The default is an open spline that keeps the points within the tolerance.
#[derive(Default)]
#[non_exhaustive]
pub struct FitOptions<'a> {
    /// Joins the last point to the first, smoothly.
    pub closed: bool,
    /// Keeps the spline and the whole polyline within the tolerance of each other.
    pub channel: bool,
    /// The direction in which an open spline starts.
    pub start_tangent: Option<Vector>,
    /// The direction in which an open spline ends.
    pub end_tangent: Option<Vector>,
    /// A tolerance for each point, in place of the common one.
    pub tolerances: Option<&'a [f64]>,
    /// A vertex at which the polyline turns by more than this angle is kept as a kink.
    pub corner_angle: Option<f64>,
    /// No arc has a smaller radius.
    pub min_radius: Option<f64>,
    /// No arc has a larger radius; segments are used instead.
    pub max_radius: Option<f64>,
    /// Is told the fraction that is done, and cancels the fit by returning false.
    pub progress: Option<&'a mut dyn FnMut(f64) -> bool>,
}

/// The options that hold along the whole spline.
#[derive(Clone, Copy, PartialEq)]
pub struct Rules {
    pub channel: bool,
    /// Whether the spline keeps to edges that look drawn straight.
    pub keeps_edges: bool,
    /// The range of the magnitude of a curvature that is not zero.
    pub least_curvature: f64,
    pub most_curvature: f64,
}

impl Rules {
    pub fn new(options: &FitOptions<'_>) -> Result<Self> {
        options.min_radius.into_iter().chain(options.max_radius).try_for_each(input::size)?;
        let (least, most) =
            (options.min_radius.unwrap_or(0.0), options.max_radius.unwrap_or(f64::INFINITY));
        require(least <= most, Error::BadOptions)?;
        let (least_curvature, most_curvature) =
            ((1.0 + RADIUS_MARGIN) / most, (1.0 - RADIUS_MARGIN) / least);
        Ok(Self { channel: options.channel, keeps_edges: true, least_curvature, most_curvature })
    }

    /// The same limits without their margin, for arcs that are judged as they were built.
    pub fn exact(self) -> Self {
        // A radius and its curvature are each within 4 eps.
        let margin = RADIUS_MARGIN - 16.0 * EPS;
        Self {
            least_curvature: self.least_curvature / (1.0 + margin),
            most_curvature: self.most_curvature / (1.0 - margin),
            ..self
        }
    }

    pub fn permits(&self, kappa: f64) -> bool {
        kappa == 0.0 || (self.least_curvature..=self.most_curvature).contains(&kappa.abs())
    }

    /// The rules to search under, in turn, until a result can be brought within these.
    ///
    /// A search without a least radius always ends, and its corners can be widened afterwards. The
    /// last resort lets drawn edges bow.
    pub fn attempts(self) -> Vec<Self> {
        let any_corner = Self { most_curvature: f64::INFINITY, ..self };
        let any_radius = Self { least_curvature: 0.0, ..any_corner };
        let mut attempts = Vec::new();
        for rules in [any_radius, any_corner, self, Self { keeps_edges: false, ..self }] {
            if !attempts.contains(&rules) {
                attempts.push(rules);
            }
        }
        attempts
    }
}

/// The unit tangents that a smooth stretch must start and end with.
#[derive(Clone, Copy)]
pub struct Ends {
    pub start: Option<Xy<f64>>,
    pub end: Option<Xy<f64>>,
    pub is_loop: bool,
}
