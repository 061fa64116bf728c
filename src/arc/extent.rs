//! Where an arc lies: its box, its polyline, and its distance from another.

use super::frame::{Frame, Ray};
use super::intersect::Equation;
use super::project::Landing;
use super::{Arc, CONTRACT};
use crate::error::{require, with_room};
use crate::input::{self, MOST_POINTS};
use crate::num::{Dd, EPS, Xy, fused, max};
use crate::{Error, Point, Result};

/// A rectangle with sides parallel to the axes.
#[derive(Clone, Copy, Debug, PartialEq)]
#[repr(C)]
pub struct Box2 {
    /// The least coordinates.
    pub min: Point,
    /// The greatest coordinates.
    pub max: Point,
}

impl Box2 {
    /// The box around both.
    #[inline(always)]
    pub(crate) fn with(&self, other: &Self) -> Self {
        let least = |k: usize| if other.min[k] < self.min[k] { other.min[k] } else { self.min[k] };
        let most = |k: usize| if other.max[k] > self.max[k] { other.max[k] } else { self.max[k] };
        Self { min: Point::new(least(0), least(1)), max: Point::new(most(0), most(1)) }
    }

    #[inline(always)]
    pub(crate) fn meets(&self, other: &Self) -> bool {
        let overlaps = |k: usize| (self.min[k] <= other.max[k]) & (other.min[k] <= self.max[k]);
        overlaps(0) & overlaps(1)
    }

    pub(crate) fn around(first: Point, others: impl IntoIterator<Item = Point>) -> Self {
        let grown = |Self { min, max }, p: Point| Self { min: min.inf(&p), max: max.sup(&p) };
        others.into_iter().fold(Self { min: first, max: first }, grown)
    }
}

impl Arc {
    /// The smallest box that holds the arc.
    pub fn bounding_box(&self) -> Box2 {
        fused!(self.try_bounding_box()).unwrap_or_else(|| self.bounding_box_carefully())
    }

    /// The box in plain doubles, if that meets the contract.
    #[inline(always)]
    pub(crate) fn try_bounding_box(&self) -> Option<Box2> {
        let (Frame { origin, along, .. }, start, end) = (self.frame, self.start, self.end);
        let x = self.try_range([start.x, end.x], origin.x, Xy::new(along.x, along.y))?;
        let y = self.try_range([start.y, end.y], origin.y, Xy::new(along.y, -along.x))?;
        Some(Box2 { min: Point::new(x[0], y[0]), max: Point::new(x[1], y[1]) })
    }

    /// The least and the greatest of one coordinate, whose `axis` is given in local terms.
    ///
    /// The point of the circle with the normal g reaches (1 − w g_y) / κ along g. A doubtful
    /// point is within a few u of an end in angle, and so within u² of it in reach.
    #[inline(always)]
    fn try_range(&self, [a, b]: [f64; 2], origin: Dd, axis: Xy<f64>) -> Option<[f64; 2]> {
        let Frame { l, kappa, w, h, .. } = self.frame;
        let mut range = [-max(-a, -b), max(a, b)];
        // Up to a half circle, only the normal on the side of the midpoint can be on the arc.
        let near = 1.0f64.copysign(axis.y);
        for sense in [near, -near] {
            let g = axis * sense;
            if kappa.abs() * l * g.y > g.x.abs() * w || (w < 0.0 && self.is_closed()) {
                // The first form is wrong by at most 8.5 u of one term, 6.5 u of the other and 2 u
                // of the sum, which is less than l. That is below 6 u L.
                let reach = if w > 0.0 {
                    g.y.mul_add(h, g.x * g.x / g.y.mul_add(kappa, kappa))
                } else {
                    g.y.mul_add(-w, 1.0) / kappa
                };
                let extreme = reach.mul_add(sense, origin.lo) + origin.hi;
                // The second is wrong by 2 u of the radius and 5 u of itself; rounding takes u L.
                let error = (5.0 * reach * kappa).abs() + 2.0;
                if w <= 0.0 && error > 7.0 * kappa.abs() * max(extreme.abs(), self.size) {
                    return None;
                }
                range = [-max(-range[0], -extreme), max(range[1], extreme)];
            }
            if w > 0.0 {
                break;
            }
        }
        Some(range)
    }

