//! Doubles side by side, so that a filtered formula is written once for one input and for many.
//!
//! Each lane sees the IEEE operations that a lone double would, and so gets the same bits.

#![allow(unsafe_code)]

use super::{Number, Xy};
use crate::Point;
use std::ops::{BitAnd, BitOr, Not};

/// The outcome of a comparison in each lane.
pub trait Mask: Copy + BitAnd<Output = Self> + BitOr<Output = Self> + Not<Output = Self> {
    fn all(self) -> bool;
    fn any(self) -> bool;
    /// One bit for each lane, from the lowest.
    fn bits(self) -> u32;
}

/// One double, or a vector register of them.
pub trait Lanes: Number {
    const WIDTH: usize;
    type Mask: Mask;

    /// The first [`Self::WIDTH`] points.
    fn load(points: &[Point]) -> Xy<Self>;
    /// 0, 1, 2 and so on.
    fn ramp() -> Self;
    fn lane(self, lane: usize) -> f64;
    fn point_in(points: Xy<Self>, lane: usize) -> Point;
    /// `self < other`, which is false for NaN.
    fn below(self, other: Self) -> Self::Mask;
    /// `other` if either is NaN.
    fn larger(self, other: Self) -> Self;
    fn with_sign_of(self, other: Self) -> Self;
    fn select(mask: Self::Mask, chosen: Self, otherwise: Self) -> Self;
}

/// A computation that can run in lanes of any width.
pub trait LaneWork {
    fn run<T: Lanes>(self);
}

/// Runs `work` in the widest lanes that the CPU path has. AVX-512 uses those of AVX2.
#[inline(always)]
pub fn in_lanes(work: impl LaneWork) {
    #[cfg(target_arch = "x86_64")]
    if super::dispatch::has_avx2() {
        // SAFETY: this CPU has the instructions.
        return unsafe { avx2::run(work) };
    }
    super::fused!(work.run::<f64>());
}

impl Mask for bool {
    #[inline(always)]
    fn all(self) -> bool {
        self
    }
    #[inline(always)]
    fn any(self) -> bool {
        self
    }
    #[inline(always)]
    fn bits(self) -> u32 {
        self.into()
    }
}

impl Lanes for f64 {
    const WIDTH: usize = 1;
    type Mask = bool;

    #[inline(always)]
    fn load(points: &[Point]) -> Xy<Self> {
        points[0].into()
    }
    #[inline(always)]
    fn ramp() -> Self {
        0.0
    }
    #[inline(always)]
    fn lane(self, _: usize) -> f64 {
        self
    }
    #[inline(always)]
    fn point_in(points: Xy<Self>, _: usize) -> Point {
        points.point()
    }
    #[inline(always)]
    fn below(self, other: Self) -> bool {
        self < other
    }
    #[inline(always)]
    fn larger(self, other: Self) -> Self {
        super::max(self, other)
    }
    #[inline(always)]
    fn with_sign_of(self, other: Self) -> Self {
        self.copysign(other)
    }
    #[inline(always)]
    fn select(mask: bool, chosen: Self, otherwise: Self) -> Self {
        if mask { chosen } else { otherwise }
    }
}

impl<T: Lanes> Xy<T> {
    #[inline(always)]
    pub fn select(mask: T::Mask, chosen: Self, otherwise: Self) -> Self {
        Self::new(T::select(mask, chosen.x, otherwise.x), T::select(mask, chosen.y, otherwise.y))
    }

    /// [`Xy::largest`] in each lane.
    #[inline(always)]
    pub fn largest_by_lane(self) -> T {
        self.x.abs().larger(self.y.abs())
    }
}

/// SAFETY, for the whole module: its types are private and reach other code only through `run`,
/// whose caller has found AVX2 and FMA.
#[cfg(target_arch = "x86_64")]
mod avx2 {
    use super::{LaneWork, Lanes, Mask, Number, Point, Xy};
    use std::arch::x86_64::*;
    use std::mem::transmute;
    use std::ops::{Add, BitAnd, BitOr, Div, Mul, Neg, Not, Sub};

    #[target_feature(enable = "avx2,fma")]
    pub fn run(work: impl LaneWork) {
        work.run::<Eight>();
    }

    /// Two registers. A formula is a long chain of dependent operations, and two such chains keep
    /// the processor busier than one.
    #[derive(Clone, Copy)]
    struct Eight([__m256d; 2]);

    /// A lane holds where its sign bit is set.
    #[derive(Clone, Copy)]
    struct EightMask([__m256d; 2]);

    /// Applies an intrinsic to the first registers of its operands, and then to the second.
    macro_rules! both {
        ($intrinsic:expr, $($operand:expr),*) => {
            unsafe { [$intrinsic($($operand.0[0]),*), $intrinsic($($operand.0[1]),*)] }
        };
    }

