//! The structure of an intersection, from the pencil of the two surfaces.
//!
//! The most special structure that holds is taken:
//!
//! 1. The surfaces are the same ([`same`]).
//! 2. A member of the pencil is a pair of planes, and all curves are lines and conics ([`planar`]).
//! 3. A member is a cone with its vertex on the curve, which is then rational ([`singular`]).
//! 4. Otherwise the rulings of a member are swept ([`smooth`]).
//!
//! Algebra proposes a special structure ([`snap`]), and distance decides ([`judge`]): its curves
//! and points must lie within the tolerance of both surfaces. So a special position is recognised
//! in any frame, and recognising it never makes the answer unsound; nor may it drop a branch
//! ([`exact`]).

mod conic;
mod exact;
mod judge;
mod pencil;
mod planar;
mod same;
pub mod shape;
mod singular;
mod slice;
mod smooth;
mod snap;
pub mod sweep;

pub use slice::{Line, LineMeeting, meet_line, plain_slice};
pub use snap::Surface;

use crate::Result;
use crate::quadric::gap::plainly_meet;
use crate::quadric::pencil::shape::Shape;
use crate::quadric::settle::scene::Scene;
use crate::quadric::surface::space::Hom;
use crate::quadric::{ConicInfo, CurveKind, VertexKind};
use exact::Exact;
use pencil::Pencil;
use std::cell::LazyCell;
use std::sync::Arc;

/// A whole curve, before it is clipped.
#[derive(Clone)]
pub struct Locus {
    pub shape: Arc<Shape>,
    pub kind: CurveKind,
    pub tangential: bool,
    pub conic: Option<ConicInfo>,
}

impl Locus {
    fn new(shape: Shape, kind: CurveKind) -> Self {
        Self { shape: Arc::new(shape), kind, tangential: false, conic: None }
    }
}

/// The intersection of the unlimited surfaces. Vertices are finite, with w = 1.
#[derive(Clone, Default)]
pub struct Findings {
    pub loci: Vec<Locus>,
    pub vertices: Vec<(Hom, VertexKind)>,
    pub shares_surface: bool,
    /// Whether the pair is nowhere near a special position.
    pub is_general: bool,
}

impl Findings {
    /// Adds a vertex unless it is there. Surfaces that touch stay within t of each other for a distance
    /// of √(t r), so two ways to one vertex may differ by that much.
    fn add_vertex(&mut self, scene: &Scene, p: Hom, kind: VertexKind) {
        let blur = (scene.tolerance * scene.detail).sqrt();
        let is_same = |q: Hom| (p - q).length() <= blur && scene.is_on_both((p + q).scaled(0.5));
        if !self.vertices.iter().any(|&(q, _)| is_same(q)) {
            self.vertices.push((p, kind));
        }
    }
}

pub fn solve(scene: &Scene) -> Result<Findings> {
    if let Some(findings) = same::by_definition(scene).or_else(|| planar::with_given_plane(scene)) {
        return Ok(findings);
    }
    if plainly_meet(scene) == Some(false) {
        return Ok(Findings::default());
    }
    let Some(pencil) = Pencil::new(scene) else {
        return Ok(Findings { shares_surface: true, ..Findings::default() });
    };
    let suspects = pencil.suspects();
    if suspects.is_empty() {
        return smooth::solve(scene, &pencil);
    }
    let smooth = LazyCell::new(|| {
        smooth::solve(scene, &pencil).map(|findings| Findings { is_general: false, ..findings })
    });
    // An exactly singular curve leaves the sweep undecided.
    let singular = || match scene.strict() {
        strict if strict.tolerance < scene.tolerance => solve(&strict).ok(),
        _ => singular::solve(scene, &suspects, &Exact::new(&|| None)),
    };
    let decided = || smooth.clone().ok().or_else(singular);
    let exact = Exact::new(&decided);
    let special = planar::solve(scene, &suspects, &exact);
    special.or_else(|| singular::solve(scene, &suspects, &exact)).map_or_else(|| smooth.clone(), Ok)
}
