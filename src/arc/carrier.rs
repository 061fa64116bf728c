//! The exact circle or line behind an arc.

use super::frame::Frame;
use crate::num::{Dd, Real, Xy, exact_cross, max, unit_scale};

/// Below this ratio of cross to dot product, double-double leaves a flat arc's cross product fewer
/// than 58 good bits, and its curvature needs them all.
const FLAT: f64 = 1.0 / (1u64 << 45) as f64;
/// Below this ratio an arc is almost closed. Its radius is inverse to the cross product, and must
/// keep all of its 32 digits to place a point on the far side.
const ALMOST_CLOSED: f64 = 1.0 / 16.0;

/// A chord, and a pair (v, w) proportional to the sine and cosine of half the sweep over it.
///
/// All of it is polynomial in the defining data: no root or quotient has been rounded.
#[derive(Clone, Copy, Debug)]
#[repr(C)]
pub struct Carrier {
    pub middle: Xy<Dd>,
    /// From the chord's middle to its end.
    pub half: Xy<Dd>,
    pub v: Dd,
    pub w: Dd,
}

impl Carrier {
    /// The circle over the chord from `start` with half a sweep of atan2(v, w).
    #[inline(always)]
    pub fn new(start: Xy<Dd>, chord: Xy<Dd>, (v, w): (Dd, Dd)) -> Self {
        let half = chord.scaled(0.5);
        let scale = unit_scale(max(v.hi.abs(), w.hi.abs()));
        Self { middle: start + half, half, v: v.scaled(scale), w: w.scaled(scale) }
    }

    #[inline(always)]
    pub fn frame<T: Real>(&self) -> Frame<T> {
        let half = Xy::<T>::of(self.half);
        let turn = Xy::new(T::of(self.w), T::of(self.v));
        let l = half.norm();
        let Xy { x: w, y: sin } = turn.over(turn.norm());
        Frame::new(self.middle, half.over(l), l, sin / l, w)
    }

    /// [`Frame::implicit`] at `p` with the cancellation done in double-double, in a fraction of the
    /// time that a double-double frame takes.
    #[inline(always)]
    pub fn implicit(&self, p: Xy<f64>) -> f64 {
        let q = Xy::new(
            Dd::from(p.x).measured_from(self.middle.x),
            Dd::from(p.y).measured_from(self.middle.y),
        );
        let square = self.half.dot(self.half);
        let side = q.cross(self.half).scaled(2.0);
        let value = Dd::products(self.v, q.dot(q) - square, self.w, side);
        value.hi / (square.hi * f64::products(self.v.hi, self.v.hi, self.w.hi, self.w.hi)).sqrt()
    }

    pub fn reverted(&self) -> Self {
        Self { half: -self.half, v: -self.v, ..*self }
    }
}

/// A pair proportional to the sine and cosine of the angle from `a` to `b`.
#[inline(always)]
pub fn turn(a: Xy<Dd>, b: Xy<Dd>) -> (Dd, Dd) {
    let (v, w) = (a.cross(b), a.dot(b));
    let cancelled = v.hi.abs() < max(FLAT * w.hi, -ALMOST_CLOSED * w.hi);
    (if cancelled { exact_cross(a, b) } else { v }, w)
}
