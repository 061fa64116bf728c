//! Whether two surfaces meet, without finding where.

use crate::Result;
use crate::quadric::curve::clip::pieces;
use crate::quadric::gap::plainly_meet;
use crate::quadric::pencil::plain_slice;
use crate::quadric::settle::scene::{Box3, Scene};
use crate::quadric::surface::space::Hom;
use crate::quadric::{Quadric, Section};

impl Quadric {
    /// Whether [`intersect`](Self::intersect) would find anything within the box.
    ///
    /// A sphere against a plane, sphere, cylinder or cone, and two cylinders, are mostly decided
    /// by one distance. Other pairs, and those that meet but may be cut off, take a full section.
    pub fn meets(&self, other: &Self, clip: Option<Box3>, tolerance: f64) -> Result<bool> {
        let scene = Scene::new(self, other, clip, tolerance)?;
        match plainly_meet(&scene) {
            Some(false) => return Ok(false),
            Some(true) if scene.fences.is_empty() => return Ok(true),
            _ => {}
        }
        let scene = std::sync::Arc::new(scene);
        let section = Section::of(&scene)?;
        Ok(section.shares_surface() && shows_in_box(&scene)
            || !section.curves().is_empty()
            || !section.vertices().is_empty())
    }
}

/// Whether the first surface enters the box: it then meets a face, or it is closed and lies inside,
/// where it meets the planes through its own point.
fn shows_in_box(scene: &Scene) -> bool {
    let point = scene.surfaces[0].point;
    let through_point = [Hom::ORIGIN, point]
        .into_iter()
        .flat_map(|p| Hom::axes().map(|axis| axis.plane_through(p)));
    !scene.has_box
        || scene.fences.iter().copied().chain(through_point).any(|plane| {
            let found = plain_slice(scene, plane, 0);
            found.shares_surface
                || found.vertices.iter().any(|&(p, _)| scene.contains(p))
                || found.loci.iter().any(|locus| !pieces(&locus.shape, scene).is_empty())
        })
}
