//! Projective space in double-double: points, planes and quadratic forms.
//!
//! The arithmetic is not inlined. An intersection runs most of its code once, so the time to fetch
//! that code counts for more than the calls.

use crate::num::{Dd, Form, Pair, Xy, fused, fused_call, max, unit_scale};
use crate::{Point3, Vector3};
use std::array::from_fn;
use std::ops::{Add, Mul, Neg, Sub};

/// Homogeneous coordinates (x, y, z, w) of a point, a direction (w = 0) or a plane.
#[derive(Clone, Copy, Debug, Default)]
pub struct Hom([Pair; 2]);

impl Hom {
    /// The origin; as a plane, the one at infinity.
    pub const ORIGIN: Self = Self::BASIS[3];
    /// The directions x, y and z, and the origin.
    pub const BASIS: [Self; 4] = {
        let (zero, [one, other]) = (Pair::exactly(0.0, 0.0), Pair::AXES);
        [Self([one, zero]), Self([other, zero]), Self([zero, one]), Self([zero, other])]
    };
    pub const AXES: [Self; 3] = [Self::BASIS[0], Self::BASIS[1], Self::BASIS[2]];

    #[inline(always)]
    pub fn new([x, y, z, w]: [Dd; 4]) -> Self {
        Self([Pair::new(x, y), Pair::new(z, w)])
    }

    pub fn direction(v: Vector3) -> Self {
        Self::new([v.x, v.y, v.z, 0.0].map(Dd::from))
    }

    pub fn point(p: Vector3) -> Self {
        Self::direction(p).with_w(Dd::ONE)
    }

    /// `to - from`, exactly.
    pub fn between(from: Point3, to: Point3) -> Self {
        Self::direction(to.coords) - Self::direction(from.coords)
    }

    #[inline(always)]
    pub fn at(&self, i: usize) -> Dd {
        self.0[i / 2].lane(i % 2)
    }

    pub fn coordinates(self) -> [Dd; 4] {
        from_fn(|i| self.at(i))
    }

    pub fn w(&self) -> Dd {
        self.at(3)
    }

    pub fn with_w(self, w: Dd) -> Self {
        Self([self.0[0], Pair::new(self.at(2), w)])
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
        Vector3::new(self.at(0).hi, self.at(1).hi, self.at(2).hi)
    }

    /// The length of (x, y, z), rounded.
    pub fn length(&self) -> f64 {
        let v = self.vector();
        (v.x * v.x + v.y * v.y + v.z * v.z).sqrt()
    }

    /// The length of a direction.
    pub fn norm(self) -> Dd {
        self.dot(self).root()
    }

    #[inline(always)]
    pub fn dot(self, other: Self) -> Dd {
        let (a, b) = (&self.0, &other.0);
        fused_call!(|a: &[Pair; 2], b: &[Pair; 2]| -> Dd {
            let Xy { x, y } = (a[0] * b[0] + a[1] * b[1]).xy();
            x + y
        })
    }

    /// The sum of the `terms`, of which there is at least one, times their `factors`.
    #[inline(always)]
    pub fn combination(terms: &[Self], factors: &[Dd]) -> Self {
        fused_call!(|terms: &[Hom], factors: &[Dd]| -> Hom {
            let (mut xy, mut zw) = (terms[0].0[0] * factors[0], terms[0].0[1] * factors[0]);
            for (term, &factor) in terms[1..].iter().zip(&factors[1..]) {
                (xy, zw) = (xy + term.0[0] * factor, zw + term.0[1] * factor);
            }
            Hom([xy.tight(), zw.tight()])
        })
    }

    /// The cross product of the spatial parts.
    #[inline(always)]
    pub fn cross(self, other: Self) -> Self {
        let (a, b) = (&self, &other);
        fused_call!(|a: &Hom, b: &Hom| -> Hom {
            let pair = |v: &Hom, i: usize, j: usize| Pair::new(v.at(i), v.at(j));
            let xy = pair(a, 1, 2) * pair(b, 2, 0) - pair(a, 2, 0) * pair(b, 1, 2);
            Hom([xy.tight(), Pair::new(a.0[0].xy().cross(b.0[0].xy()), Dd::ZERO)])
        })
    }

