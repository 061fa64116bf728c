//! The real roots of a binary form, isolated by those of its derivatives.
//!
//! Between two roots of the derivative a polynomial is monotone, so signs in double-double decide
//! whether a root lies there. Nothing is sampled, and no root is too close to another to be found.

use super::{Dd, EPS, Form, Real, Xy, bracketed_root, fused, max, unit_scale};
use arrayvec::ArrayVec;

type Abscissas = ArrayVec<Dd, 4>;
/// A polynomial's value from something better than its coefficients, if there is such a thing.
type Values<'a> = Option<&'a dyn Fn(Dd) -> Dd>;

/// The roots of a form and of its derivatives, in a chart whose point at infinity is no root.
///
/// A k-fold root splits by the k-th root of a perturbation, but the root of the (k − 1)-th
/// derivative among the pieces moves only in proportion to it.
pub struct Ladder {
    /// The chart takes z to (x, y) = (z, shift z − 1), or to (1, z) without a shift.
    shift: Option<f64>,
    rungs: [Abscissas; 4],
}

impl Ladder {
    /// Solves the derivatives from the highest down to that of order `lowest`.
    pub fn new(form: &Form, lowest: usize) -> Self {
        Self::solve(form, lowest, 0.0, None)
    }

    /// Solves a `form` whose coefficients are sums of `terms` of this size, and may have lost digits
    /// that its `value` keeps. They still place its turns. If it is low at one of those, the values
    /// decide the roots.
    pub fn with_values(form: &Form, terms: f64, value: &dyn Fn(Xy<Dd>) -> Dd) -> Self {
        Self::solve(form, 0, EPS.sqrt() * terms / form.size(), Some(value))
    }

    fn solve(form: &Form, lowest: usize, low: f64, value: Option<&dyn Fn(Xy<Dd>) -> Dd>) -> Self {
        let mut rungs: [Abscissas; 4] = Default::default();
        let (shift, mut c) = chart(form);
        let n = form.degree;
        if c[n].hi.abs() > 0.0 && form.size().is_finite() {
            let scale = unit_scale(c[n].hi.abs());
            c = c.map(|c| c.scaled(scale));
            let mut turns = Abscissas::new();
            for order in (lowest..n).rev() {
                let is_low = |&z: &Dd| horner(&c[..=n], z.hi, low).0 == 0.0;
                let value = value.filter(|_| order == 0 && turns.iter().any(is_low));
                let value = value.map(|value| move |z| value(in_chart(shift, z)).scaled(scale));
                let values = value.as_ref().map(|value| value as _);
                turns =
                    fused!(roots_between(&derivative(&c, n, order)[..=n - order], &turns, values));
                rungs[order] = turns.clone();
            }
        }
        Self { shift, rungs }
    }

    /// The roots of the derivative of this order, as unit vectors in order of rising angle within
    /// half a turn of the first. Order 0 gives the roots of the form itself.
    pub fn roots(&self, order: usize) -> impl Iterator<Item = Xy<Dd>> + '_ {
        self.rungs[order].iter().map(|&z| fused!(in_chart(self.shift, z).unit()))
    }

    /// The chart's point at infinity, where the form is far from zero.
    pub fn far(&self) -> Xy<Dd> {
        let (x, y) = self.shift.map_or((0.0, 1.0), |shift| (1.0, shift));
        Xy::new(Dd::from(x), Dd::from(y)).unit()
    }
}

#[inline(always)]
fn in_chart(shift: Option<f64>, z: Dd) -> Xy<Dd> {
    match shift {
        Some(shift) => Xy::new(z, z * shift - 1.0),
        None => Xy::new(Dd::ONE, z),
    }
}

/// The polynomial in a chart where the leading coefficient is not small.
fn chart(form: &Form) -> (Option<f64>, [Dd; 5]) {
    let n = form.degree;
    let lead = form.c[n].hi.abs();
    if 64.0 * lead >= form.size() {
        return (None, form.c);
    }
    // A quartic cannot be small at infinity and at all four of these.
    let height = |y: f64| {
        let value = form.c[..=n].iter().rev().fold(0.0, |sum, c| sum * y + c.hi);
        (0..n).fold(value.abs(), |value, _| value / (1.0 + y * y).sqrt())
    };
    let shift = [1.0, -1.0, 2.0]
        .into_iter()
        .fold(0.0, |best, y| if height(y) > height(best) { y } else { best });
    if height(shift) <= lead {
        return (None, form.c);
    }
    let mut c = form.c;
    for i in 0..n {
        for j in (i..n).rev() {
            c[j] = c[j] + c[j + 1].scaled(shift);
        }
    }
    for odd in [1, 3] {
        c[odd] = -c[odd];
    }
    c[..=n].reverse();
    (Some(shift), c)
}

/// The derivative of this order, over its factorial.
#[inline(always)]
fn derivative(c: &[Dd; 5], degree: usize, order: usize) -> [Dd; 5] {
    let (mut result, mut binomial) = ([Dd::ZERO; 5], 1);
    for i in 0..=degree - order {
        result[i] = c[i + order] * binomial as f64;
        binomial = binomial * (i + order + 1) / (i + 1);
    }
    result
}

