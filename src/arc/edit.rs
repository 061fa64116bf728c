//! Reversing an arc and moving its ends.

use super::create::turn_at;
use super::{Arc, CONTRACT, Frame};
use crate::error::require;
use crate::num::{Dd, EPS, Xy, fused};
use crate::{Error, Point, Result, input};

/// A sine below this is the rounding noise of a double-double midpoint, not a bend.
const MIDPOINT_NOISE: f64 = 64.0 * EPS * EPS;

/// The rounding error of a local point and of what is linear in it, per unit of its size and the
/// arc's: 2 u from the origin, 3 u from the rotation, and 7 u from κ, w, l and their products.
const LOCAL_ERROR: f64 = 6.0 * EPS;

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
        *self = match fused!(self.try_starting_at(p)) {
            Some(arc) => arc,
            None => self.starting_at(p)?,
        };
        Ok(())
    }

    /// Moves the end to `p`, as [`set_start`](Self::set_start) moves the start.
    pub fn set_end(&mut self, p: Point) -> Result<()> {
        let mut arc = self.reverted();
        arc.set_start(p)?;
        *self = arc.reverted();
        Ok(())
    }

    /// [`set_start`](Self::set_start) for a point that is clearly off the circle, or on it and
    /// clearly between the ends of an open arc.
    #[inline(always)]
    pub(crate) fn try_starting_at(&self, p: Point) -> Option<Self> {
        input::point(p).ok()?;
        let (frame, reach) = (&self.frame, CONTRACT * self.scale_at::<f64>(p.into()));
        let q = frame.local(p.into());
        let doubt = LOCAL_ERROR * (q.norm_bound() + frame.extent());
        if Xy::from(p) == Xy::<f64>::from(self.start)
            || self.has_one_end()
            || reach * frame.kappa.abs() > 0.25
        {
            return None;
        }
        // F is 2d + κd² at the distance d. Here that is at most 2.25 d, for d within reach.
        let bend = frame.kappa.abs().mul_add(q.norm_bound() + frame.extent(), 1.0);
        if frame.implicit(q).abs() > 4.0 * doubt.mul_add(bend, reach) {
            if self.is_trimmed() {
                return None;
            }
            return Self::try_over_sides(
                p,
                self.end,
                self.carrier.sides(p, self.end, frame.h / frame.l),
            );
        }
        let from = self.footing(p);
        let is_inside = frame.depth(frame.ray(q)) > 4.0 * doubt.mul_add(bend, reach);
        if from.distance <= reach && self.is_firm(&from) && is_inside {
            return Some(self.with_footings([from, self.end_footing(1.0)], self.trimmed_major()));
        }
        None
    }

    #[cold]
    pub(crate) fn starting_at(&self, p: Point) -> Result<Self> {
        input::point(p)?;
        if p == self.start {
            return Ok(*self);
        }
        self.after(&self.precise(), p.into()).map_or_else(|| fused!(self.bent_through(p)), Ok)
    }

    /// A trim never lengthens a minor arc into a major one.
    #[inline(always)]
    fn trimmed_major(&self) -> Option<bool> {
        (self.frame.w > 0.0).then_some(false)
    }

    /// The part from `place` on, if that lies on the arc, whose [`precise`](Self::precise) frame is
    /// `frame`. It starts at the rounding of `place`.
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
            self.with_ends(p, self.end, self.trimmed_major())
        })
    }

    #[inline(always)]
    fn bent_through(&self, p: Point) -> Result<Self> {
        if self.is_point() {
            return Self::create_segment(p, self.end);
        }
        let turn = turn_at(p, self.end, self.exact_midpoint())?;
        require(turn.v.hi.abs() > -MIDPOINT_NOISE * turn.w.hi, Error::CollinearPoints)?;
        Self::over_chord(p, self.end, turn)
    }
}
