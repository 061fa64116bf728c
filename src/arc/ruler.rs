//! Points at lengths along an arc, one at a time or in rows.

use super::Arc;
use super::batch::Place;
use super::gauge::{LENGTH_ERROR, ROOM};
use super::measure::half_angle;
use super::pieces::Pieces;
use crate::num::{Dd, LaneWork, Lanes, Real, Xy, fused, in_lanes, max};
use crate::{Point, Result, Vector, input, rounding};

/// An arc with its length at hand.
#[derive(Clone, Copy)]
pub(crate) struct Ruler<'a> {
    pub arc: &'a Arc,
    pub length: f64,
}

impl Arc {
    /// The point at the distance `s` along the arc, from 0 to its length.
    pub fn point_at_length(&self, s: f64) -> Result<Point> {
        if let Some(point) = fused!(self.try_point_at_length(s)) {
            return Ok(point);
        }
        let ruler = fused!(self.ruler());
        Ok(ruler.point_carefully(ruler.within(s)?))
    }

    /// The parameter at the distance `s` along the arc, from 0 to its length.
    pub fn parameter_at_length(&self, s: f64) -> Result<f64> {
        let ruler = fused!(self.ruler());
        Ok(ruler.parameter(ruler.within(s)?))
    }

    /// The length from the start to the parameter `u`.
    pub fn length_at(&self, u: f64) -> Result<f64> {
        let u = rounding::parameter(u)?;
        let (frame, length) = (self.precise(), self.length());
        let ray = fused!(frame.ray(Pieces::new(&frame).point(&frame, u)));
        let from_middle =
            frame.length_to(Real::abs(ray.x), ray.g_y).scaled(1.0f64.copysign(u - 0.5));
        Ok(match u {
            0.0 => 0.0,
            1.0 => length,
            _ => (frame.half_length() + from_middle).hi.clamp(0.0, length),
        })
    }

    /// Fills `out`, of length 2 or more, with points equal arc lengths apart from start to end.
    ///
    /// The reversed arc gives the same points.
    pub fn sample(&self, out: &mut [Point]) -> Result<()> {
        self.sample_into(out)
    }

    pub(crate) fn sample_into(&self, out: &mut [impl Place<Point>]) -> Result<()> {
        input::sample_count(out.len())?;
        let last = out.len() - 1;
        if self.is_point() {
            out.iter_mut().for_each(|place| place.set(self.start));
        } else if self.frame.placing_error() <= self.allowance {
            in_lanes(Samples { arc: self, out: &mut *out });
        } else {
            self.sample_carefully(out);
        }
        out[0].set(self.start);
        out[last].set(self.end);
        Ok(())
    }

    /// The point at `s` in plain doubles, if that is between the ends and meets the contract.
    #[inline(always)]
    pub(crate) fn try_point_at_length(&self, s: f64) -> Option<Point> {
        let ruler = self.ruler();
        let point = self.frame.world(ruler.local(s));
        let is_accurate = self.frame.placing_error() <= ROOM * self.scale_at(point);
        (s > 0.0 && s < ruler.length && is_accurate && !self.is_point()).then_some(point.point())
    }

    #[inline(always)]
    pub(super) fn ruler(&self) -> Ruler<'_> {
        Ruler { arc: self, length: self.length_inline() }
    }

    /// The length within [`LENGTH_ERROR`] at any sweep, as a sum of many lengths needs it.
    #[inline(always)]
    pub(crate) fn summand_length(&self) -> f64 {
        if self.frame.is_shallow() {
            self.length_inline()
        } else {
            2.0 * self.precise().half_length().hi
        }
    }

    /// Whether plain doubles place every point within the contract, where L is at least `scale`
    /// and lengths count from `lead` before the start: a rounded sum of
    /// [`summand_length`](Self::summand_length)s, which is subtracted with one more rounding.
    #[inline(always)]
    pub(crate) fn is_plain_after(&self, lead: f64, scale: f64) -> bool {
        let error = lead.mul_add(LENGTH_ERROR + 1.0, self.frame.placing_error());
        error <= max(ROOM * scale, self.allowance) && !self.is_point()
    }

    /// Samples come in mirrored pairs, outwards from the middle, at multiples of half a step.
    fn sample_carefully(&self, out: &mut [impl Place<Point>]) {
        let (frame, last) = (self.precise(), out.len() - 1);
        let half_length = frame.half_length();
        fused!({
            let half_step = half_angle(frame.kappa, half_length / Dd::from(last as f64));
            let step = frame.add_angles(half_step, half_step);
            let mut angle = if last % 2 == 1 { half_step } else { Xy::new(Dd::ONE, Dd::ZERO) };
            for index in last.div_ceil(2)..last {
                let q = frame.point(angle.y, angle.x);
                out[index].set(frame.world(q).point());
                out[last - index].set(frame.world(Xy::new(-q.x, q.y)).point());
                angle = frame.add_angles(angle, step);
            }
        });
    }
}

