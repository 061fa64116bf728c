//! Arcs and sections as Béziers and NURBS, and back.

use arcquad::{Arc, Error, Nurbs, Point, Point3, Vector3};

use crate::support::families::{Dice, Family, case_count};
use crate::support::recipe::Case;
use crate::support::report::{EPS, Report};
use crate::support::shapes::Shape::{Cone, Cylinder, Plane, Sphere};
use crate::support::shapes::{O, X, Z, cube};
use crate::{conic, parabola};

/// De Boor's algorithm.
fn evaluate(nurbs: &Nurbs, u: f64) -> Point {
    let span = (2..nurbs.count).rfind(|&i| nurbs.knots[i] <= u).unwrap();
    let mut d =
        [span - 2, span - 1, span].map(|i| nurbs.points[i].to_homogeneous() * nurbs.weights[i]);
    for (level, j) in [(1, 2), (1, 1), (2, 2)] {
        let (low, high) = (nurbs.knots[j + span - 2], nurbs.knots[j + 1 + span - level]);
        d[j] = d[j - 1].lerp(&d[j], (u - low) / (high - low));
    }
    Point::from_homogeneous(d[2]).unwrap()
}

#[test]
fn arcs_of_every_family_survive_as_conics_and_nurbs() {
    let (mut dice, mut report) = (Dice::new(3), Report::default());
    for family in Family::ALL.into_iter().filter(|&family| family != Family::ZeroLength) {
        report.set_family(family);
        for _ in 0..case_count(30) {
            let recipe = dice.recipe(family);
            report.set_input(recipe);
            let Case { arc, exact, .. } = recipe.into();
            let (pieces, u) = (arc.to_conics(), dice.between(0.0, 1.0));
            let (want, count) = (&exact.jet(u)[0], pieces.len() as f64);
            let scale = exact.evaluation_scale(want).max(arc.start().coords.amax());
            let on_piece = pieces[(u * count) as usize].point_at((u * count).fract()).unwrap();
            report.require("pieces", count == exact.pieces());
            report.point("conic", on_piece, want, scale);
            // De Boor's algorithm in doubles adds roundings of its own.
            report.at_most(
                "nurbs",
                want.distance_to(evaluate(&arc.to_nurbs(), u)) / (EPS * scale),
                8.0,
            );
            let back = Arc::from_conics(&pieces, 0.0);
            if report.require("circular", back.is_ok()) {
                let back = back.unwrap();
                report.require("ends", (back.start(), back.end()) == (arc.start(), arc.end()));
                let miss = want.distance_to(back.project_point(want.point()).unwrap());
                report.at_most("back", miss / (EPS * scale), 4.0);
            }
        }
    }
    report.finish();
}

#[test]
fn chains_that_are_no_arc_are_refused() {
    let fault = |chain: &[_], tolerance| Arc::from_conics(chain, tolerance).err();
    let points = [[9.0, -12.0], [25.0, 0.0], [9.0, 12.0]];
    assert_eq!(fault(&[], 0.0), Some(Error::TooFewPoints));
    assert_eq!(fault(&[parabola()], 1e-3), Some(Error::NotCircular));
    assert_eq!(fault(&[conic(points, 0.6001)], 1e-9), Some(Error::NotCircular));
    assert_eq!(fault(&[conic(points, 0.6001)], 1e-3), None);
    assert_eq!(fault(&[conic(points, 0.6); 2], 0.0), Some(Error::NotCircular));
    assert_eq!(fault(&[conic(points, -1.0)], 0.0), Some(Error::PassesInfinity));
}

#[test]
fn sections_become_beziers_on_both_surfaces() {
    let (cone, pipe) = (Cone(O, Z, 0.5), Cylinder(O, Z, 2.0));
    let cuts = [
        (pipe, Z, [3., 0., 4.]),
        (pipe, X, X),
        (cone, X, X),
        (cone, Z, [2., 0., 1.]),
        (cone, Z, [1., 1., 1.]),
    ];
    for ((surface, point, normal), half) in cuts.into_iter().flat_map(|c| [(c, 2.2), (c, 50.0)]) {
        let section = surface.cut(Plane(point, normal), Some(cube(Point3::origin(), half)));
        assert!(!section.curves().is_empty());
        for curve in section.curves() {
            let (mut joint, mut length) = (curve.point_at(0.0).unwrap(), 0.0);
            for piece in curve.to_beziers().unwrap() {
                assert_eq!(piece.points[0], joint);
                let [p0, p1, p2] = piece.points.map(|p| p.coords);
                for u in (1..=256).map(|i| f64::from(i) / 256.0) {
                    let b = [(1.0 - u) * (1.0 - u), 2.0 * u * (1.0 - u) * piece.weight, u * u];
                    let p =
                        Point3::from((p0 * b[0] + p1 * b[1] + p2 * b[2]) / (b[0] + b[1] + b[2]));
                    let radius = if matches!(surface, Cone(..)) { 0.5 * p.z.abs() } else { 2.0 };
                    let height = (p - Point3::from(point)).dot(&Vector3::from(normal).normalize());
                    assert!(
                        (p.x.hypot(p.y) - radius).hypot(height) <= 8.0 * EPS * half,
                        "{piece:?}"
                    );
                    (length, joint) = (length + (p - joint).norm(), p);
                }
            }
            assert_eq!(joint, curve.point_at(1.0).unwrap());
            assert!((length / curve.length().unwrap() - 1.0).abs() < 1e-3);
        }
    }
    let fault = |other| cone.cut(other, None).curves()[0].to_beziers().err();
    assert_eq!(fault(Plane(X, X)), Some(Error::Unbounded));
    assert_eq!(fault(Sphere([0.3, 0.0, 3.0], 2.5)), Some(Error::NotAConic));
}
