//! How far input may be out because it has been rounded.
//!
//! A number that is out of its range by no more than these bounds is taken as the end of that
//! range, and positions that are no farther apart as one. Input within its range is exact.

use crate::error::require;
use crate::num::EPS;
use crate::{Error, Result};

/// For a position, relative to the largest coordinate: a unit in the 15th digit, which is all
/// that many programs print, is up to 45 eps.
pub const POSITION: f64 = 64.0 * EPS;

/// For a parameter, length or station, relative to its range: a few operations in single precision.
pub const MEASURE: f64 = 1.0 / (1u32 << 20) as f64;

/// For an angle, relative to a turn or a radian. A curvature of 0.006667 has three good digits.
pub const TURN: f64 = 1.0 / (1u32 << 10) as f64;

/// `value` in [0, `most`], of which it may be out by `slack`.
#[inline(always)]
pub fn within(value: f64, most: f64, slack: f64) -> Result<f64> {
    if value >= 0.0 && value <= most {
        return Ok(value);
    }
    require(value.is_finite(), Error::NotFinite)?;
    require(value >= -slack && value - most <= slack, Error::ParameterOutOfRange)?;
    Ok(value.clamp(0.0, most))
}

/// A curve's parameter, in [0, 1].
#[inline(always)]
pub fn parameter(u: f64) -> Result<f64> {
    within(u, 1.0, MEASURE)
}

/// Accepts a list of [`parameter`]s.
#[inline(always)]
pub fn parameters(list: &[f64]) -> Result<()> {
    // No early exit, so that the loop is vectorised.
    let fine = list.iter().fold(true, |fine, u| fine & (0.0..=1.0).contains(u));
    if fine { Ok(()) } else { list.iter().try_for_each(|&u| parameter(u).map(drop)) }
}

/// How far a length may be out on a curve of this `length`, among coordinates up to `largest`.
#[inline(always)]
pub fn slack_of_length(length: f64, largest: f64) -> f64 {
    MEASURE * length + POSITION * largest
}
