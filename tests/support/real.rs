//! Numbers and plane vectors with so many bits that textbook formulas may cancel freely.

use std::sync::LazyLock;

use dashu::float::{FBig, round::mode::HalfEven};

pub use super::xy::Xy;

/// A radius of 2^110 chords, squared, beside a gap of 2^-100 chords still leaves 190 of these.
const BITS: usize = 512;

/// Central differences take a step of 2 to this power, and are off by its square.
pub const DIFFERENCE_STEP: i32 = -70;

/// A binary floating-point number of `BITS` bits.
pub type Real = FBig<HalfEven, 2>;

/// 2π.
pub static TAU: LazyLock<Real> = LazyLock::new(|| Real::pi(BITS) * real(2.0));

/// The exact value of a finite double.
pub fn real(value: f64) -> Real {
    let exact = Real::try_from(value).expect("a finite number");
    exact.with_precision(BITS).value()
}

/// The nearest double.
pub fn rounded(value: &Real) -> f64 {
    value.to_f64().value()
}
