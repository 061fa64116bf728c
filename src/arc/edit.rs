//! Reversing an arc and moving its ends.

use super::create::turn_at;
use super::{Arc, CONTRACT, Frame};
use crate::error::require;
use crate::num::{Dd, EPS, Xy, fused};
use crate::{Error, Point, Result, input};

/// A sine below this is the rounding noise of a double-double midpoint, not a bend.
const MIDPOINT_NOISE: f64 = 64.0 * EPS * EPS;

impl Arc {
    /// Swaps start and end. Doing it twice restores every bit.
    pub fn revert(&mut self) {
        (self.start, self.end) = (self.end, self.start);
        self.frame = self.frame.reverted();
        self.carrier = self.carrier.reverted();
    }

    pub(super) fn reverted(mut self) -> Self {
        self.revert();
        self
    }

    /// Moves the start to `p`.
    ///
    /// A point within 4 eps L of the arc trims it, and the circle stays the same however often that
    /// is done; trimming at the end leaves an arc of length zero. Any other point gives the arc
    /// through `p`, the old midpoint and the end, or a segment if the length was zero.
    /// On failure the arc is unchanged.
    pub fn set_start(&mut self, p: Point) -> Result<()> {
        input::point(p)?;
        if p != self.start {
            *self = fused!(self.starting_at(p))?;
        }
        Ok(())
    }

    /// Moves the end to `p`, as [`set_start`](Self::set_start) moves the start.
    pub fn set_end(&mut self, p: Point) -> Result<()> {
        let mut arc = self.reverted();
        arc.set_start(p)?;
        *self = arc.reverted();
        Ok(())
    }

    #[inline(always)]
    fn starting_at(&self, p: Point) -> Result<Self> {
        let frame = self.precise();
        self.after(&frame, p.into())
            .map_or_else(|| self.bent_through(p, frame.world(Xy::new(Dd::ZERO, frame.h))), Ok)
    }

    /// The part from `place` on, if that lies on the arc, whose [`precise`](Self::precise) frame is
    /// `frame`. It starts at the rounding of `place`.
    #[inline(always)]
    pub(super) fn after(&self, frame: &Frame<Dd>, place: Xy<Dd>) -> Option<Self> {
        let (p, reach) = (place.point(), CONTRACT * self.scale_at(place));
        let landing = self.land(frame, place);
        if landing.distance > reach {
            return None;
        }
        if self.is_closed() && (p - self.start).norm() <= reach {
            // The seam is both ends, and moving it by a rounding error keeps the circle whole.
            return Some(self.with_ends(p, p, Some(true)));
        }
        let at_end = landing.local == Xy::new(frame.l, Dd::ZERO) && !self.is_closed();
        Some(if at_end || p == self.end {
            self.with_ends(self.end, self.end, Some(false))
        } else {
            // A trim never lengthens a minor arc into a major one.
            self.with_ends(p, self.end, (self.frame.w > 0.0).then_some(false))
        })
    }

    #[inline(always)]
    fn bent_through(&self, p: Point, midpoint: Xy<Dd>) -> Result<Self> {
        if self.is_point() {
            return Self::create_segment(p, self.end);
        }
        let turn = turn_at(p, self.end, midpoint)?;
        require(turn.v.hi.abs() > -MIDPOINT_NOISE * turn.w.hi, Error::CollinearPoints)?;
        Self::over_chord(p, self.end, turn)
    }

    /// The arc of the same circle between two points. `major` is as in [`super::Frame::span`].
    pub(crate) fn with_ends(&self, start: Point, end: Point, major: Option<bool>) -> Self {
        let frame = fused!(self.carrier.frame().span(start.into(), end.into(), major).rounded());
        Self::assemble(self.carrier, frame, [start, end], self.size, Self::TRIMMED)
    }
}
