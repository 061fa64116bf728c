//! Binary forms of degree at most four: polynomials on the projective line, where no root is lost
//! at infinity.

use super::{Dd, Jet, Real, Xy, fused, max};
use std::ops::{Add, Mul, Neg, Sub};

/// The sum of `c[i]` yⁱ x^(degree − i): a polynomial in y/x.
#[derive(Clone, Copy, Debug)]
pub struct Form {
    pub degree: usize,
    pub c: [Dd; 5],
}

impl Form {
    #[inline(always)]
    pub fn from_fn(degree: usize, coefficient: impl Fn(usize) -> Dd) -> Self {
        let mut c = [Dd::ZERO; 5];
        for (i, slot) in c.iter_mut().enumerate().take(degree + 1) {
            *slot = coefficient(i);
        }
        Self { degree, c }
    }

    pub fn new(coefficients: &[Dd]) -> Self {
        Self::from_fn(coefficients.len() - 1, |i| coefficients[i])
    }

    /// Each product has the same degree, of at most four.
    #[inline(never)]
    pub fn sum_of_products(pairs: &[[&Self; 2]]) -> Self {
        let mut c = [Dd::ZERO; 5];
        fused!(for [first, second] in pairs {
            for i in 0..=first.degree {
                for (sum, &factor) in c[i..=i + second.degree].iter_mut().zip(&second.c) {
                    *sum = sum.loose_plus_product(first.c[i], factor);
                }
            }
        });
        Self { degree: pairs[0][0].degree + pairs[0][1].degree, c: c.map(Dd::tight) }
    }

    /// The product with a power of two, which is exact.
    pub fn scaled(&self, power_of_two: f64) -> Self {
        Self { degree: self.degree, c: self.c.map(|c| c.scaled(power_of_two)) }
    }

    /// The largest magnitude of a coefficient.
    #[inline(always)]
    pub fn size(&self) -> f64 {
        self.c.iter().fold(0.0, |size, c| max(c.hi.abs(), size))
    }

    pub fn at(&self, v: Xy<Dd>) -> Dd {
        fused!({
            let (mut sum, mut power) = (self.c[self.degree], Dd::ONE);
            for i in (0..self.degree).rev() {
                power = power * v.x;
                sum = Dd::products(sum, v.y, self.c[i], power);
            }
            sum
        })
    }

    /// What the coefficients of a form of this `degree` are multiplied by at `v`.
    pub fn monomials(degree: usize, v: Xy<Dd>) -> [Dd; 5] {
        let mut terms = [Dd::ONE; 5];
        fused!(for n in 0..degree {
            terms[n + 1] = terms[n] * v.y;
            for term in &mut terms[..=n] {
                *term = *term * v.x;
            }
        });
        terms
    }

    /// The value at a moving point. Where the caller passes the form's `degree` as a constant, no
    /// branch or loop is left, and several forms share their monomials.
    #[inline(always)]
    pub fn moving<const N: usize>(&self, degree: usize, [x, y]: [Jet<N>; 2]) -> Jet<N> {
        let (xx, xy, yy, c) = (x * x, x * y, y * y, &self.c);
        match degree {
            0 => Jet::constant(c[0]),
            1 => x * c[0] + y * c[1],
            2 => xx * c[0] + xy * c[1] + yy * c[2],
            3 => xx * (x * c[0] + y * c[1]) + yy * (x * c[2] + y * c[3]),
            _ => xx * (xx * c[0] + xy * c[1] + yy * c[2]) + yy * (xy * c[3] + yy * c[4]),
        }
    }

    /// The sum of the magnitudes of the terms at `v`, to which rounding there is proportional.
    pub fn terms_at(&self, v: Xy<Dd>) -> f64 {
        let (mut sum, mut power) = (0.0, 1.0);
        for c in self.c[..=self.degree].iter().rev() {
            (sum, power) = (sum * v.y.hi.abs() + c.hi.abs() * power, power * v.x.hi.abs());
        }
        sum
    }

    /// The quotient by the linear form `root × v`, for a unit `root`. The remainder is dropped.
    pub fn deflated(&self, root: Xy<Dd>) -> Self {
        // Dividing by the larger coordinate keeps rounding errors from growing.
        let (n, mut c, mut carried) = (self.degree, [Dd::ZERO; 5], Dd::ZERO);
        fused!(if root.x.hi.abs() >= root.y.hi.abs() {
            for i in (0..n).rev() {
                carried = carried.mul_add(root.y, self.c[i + 1]) / root.x;
                c[i] = carried;
            }
        } else {
            for (slot, &own) in c.iter_mut().zip(&self.c[..n]) {
                carried = carried.mul_add(root.x, -own) / root.y;
                *slot = carried;
            }
        });
        Self { degree: n - 1, c }
    }

    /// Whether the form plainly keeps one sign: on the unit circle, its mean exceeds the amplitudes
    /// of its harmonics by far more than rounding.
    pub fn is_plainly_definite(&self) -> bool {
        const MARGIN: f64 = 1.0 + 1.0 / 1024.0;
        let [a, b, c, d, e] = self.c.map(|c| c.hi);
        let amplitude = |cos: f64, sin: f64| Xy::new(cos, sin).norm();
        let (mean, swing) = match self.degree {
            2 => (a + c, amplitude(a - c, b)),
            4 => (
                3.0 * (a + e) + c,
                amplitude(4.0 * (a - e), 2.0 * (b + d)) + amplitude(a - c + e, b - d),
            ),
            _ => return false,
        };
        mean.abs() > MARGIN * swing
    }
}

/// All monomials up to degree four at a moving point (x, y).
pub struct Monomials<const N: usize>([[Jet<N>; 5]; 5]);

impl<const N: usize> Monomials<N> {
    /// Only degrees up to `degree` are filled in.
    #[inline(always)]
    pub fn new(x: Jet<N>, y: Jet<N>, degree: usize) -> Self {
        let mut rows = [[Jet::constant(Dd::ONE); 5]; 5];
        (rows[1][0], rows[1][1]) = (x, y);
        for n in 2..=degree {
            let (lower, upper) = rows.split_at_mut(n);
            for (monomial, &factor) in upper[0].iter_mut().zip(&lower[n - 1][..n]) {
                *monomial = factor * x;
            }
            rows[n][n] = rows[n - 1][n - 1] * y;
        }
        Self(rows)
    }

    #[inline(always)]
    pub fn value(&self, form: &Form) -> Jet<N> {
        let row = &self.0[form.degree];
        let mut sum = row[0] * form.c[0];
        for (&monomial, &c) in row.iter().zip(&form.c).take(form.degree + 1).skip(1) {
            sum = sum + monomial * c;
        }
        sum
    }
}

impl Add for Form {
    type Output = Self;
    /// Both have one degree.
    fn add(self, other: Self) -> Self {
        Self::from_fn(self.degree, |i| self.c[i] + other.c[i])
    }
}

impl Neg for Form {
    type Output = Self;
    fn neg(self) -> Self {
        Self { c: self.c.map(Neg::neg), ..self }
    }
}

impl Sub for Form {
    type Output = Self;
    fn sub(self, other: Self) -> Self {
        self + -other
    }
}

impl Mul for Form {
    type Output = Self;
    fn mul(self, other: Self) -> Self {
        Self::sum_of_products(&[[&self, &other]])
    }
}
