//! Reversing an arc and moving its ends.

use super::create::turn_at;
use super::{Arc, CONTRACT, Frame};
use crate::error::require;
use crate::num::{Dd, EPS, Xy, fused};
use crate::{Error, Point, Result, input, rounding};
use std::f64::consts::PI;

/// A sine below this is the rounding noise of a double-double midpoint, not a bend.
const MIDPOINT_NOISE: f64 = 64.0 * EPS * EPS;

/// The rounding error of a local point and of what is linear in it, per unit of its size and the
/// arc's: 2 u from the origin, 3 u from the rotation, and 7 u from κ, w, l and their products.
const LOCAL_ERROR: f64 = 6.0 * EPS;

/// The share of the length up to which a new start leaves the midpoint well between the ends. It
/// is then a fifth of the way, and the arc through it moves by no more than the start is off.
const EARLY: f64 = 3.0 / 8.0;

/// Up to a half circle, a foot is [`EARLY`] if its x is below this times −l: sin(θ/4) / sin θ.
const EARLY_X: f64 = 0.39;

impl Arc {
    /// Swaps start and end. Doing it twice restores every bit.
    pub fn revert(&mut self) {
        (self.start, self.end) = (self.end, self.start);
        self.frame = self.frame.reverted();
        self.carrier = self.carrier.reverted();
    }

    pub(crate) fn reverted(mut self) -> Self {
        self.revert();
        self
    }

    /// Moves the start to `p`.
    ///
    /// A point within 4 eps L of the arc trims it, and the circle stays the same however often that
    /// is done; trimming at the end leaves an arc of length zero. Any other point bends the arc
    /// through `p`, a third point and the end. That is the old midpoint while it lies well between
    /// the new ends, and else the middle of what remains; where nothing remains, the result is a
    /// segment. On failure the arc is unchanged.
    pub fn set_start(&mut self, p: Point) -> Result<()> {
        *self = match fused!(self.try_starting_at(p)) {
            Some(arc) => arc,
            None => self.starting_at(p)?,
        };
        Ok(())
    }

    /// Moves the end to `p`, as [`set_start`](Self::set_start) moves the start.
    pub fn set_end(&mut self, p: Point) -> Result<()> {
        self.edit_reverted(|arc| arc.set_start(p))
    }

    /// Cuts away what lies before the point nearest to `query`. The circle stays the same.
    pub fn trim_start(&mut self, query: Point) -> Result<()> {
        let foot = self.project_point(query)?;
        if foot != self.start {
            *self =
                self.cut_at(foot, foot == self.end, CONTRACT * self.scale_at::<f64>(foot.into()));
        }
        Ok(())
    }

    /// Cuts away what lies after the point nearest to `query`. The circle stays the same.
    pub fn trim_end(&mut self, query: Point) -> Result<()> {
        self.edit_reverted(|arc| arc.trim_start(query))
    }

    fn edit_reverted(&mut self, edit: impl FnOnce(&mut Self) -> Result<()>) -> Result<()> {
        let mut arc = self.reverted();
        edit(&mut arc)?;
        *self = arc.reverted();
        Ok(())
    }

    /// [`set_start`](Self::set_start) for a point that is clearly off the circle beside the early
    /// part, or on it and clearly between the ends of an open arc.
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
            // Past a half circle the early part holds all that is 45° or more before the midpoint.
            let g = frame.gradient(frame.ray(q));
            let is_early = if frame.w >= 0.0 {
                q.x * q.x.abs() < -(EARLY_X * frame.l).powi(2) * g.dot(g)
            } else {
                q.x < 0.0 && g.y < g.x.abs()
            };
            if self.is_trimmed() || !is_early {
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
        self.after(&self.precise(), p.into()).map_or_else(|| self.bent_to(p), Ok)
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
        let at_end = landing.local == Xy::new(frame.l, Dd::ZERO) && !self.is_closed();
        (landing.distance <= reach).then(|| self.cut_at(p, at_end || p == self.end, reach))
    }

    /// The part from `p` on, which is within `reach` of the arc.
    fn cut_at(&self, p: Point, at_end: bool, reach: f64) -> Self {
        if self.is_closed() && (p - self.start).norm() <= reach {
            // The seam is both ends, and moving it by a rounding error keeps the circle whole.
            self.with_ends(p, p, Some(true))
        } else if at_end {
            self.with_ends(self.end, self.end, Some(false))
        } else {
            self.with_ends(p, self.end, self.trimmed_major())
        }
    }

    /// The arc from `p`, which is off this one, to the end.
    fn bent_to(&self, p: Point) -> Result<Self> {
        let (ruler, shift) = (fused!(self.ruler()), p - self.start);
        if self.is_closed() && shift.norm() * self.frame.kappa.abs() <= rounding::TURN {
            // A chord this short has no direction that a circle could rest on.
            let mut moved = *self;
            moved.translate(shift)?;
            return Ok(moved.with_ends(p, p, Some(true)));
        }
        let foot = self.project_point(p)?;
        let skipped = if foot == self.start { 0.0 } else { ruler.length_to(foot) };
        let has_rest = foot != self.end || self.is_closed();
        let through_midpoint = || self.bent_through(p, fused!(self.exact_midpoint()));
        if self.is_point() {
            Self::create_segment(p, self.end)
        } else if skipped <= EARLY * ruler.length {
            through_midpoint()
        } else if has_rest {
            if self.has_midpoint_between(p, foot, ruler.length) {
                return through_midpoint();
            }
            let middle = self.point_at_length(0.5 * (skipped + ruler.length))?;
            self.bent_through(p, middle.into()).or_else(|_| Self::create_segment(p, self.end))
        } else {
            // From well beyond the end the arc may come the long way round. From close by that
            // would all but close the circle: it must leave 45°, or a quarter of the old gap.
            let widest = (1.5 * PI + 0.25 * self.sweep().abs()).max(1.75 * PI);
            match through_midpoint() {
                Ok(arc) if arc.sweep().abs() <= widest => Ok(arc),
                Err(fold) if (p - self.end).norm() > (0.5 - EARLY) * ruler.length => Err(fold),
                _ => Self::create_segment(p, self.end),
            }
        }
    }

    /// Whether `p` is so far from its `foot` on the later part that the midpoint lies well between
    /// it and the end after all.
    fn has_midpoint_between(&self, p: Point, foot: Point, length: f64) -> bool {
        let chord = self.end - p;
        let share = (self.midpoint() - p).dot(&chord) / chord.norm_squared();
        let least_share = (0.5 - EARLY) / (1.0 - EARLY);
        (p - foot).norm() >= (0.5 - EARLY) * length && (least_share..=1.0).contains(&share)
    }

    fn bent_through(&self, p: Point, third: Xy<Dd>) -> Result<Self> {
        fused!({
            let turn = turn_at(p, self.end, third)?;
            require(turn.v.hi.abs() > -MIDPOINT_NOISE * turn.w.hi, Error::CollinearPoints)?;
            Self::over_chord(p, self.end, turn)
        })
    }
}
