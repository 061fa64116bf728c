//! Stretches along which two arcs stay within the tolerance of each other.

use super::careful::{Pair, Side};
use super::{Overlap, Reach};
use crate::Point;
use crate::arc::pieces::Pieces;
use crate::num::{Dd, Xy, fused};
use arrayvec::ArrayVec;

/// The gap between two circles has at most two extrema, so a stretch whose ends and these
/// fractions are within the tolerance hardly leaves it anywhere.
const PROBES: [f64; 3] = [0.5, 0.25, 0.75];

/// Overlaps, each with its two bounding points.
type Overlaps = ArrayVec<(Overlap, [Xy<Dd>; 2]), 2>;

impl Pair<'_> {
    pub(super) fn overlaps(&self) -> Overlaps {
        match (self.a.reach, self.b.reach) {
            (Reach::Arc, _) => self.stretches(&self.a, &self.b),
            (_, Reach::Arc) => {
                let stretches = self.stretches(&self.b, &self.a).into_iter();
                stretches.map(|(overlap, bounds)| (overlap.swapped_if(true), bounds)).collect()
            }
            _ => self.same_circle().into_iter().collect(),
        }
    }

    /// Cuts `own` at the ends of `other`, and keeps the parts that run along `other`.
    fn stretches(&self, own: &Side<'_>, other: &Side<'_>) -> Overlaps {
        let mut cuts = ArrayVec::<(f64, Xy<Dd>), 4>::new();
        let own_ends = [0.0, 1.0].into_iter().zip(own.ends());
        cuts.extend(own_ends.filter(|&(_, end)| self.is_near(other, end)));
        let other_ends = other.ends().filter(|&end| self.is_near(own, end));
        cuts.extend(other_ends.map(|end| (own.parameter(end), end)));
        cuts.sort_unstable_by(|p, q| p.0.total_cmp(&q.0));
        let stretches = cuts.windows(2).filter_map(|cut| self.stretch(own, other, cut[0], cut[1]));
        stretches.take(2).collect()
    }

    fn stretch(
        &self,
        own: &Side<'_>,
        other: &Side<'_>,
        (from, start): (f64, Xy<Dd>),
        (to, end): (f64, Xy<Dd>),
    ) -> Option<(Overlap, [Xy<Dd>; 2])> {
        if from == to {
            return None;
        }
        let at = |fraction: f64| own.point(from + fraction * (to - from));
        let middle = at(0.5);
        let tolerance = self.tolerance_at(middle);
        // Ends that agree within the tolerance bound a stretch only if it goes all the way round.
        let long =
            (start - end).norm().hi > tolerance || (start - middle).norm().hi > 2.0 * tolerance;
        let inside =
            other.reach == Reach::Circle || other.arc.land(&other.frame, middle).end.is_none();
        if !(long && inside && PROBES.iter().all(|&f| self.is_near(other, at(f)))) {
            return None;
        }
        let mut u_b = [other.parameter(start), other.parameter(end)];
        if other.reach == Reach::Arc {
            // Where the other arc's ends are within the tolerance of each other, direction tells
            // which of them is meant.
            let (low, high) = if own.runs_with(other, middle) { (0, 1) } else { (1, 0) };
            let between = other.parameter(middle);
            let is_at = |i: usize, p: Point| {
                ([start, end][i] - p.into()).norm().hi <= tolerance && self.is_near(own, p.into())
            };
            if u_b[low] > between && is_at(low, other.arc.start) {
                u_b[low] = 0.0;
            }
            if u_b[high] < between && is_at(high, other.arc.end) {
                u_b[high] = 1.0;
            }
        }
        Some((Overlap { u_a: [from, to], u_b }, [start, end]))
    }

    fn same_circle(&self) -> Option<(Overlap, [Xy<Dd>; 2])> {
        let lies_on = |own: &Side<'_>, other: &Side<'_>| {
            let defined = own.arc.carrier.frame();
            let marks = [(-defined.l, Dd::ZERO), (Dd::ZERO, defined.h), (defined.l, Dd::ZERO)];
            marks.iter().all(|&(x, y)| self.is_near(other, defined.world(Xy::new(x, y))))
        };
        (lies_on(&self.a, &self.b) && lies_on(&self.b, &self.a)).then(|| {
            let start = self.a.arc.start.into();
            let u_b = if self.a.runs_with(&self.b, start) { [0.0, 1.0] } else { [1.0, 0.0] };
            (Overlap { u_a: [0.0, 1.0], u_b }, [start; 2])
        })
    }
}

impl Side<'_> {
    fn point(&self, u: f64) -> Xy<Dd> {
        fused!(self.frame.world(Pieces::new(&self.frame).point(&self.frame, u)))
    }

    /// Whether both curves pass their common point `p` in the same direction.
    fn runs_with(&self, other: &Self, p: Xy<Dd>) -> bool {
        let direction = |side: &Self| side.frame.tangent(side.frame.local(p));
        direction(self).dot(direction(other)).hi > 0.0
    }
}
