//! Trigonometry in plain doubles, as polynomials without a division or a branch.
//!
//! Each function is 1 + xP(x), where P interpolates at Chebyshev nodes and the whole is within
//! u/4 of the function, with u = 2⁻⁵³. They take a factor, so that the 1 costs no rounding.

use super::Number;

/// `factor` times sin(a) / a, from the `square` of an angle a of at most π/2.
#[inline(always)]
pub fn times_sinc<T: Number>(factor: T, square: T) -> T {
    const P: [f64; 8] = [
        -0.166_666_666_666_666_66,
        0.008_333_333_333_333_316,
        -0.000_198_412_698_412_549_66,
        2.755_731_921_916_083_3e-6,
        -2.505_210_761_669_045e-8,
        1.605_897_729_264_274_3e-10,
        -7.643_969_663_988_074e-13,
        2.731_436_876_937_989_3e-15,
    ];
    series(factor, square, P)
}

/// `factor` times cos(a), from the `square` of an angle a of at most π/2.
#[inline(always)]
pub fn times_cos<T: Number>(factor: T, square: T) -> T {
    const P: [f64; 8] = [
        -0.5,
        0.041_666_666_666_666_34,
        -0.001_388_888_888_886_069_4,
        2.480_158_729_244_166_3e-5,
        -2.755_731_776_674_132e-7,
        2.087_663_082_987_22e-9,
        -1.146_468_868_690_101_2e-11,
        4.627_661_038_005_169_3e-14,
    ];
    series(factor, square, P)
}

/// The angle a of at most 60° with this cosine, times `factor` over its sine.
#[inline(always)]
pub fn times_angle_over_sine(factor: f64, cosine: f64) -> f64 {
    const P: [f64; 14] = [
        0.333_333_333_333_333_3,
        0.133_333_333_333_349_24,
        0.057_142_857_140_795_07,
        0.025_396_825_501_796_77,
        0.011_544_008_764_042_558,
        0.005_328_049_272_220_27,
        0.002_485_954_425_869_126,
        0.001_173_155_342_305_926_6,
        0.000_539_566_898_913_318,
        0.000_312_615_153_521_289_7,
        1.474_301_780_534_980_5e-5,
        0.000_231_057_998_808_401_96,
        -0.000_132_157_752_596_636,
        9.195_087_903_114_487e-5,
    ];
    series(factor, 1.0 - cosine, P)
}

/// `factor` (1 + xP(x)), with the even and the odd terms of P summed side by side.
#[inline(always)]
fn series<T: Number, const N: usize>(factor: T, x: T, p: [f64; N]) -> T {
    let square = x * x;
    let (mut even, mut odd) = (T::from(p[N - 2]), T::from(p[N - 1]));
    for pair in (0..N / 2 - 1).rev() {
        even = even.mul_add(square, p[2 * pair].into());
        odd = odd.mul_add(square, p[2 * pair + 1].into());
    }
    (factor * x).mul_add(odd.mul_add(x, even), factor)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::num::{Dd, EPS};

    #[test]
    fn the_polynomials_agree_with_double_double() {
        for k in 1..=3000 {
            let square = f64::from(k) / 3000.0 * 2.467;
            let angle = Dd::from(square).sqrt();
            let (sin, cos) = angle.sin_cos();
            assert!((sin / angle - times_sinc(1.0, square)).hi.abs() < EPS, "{k}");
            assert!((cos - times_cos(1.0, square)).hi.abs() < 1.5 * EPS, "{k}");

            let cos = 1.0 - f64::from(k) / 6000.0;
            let sin = (-Dd::two_product(cos, cos) + 1.0).sqrt();
            let ratio = Dd::atan2(sin, cos.into()) / sin;
            assert!((ratio - times_angle_over_sine(1.0, cos)).hi.abs() < EPS, "{k}");
        }
    }
}
