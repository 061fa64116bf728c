//! Projective space in double-double: points, planes and quadratic forms.

use crate::num::{Dd, Form, fused, max, unit_scale};
use crate::{Point3, Vector3};
use std::array::from_fn;
use std::ops::{Add, Mul, Neg, Sub};

/// Homogeneous coordinates (x, y, z, w) of a point, a direction (w = 0) or a plane.
#[derive(Clone, Copy, Debug, Default)]
pub struct Hom(pub [Dd; 4]);

impl Hom {
    /// The origin; as a plane, the one at infinity.
    pub const ORIGIN: Self = Self([Dd::ZERO, Dd::ZERO, Dd::ZERO, Dd::ONE]);

    pub fn direction(v: Vector3) -> Self {
        Self([v.x.into(), v.y.into(), v.z.into(), Dd::ZERO])
    }

    pub fn point(p: Vector3) -> Self {
        Self::direction(p).with_w(Dd::ONE)
    }

    pub fn axes() -> [Self; 3] {
        [Vector3::x(), Vector3::y(), Vector3::z()].map(Self::direction)
    }

    /// `to - from`, exactly.
    pub fn between(from: Point3, to: Point3) -> Self {
        Self::direction(to.coords) - Self::direction(from.coords)
    }

    pub fn w(&self) -> Dd {
        self.0[3]
    }

    pub fn with_w(mut self, w: Dd) -> Self {
        self.0[3] = w;
        self
    }

    pub fn spatial(self) -> Self {
        self.with_w(Dd::ZERO)
    }

    /// The plane with this normal through `point`, which has w = 1.
    pub fn plane_through(self, point: Self) -> Self {
        self.with_w(-self.dot(point))
    }

    /// x, y and z, rounded.
    pub fn vector(&self) -> Vector3 {
        Vector3::new(self.0[0].hi, self.0[1].hi, self.0[2].hi)
    }

    /// The length of (x, y, z), rounded.
    pub fn length(&self) -> f64 {
        let [x, y, z, _] = self.0.map(|c| c.hi);
        (x * x + y * y + z * z).sqrt()
    }

    /// The length of a direction.
    pub fn norm(self) -> Dd {
        fused!(Dd::sum_of_products(self.0, self.0).sqrt())
    }

    pub fn dot(self, other: Self) -> Dd {
        fused!(Dd::sum_of_products(self.0, other.0))
    }

    /// The cross product of the spatial parts.
    pub fn cross(self, other: Self) -> Self {
        let ([x, y, z, _], [u, v, w, _]) = (self.0, other.0);
        fused!(Self([
            Dd::products(y, w, -z, v),
            Dd::products(z, u, -x, w),
            Dd::products(x, v, -y, u),
            Dd::ZERO
        ]))
    }

    /// The product with a power of two, which is exact.
    pub fn scaled(self, power_of_two: f64) -> Self {
        Self(self.0.map(|c| c.scaled(power_of_two)))
    }

    /// Scaled so that (x, y, z), which is not zero, has length 1.
    pub fn unit(self) -> Self {
        let v = self.scaled(unit_scale(self.vector().amax()));
        v * fused!(Dd::ONE / Dd::sum_of_products(v.spatial().0, v.0).sqrt())
    }

    /// This point with w = 1, if it lies within `radius` of the origin.
    pub fn within(self, radius: f64) -> Option<Self> {
        (self.length() < radius * self.w().hi.abs()).then(|| self.over(self.w()).with_w(Dd::ONE))
    }

    pub fn over(self, divisor: Dd) -> Self {
        self * fused!(Dd::ONE / divisor)
    }

    /// Two unit directions that make a right-handed frame with this unit direction last.
    pub fn across(self) -> [Self; 2] {
        let normal = self.spatial();
        let least = normal.vector().iamin();
        let first = (Self::axes()[least] - normal * normal.0[least]).unit();
        [first, normal.cross(first)]
    }
}

impl Add for Hom {
    type Output = Self;
    #[inline(always)]
    fn add(self, other: Self) -> Self {
        Self(from_fn(|i| self.0[i] + other.0[i]))
    }
}

impl Neg for Hom {
    type Output = Self;
    #[inline(always)]
    fn neg(self) -> Self {
        Self(self.0.map(Neg::neg))
    }
}

impl Sub for Hom {
    type Output = Self;
    #[inline(always)]
    fn sub(self, other: Self) -> Self {
        self + -other
    }
}

impl Mul<Dd> for Hom {
    type Output = Self;
    #[inline(always)]
    fn mul(self, factor: Dd) -> Self {
        let [x, y, z, w] = self.0;
        fused!(Self([x * factor, y * factor, z * factor, w * factor]))
    }
}

/// The symmetric matrix of a quadric, by rows.
#[derive(Clone, Copy, Debug, Default)]
pub struct Matrix(pub [Hom; 4]);

