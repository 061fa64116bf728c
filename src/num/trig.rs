//! Trigonometry in double-double. It does not use the host's libm, so results are reproducible.

use super::{Dd, Number, Pair, Two, fused};
use std::f64::consts::{FRAC_1_SQRT_2, PI};

/// The number of the table's steps in π.
const HALF_TURN: i64 = 64;

/// sin(kπ/64) for k from 0 to 32, as the nearest double and the rest.
const SINES: [(f64, f64); 33] = [
    (0.0, 0.0),
    (0.049_067_674_327_418_015, -6.796_103_720_518_28e-19),
    (0.098_017_140_329_560_6, -1.634_582_362_244_256e-18),
    (0.146_730_474_455_361_75, 3.726_947_147_046_568e-18),
    (0.195_090_322_016_128_28, -7.991_079_068_461_731e-18),
    (0.242_980_179_903_263_9, -8.751_431_529_719_663e-18),
    (0.290_284_677_254_462_4, -1.892_797_870_777_425e-17),
    (0.336_889_853_392_220_05, -4.200_094_003_347_509e-19),
    (0.382_683_432_365_089_8, -1.005_077_269_646_158_8e-17),
    (0.427_555_093_430_282_1, 9.411_189_816_295_473e-18),
    (0.471_396_736_825_997_64, 6.516_678_136_069_013e-18),
    (0.514_102_744_193_221_8, -4.571_270_752_361_562_4e-17),
    (0.555_570_233_019_602_2, 4.709_410_940_561_677e-17),
    (0.595_699_304_492_433_4, -1.343_864_193_657_946_7e-17),
    (0.634_393_284_163_645_5, 1.042_090_192_928_003_5e-17),
    (0.671_558_954_847_018_4, -4.048_903_774_929_669e-17),
    (FRAC_1_SQRT_2, -4.833_646_656_726_457e-17),
    (0.740_951_125_354_959_1, -1.470_861_695_229_734_5e-17),
    (0.773_010_453_362_737, -3.256_590_703_364_977e-17),
    (0.803_207_531_480_644_9, -3.306_060_980_481_491e-17),
    (0.831_469_612_302_545_2, 1.407_385_698_472_802_4e-18),
    (0.857_728_610_000_272_1, -4.818_344_793_633_662e-17),
    (0.881_921_264_348_355, -1.984_324_840_589_056_2e-17),
    (0.903_989_293_123_443_3, -6.609_754_468_748_431e-18),
    (0.923_879_532_511_286_7, 1.764_504_708_433_667_7e-17),
    (0.941_544_065_183_020_8, -2.789_637_954_769_834e-17),
    (0.956_940_335_732_208_8, 4.055_386_986_187_57e-17),
    (0.970_031_253_194_544, 1.836_530_034_842_884_4e-17),
    (0.980_785_280_403_230_4, 1.854_693_999_782_500_6e-17),
    (0.989_176_509_964_781, -4.098_730_993_704_711e-17),
    (0.995_184_726_672_196_9, -4.248_691_367_830_441e-17),
    (0.998_795_456_205_172_4, -1.229_169_333_707_546_5e-17),
    (1.0, 0.0),
];

const ONE_IN_720: Dd = Dd { hi: 1.0 / 720.0, lo: -5.300_543_954_373_577e-20 };
const ONE_IN_5040: Dd = Dd { hi: 1.0 / 5040.0, lo: 1.720_955_829_342_070_5e-22 };

#[inline(always)]
fn sine_of(steps: i64) -> Dd {
    let within = steps & (HALF_TURN - 1);
    let (hi, lo) = SINES[within.min(HALF_TURN - within) as usize];
    Dd { hi, lo }.scaled(if steps & HALF_TURN == 0 { 1.0 } else { -1.0 })
}

impl Pair {
    /// The cosines and the sines of both angles, each a tabulated angle plus a small rest.
    #[inline(always)]
    pub fn cos_sin(self) -> [Self; 2] {
        let steps = self.hi * (HALF_TURN as f64 / PI);
        let steps = [steps.lane(0).round_ties_even(), steps.lane(1).round_ties_even()];
        let step = Dd::PI.scaled(-1.0 / HALF_TURN as f64);
        let rest = (self + Self::new(steps[0].into(), steps[1].into()) * step).tight();
        let square = rest * rest;
        // The rest is at most π/128, so the terms from its eighth power on are below u, and those
        // from its fourteenth below u². The factors 7! and 6! make the leading coefficients whole.
        let sin = series(square, [-840.0, 42.0, -1.0], [72.0, -7920.0, 1_235_520.0]);
        let cos = series(square, [-360.0, 30.0, -1.0], [56.0, -5040.0, 665_280.0]);
        let sin = rest * sin.horner_step(square * ONE_IN_5040, 1.0.into());
        let cos = cos.horner_step(square * ONE_IN_720, 1.0.into());
        let (a, b) = (steps[0] as i64, steps[1] as i64);
        let step_sin = Self::new(sine_of(a), sine_of(b));
        let step_cos = Self::new(sine_of(a + HALF_TURN / 2), sine_of(b + HALF_TURN / 2));
        [step_cos * cos - step_sin * sin, step_sin * cos + step_cos * sin]
    }
}

/// The polynomial in `z` with the coefficients `leading` and then the reciprocals of `divisors`.
#[inline(always)]
fn series(z: Pair, leading: [f64; 3], divisors: [f64; 3]) -> Pair {
    let term = |i: usize| Two::from(1.0 / divisors[i]);
    let tail = z.hi.mul_add(z.hi.mul_add(term(2), term(1)), term(0));
    let mut sum = Pair { hi: tail, lo: 0.0.into() };
    for coefficient in leading.into_iter().rev() {
        sum = sum.horner_step(z, Two::from(coefficient));
    }
    sum
}

impl Dd {
    pub const PI: Self = Self { hi: PI, lo: 1.224_646_799_147_353_2e-16 };

    /// Sine and cosine, within about 1e-31 times the angle.
    pub fn sin_cos(self) -> (Self, Self) {
        fused!(self.sin_cos_inline())
    }

    /// [`Self::sin_cos`] for code that is already [`fused`].
    #[inline(always)]
    pub fn sin_cos_inline(self) -> (Self, Self) {
        let [cos, sin] = Pair::both(self).cos_sin();
        (sin.tight().xy().x, cos.tight().xy().x)
    }

    /// The angle of the vector (x, y), in [-π, π]. The vector must not be zero.
    pub fn atan2(y: Self, x: Self) -> Self {
        let guess = Self::from(libm::atan2(y.hi, x.hi));
        fused!({
            let (sin, cos) = guess.sin_cos_inline();
            // What is left of the angle is a rounding error, and so equal to its tangent.
            guess + Self::products(y, cos, -x, sin).hi / f64::products(x.hi, cos.hi, y.hi, sin.hi)
        })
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
    fn angles_all_round_the_table_meet_the_triple_angle_formula() {
        for k in -2000..2000 {
            let angle = Dd::from(f64::from(k)) / Dd::from(300.0);
            let ((sin, cos), (triple, _)) = (angle.sin_cos(), (angle * 3.0).sin_cos());
            assert!((sin * (-sin * sin * 4.0 + 3.0) - triple).hi.abs() < 1e-30, "{k}");
            assert!((sin * sin + cos * cos - 1.0).hi.abs() < 3e-31, "{k}");
        }
    }

    #[test]
    fn the_diagonal_lies_at_a_quarter_of_pi() {
        let angle = Dd::atan2(Dd::ONE, -Dd::ONE);
        assert!((angle - Dd::PI * 0.75).hi.abs() < 1e-30);
    }
}
