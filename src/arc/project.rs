//! Nearest points, and what follows from them.

use super::Arc;
use super::frame::{Frame, Ray};
use crate::num::{Dd, EPS, Xy, fused, max};
use crate::{Point, Result, Vector, input};

/// The points of an arc at which the distance to a given point is stationary.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Extrema {
    /// The circle's nearest point, if the arc holds it.
    pub nearest: Option<Point>,
    /// The circle's farthest point, if the arc holds it.
    pub farthest: Option<Point>,
}

/// The rounding error of [`Frame::depth`] in plain doubles, per unit of |x| + |y| + l.
const DEPTH_ERROR: f64 = 6.0 * EPS;

/// A query as the plain-double frame sees it.
pub(super) struct Sighting {
    q: Xy<f64>,
    ray: Ray<f64>,
    /// The query certainly projects into the arc, or certainly onto an end; never both.
    inside: bool,
    beyond: bool,
}

/// The point of an arc nearest to a query, in double-double.
pub(super) struct Landing {
    pub local: Xy<Dd>,
    /// The end on which the query lands, as the caller gave it, with its parameter.
    pub end: Option<(Point, f64)>,
    pub distance: f64,
}

impl Arc {
    /// The point of the arc nearest to `query`.
    ///
    /// From the centre every point is equally near, and the start is returned.
    /// Within 4 eps L of the exact answer.
    pub fn project_point(&self, query: Point) -> Result<Point> {
        fused!(self.project(query))
    }

    /// The parameter of the point of the arc nearest to `query`.
    pub fn project_point_parameter(&self, query: Point) -> Result<f64> {
        input::point(query)?;
        Ok(fused!({
            let seen = self.sight(query);
            let (foot, n, error) = self.foot(&seen);
            if seen.beyond {
                f64::from(u8::from(seen.q.x > 0.0))
            } else if seen.inside && error + self.parameter_error() <= self.scale_at(foot) {
                self.pieces().parameter(&self.frame, seen.ray, n)
            } else {
                let frame = self.precise();
                self.parameter_of(&frame, &self.land(&frame, query.into()))
            }
        }))
    }

    /// The point nearest to `query` of the whole circle or line. From the centre, the start.
    pub fn project_point_on_infinite_segment(&self, query: Point) -> Result<Point> {
        input::point(query)?;
        Ok(fused!({
            let (foot, _, error) = self.foot(&self.sight(query));
            if error <= self.scale_at(foot) && error.is_finite() {
                foot.point()
            } else {
                let frame = self.precise();
                let foot = frame.meet(frame.ray(frame.local(query.into())));
                foot.map_or(self.start, |foot| frame.world(foot).point())
            }
        }))
    }

    /// The derivative with respect to `u` at the point nearest to `query`.
    pub fn tangent_vector(&self, query: Point) -> Result<Vector> {
        self.derivative_at(self.project_point_parameter(query)?)
    }

    /// The unit direction at the point nearest to `query`. An arc of length zero has its circle's.
    pub fn unit_tangent(&self, query: Point) -> Result<Vector> {
        input::point(query)?;
        let frame = self.precise();
        Ok(fused!(frame.tangent(self.land(&frame, query.into()).local).vector()))
    }

    /// The points of the arc at which the distance to `query` is stationary.
    ///
    /// From the centre that is every point, and the start alone is returned.
    pub fn get_extremal_points(&self, query: Point) -> Result<Extrema> {
        input::point(query)?;
        let frame = self.precise();
        let ray = frame.ray(frame.local(query.into()));
        if frame.meet(ray).is_none() {
            return Ok(Extrema { nearest: Some(self.start), farthest: None });
        }
        let on_arc = |ray: Ray<Dd>| {
            let foot = frame.world(frame.meet(ray)?);
            let landing = self.land(&frame, foot);
            // An end counts where it is the stationary point but for rounding.
            (landing.distance <= super::CONTRACT * self.scale_at(foot))
                .then(|| landing.point(&frame))
        };
        Ok(Extrema { nearest: on_arc(ray), farthest: on_arc(ray.opposite()) })
    }

    /// The distance from `query` to the arc: positive to the left of its circle or line.
    ///
    /// Within 4 eps of the largest of the distance, the query's coordinates and the chord.
    pub fn signed_distance(&self, query: Point) -> Result<f64> {
        input::point(query)?;
        Ok(fused!(match self.try_distance(query) {
            (distance, true) => distance,
            _ => self.distance_carefully(query),
        }))
    }

    #[inline(always)]
    pub(crate) fn project(&self, query: Point) -> Result<Point> {
        input::point(query)?;
        let seen = self.sight(query);
        if seen.beyond {
            return Ok(self.nearer_end(&seen));
        }
        Ok(match self.try_project(query) {
            (foot, true) => foot,
            _ => self.project_carefully(query),
        })
    }

