//! The length and direction of double-double vectors, each with a single rounding error.

use super::{Dd, Number, Pair, Two, Xy};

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
        let (xx, yy, one) = (x * x, y * y, Two::from(1.0));
        let square = xx + yy;
        let (root, reciprocal) = (square.sqrt(), one / square);
        let lost =
            (xx.smaller(yy) - (square - xx.larger(yy))) + (x.mul_add(x, -xx) + y.mul_add(y, -yy));
        let half_lost = x.mul_add(x_lo, y.mul_add(y_lo, lost * 0.5));
        // What the square of `root` lacks is `rest` + 2 `half_lost`.
        let (rest, inverse) = ((-root).mul_add(root, square), root * reciprocal);
        let norm = (rest.mul_add(Two::from(0.5), half_lost)).mul_add(inverse, root);
        // The relative error of `inverse`.
        let excess =
            rest.mul_add(reciprocal * 0.5, half_lost * reciprocal) + root.mul_add(inverse, -one);
        let over_norm =
            |hi: Two, lo: Two| hi.mul_add(inverse, (hi * inverse).mul_add(-excess, lo * inverse));
        let (x, y, inverse_lo) = (over_norm(x, x_lo), over_norm(y, y_lo), -excess * inverse);
        let lane = |i: usize| Self {
            norm: norm.lane(i),
            square: square.lane(i),
            unit: Xy::new(x.lane(i), y.lane(i)),
            inverse: Dd { hi: inverse.lane(i), lo: inverse_lo.lane(i) },
        };
        [lane(0), lane(1)]
    }

    /// `value / norm`, with one rounding.
    #[inline(always)]
    pub fn divide(&self, value: f64) -> f64 {
        f64::mul_add(value, self.inverse.hi, value * self.inverse.lo)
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
