//! Small moves of a sphere, cylinder or cone, each paid for with how far it shifts the surface within
//! the region.

use super::leeway::spend;
use crate::num::{Dd, fused};
use crate::quadric::surface::{Hom, Kind, Placed};

#[derive(Clone)]
pub struct Mover {
    /// Its matrix is stale until [`Self::settled`].
    pub surface: Placed,
    pub budget: f64,
    reach: f64,
    has_moved: bool,
}

impl Mover {
    pub fn new(surface: &Placed, budget: f64, reach: f64) -> Self {
        Self { surface: surface.clone(), budget, reach, has_moved: false }
    }

    pub fn settled(&mut self) -> &Placed {
        if self.has_moved {
            let Placed { kind, point, axis, size, .. } = self.surface;
            self.surface = Placed::named(kind, point, axis, size);
        }
        &self.surface
    }

    fn pays(&mut self, cost: f64) -> bool {
        let pays = spend(&mut self.budget, cost);
        self.has_moved |= pays;
        pays
    }

    pub fn cost_of_shift(&self, by: Hom) -> f64 {
        if self.surface.kind == Kind::Sphere {
            return by.length();
        }
        let (by, axis, half) = (by.vector(), self.surface.axis.vector(), self.surface.half);
        by.cross(&axis).norm() * half.x.hi + by.dot(&axis).abs() * half.y.hi
    }

    pub fn shifts(&mut self, by: Hom) -> bool {
        let pays = self.pays(self.cost_of_shift(by));
        if pays {
            self.surface.point = self.surface.point + by;
        }
        pays
    }

    /// Moves the surface outwards along its normals: of a cone, the nappe on the `side` of the apex.
    pub fn swells(&mut self, by: Dd, side: f64) -> bool {
        let surface = &self.surface;
        let pays = (surface.kind == Kind::Cone || (surface.size + by).hi > 0.0) && self.pays(by.hi);
        let Placed { kind, point, axis, size, half, .. } = &mut self.surface;
        match kind {
            Kind::Cone if pays => *point = *point - *axis * (by / half.y).scaled(side.signum()),
            _ if pays => *size = *size + by,
            _ => {}
        }
        pays
    }

    pub fn swells_to(&mut self, p: Hom) -> bool {
        self.swells(self.surface.distance(p), self.surface.axis.dot(p - self.surface.point).hi)
    }

    /// Gives a sphere or cylinder this radius.
    pub fn takes_radius(&mut self, radius: Dd) -> bool {
        self.swells(radius - self.surface.size, 1.0)
    }

    /// Turns the axis by about `angle`, about its point nearest to the origin.
    pub fn turns(&mut self, angle: f64, axis: impl FnOnce() -> Hom) -> bool {
        let Placed { point, axis: old, half, .. } = self.surface;
        let lever = self.reach + half.y.hi * point.vector().cross(&old.vector()).norm();
        let pays = self.pays(angle * lever);
        if pays {
            self.surface.axis = axis();
            self.surface.point = point + (self.surface.axis - old) * old.dot(point);
        }
        pays
    }

    /// Gives a cone the half angle of `other`, about its apex.
    pub fn takes_slope(&mut self, other: &Placed) -> bool {
        let angle = fused!(self.surface.half.cross(other.half)).hi;
        let pays = self.pays(angle * (self.reach + self.surface.point.length()));
        if pays {
            (self.surface.size, self.surface.half) = (other.size, other.half);
        }
        pays
    }
}
