//! Nearest points.

use super::Curve;
use super::spans::Node;
use crate::error::require;
use crate::num::{Dd, EPS, bracketed_root};
use crate::quadric::surface::space::Hom;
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
        let nodes = self.tame_nodes();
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
        // The foot of a query beyond the horizon can lie further out than the nodes go. There the
        // curve is straight, or else the foot is refused for being off the surfaces.
        for end in self.far_ends(&nodes).filter(|end| 2.0 * query.length() > end.point.length()) {
            let [_, beyond] = self.slide(end.u, query);
            let is_outwards = beyond.point.length() > end.point.length();
            if is_outwards && (best.u == end.u || self.scene.is_on_both(beyond.point)) {
                best = nearer(best, beyond);
            }
        }
        // No hidden point may be nearer.
        let gain = (best.point - query).length() - self.scene.tolerance_at(best.point);
        require(gain <= 0.0 || self.pace().is_clear(query.vector(), gain), Error::Undecided)?;
        Ok(best)
    }

    /// The node at a root of [`Self::approach`]. Where even a double-double parameter is too coarse,
    /// the curve is straight, and the last step is taken along the tangent.
    fn settled(&self, u: Dd, query: Hom) -> Node {
        let ([node, slid], scene) = (self.slide(u, query), &self.scene);
        let helps = (slid.point - node.point).length() > scene.tolerance
            && scene.publish(slid.point).is_ok();
        if helps { slid } else { node }
    }

    /// The node at `u`, before and after a Newton step along its tangent towards the foot of `query`.
    fn slide(&self, u: Dd, query: Hom) -> [Node; 2] {
        let [point, velocity, bend] = self.jet(u);
        let (away, square) = (query - point, velocity.dot(velocity));
        let along = velocity * (velocity.dot(away) / square);
        // Only the bend across the tangent is the curve's. The rest is its parameter's.
        let step = along * (square / (square - (away - along).dot(bend).scaled(2.0)));
        [point, point + step].map(|point| Node { u, point, velocity: velocity.vector() })
    }

    /// Half the derivative of the squared distance to `query`, and its own derivative.
    fn approach(&self, u: Dd, query: Hom) -> (Dd, f64) {
        let [point, velocity, bend] = self.jet(u);
        let away = point - query;
        (away.dot(velocity), (velocity.dot(velocity) + away.dot(bend).scaled(2.0)).hi)
    }
}
