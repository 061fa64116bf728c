//! Plain structs that several parts of the interface share.

use super::boundary::same_layout;
use crate::{Box2, Box3, Intersection, Point, Point3, Vector, Vector3, input};

/// The most points that one call takes or returns; beyond it, `AQ_TOO_MANY_POINTS`.
pub const AQ_MAX_POINTS: usize = 100_000_000;
const _: () = assert!(AQ_MAX_POINTS == input::MOST_POINTS);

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

/// A box of the plane with its edges along the axes.
#[derive(Clone, Copy, Debug)]
#[repr(C)]
pub struct aq_box {
    /// The corner with the least coordinates.
    pub min: aq_point,
    /// The corner with the greatest coordinates.
    pub max: aq_point,
}

/// A point or vector of space.
#[derive(Clone, Copy, Debug, Default)]
#[repr(C)]
pub struct aq_point3 {
    /// The first coordinate.
    pub x: f64,
    /// The second coordinate.
    pub y: f64,
    /// The third coordinate; x, y and z are right-handed.
    pub z: f64,
}

impl From<aq_point3> for Point3 {
    fn from(p: aq_point3) -> Self {
        Self::new(p.x, p.y, p.z)
    }
}

impl From<aq_point3> for Vector3 {
    fn from(p: aq_point3) -> Self {
        Self::new(p.x, p.y, p.z)
    }
}

impl From<Vector3> for aq_point3 {
    fn from(v: Vector3) -> Self {
        Self { x: v.x, y: v.y, z: v.z }
    }
}

impl From<Point3> for aq_point3 {
    fn from(p: Point3) -> Self {
        p.coords.into()
    }
}

/// A box with its edges along the axes.
#[derive(Clone, Copy, Debug)]
#[repr(C)]
pub struct aq_box3 {
    /// The corner with the least coordinates.
    pub min: aq_point3,
    /// The corner with the greatest coordinates.
    pub max: aq_point3,
}

impl From<&aq_box3> for Box3 {
    fn from(corners: &aq_box3) -> Self {
        Self { min: corners.min.into(), max: corners.max.into() }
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

same_layout!(f64 => f64, usize => usize, i32 => i32, u32 => u32, bool => bool);
same_layout!(Point => aq_point, Vector => aq_point, Intersection => aq_intersection);
same_layout!(Box2 => aq_box, Point3 => aq_point3, Vector3 => aq_point3);
