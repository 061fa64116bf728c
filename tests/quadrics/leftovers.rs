//! Coefficients that hold what rounding has left of a zero, such as the cosine of a right angle.

use arcquad::{Error, Point3, Quadric, Vector3};
use nalgebra::{Matrix4, Vector4};
use std::f64::consts::TAU;

use crate::contract::assert_passes;
use crate::support::families::Dice;
use crate::support::report::{EPS, Report};
use crate::support::shapes::Shape::{Plane, Polynomial};
use crate::support::shapes::{O, cube};

const LEFTOVERS: [f64; 6] = [0.0, 0.0, 0.0, 6.1e-17, -1.2e-16, 3.7e-33];

/// The surfaces pq + rs = 0 and pu + rv = 0 share the line p = r = 0, whatever the other planes are.
#[test]
fn a_common_line_is_never_lost_in_silence() {
    let (mut dice, mut report, mut pairs, mut refused) = (Dice::new(61), Report::default(), 0, 0);
    for _ in 0..1200 {
        let [p, q, r, s, u, v] = [(); 6]
            .map(|()| Vector4::<f64>::from_fn(|_, _| dice.pick(&[0.0, 0.0, 1.0, -1.0, 2.0])));
        let s = s * dice.pick(&[0.0, 1.0]);
        let along = p.xyz().cross(&r.xyz());
        let foot = (r.xyz() * p.w - p.xyz() * r.w).cross(&along) / -along.norm_squared();
        let on_both = foot + along.normalize() * dice.between(-1.0, 1.0);
        let forms = [p * q.transpose() + r * s.transpose(), p * u.transpose() + r * v.transpose()]
            .map(|form: Matrix4<f64>| form + form.transpose());
        let [m, n] = forms.map(|form| (form * on_both.push(1.0)).xyz());
        let is_curved = forms.iter().all(|form| form.fixed_view::<3, 3>(0, 0).amax() > 0.0);
        if !(is_curved
            && foot.amax() <= 2.0
            && m.cross(&n).norm() > 1.0 + 0.1 * m.norm() * n.norm())
        {
            continue;
        }
        pairs += 1;
        let forms =
            forms.map(|form| form.map(|k| if k == 0.0 { dice.pick(&LEFTOVERS) } else { k }));
        let [a, b] = forms.map(|form| Quadric::from_matrix(form, Point3::origin()).unwrap());
        let clip = dice.pick(&[None, Some(cube(Point3::origin(), 4.0))]);
        report.set_input((forms, clip, on_both));
        let gap = a.intersect(&b, clip, 0.0).and_then(|section| {
            let mut feet = section.curves().iter().map(|curve| curve.project_point(on_both.into()));
            feet.try_fold(f64::INFINITY, |gap, foot| Ok(gap.min((foot?.coords - on_both).norm())))
        });
        match gap {
            Ok(gap) => report.at_most("passes the line", gap, 1e-9),
            Err(error) => refused += u32::from(report.require("status", error == Error::Undecided)),
        }
    }
    assert!(pairs >= 300, "{pairs}");
    report.at_most("share refused", f64::from(refused) / f64::from(pairs), 0.05);
    report.finish();
}

#[test]
fn a_cone_with_leftovers_meets_a_surface_of_ordinary_size() {
    // Without the leftovers these are the planes x = 0 and x = y + z, and x = 0 and x + y + z = -1.
    let a = Polynomial(O, [-1.0, 6.1e-17, 6.1e-17, 1.0, 1.0, 0.0, 0.0, 0.0, 0.0, 3.7e-33]);
    let b = Polynomial(O, [0.5, 0.0, -1.2e-16, 0.5, 0.5, 3.7e-33, 0.5, 0.0, 0.0, 0.0]);
    let section = a.build().intersect(&b.build(), None, 0.0).unwrap();
    assert_passes(&section, [-0.5, 0.5, -1.0], 1e-9);
}

