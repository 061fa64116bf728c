//! Chains of arcs, addressed by station: the length from the start.

mod create;
mod fit;
mod gauge;
mod groups;
mod intersect;
mod project;
mod region;
mod station;
mod text;
mod tree;

pub use fit::FitOptions;
pub use intersect::{SplineHit, SplineHitKind};
pub use project::Foot;

use crate::error::{require, with_room};
use crate::num::Dd;
use crate::{Arc, Box2, Error, Result};
use gauge::Gauge;
use tree::Tree;

/// A chain of one or more arcs, open or closed, whose joints agree to the bit. It may have kinks.
///
/// A station is a length along the chain, from 0 to [`length`](Self::length). Its rounding does not
/// grow with the number of arcs, so for whatever takes or gives a station, the L of the accuracy
/// contract includes the spline's length.
#[derive(Clone, Debug)]
pub struct Spline {
    arcs: Vec<Arc>,
    closed: bool,
    /// The station of each arc's start, and then the length.
    stations: Vec<f64>,
    gauges: Vec<Gauge>,
    tree: Tree,
}

impl Spline {
    /// From arcs whose joints already agree to the bit, in linear time.
    pub(crate) fn from_joined(arcs: Vec<Arc>, closed: bool) -> Result<Self> {
        require(!arcs.is_empty(), Error::Empty)?;
        let (mut stations, mut gauges) = (with_room(arcs.len() + 1)?, with_room(arcs.len())?);
        let mut sum = Dd::ZERO;
        stations.push(0.0);
        for arc in &arcs {
            let gauge = Gauge::new(arc)?;
            sum = sum + gauge.length;
            stations.push(sum.hi);
            gauges.push(gauge);
        }
        let tree = Tree::new(&arcs)?;
        Ok(Self { arcs, closed, stations, gauges, tree })
    }

    /// The arcs in order; never none.
    pub fn arcs(&self) -> &[Arc] {
        &self.arcs
    }

    /// Whether the last arc is joined to the first.
    pub fn is_closed(&self) -> bool {
        self.closed
    }

    /// The sum of the arcs' lengths.
    pub fn length(&self) -> f64 {
        self.stations[self.arcs.len()]
    }

    /// The smallest box that holds the spline.
    pub fn bounding_box(&self) -> Box2 {
        self.tree.bounds()
    }

    /// The same curve, run from its end to its start.
    pub fn reversed(&self) -> Result<Self> {
        let mut arcs = with_room(self.arcs.len())?;
        arcs.extend(self.arcs.iter().rev());
        arcs.iter_mut().for_each(Arc::revert);
        Self::from_joined(arcs, self.closed)
    }

    /// The arcs joined to the start and to the end of this one.
    fn neighbors(&self, arc: usize) -> [Option<usize>; 2] {
        let last = self.arcs.len() - 1;
        let before = if arc > 0 { Some(arc - 1) } else { self.closed.then_some(last) };
        let after = if arc < last { Some(arc + 1) } else { self.closed.then_some(0) };
        [before, after]
    }
}
