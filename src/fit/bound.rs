//! A lower bound on the number of arcs of any fit.
//!
//! For four points a, b, c, d in order, let φ = θ(ac) − θ(ab) + θ(bd) − θ(cd), where θ is the
//! direction of a chord. It is the argument of their cross ratio: zero on a circle or line, and of
//! one sign on a curve whose curvature only rises, unless that curve winds. So where φ keeps its
//! sign however the points move within the tolerance, the curvature must jump between a and d, in
//! a known sense. Runs of points that force the same sense and do not overlap need a joint each,
//! and no joint serves both senses.

use crate::error::{require, with_room};
use crate::num::{EPS, Xy};
use crate::{Error, ErrorAt, Point, Result, Spline, Vector, input, rounding};
use std::f64::consts::{FRAC_PI_2, PI};

/// The least length of a chord, in tolerances. A shorter one says little about the direction of
/// the curve. Leaving points out can only lower the bound.
const SHORTEST: f64 = 4.0;
/// The end of a run is tried at steps of one part in this many of its length, which keeps the time
/// linear.
const END_STEPS: usize = 32;
/// The other three points are tried at steps of one part in this many of their distance from the end.
const INNER_STEPS: usize = 8;
/// The rounding of φ: four angles of up to π, each from a few operations.
const ANGLE_ERROR: f64 = 64.0 * EPS;

impl Spline {
    /// A number of arcs below which no spline passes within `tolerance` of the points, in order.
    ///
    /// It holds for splines that are tangent-continuous and make no loop or detour between one
    /// point and the next, as those of [`fit`](Self::fit) without a `corner_angle`. The fewest arcs
    /// that are possible may be more. It takes from 2 to [`MAX_FIT_POINTS`](Self::MAX_FIT_POINTS)
    /// points, and time in proportion.
    pub fn least_arc_count(
        points: &[Point],
        tolerance: f64,
        closed: bool,
    ) -> std::result::Result<usize, ErrorAt> {
        require(points.len() <= Self::MAX_FIT_POINTS, Error::TooManyPoints)?;
        require(points.len() >= 2, Error::TooFewPoints)?;
        input::positive_tolerance(tolerance)?;
        let mut largest = 0.0f64;
        for (index, &point) in points.iter().enumerate() {
            input::point(point).map_err(|error| error.at(index))?;
            largest = largest.max(point.coords.amax());
        }
        let tolerance = (tolerance + rounding::POSITION * largest).max(input::SMALLEST);
        let (row, lap) = Row::new(points, tolerance, closed)?;
        let joints = [1.0, -1.0].map(|sense| {
            // Cutting a loop where a run ends loses no run.
            let first = if closed { row.end_of_run(0, lap, sense).unwrap_or(lap / 2) } else { 0 };
            let next = |&start: &usize| row.end_of_run(start, first + lap, sense);
            std::iter::successors(next(&first), next).count()
        });
        Ok((joints[0] + joints[1] + usize::from(!closed)).max(1))
    }
}

/// The points that are far enough apart; those of a loop twice over.
struct Row {
    points: Vec<Point>,
    /// The direction of the edge that leaves each point, without jumps of a full turn.
    headings: Vec<f64>,
    tolerance: f64,
}

impl Row {
    /// The row, and the number of edges in one pass along it.
    fn new(given: &[Point], tolerance: f64, closed: bool) -> Result<(Self, usize)> {
        let is_near = |a: Point, b: Point| (a - b).norm() < SHORTEST * tolerance;
        let mut points = with_room(if closed { 2 * given.len() + 1 } else { given.len() })?;
        points.extend_from_slice(given);
        points.dedup_by(|later, kept| is_near(*later, *kept));
        let mut lap = points.len() - 1;
        if closed {
            lap = 1 + points.iter().rposition(|&p| !is_near(p, given[0])).unwrap_or(0);
            points.truncate(lap);
            points.extend_from_within(..);
            points.push(given[0]);
        }
        let mut headings = with_room(points.len())?;
        let (mut heading, mut before) = (0.0, Vector::x());
        for pair in points.windows(2) {
            let edge = pair[1] - pair[0];
            heading += angle_between(before, edge);
            headings.push(heading);
            before = edge;
        }
        Ok((Self { points, headings, tolerance }, lap))
    }

