//! A branch as a B-spline: cubic Hermite pieces in the arc length, which join with a common velocity.

use super::measure::place_at;
use super::span::{Span, total_length};
use super::table::Table;
use super::{Curve, CurveKind};
use crate::error::require;
use crate::num::Dd;
use crate::quadric::surface::Hom;
use crate::{Error, Point3, Result, Vector3, input};

/// A piece is compared with the curve at this many equal steps, and wherever a span begins.
const CHECKS: u32 = 8;
/// The share of the deviation that may show at those places. The rest is for what lies between.
const CHECKED_SHARE: f64 = 0.75;
/// The least deviation, in roundings of the coordinates and of the length. The curve's points, the
/// control points and the knots each take a few.
const LEAST_ROUNDINGS: f64 = 32.0;
/// A piece is cut into at most this many at once, so that each can follow its own curvature.
const MOST_PARTS: f64 = 4.0;

/// A B-spline curve of space without weights. It starts and ends at a control point.
#[derive(Clone, Debug, PartialEq)]
pub struct BSpline3 {
    /// 1 for a line, and otherwise 3.
    pub degree: usize,
    /// From 0 to 1, each as often as it counts: `degree + 1` more than there are control points.
    pub knots: Vec<f64>,
    /// The control points.
    pub points: Vec<Point3>,
}

/// A point of the curve, with the share of the length that lies before it and the velocity for that.
#[derive(Clone, Copy)]
struct Joint {
    knot: f64,
    point: Hom,
    velocity: Vector3,
}

/// A bounded curve, with the share of its length as parameter.
struct ByLength<'a> {
    table: &'a Table,
    spans: &'a [Span],
    length: Dd,
}

impl ByLength<'_> {
    fn point(&self, knot: f64) -> Hom {
        match knot {
            0.0 | 1.0 => self.table.ends[knot as usize],
            _ => self.table.point(place_at(self.spans, self.length * knot)),
        }
    }

    fn joint(&self, knot: f64) -> Joint {
        let place = place_at(self.spans, self.length * knot);
        let velocity = self.table.segments[place.segment].offset.derivative().at(place.x);
        let velocity = velocity.try_normalize(0.0).unwrap_or_default() * self.length.hi;
        Joint { knot, point: self.point(knot), velocity }
    }

    /// The largest distance between the curve and the cubic from one joint to another, at equal
    /// parameters. It bounds the distance of either from the other.
    fn deviation(&self, from: &Joint, to: &Joint) -> f64 {
        let (width, chord) = (to.knot - from.knot, (to.point - from.point).vector());
        let [first, last] = [from, to].map(|joint| {
            self.spans.partition_point(|span| span.station < self.length * joint.knot)
        });
        let turns = self.spans[first..last].iter().map(|span| (span.station / self.length).hi);
        let even = (1..CHECKS).map(|i| from.knot + width * f64::from(i) / f64::from(CHECKS));
        let miss = |knot: f64| {
            let (a, b) = ((knot - from.knot) / width, (to.knot - knot) / width);
            let swing = (from.velocity * b - to.velocity * a) * (width * a * b);
            let cubic = chord * (a * a * (1.0 + 2.0 * b)) + swing;
            ((self.point(knot) - from.point).vector() - cubic).norm()
        };
        even.chain(turns).map(miss).fold(0.0, f64::max)
    }

    /// Joints from the start to the end, between which the cubics deviate by at most `allowed`.
    fn joints(&self, allowed: f64) -> Vec<Joint> {
        let (mut joints, mut ahead) = (vec![self.joint(0.0)], vec![self.joint(1.0)]);
        while let (Some(&from), Some(&to)) = (joints.last(), ahead.last()) {
            // A piece that is shorter than the deviation is always near enough, which ends the loop.
            let width = to.knot - from.knot;
            let is_long = width * self.length.hi > allowed;
            let excess = if is_long { self.deviation(&from, &to) / allowed } else { 0.0 };
            if excess <= 1.0 {
                joints.extend(ahead.pop());
                continue;
            }
            // The deviation falls with the fourth power of the width.
            let parts = libm::ceil(excess.sqrt().sqrt()).clamp(2.0, MOST_PARTS);
            let knots = (1..parts as u32).map(|i| to.knot - width * f64::from(i) / parts);
            ahead.extend(knots.map(|knot| self.joint(knot)));
        }
        joints
    }
}

impl Curve {
    /// A bounded curve as a B-spline that stays within `max_deviation` of it, and has its ends.
    ///
    /// A line has degree 1. Any other curve is a cubic with double inner knots, so that its velocity
    /// is continuous. The spline's parameter is the share of the curve's length, to the same
    /// deviation. A deviation that rounding would exceed is refused as too small.
    pub fn to_bspline(&self, max_deviation: f64) -> Result<BSpline3> {
        input::positive_tolerance(max_deviation)?;
        let (table, frame) = (self.whole_table()?, &self.scene.frame);
        let [start, end] = table.ends.map(|p| frame.world(p));
        if self.locus.kind == CurveKind::Line {
            let knots = vec![0.0, 0.0, 1.0, 1.0];
            return Ok(BSpline3 { degree: 1, knots, points: vec![start, end] });
        }
        let spans = table.spans(&self.scene);
        let curve = ByLength { table, spans, length: total_length(spans) };
        let wanted = max_deviation * frame.scale;
        let rounding = self.rounding().max(f64::EPSILON * curve.length.hi);
        require(wanted >= LEAST_ROUNDINGS * rounding, Error::ToleranceTooSmall)?;

        let (mut knots, mut points) = (vec![0.0; 4], vec![start]);
        for pair in curve.joints(CHECKED_SHARE * wanted - 4.0 * rounding).windows(2) {
            let third = (pair[1].knot - pair[0].knot) / 3.0;
            for (joint, step) in pair.iter().zip([third, -third]) {
                points.push(frame.world(joint.point + Hom::direction(joint.velocity * step)));
            }
            knots.extend([pair[1].knot; 2]);
        }
        knots.extend([1.0; 2]);
        points.push(end);
        Ok(BSpline3 { degree: 3, knots, points })
    }
}
