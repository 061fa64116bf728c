//! The caller's points: checked, without repeats, and cut at the corners that are kept.

use super::options::{FitOptions, Rules};
use super::outline::{Outline, SHARP, Vertex};
use crate::error::{require, with_room};
use crate::num::EPS;
use crate::{Error, ErrorAt, Point, input};

/// The least tolerance, as a multiple of the largest coordinate. Below it the rounding of the
/// joints would use up the share that the search leaves.
const LEAST_TOLERANCE: f64 = 1024.0 * EPS;

pub struct Breaks {
    /// The vertices at which smooth stretches begin and end.
    pub stops: Vec<usize>,
    /// Whether the one stretch must close smoothly.
    pub is_loop: bool,
}

/// For a closed fit the vertices end with the first again, and begin at a corner if there is one.
pub fn prepare(
    points: &[Point],
    tolerance: f64,
    options: &FitOptions<'_>,
) -> Result<(Vec<Vertex>, Breaks), ErrorAt> {
    let mut vertices = distinct(points, tolerance, options)?;
    let least_cosine = match options.corner_angle {
        Some(angle) => {
            input::size(angle)?;
            libm::cos(angle.min(std::f64::consts::PI))
        }
        None => f64::NEG_INFINITY,
    };
    let (count, closed) = (vertices.len(), options.closed);
    for i in 0..count {
        vertices[i].starts_line =
            Outline { vertices: &vertices, closed }.is_line(i, options.channel);
    }
    let outline = Outline { vertices: &vertices, closed };
    let turns =
        |i: usize| outline.cosine(i) < least_cosine && outline.coarse_cosine(i) < least_cosine;
    let mut corners: Vec<usize> =
        (0..count).filter(|&i| options.corner_angle.is_some() && turns(i)).collect();
    // Corners within the tolerance of each other are one.
    corners.dedup_by(|&mut later, &mut kept| {
        let Vertex { at, tolerance, .. } = vertices[kept];
        later == kept + 1 && (vertices[later].at - at).norm() <= 0.5 * tolerance
    });
    let is_loop = closed && count > 1 && corners.is_empty();
    let first = corners.first().copied().filter(|_| closed).unwrap_or(0);
    vertices.rotate_left(first);
    if closed && count > 1 {
        vertices.push(vertices[0]);
    }
    let inner = corners.into_iter().map(|corner| corner - first).filter(|&corner| corner > 0);
    let stops = [0].into_iter().chain(inner).chain([vertices.len() - 1]).collect();
    Ok((vertices, Breaks { stops, is_loop }))
}

/// A smooth loop from the vertex at which its search starts and ends, and so must pass through: one
/// added in the middle of the longest line, or else one that is no corner.
pub fn from_seam(lap: &[Vertex], rules: &Rules) -> crate::Result<Vec<Vertex>> {
    let count = lap.len() - 1;
    let length = |i: usize| (lap[i + 1].at - lap[i].at).norm();
    let lines = (0..count).filter(|&i| lap[i].starts_line && rules.keeps_edges);
    let outline = Outline { vertices: &lap[..count], closed: true };
    let mut vertices = with_room(count + 2)?;
    if let Some(i) = lines.max_by(|&i, &j| length(i).total_cmp(&length(j))) {
        let (from, to) = (lap[i], lap[i + 1]);
        let (at, tolerance) =
            (nalgebra::center(&from.at, &to.at), from.tolerance.min(to.tolerance));
        vertices.push(Vertex { at, tolerance, ..from });
        vertices.extend(lap[i + 1..count].iter().chain(&lap[..=i]));
    } else {
        let avoids_corner = rules.most_curvature.is_finite() && outline.cosine(0) < SHARP;
        let candidates = (0..if avoids_corner { count } else { 1 }).rev();
        let first = candidates
            .max_by(|&i, &j| outline.cosine(i).total_cmp(&outline.cosine(j)))
            .unwrap_or(0);
        vertices.extend(lap[first..count].iter().chain(&lap[..first]));
    }
    vertices.push(vertices[0]);
    Ok(vertices)
}

fn distinct(
    points: &[Point],
    tolerance: f64,
    options: &FitOptions<'_>,
) -> Result<Vec<Vertex>, ErrorAt> {
    match options.tolerances {
        Some(each) => require(each.len() == points.len(), Error::BadOptions)?,
        None => input::positive_tolerance(tolerance)?,
    }
    let mut vertices: Vec<Vertex> = with_room(points.len() + 1)?;
    let is_repeat = |a: Point, b: Point| (a - b).amax() < input::SMALLEST;
    for (index, &at) in points.iter().enumerate() {
        let tolerance = options.tolerances.map_or(tolerance, |each| each[index]);
        let is_resolved =
            tolerance >= (LEAST_TOLERANCE * at.coords.amax()).max(input::SMALLEST / EPS);
        input::point(at)
            .and(input::positive_tolerance(tolerance))
            .and(require(is_resolved, Error::ToleranceTooSmall))
            .map_err(|error| error.at(index))?;
        match vertices.last_mut() {
            Some(last) if is_repeat(last.at, at) => last.tolerance = last.tolerance.min(tolerance),
            _ => vertices.push(Vertex { at, tolerance, index: index as u32, starts_line: false }),
        }
    }
    let (last, end) = (vertices.len() - 1, points.len() - 1);
    if !options.closed {
        // The spline ends on the last point to the bit, even if that all but repeats another.
        let is_resolved = last > 0 || points[end] == points[0];
        require(is_resolved, Error::TooSmall).map_err(|error| error.at(end))?;
        vertices[last].at = points[end];
    } else if last > 0 && is_repeat(vertices[0].at, vertices[last].at) {
        vertices.pop();
    }
    Ok(vertices)
}
