//! Compares whole arcs by a few points, equal lengths apart.

use arcquad::{Arc, Point};

use crate::support::oracle::ExactArc;
use crate::support::real::{Real, Xy, real};
use crate::support::report::{CONTRACT, EPS, Report};

/// Where an arc should pass, and the contract's L for it.
pub struct Marks {
    pub points: [Xy; 5],
    pub scale: f64,
}

impl Marks {
    pub fn of(exact: &ExactArc) -> Self {
        Self::between(exact, &real(0.0), &exact.length)
    }

    /// The part between two lengths from the start, which may lie beyond the ends.
    pub fn between(exact: &ExactArc, from: &Real, to: &Real) -> Self {
        let points = [0.0, 0.25, 0.5, 0.75, 1.0]
            .map(|share| exact.carrier.advance(&exact.start, &(from + (to - from) * real(share))));
        let extent = points[0].distance_to(points[2].point());
        let scale = points.iter().map(|p| exact.evaluation_scale(p)).fold(extent, f64::max);
        Self { points, scale }
    }

    /// The image under a map that multiplies lengths by `factor`.
    pub fn map(&self, factor: f64, image: impl Fn(&Xy) -> Xy) -> Self {
        let points = self.points.each_ref().map(image);
        let scale = points.iter().map(|p| p.vector().amax()).fold(self.scale * factor, f64::max);
        Self { points, scale }
    }

    /// The largest distance from corresponding points, in eps L.
    pub fn error_of(&self, points: [Point; 5]) -> f64 {
        let distances = self.points.iter().zip(points).map(|(want, got)| want.distance_to(got));
        distances.fold(0.0, f64::max) / (EPS * self.scale)
    }

    pub fn error(&self, arc: &Arc) -> f64 {
        let mut samples = [Point::origin(); 5];
        arc.sample(&mut samples).unwrap();
        self.error_of(samples)
    }

    /// Requires an arc, within the contract of these marks.
    pub fn check(&self, what: &'static str, got: arcquad::Result<Arc>, report: &mut Report) {
        report.at_most(what, got.map_or(f64::INFINITY, |arc| self.error(&arc)), CONTRACT);
    }
}

/// A copy of `arc` after `edit`.
pub fn edited(
    mut arc: Arc,
    edit: impl FnOnce(&mut Arc) -> arcquad::Result<()>,
) -> arcquad::Result<Arc> {
    edit(&mut arc).map(|()| arc)
}
