//! A stretch of a curve as a polynomial in x, which runs from -1 to 1.

use crate::num::Dd;
use crate::num::chebyshev::Polynomial3;
use crate::quadric::settle::{Leeway, Scene};
use crate::quadric::surface::{Hom, LEAST_TOLERANCE};

#[derive(Clone, Debug)]
pub struct Segment {
    /// A point near the middle. The polynomial holds only the offset from it, which keeps its digits.
    pub origin: Hom,
    pub offset: Box<Polynomial3>,
    /// The largest offset.
    pub size: f64,
    /// The shape's parameters at the ends, between which x is linear. A chord has none.
    pub range: Option<[Dd; 2]>,
    /// Whether it was found to lie on both surfaces and within the fences.
    pub is_sound: bool,
}

impl Segment {
    pub fn chord([from, to]: [Hom; 2]) -> Self {
        let half = (to - from).scaled(0.5).vector();
        let (origin, offset) = ((from + to).scaled(0.5), Polynomial3::linear(half));
        Self { origin, offset, size: half.norm(), range: None, is_sound: false }
    }

    pub fn point(&self, x: f64) -> Hom {
        self.origin + Hom::direction(self.offset.at(x))
    }

    /// The length to which the errors of its points are relative: their least coordinates, whether
    /// local or the caller's, or the size of the scene.
    pub fn scale(&self, scene: &Scene) -> f64 {
        let remoteness = self.origin.length().min(scene.frame.magnitude(self.origin));
        (remoteness - self.size).max(scene.reach.min(scene.tolerance / LEAST_TOLERANCE))
    }
}

/// The shape's parameter at `x`. It is measured from the nearer end, and so exact at both.
#[inline(always)]
pub fn parameter([from, to]: [Dd; 2], x: f64) -> Dd {
    let (end, side) = if x < 0.0 { (from, 1.0) } else { (to, -1.0) };
    end + (to - from) * (0.5 * (x + side))
}

/// Whether `p` is beyond the region, and off a surface only by what settling has left of its form.
/// Beside an apex that shows with its root, and so as more than [`Scene::is_near`] allows.
pub fn is_settled(scene: &Scene, p: Hom) -> bool {
    let far = p.length() / scene.reach;
    let fits = |s| Leeway::of(s, scene, scene.tolerance).takes(s.matrix.value(p).hi / (far * far));
    let holds = |s| fits(s) || scene.is_near(p, s.offset(p), 2);
    !scene.is_bound && far > 1.0 && scene.contains(p) && scene.surfaces.iter().all(holds)
}