#[test]
fn a_foot_is_found_far_beyond_a_scene_whose_only_length_is_a_leftover() {
    let (floor, wall) = (Plane([0.0, 0.0, 6.1e-17], [0.0, 0.0, 1.0]), Plane(O, [1.0, -1.0, 0.0]));
    let section = floor.build().intersect(&wall.build(), None, 0.0).unwrap();
    for side in [-1.0, 1.0] {
        let foot = section.curves()[0].project_point((Vector3::new(1.0, 3.0, 5.0) * side).into());
        assert!((foot.unwrap() - Point3::new(2.0 * side, 2.0 * side, 0.0)).norm() <= 16.0 * EPS);
    }
}

#[test]
fn a_whole_turn_does_not_lose_a_line_that_misses_its_cubic() {
    // Both surfaces hold the x axis.
    let mut a = Polynomial(O, [0.0, 2.0, 2.0, 0.5, 0.0, -1.0, 0.0, 1.0, 1.0, 0.0]).build();
    let mut b = Polynomial(O, [0.0, 0.0, 1.0, 0.0, -1.0, 0.0, 0.0, 2.0, 0.0, 0.0]).build();
    a.rotate(O.into(), Vector3::x(), TAU).unwrap();
    for axis in [Vector3::z(), Vector3::y()] {
        b.rotate(O.into(), axis, TAU).unwrap();
    }
    let section = a.intersect(&b, Some(cube(O.into(), 4.0)), 0.0).unwrap();
    assert_passes(&section, [1.0, 0.0, 0.0], 1e-12);
}

#[test]
fn a_branch_that_is_a_line_but_for_rounding_has_the_length_of_its_chord() {
    let a = [
        1.0,
        -1.2990381056766578,
        1.2990381056766578,
        0.8660254037844387,
        0.49999999999999994,
        1.5000000000000004,
        6.204272333040755,
        -5.3326374346934005,
        4.747960085651356,
        -2.180046706096977,
    ];
    let b = [
        -1.0,
        0.31698729810778076,
        0.6830127018922193,
        1.598076211353316,
        3.232050807568877,
        1.3660254037844388,
        -0.31114874282823424,
        8.337352197268746,
        14.287050215393986,
        15.111597495684506,
    ];
    let center = Point3::new(-2.9724407052411586, -2.492799961020874, -0.2011256595230044);
    let [a, b] = [a, b].map(|k| Polynomial(O, k).build());
    let section = a.intersect(&b, Some(cube(center, 2.0)), 0.0).unwrap();
    // The line crosses the box from bottom to top, at 30° to the vertical.
    let want = 8.0 / 3f64.sqrt();
    assert!(section.curves().iter().any(|curve| (curve.length().unwrap() - want).abs() < 1e-11));
}

#[test]
fn leftovers_lose_no_line() {
    let (c, s, cc, root) = (6.1e-17, -1.2e-16, 3.7e-33, 2f64.sqrt());
    let boxed = Some(cube(Point3::origin(), 4.0));
    let cases = [
        // 2y² = 1 cuts 2x² + x = y² − 2y in two lines along z.
        (
            [0.0, 2.0, s, c, 0.0, cc, 0.0, 0.0, 0.0, -1.0],
            [2.0, -1.0, s, s, 0.0, 0.0, 1.0, 2.0, 0.0, s],
            boxed,
            [((5.0 + 8.0 * root).sqrt() - 1.0) / 4.0, -0.5 * root, 3.0],
        ),
        // y = −z cuts x² + y² + xz + yz = 0 where x (x − y) = 0.
        (
            [s, -1.0, 1.0, 0.0, s, cc, s, 0.0, 0.0, 0.0],
            [1.0, 1.0, 0.0, 0.0, 1.0, 1.0, s, cc, 0.0, 0.0],
            boxed,
            [0.0, 2.0, -2.0],
        ),
        // x = √2 z cuts 2z² − yz + x + z = 0 where z (2z − y + 1 + √2) = 0.
        (
            [0.0, s, 2.0, c, s, -1.0, 1.0, cc, 1.0, 0.0],
            [-1.0, 0.0, 2.0, 0.0, 0.0, 0.0, 0.0, cc, cc, 0.0],
            None,
            [-root, root - 1.0, -1.0],
        ),
        // z = x cuts xy + yz = x² + x where x (2y − x − 1) = 0.
        (
            [-1.0, s, 0.0, 1.0, 0.0, 1.0, -1.0, cc, cc, cc],
            [cc, 0.0, 0.0, cc, 0.0, 0.0, -1.0, c, 1.0, 0.0],
            None,
            [1.0, 1.0, 1.0],
        ),
    ];
    for (a, b, clip, point) in cases {
        let [a, b] = [a, b].map(|k| Polynomial(O, k).build());
        assert_passes(&a.intersect(&b, clip, 0.0).unwrap(), point, 1e-12);
    }
}

