//! A branch as a row of segments, with the caller's parameter spread over them by length.

use super::clip::Piece;
use super::fit::{Fit, MOST_SPLITS, fits, is_pole};
use super::segment::Segment;
use super::span::{Span, spans};
use super::stops::stops;
use crate::num::EPS;
use crate::quadric::pencil::Shape;
use crate::quadric::settle::Scene;
use crate::quadric::surface::Hom;
use crate::{Point3, Vector3};
use std::sync::OnceLock;

/// The largest skew. It keeps the map from u to x from stretching rounding errors more than 19-fold.
const MOST_SKEW: f64 = 0.9;
/// How many marks are searched one by one.
const SCANNED: usize = 16;

/// The index of a segment, and a parameter on it.
#[derive(Clone, Copy)]
pub struct Place {
    pub segment: usize,
    pub x: f64,
}

/// A segment in the caller's terms.
#[derive(Clone, Debug)]
struct Mark {
    /// The values of u at its ends.
    from: f64,
    to: f64,
    /// Where x = 0 lies, if its length runs from -1 to 1.
    skew: f64,
    /// Its origin, rounded, and the local vector that rounding has dropped.
    origin: Point3,
    rest: Vector3,
}

#[derive(Clone, Debug)]
pub struct Table {
    /// At least one.
    pub segments: Vec<Segment>,
    /// The first and the last point, which are one on a closed curve.
    pub ends: [Hom; 2],
    /// One for each segment.
    marks: Vec<Mark>,
    /// The caller's length of a local unit.
    unit: f64,
    spans: OnceLock<Vec<Span>>,
}

impl Table {
    pub fn new(shape: &Shape, piece: &Piece, scene: &Scene, is_line: bool) -> Self {
        let stops = stops(shape, piece, scene);
        let lines = stops.windows(2).map(|pair| Fit::of_line(shape, [pair[0], pair[1]]));
        let mut fits =
            if is_line { lines.collect() } else { fits(shape, scene, &stops, MOST_SPLITS) };
        for i in (0..fits.len()).rev().filter(|_| piece.infinite != [false; 2]) {
            if fits.len() > 1 && is_pole(&fits, i, scene) {
                fits.remove(i);
            }
        }
        let last = fits.len() - 1;
        for end in (0..2).filter(|&end| !piece.closed && !piece.infinite[end]) {
            fits[end * last].land(end, scene);
        }
        let ends =
            [fits[0].ends[0], if piece.closed { fits[0].ends[0] } else { fits[last].ends[1] }];
        let mut segments = Vec::with_capacity(fits.len());
        fits.into_iter().for_each(|fit| fit.finish(scene, &mut segments));
        // Two stops can differ by rounding alone, and the segment between them has no direction.
        let largest = segments.iter().fold(0.0, |size, segment| segment.size.max(size));
        let least = EPS * EPS.sqrt() * largest.min(scene.reach);
        segments.retain(|segment| segment.size >= least || segment.size.is_nan());
        let last = segments.len() - 1;
        for end in (0..2).filter(|&end| !piece.closed && !piece.infinite[end]) {
            segments[end * last].is_sound &= scene.is_on_section(ends[end], 2);
        }

        // With an end at infinity, lengths are taken as on a sphere, where that is a finite way off.
        let shrink = if piece.infinite == [false; 2] { 0.0 } else { 1.0 / scene.reach };
        let (mut marks, mut total) = (Vec::with_capacity(segments.len()), 0.0);
        for segment in &segments {
            let [from, middle, to] = [-1.0, 0.0, 1.0].map(|x| segment.offset.at(x));
            // `max` also replaces the NaN of a segment that could not be evaluated.
            let [a, b] = [middle - from, to - middle].map(|v| v.norm().max(f64::MIN_POSITIVE));
            let [p, q] = [from, to].map(|v| 1.0 + shrink * (segment.origin.vector() + v).norm());
            let (from, skew) = (total, ((a - b) / (a + b)).clamp(-MOST_SKEW, MOST_SKEW));
            total += ((a + b) / (p * q)).max(f64::MIN_POSITIVE);
            let origin = scene.frame.world(segment.origin);
            let rest = (segment.origin - scene.frame.local(origin)).vector();
            marks.push(Mark { from, to: total, skew, origin, rest });
        }
        for mark in &mut marks {
            (mark.from, mark.to) = (mark.from / total, mark.to / total);
        }
        Self { segments, ends, marks, unit: 1.0 / scene.frame.scale, spans: OnceLock::new() }
    }

    pub fn spans(&self, scene: &Scene) -> &[Span] {
        self.spans.get_or_init(|| spans(&self.segments, scene))
    }

    /// The place of the caller's parameter, which is in [0, 1].
    #[inline(always)]
    pub fn place(&self, u: f64) -> Place {
        if u == 1.0 {
            return Place { segment: self.segments.len() - 1, x: 1.0 };
        }
        // The last steps are a scan, which the processor predicts when a caller walks along the curve.
        let (rows, _) = self.marks.as_chunks::<SCANNED>();
        let first = SCANNED * rows.partition_point(|row| row[SCANNED - 1].to < u);
        let segment = first + self.marks[first..].iter().take_while(|mark| mark.to < u).count();
        let Mark { from, to, skew, .. } = self.marks[segment];
        // A projective map, which evens out most of the segment's change of speed.
        let (before, after) = ((u - from) * (1.0 - skew), (to - u) * (1.0 + skew));
        Place { segment, x: if before == 0.0 { -1.0 } else { (before - after) / (before + after) } }
    }

    /// The inverse of [`Self::place`].
    pub fn parameter(&self, Place { segment, x }: Place) -> f64 {
        let Mark { from, to, skew, .. } = self.marks[segment];
        let (before, after) = ((1.0 + x) * (1.0 + skew), (1.0 - x) * (1.0 - skew));
        if x >= 1.0 { to } else { (from + (to - from) * (before / (before + after))).min(to) }
    }

    /// The end of the curve that lies at a place, if one does.
    #[inline(always)]
    fn end(&self, Place { segment, x }: Place) -> Option<Hom> {
        let end = usize::from(x > 0.0);
        (x.abs() == 1.0 && segment == end * (self.segments.len() - 1)).then(|| self.ends[end])
    }

    /// The local point.
    pub fn point(&self, place: Place) -> Hom {
        self.end(place).unwrap_or_else(|| self.segments[place.segment].point(place.x))
    }

    /// The caller's point, without double-doubles.
    #[inline(always)]
    pub fn world(&self, place: Place, scene: &Scene) -> Point3 {
        let (Mark { origin, rest, .. }, segment) =
            (&self.marks[place.segment], &self.segments[place.segment]);
        match self.end(place) {
            Some(end) => scene.frame.world(end),
            None => origin + (rest + segment.offset.at(place.x)) * self.unit,
        }
    }
}
