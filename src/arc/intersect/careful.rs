//! Touches, ends and close calls, in double-double.
//!
//! Candidates are the ends, the near touch and the crossings. Those within the tolerance of both
//! arcs are kept, and those between which the arcs never part are one hit.

use super::equation::Equation;
use super::{Hit, HitKind, Intersection, Reach};
use crate::arc::frame::Frame;
use crate::arc::{Arc, CONTRACT};
use crate::input::LARGEST;
use crate::num::{Dd, Xy, fused, max};
use arrayvec::ArrayVec;

/// One of the two curves.
pub struct Side<'a> {
    pub arc: &'a Arc,
    pub frame: Frame<Dd>,
    pub reach: Reach,
}

impl Side<'_> {
    fn is_within(&self, reach: f64, p: Xy<Dd>) -> bool {
        if self.reach == Reach::Circle {
            return fused!(self.frame.offset_of(p).hi.abs()) <= reach;
        }
        // Most ends are far from the other arc. The plain distance is off by at most the contract's
        // bound, which `reach` includes, and the rounding of `p` by less.
        let (rough, trusted) = fused!(self.arc.try_distance(p.point()));
        !(trusted && rough.abs() > 4.0 * reach) && self.arc.land(&self.frame, p).distance <= reach
    }

    pub fn parameter(&self, p: Xy<Dd>) -> f64 {
        self.arc.land(&self.frame, p).parameter(&self.frame)
    }

    /// The point opposite the midpoint of an arc of over 180°.
    fn middle_of_gap(&self) -> Option<Xy<Dd>> {
        let Frame { l, h, w, .. } = self.frame;
        let has_gap = self.reach == Reach::Arc && w.hi < 0.0;
        has_gap.then(|| self.frame.world(Xy::new(Dd::ZERO, -(l * l) / h)))
    }

    pub fn ends(&self) -> impl Iterator<Item = Xy<Dd>> {
        let count = if self.reach == Reach::Arc { 2 } else { 0 };
        [self.arc.start.into(), self.arc.end.into()].into_iter().take(count)
    }
}

pub struct Pair<'a> {
    /// The more curved of the two.
    pub a: Side<'a>,
    pub b: Side<'a>,
    tolerance: f64,
}

/// Where a candidate comes from, best first: the best of a place stands for it.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Source {
    SharedEnd,
    End,
    Touch,
    Crossing,
    /// The start of a full circle, which ends nothing.
    Seam,
}

type Candidates = ArrayVec<(Source, Xy<Dd>), 7>;

