//! Arcs as file formats and other libraries write them.

use super::carrier::{Carrier, Turn};
use super::create::{Draft, chord, long_enough};
use super::measure::TINY_ANGLE;
use super::{Arc, CONTRACT};
use crate::error::require;
use crate::input::{self, LARGEST, SMALLEST};
use crate::num::{Dd, EPS, Pair, Real, Xy, fused, max};
use crate::{Error, Point, Result, rounding};
use std::f64::consts::TAU;

/// The direction in which an arc runs round its centre.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Turning {
    /// From x towards y: positive curvature.
    CounterClockwise,
    /// From y towards x: negative curvature.
    Clockwise,
}

impl Turning {
    pub(super) fn sign(self) -> f64 {
        if self == Self::Clockwise { -1.0 } else { 1.0 }
    }
}

impl Arc {
    /// From a DXF bulge: the tangent of a quarter of the signed sweep. Zero gives a segment.
    pub fn create_with_bulge(start: Point, end: Point, bulge: f64) -> Result<Self> {
        if let Some(arc) = fused!(Self::try_bulging(start, end, bulge)) {
            return Ok(arc);
        }
        chord(start, end)?;
        input::numbers([bulge])?;
        let arc = Draft::new(start, end, Turn::of_bulge(bulge)).arc_with_bulge(bulge);
        require(arc.frame.h.abs() <= LARGEST, Error::TooLarge)?;
        Ok(arc)
    }

    /// The arc with a bulge, unless it is of extreme size.
    #[inline(always)]
    pub(crate) fn try_bulging(start: Point, end: Point, bulge: f64) -> Option<Self> {
        let draft = Draft::new(start, end, Turn::of_bulge(bulge));
        if draft.is_ordinary() { Some(draft.arc_with_bulge(bulge)) } else { None }
    }

    /// The DXF bulge. A full circle has none.
    pub fn bulge(&self) -> Result<f64> {
        let frame = self.precise();
        if frame.l.hi == 0.0 && frame.w.hi > 0.0 {
            return Ok(0.0);
        }
        // Distinct ends can be roundings of one point of the circle.
        let bulge = (frame.h / frame.l).hi + 0.0;
        require(!self.is_closed() && bulge.is_finite(), Error::FullCircle)?;
        Ok(bulge)
    }

    /// From the ends and the radius, as in G-code's R form. `large`, or a negative radius, chooses
    /// the arc of more than 180°.
    ///
    /// A radius that is short of half the chord by no more than 4 eps L gives the half circle.
    pub fn create_with_radius(
        start: Point,
        end: Point,
        radius: f64,
        turning: Turning,
        large: bool,
    ) -> Result<Self> {
        Self::create_with_radius_within(start, end, radius, turning, large, 0.0)
    }

    /// As [`create_with_radius`](Self::create_with_radius), for numbers that a file has rounded: the
    /// radius may be short of half the chord by `tolerance`.
    pub fn create_with_radius_within(
        start: Point,
        end: Point,
        radius: f64,
        turning: Turning,
        large: bool,
        tolerance: f64,
    ) -> Result<Self> {
        input::tolerance(tolerance)?;
        let arc = Self::of_radius([start, end], radius.abs(), turning, large || radius < 0.0)?;
        let scale = arc.scale_at::<f64>(start.into()).max(end.coords.amax());
        let shortfall = arc.frame.l - radius.abs();
        require(shortfall <= tolerance.max(CONTRACT * scale), Error::RadiusTooSmall)?;
        Ok(arc)
    }

    /// From the ends and any radius, as SVG prescribes. One that is too small gives the half circle,
    /// and zero a segment; its sign is ignored. Equal ends give an arc of length zero.
    pub fn create_with_least_radius(
        start: Point,
        end: Point,
        radius: f64,
        turning: Turning,
        large: bool,
    ) -> Result<Self> {
        input::numbers([radius])?;
        if start == end {
            Self::at_rest(start)
        } else if radius == 0.0 {
            Self::create_segment(start, end)
        } else {
            Self::of_radius([start, end], radius.abs(), turning, large)
        }
    }

    fn of_radius(ends: [Point; 2], radius: f64, turning: Turning, large: bool) -> Result<Self> {
        let half = chord(ends[0], ends[1])?.scaled(0.5);
        input::size(radius)?;
        let square = half.dot(half);
        let apothem = (Dd::two_product(radius, radius) - square).sqrt();
        let turn =
            Turn::new(square.sqrt().scaled(turning.sign()), if large { -apothem } else { apothem });
        Self::over_chord(ends[0], ends[1], turn)
    }

