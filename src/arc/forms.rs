//! Arcs as file formats and other libraries write them.

use super::carrier::{Carrier, Turn};
use super::create::{Draft, chord, long_enough};
use super::measure::TINY_ANGLE;
use super::{Arc, CONTRACT};
use crate::error::require;
use crate::input::{self, LARGEST, SMALLEST};
use crate::num::{Dd, EPS, Pair, Real, Xy, fused, max};
use crate::{Error, Point, Result};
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
    fn sign(self) -> f64 {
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

    /// From the ends and the radius, as in SVG and G-code's R form. `large` chooses the arc of more
    /// than 180°.
    ///
    /// A radius that is short of half the chord by no more than 4 eps L gives the half circle.
    pub fn create_with_radius(
        start: Point,
        end: Point,
        radius: f64,
        turning: Turning,
        large: bool,
    ) -> Result<Self> {
        let arc = Self::create_with_least_radius(start, end, radius, turning, large)?;
        let scale = arc.scale_at::<f64>(start.into()).max(end.coords.amax());
        require(radius >= arc.frame.l - CONTRACT * scale, Error::RadiusTooSmall)?;
        Ok(arc)
    }

    /// As [`create_with_radius`](Self::create_with_radius), but any radius that is too small gives
    /// the half circle, as SVG prescribes.
    pub fn create_with_least_radius(
        start: Point,
        end: Point,
        radius: f64,
        turning: Turning,
        large: bool,
    ) -> Result<Self> {
        let half = chord(start, end)?.scaled(0.5);
        input::size(radius)?;
        let square = half.dot(half);
        let apothem = (Dd::two_product(radius, radius) - square).sqrt();
        let turn =
            Turn::new(square.sqrt().scaled(turning.sign()), if large { -apothem } else { apothem });
        Self::over_chord(start, end, turn)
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

    /// From the ends and the centre, as in G-code's I J form. Equal ends give the full circle.
    ///
    /// The ends are kept to the bit. If their distances from `center` differ, by no more than
    /// max(`tolerance`, 4 eps L), the centre moves along the chord until they agree. It moves by
    /// about that difference times radius over chord, which is far for an almost closed arc.
    ///
    /// Past 180°, a move of more than √(`tolerance` × radius) is refused as unequal radii.
    pub fn create_with_center(
        start: Point,
        end: Point,
        center: Point,
        turning: Turning,
        tolerance: f64,
    ) -> Result<Self> {
        input::points(&[start, end, center])?;
        input::tolerance(tolerance)?;
        let (first, last) = (Xy::between(center, start), Xy::between(center, end));
        long_enough(first, Error::CoincidentPoints)?;
        let radius = first.norm();
        let scale =
            [start, end, center].iter().map(|p| p.coords.amax()).fold(2.0 * radius.hi, f64::max);
        require(
            (radius - last.norm()).hi.abs() <= tolerance.max(CONTRACT * scale),
            Error::UnequalRadii,
        )?;
        if start == end {
            return Self::circle(center.into(), first, start, turning);
        }
        let half = chord(start, end)?.scaled(0.5);
        let turn = around(half, -first, turning);
        // Over a short chord the centre moves far, and with it most of an almost closed arc.
        let (unequal, shift) =
            ((radius - last.norm()).hi.abs(), (half.dot(first + half) / half.norm()).hi);
        let is_bent_away = turn.w.hi < 0.0 && shift * shift > tolerance * radius.hi;
        require(unequal <= CONTRACT * scale || !is_bent_away, Error::UnequalRadii)?;
        fused!(Self::from_carrier(Carrier::new(start, end, turn), [start, end], radius.hi))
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
        input::point(center)?;
        input::size(radius)?;
        input::angle(start_angle)?;
        input::numbers([sweep])?;
        let (outward, sign) = (Xy::at_angle(start_angle.into()), 1.0f64.copysign(sweep));
        let start = Xy::from(center) + outward * radius.into();
        let heading = Dd::PI.scaled(0.5 * sign) + start_angle;
        let (kappa, length) =
            (Dd::from(sign) / radius.into(), Dd::two_product(radius, sweep.abs()));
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
    /// as in OpenDRIVE. The arc may make at most one turn.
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
    fn circle(center: Xy<Dd>, outward: Xy<Dd>, start: Point, turning: Turning) -> Result<Self> {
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
        require(sweep.hi.abs() <= TAU * (1.0 + CONTRACT), Error::ParameterOutOfRange)?;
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

/// Half the sweep over the half chord `half`, for a centre at `inward` from the start. Only the
/// centre's distance from the chord counts.
pub(super) fn around(half: Xy<Dd>, inward: Xy<Dd>, turning: Turning) -> Turn {
    Turn::new(half.dot(half).scaled(turning.sign()), half.cross(inward).scaled(turning.sign()))
}
