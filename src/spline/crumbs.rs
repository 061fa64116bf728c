//! Directions at a joint, seen past crumbs: arcs so short that their own direction is only the
//! rounding of their ends, as where a vertex is repeated.

use super::Spline;
use crate::arc::CONTRACT;
use crate::{Point, rounding};

/// How many crumbs in a row are stepped over. More are a finely drawn curve.
const MOST_CRUMBS: usize = 8;

/// The least sum of two unit tangents for which the crumbs between them cannot matter. A narrower
/// tip may owe its side to them.
const BLUNT: f64 = 2.0 * MOST_CRUMBS as f64 * 8.0 * rounding::TURN;

const BACK: usize = 0;
const FORWARD: usize = 1;

impl Spline {
    /// The length up to which an arc is a crumb from any distance.
    #[inline(always)]
    pub(super) fn crumb_length(&self) -> f64 {
        rounding::POSITION * self.largest
    }

    /// The first arc longer than `limit`, from `arc` on in the direction `way`.
    fn past_crumbs(&self, arc: usize, way: usize, limit: f64) -> Option<usize> {
        let arcs = std::iter::successors(Some(arc), |&arc| self.neighbors(arc)[way]);
        arcs.take(MOST_CRUMBS + 1).find(|&arc| self.gauges[arc].length > limit)
    }

    /// The place whose direction and curvature stand for those at `length` along `arc`.
    #[inline(always)]
    pub(super) fn off_crumbs(&self, (arc, length): (usize, f64)) -> (usize, f64) {
        let limit = self.crumb_length();
        if self.gauges[arc].length > limit {
            return (arc, length);
        }
        let later = self.past_crumbs(arc, FORWARD, limit).filter(|&later| later > arc);
        let earlier = || self.past_crumbs(arc, BACK, limit).map(|i| (i, self.gauges[i].length));
        later.map(|later| (later, 0.0)).or_else(earlier).unwrap_or((arc, length))
    }

    /// A number with the sign of the offset of `query`, whose foot `point` lies between the arcs
    /// `joined`, or on a crumb that is both. `None` if that is no crumb after all.
    pub(super) fn side_of(
        &self,
        joined: [Option<usize>; 2],
        point: Point,
        query: Point,
    ) -> Option<f64> {
        // An open end has no arc beyond it, and one may lie just past the crumbs.
        let flanks = |limit: f64| {
            [BACK, FORWARD].map(|way| {
                let arc = joined[way]?;
                let is_at_end = |arc| self.neighbors(arc)[way].is_none();
                self.past_crumbs(arc, way, limit).or((!is_at_end(arc)).then_some(arc))
            })
        };
        let bisector = |[before, after]: [Option<usize>; 2]| {
            let arriving = before.map(|i| self.ruler(i).tangent(self.gauges[i].length));
            let leaving = after.map(|i| self.ruler(i).tangent(0.0));
            arriving.unwrap_or_default() + leaving.unwrap_or_default()
        };
        // From afar, longer arcs are crumbs too.
        let seen = rounding::TURN * (query - point).norm().min(self.length());
        let coarse = flanks(seen.max(self.crumb_length()));
        let is_whole = coarse.iter().all(Option::is_some);
        let arcs = if is_whole && bisector(coarse).norm() >= BLUNT {
            coarse
        } else {
            Some(flanks(self.crumb_length())).filter(|arcs| *arcs != [None; 2]).unwrap_or(joined)
        };
        match arcs {
            [a, b] if joined[0] == joined[1] && (a == joined[0] || b == joined[1]) => None,
            // At a cusp the two unit tangents cancel to their rounding, and the bends tell the side.
            [Some(a), Some(b)] if bisector(arcs).norm() <= 2.0 * CONTRACT => {
                Some(self.arcs[a].get_curvature() + self.arcs[b].get_curvature())
            }
            _ => Some(bisector(arcs).perp(&(query - point))),
        }
    }
}