    /// The arc of length zero at `point`, on a line along x.
    pub(crate) fn at_rest(point: Point) -> Result<Self> {
        Self::create_with_heading(point, 0.0, 0.0, 0.0)
    }

    /// The radius, the direction, and whether the sweep exceeds 180°.
    ///
    /// Near 180° this form is sensitive: rounding the radius moves the arc by up to 1e-8 radii. Of
    /// the two doubles around the radius, the one that gives the nearer arc is returned.
    pub fn radius_form(&self) -> Result<(f64, Turning, bool)> {
        require(!self.is_closed(), Error::FullCircle)?;
        let (radius, frame) = (self.radius()?, self.precise());
        let half = Xy::between(self.start, self.end).scaled(0.5);
        let wanted = (frame.w / frame.kappa).abs();
        let miss = |radius: f64| {
            ((Dd::two_product(radius, radius) - half.dot(half)).sqrt() - wanted).hi.abs()
        };
        let best =
            if miss(radius.next_down()) < miss(radius) { radius.next_down() } else { radius };
        let turning =
            if frame.kappa.hi < 0.0 { Turning::Clockwise } else { Turning::CounterClockwise };
        Ok((best, turning, frame.w.hi < 0.0))
    }

    /// The circle from `start` through the point opposite and back, as GIS formats write it.
    pub fn create_circle_with_diameter(
        start: Point,
        opposite: Point,
        turning: Turning,
    ) -> Result<Self> {
        input::points(&[start, opposite])?;
        let diameter = Xy::between(opposite, start);
        long_enough(diameter, Error::CoincidentPoints)?;
        Self::circle(
            Xy::between(-start, opposite).scaled(0.5),
            diameter.scaled(0.5),
            start,
            turning,
        )
    }

    /// From the centre, the radius, the angle of the start, and the signed sweep of at most 2π.
    pub fn create_with_angles(
        center: Point,
        radius: f64,
        start_angle: f64,
        sweep: f64,
    ) -> Result<Self> {
        input::angle(start_angle)?;
        input::numbers([sweep])?;
        Self::about(center, radius, Xy::at_angle(start_angle.into()), sweep.into())
    }

    /// From a DXF arc: anticlockwise from one angle to the other, both in degrees.
    ///
    /// Equal angles give an arc of length zero, and angles whole turns apart the full circle.
    pub fn create_with_degrees(
        center: Point,
        radius: f64,
        start_degrees: f64,
        end_degrees: f64,
    ) -> Result<Self> {
        input::angle(start_degrees)?;
        input::angle(end_degrees)?;
        let span = Dd::two_sum(end_degrees, -start_degrees);
        let turns = libm::round(span.hi / 360.0);
        let rest = span - 360.0 * turns;
        let is_full = turns != 0.0 && (0.0..=360.0 * rounding::MEASURE).contains(&rest.hi);
        let sweep = if rest.hi < 0.0 || is_full { rest + 360.0 } else { rest };
        let arc = Self::about(center, radius, at_degrees(start_degrees), radians(sweep))?;
        if arc.has_one_end() {
            return Ok(arc);
        }
        // From its own angle, the end has the bits of a neighbour's start on the same circle.
        let end = (Xy::from(center) + at_degrees(end_degrees) * radius.into()).point();
        Ok(if end == arc.start { arc } else { Self { end, ..arc } })
    }

    /// The arc that starts in the unit direction `outward` from the centre.
    fn about(center: Point, radius: f64, outward: Xy<Dd>, sweep: Dd) -> Result<Self> {
        input::point(center)?;
        input::size(radius)?;
        let sign = 1.0f64.copysign(sweep.hi);
        let start = Xy::from(center) + outward * radius.into();
        let heading = Dd::PI.scaled(0.5 * sign) + outward.angle();
        let (kappa, length) = (Dd::from(sign) / radius.into(), sweep.abs() * radius);
        fused!(Self::leaving(start, heading, kappa, length, radius))
    }

    /// The angle of the start as seen from the centre, in [-π, π]. Refused for a segment.
    pub fn start_angle(&self) -> Result<f64> {
        let frame = self.precise();
        require(frame.kappa.hi != 0.0, Error::Straight)?;
        let inward = frame.end_tangent(-1.0).left().scaled(frame.kappa.hi.signum());
        Ok((-inward).angle().hi)
    }

