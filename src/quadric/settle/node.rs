//! A pencil that holds a cone with its vertex on the curve.
//!
//! The other surface's tangent plane there cuts the cone in the rulings along which the curve passes
//! the vertex. One of them may lie in that surface altogether.

use super::leeway::Leeway;
use super::position::{Cone, Node, Planar, Position, VertexKind};
use crate::num::{Dd, Real, Xy};
use crate::quadric::surface::{Diagonal, Hom, Matrix, NOISE};

/// Moving a surface by t parts a cusp from its curve by up to this many t.
const CUSP_GAP: f64 = 8.0;

/// For the cone of the first three squares of `form`, whose last vector is the vertex.
/// `has_line` tells whether there is a common ruling, if that is known.
pub fn node(form: &Diagonal, other: &Matrix, leeway: Leeway, has_line: Option<bool>) -> Position {
    let (vertex, horizon) = (form.vectors[3], leeway.horizon);
    if form.minority(3) == 0 {
        return Position::Planar(Planar::point(vertex.within(horizon)));
    }
    let [first, second, center] = form.by_sign();
    let (cone, tangent) = (Cone { vertex, base: [center, first, second] }, other.apply(vertex));
    // On the base, the tangent plane is level + slope · (cos φ, sin φ).
    let (level, slope) = (tangent.dot(center), Xy::new(tangent.dot(first), tangent.dot(second)));
    let steepness = slope.norm();
    let downhill = (steepness.hi > 0.0).then(|| slope.unit().scaled(-level.hi.signum()));
    let nearest = downhill.unwrap_or(Xy::new(Dd::ONE, Dd::ZERO));
    let tip = |v: Xy<Dd>| center + first * v.x + second * v.y;
    let cos = level.abs() / steepness;
    let crosses = cos.hi < 1.0;
    let across = nearest.left() * (-cos * cos + 1.0).sqrt();
    let passes = [nearest * cos + across, nearest * cos - across];

    // The change that puts a ruling into the other surface. One that the plane touches is the more special.
    let change = |&v: &Xy<Dd>| {
        let tip = tip(v);
        let span = tip.length().max(tip.w().hi.abs()) / (2.0 * leeway.reach);
        (2.0 * tangent.dot(tip).hi.abs() + other.value(tip).hi.abs() / span) / span
    };
    let rulings = || [nearest].into_iter().chain(passes.into_iter().filter(|_| crosses));
    let common = match has_line {
        None => rulings().find(|v| change(v) <= leeway.form),
        Some(true) => rulings().min_by_key(|v| change(v).max(NOISE).to_bits()),
        Some(false) => None,
    };
    let is_cusp = || {
        let tip = tip(nearest);
        let point: Hom = vertex * other.value(tip) - tip * tangent.dot(tip).scaled(2.0);
        let both = point.within(horizon).zip(vertex.within(horizon));
        both.is_some_and(|(p, q)| (p - q).length() <= CUSP_GAP * leeway.tolerance)
    };
    let is_passed = crosses || common.is_some() || is_cusp();
    let kind = if is_passed { VertexKind::Singular } else { VertexKind::Isolated };
    let cone = common.map_or(cone, |v| cone.turned(v.x, v.y));
    Position::Singular(Node { cone, other: *other, has_line: common.is_some(), kind, horizon })
}