impl Pair<'_> {
    #[cold]
    pub fn intersect(arcs: [&Arc; 2], reach: [Reach; 2], tolerance: f64) -> Intersection {
        let swap = arcs[0].yields_to(arcs[1]);
        let side = |i: usize| Side { arc: arcs[i], frame: arcs[i].precise(), reach: reach[i] };
        let pair = Pair { a: side(usize::from(swap)), b: side(usize::from(!swap)), tolerance };
        let mut found = Intersection::default();
        let mut candidates = pair.ends();
        // Points that are accounted for, so that nothing else at their place is reported.
        let mut covered = ArrayVec::<Xy<Dd>, 11>::new();
        for (overlap, bounds) in pair.overlaps() {
            found.add_overlap(overlap.swapped_if(swap));
            covered.extend(bounds);
        }
        let gap = if covered.is_empty() { pair.add_inner(&mut candidates) } else { 0.0 };
        if !covered.is_empty() {
            candidates.retain(|(source, _)| *source != Source::Seam);
        }
        pair.prefer_distant_crossings(&mut candidates, gap);
        for (_, p) in candidates {
            if !covered.iter().any(|&q| pair.never_part(p, q)) {
                let kind = if pair.tangential(p, gap) { HitKind::Touch } else { HitKind::Crossing };
                let (u_a, u_b) = (pair.a.parameter(p), pair.b.parameter(p));
                found.add_hit(Hit { point: p.point(), u_a, u_b, kind }.swapped_if(swap));
            }
            covered.push(p);
        }
        found
    }

    /// The working tolerance t at `p`.
    pub fn tolerance_at(&self, p: Xy<Dd>) -> f64 {
        max(self.tolerance, CONTRACT * max(self.a.arc.scale_at(p), self.b.arc.size))
    }

    pub fn is_near(&self, side: &Side<'_>, p: Xy<Dd>) -> bool {
        side.is_within(self.tolerance_at(p), p)
    }

    fn is_common(&self, p: Xy<Dd>) -> bool {
        p.largest() <= LARGEST && self.is_near(&self.b, p) && self.is_near(&self.a, p)
    }

    /// The ends that are near the other curve, best first.
    fn ends(&self) -> Candidates {
        let mut ends = Candidates::new();
        for (own, other) in [(&self.a, &self.b), (&self.b, &self.a)] {
            for end in own.ends() {
                if ends.iter().any(|&(_, known)| known == end) {
                    continue;
                }
                if other.ends().any(|theirs| theirs == end) {
                    ends.push((Source::SharedEnd, end));
                } else if self.is_near(other, end) {
                    ends.push((if own.arc.is_closed() { Source::Seam } else { Source::End }, end));
                }
            }
        }
        ends
    }

    /// Adds the near touch and the crossings, and returns the shift that would make a touch.
    fn add_inner(&self, candidates: &mut Candidates) -> f64 {
        let (a, b) = (&self.a.frame, &self.b.frame);
        let (gap, touch, crossings) = fused!({
            let equation = Equation::new(a, b, a.origin - b.origin);
            let (ray, gap) = equation.near_touch(a, b);
            (gap, a.world(a.foot(ray, a.gradient(ray).norm())), equation.crossings(a))
        });
        if gap <= self.tolerance_at(touch) && self.is_common(touch) {
            candidates.push((Source::Touch, touch));
        }
        let crossings = crossings.into_iter().flatten().filter(|&p| self.is_common(p));
        candidates.extend(crossings.map(|p| (Source::Crossing, p)));
        gap
    }

    /// Orders the candidates, best first. At a shallow angle an end is near the other arc long
    /// after the two have crossed; then the crossing is the better answer.
    fn prefer_distant_crossings(&self, candidates: &mut Candidates, gap: f64) {
        let all = candidates.clone();
        let rank = |&(source, p): &(Source, Xy<Dd>)| {
            let apart = |&(other, q): &(Source, Xy<Dd>)| {
                other != Source::End || (p - q).norm().hi > self.tolerance_at(p)
            };
            let distant =
                source == Source::Crossing && !self.tangential(p, gap) && all.iter().all(apart);
            if distant { 1 } else { 2 * source as u8 }
        };
        candidates.sort_unstable_by_key(rank);
    }

    /// Whether the circles touch within the tolerance, or are parallel at `p` within it.
    fn tangential(&self, p: Xy<Dd>, gap: f64) -> bool {
        let tolerance = self.tolerance_at(p);
        let (a, b) = (&self.a.frame, &self.b.frame);
        let sine = fused!(a.tangent(a.local(p)).cross(b.tangent(b.local(p))).hi.abs());
        let lever = max(max(self.a.arc.size, self.b.arc.size), (p - a.origin).norm_bound());
        sine * lever <= tolerance || gap <= tolerance
    }

    /// Whether the curves stay within the tolerance between two common points. Their gap has one
    /// extremum there, which is half-way if the points are crossings.
    fn never_part(&self, p: Xy<Dd>, q: Xy<Dd>) -> bool {
        if (p - q).norm().hi <= self.tolerance_at(p) {
            return true;
        }
        let circle = &self.a.frame;
        let between = fused!({
            let forward = circle.span(p, q, None);
            if forward.w.hi < 0.0 { circle.span(q, p, None) } else { forward }
        });
        // On one circle, the gap between the ends of either arc may lie anywhere on the way.
        let is_interrupted = |side: &Side<'_>| {
            side.middle_of_gap().is_some_and(|gap| {
                between.depth(between.ray(between.local(gap))).hi > 0.0
                    && between.offset_of(gap).hi.abs() <= 2.0 * self.tolerance_at(gap)
                    && !self.is_near(side, gap)
            })
        };
        self.is_common(between.world(Xy::new(Dd::ZERO, between.h)))
            && ![&self.a, &self.b].into_iter().any(is_interrupted)
    }
}
