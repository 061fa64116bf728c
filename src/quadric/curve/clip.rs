//! Cutting a whole curve at the box, the axial limits and infinity.

use super::segment::parameter;
use crate::input::LARGEST;
use crate::num::{Dd, EPS, bracketed_root};
use crate::quadric::pencil::{Shape, half_turn_at};
use crate::quadric::settle::{FAR, Scene, WELL_ABOVE};
use crate::quadric::surface::Hom;

/// A stretch of a shape's parameter.
#[derive(Clone, Copy, Debug)]
pub struct Piece {
    pub from: Dd,
    pub to: Dd,
    pub closed: bool,
    /// Whether the curve runs to infinity at each end.
    pub infinite: [bool; 2],
}

impl Piece {
    pub const WHOLE: Self =
        Self { from: Dd::ZERO, to: Dd { hi: 2.0, lo: 0.0 }, closed: true, infinite: [false; 2] };

    pub fn parameter(&self, u: f64) -> Dd {
        parameter([self.from, self.to], 2.0 * u - 1.0)
    }
}

/// The longest stretches of `shape` that lie within the scene, given the `cuts` where it may end.
pub fn pieces(shape: &Shape, mut cuts: Vec<Dd>, scene: &Scene) -> Vec<Piece> {
    cuts.sort_unstable_by(Dd::total_cmp);
    cuts.dedup();
    let Some(&first) = cuts.first() else {
        let is_in = is_kept(shape, scene, [-Dd::ONE, 1.5.into()]);
        return Vec::from_iter(is_in.then_some(Piece::WHOLE));
    };

    let next = |i: usize| cuts.get(i + 1).copied().unwrap_or(first + 2.0);
    let previous = |i: usize| if i == 0 { cuts[cuts.len() - 1] - 2.0 } else { cuts[i - 1] };
    let poles: Vec<bool> = (0..cuts.len())
        .map(|i| !scene.is_bound && is_pole(shape, scene, [previous(i), cuts[i], next(i)]))
        .collect();
    let mut pieces = Vec::<Piece>::new();
    for (i, &from) in cuts.iter().enumerate() {
        let (to, infinite) = (next(i), [poles[i], poles[(i + 1) % cuts.len()]]);
        if is_kept(shape, scene, [from, to]) {
            match pieces.last_mut() {
                Some(last) if last.to == from && !poles[i] => {
                    (last.to, last.infinite[1]) = (to, infinite[1])
                }
                _ => pieces.push(Piece { from, to, closed: false, infinite }),
            }
        }
    }
    // A curve can also touch a fence from outside, in one point.
    let is_lone = |cut: Dd| {
        !pieces.iter().any(|piece| piece.from <= cut && cut <= piece.to || piece.to == cut + 2.0)
    };
    let is_in = |cut: Dd| shape.place(cut, scene).is_some_and(|p| scene.contains(p));
    let lone = cuts.iter().zip(&poles).filter(|&(&cut, &pole)| !pole && is_lone(cut) && is_in(cut));
    let touch = |cut: Dd| Piece { from: cut, to: cut, closed: false, ..Piece::WHOLE };
    let touches: Vec<_> = lone.map(|(&cut, _)| touch(cut)).collect();
    // The last piece may run on into the first.
    if let (Some(head), Some(tail)) = (pieces.first().copied(), pieces.last_mut())
        && head.from == first
        && tail.to == first + 2.0
        && !poles[0]
    {
        if tail.from == first {
            return vec![Piece::WHOLE];
        }
        (tail.to, tail.infinite[1]) = (head.to + 2.0, head.infinite[1]);
        pieces.remove(0);
    }
    for piece in &mut pieces {
        let middle = piece.parameter(0.5);
        for (end, infinite) in [&mut piece.from, &mut piece.to].into_iter().zip(piece.infinite) {
            if !infinite {
                *end = on_fence(shape, scene, *end, middle);
            }
        }
    }
    pieces.extend(touches);
    pieces
}

/// The one point of a piece that is shorter than the tolerance.
pub fn as_point(shape: &Shape, piece: &Piece, scene: &Scene) -> Option<Hom> {
    let place = |u: f64| shape.place(piece.parameter(u), scene);
    let middle = (!piece.closed && piece.infinite == [false; 2]).then(|| place(0.5))??;
    let is_near = |u: f64| place(u).is_some_and(|p| (p - middle).length() <= scene.tolerance);
    (is_near(0.0) && is_near(1.0)).then_some(middle)
}

