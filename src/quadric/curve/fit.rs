//! Halving a branch until a polynomial or a chord follows each stretch of it.
//!
//! Beside a ruling that almost lies in the other surface, a long stretch passes within a sliver of
//! the parameter, and rounding moves its points along the curve. No polynomial in the parameter fits
//! those. But that noise times the turn of the stretch is only a double-double's rounding, so
//! wherever it shows, the stretch is straight and its chord fits.

use super::segment::{Segment, is_settled, parameter};
use super::stops::MOST_HALVINGS;
use crate::Vector3;
use crate::num::chebyshev::{NODES, ORDER, Polynomial3, Values, at_node};
use crate::num::{Dd, EPS, Jet, fused, max};
use crate::quadric::pencil::Shape;
use crate::quadric::settle::Scene;
use crate::quadric::surface::{Hom, Kind, Placed};
use std::collections::BinaryHeap;

/// The error that a fit may have, relative to its scale. The estimate errs on the safe side.
const ACCURACY: f64 = 4.0 * EPS;
/// The largest size of a segment, relative to its scale, at which its rounding is within that.
const LARGEST_SIZE: f64 = 2.0;
/// A series that is still far above rounding falls slowly, and its end may hide this many times more.
const SLOW_TAIL: f64 = 64.0;
/// An error above this share of the size means that the nodes have not resolved a stretch.
const RESOLVED: f64 = 1.0 / (1u32 << 20) as f64;
/// The share of a step by which the outermost checks stay inside, short of the first node.
const INSET: f64 = 1.0 / 64.0;
/// Halving divides the error of a resolved chord by 4, and of a polynomial by far more. If it
/// gains less than this on the left, on the right and in the middle, the error is noise.
const LEAST_GAIN: f64 = 3.0;
/// Enough to follow both sides of four slivers, each some 100 halvings deep. Only noise takes more.
pub const MOST_SPLITS: i32 = 6 * MOST_HALVINGS;

/// An attempt to follow the curve between two parameters.
pub struct Fit {
    range: [Dd; 2],
    pub ends: [Hom; 2],
    segment: Segment,
    /// How far the curve may be from the segment, and whether that is as good as rounding.
    error: f64,
    is_accurate: bool,
}

impl Fit {
    pub fn of_line(shape: &Shape, range: [Dd; 2]) -> Self {
        let ends = range.map(|s| shape.exact_point(s));
        Self { range, ends, segment: Segment::chord(ends), error: 0.0, is_accurate: true }
    }

    fn new(shape: &Shape, scene: &Scene, range: [Dd; 2]) -> Self {
        // A parameter near 0 has more digits than its equal near 2.
        let wrapped = if range[0] >= Dd::ONE { range.map(|s| s - 2.0) } else { range };
        let mut offsets = [[0.0; ORDER]; 3];
        let [first, origin, last] = fused!(evaluate(shape, wrapped, &mut offsets));
        let (offset, mut error) = fused!(Polynomial3::through(&offsets));
        let size = (0..ORDER).fold(0.0, |most, i| max(at_node(&offsets, i).norm_squared(), most));
        let size = size.sqrt();
        let mut segment = Segment { origin, offset, size, range: Some(wrapped), is_sound: false };
        let (ends, scale) = ([first, last], segment.scale(scene));
        if !error.is_finite() {
            (segment, error) = (Segment::chord(ends), f64::MAX);
        } else if error > (ACCURACY * scale).min(RESOLVED * size) {
            let (bow, gap) = bow_and_gap(&offsets);
            if bow < error || error > RESOLVED * size {
                // Nodes that leave out much of the chord do not show that the curve follows it.
                (segment, error) = (Segment::chord(ends), if gap > 0.5 * size { gap } else { bow });
            }
        }
        let is_slow = segment.range.is_some() && error > SLOW_TAIL * ACCURACY * size;
        let allowed = ACCURACY * scale / if is_slow { SLOW_TAIL } else { 1.0 };
        let is_accurate = error <= allowed && size <= LARGEST_SIZE * scale;
        Self { range, ends, segment, error, is_accurate }
    }

