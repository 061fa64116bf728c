//! The caller's parameter, paced by length.
//!
//! Near a special position, a shape can run through a long stretch while its own parameter changes
//! by less than a double can resolve. So the caller's u is spread over the tame spans instead.

use super::Curve;
use super::spans::Node;
use super::wild::Noise;
use crate::Vector3;
use crate::num::Dd;

#[derive(Clone, Debug)]
pub struct Pace {
    /// For each tame node, the caller's parameter and the inner one, both rising from 0 to 1.
    marks: Box<[(f64, Dd)]>,
    pub noise: Noise,
    /// Whether the marks lead out of the scene at each end that is infinite. A branch can run off
    /// within less of its parameter than a double-double resolves.
    leaves: bool,
}

impl Pace {
    fn new(nodes: &[Node], is_bounded: bool, noise: Noise, leaves: bool) -> Self {
        let mut marks = vec![(0.0, nodes[0].u)];
        let mut total = 0.0;
        for pair in nodes.windows(2) {
            let (p, q) = (pair[0].point, pair[1].point);
            // As on a sphere, where infinity is a finite way off.
            let discount = if is_bounded { 1.0 } else { (1.0 + p.length()) * (1.0 + q.length()) };
            total += (q - p).length() / discount + f64::MIN_POSITIVE;
            marks.push((total, pair[1].u));
        }
        let marks = marks.into_iter().map(|(length, inner)| (length / total, inner)).collect();
        Self { marks, noise, leaves }
    }

    /// Whether the marks follow the curve wherever it comes within `distance` of `p`.
    pub fn is_clear(&self, p: Vector3, distance: f64) -> bool {
        self.leaves && self.noise.spares(p, distance)
    }

    pub fn inner(&self, u: f64) -> Dd {
        let [(u0, from), (u1, to)] = self.span(|mark| mark.0 < u);
        match u {
            0.0 | 1.0 => self.marks[if u == 0.0 { 0 } else { self.marks.len() - 1 }].1,
            _ => from + (to - from) * ((u - u0) / (u1 - u0)),
        }
    }

    pub fn outer(&self, inner: Dd) -> f64 {
        let [(u0, from), (u1, to)] = self.span(|mark| mark.1 < inner);
        if inner >= to {
            u1
        } else {
            (u0 + (u1 - u0) * ((inner - from).hi / (to - from).hi).max(0.0)).min(u1)
        }
    }

    /// The span that ends at the first mark that is not before the wanted place.
    fn span(&self, is_before: impl Fn(&(f64, Dd)) -> bool) -> [(f64, Dd); 2] {
        let end = self.marks.partition_point(is_before).clamp(1, self.marks.len() - 1);
        [self.marks[end - 1], self.marks[end]]
    }
}

impl Curve {
    pub(super) fn pace(&self) -> &Pace {
        self.pace.get_or_init(|| {
            let (nodes, noise) = self.find_tame_nodes();
            let leaves =
                self.far_ends(&nodes).all(|end| end.point.length() > 2.0 * self.scene.reach);
            Pace::new(&nodes, self.is_bounded(), noise, leaves)
        })
    }

    /// Those of the tame nodes that stand for an end at infinity.
    pub(super) fn far_ends(&self, nodes: &[Node]) -> impl Iterator<Item = Node> + use<> {
        let ends = [nodes[0], nodes[nodes.len() - 1]].into_iter().zip(self.piece.infinite);
        ends.filter_map(|(end, is_infinite)| is_infinite.then_some(end))
    }

    /// [`Self::find_tame_nodes`], without searching again.
    pub(super) fn tame_nodes(&self) -> Vec<Node> {
        self.pace().marks.iter().map(|&(_, u)| self.node(u)).collect()
    }
}
