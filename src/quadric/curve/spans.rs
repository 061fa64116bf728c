//! Cutting a curve into spans that hold no surprises.

use super::Curve;
use super::wild::{Noise, Wild};
use crate::Vector3;
use crate::num::{Dd, Real};
use crate::quadric::settle::scene::LEAST_TOLERANCE;
use crate::quadric::surface::space::Hom;
use crate::quadric::witness;
use std::collections::BinaryHeap;

/// How far the velocity at either end may differ from the chord's, relative to the chord. It
/// bounds the turn of a span at 28°.
const EVENNESS: f64 = 0.25;
/// How far the midpoint may lie from the cubic through the ends, relative to the chord.
const CUBIC_FIT: f64 = 1.0 / 256.0;
/// The narrowest feature is the square of the least tolerance, 2^-92, and is followed to the
/// horizon, which takes 46 more.
const MOST_HALVINGS: i32 = 140;
/// A quartic's features make fewer than 64 spans of one width wild. Rounding noise, which no
/// halving tames, makes more; then the largest are followed.
const MOST_SPLITS: i32 = 64 * MOST_HALVINGS;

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

    /// About how far the curve runs.
    fn size(&self) -> f64 {
        self.chord.norm() + self.misfit.norm()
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

    /// The inner parameter of an end, or of a point as good as infinitely far towards it from the
    /// last of the `stops` that is not.
    fn visible_end(&self, end: usize, stops: &[Dd]) -> Dd {
        let last = Dd::from(end as f64);
        if !self.piece.infinite[end] {
            return last;
        }
        let far = self.scene.reach / LEAST_TOLERANCE;
        let visible = stops.iter().filter(|&&u| self.local(u).length() < far);
        let offsets = visible.map(|&u| u - last).chain([-last + 0.5]);
        let start = offsets.min_by(|a, b| a.abs().total_cmp(&b.abs())).unwrap_or_default();
        let inset = |halvings: i32| start.scaled(libm::ldexp(1.0, -halvings)) + last;
        let far = far.max(self.local(0.5.into()).length() / LEAST_TOLERANCE);
        // The end is known only to rounding, so the distance stops growing at some point.
        // On the way the curve may come back in, so only the last growth counts.
        let (mut best, mut before) = (inset(1), 0.0);
        for u in (1..MOST_HALVINGS - 8).step_by(2).map(inset) {
            let distance = self.local(u).length();
            if distance > 1.5 * before && distance.is_finite() {
                best = u;
            }
            if distance >= far {
                break;
            }
            before = distance;
        }
        best
    }

    /// Inner parameters from the first point to the last, among them all near which the curve may
    /// hold a surprise. An end at infinity is replaced by a point near the horizon.
    fn stops(&self) -> Vec<Dd> {
        let mut places = self.shape.knots();
        if self.scene.has_coefficients() && !self.shape.is_plainly_bounded() {
            // A whole branch may lie in less of the parameter than halving would hit.
            places.extend(self.shape.cuts(witness::planes(&self.scene)));
        }
        let width = self.piece.to - self.piece.from;
        let inner =
            places.into_iter().flat_map(|s| [s, s + 2.0]).map(|s| (s - self.piece.from) / width);
        let mut stops: Vec<Dd> = inner.filter(|&u| Dd::ZERO < u && u < Dd::ONE).collect();
        let [first, last] = [0, 1].map(|end| self.visible_end(end, &stops));
        stops.retain(|&u| first < u && u < last);
        stops.extend([first, last]);
        stops.sort_unstable_by(Dd::total_cmp);
        stops.dedup();
        stops
    }

    /// Nodes at the stops and between them, so that the curve is close to a cubic at even speed from
    /// each to the next. Also where rounding has prevented that.
    pub(super) fn find_tame_nodes(&self) -> (Vec<Node>, Noise) {
        let mut nodes: Vec<Node> = self.stops().into_iter().map(|u| self.node(u)).collect();
        let mut open: BinaryHeap<Wild> =
            nodes.windows(2).filter_map(|pair| self.wild(pair[0], pair[1])).collect();
        let mut given_up = Vec::new();
        for _ in 0..MOST_SPLITS {
            let Some(wild) = open.pop() else { break };
            let [from, middle, to] = wild.nodes;
            let is_resolved = from.u < middle.u && middle.u < to.u;
            if is_resolved && (to.u - from.u).hi > libm::ldexp(1.0, -MOST_HALVINGS) {
                nodes.push(middle);
                open.extend(self.wild(from, middle).into_iter().chain(self.wild(middle, to)));
            } else {
                given_up.push(wild);
            }
        }
        nodes.sort_unstable_by(|a, b| a.u.total_cmp(&b.u));
        // An end that was nudged onto its fence leaves a step, which hides nothing.
        let is_inner = |wild: &Wild| Dd::ZERO < wild.nodes[0].u && wild.nodes[2].u < Dd::ONE;
        (nodes, Noise::of(given_up.into_iter().chain(open).filter(is_inner)))
    }

    fn wild(&self, from: Node, to: Node) -> Option<Wild> {
        let middle = self.node((from.u + to.u).scaled(0.5));
        let span = Span::new(&from, middle.point, &to);
        (!span.is_tame(self.scene.tolerance))
            .then(|| Wild::new([from, middle, to], span.size(), self.scene.reach))
    }
}
