//! The nearest point.
//!
//! Newton's method on (point − query) · derivative finds the stationary point that it starts near.
//! The numerator of that product is a quartic, so here it runs once between each two roots of the
//! quartic's derivative, cannot leave them, and the nearest of the results and the ends wins.

use super::Conic;
use super::local::{Local, roots};
use crate::num::{Dd, Xy};
use crate::{Point, Result, input};

impl Conic {
    /// The point of the curve nearest to `query`. Of several, any one.
    pub fn project_point(&self, query: Point) -> Result<Point> {
        input::point(query)?;
        let local = self.bounded()?;
        Ok(local.point(local.nearest(query.into())).point())
    }

    /// The parameter of [`project_point`](Self::project_point).
    pub fn project_point_parameter(&self, query: Point) -> Result<f64> {
        input::point(query)?;
        Ok(self.bounded()?.nearest(query.into()).hi)
    }
}

impl Local {
    /// The parameter of the point nearest to `query`. An end wins a tie.
    pub(super) fn nearest(&self, query: Xy<Dd>) -> Dd {
        let [start, _, end] = self.conic.points;
        if let Some(at) = [start, end].iter().position(|&p| query == p.into()) {
            return Dd::from(at as f64);
        }
        let q = self.local(query);
        let [x, y] = self.seen_from(q);
        let mut best = (Dd::ZERO, Xy::default());
        for u in [Dd::ONE].into_iter().chain(roots(&(x * self.heading[0] + y * self.heading[1]))) {
            // The difference of squared distances, factored so that a far query cancels nothing.
            let p = self.local_point(u);
            if (p - best.1).dot((p - q) + (best.1 - q)).hi < 0.0 {
                best = (u, p);
            }
        }
        best.0
    }
}
