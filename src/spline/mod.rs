//! Chains of arcs, addressed by station: the length from the start.

mod create;
mod crumbs;
mod distance;
mod enclosure;
mod groups;
mod intersect;
mod marks;
mod passage;
mod project;
mod station;
mod stretch;
mod tree;

pub(crate) use enclosure::winding_share;
pub use intersect::{SplineHit, SplineHitKind};
pub use project::Foot;

use crate::arc::Ruler;
use crate::error::{require, with_room};
use crate::num::{Dd, fused};
use crate::{Arc, Box2, Error, Result, rounding};
use marks::Marks;
pub(crate) use tree::Tree;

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
    marks: Marks,
    tree: Tree,
    /// The largest coordinate.
    largest: f64,
    /// How far a station may be out because joints were healed.
    healing: f64,
}

/// What a station query needs to know of an arc.
#[derive(Clone, Copy, Debug)]
struct Gauge {
    length: f64,
    /// Whether plain doubles place its points within the contract, and it is no crumb.
    is_plain: bool,
}

impl Spline {
    /// From arcs whose joints already agree to the bit, in linear time.
    pub(crate) fn from_joined(arcs: Vec<Arc>, closed: bool) -> Result<Self> {
        require(!arcs.is_empty(), Error::Empty)?;
        let (mut stations, mut gauges) = (with_room(arcs.len() + 1)?, with_room(arcs.len())?);
        let tree = Tree::new(&arcs)?;
        let largest = tree.largest_coordinate();
        stations.push(0.0);
        fused!({
            let mut sum = Dd::ZERO;
            for arc in &arcs {
                let length = arc.summand_length();
                sum = sum + length;
                stations.push(sum.hi);
                gauges.push(Gauge { length, is_plain: false });
            }
            for ((gauge, arc), &station) in gauges.iter_mut().zip(&arcs).zip(&stations) {
                gauge.is_plain = arc.is_plain_after(station, sum.hi)
                    && gauge.length > rounding::POSITION * largest;
            }
        });
        let marks = Marks::new(&stations)?;
        Ok(Self { arcs, closed, stations, gauges, marks, tree, largest, healing: 0.0 })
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
        Ok(Self { healing: self.healing, ..Self::from_joined(arcs, self.closed)? })
    }

    #[inline(always)]
    fn ruler(&self, arc: usize) -> Ruler<'_> {
        Ruler { arc: &self.arcs[arc], length: self.gauges[arc].length }
    }

    /// The arcs joined to the start and to the end of this one.
    fn neighbors(&self, arc: usize) -> [Option<usize>; 2] {
        let last = self.arcs.len() - 1;
        let before = if arc > 0 { Some(arc - 1) } else { self.closed.then_some(last) };
        let after = if arc < last { Some(arc + 1) } else { self.closed.then_some(0) };
        [before, after]
    }
}
