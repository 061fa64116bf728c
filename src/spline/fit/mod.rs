//! Fitting points with few tangent-continuous arcs.
//!
//! The points become a row of [`gates`]. [`scan`] tells how far one arc gets from a joint, [`moves`]
//! proposes the joints that can follow, [`search`] keeps the best that [`verify`] admits, and
//! [`closing`] finds the last arcs.

mod bulge;
mod closing;
mod gates;
mod moves;
mod path;
mod scan;
mod search;
mod verify;
mod vertices;

use super::Spline;
use crate::error::require;
use crate::num::Xy;
use crate::{Arc, Error, ErrorAt, Point, Vector, input};
use gates::Vertex;
use moves::Course;
use path::Joint;

/// The share of the tolerance that the search may use. The rest is for rounding and a last pivot.
const SHARE: f64 = 1.0 - 1.0 / 1024.0;
/// The share of a limit on the radius that is kept clear for the rounding of the joints.
const RADIUS_MARGIN: f64 = 1.0 / 1024.0;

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
struct Rules {
    channel: bool,
    /// The range of the magnitude of a curvature that is not zero.
    least_curvature: f64,
    most_curvature: f64,
}

impl Rules {
    fn new(options: &FitOptions<'_>) -> crate::Result<Self> {
        options.min_radius.into_iter().chain(options.max_radius).try_for_each(input::size)?;
        let (least, most) =
            (options.min_radius.unwrap_or(0.0), options.max_radius.unwrap_or(f64::INFINITY));
        require(least <= most, Error::BadOptions)?;
        let (least_curvature, most_curvature) =
            ((1.0 + RADIUS_MARGIN) / most, (1.0 - RADIUS_MARGIN) / least);
        Ok(Self { channel: options.channel, least_curvature, most_curvature })
    }

    fn permits(&self, kappa: f64) -> bool {
        kappa == 0.0 || (self.least_curvature..=self.most_curvature).contains(&kappa.abs())
    }
}

/// The unit tangents that a smooth stretch must start and end with.
#[derive(Clone, Copy)]
struct Ends {
    start: Option<Xy<f64>>,
    end: Option<Xy<f64>>,
    is_loop: bool,
}

impl Ends {
    fn end_for(&self, joint: &Joint) -> Option<Xy<f64>> {
        if self.is_loop { Some(joint.first_tangent) } else { self.end }
    }
}

struct Progress<'a, 'b> {
    callback: Option<&'a mut (dyn FnMut(f64) -> bool + 'b)>,
    /// The index of the point at which the spline starts, and the number of points.
    first: usize,
    count: usize,
    done: f64,
}

impl Progress<'_, '_> {
    /// Reports that the search has come to the point with this index.
    fn report(&mut self, index: u32) -> crate::Result<()> {
        self.tell(
            ((index as usize + self.count - self.first) % self.count) as f64 / self.count as f64,
        )
    }

    fn tell(&mut self, done: f64) -> crate::Result<()> {
        self.done = self.done.max(done);
        require(self.callback.as_mut().is_none_or(|callback| callback(self.done)), Error::Cancelled)
    }
}

impl Spline {
    /// The most points that [`fit`](Self::fit) takes.
    pub const MAX_FIT_POINTS: usize = 10_000_000;

    /// A tangent-continuous spline of few arcs that passes within `tolerance` of every point, in
    /// order and without detours. An open one starts on the first point and ends on the last.
    ///
    /// Without options it succeeds on any points. A corner too sharp to round within the tolerance
    /// gets a tiny arc. Options that cannot be met are refused with the index of the point at which
    /// the search ended. The tolerance must be at least 1024 eps times the largest coordinate.
    pub fn fit(points: &[Point], tolerance: f64, options: FitOptions<'_>) -> Result<Self, ErrorAt> {
        require(points.len() <= Self::MAX_FIT_POINTS, Error::TooManyPoints)?;
        require(points.len() >= 2, Error::TooFewPoints)?;
        let rules = Rules::new(&options)?;
        let unit = |tangent: Option<Vector>| {
            tangent.map(|v| Ok::<_, Error>(Xy::of(crate::arc::direction(v)?.unit()))).transpose()
        };
        let (start, end) = (unit(options.start_tangent)?, unit(options.end_tangent)?);
        require(!options.closed || start.or(end).is_none(), Error::BadOptions)?;
        let (vertices, breaks) = vertices::prepare(points, tolerance, &options)?;
        let first = vertices[0].index as usize;
        let mut progress =
            Progress { callback: options.progress, first, count: points.len(), done: 0.0 };

        let mut arcs = Vec::new();
        for pair in breaks.stops.windows(2) {
            let (start, end) =
                (start.filter(|_| pair[0] == 0), end.filter(|_| pair[1] + 1 == vertices.len()));
            let ends = Ends { start, end, is_loop: breaks.is_loop };
            let more = fit_smooth(&vertices[pair[0]..=pair[1]], &rules, ends, &mut progress)?;
            arcs.try_reserve(more.len()).map_err(|_| Error::OutOfMemory)?;
            arcs.extend(more);
        }
        // A stretch between two corners may shrink to nothing.
        if arcs.iter().all(Arc::has_zero_length) {
            arcs.truncate(1);
        } else {
            arcs.retain(|arc| !arc.has_zero_length());
        }
        progress.tell(1.0)?;
        Ok(Self::from_joined(arcs, options.closed)?)
    }
}

fn fit_smooth(
    vertices: &[Vertex],
    rules: &Rules,
    ends: Ends,
    progress: &mut Progress<'_, '_>,
) -> Result<Vec<Arc>, ErrorAt> {
    let first = vertices[0].at;
    let is_near = |vertex: &Vertex| (vertex.at - first).norm() <= SHARE * vertex.tolerance;
    if vertices[vertices.len() - 1].at == first
        && vertices.iter().all(is_near)
        && ends.start.or(ends.end).is_none()
    {
        return Ok(vec![Arc::create_with_heading(first, 0.0, 0.0, 0.0)?]);
    }
    require(vertices.len() > 1, Error::Unsatisfiable).map_err(|error| error.at(0))?;
    Course { gates: &gates::gates(vertices, rules)?, rules }.search(ends, progress)
}
