//! One Newton step towards a crossing, with residuals that are free of cancellation.
//!
//! The two circles run side by side, each in one lane.

use crate::arc::carrier::Carrier;
use crate::num::{EPS, Number, Pair, Two, Xy};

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
    let (half_x, half_y) = (Pair::new(a.half.x, b.half.x), Pair::new(a.half.y, b.half.y));
    let (v, w) = (Pair::new(a.v, b.v), Pair::new(a.w, b.w));
    let (middle_x, middle_y) =
        (Pair::new(a.middle.x, b.middle.x), Pair::new(a.middle.y, b.middle.y));
    let (x, y) = (seen_from(middle_x, p.x), seen_from(middle_y, p.y));
    let rounded = Xy::new(x.hi + middle_x.lo, y.hi + middle_y.lo);

    // With q = (x, y) from `p` to the middle, the circle is v(|q|² − |half|²) / 2 + w half × q = 0.
    let square = (half_x * half_x).plus_positive(half_y * half_y);
    let power = squared(x, rounded.x).plus_positive(squared(y, rounded.y)) - square;
    let side = y * half_x - x * half_y;
    // The two terms cancel, so their sum is rounded at its own small size.
    let (linear, half_v) = (w * side, v.hi * 0.5);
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

/// `middle` − `p` without renormalising, which would lengthen the chain of operations.
#[inline(always)]
fn seen_from(middle: Pair, p: f64) -> Pair {
    let Pair { hi, lo } = Pair::difference(middle.hi, p.into());
    Pair { hi, lo: lo + middle.lo }
}

/// The square, with that of the low part: far from the origin it outweighs a rounding error.
#[inline(always)]
fn squared(x: Pair, rounded: Two) -> Pair {
    let hi = x.hi * x.hi;
    Pair { hi, lo: x.lo.mul_add(x.hi + rounded, x.hi.mul_add(x.hi, -hi)) }
}
