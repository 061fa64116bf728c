//! Whether arcs keep the promises of a fit.
//!
//! They must enter the gates' discs in order, and between two gates stay in a capsule around their
//! edge. Every perpendicular of that edge is then crossed within the capsule, so a channel holds
//! both ways.

use super::piece::Piece;
use super::track::Track;
use crate::fit::gates::{BOW, DETOUR};
use crate::fit::leg::Leg;
use crate::fit::options::SHARE;
use crate::{Point, Vector, rounding};
use std::ops::Range;

/// How often an arc is halved to tell whether it stays in a capsule.
const MOST_HALVINGS: u32 = 10;

/// The points within `width` of an edge.
struct Capsule {
    from: Vector,
    step: Vector,
    width: f64,
}

impl Capsule {
    fn holds(&self, p: Vector) -> bool {
        let (p, square) = (p - self.from, self.step.norm_squared().max(f64::MIN_POSITIVE));
        let nearest = self.step * (p.dot(&self.step) / square).clamp(0.0, 1.0);
        (p - nearest).norm_squared() <= self.width * self.width
    }

    /// For an arc whose ends it holds. The capsule is convex, and an arc of up to 90° lies in the
    /// triangle of its tangents.
    fn holds_arc(&self, arc: &Piece, halvings: u32) -> bool {
        let sum = arc.tangent + arc.end_tangent;
        let apex = arc.start + arc.tangent * (arc.chord.dot(&sum) / sum.norm_squared());
        if arc.sweep.abs() <= std::f64::consts::FRAC_PI_2 && self.holds(apex) {
            return true;
        }
        let first = arc.up_to(0.5 * arc.length);
        let second = Piece::new(first.end(), first.end_tangent, first.length, first.sweep);
        halvings > 0
            && self.holds(first.end())
            && [first, second].iter().all(|half| self.holds_arc(half, halvings - 1))
    }
}

/// A walk along arcs, from gate to gate.
struct Walk<'a> {
    track: &'a Track<'a>,
    origin: Point,
    /// What the rounding of the pieces may hide.
    margin: f64,
    /// Whether a gate is passed on entering it, which a halt needs, and not at its foot, which an
    /// acute corner needs.
    is_eager: bool,
    next: usize,
    last: usize,
}

impl Walk<'_> {
    fn place(&self, index: usize) -> Vector {
        self.track.gate(index).at.point() - self.origin
    }

    /// The capsule of the edge to the next gate.
    fn capsule(&self) -> Capsule {
        let (from, to) = (self.place(self.next - 1), self.place(self.next));
        let reach = self.track.gate(self.next - 1).reach.max(self.track.gate(self.next).reach);
        let bow = if self.track.rules.channel { 0.0 } else { BOW * (to - from).norm() };
        Capsule { from, step: to - from, width: reach * (2.0 - SHARE) - self.margin + bow }
    }

    /// The length along `rest` at which it passes the next gate, if it does.
    fn entry(&self, rest: &Piece, is_last: bool) -> Option<f64> {
        let reach = self.track.gate(self.next).reach - self.margin;
        let sight = rest.sight(self.place(self.next));
        let is_within = sight.q.norm_squared() <= reach * reach;
        if is_within && (self.is_eager || sight.q.x <= 0.0) {
            return Some(0.0);
        }
        // The arc is within the gate for at least this far on either side of its foot.
        let half = ((reach - sight.offset) * (reach + sight.offset) / sight.n).sqrt();
        let station = rest.station(sight, 0.0);
        let entry = if is_within { 0.0 } else { (station - half).max(0.0) };
        let wanted = if self.is_eager {
            entry
        } else if is_last {
            station.min(rest.length).max(entry)
        } else {
            station
        };
        (half >= 0.0 && station >= 0.0 && wanted <= rest.length).then_some(wanted)
    }

    /// Passes the gates that `piece` meets from the length `from` on. False if it strays.
    fn along(&mut self, piece: &Piece, from: f64, is_last: bool) -> bool {
        // Each part starts from the whole piece, so that no rounding adds up.
        let (mut at, mut behind) = (from, piece.up_to(from));
        loop {
            let (start, tangent) = (behind.end(), behind.end_tangent);
            let rest = Piece { start, tangent, length: piece.length - at, ..*piece };
            let entry = if self.next < self.last { self.entry(&rest, is_last) } else { None };
            let step = entry.unwrap_or(rest.length);
            if step > 0.0 {
                at += step;
                behind = piece.up_to(at);
                let (chord, end_tangent) = (behind.end() - start, behind.end_tangent);
                let part =
                    Piece { length: step, sweep: step * piece.kappa, chord, end_tangent, ..rest };
                let capsule = self.capsule();
                if !(capsule.holds(part.end()) && capsule.holds_arc(&part, MOST_HALVINGS)) {
                    return false;
                }
            }
            if entry.is_none() {
                return true;
            }
            self.next += 1;
        }
    }
}

