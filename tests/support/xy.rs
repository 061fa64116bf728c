//! Plane vectors of the neighbouring module's `Real`.

use std::ops::{Add, Mul, Sub};

use arcquad::{Point, Vector};

use super::real::{Real, real, rounded};

/// A point or a vector.
#[derive(Clone, Debug, PartialEq)]
pub struct Xy(pub Real, pub Real);

impl Xy {
    /// The scalar product.
    pub fn dot(&self, other: &Self) -> Real {
        &self.0 * &other.0 + &self.1 * &other.1
    }

    /// Positive when `other` points to the left of `self`.
    pub fn cross(&self, other: &Self) -> Real {
        &self.0 * &other.1 - &self.1 * &other.0
    }

    /// The Euclidean length.
    pub fn norm(&self) -> Real {
        self.dot(self).sqrt()
    }

    /// The same direction with length 1.
    pub fn unit(&self) -> Self {
        self * &(real(1.0) / self.norm())
    }

    /// Turned a quarter to the left.
    pub fn left(&self) -> Self {
        Self(-&self.1, self.0.clone())
    }

    /// Turned to the left by `angle`.
    pub fn turned(&self, angle: &Real) -> Self {
        let (sin, cos) = angle.sin_cos();
        self.step(&(cos - real(1.0)), self).step(&sin, &self.left())
    }

    /// `self + amount * direction`.
    pub fn step(&self, amount: &Real, direction: &Self) -> Self {
        self + &(direction * amount)
    }

    /// The nearest point with double coordinates.
    pub fn point(&self) -> Point {
        Point::new(rounded(&self.0), rounded(&self.1))
    }

    /// The nearest vector with double coordinates.
    pub fn vector(&self) -> Vector {
        self.point().coords
    }

    /// The distance to `point`, which is infinite if that is not finite.
    pub fn distance_to(&self, point: Point) -> f64 {
        if !(point.x.is_finite() && point.y.is_finite()) {
            return f64::INFINITY;
        }
        let difference = (self - &point.into()).vector();
        difference.x.hypot(difference.y)
    }
}

impl From<Point> for Xy {
    fn from(point: Point) -> Self {
        Self(real(point.x), real(point.y))
    }
}

impl Add for &Xy {
    type Output = Xy;
    fn add(self, other: Self) -> Xy {
        Xy(&self.0 + &other.0, &self.1 + &other.1)
    }
}

impl Sub for &Xy {
    type Output = Xy;
    fn sub(self, other: Self) -> Xy {
        Xy(&self.0 - &other.0, &self.1 - &other.1)
    }
}

impl Mul<&Real> for &Xy {
    type Output = Xy;
    fn mul(self, factor: &Real) -> Xy {
        Xy(&self.0 * factor, &self.1 * factor)
    }
}
