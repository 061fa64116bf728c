//! Joints of pipes and tapers, with limits and rounded as files round them.

use arcquad::{Box3, Point3, Quadric, Vector3};
use std::f64::consts::{PI, TAU};

use crate::contract::{assert_near, assert_passes, structure};
use crate::limits::limited;
use crate::support::families::{Dice, case_count};
use crate::support::shapes::Shape::{Cone, Cylinder, Plane, Sphere};
use crate::support::shapes::{O, X, Z, cube};

#[track_caller]
fn assert_structure(a: Quadric, b: Quadric, clip: Option<Box3>, tolerance: f64, want: &str) {
    for (a, b) in [(a, b), (b, a)] {
        assert_eq!(structure(&a.intersect(&b, clip, tolerance).unwrap()), want, "{a:?} {b:?}");
    }
}

#[test]
fn a_taper_butted_to_a_pipe_meets_it_in_a_closed_circle() {
    let pipe = limited(Cylinder(O, Z, 10.0), 0.0, 50.0);
    for (aside, slope) in [(1e-7, 0.01), (0.0, 0.010000003), (-3e-6, 0.009999997)] {
        let taper = limited(Cone([aside, 0.0, -1000.0], Z, slope), 900.0, 1000.0);
        assert_structure(pipe, taper, None, 1e-5, "Circle");
        let rim = &pipe.intersect(&taper, None, 1e-5).unwrap().curves()[0].clone();
        assert!(rim.is_closed() && (rim.length().unwrap() - 10.0 * TAU).abs() < 1e-4);
    }
}

#[test]
fn an_eccentric_reducer_with_limits_touches_its_pipe_along_a_line() {
    let mut dice = Dice::new(110);
    for _ in 0..case_count(50) {
        let (frame, angle) = (dice.frame([3e4, 4e4, 0.0]), dice.between(0.1, 0.5));
        let apex = [50.0, 0.0, -50.0 / angle.tan()];
        let cone = frame.shape(Cone(apex, [-angle.sin(), 0.0, angle.cos()], angle.tan()));
        let pipe = limited(frame.shape(Cylinder(O, Z, 50.0)), 100.0, 150.0);
        assert_structure(pipe, limited(cone, 0.0, 1000.0), None, 0.0, "Line*");
    }
}

#[test]
fn pipes_that_are_parallel_up_to_rounding_meet_in_two_lines() {
    let other = Cylinder([0.1, 0.0, 0.0], [5e-15, 0.0, 1.0], 1.0);
    assert_structure(Cylinder(O, Z, 1.0).build(), other.build(), None, 0.0, "Line Line");
}

#[test]
fn a_chamfer_that_is_all_but_coaxial_meets_its_pipe_in_circles() {
    let chamfer = Cone([2e-6, 1e-6, -4.0], Z, 0.75).build();
    assert_structure(chamfer, Cylinder(O, Z, 2.75).build(), None, 1e-7, "Circle Circle");
}

#[test]
fn a_rounded_taper_meets_its_pipe_at_every_tolerance() {
    let pipe = limited(Cylinder([6e-4, 0.0, 0.0], Z, 50.0004), 0.0, 500.0);
    let taper = limited(Cone([0.0, 0.0, -1000.0], Z, 0.05), 900.0, 1000.0);
    for tolerance in (0..20).map(|i| f64::from(i) * 1e-4) {
        assert_eq!(pipe.meets(&taper, None, tolerance), Ok(true), "{tolerance}");
    }
    assert_structure(pipe, taper, None, 1e-3, "Circle");
}

#[test]
fn an_ellipsoid_is_cut_through_its_centre_at_any_size() {
    for size in [1e-8, 1.0, 1e8] {
        let egg =
            Quadric::ellipsoid(Point3::origin(), [size, 30.0 * size, 40.0 * size].into()).unwrap();
        let wall = Quadric::plane(Point3::new(1e-14 * size, 0.0, 0.0), [1.0; 3].into()).unwrap();
        assert_structure(egg, wall, None, 0.0, "Ellipse");
    }
}

#[test]
fn limits_set_the_scale_of_cones_beside_the_origin() {
    let [a, b] = [0.5, 0.5003].map(|slope| limited(Cone([1e-17, 0.0, 0.0], Z, slope), 0.0, 100.0));
    for tolerance in [0.0, 1e-7] {
        assert_structure(a, b, None, tolerance, "Isolated");
    }
}

#[test]
fn a_node_that_clipping_leaves_alone_is_isolated() {
    let [a, b] =
        [Z, [1.0, 0.0, -1.0]].map(|axis| limited(Cone(O, axis, 1.0), 0.0, Quadric::NO_LIMIT));
    assert_structure(a, b, None, 0.0, "Isolated");
    let beyond = Box3 { min: Point3::new(2.0, -1.0, -1.0), max: Point3::new(3.0, 1.0, 1.0) };
    assert_structure(
        Sphere(O, 2.0).build(),
        Cylinder(X, Z, 1.0).build(),
        Some(beyond),
        0.0,
        "Isolated",
    );
}

#[test]
fn a_circle_half_a_tolerance_outside_the_box_is_kept() {
    let (pipe, clip) = (Cylinder(O, Z, 1.0).build(), Some(cube(O.into(), 2.0)));
    for (height, want) in [(2.0005, "Circle"), (-2.0005, "Circle"), (2.002, "")] {
        assert_structure(pipe, Plane([0.0, 0.0, height], Z).build(), clip, 1e-3, want);
    }
}

#[test]
fn a_cone_as_step_gives_it_has_its_radius_at_its_point() {
    let (point, axis) = (Point3::new(1.0, 2.0, 3.0), Vector3::new(0.0, 0.0, -2.0));
    let cone = Quadric::cone_with_angle(point, axis, 5.0, PI / 4.0).unwrap();
    let rim = cone.intersect(&Plane([0.0, 0.0, 1.0], Z).build(), None, 0.0).unwrap();
    assert_passes(&rim, [8.0, 2.0, 1.0], 1e-14);
    assert_near(cone.intersect_line(point, axis).unwrap().points[0], [1.0, 2.0, 8.0], 1e-14);
    for (radius, angle) in [(-1.0, 0.5), (1.0, 0.0), (1.0, 6e-17), (1.0, 45.0), (f64::NAN, 0.5)] {
        assert!(Quadric::cone_with_angle(point, axis, radius, angle).is_err());
    }
}
