//! Rational quadratic Bézier curves: arcs of any conic.
//!
//! A [`Conic`] keeps the caller's numbers. Each query moves them into a [`Local`] frame, where the
//! curve is a ratio of quadratic forms in double-double.

mod arcs;
mod intersect;
mod local;
mod measure;
mod project;

pub use arcs::{Conics, Nurbs};

use crate::error::require;
use crate::num::{Dd, Xy, max};
use crate::{Arc, Error, Point, Result, Vector, input, rounding};
pub(crate) use local::Local;

/// The largest magnitude of a weight. The curve passes its legs while u moves by 1 / weight, so
/// beyond this the doubles below u = 1 name hardly any point of the second leg.
const HEAVIEST: f64 = (1u64 << 48) as f64;

/// What a [`Conic`] is an arc of.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(i32)]
pub enum ConicType {
    /// A single point.
    Point = 0,
    /// A straight line, along which the curve may turn back.
    Line = 1,
    /// A circle, within 4 eps L.
    Circle = 2,
    /// An ellipse that is not a circle.
    Ellipse = 3,
    /// A parabola.
    Parabola = 4,
    /// A hyperbola.
    Hyperbola = 5,
}

/// The curve ((1−u)² p0 + 2u(1−u) w p1 + u² p2) / ((1−u)² + 2u(1−u) w + u²) for u in [0, 1].
///
/// A negative weight w gives the rest of the conic that −w gives a part of. From −1 down that rest
/// passes through infinity, and calls that need a bounded curve are refused.
///
/// It is a plain value, and no method allocates.
#[derive(Clone, Copy, Debug, PartialEq)]
#[repr(C)]
pub struct Conic {
    points: [Point; 3],
    weight: f64,
    /// [`Self::CREATED`], which tells a conic from stray memory.
    state: u64,
}

impl Conic {
    const CREATED: u64 = 0x6171_636f_6e69_6300;

    /// The conic from `p0` to `p2` whose end tangents meet in `p1`.
    ///
    /// The points may be collinear or coincide. The weight lies within ±2^48.
    pub fn create(p0: Point, p1: Point, p2: Point, weight: f64) -> Result<Self> {
        input::points(&[p0, p1, p2])?;
        input::numbers([weight])?;
        require(weight.abs() <= HEAVIEST, Error::TooLarge)?;
        let conic = Self::unchecked([p0, p1, p2], weight);
        require(conic.is_point() || conic.size() >= input::SMALLEST, Error::TooSmall)?;
        Ok(conic)
    }

    pub(crate) fn unchecked(points: [Point; 3], weight: f64) -> Self {
        Self { points, weight, state: Self::CREATED }
    }

    /// Whether these bytes came from a constructor.
    pub(crate) fn is_created(&self) -> bool {
        self.state == Self::CREATED
    }

    /// The start, the point where the end tangents meet, and the end.
    pub fn control_points(&self) -> [Point; 3] {
        self.points
    }

    /// The weight of the middle control point. The ends have weight 1.
    pub fn weight(&self) -> f64 {
        self.weight
    }

    /// What the curve is an arc of. Where it is within 4 eps L of a circle, that takes precedence
    /// over ellipse and parabola.
    pub fn conic_type(&self) -> ConicType {
        let weight = self.weight.abs();
        if self.is_point() {
            ConicType::Point
        } else if Local::new(self).is_straight() {
            ConicType::Line
        } else if weight > 1.0 {
            ConicType::Hyperbola
        } else if Arc::from_conics(&[*self], 0.0).is_ok() {
            ConicType::Circle
        } else if weight == 1.0 {
            ConicType::Parabola
        } else {
            ConicType::Ellipse
        }
    }

    /// The point at `u` in [0, 1]. The ends are returned to the bit.
    pub fn point_at(&self, u: f64) -> Result<Point> {
        let (local, u) = self.finite_at(u)?;
        let point = local.point(u).point();
        input::point(point)?;
        Ok(point)
    }

    /// The derivative with respect to `u`.
    pub fn derivative_at(&self, u: f64) -> Result<Vector> {
        let (local, u) = self.finite_at(u)?;
        finite(local.derivatives(u)[0].vector())
    }

    /// The second derivative with respect to `u`.
    pub fn second_derivative_at(&self, u: f64) -> Result<Vector> {
        let (local, u) = self.finite_at(u)?;
        finite(local.derivatives(u)[1].vector())
    }

    /// The curvature at `u`, positive where the curve turns left. Zero all along a straight conic.
    pub fn curvature_at(&self, u: f64) -> Result<f64> {
        let (local, u) = self.finite_at(u)?;
        let curvature = local.curvature(u);
        require(curvature.is_finite(), Error::TooLarge)?;
        Ok(curvature)
    }

    /// The parts before and after `u`, each with end weights 1 and so with a parameter of its own.
    ///
    /// A part that is exactly half an ellipse has its control point at infinity, and is refused as
    /// too large. That takes a negative weight.
    pub fn split(&self, u: f64) -> Result<[Self; 2]> {
        let u = rounding::parameter(u)?;
        let (local, u) = (self.bounded()?, Dd::from(u));
        let joint = local.point(u).point();
        let (before, first) = local.control(u, Dd::ZERO).ok_or(Error::TooLarge)?;
        let (after, second) = local.control(u, Dd::ONE).ok_or(Error::TooLarge)?;
        Ok([
            Self::create(self.points[0], before, joint, first)?,
            Self::create(joint, after, self.points[2], second)?,
        ])
    }

    fn is_point(&self) -> bool {
        let [p0, p1, p2] = self.points;
        p0 == p2 && (p0 == p1 || self.weight == 0.0)
    }

    /// The part of L that the conic contributes: its chord, or if that is longer the way from the
    /// chord's middle to the curve's, for the positive weight.
    pub(crate) fn size(&self) -> f64 {
        let ([p0, p1, p2], weight) = (self.points, self.weight.abs());
        let arm = Xy::between(p0, p1) + Xy::between(p2, p1);
        max((p2 - p0).norm(), 0.5 * arm.vector().norm() * weight / (1.0 + weight))
    }

    pub(crate) fn bounded(&self) -> Result<Local> {
        require(self.weight > -1.0, Error::PassesInfinity)?;
        Ok(Local::new(self))
    }

    fn finite_at(&self, u: f64) -> Result<(Local, Dd)> {
        let u = Dd::from(rounding::parameter(u)?);
        let local = Local::new(self);
        require(local.denominator(u).hi != 0.0, Error::PassesInfinity)?;
        Ok((local, u))
    }
}

fn finite(vector: Vector) -> Result<Vector> {
    require(vector.iter().all(|value| value.is_finite()), Error::TooLarge)?;
    Ok(vector)
}
