//! Arcs that share an end and clearly nothing else, as neighbours in a chain do, in plain doubles.

use super::{Hit, HitKind};
use crate::arc::{Arc, CONTRACT};
use crate::num::{EPS, Xy, max};

/// The least sine of the angle between either arc and a line that separates them.
const CLEARANCE: f64 = 1.0 / 32.0;
/// The rounding of the sine between two end tangents.
const SINE_ERROR: f64 = 16.0 * EPS;
/// Each end may lie t off its circle, so the circles are within this many t of meeting in the joint.
const PLAY: f64 = 3.0;

/// An arc as it leaves one of its ends.
struct Departure {
    tangent: Xy<f64>,
    chord: Xy<f64>,
    kappa: f64,
}

impl Departure {
    /// From the end with the parameter `u`.
    #[inline(always)]
    fn new(arc: &Arc, u: f64) -> Self {
        let frame = if u == 0.0 { arc.frame } else { arc.frame.reverted() };
        Self { tangent: frame.end_tangent(-1.0), chord: frame.along, kappa: frame.kappa }
    }

    /// Below 180° an arc lies between its tangent and its chord, and so on their side of a line.
    #[inline(always)]
    fn lead(&self, normal: Xy<f64>) -> f64 {
        self.tangent.dot(normal).min(self.chord.dot(normal))
    }
}

/// The shared end, or `None` if there may be more, or its kind is in doubt.
#[inline(always)]
pub fn only_hit(a: &Arc, b: &Arc, tolerance: f64) -> Option<Hit> {
    let end = |arc: &Arc, u: f64| if u == 0.0 { arc.start } else { arc.end };
    let pairs = [(1.0, 0.0), (0.0, 1.0), (0.0, 0.0), (1.0, 1.0)];
    let (u_a, u_b) = pairs.into_iter().find(|&(u_a, u_b)| end(a, u_a) == end(b, u_b))?;
    let (point, size) = (end(a, u_a), max(a.size, b.size));
    let t = max(tolerance, CONTRACT * max(point.coords.amax(), size));

    let (p, q) = (Departure::new(a, u_a), Departure::new(b, u_b));
    let normal = (p.tangent + p.chord) - (q.tangent + q.chord);
    let is_separated = p.lead(normal).min(q.lead(-normal)) > CLEARANCE * normal.norm();
    // The other ends are then far from that line.
    let is_plain = |arc: &Arc| arc.frame.w > 0.0 && CLEARANCE * arc.frame.l > PLAY * t;
    if !(is_separated && is_plain(a) && is_plain(b)) {
        return None;
    }
    // Circles that cross at a small angle part by sin² / 2|κa − κb| before they cross again.
    let (sine, bend) = (p.tangent.cross(q.tangent).abs(), p.kappa.abs() + q.kappa.abs());
    let doubt = SINE_ERROR + CONTRACT * (point.coords.amax() + size) * bend;
    let (least, most) = (sine - doubt, sine + doubt);
    let unlike = (p.kappa + q.kappa).abs() - CONTRACT * bend;
    let kind = if most * most <= unlike * t || most * size <= t {
        HitKind::Touch
    } else if least * least > 8.0 * PLAY * bend * t && least * size > 2.0 * t {
        HitKind::Crossing
    } else {
        return None;
    };
    Some(Hit { point, u_a, u_b, kind })
}
