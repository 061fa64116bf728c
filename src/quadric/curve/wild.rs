//! Spans that halving has not tamed yet, and those that rounding keeps it from taming.

use super::spans::Node;
use crate::Vector3;
use std::cmp::Ordering;

/// Noise of this share has taken half of a double's digits.
pub const GROSS_NOISE: f64 = 1.0 / (1u64 << 26) as f64;

/// A span that is not tame. The one of more weight is the greater.
pub struct Wild {
    /// Its ends, with its middle between them.
    pub nodes: [Node; 3],
    /// About how far the curve runs.
    size: f64,
    reach: f64,
    /// Its size in reaches, after all beyond the reach is inverted in that sphere.
    weight: f64,
}

impl Wild {
    pub fn new(nodes: [Node; 3], size: f64, reach: f64) -> Self {
        let [a, _, b] = nodes.map(|node| node.point.length().max(reach));
        Self { nodes, size, reach, weight: size * reach / (a * b) }
    }

    /// Where the curve is if the span is left as it is, unless that hardly matters.
    fn blur(&self) -> Option<Blur> {
        let [from, _, to] = self.nodes.map(|node| node.point.vector());
        let nearness = 1.0 / from.norm().min(to.norm()) + 2.0 * self.weight / self.reach;
        let blur = Blur { center: from, radius: 2.0 * self.size, clearance: 1.0 / nearness };
        (self.weight > GROSS_NOISE).then_some(blur)
    }
}

impl Ord for Wild {
    fn cmp(&self, other: &Self) -> Ordering {
        self.weight.total_cmp(&other.weight)
    }
}

impl PartialOrd for Wild {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Wild {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for Wild {}

/// What the spans that stay wild leave unknown about a curve.
#[derive(Clone, Debug, Default)]
pub struct Noise {
    /// About how far the curve runs in all of them, and in the largest.
    pub length: f64,
    pub largest: f64,
    blurs: Vec<Blur>,
}

impl Noise {
    pub fn of(spans: impl Iterator<Item = Wild>) -> Self {
        spans.fold(Self::default(), |mut noise, span| {
            noise.length += span.size;
            noise.largest = noise.largest.max(span.size);
            noise.blurs.extend(span.blur());
            noise
        })
    }

    /// Whether it hides nothing within `distance` of `p`.
    pub fn spares(&self, p: Vector3, distance: f64) -> bool {
        self.blurs.iter().all(|blur| blur.distance(p) >= distance)
    }
}

/// A region in which rounding hides how the curve runs.
#[derive(Clone, Debug)]
struct Blur {
    center: Vector3,
    radius: f64,
    /// Its least distance from the origin. Far out, this says more than the radius.
    clearance: f64,
}

impl Blur {
    /// At most the distance of `p` from it.
    fn distance(&self, p: Vector3) -> f64 {
        ((p - self.center).norm() - self.radius).max(self.clearance - p.norm())
    }
}
