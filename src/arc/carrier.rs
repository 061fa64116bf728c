//! The exact circle or line behind an arc.

use super::frame::{Frame, sagitta};
use crate::Point;
use crate::num::{Dd, Real, Xy, exact_cross, max};

/// Below this ratio of cross to dot product, double-double leaves a flat arc's cross product fewer
/// than 58 good bits, and its curvature needs them all.
const FLAT: f64 = 1.0 / (1u64 << 45) as f64;
/// Below this ratio an arc is almost closed. Its radius is inverse to the cross product, and must
/// keep all of its 32 digits to place a point on the far side.
const ALMOST_CLOSED: f64 = 1.0 / 16.0;

/// How many half chords across an arc is at most, unless it is almost closed.
pub const WIDEST: f64 = 4.0 / ALMOST_CLOSED;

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
    /// The circle through two points with half a sweep of atan2(v, w) between them.
    #[inline(always)]
    pub fn new(start: Point, end: Point, Turn { v, w, .. }: Turn) -> Self {
        let (middle, half) = (Xy::between(-start, end), Xy::between(start, end));
        Self { middle: middle.scaled(0.5), half: half.scaled(0.5), v, w }
    }

    /// The same for ends that are not doubles.
    pub fn over(start: Xy<Dd>, chord: Xy<Dd>, Turn { v, w, .. }: Turn) -> Self {
        let half = chord.scaled(0.5);
        Self { middle: start + half, half, v, w }
    }

    #[inline(always)]
    pub fn frame<T: Real>(&self) -> Frame<T> {
        self.frame_from(Xy::new(T::of(self.w), T::of(self.v)))
    }

    /// The frame, given (w, v) to within a rounding error of their norm. The frame's roots can
    /// start from that while the exact pair is still being formed.
    #[inline(always)]
    pub fn frame_from<T: Real>(&self, rough: Xy<T>) -> Frame<T> {
        let half = Xy::<T>::of(self.half);
        let turn = Xy::new(rough.x, T::of(self.v));
        let (l, norm) = (half.norm(), rough.norm());
        let (kappa, w, h) = (turn.y / (norm * l), turn.x / norm, sagitta(l, turn, norm));
        Frame { origin: self.middle, along: half.over(l), l, kappa, w, h }
    }

    /// [`Frame::implicit`] at `p` with the cancellation done in double-double, in a fraction of the
    /// time that a double-double frame takes.
    #[inline(always)]
    pub fn implicit(&self, p: Xy<f64>) -> f64 {
        let q = Xy::<Dd>::from(p.point()).measured_from(self.middle);
        let square = self.half.dot(self.half);
        let side = q.cross(self.half).scaled(2.0);
        let value = Dd::products(self.v, q.dot(q) - square, self.w, side);
        value.hi / (square.hi.sqrt() * Xy::new(self.v.hi, self.w.hi).norm())
    }

    pub fn reverted(&self) -> Self {
        Self { half: -self.half, v: -self.v, ..*self }
    }
}

/// A pair proportional to the sine and cosine of an angle.
#[derive(Clone, Copy)]
pub struct Turn {
    pub v: Dd,
    pub w: Dd,
    /// (w, v) to within a rounding error of their norm.
    pub rough: Xy<f64>,
}

impl Turn {
    #[inline(always)]
    pub fn new(v: Dd, w: Dd) -> Self {
        Self { v, w, rough: Xy::new(w.hi, v.hi) }
    }

    /// The angle from `a` to `b`.
    #[inline(always)]
    pub fn between(a: Xy<Dd>, b: Xy<Dd>) -> Self {
        let turn = Self::roughly_between(a, b);
        if turn.has_cancelled() { Self { v: exact_cross(a, b), ..turn } } else { turn }
    }

    /// [`Self::between`], unless the result [`has_cancelled`](Self::has_cancelled).
    #[inline(always)]
    pub fn roughly_between(a: Xy<Dd>, b: Xy<Dd>) -> Self {
        let rough = Xy::<f64>::new(Xy::of(a).dot(Xy::of(b)), Xy::of(a).cross(Xy::of(b)));
        Self { v: a.cross(b), w: a.dot(b), rough }
    }

    #[inline(always)]
    pub fn has_cancelled(&self) -> bool {
        let is_clear = self.rough.y.abs() > max(FLAT * self.rough.x, -ALMOST_CLOSED * self.rough.x);
        !is_clear
    }
}
