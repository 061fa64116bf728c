//! Polynomials on [-1, 1] that interpolate a function at the Chebyshev nodes.
//!
//! What works on all nodes at once belongs inside `fused!`. A single value is fast anywhere.

use super::fused_call;
use crate::Vector3;
use std::array::from_fn;
use std::ops::{Add, Mul};
use wide::f64x4;

/// The number of nodes, and of coefficients.
pub const ORDER: usize = 24;
const DEGREE: usize = ORDER - 1;

/// A number for each node.
pub type Values = [f64; ORDER];

/// cos(j π / 23), correctly rounded.
const COSINES: [f64; ORDER / 2] = [
    1.0,
    0.990_685_946_036_330_8,
    0.962_917_287_347_799_2,
    0.917_211_301_505_453,
    0.854_419_404_546_488_6,
    0.775_711_290_704_419_8,
    0.682_553_143_218_654_1,
    0.576_680_322_114_867_2,
    0.460_065_037_731_152_15,
    0.334_879_612_170_986_16,
    0.203_456_013_052_633_78,
    0.068_242_413_364_670_98,
];

/// cos(j π / 23) for any j.
const fn cosine(j: usize) -> f64 {
    let j = j % (2 * DEGREE);
    let j = if j > DEGREE { 2 * DEGREE - j } else { j };
    if j < ORDER / 2 { COSINES[j] } else { -COSINES[DEGREE - j] }
}

/// The extrema of the last Chebyshev polynomial, rising from -1 to 1.
pub const NODES: Values = {
    let (mut nodes, mut i) = ([0.0; ORDER], 0);
    while i < ORDER {
        nodes[i] = cosine(DEGREE - i);
        i += 1;
    }
    nodes
};

/// A square matrix whose vectors straddle no line of the cache.
#[repr(align(32))]
struct Rows([Values; ORDER]);

/// The discrete cosine transform: what the value at each node adds to each coefficient.
static TRANSFORM: Rows = {
    let (mut rows, mut entry) = ([[0.0; ORDER]; ORDER], 0);
    while entry < ORDER * ORDER {
        let (i, k) = (entry / ORDER, entry % ORDER);
        let weight = if i % DEGREE == 0 { 1.0 } else { 2.0 };
        let norm = if k % DEGREE == 0 { 2 * DEGREE } else { DEGREE };
        rows[i][k] = weight * cosine((DEGREE - i) * k) / norm as f64;
        entry += 1;
    }
    Rows(rows)
};

/// Each Chebyshev polynomial in powers of x.
static POWERS: Rows = {
    let (mut rows, mut entry) = ([[0.0; ORDER]; ORDER], 2 * ORDER);
    (rows[0][0], rows[1][1]) = (1.0, 1.0);
    while entry < ORDER * ORDER {
        let (k, i) = (entry / ORDER, entry % ORDER);
        rows[k][i] = if i == 0 { 0.0 } else { 2.0 * rows[k - 1][i - 1] } - rows[k - 2][i];
        entry += 1;
    }
    Rows(rows)
};

/// The sum of the `rows` times their `weights`. The last come first, where a series is smallest.
#[inline(always)]
fn combination(Rows(rows): &Rows, weights: &Values) -> Values {
    let mut sum = [0.0; ORDER];
    for (row, weight) in rows.iter().zip(weights).rev() {
        for k in 0..ORDER {
            sum[k] = weight.mul_add(row[k], sum[k]);
        }
    }
    sum
}

/// The sum of `term(i)` x^(4i), by Estrin's scheme, whose chains are short and run side by side.
#[inline(always)]
fn in_fourth_powers<T>(term: impl Fn(usize) -> T, x: f64) -> T
where
    T: Add<Output = T> + Mul<f64, Output = T>,
{
    let fourth = (x * x) * (x * x);
    let (pair, eighth) = (|i: usize| term(i) + term(i + 1) * fourth, fourth * fourth);
    pair(0) + (pair(2) + pair(4) * eighth) * eighth
}

/// The sum of `terms[i]` xⁱ.
#[inline(always)]
fn gathered([a, b, c, d]: [f64; 4], x: f64) -> f64 {
    (a + x * x * c) + x * (b + x * x * d)
}

/// The factors of the rising powers of x.
#[derive(Clone, Debug, Default)]
pub struct Polynomial(Values);

