//! Arcs that clearly cross or clearly miss, in plain doubles.

use super::equation::Equation;
use super::{Hit, HitKind, Intersection, Reach};
use crate::arc::frame::{Frame, Ray};
use crate::arc::{Arc, CONTRACT};
use crate::input::LARGEST;
use crate::num::{EPS, Real, Xy, max};

/// Bounds the rounding of the equation, as a shift of one circle per unit of the pair's extent.
/// Generous, because it only sends doubtful structure to the careful path.
const SHIFT_ERROR: f64 = 256.0 * EPS;
/// How large the rounded terms may be, in units of L, for a crossing to meet the contract.
const CROSSING_BUDGET: f64 = 5.0;
/// The share of eps L that one Newton step may leave behind.
const NEWTON_SHARE: f64 = 1.0 / 256.0;

/// Adds the crossings to `found`, or returns false if anything is in doubt.
#[inline(always)]
pub fn intersect(
    [first, second]: [&Arc; 2],
    reach: [Reach; 2],
    tolerance: f64,
    found: &mut Intersection,
) -> bool {
    let swap = first.yields_to(second);
    let (a, b) = if swap { (second, first) } else { (first, second) };
    let [one, other] = [reach[0] == Reach::Circle, reach[1] == Reach::Circle];
    let (whole, any_whole) = (if swap { [other, one] } else { [one, other] }, one || other);
    let (fa, fb) = (&a.frame, &b.frame);
    let (from, to) = (fb.origin, fa.origin);
    let shift = Xy::new(
        (to.x.hi - from.x.hi) + (to.x.lo - from.x.lo),
        (to.y.hi - from.y.hi) + (to.y.lo - from.y.lo),
    );
    // No point of an arc is further from its origin than the larger of l and |h|.
    let mut extent = max(fa.l, fa.h.abs()) + max(fb.l, fb.h.abs());
    if any_whole {
        extent += shift.norm_bound() * fb.kappa.abs().mul_add(shift.norm_bound(), 1.0);
    }
    let size = max(a.size, b.size);
    let slack = SHIFT_ERROR.mul_add(extent, CONTRACT.mul_add(to.largest() + size, tolerance));
    if shift.dot(shift) > (extent + slack) * (extent + slack) {
        return true;
    }

    let equation = Equation::new(fa, fb, shift);
    // A shift by s moves the discriminant by less than 16 s (|κa| + |κb|) while that is small.
    // The second term is for lines, whose ends lie within s of each other at a small angle.
    let mut doubt = 32.0 * slack * fa.kappa.abs() + SHIFT_ERROR * SHIFT_ERROR;
    if any_whole {
        // Circles may touch a diameter away, where t is larger; and they count as the same if
        // they stay within t along the defining chords.
        let tilt = 16.0 * slack / max(a.carrier.half.largest(), b.carrier.half.largest());
        doubt += tilt.mul_add(tilt, 128.0 * CONTRACT);
    }
    if equation.discriminant <= doubt {
        return equation.discriminant < -doubt && doubt < 1.0;
    }
    let root = equation.discriminant.sqrt();
    // How far along either arc the two stay within the slack of each other, at most.
    let margin = 8.0 * slack / root;
    let pair = Pair { a, b, whole, any_whole, size, root, midpoint: equation.midpoint };
    for (over, under) in equation.roots(root) {
        // The chord from a's midpoint to the root is too long. This needs no division, and so also
        // rejects a root at infinity, which for whole curves only two lines may have.
        let (bent, reach) =
            (fa.kappa * over, if whole[0] { LARGEST } else { fa.extent() + margin });
        if 4.0 * over * over > reach * reach * f64::products(under, under, bent, bent) {
            if whole[0] && fa.kappa.abs() + under.abs() > 0.0 {
                return false;
            }
            continue;
        }
        let on_a = fa.point(over, under);
        let on_b = fb.rotated(fa.rotated(on_a) + shift);
        let depth = -max(-depth(fa, on_a, whole[0]), -depth(fb, on_b, whole[1]));
        if depth < -margin {
            continue;
        }
        let hit = if depth > margin { pair.crossing(on_a, on_b) } else { None };
        let Some(hit) = hit else { return false };
        found.add_hit(hit.swapped_if(swap));
    }
    true
}

/// Two curves that cross at an angle, the more curved first.
struct Pair<'a> {
    a: &'a Arc,
    b: &'a Arc,
    /// Whether each takes part with its whole circle, and whether either does.
    whole: [bool; 2],
    any_whole: bool,
    size: f64,
    /// Twice the sine of the angle.
    root: f64,
    midpoint: Xy<f64>,
}

impl Pair<'_> {
    /// The hit at a root, which is given in both frames, if it can be made to meet the contract.
    #[inline(always)]
    fn crossing(&self, on_a: Xy<f64>, on_b: Xy<f64>) -> Option<Hit> {
        let (fa, fb) = (&self.a.frame, &self.b.frame);
        let (mut point, mut rays) = (fa.world(on_a), [fa.ray(on_a), fb.ray(on_b)]);
        // The size of the terms that are rounded; they reach the point divided by `root`.
        let spread = self.midpoint.norm_bound() + on_a.norm_bound();
        let error =
            (4.0 * spread + 8.0 * (fa.h.abs() + fb.h.abs())) * (1.0 + fb.kappa.abs() * spread);
        let allowed = CROSSING_BUDGET * self.root * max(point.largest(), self.size);
        // The budget is calibrated on the arcs themselves.
        if error > allowed || self.any_whole {
            // From an error δ, the step leaves (κδ + eps) δ / sin.
            let first = EPS * error / self.root;
            let left = fa.kappa.abs().mul_add(first, EPS) * first;
            let is_in_range = !self.any_whole || 2.0 * point.largest() <= LARGEST;
            if !(left <= NEWTON_SHARE * EPS * allowed && is_in_range) {
                return None;
            }
            point = polished(self.a, self.b, point, [fa.tangent(on_a), fb.tangent(on_b)]);
            rays = [fa.ray(fa.local(point)), fb.ray(fb.local(point))];
        }
        let u_a = parameter(fa, rays[0], self.whole[0]);
        let u_b = parameter(fb, rays[1], self.whole[1]);
        Some(Hit { point: point.point(), u_a, u_b, kind: HitKind::Crossing })
    }
}

/// How far inside the curve's ends a local point of its circle lies.
#[inline(always)]
fn depth(frame: &Frame<f64>, q: Xy<f64>, is_whole: bool) -> f64 {
    if is_whole { f64::INFINITY } else { frame.depth(frame.ray(q)) }
}

/// The parameter of the arc's point nearest to where `ray` meets the circle.
#[inline(always)]
fn parameter(frame: &Frame<f64>, ray: Ray<f64>, is_whole: bool) -> f64 {
    let is_off = is_whole && frame.depth(ray) <= 0.0 && !frame.is_whole();
    if is_off { f64::from(u8::from(ray.x > 0.0)) } else { frame.parameter(ray, 1.0) }
}

/// One Newton step on both circles, with residuals that are free of cancellation.
#[inline(always)]
fn polished(a: &Arc, b: &Arc, point: Xy<f64>, [along_a, along_b]: [Xy<f64>; 2]) -> Xy<f64> {
    let (off_a, off_b) = (a.carrier.implicit(point), b.carrier.implicit(point));
    point + (along_b * off_a - along_a * off_b) * (0.5 / along_a.cross(along_b))
}