    /// From the start, its heading as an angle from the x axis, the signed curvature and the length,
    /// as in OpenDRIVE. The arc may make at most one turn; up to 1/1024 more is taken as rounding.
    pub fn create_with_heading(
        start: Point,
        heading: f64,
        curvature: f64,
        length: f64,
    ) -> Result<Self> {
        input::numbers([start.x, start.y, curvature, length])?;
        input::angle(heading)?;
        require(length >= 0.0, Error::NotPositive)?;
        fused!(Self::leaving(start.into(), heading.into(), curvature.into(), length.into(), 0.0))
    }

    /// The direction at the start, as an angle from the x axis in [-π, π].
    pub fn start_heading(&self) -> f64 {
        self.precise().end_tangent(-1.0).angle().hi
    }

    /// The direction at the end, as an angle from the x axis in [-π, π].
    pub fn end_heading(&self) -> f64 {
        self.precise().end_tangent(1.0).angle().hi
    }

    /// The arc between the exact ends of `carrier`'s chord, which `ends` are roundings of.
    #[inline(always)]
    pub(super) fn from_carrier(
        carrier: Carrier,
        ends: [Point; 2],
        least_size: f64,
    ) -> Result<Self> {
        long_enough(carrier.half.scaled(2.0), Error::TooSmall)?;
        let frame = carrier.rounded_frame();
        input::numbers([ends[0].x, ends[0].y, ends[1].x, ends[1].y, frame.h])
            .map_err(|_| Error::TooLarge)?;
        Ok(Self::assemble(carrier, frame, ends, max(least_size, 2.0 * frame.l), Self::AS_DEFINED))
    }

    /// The full circle from `start`, which is a rounding of `center + outward`.
    pub(super) fn circle(
        center: Xy<Dd>,
        outward: Xy<Dd>,
        start: Point,
        turning: Turning,
    ) -> Result<Self> {
        let carrier =
            Carrier { middle: center, half: -outward, v: turning.sign().into(), w: Dd::ZERO };
        Ok(fused!(Self::from_carrier(carrier, [start; 2], 0.0))?.with_ends(
            start,
            start,
            Some(true),
        ))
    }

    /// The arc that leaves `start` at the angle `heading`.
    #[inline(always)]
    fn leaving(start: Xy<Dd>, heading: Dd, kappa: Dd, length: Dd, least_size: f64) -> Result<Self> {
        let sweep = kappa * length;
        require(sweep.hi.abs() <= TAU * (1.0 + rounding::TURN), Error::ParameterOutOfRange)?;
        if sweep.hi.abs() >= TAU {
            let inward = Xy::at_angle(heading).left().over(kappa);
            let turning =
                if kappa.hi < 0.0 { Turning::Clockwise } else { Turning::CounterClockwise };
            return Self::circle(start + inward, -inward, start.point(), turning);
        }
        if length.hi == 0.0 {
            return Self::resting(start, heading, kappa, least_size);
        }
        // The chord leaves at the heading plus θ, and half of it is sin θ / κ long.
        let angle = sweep.scaled(0.5);
        let [cos, sin] = Pair::new(heading + angle, angle).cos_sin();
        let [along, turn] = Pair::transposed(cos, sin);
        let Turn { v, w, .. } = Turn::of(turn);
        let l =
            if angle.hi.abs() < TINY_ANGLE { length.scaled(0.5) } else { v * (Dd::ONE / kappa) };
        let (half, from) = (along * l, Pair::from(start));
        let (middle, end) = ((from + half).tight().xy(), (from + half.scaled(2.0)).rounded());
        let carrier = Carrier { middle, half: half.tight().xy(), v, w };
        Self::from_carrier(carrier, [start.point(), end.point()], least_size)
    }

    /// The arc of length zero at `start`.
    #[cold]
    fn resting(start: Xy<Dd>, heading: Dd, kappa: Dd, least_size: f64) -> Result<Self> {
        // Any chord defines the circle. This one leaves room to shrink the arc, and its
        // double-double rounding is still lost beside the smallest length.
        let length = (SMALLEST / EPS).min(2.0 / kappa.hi.abs());
        let arc = Self::leaving(start, heading, kappa, length.into(), least_size)?;
        let arc = Self { size: least_size.max(SMALLEST), ..arc };
        Ok(arc.with_ends(arc.start, arc.start, Some(false)))
    }
}

fn radians(degrees: Dd) -> Dd {
    degrees * Dd::PI / Dd::from(180.0)
}

/// The unit vector at an angle in degrees, exact along the axes.
fn at_degrees(degrees: f64) -> Xy<Dd> {
    let quarters = libm::round(degrees / 90.0);
    let unit = Xy::at_angle(radians(Dd::two_sum(degrees, -90.0 * quarters)));
    (0..(quarters as i64).rem_euclid(4)).fold(unit, |unit, _| unit.left())
}