    /// The product with a power of two, which is exact.
    pub fn scaled(self, power_of_two: f64) -> Self {
        Self(self.0.map(|pair| pair.scaled(power_of_two)))
    }

    /// Scaled so that (x, y, z), which is not zero, has length 1.
    #[inline(never)]
    pub fn unit(self) -> Self {
        let v = self.scaled(unit_scale(self.largest()));
        v * v.spatial().dot(v).inverse_root()
    }

    /// The largest magnitude among x, y and z.
    pub fn largest(&self) -> f64 {
        max(max(self.at(0).hi.abs(), self.at(1).hi.abs()), self.at(2).hi.abs())
    }

    /// This point with w = 1, if it lies within `radius` of the origin.
    pub fn within(self, radius: f64) -> Option<Self> {
        (self.length() < radius * self.w().hi.abs()).then(|| self.over(self.w()).with_w(Dd::ONE))
    }

    #[inline(never)]
    pub fn over(self, divisor: Dd) -> Self {
        self * fused!(Dd::ONE / divisor)
    }

    /// Two unit directions that make a right-handed frame with this unit direction last.
    pub fn across(self) -> [Self; 2] {
        let normal = self.spatial();
        let least = normal.vector().iamin();
        let cos = normal.at(least);
        let first = (Self::AXES[least] - normal * cos) * fused!(-cos * cos + 1.0).inverse_root();
        [first, normal.cross(first)]
    }
}

impl Add for Hom {
    type Output = Self;
    #[inline(never)]
    fn add(self, other: Self) -> Self {
        Self(from_fn(|i| (self.0[i] + other.0[i]).tight()))
    }
}

impl Sub for Hom {
    type Output = Self;
    #[inline(never)]
    fn sub(self, other: Self) -> Self {
        Self(from_fn(|i| (self.0[i] - other.0[i]).tight()))
    }
}

impl Neg for Hom {
    type Output = Self;
    fn neg(self) -> Self {
        self.scaled(-1.0)
    }
}

impl Mul<Dd> for Hom {
    type Output = Self;
    #[inline(always)]
    fn mul(self, factor: Dd) -> Self {
        let v = &self.0;
        fused_call!(|v: &[Pair; 2], factor: Dd| -> Hom {
            Hom([(v[0] * factor).tight(), (v[1] * factor).tight()])
        })
    }
}

#[inline(never)]
fn largest_entry(rows: &[Hom]) -> f64 {
    rows.iter().fold(0.0, |size, row| max(max(row.largest(), row.w().hi.abs()), size))
}

/// The symmetric matrix of a quadric, by rows.
#[derive(Clone, Copy, Debug, Default)]
pub struct Matrix(pub [Hom; 4]);

impl Matrix {
    pub fn new(entries: [[Dd; 4]; 4]) -> Self {
        Self(entries.map(Hom::new))
    }

    #[inline(always)]
    pub fn at(&self, i: usize, j: usize) -> Dd {
        self.0[i].at(j)
    }

    /// The polar plane of `v`; its spatial part is half the gradient.
    #[inline(never)]
    pub fn apply(&self, v: Hom) -> Hom {
        Hom::combination(&self.0, &v.coordinates())
    }

    pub fn value(&self, v: Hom) -> Dd {
        self.apply(v).dot(v)
    }

    /// The least step from `p` (with w = 1) that could bring the value to zero, with the value's
    /// sign. Close to the surface, it is the distance.
    pub fn clearance(&self, p: Hom) -> f64 {
        let polar = self.apply(p);
        let (value, slope) = (polar.dot(p).hi, polar.length());
        value / (slope + (slope * slope + self.bend() * value.abs()).sqrt()).max(f64::MIN_POSITIVE)
    }

    /// At least the value of the quadratic part on any unit vector.
    pub fn bend(&self) -> f64 {
        self.0[..3].iter().map(|row| row.vector().norm_squared()).sum::<f64>().sqrt()
    }

