//! From stations to points, and the parts and polylines that follow.

use super::Spline;
use crate::arc::{Place, fill_row};
use crate::error::{require, with_room};
use crate::input::{self, MOST_POINTS};
use crate::num::{LaneWork, Lanes, fused, in_lanes, max};
use crate::{Error, Point, Result, Vector, rounding};

impl Spline {
    /// The point at a station. Ends and joints are returned to the bit.
    pub fn point_at(&self, station: f64) -> Result<Point> {
        fused!(self.point_at_inline(station))
    }

    #[inline(always)]
    pub(crate) fn point_at_inline(&self, station: f64) -> Result<Point> {
        let (arc, length) = self.locate(station)?;
        let ruler = self.ruler(arc);
        Ok(if self.gauges[arc].is_plain {
            ruler.point(length).point()
        } else {
            ruler.point_carefully(length)
        })
    }

    /// The unit tangent at a station. At a joint, that of the later arc.
    pub fn tangent_at(&self, station: f64) -> Result<Vector> {
        let (arc, length) = self.off_crumbs(self.locate(station)?);
        Ok(fused!(self.ruler(arc).tangent(length)))
    }

    /// The signed curvature at a station. At a joint, that of the later arc.
    pub fn curvature_at(&self, station: f64) -> Result<f64> {
        Ok(self.arcs[self.off_crumbs(self.locate(station)?).0].get_curvature())
    }

    /// The point `offset` to the left of a station.
    ///
    /// It undoes [`project_point`](Self::project_point), except beyond a kink or an open end, where
    /// many points share one station and offset.
    pub fn point_at_offset(&self, station: f64, offset: f64) -> Result<Point> {
        fused!(self.point_at_offset_inline(station, offset))
    }

    #[inline(always)]
    pub(crate) fn point_at_offset_inline(&self, station: f64, offset: f64) -> Result<Point> {
        input::numbers([offset])?;
        let (arc, length) = self.locate(station)?;
        let ruler = self.ruler(arc);
        Ok(match self.gauges[arc].is_plain {
            true if offset == 0.0 => ruler.point(length).point(),
            true => ruler.point_beside(length, offset),
            false => {
                let tangent = self.tangent_at(station)?;
                ruler.point_carefully(length) + Vector::new(-tangent.y, tangent.x) * offset
            }
        })
    }

    /// [`point_at_offset`](Self::point_at_offset) for each (station, offset) in `places`.
    /// On failure `out` is unchanged.
    pub fn points_at_offsets(&self, places: &[Point], out: &mut [Point]) -> Result<()> {
        require(out.len() >= places.len(), Error::BufferTooSmall)?;
        for place in places {
            input::numbers([place.y])?;
            self.within(place.x)?;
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
        let (from, to) = (self.within(from)?, self.within(to)?);
        require(from <= to + self.slack() || self.closed, Error::InvertedLimits)?;
        let to = if self.closed { to } else { to.max(from) };
        let ((first, skipped), (last, kept)) = (self.find(from), self.find(to));
        let begin = self.ruler(first).parameter(skipped);
        let finish = self.ruler(last).parameter(kept);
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
        points.resize(count, Point::origin());
        self.sample_into(&mut points)?;
        Ok(points)
    }

    pub(crate) fn sample_into(&self, out: &mut [impl Place<Point>]) -> Result<()> {
        input::sample_count(out.len())?;
        in_lanes(Samples { spline: self, out });
        Ok(())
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
    #[inline(always)]
    pub(super) fn locate(&self, station: f64) -> Result<(usize, f64)> {
        Ok(self.find(self.within(station)?))
    }

    /// A station in range, from one that may be out by rounding.
    #[inline(always)]
    fn within(&self, station: f64) -> Result<f64> {
        rounding::within(station, self.length(), self.slack())
    }

    #[inline(always)]
    fn slack(&self) -> f64 {
        rounding::slack_of_length(self.length(), self.largest) + self.healing
    }

    #[inline(always)]
    fn find(&self, station: f64) -> (usize, f64) {
        let arc = self.marks.arc_at(&self.stations, station);
        let whole = self.gauges[arc].length;
        let is_end = station == self.length();
        (arc, if is_end { whole } else { -max(self.stations[arc] - station, -whole) })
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

/// Equally spaced points of a spline. Those on one arc make a row.
struct Samples<'a, P> {
    spline: &'a Spline,
    out: &'a mut [P],
}

impl<P: Place<Point>> LaneWork for Samples<'_, P> {
    #[inline(always)]
    fn run<T: Lanes>(self) {
        let Self { spline, out } = self;
        let (total, last) = (spline.length(), out.len() - 1);
        let station = |index: usize| total * (index as f64 / last as f64);
        let mut first = 0;
        while first < last {
            let arc = spline.find(station(first)).0;
            let (ruler, begin, end) =
                (spline.ruler(arc), spline.stations[arc], spline.stations[arc + 1]);
            // The estimate is the first sample of a later arc, or one before it.
            let estimate = ((end / total * last as f64) as usize).clamp(first + 1, last);
            let next = estimate + usize::from(estimate < last && station(estimate) < end);
            if spline.gauges[arc].is_plain {
                fill_row(
                    &mut out[first..next],
                    first as f64,
                    #[inline(always)]
                    |index: T| ruler.point(index / T::from(last as f64) * total - begin),
                );
            } else {
                for (place, index) in out[first..next].iter_mut().zip(first..) {
                    place.set(ruler.point_carefully((station(index) - begin).min(ruler.length)));
                }
            }
            first = next;
        }
        out[last].set(spline.arcs[spline.arcs.len() - 1].end());
    }
}
