//! Double-double numbers with the interface of the oracle's 512-bit ones. The arithmetic is that of
//! Hida, Li and Bailey's QD, and shares no code with the library.

use std::f64::consts;
use std::ops::{Add, Div, Mul, Neg, Sub};
use std::sync::LazyLock;

use dashu::base::Abs;

pub use super::xy::Xy;

/// Central differences take a step of 2 to this power, which suits a first derivative.
pub const DIFFERENCE_STEP: i32 = -33;

/// The sum of a double and a remainder of at most half its last place.
#[derive(Clone, Debug, PartialEq, PartialOrd)]
pub struct Real(f64, f64);

/// 2π.
pub static TAU: LazyLock<Real> = LazyLock::new(|| Real(consts::TAU, 2.449_293_598_294_706_4e-16));

/// 1/n! for as many n as a Taylor series needs up to π/4.
static INVERSE_FACTORIALS: LazyLock<Vec<Real>> = LazyLock::new(|| {
    (0..28).map(|n| (1..=n).fold(real(1.0), |product, k| product / real(k.into()))).collect()
});

pub fn real(value: f64) -> Real {
    Real(value, 0.0)
}

pub fn rounded(value: &Real) -> f64 {
    value.0
}

fn two_sum(a: f64, b: f64) -> Real {
    let sum = a + b;
    let part = sum - a;
    Real(sum, (a - (sum - part)) + (b - part))
}

fn fast_two_sum(large: f64, small: f64) -> Real {
    let sum = large + small;
    Real(sum, small - (sum - large))
}

fn sum(a: &Real, b: &Real) -> Real {
    let (high, low) = (two_sum(a.0, b.0), two_sum(a.1, b.1));
    let first = fast_two_sum(high.0, high.1 + low.0);
    fast_two_sum(first.0, first.1 + low.1)
}

fn difference(a: &Real, b: &Real) -> Real {
    sum(a, &-b)
}

fn product(a: &Real, b: &Real) -> Real {
    let high = a.0 * b.0;
    fast_two_sum(high, a.0.mul_add(b.0, -high) + (a.0 * b.1 + a.1 * b.0))
}

fn quotient(a: &Real, b: &Real) -> Real {
    let first = a.0 / b.0;
    fast_two_sum(first, (a - b * real(first)).0 / b.0)
}

macro_rules! operator {
    ($name:ident, $method:ident, $function:ident) => {
        operator!($name, $method, $function: Real, Real; Real, &Real; &Real, Real; &Real, &Real);
    };
    ($name:ident, $method:ident, $function:ident: $($left:ty, $right:ty);*) => {$(
        impl $name<$right> for $left {
            type Output = Real;
            fn $method(self, other: $right) -> Real {
                $function(&self, &other)
            }
        }
    )*};
}

operator!(Add, add, sum);
operator!(Sub, sub, difference);
operator!(Mul, mul, product);
operator!(Div, div, quotient);

impl Neg for &Real {
    type Output = Real;
    fn neg(self) -> Real {
        Real(-self.0, -self.1)
    }
}

impl Neg for Real {
    type Output = Real;
    fn neg(self) -> Real {
        -&self
    }
}

impl Abs for Real {
    type Output = Real;
    fn abs(self) -> Real {
        if self.0 < 0.0 { -self } else { self }
    }
}

impl Real {
    pub const ZERO: Self = Self(0.0, 0.0);

    pub fn signum(&self) -> Self {
        if self.0 == 0.0 { Self::ZERO } else { real(self.0.signum()) }
    }

    pub fn sqr(&self) -> Self {
        self * self
    }

    pub fn sqrt(&self) -> Self {
        let root = self.0.sqrt();
        if root == 0.0 {
            return Self::ZERO;
        }
        fast_two_sum(root, (self - real(root).sqr()).0 / (2.0 * root))
    }

    pub fn sin_cos(&self) -> (Self, Self) {
        let quarters = (self.0 / consts::FRAC_PI_2).round();
        let rest = self - &*TAU * real(quarters / 4.0);
        let square = rest.sqr();
        let terms = INVERSE_FACTORIALS.iter().rev().step_by(2);
        let sin = rest * terms.fold(Self::ZERO, |tail, term| term - tail * &square);
        let cos = (real(1.0) - sin.sqr()).sqrt();
        match (quarters as i64).rem_euclid(4) {
            0 => (sin, cos),
            1 => (cos, -sin),
            2 => (-sin, -cos),
            _ => (-cos, sin),
        }
    }

    pub fn cos(&self) -> Self {
        self.sin_cos().1
    }

    /// The angle in doubles, plus the tangent of the angle that remains.
    pub fn atan2(&self, x: &Self) -> Self {
        let angle = real(self.0.atan2(x.0));
        let (sin, cos) = angle.sin_cos();
        angle + (self * &cos - x * &sin) / (x * cos + self * sin)
    }
}
