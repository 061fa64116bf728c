//! Double-double numbers: about 32 digits as the unevaluated sum of two doubles.
//!
//! A sum is accurate relative to its operands, not to its result. That is all a formula can use
//! when its operands carry rounding errors of their own.

use super::fused_call;
use std::ops::{Add, Div, Mul, Neg, Sub};

/// `hi + lo`, where `hi` is the double nearest to the sum.
#[derive(Clone, Copy, Debug, Default, PartialEq, PartialOrd)]
#[repr(C)]
pub struct Dd {
    pub hi: f64,
    pub lo: f64,
}

/// The rounded sum and its rounding error, for doubles or lanes of them.
#[inline(always)]
pub fn two_sum<T: Copy + Add<Output = T> + Sub<Output = T>>(a: T, b: T) -> (T, T) {
    let hi = a + b;
    let b_part = hi - a;
    (hi, (a - (hi - b_part)) + (b - b_part))
}

impl Dd {
    pub const ZERO: Self = Self { hi: 0.0, lo: 0.0 };
    pub const ONE: Self = Self { hi: 1.0, lo: 0.0 };

    /// `a + b`, exactly.
    #[inline(always)]
    pub fn two_sum(a: f64, b: f64) -> Self {
        let (hi, lo) = two_sum(a, b);
        Self { hi, lo }
    }

    /// `a + b`, exactly if `|a| >= |b|`.
    #[inline(always)]
    fn fast_two_sum(a: f64, b: f64) -> Self {
        let hi = a + b;
        Self { hi, lo: b - (hi - a) }
    }

    /// `a * b`, exactly.
    #[inline(always)]
    pub fn two_product(a: f64, b: f64) -> Self {
        let hi = a * b;
        Self { hi, lo: a.mul_add(b, -hi) }
    }

    /// The product before its two parts are renormalised.
    #[inline(always)]
    pub(super) fn loose_product(self, other: Self) -> Self {
        let Self { hi, lo } = Self::two_product(self.hi, other.hi);
        let lo = self.hi.mul_add(other.lo, self.lo.mul_add(other.hi, lo));
        Self { hi, lo }
    }

    /// `a * b + c * d`.
    #[inline(always)]
    pub fn products(a: Self, b: Self, c: Self, d: Self) -> Self {
        Self::sum_of_products([a, c], [b, d])
    }

    /// The sum of `a[i] * b[i]`, renormalised once.
    #[inline(always)]
    pub fn sum_of_products<const N: usize>(a: [Self; N], b: [Self; N]) -> Self {
        let mut sum = a[0].loose_product(b[0]);
        for i in 1..N {
            sum = sum.loose_plus_product(a[i], b[i]);
        }
        sum.tight()
    }

    /// `self + a * b`, before its two parts are renormalised by [`Self::tight`].
    #[inline(always)]
    pub(super) fn loose_plus_product(self, a: Self, b: Self) -> Self {
        let term = a.loose_product(b);
        let (hi, lo) = two_sum(self.hi, term.hi);
        Self { hi, lo: lo + (self.lo + term.lo) }
    }

    #[inline(always)]
    pub(super) fn tight(self) -> Self {
        Self::fast_two_sum(self.hi, self.lo)
    }

    /// The product with a power of two, which is exact.
    #[inline(always)]
    pub fn scaled(self, power_of_two: f64) -> Self {
        Self { hi: self.hi * power_of_two, lo: self.lo * power_of_two }
    }

    pub fn total_cmp(&self, other: &Self) -> std::cmp::Ordering {
        self.hi.total_cmp(&other.hi).then(self.lo.total_cmp(&other.lo))
    }

    /// The square root; zero for a negative number.
    #[inline(always)]
    pub fn sqrt(self) -> Self {
        if self.hi <= 0.0 {
            return Self::ZERO;
        }
        let root = self.hi.sqrt();
        let rest = root.mul_add(-root, self.hi) + self.lo;
        Self::fast_two_sum(root, rest / (root + root))
    }

    /// [`Self::sqrt`] for a caller outside `fused!`.
    #[inline(always)]
    pub fn root(self) -> Self {
        let square = self;
        fused_call!(|square: Dd| -> Dd { square.sqrt() })
    }

    /// One over the square root of a positive number, by a step of Newton's method.
    #[inline(always)]
    pub fn inverse_root(self) -> Self {
        let square = self;
        fused_call!(|square: Dd| -> Dd {
            // The root and the quotient run side by side.
            let first = square.hi.sqrt() * (1.0 / square.hi);
            let one = square.loose_product(Dd::two_product(first, first));
            let lack = (1.0 - one.hi) - one.lo;
            Dd::fast_two_sum(first, first * lack.mul_add(0.375 * lack, 0.5 * lack))
        })
    }
}

impl From<f64> for Dd {
    #[inline(always)]
    fn from(hi: f64) -> Self {
        Self { hi, lo: 0.0 }
    }
}

impl Neg for Dd {
    type Output = Self;
    #[inline(always)]
    fn neg(self) -> Self {
        Self { hi: -self.hi, lo: -self.lo }
    }
}

impl Add for Dd {
    type Output = Self;
    #[inline(always)]
    fn add(self, other: Self) -> Self {
        let sum = Self::two_sum(self.hi, other.hi);
        Self::fast_two_sum(sum.hi, sum.lo + (self.lo + other.lo))
    }
}

impl Add<f64> for Dd {
    type Output = Self;
    #[inline(always)]
    fn add(self, other: f64) -> Self {
        let sum = Self::two_sum(self.hi, other);
        Self::fast_two_sum(sum.hi, sum.lo + self.lo)
    }
}

impl<T: Neg<Output = T>> Sub<T> for Dd
where
    Self: Add<T, Output = Self>,
{
    type Output = Self;
    #[inline(always)]
    fn sub(self, other: T) -> Self {
        self + -other
    }
}

impl Mul for Dd {
    type Output = Self;
    #[inline(always)]
    fn mul(self, other: Self) -> Self {
        let product = self.loose_product(other);
        Self::fast_two_sum(product.hi, product.lo)
    }
}

impl Mul<f64> for Dd {
    type Output = Self;
    #[inline(always)]
    fn mul(self, other: f64) -> Self {
        let product = Self::two_product(self.hi, other);
        Self::fast_two_sum(product.hi, self.lo.mul_add(other, product.lo))
    }
}

impl Div for Dd {
    type Output = Self;
    #[inline(always)]
    fn div(self, other: Self) -> Self {
        let first = self.hi / other.hi;
        let rest = first.mul_add(-other.hi, self.hi) + first.mul_add(-other.lo, self.lo);
        Self::fast_two_sum(first, rest / other.hi)
    }
}
