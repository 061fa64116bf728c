//! Reads the points as a drawing: where it has corners, and which edges are straight lines.
//!
//! Both are judged at the scale of the tolerance, so that a halt or a jog is neither.

use crate::Point;

/// A vertex is sharp if the cosine of its turn is below this (about 35°).
pub const SHARP: f64 = 0.82;
/// An edge this many times as long as a neighbour is a line beside a flattened curve.
const LINE_RATIO: f64 = 4.0;
/// An edge of fewer tolerances than this has no direction to speak of.
const LEAST_LINE: f64 = 4.0;
/// A bow of less than this share of the tolerance is none.
const LEAST_BOW: f64 = 1.0 / 32.0;
/// Neighbours are visited one by one up to this offset, and then at doubling offsets.
const CLOSE_NEIGHBORS: usize = 8;
/// Half the sweep up to which a curve is believed to run on across a gap in its samples.
const WIDEST_GAP: f64 = 0.5;

/// An input point with its tolerance and index.
#[derive(Clone, Copy)]
pub struct Vertex {
    pub at: Point,
    pub tolerance: f64,
    pub index: u32,
    /// Whether the edge to the next vertex is a drawn line.
    pub starts_line: bool,
}

/// The cosine of the turn at `b`, for distinct neighbours.
pub fn turn_cosine(a: Point, b: Point, c: Point) -> f64 {
    (b - a).normalize().dot(&(c - b).normalize())
}

/// Vertices of which no two neighbours are equal. If it is closed, the first follows the last.
#[derive(Clone, Copy)]
pub struct Outline<'a> {
    pub vertices: &'a [Vertex],
    pub closed: bool,
}

impl Outline<'_> {
    /// Points ever further before or after the vertex `i`.
    fn beside(self, i: usize, forwards: bool) -> impl Iterator<Item = Point> {
        let count = self.vertices.len();
        let last = if self.closed {
            count - 1
        } else if forwards {
            count - 1 - i
        } else {
            i
        };
        let next =
            |&offset: &usize| Some(offset + if offset < CLOSE_NEIGHBORS { 1 } else { offset });
        std::iter::successors(Some(1), next).take_while(move |&offset| offset <= last).map(
            move |offset| {
                self.vertices[(i + if forwards { offset } else { count - offset }) % count].at
            },
        )
    }

    /// The first of those that cannot share a disc of the tolerance with the vertex.
    fn neighbor(self, i: usize, forwards: bool) -> Option<Point> {
        let Vertex { at, tolerance, .. } = self.vertices[i];
        self.beside(i, forwards).find(|p| (p - at).norm_squared() > 4.0 * tolerance * tolerance)
    }

    fn cosine_between(self, i: usize, neighbor: impl Fn(bool) -> Option<Point>) -> f64 {
        let both = neighbor(false).zip(neighbor(true));
        both.map_or(1.0, |(a, c)| turn_cosine(a, self.vertices[i].at, c).clamp(-1.0, 1.0))
    }

    /// The cosine of the turn at a vertex, seen from its next neighbours.
    pub fn cosine(self, i: usize) -> f64 {
        self.cosine_between(i, |forwards| self.beside(i, forwards).next())
    }

    /// The same, seen from outside any such disc.
    pub fn coarse_cosine(self, i: usize) -> f64 {
        // A loop may lie within such a disc altogether.
        let next = |forwards| self.beside(i, forwards).next().filter(|_| self.closed);
        self.cosine_between(i, |forwards| self.neighbor(i, forwards).or_else(|| next(forwards)))
    }

    /// Whether the edge from the vertex `i` is a drawn line. In a `channel` it also is if a smooth
    /// curve through the vertices could not stay near it.
    pub fn is_line(self, i: usize, channel: bool) -> bool {
        let j = (i + 1) % self.vertices.len();
        let (a, b) = (self.vertices[i], self.vertices[j]);
        let (length, tolerance) = ((b.at - a.at).norm(), a.tolerance.max(b.tolerance));
        if length <= LEAST_LINE * tolerance || j == 0 && !self.closed {
            return false;
        }
        let [first, second] = [i, j].map(|end| self.coarse_cosine(end));
        let bow = length * (2.0 - 2.0 * first.min(second)).sqrt() / 8.0;
        let dwarfs = |end: usize, forwards: bool| {
            let at = self.vertices[end].at;
            self.neighbor(end, forwards).is_some_and(|p| LINE_RATIO * (p - at).norm() < length)
        };
        let ends = [(i, false), (j, true)];
        let is_curve = |sides: &[(usize, bool)], is_bent: &dyn Fn(f64, f64) -> bool| {
            self.half_sweeps([i, j], sides, tolerance).is_some_and(|(low, high)| is_bent(low, high))
        };
        // A curve may run into a corner. A line that its neighbours merely continue is no curve.
        let bows = |low: f64, high: f64| (low + high).abs() * length / 8.0 > LEAST_BOW * tolerance;
        channel && bow > 2.0 * tolerance
            || match [first < SHARP, second < SHARP] {
                [true, true] => true,
                [false, true] => !is_curve(&ends[..1], &bows),
                [true, false] => !is_curve(&ends[1..], &bows),
                [false, false] => {
                    (dwarfs(i, false) || dwarfs(j, true))
                        && !is_curve(&ends, &|low, high| low * high > 0.0)
                }
            }
    }

    /// The range of half the sweep along an edge, for the circles through its ends that pass the
    /// points on these `sides`. All of such a circle sees the edge under that angle.
    fn half_sweeps(
        self,
        edge: [usize; 2],
        sides: &[(usize, bool)],
        tolerance: f64,
    ) -> Option<(f64, f64)> {
        let [a, b] = edge.map(|end| self.vertices[end].at);
        let length = (b - a).norm();
        let (mut low, mut high, mut witnesses) = (-WIDEST_GAP, WIDEST_GAP, 0);
        for &(end, forwards) in sides {
            for (rank, p) in self.beside(end, forwards).enumerate() {
                let (to_a, to_b) = (a - p, b - p);
                let angle = libm::atan2(to_a.perp(&to_b), to_a.dot(&to_b));
                let doubt = tolerance * length / (to_a.norm() * to_b.norm());
                (low, high, witnesses) =
                    (low.max(angle - doubt), high.min(angle + doubt), witnesses + 1);
                if low > high || rank > 0 && LINE_RATIO * to_a.norm().min(to_b.norm()) > length {
                    break;
                }
            }
        }
        (witnesses > 1 && low <= high).then_some((low, high))
    }
}