/// Equally spaced points of one arc, in plain doubles.
struct Samples<'a, P> {
    arc: &'a Arc,
    out: &'a mut [P],
}

impl<P: Place<Point>> LaneWork for Samples<'_, P> {
    /// Lengths count from the midpoint, so that mirrored samples get the same digits.
    #[inline(always)]
    fn run<T: Lanes>(self) {
        let (frame, last) = (self.arc.frame.in_lanes::<T>(), (self.out.len() - 1) as f64);
        let step = self.arc.length_inline() / last;
        fill_row(
            self.out,
            -0.5 * last,
            #[inline(always)]
            |at: T| frame.world(frame.walk(at * step)),
        );
    }
}

/// Fills `out` with the `point` of `first`, `first` + 1 and so on. Spare lanes go on counting.
#[inline(always)]
pub(crate) fn fill_row<T: Lanes>(
    out: &mut [impl Place<Point>],
    first: f64,
    point: impl Fn(T) -> Xy<T>,
) {
    let mut at = T::ramp() + first;
    for places in out.chunks_mut(T::WIDTH) {
        let points = point(at);
        for lane in 0..T::WIDTH {
            if let Some(place) = places.get_mut(lane) {
                place.set(T::point_in(points, lane));
            }
        }
        at = at + T::WIDTH as f64;
    }
}

/// Every length `s` here is from 0 to `length`.
impl Ruler<'_> {
    /// Such a length, from one that may be out by rounding.
    fn within(&self, s: f64) -> Result<f64> {
        let largest = self.arc.scale_at(self.arc.frame.origin);
        rounding::within(s, self.length, rounding::slack_of_length(self.length, largest))
    }

    #[inline(always)]
    fn local(&self, s: f64) -> Xy<f64> {
        self.arc.frame.walk(s - 0.5 * self.length)
    }

    /// The point at `s` in plain doubles, with the ends to the bit. It has no branches.
    #[inline(always)]
    pub fn point<T: Lanes>(&self, s: T) -> Xy<T> {
        let frame = self.arc.frame.in_lanes::<T>();
        let point = frame.world(frame.walk(s - 0.5 * self.length));
        let point = Xy::select(s.below(self.length.into()), point, self.arc.end.into());
        Xy::select(T::from(0.0).below(s), point, self.arc.start.into())
    }

    /// The point `offset` to the left of that at `s`, in plain doubles.
    #[inline(always)]
    pub fn point_beside(&self, s: f64, offset: f64) -> Point {
        let (frame, q) = (&self.arc.frame, self.local(s));
        let right = frame.gradient(frame.ray(q));
        frame.world(Xy::new(right.x.mul_add(-offset, q.x), right.y.mul_add(-offset, q.y))).point()
    }

    #[cold]
    pub fn point_carefully(&self, s: f64) -> Point {
        match self.locate(s) {
            Err(u) => [self.arc.start, self.arc.end][u as usize],
            Ok((frame, q)) => fused!(frame.world(q).point()),
        }
    }

    pub fn parameter(&self, s: f64) -> f64 {
        match self.locate(s) {
            Err(u) => u,
            Ok((frame, q)) => fused!(frame.parameter(frame.ray(q), Dd::ONE)),
        }
    }

    /// The unit tangent at `s`.
    #[inline(always)]
    pub fn tangent(&self, s: f64) -> Vector {
        self.arc.frame.tangent(self.local(s)).vector()
    }

    /// The length from the start to a point of the arc.
    pub fn length_to(&self, point: Point) -> f64 {
        let from_middle = fused!(self.arc.frame.length_to(self.arc.frame.local(point.into())));
        (0.5 * self.length + from_middle).clamp(0.0, self.length)
    }

    /// The local point at `s` in double-double with its frame, or else the parameter of an end.
    fn locate(&self, s: f64) -> std::result::Result<(super::Frame<Dd>, Xy<Dd>), f64> {
        if s == 0.0 || self.arc.is_point() {
            return Err(0.0);
        }
        if s == self.length {
            return Err(1.0);
        }
        let frame = self.arc.precise();
        let half = frame.half_length();
        if s >= 2.0 * half.hi { Err(1.0) } else { Ok((frame, frame.walk_carefully(-half + s))) }
    }
}
