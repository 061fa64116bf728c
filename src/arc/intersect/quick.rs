//! Arcs that clearly cross or clearly miss, in plain doubles.
//!
//! # Rounding errors
//!
//! The analysis is first-order, in units of u = eps / 2. Arc a is the more curved and κ is the
//! curvature of b. A crossing at the angle α lies s from a's midpoint, which lies m from b's origin.
//! Sagittas count by their magnitude. A frame's l, w and `along` are within 1, its curvature within
//! 2 and its h within 5.5; a rotation adds 2. With k = κs ≤ 2, the [`Equation`] has |g| ≤ 1 + k for
//! its gradient and |c| ≤ (2 + k)s. Each rounding in it moves one circle at the crossing:
//!
//! | Rounded | Moves a circle by |
//! |---|---|
//! | a's sagitta and curvature | 5.5 h_a + 3s |
//! | The midpoint: 5 of the shift, 4 of h_a, 1 of itself | 6m + 9 h_a |
//! | c, where κl² ≤ 2 h_b; the product b² | 7 h_b + 2m + 2.5κm² + (2 + k)s |
//! | The gradient, within 1 + 3κm + 7(1 + k) | (8 + 7k + 3κm)s |
//! | The coefficient a, which counts s² / 8 times | (4 + 4.5k)s |
//!
//! Those reach the point divided by sin α. The root (3.5s), the local point (4s + h_a), the way to
//! world axes (3s + 2 h_a) and the last sum (√2 L) move it directly. In all it is within
//!
//! E / sin α + √2 L, where E = 28s + 8m + 18 h_a + 7 h_b + 13κ(s + m)².
//!
//! Where that exceeds the contract's 8L, a [`newton`] step follows.

use super::equation::Equation;
use super::{Hit, HitKind, Intersection, newton};
use crate::arc::frame::{Frame, Ray};
use crate::arc::{Arc, CONTRACT};
use crate::input::LARGEST;
use crate::num::{BOTH, Two, Which};
use crate::num::{EPS, Number, Xy, max};

/// Bounds E u per unit of the pair's extent A + B, where each is an arc's [`radius`]. On arc a,
/// s ≤ 1.5A, m ≤ 2A + B and κ(s + m) ≤ 9, so E ≤ 486A + 132B.
const SHIFT_ERROR: f64 = 256.0 * EPS;
/// What a whole circle a adds to the doubt in the discriminant. Up to s = 2 / κ_a, E grows by
/// 160 / κ_a and t by 16u / κ_a, and the discriminant moves 17κ_a times as far.
const FAR_SIDE_ERROR: f64 = 1536.0 * EPS;
/// What the contract's 8L leaves for E / sin α, after the last sum.
const CROSSING_BUDGET: f64 = 6.5;
/// What a Newton step may leave behind, as a multiple of L: u.
const NEWTON_BUDGET: f64 = 0.5 * EPS;

/// No point of an arc is further from its origin.
#[inline(always)]
fn radius(frame: &Frame<f64>) -> f64 {
    max(frame.l, frame.h.abs())
}

/// Two curves, the more curved first.
pub struct Pair<'a> {
    a: &'a Arc,
    b: &'a Arc,
    /// Whether the caller gave them in the other order.
    swap: bool,
    /// Whether each takes part with its whole circle, and whether either or both do.
    whole: [bool; 2],
    any_whole: bool,
    both_whole: bool,
    /// The origin of a less that of b, within 2u.
    shift: Xy<f64>,
    extent: f64,
    /// The arcs' part of L.
    size: f64,
    /// Bounds t plus the rounding of the equation, as a shift of one circle along the arcs.
    slack: f64,
}