    #[inline(always)]
    fn sight(&self, query: Point) -> Sighting {
        let q = self.frame.local(query.into());
        let ray = self.frame.ray(q);
        let (depth, doubt) = (self.frame.depth(ray), DEPTH_ERROR * (q.norm_bound() + self.frame.l));
        Sighting { q, ray, inside: depth > doubt, beyond: depth < -doubt }
    }

    #[inline(always)]
    fn nearer_end(&self, seen: &Sighting) -> Point {
        if seen.q.x > 0.0 { self.end } else { self.start }
    }

    /// The foot on the whole circle in plain doubles, |g|, and the least L at which the foot meets
    /// the contract. At the centre that L is not finite.
    #[inline(always)]
    fn foot(&self, seen: &Sighting) -> (Xy<f64>, f64, f64) {
        let n = self.frame.gradient(seen.ray).norm();
        let foot = self.frame.foot(seen.ray, n);
        // Rounding errors in the query shrink or grow by 1 / n on the way to the circle. Those of
        // the frame count in proportion to the foot's distance from the chord's middle.
        let moved = (seen.q.norm_bound() + foot.x.abs()) / n;
        let own = foot.x.abs() + 2.0 * (self.frame.h.abs() + (foot.y - self.frame.h).abs());
        (self.frame.world(foot), n, 0.5 * (moved + own))
    }

    /// The projection in plain doubles, and whether it meets the contract. It has no branches, so
    /// a loop over it is vectorised.
    #[inline(always)]
    pub(super) fn try_project(&self, query: Point) -> (Point, bool) {
        let seen = self.sight(query);
        let (foot, _, error) = self.foot(&seen);
        let trusted = seen.beyond | (seen.inside & (error < self.scale_at(foot)));
        (if seen.beyond { self.nearer_end(&seen) } else { foot.point() }, trusted)
    }

    #[cold]
    pub(super) fn project_carefully(&self, query: Point) -> Point {
        let frame = self.precise();
        fused!(self.land(&frame, query.into()).point(&frame))
    }

    /// The signed distance in plain doubles, and whether it meets the contract; without branches.
    #[inline(always)]
    pub(super) fn try_distance(&self, query: Point) -> (f64, bool) {
        let (seen, frame) = (self.sight(query), &self.frame);
        let n = frame.gradient(seen.ray).norm();
        let offset = frame.offset(seen.q, n);
        let to_end = Xy::<f64>::from(query) - self.nearer_end(&seen).into();
        let distance = if seen.beyond { to_end.norm().copysign(offset) } else { offset };
        // As in `foot`, the least L that meets the contract. Beyond an end the offset gives only
        // the sign, which it knows if it exceeds its own error.
        let error = 0.75 * seen.q.norm_bound() + offset.abs() + 2.0 * frame.h.abs();
        let accurate = error <= max(self.scale_at::<f64>(query.into()), offset.abs());
        let signed = offset.abs() > super::CONTRACT * error;
        (distance, (seen.beyond & signed) | (seen.inside & accurate))
    }

    #[cold]
    pub(super) fn distance_carefully(&self, query: Point) -> f64 {
        let frame = self.precise();
        fused!({
            let distance = self.land(&frame, query.into()).distance;
            if frame.offset_of(query.into()).hi < 0.0 { 0.0 - distance } else { distance }
        })
    }

    /// Projects `query` on the arc whose [`precise`](Self::precise) frame is `frame`.
    pub(super) fn land(&self, frame: &Frame<Dd>, query: Xy<Dd>) -> Landing {
        fused!({
            let q = frame.local(query);
            let ray = frame.ray(q);
            let is_end = query == self.start.into() || query == self.end.into();
            let within = frame.depth(ray).hi > 0.0 || self.is_closed();
            let foot = if within && !is_end { frame.meet(ray) } else { None };
            if let Some(local) = foot {
                Landing { local, end: None, distance: (q - local).norm().hi }
            } else {
                let later = if is_end { query != self.start.into() } else { q.x.hi > 0.0 };
                let (end, u) = if later { (self.end, 1.0) } else { (self.start, 0.0) };
                let local = Xy::new(if later { frame.l } else { -frame.l }, Dd::ZERO);
                Landing { local, end: Some((end, u)), distance: (query - end.into()).norm().hi }
            }
        })
    }

    pub(super) fn parameter_of(&self, frame: &Frame<Dd>, landing: &Landing) -> f64 {
        fused!(match landing.end {
            Some((_, u)) => u,
            None => self.precise_pieces(frame).parameter(frame, frame.ray(landing.local), Dd::ONE),
        })
    }
}

impl Landing {
    #[inline(always)]
    pub fn point(&self, frame: &Frame<Dd>) -> Point {
        match self.end {
            Some((end, _)) => end,
            None => frame.world(self.local).point(),
        }
    }
}
