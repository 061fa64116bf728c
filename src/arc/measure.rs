//! Length, sweep, curvature and centre, and points at equal arc lengths.

use super::Arc;
use super::frame::Frame;
use crate::error::require;
use crate::input::{self, LARGEST};
use crate::num::{Dd, EPS, Real, Xy, fused};
use crate::{Error, Point, Result};

impl Arc {
    /// The signed curvature: positive turns left, and a segment has 0.
    pub fn get_curvature(&self) -> f64 {
        // Adding zero turns a reversed segment's -0 into 0.
        self.precise().kappa.hi + 0.0
    }

    /// The length along the arc.
    pub fn length(&self) -> f64 {
        2.0 * self.precise().half_length().hi
    }

    /// The signed angle through which the tangent turns, in [-2π, 2π]: positive to the left.
    pub fn sweep(&self) -> f64 {
        let frame = self.precise();
        2.0 * (frame.half_length() * frame.kappa).hi + 0.0
    }

    /// The radius, for code that still wants it. Refused for a segment, and beyond 1e60.
    pub fn radius(&self) -> Result<f64> {
        Ok(signed_radius(&self.precise())?.hi.abs())
    }

    /// The centre, for code that still wants it. Refused as [`radius`](Self::radius) is.
    pub fn center(&self) -> Result<Point> {
        let frame = self.precise();
        let radius = signed_radius(&frame)?;
        Ok(fused!(frame.world(Xy::new(Dd::ZERO, -frame.w * radius)).point()))
    }

    /// Fills `out`, of length 2 or more, with points equal arc lengths apart from start to end.
    ///
    /// The reversed arc gives the same points.
    pub fn sample(&self, out: &mut [Point]) -> Result<()> {
        self.sample_each(out.len(), |index, point| out[index] = point)
    }

    /// Hands each of `count` samples to `put` with its index, in no particular order.
    pub(crate) fn sample_each(
        &self,
        count: usize,
        mut put: impl FnMut(usize, Point),
    ) -> Result<()> {
        input::sample_count(count)?;
        let frame = self.precise();
        let last = count - 1;
        // Samples come in mirrored pairs, outwards from the middle, at multiples of half a step.
        let half_step = half_angle(frame.kappa, frame.half_length() / Dd::from(last as f64));
        fused!({
            let step = frame.add_angles(half_step, half_step);
            let mut angle = if last % 2 == 1 { half_step } else { Xy::new(Dd::ONE, Dd::ZERO) };
            for index in count / 2..last {
                let q = frame.point(angle.y, angle.x);
                for (index, x) in [(index, q.x), (last - index, -q.x)] {
                    let point = frame.world(Xy::new(x, q.y)).point();
                    put(index, if self.is_point() { self.start } else { point });
                }
                angle = frame.add_angles(angle, step);
            }
        });
        put(0, self.start);
        put(last, self.end);
        Ok(())
    }
}

fn signed_radius(frame: &Frame<Dd>) -> Result<Dd> {
    require(frame.kappa.hi != 0.0, Error::Straight)?;
    require(frame.kappa.hi.abs() * LARGEST >= 1.0, Error::TooLarge)?;
    Ok(Dd::ONE / frame.kappa)
}

/// Below this an angle equals its sine and its tangent to 32 digits.
const TINY_ANGLE: f64 = EPS / 4.0;

impl Frame<Dd> {
    pub(super) fn half_length(&self) -> Dd {
        self.length_to(self.l, self.w)
    }

    /// The signed length from the midpoint to the point of the circle with g = (κx, `cos`).
    pub(super) fn length_to(&self, x: Dd, cos: Dd) -> Dd {
        let kappa = self.kappa.abs();
        let sin = kappa * x;
        if sin.hi.abs() < TINY_ANGLE && cos.hi > 0.0 { x } else { Dd::atan2(sin, cos) / kappa }
    }
}

/// (cos, sin / κ) of half the angle that `length` turns through.
pub(super) fn half_angle(kappa: Dd, length: Dd) -> Xy<Dd> {
    let half = length.scaled(0.5);
    let angle = half * kappa.abs();
    if angle.hi.abs() < TINY_ANGLE {
        return Xy::new(Dd::ONE, half);
    }
    let (sin, cos) = angle.sin_cos();
    Xy::new(cos, sin / kappa.abs())
}
