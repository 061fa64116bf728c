//! Eccentric reducers without a box: a cone and a pipe that touch along a ruling but for rounding.

use std::f64::consts::TAU;

use crate::contract::assert_passes;
use crate::rounded::{assert_on_both, points};
use crate::support::shapes::Shape::{Cylinder, Polynomial};
use crate::support::shapes::{O, Z};

#[test]
fn an_eccentric_reducer_given_by_coefficients_can_be_followed_along_its_flat_side() {
    #[rustfmt::skip]
    let cone = [
        0.968908795874, 1.11022302463e-16, 1.0, -0.352653961417, 7.23966304812e-17,
        4.1058169425e-16, 35.4803407586, -0.317388565275, 174.0, 7600.14749056,
    ];
    #[rustfmt::skip]
    let pipe = [
        1.0, 0.0, 1.0, -2.44929359829e-16, 4.49927934799e-32,
        3.67394039744e-16, 44.0, 2.65748355415e-14, 174.0, 7607.79,
    ];
    for p in points(&Polynomial(O, cone).cut(Polynomial(O, pipe), None)) {
        assert!(((p.x + 22.0).hypot(p.z + 87.0) - 21.1).abs() < 1e-6, "{p}");
    }
}

#[test]
fn a_reducer_whose_apex_lies_beyond_the_region_can_be_evaluated() {
    #[rustfmt::skip]
    let [pipe, cone] = [
        [1.0, 1.0, 0.0, 0.0, 2.4492935982947064e-16, 0.0,
            2268.0000000000005, -3926.0, 2.777498940466197e-13, 5138879.79],
        [0.9849239516038809, 1.0, 0.0, -3.692566882419562e-18, -0.24556912180580895,
            -3.007354389889107e-17, 1788.2446371587632, -3926.0, -273.29387565768474,
            4623632.4323119875],
    ].map(|k| Polynomial(O, k).build());
    let section = pipe.intersect(&cone, None, 1.2340269237176295e-9).unwrap();
    for p in points(&section) {
        assert!(((p.x + 1134.0).hypot(p.y - 1963.0) - 21.1).abs() < 1e-6, "{p}");
    }
    assert_passes(&section, [-1112.9, 1963.0, -1800.0], 1e-6);

    #[rustfmt::skip]
    let [cone, pipe] = [
        [0.9689087958742366, 0.06698729810778037, 0.9330127018922195, 0.3406375690757613,
            0.09127356154555084, -0.49999999999999917, 0.6622426478787589, -3.627790110656865,
            -0.9720634304601248, -116.94894209995466],
        [1.0, 0.06698729810778037, 0.9330127018922195, 0.0, 0.0, -0.49999999999999917,
            0.0, 2.7755575615628914e-16, 2.220446049250313e-16, -113.42250000000001],
    ].map(|k| Polynomial(O, k));
    let section = cone.cut(pipe, None);
    assert_on_both([cone, pipe], &section, 20.0);
    let rim = section.curves().iter().find(|curve| curve.is_closed()).unwrap();
    assert!(rim.length().unwrap() > TAU * 10.65);
}

#[test]
fn the_branch_beside_a_far_node_stays_on_both_surfaces() {
    #[rustfmt::skip]
    let cone = [
        0.308127417229, 1.0, 0.660781378646, 0.0, 0.968908795874,
        0.0, 1829.74897552, 884.0, 2622.18407076, 2751099.15722,
    ];
    #[expect(clippy::approx_constant, reason = "the rounding is the point")]
    let axis = [0.707106781187, 0.0, -0.707106781187];
    let shapes =
        [Polynomial(O, cone), Cylinder([-919.024325532, -442.0, -1312.97567447], axis, 10.65)];
    assert_on_both(shapes, &shapes[0].cut(shapes[1], None), 1313.0);
}

#[test]
fn a_ruling_that_is_common_twice_leaves_a_curve_with_points() {
    #[rustfmt::skip]
    let cone = [
        0.9689087958742366, 1.0, 0.0, 0.0, 0.35265396141692995,
        0.0, 10.070441016334769, 0.0, -57.112309051471804, -27043.256461297708,
    ];
    let shapes = [Polynomial(O, cone), Cylinder(O, Z, 161.95)];
    let section = shapes[0].cut(shapes[1], None);
    assert_on_both(shapes, &section, 1000.0);
    // The cone's axis leans by its half angle, so its far ruling cuts the pipe at cot 20° from the apex.
    let height = 2.0 * 161.95 / 20f64.to_radians().tan() - 161.95 / 10f64.to_radians().tan();
    assert_passes(&section, [-161.95, 0.0, height], 1e-9);
}

#[test]
fn points_and_feet_are_found_when_both_surfaces_are_given_by_coefficients() {
    // The cone, the pipe, and a point of its axis with the radius. Each pipe runs along y.
    #[rustfmt::skip]
    let cases = [
        (
            [1.0, 0.0, 0.9689087958742366, -3.67394039744206e-16, 6.478148175838164e-17,
                0.35265396141693006, -1873.9999999999993, -481.2492284476133, -3400.0785148283485,
                3713516.727730861],
            [1.0, 0.0, 1.0, -3.6739403974420594e-16, 2.2496396739927864e-32, 1.2246467991473532e-16,
                -1873.9999999999993, 1.7549188631781572e-13, -2756.0000000000005, 2776674.7774999994],
            [937.0, 2067.0, 1378.0, 13.35],
        ),
        (
            [1.0, 1.1102230246251565e-16, 0.9689087958742365, -3.6739403974420594e-16,
                6.478148175838169e-17, 0.3526539614169303, -1586.0000000000007, -743.6414084398803,
                -3582.4355711898197, 3874765.835054586],
            [1.0, 0.0, 1.0, -3.6739403974420594e-16, 6.748919021978358e-32, 3.6739403974420594e-16,
                -1586.0000000000005, -4.772448576277235e-13, -4183.999999999999, 5005034.109999999],
            [793.0, -1334.0, 2092.0, 16.7],
        ),
    ];
    for (cone, pipe, [x, y, z, radius]) in cases {
        let section = Polynomial(O, cone).cut(Polynomial(O, pipe), None);
        for p in points(&section) {
            assert!(((p.x - x).hypot(p.z - z) - radius).abs() < 1e-4, "{p}");
        }
        for curve in section.curves() {
            assert!(curve.project_point([x + radius, y, z].into()).is_ok());
        }
    }
}
