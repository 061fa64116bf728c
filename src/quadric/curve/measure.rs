//! Length and equal spacing.

use super::Curve;
use super::span::{Span, total_length};
use super::table::Place;
use crate::error::with_room;
use crate::num::Dd;
use crate::{Point3, Result, input};

impl Curve {
    /// The length of a bounded curve.
    pub fn length(&self) -> Result<f64> {
        Ok(total_length(self.whole_table()?.spans(&self.scene)).hi / self.scene.frame.scale)
    }

    /// `count` points, at least 2, equal arc lengths apart from the start to the end.
    pub fn sample(&self, count: usize) -> Result<Vec<Point3>> {
        input::sample_count(count)?;
        let table = self.whole_table()?;
        let (spans, mut points) = (table.spans(&self.scene), with_room(count)?);
        let step = total_length(spans) / Dd::from((count - 1) as f64);
        let inner = (1..count - 1).map(|i| place_at(spans, step * i as f64));
        let places = [table.place(0.0)].into_iter().chain(inner).chain([table.place(1.0)]);
        points.extend(places.map(|place| table.world(place, &self.scene)));
        Ok(points)
    }
}

/// The place that lies this far along the curve.
pub fn place_at(spans: &[Span], station: Dd) -> Place {
    let span = &spans[spans.partition_point(|span| span.station < station).max(1) - 1];
    Place { segment: span.segment, x: span.x_at((station - span.station).hi) }
}
