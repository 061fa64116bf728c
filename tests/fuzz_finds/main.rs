//! Small inputs on which the targets in `fuzz/` once found a fault.

mod arcs;
mod coefficients;
mod conics;
mod fits;
mod quadrics;

const EPS: f64 = f64::EPSILON;
