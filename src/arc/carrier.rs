//! The exact circle or line behind an arc.

use super::frame::{Frame, sagitta};
use crate::Point;
use crate::num::{Dd, Pair, Polar, Xy, exact_cross, max};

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
    /// The circle through two points with half a sweep of atan2(v, w) between them.
    #[inline(always)]
    pub fn new(start: Point, end: Point, Turn { v, w, .. }: Turn) -> Self {
        let (middle, half) = (Pair::sum(start.into(), end.into()), Pair::between(start, end));
        Self { middle: middle.scaled(0.5).xy(), half: half.scaled(0.5).xy(), v, w }
    }

    /// The same for ends that are not doubles.
    pub fn over(start: Xy<Dd>, chord: Xy<Dd>, Turn { v, w, .. }: Turn) -> Self {
        let half = chord.scaled(0.5);
        Self { middle: start + half, half, v, w }
    }

    #[inline(always)]
    pub fn turn(&self) -> Pair {
        Pair::new(self.w, self.v)
    }

    #[inline(always)]
    pub fn rounded_frame(&self) -> Frame<f64> {
        Frame::over(self.middle, self.half.into(), self.turn())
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
        let (middle, half) = (Pair::from(self.middle), Pair::from(self.half));
        [(middle - half).tight().xy(), (middle + half).tight().xy()]
    }

    /// The midpoint of the arc over the chord, given its bulge β = h / l in plain doubles.
    #[inline(always)]
    pub fn midpoint(&self, bulge: f64) -> Xy<Dd> {
        (Pair::from(self.middle) + self.rise(bulge)).tight().xy()
    }

    /// From `start` to that midpoint, and from there to `end`.
    #[inline(always)]
    pub fn sides(&self, start: Point, end: Point, bulge: f64) -> [Xy<Dd>; 2] {
        let (middle, rise) = (self.middle.into(), self.rise(bulge));
        [
            (rise - Pair::offset_of(start, middle)).tight().xy(),
            (Pair::offset_of(end, middle) - rise).tight().xy(),
        ]
    }

    /// From the chord's middle to the arc's.
    #[inline(always)]
    fn rise(&self, bulge: f64) -> Pair {
        // One Newton step on v (1 − β²) = 2wβ.
        let factors = Pair::new((2.0 * bulge).into(), Dd::two_product(bulge, bulge) - 1.0);
        let slope = -2.0 * bulge.mul_add(self.v.hi, self.w.hi);
        let bulge = Dd { hi: bulge, lo: cancelling_sum(factors * self.turn()) * (1.0 / slope) };
        Pair::from(self.half).right() * bulge
    }

    /// The centre, if there is one.
    #[inline(always)]
    pub fn center(&self) -> Xy<Dd> {
        self.middle + self.half.left() * (self.w / self.v)
    }

    /// Half the gradient of F at `q` from the chord's middle, in world axes, times l |(v, w)|.
    #[inline(always)]
    pub fn normal(&self, q: Pair) -> Pair {
        q * self.v + Pair::from(self.half).right() * self.w
    }

    /// [`Frame::implicit`] at `p` with the cancellation done in double-double, in a fraction of the
    /// time that a double-double frame takes.
    #[inline(always)]
    pub fn implicit(&self, p: Xy<f64>) -> f64 {
        let (q, half) = (Pair::offset_of(p.point(), self.middle.into()), Pair::from(self.half));
        let [xs, ys] = Pair::transposed(q * q, half * half);
        let squares = xs.plus_positive(ys).xy();
        let crossed = (q * half.right()).scaled(2.0).xy();
        // 2 q × half, and q² − half².
        let terms = Pair::new(crossed.x, squares.x) + Pair::new(crossed.y, -squares.y);
        let norm = squares.y.hi.sqrt() * self.turn().rough().norm();
        cancelling_sum(terms * self.turn()) * (1.0 / norm)
    }

    pub fn reverted(&self) -> Self {
        Self { half: -self.half, v: -self.v, ..*self }
    }
}

/// The sum of both lanes, where they all but cancel.
#[inline(always)]
fn cancelling_sum(terms: Pair) -> f64 {
    let Xy { x, y } = terms.xy();
    (x.hi + y.hi) + (x.lo + y.lo)
}

impl Frame<f64> {
    /// The frame over a half chord, with `turn` proportional to (cos θ, sin θ).
    ///
    /// Every filter rests on its relative errors, in units of u = 2⁻⁵³: 1 for l, w and each
    /// coordinate of `along`; 2 for κ, a rounded sine over l; and 5.5 for h, from l, the sine, 1.5
    /// in 1 ± w, a product and a quotient.
    #[inline(always)]
    pub(super) fn over(origin: Xy<Dd>, half: Pair, turn: Pair) -> Self {
        Self::of_polars(origin, Polar::of_two([half, turn]))
    }

    #[inline(always)]
    pub(super) fn of_polars(origin: Xy<Dd>, [chord, turn]: [Polar; 2]) -> Self {
        let (l, kappa) = (chord.norm, chord.divide(turn.unit.y));
        let h = sagitta(l, turn.unit, 1.0);
        Self { origin, along: chord.unit, l, kappa, w: turn.unit.x, h }
    }
}

/// A pair proportional to the sine and cosine of an angle.
#[derive(Clone, Copy)]
pub struct Turn {
    pub v: Dd,
    pub w: Dd,
    /// (w, v) before it was renormalised, from which the frame's root can start sooner.
    pub early: Pair,
}

impl Turn {
    #[inline(always)]
    pub fn new(v: Dd, w: Dd) -> Self {
        Self { v, w, early: Pair::new(w, v) }
    }

    #[inline(always)]
    pub fn of(early: Pair) -> Self {
        let Xy { x: w, y: v } = early.tight().xy();
        Self { v, w, early }
    }

    /// Half the sweep of an arc with the bulge β: the argument of (1 + iβ)².
    #[inline(always)]
    pub fn of_bulge(bulge: f64) -> Self {
        let square = Dd::two_product(bulge, bulge);
        Self::of(Pair::new(-square, (2.0 * bulge).into()) + Pair::new(Dd::ONE, Dd::ZERO))
    }

    /// The angle from `a` to `b`.
    #[inline(always)]
    pub fn between(a: Xy<Dd>, b: Xy<Dd>) -> Self {
        let turn = Self::roughly_between(a, b);
        if turn.has_cancelled() { Self::new(exact_cross(a, b), turn.w) } else { turn }
    }

    /// [`Self::between`], unless the result [`has_cancelled`](Self::has_cancelled).
    #[inline(always)]
    pub fn roughly_between(a: Xy<Dd>, b: Xy<Dd>) -> Self {
        Self::of(Pair::from(a).dot_and_cross(b.into()))
    }

    #[inline(always)]
    pub fn has_cancelled(&self) -> bool {
        let Xy { x: w, y: v } = self.early.rough();
        let is_clear = v.abs() > max(FLAT * w, -ALMOST_CLOSED * w);
        !is_clear
    }
}
