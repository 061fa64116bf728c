//! Length, equal spacing and nearest points.

use super::Curve;
use super::spans::Node;
use crate::error::{require, with_room};
use crate::num::{Dd, EPS, bracketed_root, integral};
use crate::quadric::space::Hom;
use crate::{Error, Point3, Result, input};

/// Seen from near its centre of curvature, a tame span can hold several extrema of the distance.
/// One that may hold the nearest point is searched in this many parts.
const SEARCH_PARTS: u32 = 8;
/// A tame span's length settles within this many halvings. One that is rounding noise never does,
/// and a curve can have thousands of those.
const MOST_HALVINGS: u32 = 1;

impl Curve {
    /// The length of a bounded curve.
    pub fn length(&self) -> Result<f64> {
        Ok(self.lengths(&self.bounded_nodes()?)?.1.hi / self.scene.frame.scale)
    }

    /// `count` points, at least 2, equal arc lengths apart from the start to the end.
    pub fn sample(&self, count: usize) -> Result<Vec<Point3>> {
        input::sample_count(count)?;
        let nodes = self.bounded_nodes()?;
        let mut points = with_room(count)?;
        let (lengths, total) = self.lengths(&nodes)?;
        let step = total / Dd::from((count - 1) as f64);
        points.push(self.scene.publish(nodes[0].point)?);
        let mut passed = Dd::ZERO;
        for (pair, &length) in nodes.windows(2).zip(&lengths) {
            let (from, to) = (pair[0].u, pair[1].u);
            while points.len() < count - 1 {
                let ahead = (step * points.len() as f64 - passed).hi;
                if ahead > length {
                    break;
                }
                let miss = |u: Dd| {
                    (Dd::from(self.length_between(from, u) - ahead), self.node(u).velocity.norm())
                };
                let start = from + (to - from) * (ahead / length);
                // Newton's next step would be the square of this one.
                let u = bracketed_root(miss, [from, to], start, EPS.sqrt() * (to - from).hi / 16.0);
                points.push(self.scene.publish(self.local(u))?);
            }
            passed = passed + length;
        }
        points.resize(count, self.scene.publish(nodes[nodes.len() - 1].point)?);
        Ok(points)
    }

    /// The point of the curve nearest to `query`.
    pub fn project_point(&self, query: Point3) -> Result<Point3> {
        self.scene.publish(self.nearest(query)?.point)
    }

    /// The parameter of the point of the curve nearest to `query`.
    pub fn project_point_parameter(&self, query: Point3) -> Result<f64> {
        Ok(self.pace().outer(self.nearest(query)?.u))
    }

    /// The local length of each span, and their sum.
    fn lengths(&self, nodes: &[Node]) -> Result<(Vec<f64>, Dd)> {
        let lengths: Vec<f64> =
            nodes.windows(2).map(|pair| self.length_between(pair[0].u, pair[1].u)).collect();
        let total = lengths.iter().fold(Dd::ZERO, |sum, &length| sum + length);
        // A curve that strays beyond the horizon can pass through infinity by rounding.
        require(total.hi.is_finite(), Error::TooLarge)?;
        Ok((lengths, total))
    }

    fn length_between(&self, from: Dd, to: Dd) -> f64 {
        let width = to - from;
        width.hi
            * integral(
                &|fraction| self.node(from + width * fraction).velocity.norm(),
                MOST_HALVINGS,
            )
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
                best = nearer(best, self.node(u));
            }
        }
        Ok(best)
    }

    /// Half the derivative of the squared distance to `query`, and its own derivative.
    fn approach(&self, u: Dd, query: Hom) -> (Dd, f64) {
        let [point, velocity, bend] = self.jet(u);
        let away = point - query;
        (away.dot(velocity), (velocity.dot(velocity) + away.dot(bend).scaled(2.0)).hi)
    }
}
