//! Where two arcs meet.
//!
//! [`equation`] holds the algebra. [`quick`] answers in plain doubles when the arcs clearly cross
//! or clearly miss, with a [`newton`] step where needed, and [`joint`] when they share only an end.
//! [`careful`] and [`overlap`] decide everything else in double-double.

mod careful;
mod equation;
mod joint;
mod newton;
mod overlap;
mod quick;

use super::Arc;
use crate::num::fused;
use crate::{Point, Result, input};
use careful::Pair;
pub(super) use equation::{Equation, crossings};

/// How much of an arc's circle takes part.
#[derive(Clone, Copy, PartialEq)]
enum Reach {
    Arc,
    Circle,
}

/// How two curves meet at a point.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[repr(i32)]
pub enum HitKind {
    /// At an angle.
    #[default]
    Crossing = 0,
    /// Tangentially, within the tolerance.
    Touch = 1,
}

/// A point common to two curves.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[repr(C)]
pub struct Hit {
    /// The point.
    pub point: Point,
    /// Its parameter on the first curve.
    pub u_a: f64,
    /// Its parameter on the second curve.
    pub u_b: f64,
    /// How the curves meet there.
    pub kind: HitKind,
}

/// A stretch common to two curves.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[repr(C)]
pub struct Overlap {
    /// The parameters of its ends on the first curve, ascending.
    pub u_a: [f64; 2],
    /// The parameters of the same two points on the second curve.
    pub u_b: [f64; 2],
}

/// All that two curves have in common.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[repr(C)]
pub struct Intersection {
    hit_count: u32,
    overlap_count: u32,
    hits: [Hit; 4],
    overlaps: [Overlap; 2],
}

impl Intersection {
    /// The common points outside the overlaps, ordered by `u_a`.
    pub fn hits(&self) -> &[Hit] {
        &self.hits[..self.hit_count as usize]
    }

    /// The common stretches, ordered by `u_a`.
    pub fn overlaps(&self) -> &[Overlap] {
        &self.overlaps[..self.overlap_count as usize]
    }

    /// Inserts a hit in order. Distinct conics share at most four points, so there is room.
    #[inline(always)]
    pub(crate) fn add_hit(&mut self, hit: Hit) {
        let mut at = self.hit_count as usize;
        if at < self.hits.len() {
            while at > 0 && self.hits[at - 1].u_a > hit.u_a {
                self.hits[at] = self.hits[at - 1];
                at -= 1;
            }
            self.hits[at] = hit;
            self.hit_count += 1;
        }
    }

    /// Makes two hits the only ones.
    #[inline(always)]
    fn set_hits(&mut self, first: Hit, second: Hit) {
        (self.hits[0], self.hits[1]) =
            if first.u_a > second.u_a { (second, first) } else { (first, second) };
        self.hit_count = 2;
    }

    /// Inserts an overlap in order. Two arcs of one conic share at most two stretches.
    pub(crate) fn add_overlap(&mut self, overlap: Overlap) {
        if let Some(slot) = self.overlaps.get_mut(self.overlap_count as usize) {
            *slot = overlap;
            self.overlap_count += 1;
        }
        if self.overlap_count == 2 && self.overlaps[0].u_a > self.overlaps[1].u_a {
            self.overlaps.swap(0, 1);
        }
    }
}

impl Hit {
    #[inline(always)]
    pub(crate) fn swapped_if(self, swap: bool) -> Self {
        let (u_a, u_b) = if swap { (self.u_b, self.u_a) } else { (self.u_a, self.u_b) };
        Self { u_a, u_b, ..self }
    }
}

impl Overlap {
    pub(crate) fn swapped_if(self, swap: bool) -> Self {
        let Self { u_a: [a0, a1], u_b: [b0, b1] } = self;
        match (swap, b0 <= b1) {
            (false, _) => self,
            (true, true) => Self { u_a: [b0, b1], u_b: [a0, a1] },
            (true, false) => Self { u_a: [b1, b0], u_b: [a1, a0] },
        }
    }
}

impl Arc {
    /// The points and stretches common to two arcs, at t = max(`tolerance`, 4 eps L).
    ///
    /// Each place where the arcs stay within t of each other is reported once. Two crossings
    /// between which they part by no more than t are one touch. An end within t of the other arc is
    /// a hit, and a shared end is returned to the bit. A stretch longer than t, bounded by ends, is
    /// an overlap. Swapping the arcs gives the same points.
    pub fn intersect(&self, other: &Self, tolerance: f64) -> Result<Intersection> {
        self.intersection::<false, false>(other, tolerance)
    }

    /// [`intersect`](Self::intersect) for the whole circles or lines behind both arcs.
    ///
    /// A hit off an arc has the parameter of that arc's nearest point. The circles are the same,
    /// and give one overlap, if each arc as it was created lies within t of the other's circle.
    pub fn intersect_circles(&self, other: &Self, tolerance: f64) -> Result<Intersection> {
        self.intersection::<true, true>(other, tolerance)
    }

    /// [`intersect`](Self::intersect) for this arc and the whole circle or line behind `other`.
    pub fn intersect_with_circle(&self, other: &Self, tolerance: f64) -> Result<Intersection> {
        self.intersection::<false, true>(other, tolerance)
    }

    /// `A` and `B` say whether this arc and `other` take part with their whole circles.
    #[inline(never)]
    pub(crate) fn intersection<const A: bool, const B: bool>(
        &self,
        other: &Self,
        tolerance: f64,
    ) -> Result<Intersection> {
        input::tolerance(tolerance)?;
        let mut found = Intersection::default();
        fused!(self.intersect_into::<A, B>(other, tolerance, &mut found));
        Ok(found)
    }

    /// [`Self::intersection`] into an empty `found`, for a valid tolerance.
    #[inline(always)]
    pub(crate) fn intersect_into<const A: bool, const B: bool>(
        &self,
        other: &Self,
        tolerance: f64,
        found: &mut Intersection,
    ) {
        let of = |is_whole| if is_whole { Reach::Circle } else { Reach::Arc };
        let reach = [of(A), of(B)];
        let pair = quick::Pair::new([self, other], [A, B], tolerance);
        if !A && !B {
            if pair.is_apart() {
                return;
            }
            if let Some(ends) = joint::shared_end(self, other) {
                return match joint::only_hit(self, other, ends, tolerance) {
                    Some(hit) => found.add_hit(hit),
                    None => self.intersect_carefully(other, reach, tolerance, found),
                };
            }
        }
        if !pair.intersect(found) {
            self.intersect_carefully(other, reach, tolerance, found);
        }
    }

    #[cold]
    #[inline(never)]
    fn intersect_carefully(
        &self,
        other: &Self,
        reach: [Reach; 2],
        tolerance: f64,
        found: &mut Intersection,
    ) {
        *found = Pair::intersect([self, other], reach, tolerance);
    }

    /// Whether `other` should be the arc that is parametrised. The more curved one must be, so that
    /// its midpoint is never many radii of the other from a crossing. Ties are broken by value, so
    /// that the order of the arguments does not matter.
    #[inline(always)]
    pub(super) fn yields_to(&self, other: &Self) -> bool {
        let (mine, theirs) = (self.frame.kappa.abs(), other.frame.kappa.abs());
        if mine != theirs {
            return mine < theirs;
        }
        let key = |arc: &Self| {
            let frame = &arc.frame;
            (frame.l, frame.origin.x.hi, frame.origin.y.hi, frame.along.x, frame.along.y, frame.h)
        };
        key(self) > key(other)
    }
}
