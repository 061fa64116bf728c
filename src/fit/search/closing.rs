//! The last arcs: onto the last point, and if asked along a given tangent there.

use super::course::{Course, PIVOT_SHARE};
use super::moves::{Candidate, PIVOT_ROUNDS, bisector};
use super::path::{Joint, Kept, Link};
use super::scan::{Pose, Run};
use crate::arc::CONTRACT;
use crate::fit::leg::Leg;
use crate::fit::options::{Ends, SHARE};
use crate::num::Xy;
use crate::{Arc, Result};
use std::rc::Rc;

/// A kink below this, a quarter of what a fit promises, is the rounding of the points.
const NO_KINK: f64 = 1.0 / (1u64 << 32) as f64;
/// The curvatures that are tried for the last arc but one, in each of a few intervals.
const CLOSING_BENDS: u32 = 12;
/// The steps over gates that closing may take for each gate, so that its time stays linear; and at
/// least in all.
const CLOSING_WORK: [usize; 2] = [100, 1_000_000];
/// A pivot onto the end tangent moves the last arc by its chord, so it takes half of what the gates
/// leave of the tolerance.
const LAST_PIVOT_SHARE: f64 = 0.5 * (1.0 - SHARE);

/// A joint from which one arc reaches the last point.
pub struct Ending {
    pub joint: Rc<Joint>,
    link: Link,
}

impl Ending {
    pub fn arrives_along(&self, course: &Course<'_>, tangent: Xy<f64>) -> bool {
        (self.arrival(course.end()).tangent - tangent).norm() <= NO_KINK
    }

    fn arrival(&self, at: Xy<f64>) -> Pose {
        let from = self.joint.pose;
        if matches!(self.link, Link::Segment) {
            Pose { at, ..from }
        } else {
            from.after(at - from.at, at)
        }
    }

    pub fn arcs(&self, course: &Course<'_>) -> Result<Vec<Leg>> {
        self.joint.then(self.link, self.arrival(course.end()), course.gates.len()).arcs()
    }

    /// The arcs with a pivot onto the end tangent, if the rules permit one.
    pub fn pivoting(&self, course: &Course<'_>, ends: Ends) -> Option<Result<Vec<Leg>>> {
        let (end, tangent, count) =
            (course.end(), self.joint.end_tangent(ends)?, course.gates.len());
        let room = course.narrowest_after(&self.joint).min((end - self.joint.pose.at).norm());
        let mut arcs;
        if matches!(self.link, Link::Segment) && course.rules.least_curvature > 0.0 {
            // A segment must not bend, so it stops short and two tiny arcs turn onto the tangent.
            let along = self.joint.pose.tangent;
            // For a slight turn they are shorter still, or they would be too flat.
            let short = (0.5 * (along - tangent).norm() / course.rules.least_curvature)
                .min(PIVOT_SHARE * room);
            let stop = self.arrival(end - along * short);
            arcs = self.joint.then(self.link, stop, count).arcs();
            let turn =
                Arc::biarc(stop.at.point(), along.vector(), end.point(), tangent.vector()).ok()?;
            arcs.iter_mut().for_each(|arcs| arcs.extend(turn.map(|arc| Leg { arc, next: count })));
        } else {
            let (from, mut chord) = (self.joint.pose, Xy::default());
            let mut stop = from;
            for _ in 0..PIVOT_ROUNDS {
                stop = from.after(end - chord - from.at, end - chord);
                chord = bisector(stop.tangent, tangent, chord) * (LAST_PIVOT_SHARE * room);
            }
            arcs = self
                .joint
                .then(Link::Arc, stop, count)
                .then(Link::Pivot(chord), Pose { at: end, tangent }, count)
                .arcs();
        }
        let is_permitted = |arcs: &Vec<Leg>| {
            arcs.iter().rev().take(3).all(|leg| course.rules.permits(leg.arc.get_curvature()))
        };
        arcs.as_ref().map_or(true, is_permitted).then_some(arcs)
    }
}

