//! The quadratic whose roots are the common points of two circles.
//!
//! From its midpoint, circle a is p(τ) = (2τ, −2κτ²) / (1 + κ²τ²). In b's implicit form that gives
//! aτ² + 2bτ + c = 0: two circles always share two complex points, so the quartic factors.

use crate::arc::frame::{Frame, Ray};
use crate::num::{Dd, Real, Xy, fused};

pub struct Equation<T> {
    pub a: T,
    pub b: T,
    pub c: T,
    /// 4 sin² of the crossing angle; negative if the circles miss each other.
    pub discriminant: T,
    /// Half the gradient of b's implicit form at a's midpoint, in a's axes.
    pub gradient: Xy<T>,
    /// The midpoint of a, in b's frame.
    pub midpoint: Xy<T>,
    /// The x axis of a, in b's frame.
    pub axis: Xy<T>,
}

impl<T: Real> Equation<T> {
    /// `shift` is a's origin less b's.
    #[inline(always)]
    pub fn new(first: &Frame<T>, second: &Frame<T>, shift: Xy<T>) -> Self {
        let kappa = first.kappa;
        // Either frame's x axis in the other's is (cos, ±sin).
        let axis @ Xy { x: cos, y: sin } = second.rotated(first.along);
        let origin = second.rotated(shift);
        let midpoint = Xy::new((-sin).mul_add(first.h, origin.x), cos.mul_add(first.h, origin.y));
        let g = second.gradient(second.ray(midpoint));
        let gradient = Xy::new(T::products(g.x, cos, g.y, sin), T::products(g.y, cos, -g.x, sin));
        let c = second.implicit(midpoint);
        let a = kappa.mul_add(c.mul_add(kappa, gradient.y * -4.0), second.kappa * 4.0);
        let b = gradient.x * 2.0;
        Self { a, b, c, discriminant: T::products(-a, c, b, b), gradient, midpoint, axis }
    }

    /// The roots as (over, under), since τ is infinite opposite the midpoint. `root` is the square
    /// root of the discriminant.
    #[inline(always)]
    pub fn roots(&self, root: T) -> [(T, T); 2] {
        let q = root.mul_add(T::from(1.0f64.copysign(-self.b.rounded())), -self.b);
        [(self.c, q), (q, self.a)]
    }
}

impl Equation<Dd> {
    #[inline(always)]
    pub fn crossings(&self, first: &Frame<Dd>) -> Option<[Xy<Dd>; 2]> {
        let [p, q] = self.roots(self.discriminant.sqrt());
        (self.discriminant.hi >= 0.0)
            .then_some([first.world(first.point(p.0, p.1)), first.world(first.point(q.0, q.1))])
    }

    /// The ray of circle a on which the circles come nearest to touching, and the shift that would
    /// make them touch there. Neither is finite for lines that cross.
    #[inline(always)]
    pub fn near_touch(&self, first: &Frame<Dd>, second: &Frame<Dd>) -> (Ray<Dd>, f64) {
        let (kappa, other) = (first.kappa, second.kappa);
        let cos = (self.gradient.y - kappa * self.c.scaled(0.5)).hi;
        let sign = 1.0f64.copysign(cos);
        // The line of centres, as a direction that does not need the centres.
        let ray = Ray { x: self.gradient.x, g_y: kappa * self.gradient.y - other };
        let apart = first.gradient(ray).norm().hi;
        let unlike = (kappa * sign - other).hi;
        // 1 - |cos| is written as sin² / (1 + |cos|).
        let gap = 0.5 * self.discriminant.hi.abs() / ((1.0 + cos.abs()) * (apart + unlike.abs()));
        let facing = if unlike == 0.0 { sign * kappa.hi } else { unlike };
        // At unit length, so that curvatures do not enter further products.
        let scale = Dd::from(1.0f64.copysign(facing) / apart);
        (Ray { x: ray.x * scale, g_y: ray.g_y * scale }, gap)
    }
}

/// The points where two whole circles cross, the more curved given first. One may be infinite.
pub fn crossings(a: &Frame<Dd>, b: &Frame<Dd>) -> Option<[Xy<Dd>; 2]> {
    fused!(Equation::new(a, b, a.origin - b.origin).crossings(a))
}
