//! All that lies within a distance of a spline, and the one side of that.

use super::bow::{Bow, right_of};
use super::outline::{Outline, circle, largest, require_few, spline_of};
use super::overlay::{Boundary, Scale, Step, overlay};
use super::sketch::{Sketch, UNMARKED};
use super::{Region, join, parallel};
use crate::error::{require, with_room};
use crate::{Error, Point, Result, Spline, input};

impl Spline {
    /// The region of all points within `distance` of the spline. Ends and corners are round.
    pub fn stroke(&self, distance: f64, tolerance: f64) -> Result<Region> {
        input::numbers([distance])?;
        require(distance >= 0.0, Error::NotPositive)?;
        let (path, scale) =
            (Path::of(self)?, Scale::new(largest(self.bounding_box()) + distance, tolerance)?);
        Region::of(path.stroked(distance, scale)?, scale)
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
        let scale = Scale::new(largest(self.bounding_box()) + distance.abs(), tolerance)?;
        if distance.abs() <= 0.5 * scale.bound {
            return Ok(vec![self.clone()]);
        }
        // The boundary of a stroke runs forwards on the right.
        let path = Path::of(reversed.as_ref().unwrap_or(self))?;
        let boundary = path.stroked(distance.abs(), scale)?;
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
                let first = &run[if is_left { run.len() - 1 } else { 0 }];
                let place = path.place_of(first, distance.abs()) * -distance.signum();
                pieces.push((place, spline_of(&bows, is_ring)?));
            }
        }
        pieces.sort_by(|a, b| a.0.total_cmp(&b.0));
        Ok(pieces.into_iter().map(|piece| piece.1).collect())
    }
}

/// An open or closed chain, there and back.
struct Path {
    both_ways: Vec<Bow>,
    start: Point,
    is_closed: bool,
}

impl Path {
    fn of(spline: &Spline) -> Result<Self> {
        require_few([spline])?;
        let outline = Outline::of(spline)?;
        let mut both_ways = with_room(2 * outline.bows.len())?;
        both_ways.extend(outline.bows.iter().copied().chain(outline.reversed()));
        Ok(Self { both_ways, start: spline.arcs()[0].start(), is_closed: spline.is_closed() })
    }

    /// The boundary of the stroke, with the right side marked.
    fn stroked(&self, distance: f64, scale: Scale) -> Result<Boundary> {
        let (there, back) = self.both_ways.split_at(self.both_ways.len() / 2);
        let mark = |index: usize| if index < there.len() { index as u32 } else { UNMARKED };
        let draw = |sketch: &mut Sketch| {
            if there.is_empty() {
                sketch.add_loop(&circle(self.start, distance), 0)
            } else if self.is_closed {
                parallel::draw(sketch, there, distance, &mark)?;
                parallel::draw(sketch, back, distance, &|_| UNMARKED)
            } else {
                parallel::draw(sketch, &self.both_ways, distance, &mark)
            }
        };
        overlay(scale, &draw, &|winding| winding[0] > 0)
    }

    /// How far along the chain the start of a marked step lies, in bows.
    fn place_of(&self, step: &Step, distance: f64) -> f64 {
        let foot = step.bow.start - right_of(step.bow.tangent(-1.0)) * distance;
        f64::from(step.mark) + 0.5 * (1.0 + self.both_ways[step.mark as usize].parameter(foot))
    }
}