/// Value and slope by Horner's rule. A value below `noise` times the size of its terms is zero.
#[inline(always)]
fn horner<T: Real>(c: &[Dd], z: T, noise: f64) -> (T, f64) {
    let (mut value, mut slope) = (T::of(c[c.len() - 1]), T::from(0.0));
    let mut size = value.rounded().abs();
    for &c in c[..c.len() - 1].iter().rev() {
        slope = slope.mul_add(z, value);
        value = value.mul_add(z, T::of(c));
        size = size * z.rounded().abs() + c.hi.abs();
    }
    (if value.rounded().abs() <= noise * size { T::from(0.0) } else { value }, slope.rounded())
}

/// The roots at which the polynomial changes sign, given those of its derivative.
#[inline(always)]
fn roots_between(c: &[Dd], turns: &[Dd], values: Values) -> Abscissas {
    let mut roots = Abscissas::new();
    let n = c.len() - 1;
    if n == 1 {
        roots.push(-c[0] / c[1]);
        return roots;
    }
    if n == 2 {
        let square = turns[0] * turns[0] - c[0] / c[2];
        if square.hi > 0.0 {
            let spread = square.sqrt();
            roots.extend([turns[0] - spread, turns[0] + spread]);
        }
        return roots;
    }
    // Cauchy's bound on the roots.
    let bound = 1.0 + c.iter().fold(0.0, |size, c| max(c.hi.abs(), size)) / c[n].hi.abs();
    let lead = c[n].hi.signum() * f64::INFINITY;
    let mut from = (Dd::from(-bound), if n.is_multiple_of(2) { lead } else { -lead });
    for i in 0..=turns.len() {
        let to = match turns.get(i) {
            Some(&z) => match (horner(c, z, values.map_or(0.0, |_| EPS)).0.hi, values) {
                (0.0, Some(value)) => (z, value(z).hi),
                (value, _) => (z, value),
            },
            None => (Dd::from(bound), lead),
        };
        if (from.1 > 0.0) != (to.1 > 0.0) {
            roots.push(root_within(c, from, to, values));
        }
        from = to;
    }
    roots
}

/// The root between two abscissas, given with values of opposite sign.
#[inline(always)]
fn root_within(c: &[Dd], from: (Dd, f64), to: (Dd, f64), values: Values) -> Dd {
    let bracket = if to.1 > 0.0 { [from.0, to.0] } else { [to.0, from.0] };
    // Start from the parabola at the turn that is nearer to zero.
    let (near, far) = if from.1.abs() <= to.1.abs() { (from, to) } else { (to, from) };
    let half_bend =
        (2..c.len()).rev().fold(0.0, |sum, i| sum * near.0.hi + c[i].hi * (i * (i - 1) / 2) as f64);
    let (width, reach) = ((far.0 - near.0).hi, (near.1 / half_bend).abs().sqrt());
    let start =
        near.0 + if reach < 0.5 * width.abs() { reach.copysign(width) } else { 0.5 * width };
    // Plain doubles get close quickly, unless roots are clustered.
    let rough = bracketed_root(
        #[inline(always)]
        |z| horner(c, z, 8.0 * EPS),
        bracket.map(|z| z.hi),
        start.hi,
        EPS.sqrt(),
    );
    let start = if from.0 < rough.into() && to.0 > rough.into() { rough.into() } else { start };
    bracketed_root(
        #[inline(always)]
        |z| {
            let (own, slope) = horner(c, z, 4.0 * EPS * EPS);
            (values.map_or(own, |value| value(z)), slope)
        },
        bracket,
        start,
        EPS * EPS,
    )
}

#[cfg(test)]
mod tests {
    use super::*;

    fn product(factors: [(f64, f64); 4]) -> Form {
        let linear = factors.map(|(x, y)| Form::new(&[Dd::from(-y), Dd::from(x)]));
        linear[0] * linear[1] * linear[2] * linear[3]
    }

    #[test]
    fn roots_at_zero_at_infinity_and_in_a_cluster_are_all_found() {
        let planted = [(1.0, 0.0), (0.0, 1.0), (1.0, 0.75), (1.0, 0.75 + 1e-13)];
        let ladder = Ladder::new(&product(planted), 0);
        assert_eq!(ladder.roots(0).count(), 4);
        for (x, y) in planted {
            let want = Xy::new(Dd::from(x), Dd::from(y));
            let miss = ladder.roots(0).map(|root| root.cross(want).hi.abs()).fold(1.0, f64::min);
            // Coefficients good to 1e-29 place roots that are 1e-13 apart to 1e-16.
            assert!(miss < 1e-16, "{x} : {y} is missed by {miss:e}");
        }
    }

    #[test]
    fn a_triple_root_is_a_simple_root_of_the_second_derivative() {
        let ladder = Ladder::new(&product([(3.0, 1.0), (3.0, 1.0), (3.0, 1.0), (1.0, -1.0)]), 0);
        assert!(ladder.roots(2).any(|root| (root.y * 3.0 - root.x).hi.abs() < 1e-30));
    }
}
