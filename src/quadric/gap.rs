//! Pairs of surfaces whose distance has a closed form.

use crate::quadric::settle::scene::Scene;
use crate::quadric::surface::Kind;

/// Whether the unlimited surfaces meet, if one distance shows it beyond the tolerance's doubt.
pub fn plainly_meet(scene: &Scene) -> Option<bool> {
    gap(scene).filter(|gap| gap.abs() > 2.0 * scene.tolerance).map(|gap| gap < 0.0)
}

/// The distance between the surfaces, negative if they cross, as it compares with t.
fn gap(scene: &Scene) -> Option<f64> {
    let [a, b] = &scene.surfaces;
    match (a.kind, b.kind) {
        (_, Kind::General) | (Kind::General, _) => None,
        // Of two spheres the first is the smaller, so the second cannot lie inside it.
        (Kind::Sphere, _) => Some(b.offset(a.point).abs() - a.size),
        (_, Kind::Sphere) => Some(a.offset(b.point).abs() - b.size),
        (Kind::Cylinder, Kind::Cylinder) => {
            let normal = a.axis.cross(b.axis);
            let sine = normal.length();
            // The axes are closest up to 1 / sine extents away, where t has grown by as much.
            let gap = normal.dot(a.point - b.point).hi.abs() - (a.size + b.size) * sine;
            // Almost parallel axes may be treated as parallel.
            (sine > scene.tolerance.sqrt()).then_some(gap)
        }
        _ => None,
    }
}
