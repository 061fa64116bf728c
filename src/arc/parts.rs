//! Parts and continuations of an arc, on the same circle.

use super::Arc;
use super::frame::Frame;
use super::span::Footing;
use crate::error::require;
use crate::num::{Dd, fused};
use crate::{Error, Point, Result, input, rounding};
use std::f64::consts::{PI, TAU};

impl Arc {
    /// The parts before and after `u`, on the same circle. They share their joint to the bit.
    pub fn split(&self, u: f64) -> Result<[Self; 2]> {
        let u = rounding::parameter(u)?;
        let joint = self.point_at(u)?;
        Ok(fused!(self.split_at(joint, u)))
    }

    /// The parts before and after the `joint` at `u`.
    #[inline(always)]
    pub(crate) fn split_at(&self, joint: Point, u: f64) -> [Self; 2] {
        let joint = self.footing(joint);
        [
            self.part([self.end_footing(-1.0), joint], u),
            self.part([joint, self.end_footing(1.0)], 1.0 - u),
        ]
    }

    /// The part from the parameter `from` to the parameter `to`, on the same circle.
    pub fn sub_arc(&self, from: f64, to: f64) -> Result<Self> {
        let (from, to) = (rounding::parameter(from)?, rounding::parameter(to)?);
        require(from <= to + rounding::MEASURE, Error::InvertedLimits)?;
        let to = to.max(from);
        let (start, end) = (self.point_at(from)?, self.point_at(to)?);
        Ok(fused!(self.part([self.footing(start), self.footing(end)], to - from)))
    }

    /// The part between two points whose parameters are `share` apart.
    #[inline(always)]
    fn part(&self, ends: [Footing; 2], share: f64) -> Self {
        if share == 1.0 && [ends[0].given, ends[1].given] == [self.start, self.end] {
            return *self;
        }
        // Only sweeps below 90° and above 270° need telling apart, and u is good enough for that.
        self.with_footings(ends, Some(self.frame.w < 0.0 && share > 0.5))
    }

    /// Lengthens the arc along its circle by `before` at the start and `after` at the end. It stops
    /// at a full circle, for which the start moves first and the end takes what is left.
    pub fn extend(&mut self, before: f64, after: f64) -> Result<()> {
        input::numbers([before, after])?;
        require(before >= 0.0 && after >= 0.0, Error::NotPositive)?;
        let frame = self.precise();
        let half = frame.half_length();
        let start = if before == 0.0 {
            self.start
        } else if ((half.scaled(2.0) + before) * frame.kappa).hi.abs() >= TAU {
            self.end
        } else {
            beyond(&frame, -half - before)?
        };
        let length = half.scaled(2.0) + before + after;
        let end = if after == 0.0 { self.end } else { beyond(&frame, half + after)? };
        *self = self.spanning(start, end, length);
        Ok(())
    }

    /// The arc of the same circle that goes on from the end for `length`, or for a negative length
    /// leads up to the start. It stops at a full circle.
    pub fn neighbor(&self, length: f64) -> Result<Self> {
        input::numbers([length])?;
        if length < 0.0 {
            return self.reverted().neighbor(-length).map(Self::reverted);
        }
        let frame = self.precise();
        let end =
            if length == 0.0 { self.end } else { beyond(&frame, frame.half_length() + length)? };
        Ok(self.spanning(self.end, end, length.into()))
    }

    /// The arc of this circle between two of its points that are `length` apart.
    fn spanning(&self, start: Point, end: Point, length: Dd) -> Self {
        let sweep = (length * self.precise().kappa).hi.abs();
        let end = if sweep >= TAU { start } else { end };
        let arc = self.with_ends(start, end, Some(sweep > PI));
        let size = self.size.max(2.0 * arc.frame.l).max(0.5 * arc.frame.h.abs());
        Self::assemble(arc.carrier, arc.frame, [start, end], size, arc.state)
    }
}

/// The point of the circle at this signed length from the arc's midpoint. Turns beyond the second
/// are left out, as the caller stops at a full circle.
fn beyond(frame: &Frame<Dd>, length: Dd) -> Result<Point> {
    let two_turns = 2.0 * TAU / frame.kappa.hi.abs();
    let length =
        if length.hi.abs() > two_turns { two_turns.copysign(length.hi).into() } else { length };
    let point = frame.world(frame.walk_carefully(length)).point();
    input::point(point)?;
    Ok(point)
}
