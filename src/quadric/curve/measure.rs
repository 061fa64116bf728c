//! Length and equal spacing.

use super::Curve;
use super::spans::Node;
use super::wild::GROSS_NOISE;
use crate::error::{require, with_room};
use crate::num::{Dd, EPS, bracketed_root, integral};
use crate::{Error, Point3, Result, input};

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

    /// The tame nodes of a curve that must be bounded, and sound all along.
    fn bounded_nodes(&self) -> Result<Vec<Node>> {
        self.require_bounded()?;
        let nodes = self.tame_nodes();
        nodes.iter().try_for_each(|node| self.scene.publish(node.point).map(drop))?;
        Ok(nodes)
    }

    /// The local length of each span, and their sum.
    fn lengths(&self, nodes: &[Node]) -> Result<(Vec<f64>, Dd)> {
        let lengths: Vec<f64> =
            nodes.windows(2).map(|pair| self.length_between(pair[0].u, pair[1].u)).collect();
        let total = lengths.iter().fold(Dd::ZERO, |sum, &length| sum + length);
        // A curve that strays beyond the horizon can pass through infinity by rounding.
        require(total.hi.is_finite(), Error::TooLarge)?;
        require(self.pace().noise.length <= GROSS_NOISE * total.hi, Error::Undecided)?;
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
}
