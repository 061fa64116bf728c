//! The search for the fewest arcs: breadth first, one level for each arc, keeping a beam of the
//! joints from which the next arc reaches furthest.

use super::closing::Ending;
use super::course::Course;
use super::moves::{Candidate, Station};
use super::path::{Joint, Kept};
use super::scan::{Pose, Run};
use crate::fit::leg::Leg;
use crate::fit::options::Ends;
use crate::fit::progress::Progress;
use crate::num::Xy;
use crate::{Error, ErrorAt};

/// The joints that are kept at each level.
const BEAM: usize = 6;
/// The places at which each of their arcs may end.
const STATIONS: usize = 18;
/// How often the step around the best of those places is halved: at most, and after the last
/// time that it gained a gate.
const MOST_REFINEMENTS: usize = 20;
const IDLE_REFINEMENTS: usize = 3;
/// The share of the best arc, from its far end, over which those are spread.
const WINDOW: f64 = 0.6;
/// Joints are alike if their arcs differ by less than this many tolerances.
const LIKENESS: f64 = 0.8;
/// How many of the best joints are also tried with a pivot.
const PIVOTING: usize = 4;
/// An arc that ends within this many gates of a sharp corner was stopped by it.
const CORNER_REACH: usize = 4;
/// How many levels past the first that reaches the end may look for a fixed end tangent.
const CLOSING_LEVELS: usize = 1;

