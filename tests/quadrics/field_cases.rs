//! Kinds of input that have broken other libraries.

use arcquad::Point3;

use crate::contract::{HALF, Pair, assert_near, assert_passes, structure};
use crate::support::families::Dice;
use crate::support::report::Report;
use crate::support::shapes::Shape::{self, Cone, Cylinder, Sphere};
use crate::support::shapes::{O, X, Xyz, Y, Z, cube, tilted};

/// Holds each pair to the contract and to its structure, in both orders.
fn assert_structures(cases: impl IntoIterator<Item = ([Shape; 2], &'static str)>, tolerance: f64) {
    let (mut dice, mut report) = (Dice::new(30), Report::default());
    for (shapes, want) in cases {
        let mut pair = Pair::new(shapes);
        pair.find_witnesses(Point3::origin(), &[5.0; 12], &mut dice);
        pair.check((None, tolerance), &mut report, |_, section, report| {
            report.require("structure", structure(section) == want);
        });
    }
    report.finish();
}

#[test]
fn apex_on_a_sphere_is_isolated() {
    let [cone, ball] = [Cone([0.0, 0.0, 10.0], Z, 1.5), Sphere(O, 10.0)];
    assert_structures([([cone, ball], "Circle Isolated")], 0.0);
    let section = cone.cut(ball, None);
    let circle = section.curves()[0].conic().unwrap();
    assert_near(circle.center, [0.0, 0.0, 50.0 / 13.0], 1e-14);
    assert!((circle.major - 120.0 / 13.0).abs() < 1e-14);
    assert_near(section.vertices()[0].point, [0.0, 0.0, 10.0], 1e-14);
}

#[test]
fn parallel_cylinders_with_an_oblique_axis_give_two_lines() {
    let axis = [12.0, 35.0, 47.0];
    let shapes = [Cylinder(O, axis, 5.0), Cylinder([3.0, 2.0, 8.0], axis, 4.0)];
    assert_structures([(shapes, "Line Line")], 0.0);
}

#[test]
fn tangency_written_with_few_digits_keeps_its_node() {
    let mut dice = Dice::new(31);
    let cases = (12..=15).cycle().take(40).map(|digits: usize| {
        let written = |v: Xyz| v.map(|x| format!("{x:.*e}", digits - 1).parse().unwrap());
        let frame = dice.frame([30.0, -70.0, 12.0]);
        let shapes = [(O, Z, 2.0), (X, tilted(1.0), 1.0)].map(|(p, axis, radius)| {
            let axis = frame.turn * arcquad::Vector3::from(axis);
            Cylinder(written(frame.point(p).into()), written(axis.into()), radius)
        });
        (shapes, "Quartic Singular")
    });
    assert_structures(cases, 1e-7);
}

#[test]
fn extreme_proportions_give_every_loop_once() {
    let (narrow, wide) = (5f64.to_radians().tan(), 85f64.to_radians().tan());
    let (pipe, loops) = (Cylinder(O, Z, 10.0), "Quartic Quartic");
    let cases = [
        ([pipe, Cylinder(X, tilted(1.0), 1e-3)], loops),
        ([pipe, Sphere([10.0, 0.0, 0.0], 1e-3)], "Quartic"),
        ([Sphere(O, 10.0), Cylinder(X, Z, 1e-3)], loops),
        ([Cone(O, Z, narrow), Cone([1.0, 0.0, 3.0], tilted(0.2), wide)], loops),
        ([Cone(O, Z, narrow), Sphere([0.1, 0.0, 5.0], 2.0)], loops),
        ([Cone(O, Z, wide), Cylinder(X, tilted(0.3), 0.5)], loops),
        (
            [Cylinder(O, tilted(1.0), 2.0), Cylinder([2.0, 0.0, 0.0], tilted(1.0 + 1e-11), 1.0)],
            "Quartic",
        ),
        (
            [Cylinder(O, tilted(1.0), 2.0), Cylinder([0.5, 0.0, 0.0], tilted(1.0 + 1e-11), 1.0)],
            loops,
        ),
    ];
    assert_structures(cases, 0.0);
}

#[test]
fn a_cone_all_but_on_a_pipes_ruling_keeps_its_curve_beside_the_apex() {
    let apex = [-1.699781719377361, -0.997513055708152, 0.34016144795575837];
    let pipe = Cylinder(O, [0.37474083345634773, -0.7989604104280382, -0.47035260210729396], 2.0);
    let cone = Cone(apex, [0.37900247120702596, -1.2619086357741784, -1.8066387911747936], 0.5);
    let (mut pair, mut report) = (Pair::new([pipe, cone]), Report::default());
    pair.find_witnesses(apex.into(), &[1e-5, 1e-7, 1e-9, 1e-11], &mut Dice::new(1));
    assert!(!pair.witnesses.is_empty());
    pair.check((Some(cube(O.into(), HALF)), 0.0), &mut report, |_, _, _| ());
    report.finish();
}

#[test]
fn a_surface_between_the_nappes_of_a_cone_touches_both() {
    let (half, root) = (0.5f64.sqrt(), 3f64.sqrt());
    let ball = Sphere([1.0, 1.0, 0.0], 1.0).cut(Cone(O, Z, 1.0), None);
    let pipe = Cylinder([2.0, -2.0, 0.0], Y, 1.0).cut(Cone(O, Z, root), None);
    for (section, [x, y, z]) in [(ball, [0.5, 0.5, half]), (pipe, [1.5, 0.0, 0.5 * root])] {
        assert_eq!(structure(&section), "Isolated Isolated");
        for side in [z, -z] {
            assert_passes(&section, [x, y, side], 1e-13);
        }
    }
}