impl<'a> Pair<'a> {
    #[inline(always)]
    pub fn new([first, second]: [&'a Arc; 2], [one, other]: [bool; 2], tolerance: f64) -> Self {
        let swap = first.yields_to(second);
        let (a, b) = if swap { (second, first) } else { (first, second) };
        let whole = if swap { [other, one] } else { [one, other] };
        let (any_whole, both_whole) = (one || other, one && other);
        let (to, from) = (a.frame.origin, b.frame.origin);
        let shift = Xy::new(
            (to.x.hi - from.x.hi) + (to.x.lo - from.x.lo),
            (to.y.hi - from.y.hi) + (to.y.lo - from.y.lo),
        );
        let (mut extent, size) = (radius(&a.frame) + radius(&b.frame), max(a.size, b.size));
        if any_whole {
            // The arcs may be any distance d apart. That adds 2d to s + m, and 56d + 104κd² to E.
            let distance = shift.norm_bound();
            extent += distance * b.frame.kappa.abs().mul_add(distance, 1.0);
        }
        let slack = SHIFT_ERROR.mul_add(extent, CONTRACT.mul_add(to.largest() + size, tolerance));
        Self { a, b, swap, whole, any_whole, both_whole, shift, extent, size, slack }
    }

    /// Whether discs around the two arcs are more than t apart.
    #[inline(always)]
    pub fn is_apart(&self) -> bool {
        let reach = self.extent + self.slack;
        self.shift.dot(self.shift) > reach * reach
    }

    /// Puts the crossings into an empty `found`, or returns false if anything is in doubt.
    #[inline(always)]
    pub fn intersect(&self, found: &mut Intersection) -> bool {
        let equation = Equation::new(&self.a.frame, &self.b.frame, self.shift);
        let doubt = self.doubt();
        if equation.discriminant > doubt {
            return self.cross(&equation, found).is_some();
        }
        let misses = equation.discriminant < -doubt
            || (!self.whole[0] && self.clearance(&equation) > 4.0 * self.slack);
        misses && doubt < 1.0
    }

    /// How near to zero the discriminant may be if the curves touch within the slack.
    #[inline(always)]
    fn doubt(&self) -> f64 {
        // Near a touch, a shift by δ moves cos α by δ(|κ_a| + |κ_b|), and so the discriminant by
        // less than 17δ|κ_a| while the doubt is below 1. The second term is for lines, whose ends
        // lie within the slack of each other at a small angle.
        let bend = 32.0 * self.a.frame.kappa.abs();
        if !self.any_whole {
            return bend.mul_add(self.slack, SHIFT_ERROR * SHIFT_ERROR);
        }
        // Circles count as the same only if they stay within t along a's defining chord.
        let tilt = 16.0 * self.slack / self.a.carrier.half.largest();
        tilt.mul_add(tilt, bend.mul_add(self.slack, FAR_SIDE_ERROR))
    }

    /// A lower bound of |F| of circle b all over arc a. Within the slack of b, |F| is below three
    /// times the slack. This settles parallel segments, and circles that touch far from the arcs.
    #[inline(always)]
    fn clearance(&self, equation: &Equation<f64>) -> f64 {
        // At p from a's midpoint, F = c + 2 g·p + κ|p|².
        let (g, p) = (equation.gradient, Xy::new(radius(&self.a.frame), self.a.frame.h.abs()));
        let slope = Xy::new(g.x.abs(), g.y.abs()).dot(p);
        equation.c.abs() - f64::products(2.0, slope, self.b.frame.kappa.abs(), p.dot(p))
    }

    /// [`Self::intersect`] for circles that cross. Each root takes a lane, the nearer to a's
    /// midpoint first.
    #[inline(always)]
    fn cross(&self, equation: &Equation<f64>, found: &mut Intersection) -> Option<()> {
        let (fa, fb) = (&self.a.frame, &self.b.frame);
        let root = equation.discriminant.sqrt();
        let [near, far] = equation.roots(root);
        let (over, under) = (Two::new(near.0, far.0), Two::new(near.1, far.1));
        let on_a = fa.in_lanes().point(over, under);
        let points = fa.in_lanes().world(on_a);
        let (x, y) = (points.x.abs(), points.y.abs());
        let (rays, n) = self.rays(equation, over, under);
        // The curves stay within the slack of each other for at most half of this to either side of
        // a crossing. The other half covers the rounding of a depth.
        let margin = 8.0 * self.slack / root;
        let a = Side::new(fa, self.whole[0], rays[0], n, margin);
        let b = Side::new(fb, self.whole[1], rays[1], n, margin);
        let are_lines = self.both_whole && fa.kappa == 0.0;
        let common = if are_lines { 0b01 } else { a.or_all(a.near) & b.or_all(b.near) };
        if common == 0 {
            return Some(());
        }
        let in_range = if self.any_whole { (x + y).below((0.5 * LARGEST).into()) } else { BOTH };
        if common & !in_range != 0 || !a.holds(common, margin) || !b.holds(common, margin) {
            return None;
        }
        let scaled_sine = x.larger(y).larger(self.size.into()) * (0.5 * root);
        let accurate = self.error(equation, on_a).below(scaled_sine * CROSSING_BUDGET);
        let roots = Roots { sides: [a, b], points, scaled_sine, accurate };
        let near = if common & 0b01 != 0 { Some(self.hit(&roots, 0)?) } else { None };
        let far = if common & 0b10 != 0 { Some(self.hit(&roots, 1)?) } else { None };
        match (near, far) {
            (Some(near), Some(far)) => found.set_hits(near, far),
            (only, other) => found.add_hit(only.or(other)?),
        }
        Some(())
    }

    /// The rays of both circles through the roots `over / under`, and their common length. They need
    /// no division, so ends and parameters do not wait for the points.
    #[inline(always)]
    fn rays(&self, equation: &Equation<f64>, over: Two, under: Two) -> ([Ray<Two>; 2], Two) {
        let (fb, Xy { x: cos, y: sin }) = (&self.b.frame, equation.axis);
        let (bent, twice) = (Two::from(self.a.frame.kappa) * over, over * 2.0);
        let n = Two::products(under, under, bent, bent);
        let of_a = Ray { x: twice * under, g_y: Two::products(under, under, -bent, bent) };
        // The chord from a's midpoint is (under, −bent) times `twice / n`. Here it is in b's axes.
        let (x, y) =
            (bent.mul_add(sin.into(), under * cos), bent.mul_add((-cos).into(), under * sin));
        let start = fb.ray(equation.midpoint);
        let of_b = Ray {
            x: Two::products(start.x.into(), n, twice, x),
            g_y: Two::products(start.g_y.into(), n, twice * fb.kappa, y),
        };
        ([of_a, of_b], n)
    }

    /// E of the analysis above.
    #[inline(always)]
    fn error(&self, equation: &Equation<f64>, on_a: Xy<Two>) -> Two {
        let (fa, fb) = (&self.a.frame, &self.b.frame);
        let (s, m) = (on_a.x.abs() + (on_a.y - fa.h).abs(), equation.midpoint.norm_bound());
        let fixed = m.mul_add(8.0, f64::products(fa.h.abs(), 18.0, fb.h.abs(), 7.0));
        ((s + m) * (13.0 * fb.kappa.abs())).mul_add(s + m, s.mul_add(28.0.into(), fixed.into()))
    }

    /// The hit at a root, if it can be made to meet the contract.
    #[inline(always)]
    fn hit(&self, roots: &Roots<'_>, lane: usize) -> Option<Hit> {
        let [a, b] = &roots.sides;
        let mut point = roots.points.lane(lane);
        let (u_a, u_b) = if roots.accurate & (1 << lane) != 0 {
            (a.parameter(lane, None), b.parameter(lane, None))
        } else {
            let (moved, length) = newton::step(&self.a.carrier, &self.b.carrier, point);
            let left = a.frame.kappa.abs().mul_add(length, newton::STEP_ERROR) * length;
            point = (left <= NEWTON_BUDGET * roots.scaled_sine.lane(lane)).then_some(moved)?;
            (a.parameter(lane, Some(point)), b.parameter(lane, Some(point)))
        };
        Some(Hit { point: point.point(), u_a, u_b, kind: HitKind::Crossing }.swapped_if(self.swap))
    }
}

/// Both common points of two circles.
struct Roots<'a> {
    sides: [Side<'a>; 2],
    points: Xy<Two>,
    /// L sin α.
    scaled_sine: Two,
    /// Those that meet the contract as they are.
    accurate: Which,
}

/// Both roots as one of the arcs sees them.
struct Side<'a> {
    frame: &'a Frame<f64>,
    is_whole: bool,
    /// The rays through the roots, and their length.
    rays: Ray<Two>,
    n: Two,
    /// Those that may be on the arc, which a root at infinity is not.
    near: Which,
    /// Those that are on it and clear of its ends.
    inside: Which,
}

