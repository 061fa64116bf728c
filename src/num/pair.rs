//! Two double-doubles side by side in vector lanes: the coordinates of a vector, mostly.
//!
//! Results are not renormalised. The high parts are therefore those of the same formula in plain
//! doubles, and whatever needs only them can start at once, while the low parts gather the errors.

use super::dd::two_sum;
use super::{Dd, Number, Two, Xy};
use crate::Point;
use std::ops::{Add, Mul, Neg, Sub};

/// `hi + lo` in each lane, where `lo` is small beside the operands that gave `hi`.
#[derive(Clone, Copy, Debug, Default)]
pub struct Pair {
    pub hi: Two,
    pub lo: Two,
}

impl Pair {
    pub const AXES: [Self; 2] = [Self::exactly(1.0, 0.0), Self::exactly(0.0, 1.0)];

    pub const fn exactly(x: f64, y: f64) -> Self {
        Self { hi: Two::new(x, y), lo: Two::new(0.0, 0.0) }
    }

    #[inline(always)]
    pub fn new(x: Dd, y: Dd) -> Self {
        Self { hi: Two::new(x.hi, y.hi), lo: Two::new(x.lo, y.lo) }
    }

    #[inline(always)]
    pub fn both(value: Dd) -> Self {
        Self::new(value, value)
    }

    /// `a + b`, exactly.
    #[inline(always)]
    pub fn sum(a: Xy<f64>, b: Xy<f64>) -> Self {
        let (hi, lo) = two_sum(Two::new(a.x, a.y), Two::new(b.x, b.y));
        Self { hi, lo }
    }

    /// `to - from`, exactly.
    #[inline(always)]
    pub fn between(from: Point, to: Point) -> Self {
        Self::difference(Two::new(to.x, to.y), Two::new(from.x, from.y))
    }

    /// `a - b`, exactly: `two_sum` with the negation folded in.
    #[inline(always)]
    pub fn difference(a: Two, b: Two) -> Self {
        let hi = a - b;
        let b_part = a - hi;
        Self { hi, lo: (a - (hi + b_part)) + (b_part - b) }
    }

    /// The sum of two numbers that are not negative, which takes less time.
    #[inline(always)]
    pub fn plus_positive(self, other: Self) -> Self {
        let (hi, large, small) =
            (self.hi + other.hi, self.hi.larger(other.hi), self.hi.smaller(other.hi));
        Self { hi, lo: (small - (hi - large)) + (self.lo + other.lo) }
    }

    /// `p - origin`, renormalised, since it may cancel.
    #[inline(always)]
    pub fn offset_of(p: Point, origin: Self) -> Self {
        let Self { hi, lo } = Self::difference(Two::new(p.x, p.y), origin.hi);
        Self { hi, lo: lo - origin.lo }.tight()
    }

    /// The sum with a vector that is as small as a low part.
    #[inline(always)]
    pub fn nudged(self, by: Xy<f64>) -> Self {
        Self { lo: self.lo + Two::new(by.x, by.y), ..self }
    }

    #[inline(always)]
    pub fn tight(self) -> Self {
        let hi = self.hi + self.lo;
        Self { hi, lo: self.lo - (hi - self.hi) }
    }

    /// The two numbers as they are, which serves after [`Self::tight`] or an exact operation.
    #[inline(always)]
    pub fn xy(self) -> Xy<Dd> {
        Xy::new(self.lane(0), self.lane(1))
    }

    #[inline(always)]
    pub fn lane(&self, lane: usize) -> Dd {
        Dd { hi: self.hi.lane(lane), lo: self.lo.lane(lane) }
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
        Self { hi: self.hi.right(), lo: self.lo.right() }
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
    pub(super) fn horner_step(self, factor: Self, addend: Two) -> Self {
        let hi = self.hi.mul_add(factor.hi, addend);
        let lost = self.hi.mul_add(factor.hi, addend - hi);
        Self { hi, lo: self.lo.mul_add(factor.hi, self.hi.mul_add(factor.lo, lost)) }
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
        let Self { hi, lo } = Self::difference(self.hi, other.hi);
        Self { hi, lo: lo + (self.lo - other.lo) }
    }
}

/// Lane by lane.
impl Mul for Pair {
    type Output = Self;
    #[inline(always)]
    fn mul(self, other: Self) -> Self {
        let hi = self.hi * other.hi;
        let lost = self.hi.mul_add(other.hi, -hi);
        Self { hi, lo: self.hi.mul_add(other.lo, self.lo.mul_add(other.hi, lost)) }
    }
}

impl Mul<Dd> for Pair {
    type Output = Self;
    #[inline(always)]
    fn mul(self, factor: Dd) -> Self {
        self * Self::both(factor)
    }
}
