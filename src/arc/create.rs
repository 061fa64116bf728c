//! Arcs from points and tangents.

use super::Arc;
use super::carrier::{Carrier, Turn};
use crate::error::require;
use crate::input::{self, LARGEST, SMALLEST};
use crate::num::{Dd, Xy, fused, max, unit_scale};
use crate::{Error, Point, Result, Vector};

impl Arc {
    /// The arc from `start` through `between` to `end`.
    ///
    /// Collinear points give a segment if `between` lies between the others, and are refused if
    /// not. Coinciding points are refused.
    pub fn create_with_third_point(start: Point, end: Point, between: Point) -> Result<Self> {
        fused!(Self::through(start, end, between))
    }

    /// The arc from `start` to `end` that leaves in the direction `tangent`, of any length.
    ///
    /// A tangent that points straight away from `end` is refused.
    pub fn create_with_tangent_at_start(start: Point, end: Point, tangent: Vector) -> Result<Self> {
        fused!({
            let chord = chord(start, end)?;
            Self::over_chord(start, end, Turn::between(direction(tangent)?, chord))
        })
    }

    /// The arc from `start` to `end` that arrives in the direction `tangent`, of any length.
    ///
    /// A tangent that points straight back to `start` is refused.
    pub fn create_with_tangent_at_end(start: Point, end: Point, tangent: Vector) -> Result<Self> {
        let mut arc = Self::create_with_tangent_at_start(end, start, -tangent)?;
        arc.revert();
        Ok(arc)
    }

    /// The straight segment from `start` to `end`: an arc of curvature 0.
    pub fn create_segment(start: Point, end: Point) -> Result<Self> {
        chord(start, end)?;
        fused!(Self::over_chord(start, end, Turn::new(Dd::ZERO, Dd::ONE)))
    }

    /// The whole circle from `start` through `between` and `end` back to `start`.
    pub fn create_full_circle(start: Point, end: Point, between: Point) -> Result<Self> {
        let arc =
            Self::create_with_third_point(start, end, between).map_err(|error| match error {
                Error::StartEqualsEnd => Error::CoincidentPoints,
                other => other,
            })?;
        require(arc.carrier.v.hi != 0.0, Error::CollinearPoints)?;
        arc.closed()
    }

    #[inline(always)]
    pub(crate) fn through(start: Point, end: Point, between: Point) -> Result<Self> {
        input::point(between)?;
        chord(start, end)?;
        let (before, after) = (Xy::between(start, between), Xy::between(between, end));
        long_enough(before, Error::CoincidentPoints)?;
        long_enough(after, Error::CoincidentPoints)?;
        Self::over_chord(start, end, Turn::between(before, after))
    }

    /// The arc between valid and distinct ends, with `turn` as half its sweep.
    #[inline(always)]
    pub(super) fn over_chord(start: Point, end: Point, turn: Turn) -> Result<Self> {
        let carrier = Carrier::new(start, end, turn);
        let frame = carrier.frame_from(turn.rough);
        if frame.h.abs() <= LARGEST {
            Ok(Self::assemble(carrier, frame, [start, end], 2.0 * frame.l, Self::AS_DEFINED))
        } else if turn.v.hi == 0.0 {
            Err(Error::CollinearPoints)
        } else {
            Err(Error::TooLarge)
        }
    }

    /// The whole circle from this arc's start.
    fn closed(&self) -> Result<Self> {
        let size = max(self.size, self.radius()?);
        Ok(Self { size, ..*self }.with_ends(self.start, self.start, Some(true)))
    }
}

/// `end - start`, for valid and distinct ends.
#[inline(always)]
pub(super) fn chord(start: Point, end: Point) -> Result<Xy<Dd>> {
    input::numbers([start.x, start.y, end.x, end.y])?;
    let chord = Xy::between(start, end);
    long_enough(chord, Error::StartEqualsEnd)?;
    Ok(chord)
}

#[inline(always)]
pub(super) fn long_enough(side: Xy<Dd>, if_zero: Error) -> Result<()> {
    let side = Xy::<f64>::of(side);
    if side.dot(side) >= SMALLEST * SMALLEST {
        return Ok(());
    }
    Err(if side.largest() == 0.0 { if_zero } else { Error::TooSmall })
}

/// A valid direction, scaled exactly to a length near 1.
#[inline(always)]
pub(super) fn direction(vector: Vector) -> Result<Xy<Dd>> {
    input::point(vector.into())?;
    let exact = Xy::<Dd>::from(Point::from(vector));
    long_enough(exact, Error::ZeroDirection)?;
    Ok(exact.scaled(unit_scale(exact.largest())))
}
