//! Arcs as file formats and other libraries write them.

use super::carrier::{Carrier, Turn};
use super::create::{chord, long_enough};
use super::{Arc, CONTRACT};
use crate::error::require;
use crate::input::{self, LARGEST, SMALLEST};
use crate::num::{Dd, EPS, Real, Xy};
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
        chord(start, end)?;
        input::numbers([bulge])?;
        Self::over_chord(
            start,
            end,
            Turn::new((2.0 * bulge).into(), -Dd::two_product(bulge, bulge) + 1.0),
        )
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
        Self::from_carrier(Carrier::new(start, end, turn), [start, end], radius.hi)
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
        let (kappa, length) =
            (Dd::from(sign) / radius.into(), Dd::two_product(radius, sweep.abs()));
        Self::leaving(start, outward.left().scaled(sign), kappa, length, radius)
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
        Self::leaving(
            start.into(),
            Xy::at_angle(heading.into()),
            curvature.into(),
            length.into(),
            0.0,
        )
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
    pub(super) fn from_carrier(
        carrier: Carrier,
        ends: [Point; 2],
        least_size: f64,
    ) -> Result<Self> {
        long_enough(carrier.half.scaled(2.0), Error::TooSmall)?;
        let frame = carrier.rounded_frame();
        let largest = ends.iter().map(|p| p.coords.amax()).fold(frame.h.abs(), f64::max);
        require(largest <= LARGEST && frame.h.is_finite(), Error::TooLarge)?;
        Ok(Self::assemble(carrier, frame, ends, least_size.max(2.0 * frame.l), Self::AS_DEFINED))
    }

    /// The full circle from `start`, which is a rounding of `center + outward`.
    fn circle(center: Xy<Dd>, outward: Xy<Dd>, start: Point, turning: Turning) -> Result<Self> {
        let carrier =
            Carrier { middle: center, half: -outward, v: turning.sign().into(), w: Dd::ZERO };
        Ok(Self::from_carrier(carrier, [start; 2], 0.0)?.with_ends(start, start, Some(true)))
    }

    /// The arc that leaves `start` along the unit vector `tangent`.
    fn leaving(
        start: Xy<Dd>,
        tangent: Xy<Dd>,
        kappa: Dd,
        length: Dd,
        least_size: f64,
    ) -> Result<Self> {
        let sweep = kappa * length;
        require(sweep.hi.abs() <= TAU * (1.0 + CONTRACT), Error::ParameterOutOfRange)?;
        if sweep.hi.abs() >= TAU {
            let inward = tangent.left().over(kappa);
            let turning =
                if kappa.hi < 0.0 { Turning::Clockwise } else { Turning::CounterClockwise };
            return Self::circle(start + inward, -inward, start.point(), turning);
        }
        if length.hi == 0.0 {
            // Any chord defines the circle. This one leaves room to shrink the arc, and its
            // double-double rounding is still lost beside the smallest length.
            let length = (SMALLEST / EPS).min(2.0 / kappa.hi.abs());
            let arc = Self::leaving(start, tangent, kappa, length.into(), least_size)?;
            let arc = Self { size: least_size.max(SMALLEST), ..arc };
            return Ok(arc.with_ends(arc.start, arc.start, Some(false)));
        }
        let Xy { x: w, y: sin_by_kappa } = super::measure::half_angle(kappa, length);
        let v = sin_by_kappa * kappa;
        let half = (tangent * w + tangent.left() * v) * sin_by_kappa;
        let carrier = Carrier { middle: start + half, half, v, w };
        Self::from_carrier(carrier, [start.point(), (carrier.middle + half).point()], least_size)
    }
}

/// Half the sweep over the half chord `half`, for a centre at `inward` from the start. Only the
/// centre's distance from the chord counts.
pub(super) fn around(half: Xy<Dd>, inward: Xy<Dd>, turning: Turning) -> Turn {
    Turn::new(half.dot(half).scaled(turning.sign()), half.cross(inward).scaled(turning.sign()))
}
