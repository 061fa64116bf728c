//! A surface's equation in high precision, and points that lie on two surfaces.

use std::array::from_fn;

use arcquad::{Point3, Vector3};
use nalgebra::Matrix3;

use crate::support::families::Dice;
use crate::support::real::{Real, real, rounded};
use crate::support::shapes::{O, Shape, Xyz};

type Triple = [Real; 3];

fn dot(a: &Triple, b: &Triple) -> Real {
    &a[0] * &b[0] + &a[1] * &b[1] + &a[2] * &b[2]
}

fn step(from: &Triple, amount: &Real, direction: &Triple) -> Triple {
    from_fn(|i| &from[i] + amount * &direction[i])
}

fn unit(v: Triple) -> Triple {
    let inverse = real(1.0) / dot(&v, &v).sqrt();
    v.map(|x| x * &inverse)
}

/// The equation of a surface, with the caller's doubles taken as exact.
pub struct Equation {
    shape: Shape,
    origin: Triple,
    /// The unit axis or normal; zero if there is none.
    axis: Triple,
    /// Of xx, yy, zz, xy, xz, yz, x, y, z, 1 about `origin`.
    k: [Real; 10],
    pub hessian: Matrix3<f64>,
    gradient_at_origin: Vector3,
}

impl Equation {
    pub fn new(shape: Shape) -> Self {
        let axis = match shape {
            Shape::Plane(_, v) | Shape::Cylinder(_, v, _) | Shape::Cone(_, v, _) => {
                unit(v.map(real))
            }
            _ => O.map(real),
        };
        // |d|² - weight (d · axis)² - radius²
        let round = |weight: Real, radius: f64| {
            from_fn(|i| match i {
                0..3 => real(1.0) - &weight * axis[i].sqr(),
                3..6 => real(-2.0) * &weight * &axis[i / 5] * &axis[(i - 2).min(2)],
                6..9 => real(0.0),
                _ => -real(radius).sqr(),
            })
        };
        let k: [Real; 10] = match shape {
            Shape::Plane(..) => {
                from_fn(|i| if (6..9).contains(&i) { axis[i - 6].clone() } else { real(0.0) })
            }
            Shape::Sphere(_, radius) | Shape::Cylinder(_, _, radius) => round(real(1.0), radius),
            Shape::Cone(_, _, slope) => round(real(1.0) + real(slope).sqr(), 0.0),
            Shape::Polynomial(_, k) => k.map(real),
        };
        let [xx, yy, zz, xy, xz, yz, x, y, z, _] = k.each_ref().map(rounded);
        let hessian = Matrix3::new(2.0 * xx, xy, xz, xy, 2.0 * yy, yz, xz, yz, 2.0 * zz);
        let origin = Xyz::from(shape.anchor()).map(real);
        Self { shape, origin, axis, k, hessian, gradient_at_origin: Vector3::new(x, y, z) }
    }

    fn value(&self, p: &Triple) -> Real {
        let ([x, y, z], k) = (from_fn(|i| &p[i] - &self.origin[i]), &self.k);
        (&k[0] * &x + &k[3] * &y + &k[4] * &z + &k[6]) * &x
            + (&k[1] * &y + &k[5] * &z + &k[7]) * &y
            + (&k[2] * &z + &k[8]) * &z
            + &k[9]
    }

    pub fn value_at(&self, p: Point3) -> f64 {
        rounded(&self.value(&Xyz::from(p).map(real)))
    }

    pub fn gradient(&self, p: Point3) -> Vector3 {
        self.hessian * (p - self.shape.anchor()) + self.gradient_at_origin
    }

    /// The least step from `p` that could bring the value to zero: close to the surface, the
    /// distance. Unlike value over gradient, it holds at an apex too.
    pub fn distance(&self, p: Point3) -> f64 {
        if !p.iter().all(|x| x.is_finite()) {
            return f64::INFINITY;
        }
        let (value, slope) = (self.value_at(p).abs(), self.gradient(p).norm());
        let bend = (2.0 * value * self.hessian.norm()).sqrt();
        if value == 0.0 { 0.0 } else { 2.0 * value / (slope + slope.hypot(bend)) }
    }

    /// A point and the direction of a line of the surface that passes close to `near`.
    fn ruling(&self, near: Point3, dice: &mut Dice) -> Option<(Triple, Triple)> {
        let across = |v: Triple| step(&v, &-dot(&v, &self.axis), &self.axis);
        let offset: Triple = from_fn(|i| real(near[i]) - &self.origin[i]);
        let side = real(rounded(&dot(&offset, &self.axis)).signum());
        let radial = across(offset);
        if rounded(&dot(&radial, &radial)) == 0.0 {
            return None;
        }
        match self.shape {
            Shape::Plane(..) => {
                Some((step(&self.origin, &real(1.0), &radial), across(dice.xyz(1.0).map(real))))
            }
            Shape::Cylinder(_, _, radius) => {
                Some((step(&self.origin, &real(radius), &unit(radial)), self.axis.clone()))
            }
            Shape::Cone(_, _, slope) => {
                Some((self.origin.clone(), step(&self.axis, &(side * real(slope)), &unit(radial))))
            }
            _ => None,
        }
    }

    /// The points where a ruling close to `near` crosses `other`.
    pub fn witnesses(&self, other: &Self, near: Point3, dice: &mut Dice) -> Vec<Point3> {
        let Some((start, direction)) = self.ruling(near, dice) else { return Vec::new() };
        let at = |s: &Real| step(&start, s, &direction);
        let [before, c, after] = [-1.0, 0.0, 1.0].map(|s| other.value(&at(&real(s))));
        let (a, b) = ((&after + &before) * real(0.5) - &c, (after - before) * real(0.25));
        let discriminant = b.sqr() - &a * &c;
        if rounded(&discriminant) <= 0.0 {
            return Vec::new();
        }
        let q = -(discriminant.sqrt() * real(rounded(&b).signum()) + b);
        let roots = [(&c, &q), (&q, &a)].into_iter().filter(|(_, below)| rounded(below) != 0.0);
        roots.map(|(above, below)| at(&(above / below)).each_ref().map(rounded).into()).collect()
    }
}
