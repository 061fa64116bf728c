//! Whole curves, before they are clipped.

use super::shape::Shape;
use crate::quadric::settle::{CurveKind, VertexKind};
use crate::quadric::surface::Hom;
use crate::{Point3, Vector3};
use std::sync::Arc;

/// The whole line or conic that a curve lies on.
#[derive(Clone, Copy, Debug, PartialEq)]
#[repr(C)]
pub struct ConicInfo {
    /// The centre; a parabola's vertex; a point of a line.
    pub center: Point3,
    /// The unit major axis. It points along a line, into a parabola, and to a hyperbola's branch.
    pub major_axis: Vector3,
    /// The unit minor axis; zero for a line.
    pub minor_axis: Vector3,
    /// The radius or major semi-axis; a parabola's focal length; zero for a line.
    pub major: f64,
    /// The radius or minor semi-axis; zero for a parabola and a line.
    pub minor: f64,
}

#[derive(Clone, Debug)]
pub struct Locus {
    pub shape: Arc<Shape>,
    pub kind: CurveKind,
    pub is_tangential: bool,
    pub conic: Option<ConicInfo>,
}

impl Locus {
    pub fn new(shape: Shape, kind: CurveKind) -> Self {
        Self { shape: Arc::new(shape), kind, is_tangential: false, conic: None }
    }
}

/// The intersection of the unlimited surfaces. Vertices are finite, with w = 1.
#[derive(Default)]
pub struct Findings {
    pub loci: Vec<Locus>,
    pub vertices: Vec<(Hom, VertexKind)>,
    pub shares_surface: bool,
}

impl Findings {
    pub fn of(loci: impl IntoIterator<Item = Locus>) -> Self {
        Self { loci: loci.into_iter().collect(), ..Self::default() }
    }
}