impl<'a> Track<'a> {
    /// Whether either kind of walk over `gates` is one that `passes`.
    fn walks(
        &'a self,
        legs: &mut [Leg],
        gates: &Range<usize>,
        passes: impl Fn(&mut Walk<'a>, &mut [Leg]) -> bool,
    ) -> bool {
        let origin = legs[0].arc.start();
        let margin = rounding::POSITION / 8.0 * (origin.coords.amax() + length_of(legs));
        legs.iter().all(|leg| self.rules.permits(leg.arc.get_curvature()))
            && [false, true].into_iter().any(|is_eager| {
                let mut walk = Walk {
                    track: self,
                    origin,
                    margin,
                    is_eager,
                    next: gates.start,
                    last: gates.end,
                };
                passes(&mut walk, legs) && walk.next == gates.end
            })
    }

    /// Whether `legs` are no longer than those they replace, or than the way through the gates allows.
    fn is_direct(&self, legs: &[Leg], gates: Range<usize>, old_length: f64) -> bool {
        let places = gates.map(|i| self.gate(i).at.point()).chain([legs[legs.len() - 1].arc.end()]);
        let way =
            || places.fold((legs[0].arc.start(), 0.0), |(at, way), p| (p, way + (p - at).norm())).1;
        length_of(legs) <= old_length || length_of(legs) <= DETOUR * way()
    }

    /// Whether `legs` pass these gates. If so, each is told how far it gets.
    pub fn admits(&self, legs: &mut [Leg], gates: Range<usize>, old_length: f64) -> bool {
        let passes = |walk: &mut Walk<'_>, legs: &mut [Leg]| {
            let last = legs.len() - 1;
            legs.iter_mut().enumerate().all(|(index, leg)| {
                let stays = walk.along(&Piece::of(&leg.arc, walk.origin), 0.0, index == last);
                leg.next = walk.next;
                stays
            })
        };
        self.walks(legs, &gates, passes) && self.is_direct(legs, gates, old_length)
    }

    /// The same for a whole loop, with a lap that begins beside the gate `first` on the leg `owner`.
    pub fn admits_loop(
        &self,
        legs: &mut [Leg],
        (first, owner): (usize, usize),
        old_length: f64,
    ) -> bool {
        let (lap, count) = (self.lap(), legs.len());
        let first = first % lap + lap;
        let passes = |walk: &mut Walk<'_>, legs: &mut [Leg]| {
            let seam = Piece::of(&legs[owner].arc, walk.origin);
            let station = seam.station(seam.sight(walk.place(first)), 0.0);
            let before = Piece { kappa: seam.kappa, ..seam.up_to(station) };
            let mut stays = (0.0..=seam.length).contains(&station)
                && (before.end() - walk.place(first)).norm()
                    <= self.gate(first).reach - walk.margin;
            for index in (owner..count).chain(0..owner) {
                let from = if index == owner { station } else { 0.0 };
                stays = stays && walk.along(&Piece::of(&legs[index].arc, walk.origin), from, false);
                legs[index].next = walk.next - if index < owner { lap } else { 0 };
            }
            stays && walk.along(&before, 0.0, true)
        };
        self.walks(legs, &(first + 1..first + 1 + lap), passes)
            && self.is_direct(legs, legs[count - 1].next..legs[count - 1].next + lap, old_length)
    }
}

pub fn length_of(legs: &[Leg]) -> f64 {
    legs.iter().map(|leg| leg.arc.length()).sum()
}
