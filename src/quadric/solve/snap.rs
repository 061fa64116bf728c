//! Proposing that a form has a lower rank than it does, and judging the proposal.

use super::Findings;
use crate::num::Dd;
use crate::quadric::NOISE;
use crate::quadric::clip::pieces;
use crate::quadric::diagonal::Diagonal;
use crate::quadric::scene::Scene;
use crate::quadric::space::{Hom, Matrix};
use arrayvec::ArrayVec;

/// A shift of a surface by t changes its matrix by a few t, and elimination may grow that. A change
/// above this many t is not worth judging.
const WORTH_JUDGING: f64 = 32.0;
/// What is dropped must be small beside the last square that is kept.
const SEPARATION: f64 = 0.25;
/// The distance of a curve from a nearby quadric is a trigonometric polynomial of low degree, over a
/// slowly changing gradient. This many places find its size, on the whole curve and on each piece.
const PLACES: u32 = 12;

/// A quadric as a combination of the two surfaces.
#[derive(Clone, Copy)]
pub struct Surface {
    pub matrix: Matrix,
    pub weights: [f64; 2],
}

impl Surface {
    pub fn given(scene: &Scene, index: usize) -> Self {
        let weights = std::array::from_fn(|i| f64::from(u8::from(i == index)));
        Self { matrix: scene.surfaces[index].matrix, weights }
    }

    pub fn mixed(&self, own: Dd, other: &Self, theirs: Dd) -> Self {
        let weights =
            std::array::from_fn(|i| self.weights[i] * own.hi + other.weights[i] * theirs.hi);
        Self { matrix: self.matrix.mixed(own, &other.matrix, theirs), weights }
    }

    /// The size of each surface's terms in the matrix, at the distance `radius`.
    fn shares(&self, scene: &Scene, radius: f64) -> [f64; 2] {
        std::array::from_fn(|i| self.weights[i].abs() * scene.surfaces[i].matrix.size_at(radius))
    }

    /// The size of the terms from which the matrix was summed, at the distance `radius`.
    pub fn size_at(&self, scene: &Scene, radius: f64) -> f64 {
        self.shares(scene, radius).iter().sum()
    }

    /// The surfaces that give the intersection together with this member. Curves lie exactly on the
    /// partner, and a change of the member moves the other surface, so the lighter comes first.
    pub fn partners<'a>(&self, scene: &'a Scene) -> impl Iterator<Item = Self> + use<'a> {
        let shares = self.shares(scene, scene.detail);
        let order = if shares[0] <= shares[1] { [0, 1] } else { [1, 0] };
        let independent = move |&i: &usize| shares[1 - i] > NOISE.sqrt() * shares[i];
        order.into_iter().filter(independent).map(|i| Self::given(scene, i))
    }

    /// The form on the subspace through `point`, as seen at the scene's reach and at its finest
    /// detail. The scale decides which terms count as small.
    pub fn views(&self, scene: &Scene, point: Hom, directions: &[Hom]) -> ArrayVec<View, 2> {
        let radii = [scene.reach, scene.detail].map(|radius| radius.max(point.length()));
        let count = if radii[1] < 0.25 * radii[0] { 2 } else { 1 };
        let view = |&radius: &f64| {
            let scale = 1.0 / crate::num::unit_scale(radius);
            let basis: ArrayVec<Hom, 4> =
                directions.iter().map(|v| v.scaled(scale)).chain([point]).collect();
            View {
                diagonal: Diagonal::new(&self.matrix, &basis),
                radius,
                size: self.size_at(scene, scale),
            }
        };
        radii[..count].iter().map(view).collect()
    }
}

/// A form as a sum of squares, in a basis scaled to `radius`.
#[derive(Clone)]
pub struct View {
    pub diagonal: Diagonal,
    pub radius: f64,
    pub size: f64,
}

impl View {
    /// The proposal that the form has this rank.
    pub fn snap(&self, scene: &Scene, rank: usize) -> Option<Snap> {
        let rest = self.diagonal.rest[rank];
        let separated = rank == 0 || rest < SEPARATION * self.diagonal.values[rank - 1].hi.abs();
        Snap::new(scene, rest / self.size, self.radius).filter(|_| separated)
    }
}

/// A proposed change of a form, relative to the size of its terms.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub struct Snap(f64);

impl Snap {
    pub const NONE: Self = Self(0.0);

    pub fn new(scene: &Scene, change: f64, radius: f64) -> Option<Self> {
        (change <= Self::limit(scene, radius)).then_some(Self(change))
    }

    /// The largest change that is worth judging at this radius.
    pub fn limit(scene: &Scene, radius: f64) -> f64 {
        WORTH_JUDGING * scene.tolerance / radius.min(scene.reach)
    }

    /// Both changes together.
    pub fn and(self, other: Self) -> Self {
        Self(self.0 + other.0)
    }

    pub fn is_noise(self) -> bool {
        self.0 <= NOISE
    }

    /// Whether the findings that follow from the change may stand for the true ones.
    ///
    /// If they hold no finite point, distance has nothing to say, and only noise is accepted.
    pub fn allows(self, scene: &Scene, findings: &Findings) -> bool {
        // Even at a cone's apex, a change of the form moves its zeros by only its square root.
        if self.0.sqrt() <= scene.tolerance / 16.0 {
            return true;
        }
        let mut seen = false;
        let mut fits = |p: Hom| {
            scene.finite(p).is_none_or(|p| {
                seen = true;
                scene.is_on_both(p)
            })
        };
        let fractions = || (0..=PLACES).map(|i| f64::from(i) / f64::from(PLACES));
        let all_fit = findings.vertices.iter().all(|&(p, _)| fits(p))
            && findings.loci.iter().all(|locus| {
                let mut fits = |s: Dd| fits(locus.shape.point(s));
                fractions().skip(1).all(|u| fits(Dd::from(2.0 * u)))
                    && (pieces(&locus.shape, scene).iter().filter(|piece| !piece.closed))
                        .all(|piece| fractions().all(|u| fits(piece.parameter(u.into()))))
            });
        all_fit && (seen || self.is_noise())
    }
}
