//! The search for a spline of few arcs through the gates.
//!
//! [`scan`] tells how far one arc gets from a joint, [`moves`] proposes the joints that can follow,
//! [`beam`] keeps the best that [`verify`] admits, and [`closing`] finds the last arcs.

mod beam;
mod bulge;
mod closing;
mod course;
mod foot;
mod moves;
mod path;
mod scan;
mod verify;

pub use course::Course;
