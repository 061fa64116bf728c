//! Axial limits and clip boxes.

use std::f64::consts::PI;

use arcquad::{Box3, Point3, Quadric, Section, Vector3};

use crate::contract::{HALF, INNER, Pair, assert_near, gap, least, structure};
use crate::support::families::{Dice, case_count};
use crate::support::report::Report;
use crate::support::shapes::Shape::{self, Cone, Cylinder, Plane, Sphere};
use crate::support::shapes::{O, X, Y, Z, cube};

const OPEN: f64 = Quadric::NO_LIMIT;
const PIPE: Shape = Cylinder(O, [0.0, 0.0, 3.0], 2.0);
const CONE: Shape = Cone(O, Z, 0.5);

pub fn limited(shape: Shape, low: f64, high: f64) -> Quadric {
    let mut surface = shape.build();
    surface.set_axial_limits(low, high).unwrap();
    surface
}

fn total_length(section: &Section) -> f64 {
    section.curves().iter().map(|curve| curve.length().unwrap()).sum()
}

#[test]
fn limits_keep_what_lies_between_them() {
    let cases = [
        (limited(CONE, 0.0, OPEN), Plane(X, X), "Hyperbola"),
        (limited(CONE, -OPEN, 0.0), Sphere(O, 3.0), "Circle"),
        (limited(CONE, 0.0, OPEN), Plane([0.0, 0.0, -1.0], Z), ""),
        (limited(CONE, 0.0, OPEN), Plane(O, Z), "Isolated"),
        (limited(CONE, 1.0, OPEN), Plane(O, X), "Line Line"),
        (limited(PIPE, 0.0, 1.0), Plane(Z, Z), "Circle"),
        (limited(PIPE, 1.0, 1.0), Plane(Z, Z), "Circle"),
        (limited(PIPE, 1.0, 2.0), Sphere([3.0, 0.0, 0.0], 1.0), ""),
        (limited(PIPE, 1.0, 5.0), Cylinder(O, X, 2.0), "Ellipse Ellipse"),
        (limited(PIPE, 1.0, 5.0), PIPE, "Shared"),
    ];
    for (surface, other, want) in cases {
        for (a, b) in [(surface, other.build()), (other.build(), surface)] {
            assert_eq!(structure(&a.intersect(&b, None, 0.0).unwrap()), want, "{other:?}");
            assert_eq!(a.meets(&b, None, 0.0), Ok(!want.is_empty()), "{other:?}");
        }
    }
}

#[test]
fn stretches_of_one_pipe_meet_only_where_they_overlap() {
    let meets = |low, high| limited(PIPE, 0.0, 1.0).meets(&limited(PIPE, low, high), None, 0.0);
    assert_eq!(
        [meets(0.5, 2.0), meets(1.0, 2.0), meets(1.5, 2.0)],
        [Ok(true), Ok(true), Ok(false)]
    );
}

#[test]
fn limits_bound_lines_without_a_box() {
    let section = limited(PIPE, -1.0, 4.0).intersect(&Plane(X, X).build(), None, 0.0).unwrap();
    assert!((total_length(&section) - 10.0).abs() < 1e-13);
    let rays = limited(CONE, 0.0, OPEN).intersect(&Plane(O, X).build(), None, 0.0).unwrap();
    assert_eq!(rays.curves().len(), 2);
    for ray in rays.curves() {
        let ends: Vec<_> = [0.0, 1.0].into_iter().flat_map(|u| ray.point_at(u)).collect();
        assert!(!ray.is_bounded() && ends.len() == 1);
        assert_near(ends[0], O, 0.0);
    }
}

#[test]
fn limits_move_with_the_surface_and_cut_lines() {
    let mut cone = limited(CONE, 0.0, OPEN);
    cone.rotate(O.into(), Vector3::x(), PI).unwrap();
    cone.translate(Vector3::z()).unwrap();
    let hits = cone.intersect_line(X.into(), Vector3::z()).unwrap();
    assert_eq!(hits.count, 1);
    assert_near(hits.points[0], [1.0, 0.0, -1.0], 1e-14);
}

