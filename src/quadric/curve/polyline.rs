//! A polyline within a given deviation.

use super::spans::{Node, Span};
use super::{Curve, CurveKind};
use crate::error::require;
use crate::input::{self, MOST_POINTS};
use crate::num::{Dd, EPS};
use crate::quadric::surface::space::Hom;
use crate::{Error, Point3, Result, Vector3};

/// Splitting into n parts divides the deviation by n², so a second round is rare.
const MOST_ROUNDS: u32 = 6;
/// A second round may double the points. Far beyond that, it is noise that is being split.
const MOST_GROWTH: usize = 16;

impl Span {
    /// How far the curve strays from the chord. The cubic stays within three quarters of its inner
    /// control points' distance, and the curve within twice its misfit of the cubic.
    fn deviation(&self) -> f64 {
        let along = self.chord.try_normalize(0.0).unwrap_or_default();
        let across = |v: &Vector3| (v - along * v.dot(&along)).norm();
        0.25 * across(&self.velocities[0]).max(across(&self.velocities[1]))
            + 2.0 * across(&self.misfit)
    }
}

impl Curve {
    /// Points of the curve, from its start to its end, whose polyline stays within `max_deviation`
    /// of it. A closed curve's polyline repeats its first point.
    pub fn polyline(&self, max_deviation: f64) -> Result<Vec<Point3>> {
        self.trace(max_deviation, |p| self.scene.publish(p))
    }

    /// The polyline, with each local point passed through `map` in order.
    pub(super) fn trace<T>(
        &self,
        max_deviation: f64,
        map: impl Fn(Hom) -> Result<T>,
    ) -> Result<Vec<T>> {
        input::positive_tolerance(max_deviation)?;
        self.require_bounded()?;
        if self.kind == CurveKind::Line {
            return [0.0, 1.0].into_iter().map(|u| map(self.local(u.into()))).collect();
        }
        let nodes = self.tame_nodes();
        // Rounding the points takes its share, but no more than half.
        let wanted = max_deviation * self.scene.frame.scale;
        let magnitudes = nodes.iter().map(|node| self.scene.frame.magnitude(node.point));
        let allowed = (wanted - EPS * magnitudes.fold(0.0, f64::max)).max(0.5 * wanted);
        require(self.pace().noise.largest <= allowed, Error::Undecided)?;

        let expected: f64 =
            nodes.windows(2).map(|pair| self.parts(&pair[0], &pair[1], allowed)).sum();
        require(expected <= MOST_POINTS as f64, Error::TooManyPoints)?;
        let mut points = crate::error::with_room(expected as usize + 1)?;
        points.push(map(nodes[0].point)?);
        for pair in nodes.windows(2) {
            self.refine(&pair[0], &pair[1], allowed, MOST_ROUNDS, &mut |p| {
                require(points.len() < MOST_POINTS, Error::TooManyPoints)?;
                require(points.len() <= MOST_GROWTH * expected as usize, Error::Undecided)?;
                points.try_reserve(1).map_err(|_| Error::OutOfMemory)?;
                points.push(map(p)?);
                Ok(())
            })?;
        }
        Ok(points)
    }

    /// Into how many parts to split a span.
    fn parts(&self, from: &Node, to: &Node, allowed: f64) -> f64 {
        /// Room for the change of curvature along a tame span.
        const MARGIN: f64 = 1.1;
        let excess =
            Span::new(from, self.local((from.u + to.u).scaled(0.5)), to).deviation() / allowed;
        if excess > 1.0 { (MARGIN * excess.sqrt()).ceil() } else { 1.0 }
    }

    fn refine(
        &self,
        from: &Node,
        to: &Node,
        allowed: f64,
        rounds: u32,
        emit: &mut dyn FnMut(Hom) -> Result<()>,
    ) -> Result<()> {
        let parts = if rounds == 0 { 1.0 } else { self.parts(from, to, allowed) };
        if parts == 1.0 {
            return emit(to.point);
        }
        let (step, mut last) = ((to.u - from.u) / Dd::from(parts), *from);
        for i in 1..parts as usize {
            let next = self.node(from.u + step * i as f64);
            self.refine(&last, &next, allowed, rounds - 1, emit)?;
            last = next;
        }
        self.refine(&last, to, allowed, rounds - 1, emit)
    }
}
