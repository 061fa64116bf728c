//! Points at which two surfaces plainly cross, found without their pencil.
//!
//! Coefficients can be nearer to a special position than 32 digits resolve, and still leave it by
//! more than t somewhere. Then the special curves are unsound, and the exact ones have whole branches
//! within one rounding of their parameter. A section that misses a witness has lost such a branch.

use super::scene::Scene;
use super::space::Hom;
use crate::Vector3;
use nalgebra::Matrix4;

/// Witnesses are sought on planes at these distances from the origin, in extents. They are no round
/// numbers, so that the curves of a scene made of those do not graze them.
const PLANES: [f64; 3] = [-0.4587, 0.0731, 0.4587];
/// Witnesses count up to this many extents from the origin.
const FARTHEST: f64 = 16.0;
/// Newton's method starts at this many places of each plane, which has at most four crossings.
const SEEDS: u32 = 16;
/// Steps of these shares of a square's sides spread places evenly over it: 1/ρ and 1/ρ², for ρ³ = ρ + 1.
const SPREAD: [f64; 2] = [0.754_877_666, 0.569_840_291];
/// From an extent away it has converged by then, unless the surfaces touch.
const MOST_STEPS: usize = 12;
/// It has converged after a step of this many extents, the root of a double's rounding.
const SETTLED: f64 = 1.0 / (1u64 << 26) as f64;
/// A crossing is plain if the unit normals of the surfaces and the plane span the inverse of this
/// volume, and each gradient is at least the inverse of this share of its terms.
const PLAIN: f64 = 256.0;
/// Where the parameter is coarse, a cut may slide along a branch by this many extents.
const COARSE: f64 = 1.0 / (1u64 << 16) as f64;

/// The planes on which witnesses are sought. A branch as large as the scene crosses some of them.
pub fn planes(scene: &Scene) -> impl Iterator<Item = Hom> {
    let along = |axis: Hom| PLANES.map(|offset| axis.with_w((offset * scene.extent).into()));
    Hom::axes().into_iter().flat_map(along)
}

/// The witnesses of a scene.
pub struct Witnesses {
    /// Each plane that holds some, with those.
    groups: Vec<(Hom, Vec<Vector3>)>,
    /// How far from one a curve may pass.
    room: f64,
}

impl Witnesses {
    pub fn new(scene: &Scene) -> Self {
        // Moving both surfaces by t moves a plain crossing by no more than half of this.
        let room = (4.0 * PLAIN * scene.tolerance).max(COARSE * scene.extent);
        let forms =
            scene.surfaces.each_ref().map(|s| Matrix4::from_fn(|i, j| s.matrix.at(i, j).hi));
        let search = Search { forms, extent: scene.extent, room };
        let is_inside = |p: &Vector3| scene.margin(Hom::direction(*p) + Hom::ORIGIN) > room;
        let groups = planes(scene).zip(0..).filter_map(|(plane, index)| {
            let found: Vec<_> = search.on(plane, index * SEEDS).filter(is_inside).collect();
            (!found.is_empty()).then_some((plane, found))
        });
        Self { groups: groups.collect(), room }
    }

    /// Whether all are among the points that `crossings` gives for their plane.
    pub fn are_among(&self, crossings: impl Fn(Hom) -> Vec<Hom>) -> bool {
        self.groups.iter().all(|(plane, witnesses)| {
            let found = crossings(*plane);
            witnesses.iter().all(|p| found.iter().any(|q| (q.vector() - p).norm() <= self.room))
        })
    }
}

struct Search {
    forms: [Matrix4<f64>; 2],
    extent: f64,
    room: f64,
}

impl Search {
    /// Plain crossings on a plane whose normal is an axis, some of them several times. Each plane has
    /// seeds of its own, since along a cylinder they would all fare alike.
    fn on(&self, plane: Hom, first_seed: u32) -> impl Iterator<Item = Vector3> {
        let normal = plane.vector();
        (first_seed..first_seed + SEEDS).filter_map(move |index| {
            let mut seed = normal * -plane.w().hi;
            for (turn, step) in (1..).zip(SPREAD) {
                let share = (f64::from(index + 1) * step).fract();
                seed[(normal.iamax() + turn) % 3] = (2.0 * share - 1.0) * self.extent;
            }
            self.crossing(seed, normal)
        })
    }

    /// The plain crossing that Newton's method finds from `p`, by steps at right angles to `normal`.
    fn crossing(&self, mut p: Vector3, normal: Vector3) -> Option<Vector3> {
        for _ in 0..MOST_STEPS {
            let point = p.push(1.0);
            let polars = self.forms.each_ref().map(|form| form * point);
            let ([f, g], [m, n]) = (polars.map(|v| v.dot(&point)), polars.map(|v| v.xyz()));
            let volume = m.cross(&n).dot(&normal);
            let step = (n * f - m * g).cross(&normal) / (2.0 * volume);
            p -= step;
            if step.norm() <= SETTLED * self.extent {
                let is_plain = PLAIN * volume.abs() >= m.norm() * n.norm()
                    && self.is_smooth(0, p, m.norm())
                    && self.is_smooth(1, p, n.norm());
                return (is_plain && p.norm() <= FARTHEST * self.extent).then_some(p);
            }
        }
        None
    }

    /// Whether a surface with this slope at `p` is clear of rounding there, and as good as flat
    /// within the room.
    fn is_smooth(&self, surface: usize, p: Vector3, slope: f64) -> bool {
        let bend = self.forms[surface].fixed_view::<3, 3>(0, 0).amax();
        slope >= bend * (p.amax().max(self.extent) / PLAIN).max(4.0 * PLAIN * self.room)
    }
}
