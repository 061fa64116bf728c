//! The parameter u: one, two or three congruent rational Bézier pieces.
//!
//! On a piece with s in [-1, 1], the point at angle φ from the piece's middle has
//! tan(φ/2) = s t, where t is the tangent of a quarter of the piece's sweep. So half-angles are
//! the arguments of complex numbers 1 + ist, and moving between pieces is a complex product.

use super::frame::{Frame, Ray};
use crate::num::{Real, Xy, fused, max};

/// cos 85°: the least w of a single piece.
const ONE_PIECE: f64 = 0.087_155_742_747_658_17;
/// cos 170°: the least w of two pieces.
const TWO_PIECES: f64 = -0.984_807_753_012_208;

#[derive(Clone, Copy)]
pub struct Pieces<T> {
    pub count: f64,
    /// t / κ, which stays finite on a segment.
    pub reach: T,
    /// Half the turn from the arc's middle to that of the last piece, as (cos, sin / κ), times any
    /// factor.
    last: Xy<T>,
}

impl<T: Real> Pieces<T> {
    #[inline(always)]
    pub fn new(frame: &Frame<T>) -> Self {
        let (one, Frame { l, kappa, w, .. }) = (T::from(1.0), *frame);
        let count =
            1.0 + f64::from(u8::from(w.rounded() < ONE_PIECE) + u8::from(w.rounded() < TWO_PIECES));
        if count == 1.0 {
            return Self { count, reach: l / (w + 1.0), last: Xy::new(one, T::from(0.0)) };
        }
        let sin = if count == 2.0 { ((-w + 1.0) * 0.5).sqrt() } else { third((kappa * l).abs()) };
        // Near 170° the cosine is small, and only the half-angle formula keeps its digits.
        let cos = if count == 2.0 { (w + 1.0) * 0.5 } else { -sin * sin + 1.0 }.sqrt();
        let t = sin / (cos + 1.0);
        let reach = t / kappa.abs();
        let last =
            if count == 2.0 { Xy::new(one, reach) } else { Xy::new(-t * t + 1.0, reach * 2.0) };
        Self { count, reach, last }
    }

    /// The piece that holds `u`, counted from 0, and s on it. A joint belongs to the later piece.
    #[inline(always)]
    pub fn split(&self, u: f64) -> (f64, T) {
        let piece = (u * self.count).floor();
        let piece = if piece < self.count { piece } else { self.count - 1.0 };
        (piece, T::from(u).mul_add(T::from(2.0 * self.count), T::from(-2.0 * piece - 1.0)))
    }

    /// Turns the half-angle (cos, sin / κ) towards the first (`side` < 0) or last piece (> 0).
    #[inline(always)]
    fn turned(&self, frame: &Frame<T>, half: Xy<T>, side: f64) -> Xy<T> {
        let sin = if side < 0.0 { -self.last.y } else { self.last.y };
        if side == 0.0 { half } else { frame.add_angles(half, Xy::new(self.last.x, sin)) }
    }

    /// The local point at `u`.
    #[inline(always)]
    pub fn point(&self, frame: &Frame<T>, u: f64) -> Xy<T> {
        let (piece, s) = self.split(u);
        let side = 2.0 * piece + 1.0 - self.count;
        let half = self.turned(frame, Xy::new(T::from(1.0), s * self.reach), side);
        frame.point(half.y, half.x)
    }

    /// The parameter at which `ray`, with |g| = n, meets an arc of two or three pieces.
    #[inline(always)]
    fn parameter(&self, frame: &Frame<T>, ray: Ray<T>, n: T) -> T {
        let (kappa, sign) = (frame.kappa, 1.0f64.copysign(ray.x.rounded()));
        let half = if ray.g_y.rounded() > 0.0 {
            Xy::new(n + ray.g_y, ray.x)
        } else {
            Xy::new((kappa * ray.x).abs(), (n - ray.g_y) / kappa.abs() * sign)
        };
        let middle = self.count == 3.0 && half.y.abs() <= self.reach * half.x;
        let side = if middle { 0.0 } else { sign };
        let half = self.turned(frame, half, -side);
        let s = half.y / (half.x * self.reach);
        (s + (self.count + side * (self.count - 1.0))) / T::from(2.0 * self.count)
    }
}

impl<T: Real> Frame<T> {
    #[inline(always)]
    pub fn is_one_piece(&self) -> bool {
        self.w.rounded() >= ONE_PIECE
    }

    /// The parameter of the point where `ray`, with |g| = n, meets the arc.
    #[inline(always)]
    pub fn parameter(&self, ray: Ray<T>, n: T) -> f64 {
        let u = if self.is_one_piece() {
            let s = ray.x.mul_add(self.w, ray.x) / ((n + ray.g_y) * self.l);
            s.mul_add(T::from(0.5), T::from(0.5))
        } else {
            self.parameter_among_pieces(ray, n)
        };
        let u = max(u.rounded(), 0.0);
        if u < 1.0 { u } else { 1.0 }
    }

    #[inline(never)]
    fn parameter_among_pieces(&self, ray: Ray<T>, n: T) -> T {
        fused!(Pieces::new(self).parameter(self, ray, n))
    }
}

/// sin(θ/3) for θ between 170° and 180°, from sin θ = 3s − 4s³.
#[inline(always)]
fn third<T: Real>(sine: T) -> T {
    // The start is within 0.04 of the root, so this many Newton steps reach 32 digits.
    const STEPS: usize = 5;
    let mut s = T::from(0.85);
    for _ in 0..STEPS {
        let square = s * s;
        s = s - (s * (square * 4.0 - 3.0) + sine) / (square * 12.0 - 3.0);
    }
    s
}
