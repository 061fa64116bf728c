//! The intersection of two surfaces.

use crate::quadric::curve::clip::pieces;
use crate::quadric::pencil::{Findings, solve};
use crate::quadric::settle::scene::{Box3, Scene};
use crate::quadric::shake::{SHAKES, shaken};
use crate::quadric::surface::space::Hom;
use crate::quadric::witness::Witnesses;
use crate::quadric::{Curve, Quadric};
use crate::{Error, Point3, Result};
use std::iter::once;
use std::sync::Arc;

/// What is special about a vertex.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(i32)]
pub enum VertexKind {
    /// The surfaces meet in this point, and no curve passes through it.
    Isolated = 0,
    /// Curves cross or touch here, or one crosses itself or has a cusp.
    Singular = 1,
}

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

    pub(super) fn of(scene: &Arc<Scene>) -> Result<Self> {
        let exact = solve(scene);
        let is_sure =
            !scene.has_coefficients() || exact.as_ref().is_ok_and(|findings| findings.is_general);
        let witnesses = if is_sure { Witnesses::default() } else { Witnesses::sought(scene) };
        if witnesses.is_empty() {
            return Self::clipped(exact?, scene);
        }
        let moved = (0..SHAKES).map(|seed| solve(&shaken(scene, seed)));
        let mut attempts =
            once(exact).chain(moved).flat_map(|findings| Self::clipped(findings?, scene));
        let is_whole = |section: &Self| witnesses.are_among(|plane| section.crossings(plane));
        attempts.find(is_whole).ok_or(Error::Undecided)
    }

    /// Local points of the curves, among them all at which they meet `plane`.
    fn crossings(&self, plane: Hom) -> Vec<Hom> {
        self.curves.iter().flat_map(|curve| curve.crossings(plane)).collect()
    }

    fn clipped(findings: Findings, scene: &Arc<Scene>) -> Result<Self> {
        let Findings { loci, mut vertices, shares_surface, .. } = findings;
        let mut curves = Vec::new();
        for locus in loci {
            for piece in pieces(&locus.shape, scene) {
                let curve = Curve::new(&locus, piece, scene);
                match curve.as_point() {
                    // The curve only touches the box or a limit.
                    Some(p)
                        if vertices
                            .iter()
                            .all(|(q, _)| (p - *q).length() > 2.0 * scene.tolerance) =>
                    {
                        vertices.push((p, VertexKind::Isolated));
                    }
                    Some(_) => {}
                    None => curves.push(curve),
                }
            }
        }
        curves.shrink_to_fit();
        let inside = vertices.into_iter().filter(|&(p, _)| scene.contains(p));
        let vertices = inside.map(|(p, kind)| Ok(Vertex { point: scene.publish(p)?, kind }));
        Ok(Self { curves, vertices: vertices.collect::<Result<_>>()?, shares_surface })
    }
}

impl Quadric {
    /// The whole intersection with `other`, within `clip` and both surfaces' axial limits.
    ///
    /// With L the largest coordinate or radius of the surfaces and the box, the working tolerance is
    /// t = max(`tolerance`, 64 eps L). Every point is within t of both surfaces, no branch or
    /// isolated point is missed, and surfaces within t of a special position are treated as in it.
    /// The order of the surfaces does not matter.
    pub fn intersect(&self, other: &Self, clip: Option<Box3>, tolerance: f64) -> Result<Section> {
        Section::of(&Arc::new(Scene::new(self, other, clip, tolerance)?))
    }
}
