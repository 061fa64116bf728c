//! The exact circle or line behind an arc.

use super::frame::{Frame, sagitta};
use crate::Point;
use crate::num::{Dd, Polar, Xy, exact_cross, max};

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
    pub fn new(start: Point, end: Point, Turn { v, w }: Turn) -> Self {
        let (middle, half) = (Xy::between(-start, end), Xy::between(start, end));
        Self { middle: middle.scaled(0.5), half: half.scaled(0.5), v, w }
    }

    /// The same for ends that are not doubles.
    pub fn over(start: Xy<Dd>, chord: Xy<Dd>, Turn { v, w }: Turn) -> Self {
        let half = chord.scaled(0.5);
        Self { middle: start + half, half, v, w }
    }

    /// The half chord and the pair (w, v), taken apart.
    #[inline(always)]
    pub fn polars(&self) -> [Polar; 2] {
        Polar::of_two([self.half, Xy::new(self.w, self.v)])
    }

    /// The frame in plain doubles. Every filter rests on its relative errors, in units of
    /// u = 2⁻⁵³: 1 for l, w and each coordinate of `along`; 2 for κ, a rounded sine over l; and 5.5
    /// for h, from l, the sine, 1.5 in 1 ± w, a product and a quotient.
    #[inline(always)]
    pub fn rounded_frame(&self) -> Frame<f64> {
        let [chord, turn] = self.polars();
        let (l, kappa) = (chord.norm, chord.divide(turn.unit.y));
        let h = sagitta(l, turn.unit, 1.0);
        Frame { origin: self.middle, along: chord.unit, l, kappa, w: turn.unit.x, h }
    }

    /// The frame in double-double.
    #[inline(always)]
    pub fn frame(&self) -> Frame<Dd> {
        let (l, norm) = (self.half.norm(), Xy::new(self.w, self.v).norm());
        let (kappa, w) = (self.v / (norm * l), self.w / norm);
        let h = sagitta(l, Xy::new(self.w, self.v), norm);
        Frame { origin: self.middle, along: self.half.over(l), l, kappa, w, h }
    }

    /// The ends of the chord.
    #[inline(always)]
    pub fn ends(&self) -> [Xy<Dd>; 2] {
        [self.middle - self.half, self.middle + self.half]
    }

    /// The midpoint of the arc over the chord.
    #[inline(always)]
    pub fn midpoint(&self) -> Xy<Dd> {
        let turn = Xy::new(self.w, self.v);
        self.middle - self.half.left() * sagitta(Dd::ONE, turn, turn.norm())
    }

    /// Half the gradient of F at `p`, in world axes, times l |(v, w)|.
    #[inline(always)]
    pub fn normal(&self, p: Xy<Dd>) -> Xy<Dd> {
        let (q, right) = (p - self.middle, -self.half.left());
        Xy::new(
            Dd::products(self.v, q.x, self.w, right.x),
            Dd::products(self.v, q.y, self.w, right.y),
        )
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
}

impl Turn {
    #[inline(always)]
    pub fn new(v: Dd, w: Dd) -> Self {
        Self { v, w }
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
        Self { v: a.cross(b), w: a.dot(b) }
    }

    #[inline(always)]
    pub fn has_cancelled(&self) -> bool {
        let is_clear = self.v.hi.abs() > max(FLAT * self.w.hi, -ALMOST_CLOSED * self.w.hi);
        !is_clear
    }
}