    /// The error as it counts after all beyond the region is inverted in that sphere, unless halving
    /// is needless or impossible.
    fn urgency(&self, scene: &Scene) -> Option<u64> {
        let ([from, to], middle) = (self.range, parameter(self.range, 0.0));
        let is_wide = || (to - from).hi > libm::ldexp(1.0, -MOST_HALVINGS);
        let [a, b] = self.ends.map(|end| end.length().max(scene.reach));
        // Positive doubles are in the order of their bits.
        (!self.is_accurate && from < middle && middle < to && is_wide())
            .then(|| (self.error.max(EPS * self.segment.size) / (a * b)).to_bits())
    }

    /// Slides an end onto its fence, if the parameter was too coarse to land there. The stretch is then
    /// all but straight, and a polynomial follows in proportion.
    pub fn land(&mut self, end: usize, scene: &Scene) {
        let (p, along) = (self.ends[end], self.ends[1] - self.ends[0]);
        let depth = |fence: &Hom| fence.dot(p).hi;
        let nearest = scene.fences.iter().min_by(|a, b| depth(a).total_cmp(&depth(b)));
        if let Some(fence) = nearest.filter(|fence| !scene.is_on_fence(depth(fence))) {
            let landed = p - along * (fence.dot(p) / fence.dot(along));
            let is_coarse = self.segment.range.is_none() || !self.is_accurate;
            if is_coarse && scene.is_on_section(landed, 1) {
                let half = (landed - p).scaled(0.5);
                (self.ends[end], self.segment.origin) = (landed, self.segment.origin + half);
                self.segment.offset.tilt(half.vector() * [-1.0, 1.0][end]);
            }
        }
    }

    /// Checks the fit against the surfaces, and adds it to `segments`.
    pub fn finish(self, scene: &Scene, segments: &mut Vec<Segment>) {
        let power = 1 + u32::from(self.is_accurate || self.error <= RESOLVED * self.segment.size);
        let is_delicate = |s: &Placed| s.kind == Kind::General || s.narrowness() < RESOLVED;
        // A resolved fit is as good as the shape, which may be a special curve that parts from the
        // surfaces with the square of the distance. Any other is tried between its nodes and ends.
        let few = u8::from(scene.surfaces.iter().any(is_delicate));
        let side = if self.is_accurate { few.into() } else { ORDER as i32 / 2 };
        let places = (-side..=side).map(|i| f64::from(i) / (f64::from(side) + INSET));
        let mut add = |mut segment: Segment| {
            let is_on = |x| scene.is_on_section(segment.point(x), power);
            let is_apex = |x| places.clone().any(is_on) && is_settled(scene, segment.point(x));
            let holds = |x| is_on(x) || self.is_accurate && is_apex(x);
            segment.is_sound = self.error < f64::MAX && places.clone().all(holds);
            segments.push(segment);
        };
        match self.segment.range {
            Some(_) => add(self.segment),
            None => halve_chord(self.ends, scene, MOST_HALVINGS, &mut add),
        }
    }
}

/// Fits from the first of the `stops` to the last, in order. The worst is halved first, so that noise
/// in one place cannot use up the splits that a feature needs in another.
pub fn fits(shape: &Shape, scene: &Scene, stops: &[Dd], most_splits: i32) -> Vec<Fit> {
    let mut fits = Vec::with_capacity(4 * stops.len());
    fits.extend(stops.windows(2).map(|pair| Fit::new(shape, scene, [pair[0], pair[1]])));
    let entry = |fits: &[Fit], i: usize| fits[i].urgency(scene).map(|urgency| (urgency, i));
    let mut open: BinaryHeap<_> = (0..fits.len()).filter_map(|i| entry(&fits, i)).collect();
    for _ in 0..most_splits {
        let Some((_, worst)) = open.pop() else { break };
        let ([from, to], middle) = (fits[worst].range, parameter(fits[worst].range, 0.0));
        let [left, right] = [[from, middle], [middle, to]].map(|half| Fit::new(shape, scene, half));
        let Fit { error, range, ref segment, .. } = fits[worst];
        let inner = || Fit::new(shape, scene, [-0.5, 0.5].map(|x| parameter(range, x)));
        let persists = |half: &Fit| LEAST_GAIN * half.error >= error;
        let is_close =
            segment.size <= LARGEST_SIZE * segment.scale(scene) && error <= RESOLVED * segment.size;
        if is_close && persists(&left) && persists(&right) && persists(&inner()) {
            continue;
        }
        fits[worst] = left;
        fits.push(right);
        open.extend([worst, fits.len() - 1].into_iter().filter_map(|i| entry(&fits, i)));
    }
    fits.sort_unstable_by(|a, b| a.range[0].total_cmp(&b.range[0]));
    fits
}

