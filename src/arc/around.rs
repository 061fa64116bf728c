//! Arcs from their ends and a centre, as G-code's I J form gives them.
//!
//! That is one number too many, so rounded input leaves the ends at different radii.

use super::carrier::{Carrier, Turn};
use super::create::{chord, long_enough};
use super::{Arc, CONTRACT, Turning};
use crate::error::require;
use crate::num::{Dd, Xy, fused};
use crate::{Error, Point, Result, input};

/// A checked move.
struct Move {
    ends: [Point; 2],
    center: Point,
    turning: Turning,
    /// From the centre to each end, and the lengths of those.
    spokes: [Xy<Dd>; 2],
    radii: [Dd; 2],
    /// 4 eps L.
    rounding: f64,
}

impl Move {
    fn new(ends: [Point; 2], center: Point, turning: Turning, tolerance: f64) -> Result<Self> {
        let points = [ends[0], ends[1], center];
        input::points(&points)?;
        input::tolerance(tolerance)?;
        let spokes = ends.map(|end| Xy::between(center, end));
        long_enough(spokes[0], Error::CoincidentPoints)?;
        let radii = spokes.map(Xy::norm);
        let scale = points.iter().map(|p| p.coords.amax()).fold(2.0 * radii[0].hi, f64::max);
        let checked = Self { ends, center, turning, spokes, radii, rounding: CONTRACT * scale };
        require(checked.unequal() <= tolerance.max(checked.rounding), Error::UnequalRadii)?;
        Ok(checked)
    }

    fn unequal(&self) -> f64 {
        (self.radii[0] - self.radii[1]).hi.abs()
    }

    /// Whether the end lies on the start's own ray, up to the rounding of the points.
    fn is_full_turn(&self) -> bool {
        let ([first, last], [start, end]) = (self.spokes, self.ends);
        let of_ends = start.coords.amax().max(end.coords.amax()) * self.radii[0].hi;
        let of_center = self.center.coords.amax() * (end - start).norm();
        first.cross(last).hi.abs() <= CONTRACT * (of_ends + of_center) && first.dot(last).hi >= 0.0
    }

    fn full_circle(&self) -> Result<Arc> {
        Arc::circle(self.center.into(), self.spokes[0], self.ends[0], self.turning)
    }

    /// The arc between two points, with the centre moved onto their bisector.
    fn arc(&self, start: Point, end: Point) -> Result<Arc> {
        let half = chord(start, end)?.scaled(0.5);
        let turn = around(half, Xy::between(start, self.center), self.turning);
        fused!(Arc::from_carrier(Carrier::new(start, end, turn), [start, end], self.radii[0].hi))
    }

    /// How far [`Self::arc`] between the ends moves the centre.
    fn shift(&self) -> f64 {
        let half = Xy::between(self.ends[0], self.ends[1]).scaled(0.5);
        (half.dot(self.spokes[0] + half) / half.norm()).hi.abs()
    }

    /// The point half-way in angle and in radius.
    fn halfway(&self) -> Point {
        let ([first, last], sign) = (self.spokes, self.turning.sign());
        let angle = Xy::new(first.dot(last), first.cross(last).scaled(sign)).angle();
        let wraps = angle.hi < 0.0 || self.is_full_turn();
        let sweep = if wraps { angle + Dd::PI.scaled(2.0) } else { angle };
        let Xy { x: cos, y: sin } = Xy::at_angle(sweep.scaled(0.5 * sign));
        let stretch = (self.radii[0] + self.radii[1]).scaled(0.5) / self.radii[0];
        (Xy::from(self.center) + (first * cos + first.left() * sin) * stretch).point()
    }
}

impl Arc {
    /// From the ends and the centre, as in G-code's I J form.
    ///
    /// The ends are kept to the bit. If their distances from `center` differ, by no more than
    /// max(`tolerance`, 4 eps L), the centre moves along the chord until they agree. It moves by
    /// about that difference times radius over chord, which is far for an almost closed arc.
    /// Past 180°, a move of more than √(`tolerance` × radius) is refused as unequal radii;
    /// [`create_around`](Self::create_around) takes those.
    ///
    /// The result is the full circle from the start where the end lies on the start's own ray, or
    /// within the tolerance behind the start and too close to keep.
    pub fn create_with_center(
        start: Point,
        end: Point,
        center: Point,
        turning: Turning,
        tolerance: f64,
    ) -> Result<Self> {
        let given = Move::new([start, end], center, turning, tolerance)?;
        if given.is_full_turn() {
            return given.full_circle();
        }
        let arc = given.arc(start, end)?;
        // Over a short chord the centre moves far, and with it most of an almost closed arc.
        let shift = if arc.frame.w < 0.0 { given.shift() } else { 0.0 };
        if shift * shift <= tolerance * given.radii[0].hi || given.unequal() <= given.rounding {
            return Ok(arc);
        }
        require((end - start).norm() <= tolerance, Error::UnequalRadii)?;
        given.full_circle()
    }

    /// A G-code move: one arc, or two where one would leave the circle about `center` through
    /// `start` by more than max(`tolerance`, 4 eps L).
    ///
    /// Both ends are kept to the bit. An end on the start's own ray means a full turn.
    pub fn create_around(
        start: Point,
        end: Point,
        center: Point,
        turning: Turning,
        tolerance: f64,
    ) -> Result<(Self, Option<Self>)> {
        let given = Move::new([start, end], center, turning, tolerance)?;
        long_enough(given.spokes[1], Error::CoincidentPoints)?;
        if start == end {
            return Ok((given.full_circle()?, None));
        }
        if !given.is_full_turn() {
            // Up to 180° the distance from the centre runs from one radius to the other. Beyond,
            // it swings about the arc's own radius by as much as the centre has moved.
            let arc = given.arc(start, end)?;
            let swing =
                || given.shift() + (arc.frame.kappa.abs().recip() - given.radii[0].hi).abs();
            if arc.frame.w >= 0.0 || swing() <= tolerance.max(given.rounding) {
                return Ok((arc, None));
            }
        }
        let joint = given.halfway();
        Ok((given.arc(start, joint)?, Some(given.arc(joint, end)?)))
    }
}

/// Half the sweep over the half chord `half`, for a centre at `inward` from the start. Only the
/// centre's distance from the chord counts.
pub(super) fn around(half: Xy<Dd>, inward: Xy<Dd>, turning: Turning) -> Turn {
    Turn::new(half.dot(half).scaled(turning.sign()), half.cross(inward).scaled(turning.sign()))
}
