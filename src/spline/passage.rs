//! Whether two splines that meet at a joint pass through each other there.
//!
//! Each leaves the place along two arms. They cross if their arms alternate around it.

use super::Spline;
use crate::{Result, Vector, rounding};

/// How a spline runs through a place.
pub struct Passage {
    /// The unit tangents and the curvatures of the arms, each seen as it leaves the place.
    arms: [(Vector, f64); 2],
    pub has_joint: bool,
}

impl Spline {
    /// The passage from the station `from` to `to`, which may lie beyond the seam. `None` at an
    /// open end.
    pub(super) fn passage(&self, from: f64, to: f64) -> Result<Option<Passage>> {
        if self.length() == 0.0 || !self.closed && (from <= 0.0 || to >= self.length()) {
            return Ok(None);
        }
        let place = |station: f64| self.locate(station.rem_euclid(self.length()));
        let (before, after) = (self.off_crumbs(place(from)?), self.off_crumbs(place(to)?));
        let arms = [(before, -1.0), (after, 1.0)].map(|((arc, length), sense)| {
            (self.ruler(arc).tangent(length) * sense, self.arcs[arc].get_curvature() * sense)
        });
        Ok(Some(Passage { arms, has_joint: before.0 != after.0 }))
    }
}

impl Passage {
    /// Whether the joint turns by more than rounded angles explain.
    pub fn has_kink(&self) -> bool {
        self.has_joint && (self.arms[0].0 + self.arms[1].0).norm() > rounding::TURN
    }

    /// Whether the arms of `other` lie on both sides of these.
    ///
    /// Arms that are tangent stay within `reach` of each other over √(reach / κ), so each is seen
    /// along its chord over a few times that length.
    pub fn is_crossed_by(&self, other: &Self, reach: f64) -> bool {
        let arms = [self.arms[0], self.arms[1], other.arms[0], other.arms[1]];
        let bend = arms.iter().map(|arm| arm.1.abs()).fold(f64::MIN_POSITIVE, f64::max);
        let turn = (2.0 * (reach * bend).sqrt()).min(1.0);
        let [a, b, c, d] = arms.map(|(tangent, curvature)| {
            let chord = tangent + Vector::new(-tangent.y, tangent.x) * (turn * curvature / bend);
            libm::atan2(chord.y, chord.x)
        });
        let is_between = |angle: f64| (a < angle) != (b < angle);
        is_between(c) != is_between(d)
    }
}
