//! A ruled surface swept against another quadric.
//!
//! The ruling with parameter v holds the points x base(v) + y tip(v). It meets the other surface
//! where a x² + 2b xy + c y² = 0, and the discriminant b² − ac is a quartic form in v. Solving for
//! x : y loses nothing where a or c vanishes.

use crate::num::{Dd, EPS, Form, Jet, Ladder, Xy, fused};
use crate::quadric::settle::Cone;
use crate::quadric::surface::{Hom, Matrix, NOISE, Path};

/// From here down, the discriminant would lose a third of its digits.
const ALMOST: f64 = 1.0 / (1u64 << 32) as f64;
/// The rounding error of a sum of a few double-double products, relative to their size.
pub const ROUNDING: f64 = 4.0 * EPS * EPS;

#[derive(Clone, Copy, Debug)]
pub struct Sweep {
    pub base: Path,
    pub tip: Path,
    pub a: Form,
    pub b: Form,
    pub c: Form,
}

impl Sweep {
    #[inline(always)]
    pub fn new(base: Path, tip: Path, other: &Matrix) -> Self {
        let polars = other.polars(&base);
        let (a, b, c) = (polars.dot(&base), polars.dot(&tip), other.polars(&tip).dot(&tip));
        Self { base, tip, a, b, c }
    }

    /// The rulings of `cone`, with φ = 0 as the ruling (1, 0).
    pub fn through(&Cone { vertex, base: [center, first, second] }: &Cone, other: &Matrix) -> Self {
        Self::new(Path::new(&[vertex]), Path::ellipse(center, first, second), other)
    }

    /// The same, but if a ruling almost lies in the other surface, that is made the ruling (1, 0).
    /// Around it, products of a, b and c keep their relative accuracy however small they get.
    pub fn of_cone(cone: &Cone, other: &Matrix) -> Self {
        let sweep = Self::through(cone, other);
        if sweep.a.size() > (ALMOST.sqrt() * sweep.b.size()).max(ALMOST * sweep.c.size()) {
            return sweep;
        }
        let ladder = Ladder::new(&sweep.b, 0);
        let depth = |v| (sweep.discriminant_at(v).hi.abs(), v);
        match ladder.roots(0).chain(ladder.roots(1)).map(depth).min_by(|v, w| v.0.total_cmp(&w.0)) {
            Some((depth, Xy { x, y })) if depth < ALMOST * sweep.b.size() * sweep.b.size() => {
                Self::through(&cone.turned(x * x - y * y, (x * y).scaled(2.0)), other)
            }
            _ => sweep,
        }
    }

    /// Both families of rulings of x² + y² = z² + w².
    pub fn of_hyperboloid(other: &Matrix) -> [Self; 2] {
        let [p, q, m, n] = Hom::BASIS;
        [n, -n].map(|n| Self::new(Path::new(&[p + m, q + n]), Path::new(&[n - q, p - m]), other))
    }

    /// The same sweep, whose points were given by their coordinates in `basis`.
    pub fn in_space(self, basis: [Hom; 4]) -> Self {
        let [base, tip] = [self.base, self.tip].map(|path| Matrix(basis).polars(&path));
        Self { base, tip, ..self }
    }

    /// The rulings of a hyperboloid that almost lie in the other surface, each with the share that is
    /// left of a, b and c there, the least first. They are minima of a² + b² + c².
    pub fn nearly_common_rulings(&self) -> Vec<(f64, Xy<Dd>)> {
        let forms = [&self.a, &self.b, &self.c];
        let squares = Form::sum_of_products(&forms.map(|form| [form; 2]));
        if squares.is_plainly_definite() {
            return Vec::new();
        }
        let rest = |v| forms.iter().map(|form| form.at(v).hi.abs()).fold(0.0, f64::max);
        let (ladder, depth) = (Ladder::new(&squares, 1), |v| (rest(v) / self.size(), v));
        let low = ladder.roots(1).map(depth).filter(|each| each.0 < ALMOST.sqrt());
        let mut rulings = Vec::from_iter(low);
        rulings.sort_by(|a, b| a.0.total_cmp(&b.0));
        rulings
    }

    pub fn size(&self) -> f64 {
        self.a.size().max(self.b.size()).max(self.c.size())
    }

    pub fn discriminant(&self) -> Form {
        Form::sum_of_products(&[[&self.b, &self.b], [&-self.a, &self.c]])
    }

