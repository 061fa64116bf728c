//! Arithmetic: double-double numbers, the trait that lets one formula serve both precisions, and
//! the choice of CPU path.

pub mod chebyshev;
mod dd;
pub mod dispatch;
mod exact;
#[cfg(all(target_arch = "x86_64", any(windows, target_vendor = "apple")))]
mod fma;
mod form;
mod jet;
mod lanes;
mod pair;
mod polar;
mod real;
mod roots;
mod series;
mod solve;
mod trig;
mod two;
mod xy;

pub use dd::Dd;
pub use dispatch::cpu_path;
pub(crate) use dispatch::{cpu_path_name, fused, fused_call, wide};
pub use exact::exact_cross;
pub use form::{Form, Monomials};
pub use jet::Jet;
pub use lanes::{LaneWork, Lanes, Mask, in_lanes};
pub use pair::Pair;
pub use polar::Polar;
pub use real::{Number, Real};
pub use roots::Ladder;
pub use series::{times_angle_over_sine, times_cos, times_sinc};
pub use solve::{bracketed_root, integral};
pub use two::{BOTH, Two, Which};
pub use xy::Xy;

/// The spacing of doubles at 1: twice the largest relative rounding error.
pub const EPS: f64 = f64::EPSILON;

/// The power of two that scales `size`, a normal double, into [1, 2).
#[inline(always)]
pub fn unit_scale(size: f64) -> f64 {
    const EXPONENT: u64 = 0x7ff << 52;
    f64::from_bits((0x7fe << 52) - (size.to_bits() & EXPONENT).min(0x7fd << 52))
}

/// The larger of two numbers in one instruction; `b` if either is NaN.
#[inline(always)]
pub fn max(a: f64, b: f64) -> f64 {
    if a > b { a } else { b }
}
