//! The length and direction of double-double vectors, each with a single rounding error.

use super::dd::two_sum;
use super::pair::mul_add;
use super::{Dd, Pair, Xy};
use wide::f64x2;

/// A vector that is not zero, taken apart. With u = 2⁻⁵³, `norm` and each coordinate of `unit` are
/// within u, relative, and `inverse` within about 20 u².
#[derive(Clone, Copy)]
pub struct Polar {
    pub norm: f64,
    /// The square of the norm in plain doubles, which is known first.
    pub square: f64,
    pub unit: Xy<f64>,
    /// 1 / norm. Its parts may overlap by a few bits.
    pub inverse: Dd,
}

impl Polar {
    /// Two vectors for the price of one, each in a lane. The root and the quotient are taken side
    /// by side in plain doubles, and one Newton step on exact residuals corrects both. Low parts
    /// may be up to 2⁻³⁰ of the norm.
    #[inline(always)]
    pub fn of_two([a, b]: [Pair; 2]) -> [Self; 2] {
        let [Pair { hi: x, lo: x_lo }, Pair { hi: y, lo: y_lo }] = Pair::transposed(a, b);
        let (xx, yy, one) = (x * x, y * y, f64x2::splat(1.0));
        let (square, lost) = two_sum(xx, yy);
        let (root, reciprocal) = (square.sqrt(), one / square);
        let lost = lost + (mul_add(x, x, -xx) + mul_add(y, y, -yy));
        let half_lost = mul_add(x, x_lo, mul_add(y, y_lo, lost * 0.5));
        // What the square of `root` lacks is `rest` + 2 `half_lost`.
        let (rest, inverse) = (mul_add(-root, root, square), root * reciprocal);
        let norm = mul_add(mul_add(rest, f64x2::splat(0.5), half_lost), inverse, root);
        // The relative error of `inverse`.
        let excess =
            mul_add(rest, reciprocal * 0.5, half_lost * reciprocal) + mul_add(root, inverse, -one);
        let over_norm = |hi, lo| mul_add(hi, inverse, mul_add(hi * inverse, -excess, lo * inverse));
        let (x, y, inverse_lo) = (over_norm(x, x_lo), over_norm(y, y_lo), -excess * inverse);
        let lane = |i: usize| Self {
            norm: norm.to_array()[i],
            square: square.to_array()[i],
            unit: Xy::new(x.to_array()[i], y.to_array()[i]),
            inverse: Dd { hi: inverse.to_array()[i], lo: inverse_lo.to_array()[i] },
        };
        [lane(0), lane(1)]
    }

    /// `value / norm`, with one rounding.
    #[inline(always)]
    pub fn divide(&self, value: f64) -> f64 {
        value.mul_add(self.inverse.hi, value * self.inverse.lo)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn pythagorean_vectors_come_apart_into_correctly_rounded_quotients() {
        for (m, n) in (2..60).flat_map(|m| (1..m).map(move |n| (f64::from(m), f64::from(n)))) {
            let (x, y, norm) = (m * m - n * n, 2.0 * m * n, m * m + n * n);
            // A factor that spreads each coordinate over both of its parts.
            let factor = 1.0 + 3.0 * f64::EPSILON;
            let spread = Pair::new(Dd::two_product(x, factor), Dd::two_product(y, factor));
            for polar in Polar::of_two([Pair::new(x.into(), y.into()), spread]) {
                assert_eq!(polar.unit, Xy::new(x / norm, y / norm));
            }
            assert_eq!(Polar::of_two([spread; 2])[0].norm, norm * factor);
        }
    }
}
