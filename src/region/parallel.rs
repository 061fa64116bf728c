//! Draws the raw parallel of a loop, whose positive winding numbers are the true offset.
//!
//! Each arc sweeps a strip, and each convex corner a wedge. The raw parallel is the loop plus the
//! outlines of those: so it passes through the vertex of a concave corner, and through the centre
//! of an arc that collapses.

use super::bow::{Bow, bulge_of, right_of};
use super::sketch::{Sketch, UNMARKED};
use crate::{Point, Result, Vector};

/// Beyond 120° a corner gets a wedge on both sides. That is never wrong, and at a cusp the
/// tangents cannot tell which side is convex.
const SHARP: f64 = -0.5;

/// The most edges for one arc and its corner: two for the arc, and two for the corner.
const EDGES_PER_ARC: usize = 4;

/// Draws the parallel at `distance` to the right. `mark` gives the mark of an arc by its index.
pub fn draw(
    sketch: &mut Sketch,
    bows: &[Bow],
    distance: f64,
    mark: &dyn Fn(usize) -> u32,
) -> Result<()> {
    let Some(first) = bows.first() else { return Ok(()) };
    sketch.reserve(EDGES_PER_ARC * bows.len())?;
    let mut strip = Strip::new(first, distance);
    sketch.begin(strip.ends[0], 0);
    // The parameter from which the strip's far side is still to be drawn.
    let mut from = -1.0;
    for index in 0..bows.len() {
        let after = (index + 1) % bows.len();
        let next = Strip::new(&bows[after], distance);
        let (sine, cosine) =
            (strip.tangents[1].perp(&next.tangents[0]), strip.tangents[1].dot(&next.tangents[0]));
        let is_convex = sine * distance >= 0.0;
        let is_smooth = sketch.are_close(strip.ends[1], next.ends[0]);
        // One corner keeps its detour: a point in all strips would otherwise lose them all.
        let may_trim = !is_smooth && !is_convex && cosine >= 0.0 && after > 0;
        if let Some((crossing, [to, onward])) =
            may_trim.then(|| strip.crossing(&next, distance)).flatten()
        {
            sketch.draw(crossing, strip.bow.bulge_between(from, to), mark(index));
            (strip, from) = (next, onward);
            continue;
        }
        if let Some(center) = strip.center {
            sketch.draw(center, 0.0, UNMARKED);
            sketch.draw(strip.ends[1], 0.0, UNMARKED);
        } else {
            sketch.draw(strip.ends[1], strip.bow.bulge_between(from, 1.0), mark(index));
        }
        let (vertex, is_marked) = (strip.bow.end, is_convex && mark(after) != UNMARKED);
        let corner_mark = if is_marked { mark(index) } else { UNMARKED };
        let mut wedge = |from: Vector, to: Vector| {
            let bulge = bulge_of(1.0 + from.dot(&to), from.perp(&to));
            sketch.draw(vertex + right_of(to) * distance, bulge, corner_mark);
        };
        let (arriving, leaving) = (strip.tangents[1], next.tangents[0]);
        if cosine < SHARP {
            let middle = right_of(leaving - arriving).normalize() * distance.signum();
            wedge(arriving, middle);
            wedge(middle, leaving);
        } else if is_convex || is_smooth {
            wedge(arriving, leaving);
        } else {
            sketch.draw(vertex, 0.0, UNMARKED);
            sketch.draw(next.ends[0], 0.0, UNMARKED);
        }
        (strip, from) = (next, -1.0);
    }
    sketch.close();
    Ok(())
}

/// What an arc sweeps on its way to the parallel.
struct Strip<'a> {
    bow: &'a Bow,
    tangents: [Vector; 2],
    /// The ends of the parallel.
    ends: [Point; 2],
    /// The centre, if the strip reaches it.
    center: Option<Point>,
}

impl<'a> Strip<'a> {
    fn new(bow: &'a Bow, distance: f64) -> Self {
        let (tangents, curvature) = ([bow.tangent(-1.0), bow.tangent(1.0)], bow.curvature());
        let normals = tangents.map(right_of);
        let ends = [bow.start + normals[0] * distance, bow.end + normals[1] * distance];
        let center = (curvature * distance <= -1.0).then(|| bow.start - normals[0] / curvature);
        Self { bow, tangents, ends, center }
    }

    /// Where the parallels cross at a concave corner, with its parameter on each, if the kite between
    /// there and the vertex lies in both strips. It is then covered twice, and once is enough.
    fn crossing(&self, next: &Self, distance: f64) -> Option<(Point, [f64; 2])> {
        let holds = |strip: &Self, far: usize, p: Point| {
            let inwards = strip.tangents[far] * if far == 0 { 1.0 } else { -1.0 };
            strip.center.is_none()
                && (p - strip.ends[far]).dot(&inwards) > 0.0
                && strip.bow.side(p) * distance >= 0.0
        };
        (holds(self, 0, next.ends[0]) && holds(next, 1, self.ends[1])).then_some(())?;
        let [a, b] =
            [self, next].map(|strip| Bow::new(strip.ends[0], strip.ends[1], strip.bow.bulge));
        let found = a.arc().ok()?.intersect(&b.arc().ok()?, 0.0).ok()?;
        let [hit] = found.hits() else { return None };
        Some((hit.point, [a, b].map(|bow| bow.parameter(hit.point).clamp(-1.0, 1.0))))
    }
}
