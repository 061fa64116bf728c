//! Quadric surfaces and their intersections.
//!
//! A pair is moved into a [`scene`] with its own origin and scale, where all arithmetic is
//! double-double. [`solve`] finds the structure of the intersection from the pencil of the two
//! surfaces, [`clip`] cuts its curves to the box and limits, and [`curve`] answers queries on them.

mod curve;
mod gap;
mod meets;
mod pencil;
mod query;
mod section;
mod settle;
mod shake;
mod surface;
mod witness;

pub use curve::{BSpline3, Bezier3, ConicInfo, Curve, CurveKind};
pub use query::LineHits;
pub use section::{Section, Vertex, VertexKind};
pub use settle::scene::Box3;
pub use surface::Quadric;
pub use surface::surface_type::SurfaceType;

/// What double-double rounding can leave of a quantity that is exactly zero, relative to its terms:
/// 2^-104 for each operation, with 20 bits for their number and for cancellation on the way.
const NOISE: f64 = 1.0 / (1u128 << 84) as f64;
