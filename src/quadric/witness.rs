//! Points at which two surfaces cross so plainly that no move by t removes them.
//!
//! A section that misses one has lost a branch: to a special position that was judged too kindly,
//! or because the branch lies within one rounding of its curve's parameter. That happens where
//! coefficients are nearer to a special position than 32 digits resolve, yet somewhere leave it by
//! more than t.

use crate::Vector3;
use crate::num::Dd;
use crate::quadric::curve::clip::pieces;
use crate::quadric::pencil::shape::Shape;
use crate::quadric::settle::scene::Scene;
use crate::quadric::surface::space::Hom;
use nalgebra::{Matrix4, Vector4};

/// Half the side of a cube about the origin, in extents. It is no round number, so that the curves
/// of a scene made of those do not graze its faces.
pub const CUBE: f64 = 0.4587;
/// Witnesses are sought on the planes of those faces, and on three near the middle.
const PLANES: [f64; 3] = [-CUBE, 0.0731, CUBE];
/// Those that are sought count up to this many extents from the origin.
const FARTHEST: f64 = 16.0;
/// Newton's method starts at this many places of each plane, which has at most four crossings.
const SEEDS: u32 = 16;
/// Steps of these shares of a square's sides spread places evenly over it: 1/ρ and 1/ρ², for ρ³ = ρ + 1.
const SPREAD: [f64; 2] = [0.754_877_666, 0.569_840_291];
/// From an extent away it has converged by then, unless the surfaces touch.
const MOST_STEPS: usize = 12;
/// It has converged after a step of this many extents, the root of a double's rounding.
const SETTLED: f64 = 1.0 / (1u64 << 26) as f64;
/// In doubles it is sure of a crossing where each gradient is at least this share of its terms, and
/// the unit normals of the surfaces and the plane span at least this volume.
const CLEAR: f64 = 1.0 / 256.0;
/// A branch that is given has witnesses at this many parameters.
const SAMPLES: u32 = 12;
/// Two points within t of both surfaces differ across the curve by up to this many t, over the sine
/// of the crossing, if they are of one branch.
const PLAY: f64 = 8.0;
/// No move by t removes a crossing if, over that distance across the curve, the normals turn by less
/// than this share of its sine (Kantorovich), and in no direction by a radian.
const STEADY: f64 = 0.5;
/// Where the parameter is coarse, a cut may slide along a branch by this many extents.
const COARSE: f64 = 1.0 / (1u64 << 16) as f64;

/// The planes on which witnesses are sought. A branch as large as the scene crosses some of them.
pub fn planes(scene: &Scene) -> impl Iterator<Item = Hom> {
    let along = |axis: Hom| PLANES.map(|offset| axis.with_w((offset * scene.extent).into()));
    Hom::axes().into_iter().flat_map(along)
}

/// Places of a shape at even steps of its parameter, however small it is, and the middle and ends
/// of each piece that the fences leave of it.
pub fn samples(scene: &Scene, shape: &Shape) -> impl Iterator<Item = Hom> {
    let parameter = |i: u32| Dd::from(f64::from(2 * i + 1) / f64::from(SAMPLES));
    let pieces = if scene.fences.is_empty() { Vec::new() } else { pieces(shape, scene) };
    let kept =
        pieces.into_iter().flat_map(|piece| [piece.from, piece.parameter(0.5.into()), piece.to]);
    let places = (0..SAMPLES).map(parameter).chain(kept).filter_map(|s| shape.place(s, scene));
    places.filter(|&p| scene.keeps(p) && scene.is_on_both(p))
}

/// Half the gradient of each surface. Beside a thin one, plain doubles would lose it.
fn gradients(scene: &Scene, p: Hom) -> [Vector3; 2] {
    scene.surfaces.each_ref().map(|surface| surface.matrix.apply(p).vector())
}

/// Whether the surfaces are far from touching at a common point.
pub fn is_crossing(scene: &Scene, p: Hom) -> bool {
    let [m, n] = gradients(scene, p);
    m.cross(&n).norm() > CLEAR * m.norm() * n.norm()
}

struct Witness {
    point: Vector3,
    /// How far from it a curve may pass.
    room: f64,
}

/// Planes, each with the witnesses that it holds.
#[derive(Default)]
pub struct Witnesses(Vec<(Hom, Vec<Witness>)>);

impl Witnesses {
    /// Those that Newton's method finds on the [`planes`].
    pub fn sought(scene: &Scene) -> Self {
        let pair = Pair::new(scene);
        let groups = planes(scene).zip(0..).map(|(plane, i)| (plane, pair.on(plane, i * SEEDS)));
        Self(groups.filter(|(_, found)| !found.is_empty()).collect())
    }

