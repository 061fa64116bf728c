//! The largest distance between a spline and a polyline, by branch and bound.
//!
//! Every point of the source gives a lower bound. A span of the source is done with when one arc
//! of the target lies within that bound of all of it, which a closed form decides. Other spans are
//! cut where the nearest arc changes, so that equal distances cost no more than unequal ones.

use super::Spline;
use super::stretch::Stretch;
use super::tree::Tree;
use crate::error::{require, with_room};
use crate::num::EPS;
use crate::{Arc, Error, Point, Result, input};

/// By how much a span may exceed the largest distance found, relative to the largest coordinate.
/// It is well above the rounding of a point and its distance, so that ties are never cut up.
const SLACK: f64 = 128.0 * EPS;
/// A span that keeps more than this share of the one it was cut from is halved next, which bounds
/// the depth of the search.
const LOPSIDED: f64 = 0.75;

impl Spline {
    /// The largest distance from a point of the spline to the polyline through `points`, and that
    /// from a point of the polyline to the spline. `closed` adds an edge back to the first point.
    ///
    /// Both are maxima over the whole curves, within 256 eps L, where L includes the largest
    /// coordinate of either. It takes from 2 to [`MAX_FIT_POINTS`](Self::MAX_FIT_POINTS) points,
    /// which may repeat. The time is near-linear unless the curves pass the same place many times.
    pub fn distance_to_polyline(&self, points: &[Point], closed: bool) -> Result<[f64; 2]> {
        require(points.len() <= Self::MAX_FIT_POINTS, Error::TooManyPoints)?;
        require(points.len() >= 2, Error::TooFewPoints)?;
        input::points(points)?;
        input::numbers([self.largest])?;
        let edges = edges(points, closed)?;
        let tree = Tree::new(&edges)?;
        let slack = SLACK * self.largest.max(tree.largest_coordinate()).max(input::SMALLEST);
        let towards = |arcs, tree| Search { arcs, tree, slack, largest: 0.0 };
        Ok([towards(&edges, &tree).run(&self.arcs)?, towards(&self.arcs, &self.tree).run(&edges)?])
    }
}

/// The segments between distinct points, or one arc of length zero.
fn edges(points: &[Point], closed: bool) -> Result<Vec<Arc>> {
    let (mut edges, mut start) = (with_room(points.len())?, points[0]);
    for &end in points.iter().chain(closed.then_some(&points[0])) {
        if (end - start).amax() >= input::SMALLEST {
            edges.push(Arc::create_segment(start, end)?);
            start = end;
        }
    }
    if edges.is_empty() {
        edges.push(Arc::at_rest(start)?);
    }
    Ok(edges)
}

/// A point of a stretch, and an arc of the target that is within the largest distance of it.
#[derive(Clone, Copy)]
struct Sample {
    x: f64,
    point: Point,
    arc: usize,
    distance: f64,
}

/// The target, and the largest distance from it so far.
struct Search<'a> {
    arcs: &'a [Arc],
    tree: &'a Tree,
    slack: f64,
    largest: f64,
}

impl Search<'_> {
    fn run(mut self, source: &[Arc]) -> Result<f64> {
        // A coarse pass comes first, or a steadily growing distance would set a record, and so
        // search the tree, at every point.
        let mut hint = 0;
        for arc in source.iter().rev().step_by(source.len().isqrt()) {
            hint = self.measure(arc.end(), hint).0;
        }
        for arc in source {
            Stretch::for_each(arc, |stretch| {
                let start = self.sample(stretch, -stretch.l, hint);
                let end = self.sample(stretch, stretch.l, start.arc);
                self.cover(stretch, start, end, false);
                hint = end.arc;
            })?;
        }
        Ok(self.largest)
    }

    /// Raises the largest distance to that of the span from `a` to `b`.
    fn cover(&mut self, stretch: &Stretch, a: Sample, b: Sample, halve: bool) {
        let width = b.x - a.x;
        // A distance changes no faster than the point moves.
        if width <= self.slack {
            return;
        }
        let between = a.arc.midpoint(b.arc);
        let mut peak = None;
        let others = [between, b.arc].into_iter().filter(|&arc| arc != a.arc);
        for arc in others.chain([a.arc]) {
            let is_near =
                |end: &Sample| end.arc == arc || self.is_near(self.distance(end.point, arc));
            if is_near(&a) && is_near(&b) {
                let is_far = |x| !self.is_near(self.distance(stretch.point_at(x), arc));
                let peaks = stretch.peaks(&self.arcs[arc]);
                match peaks.into_iter().find(|&x| a.x < x && x < b.x && is_far(x)) {
                    Some(x) => peak = Some((x, arc)),
                    None => return,
                }
            }
        }
        let is_inside = |&(x, _): &(f64, usize)| !halve && a.x < x && x < b.x;
        let joint = || (stretch.foot_of(self.arcs[between].end()), between);
        let (x, hint) = peak
            .filter(is_inside)
            .or_else(|| Some(joint()).filter(is_inside))
            .or_else(|| Some((self.tie(a, b), a.arc)).filter(is_inside))
            .unwrap_or((a.x.midpoint(b.x), a.arc));
        let cut = self.sample(stretch, x, hint);
        self.cover(stretch, a, cut, x - a.x > LOPSIDED * width);
        self.cover(stretch, cut, b, b.x - x > LOPSIDED * width);
    }

    /// The secant's estimate of the x at which the arcs of the two samples are equally near.
    fn tie(&self, a: Sample, b: Sample) -> f64 {
        let lead_a = self.distance(a.point, b.arc) - a.distance;
        let lead_b = self.distance(b.point, a.arc) - b.distance;
        a.x + (b.x - a.x) * (lead_a / (lead_a + lead_b))
    }

    fn sample(&mut self, stretch: &Stretch, x: f64, hint: usize) -> Sample {
        let point = stretch.point_at(x);
        let (arc, distance) = self.measure(point, hint);
        Sample { x, point, arc, distance }
    }

    /// An arc near `point`, and its distance. Only a possible record needs the very nearest.
    fn measure(&mut self, point: Point, hint: usize) -> (usize, f64) {
        let (arc, distance) = self.descend(point, hint);
        if distance <= self.largest + 0.5 * self.slack {
            return (arc, distance);
        }
        let arc = self.tree.nearest(point, |arc| self.distance(point, arc));
        let distance = self.distance(point, arc);
        self.largest = self.largest.max(distance);
        (arc, distance)
    }

    /// Goes along the target from `arc` while that leads nearer, in steps that double.
    fn descend(&self, point: Point, mut arc: usize) -> (usize, f64) {
        let (mut least, mut step) = (self.distance(point, arc), 1);
        // Two steps for each bit of an index cross any target. Stopping early only costs time.
        for _ in 0..2 * usize::BITS {
            let tried = [arc + step, arc.wrapping_sub(step)].into_iter();
            let nearer = tried
                .filter(|&other| other < self.arcs.len())
                .map(|other| (other, self.distance(point, other)))
                .find(|&(_, distance)| distance < least);
            match nearer {
                Some(found) => ((arc, least), step) = (found, 2 * step),
                None if step == 1 => break,
                None => step = step.div_ceil(4),
            }
        }
        (arc, least)
    }

    fn is_near(&self, distance: f64) -> bool {
        distance <= self.largest + self.slack
    }

    fn distance(&self, point: Point, arc: usize) -> f64 {
        // Rounding may have put the point just out of range.
        let point = point.map(|value| value.clamp(-input::LARGEST, input::LARGEST));
        self.arcs[arc].signed_distance(point).map_or(input::LARGEST, f64::abs)
    }
}
