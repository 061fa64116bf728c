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
            let slopes: Vec<_> = stops.map(|u| (u, approach(self.jet(u), query).0.hi)).collect();
            for part in slopes.windows(2).filter(|part| part[0].1 <= 0.0 && part[1].1 > 0.0) {
                let (from, to) = (part[0].0, part[1].0);
                let u = bracketed_root(
                    |u| approach(self.jet(u), query),
                    [from, to],
                    from,
                    EPS * step.hi,
                );
                best = nearer(best, self.settled(u, query));
            }
        }
        // The foot of a query beyond the horizon can lie further out than the nodes go. There the
        // curve is straight, or else the foot is refused for being off the surfaces.
        for end in self.far_ends(&nodes).filter(|end| 2.0 * query.length() > end.point.length()) {
            let tangent = Hom::direction(end.velocity).unit();
            let step = tangent * tangent.dot(query - end.point);
            if step.dot(end.point).hi > 0.0 {
                best = nearer(best, Node { point: end.point + step, ..end });
            }
        }
        // No hidden point may be nearer.
        let gain = (best.point - query).length() - self.scene.tolerance_at(best.point);
        require(gain <= 0.0 || query.length() + gain < self.pace().clear_radius, Error::Undecided)?;
        Ok(best)
    }

    /// The node at a root of [`approach`]. Where even a double-double parameter is too coarse,
    /// Newton's last step is taken along the tangent.
    fn settled(&self, u: Dd, query: Hom) -> Node {
        let jet = self.jet(u);
        let (node, (value, slope)) =
            (Node { u, point: jet[0], velocity: jet[1].vector() }, approach(jet, query));
        let step = node.velocity * (-value.hi / slope);
        let (point, scene) = (node.point + Hom::direction(step), &self.scene);
        let helps =
            step.norm() > scene.tolerance && scene.is_on_both(point) && scene.contains(point);
        if helps { Node { point, ..node } } else { node }
    }
}

/// Half the derivative of the squared distance to `query`, and its own derivative.
fn approach([point, velocity, bend]: [Hom; 3], query: Hom) -> (Dd, f64) {
    let away = point - query;
    (away.dot(velocity), (velocity.dot(velocity) + away.dot(bend).scaled(2.0)).hi)
}
