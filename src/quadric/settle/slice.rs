//! A plane against a surface, and the special position that they are within the leeway of.

use super::leeway::{Leeway, noise, spend};
use super::position::{Component, CurveKind, Line, Planar, VertexKind};
use crate::num::{Dd, EPS, Real, Xy, fused};
use crate::quadric::surface::{Hom, Kind, Matrix, NOISE, Placed};

/// What `plane` has in common with `surface`, as far as it is finite.
pub fn slice(plane: Hom, surface: &Placed, mut leeway: Leeway) -> Planar {
    if plane.w().hi.abs() >= leeway.horizon * plane.length() {
        return Planar::default();
    }
    let (mut plane, before) = (plane.unit(), leeway.distance);
    let has_axis = matches!(surface.kind, Kind::Cylinder | Kind::Cone);
    let is_along = has_axis && turn_along_ruling(&mut plane, surface, &mut leeway);
    let holds_apex =
        surface.kind == Kind::Cone && move_to_apex(&mut plane, surface, is_along, &mut leeway);
    leeway.form = (leeway.form * (leeway.distance / before)).max(noise(surface));

    // The slice is p x² + q y² + 2d x + 2e y + f with |p| >= |q|, for x along `steep`.
    let foot = Hom::ORIGIN - plane.spatial() * plane.w();
    let [steep, flat] = principal_axes(plane.across(), &surface.matrix);
    let [[p, _, d, _], [_, q, e, _], [_, _, f, _], _] =
        surface.matrix.restricted(&[steep, flat, foot]);
    let Leeway { reach, horizon, distance, .. } = leeway;
    let line = |point, direction| Line::through(point, direction, horizon).map(Component::line);
    // A named surface stays one, so only its constant term may change.
    let is_free = matches!(surface.kind, Kind::General | Kind::Plane);

    // Along a line or parabola the gradient is twice its `slope` or more, however near an apex may
    // be. A dropped `bend` must not show as far out as the curve's nearest point or vertex.
    let unseen = distance.max(0.25 * EPS * reach); // Any less, and the conic's centre rounds by more.
    let span = |slope: f64, f: Dd| reach * reach.max(0.5 * (f.hi / slope).abs());
    let hides = |bend: Dd, slope: f64, f| bend.hi.abs() * span(slope, f) <= slope * unseen;
    let is_line = || hides(p, d.hi.abs().max(e.hi.abs()), f);
    if p.hi == 0.0 || is_free && (is_line() || leeway.takes(p.hi * reach * reach)) {
        let normal = steep * d + flat * e;
        if leeway.takes(2.0 * normal.length() * reach) {
            return if leeway.takes(f.hi) { Planar::shared() } else { Planar::default() };
        }
        let point = foot - normal * (f / normal.dot(normal)).scaled(0.5);
        return Planar::of(line(point, steep * e - flat * d));
    }
    let (shift, f) = fused!((d / p, f - d * d / p));
    let point = foot - steep * shift;
    // A conic whose vertex is beyond the horizon passes the region as two lines.
    let sag = (f / p).hi.abs().sqrt() * (e.hi * reach / f.hi).powi(2);
    let is_far = e.hi.abs() * horizon < f.hi.abs() && sag <= distance;
    let is_level = (2.0 * e.hi.abs() + q.hi.abs() * reach) * reach <= leeway.form;
    let bend = q.hi * if is_level || is_far { reach * reach } else { span(e.hi, f) };
    if is_along || q.hi == 0.0 || is_free && (hides(q, e.hi.abs(), f) || leeway.takes(bend)) {
        let is_straight = match surface.kind {
            Kind::Cone => holds_apex,
            Kind::Cylinder => true,
            _ => leeway.takes(2.0 * e.hi * reach),
        };
        if !is_straight && !is_far {
            let (vertex, focal) = (point - flat * (f / e).scaled(0.5), (e / p).scaled(-0.5));
            let (axes, sizes) = ([flat.scaled(focal.hi.signum()), steep], [focal.abs(), Dd::ZERO]);
            return Planar::of([Component::new(CurveKind::Parabola, vertex, axes, sizes)]);
        }
        if holds_apex || leeway.takes(f.hi) {
            return Planar::of(line(point, flat)).tangential();
        }
        let (square, sides) = (-f / p, [1.0, -1.0].into_iter());
        let sides = sides.filter(|_| square.hi > 0.0).map(|side| square.sqrt().scaled(side));
        let along = |x| if is_straight { flat } else { flat - steep * (e / (p * x)) };
        return Planar::of(sides.filter_map(|x| line(point + steep * x, along(x))));
    }

    let (shift, level) = fused!((e / q, e * e / q - f));
    let center = if holds_apex { surface.point } else { point - flat * shift };
    // A hyperbola from afar passes the region along an asymptote, within a sliver of its parameter.
    let is_far = is_free && center.length() * EPS.sqrt() > reach;
    let is_met = is_far && level.hi.abs() <= (-p.hi * q.hi).sqrt() * center.length() * unseen;
    let is_crossed = holds_apex || is_met || level.hi == 0.0;
    if is_crossed || surface.kind != Kind::Cone && leeway.takes(level.hi) {
        let crossing = center.within(horizon);
        if p.hi.signum() == q.hi.signum() {
            return Planar::point(crossing);
        }
        let lines =
            [1.0, -1.0].map(|side| line(center, flat + steep * (-q / p).sqrt().scaled(side)));
        let vertices = Vec::from_iter(crossing.zip(Some(VertexKind::Singular)));
        return Planar { vertices, ..Planar::of(lines.into_iter().flatten()) };
    }
    let (across, along) = fused!((level / p, level / q));
    let [narrow, wide] = [across, along].map(|square| square.abs().root());
    let (kind, axes, sizes) = match (across.hi > 0.0, along.hi > 0.0) {
        (false, false) => return Planar::default(),
        (true, true) => (CurveKind::Ellipse, [flat, steep], [wide, narrow]),
        (true, false) => (CurveKind::Hyperbola, [steep, flat], [narrow, wide]),
        (false, true) => (CurveKind::Hyperbola, [flat, steep], [wide, narrow]),
    };
    let is_round = kind == CurveKind::Ellipse && (wide - narrow).hi <= leeway.tolerance;
    let kind = if is_round { CurveKind::Circle } else { kind };
    Planar::of([Component::new(kind, center, axes, sizes)])
}

