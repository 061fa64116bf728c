//! Nearest points.

use super::Curve;
use super::spans::Node;
use crate::error::require;
use crate::num::{Dd, EPS, bracketed_root};
use crate::quadric::space::Hom;
use crate::{Error, Point3, Result, input};

/// Seen from near its centre of curvature, a tame span can hold several extrema of the distance.
/// One that may hold the nearest point is searched in this many parts.
const SEARCH_PARTS: u32 = 8;

impl Curve {
    /// The point of the curve nearest to `query`.
    pub fn project_point(&self, query: Point3) -> Result<Point3> {
        self.scene.publish(self.nearest(query)?.point)
    }

    /// The parameter of the point of the curve nearest to `query`.
    pub fn project_point_parameter(&self, query: Point3) -> Result<f64> {
        Ok(self.pace().outer(self.nearest(query)?.u))
    }

    fn nearest(&self, query: Point3) -> Result<Node> {
        input::point3(query)?;
        let query = self.scene.frame.local(query);
        // The squared distance less a constant, which a far query would otherwise drown it in.
        let remoteness = |node: &Node| node.point.spatial().dot(node.point - query.scaled(2.0));
        let nearer = |a: Node, b: Node| if remoteness(&b) < remoteness(&a) { b } else { a };
        // Between named surfaces, noise only blurs the far ends. Coefficients can hide anything in it.
        require(!(self.scene.has_coefficients() && self.pace().is_noisy), Error::Undecided)?;
        let nodes = self.tame_nodes();
        // A branch can run off within less of its parameter than a double-double resolves.
        let ends = [nodes[0], nodes[nodes.len() - 1]].into_iter().zip(self.piece.infinite);
        let mut far_ends = ends.filter(|&(_, is_infinite)| is_infinite);
        require(
            far_ends.all(|(end, _)| end.point.length() > 2.0 * self.scene.reach),
            Error::Undecided,
        )?;
        let mut best = nodes.iter().copied().fold(nodes[0], nearer);
        for pair in nodes.windows(2) {
            let distance = |node: &Node| (node.point - query).length();
            // No point of a tame span is a whole chord from both of its ends.
            let chord = (pair[1].point - pair[0].point).length();
            if distance(&pair[0]).min(distance(&pair[1])) - chord
                > distance(&best) * (1.0 + 4.0 * EPS)
            {
                continue;
            }
            let step = (pair[1].u - pair[0].u).scaled(1.0 / f64::from(SEARCH_PARTS));
            let stops = (0..=SEARCH_PARTS).map(|i| pair[0].u + step * f64::from(i));
            let slopes: Vec<_> = stops.map(|u| (u, self.approach(u, query).0.hi)).collect();
            for part in slopes.windows(2).filter(|part| part[0].1 <= 0.0 && part[1].1 > 0.0) {
                let (from, to) = (part[0].0, part[1].0);
                let u =
                    bracketed_root(|u| self.approach(u, query), [from, to], from, EPS * step.hi);
                best = nearer(best, self.settled(u, query));
            }
        }
        Ok(best)
    }

    /// The node at a root of [`Self::approach`]. Where even a double-double parameter is too coarse,
    /// Newton's last step is taken along the tangent.
    fn settled(&self, u: Dd, query: Hom) -> Node {
        let (node, (value, slope)) = (self.node(u), self.approach(u, query));
        let step = node.velocity * (-value.hi / slope);
        let (point, scene) = (node.point + Hom::direction(step), &self.scene);
        let helps =
            step.norm() > scene.tolerance && scene.is_on_both(point) && scene.contains(point);
        if helps { Node { point, ..node } } else { node }
    }

    /// Half the derivative of the squared distance to `query`, and its own derivative.
    fn approach(&self, u: Dd, query: Hom) -> (Dd, f64) {
        let [point, velocity, bend] = self.jet(u);
        let away = point - query;
        (away.dot(velocity), (velocity.dot(velocity) + away.dot(bend).scaled(2.0)).hi)
    }
}
