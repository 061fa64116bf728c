//! The caller's points: checked, without repeats, and cut at the corners that are kept.

use super::FitOptions;
use super::gates::{Vertex, turn_cosine};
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
    let count = vertices.len();
    let cosine_at = |vertices: &[Vertex], i: usize| {
        turn_cosine(
            vertices[(i + count - 1) % count].at,
            vertices[i].at,
            vertices[(i + 1) % count].at,
        )
    };
    let is_corner = |vertices: &[Vertex], i: usize| cosine_at(vertices, i).max(-1.0) < least_cosine;
    let mut is_loop = options.closed && count > 1;
    if is_loop {
        if let Some(corner) = (0..count).find(|&i| is_corner(&vertices, i)) {
            vertices.rotate_left(corner);
            is_loop = false;
        } else if options.min_radius.is_some() {
            // The spline starts on a vertex, and a corner may be too sharp to pass through.
            let cosine = |i: usize| cosine_at(&vertices, i);
            let smoothest = (0..count).rev().max_by(|&i, &j| cosine(i).total_cmp(&cosine(j)));
            let start = smoothest.filter(|_| cosine(0) < super::gates::SHARP).unwrap_or(0);
            vertices.rotate_left(start);
        }
        vertices.push(vertices[0]);
    }
    let last = vertices.len() - 1;
    let stops = [0]
        .into_iter()
        .chain((1..last).filter(|&i| is_corner(&vertices, i)))
        .chain([last])
        .collect();
    Ok((vertices, Breaks { stops, is_loop }))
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
            _ => vertices.push(Vertex { at, tolerance, index: index as u32 }),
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
