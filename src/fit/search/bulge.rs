//! Whether a tight arc leaves the channel between two gates.
//!
//! The gates' caps on curvature take the arc between two of them to be as long as their step. On
//! the outer side of a tight bend it is longer, and bulges more.

use super::course::{Course, PIVOT_SHARE};
use super::foot::Foot;
use crate::arc::Frame;
use crate::fit::gates::{CHANNEL_SHARE, Gate};
use crate::num::{Xy, max};
use std::ops::Range;

/// The caps keep an arc in the channel, unless its radius is below this many widths.
const TIGHT: f64 = 16.0;
/// Even then they keep it within this many widths. A place further off is another edge's.
const WORST: f64 = 1.25;
/// With more gates than this in one radius, they are too close for an arc to bulge between them.
const NEIGHBORS: usize = 16;

/// The channel between two gates.
struct Edge {
    from: Xy<f64>,
    step: Xy<f64>,
    width: f64,
}

impl Edge {
    /// How far along the edge `p` lies, from 0 to 1.
    fn share(&self, p: Xy<f64>) -> f64 {
        (p - self.from).dot(self.step) / self.step.dot(self.step)
    }

    fn nearest(&self, p: Xy<f64>) -> Xy<f64> {
        self.from + self.step * max(self.share(p), 0.0).min(1.0)
    }

    /// The distance of `p`, in widths.
    fn gap(&self, p: Xy<f64>) -> f64 {
        (self.nearest(p) - p).norm() / self.width
    }
}

impl Course<'_> {
    /// The edge that ends at the gate `index`.
    fn edge(&self, index: usize) -> Edge {
        let (from, to) = (&self.gates[index - 1], &self.gates[index]);
        let radius = to.radius.max(from.radius);
        Edge { from: from.at, step: to.at - from.at, width: radius / CHANNEL_SHARE }
    }

    /// Those of these edges that exist.
    fn edges(&self, edges: Range<usize>) -> Range<usize> {
        edges.start.max(1)..edges.end.min(self.gates.len())
    }

    /// Whether `p` is within `most` widths of an edge near the one at `index`.
    fn holds(&self, index: usize, p: Xy<f64>, most: f64) -> bool {
        let mut near = self.edges(index.saturating_sub(NEIGHBORS)..index + NEIGHBORS);
        near.any(|i| self.edge(i).gap(p) <= most)
    }

    /// For the arc of `circle` with this length and end, which has `passed` these gates.
    pub fn bulges_out(
        &self,
        circle: &Frame<f64>,
        (length, end): (f64, Xy<f64>),
        passed: Range<usize>,
    ) -> bool {
        let is_tight = |edge: &Edge| TIGHT * edge.width * circle.kappa.abs() >= 1.0;
        // The arc before may have met gates that only this one comes abreast of.
        let holds_start = |gate: &&Gate| (gate.at - Xy::of(circle.origin)).norm() <= gate.radius;
        let before = self.gates[..passed.start].iter().rev().take(NEIGHBORS);
        let edges =
            self.edges(passed.start - before.take_while(holds_start).count()..passed.end + 1);
        edges.map(|i| (i, self.edge(i))).filter(|(_, edge)| is_tight(edge)).any(|(i, edge)| {
            let bend = Bend::new(circle, length);
            let ends_outside = || i + 1 >= passed.end && !self.holds(i, end, 1.0 - PIVOT_SHARE);
            bend.overshoots(&edge)
                || bend.peaks_beside(&edge).any(|p| !self.holds(i, p, 1.0))
                || ends_outside()
        })
    }
}

/// A tight arc, from the origin of its circle's frame.
struct Bend<'a> {
    circle: &'a Frame<f64>,
    length: f64,
    center: Xy<f64>,
}

impl<'a> Bend<'a> {
    fn new(circle: &'a Frame<f64>, length: f64) -> Self {
        Self { circle, length, center: circle.world(Xy::new(0.0, -1.0 / circle.kappa)) }
    }

    /// The foot of `p`, if it is on the arc.
    fn foot(&self, p: Xy<f64>) -> Option<Foot> {
        Some(Foot::new(self.circle, self.length, p))
            .filter(|foot| (0.0..=self.length).contains(&foot.station))
    }

    /// Whether the edge cuts more than its width into the circle.
    fn overshoots(&self, edge: &Edge) -> bool {
        let innermost = self.foot(edge.nearest(self.center));
        innermost.is_some_and(|foot| foot.n < 1.0 && foot.offset.abs() > edge.width)
    }

    /// The points outside the edge's channel at which the arc runs parallel to it, and so is farthest.
    fn peaks_beside(&self, edge: &Edge) -> impl Iterator<Item = Xy<f64>> {
        let across = edge.step.left().over(edge.step.norm() * self.circle.kappa);
        [self.center + across, self.center - across].into_iter().filter(move |&p| {
            let is_own = (0.0..=1.0).contains(&edge.share(p)) && edge.gap(p) <= WORST;
            is_own && edge.gap(p) > 1.0 && self.foot(p).is_some()
        })
    }
}
