//! Nearest points, and what follows from them.

mod centre;
mod landing;
mod plain;

pub(crate) use landing::Landing;
pub(crate) use plain::Projector;

use super::frame::Ray;
use super::gauge::ROOM;
use super::{Arc, CONTRACT};
use crate::num::{Dd, Xy, fused, fused_call};
use crate::{Point, Result, Vector, input};
use plain::Sighting;

/// The points of an arc at which the distance to a given point is stationary.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Extrema {
    /// The circle's nearest point, if the arc holds it.
    pub nearest: Option<Point>,
    /// The circle's farthest point, if the arc holds it.
    pub farthest: Option<Point>,
}

/// Something that a point can ask of an arc.
pub trait Query {
    type Answer;

    /// The answer in plain doubles, where they provably meet the contract.
    fn quick(projector: &mut Projector<f64>, seen: &Sighting<f64>) -> Option<Self::Answer>;
    fn careful(arc: &Arc, query: Point) -> Self::Answer;
}

/// [`Arc::ask`] with hardware FMA, returning the answer.
macro_rules! ask {
    ($arc:expr, $kind:ty, $query:expr) => {{
        let (arc, x, y) = ($arc, $query.x, $query.y);
        fused_call!(|arc: &Arc, x: f64, y: f64| -> Result<<$kind as Query>::Answer> {
            arc.ask::<$kind, _>(Point::new(x, y), Ok)
        })
    }};
}

#[allow(unsafe_code, reason = "`fused_call` calls a function with target features")]
impl Arc {
    /// The point of the arc nearest to `query`.
    ///
    /// From the centre every point is equally near, and the start is returned.
    /// Within 4 eps L of the exact answer.
    pub fn project_point(&self, query: Point) -> Result<Point> {
        ask!(self, Feet, query)
    }

    /// The parameter of the point of the arc nearest to `query`.
    pub fn project_point_parameter(&self, query: Point) -> Result<f64> {
        ask!(self, Parameters, query)
    }

    /// The point nearest to `query` of the whole circle or line. From the centre, the start.
    pub fn project_point_on_infinite_segment(&self, query: Point) -> Result<Point> {
        ask!(self, CircleFeet, query)
    }

    /// The derivative with respect to `u` at the point nearest to `query`.
    pub fn tangent_vector(&self, query: Point) -> Result<Vector> {
        ask!(self, Derivatives, query)
    }

    /// The unit direction at the point nearest to `query`. An arc of length zero has its circle's.
    pub fn unit_tangent(&self, query: Point) -> Result<Vector> {
        ask!(self, Directions, query)
    }

    /// The points of the arc at which the distance to `query` is stationary.
    ///
    /// From the centre that is every point, and the start alone is returned.
    pub fn get_extremal_points(&self, query: Point) -> Result<Extrema> {
        ask!(self, Extrema, query)
    }

    /// The distance from `query` to the arc: positive to the left of its circle or line.
    ///
    /// Within 4 eps of the largest of the distance, the query's coordinates and the chord.
    pub fn signed_distance(&self, query: Point) -> Result<f64> {
        ask!(self, Distances, query)
    }

    /// Hands the answer to `finish`. Returning it would merge the outcomes in memory, which takes
    /// longer than the formulas.
    #[inline(always)]
    pub(crate) fn ask<Q: Query, R>(
        &self,
        query: Point,
        finish: impl Fn(Q::Answer) -> Result<R>,
    ) -> Result<R> {
        if query.x.abs() <= input::LARGEST && query.y.abs() <= input::LARGEST {
            let mut projector = Projector::new(self);
            let seen = projector.sight(query.into());
            if let Some(answer) = Q::quick(&mut projector, &seen) {
                return finish(answer);
            }
        }
        self.ask_slowly::<Q, R>(query.x, query.y, finish)
    }

    /// [`Self::project_point`] if the query is near the arc. That bounds it, so that it needs no
    /// other check on an arc well within range.
    #[inline(always)]
    pub(crate) fn project_if_near(&self, query: Point) -> Option<Point> {
        let projector = Projector::<f64>::new(self);
        let foot = projector.project_if_near(&projector.sight(query.into()))?;
        (self.allowance < 0.1 * input::LARGEST).then_some(foot.point())
    }

    /// [`Self::project_point_on_infinite_segment`] if the query is valid and near the circle.
    #[inline(always)]
    pub(crate) fn project_on_circle_if_near(&self, query: Point) -> Option<Point> {
        let projector = Projector::<f64>::new(self);
        Some(projector.project_on_circle_if_near(&projector.sight(query.into()))?.point())
    }

    /// Takes coordinates, since a `Point` would be passed through memory.
    #[cold]
    #[inline(never)]
    fn ask_slowly<Q: Query, R>(
        &self,
        x: f64,
        y: f64,
        finish: impl Fn(Q::Answer) -> Result<R>,
    ) -> Result<R> {
        input::numbers([x, y])?;
        finish(Q::careful(self, Point::new(x, y)))
    }

