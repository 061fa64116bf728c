//! Planes, spheres, cylinders and cones that are the same surface within the tolerance.

use super::Findings;
use super::slice::plain_slice;
use crate::quadric::settle::scene::Scene;
use crate::quadric::surface::Kind;

/// What two such surfaces share; `None` if they differ by more than t somewhere within reach.
pub fn by_definition(scene: &Scene) -> Option<Findings> {
    let [a, b] = &scene.surfaces;
    if a.kind != b.kind || a.kind == Kind::General {
        return None;
    }
    let (shift, tilt) = (a.point - b.point, a.axis.cross(b.axis).length());
    let gap = match a.kind {
        Kind::Plane => shift.dot(a.axis).hi.abs() + tilt * scene.reach,
        Kind::Cone => {
            let opening = (a.size - b.size).abs() / (1.0 + a.size * b.size);
            shift.length() + (tilt + opening) * (scene.reach + a.point.length())
        }
        _ => shift.length() + (a.size - b.size).abs() + tilt * scene.reach,
    };
    (gap <= scene.tolerance).then(|| within_limits(scene))
}

/// Limits may leave the two a band, a rim or nothing.
fn within_limits(scene: &Scene) -> Findings {
    let [a, b] = &scene.surfaces;
    let opposed = a
        .fences()
        .flat_map(|p| b.fences().map(move |q| (p, q)))
        .filter(|(p, q)| p.spatial().dot(*q).hi < 0.0);
    let narrowest =
        opposed.map(|(p, q)| ((p + q).dot(a.point).hi, p)).min_by(|p, q| p.0.total_cmp(&q.0));
    match narrowest {
        Some((width, _)) if width < -scene.tolerance => Findings::default(),
        Some((width, rim)) if width <= scene.tolerance => plain_slice(scene, rim, 0),
        _ => Findings { shares_surface: true, ..Findings::default() },
    }
}
