//! A surface in local coordinates.
//!
//! The move to a nearby origin comes before any product is formed, and is exact. The other way
//! round, map coordinates would cancel the digits that hold a pipe's radius.

use crate::Point3;
use crate::num::{Dd, Real, Xy, fused, unit_scale};
use crate::quadric::surface::space::{Hom, Matrix};
use crate::quadric::surface::{Kind, Quadric};

/// Local coordinates are (p − origin) times a power of two.
#[derive(Clone, Copy, Debug)]
pub struct LocalFrame {
    pub origin: Point3,
    pub scale: f64,
}

impl LocalFrame {
    pub fn local(&self, p: Point3) -> Hom {
        Hom::between(self.origin, p).scaled(self.scale) + Hom::ORIGIN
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
    /// With its largest entry near 1.
    pub matrix: Matrix,
    /// The power of two that has brought it there, from |p|² as its leading term or a unit normal.
    pub weight: f64,
    /// The heights of the limits above `point`.
    limits: [Option<Dd>; 2],
}

impl Placed {
    pub fn new(surface: &Quadric, frame: &LocalFrame) -> Self {
        let (kind, given) = (surface.kind(), frame.local(surface.origin));
        let axis = if matches!(kind, Kind::Sphere | Kind::General) {
            Hom::axes()[2]
        } else {
            surface.axis()
        };
        let slide = if kind == Kind::Cylinder { axis.dot(given) } else { Dd::ZERO };
        let point = if kind == Kind::Plane {
            axis * axis.dot(given) + Hom::ORIGIN
        } else {
            given - axis * slide
        };
        let size = surface.size * if kind == Kind::Cone { 1.0 } else { frame.scale };
        let limit =
            |height: f64| (height.abs() < Quadric::NO_LIMIT).then(|| slide + height * frame.scale);

        let limits = surface.limits.map(limit);
        if kind != Kind::General {
            return Self { limits, ..Self::named(kind, point, axis, size.into()) };
        }
        let row =
            |i: usize| Hom::direction(surface.axes.row(i).transpose()).scaled(1.0 / frame.scale);
        let origin = Hom::ORIGIN - row(0) * point.0[0] - row(1) * point.0[1] - row(2) * point.0[2];
        let local = surface.local_matrix(surface.coefficient_scale());
        Self::of_matrix(
            kind,
            point,
            axis,
            size.into(),
            &local.restricted(&[row(0), row(1), row(2), origin]),
        )
    }

    /// A plane, sphere, cylinder or cone without limits.
    pub fn named(kind: Kind, point: Hom, axis: Hom, size: Dd) -> Self {
        if kind == Kind::Plane {
            let plane = axis.with_w(-axis.dot(point).scaled(2.0));
            let matrix = Matrix::from_fn(|i, j| if j == 3 { plane.0[i] } else { Dd::ZERO });
            return Self::of_matrix(kind, point, axis, Dd::ONE, &matrix);
        }
        // |q|² − along (axis · q)² − constant, for q = p − point.
        let square = fused!(size * size);
        let (along, constant) = match kind {
            Kind::Sphere => (Dd::ZERO, square),
            Kind::Cylinder => (Dd::ONE, square),
            _ => (square + 1.0, Dd::ZERO),
        };
        let (lever, to_point) = (axis * -along, point.spatial());
        let polar = -(to_point + lever * axis.dot(to_point));
        let level = -polar.dot(to_point) - constant;
        let matrix = fused!(Matrix::from_fn(
            #[inline(always)]
            |i, j| match (i, j) {
                (3, _) => level,
                (_, 3) => polar.0[i],
                _ => lever.0[i] * axis.0[j] + f64::from(u8::from(i == j)),
            }
        ));
        Self::of_matrix(kind, point, axis, size, &matrix)
    }

    fn of_matrix(kind: Kind, point: Hom, axis: Hom, size: Dd, matrix: &Matrix) -> Self {
        let weight = unit_scale(matrix.size_at(1.0));
        Self { kind, point, axis, size, matrix: matrix.scaled(weight), weight, limits: [None; 2] }
    }

    /// The coordinates of a plane.
    pub fn plane(&self) -> Hom {
        self.axis.plane_through(self.point)
    }

    /// The radius of a sphere or cylinder, else zero.
    pub fn radius(&self) -> Dd {
        if self.kind <= Kind::Sphere { self.size } else { Dd::ZERO }
    }

    /// The cosine and sine of the angle between the rulings and the axis.
    pub fn half_angle(&self) -> Xy<Dd> {
        if self.kind == Kind::Cone {
            Xy::new(Dd::ONE, self.size).unit()
        } else {
            Xy::new(Dd::ONE, Dd::ZERO)
        }
    }

    /// The height of `p` along the axis, and the way to it from there. A sphere has no axis.
    pub fn split(&self, p: Hom) -> (Dd, Hom) {
        let q = p - self.point;
        let height = if self.kind == Kind::Sphere { Dd::ZERO } else { q.dot(self.axis) };
        (height, q - self.axis * height)
    }

    /// The radius of the sphere about the axis at `height` that touches a cylinder or cone all round.
    pub fn inscribed_radius(&self, height: Dd, half_angle: Xy<Dd>) -> Dd {
        fused!(height.abs() * half_angle.y + self.radius())
    }

    /// The signed distance of `p` from a sphere, cylinder or cone with this [`Self::half_angle`].
    pub fn distance(&self, p: Hom, half_angle: Xy<Dd>) -> Dd {
        let (height, outward) = self.split(p);
        fused!(outward.norm() * half_angle.x) - self.inscribed_radius(height, half_angle)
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
    /// quadric it is a close estimate.
    pub fn offset(&self, p: Hom) -> f64 {
        match self.kind {
            Kind::General => self.matrix.clearance(p),
            Kind::Plane => self.split(p).0.hi,
            _ => self.distance(p, self.half_angle()).hi,
        }
    }
}
