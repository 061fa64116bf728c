//! Finds where the edges of a sketch cross, touch or run together.

use super::bow::{Bow, turned};
use super::sketch::Sketch;
use crate::error::{require, with_room};
use crate::spline::Tree;
use crate::{Error, HitKind, Point, Result, Vector};

/// The most places at which one call cuts its arcs: two for each crossing.
const MOST_CUTS: usize = 4_000_000;
/// The most pairs of arcs that one call compares, beyond [`PAIRS_PER_EDGE`].
const MOST_PAIRS: usize = 100_000_000;
const PAIRS_PER_EDGE: usize = 64;

/// A vertex that is to be put on an edge.
#[derive(Clone, Copy)]
pub struct Cut {
    pub edge: u32,
    pub vertex: u32,
    pub t: f64,
    /// How far it is from the edge.
    pub gap: f64,
    /// A piece that ends here needs another look only if it is shorter than this. A crossing moves
    /// nothing, and a third arc that passes near it also crosses one of its arcs within this length.
    pub doubt: f64,
}

/// What one round of comparisons asks for.
#[derive(Default)]
pub struct Contacts {
    pub cuts: Vec<Cut>,
    /// Vertices that are one, the earlier first.
    pub merges: Vec<[u32; 2]>,
    /// Edges that are one, the earlier first.
    pub twins: Vec<[u32; 2]>,
}

/// What a call has spent over all its rounds.
#[derive(Default)]
pub struct Effort {
    cuts: usize,
    pairs: usize,
}

impl Contacts {
    /// Compares each fresh edge with all that come near it, and adds a vertex for each crossing.
    pub fn find(sketch: &mut Sketch, bows: &[Bow], effort: &mut Effort) -> Result<Self> {
        let mut boxes = with_room(bows.len())?;
        boxes.extend(bows.iter().map(|bow| bow.bounds(sketch.snap)));
        let tree = Tree::of_boxes(boxes)?;
        let mut fresh = with_room(bows.len())?;
        fresh.extend(sketch.edges.iter_mut().map(|edge| std::mem::take(&mut edge.is_fresh)));
        let mut search = Search { sketch, bows, found: Self::default() };
        let mut compare = |i: usize, j: usize| {
            effort.pairs += 1;
            let is_bounded = effort.pairs <= MOST_PAIRS + PAIRS_PER_EDGE * bows.len()
                && effort.cuts + search.found.count() <= MOST_CUTS + bows.len();
            require(is_bounded, Error::TooComplex)?;
            search.compare([i, j])
        };
        if fresh.iter().all(|&is_fresh| is_fresh) {
            tree.visit_pairs(&mut compare)?;
        } else {
            for i in (0..bows.len()).filter(|&i| fresh[i]) {
                let is_due = |j: usize| !fresh[j] || j > i;
                tree.visit(tree.box_of(i), |j| if is_due(j) { compare(i, j) } else { Ok(()) })?;
            }
        }
        for (i, bow) in bows.iter().enumerate() {
            if 2.0 * bow.half <= search.sketch.merge() {
                search.found.merges.push(ordered(search.sketch.edges[i].ends));
            }
        }
        effort.cuts += search.found.count();
        Ok(search.found)
    }

    pub fn count(&self) -> usize {
        self.cuts.len() + self.merges.len() + self.twins.len()
    }
}

pub fn ordered([a, b]: [u32; 2]) -> [u32; 2] {
    [a.min(b), a.max(b)]
}

struct Search<'a> {
    sketch: &'a mut Sketch,
    bows: &'a [Bow],
    found: Contacts,
}