    /// The form whose roots are the rulings that meet the other surface on `plane`.
    pub fn against(&self, plane: Hom) -> Form {
        let (x, y) = (self.tip.against(plane), -self.base.against(plane));
        let first = Form::sum_of_products(&[[&self.a, &x], [&self.b, &y.scaled(2.0)]]);
        Form::sum_of_products(&[[&first, &x], [&self.c, &(y * y)]])
    }

    /// Its value at `v`, with the digits that the expanded form has lost.
    pub fn against_at(&self, plane: Hom, v: Xy<Dd>) -> Dd {
        let (x, y) = (self.tip.at(v).dot(plane), -self.base.at(v).dot(plane));
        Form::new(&[self.a.at(v), self.b.at(v).scaled(2.0), self.c.at(v)]).at(Xy::new(x, y))
    }

    /// The discriminant at `v`, or zero if that is rounding. Near a ruling that almost lies in the other
    /// surface a, b and c are all small, and this keeps digits that the expanded form has lost.
    pub fn discriminant_at(&self, v: Xy<Dd>) -> Dd {
        let [a, b, c] = [&self.a, &self.b, &self.c].map(|form| (form.at(v), form.terms_at(v)));
        let noise = a.0.hi.abs() * c.1 + b.0.hi.abs() * b.1 + c.0.hi.abs() * a.1;
        let value = fused!(Dd::products(b.0, b.0, -a.0, c.0));
        if value.hi.abs() <= ROUNDING * noise { Dd::ZERO } else { value }
    }

    /// The point of the ruling `v` on the sheet of this sign. `factored` is the signed root of the
    /// discriminant for use where that is about to vanish, and its plain root has no derivative.
    /// `base` and `tip` are the degrees of those paths.
    #[inline(always)]
    pub fn point<const N: usize>(
        &self,
        [base, tip]: [usize; 2],
        v: [Jet<N>; 2],
        sign: f64,
        factored: Option<Jet<N>>,
    ) -> [Jet<N>; 4] {
        let (a, b, c) =
            (self.a.moving(2 * base, v), self.b.moving(base + tip, v), self.c.moving(2 * tip, v));
        let square = b * b - a * c;
        let share = |value: Jet<N>, form: &Form| value.0[0].hi.abs() * form.size();
        let noise = NOISE * (share(a, &self.c) + share(b, &self.b) + share(c, &self.a));
        let turns = factored.is_some() & (square.0[0].hi <= noise);
        let mut root = square.sqrt();
        root.0.iter_mut().for_each(|term| *term = term.scaled(sign));
        let root = Jet::select(turns, factored.unwrap_or(a), root);
        // The two forms of the solution are proportional. The larger has lost less to cancellation.
        let (first, second) = ((root - b, a), (c, -root - b));
        let size = |(x, y): (Jet<N>, Jet<N>)| x.0[0].hi.abs() + y.0[0].hi.abs();
        let is_first = size(first) >= size(second);
        let x = Jet::select(is_first, first.0, second.0);
        let y = Jet::select(is_first, first.1, second.1);
        let (p, q) = (&self.base, &self.tip);
        [
            x * p.along(0).moving(base, v) + y * q.along(0).moving(tip, v),
            x * p.along(1).moving(base, v) + y * q.along(1).moving(tip, v),
            x * p.along(2).moving(base, v) + y * q.along(2).moving(tip, v),
            x * p.along(3).moving(base, v) + y * q.along(3).moving(tip, v),
        ]
    }
}

/// The rulings between two simple roots of the discriminant, run there on one sheet and back on the
/// other.
///
/// In a chart centred between the roots, the rulings have s = `half` cos ψ. Then sin ψ splits off
/// from the discriminant's root, and the speed is finite where the loop turns.
#[derive(Clone, Copy, Debug)]
pub struct Loop {
    middle: Xy<Dd>,
    half: Dd,
    /// The discriminant without the two roots, and scaled for [`Self::ruling`].
    pub rest: Form,
}

impl Loop {
    /// `to` lies less than half a turn to the left of `from`; both are unit vectors.
    pub fn new(discriminant: &Form, from: Xy<Dd>, to: Xy<Dd>) -> Self {
        let (sum, difference) = (from + to, to - from);
        let middle =
            if from.dot(to).hi > 0.0 { sum } else { Xy::new(difference.y, -difference.x) }.unit();
        let half = difference.norm() / (sum.norm() + 2.0);
        let factor = half.scaled(2.0) / (half * half + 1.0);
        let rest = -discriminant.deflated(from).deflated(to) * Form::new(&[factor * factor]);
        Self { middle, half, rest }
    }

