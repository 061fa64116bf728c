//! A curve in the coordinates of a cylinder or cone that it lies on.

use super::Curve;
use crate::error::{require, with_room};
use crate::quadric::surface::{Chart, Kind, Placed, Quadric};
use crate::{Error, Point, Result};
use std::f64::consts::TAU;

impl Curve {
    /// The [`polyline`](Self::polyline) as (t, u): the angle about the axis of `surface`, and the
    /// height along it. The angle starts in [0, 2π) and is continuous across the seam.
    pub fn surface_coordinates(&self, surface: &Quadric, max_deviation: f64) -> Result<Vec<Point>> {
        let chart = Chart::new(surface, &self.scene.frame)?;
        let placed = Placed::new(surface, &self.scene.frame);
        let mut points = self.trace(max_deviation, |place| {
            let p = self.table().point(place);
            require(self.scene.is_near(p, placed.offset(p), 2), Error::OffSurface)?;
            Ok(chart.coordinates(p))
        })?;
        // At a cone's apex the angle means nothing, so it keeps its neighbour's.
        let has_angle = |radial: f64| radial > self.scene.tolerance;
        let mut angle = points.iter().find(|each| has_angle(each.1)).map_or(0.0, |(p, _)| p.x);
        for (p, radial) in &mut points {
            if has_angle(*radial) {
                angle = p.x + TAU * libm::round((angle - p.x) / TAU);
            }
            p.x = angle;
        }
        Ok(points.into_iter().map(|(p, _)| p).collect())
    }

    /// The curve on the flattened `surface`, at true lengths and within `max_deviation`.
    ///
    /// A cylinder gives (radius × t, u). A cone gives its sector about the apex at the origin, with
    /// t = 0 along x.
    pub fn unroll(&self, surface: &Quadric, max_deviation: f64) -> Result<Vec<Point>> {
        // Flattening removes the normal part of the curvature, so the polyline's spacing suffices.
        let diagram = self.surface_coordinates(surface, max_deviation)?;
        let slant = libm::hypot(1.0, surface.size);
        let mut points = with_room(diagram.len())?;
        for (i, p) in diagram.iter().enumerate() {
            if surface.kind() == Kind::Cylinder {
                points.push(Point::new(surface.size * p.x, p.y));
                continue;
            }
            // The only way from one nappe to the other is the apex, where the flat curve has a corner.
            if p.y * diagram[i.saturating_sub(1)].y < 0.0 {
                points.push(Point::origin());
            }
            let (sin, cos) = libm::sincos(p.x * surface.size / slant);
            points.push(Point::new(cos, sin) * (p.y * slant));
        }
        Ok(points)
    }
}
