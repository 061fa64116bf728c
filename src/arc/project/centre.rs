//! Formulas from the centre, for circles that are not much larger than L.
//!
//! With the centre in double-double their errors are a few u times the radius R, wherever the
//! query is. So they serve far queries and wide sweeps, where the chord's frame cannot.

use super::ROOM;
use crate::arc::carrier::Carrier;
use crate::num::{Dd, Lanes, Xy};

/// Within 2⁻⁴⁰ radii of the centre, the centre's own error would show.
const LEAST_SQUARE: f64 = 1.0 / (1u128 << 80) as f64;
/// A radius above 1e75 is left to other formulas, so that no square overflows.
const MOST_SQUARE: f64 = 1e150;

/// The error of [`Spoke::foot`], in u R.
pub const FOOT_ERROR: f64 = 5.48;

#[derive(Clone, Copy)]
pub struct Circle {
    /// Its parts are not renormalised: the low one may be a few u R.
    centre: Xy<Dd>,
    /// R², within 3u. Not finite for a line.
    square: f64,
}

impl Circle {
    /// The centre is w / v half chords to the left of the chord's middle.
    #[inline(always)]
    pub fn of(&Carrier { middle, half, v, w }: &Carrier) -> Self {
        let inverse = 1.0 / v.hi;
        let ratio = w.hi * inverse;
        let rest = (ratio.mul_add(-v.hi, w.hi) + ratio.mul_add(-v.lo, w.lo)) * inverse;
        let (left, left_lo) = (Xy::<f64>::of(half).left(), Xy::new(-half.y.lo, half.x.lo));
        let (x, y) = (Dd::two_product(ratio, left.x), Dd::two_product(ratio, left.y));
        let apothem_lo = Xy::new(
            rest.mul_add(left.x, ratio.mul_add(left_lo.x, x.lo)),
            rest.mul_add(left.y, ratio.mul_add(left_lo.y, y.lo)),
        );
        let mut centre = Xy::new(Dd::two_sum(middle.x.hi, x.hi), Dd::two_sum(middle.y.hi, y.hi));
        centre.x.lo += apothem_lo.x + middle.x.lo;
        centre.y.lo += apothem_lo.y + middle.y.lo;
        let small = 2.0 * (Xy::new(x.hi, y.hi).dot(apothem_lo) + left.dot(left_lo));
        let square = x.hi.mul_add(x.hi, y.hi.mul_add(y.hi, small)) + left.dot(left);
        Self { centre, square }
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
    /// The factor R / |e| is within (3 + 2 + 1) / 2 + 1 = 4u. That error is radial and e's is
    /// tangential, so with the product's rounding they make (√(4² + 2²) + 1) u R < 5.48 u R.
    #[inline(always)]
    pub fn foot(&self, side: f64, size: f64) -> (Xy<T>, T::Mask) {
        const WIDEST: f64 = ROOM / FOOT_ERROR;
        let (Xy { x, y }, square) = (self.circle.centre, T::from(self.circle.square));
        let factor = (square / self.square).sqrt() * side;
        let foot = Xy::new(
            self.e.x.mul_add(factor, x.lo.into()) + x.hi,
            self.e.y.mul_add(factor, y.lo.into()) + y.hi,
        );
        let widest = foot.largest_by_lane().larger(size.into()) * WIDEST;
        (foot, self.has_direction() & square.below(widest * widest))
    }

    /// R − |e|, and its error in u: 2 + 2 times |e|, 2.5 R, and the difference's rounding.
    #[inline(always)]
    pub fn inset(&self) -> (T, T) {
        let (radius, length) = (T::from(self.circle.square.sqrt()), self.square.sqrt());
        let inset = radius - length;
        (inset, length.mul_add(4.0.into(), radius.mul_add(2.5.into(), inset.abs())))
    }

    /// e / |e|, within 2u in direction and 3u in length, and whether there is such a direction.
    #[inline(always)]
    pub fn unit(&self) -> (Xy<T>, T::Mask) {
        (self.e.over(self.square.sqrt()), self.has_direction())
    }
}
