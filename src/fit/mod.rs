//! Fitting points with few tangent-continuous arcs, as a draughtsman would draw them.
//!
//! The [`vertices`] are read as an [`outline`] and become a row of [`gates`]. The [`search`] finds
//! few arcs that pass those, and [`refine`] moves them onto the points and simplifies them.

mod bound;
mod gates;
mod leg;
mod options;
mod outline;
mod progress;
mod refine;
mod search;
mod vertices;

pub use options::FitOptions;

use crate::error::require;
use crate::num::Xy;
use crate::{Arc, Error, ErrorAt, Point, Spline, Vector};
use options::{Ends, Rules, SHARE};
use outline::Vertex;
use progress::Progress;
use refine::Track;
use search::Course;

impl Spline {
    /// The most points that [`fit`](Self::fit) takes.
    pub const MAX_FIT_POINTS: usize = 10_000_000;

    /// A tangent-continuous spline of few arcs that passes within `tolerance` of every point, in
    /// order and without detours. An open one starts on the first point and ends on the last.
    ///
    /// Of such splines it returns one close to the points. Straight stretches are segments, and a
    /// corner gets the largest fillet that fits.
    ///
    /// Without options it succeeds on any points. Options that cannot be met are refused with the
    /// index of the point at which the search ended. The tolerance must be at least 1024 eps times
    /// the largest coordinate.
    pub fn fit(
        points: &[Point],
        tolerance: f64,
        mut options: FitOptions<'_>,
    ) -> Result<Self, ErrorAt> {
        require(points.len() <= Self::MAX_FIT_POINTS, Error::TooManyPoints)?;
        require(points.len() >= 2, Error::TooFewPoints)?;
        let rules = Rules::new(&options)?;
        let unit = |tangent: Option<Vector>| {
            tangent.map(|v| Ok::<_, Error>(Xy::of(crate::arc::direction(v)?.unit()))).transpose()
        };
        let (start, end) = (unit(options.start_tangent)?, unit(options.end_tangent)?);
        require(!options.closed || start.or(end).is_none(), Error::BadOptions)?;
        let (vertices, breaks) = vertices::prepare(points, tolerance, &options)?;
        let mut progress = Progress::new(options.progress.take());

        let (mut arcs, last) = (Vec::new(), vertices.len() - 1);
        for pair in breaks.stops.windows(2) {
            let (start, end) = (start.filter(|_| pair[0] == 0), end.filter(|_| pair[1] == last));
            let ends = Ends { start, end, is_loop: breaks.is_loop };
            let shares = [pair[0], pair[1]].map(|stop| stop as f64 / last.max(1) as f64);
            let more =
                fit_smooth(&vertices[pair[0]..=pair[1]], &rules, ends, shares, &mut progress)?;
            arcs.try_reserve(more.len()).map_err(|_| Error::OutOfMemory)?;
            arcs.extend(more);
        }
        // A stretch between two corners may shrink to nothing.
        if arcs.iter().all(Arc::has_zero_length) {
            arcs.truncate(1);
        } else {
            arcs.retain(|arc| !arc.has_zero_length());
        }
        progress.begin(0.0..1.0);
        progress.report(1.0)?;
        Ok(Self::from_joined(arcs, options.closed)?)
    }
}

/// Fits a stretch without kinks, which is the part of the work between the two `shares`.
fn fit_smooth(
    vertices: &[Vertex],
    rules: &Rules,
    ends: Ends,
    [from, to]: [f64; 2],
    progress: &mut Progress<'_>,
) -> Result<Vec<Arc>, ErrorAt> {
    let first = vertices[0].at;
    let is_near = |vertex: &Vertex| (vertex.at - first).norm() <= SHARE * vertex.tolerance;
    if vertices[vertices.len() - 1].at == first
        && vertices.iter().all(is_near)
        && ends.start.or(ends.end).is_none()
    {
        return Ok(vec![Arc::at_rest(first)?]);
    }
    let mut outcome = Err(Error::Unsatisfiable.at(0));
    for attempt in rules.attempts().into_iter().filter(|_| vertices.len() > 1) {
        let gates = match ends.is_loop {
            true => gates::gates(&vertices::from_seam(vertices, &attempt)?, &attempt)?,
            false => gates::gates(vertices, &attempt)?,
        };
        let track = Track { gates: &gates, rules: attempt.exact(), ends };
        if ends.is_loop
            && let Some(circle) = refine::one_circle(Track { rules: rules.exact(), ..track })
        {
            return Ok(vec![circle]);
        }
        progress.begin(from..from.midpoint(to));
        outcome =
            Course { gates: &gates, rules: &attempt }.search(ends, progress).and_then(|legs| {
                progress.begin(from.midpoint(to)..to);
                refine::refine(track, legs, &rules.exact(), progress)
            });
        if !matches!(outcome, Err(ErrorAt { error: Error::Unsatisfiable, .. })) {
            break;
        }
    }
    outcome
}
