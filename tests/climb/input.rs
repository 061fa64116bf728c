//! The arguments of a call, and the small changes that a climb makes to them.

use std::fmt;

use arcquad::Point;

use crate::fast::oracle::ExactArc;
use crate::support::families::Dice;
use crate::support::recipe::Recipe;

/// Each function of `errors.rs` says what its points and numbers mean.
#[derive(Clone, Default)]
pub struct Input {
    pub arcs: Vec<Recipe>,
    pub points: Vec<Point>,
    pub numbers: Vec<f64>,
    /// Whether the points are kept on the first arc's circle.
    pub points_on_circle: bool,
}

impl Input {
    /// A copy with one number changed by 1e-16 to 0.3, of itself or of a typical chord.
    pub fn nudged(&self, dice: &mut Dice) -> Self {
        let mut next = self.clone();
        let of_arcs = next
            .arcs
            .iter_mut()
            .flat_map(|arc| arc.points.iter_mut().chain(arc.trim.iter_mut().flatten()));
        let coordinates = of_arcs.chain(&mut next.points).flat_map(|p| p.coords.iter_mut());
        let mut values: Vec<_> = coordinates.chain(&mut next.numbers).collect();
        let index = dice.between(0.0, values.len() as f64) as usize;
        let value = &mut *values[index];
        *value += dice.signed_decades(-16.0, -0.5) * dice.pick(&[1.0, *value]);
        next.snapped()
    }

    /// With every point that must lie on a circle moved there.
    pub fn snapped(mut self) -> Self {
        let mut points = if self.points_on_circle { &mut self.points[..] } else { &mut [] };
        for arc in &mut self.arcs {
            let of_arc = std::mem::take(&mut points);
            if arc.trim.is_some() || !of_arc.is_empty() {
                let carrier = ExactArc::new(&Recipe { trim: None, ..*arc }).carrier;
                for p in arc.trim.iter_mut().flatten().chain(of_arc) {
                    *p = carrier.foot(&(*p).into()).point();
                }
            }
        }
        self
    }
}

/// Prints decimals that read back as the same doubles.
impl fmt::Display for Input {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        for arc in &self.arcs {
            write!(out, "\n    {arc:?}")?;
        }
        if !self.points.is_empty() {
            write!(out, "\n    points {:?}", self.points)?;
        }
        if !self.numbers.is_empty() {
            write!(out, "\n    numbers {:?}", self.numbers)?;
        }
        Ok(())
    }
}
