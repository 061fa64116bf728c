//! Whole curves of projective space, each closed, with a parameter s of period 2.

use crate::num::{Dd, Form, Jet, Ladder, Monomials, Xy, fused};
use crate::quadric::NOISE;
use crate::quadric::pencil::sweep::{Loop, Sweep, half_turn, half_turn_parameter};
use crate::quadric::settle::scene::Scene;
use crate::quadric::surface::space::{Hom, Path};

#[derive(Clone, Debug)]
pub enum Shape {
    /// A line, a conic, a cubic, or a quartic with a singular point.
    Rational(Path),
    /// One of the two curves of a sweep whose discriminant has no root, and the sign of its root.
    Sheet(Sweep, f64),
    /// The curve of a sweep between two roots of the discriminant.
    Loop(Sweep, Loop),
}

impl Shape {
    /// The homogeneous point for a moving parameter in [-1, 3].
    pub fn at<const N: usize>(&self, mut s: Jet<N>) -> [Jet<N>; 4] {
        if s.0[0] > Dd::ONE {
            s.0[0] = s.0[0] - 2.0;
        }
        fused!({
            let [x, y] = half_turn(s);
            match self {
                Self::Rational(path) => {
                    let v = Monomials::new(x, y, path.degree());
                    [
                        v.value(&path.0[0]),
                        v.value(&path.0[1]),
                        v.value(&path.0[2]),
                        v.value(&path.0[3]),
                    ]
                }
                Self::Sheet(sweep, sign) => {
                    sweep.point(&Monomials::new(x, y, sweep.c.degree), *sign, None)
                }
                Self::Loop(sweep, turn) => {
                    let ([x, y], sine, factor) = turn.ruling([x, y]);
                    let v = Monomials::new(x, y, sweep.c.degree);
                    sweep.point(
                        &v,
                        sine.0[0].hi.signum(),
                        Some(sine * (factor * v.value(&turn.rest)).sqrt()),
                    )
                }
            }
        })
    }

    pub fn point(&self, s: Dd) -> Hom {
        Hom(self.at::<1>(Jet::constant(s)).map(|jet| jet.0[0]))
    }

    /// The point with w = 1, unless it is at infinity for the scene.
    pub fn place(&self, s: Dd, scene: &Scene) -> Option<Hom> {
        scene.affine(self.point(s))
    }

    /// Parameters in [-1, 1] that include all at which the curve meets one of the `planes`.
    pub fn cuts(&self, planes: impl IntoIterator<Item = Hom>) -> Vec<Dd> {
        let mut cuts = Vec::new();
        planes.into_iter().for_each(|plane| self.add_cuts(plane, &mut cuts));
        cuts
    }

    fn add_cuts(&self, plane: Hom, cuts: &mut Vec<Dd>) {
        let form = self.against(plane);
        if form.is_plainly_definite() {
            return;
        }
        let ladder = Ladder::new(&form, 0);
        // A double root changes no sign, and shows only as a turn at zero.
        let double = ladder.roots(1).filter(|&v| form.at(v).hi.abs() <= NOISE * form.size());
        self.add_parameters(ladder.roots(0).chain(double), cuts);
    }

    /// Parameters in [-1, 1] that include all at which the curve may change faster than its
    /// surroundings suggest: where its denominator or its discriminant comes close to zero.
    pub fn knots(&self) -> Vec<Dd> {
        // The parameter wraps at 1, where the speed has a kink.
        let mut knots = vec![Dd::ONE];
        let under_root = match self {
            Self::Rational(_) => None,
            Self::Sheet(sweep, _) => Some(sweep.discriminant()),
            Self::Loop(_, turn) => Some(turn.rest),
        };
        for form in under_root.into_iter().chain([self.against(Hom::ORIGIN)]) {
            let ladder = Ladder::new(&form, 1);
            self.add_parameters(ladder.roots(1).chain(ladder.roots(2)), &mut knots);
        }
        knots
    }

    /// Parameters that include all at which the curve meets `plane` or comes closest to it.
    pub fn approaches(&self, plane: Hom) -> Vec<Dd> {
        let (ladder, mut parameters) = (Ladder::new(&self.against(plane), 0), Vec::new());
        self.add_parameters(ladder.roots(0).chain(ladder.roots(1)), &mut parameters);
        parameters
    }

    pub fn is_plainly_bounded(&self) -> bool {
        self.against(Hom::ORIGIN).is_plainly_definite()
    }

    fn against(&self, plane: Hom) -> Form {
        match self {
            Self::Rational(path) => path.against(plane),
            Self::Sheet(sweep, ..) | Self::Loop(sweep, _) => sweep.against(plane),
        }
    }

    fn add_parameters(&self, rulings: impl Iterator<Item = Xy<Dd>>, parameters: &mut Vec<Dd>) {
        for v in rulings {
            match self {
                Self::Loop(_, turn) => match turn.parameter(v) {
                    Some(s) => parameters.extend([s, -s]),
                    // Rounding may have moved a ruling from a turning point to just outside.
                    None => parameters.extend([Dd::ZERO, Dd::ONE]),
                },
                _ => parameters.push(half_turn_parameter(v)),
            }
        }
    }
}
