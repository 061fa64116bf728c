//! An arc seen from its chord, and the formulas that hold there at any radius.
//!
//! Local coordinates start at the chord's middle: x along the chord, y to its right. With θ half
//! the signed sweep, the circle is F = κ(x² + y² − l²) + 2wy = 0. Half the gradient of F is
//! g = (κx, κy + w), which on the circle is the unit normal to the right.

use crate::input::SMALLEST;
use crate::num::{self, Dd, Real, Xy, unit_scale};

#[derive(Clone, Copy, Debug)]
#[repr(C)]
pub struct Frame<T> {
    pub origin: Xy<Dd>,
    /// The unit direction of the chord. Without a chord, the tangent at the arc's midpoint.
    pub along: Xy<T>,
    /// Half the chord.
    pub l: T,
    /// The signed curvature, sin θ / l.
    pub kappa: T,
    /// cos θ: the weight of the rational Bézier form.
    pub w: T,
    /// The signed sagitta: the arc's midpoint is (0, h).
    pub h: T,
}

impl<T: num::Number> Frame<T> {
    #[inline(always)]
    pub fn local(&self, p: Xy<T>) -> Xy<T> {
        self.rotated(p.measured_from(self.origin))
    }

    #[inline(always)]
    pub fn world(&self, q: Xy<T>) -> Xy<T> {
        // The origin's large part comes last, so that there is one rounding at its size.
        let (along, Xy { x, y }) = (self.along, self.origin);
        Xy::new(
            q.y.mul_add(along.y, q.x.mul_add(along.x, x.lo.into())) + x.hi,
            q.y.mul_add(-along.x, q.x.mul_add(along.y, y.lo.into())) + y.hi,
        )
    }

    /// Takes a direction into local axes, or back: the map is a reflection, and its own inverse.
    #[inline(always)]
    pub fn rotated(&self, v: Xy<T>) -> Xy<T> {
        Xy::new(v.dot(self.along), v.cross(self.along))
    }

    /// F at the local point `q`.
    #[inline(always)]
    pub fn implicit(&self, q: Xy<T>) -> T {
        let power = T::products(q.x - self.l, q.x + self.l, q.y, q.y);
        T::products(self.kappa, power, self.w * 2.0, q.y)
    }

    /// The ray from the circle's centre through the local point `q`.
    #[inline(always)]
    pub fn ray(&self, q: Xy<T>) -> Ray<T> {
        Ray { x: q.x, g_y: self.kappa.mul_add(q.y, self.w) }
    }

    #[inline(always)]
    pub fn gradient(&self, ray: Ray<T>) -> Xy<T> {
        Xy::new(self.kappa * ray.x, ray.g_y)
    }

    /// The x at which `ray` meets the circle, given n = |g|, and the drop there below the midpoint.
    /// That is (1 − g_y / n) / κ, rearranged for g_y > 0, where the difference would cancel.
    #[inline(always)]
    pub fn near_foot(&self, ray: Ray<T>, n: T) -> Xy<T> {
        Xy::new(ray.x / n, self.kappa * ray.x * ray.x / (n * (n + ray.g_y)))
    }

    /// n sin(θ − φ) / κ for the ray at angle φ from the midpoint: positive within the arc, and
    /// near an end n times the distance to it.
    #[inline(always)]
    pub fn depth(&self, ray: Ray<T>) -> T {
        T::products(self.l, ray.g_y, -ray.x.abs(), self.w)
    }

    /// The signed distance of the local point `q` from the circle, positive to the left.
    #[inline(always)]
    pub fn offset(&self, q: Xy<T>, n: T) -> T {
        -self.implicit(q) / (n + 1.0)
    }

    /// The local point at τ = tan(φ/2) / κ = `over / under`, with φ the angle from the midpoint.
    #[inline(always)]
    pub fn point(&self, over: T, under: T) -> Xy<T> {
        let bent = self.kappa * over;
        let factor = over * 2.0 / T::products(under, under, bent, bent);
        Xy::new(factor * under, (-factor).mul_add(bent, self.h))
    }

    /// The sum of two angles, each given as (cos, sin / κ) times any factor.
    #[inline(always)]
    pub fn add_angles(&self, a: Xy<T>, b: Xy<T>) -> Xy<T> {
        let cos = T::products(a.x, b.x, -self.kappa * a.y, self.kappa * b.y);
        Xy::new(cos, T::products(a.y, b.x, a.x, b.y))
    }

    /// The unit tangent, in world axes, at the local point `q` of the circle.
    #[inline(always)]
    pub fn tangent(&self, q: Xy<T>) -> Xy<T> {
        let g = self.gradient(self.ray(q));
        self.rotated(Xy::new(g.y, -g.x))
    }
}

impl<T: Real> Frame<T> {
    /// Where `ray` meets the circle, given n = |g| > 0.
    #[inline(always)]
    pub fn foot(&self, ray: Ray<T>, n: T) -> Xy<T> {
        let Xy { x, y: drop } = if ray.g_y.rounded() > 0.0 {
            self.near_foot(ray, n)
        } else {
            Xy::new(ray.x / n, (n - ray.g_y) / (n * self.kappa))
        };
        Xy::new(x, self.h - drop)
    }

    /// The unit tangent at the start (`side` -1) or the end (1).
    pub fn end_tangent(&self, side: f64) -> Xy<T> {
        self.along * self.w + self.along.left() * (self.kappa * self.l * side)
    }