    /// The form in the coordinates of `basis`, of at most four vectors; zero beyond those.
    pub fn restricted(&self, basis: &[Hom]) -> [[Dd; 4]; 4] {
        let mut entries = [[Dd::ZERO; 4]; 4];
        for (i, &v) in basis.iter().enumerate() {
            let polar = self.apply(v);
            for (j, &w) in basis.iter().enumerate().skip(i) {
                entries[i][j] = polar.dot(w);
                entries[j][i] = entries[i][j];
            }
        }
        entries
    }

    /// `self * own + other * theirs`.
    #[inline(never)]
    pub fn mixed(&self, own: Dd, other: &Self, theirs: Dd) -> Self {
        let row = |i: usize| Hom::combination(&[self.0[i], other.0[i]], &[own, theirs]);
        Self([row(0), row(1), row(2), row(3)])
    }

    /// The size of the form's largest term at unit distance from the origin.
    pub fn size(&self) -> f64 {
        largest_entry(&self.0)
    }

    /// The product with a power of two, which is exact.
    #[inline(never)]
    pub fn scaled(&self, power_of_two: f64) -> Self {
        Self(from_fn(|i| self.0[i].scaled(power_of_two)))
    }

    /// The polar planes of a path's points.
    pub fn polars(&self, path: &Path) -> Path {
        let mut polars = *path;
        polars.c[..=path.degree].iter_mut().for_each(|p| *p = self.apply(*p));
        polars
    }
}

/// A rational curve: a binary form whose coefficients are points.
#[derive(Clone, Copy, Debug, Default)]
pub struct Path {
    pub degree: usize,
    pub c: [Hom; 5],
}

impl Path {
    pub fn new(coefficients: &[Hom]) -> Self {
        let mut path = Self { degree: coefficients.len() - 1, ..Self::default() };
        path.c[..coefficients.len()].copy_from_slice(coefficients);
        path
    }

    /// The conic `center + cos φ first + sin φ second`, for (x, y) at the angle φ/2.
    pub fn ellipse(center: Hom, first: Hom, second: Hom) -> Self {
        Self::new(&[center + first, second.scaled(2.0), center - first])
    }

    fn coefficients(&self) -> &[Hom] {
        &self.c[..=self.degree]
    }

    pub fn size(&self) -> f64 {
        largest_entry(self.coefficients())
    }

    pub fn at(&self, v: Xy<Dd>) -> Hom {
        Hom::combination(self.coefficients(), &Form::monomials(self.degree, v))
    }

    /// The form of one coordinate.
    #[inline(always)]
    pub fn along(&self, axis: usize) -> Form {
        Form { degree: self.degree, c: from_fn(|i| self.c[i].at(axis)) }
    }

    /// The scalar product, as a form in the common parameter.
    #[inline(never)]
    pub fn dot(&self, other: &Self) -> Form {
        let mut sums = [Pair::default(); 5];
        fused!(for (i, Hom(p)) in self.coefficients().iter().enumerate() {
            for (sum, Hom(q)) in sums[i..].iter_mut().zip(other.coefficients()) {
                *sum = *sum + (p[0] * q[0] + p[1] * q[1]);
            }
        });
        Form { degree: self.degree + other.degree, c: sums.map(|sum| sum.lane(0) + sum.lane(1)) }
    }

    /// The form whose roots are the path's points on `plane`.
    pub fn against(&self, plane: Hom) -> Form {
        Form::from_fn(self.degree, |i| self.c[i].dot(plane))
    }

    /// `self * own + other * theirs`.
    pub fn mixed(&self, own: &Form, other: &Self, theirs: &Form) -> Self {
        let mut sum = Self { degree: self.degree + own.degree, ..Self::default() };
        for (path, form) in [(self, own), (other, theirs)] {
            for (i, &p) in path.coefficients().iter().enumerate() {
                for (term, &factor) in sum.c[i..].iter_mut().zip(&form.c[..=form.degree]) {
                    *term = *term + p * factor;
                }
            }
        }
        sum
    }
}
