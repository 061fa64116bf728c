//! Truncated Taylor series, which carry exact derivatives through a formula.

use super::{Dd, Real};
use std::ops::{Add, Div, Mul, Neg, Sub};

/// The first N Taylor coefficients: the value, the derivative, half the second derivative.
///
/// A product is not renormalised: nothing cancels in it, so its low part stays small.
#[derive(Clone, Copy)]
pub struct Jet<const N: usize>(pub [Dd; N]);

impl<const N: usize> Jet<N> {
    #[inline(always)]
    pub fn constant(value: Dd) -> Self {
        Self::moving(value, Dd::ZERO)
    }

    #[inline(always)]
    pub fn moving(value: Dd, rate: Dd) -> Self {
        let mut terms = [Dd::ZERO; N];
        for (term, given) in terms.iter_mut().zip([value, rate]) {
            *term = given;
        }
        Self(terms)
    }

    /// `chosen` or `otherwise`, double by double, which vector registers can do without a branch.
    #[inline(always)]
    pub fn select(condition: bool, mut chosen: Self, otherwise: Self) -> Self {
        for k in 0..N {
            let (a, b) = (chosen.0[k], otherwise.0[k]);
            chosen.0[k].hi = if condition { a.hi } else { b.hi };
            chosen.0[k].lo = if condition { a.lo } else { b.lo };
        }
        chosen
    }

    /// The square root; constant zero where the value is not positive.
    #[inline(always)]
    pub fn sqrt(self) -> Self {
        let mut root = Self::constant(self.0[0].sqrt());
        if root.0[0].hi > 0.0 {
            for k in 1..N {
                root.0[k] = (self.0[k] - root.product_term(root, k)) / root.0[0].scaled(2.0);
            }
        }
        root
    }

    #[inline(always)]
    fn product_term(self, other: Self, k: usize) -> Dd {
        let mut sum = self.0[0].loose_product(other.0[k]);
        for i in 1..=k {
            sum = self.0[i].mul_add(other.0[k - i], sum);
        }
        sum
    }
}

impl<const N: usize> Add for Jet<N> {
    type Output = Self;
    #[inline(always)]
    fn add(mut self, other: Self) -> Self {
        for k in 0..N {
            self.0[k] = self.0[k] + other.0[k];
        }
        self
    }
}

impl<const N: usize> Neg for Jet<N> {
    type Output = Self;
    #[inline(always)]
    fn neg(self) -> Self {
        Self(self.0.map(Neg::neg))
    }
}

impl<const N: usize> Sub for Jet<N> {
    type Output = Self;
    #[inline(always)]
    fn sub(self, other: Self) -> Self {
        self + -other
    }
}

impl<const N: usize> Mul for Jet<N> {
    type Output = Self;
    #[inline(always)]
    fn mul(self, other: Self) -> Self {
        let mut product = self;
        for k in 0..N {
            product.0[k] = self.product_term(other, k);
        }
        product
    }
}

impl<const N: usize> Mul<Dd> for Jet<N> {
    type Output = Self;
    #[inline(always)]
    fn mul(mut self, factor: Dd) -> Self {
        for k in 0..N {
            self.0[k] = self.0[k].loose_product(factor);
        }
        self
    }
}

impl<const N: usize> Div for Jet<N> {
    type Output = Self;
    #[inline(always)]
    fn div(self, other: Self) -> Self {
        let mut quotient = Self::constant(self.0[0] / other.0[0]);
        for k in 1..N {
            quotient.0[k] = (self.0[k] - quotient.product_term(other, k)) / other.0[0];
        }
        quotient
    }
}
