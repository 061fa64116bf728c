//! Whole curves of projective space, each closed, with a parameter s of period 2.

use super::sweep::{Loop, Sweep, half_turn, half_turn_at, half_turn_parameter};
use crate::num::{Dd, Form, Jet, Ladder, Xy, fused};
use crate::quadric::settle::Scene;
use crate::quadric::surface::{Hom, NOISE, Path};
use std::sync::Arc;

/// Compiles a loop once more for each usual degree, which lets it run in vector registers.
macro_rules! for_usual {
    ($given:expr, [$($usual:literal),*], |$degree:ident| $work:expr) => {
        match $given {
            $($degree @ $usual if M > 1 => $work,)*
            $degree => $work,
        }
    };
}

#[derive(Clone, Debug)]
pub enum Shape {
    /// A line, a conic, a cubic, or a quartic with a singular point.
    Rational(Path),
    /// One of the two curves of a sweep whose discriminant has no root, and the sign of its root.
    Sheet(Arc<Sweep>, f64),
    /// The curve of a sweep between two roots of the discriminant.
    Loop(Arc<Sweep>, Loop),
}

impl Shape {
    /// The homogeneous point for a moving parameter in [-1, 3].
    pub fn at<const N: usize>(&self, s: Jet<N>) -> [Jet<N>; 4] {
        fused!(self.at_each(&[s])).map(|[coordinate]| coordinate)
    }

    /// Each coordinate of [`Self::at`] for several parameters.
    #[inline(always)]
    pub fn at_each<const N: usize, const M: usize>(&self, s: &[Jet<N>; M]) -> [[Jet<N>; M]; 4] {
        let (mut x, mut y, mut roots, mut signs) = (*s, *s, *s, [1.0; M]);
        for i in 0..M {
            let mut s = s[i];
            if (s.0[0] - 1.0).hi > 0.0 {
                s.0[0] = s.0[0] - 2.0;
            }
            [x[i], y[i]] = half_turn(s);
        }
        match self {
            Self::Rational(_) => {}
            Self::Sheet(_, sign) => signs = [*sign; M],
            Self::Loop(_, turn) => {
                for i in 0..M {
                    ([x[i], y[i]], signs[i], roots[i]) = turn.ruling([x[i], y[i]]);
                }
            }
        }
        let mut points = [*s; 4];
        match self {
            Self::Rational(path) => {
                for (axis, values) in points.iter_mut().enumerate() {
                    let form = path.along(axis);
                    for_usual!(form.degree, [2, 4], |degree| for i in 0..M {
                        values[i] = form.moving(degree, [x[i], y[i]]);
                    });
                }
            }
            Self::Sheet(sweep, _) | Self::Loop(sweep, _) => {
                let turns = matches!(self, Self::Loop(..));
                for_usual!(sweep.base.degree, [0, 1], |degree| for i in 0..M {
                    let root = turns.then_some(roots[i]);
                    [points[0][i], points[1][i], points[2][i], points[3][i]] =
                        sweep.point([degree, 2 - degree], [x[i], y[i]], signs[i], root);
                });
            }
        }
        points
    }

    pub fn point(&self, s: Dd) -> Hom {
        match self {
            Self::Rational(path) => path.at(half_turn_at(s)),
            _ => Hom::new(self.at::<1>(Jet::constant(s)).map(|jet| jet.0[0])),
        }
    }

    /// The point with w = 1, however far.
    pub fn exact_point(&self, s: Dd) -> Hom {
        let p = self.point(s);
        p.over(p.w()).with_w(Dd::ONE)
    }

    /// The point with w = 1, unless it is at infinity for the scene.
    pub fn place(&self, s: Dd, scene: &Scene) -> Option<Hom> {
        self.point(s).within(scene.horizon)
    }

    /// Whether w keeps a `share` of the terms that make a point. In a sweep, that is the product of
    /// the w of a ruling's two points.
    pub fn is_plainly_finite(&self, share: f64) -> bool {
        let w = self.against(Hom::ORIGIN);
        w.size() > share * self.terms() && w.is_plainly_definite()
    }

    /// The size of the terms in the form against a unit plane.
    fn terms(&self) -> f64 {
        match self {
            Self::Rational(path) => path.size(),
            Self::Sheet(sweep, _) | Self::Loop(sweep, _) => {
                sweep.size() * sweep.base.size().max(sweep.tip.size()).powi(2)
            }
        }
    }

    /// Parameters in [-1, 1] that include all at which the curve meets one of the `planes`.
    pub fn cuts(&self, planes: impl IntoIterator<Item = Hom>) -> Vec<Dd> {
        self.parameters(&self.roots(planes))
    }

    /// The arguments of the path, or the rulings, for [`Self::cuts`]. All curves of a sweep share them.
    pub fn roots(&self, planes: impl IntoIterator<Item = Hom>) -> Vec<Xy<Dd>> {
        let (mut roots, forms) = (Vec::new(), planes.into_iter().map(|p| (p, self.against(p))));
        for (plane, form) in forms.filter(|(_, form)| !form.is_plainly_definite()) {
            let ladder = match self {
                Self::Rational(_) => Ladder::new(&form, 0),
                Self::Sheet(sweep, _) | Self::Loop(sweep, _) => {
                    Ladder::with_values(&form, self.terms(), &|v| sweep.against_at(plane, v))
                }
            };
            // A double root changes no sign, and shows only as a turn at zero.
            let double = ladder.roots(1).filter(|&v| form.at(v).hi.abs() <= NOISE * form.size());
            roots.extend(ladder.roots(0).chain(double));
        }
        roots
    }

    /// Parameters in [-1, 1] that include all at which the curve may change faster than its
    /// surroundings suggest: where its denominator or its discriminant dips to this `share` of its size.
    pub fn knots(&self, share: f64) -> Vec<Dd> {
        let mut knots = Vec::new();
        let under_root = match self {
            Self::Rational(_) => None,
            Self::Sheet(sweep, _) => Some(sweep.discriminant()),
            Self::Loop(_, turn) => Some(turn.rest),
        };
        for form in under_root.into_iter().chain([self.against(Hom::ORIGIN)]) {
            if share >= 1.0 || !form.is_plainly_definite() {
                let ladder = Ladder::new(&form, 1);
                let is_low = |&v: &Xy<Dd>| form.at(v).hi.abs() <= share * form.size();
                knots.extend(ladder.roots(1).chain(ladder.roots(2)).filter(is_low));
            }
        }
        // The parameter wraps at 1, where the speed has a kink.
        [self.parameters(&knots), vec![Dd::ONE]].concat()
    }

    fn against(&self, plane: Hom) -> Form {
        match self {
            Self::Rational(path) => path.against(plane),
            Self::Sheet(sweep, ..) | Self::Loop(sweep, _) => sweep.against(plane),
        }
    }

    pub fn parameters(&self, roots: &[Xy<Dd>]) -> Vec<Dd> {
        let Self::Loop(_, turn) = self else {
            return roots.iter().copied().map(half_turn_parameter).collect();
        };
        // Rounding may have moved a ruling from a turning point to just outside.
        let both = |&v| turn.parameter(v).map_or([Dd::ZERO, Dd::ONE], |s| [s, -s]);
        roots.iter().flat_map(both).collect()
    }
}
