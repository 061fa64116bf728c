//! Whether an arc truly passes its gates.
//!
//! The scan judges a whole interval of curvatures at once, and can only estimate the order in which
//! gates are met. With the curvature known, this is exact. Every arc of a fit has passed here.

use super::course::Course;
use super::foot::Foot;
use super::path::{Joint, Link};
use super::scan::Pose;
use crate::arc::Frame;
use crate::fit::gates::{BOW, DETOUR};
use crate::fit::options::RADIUS_MARGIN;
use crate::num::{Xy, fused};
use std::rc::Rc;

/// A joint that lies less than this share of the radius past a gate is at that gate.
const AT_GATE: f64 = 1.0 / 16.0;

/// Rounding a joint may take a curvature past its cap by this little.
const CAP_ROUNDING: f64 = 1.0 - 0.5 * RADIUS_MARGIN;

impl Course<'_> {
    /// The joint at `pose` after `from`, if the arc between them passes the gates before `next` in
    /// order, and keeps to their limits.
    pub fn extend(
        &self,
        from: &Rc<Joint>,
        link: Link,
        pose: Pose,
        next: usize,
    ) -> Option<Rc<Joint>> {
        let passes = match link {
            Link::Pivot(_) => true,
            Link::Segment => fused!(self.passes(from, 0.0, pose.at, next)),
            Link::Arc => fused!(self.passes(from, from.pose.curvature_to(pose.at), pose.at, next)),
        };
        passes.then(|| from.then(link, pose, next))
    }

    #[inline(always)]
    fn passes(&self, from: &Joint, kappa: f64, end: Xy<f64>, next: usize) -> bool {
        let circle = Frame::touching(from.pose.at, from.pose.tangent, kappa);
        let length = from.pose.length_to(end, kappa);
        let (mut place, mut furthest, mut way, mut before) = (0.0f64, 0.0f64, 0.0, from.pose.at);
        // A stretch outside all gates has a sagitta of at most κ ℓ² / 8.
        let bows_out = |stretch: f64, step: f64| {
            stretch > 0.0 && kappa.abs() * stretch * stretch > 8.0 * BOW * step
        };
        let mut exit = 0.0f64;
        for gate in &self.gates[from.next..next] {
            let step = (gate.at - before).norm();
            (way, before) = (way + step, gate.at);
            if CAP_ROUNDING * kappa.abs() > gate.cap {
                return false;
            }
            if gate.radius == 0.0 {
                if bows_out(length - exit, step) {
                    return false;
                }
                continue;
            }
            // The arc is within the gate for at least this far on either side of its foot.
            let Foot { station, offset, n } = Foot::new(&circle, length, gate.at);
            let half = ((gate.radius - offset) * (gate.radius + offset) / n).sqrt();
            (place, furthest) = (place.max(station - half), furthest.max(station));
            let is_met = place <= length && place <= station + half;
            if !is_met || bows_out(station - half - exit, step) {
                return false;
            }
            exit = exit.max(station + half);
        }
        let runs_on = length - furthest > AT_GATE * self.gates[next - 1].radius;
        let keeps_cap = self
            .gates
            .get(next)
            .is_none_or(|gate| !runs_on || CAP_ROUNDING * kappa.abs() <= gate.cap);
        let stays_on_edge = self.gates.get(next).is_none_or(|gate| {
            let step = (gate.at - before).norm();
            length - furthest <= DETOUR * step + gate.radius && !bows_out(length - exit, step)
        });
        length > 0.0
            && length <= DETOUR * (way + (end - before).norm())
            && keeps_cap
            && stays_on_edge
            && !(self.rules.channel && self.bulges_out(&circle, (length, end), from.next..next))
    }
}
