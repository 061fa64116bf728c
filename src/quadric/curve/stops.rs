//! The parameters from which the fit of a branch begins.

use super::clip::Piece;
use crate::num::Dd;
use crate::quadric::pencil::Shape;
use crate::quadric::settle::{Scene, WELL_ABOVE};
use crate::quadric::surface::{Hom, LEAST_TOLERANCE};

/// The narrowest feature is the square of the least tolerance, 2^-92, and is followed to the
/// horizon, which takes 46 more.
pub const MOST_HALVINGS: i32 = 140;
/// A dip of a form to more than this share of its size is wide enough for the nodes to notice.
const DEEP: f64 = 1.0 / 1024.0;

/// Rising parameters from the first point to the last, among them all near which a stretch of the
/// curve could hide between the nodes. An end at infinity is replaced by a point near the horizon.
pub fn stops(shape: &Shape, piece: &Piece, scene: &Scene) -> Vec<Dd> {
    let mut places = shape.knots(DEEP);
    if piece.infinite != [false; 2] {
        // The part that passes the scene may lie in a sliver of the parameter.
        places.extend(shape.cuts(Hom::AXES));
    }
    // With fewer stops in each unit of the parameter, most first fits would be wasted.
    let count = if matches!(shape, Shape::Rational(path) if path.degree <= 2) { 2 } else { 4 };
    let even = (-count..count).map(|i| Dd::from(f64::from(i) / f64::from(count)));
    let mut stops = Vec::with_capacity(2 * places.len() + 4 * count as usize);
    let all = places.into_iter().chain(even).flat_map(|s| [s, s + 2.0]);
    stops.extend(all.filter(|&s| piece.from < s && s < piece.to));
    let far = |end: Dd| far_end(shape, piece, scene, end, &stops);
    let first = if piece.infinite[0] { far(piece.from) } else { piece.from };
    let last = if piece.infinite[1] { far(piece.to) } else { piece.to };
    stops.retain(|&s| first < s && s < last);
    stops.sort_unstable_by(Dd::total_cmp);
    stops.dedup();
    [&[first], &stops[..], &[last]].concat()
}

/// The parameter of a point that is as good as infinitely far, on the way to `end` from the last of
/// the `stops` that is not.
fn far_end(shape: &Shape, piece: &Piece, scene: &Scene, end: Dd, stops: &[Dd]) -> Dd {
    let distance = |s: Dd| shape.exact_point(s).length();
    // Beside a ruling that almost lies in the other surface, a sweep's w ends in noise.
    let share = if matches!(shape, Shape::Rational(_)) { 1.0 } else { 1.0 / WELL_ABOVE };
    let middle = piece.parameter(0.5);
    let steps = stops.iter().filter(|&&s| distance(s) < share * scene.horizon).map(|&s| s - end);
    let shorter = |a: Dd, b: Dd| if b.hi.abs() < a.hi.abs() { b } else { a };
    let step = steps.fold(middle - end, shorter);
    let far = share * scene.horizon.max(distance(middle) / LEAST_TOLERANCE);
    // The end is known only to rounding, so the distance stops growing at some point. On the way
    // the curve may come back in, so only the last growth counts.
    let (mut best, mut before) = (end + step.scaled(0.5), 0.0);
    for halvings in (1..MOST_HALVINGS - 8).step_by(2) {
        let s = end + step.scaled(libm::ldexp(1.0, -halvings));
        let distance = distance(s);
        if distance > 1.5 * before && distance.is_finite() {
            best = s;
        }
        if distance >= far {
            break;
        }
        before = distance;
    }
    best
}