    /// The signed distance in plain doubles, and whether it meets the contract.
    #[inline(always)]
    pub(super) fn try_distance(&self, query: Point) -> (f64, bool) {
        let mut projector = Projector::<f64>::new(self);
        projector.distance(&projector.sight(query.into()))
    }
}

/// See [`Arc::project_point`].
pub struct Feet;

impl Query for Feet {
    type Answer = Point;

    #[inline(always)]
    fn quick(projector: &mut Projector<f64>, seen: &Sighting<f64>) -> Option<Point> {
        let (foot, trusted) = projector.project(seen);
        trusted.then_some(foot.point())
    }

    fn careful(arc: &Arc, query: Point) -> Point {
        let foot = fused!({
            let mut projector = Projector::<f64>::new(arc);
            projector.project_from_afar(projector.sight(query.into()))
        });
        if let Some(foot) = foot {
            return foot.point();
        }
        let frame = arc.precise();
        fused!(arc.land(&frame, query.into()).point(&frame))
    }
}

/// See [`Arc::project_point_on_infinite_segment`].
pub struct CircleFeet;

impl Query for CircleFeet {
    type Answer = Point;

    #[inline(always)]
    fn quick(projector: &mut Projector<f64>, seen: &Sighting<f64>) -> Option<Point> {
        Some(projector.project_on_circle(seen)?.point())
    }

    fn careful(arc: &Arc, query: Point) -> Point {
        let frame = arc.precise();
        fused!(match frame.meet(frame.ray(frame.local(query.into()))) {
            Some(foot) => frame.world(foot).point(),
            None => arc.start,
        })
    }
}

/// See [`Arc::project_point_parameter`].
pub struct Parameters;

impl Query for Parameters {
    type Answer = f64;

    #[inline(always)]
    fn quick(projector: &mut Projector<f64>, seen: &Sighting<f64>) -> Option<f64> {
        projector.parameter(seen)
    }

    fn careful(arc: &Arc, query: Point) -> f64 {
        let frame = arc.precise();
        arc.land(&frame, query.into()).parameter(&frame)
    }
}

/// See [`Arc::unit_tangent`].
pub struct Directions;

impl Query for Directions {
    type Answer = Vector;

    #[inline(always)]
    fn quick(projector: &mut Projector<f64>, seen: &Sighting<f64>) -> Option<Vector> {
        Some(projector.unit_tangent(seen)?.vector())
    }

    fn careful(arc: &Arc, query: Point) -> Vector {
        let frame = arc.precise();
        fused!(frame.tangent(arc.land(&frame, query.into()).local).vector())
    }
}

/// See [`Arc::tangent_vector`].
pub struct Derivatives;

impl Query for Derivatives {
    type Answer = Vector;

    #[inline(always)]
    fn quick(projector: &mut Projector<f64>, seen: &Sighting<f64>) -> Option<Vector> {
        Some(projector.derivative(seen)?.vector())
    }

    fn careful(arc: &Arc, query: Point) -> Vector {
        let frame = arc.precise();
        let u = arc.land(&frame, query.into()).parameter(&frame);
        // The parameter is in range, so it is never refused.
        arc.derivative_at(u).unwrap_or_default()
    }
}

/// See [`Arc::signed_distance`].
pub struct Distances;

impl Query for Distances {
    type Answer = f64;

    #[inline(always)]
    fn quick(projector: &mut Projector<f64>, seen: &Sighting<f64>) -> Option<f64> {
        let (distance, trusted) = projector.distance(seen);
        trusted.then_some(distance)
    }

    fn careful(arc: &Arc, query: Point) -> f64 {
        let frame = arc.precise();
        fused!({
            let distance = arc.land(&frame, query.into()).distance;
            if frame.offset_of(query.into()).hi < 0.0 { 0.0 - distance } else { distance }
        })
    }
}

impl Query for Extrema {
    type Answer = Self;

    #[inline(always)]
    fn quick(projector: &mut Projector<f64>, seen: &Sighting<f64>) -> Option<Self> {
        let [nearest, farthest] = projector.extrema(seen)?;
        Some(Self { nearest: nearest.map(Xy::point), farthest: farthest.map(Xy::point) })
    }

    fn careful(arc: &Arc, query: Point) -> Self {
        let frame = arc.precise();
        let ray = frame.ray(frame.local(query.into()));
        if frame.meet(ray).is_none() {
            return Self { nearest: Some(arc.start), farthest: None };
        }
        let on_arc = |ray: Ray<Dd>| {
            let foot = frame.world(frame.meet(ray)?);
            let landing = arc.land(&frame, foot);
            // An end counts where it is the stationary point but for rounding.
            (landing.distance <= CONTRACT * arc.scale_at(foot)).then(|| landing.point(&frame))
        };
        Self { nearest: on_arc(ray), farthest: on_arc(ray.opposite()) }
    }
}
