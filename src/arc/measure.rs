//! Length, sweep, curvature and centre.

use super::Arc;
use super::frame::Frame;
use crate::error::require;
use crate::input::LARGEST;
use crate::num::{Dd, EPS, Real, Xy, fused};
use crate::{Error, Point, Result};

impl Arc {
    /// The signed curvature: positive turns left, and a segment has 0.
    #[inline(always)]
    pub fn get_curvature(&self) -> f64 {
        // Adding zero turns a reversed segment's -0 into 0.
        self.frame.kappa + 0.0
    }

    /// The length along the arc.
    pub fn length(&self) -> f64 {
        fused!(self.length_inline())
    }

    #[inline(always)]
    pub(crate) fn length_inline(&self) -> f64 {
        2.0 * self.frame.half_length()
    }

    /// The signed angle through which the tangent turns, in [-2π, 2π]: positive to the left.
    pub fn sweep(&self) -> f64 {
        fused!(2.0 * self.frame.half_sweep() + 0.0)
    }

    /// The radius, for code that still wants it. Refused for a segment, and beyond 1e60.
    pub fn radius(&self) -> Result<f64> {
        Ok(self.signed_radius()?.hi.abs())
    }

    /// The centre, for code that still wants it. Refused as [`radius`](Self::radius) is.
    pub fn center(&self) -> Result<Point> {
        self.require_radius()?;
        Ok(fused!(self.carrier.center().point()))
    }

    /// In double-double, so that a radius that is a double comes back to the bit.
    fn signed_radius(&self) -> Result<Dd> {
        self.require_radius()?;
        Ok(fused!(Dd::ONE / self.carrier.frame().kappa))
    }

    #[inline(always)]
    pub(super) fn require_radius(&self) -> Result<()> {
        require(self.frame.kappa != 0.0, Error::Straight)?;
        require(self.frame.kappa.abs() * LARGEST >= 1.0, Error::TooLarge)
    }
}

/// Below this an angle equals its sine and its tangent to 32 digits.
pub(super) const TINY_ANGLE: f64 = EPS / 4.0;

impl Frame<Dd> {
    pub(super) fn half_length(&self) -> Dd {
        self.length_to(self.l, self.w)
    }

    /// The signed length from the midpoint to the point of the circle with g = (κx, `cos`).
    pub(super) fn length_to(&self, x: Dd, cos: Dd) -> Dd {
        fused!({
            let kappa = self.kappa.abs();
            let sin = kappa * x;
            if sin.hi.abs() < TINY_ANGLE && cos.hi > 0.0 { x } else { Dd::atan2(sin, cos) / kappa }
        })
    }

    /// The local point at the signed length `g` from the midpoint.
    pub(super) fn walk_carefully(&self, g: Dd) -> Xy<Dd> {
        fused!({
            let angle = half_angle(self.kappa, g);
            self.point(angle.y, angle.x)
        })
    }
}

/// (cos, sin / κ) of half the angle that `length` turns through.
#[inline(always)]
pub(super) fn half_angle(kappa: Dd, length: Dd) -> Xy<Dd> {
    let half = length.scaled(0.5);
    let angle = half * kappa.abs();
    if angle.hi.abs() < TINY_ANGLE {
        return Xy::new(Dd::ONE, half);
    }
    let (sin, cos) = angle.sin_cos_inline();
    Xy::new(cos, sin / kappa.abs())
}
