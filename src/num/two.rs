//! Two doubles side by side in one register.
//!
//! Each lane sees the IEEE operations that a lone double would, on every CPU path.

use super::{Number, Xy};
use std::ops::{Add, Div, Mul, Neg, Sub};
use wide::f64x2;

#[derive(Clone, Copy, Debug, Default)]
pub struct Two(f64x2);

/// The lanes in which something holds, one bit each from the lowest.
pub type Which = u32;
pub const BOTH: Which = 0b11;

impl Two {
    #[inline(always)]
    pub const fn new(first: f64, second: f64) -> Self {
        Self(f64x2::new([first, second]))
    }

    #[inline(always)]
    pub fn lane(self, lane: usize) -> f64 {
        self.0.to_array()[lane]
    }

    /// (second, −first): as a vector, turned by a right angle to the right.
    #[inline(always)]
    pub fn right(self) -> Self {
        Self(Self::new(self.lane(1), self.lane(0)).0 ^ f64x2::new([0.0, -0.0]))
    }

    /// Where `self < other`, which is false for NaN.
    #[inline(always)]
    pub fn below(self, other: Self) -> Which {
        self.0.simd_lt(other.0).to_bitmask()
    }

    /// Unspecified in a lane that holds NaN.
    #[inline(always)]
    pub fn larger(self, other: Self) -> Self {
        Self(self.0.fast_max(other.0))
    }

    /// Unspecified in a lane that holds NaN.
    #[inline(always)]
    pub fn smaller(self, other: Self) -> Self {
        Self(self.0.fast_min(other.0))
    }
}

impl Xy<Two> {
    #[inline(always)]
    pub fn lane(self, lane: usize) -> Xy<f64> {
        Xy::new(self.x.lane(lane), self.y.lane(lane))
    }
}

impl From<f64> for Two {
    #[inline(always)]
    fn from(value: f64) -> Self {
        Self::new(value, value)
    }
}

macro_rules! operators {
    ($($trait:ident $method:ident),*) => {$(
        impl $trait<f64> for Two {
            type Output = Self;
            #[inline(always)]
            fn $method(self, other: f64) -> Self {
                self.$method(Self::from(other))
            }
        }
        impl $trait for Two {
            type Output = Self;
            #[inline(always)]
            fn $method(self, other: Self) -> Self {
                Self(self.0.$method(other.0))
            }
        }
    )*};
}

operators!(Add add, Sub sub, Mul mul, Div div);

impl Neg for Two {
    type Output = Self;
    #[inline(always)]
    fn neg(self) -> Self {
        // The compiler knows this as a negation, and folds it into a fused product.
        Self::from(-0.0) - self
    }
}

impl Number for Two {
    /// Fused on every path, which that of `wide` is not.
    #[inline(always)]
    fn mul_add(self, factor: Self, addend: Self) -> Self {
        let (a, b, c) = (self.0.to_array(), factor.0.to_array(), addend.0.to_array());
        Self(in_one_register([f64::mul_add(a[0], b[0], c[0]), f64::mul_add(a[1], b[1], c[1])]))
    }
    #[inline(always)]
    fn products(a: Self, b: Self, c: Self, d: Self) -> Self {
        a.mul_add(b, c * d)
    }
    #[inline(always)]
    fn sqrt(self) -> Self {
        Self(self.0.sqrt())
    }
    #[inline(always)]
    fn abs(self) -> Self {
        Self(self.0.abs())
    }
}

/// Stops the compiler from taking the lanes apart and computing one after the other.
#[inline(always)]
#[allow(unsafe_code)]
fn in_one_register(lanes: [f64; 2]) -> f64x2 {
    #[cfg(target_arch = "x86_64")]
    // SAFETY: SSE2 is part of x86-64, the two types have one layout, and the assembly is empty.
    let lanes = unsafe {
        use std::arch::asm;
        use std::arch::x86_64::{__m128d, _mm_setr_pd};
        let mut register = _mm_setr_pd(lanes[0], lanes[1]);
        asm!("/* {0} */", inout(xmm_reg) register, options(pure, nomem, nostack, preserves_flags));
        std::mem::transmute::<__m128d, [f64; 2]>(register)
    };
    f64x2::new(lanes)
}
