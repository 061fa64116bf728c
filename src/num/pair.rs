//! Two double-doubles side by side in vector lanes: the coordinates of a vector, mostly.
//!
//! Results are not renormalised. The high parts are therefore those of the same formula in plain
//! doubles, and whatever needs only them can start at once, while the low parts gather the errors.

use super::dd::two_sum;
use super::{Dd, Xy};
use crate::Point;
use std::ops::{Add, Mul, Neg, Sub};
use wide::f64x2;

/// `hi + lo` in each lane, where `lo` is small beside the operands that gave `hi`.
#[derive(Clone, Copy)]
pub struct Pair {
    pub(super) hi: f64x2,
    pub(super) lo: f64x2,
}

/// Fused on every path, which `wide`'s own is not.
#[inline(always)]
pub(super) fn mul_add(a: f64x2, b: f64x2, c: f64x2) -> f64x2 {
    let (a, b, c) = (a.to_array(), b.to_array(), c.to_array());
    in_one_register([a[0].mul_add(b[0], c[0]), a[1].mul_add(b[1], c[1])])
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

impl Pair {
    #[inline(always)]
    pub fn new(x: Dd, y: Dd) -> Self {
        Self { hi: f64x2::new([x.hi, y.hi]), lo: f64x2::new([x.lo, y.lo]) }
    }

    #[inline(always)]
    pub fn both(value: Dd) -> Self {
        Self::new(value, value)
    }

    /// `a + b`, exactly.
    #[inline(always)]
    pub fn sum(a: Xy<f64>, b: Xy<f64>) -> Self {
        let (hi, lo) = two_sum(f64x2::new([a.x, a.y]), f64x2::new([b.x, b.y]));
        Self { hi, lo }
    }

    /// `to - from`, exactly.
    #[inline(always)]
    pub fn between(from: Point, to: Point) -> Self {
        // `two_sum` with the negation folded in.
        let (from, to) = (f64x2::new([from.x, from.y]), f64x2::new([to.x, to.y]));
        let hi = to - from;
        let from_part = to - hi;
        Self { hi, lo: (to - (hi + from_part)) + (from_part - from) }
    }

    /// `p - origin`, renormalised, since it may cancel.
    #[inline(always)]
    pub fn offset_of(p: Point, origin: Self) -> Self {
        let (hi, lo) = two_sum(f64x2::new([p.x, p.y]), -origin.hi);
        Self { hi, lo: lo - origin.lo }.tight()
    }

    /// The sum with a vector that is as small as a low part.
    #[inline(always)]
    pub fn nudged(self, by: Xy<f64>) -> Self {
        Self { lo: self.lo + f64x2::new([by.x, by.y]), ..self }
    }

    #[inline(always)]
    pub fn tight(self) -> Self {
        let hi = self.hi + self.lo;
        Self { hi, lo: self.lo - (hi - self.hi) }
    }

    /// The two numbers as they are, which serves after [`Self::tight`] or an exact operation.
    #[inline(always)]
    pub fn xy(self) -> Xy<Dd> {
        let (hi, lo) = (self.hi.to_array(), self.lo.to_array());
        Xy::new(Dd { hi: hi[0], lo: lo[0] }, Dd { hi: hi[1], lo: lo[1] })
    }

    /// The high parts alone.
    #[inline(always)]
    pub fn rough(self) -> Xy<f64> {
        Xy::of(self.xy())
    }

    #[inline(always)]
    pub fn rounded(self) -> Xy<f64> {
        self.tight().rough()
    }

    /// The product with a power of two, which is exact.
    #[inline(always)]
    pub fn scaled(self, power_of_two: f64) -> Self {
        Self { hi: self.hi * power_of_two, lo: self.lo * power_of_two }
    }

    /// Turned by a right angle to the right.
    #[inline(always)]
    pub fn right(self) -> Self {
        let Xy { x, y } = self.xy();
        let signs = f64x2::new([0.0, -0.0]);
        let Self { hi, lo } = Self::new(y, x);
        Self { hi: hi ^ signs, lo: lo ^ signs }
    }

    /// The x of both vectors, and their y.
    #[inline(always)]
    pub fn transposed(a: Self, b: Self) -> [Self; 2] {
        let (a, b) = (a.xy(), b.xy());
        [Self::new(a.x, b.x), Self::new(a.y, b.y)]
    }

    /// (`a · self`, `b · self`).
    #[inline(always)]
    pub fn dots(self, a: Self, b: Self) -> Self {
        let (Xy { x, y }, [xs, ys]) = (self.xy(), Self::transposed(a, b));
        xs * x + ys * y
    }

    /// (`self · other`, `self × other`).
    #[inline(always)]
    pub fn dot_and_cross(self, other: Self) -> Self {
        let Xy { x, y } = self.xy();
        other * x + other.right() * y
    }

    /// `self * factor + addend`, where the addend outweighs the product at least twice.
    #[inline(always)]
    pub(super) fn horner_step(self, factor: Self, addend: f64x2) -> Self {
        let hi = mul_add(self.hi, factor.hi, addend);
        let lost = mul_add(self.hi, factor.hi, addend - hi);
        Self { hi, lo: mul_add(self.lo, factor.hi, mul_add(self.hi, factor.lo, lost)) }
    }
}

impl From<Xy<Dd>> for Pair {
    #[inline(always)]
    fn from(v: Xy<Dd>) -> Self {
        Self::new(v.x, v.y)
    }
}

impl Neg for Pair {
    type Output = Self;
    #[inline(always)]
    fn neg(self) -> Self {
        Self { hi: -self.hi, lo: -self.lo }
    }
}

impl Add for Pair {
    type Output = Self;
    #[inline(always)]
    fn add(self, other: Self) -> Self {
        let (hi, lo) = two_sum(self.hi, other.hi);
        Self { hi, lo: lo + (self.lo + other.lo) }
    }
}

impl Sub for Pair {
    type Output = Self;
    #[inline(always)]
    fn sub(self, other: Self) -> Self {
        self + -other
    }
}

/// Lane by lane.
impl Mul for Pair {
    type Output = Self;
    #[inline(always)]
    fn mul(self, other: Self) -> Self {
        let hi = self.hi * other.hi;
        let lost = mul_add(self.hi, other.hi, -hi);
        Self { hi, lo: mul_add(self.hi, other.lo, mul_add(self.lo, other.hi, lost)) }
    }
}

impl Mul<Dd> for Pair {
    type Output = Self;
    #[inline(always)]
    fn mul(self, factor: Dd) -> Self {
        self * Self::both(factor)
    }
}
