//! A polyline within a given deviation.

use super::span::within;
use super::table::Place;
use super::{Curve, CurveKind};
use crate::error::{require, with_room};
use crate::input::{self, MOST_POINTS};
use crate::num::chebyshev::{ORDER, at_node};
use crate::num::{EPS, fused, max};
use crate::{Error, Point3, Result};

/// Room in the number of chords for the change of speed along one, and of curvature between nodes.
const MARGIN: f64 = 1.05;
/// The nodes that cut a span into parts with chords of their own: halves, or for a fine polyline
/// about sixths. Then no chord turns as much as half way round a surface's axis.
const CUTS: [&[usize]; 2] = [&[0, ORDER / 2, ORDER - 1], &[0, 6, 9, 12, 14, 17, ORDER - 1]];
/// From this many chords on a span, following its curvature saves more than rounding up costs.
const MANY_CHORDS: f64 = 24.0;

impl Curve {
    /// Points of the curve, from its start to its end, whose polyline stays within `max_deviation`
    /// of it. A closed curve's polyline repeats its first point.
    pub fn polyline(&self, max_deviation: f64) -> Result<Vec<Point3>> {
        self.trace(max_deviation, |place| Ok(self.table().world(place, &self.scene)))
    }

    /// The polyline, with each place passed through `map` in order.
    pub(super) fn trace<T>(&self, sag: f64, map: impl Fn(Place) -> Result<T>) -> Result<Vec<T>> {
        input::positive_tolerance(sag)?;
        let table = self.whole_table()?;
        if self.locus.kind == CurveKind::Line {
            return [0.0, 1.0].into_iter().map(|u| map(table.place(u))).collect();
        }
        // Rounding the points takes its share, but no more than half.
        let (wanted, rounding) = (sag * self.scene.frame.scale, self.rounding());
        let allowed = (wanted - rounding).max(0.5 * wanted);
        let mut parts = Vec::new();
        for span in table.spans(&self.scene) {
            let segment = &table.segments[span.segment];
            if segment.range.is_none() || span.length <= allowed.min(rounding) {
                parts.push((span.segment, [span.nodes[0], span.nodes[ORDER - 1]], 1.0));
                continue;
            }
            // A chord over a step h in x has the sagitta h² / 8 times the normal acceleration.
            let bends = fused!(segment.offset.derivative().derivative().at_each(&span.nodes));
            let normal: [f64; ORDER] = std::array::from_fn(|i| {
                let velocity = at_node(&span.velocities, i);
                velocity.cross(&at_node(&bends, i)).norm_squared() / velocity.norm_squared()
            });
            let chords = |from: usize, to: usize| {
                let most = normal[from..=to].iter().fold(0.0, |most, &a| max(a, most)).sqrt();
                MARGIN * (span.nodes[to] - span.nodes[from]) * (most / (8.0 * allowed)).sqrt()
            };
            for cut in CUTS[usize::from(chords(0, ORDER - 1) > MANY_CHORDS)].windows(2) {
                let count = libm::ceil(chords(cut[0], cut[1])).max(1.0);
                parts.push((span.segment, [span.nodes[cut[0]], span.nodes[cut[1]]], count));
            }
        }
        let total: f64 = parts.iter().map(|&(.., count)| count).sum();
        require(total < MOST_POINTS as f64, Error::TooManyPoints)?;
        let mut points = with_room(total as usize + 1)?;
        for (segment, range, count) in parts {
            for i in 0..count as usize {
                let x = within(range, 2.0 * i as f64 / count - 1.0);
                points.push(map(Place { segment, x })?);
            }
        }
        points.push(map(table.place(1.0))?);
        Ok(points)
    }

    /// How far rounding to the caller's coordinates can move a point of a bounded curve, locally.
    pub(super) fn rounding(&self) -> f64 {
        let segments = self.table().segments.iter();
        EPS * segments.map(|s| self.scene.frame.magnitude(s.origin) + s.size).fold(0.0, f64::max)
    }
}
