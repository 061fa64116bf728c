//! Plain structs that several parts of the interface share.

use super::boundary::same_layout;
use crate::{Intersection, Point, Vector};

/// A point or vector of the plane.
#[derive(Clone, Copy, Debug)]
#[repr(C)]
pub struct aq_point {
    /// The first coordinate.
    pub x: f64,
    /// The second coordinate; turning from x to y is turning left.
    pub y: f64,
}

impl From<aq_point> for Point {
    #[inline(always)]
    fn from(p: aq_point) -> Self {
        Self::new(p.x, p.y)
    }
}

impl From<aq_point> for Vector {
    #[inline(always)]
    fn from(p: aq_point) -> Self {
        Self::new(p.x, p.y)
    }
}

/// The curves meet at an angle.
pub const AQ_HIT_CROSSING: i32 = 0;
/// The curves meet tangentially, within the tolerance.
pub const AQ_HIT_TOUCH: i32 = 1;

/// A point common to two curves.
#[derive(Clone, Copy, Debug)]
#[repr(C)]
pub struct aq_hit {
    /// The point.
    pub point: aq_point,
    /// Its parameter on the first curve.
    pub u_a: f64,
    /// Its parameter on the second curve.
    pub u_b: f64,
    /// `AQ_HIT_CROSSING` or `AQ_HIT_TOUCH`.
    pub kind: i32,
}

/// A stretch common to two curves.
#[derive(Clone, Copy, Debug)]
#[repr(C)]
pub struct aq_overlap {
    /// The parameters of its ends on the first curve, ascending.
    pub u_a: [f64; 2],
    /// The parameters of the same two points on the second curve.
    pub u_b: [f64; 2],
}

/// All that two curves have in common. Unused entries are zero.
#[derive(Clone, Copy, Debug)]
#[repr(C)]
pub struct aq_intersection {
    /// The number of hits.
    pub hit_count: u32,
    /// The number of overlaps.
    pub overlap_count: u32,
    /// The common points outside the overlaps, ordered by `u_a`.
    pub hits: [aq_hit; 4],
    /// The common stretches, ordered by `u_a`.
    pub overlaps: [aq_overlap; 2],
}

same_layout!(f64 => f64, usize => usize, Point => aq_point, Vector => aq_point, Intersection => aq_intersection);
