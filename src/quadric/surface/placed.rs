//! A surface in local coordinates.
//!
//! The move to a nearby origin comes before any product is formed, and is exact. The other way
//! round, map coordinates would cancel the digits that hold a pipe's radius.

use super::{Hom, Kind, Matrix, Quadric};
use crate::num::{Dd, Real, Xy, fused, unit_scale};
use crate::{Point3, Vector3};

/// Local coordinates are (p − origin) times a power of two.
#[derive(Clone, Copy, Debug)]
pub struct LocalFrame {
    pub origin: Point3,
    pub scale: f64,
}

impl LocalFrame {
    pub fn local(&self, p: Point3) -> Hom {
        Hom::between(self.origin, p).scaled(self.scale).with_w(Dd::ONE)
    }

    /// The largest of the caller's coordinates of a point with w = 1, in local units.
    pub fn magnitude(&self, p: Hom) -> f64 {
        (p.vector() + self.origin.coords * self.scale).amax()
    }

    /// For a point with w = 1.
    pub fn world(&self, p: Hom) -> Point3 {
        (p.scaled(1.0 / self.scale) + Hom::direction(self.origin.coords)).vector().into()
    }
}

#[derive(Clone, Debug)]
pub struct Placed {
    pub kind: Kind,
    /// The centre or apex, or the point of the axis or plane that is nearest to the origin.
    pub point: Hom,
    /// The unit axis or normal.
    pub axis: Hom,
    /// The local radius, or the slope.
    pub size: Dd,
    /// The cosine and sine of the angle between the rulings and the axis.
    pub half: Xy<Dd>,
    /// With its largest entry near 1.
    pub matrix: Matrix,
    /// The power of two that has brought it there, from |p|² as its leading term or a unit normal.
    pub weight: f64,
    /// The centre and radius of a ball that holds an ellipsoid.
    pub ball: Option<(Vector3, f64)>,
    /// The heights of the limits above `point`.
    limits: [Option<Dd>; 2],
}

impl Placed {
    pub fn new(surface: &Quadric, frame: &LocalFrame) -> Self {
        let (kind, given) = (surface.kind(), frame.local(surface.origin));
        let is_upright = matches!(kind, Kind::Sphere | Kind::General);
        let axis = if is_upright { Hom::AXES[2] } else { surface.axis() };
        let slide = if kind == Kind::Cylinder { axis.dot(given) } else { Dd::ZERO };
        let point = match kind {
            Kind::Plane => (axis * axis.dot(given)).with_w(Dd::ONE),
            Kind::Cylinder => given - axis * slide,
            _ => given,
        };
        let size = Dd::from(surface.size * if kind <= Kind::Sphere { frame.scale } else { 1.0 });
        let limit = |at: f64| (at.abs() < Quadric::NO_LIMIT).then(|| slide + at * frame.scale);

        let ball = || (frame.local(surface.anchor()).vector(), surface.bound * frame.scale);
        let mut placed = Self::named(kind, point, axis, size);
        (placed.ball, placed.limits) =
            ((surface.bound > 0.0).then(ball), surface.limits.map(limit));
        if kind == Kind::General {
            let row = |i| Hom::direction(surface.axes.row(i).transpose()).scaled(1.0 / frame.scale);
            let [x, y, z] = [0, 1, 2].map(row);
            let origin = Hom::ORIGIN - Hom::combination(&[x, y, z], &point.coordinates());
            let local = surface.local_matrix(surface.coefficient_scale());
            let matrix = Matrix::new(local.restricted(&[x, y, z, origin]));
            placed.weight = unit_scale(matrix.size());
            placed.matrix = matrix.scaled(placed.weight);
        }
        placed
    }

    /// A plane, sphere, cylinder or cone without limits.
    pub fn named(kind: Kind, point: Hom, axis: Hom, size: Dd) -> Self {
        let matrix = named_matrix(kind, point, axis, size);
        let level = Xy::new(Dd::ONE, Dd::ZERO);
        let half = if kind == Kind::Cone { Xy::new(Dd::ONE, size).unit() } else { level };
        let (weight, ball, limits) = (unit_scale(matrix.size()), None, [None; 2]);
        Self { kind, point, axis, size, half, matrix: matrix.scaled(weight), weight, ball, limits }
    }

    /// The radius of a sphere or cylinder, else zero.
    pub fn radius(&self) -> Dd {
        if self.kind <= Kind::Sphere { self.size } else { Dd::ZERO }
    }

    /// The height of `p` along the axis, and the way to it from there. A sphere has no axis.
    pub fn split(&self, p: Hom) -> (Dd, Hom) {
        let q = p - self.point;
        let height = (self.kind != Kind::Sphere).then(|| q.dot(self.axis));
        height.map_or((Dd::ZERO, q), |height| (height, q - self.axis * height))
    }

    /// The radius of the sphere about the axis at `height` that touches a cylinder or cone all round.
    pub fn inscribed_radius(&self, height: Dd) -> Dd {
        fused!(height.abs() * self.half.y + self.radius())
    }

    /// The signed distance of `p` from a sphere, cylinder or cone.
    pub fn distance(&self, p: Hom) -> Dd {
        let (height, outward) = self.split(p);
        let radius = outward.norm();
        fused!(Dd::products(radius, self.half.x, -height.abs(), self.half.y)) - self.radius()
    }

    /// About how far apart the sides of a cylinder or cone are, at unit distance from its point.
    pub fn narrowness(&self) -> f64 {
        let size = self.size.hi;
        if self.kind == Kind::Cone { size.min(1.0 / size) } else { size.min(1.0) }
    }

    /// The half-spaces within the axial limits, as planes with unit normals that point inwards.
    pub fn fences(&self) -> impl Iterator<Item = Hom> + '_ {
        self.limits.into_iter().zip([1.0, -1.0]).filter_map(|(height, side)| {
            Some(self.axis.with_w(-height? - self.axis.dot(self.point)).scaled(side))
        })
    }

    /// The distance of `p` (with w = 1) from the unlimited surface, positive outside. For a general
    /// quadric it is a close estimate, which the ball keeps from failing beyond the rim of a thin disc.
    pub fn offset(&self, p: Hom) -> f64 {
        let beyond = |(center, radius): (Vector3, f64)| (p.vector() - center).norm() - radius;
        match self.kind {
            Kind::General => self.matrix.clearance(p).max(self.ball.map_or(f64::MIN, beyond)),
            Kind::Plane => self.split(p).0.hi,
            _ => self.distance(p).hi,
        }
    }
}

/// The form 2 axis · q for a plane, and otherwise |q|² − along (axis · q)² − constant, for q = p − point.
fn named_matrix(kind: Kind, point: Hom, axis: Hom, size: Dd) -> Matrix {
    let (plane, square) = (axis.plane_through(point), fused!(size * size));
    let (along, constant) = match kind {
        Kind::Sphere => (Dd::ZERO, square),
        Kind::Cylinder => (Dd::ONE, square),
        _ => (square + 1.0, Dd::ZERO),
    };
    if kind == Kind::Plane {
        let [x, y, z] = [0, 1, 2].map(|i| Hom::ORIGIN.with_w(axis.at(i)));
        return Matrix([x, y, z, plane.with_w(plane.w().scaled(2.0))]);
    }
    let lever = plane * -along;
    let [x, y, z] = [0, 1, 2].map(|i| Hom::AXES[i].with_w(-point.at(i)) + lever * axis.at(i));
    let polar = Hom::new([x.w(), y.w(), z.w(), Dd::ZERO]);
    Matrix([x, y, z, polar.with_w(-polar.dot(point) - constant)])
}
