//! Cutting a whole curve at the box, the axial limits and infinity.

use super::scene::Scene;
use super::shape::Shape;
use super::space::Hom;
use crate::num::{Dd, EPS, bracketed_root};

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
    pub fn parameter(&self, u: Dd) -> Dd {
        self.from + (self.to - self.from) * u
    }
}

/// The longest stretches of `shape` that lie within the scene.
pub fn pieces(shape: &Shape, scene: &Scene) -> Vec<Piece> {
    let mut cuts = Vec::new();
    // A box keeps the curve from infinity.
    for &plane in scene.fences.iter().chain((!scene.has_box).then_some(&Hom::ORIGIN)) {
        shape.add_cuts(plane, &mut cuts);
    }
    cuts.sort_unstable_by(Dd::total_cmp);
    cuts.dedup();
    let is_inside = |s: Dd| {
        scene.affine(shape.point(s)).is_some_and(|p| scene.margin(p) >= -0.5 * scene.tolerance)
    };
    let whole = Piece { from: Dd::ZERO, to: Dd::from(2.0), closed: true, infinite: [false; 2] };
    let Some(&first) = cuts.first() else {
        return Vec::from_iter(is_inside(Dd::from(0.5)).then_some(whole));
    };

    let is_pole = |s: Dd| !scene.has_box && scene.affine(shape.point(s)).is_none();
    let poles: Vec<bool> = cuts.iter().map(|&s| is_pole(s)).collect();
    let mut pieces = Vec::<Piece>::new();
    for (i, &from) in cuts.iter().enumerate() {
        let to = cuts.get(i + 1).copied().unwrap_or(first + 2.0);
        if is_inside((from + to).scaled(0.5)) {
            let infinite = [poles[i], poles[(i + 1) % cuts.len()]];
            match pieces.last_mut() {
                Some(last) if last.to == from && !poles[i] => {
                    (last.to, last.infinite[1]) = (to, infinite[1])
                }
                _ => pieces.push(Piece { from, to, closed: false, infinite }),
            }
        }
    }
    // The last piece may run on into the first.
    if let (Some(head), Some(tail)) = (pieces.first().copied(), pieces.last_mut())
        && head.from == first
        && tail.to == first + 2.0
        && !poles[0]
    {
        if tail.from == first {
            return vec![whole];
        }
        (tail.to, tail.infinite[1]) = (head.to + 2.0, head.infinite[1]);
        pieces.remove(0);
    }
    for piece in &mut pieces {
        let middle = piece.parameter(0.5.into());
        for (end, infinite) in [&mut piece.from, &mut piece.to].into_iter().zip(piece.infinite) {
            if !infinite {
                *end = on_fence(shape, scene, *end, middle);
            }
        }
    }
    pieces
}

/// Moves the end of a piece onto the fence, if it is not there. A cut is a root of a resultant, and
/// where two of those almost coincide it has only half its digits.
fn on_fence(shape: &Shape, scene: &Scene, end: Dd, middle: Dd) -> Dd {
    let margin = |s: Dd| scene.affine(shape.point(s)).map_or(-1.0, |p| scene.margin(p));
    let is_on = |margin: f64| margin.abs() <= 0.25 * scene.tolerance;
    let first = margin(end);
    if is_on(first) || scene.fences.is_empty() {
        return end;
    }
    // Widen the step from a double-double's last bit until it crosses the fence.
    let towards = (middle - end).hi.signum() * -first.signum();
    let mut steps = (0..WIDENINGS).map(|i| end + towards * EPS * EPS * (1u128 << (2 * i)) as f64);
    let Some(other) = steps.find(|&s| margin(s) * first < 0.0) else { return end };
    let bracket = if first < 0.0 { [end, other] } else { [other, end] };
    let value = |s: Dd| Some(margin(s)).filter(|&m| !is_on(m)).unwrap_or(0.0);
    // Without a slope, the search bisects.
    bracketed_root(|s| (value(s).into(), f64::NAN), bracket, other, EPS * EPS)
}

/// Each quadruples the step, which ends at 2^-26: the error of a fourfold root.
const WIDENINGS: u32 = 40;
