//! Lengths along an arc in plain doubles, and the rounding errors of points placed on it.
//!
//! Errors are first-order and counted in u = 2⁻⁵³, from those of
//! [`Frame::over`]. The contract allows 8.

use super::frame::Frame;
use crate::num::{Number, Xy, times_angle_over_sine, times_cos, times_sinc};
use std::f64::consts::{FRAC_PI_2, PI, SQRT_2};

/// cos 60°. An arc with this w or more, a sweep of at most 120°, is called shallow.
const SHALLOW: f64 = 0.5;

/// What the contract leaves of u L once both coordinates of a point have been rounded.
pub const ROOM: f64 = 8.0 - SQRT_2;

/// The relative error of a shallow arc's length: l, the last rounding, and 1 from the series.
pub const LENGTH_ERROR: f64 = 3.0;

impl<T: Number> Frame<T> {
    /// The local point at the signed length `g` from the midpoint, at most half a turn.
    ///
    /// With a = κg/2, the chord to it is c = g sin(a) / a, and it is (c cos a, h − κc²/2).
    #[inline(always)]
    pub fn walk(&self, g: T) -> Xy<T> {
        let half_kappa = self.kappa * 0.5;
        let angle = half_kappa * g;
        let chord = times_sinc(g, angle * angle);
        Xy::new(times_cos(chord, angle * angle), (-chord).mul_add(half_kappa * chord, self.h))
    }
}

impl Frame<f64> {
    #[inline(always)]
    pub fn is_shallow(&self) -> bool {
        self.w >= SHALLOW
    }

    /// Half the length: l θ / sin θ, within [`LENGTH_ERROR`] if the arc is shallow. Else it is
    /// θ / κ, which adds 3 to the error of θ.
    #[inline(always)]
    pub fn half_length(&self) -> f64 {
        if self.is_shallow() {
            times_angle_over_sine(self.l, self.w)
        } else {
            self.deep_angle() / self.kappa.abs()
        }
    }

    /// θ, half the signed sweep, within 6.
    #[inline(always)]
    pub fn half_sweep(&self) -> f64 {
        if self.is_shallow() {
            self.half_length() * self.kappa
        } else {
            self.deep_angle().copysign(self.kappa)
        }
    }

    /// |θ| beyond 60°, from its distance to 90° or 180°. That distance is at most half of θ, and
    /// within 5.7: 4 from the sine and 1.7 from the series. With the constant and the difference,
    /// θ is within 4.4.
    #[inline(always)]
    fn deep_angle(&self) -> f64 {
        let sin = self.kappa.abs() * self.l;
        let (from, sin, cos) =
            if self.w > -SHALLOW { (FRAC_PI_2, self.w, sin) } else { (PI, sin, -self.w) };
        from - times_angle_over_sine(sin, cos)
    }

    /// The signed length from the midpoint to the local point `q` of the circle.
    #[inline(always)]
    pub fn length_to(&self, q: Xy<f64>) -> f64 {
        // It is half of the arc between `q` and its mirror image.
        Self { l: q.x.abs(), w: self.ray(q).g_y, ..*self }.half_length().copysign(q.x)
    }

    /// A bound of the error of a point placed by its length or its parameter, before its
    /// coordinates are rounded. With D the point's drop below the midpoint, the terms are:
    ///
    /// | | by length | by parameter, on one piece |
    /// |---|---|---|
    /// | along the arc | half the length, times its error + 2 | 5.5 x, from s l / (1 + w) |
    /// | in x | 2x + 9.5 (c − x) + 9.5 (g − c) cos a | 2x + 7x sin²a |
    /// | in y | 5.5 h + 5D + 19 (g − c) sin a + y | 5.5 h + 5D + 7D sin²a + y |
    /// | to world axes | 3 max(l, h) | the same |
    ///
    /// The 9.5 is 7 from a² and 2.5 from the series. Their vector sum is largest at an end, and
    /// on a shallow arc below 10.5 l + 11 h. On two or three pieces the angle takes up to 25 more,
    /// times the radius, and 10 l + 31 h covers every sweep.
    #[inline(always)]
    pub fn placing_error(&self) -> f64 {
        let (per_l, per_h) = if self.is_shallow() { (10.5, 11.0) } else { (10.0, 31.0) };
        self.l.mul_add(per_l, self.h.abs() * per_h)
    }
}