/// Turns a unit plane about its point nearest to the origin until it is parallel to a ruling.
fn turn_along_ruling(plane: &mut Hom, surface: &Placed, leeway: &mut Leeway) -> bool {
    let (half, normal) = (surface.half, plane.spatial());
    let rise = normal.dot(surface.axis);
    let outward = normal - surface.axis * rise;
    let miss = fused!(Dd::products(rise.abs(), half.x, -outward.norm(), half.y));
    let turns = outward.length() > 0.0 && spend(&mut leeway.distance, miss.hi * leeway.reach);
    if turns {
        let normal = outward.unit() * half.x + surface.axis * half.y.scaled(rise.hi.signum());
        *plane = normal.unit().with_w(plane.w());
    }
    turns
}

/// Shifts a unit plane onto the apex, or turns it there if that is less and its direction is free.
fn move_to_apex(plane: &mut Hom, cone: &Placed, is_along: bool, leeway: &mut Leeway) -> bool {
    let miss = plane.dot(cone.point);
    let arm = cone.point.spatial() - plane.spatial() * plane.spatial().dot(cone.point);
    let turns = !is_along && arm.length() > leeway.reach;
    let share = if turns { leeway.reach / arm.length() } else { 1.0 };
    let moves = spend(&mut leeway.distance, miss.hi * share);
    if moves {
        let change = if turns { arm.over(arm.dot(arm)) } else { Hom::ORIGIN };
        *plane = (*plane - change * miss).unit();
    }
    moves
}

/// The eigenvectors of the quadratic part, that of the larger magnitude first.
fn principal_axes([i, j]: [Hom; 2], matrix: &Matrix) -> [Hom; 2] {
    let [[xx, xy, ..], [_, yy, ..], ..] = matrix.restricted(&[i, j]);
    let sign = 1.0f64.copysign((xx + yy).hi);
    let double = Xy::new(xx - yy, xy.scaled(2.0)).scaled(sign);
    if double.largest() <= NOISE * (xx + yy).hi.abs() {
        return [i, j];
    }
    // The half-angle formula, in the form that does not cancel.
    let Xy { x, y } = double.unit();
    let half = if x.hi >= 0.0 { Xy::new(x + 1.0, y) } else { Xy::new(y, -x + 1.0) }.unit();
    [i * half.x + j * half.y, j * half.x - i * half.y]
}
