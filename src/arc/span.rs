//! Another arc of the same circle: the one between the projections of two points.
//!
//! Ends are doubles within a few eps L of the circle. The step from one to the circle is so small
//! that plain doubles give it to 30 digits of L, and the chord and the turn between two such
//! places are polynomial in them.

use super::carrier::Carrier;
use super::{Arc, Frame};
use crate::Point;
use crate::num::{Dd, Pair, Polar, Xy, fused, max, unit_scale};

/// How small a step d to the circle must be, beside the radius and the new chord. It is wrong by
/// d (1.5 κd + 10 u), and so by less than 2⁻⁵⁹ of the chord.
const SHORT_STEP: f64 = 1.0 / (1u64 << 30) as f64;

/// How short a new chord may be, beside the carrier's own and the distance from it. Double-double
/// leaves 2⁻¹⁰⁰ of those in each end, which is then 2⁻⁶⁰ of the chord.
const SHORT_CHORD: f64 = 1.0 / (1u64 << 40) as f64;

/// The projection on the circle of a point that is all but on it.
#[derive(Clone, Copy)]
pub(super) struct Footing {
    pub given: Point,
    /// From `given` to the circle.
    step: Xy<f64>,
    /// The length of that step, wrong by the fraction κd/2, and never less than half of it.
    pub distance: f64,
}

impl Footing {
    #[inline(always)]
    fn on_circle(given: Point) -> Self {
        Self { given, step: Xy::default(), distance: 0.0 }
    }

    #[inline(always)]
    pub fn exact(&self) -> Xy<Dd> {
        Pair::sum(self.given.into(), self.step).xy()
    }
}

impl Arc {
    /// The arc of the same circle between two points. `major` is as in [`Frame::span`].
    pub(crate) fn with_ends(&self, start: Point, end: Point, major: Option<bool>) -> Self {
        fused!(self.with_footings([self.footing(start), self.footing(end)], major))
    }

    #[inline(always)]
    pub(super) fn with_footings(&self, ends: [Footing; 2], major: Option<bool>) -> Self {
        let [start, end] = [ends[0].given, ends[1].given];
        let frame = match self.try_span(ends, major) {
            Some(frame) => frame,
            None => self.span_carefully(start, end, major),
        };
        // The curvature keeps its bits through any number of trims.
        let frame = Frame { kappa: self.frame.kappa, ..frame };
        Self::assemble(self.carrier, frame, [start, end], self.size, Self::TRIMMED)
    }

    #[inline(always)]
    pub(super) fn footing(&self, given: Point) -> Footing {
        let frame = &self.frame;
        let right = frame.rotated(frame.gradient(frame.ray(frame.local(given.into()))));
        let offset = -0.5 * self.carrier.implicit(given.into());
        Footing { given, step: right * offset, distance: offset.abs() }
    }

    /// That of the start (`side` -1) or of the end (1), which mostly is on the circle exactly.
    #[inline(always)]
    pub(super) fn end_footing(&self, side: f64) -> Footing {
        let end = if side < 0.0 { self.start } else { self.end };
        if self.state == Self::EXACT { Footing::on_circle(end) } else { self.footing(end) }
    }

    /// Whether the step of `footing` is short beside the radius, which it needs to be of use.
    #[inline(always)]
    pub(super) fn is_firm(&self, footing: &Footing) -> bool {
        footing.distance * self.frame.kappa.abs() < SHORT_STEP
    }

    /// Where the arc starts and ends on its circle.
    #[inline(always)]
    pub(super) fn exact_ends(&self) -> [Xy<Dd>; 2] {
        if !self.is_trimmed() {
            return self.carrier.ends();
        }
        let (from, to) = (self.footing(self.start), self.footing(self.end));
        if self.is_firm(&from) && self.is_firm(&to) {
            return [from.exact(), to.exact()];
        }
        let frame = self.precise();
        [-frame.l, frame.l].map(|x| frame.world(Xy::new(x, Dd::ZERO)))
    }

    /// The point half-way along the arc.
    #[inline(always)]
    pub(super) fn exact_midpoint(&self) -> Xy<Dd> {
        if !self.is_trimmed() {
            return self.carrier.midpoint(self.frame.h / self.frame.l);
        }
        let frame = self.precise();
        frame.world(Xy::new(Dd::ZERO, frame.h))
    }

    #[inline(always)]
    fn try_span(&self, [from, to]: [Footing; 2], major: Option<bool>) -> Option<Frame<f64>> {
        if from.given == to.given {
            let frame = self.closed_span(&from, major == Some(true));
            return self.is_firm(&from).then_some(frame);
        }
        let half = Pair::between(from.given, to.given).nudged(to.step - from.step).scaled(0.5);
        let (middle, shift) = (
            Pair::sum(from.given.into(), to.given.into()).scaled(0.5),
            (from.step + to.step) * 0.5,
        );
        // The steps come last and only into low parts, so that no root waits for them.
        let remove = (middle - self.carrier.middle.into()).tight().nudged(shift);
        let (own, middle) = (self.carrier.balanced(), middle.nudged(shift));
        // The new w is the gradient at the new middle, across the new chord, and the new sine is
        // κl. Here both are times one positive factor.
        let turn = half.dots(-own.normal(remove).right(), half * own.v);
        let l = half.rough().largest();
        let is_clear = max(from.distance, to.distance) < SHORT_STEP * l
            && l > SHORT_CHORD * (remove.rough().largest() + own.half.largest());
        // Within 90° of no sweep or of a full one, `major` overrules the order of the ends.
        let Xy { x: w, y: v } = turn.rough();
        let is_major = major.unwrap_or(w < 0.0) && self.frame.kappa != 0.0;
        let is_as_told = w.abs() < v.abs() || is_major == (w < 0.0);
        if is_clear && is_as_told {
            Some(Frame::over(middle.tight().xy(), half, turn))
        } else {
            None
        }
    }

    /// The full circle from `at`, if `whole` and there is one, or else its arc of length zero.
    #[inline(always)]
    fn closed_span(&self, at: &Footing, whole: bool) -> Frame<f64> {
        let (origin, kappa) = (at.exact(), self.frame.kappa);
        let normal =
            self.carrier.balanced().normal(Pair::offset_of(at.given, self.carrier.middle.into()));
        let tangent = Polar::of_two([normal; 2])[0].unit.left();
        if whole && kappa != 0.0 {
            Frame::whole(origin, -tangent, kappa)
        } else {
            Frame { origin, along: tangent, l: 0.0, kappa, w: 1.0, h: 0.0 }
        }
    }

    #[cold]
    fn span_carefully(&self, start: Point, end: Point, major: Option<bool>) -> Frame<f64> {
        fused!(self.carrier.frame().span(start.into(), end.into(), major).rounded())
    }
}

impl Carrier {
    /// With (v, w) scaled exactly to a length near 1, so that products with it stay in range.
    #[inline(always)]
    fn balanced(&self) -> Self {
        let scale = unit_scale(Xy::new(self.v, self.w).largest());
        Self { v: self.v.scaled(scale), w: self.w.scaled(scale), ..*self }
    }
}
