//! Measuring answers, and holding them to bounds.

use arcquad::Vector;
use arcquad::ffi::{aq_box, aq_point};

pub const EPS: f64 = f64::EPSILON;
/// The library resolves no length below this.
pub const SMALLEST: f64 = 1e-60;

pub fn vector(p: aq_point) -> Vector {
    Vector::new(p.x, p.y)
}

pub fn difference(p: aq_point, q: aq_point) -> aq_point {
    aq_point { x: p.x - q.x, y: p.y - q.y }
}

pub fn distance(p: aq_point, q: aq_point) -> f64 {
    (p.x - q.x).hypot(p.y - q.y)
}

pub fn magnitude(p: aq_point) -> f64 {
    p.x.abs().max(p.y.abs())
}

/// How far `p` lies outside a box.
pub fn outside(aq_box { min, max }: aq_box, p: aq_point) -> f64 {
    (vector(min) - vector(p)).sup(&(vector(p) - vector(max))).max()
}

/// The chord of the unit circle over this angle, which is zero for whole turns.
pub fn kink(angle: f64) -> f64 {
    2.0 * (0.5 * angle).sin().abs()
}

/// Asserts that an error is within its bound.
#[track_caller]
pub fn within(what: &str, error: f64, bound: f64) {
    assert!(error <= bound + SMALLEST, "{what}: {error:e} exceeds {bound:e}");
}