impl<'a> Side<'a> {
    /// A root nearer than `margin` to an end is in doubt.
    #[inline(always)]
    fn new(frame: &'a Frame<f64>, is_whole: bool, rays: Ray<Two>, n: Two, margin: f64) -> Self {
        let (depth, doubt) = (frame.in_lanes().depth(rays), n * margin);
        let (near, inside) = ((-doubt).below(depth), doubt.below(depth));
        Self { frame, is_whole, rays, n, near, inside }
    }

    /// Whether these roots are on the curve and clear of its ends.
    #[inline(always)]
    fn holds(&self, roots: Which, margin: f64) -> bool {
        let doubtful = roots & !self.or_all(self.inside);
        // The depth of an almost closed arc vanishes at its midpoint too, a diameter from the ends.
        doubtful == 0
            || (self.frame.w < -0.5
                && 0.5 * self.frame.h.abs() > margin
                && doubtful & !(self.n * 0.5).below(self.rays.g_y) == 0)
    }

    /// `roots`, unless the whole circle takes part.
    #[inline(always)]
    fn or_all(&self, roots: Which) -> Which {
        if self.is_whole { BOTH } else { roots }
    }

    /// The parameter of the arc's point nearest to a root, or to its `polished` place.
    #[inline(always)]
    fn parameter(&self, lane: usize, polished: Option<Xy<f64>>) -> f64 {
        let (frame, nearer_end) = (self.frame, |x: f64| f64::from(u8::from(x > 0.0)));
        let ray = Ray { x: self.rays.x.lane(lane), g_y: self.rays.g_y.lane(lane) };
        if self.is_whole && self.near & (1 << lane) == 0 {
            return nearer_end(ray.x);
        }
        let (ray, n) = match polished {
            Some(point) => (frame.ray(frame.local(point)), 1.0),
            None => (ray, self.n.lane(lane)),
        };
        let may_be_off = self.is_whole && self.inside & (1 << lane) == 0 && !frame.is_whole();
        if may_be_off && frame.depth(ray) <= 0.0 {
            nearer_end(ray.x)
        } else {
            frame.parameter(ray, n)
        }
    }
}
