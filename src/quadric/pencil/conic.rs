//! Lines and conics as rational curves.

use super::locus::{ConicInfo, CurveKind, Findings, Locus};
use super::shape::Shape;
use crate::num::Dd;
use crate::quadric::settle::position::{Component, Planar};
use crate::quadric::surface::placed::LocalFrame;
use crate::quadric::surface::space::{Hom, Path};

pub fn findings(planar: &Planar, frame: &LocalFrame) -> Findings {
    let locus = |&(component, tangential)| Locus { tangential, ..locus(component, frame) };
    let loci = planar.components.iter().map(locus).collect();
    Findings { loci, vertices: planar.vertices.clone(), shares_surface: planar.shares_surface }
}

pub fn locus(component: Component, frame: &LocalFrame) -> Locus {
    let described = |kind, path, center: Hom, axes: [Hom; 2], sizes: [Dd; 2]| {
        let [major_axis, minor_axis] = axes.map(|axis| axis.vector());
        let [major, minor] = sizes.map(|size| size.hi / frame.scale);
        let conic = ConicInfo { center: frame.world(center), major_axis, minor_axis, major, minor };
        Locus { conic: Some(conic), ..Locus::new(Shape::Rational(path), kind) }
    };
    let ellipse = |center, [x, y]: [Hom; 2], [a, b]: [Dd; 2]| Path::ellipse(center, x * a, y * b);
    match component {
        Component::Line(line) => {
            let (path, axes) =
                (Path::new(&[line.point, line.direction]), [line.direction, Hom::default()]);
            described(CurveKind::Line, path, line.point, axes, [Dd::ZERO; 2])
        }
        Component::Circle(center, axes, [a, b]) => described(
            CurveKind::Circle,
            ellipse(center, axes, [a, b]),
            center,
            axes,
            [(a + b).scaled(0.5); 2],
        ),
        Component::Ellipse(center, axes, sizes) => {
            described(CurveKind::Ellipse, ellipse(center, axes, sizes), center, axes, sizes)
        }
        Component::Hyperbola(center, [x, y], [a, b]) => {
            // (1, cos φ, sin φ) on the vertex, the centre and the minor axis is (sec φ, tan φ).
            described(
                CurveKind::Hyperbola,
                Path::ellipse(x * a, center, y * b),
                center,
                [x, y],
                [a, b],
            )
        }
        Component::Parabola(vertex, [opening, across], latus) => {
            // The middle of the parameter's range covers the region.
            let path = Path::new(&[vertex, across * latus.scaled(2.0).sqrt(), opening]);
            described(
                CurveKind::Parabola,
                path,
                vertex,
                [opening, across],
                [latus.scaled(0.5), Dd::ZERO],
            )
        }
    }
}