    macro_rules! operators {
        ($type:ident, $other:ty: $($trait:ident $method:ident $intrinsic:ident),*) => {$(
            impl $trait<$other> for $type {
                type Output = Self;
                #[inline(always)]
                fn $method(self, other: $other) -> Self {
                    Self(both!($intrinsic, self, Self::from(other)))
                }
            }
        )*};
    }

    operators!(Eight, Eight: Add add _mm256_add_pd, Sub sub _mm256_sub_pd);
    operators!(Eight, Eight: Mul mul _mm256_mul_pd, Div div _mm256_div_pd);
    operators!(Eight, f64: Add add _mm256_add_pd, Sub sub _mm256_sub_pd, Mul mul _mm256_mul_pd);
    operators!(EightMask, EightMask: BitAnd bitand _mm256_and_pd, BitOr bitor _mm256_or_pd);

    impl From<f64> for Eight {
        #[inline(always)]
        fn from(value: f64) -> Self {
            Self([unsafe { _mm256_set1_pd(value) }; 2])
        }
    }

    impl Neg for Eight {
        type Output = Self;
        #[inline(always)]
        fn neg(self) -> Self {
            // The compiler knows this as a negation, and folds it into a fused product.
            Self::from(-0.0) - self
        }
    }

    impl Not for EightMask {
        type Output = Self;
        #[inline(always)]
        fn not(self) -> Self {
            Self(both!(_mm256_xor_pd, self, Eight::from(f64::from_bits(u64::MAX))))
        }
    }

    impl Mask for EightMask {
        #[inline(always)]
        fn all(self) -> bool {
            unsafe { _mm256_movemask_pd(_mm256_and_pd(self.0[0], self.0[1])) == 0b1111 }
        }
        #[inline(always)]
        fn any(self) -> bool {
            unsafe { _mm256_movemask_pd(_mm256_or_pd(self.0[0], self.0[1])) != 0 }
        }
        #[inline(always)]
        fn bits(self) -> u32 {
            let [low, high] = both!(_mm256_movemask_pd, self);
            (low | high << 4).cast_unsigned()
        }
    }

    impl Number for Eight {
        #[inline(always)]
        fn mul_add(self, factor: Self, addend: Self) -> Self {
            Self(both!(_mm256_fmadd_pd, self, factor, addend))
        }
        #[inline(always)]
        fn products(a: Self, b: Self, c: Self, d: Self) -> Self {
            a.mul_add(b, c * d)
        }
        #[inline(always)]
        fn sqrt(self) -> Self {
            Self(both!(_mm256_sqrt_pd, self))
        }
        #[inline(always)]
        fn abs(self) -> Self {
            Self(both!(_mm256_andnot_pd, Self::from(-0.0), self))
        }
    }

    /// The point at `first` beside the next but one.
    #[inline(always)]
    unsafe fn pair(first: *const Point) -> __m256d {
        unsafe { _mm256_loadu2_m128d(first.add(2).cast(), first.cast()) }
    }

    impl Lanes for Eight {
        const WIDTH: usize = 8;
        type Mask = EightMask;

        #[inline(always)]
        fn load(points: &[Point]) -> Xy<Self> {
            let first = points[..Self::WIDTH].as_ptr();
            let (even, odd) = unsafe {
                (
                    Self([pair(first), pair(first.add(4))]),
                    Self([pair(first.add(1)), pair(first.add(5))]),
                )
            };
            Xy::new(
                Self(both!(_mm256_unpacklo_pd, even, odd)),
                Self(both!(_mm256_unpackhi_pd, even, odd)),
            )
        }
        #[inline(always)]
        fn ramp() -> Self {
            Self(unsafe {
                [_mm256_setr_pd(0.0, 1.0, 2.0, 3.0), _mm256_setr_pd(4.0, 5.0, 6.0, 7.0)]
            })
        }
        #[inline(always)]
        fn lane(self, lane: usize) -> f64 {
            unsafe { transmute::<[__m256d; 2], [f64; 8]>(self.0)[lane] }
        }
        #[inline(always)]
        fn point_in(Xy { x, y }: Xy<Self>, lane: usize) -> Point {
            let pairs = [both!(_mm256_unpacklo_pd, x, y), both!(_mm256_unpackhi_pd, x, y)];
            unsafe { transmute::<[__m256d; 2], [Point; 4]>(pairs[lane % 2])[lane / 2] }
        }
        #[inline(always)]
        fn below(self, other: Self) -> EightMask {
            EightMask(both!(_mm256_cmp_pd::<_CMP_LT_OQ>, self, other))
        }
        #[inline(always)]
        fn larger(self, other: Self) -> Self {
            Self(both!(_mm256_max_pd, self, other))
        }
        #[inline(always)]
        fn with_sign_of(self, other: Self) -> Self {
            let sign = Self(both!(_mm256_and_pd, Self::from(-0.0), other));
            Self(both!(_mm256_or_pd, self.abs(), sign))
        }
        #[inline(always)]
        fn select(mask: EightMask, chosen: Self, otherwise: Self) -> Self {
            Self(both!(_mm256_blendv_pd, otherwise, chosen, mask))
        }
    }
}