    /// An early point, up to `last`, by which the curvature must have jumped in this `sense`.
    fn end_of_run(&self, start: usize, last: usize, sense: f64) -> Option<usize> {
        let (mut end, mut step) = (start + 2, 1);
        while end < last {
            let skipped = end + 1..last.min(end + step);
            end = skipped.end;
            let reach = self.reach(start, end);
            if self.forces_jump(end, reach, sense) {
                // An earlier end leaves more points to the next run.
                let forces = |&end: &usize| self.forces_jump(end, self.reach(start, end), sense);
                return skipped.step_by(step.div_ceil(END_STEPS)).find(forces).or(Some(end));
            }
            step = 1 + reach / END_STEPS;
        }
        None
    }

    /// How many edges lead up to `end`, from `start` on, whose directions span less than a half
    /// turn. A curve along them does not wind.
    fn reach(&self, start: usize, end: usize) -> usize {
        let (mut least, mut most) = (f64::INFINITY, f64::NEG_INFINITY);
        let fits = |&&heading: &&f64| {
            (least, most) = (least.min(heading), most.max(heading));
            most - least < PI
        };
        self.headings[start..end].iter().rev().take_while(fits).count()
    }

    /// Whether the point `end` and three of the `reach` before it give φ the sign of `sense`.
    fn forces_jump(&self, end: usize, reach: usize, sense: f64) -> bool {
        let farther =
            |&back: &usize| (back < reach).then(|| reach.min(back + 1 + back / INNER_STEPS));
        let picked: Vec<Point> =
            std::iter::successors(Some(0), farther).map(|back| self.points[end - back]).collect();
        let count = picked.len();
        if count < 4 {
            return false;
        }
        // The picked points run backwards: d is the first, and `chords[i][j]` leads from i to j.
        let reference = picked[0] - picked[1];
        let chords_from = |i: usize| -> Vec<Chord> {
            (0..i).map(|j| Chord::new(picked[j] - picked[i], reference, self.tolerance)).collect()
        };
        let chords: Vec<_> = (0..count).map(chords_from).collect();
        (3..count).any(|a| {
            (2..a).any(|b| {
                let (ab, bd) = (&chords[a][b], &chords[b][0]);
                (1..b).any(|c| keeps_sign([ab, &chords[a][c], bd, &chords[c][0]], sense))
            })
        })
    }
}

/// The direction of a chord, and how it changes when the ends move within the tolerance.
struct Chord {
    angle: f64,
    /// The gradient of the angle with respect to one end, times the tolerance, turned by 90°.
    gradient: Xy<f64>,
    /// The most that the gradient leaves out.
    remainder: f64,
}

impl Chord {
    fn new(chord: Vector, reference: Vector, tolerance: f64) -> Self {
        let length = chord.norm();
        // |log(1 + z) − z| ≤ |z|² / (2 (1 − |z|)), where z is the relative change of the chord.
        let z = 2.0 * tolerance / length;
        Self {
            angle: angle_between(reference, chord),
            gradient: Xy::new(chord.x, chord.y) * (0.5 * z / length),
            remainder: if z < 1.0 { 0.5 * z * z / (1.0 - z) } else { f64::INFINITY },
        }
    }
}

/// Whether φ has the sign of `sense` wherever the points lie within the tolerance.
fn keeps_sign([ab, ac, bd, cd]: [&Chord; 4], sense: f64) -> bool {
    let phi = sense * (ac.angle - ab.angle + bd.angle - cd.angle);
    let margin = phi - (ab.remainder + ac.remainder + bd.remainder + cd.remainder + ANGLE_ERROR);
    let [ab, ac, bd, cd] = [ab, ac, bd, cd].map(|chord| chord.gradient);
    // The point b usually has the largest share, and so settles most cases alone.
    let at_b = (ab + bd).norm();
    // A large φ comes from a reversal, which the curve may take to either side.
    margin > at_b
        && phi < FRAC_PI_2
        && margin > (ab - ac).norm() + at_b + (ac + cd).norm() + (bd - cd).norm()
}

fn angle_between(from: Vector, to: Vector) -> f64 {
    libm::atan2(from.perp(&to), from.dot(&to))
}
