//! Parts of segments on which the speed is a polynomial too.
//!
//! The speed is the root of a polynomial, and is far from smooth where the curve turns sharply. So
//! spans crowd at tips and cusps, and on each of them the tangent turns gently.

use super::segment::Segment;
use crate::num::chebyshev::{NODES, ORDER, Polynomial, Values, at_node};
use crate::num::{Dd, EPS, bracketed_root, fused, max};
use crate::quadric::settle::Scene;
use std::array::from_fn;

/// The most by which the speed may vary on a span. It tells a cusp at an end, which leaves it smooth.
const UNEVENNESS: f64 = 8.0;
/// At a cusp the length falls with the square of the width, and so is rounding after 26 halvings.
const MOST_HALVINGS: u32 = 30;

#[derive(Clone, Debug)]
pub struct Span {
    pub segment: usize,
    /// The segment's x at the nodes, and its offsets and velocities there.
    pub nodes: Values,
    pub offsets: [Values; 3],
    pub velocities: [Values; 3],
    /// The length of the curve before the span, and of the span.
    pub station: Dd,
    pub length: f64,
    /// The speed, and its mean from the middle, for a parameter that runs from -1 to 1 on the span.
    speed: Polynomial,
    mean: Polynomial,
}

impl Span {
    /// The segment's x at this `distance` along the span.
    pub fn x_at(&self, distance: f64) -> f64 {
        let beyond_middle = distance - self.mean.at(-1.0);
        let miss = |y: f64| (y * self.mean.at(y) - beyond_middle, self.speed.at(y));
        let start = 2.0 * (distance / self.length.max(f64::MIN_POSITIVE)).clamp(0.0, 1.0) - 1.0;
        // Newton's next step would be the square of the last.
        let y = bracketed_root(miss, [-1.0, 1.0], start, EPS.sqrt() / 4.0);
        within([self.nodes[0], self.nodes[ORDER - 1]], y.clamp(-1.0, 1.0))
    }
}

/// The place between two others at `y`, which runs from -1 to 1.
#[inline(always)]
pub fn within([from, to]: [f64; 2], y: f64) -> f64 {
    0.5 * (from + to) + 0.5 * (to - from) * y
}

/// The spans of all segments, in order.
pub fn spans(segments: &[Segment], scene: &Scene) -> Vec<Span> {
    let (mut spans, mut station) = (Vec::with_capacity(2 * segments.len()), Dd::ZERO);
    let mut open = Vec::new();
    for (segment, curve) in segments.iter().enumerate() {
        let (velocity, rounding) = (curve.offset.derivative(), EPS * curve.scale(scene));
        let noise = 2.0 * EPS * velocity.terms();
        open.push(([-1.0, 1.0], if curve.is_sound { MOST_HALVINGS } else { 0 }));
        while let Some(([from, to], halvings)) = open.pop() {
            let nodes = NODES.map(|y| within([from, to], y));
            let velocities = fused!(velocity.at_each(&nodes));
            let speeds = from_fn(|i| 0.5 * (to - from) * at_node(&velocities, i).norm());
            let (speed, error) = fused!(Polynomial::through(&speeds));
            let (least, most) =
                speeds.iter().fold((f64::MAX, 0.0), |(a, b), &speed| (speed.min(a), max(speed, b)));
            let is_rough = error > noise || most > UNEVENNESS * least;
            if is_rough && most > rounding && halvings > 0 {
                let middle = 0.5 * (from + to);
                open.extend([([middle, to], halvings - 1), ([from, middle], halvings - 1)]);
                continue;
            }
            let (offsets, mean) = (fused!(curve.offset.at_each(&nodes)), speed.mean());
            let length = mean.at(-1.0) + mean.at(1.0);
            spans.push(Span { segment, nodes, offsets, velocities, station, length, speed, mean });
            station = station + length;
        }
    }
    spans
}

/// The length of all `spans`.
pub fn total_length(spans: &[Span]) -> Dd {
    spans.last().map_or(Dd::ZERO, |last| last.station + last.length)
}