impl Polynomial {
    /// The polynomial with these values at the [`NODES`], and the size of the last two terms of its
    /// Chebyshev series, which estimates how far it is from a smooth function with those values.
    ///
    /// Where the series falls to rounding level, it falls faster than the coefficients of the
    /// Chebyshev polynomials grow, so the change to powers of x loses nothing.
    #[inline(always)]
    pub fn through(values: &Values) -> (Self, f64) {
        let series = combination(&TRANSFORM, values);
        (Self(combination(&POWERS, &series)), series[DEGREE - 1].abs() + series[DEGREE].abs())
    }

    #[inline(always)]
    pub fn at(&self, x: f64) -> f64 {
        let groups = self.0.as_chunks::<4>().0;
        gathered(in_fourth_powers(|i| f64x4::from(groups[i]), x).to_array(), x)
    }

    /// The mean between 0 and x: the integral over x.
    pub fn mean(&self) -> Self {
        Self(from_fn(|k| self.0[k] / (k + 1) as f64))
    }
}

/// A polynomial whose coefficients are vectors, each padded to the width of a register.
#[derive(Clone, Debug, Default)]
pub struct Polynomial3([[f64; 4]; ORDER]);

impl Polynomial3 {
    /// `slope` times x.
    pub fn linear(slope: Vector3) -> Box<Self> {
        let mut line = Box::<Self>::default();
        line.tilt(slope);
        line
    }

    /// Adds `slope` times x.
    pub fn tilt(&mut self, slope: Vector3) {
        self.0[1].iter_mut().zip(&slope).for_each(|(own, more)| *own += more);
    }

    /// [`Polynomial::through`] for each coordinate, with the length of the errors.
    #[inline(always)]
    pub fn through(values: &[Values; 3]) -> (Box<Self>, f64) {
        let (mut axes, mut errors) = (<[Polynomial; 3]>::default(), Vector3::zeros());
        for axis in 0..3 {
            (axes[axis], errors[axis]) = Polynomial::through(&values[axis]);
        }
        let [Polynomial(x), Polynomial(y), Polynomial(z)] = &axes;
        (Box::new(Self(from_fn(|k| [x[k], y[k], z[k], 0.0]))), errors.norm())
    }

    #[inline(always)]
    pub fn at(&self, x: f64) -> Vector3 {
        let c = &self.0;
        let [x, y, z, _] = fused_call!(|c: &[[f64; 4]; ORDER], x: f64| -> [f64; 4] {
            let mut point = [0.0; 4];
            for (axis, value) in point.iter_mut().enumerate() {
                let sum = |k: usize| in_fourth_powers(|i| c[4 * i + k][axis], x);
                *value = gathered([sum(0), sum(1), sum(2), sum(3)], x);
            }
            point
        });
        Vector3::new(x, y, z)
    }

    #[inline(always)]
    pub fn at_each(&self, places: &Values) -> [Values; 3] {
        let mut axes = [[0.0; ORDER]; 3];
        for (axis, values) in axes.iter_mut().enumerate() {
            let mut sums = [0.0; ORDER];
            for c in self.0.iter().rev() {
                for i in 0..ORDER {
                    sums[i] = f64::mul_add(sums[i], places[i], c[axis]);
                }
            }
            *values = sums;
        }
        axes
    }

    /// A bound on the sum of the magnitudes of the terms, to which rounding is proportional.
    pub fn terms(&self) -> f64 {
        self.0.iter().map(|[x, y, z, _]| x.abs() + y.abs() + z.abs()).sum()
    }

    pub fn derivative(&self) -> Self {
        let mut derivative = Self::default();
        for k in 1..ORDER {
            derivative.0[k - 1] = self.0[k].map(|c| c * k as f64);
        }
        derivative
    }
}

/// The vector at the node `i`.
#[inline(always)]
pub fn at_node([x, y, z]: &[Values; 3], i: usize) -> Vector3 {
    Vector3::new(x[i], y[i], z[i])
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::num::EPS;

    #[test]
    fn the_exponential_is_its_own_derivative_and_integral() {
        let (exp, error) = Polynomial::through(&NODES.map(libm::exp));
        let (curve, _) = Polynomial3::through(&[NODES, NODES.map(libm::exp), NODES]);
        assert!(error < 4.0 * EPS);
        for x in [-1.0, -0.3, 0.0, 0.77, 1.0] {
            assert!((exp.at(x) - libm::exp(x)).abs() < 16.0 * EPS);
            assert!((curve.derivative().at(x).y - libm::exp(x)).abs() < 1e-12);
            assert!((x * exp.mean().at(x) - libm::expm1(x)).abs() < 8.0 * EPS);
        }
    }

    #[test]
    fn a_kink_shows_in_the_error() {
        assert!(Polynomial::through(&NODES.map(|x| (x - 0.3).abs())).1 > 1e-4);
    }
}