    /// Those among some common points.
    pub fn among(scene: &Scene, places: &[Hom]) -> Self {
        let pair = Pair::new(scene);
        let groups = places.iter().filter_map(|&p| {
            let [m, n] = gradients(scene, p);
            let tangent = m.cross(&n).try_normalize(0.0)?;
            let witness = pair.witness(p.vector(), [m, n], tangent)?;
            Some((Hom::direction(tangent).plane_through(p), vec![witness]))
        });
        Self(groups.collect())
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// Whether all are among the points that `crossings` gives for their plane.
    pub fn are_among(&self, crossings: impl Fn(Hom) -> Vec<Hom>) -> bool {
        self.0.iter().all(|(plane, witnesses)| {
            let found = crossings(*plane);
            let is_met =
                |w: &Witness| found.iter().any(|p| (p.vector() - w.point).norm() <= w.room);
            witnesses.iter().all(is_met)
        })
    }
}

/// The two surfaces in plain doubles.
struct Pair<'a> {
    scene: &'a Scene,
    forms: [Matrix4<f64>; 2],
    /// At least the curvature of each, times the length of its polar's normal.
    bends: [f64; 2],
}

impl<'a> Pair<'a> {
    fn new(scene: &'a Scene) -> Self {
        let forms =
            scene.surfaces.each_ref().map(|s| Matrix4::from_fn(|i, j| s.matrix.at(i, j).hi));
        Self { scene, forms, bends: forms.map(|form| form.fixed_view::<3, 3>(0, 0).norm()) }
    }

    fn polars(&self, p: Vector3) -> [Vector4<f64>; 2] {
        self.forms.each_ref().map(|form| form * p.push(1.0))
    }

    /// A common point as a witness on the plane with this unit normal, if it is fit to be one.
    fn witness(&self, point: Vector3, [m, n]: [Vector3; 2], normal: Vector3) -> Option<Witness> {
        let scene = self.scene;
        let volume = m.cross(&n).dot(&normal).abs() / (m.norm() * n.norm());
        // The curvature of each across the curve, which decides how far a move shifts that.
        let across = |i: usize, polar: Vector3| {
            let step = m.cross(&n).cross(&polar).normalize().push(0.0);
            step.dot(&(self.forms[i] * step)).abs() / polar.norm()
        };
        let room = PLAY * scene.parting(Hom::point(point)) / volume;
        let is_fit = volume >= CLEAR
            && room * self.curvature([m, n]) <= 1.0
            && room * across(0, m).max(across(1, n)) <= STEADY * volume;
        is_fit.then(|| Witness {
            point,
            room: room.max(COARSE * scene.extent.max(0.5 * point.norm())),
        })
    }

    /// At least the curvature of both, where they have these gradients.
    fn curvature(&self, [m, n]: [Vector3; 2]) -> f64 {
        (self.bends[0] / m.norm()).max(self.bends[1] / n.norm())
    }

    /// Witnesses on a plane whose normal is an axis, some of them several times. Each plane has
    /// seeds of its own, since along a cylinder they would all fare alike.
    fn on(&self, plane: Hom, first_seed: u32) -> Vec<Witness> {
        let normal = plane.vector();
        let found = (first_seed..first_seed + SEEDS).filter_map(|index| {
            let mut seed = normal * -plane.w().hi;
            for (turn, step) in (1..).zip(SPREAD) {
                let share = (f64::from(index + 1) * step).fract();
                seed[(normal.iamax() + turn) % 3] = (2.0 * share - 1.0) * self.scene.extent;
            }
            let point = self.crossing(seed, normal)?;
            let gradients = self.polars(point).map(|polar| polar.xyz());
            let range = point.norm().max(self.scene.extent);
            let is_sure = range <= FARTHEST * self.scene.extent
                && CLEAR * range * self.curvature(gradients) <= 1.0;
            // The curves that must pass it have been clipped.
            let margin = self.scene.margin(Hom::point(point));
            self.witness(point, gradients, normal).filter(|w| is_sure && margin > w.room)
        });
        found.collect()
    }

    /// The common point that Newton's method finds from `p`, by steps at right angles to `normal`.
    fn crossing(&self, mut p: Vector3, normal: Vector3) -> Option<Vector3> {
        for _ in 0..MOST_STEPS {
            let polars = self.polars(p);
            let ([f, g], [m, n]) = (polars.map(|v| v.dot(&p.push(1.0))), polars.map(|v| v.xyz()));
            let step = (n * f - m * g).cross(&normal) / (2.0 * m.cross(&n).dot(&normal));
            p -= step;
            if step.norm() <= SETTLED * self.scene.extent {
                return Some(p);
            }
        }
        None
    }
}
