//! The order of the edges around each vertex of a noded sketch.
//!
//! Tangents cannot order arcs that leave together. But edges do not cross, and the far end of the
//! shorter is clear of the longer, so two are compared at the distance of that end.

use super::bow::{Bow, turned};
use super::sketch::Sketch;
use crate::error::with_room;
use crate::{Result, Vector};
use std::f64::consts::{FRAC_PI_2, TAU};

/// Twice an edge's index, plus 1 if it is run backwards.
pub type Dart = u32;

/// Two rough angles differ by their true difference within 0.6. Beyond this they tell the order,
/// and below it the directions are less than 180° apart.
const PLAINLY_APART: f64 = 1.2;

pub fn bow_of(bows: &[Bow], dart: Dart) -> Bow {
    let bow = &bows[dart as usize / 2];
    if dart.is_multiple_of(2) { *bow } else { bow.reversed() }
}

pub fn tail(sketch: &Sketch, dart: Dart) -> u32 {
    sketch.edges[dart as usize / 2].ends[dart as usize % 2]
}

/// For each dart, the next clockwise around its first vertex.
pub fn clockwise(sketch: &Sketch, bows: &[Bow]) -> Result<Vec<Dart>> {
    let count = 2 * sketch.edges.len();
    let (mut next, mut last) = (with_room::<Dart>(count)?, with_room(sketch.points.len())?);
    last.resize(sketch.points.len(), Dart::MAX);
    for dart in 0..count as Dart {
        let known = &mut last[tail(sketch, dart) as usize];
        next.push(dart);
        if *known != Dart::MAX {
            next.swap(*known as usize, dart as usize);
        }
        *known = dart;
    }
    let mut rays: Vec<Ray> = Vec::new();
    for first in last.into_iter().filter(|&dart| dart != Dart::MAX) {
        if next[next[first as usize] as usize] == first {
            continue;
        }
        let after = |&dart: &Dart| Some(next[dart as usize]).filter(|&dart| dart != first);
        rays.clear();
        rays.extend(
            std::iter::successors(Some(first), after).map(|dart| Ray::new(sketch, bows, dart)),
        );
        sort(&mut rays);
        let mut before = rays[rays.len() - 1].dart;
        for ray in &rays {
            next[ray.dart as usize] = std::mem::replace(&mut before, ray.dart);
        }
    }
    Ok(next)
}

#[derive(Clone, Copy)]
struct Ray {
    dart: Dart,
    far_end: u32,
    along: Vector,
    turn: Vector,
    half: f64,
    /// Roughly the angle of the chord, plus whole turns.
    angle: f64,
}

impl Ray {
    fn new(sketch: &Sketch, bows: &[Bow], dart: Dart) -> Self {
        let bow = bow_of(bows, dart);
        let Bow { along, half, .. } = bow;
        let angle = (FRAC_PI_2 * (1.0 - along.x / along.abs().sum())).copysign(along.y);
        Self { dart, far_end: tail(sketch, dart ^ 1), along, turn: bow.turn(), half, angle }
    }

    /// The sines of the angles from both tangents to the points at which the rays are compared.
    fn bends(&self, other: &Self) -> [f64; 2] {
        let half =
            self.half.min(other.half) * if self.far_end == other.far_end { 0.5 } else { 1.0 };
        [self, other].map(|ray| ray.turn.y * (half / ray.half))
    }

    fn rough_angle_to(&self, other: &Self) -> f64 {
        let [own, theirs] = self.bends(other);
        (other.angle - other.turn.y + theirs) - (self.angle - self.turn.y + own)
    }

    fn direction(&self, sine: f64) -> Vector {
        let back = Vector::new(self.turn.x, -self.turn.y);
        turned(self.along, turned(back, Vector::new((1.0 - sine * sine).sqrt(), sine)))
    }

    fn is_before(&self, other: &Self) -> bool {
        let rough = self.rough_angle_to(other);
        if rough.abs() > PLAINLY_APART {
            return rough > 0.0;
        }
        let [own, theirs] = self.bends(other);
        self.direction(own).perp(&other.direction(theirs)) > 0.0
    }
}

/// Sorts anticlockwise, from the longest ray.
fn sort(rays: &mut [Ray]) {
    let longest =
        (0..rays.len()).fold(0, |at, i| if rays[i].half > rays[at].half { i } else { at });
    rays.swap(0, longest);
    let (first, rest) = (rays[0], &mut rays[1..]);
    for ray in rest.iter_mut() {
        let rough = first.rough_angle_to(ray);
        if rough.abs() > 0.5 * TAU {
            ray.angle -= TAU.copysign(rough);
        }
        if !first.is_before(ray) {
            ray.angle += TAU;
        }
    }
    // The exact order is near the rough one. Insertion also bears a comparison that rounding spoils.
    rest.sort_unstable_by(|a, b| a.angle.total_cmp(&b.angle));
    for end in 1..rest.len() {
        let place = (1..=end).rev().find(|&i| !rest[end].is_before(&rest[i - 1])).unwrap_or(0);
        rest[place..=end].rotate_right(1);
    }
}
