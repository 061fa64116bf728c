//! Lengths and directions along one arc, in plain doubles.

use crate::num::EPS;
use crate::{Arc, Point, Result, Vector};

/// An arc seen from its midpoint, from where no point is more than half a turn away.
#[derive(Clone, Copy, Debug)]
pub struct Gauge {
    middle: Point,
    tangent: Vector,
    pub curvature: f64,
    pub length: f64,
}

impl Gauge {
    pub fn new(arc: &Arc) -> Result<Self> {
        let middle = arc.midpoint();
        let tangent = match arc.derivative_at(0.5)?.try_normalize(0.0) {
            Some(tangent) => tangent,
            None => arc.unit_tangent(middle)?,
        };
        Ok(Self { middle, tangent, curvature: arc.get_curvature(), length: arc.length() })
    }

    /// The unit tangent at this length from the start.
    pub fn tangent_at(&self, length: f64) -> Vector {
        let (sin, cos) = libm::sincos(self.curvature * (length - 0.5 * self.length));
        self.tangent * cos + left(self.tangent) * sin
    }

    /// The length from the start to a point of the arc.
    pub fn length_to(&self, point: Point) -> f64 {
        let step = point - self.middle;
        let ahead = self.tangent.dot(&step);
        let (sin, cos) = (self.curvature * ahead, 1.0 - self.curvature * self.tangent.perp(&step));
        // An angle below eps equals its sine, which spares a segment the division.
        let is_flat = sin.abs() < EPS && cos > 0.0;
        let from_middle = if is_flat { ahead } else { libm::atan2(sin, cos) / self.curvature };
        (0.5 * self.length + from_middle).clamp(0.0, self.length)
    }
}

/// `direction` turned a quarter to the left.
pub fn left(direction: Vector) -> Vector {
    Vector::new(-direction.y, direction.x)
}