impl Search<'_> {
    #[inline]
    fn compare(&mut self, pair: [usize; 2]) -> Result<()> {
        let (a, b) = (&self.bows[pair[0]], &self.bows[pair[1]]);
        let [own, other] = pair.map(|i| self.sketch.edges[i].ends);
        let margin = self.sketch.merge();
        let shared =
            [own[0] == other[0] || own[0] == other[1], own[1] == other[0] || own[1] == other[1]];
        let joint = match shared {
            [false, false] if a.clears(b, margin) || b.clears(a, margin) => return Ok(()),
            [false, false] => None,
            [true, true] => {
                let sign = if own[0] == other[0] { 1.0 } else { -1.0 };
                if (a.rise() - sign * b.rise()).abs() <= self.sketch.snap {
                    self.found.twins.push(ordered(pair.map(|i| i as u32)));
                }
                return Ok(());
            }
            [_, is_last] => {
                let joint = own[usize::from(is_last)];
                let leaving = |bow: &Bow, ends: [u32; 2]| {
                    if ends[0] == joint { *bow } else { bow.reversed() }
                };
                if diverge(&leaving(a, own), &leaving(b, other), margin) {
                    return Ok(());
                }
                Some(joint)
            }
        };
        // Where an end snaps, the edges change, and the next round looks for their crossings.
        let before = self.found.count();
        own.into_iter().for_each(|vertex| self.snap(vertex, pair[1]));
        other.into_iter().for_each(|vertex| self.snap(vertex, pair[0]));
        if self.found.count() > before || 2.0 * a.half.min(b.half) <= margin {
            pair.into_iter().for_each(|i| self.sketch.edges[i].is_fresh = true);
            return Ok(());
        }
        self.cross(pair, joint)
    }

    /// The end of `edge` that `p` is close to.
    fn end_near(&self, edge: usize, p: Point) -> Option<u32> {
        let ends = self.sketch.edges[edge].ends;
        ends.into_iter().find(|&end| self.sketch.are_close(self.sketch.point(end), p))
    }

    fn snap(&mut self, vertex: u32, edge: usize) {
        if self.sketch.edges[edge].ends.contains(&vertex) {
            return;
        }
        let (p, bow) = (self.sketch.point(vertex), &self.bows[edge]);
        if let Some(end) = self.end_near(edge, p) {
            self.found.merges.push(ordered([vertex, end]));
        } else if bow.passes(p, self.sketch.snap) {
            self.cut(edge, vertex, f64::INFINITY);
        }
    }

    fn cut(&mut self, edge: usize, vertex: u32, doubt: f64) {
        let (p, bow) = (self.sketch.point(vertex), &self.bows[edge]);
        let (t, gap) = (
            bow.parameter(p).clamp(-1.0, 1.0),
            if doubt.is_finite() { 0.0 } else { bow.side(p).abs() },
        );
        self.found.cuts.push(Cut { edge: edge as u32, vertex, t, gap, doubt });
    }

    fn cross(&mut self, pair: [usize; 2], joint: Option<u32>) -> Result<()> {
        let [a, b] = pair.map(|i| self.bows[i]);
        for hit in a.arc()?.intersect(&b.arc()?, 0.0)?.hits() {
            let (mut point, mut doubt) = (hit.point, f64::INFINITY);
            match pair.map(|edge| self.end_near(edge, point)) {
                [Some(own), Some(other)] if own != other => {
                    self.found.merges.push(ordered([own, other]));
                    continue;
                }
                [Some(_), Some(_)] => {
                    match joint.and_then(|joint| self.past_tip(pair, joint, point)) {
                        Some(past) => point = past,
                        None => continue,
                    }
                }
                [Some(end), None] | [None, Some(end)] => {
                    let owner = usize::from(self.sketch.edges[pair[1]].ends.contains(&end));
                    self.cut(pair[1 - owner], end, f64::INFINITY);
                    continue;
                }
                [None, None] => {
                    let sine = a.tangent(a.parameter(point)).perp(&b.tangent(b.parameter(point)));
                    if hit.kind == HitKind::Crossing {
                        doubt = 2.0 * self.sketch.merge() / sine.abs();
                    }
                }
            }
            let vertex = self.sketch.add_vertex(point);
            pair.into_iter().for_each(|edge| self.cut(edge, vertex, doubt));
        }
        Ok(())
    }

    /// Where to trim the tip of a cusp whose arcs cross again at `hit`, close to their `joint`.
    fn past_tip(&self, pair: [usize; 2], joint: u32, hit: Point) -> Option<Point> {
        let (bow, tip) = (&self.bows[pair[0]], self.sketch.point(joint));
        // Far enough that the new vertex does not merge with the joint.
        let step = 1.5 * self.sketch.merge() / bow.half;
        let past = bow.at(if tip == bow.start { step - 1.0 } else { 1.0 - step });
        let other = &self.bows[pair[1]];
        let is_on_both = step < 1.0 && other.passes(past, self.sketch.snap);
        (hit != tip && is_on_both && !self.sketch.are_close(tip, past)).then_some(past)
    }
}

/// Whether two bows from one point leave in cones that are apart by `margin` at the nearer end.
fn diverge(a: &Bow, b: &Bow, margin: f64) -> bool {
    // A cone runs from the tangent to the chord, so its half angle is atan |bulge|. The axis is
    // right to first order in the bulge, and a cube covers the rest.
    let axis =
        |bow: &Bow| turned(bow.along, Vector::new(1.0 - 0.5 * bow.bulge * bow.bulge, -bow.bulge));
    let width = |bow: &Bow| bow.bulge.abs() * (1.0 + 0.5 * bow.bulge * bow.bulge);
    let needed = width(a) + width(b) + margin / a.half.min(b.half);
    (axis(a) - axis(b)).norm_squared() > needed * needed
}
