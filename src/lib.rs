//! Circular arcs that are right to the last bits at any radius.
//!
//! Beside [`Arc`] stand [`Conic`] for rational quadratic Béziers, [`Spline`] for chains of arcs and
//! fitting them to points, [`Region`] for their offsets and booleans, and [`Quadric`] for
//! surfaces and their intersections.
//!
//! ```
//! use arcquad::{Arc, Point};
//!
//! // An arc of radius 5e11, on which centre and radius would be 1e-4 off.
//! let (start, end) = (Point::new(-1.0, 0.0), Point::new(1.0, 0.0));
//! let arc = Arc::create_with_third_point(start, end, Point::new(0.0, 1e-12))?;
//! let foot = arc.project_point(Point::new(0.0, 7.0))?;
//! assert!((foot.y - 1e-12).abs() < 1e-27);
//! # Ok::<(), arcquad::Error>(())
//! ```
//!
//! # Accuracy of arcs
//!
//! The caller's doubles are taken as exact. Let eps = 2^-52, and let L be the larger of the
//! answer's largest coordinate and the longest defining chord involved (for a full circle, also its
//! radius; for a point evaluated at a parameter or a length, also the arc's extent). Every point
//! returned is within 4 eps L of the exact answer, and length and curvature are within 4 eps
//! relative. The same input gives the same bits on every CPU path.

mod arc;
mod conic;
mod error;
pub mod ffi;
mod fit;
mod input;
mod num;
mod quadric;
mod region;
mod rounding;
mod spline;
mod text;

pub use arc::{Arc, Box2, Extrema, Hit, HitKind, Intersection, Overlap, Turning};
pub use conic::{Conic, ConicType, Conics, Nurbs};
pub use error::{Error, ErrorAt, Result};
pub use fit::FitOptions;
pub use num::cpu_path;
pub use quadric::{
    BSpline3, Bezier3, Box3, ConicInfo, Curve, CurveKind, LineHits, Quadric, Section, SurfaceType,
    Vertex, VertexKind,
};
pub use region::{Fill, Operation, Region};
pub use spline::{Foot, Spline, SplineHit, SplineHitKind};
pub use text::Unit;

/// A point of the plane.
pub type Point = nalgebra::Point2<f64>;
/// A direction or displacement in the plane.
pub type Vector = nalgebra::Vector2<f64>;
/// A point of space.
pub type Point3 = nalgebra::Point3<f64>;
/// A direction or displacement in space.
pub type Vector3 = nalgebra::Vector3<f64>;

#[cfg(all(test, feature = "header"))]
#[test]
fn committed_header_is_current() {
    let generated = include_str!(concat!(env!("OUT_DIR"), "/arcquad.h"));
    let committed = include_str!("../include/arcquad.h");
    assert!(generated == committed, "run scripts/update-header");
}