    /// Whether the arc is the whole circle. Its ends may still be two roundings of one point.
    #[inline(always)]
    pub fn is_whole(&self) -> bool {
        self.l.rounded() == 0.0 && self.w.rounded() < 0.0
    }

    /// An upper bound of the distance from the arc's midpoint to any of its points.
    #[inline(always)]
    pub fn extent(&self) -> f64 {
        self.l.rounded() + self.h.rounded().abs()
    }

    pub fn reverted(&self) -> Self {
        Self { along: -self.along, kappa: -self.kappa, h: -self.h, ..*self }
    }
}

/// l tan(θ/2), for `turn` = `norm` (cos θ, sin θ), in the form that does not cancel.
#[inline(always)]
pub fn sagitta<T: Real>(l: T, turn: Xy<T>, norm: T) -> T {
    if turn.x.rounded() >= 0.0 {
        l * turn.y / (norm + turn.x)
    } else {
        l * (norm - turn.x) / turn.y
    }
}

/// A ray from the centre, given without the centre: g = (κx, g_y). Positive factors do not matter.
#[derive(Clone, Copy)]
pub struct Ray<T> {
    pub x: T,
    pub g_y: T,
}

impl<T: Real> Ray<T> {
    #[inline(always)]
    pub fn opposite(self) -> Self {
        Self { x: -self.x, g_y: -self.g_y }
    }
}

impl Frame<f64> {
    /// The same frame in every lane.
    #[inline(always)]
    pub fn in_lanes<T: num::Number>(&self) -> Frame<T> {
        let Self { origin, along, l, kappa, w, h } = *self;
        let along = along.point().into();
        Frame { origin, along, l: l.into(), kappa: kappa.into(), w: w.into(), h: h.into() }
    }

    /// The full circle from `origin`, whose tangent opposite is `along`.
    #[inline(always)]
    pub fn whole(origin: Xy<Dd>, along: Xy<f64>, kappa: f64) -> Self {
        Self { origin, along, l: 0.0, kappa, w: -1.0, h: 2.0 / kappa }
    }

    /// The circle that touches the unit vector `tangent` at `point`, as an arc of length zero.
    #[inline(always)]
    pub fn touching(point: Xy<f64>, tangent: Xy<f64>, kappa: f64) -> Self {
        Self { origin: point.point().into(), along: tangent, l: 0.0, kappa, w: 1.0, h: 0.0 }
    }
}

impl Frame<Dd> {
    /// Where `ray` meets the circle; `None` for the zero ray, or a line's missing far side.
    #[inline(always)]
    pub fn meet(&self, mut ray: Ray<Dd>) -> Option<Xy<Dd>> {
        let length = self.gradient(ray).largest();
        if length < SMALLEST {
            // Its square, times a length, could underflow.
            let scale = unit_scale(length.max(f64::MIN_POSITIVE));
            ray = Ray { x: ray.x.scaled(scale), g_y: ray.g_y.scaled(scale) };
        }
        let foot = self.foot(ray, self.gradient(ray).norm());
        (foot.norm_bound() < f64::INFINITY).then_some(foot)
    }

    /// The local point of the whole circle nearest to `p`; from the centre, the start.
    #[inline(always)]
    pub fn nearest(&self, p: Xy<Dd>) -> Xy<Dd> {
        self.meet(self.ray(self.local(p))).unwrap_or(Xy::new(-self.l, Dd::ZERO))
    }

    /// The signed distance of `p` from the whole circle, positive to the left.
    #[inline(always)]
    pub fn offset_of(&self, p: Xy<Dd>) -> Dd {
        let q = self.local(p);
        self.offset(q, self.gradient(self.ray(q)).norm())
    }

    /// The frame of the arc of this circle that runs between the projections of two points.
    ///
    /// Where the projections all but coincide, `major` chooses between a point and a full circle.
    /// Without it their order does.
    #[inline(always)]
    pub fn span(&self, start: Xy<Dd>, end: Xy<Dd>, major: Option<bool>) -> Self {
        let (from, to) = (self.nearest(start), self.nearest(end));
        let half = self.rotated(to - from).scaled(0.5);
        // The mean of the end tangents is w times the chord's direction. It gives that direction
        // more accurately than a short chord does.
        let mean = (self.tangent(from) + self.tangent(to)).scaled(0.5);
        let (along, l, w) = if mean.dot(mean).hi > 0.5 {
            let length = mean.norm();
            let backwards = major.unwrap_or(mean.dot(half).hi < 0.0) && self.kappa.hi != 0.0;
            let w = if backwards { -length } else { length };
            let along = mean.over(w);
            (along, along.dot(half).abs(), w)
        } else {
            let l = half.norm();
            let along = half.over(l);
            (along, l, along.dot(mean))
        };
        // Past a half circle l cancels from the sagitta, so any value serves for a full circle's zero.
        let lever = if w.hi < 0.0 { Dd::ONE } else { l };
        let h = sagitta(lever, Xy::new(w, self.kappa * lever), Dd::ONE);
        Self { origin: self.world((from + to).scaled(0.5)), along, l, kappa: self.kappa, w, h }
    }

    #[inline(always)]
    pub fn rounded(&self) -> Frame<f64> {
        let Self { origin, along, l, kappa, w, h } = *self;
        Frame { origin, along: Xy::of(along), l: l.hi, kappa: kappa.hi, w: w.hi, h: h.hi }
    }
}
