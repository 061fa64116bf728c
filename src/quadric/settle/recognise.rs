//! Coefficients that are a plane, sphere, cylinder or cone within a given distance.

use super::scene::Scene;
use crate::Vector3;
use crate::num::Dd;
use crate::quadric::surface::{Hom, Kind, Matrix, Placed};
use nalgebra::Matrix3;

/// The named surface within `room` of `surface` wherever the other one comes, and how far it is at most.
pub fn recognise(surface: &Placed, scene: &Scene, room: f64) -> Option<(Placed, f64)> {
    if surface.kind != Kind::General {
        return Some((surface.clone(), 0.0));
    }
    let (matrix, reach) = (&surface.matrix, scene.reach);
    let fits = |named: Placed, factor: Dd| {
        let rest = matrix.mixed(Dd::from(named.weight) / factor, &named.matrix, -Dd::ONE);
        let distance = shift_by(&named, &rest, scene);
        (distance <= room).then_some((named, distance))
    };
    let (linear, bend) = (matrix.0[3].spatial(), matrix.bend());
    if bend * reach * reach <= 2.0 * room * linear.length() && linear.length() > 0.0 {
        let (steepness, normal) = (linear.norm(), linear.unit());
        let point = Hom::ORIGIN - normal * (matrix.at(3, 3) / steepness).scaled(0.5);
        return fits(Placed::named(Kind::Plane, point, normal, Dd::ONE), steepness);
    }
    // A surface of revolution has the quadratic part λ I + (μ − λ) a aᵀ.
    let axis = Hom::direction(axis_of(matrix)?).unit();
    let along = matrix.value(axis);
    let across = ((0..3).fold(-along, |trace, i| trace + matrix.at(i, i))).scaled(0.5);
    let (rise, outward) = (linear.dot(axis), linear - axis * linear.dot(axis));
    let on_axis = Hom::ORIGIN - outward.over(across);
    let center = on_axis - axis * (rise / along);
    let round = |kind: Kind, point: Hom| {
        let square = -matrix.value(point) / across;
        (square.hi > 0.0).then(|| fits(Placed::named(kind, point, axis, square.root()), across))?
    };
    let cone = |slope: Dd| fits(Placed::named(Kind::Cone, center, axis, slope), across);
    match along / across {
        ratio if !ratio.hi.is_finite() => None,
        ratio if ratio.hi >= 0.5 => round(Kind::Sphere, center),
        ratio if ratio.hi >= 0.0 => round(Kind::Cylinder, on_axis),
        ratio => round(Kind::Cylinder, on_axis).or_else(|| cone((-ratio).root())),
    }
}

/// The eigenvector of the quadratic part whose eigenvalue is apart from the other two, if those agree.
///
/// Without its trace the part is D = δ (a aᵀ − I/3), so that tr D³ / tr D² = δ/3.
fn axis_of(matrix: &Matrix) -> Option<Vector3> {
    let mean = (matrix.at(0, 0) + matrix.at(1, 1) + matrix.at(2, 2)) / Dd::from(3.0);
    let part = Matrix3::from_fn(|i, j| (matrix.at(i, j) - if i == j { mean } else { Dd::ZERO }).hi);
    if part.amax() == 0.0 {
        return Some(Vector3::z());
    }
    let part = part / part.amax();
    let dyad = part + Matrix3::identity() * ((part * part).dot(&part) / part.norm_squared());
    let column = dyad.column(dyad.diagonal().iamax()).into_owned();
    (column.amax() > 0.0).then_some(column)
}

/// How far a change `rest` of its matrix moves a `named` surface, at most.
fn shift_by(named: &Placed, rest: &Matrix, scene: &Scene) -> f64 {
    let about = if named.kind == Kind::Cone { named.point } else { Hom::ORIGIN };
    let (polar, bend) = (rest.apply(about), rest.bend() / named.weight);
    let [slope, level] =
        [2.0 * polar.length(), polar.dot(about).hi.abs()].map(|x| x / named.weight);
    let (size, far) = (named.size.hi, scene.reach + about.length());
    if named.kind != Kind::Cone {
        return ((bend * far + slope) * far + level) / (2.0 * size);
    }
    // The gradient is twice the slope times the distance from the apex.
    let from_apex = scene.gap(about).max(about.length() - scene.reach);
    (bend * far + slope) / (2.0 * size)
        + (level.sqrt() / size.min(1.0)).min(level / (2.0 * size * from_apex))
}
