//! Moves a pair of surfaces into the special position that it is within the tolerance of.
//!
//! All use of the tolerance is here, apart from clipping. Planes, spheres, cylinders and cones are
//! settled by their defining data ([`named`]), and other quadrics by lowering the rank of a member
//! of their pencil ([`members`]). How far a move shifts a surface within the region has a closed
//! form, and the shifts together stay below t.

mod leeway;
mod line;
mod members;
mod minors;
mod moves;
mod named;
mod node;
mod planes;
mod position;
mod recognise;
mod region;
mod scene;
mod slice;

pub use leeway::Leeway;
pub use line::LineHits;
pub use position::{Component, Cone, CurveKind, Line, Node, Planar, Position, VertexKind};
pub use region::{Box3, FAR, WELL_ABOVE};
pub use scene::Scene;

use super::surface::{Hom, Kind};
use members::Members;

/// The share of t that settling may use. The rest is for rounding the points.
const SHARE: f64 = 7.0 / 8.0;

pub fn settle(scene: &Scene) -> Position {
    let mut budget = SHARE * scene.tolerance;
    let [a, b] = &scene.surfaces;
    if a.kind != Kind::General && b.kind != Kind::General {
        return named::settle(scene, [a, b], budget);
    }
    // A recognised surface is no longer exactly the caller's, which only a closed form can afford.
    let room = scene.share_for_forms() * 0.5 * budget;
    let found = [a, b].map(|surface| recognise::recognise(surface, scene, room));
    if let [Some((a, first)), Some((b, second))] = &found {
        let position = named::settle(scene, [a, b], budget - first.max(*second));
        // A quartic would turn at an apex that it passes, where rounding has blunted the caller's cone.
        let is_curved = !scene.is_bound && !matches!(position, Position::Planar(_));
        let is_blunt = [a, b].iter().zip(&scene.surfaces).any(|(like, given)| {
            let square = || given.offset(like.point).powi(2);
            is_curved && like.kind == Kind::Cone && square() > budget * scene.gap(like.point)
        });
        if !is_blunt && position.holds_afar(scene, first.max(*second) / room) {
            return position;
        }
    }
    budget *= scene.share_for_forms();
    for (own, other) in [(&found[0], b), (&found[1], a)] {
        if let Some((plane, _)) = own.as_ref().filter(|(own, _)| own.kind == Kind::Plane) {
            return named::settle(scene, [other, plane], budget);
        }
    }
    // The closed form of a recognised surface bounds its slope far better than its matrix does.
    let leeways = [(a, &found[0]), (b, &found[1])].map(|(given, found)| {
        let mut own = Leeway::of(given, scene, 0.5 * budget);
        if let Some((like, _)) = found.as_ref().filter(|_| given.kind == Kind::General) {
            let form = Leeway::of(like, scene, 0.5 * budget).form;
            own.form = own.form.max(form * given.matrix.size() / like.matrix.size());
        }
        own.beside_apex(given, scene)
    });
    Members::new(scene, leeways).map_or(Position::Planar(Planar::shared()), |each| each.settle())
}

/// The position of `plane` and the first surface.
pub fn settle_with_plane(scene: &Scene, plane: Hom) -> Position {
    let leeway = Leeway::of(&scene.surfaces[0], scene, SHARE * scene.tolerance);
    Position::Planar(slice::slice(plane, &scene.surfaces[0], leeway))
}
