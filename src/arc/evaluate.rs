//! Points and derivatives at a parameter.

use super::Arc;
use super::pieces::Pieces;
use crate::num::fused;
use crate::{Point, Result, Vector, input};

impl Arc {
    /// The point at `u` in [0, 1]. The ends are returned to the bit.
    pub fn point_at(&self, u: f64) -> Result<Point> {
        input::parameters(&[u])?;
        Ok(fused!(match self.try_point(&Pieces::new(&self.frame), u) {
            (point, true) => point,
            _ => self.point_carefully(u),
        }))
    }

    /// The point half-way along the arc.
    pub fn midpoint(&self) -> Point {
        self.point_carefully(0.5)
    }

    /// The derivative with respect to `u`. Zero on an arc of length zero.
    pub fn derivative_at(&self, u: f64) -> Result<Vector> {
        input::parameters(&[u])?;
        Ok(self.derivatives(u)[0])
    }

    /// The second derivative with respect to `u`. At a joint of two pieces, that of the later.
    pub fn second_derivative_at(&self, u: f64) -> Result<Vector> {
        input::parameters(&[u])?;
        Ok(self.derivatives(u)[1])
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
        0.75 * self.frame.l + 2.0 * self.frame.h.abs()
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
