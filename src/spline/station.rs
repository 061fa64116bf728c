//! From stations to points, and the parts and polylines that follow.

use super::Spline;
use super::gauge::left;
use crate::error::{require, with_room};
use crate::input::{self, MOST_POINTS};
use crate::{Error, Point, Result, Vector};

impl Spline {
    /// The point at a station. Ends and joints are returned to the bit.
    pub fn point_at(&self, station: f64) -> Result<Point> {
        let (arc, length) = self.locate(station)?;
        self.arcs[arc].point_at_length(length)
    }

    /// The unit tangent at a station. At a joint, that of the later arc.
    pub fn tangent_at(&self, station: f64) -> Result<Vector> {
        let (arc, length) = self.locate(station)?;
        Ok(self.gauges[arc].tangent_at(length))
    }

    /// The signed curvature at a station. At a joint, that of the later arc.
    pub fn curvature_at(&self, station: f64) -> Result<f64> {
        Ok(self.gauges[self.locate(station)?.0].curvature)
    }

    /// The point `offset` to the left of a station.
    ///
    /// It undoes [`project_point`](Self::project_point), except beyond a kink or an open end, where
    /// many points share one station and offset.
    pub fn point_at_offset(&self, station: f64, offset: f64) -> Result<Point> {
        input::numbers([offset])?;
        let (arc, length) = self.locate(station)?;
        let normal = left(self.gauges[arc].tangent_at(length));
        Ok(self.arcs[arc].point_at_length(length)? + normal * offset)
    }

    /// [`point_at_offset`](Self::point_at_offset) for each (station, offset) in `places`.
    /// On failure `out` is unchanged.
    pub fn points_at_offsets(&self, places: &[Point], out: &mut [Point]) -> Result<()> {
        require(out.len() >= places.len(), Error::BufferTooSmall)?;
        for place in places {
            input::numbers([place.y])?;
            input::length_up_to(place.x, self.length())?;
        }
        for (place, point) in places.iter().zip(out) {
            *point = self.point_at_offset(place.x, place.y)?;
        }
        Ok(())
    }

    /// The open spline from one station to another, on the same circles.
    ///
    /// On a closed spline `from` may exceed `to`, and the part then runs through the start.
    pub fn sub_spline(&self, from: f64, to: f64) -> Result<Self> {
        let ((first, skipped), (last, kept)) = (self.locate(from)?, self.locate(to)?);
        require(from <= to || self.closed, Error::InvertedLimits)?;
        let begin = self.arcs[first].parameter_at_length(skipped)?;
        let finish = self.arcs[last].parameter_at_length(kept)?;
        let last = if from <= to { last } else { last + self.arcs.len() };
        let mut arcs = with_room(last - first + 1)?;
        for i in first..=last {
            let low = if i == first { begin } else { 0.0 };
            let high = if i == last { finish } else { 1.0 };
            if low < high {
                arcs.push(self.arcs[i % self.arcs.len()].sub_arc(low, high)?);
            }
        }
        if arcs.is_empty() {
            arcs.push(self.arcs[first].sub_arc(begin, begin)?);
        }
        Self::from_joined(arcs, false)
    }

    /// `count` points, 2 or more, equal lengths apart from the start to the end.
    pub fn sample(&self, count: usize) -> Result<Vec<Point>> {
        input::sample_count(count)?;
        let mut points = with_room(count)?;
        for i in 0..count {
            points.push(self.point_at(self.length() * (i as f64 / (count - 1) as f64))?);
        }
        Ok(points)
    }

    /// A polyline within `tolerance` of the spline: that of [`Arc::flatten`](crate::Arc::flatten)
    /// for each arc, with each joint once. That of a closed spline ends on its first point.
    pub fn flatten(&self, tolerance: f64) -> Result<Vec<Point>> {
        let mut count = 1;
        for arc in &self.arcs {
            count += arc.flatten_count(tolerance)? - 1;
            require(count <= MOST_POINTS, Error::TooManyPoints)?;
        }
        let mut points = with_room(count)?;
        points.resize(count, Point::origin());
        let mut joint = 0;
        for arc in &self.arcs {
            let next = joint + arc.flatten_count(tolerance)? - 1;
            arc.sample(&mut points[joint..=next])?;
            joint = next;
        }
        Ok(points)
    }

    /// The arc that holds a station, and the length from that arc's start.
    fn locate(&self, station: f64) -> Result<(usize, f64)> {
        input::length_up_to(station, self.length())?;
        let arc = self.stations[1..self.arcs.len()].partition_point(|&start| start <= station);
        let whole = self.gauges[arc].length;
        let is_end = station == self.length();
        Ok((arc, if is_end { whole } else { (station - self.stations[arc]).min(whole) }))
    }

    /// The station at `length` from the start of an arc. Both sides of a joint give the same.
    pub(super) fn station_of(&self, arc: usize, length: f64) -> f64 {
        let end = self.stations[arc + 1];
        if length < self.gauges[arc].length { (self.stations[arc] + length).min(end) } else { end }
    }

    /// Gives the seam of a closed spline the station 0.
    pub(super) fn wrapped(&self, station: f64) -> f64 {
        if self.closed && station == self.length() { 0.0 } else { station }
    }
}
