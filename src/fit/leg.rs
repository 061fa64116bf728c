//! The arcs of a fit, as the search hands them on.

use crate::Arc;

/// An arc, and the first gate that the spline has not passed by its end.
#[derive(Clone, Copy)]
pub struct Leg {
    pub arc: Arc,
    pub next: usize,
}
