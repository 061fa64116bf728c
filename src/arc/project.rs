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

/// The foot of a query on the whole circle, in plain doubles.
struct Foot {
    point: Xy<f64>,
    n: f64,
    /// The size of the terms whose rounding reaches the circle divided by n.
    carried: f64,
    /// The size of the terms whose rounding reaches it as it is.
    own: f64,
}

/// How large those terms may be together, in units of L, for the foot to meet the contract.
const FOOT_BUDGET: f64 = 3.0;
/// The same for the terms of a signed distance.
const DISTANCE_BUDGET: f64 = 1.75;

/// What [`Foot::is_accurate`] allows for `carried / n`, at least, on the near half of an arc.
#[inline(always)]
pub(super) fn allowance(frame: &Frame<f64>, size: f64) -> f64 {
    let (l, h) = (frame.l, frame.h.abs());
    // Past a half circle l does not bound the foot's x, but the larger of l and h always does.
    let reach = max(l, h);
    let least_scale = max(frame.origin.largest() - reach, size);
    max(least_scale.mul_add(FOOT_BUDGET, h.mul_add(-4.0, -reach)), 0.0)
}

impl Foot {
    /// Whether the foot is within 4 eps `scale`. Never at the centre, where n is zero.
    #[inline(always)]
    fn is_accurate(&self, scale: f64) -> bool {
        self.carried < self.n * scale.mul_add(FOOT_BUDGET, -self.own)
    }
}

/// The point of an arc nearest to a query, in double-double.
pub(crate) struct Landing {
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
        fused!(self.project(query, Ok))
    }

    /// The parameter of the point of the arc nearest to `query`.
    pub fn project_point_parameter(&self, query: Point) -> Result<f64> {
        input::point(query)?;
        Ok(fused!({
            let seen = self.sight(query);
            let foot = self.foot(&seen);
            if seen.beyond {
                f64::from(u8::from(seen.q.x > 0.0))
            } else if seen.inside
                && foot.is_accurate(self.scale_at(foot.point) - self.parameter_error())
            {
                self.frame.parameter(seen.ray, foot.n)
            } else {
                let frame = self.precise();
                self.land(&frame, query.into()).parameter(&frame)
            }
        }))
    }

    /// The point nearest to `query` of the whole circle or line. From the centre, the start.
    pub fn project_point_on_infinite_segment(&self, query: Point) -> Result<Point> {
        input::point(query)?;
        Ok(fused!({
            let foot = self.foot(&self.sight(query));
            if foot.is_accurate(self.scale_at(foot.point)) {
                foot.point.point()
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

    /// Hands the projection to `finish`. Returning it would merge the three outcomes in memory,
    /// which takes longer than the formula.
    #[inline(always)]
    pub(crate) fn project<R>(
        &self,
        query: Point,
        finish: impl Fn(Point) -> Result<R>,
    ) -> Result<R> {
        let seen = self.sight(query);
        if query.x.abs() + query.y.abs() <= input::LARGEST {
            // The filter implies g_y > 0; saying so spares the formula its choice of side.
            if seen.inside && seen.ray.g_y > 0.0 && self.is_plainly_accurate(&seen) {
                return finish(self.foot(&seen).point.point());
            }
            if seen.beyond {
                return finish(self.nearer_end(&seen));
            }
        }
        self.project_slowly(query.x, query.y, finish)
    }

    /// Takes coordinates, since a `Point` would be passed through memory.
    #[cold]
    #[inline(never)]
    fn project_slowly<R>(&self, x: f64, y: f64, finish: impl Fn(Point) -> Result<R>) -> Result<R> {
        input::numbers([x, y])?;
        finish(self.project_carefully(Point::new(x, y)))
    }

    /// [`Foot::is_accurate`] for the worst foot within the arc. It needs no root, so the branch on
    /// it is settled early.
    #[inline(always)]
    fn is_plainly_accurate(&self, seen: &Sighting) -> bool {
        seen.q.norm_bound() + self.frame.l < seen.ray.g_y * self.allowance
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

    #[inline(always)]
    fn foot(&self, seen: &Sighting) -> Foot {
        let n = self.frame.gradient(seen.ray).norm();
        let local = self.frame.foot(seen.ray, n);
        let own = self.frame.h.abs() + (local.y - self.frame.h).abs();
        Foot {
            point: self.frame.world(local),
            n,
            carried: seen.q.norm_bound() + local.x.abs(),
            own: own.mul_add(2.0, local.x.abs()),
        }
    }

    /// The projection in plain doubles, and whether it meets the contract. It has no branches, so
    /// a loop over it is vectorised.
    #[inline(always)]
    pub(super) fn try_project(&self, query: Point) -> (Point, bool) {
        let seen = self.sight(query);
        let foot = self.foot(&seen);
        let trusted = seen.beyond | (seen.inside & self.is_plainly_accurate(&seen));
        (if seen.beyond { self.nearer_end(&seen) } else { foot.point.point() }, trusted)
    }

    /// Tries the sharper filter, and then double-double.
    pub(super) fn project_carefully(&self, query: Point) -> Point {
        fused!({
            let seen = self.sight(query);
            if seen.beyond {
                return self.nearer_end(&seen);
            }
            let foot = self.foot(&seen);
            if seen.inside && foot.is_accurate(self.scale_at(foot.point)) {
                return foot.point.point();
            }
            let frame = self.precise();
            self.land(&frame, query.into()).point(&frame)
        })
    }

    /// The signed distance in plain doubles, and whether it meets the contract; without branches.
    #[inline(always)]
    pub(super) fn try_distance(&self, query: Point) -> (f64, bool) {
        let (seen, frame) = (self.sight(query), &self.frame);
        let n = frame.gradient(seen.ray).norm();
        let offset = frame.offset(seen.q, n);
        let to_end = Xy::<f64>::from(query) - self.nearer_end(&seen).into();
        let distance = if seen.beyond { to_end.norm().copysign(offset) } else { offset };
        // The size of the terms that are rounded. Beyond an end the offset gives only
        // the sign, which it knows if it exceeds its own error.
        let error = 0.75 * seen.q.norm_bound() + offset.abs() + 2.0 * frame.h.abs();
        let accurate =
            error <= DISTANCE_BUDGET * max(self.scale_at::<f64>(query.into()), offset.abs());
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

    /// Whether `ray` passes between the ends, in the [`precise`](Self::precise) frame. Either the
    /// ends or the frame may be closed alone, where the gap is only rounding.
    #[inline(always)]
    pub(super) fn spans(&self, frame: &Frame<Dd>, ray: Ray<Dd>) -> bool {
        frame.depth(ray).hi > 0.0 || self.is_closed() || frame.is_whole()
    }

    /// Projects `query` on the arc whose [`precise`](Self::precise) frame is `frame`.
    pub(crate) fn land(&self, frame: &Frame<Dd>, query: Xy<Dd>) -> Landing {
        fused!({
            let q = frame.local(query);
            let ray = frame.ray(q);
            let is_end = query == self.start.into() || query == self.end.into();
            let foot = if self.spans(frame, ray) && !is_end { frame.meet(ray) } else { None };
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
}

impl Landing {
    pub fn parameter(&self, frame: &Frame<Dd>) -> f64 {
        fused!(match self.end {
            Some((_, u)) => u,
            None => frame.parameter(frame.ray(self.local), Dd::ONE),
        })
    }

    #[inline(always)]
    pub fn point(&self, frame: &Frame<Dd>) -> Point {
        match self.end {
            Some((end, _)) => end,
            None => frame.world(self.local).point(),
        }
    }
}
