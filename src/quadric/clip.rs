//! Cutting a whole curve at the box, the axial limits and infinity.

use super::scene::Scene;
use super::shape::Shape;
use super::space::Hom;
use crate::num::Dd;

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
    let is_inside = |s: Dd| scene.finite(shape.point(s)).is_some_and(|p| scene.contains(p));
    let whole = Piece { from: Dd::ZERO, to: Dd::from(2.0), closed: true, infinite: [false; 2] };
    let Some(&first) = cuts.first() else {
        return Vec::from_iter(is_inside(Dd::from(0.5)).then_some(whole));
    };

    let is_pole = |s: Dd| !scene.has_box && scene.finite(shape.point(s)).is_none();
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
    pieces
}
