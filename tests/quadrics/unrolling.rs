//! The (t, u) diagram and the flat outline of a curve on a cylinder or cone.

use std::f64::consts::{PI, TAU};

use arcquad::{Error, Point, Point3};

use crate::contract::least;
use crate::support::families::Dice;
use crate::support::shapes::Shape::{Cone, Cylinder, Plane, Sphere};
use crate::support::shapes::{O, X, Z, cube};

fn turn_of(diagram: &[Point]) -> f64 {
    assert!(diagram.windows(2).all(|step| (step[1].x - step[0].x).abs() < PI), "a jump in t");
    (diagram[diagram.len() - 1].x - diagram[0].x).abs()
}

#[test]
fn a_mitre_unrolls_to_a_cosine_within_the_deviation() {
    let pipe = Cylinder(O, Z, 2.0);
    let section = pipe.cut(Plane(Z, [-3.0, 0.0, 1.0]), None);
    let (curve, height) = (&section.curves()[0], |t: f64| 1.0 + 6.0 * t.cos());
    let diagram = curve.surface_coordinates(&pipe.build(), 1e-3).unwrap();
    assert!((turn_of(&diagram) - TAU).abs() < 1e-14);
    assert!(diagram.iter().all(|p| (p.y - height(p.x)).abs() < 1e-13));

    let outline = curve.unroll(&pipe.build(), 1e-3).unwrap();
    assert!(outline.iter().all(|p| (p.y - height(p.x / 2.0)).abs() < 1e-13));
    for step in outline.windows(2) {
        let (x, span) = ((step[0].x + step[1].x) / 2.0, step[1] - step[0]);
        let off = span.normalize().perp(&(Point::new(x, height(x / 2.0)) - step[0]));
        assert!(off.abs() <= 1e-3, "{off} at {x}");
    }
}

#[test]
fn a_hole_across_the_seam_stays_in_one_piece() {
    let pipe = Cylinder(O, Z, 2.0);
    let section = pipe.cut(Sphere([2.0, 0.0, 0.0], 1.0), None);
    let diagram = section.curves()[0].surface_coordinates(&pipe.build(), 1e-6).unwrap();
    assert!(turn_of(&diagram) < 1e-14);
    let width = -least(diagram.iter().map(|p| -p.x)) - least(diagram.iter().map(|p| p.x));
    assert!((width - 4.0 * 0.25f64.asin()).abs() < 2e-6, "{width}");
}

#[test]
fn a_coarse_diagram_still_goes_round_once() {
    let pipe = Cylinder(O, Z, 1e-3);
    let section = pipe.cut(Plane(O, [9.0, 0.0, 1.0]), None);
    let diagram = section.curves()[0].surface_coordinates(&pipe.build(), 1.0).unwrap();
    assert!((turn_of(&diagram) - TAU).abs() < 1e-12);
}

#[test]
fn a_cones_circle_unrolls_to_an_arc_about_the_apex() {
    let cone = Cone(X, Z, 0.75);
    for height in [4.0, -4.0] {
        let section = cone.cut(Plane([0.0, 0.0, height], Z), None);
        let outline = section.curves()[0].unroll(&cone.build(), 1e-3).unwrap();
        assert!(outline.iter().all(|p| (p.coords.norm() - 5.0).abs() < 1e-14));
        let turn: f64 = outline.windows(2).map(|step| step[0].coords.angle(&step[1].coords)).sum();
        assert!((turn - 0.6 * TAU).abs() < 1e-9, "{turn}");
    }
}

#[test]
fn a_line_through_an_apex_unrolls_by_way_of_the_apex() {
    let cone = Cone(O, Z, 0.5);
    let section = cone.cut(Plane(O, X), Some(cube(O.into(), 2.0)));
    assert_eq!(section.curves().len(), 2);
    for curve in section.curves() {
        let outline = curve.unroll(&cone.build(), 1e-3).unwrap();
        let flat: f64 = outline.windows(2).map(|step| (step[1] - step[0]).norm()).sum();
        assert!((flat - 20f64.sqrt()).abs() < 1e-14, "{flat}");
    }
}

#[test]
fn unrolling_keeps_lengths() {
    let (mut dice, mut checked) = (Dice::new(60), 0);
    for _ in 0..60 {
        let (shape, ball) = (dice.named_shape(), Sphere(dice.xyz(1.0), 2.5));
        for curve in shape.cut(ball, None).curves() {
            let outline = curve.unroll(&shape.build(), 1e-5);
            if matches!(shape, Plane(..) | Sphere(..)) {
                assert_eq!(outline.err(), Some(Error::NoAxis));
                continue;
            }
            let flat: f64 =
                outline.unwrap().windows(2).map(|step| (step[1] - step[0]).norm()).sum();
            // Chords with a sagitta s fall short by s / 3 for each radian that the curve turns.
            let shortfall = curve.length().unwrap() - flat;
            assert!((-1e-11..1e-4).contains(&shortfall), "{shortfall} on {shape:?} {ball:?}");
            checked += 1;
        }
    }
    assert!(checked > 30);
}

#[test]
fn angles_start_at_x_and_stay_below_a_full_turn() {
    let pipe = Cylinder(Z, [0.0, 0.0, 7.0], 2.0).build();
    let at = |x, y, z| pipe.surface_coordinates(Point3::new(x, y, z)).unwrap();
    assert_eq!(at(2.0, 0.0, 4.0), Point::new(0.0, 3.0));
    assert_eq!(at(0.0, 2.0, 0.0), Point::new(PI / 2.0, -1.0));
    assert!((0.0..TAU).contains(&at(2.0, -1e-30, 0.0).x));
}

#[test]
fn a_curve_off_the_surface_is_refused() {
    let section = Cylinder(O, Z, 2.0).cut(Plane(O, Z), None);
    let (curve, other) = (&section.curves()[0], Cylinder(O, Z, 2.1).build());
    assert_eq!(curve.unroll(&other, 1e-3).err(), Some(Error::OffSurface));
    assert_eq!(curve.surface_coordinates(&other, 1e-3).err(), Some(Error::OffSurface));
}
