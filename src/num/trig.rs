//! Trigonometry in double-double. It does not use the host's libm, so results are reproducible.

use super::{Dd, Real, fused};

impl Dd {
    pub const PI: Self = Self { hi: std::f64::consts::PI, lo: 1.224_646_799_147_353_2e-16 };

    /// `sin(self) / self` and `cos(self)`, for a magnitude of at most π/4.
    #[inline(always)]
    fn sinc_cos_reduced(self) -> (Self, Self) {
        // The first omitted term, (π/4)^28 / 29!, is below 2e-34.
        const TERMS: u32 = 13;
        let square = self * self;
        // Horner's rule on the series times 27!, which keeps divisions out of the loop.
        let (mut sum, mut coefficient) = (Self::ONE, Self::ONE);
        for k in (1..=TERMS).rev() {
            coefficient = coefficient * f64::from(2 * k * (2 * k + 1));
            sum = coefficient - square * sum;
        }
        let sinc = sum / coefficient;
        (sinc, (Self::ONE - square * sinc * sinc).sqrt())
    }

    /// Sine and cosine, within about 1e-31 times the angle.
    pub fn sin_cos(self) -> (Self, Self) {
        fused!({
            let quarters = libm::round(self.hi / std::f64::consts::FRAC_PI_2);
            let rest = self - Self::PI * (0.5 * quarters);
            let (sinc, cos) = rest.sinc_cos_reduced();
            let sin = sinc * rest;
            match quarters as i64 & 3 {
                0 => (sin, cos),
                1 => (cos, -sin),
                2 => (-sin, -cos),
                _ => (-cos, sin),
            }
        })
    }

    /// The angle of the vector (x, y), in [-π, π]. The vector must not be zero.
    pub fn atan2(y: Self, x: Self) -> Self {
        let guess = Self::from(libm::atan2(y.hi, x.hi));
        let (sin, cos) = guess.sin_cos();
        // What is left of the angle is a rounding error, and so equal to its tangent.
        fused!(guess + Real::products(y, cos, -x, sin) / Real::products(x, cos, y, sin))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn sines_of_multiples_of_a_sixth_of_pi_have_thirty_digits() {
        for (sixths, sine) in [(1.0, 0.5), (5.0, 0.5), (7.0, -0.5), (-3.0, -1.0), (11.0, -0.5)] {
            let (sin, _) = (Dd::PI * sixths / Dd::from(6.0)).sin_cos();
            assert!((sin - sine).hi.abs() < 1e-30, "{sixths}");
        }
    }

    #[test]
    fn the_diagonal_lies_at_a_quarter_of_pi() {
        let angle = Dd::atan2(Dd::ONE, -Dd::ONE);
        assert!((angle - Dd::PI * 0.75).hi.abs() < 1e-30);
    }
}
