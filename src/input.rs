//! The range of input that the library accepts.
//!
//! Formulas multiply up to four lengths and keep 32 digits of the product. Within this range none
//! of that overflows or reaches the subnormals, which a caller's `-ffast-math` would flush to zero.

use crate::error::require;
use crate::{Error, Point, Point3, Result, Vector3};

/// The largest coordinate or size.
pub const LARGEST: f64 = 1e60;
/// The smallest non-zero length.
pub const SMALLEST: f64 = 1e-60;
/// The most points that one call produces.
pub const MOST_POINTS: usize = 100_000_000;

#[inline(always)]
fn in_range(value: f64) -> bool {
    value.abs() <= LARGEST
}

#[cold]
fn fault_of(values: impl IntoIterator<Item = f64>) -> Error {
    if values.into_iter().all(f64::is_finite) { Error::TooLarge } else { Error::NotFinite }
}

/// Accepts finite numbers up to [`LARGEST`].
#[inline(always)]
pub fn numbers<const N: usize>(values: [f64; N]) -> Result<()> {
    let fine = values.iter().fold(true, |fine, &v| fine & in_range(v));
    if fine { Ok(()) } else { Err(fault_of(values)) }
}

/// Accepts a point whose coordinates are in range.
#[inline(always)]
pub fn point(p: Point) -> Result<()> {
    numbers([p.x, p.y])
}

/// Accepts points whose coordinates are in range.
#[inline(always)]
pub fn points(list: &[Point]) -> Result<()> {
    // No early exit, so that the loop is vectorised.
    let mut fine = true;
    for p in list {
        fine &= in_range(p.x) & in_range(p.y);
    }
    if fine { Ok(()) } else { Err(fault_of(list.iter().flat_map(|p| [p.x, p.y]))) }
}

/// Accepts a tolerance of zero or more.
#[inline(always)]
pub fn tolerance(value: f64) -> Result<()> {
    numbers([value])?;
    require(value >= 0.0, Error::NegativeTolerance)
}

/// Accepts the number of samples on a curve, of which two are its ends.
pub fn sample_count(count: usize) -> Result<()> {
    require(count >= 2, Error::TooFewPoints)?;
    require(count <= MOST_POINTS, Error::TooManyPoints)
}

/// Accepts a point of space whose coordinates are in range.
pub fn point3(p: Point3) -> Result<()> {
    numbers([p.x, p.y, p.z])
}

/// A valid direction of space, scaled exactly to a length near 1.
pub fn direction3(v: Vector3) -> Result<Vector3> {
    point3(v.into())?;
    require(v.amax() > 0.0, Error::ZeroDirection)?;
    require(v.norm() >= SMALLEST, Error::TooSmall)?;
    Ok(v * crate::num::unit_scale(v.amax()))
}

/// Accepts a radius, slope or other size.
pub fn size(value: f64) -> Result<()> {
    numbers([value])?;
    require(value > 0.0, Error::NotPositive)?;
    require(value >= SMALLEST, Error::TooSmall)
}

/// Accepts a tolerance above zero.
pub fn positive_tolerance(value: f64) -> Result<()> {
    tolerance(value)?;
    require(value > 0.0, Error::ZeroTolerance)
}

/// Accepts an angle of which double-double reduction leaves every digit: one below 2^48.
pub fn angle(value: f64) -> Result<()> {
    numbers([value])?;
    require(value.abs() < (1u64 << 48) as f64, Error::TooLarge)
}
