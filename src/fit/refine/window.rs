//! A few consecutive arcs, what holds their ends, and the gates beside them.

use super::check::length_of;
use super::piece::{Piece, Sight, angle, turned};
use super::track::Track;
use crate::fit::leg::Leg;
use crate::num::EPS;
use crate::{Arc, Point, Turning, Vector};
use arrayvec::ArrayVec;
use std::f64::consts::TAU;
use std::ops::Range;

/// The most arcs in a window.
pub const MOST: usize = 12;

/// An arc takes its direction from its rounded ends if that turns it by less than this.
const NO_KINK: f64 = 1024.0 * EPS;

pub type Pieces = ArrayVec<Piece, MOST>;
pub type Legs = ArrayVec<Leg, MOST>;

/// A gate in the window's coordinates.
#[derive(Clone, Copy)]
pub struct Mark {
    pub at: Vector,
    pub per_radius: f64,
    /// 1 for a point of the drawing, and 0 for a gate that only has to be passed.
    pub weight: f64,
    /// The piece that holds its foot.
    pub owner: usize,
}

pub struct Window<'a> {
    pub track: Track<'a>,
    pub pieces: Pieces,
    pub marks: Vec<Mark>,
    /// The least radius of a gate: the unit in which lengths are short or long.
    pub tolerance: f64,
    /// Whether it is a whole loop, which closes on its own start, wherever that moves.
    pub is_whole: bool,
    /// Whether the spline starts here, in any direction.
    pub starts_freely: bool,
    /// The direction at the end, unless the spline ends here in any.
    pub end_tangent: Option<Vector>,
    ends: [Point; 2],
    gates: Range<usize>,
    old_length: f64,
}

impl<'a> Window<'a> {
    /// Around `legs`, of which the first has `first` as its first gate. `is_free` tells for each end
    /// whether its direction is free.
    pub fn new(
        track: Track<'a>,
        legs: &[Leg],
        first: usize,
        is_whole: bool,
        is_free: [bool; 2],
    ) -> Self {
        let (origin, last) = (legs[0].arc.start(), legs[legs.len() - 1]);
        let pieces: Pieces = legs.iter().map(|leg| Piece::of(&leg.arc, origin)).collect();
        let (gates, mut owner) = (first..last.next, 0);
        let mark = |index: usize| {
            while legs[owner].next <= index {
                owner += 1;
            }
            let gate = track.gate(index);
            let weight = f64::from(u8::from(gate.is_drawn));
            Mark { at: gate.at.point() - origin, per_radius: 1.0 / gate.radius, weight, owner }
        };
        Self {
            track,
            marks: gates.clone().map(mark).collect(),
            tolerance: (first - 1..=last.next)
                .map(|i| track.gate(i).reach)
                .fold(f64::INFINITY, f64::min),
            is_whole,
            starts_freely: is_free[0],
            end_tangent: (!is_free[1]).then_some(pieces[pieces.len() - 1].end_tangent),
            pieces,
            ends: [origin, last.arc.end()],
            gates,
            old_length: length_of(legs),
        }
    }

    pub fn is_circle(&self) -> bool {
        self.is_whole && self.pieces.len() == 1
    }

    /// Moves and turns the start.
    pub fn move_start(&mut self, shift: Vector, turn: f64) {
        let first = &mut self.pieces[0];
        first.start += shift;
        if turn != 0.0 {
            first.tangent = turned(first.tangent, libm::sincos(turn));
        }
    }

    /// Lays the pieces end to end, from their lengths and sweeps.
    pub fn lay_out(&mut self) {
        let (mut start, mut tangent) = (self.pieces[0].start, self.pieces[0].tangent);
        for piece in &mut self.pieces {
            *piece = Piece::new(start, tangent, piece.length, piece.sweep);
            (start, tangent) = (piece.end(), piece.end_tangent);
        }
    }

    /// By how much the last piece misses its place and its direction.
    pub fn gap(&self) -> (Vector, f64) {
        let (first, last) = (&self.pieces[0], &self.pieces[self.pieces.len() - 1]);
        let (end, tangent) = match self.is_whole {
            true => (first.start, Some(first.tangent)),
            false => (self.ends[1] - self.ends[0], self.end_tangent),
        };
        (last.end() - end, tangent.map_or(0.0, |tangent| angle(tangent, last.end_tangent)))
    }

    /// The piece before (−1) or after (1) the one at `index`.
    #[inline(always)]
    pub fn beside(&self, index: usize, side: isize) -> Option<usize> {
        let count = self.pieces.len();
        let within = index.checked_add_signed(side).filter(|&other| other < count);
        within.or(self.is_whole.then_some(if side < 0 { count - 1 } else { 0 }))
    }

    /// Hands a mark along the pieces until one holds its foot.
    #[inline(always)]
    pub fn sight(&mut self, index: usize) -> Sight {
        let Mark { at, mut owner, .. } = self.marks[index];
        let side = self.pieces[owner].side(at);
        for _ in 1..if side == 0 { 0 } else { self.pieces.len() } {
            let Some(other) = self.beside(owner, side) else { break };
            owner = other;
            if self.pieces[owner].side(at) != side {
                break;
            }
        }
        self.marks[index].owner = owner;
        self.pieces[owner].sight(at)
    }

    /// Takes a piece out. The others are yet to be laid out.
    pub fn remove(&mut self, index: usize) {
        let removed = self.pieces.remove(index);
        if index == 0 && !self.is_whole {
            (self.pieces[0].start, self.pieces[0].tangent) = (removed.start, removed.tangent);
        }
        for mark in &mut self.marks {
            mark.owner -= usize::from(mark.owner >= index.max(1));
        }
    }

    /// The pieces as legs, if they close and keep every promise.
    pub fn legs(&self) -> Option<Legs> {
        let (origin, count) = (self.ends[0], self.pieces.len());
        let joint = |i: usize| match i {
            _ if i == count && !self.is_whole => self.ends[1],
            0 if !self.is_whole => origin,
            _ => origin + self.pieces[i % count].start,
        };
        let leg =
            |(i, piece)| Some(Leg { arc: self.arc(piece, [joint(i), joint(i + 1)])?, next: 0 });
        let mut legs = self.pieces.iter().enumerate().map(leg).collect::<Option<Legs>>()?;
        let passes = if self.is_whole {
            let seam =
                self.marks.iter().position(|mark| self.pieces[mark.owner].side(mark.at) == 0)?;
            let seam = (self.gates.start + seam, self.marks[seam].owner);
            self.track.admits_loop(&mut legs, seam, self.old_length)
        } else {
            self.track.admits(&mut legs, self.gates.clone(), self.old_length)
        };
        passes.then_some(legs)
    }

    fn arc(&self, piece: &Piece, ends: [Point; 2]) -> Option<Arc> {
        if self.is_circle() {
            let opposite = self.ends[0] + piece.up_to(0.5 * piece.length).end();
            let turning =
                if piece.sweep > 0.0 { Turning::CounterClockwise } else { Turning::Clockwise };
            return Arc::create_circle_with_diameter(ends[0], opposite, turning).ok();
        }
        if piece.sweep.abs() >= TAU || ends[0] == ends[1] {
            return None;
        }
        let bulge = libm::tan(0.25 * piece.sweep);
        let is_exact = (ends[1] - ends[0] - piece.chord).norm() <= NO_KINK * piece.chord.norm();
        let arc = match is_exact {
            true => Arc::create_with_bulge(ends[0], ends[1], bulge),
            false => Arc::bulging_over(ends, piece.chord, bulge),
        };
        arc.ok()
    }
}
