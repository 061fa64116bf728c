//! Arcs from points and tangents.

use super::carrier::{Carrier, Turn, WIDEST};
use super::span::Footing;
use super::{Arc, Frame};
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
        if let Some(arc) = fused!(Self::try_through(start, end, between)) {
            return Ok(arc);
        }
        input::points(&[start, end, between])?;
        fused!(Self::over_chord(start, end, turn_at(start, end, between.into())?))
    }

    /// The arc from `start` to `end` that leaves in the direction `tangent`, of any length.
    ///
    /// A tangent that points straight away from `end` is refused.
    pub fn create_with_tangent_at_start(start: Point, end: Point, tangent: Vector) -> Result<Self> {
        fused!(Self::along_tangent(start, end, tangent))
    }

    #[inline(always)]
    pub(crate) fn along_tangent(start: Point, end: Point, tangent: Vector) -> Result<Self> {
        let chord = chord(start, end)?;
        Self::over_chord(start, end, Turn::between(direction(tangent)?, chord))
    }

    /// The arc from `start` to `end` that arrives in the direction `tangent`, of any length.
    ///
    /// A tangent that points straight back to `start` is refused.
    pub fn create_with_tangent_at_end(start: Point, end: Point, tangent: Vector) -> Result<Self> {
        Self::create_with_tangent_at_start(end, start, -tangent).map(Self::reverted)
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
        fused!(arc.closed())
    }

    /// The arc through three points, unless they are all but collinear or of extreme size.
    #[inline(always)]
    pub(crate) fn try_through(start: Point, end: Point, between: Point) -> Option<Self> {
        let turn = Turn::roughly_between(Xy::between(start, between), Xy::between(between, end));
        // All three points lie on an arc that is at most `bound` across, and |turn| is the product
        // of the two sides at `between`. So this vouches for them, and is faster than checking each.
        let chord = (Xy::<f64>::from(end) - start.into()).norm_bound();
        let bound = 0.5 * WIDEST * chord;
        let vouched = Xy::<f64>::from(start).norm_bound() + bound < LARGEST
            && chord > 2.0 * SMALLEST
            && turn.early.rough().norm_bound() > 2.0 * SMALLEST * bound;
        if turn.has_cancelled() || !vouched {
            return None;
        }
        Some(Self::unchecked(start, end, turn))
    }

    /// The arc between valid and distinct ends, with `turn` as half its sweep.
    #[inline(always)]
    pub(crate) fn over_chord(start: Point, end: Point, turn: Turn) -> Result<Self> {
        let arc = Self::unchecked(start, end, turn);
        let fault = if turn.v.hi == 0.0 { Error::CollinearPoints } else { Error::TooLarge };
        require(arc.frame.h.abs() <= LARGEST, fault)?;
        Ok(arc)
    }

    #[inline(always)]
    fn unchecked(start: Point, end: Point, turn: Turn) -> Self {
        let carrier = Carrier::new(start, end, turn);
        let frame = Frame::over(carrier.middle, carrier.half.into(), turn.early);
        Self::assemble(carrier, frame, [start, end], 2.0 * frame.l, Self::EXACT)
    }

    /// The whole circle from this arc's start, which lies exactly on it.
    #[inline(always)]
    pub(crate) fn closed(&self) -> Result<Self> {
        require(self.carrier.v.hi != 0.0, Error::CollinearPoints)?;
        self.require_radius()?;
        let size = max(self.size, 1.0 / self.frame.kappa.abs());
        Ok(Self { size, ..*self }.with_footings([Footing::on_circle(self.start); 2], Some(true)))
    }
}

/// Half the sweep of the arc through three points, if they are distinct.
#[inline(always)]
pub(crate) fn turn_at(start: Point, end: Point, between: Xy<Dd>) -> Result<Turn> {
    chord(start, end)?;
    let (before, after) = (between - start.into(), Xy::from(end) - between);
    long_enough(before, Error::CoincidentPoints)?;
    long_enough(after, Error::CoincidentPoints)?;
    Ok(Turn::between(before, after))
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
pub(crate) fn direction(vector: Vector) -> Result<Xy<Dd>> {
    input::point(vector.into())?;
    let exact = Xy::<Dd>::from(Point::from(vector));
    long_enough(exact, Error::ZeroDirection)?;
    Ok(exact.scaled(unit_scale(exact.largest())))
}
