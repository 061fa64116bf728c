//! Questions about one surface.

use super::{Hom, Kind, LocalFrame, NOISE, Placed, Quadric};
use crate::error::require;
use crate::num::{Dd, unit_scale};
use crate::{Error, Point, Point3, Result, Vector3, input};
use std::f64::consts::TAU;

impl Quadric {
    /// For a plane, sphere, cylinder or cone, the signed distance of `p`: positive outside, or along
    /// the normal. For other surfaces, the value of the polynomial. Limits are ignored.
    pub fn value(&self, p: Point3) -> Result<f64> {
        input::point3(p)?;
        if self.kind() == Kind::General {
            let q = Hom::between(self.origin, p);
            let along = |i: usize| Hom::direction(self.axes.column(i).into()).dot(q);
            let local = Hom::new([along(0), along(1), along(2), Dd::ONE]);
            // The matrix holds half of some coefficients, which would round a subnormal one.
            let scale = self.coefficient_scale().max(1.0);
            return Ok(self.local_matrix(scale).value(local).hi / scale);
        }
        let frame = self.frame_at(p);
        Ok(Placed::new(self, &frame).offset(Hom::ORIGIN) / frame.scale)
    }

    /// The unit direction in which [`value`](Self::value) rises at `p`. Refused where there is
    /// none, as at a centre, on an axis or at an apex.
    pub fn normal(&self, p: Point3) -> Result<Vector3> {
        input::point3(p)?;
        let placed = Placed::new(self, &self.frame_at(p));
        let normal = if placed.kind == Kind::Cone {
            let (height, out) = placed.split(Hom::ORIGIN);
            require(out.length() > NOISE * height.hi.abs(), Error::NoNormal)?;
            out.unit() - placed.axis * placed.size.scaled(1.0f64.copysign(height.hi))
        } else {
            placed.matrix.0[3].spatial()
        };
        require(normal.length() > NOISE, Error::NoNormal)?;
        Ok(normal.unit().vector())
    }

    /// (t, u) on a cylinder or cone: the angle of `p` about the axis, in [0, 2π), and its height
    /// along it. For the axis +z, t = 0 is +x; motions carry that direction along.
    pub fn surface_coordinates(&self, p: Point3) -> Result<Point> {
        input::point3(p)?;
        Ok(Chart::new(self, &self.frame_at(p))?.coordinates(Hom::ORIGIN).0)
    }

    fn frame_at(&self, origin: Point3) -> LocalFrame {
        let size = if self.kind() == Kind::General { self.size } else { self.radius() };
        let reach = (self.anchor() - origin).amax().max(size).max(input::SMALLEST);
        LocalFrame { origin, scale: unit_scale(reach) }
    }
}

/// Cylindrical coordinates about the axis of a cylinder or cone.
pub struct Chart {
    origin: Hom,
    axes: [Hom; 3],
    scale: f64,
}

impl Chart {
    pub fn new(surface: &Quadric, frame: &LocalFrame) -> Result<Self> {
        surface.require_axis()?;
        let axis = surface.axis();
        let second = axis.cross(Hom::direction(surface.axes.column(0).into())).unit();
        let axes = [second.cross(axis), second, axis];
        Ok(Self { origin: frame.local(surface.origin), axes, scale: frame.scale })
    }

    /// (t, u) of the local point `p`, and its local distance from the axis.
    pub fn coordinates(&self, p: Hom) -> (Point, f64) {
        let [x, y, height] = self.axes.map(|axis| axis.dot(p - self.origin).hi);
        let angle = (libm::atan2(y, x).rem_euclid(TAU) + 0.0) % TAU;
        (Point::new(angle, height / self.scale), libm::hypot(x, y))
    }
}
