//! Arcs that clearly cross or clearly miss, in plain doubles.

use super::equation::Equation;
use super::{Hit, HitKind, Intersection};
use crate::arc::{Arc, CONTRACT};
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
pub fn intersect(first: &Arc, second: &Arc, tolerance: f64, found: &mut Intersection) -> bool {
    let swap = first.yields_to(second);
    let (a, b) = if swap { (second, first) } else { (first, second) };
    let (fa, fb) = (&a.frame, &b.frame);
    let (from, to) = (fb.origin, fa.origin);
    let shift = Xy::new(
        (to.x.hi - from.x.hi) + (to.x.lo - from.x.lo),
        (to.y.hi - from.y.hi) + (to.y.lo - from.y.lo),
    );
    // No point of an arc is further from its origin than the larger of l and |h|.
    let extent = max(fa.l, fa.h.abs()) + max(fb.l, fb.h.abs());
    let size = max(a.size, b.size);
    let slack = SHIFT_ERROR.mul_add(extent, CONTRACT.mul_add(to.largest() + size, tolerance));
    if shift.dot(shift) > (extent + slack) * (extent + slack) {
        return true;
    }

    let equation = Equation::new(fa, fb, shift);
    // A shift by s moves the discriminant by less than 16 s (|κa| + |κb|) while that is small.
    // The second term is for lines, whose ends lie within s of each other at a small angle.
    let doubt = 32.0 * slack * fa.kappa.abs() + SHIFT_ERROR * SHIFT_ERROR;
    if equation.discriminant <= doubt {
        return equation.discriminant < -doubt && doubt < 1.0;
    }
    let root = equation.discriminant.sqrt();
    // How far along either arc the two stay within the slack of each other, at most.
    let margin = 8.0 * slack / root;
    for (over, under) in equation.roots(root) {
        // The chord from a's midpoint to the root is too long. This needs no division, and so also
        // rejects a root at infinity.
        let (bent, reach) = (fa.kappa * over, fa.extent() + margin);
        if 4.0 * over * over > reach * reach * f64::products(under, under, bent, bent) {
            continue;
        }
        let on_a = fa.point(over, under);
        let offset = fa.rotated(on_a);
        let on_b = fb.rotated(offset + shift);
        let (ray_a, ray_b) = (fa.ray(on_a), fb.ray(on_b));
        let depth = -max(-fa.depth(ray_a), -fb.depth(ray_b));
        if depth < -margin {
            continue;
        }
        if depth > margin {
            let mut point = fa.world(on_a);
            // The size of the terms that are rounded; they reach the point divided by `root`.
            let spread = equation.midpoint.norm_bound() + on_a.norm_bound();
            let error =
                (4.0 * spread + 8.0 * (fa.h.abs() + fb.h.abs())) * (1.0 + fb.kappa.abs() * spread);
            let mut rays = [ray_a, ray_b];
            let allowed = CROSSING_BUDGET * root * max(point.largest(), size);
            if error > allowed {
                // From an error δ, the step leaves (κδ + eps) δ / sin.
                let first = EPS * error / root;
                if fa.kappa.abs().mul_add(first, EPS) * first > NEWTON_SHARE * EPS * allowed {
                    return false;
                }
                point = polished(a, b, point, [fa.tangent(on_a), fb.tangent(on_b)]);
                rays = [fa.ray(fa.local(point)), fb.ray(fb.local(point))];
            }
            let u_a = fa.parameter(rays[0], 1.0);
            let u_b = fb.parameter(rays[1], 1.0);
            let hit = Hit { point: point.point(), u_a, u_b, kind: HitKind::Crossing };
            found.add_hit(hit.swapped_if(swap));
        } else {
            return false;
        }
    }
    true
}

/// One Newton step on both circles, with residuals that are free of cancellation.
#[inline(always)]
fn polished(a: &Arc, b: &Arc, point: Xy<f64>, [along_a, along_b]: [Xy<f64>; 2]) -> Xy<f64> {
    let (off_a, off_b) = (a.carrier.implicit(point), b.carrier.implicit(point));
    point + (along_b * off_a - along_a * off_b) * (0.5 / along_a.cross(along_b))
}
