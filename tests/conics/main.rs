//! Holds conics against closed forms, exact arithmetic and the arc routines.

#[path = "../support/mod.rs"]
pub mod support;

mod closed_forms;
mod contacts;
mod conversions;
mod exact;
mod extremes;
mod thesis;

use arcquad::Conic;

fn conic([p0, p1, p2]: [[f64; 2]; 3], weight: f64) -> Conic {
    Conic::create(p0.into(), p1.into(), p2.into(), weight).unwrap()
}

/// y = x² for x in [-1, 1].
fn parabola() -> Conic {
    conic([[-1.0, 1.0], [0.0, -1.0], [1.0, 1.0]], 1.0)
}

fn segment(from: [f64; 2], to: [f64; 2]) -> Conic {
    conic([from, [0.5 * (from[0] + to[0]), 0.5 * (from[1] + to[1])], to], 1.0)
}