    /// For (x, y) at the angle ψ/2: the ruling, the sign of its sheet, and the signed root of the
    /// discriminant.
    #[inline(always)]
    pub fn ruling<const N: usize>(&self, [x, y]: [Jet<N>; 2]) -> ([Jet<N>; 2], f64, Jet<N>) {
        let (xx, yy, xy) = (x * x, y * y, x * y);
        let s = (xx - yy) / (xx + yy) * self.half;
        let [along, across] = half_turn(s);
        let Xy { x: cos, y: sin } = self.middle;
        let ruling = [along * cos - across * sin, along * sin + across * cos];
        let damped = s * self.half;
        let (sine, factor) = ((xy + xy) / (xx + yy), Jet::constant(Dd::ONE) - damped * damped);
        let rest = self.rest.moving(2, ruling);
        (ruling, 1f64.copysign(sine.0[0].hi), sine * (factor * rest).sqrt())
    }

    /// The parameter in [0, 1] at which the loop passes the ruling `v`; also at its negative.
    pub fn parameter(&self, v: Xy<Dd>) -> Option<Dd> {
        let s = half_turn_parameter(Xy::new(self.middle.dot(v), self.middle.cross(v)));
        let (before, after) = (self.half + s, self.half - s);
        (before.hi > 0.0 && after.hi > 0.0)
            .then(|| half_turn_parameter(Xy::new(before.sqrt(), after.sqrt())))
    }
}

/// The vector at the angle 2 atan s. As s runs through [-1, 1] it covers the projective line once,
/// with the same speed at both ends and without trigonometry.
#[inline(always)]
pub fn half_turn<const N: usize>(s: Jet<N>) -> [Jet<N>; 2] {
    [Jet::constant(Dd::ONE) - s * s, s + s]
}

/// [`half_turn`] at rest. From 1 to 3 it runs on through a second half turn.
pub fn half_turn_at(s: Dd) -> Xy<Dd> {
    let (s, sign) = if s > Dd::ONE { (s - 2.0, -1.0) } else { (s, 1.0) };
    let [x, y] = half_turn(Jet::<1>::constant(s));
    Xy::new(x.0[0], y.0[0]).scaled(sign)
}

/// The inverse of [`half_turn`], for `v` or its negative.
pub fn half_turn_parameter(v: Xy<Dd>) -> Dd {
    let v = if v.x.hi < 0.0 { -v } else { v };
    fused!(v.y / (v.x + v.norm()))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::quadric::surface::Diagonal;
    use crate::{Quadric, Vector3};

    /// Beyer (1981) sweeps Viviani's curve along x² + y² − 4z² − 10x + 16 = 0, and names each ruling
    /// by where it meets the tangent X0 + μ (−√3, −1, 1).
    #[test]
    fn discriminant_of_beyers_member_has_his_roots() {
        let matrix = |k| Quadric::from_coefficients(k).unwrap().local_matrix(1.0);
        let member = matrix([1.0, 1.0, -4.0, 0.0, 0.0, 0.0, -10.0, 0.0, 0.0, 16.0]);
        let sphere = matrix([1.0, 1.0, 1.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -4.0]);
        let root3 = 3f64.sqrt();
        let x0 = Hom::point(Vector3::new(0.5, root3 / 2.0, root3));
        let tangent = Hom::direction(Vector3::new(-root3, -1.0, 1.0));

        let basis = Diagonal::new(&member, 4).by_sign();
        let matches = |sweep: &Sweep| {
            // A ruling that meets the tangent does so at the point conjugate to all of its own.
            let mu = |v| {
                let polars = [sweep.base.at(v), sweep.tip.at(v)].map(|p| member.apply(p));
                let steeper =
                    usize::from(polars[1].dot(tangent).hi.abs() > polars[0].dot(tangent).hi.abs());
                -(polars[steeper].dot(x0) / polars[steeper].dot(tangent)).hi
            };
            let discriminant = sweep.discriminant();
            let ladder = Ladder::new(&discriminant, 0);
            let is_double = |&v: &Xy<Dd>| discriminant.at(v).hi.abs() < 1e-28 * discriminant.size();
            let near = |want: f64| move |v| (mu(v) - want).abs() < 1e-13;
            ladder.roots(0).any(near(-root3))
                && ladder.roots(0).any(near(root3 / 2.0))
                && ladder.roots(1).filter(is_double).any(near(-root3 / 2.0))
        };
        let families = Sweep::of_hyperboloid(&Matrix::new(sphere.restricted(&basis)));
        assert!(families.iter().any(|sweep| matches(&sweep.in_space(basis))));
    }
}
