//! Whole curves, before they are clipped.

use super::shape::Shape;
use crate::quadric::settle::{Component, CurveKind, VertexKind};
use crate::quadric::surface::{Hom, LocalFrame, Path};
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

    /// A line or conic as a rational curve.
    pub fn conic(component: &Component, frame: &LocalFrame) -> Self {
        let &Component { kind, center, axes: [x, y], sizes: [a, b], is_tangential } = component;
        let path = match kind {
            CurveKind::Line => Path::new(&[center, x]),
            // (1, cos φ, sin φ) on the vertex, the centre and the minor axis is (sec φ, tan φ).
            CurveKind::Hyperbola => Path::ellipse(x * a, center, y * b),
            // The middle of the parameter's range covers the region.
            CurveKind::Parabola => Path::new(&[center, y * a.root().scaled(2.0), x]),
            _ => Path::ellipse(center, x * a, y * b),
        };
        let sizes = if kind == CurveKind::Circle { [(a + b).scaled(0.5); 2] } else { [a, b] };
        let [major, minor] = sizes.map(|size| size.hi / frame.scale);
        let (center, major_axis, minor_axis) = (frame.world(center), x.vector(), y.vector());
        let conic = Some(ConicInfo { center, major_axis, minor_axis, major, minor });
        Self { is_tangential, conic, ..Self::new(Shape::Rational(path), kind) }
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
