//! The search for the fewest arcs: breadth first, one level for each arc, keeping a beam of the
//! joints from which the next arc reaches furthest.

use super::closing::Ending;
use super::moves::{Candidate, Course, Station};
use super::path::{Joint, Piece};
use super::scan::{Pose, Run};
use super::{Ends, Progress};
use crate::{Error, ErrorAt};
use std::rc::Rc;

/// The joints that are kept at each level.
const BEAM: usize = 12;
/// The places at which each of their arcs may end.
const STATIONS: usize = 24;
/// The share of the best arc, from its far end, over which those are spread.
const WINDOW: f64 = 0.6;
/// Joints are alike if their arcs differ by less than this many tolerances.
const LIKENESS: f64 = 0.75;
/// How many of the best joints are also tried with a pivot.
const PIVOTING: usize = 4;
/// An arc that ends within this many gates of a sharp corner was stopped by it.
const CORNER_REACH: usize = 4;
/// How many levels past the first that reaches the end may look for a fixed end tangent.
const CLOSING_LEVELS: usize = 1;

pub struct Kept {
    pub joint: Rc<Joint>,
    pub reach: f64,
}

impl Course<'_> {
    pub fn search(
        &self,
        ends: Ends,
        progress: &mut Progress<'_, '_>,
    ) -> Result<Vec<Piece>, ErrorAt> {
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

        let (mut frontier, mut previous) = (0, Vec::new());
        let mut ending: Option<(Ending, usize)> = None;
        // Every arc passes a gate, and at most one pivot follows it.
        for level in 0..2 * gates.len() + 2 {
            let first_ending = ending.is_none().then(|| self.best_ending(&offers)).flatten();
            let beam = self.select(&mut offers);
            if let Some(found) = first_ending {
                if ends
                    .end_for(&found.joint)
                    .is_none_or(|tangent| found.arrives_along(self, tangent))
                {
                    return Ok(found.pieces(self)?);
                }
                if let Some(pieces) = self.close(&previous, ends)? {
                    return Ok(pieces);
                }
                ending = Some((found, level));
            }
            if let Some((_, since)) = &ending {
                if let Some(pieces) = self.close(&beam, ends)? {
                    return Ok(pieces);
                }
                if level == since + CLOSING_LEVELS {
                    break;
                }
            }
            if beam.is_empty() && later.is_empty() {
                break;
            }
            frontier = beam.first().map_or(frontier, |best| frontier.max(best.reach as usize));
            offers.clear();
            offers.append(&mut later);
            self.expand(&beam, &mut offers, &mut || {
                progress.report(gates[frontier.min(gates.len() - 1)].source)
            })?;
            let is_stalled = offers.iter().all(|offer| offer.reach as usize <= frontier);
            self.add_pivots(&beam, is_stalled, &mut later);
            previous = beam;
        }
        let stuck =
            Error::Unsatisfiable.at(gates[frontier.clamp(1, gates.len() - 1)].source as usize);
        ending
            .and_then(|(found, _)| found.pivoting(self, ends))
            .unwrap_or(Err(stuck.error))
            .map_err(|error| ErrorAt { error, ..stuck })
    }

    /// The furthest-reaching candidates, of which no two are alike.
    fn select(&self, offers: &mut [Candidate]) -> Vec<Kept> {
        let mut order: Vec<(u64, u32)> =
            offers.iter().zip(0..).map(|(offer, i)| (!offer.reach.to_bits(), i)).collect();
        order.sort_unstable();
        let mut kept: Vec<&Candidate> = Vec::with_capacity(BEAM);
        for offer in order.into_iter().map(|(_, i)| &offers[i as usize]) {
            let gate = &self.gates[offer.station.gate];
            // A change of heading moves an arc by this much, once its curvature has made up for it.
            let lever = (self.gates[offer.reach as usize - 1].at - gate.at).norm() * 0.25;
            let is_alike = |other: &&Candidate| {
                other.station == offer.station
                    && offer.pose.local(other.pose.at).y.abs()
                        + lever * offer.pose.tangent.cross(other.pose.tangent).abs()
                        < LIKENESS * gate.radius
            };
            if !kept.iter().any(is_alike) {
                kept.push(offer);
                if kept.len() == BEAM {
                    break;
                }
            }
        }
        kept.into_iter().map(|offer| Kept { joint: offer.joint(), reach: offer.reach }).collect()
    }

    /// Offers the joints that one more arc from each of the beam leads to.
    fn expand(
        &self,
        beam: &[Kept],
        offers: &mut Vec<Candidate>,
        poll: &mut dyn FnMut() -> crate::Result<()>,
    ) -> crate::Result<()> {
        let stations = self.stations(beam);
        let mut least_reach = 0.0;
        for kept in beam {
            poll()?;
            let (mut ahead, known) =
                (stations.iter().skip_while(|s| s.gate < kept.joint.next).peekable(), offers.len());
            let mut latest = None;
            for (gate, run) in self.runs(&kept.joint, Run::free()) {
                latest = if run.may_end() { Some((gate, run)) } else { latest };
                while let Some(&station) = ahead.next_if(|station| station.gate == gate) {
                    // Where the points step back, the arc ends at the furthest of them instead.
                    if let Some((end, run)) = latest {
                        let station = if end == gate {
                            station
                        } else {
                            Station { gate: end, fraction: 0.0 }
                        };
                        self.offer_arcs(&kept.joint, run, station, least_reach, offers);
                    }
                }
            }
            // What falls short of the best by half of its length will not be kept.
            let halfway = |offer: &Candidate| 0.5 * (offer.reach + offer.station.gate as f64) - 1.0;
            least_reach = offers[known..].iter().map(halfway).fold(least_reach, f64::max);
        }
        Ok(())
    }

    /// Places along the far part of the best arc, in order.
    fn stations(&self, beam: &[Kept]) -> Vec<Station> {
        let Some(best) = beam.first() else { return Vec::new() };
        let end = best.reach.floor().min(self.gates.len() as f64 - 1.0);
        let width = (WINDOW * (end - best.joint.next as f64)).max(2.0).min(end - 1.0);
        let place = |i: usize| {
            // Closer together towards the end, where the best joints mostly are.
            let back = (STATIONS - i) as f64 / STATIONS as f64;
            end - width * back * back.sqrt()
        };
        (0..STATIONS)
            .map(place)
            .filter(|&at| at < end)
            .map(|at| Station { gate: at as usize, fraction: at.fract() })
            .collect()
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
