//! The joints that can follow a joint.

use super::course::{Course, PIVOT_SHARE};
use super::path::{Joint, Link};
use super::scan::{LANES, MOST_SWEEP, Pose, Run, reaches};
use crate::arc::Frame;
use crate::input::SMALLEST;
use crate::num::{Xy, unit_scale, wide};
use std::rc::Rc;

/// Where in its interval each lane takes its curvature. The best chains graze their gates, so the
/// ends are tried more closely than the middle.
const BENDS: [f64; LANES] = [0.001, 0.08, 0.22, 0.4, 0.6, 0.78, 0.92, 0.999];
/// Each round of aiming a pivot gains the ratio of its chord to the way ahead: at least five bits.
pub const PIVOT_ROUNDS: usize = 12;

/// A place for a joint: this fraction of the way from a gate to the one after.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub struct Station {
    pub gate: usize,
    pub fraction: f64,
}

/// A possible joint, with how far an arc from it reaches.
#[derive(Clone)]
pub struct Candidate {
    pub from: Option<(Rc<Joint>, Link)>,
    pub pose: Pose,
    pub station: Station,
    pub reach: f64,
}

impl Course<'_> {
    /// The candidate as a joint, if the arc to it passes its gates.
    pub fn admit(&self, offer: &Candidate) -> Option<Rc<Joint>> {
        match &offer.from {
            Some((before, link)) => self.extend(before, *link, offer.pose, offer.station.gate + 1),
            None => Some(Joint::first(offer.pose)),
        }
    }

    /// The move that cannot fail unless the rules forbid pivots: a pivot at `joint`, and a segment
    /// to the centre of the first gate that does not hold it.
    pub fn safe_step(&self, joint: &Rc<Joint>) -> Option<Candidate> {
        let (gates, last, at) = (self.gates, self.gates.len() - 1, joint.pose.at);
        let gate = (joint.next..last)
            .find(|&i| (gates[i].at - at).norm() > 0.5 * gates[i].radius)
            .unwrap_or(last);
        let target = gates[gate].at;
        let chord = PIVOT_SHARE * gates[joint.next - 1].radius.min((target - at).norm());
        if chord < 2.0 * SMALLEST {
            return Some(self.step_aside(joint));
        }
        let (link, pose) =
            self.pivot(&joint.pose, chord, |from| (target - from).over((target - from).norm()))?;
        let station = |gate| Station { gate, fraction: 0.0 };
        if gate == last {
            return Some(Candidate {
                from: Some((Rc::clone(joint), link)),
                pose,
                station: station(last - 1),
                reach: gates.len() as f64,
            });
        }
        let turned = joint.then(link, pose, gate);
        let pose = Pose { at: target, ..pose };
        let passed = self.runs(&turned.then(Link::Segment, pose, gate + 1), Run::free()).count();
        Some(Candidate {
            from: Some((turned, Link::Segment)),
            pose,
            station: station(gate),
            reach: (gate + 1 + passed) as f64,
        })
    }

    /// A tiny segment from a joint that sits on the last point, so that an arc can end there.
    fn step_aside(&self, joint: &Rc<Joint>) -> Candidate {
        // A power of two keeps the chord exactly along the tangent.
        let chord = joint.pose.tangent.over(unit_scale(PIVOT_SHARE * self.narrowest_after(joint)));
        Candidate {
            from: Some((Rc::clone(joint), Link::Pivot(chord))),
            pose: Pose { at: joint.pose.at + chord, ..joint.pose },
            station: Station { gate: joint.next - 1, fraction: 0.0 },
            reach: joint.next as f64,
        }
    }

    /// The least radius of the gates from the one at `joint` to the last but one.
    pub fn narrowest_after(&self, joint: &Joint) -> f64 {
        let ahead = &self.gates[joint.next - 1..self.gates.len() - 1];
        ahead.iter().map(|gate| gate.radius).fold(f64::INFINITY, f64::min)
    }

    /// The runs from `joint` after each gate that it passes, with that gate's index.
    pub fn runs(&self, joint: &Joint, mut run: Run) -> impl Iterator<Item = (usize, Run)> {
        let pose = joint.pose;
        (joint.next..self.gates.len()).map_while(move |index| {
            let (next, passes, _) = crate::num::fused!(run.step(&pose, &self.gates[index]));
            run = next;
            passes.then_some((index, run))
        })
    }

    /// A curvature at `share` of the way through the run's interval that the rules permit.
    #[inline(always)]
    pub fn bend(&self, run: &Run, share: f64) -> Option<f64> {
        let (kappa, least) = (run.low + share * (run.high - run.low), self.rules.least_curvature);
        let within = |kappa: f64| run.low <= kappa && kappa <= run.high;
        let kappa = match kappa.abs() >= least {
            true => kappa,
            false if within(0.0) => 0.0,
            false => least.copysign(kappa),
        };
        (within(kappa) && run.advance * kappa.abs() <= MOST_SWEEP).then_some(kappa)
    }

    /// The end of the arc of curvature `kappa` from `from`, abreast of `target`.
    #[inline(always)]
    fn end_near(
        &self,
        from: &Pose,
        run: &Run,
        kappa: f64,
        target: Xy<f64>,
    ) -> Option<(Link, Pose)> {
        let circle = Frame::touching(from.at, from.tangent, kappa);
        let ray = circle.ray(circle.local(target));
        let foot = circle.foot(ray, circle.gradient(ray).norm());
        let at = circle.world(foot);
        // Taking the tangent from the rounded joint keeps the finished arcs tangent to the last bit.
        let chord = at - from.at;
        let is_ahead = (foot.x > 0.0 || run.advance * kappa.abs() > 0.5 * MOST_SWEEP)
            && foot.norm_bound() > 0.25 * run.advance.min(1.0 / kappa.abs()) / MOST_SWEEP;
        let end = if kappa == 0.0 {
            (Link::Segment, Pose { at, ..*from })
        } else {
            (Link::Arc, from.after(chord, at))
        };
        is_ahead.then_some(end)
    }

    /// Offers the joints at `station` on arcs from `joint`, which has come there by `run`, if
    /// they exceed `least_reach`. Returns the furthest reach, even if it does not.
    pub fn offer_arcs(
        &self,
        joint: &Rc<Joint>,
        mut run: Run,
        station: Station,
        least_reach: f64,
        offers: &mut Vec<Candidate>,
    ) -> f64 {
        let (gate, after) = (&self.gates[station.gate], &self.gates[station.gate + 1]);
        let edge = after.at - gate.at;
        if station.fraction > 0.0 {
            (run.low, run.high) = (run.low.max(-after.cap), run.high.min(after.cap));
        }
        let (mut poses, mut links, mut wanted) =
            ([Pose::default(); LANES], [Link::Arc; LANES], [false; LANES]);
        wide!(for lane in 0..LANES {
            let target = gate.at + edge * station.fraction;
            if let Some(kappa) = self.bend(&run, BENDS[lane])
                && let Some((link, pose)) = self.end_near(&joint.pose, &run, kappa, target)
            {
                (poses[lane], links[lane]) = (pose, link);
                // A joint between two gates must not fall back behind the first.
                wanted[lane] = station.fraction == 0.0 || pose.tangent.dot(edge) > 0.0;
            }
        });
        let reaches = reaches(&poses, wanted, self.gates, station.gate + 1);
        for lane in (0..LANES).filter(|&lane| reaches[lane] > least_reach) {
            offers.push(Candidate {
                from: Some((Rc::clone(joint), links[lane])),
                pose: poses[lane],
                station,
                reach: reaches[lane],
            });
        }
        reaches.into_iter().fold(0.0, f64::max)
    }

    /// Offers joints that follow an arc from `joint` to `gate` and a pivot there. A pivot costs an
    /// arc and frees the heading, so a straight run to the next gate is always among them.
    pub fn offer_pivots(
        &self,
        joint: &Rc<Joint>,
        run: &Run,
        gate: usize,
        offers: &mut Vec<Candidate>,
    ) {
        // The arc that comes nearest to the gate leaves the most room.
        let through =
            (joint.pose.curvature_to(self.gates[gate].at) - run.low) / (run.high - run.low);
        let gentlest = (run.gentlest() - run.low) / (run.high - run.low);
        let mut bends = [through, gentlest]
            .into_iter()
            .filter_map(|share| self.bend(run, share.clamp(BENDS[0], BENDS[LANES - 1])));
        let arrive = |kappa: f64| {
            let (link, pose) = self.end_near(&joint.pose, run, kappa, self.gates[gate].at)?;
            self.extend(joint, link, pose, gate + 1)
        };
        if let Some(arrival) = bends.find_map(arrive) {
            self.offer_headings(arrival.pose.at, gate, Some(&arrival), offers);
        }
    }

    /// Offers promising headings from `at`, which is at `gate`: after a pivot from `arrival`, or at
    /// the start of the spline.
    pub fn offer_headings(
        &self,
        at: Xy<f64>,
        gate: usize,
        arrival: Option<&Rc<Joint>>,
        offers: &mut Vec<Candidate>,
    ) {
        let (gates, last) = (self.gates, self.gates.len() - 1);
        // The first gate that may not hold the end of a pivot, and the first that cannot.
        let blur = if arrival.is_some() { PIVOT_SHARE * gates[gate].radius } else { 0.0 };
        let [first, sure] = [-blur, blur].map(|blur| {
            (gate + 1..last)
                .find(|&i| (gates[i].at - at).norm() >= gates[i].radius + blur)
                .unwrap_or(last)
        });
        let chord = blur.min(PIVOT_SHARE * (gates[sure].at - at).norm());
        let (mut far, mut best) = (first, sure as f64);
        loop {
            // Straight at a far gate, and along circles through it and either side of one half-way.
            let (target, middle) = (gates[far].at, &gates[(first + far) / 2]);
            let aim = |lane: usize, from: Xy<f64>| {
                let direct = (target - from).over((target - from).norm());
                let side = 2.0 * BENDS[lane] - 1.0;
                let heading = match lane {
                    0 => return direct,
                    _ if far == first => direct + direct.left() * (0.5 * (side - 0.125)),
                    _ => tangent_through(
                        middle.at + direct.left() * (middle.radius * (side - 0.1)) - from,
                        target - from,
                    ),
                };
                heading.over(heading.norm())
            };
            let turned: [_; LANES] = std::array::from_fn(|lane| match arrival {
                Some(joint) => self.pivot(&joint.pose, chord, |from| aim(lane, from)),
                None => Some((Link::Arc, Pose { at, tangent: aim(lane, at) })),
            });
            let poses = turned.map(|turned| turned.map_or_else(Pose::default, |(_, pose)| pose));
            let reaches = reaches(&poses, turned.map(|turned| turned.is_some()), gates, gate + 1);
            for (turned, reach) in turned.into_iter().zip(reaches) {
                if let Some((link, pose)) = turned.filter(|_| reach > 0.0) {
                    let from = arrival.map(|joint| (Rc::clone(joint), link));
                    offers.push(Candidate {
                        from,
                        pose,
                        station: Station { gate, fraction: 0.0 },
                        reach,
                    });
                    best = reach.max(best);
                }
            }
            if far == last || (far - gate) as f64 > 2.0 * (best - gate as f64) + 2.0 {
                return;
            }
            far = (far + 1 + (far - gate) / 8).min(if far < sure { sure } else { last });
        }
    }

    /// The tiny arc with a chord of this length after which the heading is `aim` of its end.
    fn pivot(
        &self,
        from: &Pose,
        length: f64,
        aim: impl Fn(Xy<f64>) -> Xy<f64>,
    ) -> Option<(Link, Pose)> {
        let mut chord = Xy::default();
        for _ in 0..PIVOT_ROUNDS {
            let next = bisector(from.tangent, aim(from.at + chord), chord) * length;
            if std::mem::replace(&mut chord, next) == next {
                break;
            }
        }
        let kappa = 2.0 * from.tangent.cross(chord) / (length * length);
        self.rules.permits(kappa).then(|| (Link::Pivot(chord), from.after(chord, from.at + chord)))
    }
}

/// The unit direction of the chord of an arc that turns from one unit tangent to another. Near a
/// U-turn, it keeps to the side of `hint`.
pub fn bisector(from: Xy<f64>, to: Xy<f64>, hint: Xy<f64>) -> Xy<f64> {
    let direction = if from.dot(to) > -0.5 {
        from + to
    } else {
        let side = if hint == Xy::default() { from.cross(to) } else { from.cross(hint) };
        (from - to).left() * 1.0f64.copysign(side)
    };
    direction.over(direction.norm())
}

/// The direction at the origin of the circle through it and two more points: inversion makes that
/// circle a line.
fn tangent_through(near: Xy<f64>, far: Xy<f64>) -> Xy<f64> {
    near.over(near.dot(near)) - far.over(far.dot(far))
}
