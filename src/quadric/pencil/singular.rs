//! Curves with a node, a cusp or an isolated point.
//!
//! Such a point is the vertex of a cone of the pencil. Each ruling of that cone meets the other
//! surface in just one more point, so the curve is rational. If a ruling lies in the other surface,
//! it is a line of the intersection, and a cubic remains.

use super::locus::{Findings, Locus};
use super::shape::Shape;
use super::sweep::{ROUNDING, Sweep};
use crate::num::{Dd, Xy};
use crate::quadric::settle::{Component, CurveKind, Line, Node};
use crate::quadric::surface::LocalFrame;

pub fn findings(node: &Node, frame: &LocalFrame) -> Findings {
    let Node { cone, other, has_line, kind, horizon } = node;
    let Sweep { base, tip, b, c, .. } =
        if *has_line { Sweep::through(cone, other) } else { Sweep::of_cone(cone, other) };
    let ruling = Xy::new(Dd::ONE, Dd::ZERO);
    let [b, mut c] = [b, c].map(|form| if *has_line { form.deflated(ruling) } else { form });
    if b.c[0].hi.abs() + c.c[0].hi.abs() < ROUNDING * c.size() {
        // Settling has made the ruling common twice, and 0 / 0 would be no point of the curve.
        c.c[0] = (ROUNDING * c.size()).into();
    }
    let path = base.mixed(&c, &tip, &b.scaled(-2.0));
    let curve = if *has_line { CurveKind::Cubic } else { CurveKind::Quartic };
    let mut findings = Findings::of([Locus::new(Shape::Rational(path), curve)]);
    let line = Line::through(cone.vertex, tip.at(ruling), *horizon).filter(|_| *has_line);
    findings.loci.extend(line.map(|line| Locus::conic(&Component::line(line), frame)));
    let points = [cone.vertex].into_iter().chain(line.map(|_| path.at(ruling)));
    findings.vertices.extend(points.filter_map(|p| Some((p.within(*horizon)?, *kind))));
    findings
}
