//! The legs of a stretch while they are refined, and the work that is left on each.
//!
//! They lie in a ring that turns as a sweep goes on. The legs at work are always near its front,
//! where they can be replaced in constant time.

use super::track::Track;
use super::window::{Legs, MOST, Window};
use crate::error::with_room;
use crate::fit::leg::Leg;
use crate::{Arc, Error, ErrorAt, Result};
use std::collections::VecDeque;
use std::ops::Range;

/// The most legs on either side of the one at work that a window may take.
pub const REACH: usize = (MOST - 3) / 2;

#[derive(Clone, Copy, PartialEq)]
pub enum Task {
    Polish = 1,
    Remove = 2,
    Straighten = 4,
    Widen = 8,
    Obey = 16,
}

const ALL_TASKS: u8 = 31;

pub struct Chain<'a> {
    pub track: Track<'a>,
    /// Each with the tasks that are due.
    legs: VecDeque<(Leg, u8)>,
    /// The first gate of the leg in front.
    first_gate: usize,
    /// How many legs of an open stretch have gone from the front to the back.
    passed: usize,
}

impl<'a> Chain<'a> {
    pub fn new(track: Track<'a>, legs: Vec<Leg>) -> Result<Self> {
        // The last gate of an open stretch is its end, which never moves.
        let last = if track.ends.is_loop { usize::MAX } else { track.lap() };
        let mut ring = with_room(legs.len())?;
        ring.extend(
            legs.into_iter().map(|leg| (Leg { next: leg.next.min(last), ..leg }, ALL_TASKS)),
        );
        Ok(Self { track, legs: ring.into(), first_gate: 1, passed: 0 })
    }

    /// The number of legs that a window may take, from the front on.
    pub fn count(&self) -> usize {
        self.legs.len() - self.passed
    }

    pub fn arc(&self, index: usize) -> &Arc {
        &self.legs[index].0.arc
    }

    pub fn legs(&self, range: Range<usize>) -> Legs {
        self.legs.range(range).map(|&(leg, _)| leg).collect()
    }

    /// The gates that these legs pass.
    pub fn gates(&self, range: Range<usize>) -> Range<usize> {
        let before =
            |index: usize| index.checked_sub(1).map_or(self.first_gate, |i| self.legs[i].0.next);
        before(range.start)..before(range.end)
    }

    /// The legs up to `reach` from the one at `index`, or all of a small loop, and their window.
    pub fn window(&self, index: usize, reach: usize) -> (Range<usize>, Window<'a>) {
        let ends = self.track.ends;
        let is_whole = ends.is_loop && self.count() <= 2 * reach + 3;
        let range = if is_whole {
            0..self.count()
        } else {
            index.saturating_sub(reach)..(index + reach + 1).min(self.count())
        };
        let is_free = [
            !ends.is_loop && ends.start.is_none() && range.start + self.passed == 0,
            !ends.is_loop && ends.end.is_none() && range.end == self.count(),
        ];
        let first = self.gates(range.clone()).start;
        (range.clone(), Window::new(self.track, &self.legs(range), first, is_whole, is_free))
    }

    /// Replaces legs that may be a whole loop. If the change `matters`, all tasks are due again.
    pub fn replace(&mut self, range: Range<usize>, legs: &[Leg], matters: bool) {
        let is_whole = self.track.ends.is_loop && range.len() == self.count();
        for _ in legs.len()..range.len() {
            self.legs.remove(range.start);
        }
        for _ in range.len()..legs.len() {
            self.legs.insert(range.start, (legs[0], ALL_TASKS));
        }
        for (slot, &leg) in self.legs.range_mut(range.start..).zip(legs) {
            *slot = (leg, if matters { ALL_TASKS } else { slot.1 });
        }
        if is_whole {
            // A lap later, so that the leg before the first has a gate too.
            self.first_gate = legs[legs.len() - 1].next;
            self.legs.iter_mut().for_each(|(leg, _)| leg.next += self.track.lap());
        }
    }

    /// Marks a task as done on these legs.
    pub fn finish(&mut self, task: Task, range: Range<usize>) {
        let range = range.start..range.end.min(self.count());
        self.legs.range_mut(range).for_each(|(_, due)| *due &= !(task as u8));
    }

    fn turn(&mut self) {
        self.legs.rotate_left(1);
        let Some((leg, _)) = self.legs.back_mut() else { return };
        self.first_gate = leg.next;
        match self.track.ends.is_loop {
            true => leg.next += self.track.lap(),
            false => self.passed += 1,
        }
    }

    /// Does `work` at each leg on which `task` is due. Where that takes a leg away, it stays.
    pub fn sweep(
        &mut self,
        task: Task,
        work: fn(&mut Self, usize),
        report: &mut dyn FnMut(f64) -> Result<()>,
    ) -> Result<()> {
        if self.legs.iter().all(|&(_, due)| due & task as u8 == 0) {
            return Ok(());
        }
        let (total, is_loop) = (self.legs.len(), self.track.ends.is_loop);
        let mut index = 0;
        for visited in 0..total {
            let count = self.count();
            if is_loop {
                index = REACH.min(count / 2);
            }
            if index < count && self.legs[index].1 & task as u8 != 0 {
                report(visited as f64 / total as f64)?;
                self.finish(task, index..index + 1);
                work(self, index);
            }
            for _ in count..self.count() + 1 {
                if is_loop || index == REACH && self.count() > REACH {
                    self.turn()
                } else {
                    index += 1
                }
            }
        }
        if !is_loop {
            self.legs.rotate_right(std::mem::take(&mut self.passed));
            self.first_gate = 1;
        }
        Ok(())
    }

    /// The arcs, or the point at which the first of them breaks the rules.
    pub fn into_arcs(self) -> std::result::Result<Vec<Arc>, ErrorAt> {
        let mut arcs = with_room(self.legs.len())?;
        for (Leg { arc, next }, _) in self.legs {
            if !self.track.rules.permits(arc.get_curvature()) {
                return Err(Error::Unsatisfiable.at(self.track.gate(next - 1).source as usize));
            }
            arcs.push(arc);
        }
        Ok(arcs)
    }
}
