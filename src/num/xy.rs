//! Plane vectors in either precision.

use super::{Dd, Number, Real};
use crate::{Point, Vector};
use std::ops::{Add, Mul, Neg, Sub};

#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[repr(C)]
pub struct Xy<T> {
    pub x: T,
    pub y: T,
}

impl<T: Number> Xy<T> {
    #[inline(always)]
    pub fn new(x: T, y: T) -> Self {
        Self { x, y }
    }

    /// `self - origin`, accurate relative to the difference.
    #[inline(always)]
    pub fn measured_from(self, origin: Xy<Dd>) -> Self {
        Self::new((self.x - origin.x.hi) - origin.x.lo, (self.y - origin.y.hi) - origin.y.lo)
    }

    #[inline(always)]
    pub fn dot(self, other: Self) -> T {
        T::products(self.x, other.x, self.y, other.y)
    }

    #[inline(always)]
    pub fn cross(self, other: Self) -> T {
        T::products(self.x, other.y, -self.y, other.x)
    }

    #[inline(always)]
    pub fn norm(self) -> T {
        self.dot(self).sqrt()
    }

    /// Turned by a right angle to the left.
    #[inline(always)]
    pub fn left(self) -> Self {
        Self::new(-self.y, self.x)
    }

    #[inline(always)]
    pub fn over(self, divisor: T) -> Self {
        Self::new(self.x / divisor, self.y / divisor)
    }
}

impl<T: Real> Xy<T> {
    #[inline(always)]
    pub fn of(exact: Xy<Dd>) -> Self {
        Self::new(T::of(exact.x), T::of(exact.y))
    }

    /// The sum of the coordinates' magnitudes: a cheap upper bound of the norm.
    #[inline(always)]
    pub fn norm_bound(self) -> f64 {
        self.x.rounded().abs() + self.y.rounded().abs()
    }

    /// The larger magnitude of the two coordinates.
    #[inline(always)]
    pub fn largest(self) -> f64 {
        super::max(self.x.rounded().abs(), self.y.rounded().abs())
    }

    #[inline(always)]
    pub fn point(self) -> Point {
        Point::new(self.x.rounded(), self.y.rounded())
    }

    #[inline(always)]
    pub fn vector(self) -> Vector {
        self.point().coords
    }
}

impl Xy<Dd> {
    /// `to - from`, exactly.
    #[inline(always)]
    pub fn between(from: Point, to: Point) -> Self {
        super::Pair::between(from, to).xy()
    }

    pub fn at_angle(angle: Dd) -> Self {
        let (sin, cos) = angle.sin_cos();
        Self::new(cos, sin)
    }

    /// The angle from the x axis, in [-π, π].
    pub fn angle(self) -> Dd {
        Dd::atan2(self.y + 0.0, self.x)
    }

    /// The unit vector in this direction, which is not zero.
    #[inline(always)]
    pub fn unit(self) -> Self {
        let v = self.scaled(super::unit_scale(self.largest()));
        super::fused!(v.over(v.norm()))
    }

    /// The product with a power of two, which is exact.
    #[inline(always)]
    pub fn scaled(self, power_of_two: f64) -> Self {
        Self::new(self.x.scaled(power_of_two), self.y.scaled(power_of_two))
    }
}

impl<T: Number> From<Point> for Xy<T> {
    #[inline(always)]
    fn from(p: Point) -> Self {
        Self::new(p.x.into(), p.y.into())
    }
}

impl<T: Number> Add for Xy<T> {
    type Output = Self;
    #[inline(always)]
    fn add(self, other: Self) -> Self {
        Self::new(self.x + other.x, self.y + other.y)
    }
}

impl<T: Number> Sub for Xy<T> {
    type Output = Self;
    #[inline(always)]
    fn sub(self, other: Self) -> Self {
        Self::new(self.x - other.x, self.y - other.y)
    }
}

impl<T: Number> Neg for Xy<T> {
    type Output = Self;
    #[inline(always)]
    fn neg(self) -> Self {
        Self::new(-self.x, -self.y)
    }
}

impl<T: Number> Mul<T> for Xy<T> {
    type Output = Self;
    #[inline(always)]
    fn mul(self, factor: T) -> Self {
        Self::new(self.x * factor, self.y * factor)
    }
}
