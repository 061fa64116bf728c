//! What tabulating a branch must not cost: digits, an even pace, slivers and use from several threads.

use arcquad::{Curve, Point3};

use crate::contract::Pair;
use crate::support::families::{Dice, case_count};
use crate::support::report::{EPS, Report};
use crate::support::shapes::Shape::{Cone, Cylinder, Plane, Polynomial, Sphere};
use crate::support::shapes::{O, X, Z, cube};

#[test]
fn points_are_a_few_roundings_from_the_surfaces_and_come_at_an_even_pace() {
    const STEPS: u32 = 64;
    const HALF: f64 = 6.0;
    let (mut dice, mut report) = (Dice::new(71), Report::default());
    for _ in 0..case_count(60) {
        let shapes = [dice.shape(), dice.shape()];
        let pair = Pair::new(shapes);
        report.set_input(shapes);
        for curve in shapes[0].cut(shapes[1], Some(cube(O.into(), HALF))).curves() {
            let at = |i: u32| curve.point_at(f64::from(i) / f64::from(STEPS)).unwrap();
            let step = curve.length().unwrap() / f64::from(STEPS);
            for i in 0..STEPS {
                let off = pair.equations.iter().map(|e| e.distance(at(i))).fold(0.0, f64::max);
                report.at_most("roundings", off / (EPS * HALF), 8.0);
                report.at_most("pace", (at(i + 1) - at(i)).norm() / step, 3.0);
            }
            report.require("closed to the bit", !curve.is_closed() || at(0) == at(STEPS));
        }
    }
    report.finish();
}

#[test]
fn a_line_that_passes_in_a_sliver_of_the_parameter_is_followed_and_measured() {
    // Without the gap, z = xy and xz = y² share the x axis, and the cubic (s, s², s³).
    let length = |gap: f64| {
        let a = Polynomial(O, [0.0, 0.0, 0.0, 1.0, 0.0, 0.0, 0.0, 0.0, -1.0, 0.0]);
        let b = Polynomial(O, [0.0, -1.0, 0.0, 0.0, 1.0, 0.0, 0.0, 0.0, 0.0, gap]);
        let section = a.cut(b, Some(cube(O.into(), 2.0)));
        crate::contract::assert_passes(&section, [1.5, 0.0, 0.0], 1e-9);
        section.curves().iter().map(|curve| curve.length().unwrap()).sum::<f64>()
    };
    for gap in [1e-20, -1e-22, 1e-25] {
        assert!((length(gap) - length(0.0)).abs() < 1e-4, "{gap}");
    }
}

#[test]
fn moderate_parameters_of_an_endless_curve_stay_near_the_scene() {
    for other in [Plane(X, X), Plane(Z, [2.0, 0.0, 1.0]), Cone(X, [0.0, 1.0, 2.0], 0.5)] {
        for curve in Cone(O, Z, 0.5).cut(other, None).curves() {
            for u in [0.01, 0.5, 0.99] {
                let p = curve.point_at(u).unwrap();
                assert!(p.coords.norm() < 200.0, "{p} at {u}");
                assert!((curve.project_point_parameter(p).unwrap() - u).abs() < 1e-12);
            }
        }
    }
}

#[test]
fn threads_that_race_to_the_first_query_get_the_same_answers() {
    let cut = || Cylinder(X, Z, 1.0).cut(Sphere(O, 2.0), None);
    let answers = |curve: &Curve| (curve.length(), curve.project_point(Point3::new(1.0, 2.0, 3.0)));
    let (shared, want) = (cut(), answers(&cut().curves()[0]));
    std::thread::scope(|scope| {
        for _ in 0..4 {
            scope.spawn(|| assert_eq!(answers(&shared.curves()[0]), want));
        }
    });
}

#[test]
fn the_sharp_turn_beside_an_apex_keeps_its_digits() {
    let (mut dice, mut report) = (Dice::new(72), Report::default());
    for _ in 0..case_count(150) {
        let gap = 10f64.powf(dice.between(-12.0, -8.0));
        let (sin, cos) = dice.between(0.0, 6.0).sin_cos();
        let shapes = [Cone(O, Z, 1.0), Cylinder([cos, sin, 0.0], Z, 1.0 + gap)];
        let pair = Pair::new(shapes);
        report.set_input(shapes);
        for curve in shapes[0].cut(shapes[1], None).curves() {
            for step in -8..=8 {
                let along = 0.5 * gap * f64::from(step);
                let foot = curve.project_point(Point3::new(-sin * along, cos * along, 0.0));
                let off = foot.map_or(f64::INFINITY, |foot| pair.distance(foot));
                report.at_most("roundings", off / EPS, 8.0);
            }
        }
    }
    report.finish();
}