/// Whether the curve passes infinity at the middle one of three successive cuts.
fn is_pole(shape: &Shape, scene: &Scene, [before, cut, after]: [Dd; 3]) -> bool {
    let Some(p) = shape.place(cut, scene) else { return true };
    // A pole can be too narrow to land on, but a rational curve's w changes sign across it.
    if let Shape::Rational(path) = shape {
        let w = |other: Dd| path.along(3).at(half_turn_at(cut + (other - cut).scaled(0.25))).hi;
        return w(before) * w(after) < 0.0;
    }
    // Any other is out of digits, or comes in on opposite sides. Else it has turned, or met a fence.
    let inwards = |side: f64| {
        let mut near = widening(cut, side).take_while(|&s| before < s && s < after);
        near.find_map(|s| shape.point(s).within(p.length() / WELL_ABOVE))
    };
    let flips =
        || inwards(-1.0).zip(inwards(1.0)).is_some_and(|(p, q)| p.spatial().dot(q).hi < 0.0);
    let is_lost = p.length() > scene.horizon / FAR && !scene.is_on_fence(scene.margin(p));
    is_lost || p.length() > FAR * scene.reach && flips()
}

/// Whether a stretch without cuts is within the fences. Too far out, its middle would overflow.
fn is_kept(shape: &Shape, scene: &Scene, [from, to]: [Dd; 2]) -> bool {
    shape.point((from + to).scaled(0.5)).within(LARGEST).is_some_and(|middle| {
        scene.margin(middle) >= 0.0 || scene.contains(middle) && !strays(shape, scene, from, to)
    })
}

/// Whether a piece comes this side of infinity: in its middle, at an end, to turn, or to pass the origin.
pub fn is_seen(shape: &Shape, piece: &Piece, scene: &Scene) -> bool {
    let is_finite = |u: f64| shape.place(piece.parameter(u), scene).is_some();
    let turns = || [shape.knots(f64::INFINITY), shape.cuts(Hom::AXES)].concat();
    scene.is_bound
        || [0.5, 0.0, 1.0].into_iter().any(is_finite)
        || !visible(shape, scene, turns(), [piece.from, piece.to]).is_empty()
}

/// The points this side of infinity at those of the `parameters` that lie on a stretch.
fn visible(shape: &Shape, scene: &Scene, parameters: Vec<Dd>, [from, to]: [Dd; 2]) -> Vec<Hom> {
    let all = parameters.into_iter().flat_map(|s| [s, s + 2.0]);
    all.filter(|&s| from < s && s < to).filter_map(|s| shape.place(s, scene)).collect()
}

/// Whether a stretch that runs just outside a fence gets farther than that may move.
fn strays(shape: &Shape, scene: &Scene, from: Dd, to: Dd) -> bool {
    let cuts = shape.cuts(scene.fences.iter().map(|fence| fence.with_w(fence.w() + scene.slack())));
    // Some cuts belong to another sheet.
    let is_out = |&p: &Hom| scene.margin(p) < -0.96875 * scene.slack();
    visible(shape, scene, cuts, [from, to]).iter().any(is_out)
}

/// Moves the end of a piece onto the fence, if it is not there. A cut is a root of a resultant, and
/// where two of those almost coincide it has only half its digits.
fn on_fence(shape: &Shape, scene: &Scene, end: Dd, middle: Dd) -> Dd {
    let margin = |s: Dd| shape.place(s, scene).map_or(-1.0, |p| scene.margin(p));
    let first = margin(end);
    if scene.is_on_fence(first) || scene.fences.is_empty() {
        return end;
    }
    let towards = (middle - end).hi.signum() * -first.signum();
    let Some(other) = widening(end, towards).find(|&s| margin(s) * first < 0.0) else { return end };
    let bracket = if first < 0.0 { [end, other] } else { [other, end] };
    let value = |s: Dd| Some(margin(s)).filter(|&m| !scene.is_on_fence(m)).unwrap_or(0.0);
    // Without a slope, the search bisects.
    bracketed_root(|s| (value(s).into(), f64::NAN), bracket, other, EPS * EPS)
}

/// Parameters to one side of a cut, from a double-double's last bit away up to 2^-26, the error of a
/// fourfold root.
fn widening(cut: Dd, side: f64) -> impl Iterator<Item = Dd> {
    (0..40).map(move |i| cut + side * EPS * EPS * (1u128 << (2 * i)) as f64)
}
