//! Arcs that share an end and clearly nothing else, as neighbours in a chain do, in plain doubles.

use super::{Hit, HitKind};
use crate::arc::{Arc, CONTRACT};
use crate::num::{EPS, Xy, max};

/// The least sine of the angle between either arc and a line that separates them. Any value far
/// above the rounding of a direction is sound.
const CLEARANCE: f64 = 1.0 / 32.0;
/// The rounding of the sine between two end tangents. With u = eps / 2, each is the complex product
/// (√5 u) of `along` (u) and (w, κl) (4u), and the cross product adds 2u: below 17u in all.
const SINE_ERROR: f64 = 8.5 * EPS;
/// Each end may lie t off its circle, so the circles are within this many t of meeting in the joint.
const PLAY: f64 = 3.0;

/// An arc as it leaves one of its ends.
struct Departure {
    tangent: Xy<f64>,
    chord: Xy<f64>,
    kappa: f64,
}

impl Departure {
    /// From its last point, or else its first.
    #[inline(always)]
    fn new(arc: &Arc, is_last: bool) -> Self {
        let (frame, sign) = (&arc.frame, if is_last { -1.0 } else { 1.0 });
        let (chord, kappa) = (frame.along * sign, frame.kappa * sign);
        Self { tangent: chord * frame.w - chord.left() * (kappa * frame.l), chord, kappa }
    }

    /// Seen from its end, an arc lies between its tangent and its chord, which are less than 180°
    /// apart. So it is on their side of a line.
    #[inline(always)]
    fn lead(&self, normal: Xy<f64>) -> f64 {
        -max(-self.tangent.dot(normal), -self.chord.dot(normal))
    }
}

/// Whether an end that both arcs have is the last point of each.
#[inline(always)]
pub fn shared_end(a: &Arc, b: &Arc) -> Option<[bool; 2]> {
    let is_shared = |[i, j]: [bool; 2]| (end(a, i) == end(b, j)).then_some([i, j]);
    is_shared([true, false])
        .or_else(|| is_shared([false, true]))
        .or_else(|| is_shared([false, false]))
        .or_else(|| is_shared([true, true]))
}

#[inline(always)]
fn end(arc: &Arc, is_last: bool) -> Xy<f64> {
    if is_last { arc.end } else { arc.start }.into()
}

/// The hit at a [`shared_end`], or `None` if there may be more, or its kind is in doubt.
#[inline(always)]
pub fn only_hit(a: &Arc, b: &Arc, ends: [bool; 2], tolerance: f64) -> Option<Hit> {
    let (point, size) = (end(a, ends[0]), max(a.size, b.size));
    let t = max(tolerance, CONTRACT * max(point.largest(), size));

    let (p, q) = (Departure::new(a, ends[0]), Departure::new(b, ends[1]));
    let normal = (p.tangent + p.chord) - (q.tangent + q.chord);
    let least_lead = CLEARANCE * normal.norm();
    let is_separated = p.lead(normal) > least_lead && q.lead(-normal) > least_lead;
    // The other ends are then far from that line.
    let is_long = |arc: &Arc| CLEARANCE * arc.frame.l > PLAY * t;
    if !(is_separated && is_long(a) && is_long(b)) {
        return None;
    }
    // Circles that cross at a small angle part by sin² / 2|κa − κb| before they cross again.
    let (sine, bend) = (p.tangent.cross(q.tangent).abs(), p.kappa.abs() + q.kappa.abs());
    // The circles turn by their curvature over the distance between an end and its projection.
    let doubt = SINE_ERROR + CONTRACT * (point.largest() + size) * bend;
    let (least, most) = (sine - doubt, sine + doubt);
    // The curvatures and their sum are rounded by 3u of the bend.
    let unlike = (p.kappa + q.kappa).abs() - CONTRACT * bend;
    // A touch parts by at most t / 2, and a crossing by at least 4 PLAY t.
    let kind = if most * most <= unlike * t || most * size <= t {
        HitKind::Touch
    } else if least * least > 8.0 * PLAY * bend * t && least * size > 2.0 * t {
        HitKind::Crossing
    } else {
        return None;
    };
    let (u_a, u_b) = (f64::from(u8::from(ends[0])), f64::from(u8::from(ends[1])));
    Some(Hit { point: point.point(), u_a, u_b, kind })
}