#[test]
fn a_box_that_only_touches_or_holds_a_circle_leaves_it_whole() {
    let flat = Box3 { min: Point3::new(-2.0, -2.0, 0.0), max: Point3::new(2.0, 2.0, 0.0) };
    for clip in [cube(O.into(), 2.0), flat, cube(O.into(), 1e6)] {
        let section = PIPE.cut(Plane(O, Z), Some(clip));
        assert_eq!(structure(&section), "Circle", "{clip:?}");
        assert!(section.curves()[0].is_closed(), "{clip:?}");
    }
}

#[test]
fn a_box_cuts_a_circle_into_arcs_wherever_its_seam_lies() {
    let section = PIPE.cut(Plane(O, Z), Some(cube(O.into(), 3f64.sqrt())));
    assert_eq!(section.curves().len(), 4);
    assert!((total_length(&section) - 4.0 * PI / 3.0).abs() < 1e-13);
    for side in [X, Y].map(Point3::from).into_iter().flat_map(|p| [p * 3.0, p * -3.0]) {
        let section = PIPE.cut(Plane(O, Z), Some(cube(side, 4.0)));
        assert_eq!(section.curves().len(), 1);
        let error = total_length(&section) - 8.0 * PI / 3.0;
        assert!(error.abs() < 1e-13, "{error:e}");
    }
}

#[test]
fn a_shared_surface_outside_the_box_is_not_met() {
    let (pipe, clip) = (PIPE.build(), cube([9.0, 0.0, 0.0].into(), 1.0));
    assert_eq!(pipe.meets(&pipe, Some(clip), 0.0), Ok(false));
}

#[test]
fn limited_curves_are_complete_and_end_on_a_limit() {
    let (mut dice, mut report) = (Dice::new(70), Report::default());
    for _ in 0..case_count(300) {
        let (shape, other) = (dice.named_shape(), dice.shape());
        let (Cylinder(_, axis, _) | Cone(_, axis, _)) = shape else { continue };
        let (low, high) = (dice.between(-3.0, 0.5), dice.between(0.6, 3.0));
        let depth = |p: Point3| {
            let height = (p - shape.anchor()).dot(&Vector3::from(axis).normalize());
            least([height - low, high - height])
        };
        report.set_input((shape, other, low, high));
        let section = limited(shape, low, high).intersect(&other.build(), None, 0.0).unwrap();
        for curve in section.curves() {
            report.require("bounded", curve.is_bounded());
            for p in INNER.map(|u| curve.point_at(u).unwrap()) {
                report.at_most("within the limits", -depth(p), 1e-13);
            }
            for u in [0.0, 1.0].into_iter().filter(|_| curve.is_bounded() && !curve.is_closed()) {
                report.at_most("ends on a limit", depth(curve.point_at(u).unwrap()).abs(), 1e-13);
            }
        }
        let mut pair = Pair::new([shape, other]);
        pair.find_witnesses(shape.anchor(), &[HALF; 6], &mut dice);
        for &p in pair.witnesses.iter().filter(|&&p| depth(p) > 0.0) {
            report.at_most("complete", gap(&section, p) * pair.crossing(p).norm(), 1e-12);
        }
    }
    report.finish();
}

#[test]
fn a_box_that_stands_for_infinity_does_not_blur_a_bounded_surface() {
    for half in [1e12, 1e20, f64::from(f32::MAX)] {
        let clip = Some(cube(O.into(), half));
        assert_eq!(structure(&Sphere(O, 50.0).cut(Plane([0.0, 0.0, 50.01], Z), clip)), "");
        assert_eq!(structure(&Sphere(O, 1.0).cut(Sphere([1000.0, 0.0, 0.0], 1.0), clip)), "");
        let circle = Sphere(O, 5.0).cut(Plane([0.0, 0.0, 3.0], Z), clip);
        assert!((circle.curves()[0].conic().unwrap().major - 4.0).abs() < 1e-14);
    }
}
