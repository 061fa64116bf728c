//! The intersection of two surfaces.

use super::curve::Curve;
use super::curve::clip::{Piece, as_point, is_seen, pieces};
use super::pencil::{Findings, Shape, solve};
use super::settle::{Box3, CurveKind, FAR, Position, Scene, VertexKind, settle, settle_with_plane};
use super::surface::{Hom, Quadric};
use crate::error::require;
use crate::{Error, Point3, Result};
use std::sync::Arc;

/// Vertices within this many t of each other are one, and a curve that comes as near passes them.
const SAME_PLACE: f64 = 8.0;

/// A special point of a section.
#[derive(Clone, Copy, Debug, PartialEq)]
#[repr(C)]
pub struct Vertex {
    /// The point.
    pub point: Point3,
    /// What is special about it.
    pub kind: VertexKind,
}

/// All that two surfaces have in common.
#[derive(Clone, Debug)]
pub struct Section {
    curves: Vec<Curve>,
    vertices: Vec<Vertex>,
    shares_surface: bool,
}

impl Section {
    /// The whole branches. With a shared surface, those that lie outside it.
    pub fn curves(&self) -> &[Curve] {
        &self.curves
    }

    /// The isolated and singular points.
    pub fn vertices(&self) -> &[Vertex] {
        &self.vertices
    }

    /// Whether the surfaces are identical or have a plane in common.
    pub fn shares_surface(&self) -> bool {
        self.shares_surface
    }

    fn of(position: Position, scene: &Arc<Scene>) -> Result<Self> {
        let Findings { loci, vertices: mut points, shares_surface } =
            solve(position, &scene.frame, scene.horizon)?;
        let (mut curves, mut roots) = (Vec::with_capacity(loci.len()), None);
        for (i, locus) in loci.iter().enumerate() {
            if i == 0 || matches!(*locus.shape, Shape::Rational(_)) {
                let is_whole = scene.fences.is_empty() && locus.shape.is_plainly_finite(1.0 / FAR);
                let infinity = (!scene.is_bound).then_some(Hom::ORIGIN);
                let planes = scene.fences.iter().copied().chain(infinity);
                roots = (!is_whole).then(|| locus.shape.roots(planes));
            }
            let Some(roots) = &roots else {
                curves.push(Curve::new(locus, Piece::WHOLE, scene));
                continue;
            };
            let is_kept = |curve: &Curve| !curve.is_lost_afar();
            let pieces = pieces(&locus.shape, locus.shape.parameters(roots), scene);
            for piece in pieces.into_iter().filter(|piece| is_seen(&locus.shape, piece, scene)) {
                // An ellipsoid that is too thin for 32 digits loses its rim.
                require(!piece.closed || locus.kind != CurveKind::Line, Error::Undecided)?;
                // A curve may only touch the box or a limit.
                match as_point(&locus.shape, &piece, scene) {
                    Some(p) => points.push((p, VertexKind::Isolated)),
                    None => curves.extend(Some(Curve::new(locus, piece, scene)).filter(is_kept)),
                }
            }
        }
        curves.shrink_to_fit();
        let same_place = SAME_PLACE * scene.tolerance / scene.frame.scale;
        let mut vertices: Vec<Vertex> = Vec::new();
        for (p, kind) in points.into_iter().filter(|&(p, _)| scene.contains(p)) {
            // A surface can be too thin for 32 digits. Beyond the region, settling may make a point.
            if !scene.is_on_section(p, 0) {
                require(!curves.is_empty() || scene.is_on_section(p, 2), Error::Undecided)?;
                continue;
            }
            let point = scene.frame.world(p);
            let is_near = |other: Point3| (other - point).norm() <= same_place;
            // Clipping may have taken all that passed a vertex on a fence.
            let is_passed = || {
                scene.margin(p) > SAME_PLACE * scene.tolerance
                    || curves.iter().any(|curve| curve.project_point(point).map_or(true, is_near))
            };
            if !vertices.iter().any(|vertex| is_near(vertex.point)) {
                let is_singular = kind == VertexKind::Singular && is_passed();
                let kind = if is_singular { kind } else { VertexKind::Isolated };
                vertices.push(Vertex { point, kind });
            }
        }
        Ok(Self { curves, vertices, shares_surface })
    }

    fn has_points(&self) -> bool {
        !self.curves.is_empty() || !self.vertices.is_empty()
    }
}

impl Quadric {
    /// The whole intersection with `other`, within `clip` and both surfaces' axial limits.
    ///
    /// With L the largest coordinate or radius of the surfaces and the box, let
    /// t = max(`tolerance`, 64 eps L). The result is the exact intersection of two surfaces within t
    /// of these, cut at a box and limits within t of these. Where such a pair is in a special
    /// position, the result is that pair's. The order of the surfaces does not matter.
    pub fn intersect(&self, other: &Self, clip: Option<Box3>, tolerance: f64) -> Result<Section> {
        let scene = Arc::new(Scene::new(self, other, clip, tolerance)?);
        Section::of(settle(&scene), &scene)
    }

    /// Whether [`intersect`](Self::intersect) would find anything within the box.
    pub fn meets(&self, other: &Self, clip: Option<Box3>, tolerance: f64) -> Result<bool> {
        let scene = Arc::new(Scene::new(self, other, clip, tolerance)?);
        let section = Section::of(settle(&scene), &scene)?;
        let shows = || if clip.is_some() { shows_in_box(&scene) } else { Ok(true) };
        Ok(section.has_points() || section.shares_surface && shows()?)
    }
}

/// Whether the first surface enters the box: it then meets a face, or it is closed and lies inside,
/// where it meets the planes through its own point.
fn shows_in_box(scene: &Arc<Scene>) -> Result<bool> {
    let points = [Hom::ORIGIN, scene.surfaces[0].point].into_iter();
    let through_point = points.flat_map(|p| Hom::AXES.map(|axis| axis.plane_through(p)));
    let planes = scene.fences.iter().copied().chain(through_point);
    let sections = planes.map(|plane| Section::of(settle_with_plane(scene, plane), scene));
    let mut shows = sections.map(|each| each.map(|it| it.shares_surface || it.has_points()));
    shows.find(|shows| *shows != Ok(false)).unwrap_or(Ok(false))
}
