//! A place on a surface that is known only by its coefficients.

use super::{Diagonal, Hom, Matrix};
use crate::Vector3;
use crate::input::LARGEST;
use crate::num::max;

const MOST_STEPS: usize = 16;
/// In a region of more than this many of its widths, a surface's form loses that width in noise.
const FARTHEST: f64 = (1u64 << 42) as f64;
/// An ellipsoid with one term this much smaller counts as endless: rounding makes it of a cylinder.
const NEEDLE: f64 = (1u32 << 20) as f64;

/// Walks from the origin to the surface, and returns that place with the radius of curvature there.
/// Both serve only to choose a frame, so rough values do.
pub fn find_anchor(matrix: &Matrix) -> (Vector3, f64) {
    let quadratic = Diagonal::new(matrix, 3);
    let (bend, mut place, mut size) = (quadratic.rest[0], Vector3::zeros(), 0.0);
    let mut first_size = None;
    for _ in 0..MOST_STEPS {
        let at = Hom::point(place);
        let polar = matrix.apply(at);
        let (value, slope) = (polar.dot(at).hi, polar.length());
        if bend > 0.0 {
            size = max(slope / bend, (value / bend).abs().sqrt()).min(LARGEST);
            // A needle can begin so far out that the tolerance there would blur all that is here.
            let first = *first_size.get_or_insert(size);
            if place.norm() > FARTHEST * first {
                return (Vector3::zeros(), first);
            }
        }
        // A step that is small beside the surface's own size gains nothing.
        if slope == 0.0 || value.abs() <= 0.25 * slope * size {
            break;
        }
        // To the nearer zero on a line, or else to where the value is least.
        let step = |along: Hom| {
            let (slope, curve) = (polar.dot(along).hi, matrix.value(along).hi);
            let square = slope * slope - curve * value;
            let to_zero = -value / (slope + square.sqrt().copysign(slope));
            (along.vector() * if square >= 0.0 { to_zero } else { -slope / curve }, square >= 0.0)
        };
        // From near the middle of a slab, the gradient points along it and not to its faces.
        let others = quadratic.vectors[..3].iter().map(|v| step(v.unit()));
        let shorter = |best: Vector3, (other, arrives): (Vector3, bool)| {
            if arrives && other.norm() < 0.5 * best.norm() { other } else { best }
        };
        place += others.fold(step(polar.spatial().unit()).0, shorter);
    }
    (place, size)
}

/// How far an ellipsoid reaches from `anchor` at most; zero for a needle or any other surface. The
/// squares of its semi-axes add up to the trace of the inverse of its quadratic part.
pub fn find_bound(matrix: &Matrix, anchor: Vector3) -> f64 {
    let quadratic = Diagonal::new(matrix, 3);
    if quadratic.minority(3) > 0 || NEEDLE * quadratic.rest[2] <= quadratic.rest[1] {
        return 0.0;
    }
    let axes = || quadratic.vectors.iter().zip(quadratic.values).take(3);
    let center = axes().fold(Hom::ORIGIN, |center, (&axis, value)| {
        center - axis * (matrix.0[3].dot(axis) / value)
    });
    let trace: f64 = axes().map(|(axis, value)| axis.length().powi(2) / value.hi).sum();
    let square = -matrix.value(center).hi * trace;
    let bound = square.sqrt() + (center.vector() - anchor).norm();
    if square > 0.0 && bound <= LARGEST { bound } else { 0.0 }
}
