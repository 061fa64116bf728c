//! Points and derivatives at a parameter.

use super::Arc;
use super::gauge::ROOM;
use super::pieces::Pieces;
use crate::num::{Xy, fused};
use crate::{Point, Result, Vector, rounding};

impl Arc {
    /// The point at `u` in [0, 1]. The ends are returned to the bit.
    pub fn point_at(&self, u: f64) -> Result<Point> {
        if let Some(point) = fused!(self.try_point_at(u)) {
            return Ok(point);
        }
        let u = rounding::parameter(u)?;
        Ok(self.point_carefully(u))
    }

    /// The point half-way along the arc.
    pub fn midpoint(&self) -> Point {
        fused!(self.try_point_at(0.5)).unwrap_or_else(|| self.point_carefully(0.5))
    }

    /// The derivative with respect to `u`. Zero on an arc of length zero.
    pub fn derivative_at(&self, u: f64) -> Result<Vector> {
        if let Some(derivative) = fused!(self.try_derivative_at(u)) {
            return Ok(derivative);
        }
        let u = rounding::parameter(u)?;
        Ok(fused!(self.try_derivative_at(u)).unwrap_or_else(|| self.derivatives(u)[0]))
    }

    /// The second derivative with respect to `u`. At a joint of two pieces, that of the later.
    pub fn second_derivative_at(&self, u: f64) -> Result<Vector> {
        Ok(self.derivatives(rounding::parameter(u)?)[1])
    }

    #[inline(always)]
    pub(crate) fn try_point_at(&self, u: f64) -> Option<Point> {
        let (point, trusted) = self.try_point(&Pieces::new(&self.frame), u);
        (trusted && (0.0..=1.0).contains(&u)).then_some(point)
    }

    /// The derivative in plain doubles, if it is within 8 eps, relative.
    ///
    /// On one piece it is 4r (1 − b², 2b) / W², with r the reach, b = κsr and W = 1 + b². In units
    /// of 2⁻⁵³, r is within 2.9 and b within 7.9. The length is then within 6.9 + 15.8 b²/W and the
    /// angle within 15.8 b/W, and the last products and the rotation add 4.2: 16 at b = 1/2.
    #[inline(always)]
    pub(crate) fn try_derivative_at(&self, u: f64) -> Option<Vector> {
        let pieces = Pieces::new(&self.frame);
        let b = self.frame.kappa * (pieces.split(u).1 * pieces.reach);
        let weight = b.mul_add(b, 1.0);
        let speed = 4.0 * pieces.reach / (weight * weight);
        let derivative = self.frame.rotated(Xy::new(b.mul_add(-b, 1.0), -2.0 * b) * speed);
        let trusted = pieces.count == 1.0 && b.abs() <= 0.5;
        (trusted && (0.0..=1.0).contains(&u)).then_some(derivative.vector())
    }

    /// The point at `u` in plain doubles, and whether it meets the contract.
    #[inline(always)]
    pub(super) fn try_point(&self, pieces: &Pieces<f64>, u: f64) -> (Point, bool) {
        let point = self.frame.world(pieces.point(&self.frame, u));
        let trusted = self.parameter_error() <= self.scale_at(point);
        (self.snapped(u, point.point()), trusted)
    }

    /// The L from which rounding in the plain-double parametrisation is within the contract.
    #[inline(always)]
    pub(super) fn parameter_error(&self) -> f64 {
        self.frame.placing_error() * (1.0 / ROOM)
    }

    pub(super) fn point_carefully(&self, u: f64) -> Point {
        let frame = self.precise();
        self.snapped(u, fused!(frame.world(Pieces::new(&frame).point(&frame, u))).point())
    }

    /// The caller's own end point at either end, else `point`.
    #[inline(always)]
    fn snapped(&self, u: f64, point: Point) -> Point {
        let point = if u == 1.0 { self.end } else { point };
        if (u == 0.0) | self.is_point() { self.start } else { point }
    }

    fn derivatives(&self, u: f64) -> [Vector; 2] {
        let frame = self.precise();
        fused!({
            let pieces = Pieces::new(&frame);
            let (_, s) = pieces.split(u);
            let (t, rate) = (frame.kappa * pieces.reach, 2.0 * pieces.count);
            let weight = (s * t) * (s * t) + 1.0;
            let speed = pieces.reach * (2.0 * rate) / weight;
            let gain = -speed * s * t * t * (2.0 * rate) / weight;
            let tangent = frame.tangent(pieces.point(&frame, u));

            let second = tangent * gain + tangent.left() * (frame.kappa * speed * speed);
            [(tangent * speed).vector(), second.vector()]
        })
    }
}