#[test]
fn an_endless_branch_that_passes_the_scene_in_a_sliver_is_kept() {
    // z = −y² and x (2y + 1) = −3y² − 2, which has a branch on each side of y = −1/2.
    let (c, cc) = (6.1e-17, 3.7e-33);
    let a = Polynomial(O, [c, -1.0, c, c, cc, c, c, 0.0, -1.0, 0.0]);
    let b = Polynomial(O, [0.0, 2.0, cc, 2.0, c, 0.0, 1.0, cc, -1.0, 2.0]);
    for point in [[-2.0, 0.0, 0.0], [5.0, -1.0, -1.0]] {
        assert_passes(&a.cut(b, None), point, 1e-12);
    }
}

#[test]
fn a_leftover_bend_does_not_hide_the_line_in_which_a_plane_cuts_two() {
    // x (11.6 y − 3z) = 0 about (−1, 0, 1), against x = 0.
    let k = [0.0, 0.0, 0.0, 11.6, -3.0, 1.3e-26, -3.9e-26, 1.5e-25, 0.0, 0.0];
    let section = Polynomial([-1.0, 0.0, 1.0], k).cut(Plane(O, [1.0, 0.0, 0.0]), None);
    assert_passes(&section, [0.0, -3.0 / 11.6, 0.0], 1e-13);
}

#[test]
fn no_branch_is_lost_where_leftovers_keep_a_surface_from_being_two_planes() {
    let (c, s, cc) = (6.1e-17, -1.2e-16, 3.7e-33);
    let in_box = |half: f64| Some(cube(Point3::origin(), half));
    // Each point solves the two equations without their leftovers.
    let cases = [
        (
            [1.0, 0.0, c, 2.0, c, 0.0, 0.0, 0.0, cc, 0.0],
            [0.0, 1.0, 0.0, 0.0, 0.0, 1.0, 1.0, c, s, cc],
            in_box(10.37),
            [[0.0, 1.0, -1.0], [2.0, -1.0, 3.0]],
        ),
        (
            [c, c, s, -1.0, 0.0, -1.0, 0.0, 0.0, 0.0, 0.0],
            [2.0, c, cc, s, 1.0, 2.0, 2.0, cc, 2.0, cc],
            in_box(4.0),
            [[0.0, 3.0, 0.0], [2.0, 1.0, -2.0]],
        ),
        (
            [0.0, 2.0, s, c, 0.0, 0.0, 0.0, -1.0, 0.0, c],
            [cc, 0.0, 1.0, 2.0, 0.0, cc, 0.0, 2.0, 2.0, s],
            in_box(10.37),
            [[3.0, 0.0, 0.0], [3.0, 0.0, -2.0]],
        ),
        (
            [s, 1.0, -1.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0],
            [0.0, -1.0, -1.0, 0.0, 2.0, 0.0, cc, -1.0, -1.0, 0.0],
            None,
            [[2.0, 1.0, 1.0], [1.0, -1.0, 1.0]],
        ),
        (
            [1.0, -1.0, 0.0, s, s, c, 0.0, 0.0, 0.0, 0.0],
            [0.0, 0.0, s, cc, -1.0, 1.0, s, 2.0, 0.0, 0.0],
            None,
            [[1.0, -1.0, -1.0], [-3.0, 3.0, -1.0]],
        ),
        (
            [0.0, 0.0, cc, cc, 0.0, 2.0, 0.0, 0.0, 0.0, c],
            [0.0, -1.0, -1.0, c, 2.0, 1.0, s, 0.0, 2.0, 2.0],
            None,
            [[-1.5, 0.0, 1.0], [3.0, -(2f64.sqrt()), 0.0]],
        ),
    ];
    for (a, b, clip, points) in cases {
        let section = Polynomial(O, a).cut(Polynomial(O, b), clip);
        points.into_iter().for_each(|point| assert_passes(&section, point, 1e-12));
    }
}

