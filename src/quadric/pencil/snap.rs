//! Proposing that a form has a lower rank than it does.

use crate::num::Dd;
use crate::quadric::NOISE;
use crate::quadric::settle::scene::{Scene, THIN};
use crate::quadric::surface::diagonal::Diagonal;
use crate::quadric::surface::space::{Hom, Matrix};
use arrayvec::ArrayVec;

/// A shift of a surface by t changes its form by t times the gradient, and elimination may grow
/// that. A change above this many times as much is not worth judging.
pub const WORTH_JUDGING: f64 = 32.0;
/// What is dropped must be small beside the last square that is kept.
const SEPARATION: f64 = 0.25;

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
    /// partner, and a change of the member moves the other surface, so the lighter comes first. Each
    /// comes with the factor by which a relative change of the member, at the distance `radius`,
    /// grows in the moved surface.
    pub fn partners<'a>(
        &self,
        scene: &'a Scene,
        radius: f64,
    ) -> impl Iterator<Item = (Self, f64)> + use<'a> {
        let (shares, there) = (self.shares(scene, scene.detail), self.shares(scene, radius));
        let order = if shares[0] <= shares[1] { [0, 1] } else { [1, 0] };
        let independent = move |&i: &usize| shares[1 - i] > NOISE.sqrt() * shares[i];
        order
            .into_iter()
            .filter(independent)
            .map(move |i| (Self::given(scene, i), 1.0 + there[i] / there[1 - i]))
    }

    /// What counts as a small change of this form at the distance `radius`.
    pub fn gauge(&self, scene: &Scene, radius: f64) -> Gauge {
        let slope: f64 =
            (0..2).map(|i| self.weights[i].abs() * scene.surfaces[i].slope_at(radius)).sum();
        let size = self.size_at(scene, radius);
        Gauge { size, limit: (WORTH_JUDGING * scene.tolerance * slope).max(NOISE * size) }
    }

    /// The form on the subspace through `point`, as seen at the scene's extent and at its finest
    /// detail. The scale decides which terms count as small.
    pub fn views(&self, scene: &Scene, point: Hom, directions: &[Hom]) -> ArrayVec<View, 2> {
        let radii = [scene.extent, scene.detail].map(|radius| radius.max(point.length()));
        let mut views: ArrayVec<View, 2> =
            [self.view(scene, point, directions, radii[0])].into_iter().collect();
        if THIN * radii[1] < radii[0] {
            let (wide, mut close) = (&views[0], self.view(scene, point, directions, radii[1]));
            // A term that is small only from close by is not small, and the same goes for noise.
            let limit = WORTH_JUDGING * scene.tolerance / scene.extent;
            for (rest, seen_wide) in close.diagonal.rest.iter_mut().zip(wide.diagonal.rest) {
                let share = seen_wide / wide.gauge.size;
                let least = if share > limit { f64::INFINITY } else { share.min(2.0 * NOISE) };
                *rest = rest.max(least * close.gauge.size);
            }
            views.push(close);
        }
        views
    }

    pub fn view(&self, scene: &Scene, point: Hom, directions: &[Hom], radius: f64) -> View {
        let radius = 1.0 / crate::num::unit_scale(radius);
        let basis: ArrayVec<Hom, 4> =
            directions.iter().map(|v| v.scaled(radius)).chain([point]).collect();
        View {
            diagonal: Diagonal::new(&self.matrix, &basis),
            radius,
            gauge: self.gauge(scene, radius),
        }
    }
}

#[derive(Clone, Copy)]
pub struct Gauge {
    /// The size of the form's terms.
    pub size: f64,
    /// The largest change that is worth judging.
    pub limit: f64,
}

impl Gauge {
    pub fn snap(&self, change: f64) -> Option<Snap> {
        (change <= self.limit).then_some(Snap(change / self.size))
    }
}

/// A form as a sum of squares, in a basis scaled to `radius`.
#[derive(Clone)]
pub struct View {
    pub diagonal: Diagonal,
    pub radius: f64,
    pub gauge: Gauge,
}

impl View {
    /// The proposal that the form has this rank.
    pub fn snap(&self, rank: usize) -> Option<Snap> {
        let rest = self.diagonal.rest[rank];
        let separated = rank == 0 || rest < SEPARATION * self.diagonal.rest[rank - 1];
        self.gauge.snap(rest).filter(|_| separated)
    }
}

/// A proposed change of a form, relative to the size of its terms.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub struct Snap(pub(super) f64);

impl Snap {
    pub const NONE: Self = Self(0.0);

    /// Both changes together.
    pub fn and(self, other: Self) -> Self {
        Self(self.0 + other.0)
    }

    pub fn times(self, factor: f64) -> Self {
        Self(self.0 * factor)
    }

    pub fn is_noise(self) -> bool {
        self.0 <= NOISE
    }

    /// Orders changes by size. Those that are only rounding tie.
    pub fn total_cmp(&self, other: &Self) -> std::cmp::Ordering {
        let floor = NOISE / 1024.0;
        self.0.max(floor).total_cmp(&other.0.max(floor))
    }
}
