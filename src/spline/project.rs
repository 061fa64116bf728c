//! Nearest points, with station and offset.

use super::Spline;
use crate::error::require;
use crate::{Error, Point, Result, input, rounding};

/// The point of a spline nearest to a query.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[repr(C)]
pub struct Foot {
    /// The point.
    pub point: Point,
    /// Its length from the spline's start.
    pub station: f64,
    /// The query's distance from it: positive to the left of the spline.
    pub offset: f64,
    /// The index of the arc that holds it.
    pub arc: usize,
}

impl Spline {
    /// The point of the spline nearest to `query`, without allocating.
    ///
    /// Of points equally near within 4 eps L, any may be returned. A joint belongs to the later arc.
    /// Beyond an open end the offset has the side of the end's tangent, and beyond a kink the outer
    /// side.
    pub fn project_point(&self, query: Point) -> Result<Foot> {
        input::point(query)?;
        let distance = |i: usize| self.arcs[i].signed_distance(query).map_or(f64::MAX, f64::abs);
        let arc = self.tree.nearest(query, distance);
        let point = self.arcs[arc].project_point(query)?;
        let [before, after] = self.neighbors(arc);
        let joined = match point {
            _ if point == self.arcs[arc].start() => [before, Some(arc)],
            _ if point == self.arcs[arc].end() => [Some(arc), after],
            _ => return self.foot_within(arc, point, query),
        };
        // Distance is too flat near its minimum to tell a joint from a foot just past it. But the
        // neighbour holds the joint too, so its own foot is never farther.
        for other in joined.into_iter().flatten().filter(|&other| other != arc) {
            let foot = self.arcs[other].project_point(query)?;
            if foot != self.arcs[other].start() && foot != self.arcs[other].end() {
                return self.foot_within(other, foot, query);
            }
        }
        Ok(self.foot_on_joint(joined, point, query))
    }

    /// [`project_point`](Self::project_point) for each query. On failure `out` is unchanged.
    pub fn project_points(&self, queries: &[Point], out: &mut [Foot]) -> Result<()> {
        require(out.len() >= queries.len(), Error::BufferTooSmall)?;
        input::points(queries)?;
        for (&query, foot) in queries.iter().zip(out) {
            *foot = self.project_point(query)?;
        }
        Ok(())
    }

    fn foot_within(&self, arc: usize, point: Point, query: Point) -> Result<Foot> {
        let station = self.station_of(arc, self.ruler(arc).length_to(point));
        let mut offset = self.arcs[arc].signed_distance(query)?;
        if self.gauges[arc].length <= (rounding::TURN * offset.abs()).max(self.crumb_length())
            && let Some(side) = self.side_of([Some(arc); 2], point, query)
        {
            offset = offset.copysign(side);
        }
        Ok(Foot { point, station, offset, arc })
    }

    /// The foot between two arcs, of which an open end lacks one.
    fn foot_on_joint(&self, joined: [Option<usize>; 2], point: Point, query: Point) -> Foot {
        let side = self.side_of(joined, point, query).unwrap_or_default();
        let distance = (query - point).norm();
        let (arc, station) = match joined[1] {
            Some(arc) => (arc, self.stations[arc]),
            None => (self.arcs.len() - 1, self.length()),
        };
        Foot { point, station, offset: if side < 0.0 { -distance } else { distance }, arc }
    }
}
