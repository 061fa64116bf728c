//! The spatial index: boxes around ever longer runs of consecutive arcs.
//!
//! Neighbours in a chain are neighbours in the plane, so the tree needs no sorting. Searches
//! recurse once for each level, and do not allocate.

use crate::error::with_room;
use crate::num::max;
use crate::{Arc, Box2, Point, Result};

/// The number of boxes under each box.
const FAN: usize = 4;

#[derive(Clone, Debug)]
pub struct Tree {
    /// From one box for each arc up to one for all.
    levels: Vec<Vec<Box2>>,
}

impl Tree {
    /// For one arc or more.
    pub fn new(arcs: &[Arc]) -> Result<Self> {
        let mut level = with_room(arcs.len())?;
        level.extend(arcs.iter().map(Arc::bounding_box));
        Self::of_boxes(level)
    }

    /// For one box or more, in an order in which neighbours are mostly near each other.
    pub fn of_boxes(mut level: Vec<Box2>) -> Result<Self> {
        let mut levels = with_room(level.len().ilog(FAN) as usize + 2)?;
        while level.len() > 1 {
            let mut above = with_room(level.len().div_ceil(FAN))?;
            let around = |run: &[Box2]| run.iter().fold(run[0], |all, b| all.with(b));
            above.extend(level.chunks(FAN).map(around));
            levels.push(std::mem::replace(&mut level, above));
        }
        levels.push(level);
        Ok(Self { levels })
    }

    pub fn bounds(&self) -> Box2 {
        self.levels[self.levels.len() - 1][0]
    }

    pub fn largest_coordinate(&self) -> f64 {
        let Box2 { min, max } = self.bounds();
        min.coords.amax().max(max.coords.amax())
    }

    pub fn box_of(&self, arc: usize) -> Box2 {
        self.levels[0][arc]
    }

    /// Calls `visit` for each arc whose box meets `window`, in order, until it fails.
    pub fn visit(&self, window: Box2, mut visit: impl FnMut(usize) -> Result<()>) -> Result<()> {
        self.visit_run(self.levels.len() - 1, 0, &window, &mut visit)
    }

    /// Calls `visit` once for each two boxes that meet, until it fails.
    pub fn visit_pairs(&self, visit: &mut impl FnMut(usize, usize) -> Result<()>) -> Result<()> {
        self.visit_runs(self.levels.len().saturating_sub(2), [0, 0], visit)
    }

    /// The pairs under two boxes of the level above, or under one.
    fn visit_runs(
        &self,
        level: usize,
        parents: [usize; 2],
        visit: &mut impl FnMut(usize, usize) -> Result<()>,
    ) -> Result<()> {
        let boxes = &self.levels[level];
        for (i, own) in self.run(level, parents[0]) {
            let first = (parents[1] * FAN).max(i + usize::from(level == 0));
            for (j, other) in boxes.iter().enumerate().take((parents[1] + 1) * FAN).skip(first) {
                match level {
                    _ if !own.meets(other) => {}
                    0 => visit(i, j)?,
                    _ => self.visit_runs(level - 1, [i, j], visit)?,
                }
            }
        }
        Ok(())
    }

    /// The arc with the least `distance` from `query`.
    pub fn nearest(&self, query: Point, distance: impl Fn(usize) -> f64) -> usize {
        let mut best = (f64::INFINITY, 0);
        self.search_run(self.levels.len().saturating_sub(2), 0, query, &distance, &mut best);
        best.1
    }

    /// The boxes of `level` that lie under the box `parent` of the next, with their indices.
    fn run(&self, level: usize, parent: usize) -> impl Iterator<Item = (usize, &Box2)> {
        (parent * FAN..).zip(&self.levels[level][parent * FAN..]).take(FAN)
    }

    fn visit_run(
        &self,
        level: usize,
        parent: usize,
        window: &Box2,
        visit: &mut impl FnMut(usize) -> Result<()>,
    ) -> Result<()> {
        for (index, _) in self.run(level, parent).filter(|(_, b)| b.meets(window)) {
            match level {
                0 => visit(index)?,
                _ => self.visit_run(level - 1, index, window, visit)?,
            }
        }
        Ok(())
    }

    /// Takes the boxes nearest first. `best` is a squared distance and its arc.
    fn search_run(
        &self,
        level: usize,
        parent: usize,
        query: Point,
        distance: &impl Fn(usize) -> f64,
        best: &mut (f64, usize),
    ) {
        let mut squares = [f64::INFINITY; FAN];
        for (square, (_, b)) in squares.iter_mut().zip(self.run(level, parent)) {
            let [x, y] = [0, 1].map(|k| max(max(b.min[k] - query[k], query[k] - b.max[k]), 0.0));
            *square = x * x + y * y;
        }
        for _ in 0..FAN {
            let next = (1..FAN).fold(0, |at, k| if squares[k] < squares[at] { k } else { at });
            if std::mem::replace(&mut squares[next], f64::INFINITY) >= best.0 {
                return;
            }
            let index = parent * FAN + next;
            if level > 0 {
                self.search_run(level - 1, index, query, distance, best);
                continue;
            }
            let found = distance(index);
            if found * found < best.0 {
                *best = (found * found, index);
            }
        }
    }
}
