//! One Newton step towards a crossing, with residuals that are free of cancellation.
//!
//! The two circles run side by side, each in one lane.

use super::two::Two;
use crate::arc::carrier::Carrier;
use crate::num::{Dd, EPS, Number, Xy};

/// The rounding of a step, per unit of its length over the sine of the angle. With u = eps / 2, each
/// gradient is within 12u, as its terms are at most twice and once its length; each residual is
/// within 3u; and Cramer's rule adds 6u.
pub const STEP_ERROR: f64 = 18.0 * EPS;

/// The common point of both circles' linearisations at `p`, and a bound of its distance from `p`.
///
/// A step d at the angle α leaves the second-order term κ|d|² / sin α, with κ the larger curvature,
/// and its own rounding. The residuals are as good as those of double-double.
#[inline(always)]
pub fn step(a: &Carrier, b: &Carrier, p: Xy<f64>) -> (Xy<f64>, f64) {
    let (half_x, half_y) = (Loose::new(a.half.x, b.half.x), Loose::new(a.half.y, b.half.y));
    let (v, w) = (Loose::new(a.v, b.v), Loose::new(a.w, b.w));
    let (middle_x, middle_y) =
        (Loose::new(a.middle.x, b.middle.x), Loose::new(a.middle.y, b.middle.y));
    let (x, y) = (middle_x.minus(p.x.into()), middle_y.minus(p.y.into()));
    let rounded = Xy::new(x.hi + middle_x.lo, y.hi + middle_y.lo);

    // With q = (x, y) from `p` to the middle, the circle is v(|q|² − |half|²) / 2 + w half × q = 0.
    let square = half_x.times(half_x).plus(half_y.times(half_y));
    let power = x.squared(rounded.x).plus(y.squared(rounded.y)).less(square);
    let side = y.times(half_x).less(x.times(half_y));
    // The two terms cancel, so their sum is rounded at its own small size.
    let (linear, half_v) = (w.times(side), v.hi * 0.5);
    let rest = (v.lo * 0.5).mul_add(power.hi, half_v.mul_add(power.hi, linear.hi));
    let value = half_v.mul_add(power.lo, rest + linear.lo);

    // Any factor gives the same step. This one keeps the determinant in range.
    let scale = Two::from(1.0) / ((v.hi.abs() + w.hi.abs()) * (half_x.hi.abs() + half_y.hi.abs()));
    let (v, w) = (v.hi * scale, w.hi * scale);
    let g = Xy::new(
        Two::products(v, rounded.x, -w, half_y.hi),
        Two::products(v, rounded.y, w, half_x.hi),
    );
    let inverse = 1.0 / g.lane(0).cross(g.lane(1));
    let first = Two::new(g.y.lane(1), -g.x.lane(1)) * scale.lane(0);
    let second = Two::new(-g.y.lane(0), g.x.lane(0)) * scale.lane(1);
    let way = Two::products(first, value.lane(0).into(), second, value.lane(1).into());
    let (moved, step) = (way.mul_add(inverse.into(), Two::new(p.x, p.y)), (way * inverse).abs());
    (Xy::new(moved.lane(0), moved.lane(1)), step.lane(0) + step.lane(1))
}

/// A double-double of each circle. It is never renormalised, which halves the chain of operations.
#[derive(Clone, Copy)]
struct Loose {
    hi: Two,
    lo: Two,
}

impl Loose {
    #[inline(always)]
    fn new(a: Dd, b: Dd) -> Self {
        Self { hi: Two::new(a.hi, b.hi), lo: Two::new(a.lo, b.lo) }
    }

    /// Shewchuk's `two_diff`.
    #[inline(always)]
    fn minus(self, other: Two) -> Self {
        let hi = self.hi - other;
        let other_part = self.hi - hi;
        Self { hi, lo: (self.hi - (hi + other_part)) + ((other_part - other) + self.lo) }
    }

    #[inline(always)]
    fn less(self, other: Self) -> Self {
        let Self { hi, lo } = Self { hi: self.hi, lo: -other.lo }.minus(other.hi);
        Self { hi, lo: lo + self.lo }
    }

    /// The sum of two numbers that are not negative, by `fast_two_sum`.
    #[inline(always)]
    fn plus(self, other: Self) -> Self {
        let (hi, large, small) =
            (self.hi + other.hi, self.hi.larger(other.hi), self.hi.smaller(other.hi));
        Self { hi, lo: (small - (hi - large)) + (self.lo + other.lo) }
    }

    /// The product, if one of the low parts is a mere rounding error of its high part.
    #[inline(always)]
    fn times(self, other: Self) -> Self {
        let hi = self.hi * other.hi;
        let lo = self.hi.mul_add(other.lo, self.hi.mul_add(other.hi, -hi));
        Self { hi, lo: self.lo.mul_add(other.hi, lo) }
    }

    /// The square, with that of the low part: far from the origin it outweighs a rounding error.
    #[inline(always)]
    fn squared(self, rounded: Two) -> Self {
        let hi = self.hi * self.hi;
        Self { hi, lo: self.lo.mul_add(self.hi + rounded, self.hi.mul_add(self.hi, -hi)) }
    }
}
