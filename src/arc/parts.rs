//! Arc length as a parameter, and other arcs of the same circle.

use super::Arc;
use super::frame::Frame;
use super::measure::half_angle;
use super::pieces::Pieces;
use crate::error::require;
use crate::num::{Dd, Real, Xy};
use crate::{Error, Point, Result, input};
use std::f64::consts::{PI, TAU};

impl Arc {
    /// The point at the distance `s` along the arc, from 0 to its length.
    pub fn point_at_length(&self, s: f64) -> Result<Point> {
        let frame = self.precise();
        Ok(match self.locate(&frame, s)? {
            Place::End(u) => self.point_at(u)?,
            Place::Within(q) => frame.world(q).point(),
        })
    }

    /// The parameter at the distance `s` along the arc, from 0 to its length.
    pub fn parameter_at_length(&self, s: f64) -> Result<f64> {
        let frame = self.precise();
        Ok(match self.locate(&frame, s)? {
            Place::End(u) => u,
            Place::Within(q) => frame.parameter(frame.ray(q), Dd::ONE),
        })
    }

    /// The length from the start to the parameter `u`.
    pub fn length_at(&self, u: f64) -> Result<f64> {
        input::parameters(&[u])?;
        let frame = self.precise();
        let ray = frame.ray(Pieces::new(&frame).point(&frame, u));
        let from_middle = frame.length_to(ray.x.abs(), ray.g_y).scaled(1.0f64.copysign(u - 0.5));
        Ok(match u {
            0.0 => 0.0,
            1.0 => self.length(),
            _ => (frame.half_length() + from_middle).hi.max(0.0),
        })
    }

    /// The parts before and after `u`, on the same circle. They share their joint to the bit.
    pub fn split(&self, u: f64) -> Result<[Self; 2]> {
        Ok([self.sub_arc(0.0, u)?, self.sub_arc(u, 1.0)?])
    }

    /// The part from the parameter `from` to the parameter `to`, on the same circle.
    pub fn sub_arc(&self, from: f64, to: f64) -> Result<Self> {
        let (start, end) = (self.point_at(from)?, self.point_at(to)?);
        require(from <= to, Error::InvertedLimits)?;
        if (from, to) == (0.0, 1.0) {
            return Ok(*self);
        }
        // Only sweeps below 90° and above 270° need telling apart, and u is good enough for that.
        Ok(self.with_ends(start, end, Some(self.frame.w < 0.0 && to - from > 0.5)))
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

    fn locate(&self, frame: &Frame<Dd>, s: f64) -> Result<Place> {
        let half = frame.half_length();
        input::length_up_to(s, 2.0 * half.hi)?;
        Ok(if s == 0.0 || self.is_point() {
            Place::End(0.0)
        } else if s == 2.0 * half.hi {
            Place::End(1.0)
        } else {
            Place::Within(from_middle(frame, -half + s))
        })
    }
}

enum Place {
    /// With its parameter.
    End(f64),
    /// A local point.
    Within(Xy<Dd>),
}

/// The local point of the circle at this signed length from the arc's midpoint.
fn from_middle(frame: &Frame<Dd>, length: Dd) -> Xy<Dd> {
    let angle = half_angle(frame.kappa, length);
    frame.point(angle.y, angle.x)
}

/// The same in world coordinates, for any length. Turns beyond the second are left out, as the
/// caller stops at a full circle.
fn beyond(frame: &Frame<Dd>, length: Dd) -> Result<Point> {
    let two_turns = 2.0 * TAU / frame.kappa.hi.abs();
    let length =
        if length.hi.abs() > two_turns { two_turns.copysign(length.hi).into() } else { length };
    let point = frame.world(from_middle(frame, length)).point();
    input::point(point)?;
    Ok(point)
}