impl Course<'_> {
    pub fn search(&self, ends: Ends, progress: &mut Progress<'_>) -> Result<Vec<Leg>, ErrorAt> {
        let gates = self.gates;
        // The candidates for this level and, after a pivot, for the next.
        let (mut offers, mut later) = (Vec::new(), Vec::new());
        let start = Station { gate: 0, fraction: 0.0 };
        match ends.start {
            None => self.offer_headings(gates[0].at, 0, None, &mut offers),
            Some(tangent) => {
                let pose = Pose { at: gates[0].at, tangent };
                let reach = self
                    .runs(&Joint::first(pose), Run::free())
                    .last()
                    .map_or(1, |(gate, _)| gate + 1);
                offers.push(Candidate { from: None, pose, station: start, reach: reach as f64 });
                self.offer_headings(pose.at, 0, Some(&Joint::first(pose)), &mut later);
            }
        }

        let heading = ends.start.unwrap_or(Xy::new(1.0, 0.0));
        let mut root = Some(Joint::first(Pose { at: gates[0].at, tangent: heading }));
        let (mut frontier, mut previous) = (0, Vec::<Kept>::new());
        let mut ending: Option<(Ending, usize)> = None;
        // Every arc passes a gate, after at most one pivot and one level at which nothing passed.
        for level in 0..3 * gates.len() + 3 {
            let first_ending = ending.is_none().then(|| self.best_ending(&offers)).flatten();
            let beam = self.select(&offers);
            if let Some(found) = first_ending {
                if found
                    .joint
                    .end_tangent(ends)
                    .is_none_or(|tangent| found.arrives_along(self, tangent))
                {
                    return Ok(found.arcs(self)?);
                }
                if let Some(arcs) = self.close(&previous, ends)? {
                    return Ok(arcs);
                }
                ending = Some((found, level));
            }
            if let Some((_, since)) = &ending {
                if let Some(arcs) = self.close(&beam, ends)? {
                    return Ok(arcs);
                }
                if level == since + CLOSING_LEVELS {
                    break;
                }
            }
            if beam.is_empty() && later.is_empty() {
                // Nothing passed. The joint that has come furthest takes the step that always does.
                let from = previous
                    .drain(..)
                    .map(|kept| kept.joint)
                    .max_by_key(|joint| joint.next)
                    .or(root.take());
                offers = Vec::from_iter(
                    from.filter(|_| ending.is_none()).and_then(|joint| self.safe_step(&joint)),
                );
                if offers.is_empty() {
                    break;
                }
                continue;
            }
            frontier = beam.first().map_or(frontier, |best| frontier.max(best.reach as usize));
            offers.clear();
            offers.append(&mut later);
            self.expand(&beam, &mut offers, &mut || {
                progress.report(frontier as f64 / gates.len() as f64)
            })?;
            let is_stalled = offers.iter().all(|offer| offer.reach as usize <= frontier);
            self.add_pivots(&beam, is_stalled, &mut later);
            if !beam.is_empty() {
                previous = beam;
            }
        }
        let stuck =
            Error::Unsatisfiable.at(gates[frontier.clamp(1, gates.len() - 1)].source as usize);
        ending
            .and_then(|(found, _)| found.pivoting(self, ends))
            .unwrap_or(Err(stuck.error))
            .map_err(|error| ErrorAt { error, ..stuck })
    }

    /// The furthest-reaching candidates, of which no two are alike.
    fn select(&self, offers: &[Candidate]) -> Vec<Kept> {
        let mut order: Vec<(u64, u32)> =
            offers.iter().zip(0..).map(|(offer, i)| (!offer.reach.to_bits(), i)).collect();
        order.sort_unstable();
        let (mut kept, mut beam) = (Vec::with_capacity(BEAM), Vec::with_capacity(BEAM));
        for offer in order.into_iter().map(|(_, i)| &offers[i as usize]) {
            let gate = &self.gates[offer.station.gate];
            let far = self.gates[(offer.reach as usize - 1).max(offer.station.gate + 1)].at;
            // A change of heading moves an arc by this much, once its curvature has made up for it.
            let (lever, kappa) = (0.25 * (far - gate.at).norm(), offer.pose.curvature_to(far));
            let is_alike = |other: &&Candidate| {
                let q = offer.pose.local(other.pose.at);
                let offset = q.y - 0.5 * kappa * q.dot(q);
                let turn = offer.pose.tangent.cross(other.pose.tangent) - kappa * q.x;
                offset.abs() + lever * turn.abs() < LIKENESS * gate.radius
            };
            if !kept.iter().any(is_alike)
                && let Some(joint) = self.admit(offer)
            {
                kept.push(offer);
                beam.push(Kept { joint, reach: offer.reach });
                if kept.len() == BEAM {
                    break;
                }
            }
        }
        beam
    }

    /// Offers the joints that one more arc from each of the beam leads to.
    fn expand(
        &self,
        beam: &[Kept],
        offers: &mut Vec<Candidate>,
        poll: &mut dyn FnMut() -> crate::Result<()>,
    ) -> crate::Result<()> {
        let stations = self.stations(beam);
        let (mut least_reach, mut ends) = (0.0, Vec::new());
        for Kept { joint, .. } in beam {
            // For each gate passed, the furthest gate so far: where the points step back, the arc
            // ends there instead.
            ends.clear();
            ends.extend(self.runs(joint, Run::free()).scan(None, |latest, (gate, run)| {
                *latest = if run.may_end() { Some((gate, run)) } else { *latest };
                Some(*latest)
            }));
            let offer = |place: f64| {
                poll()?;
                let gate = place as usize;
                let end = gate
                    .checked_sub(joint.next)
                    .and_then(|i| *ends.get(i)?)
                    .filter(|_| gate + 1 < self.gates.len());
                Ok(end.map_or(0.0, |(end, run)| {
                    let station = Station {
                        gate: end,
                        fraction: if end == gate { place.fract() } else { 0.0 },
                    };
                    self.offer_arcs(joint, run, station, least_reach, offers)
                }))
            };
            let (best, place) = best_place(&stations, offer)?;
            // What falls short of the best by half of its length will not be kept.
            least_reach = f64::max(least_reach, 0.5 * (best + place) - 1.0);
        }
        Ok(())
    }

    /// Places along the far part of the best arc, as fractional gate indices, and then its end.
    fn stations(&self, beam: &[Kept]) -> Vec<f64> {
        let Some(best) = beam.first() else { return Vec::new() };
        let end = best.reach.floor().min(self.gates.len() as f64 - 1.0);
        let width = (WINDOW * (end - best.joint.next as f64)).max(2.0).min(end - 1.0);
        let place = |i: usize| {
            // Closer together towards the end, where the best joints mostly are.
            let back = (STATIONS - i) as f64 / STATIONS as f64;
            end - width * back * back.sqrt()
        };
        (0..=STATIONS).map(place).collect()
    }

    /// Offers pivots at the sharp corner that stops an arc; or, if nothing else gets any further,
    /// wherever it ends.
    fn add_pivots(&self, beam: &[Kept], is_stalled: bool, later: &mut Vec<Candidate>) {
        for (rank, kept) in beam.iter().enumerate() {
            if rank >= PIVOTING && !(is_stalled && later.is_empty()) {
                return;
            }
            let (mut corner, mut latest) = (None, None);
            for (gate, run) in self.runs(&kept.joint, Run::free()) {
                if run.may_end() && gate + 1 < self.gates.len() && self.bend(&run, 0.5).is_some() {
                    latest = Some((gate, run));
                    corner = if self.gates[gate].is_sharp { latest } else { corner };
                }
            }
            let stops_it = |&(gate, _): &(usize, Run)| gate + CORNER_REACH >= kept.reach as usize;
            for (gate, run) in
                [corner.filter(stops_it), latest.filter(|_| is_stalled)].into_iter().flatten()
            {
                self.offer_pivots(&kept.joint, &run, gate, later);
            }
        }
    }
}

/// The furthest reach that `offer` gives at the stations or between them, and its place.
fn best_place(
    stations: &[f64],
    mut offer: impl FnMut(f64) -> crate::Result<f64>,
) -> crate::Result<(f64, f64)> {
    let (mut best, mut place, mut step) = (0.0, 0.0, 0.0);
    for pair in stations.windows(2) {
        let reach = offer(pair[0])?;
        if reach > best {
            (best, place, step) = (reach, pair[0], pair[1] - pair[0]);
        }
    }
    // Where the curvature jumps by much, the joint must be placed to a fraction of a step.
    let mut gained = 0;
    for round in 0..if best > 0.0 { MOST_REFINEMENTS } else { 0 } {
        for nearby in [place - step, place + step] {
            let reach = offer(nearby)?;
            gained = if reach.floor() > best.floor() { round } else { gained };
            if reach > best {
                (best, place) = (reach, nearby);
            }
        }
        step *= 0.5;
        if round >= gained + IDLE_REFINEMENTS {
            break;
        }
    }
    Ok((best, place))
}
