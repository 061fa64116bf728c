//! Proposing that a form has a lower rank than it does, and judging the proposal.

use super::Findings;
use crate::num::Dd;
use crate::quadric::NOISE;
use crate::quadric::clip::pieces;
use crate::quadric::diagonal::Diagonal;
use crate::quadric::scene::{Scene, THIN};
use crate::quadric::shape::Shape;
use crate::quadric::space::{Hom, Matrix};
use crate::quadric::surface::Kind;
use arrayvec::ArrayVec;

/// A shift of a surface by t changes its form by t times the gradient, and elimination may grow
/// that. A change above this many times as much is not worth judging.
pub const WORTH_JUDGING: f64 = 32.0;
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
    /// partner, and a change of the member moves the other surface, so the lighter comes first. Each
    /// comes with the factor by which a relative change of the member grows in the moved surface.
    pub fn partners<'a>(&self, scene: &'a Scene) -> impl Iterator<Item = (Self, f64)> + use<'a> {
        let shares = self.shares(scene, scene.detail);
        let order = if shares[0] <= shares[1] { [0, 1] } else { [1, 0] };
        let independent = move |&i: &usize| shares[1 - i] > NOISE.sqrt() * shares[i];
        order
            .into_iter()
            .filter(independent)
            .map(move |i| (Self::given(scene, i), 1.0 + shares[i] / shares[1 - i]))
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
            // A term that is small only from close by is not small.
            let limit = WORTH_JUDGING * scene.tolerance / scene.extent * wide.gauge.size;
            for (rest, seen_wide) in close.diagonal.rest.iter_mut().zip(wide.diagonal.rest) {
                *rest = if seen_wide > limit { f64::INFINITY } else { *rest };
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
pub struct Snap(f64);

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

    /// Whether the findings that follow from the change lie on both surfaces.
    pub fn allows(self, scene: &Scene, findings: &Findings) -> bool {
        // Even at a cone's apex, a change of the form moves its zeros by only its square root.
        if self.0.sqrt() <= scene.tolerance / scene.reach / 16.0 {
            return true;
        }
        let fits =
            |p: Hom| if scene.has_box { scene.is_along_both(p) } else { scene.is_on_both(p) };
        findings.vertices.iter().all(|&(p, _)| fits(p))
            && findings.loci.iter().all(|locus| lies_on_both(scene, &locus.shape))
    }

    /// Whether sound findings may also be taken as complete. A change acts without bound far out,
    /// so distance has a say only if something lies within reach.
    pub fn vouches_for(self, scene: &Scene, findings: &Findings) -> bool {
        let is_near = |p: Hom| p.within(2.0 * scene.reach).is_some();
        let comes_near = |shape: &Shape| {
            fractions(PLACES).any(|u| is_near(shape.point(u.scaled(2.0))))
                || !pieces(shape, scene).is_empty()
        };
        self.is_noise()
            || findings.shares_surface
            || findings.vertices.iter().any(|&(p, _)| is_near(p) || scene.strain(p) <= 1.0)
            || findings.loci.iter().any(|locus| comes_near(&locus.shape))
    }
}

fn fractions(places: u32) -> impl Iterator<Item = Dd> {
    (0..=places).map(move |i| Dd::from(f64::from(i) / f64::from(places)))
}

/// A step every few decades, down to what a double-double resolves.
fn decades() -> impl Iterator<Item = Dd> {
    (1..=PLACES).map(|i| Dd::from(1.0 / (1u128 << (7 * i)) as f64))
}

fn lies_on_both(scene: &Scene, shape: &Shape) -> bool {
    // A close call gets a closer look.
    stays_below(scene, shape, PLACES, 0.5) || stays_below(scene, shape, 8 * PLACES, 1.0)
}

fn stays_below(scene: &Scene, shape: &Shape, places: u32, strain: f64) -> bool {
    let along =
        |s: Dd| scene.affine(shape.point(s)).is_none_or(|p| scene.strain_along(p) <= strain);
    let on = |s: Dd| scene.affine(shape.point(s)).is_none_or(|p| scene.strain_on(p) <= strain);
    // Outside the box, the whole curve shows that the structure is right.
    if scene.has_box && !fractions(places).skip(1).all(|u| along(u.scaled(2.0))) {
        return false;
    }
    // A change of the form counts for most where the gradient is least: beside a cone's apex.
    let cones = scene.surfaces.iter().filter(|surface| surface.kind == Kind::Cone);
    if !cones
        .flat_map(|cone| shape.approaches(cone.axis.with_w(-cone.axis.dot(cone.point))))
        .all(along)
    {
        return false;
    }
    // A curve that comes near infinity can run a long way within a sliver of its parameter.
    let around = |s: Dd| decades().flat_map(move |step| [s + step, s - step]);
    if !shape.is_plainly_bounded() && !shape.knots().into_iter().flat_map(around).all(along) {
        return false;
    }
    pieces(shape, scene).iter().all(|piece| {
        if piece.infinite == [false; 2] {
            let mut places = fractions(places).skip(usize::from(piece.closed));
            return piece.closed && scene.has_box || places.all(|u| on(piece.parameter(u)));
        }
        let far = decades().flat_map(|u| [u, -u + 1.0]);
        fractions(places).chain(far).all(|u| along(piece.parameter(u)))
    })
}