/// Whether the fit with this index jumps through infinity, at a pole that rounding has put just
/// inside a piece. Its chord would cross the scene, against the curve beside it or off the surfaces.
pub fn is_pole(fits: &[Fit], index: usize, scene: &Scene) -> bool {
    let [p, q] = fits[index].ends.map(|end| end.vector());
    let turns_in = |end: Vector3, beside: &mut dyn Iterator<Item = Hom>| {
        let step = beside.map(|other| other.vector() - end).find(|v| 4.0 * v.norm() > end.norm());
        step.is_some_and(|step| step.dot(&end) < 0.0)
    };
    let (from, chord) = (fits[index].ends[0], fits[index].ends[1] - fits[index].ends[0]);
    !fits[index].is_accurate
        && p.dot(&q) < -scene.reach * scene.reach
        && (turns_in(p, &mut fits[..index].iter().rev().map(|fit| fit.ends[0]))
            || turns_in(q, &mut fits[index + 1..].iter().map(|fit| fit.ends[1]))
            || !scene.is_on_section(from - chord * (from.dot(chord) / chord.dot(chord)), 1))
}

/// The points at the first, a middle and the last node, and the `offsets` of all from the middle one.
#[inline(always)]
fn evaluate(shape: &Shape, range: [Dd; 2], offsets: &mut [Values; 3]) -> [Hom; 3] {
    let mut s = [Jet([Dd::ZERO]); ORDER];
    for i in 0..ORDER {
        s[i] = Jet([parameter(range, NODES[i])]);
    }
    let ([x, y, z, mut w], mut points) = (shape.at_each(&s), [[Dd::ONE; 4]; 3]);
    for w in &mut w {
        *w = Jet([Dd::ONE]) / *w;
    }
    for (axis, values) in [&x, &y, &z].into_iter().enumerate() {
        for (point, i) in points.iter_mut().zip([0, ORDER / 2, ORDER - 1]) {
            point[axis] = values[i].0[0] * w[i].0[0];
        }
        for i in 0..ORDER {
            offsets[axis][i] = ((values[i] * w[i]).0[0] - points[1][axis]).hi;
        }
    }
    points.map(Hom::new)
}

/// The largest distance of a node from the chord, and the longest step from one node to the next.
fn bow_and_gap(nodes: &[Values; 3]) -> (f64, f64) {
    let first = at_node(nodes, 0);
    let chord = at_node(nodes, ORDER - 1) - first;
    let (inverse, mut bow, mut gap) = (1.0 / chord.norm_squared().max(f64::MIN_POSITIVE), 0.0, 0.0);
    for i in 1..ORDER {
        let arm = at_node(nodes, i) - first;
        bow = max((arm - chord * (arm.dot(&chord) * inverse).clamp(0.0, 1.0)).norm_squared(), bow);
        gap = max((at_node(nodes, i) - at_node(nodes, i - 1)).norm_squared(), gap);
    }
    (bow.sqrt(), gap.sqrt())
}

/// Halves a chord that comes in from afar, until its near points do not suffer its rounding.
fn halve_chord([from, to]: [Hom; 2], scene: &Scene, halvings: i32, add: &mut impl FnMut(Segment)) {
    let chord = Segment::chord([from, to]);
    if halvings > 0 && chord.size.is_finite() && chord.size > LARGEST_SIZE * chord.scale(scene) {
        halve_chord([from, chord.origin], scene, halvings - 1, add);
        halve_chord([chord.origin, to], scene, halvings - 1, add);
    } else {
        add(chord);
    }
}
