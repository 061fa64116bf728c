//! Formulas from the centre, for circles that are not much larger than L.
//!
//! With the centre in double-double their errors are a few u times the radius R, wherever the
//! query is. So they serve far queries and wide sweeps, where the chord's frame cannot.

use super::FOOT_BUDGET;
use crate::arc::carrier::Carrier;
use crate::num::{Dd, Lanes, Xy};

/// Within 2⁻⁴⁰ radii of the centre, the centre's own error would show.
const LEAST_SQUARE: f64 = 1.0 / (1u128 << 80) as f64;
/// A radius above 1e75 is left to other formulas, so that no square overflows.
const MOST_SQUARE: f64 = 1e150;

#[derive(Clone, Copy)]
pub struct Circle {
    centre: Xy<Dd>,
    /// R², within 1u. Not finite for a line.
    square: f64,
}

impl Circle {
    #[inline(always)]
    pub fn of(carrier: &Carrier) -> Self {
        let half = carrier.half;
        let apothem = half.left() * (carrier.w / carrier.v);
        let legs = [half.x, half.y, apothem.x, apothem.y];
        Self { centre: carrier.middle + apothem, square: Dd::sum_of_products(legs, legs).hi }
    }

    /// The spoke from the centre to `query`.
    #[inline(always)]
    pub fn spoke<T: Lanes>(&self, query: Xy<T>) -> Spoke<T> {
        let e = query.measured_from(self.centre);
        Spoke { circle: *self, e, square: e.dot(e) }
    }
}

/// The vector e from the centre to a query. Each coordinate is within 2u, and its square adds 2u.
pub struct Spoke<T> {
    circle: Circle,
    e: Xy<T>,
    square: T,
}

impl<T: Lanes> Spoke<T> {
    #[inline(always)]
    fn has_direction(&self) -> T::Mask {
        let square = T::from(self.circle.square);
        (square * LEAST_SQUARE).below(self.square) & square.below(MOST_SQUARE.into())
    }

    /// The circle's nearest (`side` 1) or farthest (-1) point, and whether it meets the contract.
    ///
    /// The factor R / |e| is within (1 + 2 + 1) / 2 + 1 = 3u. That error is radial and e's is
    /// tangential, so with the product's rounding they make (√(3² + 2²) + 1) u R < 4.61 u R.
    #[inline(always)]
    pub fn foot(&self, side: f64, size: f64) -> (Xy<T>, T::Mask) {
        const WIDEST: f64 = FOOT_BUDGET / 4.61;
        let (Xy { x, y }, square) = (self.circle.centre, T::from(self.circle.square));
        let factor = (square / self.square).sqrt() * side;
        let foot = Xy::new(
            self.e.x.mul_add(factor, x.lo.into()) + x.hi,
            self.e.y.mul_add(factor, y.lo.into()) + y.hi,
        );
        let widest = foot.largest_by_lane().larger(size.into()) * WIDEST;
        (foot, self.has_direction() & square.below(widest * widest))
    }

    /// R − |e|, and its error in u: 2 + 2 times |e|, 1.5 R, and the difference's rounding.
    #[inline(always)]
    pub fn inset(&self) -> (T, T) {
        let (radius, length) = (T::from(self.circle.square.sqrt()), self.square.sqrt());
        let inset = radius - length;
        (inset, length.mul_add(4.0.into(), radius.mul_add(1.5.into(), inset.abs())))
    }

    /// e / |e|, within 2u in direction and 3u in length, and whether there is such a direction.
    #[inline(always)]
    pub fn unit(&self) -> (Xy<T>, T::Mask) {
        (self.e.over(self.square.sqrt()), self.has_direction())
    }
}
