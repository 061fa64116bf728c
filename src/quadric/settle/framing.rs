//! How large a pair of surfaces is, and from where it is best seen.

use crate::num::{EPS, unit_scale};
use crate::quadric::SurfaceType;
use crate::quadric::settle::scene::{Box3, LEAST_TOLERANCE, THIN, WELL_ABOVE};
use crate::quadric::surface::placed::{LocalFrame, Placed};
use crate::quadric::surface::{Kind, Quadric};
use crate::{Point3, input};

/// The least L, as a share of the scene's size: t is then a thousand double-double roundings of that.
pub const RESOLVED: f64 = 16.0 * EPS;

/// L; and the size of the whole scene, which is larger where a surface given by coefficients is
/// almost flat, and the intersection may run all round it.
pub fn magnitudes(pair: [&Quadric; 2], clip: Option<Box3>) -> (f64, f64) {
    let [a, b] = pair;
    let larger = |[p, q]: [Point3; 2]| p.coords.amax().max(q.coords.amax());
    let radius = a.radius().max(b.radius());
    let extra = clip.map_or_else(|| a.clearance().max(b.clearance()), |c| larger([c.min, c.max]));
    let given = larger([a.origin, b.origin]).max(radius).max(extra);
    let mut wide = 0.0;
    if clip.is_none() && pair.iter().all(|surface| surface.kind() != Kind::Sphere) {
        let curved = pair.iter().filter(|s| s.kind() == Kind::General && s.size > 0.0);
        // A pipe has a scale of its own, beside which a size that cannot be resolved is infinite.
        let matters = |&size: &f64| radius == 0.0 || RESOLVED * size <= given;
        let size = curved.map(|surface| surface.size).reduce(f64::min).filter(matters);
        wide = larger(pair.map(Quadric::anchor)).max(size.unwrap_or(0.0));
        if let Some(size) = overruling_size(pair, given.max(wide)) {
            return (size, size);
        }
    }
    if given >= input::SMALLEST {
        return (given.max(RESOLVED * wide), given.max(wide));
    }
    // Cones and planes through the origin look the same at every scale.
    let stand_in = if wide >= input::SMALLEST { wide } else { 1.0 };
    (stand_in, stand_in)
}

/// The larger size of two surfaces given by coefficients, if the scene would else be so `narrow` as to
/// put that beyond its horizon.
///
/// A size is a ratio of coefficients. The smaller is what rounding has left of a cone's zero if that
/// ratio is a few eps, and the other's is less extreme.
fn overruling_size([a, b]: [&Quadric; 2], narrow: f64) -> Option<f64> {
    let [small, large] = if a.size <= b.size { [a, b] } else { [b, a] };
    let is_left_over = [a, b].iter().all(|surface| surface.kind() == Kind::General)
        && 0.0 < small.size
        && narrow < LEAST_TOLERANCE * (WELL_ABOVE * large.size).min(1.0)
        && narrow * large.size < 1.0;
    // An ellipsoid holds the whole intersection, however small it is.
    (is_left_over && small.surface_type() != SurfaceType::Ellipsoid).then_some(large.size)
}

/// A place near the intersection: on the axis of the thinner surface where there is one.
pub fn choose_origin([thin, other]: [&Quadric; 2], clip: Option<Box3>, largest: f64) -> Point3 {
    let center = clip.map(|clip| nalgebra::center(&clip.min, &clip.max));
    if thin.kind() != Kind::Cylinder {
        return center.filter(|_| thin.kind() != Kind::Sphere).unwrap_or(thin.anchor());
    }
    let (axis, target) = (thin.axis(), center.unwrap_or(other.anchor()));
    let origin = thin.origin + axis.vector() * axis.vector().dot(&(target - thin.origin));
    let range = clip.map_or(largest, |clip| 0.5 * (clip.max - clip.min).norm());
    let extent =
        if clip.is_some() { range } else { (thin.origin - target).norm().max(other.radius()) };
    if thin.size * THIN > extent {
        return origin;
    }
    // If a thin pipe is in a special position, it is so where the other surface turns along it.
    let frame = LocalFrame { origin, scale: unit_scale(range) };
    let polar = Placed::new(other, &frame).matrix.apply(axis);
    let turn = -polar.w().hi / polar.dot(axis).hi / frame.scale;
    if turn.abs() <= range { origin + axis.vector() * turn } else { origin }
}
