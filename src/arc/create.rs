//! Arcs from points and tangents.

use super::Arc;
use super::carrier::{Carrier, Turn, WIDEST};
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
        fused!(Self::through(start, end, between, Ok))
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
        require(arc.carrier.v.hi != 0.0, Error::CollinearPoints)?;
        arc.closed()
    }

    /// Hands the arc through three points to `finish`, as [`Self::project`] does its foot.
    #[inline(always)]
    pub(crate) fn through<R>(
        start: Point,
        end: Point,
        between: Point,
        finish: impl Fn(Self) -> Result<R>,
    ) -> Result<R> {
        let turn = Turn::roughly_between(Xy::between(start, between), Xy::between(between, end));
        let arc = Self::unchecked(start, end, turn);
        // All three points lie on the arc, and |turn| is the product of the two sides at `between`.
        // So for all but extreme input the arc vouches for them, which is faster than checking them.
        let bound = WIDEST * arc.frame.l;
        let vouched = arc.frame.origin.largest() + bound < LARGEST
            && arc.frame.l > SMALLEST
            && Xy::new(turn.v, turn.w).largest() > SMALLEST * bound;
        if !turn.has_cancelled() && vouched {
            finish(arc)
        } else {
            Self::through_carefully([start.x, start.y, end.x, end.y, between.x, between.y], finish)
        }
    }

    #[cold]
    fn through_carefully<R>(xy: [f64; 6], finish: impl Fn(Self) -> Result<R>) -> Result<R> {
        input::numbers(xy)?;
        let [start, end, between] = [0, 2, 4].map(|i| Point::new(xy[i], xy[i + 1]));
        finish(fused!(Self::over_chord(start, end, turn_at(start, end, between.into())?))?)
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
        let frame = carrier.rounded_frame();
        Self::assemble(carrier, frame, [start, end], 2.0 * frame.l, Self::AS_DEFINED)
    }

    /// The whole circle from this arc's start.
    fn closed(&self) -> Result<Self> {
        let size = max(self.size, self.radius()?);
        Ok(Self { size, ..*self }.with_ends(self.start, self.start, Some(true)))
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
