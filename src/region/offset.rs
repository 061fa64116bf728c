//! Grows and shrinks regions.

use super::outline::{Outline, require_few};
use super::overlay::{Scale, overlay};
use super::sketch::{Sketch, UNMARKED};
use super::{Region, parallel};
use crate::{Result, input};

impl Region {
    /// The region grown by `distance`, or shrunk if that is negative. Corners become round.
    pub fn offset(&self, distance: f64, tolerance: f64) -> Result<Self> {
        input::numbers([distance])?;
        require_few(&self.loops)?;
        let scale = Scale::new(self.largest() + distance.max(0.0), tolerance)?;
        let is_wide = |outline: &Outline| {
            2.0 * distance.abs() < (outline.bounds.max - outline.bounds.min).min()
        };
        // A narrower hole closes, and a narrower outer loop goes with its holes.
        let stays = |&index: &usize| {
            let parent = self.parents[index];
            if distance < 0.0 {
                is_wide(&self.outlines[parent])
            } else {
                parent == index || is_wide(&self.outlines[index])
            }
        };
        let draw = |sketch: &mut Sketch| {
            let mut staying = (0..self.loops.len()).filter(stays);
            staying.try_for_each(|index| {
                parallel::draw(sketch, &self.outlines[index].bows, distance, &|_| UNMARKED)
            })
        };
        Self::of(overlay(scale, &draw, &|winding| winding[0] > 0)?, scale)
    }
}
