//! Length and bounding box.

use super::Conic;
use super::local::Local;
use crate::num::{Dd, Real, Xy, integral};
use crate::{Box2, Result};
use arrayvec::ArrayVec;

/// The narrowest feature that adds to the length is 2^-48 wide, from the heaviest weight.
const MOST_HALVINGS: usize = 64;

/// The curve is cut where its speed changes fast, so little is left to resolve.
const QUADRATURE_HALVINGS: u32 = 8;

impl Conic {
    /// The length. Where a straight conic turns back, both ways count.
    pub fn length(&self) -> Result<f64> {
        let local = self.bounded()?;
        // The speed 2|V| / W² changes fast only where |V| or W is least.
        let mut knots: ArrayVec<Dd, 7> = [0.0, 0.5, 1.0].into_iter().map(Dd::from).collect();
        knots.extend(local.bends());
        knots.sort_unstable_by(Dd::total_cmp);
        let length = knots.windows(2).fold(Dd::ZERO, |sum, ends| {
            let half = (ends[1] - ends[0]).scaled(0.5);
            sum + local.length_beside(ends[0], half) + local.length_beside(ends[1], -half)
        });
        Ok(length.hi / local.scale)
    }

    /// The smallest box with sides along the axes that holds the curve.
    pub fn bounding_box(&self) -> Result<Box2> {
        Ok(self.bounded()?.bounding_box())
    }
}

impl Local {
    pub(super) fn bounding_box(&self) -> Box2 {
        let [start, _, end] = self.conic.points;
        let axes = [Xy::new(Dd::ONE, Dd::ZERO), Xy::new(Dd::ZERO, Dd::ONE)];
        let extremes = axes.into_iter().flat_map(|axis| self.reversals(axis));
        Box2::around(start, extremes.map(|u| self.point(u).point()).chain([end]))
    }

    /// The local length between `knot` and `knot + width`, in spans that halve towards the knot
    /// until V and W are nearly constant.
    fn length_beside(&self, knot: Dd, mut width: Dd) -> Dd {
        let (v, w, mut sum) = (self.heading_at(knot), self.denominator(knot), Dd::ZERO);
        for _ in 0..MOST_HALVINGS {
            let u = knot + width;
            if 2.0 * (self.heading_at(u) - v).norm_bound() <= v.norm_bound()
                && 2.0 * (self.denominator(u) - w).hi.abs() <= w.hi
            {
                break;
            }
            width = width.scaled(0.5);
            sum = sum + self.length_over(knot + width, width);
        }
        sum + self.length_over(knot, width)
    }

    fn length_over(&self, from: Dd, width: Dd) -> Dd {
        let half_speed = |share: f64| {
            let u = from + width * share;
            let w = self.denominator(u);
            (self.heading_at(u).norm() / (w * w)).hi
        };
        width.abs() * (2.0 * integral(&half_speed, QUADRATURE_HALVINGS))
    }
}
