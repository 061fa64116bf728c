//! Quadric surfaces and their intersections.
//!
//! A [`surface`] is what the caller defines. [`settle`] moves a pair into the special position that
//! it is within the tolerance of. [`pencil`] gives the whole curves of the settled pair, and
//! [`curve`] cuts them to the box and the limits and answers queries on them.

mod curve;
mod pencil;
mod section;
mod settle;
mod surface;

pub use curve::{BSpline3, Bezier3, Curve};
pub use pencil::ConicInfo;
pub use section::{Section, Vertex};
pub use settle::{Box3, CurveKind, LineHits, VertexKind};
pub use surface::{Quadric, SurfaceType};