    #[cold]
    fn bounding_box_carefully(&self) -> Box2 {
        let frame = self.precise();
        let normals =
            [(1.0, 0.0), (0.0, 1.0)].map(|(x, y)| frame.rotated(Xy::new(x.into(), y.into())));
        let rays = normals.map(|g| Ray { x: g.x / frame.kappa, g_y: g.y });
        let rays = rays.into_iter().flat_map(|ray| [ray, ray.opposite()]);
        let rays = rays.filter(|&ray| self.spans(&frame, ray));
        Box2::around(
            self.start,
            rays.filter_map(|ray| Some(frame.world(frame.meet(ray)?).point())).chain([self.end]),
        )
    }

    /// The fewest equally spaced points of the arc whose polyline stays within `tolerance` of it.
    ///
    /// The reversed arc gives the same points. A tolerance of zero is refused unless the arc is
    /// straight within 4 eps L.
    pub fn flatten(&self, tolerance: f64) -> Result<Vec<Point>> {
        let count = self.flatten_count(tolerance)?;
        let mut points = with_room(count)?;
        points.resize(count, self.start);
        self.sample(&mut points)?;
        Ok(points)
    }

    pub(crate) fn flatten_count(&self, tolerance: f64) -> Result<usize> {
        input::tolerance(tolerance)?;
        let (sagitta, scale) = (self.frame.h.abs(), self.scale_at(self.frame.origin));
        // A closed polyline needs three sides to enclose anything.
        let fewest = if self.is_closed() { 3.0 } else { 1.0 };
        if sagitta <= tolerance.max(CONTRACT * scale) {
            return Ok(fewest as usize + 1);
        }
        require(tolerance > 0.0, Error::ZeroTolerance)?;
        // Rounding the points takes its share, but no more than half.
        let allowed = (tolerance - EPS * (scale + sagitta)).max(0.5 * tolerance);
        // A chord over the angle α has the sagitta 2 r sin²(α/4).
        let step = 4.0 * libm::asin((0.5 * allowed * self.frame.kappa.abs()).sqrt().min(1.0));
        let sides = (self.sweep().abs() / step).ceil().max(fewest);
        require(sides < MOST_POINTS as f64, Error::TooManyPoints)?;
        Ok(sides as usize + 1)
    }

    /// The least distance between the two arcs; zero if they meet.
    pub fn distance_to_arc(&self, other: &Self) -> f64 {
        self.nearest_pair(other).0
    }

    /// A point of this arc and one of `other` that are at the least distance.
    pub fn closest_points(&self, other: &Self) -> [Point; 2] {
        self.nearest_pair(other).1
    }

    fn nearest_pair(&self, other: &Self) -> (f64, [Point; 2]) {
        if self.yields_to(other) {
            let (distance, [theirs, own]) = other.nearest_pair(self);
            return (distance, [own, theirs]);
        }
        let met = self.intersect(other, 0.0).unwrap_or_default();
        let overlap = met.overlaps().first().and_then(|overlap| self.point_at(overlap.u_a[0]).ok());
        let common = met.hits().first().map(|hit| hit.point).or(overlap);
        // The nearest pair is a common point, has an end in it, or lies on the line of the centres.
        let (a, b) = (self.precise(), other.precise());
        let (ray, _) = Equation::new(&a, &b, a.origin - b.origin).near_touch(&a, &b);
        let inner = [ray, ray.opposite()].into_iter().filter_map(|ray| Some(a.world(a.meet(ray)?)));
        let ends = [self.start, self.end].into_iter().chain(common).map(Xy::from);
        let pair = |own: Landing, theirs: Landing| {
            let distance = (a.world(own.local) - b.world(theirs.local)).norm().hi;
            (distance, [own.point(&a), theirs.point(&b)])
        };
        let from_own = inner.chain(ends).map(|p| {
            let own = self.land(&a, p);
            let theirs = other.land(&b, a.world(own.local));
            pair(own, theirs)
        });
        let from_other = [other.start, other.end].map(|p| {
            let theirs = other.land(&b, p.into());
            pair(self.land(&a, b.world(theirs.local)), theirs)
        });
        let (distance, [p, q]) = from_own
            .chain(from_other)
            .fold(from_other[0], |best, next| if next.0 < best.0 { next } else { best });
        // Intersection may close a gap a little wider than the contract lets a distance be off.
        let reach = CONTRACT * self.scale_at::<f64>(p.into()).max(other.size);
        match common {
            Some(common) if distance <= reach || p == q => (0.0, [common; 2]),
            _ => (distance, [p, q]),
        }
    }
}
