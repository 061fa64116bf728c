//! The region within which the tolerance holds, and the L of the contract.

use crate::num::EPS;
use crate::quadric::surface::{Kind, LEAST_TOLERANCE, Quadric};
use crate::{Point3, input::SMALLEST};

/// A box with faces parallel to the axes.
#[derive(Clone, Copy, Debug, PartialEq)]
#[repr(C)]
pub struct Box3 {
    /// The least coordinates.
    pub min: Point3,
    /// The greatest coordinates.
    pub max: Point3,
}

/// The factor between a length and one that dwarfs it.
pub const WELL_ABOVE: f64 = 1024.0;
/// A length this many times another may stand for infinity, or have missed it by rounding.
pub const FAR: f64 = WELL_ABOVE * WELL_ABOVE;
/// The least L, as a share of the region: t is then a thousand double-double roundings of that.
const RESOLVED: f64 = 16.0 * EPS;

/// A ball that holds the region.
pub struct Region {
    pub center: Point3,
    pub radius: f64,
    /// Whether it holds all that is returned.
    pub is_bound: bool,
    /// t.
    pub tolerance: f64,
}

/// A ball that holds a sphere, an ellipsoid, or a cylinder or cone between its limits.
fn ball(surface: &Quadric) -> Option<(Point3, f64)> {
    let [low, high] = surface.limits;
    match surface.kind() {
        Kind::Sphere => Some((surface.origin, surface.size)),
        Kind::General if surface.bound > 0.0 => Some((surface.anchor(), surface.bound)),
        Kind::Cylinder | Kind::Cone if high.max(-low) < Quadric::NO_LIMIT => {
            let widening = if surface.kind() == Kind::Cone { high.max(-low) } else { 1.0 };
            let middle = surface.origin + surface.axis().vector() * low.midpoint(high);
            Some((middle, libm::hypot(0.5 * (high - low), surface.size * widening)))
        }
        _ => None,
    }
}

impl Region {
    pub fn new(pair: [&Quadric; 2], clip: Option<Box3>, tolerance: f64) -> Self {
        let larger = |[p, q]: [Point3; 2]| p.coords.amax().max(q.coords.amax());
        let anchors = pair.map(Quadric::anchor);
        let radius = pair[0].radius().max(pair[1].radius());
        let given = larger(pair.map(|surface| surface.origin)).max(radius);
        // Where coefficients begin is of no concern beyond the other surface, nor a box that dwarfs it.
        let balls = pair.map(ball);
        let extents = balls.iter().flatten().map(|(center, radius)| center.coords.amax() + radius);
        let (far, room) = clip.map_or((anchors, 1.0), |clip| ([clip.min, clip.max], WELL_ABOVE));
        let given = given.max(extents.map(|e| room * e.max(SMALLEST)).fold(larger(far), f64::min));
        let sizes = pair.map(|each| if each.kind() == Kind::General { each.size } else { 0.0 });
        let (size, apart) = (sizes[0].max(sizes[1]).max(radius), (anchors[0] - anchors[1]).norm());
        // Beside a pipe or a sphere, an almost flat surface does not widen the scene. Of other lengths
        // that are far apart, the one that is farther from 1 is the likelier leftover of rounding.
        let is_plainer = |small: f64, large: f64| small * large > 1.0 / WELL_ABOVE;
        let remoteness = pair[0].remoteness().max(pair[1].remoteness());
        let (length, least) = (apart.max(remoteness), sizes[0].min(sizes[1]));
        let plain = if is_plainer(least, size) { least } else { size };
        let is_real = is_plainer(length, plain) || plain > 0.0 && length > FAR * plain;
        let widest = match radius > 0.0 {
            true => radius.max(remoteness),
            false if is_real && length > tolerance => WELL_ABOVE * length,
            false => plain,
        };
        let size = size.min(WELL_ABOVE * widest);
        let around_data = apart + 2.0 * size;
        let is_leftover = WELL_ABOVE * given < widest && !is_plainer(given, widest);
        let given = if is_leftover && clip.is_none() { widest.min(size) } else { given };

        // Cones and planes through the origin look the same at every scale. A box limits a guess.
        let guess = clip.map_or(around_data, |_| around_data.min(1.0));
        let largest = [given, guess].into_iter().find(|&length| length >= SMALLEST).unwrap_or(1.0);
        let tolerance = tolerance.max(LEAST_TOLERANCE * largest);
        let around_data = if size == 0.0 && around_data < WELL_ABOVE * tolerance {
            // With one point in common they have no size, so an angle may change by t over L.
            largest.max(WELL_ABOVE * tolerance)
        } else {
            around_data.max(if radius == 0.0 { (tolerance * largest).sqrt() } else { 0.0 })
        };

        // Limits so wide that they stand for infinity would leave the data too few digits.
        let is_of_use = |&(_, radius): &(Point3, f64)| {
            radius <= FAR * around_data || size == 0.0 && anchors[0] == anchors[1]
        };
        let of_box =
            clip.map(|Box3 { min, max }| (nalgebra::center(&min, &max), 0.5 * (max - min).norm()));
        let balls = balls.into_iter().flatten().filter(is_of_use).chain(of_box);
        let smallest = balls.min_by(|a, b| a.1.total_cmp(&b.1));
        let (center, radius) =
            smallest.unwrap_or((nalgebra::center(&anchors[0], &anchors[1]), around_data));
        let radius = radius.max(4.0 * tolerance).max(LEAST_TOLERANCE.sqrt() * largest);
        let tolerance = tolerance.max(LEAST_TOLERANCE * RESOLVED * radius);
        Self { center, radius, is_bound: smallest.is_some(), tolerance }
    }
}