#[test]
fn a_line_that_a_leftover_turns_into_a_far_hyperbola_is_whole() {
    // z (2x + 2z + 1) = 0 and x (z + 1) = 0 share the y axis.
    let (c, s, cc) = (6.1e-17, -1.2e-16, 3.7e-33);
    let a = Polynomial(O, [0.0, 0.0, 2.0, 0.0, 2.0, 0.0, 0.0, cc, 1.0, cc]);
    let b = Polynomial(O, [s, 0.0, 0.0, c, -1.0, cc, -1.0, 0.0, s, cc]);
    let section = a.cut(b, Some(cube(Point3::origin(), 10.37)));
    for y in [-10.0, 10.0] {
        assert_passes(&section, [0.0, y, 0.0], 1e-12);
    }
}

#[test]
fn lines_that_leftovers_bend_are_whole() {
    let (c, s, cc) = (6.1e-17, -1.2e-16, 3.7e-33);
    // Without the leftovers both surfaces hold the z axis.
    let a = Polynomial(O, [-1.0, -1.0, s, 0.0, 1.0, 2.0, 2.0, -1.0, 0.0, 0.0]);
    let b = Polynomial(O, [0.0, 0.0, s, cc, 2.0, -1.0, 0.0, s, 0.0, cc]);
    let section = a.cut(b, Some(cube(Point3::origin(), 4.0)));
    for z in [-3.9, -2.0, 1.0, 3.9] {
        assert_passes(&section, [0.0, 0.0, z], 1e-12);
    }
    // The plane x = 0 cuts 2z² + 2z = 1 in two lines along y.
    let a = Polynomial(O, [0.0, 0.0, 2.0, 0.0, 2.0, 0.0, c, 0.0, 2.0, -1.0]);
    let b = Polynomial(O, [0.0, 0.0, c, cc, -1.0, 0.0, 0.0, cc, c, c]);
    let section = a.cut(b, Some(cube(Point3::origin(), 10.37)));
    for root in [-3f64.sqrt(), 3f64.sqrt()] {
        assert_passes(&section, [0.0, 7.0, 0.5 * (root - 1.0)], 1e-12);
    }
}

#[test]
fn a_cone_whose_only_length_is_a_leftover_has_its_ellipse() {
    let cone = Polynomial(O, [2.0, 1.0, 1.0, 1.0, 0.0, 2.0, 0.0, 0.0, 3.7e-33, 0.0]);
    let plane = Polynomial(O, [0.0, 0.0, 0.0, 0.0, 0.0, 3.7e-33, 0.0, 1.0, 0.0, -1.0]);
    // At y = 1 it is 2x² + x + (z + 1)² = 0.
    let section = cone.cut(plane, None);
    for x in [0.0, -0.5] {
        assert_passes(&section, [x, 1.0, -1.0], 1e-12);
    }
}
