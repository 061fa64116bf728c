//! Offsets and similarities. They act on the exact circle, so only the ends are rounded.

use super::carrier::Carrier;
use super::create::direction;
use super::{Arc, CONTRACT};
use crate::error::require;
use crate::num::{Dd, EPS, Pair, Polar, Xy, fused};
use crate::{Error, Point, Result, Vector, input};
use nalgebra::Matrix2x3;

/// How far a matrix may be from a similarity, relative to its scale: a few dozen rounded products.
const SIMILAR: f64 = 64.0 * EPS;

impl Arc {
    /// The concentric arc at `distance` to the left. Refused if that reaches the centre.
    pub fn offset(&self, distance: f64) -> Result<Self> {
        fused!(self.offset_inline(distance))
    }

    #[inline(always)]
    pub(crate) fn offset_inline(&self, distance: f64) -> Result<Self> {
        input::numbers([distance])?;
        if distance == 0.0 {
            return Ok(*self);
        }
        let (carrier, factor) = self.carrier.offset(distance);
        require(factor.hi > 0.0, Error::OffsetTooLarge)?;
        // Neither chord nor radius grows by more than twice the distance.
        let size = (self.size * factor.hi).min(2.0f64.mul_add(distance.abs(), self.size));
        if !self.is_trimmed() {
            let [start, end] = carrier.ends();
            return Self::from_carrier(carrier, [start.point(), end.point()], size);
        }
        self.offset_trimmed(carrier, distance, size)
    }

    fn offset_trimmed(&self, carrier: Carrier, distance: f64, size: f64) -> Result<Self> {
        let ends = fused!({
            let ([from, to], stride) = (self.exact_ends(), self.carrier.stride(distance));
            let moved = |end: Xy<Dd>| {
                let normal = self.carrier.normal((end - self.carrier.middle).into());
                (Pair::from(end) - normal * stride).rounded().point()
            };
            let (start, end) = (moved(from), moved(to));
            [start, if self.start == self.end { start } else { end }]
        });
        self.carried(carrier, ends, size)
    }

    /// Moves the arc by `offset`.
    pub fn translate(&mut self, offset: Vector) -> Result<()> {
        self.map(Point::origin(), Xy::new(Dd::ONE, Dd::ZERO), false, offset.into())
    }

    /// Turns the arc counter-clockwise by `angle` about `center`.
    pub fn rotate(&mut self, center: Point, angle: f64) -> Result<()> {
        input::angle(angle)?;
        self.map(center, Xy::at_angle(angle.into()), false, center)
    }

    /// Scales the arc about `center` by a positive factor.
    pub fn scale(&mut self, center: Point, factor: f64) -> Result<()> {
        input::size(factor)?;
        self.map(center, Xy::new(factor.into(), Dd::ZERO), false, center)
    }

    /// Reflects the arc in the line through `point` along `axis`.
    pub fn mirror(&mut self, point: Point, axis: Vector) -> Result<()> {
        let axis = direction(axis)?;
        self.map(point, (axis * axis.x + axis.left() * axis.y).over(axis.dot(axis)), true, point)
    }

    /// Applies p ↦ Ap + t, given as the matrix (A | t). A must be a rotation or reflection times a
    /// positive factor, to within 64 eps.
    pub fn transform(&mut self, matrix: Matrix2x3<f64>) -> Result<()> {
        matrix.iter().try_for_each(|&entry| input::numbers([entry]))?;
        let [first, second, shift] = matrix.data.0.map(Point::from);
        let (first, second) = (Xy::<Dd>::from(first), Xy::<Dd>::from(second));
        let mirrors = first.cross(second).hi < 0.0;
        let like_first = if mirrors { second.left() } else { -second.left() };
        require((first - like_first).largest() < SIMILAR * first.largest(), Error::NotASimilarity)?;
        self.map(Point::origin(), (first + like_first).scaled(0.5), mirrors, shift)
    }

    /// p ↦ `image` + z (p − `pivot`) in complex numbers, with p − `pivot` conjugated if it `mirrors`.
    fn map(&mut self, pivot: Point, z: Xy<Dd>, mirrors: bool, image: Point) -> Result<()> {
        input::points(&[pivot, image])?;
        let sign = if mirrors { -1.0 } else { 1.0 };
        let turned = |v: Xy<Dd>| z * v.x + z.left() * v.y.scaled(sign);
        let moved = |p: Xy<Dd>| turned(p - pivot.into()) + image.into();
        let Carrier { middle, half, v, w } = self.carrier;
        let carrier = Carrier { middle: moved(middle), half: turned(half), v: v.scaled(sign), w };
        *self = self.carried(
            carrier,
            [self.start, self.end].map(|p| moved(p.into()).point()),
            self.size * z.norm().hi,
        )?;
        Ok(())
    }

    /// This arc on an image of its carrier, with `size` as the image of its own.
    fn carried(&self, carrier: Carrier, [start, end]: [Point; 2], size: f64) -> Result<Self> {
        let arc = fused!(Self::from_carrier(carrier, [start, end], size))?;
        // An arc made with length zero has a carrier whose chord only stands in.
        let arc = if self.has_zero_length() { Self { size, ..arc } } else { arc };
        let arc = if self.is_trimmed() {
            arc.with_ends(start, end, Some(self.frame.w < 0.0))
        } else {
            arc
        };
        // Ends that were rounded far out bring that rounding along, and L must still cover it.
        let lags = fused!({
            let [from, to] = arc.exact_ends();
            let lag = |exact: Xy<Dd>, end: Point| Xy::<f64>::from(end).measured_from(exact).norm();
            [(start, lag(from, start)), (end, lag(to, end))]
        });
        let uncovered =
            lags.into_iter().filter(|&(p, lag)| lag > CONTRACT * arc.scale_at::<f64>(p.into()));
        let size = uncovered.fold(arc.size, |size, (_, lag)| size.max(2.0 * lag / CONTRACT));
        Ok(Self::assemble(arc.carrier, arc.frame, [start, end], size, arc.state))
    }
}

impl Carrier {
    /// The circle at `distance` to the left, and the signed ratio of its radius to this one's.
    #[inline(always)]
    pub fn offset(&self, distance: f64) -> (Self, Dd) {
        let shares = (self.turn() * self.stride(distance)).xy();
        let (factor, half) = (-shares.y + 1.0, Pair::from(self.half));
        let middle = (Pair::from(self.middle) - half.right() * shares.x).tight().xy();
        (Self { middle, half: (half * factor).tight().xy(), ..*self }, factor)
    }

    /// The multiple of a [`normal`](Self::normal) that is `distance` long.
    #[inline(always)]
    fn stride(&self, distance: f64) -> Dd {
        let [chord, turn] = Polar::of_two([self.half.into(), self.turn()]);
        let stride = Pair::both(chord.inverse) * Dd::from(distance) * turn.inverse;
        stride.xy().x
    }
}
