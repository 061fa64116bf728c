//! Holding special findings against the exact intersection, so that no large branch is dropped.
//!
//! Findings can lie on both surfaces and still be incomplete: a plane that is within t of a cone's
//! apex and of one of its rulings passes for meeting it in a point.

use super::snap::Snap;
use super::{Findings, Locus};
use crate::quadric::settle::scene::Scene;
use crate::quadric::surface::Kind;
use crate::quadric::surface::space::Hom;
use crate::quadric::witness::{CUBE, Witnesses, is_crossing, samples};
use crate::quadric::{CurveKind, NOISE, VertexKind};
use std::cell::{LazyCell, OnceCell};

/// Places on the planes of the [`CUBE`]'s faces count up to this many extents from the origin.
const FARTHEST: f64 = 2.0;
/// A place is accounted for by a special one within this many extents.
const NEARBY: f64 = 0.25;
/// A curve along which the surfaces touch can move by the root of t times their radius; one within
/// this many such lengths of an apex passes it.
const APEX_BLUR: f64 = 4.0;

/// The exact intersection, solved when it is first needed. It may be undecided.
pub struct Exact<'a> {
    solve: &'a dyn Fn() -> Option<Findings>,
    places: OnceCell<Option<Places>>,
}

/// Points of the exact intersection.
struct Places {
    on_cube: Vec<Hom>,
    /// Some on each curve, wherever it lies within the fences.
    samples: Vec<Hom>,
    witnesses: Witnesses,
}

impl Places {
    fn of(scene: &Scene, exact: &Findings) -> Self {
        let counts = |p: &Hom| {
            p.length() <= FARTHEST * scene.extent && scene.margin(*p) >= 0.0 && scene.is_on_both(*p)
        };
        let on_cube = on_cube(scene, exact).into_iter().filter(counts).collect();
        let samples =
            Vec::from_iter(exact.loci.iter().flat_map(|locus| samples(scene, &locus.shape)));
        Self { on_cube, witnesses: Witnesses::among(scene, &samples), samples }
    }

    /// Whether the findings pass the cube wherever the exact curves do, and pass their witnesses.
    fn are_passed(&self, scene: &Scene, findings: &Findings) -> bool {
        let vertices = || findings.vertices.iter().map(|&(p, _)| p);
        let found = LazyCell::new(|| Vec::from_iter(vertices().chain(on_cube(scene, findings))));
        // A slender loop can touch the scene with its tip alone, which then passes for a point.
        let is_only_points = findings.loci.is_empty() && !findings.vertices.is_empty();
        let is_dropped = |&p: &Hom| {
            let is_apart = vertices().all(|q| (p - q).length() > scene.extent);
            is_apart && is_crossing(scene, p)
        };
        let is_found = |&p: &Hom| found.iter().any(|&q| (p - q).length() <= NEARBY * scene.extent);
        self.on_cube.iter().all(is_found)
            && !(is_only_points && self.samples.iter().any(is_dropped))
            && self.witnesses.are_among(|plane| crossings(scene, findings, plane).collect())
    }
}

impl<'a> Exact<'a> {
    pub fn new(solve: &'a dyn Fn() -> Option<Findings>) -> Self {
        Self { solve, places: OnceCell::new() }
    }

    /// Whether the findings that follow from `snap` may stand for the whole intersection.
    pub fn is_replaced(&self, scene: &Scene, snap: Snap, findings: &Findings) -> bool {
        snap.vouches_for(scene, findings)
            && (findings.shares_surface || passes_apexes(scene, findings))
            && self.is_covered(scene, snap, findings)
    }

    /// Whether the findings that follow from `snap` pass the places of the exact curves.
    pub fn is_covered(&self, scene: &Scene, snap: Snap, findings: &Findings) -> bool {
        let is_harmless = snap.is_noise() && snap.spares_cones(scene);
        if is_harmless || findings.shares_surface || is_figure_of_eight(findings) {
            return true;
        }
        match self.places.get_or_init(|| Some(Places::of(scene, &(self.solve)()?))) {
            Some(places) => places.are_passed(scene, findings),
            None => snap.is_noise() || snap.spares_cones(scene),
        }
    }
}

/// A plainly bounded quartic through its own singular point has the whole degree of the intersection
/// and no complex part that a change could make real, so the exact curve need not be solved.
fn is_figure_of_eight(findings: &Findings) -> bool {
    let ([locus], [(_, VertexKind::Singular)]) = (&findings.loci[..], &findings.vertices[..])
    else {
        return false;
    };
    locus.kind == CurveKind::Quartic && locus.shape.is_plainly_bounded()
}

/// Whether the findings pass each cone's apex that lies close to the other surface. The exact curve
/// has a loop or a crossing there, however small.
fn passes_apexes(scene: &Scene, findings: &Findings) -> bool {
    let blur = (scene.tolerance * scene.detail).sqrt();
    let is_close =
        |p: Hom| scene.surfaces.iter().all(|surface| APEX_BLUR * surface.offset(p).abs() <= blur);
    let cones = scene.surfaces.iter().filter(|surface| surface.kind == Kind::Cone);
    cones.map(|cone| cone.point).filter(|&p| is_close(p) && scene.contains(p)).all(|apex| {
        let is_near = |p: Hom| (p - apex).length() <= APEX_BLUR * blur;
        let planes = Hom::axes().map(|axis| axis.plane_through(apex));
        let passes = |Locus { shape, .. }: &Locus| {
            let places = planes.iter().flat_map(|&plane| shape.approaches(plane));
            places.filter_map(|s| shape.place(s, scene)).any(|p| is_near(p) && scene.keeps(p))
        };
        findings.vertices.iter().any(|&(p, _)| is_near(p) && scene.contains(p))
            || findings.loci.iter().any(passes)
    })
}

/// Where the curves cross the planes of the cube's faces.
fn on_cube(scene: &Scene, findings: &Findings) -> Vec<Hom> {
    let sides = |axis: Hom| [-CUBE, CUBE].map(|side| axis.with_w((side * scene.extent).into()));
    let slack = scene.tolerance + NOISE.sqrt() * scene.extent;
    // Some cuts belong to another sheet.
    let on = |face: Hom| {
        crossings(scene, findings, face).filter(move |&p| face.dot(p).hi.abs() <= slack)
    };
    Hom::axes().into_iter().flat_map(sides).flat_map(on).collect()
}

/// Points of the curves, among them all at which they meet `plane`.
fn crossings(scene: &Scene, findings: &Findings, plane: Hom) -> impl Iterator<Item = Hom> {
    findings.loci.iter().flat_map(move |Locus { shape, .. }| {
        shape.cuts([plane]).into_iter().filter_map(|s| shape.place(s, scene))
    })
}
