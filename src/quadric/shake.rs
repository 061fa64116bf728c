//! Moving a surface out of a position that is special to more digits than can be resolved.
//!
//! The move is an affine map close to the identity. A change of the coefficients by as little would
//! move the surface by its square root beside an apex, or where two planes cross.

use crate::Vector3;
use crate::quadric::settle::scene::Scene;
use crate::quadric::surface::Kind;
use crate::quadric::surface::space::Hom;
use std::array::from_fn;

/// How many moves are tried: two of each surface.
pub const SHAKES: usize = 4;
/// The share of the least tolerance for each term of the map. Together they stay below a quarter.
const SHARE: f64 = 1.0 / 32.0;

/// The scene at its least tolerance, with a surface given by coefficients moved by a small part of
/// that. Where there are two, the seeds take them in turns.
pub fn shaken(scene: &Scene, seed: usize) -> Scene {
    let mut scene = scene.strict();
    let shift = SHARE * scene.tolerance;
    // The sines of squares have no pattern that a scene could share.
    let scatter = |k: usize| libm::sin((k * k) as f64);
    let [x, y, z] = Hom::axes();
    let basis: [Hom; 4] = from_fn(|i| {
        let size = if i < 3 { shift / scene.reach } else { shift };
        let change = Vector3::from_fn(|j, _| size * scatter(1 + 12 * seed + 3 * i + j));
        [x, y, z, Hom::ORIGIN][i] + Hom::direction(change)
    });
    let is_due = scene.surfaces[seed % 2].kind == Kind::General;
    let surface = &mut scene.surfaces[(seed + usize::from(!is_due)) % 2];
    surface.matrix = surface.matrix.restricted(&basis);
    scene
}
