//! What a formula needs of its numbers, so that it is written once for both precisions.

use super::Dd;
use std::ops::{Add, Div, Mul, Neg, Sub};

/// The arithmetic that a formula without branches needs. A [`Real`] has it, and so have lanes.
pub trait Number:
    Copy
    + From<f64>
    + Neg<Output = Self>
    + Add<Output = Self>
    + Sub<Output = Self>
    + Mul<Output = Self>
    + Div<Output = Self>
    + Add<f64, Output = Self>
    + Sub<f64, Output = Self>
    + Mul<f64, Output = Self>
{
    /// `self * factor + addend`.
    fn mul_add(self, factor: Self, addend: Self) -> Self;
    /// `a * b + c * d`.
    fn products(a: Self, b: Self, c: Self, d: Self) -> Self;
    fn sqrt(self) -> Self;
    fn abs(self) -> Self;
}

impl<T: Real> Number for T {
    #[inline(always)]
    fn mul_add(self, factor: Self, addend: Self) -> Self {
        Real::mul_add(self, factor, addend)
    }
    #[inline(always)]
    fn products(a: Self, b: Self, c: Self, d: Self) -> Self {
        Real::products(a, b, c, d)
    }
    #[inline(always)]
    fn sqrt(self) -> Self {
        Real::sqrt(self)
    }
    #[inline(always)]
    fn abs(self) -> Self {
        Real::abs(self)
    }
}

/// A plain double or a double-double.
pub trait Real:
    Copy
    + PartialOrd
    + From<f64>
    + Neg<Output = Self>
    + Add<Output = Self>
    + Sub<Output = Self>
    + Mul<Output = Self>
    + Div<Output = Self>
    + Add<f64, Output = Self>
    + Sub<f64, Output = Self>
    + Mul<f64, Output = Self>
{
    /// `value` in this precision.
    fn of(value: Dd) -> Self;
    /// The nearest double.
    fn rounded(self) -> f64;
    /// `self * factor + addend`.
    fn mul_add(self, factor: Self, addend: Self) -> Self;
    /// `a * b + c * d`.
    fn products(a: Self, b: Self, c: Self, d: Self) -> Self;
    fn sqrt(self) -> Self;
    fn abs(self) -> Self;
}

impl Real for f64 {
    #[inline(always)]
    fn of(value: Dd) -> Self {
        value.hi
    }
    #[inline(always)]
    fn rounded(self) -> f64 {
        self
    }
    #[inline(always)]
    fn mul_add(self, factor: Self, addend: Self) -> Self {
        f64::mul_add(self, factor, addend)
    }
    #[inline(always)]
    fn products(a: Self, b: Self, c: Self, d: Self) -> Self {
        a.mul_add(b, c * d)
    }
    #[inline(always)]
    fn sqrt(self) -> Self {
        f64::sqrt(self)
    }
    #[inline(always)]
    fn abs(self) -> Self {
        f64::abs(self)
    }
}

impl Real for Dd {
    #[inline(always)]
    fn of(value: Dd) -> Self {
        value
    }
    #[inline(always)]
    fn rounded(self) -> f64 {
        self.hi
    }
    #[inline(always)]
    fn mul_add(self, factor: Self, addend: Self) -> Self {
        self * factor + addend
    }
    #[inline(always)]
    fn products(a: Self, b: Self, c: Self, d: Self) -> Self {
        Dd::products(a, b, c, d)
    }
    #[inline(always)]
    fn sqrt(self) -> Self {
        Dd::sqrt(self)
    }
    #[inline(always)]
    fn abs(self) -> Self {
        if self.hi < 0.0 { -self } else { self }
    }
}
