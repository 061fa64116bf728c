//! A surface in local coordinates.
//!
//! The move to a nearby origin comes before any product is formed, and is exact. The other way
//! round, map coordinates would cancel the digits that hold a pipe's radius.

use crate::Point3;
use crate::num::{Dd, fused, unit_scale};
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
    pub size: f64,
    /// With its largest entry near 1.
    pub matrix: Matrix,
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

        let mut matrix = Self::about_point(surface, axis, size, frame.scale);
        let to_origin = Hom::ORIGIN - point.spatial();
        let polar = matrix.apply(to_origin);
        matrix.0[3] = polar.with_w(polar.dot(to_origin));
        for i in 0..3 {
            matrix.0[i].0[3] = polar.0[i];
        }
        let matrix = matrix.scaled(unit_scale(matrix.size_at(1.0)));
        Self { kind, point, axis, size, matrix, limits: surface.limits.map(limit) }
    }

    /// The matrix with the surface's own point as origin.
    fn about_point(surface: &Quadric, axis: Hom, size: f64, scale: f64) -> Matrix {
        let square = Dd::two_product(size, size);
        // |q|² − along (axis · q)² − constant.
        let round = |along: Dd, constant: Dd| {
            let lever = axis * along;
            let mut matrix = Matrix(std::array::from_fn(|i| -lever * axis.0[i]));
            for i in 0..3 {
                matrix.0[i].0[i] = matrix.at(i, i) + 1.0;
            }
            matrix.0[3].0[3] = -constant;
            Matrix::from_fn(|i, j| matrix.at(i, j))
        };
        match surface.kind() {
            Kind::Sphere => round(Dd::ZERO, square),
            Kind::Cylinder => round(Dd::ONE, square),
            Kind::Cone => round(square + 1.0, Dd::ZERO),
            Kind::Plane => Matrix::from_fn(|i, j| if j == 3 { axis.0[i] } else { Dd::ZERO }),
            Kind::General => {
                let row =
                    |i: usize| Hom::direction(surface.axes.row(i).transpose()).scaled(1.0 / scale);
                let local = surface.local_matrix(surface.coefficient_scale());
                local.restricted(&[row(0), row(1), row(2), Hom::ORIGIN])
            }
        }
    }

    /// About half the gradient on the surface, within `radius` of the origin.
    pub fn slope_at(&self, radius: f64) -> f64 {
        match self.kind {
            Kind::Sphere | Kind::Cylinder => {
                self.size * (0..3).map(|i| self.matrix.at(i, i).hi).fold(0.0, f64::max)
            }
            _ => self.matrix.size_at(radius) / radius,
        }
    }

    /// The plane, if the surface is one.
    pub fn plane(&self) -> Option<Hom> {
        let flat = self.matrix.0[..3].iter().all(|row| row.length() == 0.0);
        flat.then(|| self.matrix.0[3].with_w(self.matrix.at(3, 3).scaled(0.5)))
    }

    /// The rulings of a cylinder or cone: the vertex, and the centre and axes of a circle on them.
    pub fn rulings(&self) -> Option<(Hom, [Hom; 3])> {
        let (vertex, center) = match self.kind {
            Kind::Cylinder => (self.axis, self.point),
            Kind::Cone => (self.point, self.axis),
            _ => return None,
        };
        let [first, second] = self.axis.across().map(|v| v * Dd::from(self.size));
        Some((vertex, [center, first, second]))
    }

    /// About how far apart the sides of a cylinder or cone are, at unit distance from its point.
    pub fn narrowness(&self) -> f64 {
        if self.kind == Kind::Cone { self.size.min(1.0 / self.size) } else { self.size.min(1.0) }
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
        if self.kind == Kind::General {
            return self.matrix.clearance(p);
        }
        let q = p - self.point;
        let height = if self.kind == Kind::Sphere { Dd::ZERO } else { q.dot(self.axis) };
        let radial = || {
            let out = if self.kind == Kind::Sphere { q } else { q - self.axis * height };
            fused!(Dd::sum_of_products(out.0, out.0).sqrt())
        };
        match self.kind {
            Kind::Plane => height.hi,
            Kind::Cone => {
                let radius = height * self.size.copysign(height.hi);
                (radial() - radius).hi / (1.0 + self.size * self.size).sqrt()
            }
            _ => (radial() - self.size).hi,
        }
    }
}
