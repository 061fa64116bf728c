//! Lines and conics as rational curves.

use super::locus::{ConicInfo, Locus};
use super::shape::Shape;
use crate::quadric::settle::{Component, CurveKind};
use crate::quadric::surface::{LocalFrame, Path};
use std::sync::Arc;

pub fn locus(component: &Component, frame: &LocalFrame) -> Locus {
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
    Locus { shape: Arc::new(Shape::Rational(path)), kind, is_tangential, conic }
}
