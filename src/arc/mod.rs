//! Circular arcs, kept without centre or radius.
//!
//! An [`Arc`] holds its circle exactly (a [`Carrier`]), its two ends, and a [`Frame`] in plain
//! doubles. A query runs on that frame beside an error estimate, and repeats on a double-double
//! frame only where the estimate exceeds the contract.

mod around;
mod batch;
mod carrier;
mod create;
mod edit;
mod evaluate;
mod extent;
mod forms;
mod frame;
mod gauge;
mod intersect;
mod join;
mod measure;
mod parts;
mod pieces;
mod project;
mod ruler;
mod span;
mod transform;

pub(crate) use batch::{BLOCK, Batch, Place, Points};
pub use extent::Box2;
pub use forms::Turning;
pub use intersect::{Hit, HitKind, Intersection, Overlap};
pub use project::Extrema;
pub(crate) use project::{CircleFeet, Derivatives, Directions, Distances, Feet, Parameters};

use crate::Point;
use crate::num::{Dd, EPS, Real, Xy, fused, max};
use carrier::Carrier;
pub(crate) use create::{direction, turn_at};
pub(crate) use frame::Frame;
use gauge::ROOM;
pub(crate) use pieces::Pieces;
pub(crate) use ruler::{Ruler, fill_row};
use std::hint::black_box;

/// The bound of the accuracy contract, as a multiple of L.
pub(crate) const CONTRACT: f64 = 4.0 * EPS;

/// A circular arc of any sweep, a straight segment, a full circle, or an arc of length zero.
///
/// It is a plain value, and no method allocates. The parameter `u` in [0, 1] is that of its
/// rational quadratic Bézier form: one piece up to a sweep of 170°, two congruent pieces up to
/// 340°, three beyond.
#[derive(Clone, Copy, Debug)]
#[repr(C)]
pub struct Arc {
    /// The present span of the carrier, rounded.
    frame: Frame<f64>,
    /// The ends as the caller gave them. The arc runs between their projections on the carrier.
    start: Point,
    end: Point,
    /// The part of L that the arc contributes: its defining chord, or radius where that counts.
    size: f64,
    /// [`ROOM`] times the least L of any point of the arc: what a filter may allow anywhere on it.
    allowance: f64,
    carrier: Carrier,
    /// [`Self::AS_DEFINED`], [`Self::TRIMMED`] or [`Self::EXACT`].
    state: u64,
}

impl Arc {
    /// The ends are roundings of those of the carrier's chord. The other bits tell an arc from
    /// stray memory.
    const AS_DEFINED: u64 = 0x6172_6371_7561_6400;
    /// The ends are other points of the circle, or all but.
    const TRIMMED: u64 = Self::AS_DEFINED | 1;
    /// The ends are those of the carrier's chord.
    const EXACT: u64 = Self::AS_DEFINED | 2;

    /// The first point.
    pub fn start(&self) -> Point {
        self.start
    }

    /// The last point.
    pub fn end(&self) -> Point {
        self.end
    }

    #[inline(always)]
    fn assemble(
        carrier: Carrier,
        frame: Frame<f64>,
        [start, end]: [Point; 2],
        size: f64,
        state: u64,
    ) -> Self {
        // No point is farther from the chord's middle than the ends or the midpoint. Up to a half
        // circle the answer need not wait for h, and `black_box` keeps that choice a branch.
        let reach = if frame.w >= 0.0 { frame.l } else { black_box(frame.h.abs()) };
        let allowance = ROOM * max(frame.origin.largest() - reach, size);
        Self { frame, start, end, size, allowance, carrier, state }
    }

    /// Whether these bytes came from a constructor.
    #[inline(always)]
    pub(crate) fn is_created(&self) -> bool {
        self.state.wrapping_sub(Self::AS_DEFINED) <= 2
    }

    #[inline(always)]
    fn is_trimmed(&self) -> bool {
        self.state == Self::TRIMMED
    }

    /// Whether all of it rounds to one point. It may still turn there.
    #[inline(always)]
    pub(crate) fn is_point(&self) -> bool {
        self.has_one_end() && self.frame.w > 0.0
    }

    /// Whether it is a point that does not even turn.
    pub(crate) fn has_zero_length(&self) -> bool {
        self.is_point() && self.is_trimmed()
    }

    #[inline(always)]
    fn is_closed(&self) -> bool {
        self.has_one_end() && self.frame.w < 0.0
    }

    #[inline(always)]
    fn has_one_end(&self) -> bool {
        Xy::<f64>::from(self.start) == self.end.into()
    }

    /// The contract's L for an answer at `p`.
    #[inline(always)]
    pub(crate) fn scale_at<T: Real>(&self, p: Xy<T>) -> f64 {
        max(p.largest(), self.size)
    }

    /// The present span in double-double.
    pub(crate) fn precise(&self) -> Frame<Dd> {
        fused!({
            let whole = self.carrier.frame();
            if !self.is_trimmed() {
                whole
            } else {
                whole.span(self.start.into(), self.end.into(), Some(self.frame.w < 0.0))
            }
        })
    }
}