impl Course<'_> {
    fn end(&self) -> Xy<f64> {
        self.gates[self.gates.len() - 1].at
    }

    /// How an arc from `pose` runs to the last point, and its curvature, if the rules permit that.
    fn last_link(&self, pose: &Pose) -> Option<(Link, f64)> {
        let (q, kappa) = (pose.local(self.end()), pose.curvature_to(self.end()));
        let is_straight = q.y.abs() <= 0.5 * CONTRACT * self.end().largest().max(q.x);
        if is_straight {
            Some((Link::Segment, 0.0))
        } else {
            self.rules.permits(kappa).then_some((Link::Arc, kappa))
        }
    }

    /// Of the candidates that reach the last point, the one that bends least on the way.
    pub fn best_ending(&self, offers: &[Candidate]) -> Option<Ending> {
        let arriving = offers.iter().filter(|offer| offer.reach >= self.gates.len() as f64);
        let links = arriving.filter_map(|offer| Some((offer, self.last_link(&offer.pose)?)));
        let mut links: Vec<_> = links.collect();
        links.sort_by(|(_, a), (_, b)| a.1.abs().total_cmp(&b.1.abs()));
        links.into_iter().find_map(|(offer, (link, _))| {
            let ending = Ending { joint: self.admit(offer)?, link };
            self.extend(&ending.joint, link, ending.arrival(self.end()), self.gates.len())
                .map(|_| ending)
        })
    }

    /// The arcs if two arcs lead from a joint of the beam onto the end tangent.
    pub fn close(&self, beam: &[Kept], ends: Ends) -> Result<Option<Vec<Leg>>> {
        let mut work = (CLOSING_WORK[0] * self.gates.len()).max(CLOSING_WORK[1]);
        for Kept { joint, reach } in beam {
            let Some(tangent) = joint.end_tangent(ends) else { continue };
            // The intervals at the first gates are widest, and those at the last the likeliest.
            let (cap, stride) =
                (self.gates[joint.next].cap, (*reach as usize).saturating_sub(joint.next) / 6 + 1);
            let runs: Vec<Run> = [Run::within(-cap, cap)]
                .into_iter()
                .chain(self.runs(joint, Run::free()).map(|(_, run)| run).step_by(stride))
                .collect();
            for (run, i) in
                runs.iter().rev().flat_map(|run| (0..CLOSING_BENDS).map(move |i| (run, i)))
            {
                let Some(left) = work.checked_sub(self.gates.len() - joint.next) else {
                    return Ok(None);
                };
                work = left;
                let kappa = self.bend(run, (f64::from(i) + 0.5) / f64::from(CLOSING_BENDS));
                if let Some(last) = kappa.and_then(|kappa| self.two_arcs(joint, kappa, tangent)) {
                    let mut arcs = joint.arcs()?;
                    arcs.extend(last);
                    return Ok(Some(arcs));
                }
            }
        }
        Ok(None)
    }

    /// The arc of curvature `kappa` from `joint`, and the one that touches it and ends along
    /// `tangent`, if they pass the gates.
    fn two_arcs(&self, joint: &Rc<Joint>, kappa: f64, tangent: Xy<f64>) -> Option<[Leg; 2]> {
        let (from, end) = (joint.pose, self.end());
        // The circles touch where their fields of normals agree.
        let (q, field) = (from.local(end), from.tangent.left() - (end - from.at) * kappa);
        let other = 2.0 * (field.dot(tangent.left()) - 1.0) / (kappa * q.dot(q) - 2.0 * q.y);
        let at = end + (field - tangent.left()).over(kappa - other);
        let length = from.length_to(at, kappa);
        let before = self
            .runs(joint, Run::within(kappa, kappa))
            .take_while(|(gate, run)| run.furthest <= length && gate + 1 < self.gates.len());
        let next = before.last().map_or(joint.next, |(gate, _)| gate + 1);
        let passes_through = |pose: Pose| {
            let middle = self.extend(joint, Link::Arc, pose, next)?;
            self.extend(&middle, Link::Arc, Pose { at: end, tangent }, self.gates.len())
        };
        passes_through(from.after(at - from.at, at))?;
        let [first, last] = Arc::biarc_near(
            from.at.point(),
            from.tangent.vector(),
            end.point(),
            tangent.vector(),
            Some(at.point()),
        )
        .ok()?;
        // Where `at` is ill-conditioned the biarc has another joint, so what was built is judged too.
        let leaving = last.unit_tangent(last.start()).ok()?;
        passes_through(Pose { at: last.start().into(), tangent: Xy::new(leaving.x, leaving.y) })?;
        // A joint that all but falls on an end leaves one arc a chord of rounding noise.
        let is_smooth = (first.unit_tangent(first.end()).ok()? - leaving).norm() <= NO_KINK;
        let is_permitted = [first, last].iter().all(|arc| self.rules.permits(arc.get_curvature()));
        (is_smooth && is_permitted)
            .then_some([Leg { arc: first, next }, Leg { arc: last, next: self.gates.len() }])
    }
}