impl Matrix {
    /// From the entries on and above the diagonal.
    #[inline(always)]
    pub fn from_fn(entry: impl Fn(usize, usize) -> Dd) -> Self {
        let mut matrix = Self::default();
        for i in 0..4 {
            for j in i..4 {
                let value = entry(i, j);
                (matrix.0[i].0[j], matrix.0[j].0[i]) = (value, value);
            }
        }
        matrix
    }

    #[inline(always)]
    pub fn at(&self, i: usize, j: usize) -> Dd {
        self.0[i].0[j]
    }

    /// The polar plane of `v`; its spatial part is half the gradient.
    pub fn apply(&self, v: Hom) -> Hom {
        let [a, b, c, d] = &self.0;
        fused!({
            let mut result = Hom::default();
            for i in 0..4 {
                result.0[i] = Dd::sum_of_products([a.0[i], b.0[i], c.0[i], d.0[i]], v.0);
            }
            result
        })
    }

    pub fn value(&self, v: Hom) -> Dd {
        self.apply(v).dot(v)
    }

    /// The least step from `p` (with w = 1) that could bring the value to zero, with the value's
    /// sign. Close to the surface, it is the distance.
    pub fn clearance(&self, p: Hom) -> f64 {
        let polar = self.apply(p);
        let (value, slope) = (polar.dot(p).hi, polar.length());
        let bend = self.0[..3].iter().map(Hom::length).fold(0.0, f64::max);
        if value == 0.0 {
            0.0
        } else {
            value / (slope + (slope * slope + bend * value.abs()).sqrt())
        }
    }

    /// The form in the coordinates of `basis`, of at most four vectors; zero beyond those.
    pub fn restricted(&self, basis: &[Hom]) -> Self {
        let polars: [Hom; 4] =
            from_fn(|i| basis.get(i).map_or_else(Hom::default, |&v| self.apply(v)));
        Self::from_fn(|i, j| basis.get(j).map_or(Dd::ZERO, |&v| polars[i].dot(v)))
    }

    /// `self * own + other * theirs`.
    pub fn mixed(&self, own: Dd, other: &Self, theirs: Dd) -> Self {
        fused!(Self::from_fn(
            #[inline(always)]
            |i, j| Dd::products(self.at(i, j), own, other.at(i, j), theirs)
        ))
    }

    /// The size of the form's largest term at the distance `radius` from the origin.
    pub fn size_at(&self, radius: f64) -> f64 {
        let quadratic = self.0[..3].iter().fold(0.0, |size, row| max(row.vector().amax(), size));
        max(radius * max(radius * quadratic, self.0[3].vector().amax()), self.at(3, 3).hi.abs())
    }

    /// The product with a power of two, which is exact.
    pub fn scaled(&self, power_of_two: f64) -> Self {
        Self(self.0.map(|row| row.scaled(power_of_two)))
    }

    /// The bilinear form on two paths, as a form in their common parameter.
    pub fn on(&self, first: &Path, second: &Path) -> Form {
        let mut form = Form::from_fn(first.degree() + second.degree(), |_| Dd::ZERO);
        for i in 0..=first.degree() {
            let polar = self.apply(first.coefficient(i));
            fused!(for j in 0..=second.degree() {
                let [x, y, z, w] = &second.0;
                form.c[i + j] =
                    form.c[i + j] + Dd::sum_of_products(polar.0, [x.c[j], y.c[j], z.c[j], w.c[j]]);
            });
        }
        form
    }
}

/// A rational curve: four forms of one degree.
#[derive(Clone, Copy, Debug)]
pub struct Path(pub [Form; 4]);

impl Path {
    pub fn new(coefficients: &[Hom]) -> Self {
        Self(from_fn(|axis| Form::from_fn(coefficients.len() - 1, |i| coefficients[i].0[axis])))
    }

    /// The conic `center + cos φ first + sin φ second`, for (x, y) at the angle φ/2.
    pub fn ellipse(center: Hom, first: Hom, second: Hom) -> Self {
        Self::new(&[center + first, second.scaled(2.0), center - first])
    }

    pub fn degree(&self) -> usize {
        self.0[0].degree
    }

    pub fn coefficient(&self, i: usize) -> Hom {
        Hom(from_fn(|axis| self.0[axis].c[i]))
    }

    pub fn at(&self, v: crate::num::Xy<Dd>) -> Hom {
        Hom(from_fn(|axis| self.0[axis].at(v)))
    }

    /// The form whose roots are the path's points on `plane`.
    pub fn against(&self, plane: Hom) -> Form {
        Form::from_fn(self.degree(), |i| self.coefficient(i).dot(plane))
    }

    /// `self * own + other * theirs`.
    pub fn mixed(&self, own: Form, other: &Self, theirs: Form) -> Self {
        Self(from_fn(|axis| self.0[axis] * own + other.0[axis] * theirs))
    }
}
