//! Cutting a curve into spans that hold no surprises.

use super::Curve;
use crate::Vector3;
use crate::num::Dd;
use crate::quadric::space::Hom;

/// How far the velocity at either end may differ from the chord's, relative to the chord. It
/// bounds the turn of a span at 28°.
const EVENNESS: f64 = 0.25;
/// How far the midpoint may lie from the cubic through the ends, relative to the chord.
const CUBIC_FIT: f64 = 1.0 / 256.0;
/// A double-double parameter has no more bits to halve.
const MOST_HALVINGS: u32 = 100;
/// How many times its own size a curve is followed towards infinity. A double-double has ten
/// digits left there.
const FAR: f64 = (1u128 << 70) as f64;
/// A quartic has a few dozen features, each resolved in a few spans for each halving.
const MOST_SPANS: usize = 20_000;

#[derive(Clone, Copy)]
pub struct Node {
    pub u: Dd,
    pub point: Hom,
    pub velocity: Vector3,
}

/// A stretch of the curve, relative to its first point.
pub struct Span {
    pub chord: Vector3,
    /// The velocities at both ends, for a parameter that runs from 0 to 1.
    pub velocities: [Vector3; 2],
    /// From the midpoint of the cubic with those ends and velocities to the true midpoint.
    pub misfit: Vector3,
}

impl Span {
    pub fn new(from: &Node, middle: Hom, to: &Node) -> Self {
        let (chord, width) = ((to.point - from.point).vector(), (to.u - from.u).hi);
        let velocities = [from.velocity * width, to.velocity * width];
        let cubic = chord * 0.5 + (velocities[0] - velocities[1]) * 0.125;
        Self { chord, velocities, misfit: (middle - from.point).vector() - cubic }
    }

    fn is_tame(&self, tolerance: f64) -> bool {
        let size = self.chord.norm();
        let uneven = self.velocities.iter().map(|v| (v - self.chord).norm()).fold(0.0, f64::max);
        let is_wild = uneven > EVENNESS * size || self.misfit.norm() > CUBIC_FIT * size;
        // A cusp is never tame, so there it ends far below the tolerance.
        !is_wild || size + uneven + self.misfit.norm() <= CUBIC_FIT * tolerance
    }
}

impl Curve {
    pub(super) fn node(&self, u: Dd) -> Node {
        let [point, velocity] = self.jet(u);
        Node { u, point, velocity: velocity.vector() }
    }

    /// The inner parameter of an end, or of a point as good as infinitely far towards it.
    fn visible_end(&self, end: usize) -> Dd {
        let inset =
            |halvings: u32| Dd::from((0.5 - end as f64) / (1u128 << halvings) as f64) + end as f64;
        if !self.piece.infinite[end] {
            return Dd::from(end as f64);
        }
        let far = self.local(0.5.into()).length().max(1.0) * FAR;
        let mut insets = (1..MOST_HALVINGS).step_by(2).map(inset);
        insets.find(|&u| self.local(u).length() >= far).unwrap_or(inset(MOST_HALVINGS - 8))
    }

    /// Nodes from the first point to the last, between which the curve is close to a cubic at even
    /// speed. An end at infinity is replaced by a point near the horizon.
    pub(super) fn find_tame_nodes(&self) -> Vec<Node> {
        let [first, last] = [0, 1].map(|end| self.visible_end(end));
        let width = self.piece.to - self.piece.from;
        let knots = self
            .shape
            .knots()
            .into_iter()
            .flat_map(|s| [s, s + 2.0])
            .map(|s| (s - self.piece.from) / width);
        let mut stops: Vec<Dd> = knots.filter(|&u| first < u && u < last).chain([last]).collect();
        stops.sort_unstable_by(|a, b| b.total_cmp(a));
        stops.dedup();

        let mut ahead: Vec<(Node, u32)> = stops.into_iter().map(|u| (self.node(u), 0)).collect();
        let mut nodes = vec![self.node(first)];
        while let Some((to, halvings)) = ahead.pop() {
            let from = nodes[nodes.len() - 1];
            let middle = self.node((from.u + to.u).scaled(0.5));
            let is_unresolved = ((to.u - from.u) * width).hi <= crate::quadric::NOISE / 1024.0;
            let exhausted = is_unresolved || halvings == MOST_HALVINGS || nodes.len() >= MOST_SPANS;
            if exhausted || Span::new(&from, middle.point, &to).is_tame(self.tolerance) {
                nodes.push(to);
            } else {
                ahead.extend([(to, halvings + 1), (middle, halvings + 1)]);
            }
        }
        nodes
    }
}
