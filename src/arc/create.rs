//! Arcs from points and tangents.

use super::carrier::{Carrier, Turn};
use super::{Arc, Frame};
use crate::error::require;
use crate::input::{self, LARGEST, SMALLEST};
use crate::num::{BOTH, Dd, Number, Polar, Two, Xy, fused, max, unit_scale};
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
        fused!(match Self::try_along(start, end, tangent) {
            Some(arc) => Ok(arc),
            None => {
                let chord = chord(start, end)?;
                Self::over_chord(start, end, Turn::between(direction(tangent)?, chord))
            }
        })
    }

    /// The arc along a tangent, unless that is all but on the chord's line or of extreme size.
    #[inline(always)]
    pub(crate) fn try_along(start: Point, end: Point, tangent: Vector) -> Option<Self> {
        let turn = Turn::roughly_between(Point::from(tangent).into(), Xy::between(start, end));
        Self::try_over_chord(start, end, turn)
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
        Self::try_over_sides(start, end, [Xy::between(start, between), Xy::between(between, end)])
    }

    /// The same, given the two sides that meet at the third point.
    #[inline(always)]
    pub(super) fn try_over_sides(
        start: Point,
        end: Point,
        [before, after]: [Xy<Dd>; 2],
    ) -> Option<Self> {
        Self::try_over_chord(start, end, Turn::roughly_between(before, after))
    }

    #[inline(always)]
    fn try_over_chord(start: Point, end: Point, turn: Turn) -> Option<Self> {
        let draft = Draft::new(start, end, turn);
        if !turn.has_cancelled() & draft.is_ordinary() { Some(draft.arc()) } else { None }
    }

    /// The arc between valid and distinct ends, with `turn` as half its sweep.
    #[inline(always)]
    pub(crate) fn over_chord(start: Point, end: Point, turn: Turn) -> Result<Self> {
        let arc = Draft::new(start, end, turn).arc();
        let fault = if turn.v.hi == 0.0 { Error::CollinearPoints } else { Error::TooLarge };
        require(arc.frame.h.abs() <= LARGEST, fault)?;
        Ok(arc)
    }

    /// The whole circle from this arc's start, which lies exactly on it.
    #[inline(always)]
    pub(crate) fn closed(&self) -> Result<Self> {
        require(self.carrier.v.hi != 0.0, Error::CollinearPoints)?;
        self.require_radius()?;
        let Frame { kappa, .. } = self.frame;
        // The tangent at the start is the chord turned back by θ.
        let tangent = self.carrier.turn().dot_and_cross(self.carrier.half.into());
        let tangent = tangent.scaled(unit_scale(tangent.rough().largest()));
        let along = -Polar::of_two([tangent; 2])[0].unit;
        let frame = Frame::whole(self.start.into(), along, kappa);
        let size = max(self.size, 0.5 * frame.h.abs());
        Ok(Self::assemble(self.carrier, frame, [self.start; 2], size, Self::TRIMMED))
    }
}

/// An arc whose input has yet to be checked.
#[derive(Clone, Copy)]
pub(super) struct Draft {
    ends: [Point; 2],
    carrier: Carrier,
    polars: [Polar; 2],
}

impl Draft {
    #[inline(always)]
    pub fn new(start: Point, end: Point, turn: Turn) -> Self {
        let carrier = Carrier::new(start, end, turn);
        Self {
            ends: [start, end],
            carrier,
            polars: Polar::of_two([carrier.half.into(), turn.early]),
        }
    }

    /// Whether its sizes vouch for the input, which is faster than checking each number.
    ///
    /// Half the chord is then within 1e±20, and |turn| between 1e-38 and 1e39. That is the product
    /// of a tangent and the chord, or 1 + β² for a bulge β, or the product of two sides. Unless
    /// the turn has cancelled, a side is at most 64 half chords long. So all are within range.
    #[inline(always)]
    pub fn is_ordinary(&self) -> bool {
        let squares = Two::new(self.polars[0].square, self.polars[1].square);
        let middle = Two::new(self.carrier.middle.x.hi, self.carrier.middle.y.hi);
        let is_near = middle.abs().below(Two::from(0.5 * LARGEST));
        let is_large = Two::new(1e-40, 1e-76).below(squares);
        is_near & is_large & squares.below(Two::new(1e40, 1e78)) == BOTH
    }

    #[inline(always)]
    pub fn arc(&self) -> Arc {
        self.framed(Frame::of_polars(self.carrier.middle, self.polars))
    }

    /// The same where the bulge h / l is known, which spares a quotient.
    #[inline(always)]
    pub fn arc_with_bulge(&self, bulge: f64) -> Arc {
        let frame = Frame::of_polars(self.carrier.middle, self.polars);
        self.framed(Frame { h: frame.l * bulge, ..frame })
    }

    #[inline(always)]
    fn framed(&self, frame: Frame<f64>) -> Arc {
        Arc::assemble(self.carrier, frame, self.ends, 2.0 * frame.l, Arc::EXACT)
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
