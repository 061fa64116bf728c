//! All that lies within a distance of a spline, and the one side of that.

use super::bow::Bow;
use super::outline::{Outline, circle, largest, require_few, spline_of};
use super::overlay::{Boundary, Scale, Step, overlay};
use super::sketch::{Sketch, UNMARKED};
use super::{Region, join, parallel};
use crate::error::{require, with_room};
use crate::{Error, Result, Spline, input};

impl Spline {
    /// The region of all points within `distance` of the spline. Ends and corners are round.
    pub fn stroke(&self, distance: f64, tolerance: f64) -> Result<Region> {
        input::numbers([distance])?;
        require(distance >= 0.0, Error::NotPositive)?;
        let (boundary, scale) = self.stroked(distance, tolerance)?;
        Region::of(boundary, scale)
    }

    /// The parallel at `distance` to the left, or to the right if that is negative, without the
    /// parts that are nearer to any part of the spline.
    ///
    /// Convex corners are round. The pieces run the way the spline does, and come in its order.
    /// There are several where the spline comes close to itself, and none if no room is left.
    pub fn parallel(&self, distance: f64, tolerance: f64) -> Result<Vec<Self>> {
        input::numbers([distance])?;
        let is_left = distance > 0.0;
        let reversed = is_left.then(|| self.reversed()).transpose()?;
        let scale = Scale::new(largest(self.bounding_box()), tolerance)?;
        if distance.abs() <= 0.5 * scale.bound {
            return Ok(vec![self.clone()]);
        }
        // The boundary of a stroke runs forwards on the right.
        let (boundary, _) = reversed.as_ref().unwrap_or(self).stroked(distance.abs(), tolerance)?;
        let mut pieces = Vec::new();
        for mut steps in boundary.loops {
            let is_marked = |step: &Step| step.mark != UNMARKED;
            let is_ring = steps.iter().all(is_marked);
            let first = (0..steps.len()).min_by_key(|&i| (is_marked(&steps[i]), steps[i].mark));
            steps.rotate_left(first.unwrap_or(0));
            for run in steps.split(|step| !is_marked(step)).filter(|run| !run.is_empty()) {
                let mut bows = join::chain(run.iter().map(|step| step.bow), boundary.snap)?;
                if is_left {
                    bows = bows.iter().rev().map(Bow::reversed).collect();
                }
                let place = if is_left { !run[run.len() - 1].mark } else { run[0].mark };
                pieces.push((place, spline_of(&bows, is_ring)?));
            }
        }
        pieces.sort_by_key(|piece| piece.0);
        Ok(pieces.into_iter().map(|piece| piece.1).collect())
    }

    /// The boundary of the stroke, with the right side marked.
    fn stroked(&self, distance: f64, tolerance: f64) -> Result<(Boundary, Scale)> {
        require_few([self])?;
        let outline = Outline::of(self)?;
        let scale = Scale::new(largest(outline.bounds) + distance, tolerance)?;
        let count = outline.bows.len();
        let mut both_ways = with_room(2 * count)?;
        both_ways.extend(outline.bows.iter().copied().chain(outline.reversed()));
        let mark = |index: usize| if index < count { index as u32 } else { UNMARKED };
        let draw = |sketch: &mut Sketch| {
            if count == 0 {
                sketch.add_loop(&circle(self.arcs()[0].start(), distance), 0)
            } else if self.is_closed() {
                parallel::draw(sketch, &both_ways[..count], distance, &mark)?;
                parallel::draw(sketch, &both_ways[count..], distance, &|_| UNMARKED)
            } else {
                parallel::draw(sketch, &both_ways, distance, &mark)
            }
        };
        Ok((overlay(scale, &draw, &|winding| winding[0] > 0)?, scale))
    }
}
