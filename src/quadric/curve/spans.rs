//! Cutting a curve into spans that hold no surprises.

use super::Curve;
use crate::Vector3;
use crate::num::Dd;
use crate::quadric::scene::LEAST_TOLERANCE;
use crate::quadric::space::Hom;

/// How far the velocity at either end may differ from the chord's, relative to the chord. It
/// bounds the turn of a span at 28°.
const EVENNESS: f64 = 0.25;
/// How far the midpoint may lie from the cubic through the ends, relative to the chord.
const CUBIC_FIT: f64 = 1.0 / 256.0;
/// The narrowest feature is the square of the least tolerance, 2^-92, and is followed to the
/// horizon, which takes 46 more.
const MOST_HALVINGS: i32 = 140;
/// A quartic's features make fewer spans of one width than this wild. Rounding noise, which no
/// halving tames, makes more; then the largest are followed.
const MOST_FEATURES: usize = 64;
/// Noise of this share of the distance from the origin has taken half of a double's digits.
const GROSS_NOISE: f64 = 1.0 / (1u64 << 26) as f64;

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

    /// The inner parameter of an end, or of a point as good as infinitely far towards it.
    fn visible_end(&self, end: usize) -> Dd {
        let inset = |halvings: i32| Dd::from(libm::ldexp(0.5 - end as f64, -halvings)) + end as f64;
        if !self.piece.infinite[end] {
            return Dd::from(end as f64);
        }
        let far = self.local(0.5.into()).length().max(self.scene.reach) / LEAST_TOLERANCE;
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

    /// Nodes from the first point to the last, between which the curve is close to a cubic at even
    /// speed. An end at infinity is replaced by a point near the horizon. Also whether gross
    /// noise kept some spans wild.
    pub(super) fn find_tame_nodes(&self) -> (Vec<Node>, bool) {
        let [first, last] = [0, 1].map(|end| self.visible_end(end));
        let width = self.piece.to - self.piece.from;
        let knots = self
            .shape
            .knots()
            .into_iter()
            .flat_map(|s| [s, s + 2.0])
            .map(|s| (s - self.piece.from) / width);
        let mut stops: Vec<Dd> =
            knots.filter(|&u| first < u && u < last).chain([first, last]).collect();
        stops.sort_unstable_by(Dd::total_cmp);
        stops.dedup();

        let mut nodes: Vec<Node> = stops.into_iter().map(|u| self.node(u)).collect();
        let mut open: Vec<[Node; 2]> = nodes.windows(2).map(|pair| [pair[0], pair[1]]).collect();
        let mut is_noisy = false;
        for _ in 0..MOST_HALVINGS {
            let judge = |[from, to]: [Node; 2]| {
                let middle = self.node((from.u + to.u).scaled(0.5));
                let span = Span::new(&from, middle.point, &to);
                let is_resolved = from.u < middle.u && middle.u < to.u;
                (is_resolved && !span.is_tame(self.scene.tolerance))
                    .then(|| (span.size(), [from, middle, to]))
            };
            let mut wild: Vec<_> = open.drain(..).filter_map(judge).collect();
            wild.sort_by(|a, b| b.0.total_cmp(&a.0));
            is_noisy |= wild.iter().skip(MOST_FEATURES).any(|(size, [from, ..])| {
                *size > GROSS_NOISE * from.point.length().max(self.scene.reach)
            });
            for (_, [from, middle, to]) in wild.into_iter().take(MOST_FEATURES) {
                nodes.push(middle);
                open.extend([[from, middle], [middle, to]]);
            }
        }
        nodes.sort_unstable_by(|a, b| a.u.total_cmp(&b.u));
        (nodes, is_noisy)
    }
}
