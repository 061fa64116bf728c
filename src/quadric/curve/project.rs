//! Nearest points.

use super::Curve;
use super::segment::{Segment, is_settled};
use super::span::Span;
use super::table::{Place, Table};
use crate::error::require;
use crate::num::chebyshev::{ORDER, at_node};
use crate::num::{EPS, bracketed_root};
use crate::quadric::settle::FAR;
use crate::quadric::surface::Hom;
use crate::{Error, Point3, Result, Vector3, input};

impl Curve {
    /// The point of the curve nearest to `query`.
    pub fn project_point(&self, query: Point3) -> Result<Point3> {
        Ok(self.scene.frame.world(self.nearest(query)?.1))
    }

    /// The parameter of the point of the curve nearest to `query`.
    pub fn project_point_parameter(&self, query: Point3) -> Result<f64> {
        let (place, _) = self.nearest(query)?;
        Ok(self.table().parameter(place))
    }

    fn nearest(&self, query: Point3) -> Result<(Place, Hom)> {
        input::point3(query)?;
        let (query, table) = (self.scene.frame.local(query), self.table());
        // The squared distance less a constant, which a far query would otherwise drown it in.
        let remoteness = |p: Hom| p.spatial().dot(p - query.scaled(2.0));
        let feet = feet(table, table.spans(&self.scene), query, self.is_closed());
        let feet = feet.into_iter().map(|place| (place, table.point(place)));
        let nearest = feet.reduce(|a, b| if remoteness(b.1) < remoteness(a.1) { b } else { a });
        let (mut place, mut foot) = nearest.ok_or(Error::Undecided)?;
        let mut is_sound = table.segments[place.segment].is_sound;
        // Beyond its table a branch is followed along its last chord, if that stays on the surfaces.
        for end in (0..2).filter(|&end| self.piece.infinite[end]) {
            let (segment, tip) = (end * (table.segments.len() - 1), table.ends[end]);
            let outwards = tip - table.segments[segment].origin;
            // Where the parameter is too coarse to reach that far, the rest of the branch is unknown.
            let is_cut_short = tip.length() < FAR * self.scene.reach;
            let is_known = !is_cut_short || (foot - query).length() <= self.scene.tolerance;
            require(is_known, Error::Undecided)?;
            let steps = outwards.dot(query - tip) / outwards.dot(outwards);
            let (beyond, x) = (tip + outwards * steps, 2.0 * end as f64 - 1.0);
            let is_outside = steps.hi > 0.0 && outwards.dot(tip).hi > 0.0;
            if is_outside && remoteness(beyond) < remoteness(foot) {
                let is_on = self.scene.is_on_section(beyond, 1);
                if is_on || (place.segment, place.x) == (segment, x) {
                    (place, foot, is_sound) = (Place { segment, x }, beyond, is_on);
                }
            }
        }
        let is_on = self.scene.is_on_section(foot, 2) || is_settled(&self.scene, foot);
        require(is_sound && is_on, Error::Undecided)?;
        Ok((place, foot))
    }
}

/// The places at which the distance from `query` stops falling, on the spans that may be nearest.
fn feet(table: &Table, spans: &[Span], query: Hom, is_closed: bool) -> Vec<Place> {
    let target = |span: &Span| (query - table.segments[span.segment].origin).vector();
    let distance = |span: &Span, i: usize| (at_node(&span.offsets, i) - target(span)).norm();
    // No point of a span is nearer than this, by the triangle inequality at both of its ends.
    let bounds = |span: &Span| {
        let rounding = 8.0 * EPS * table.segments[span.segment].size;
        let (first, last) = (distance(span, 0), distance(span, ORDER - 1));
        (0.5 * ((first + last) * (1.0 - 8.0 * EPS) - span.length), first.min(last) + rounding)
    };
    let bounds: Vec<_> = spans.iter().map(bounds).collect();
    let nearest = bounds.iter().fold(f64::INFINITY, |least, bound| bound.1.min(least));
    let slope = |span: &Span, target: Vector3, i: usize| {
        (at_node(&span.offsets, i) - target).dot(&at_node(&span.velocities, i))
    };
    let (mut feet, last) = (Vec::new(), &spans[spans.len() - 1]);
    let mut falls = !is_closed || slope(last, target(last), ORDER - 1) <= 0.0;
    for (span, bound) in spans.iter().zip(bounds) {
        let segment = &table.segments[span.segment];
        if bound.0 > nearest + 8.0 * EPS * segment.size || bound.0.is_nan() {
            falls = true;
            continue;
        }
        let target = target(span);
        let slopes: [f64; ORDER] = std::array::from_fn(|i| slope(span, target, i));
        for (i, &slope) in slopes.iter().enumerate() {
            if falls && slope > 0.0 {
                let (before, x) = (i.saturating_sub(1), span.nodes[i]);
                let bracket = [(span.nodes[before], slopes[before]), (x, slope)];
                let x = if i == 0 { x } else { foot_within(segment, target, bracket) };
                feet.push(Place { segment: span.segment, x });
            }
            falls = slope <= 0.0;
        }
    }
    // From the centre of a circle the distance may never be seen to rise.
    if falls && !is_closed || feet.is_empty() {
        feet.push(Place { segment: last.segment, x: 1.0 });
    }
    feet
}

/// The foot of `target` between two values of x, given with the slopes of the distance there.
fn foot_within(segment: &Segment, target: Vector3, bracket: [(f64, f64); 2]) -> f64 {
    let [(from, fall), (to, rise)] = bracket;
    let velocity = segment.offset.derivative();
    let acceleration = velocity.derivative();
    let slope = |x: f64| {
        let (away, velocity) = (segment.offset.at(x) - target, velocity.at(x));
        (away.dot(&velocity), velocity.norm_squared() + away.dot(&acceleration.at(x)))
    };
    let start = from + (to - from) * (fall / (fall - rise));
    // Newton's next step would be the square of the last.
    bracketed_root(slope, [from, to], start, EPS.sqrt() * (to - from) / 16.0).max(from).min(to)
}
