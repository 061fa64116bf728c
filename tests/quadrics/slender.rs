//! Thin pipes, needles and flat cones, whose width enters their equations only squared.

use arcquad::{Point3, Quadric, Vector3};

use crate::contract::{Call, assert_passes, gap, structure};
use crate::support::families::{Dice, case_count};
use crate::support::report::{EPS, Report};
use crate::support::shapes::Shape::{self, Cone, Cylinder, Plane, Polynomial};
use crate::support::shapes::{O, X, Y, Z, cube};

#[test]
fn pipes_cross_however_far_from_the_points_that_define_them() {
    let wide = Cylinder([0.0, 0.0, 2.0], X, 8.5);
    for apart in [1e4, 1e6, 1e7, 1e9] {
        for slant in [0.25, 1.0 / 64.0, 1.0 / 8192.0] {
            let section = Cylinder([0.0, apart, 0.0], [-1.0, slant, 0.0], 1.0).cut(wide, None);
            assert_eq!(structure(&section), "Quartic Quartic", "{apart} {slant}");
            // The top ruling of the thin pipe runs 1 below the other's axis.
            for y in [1.0, -1.0].map(|side| side * 71.25f64.sqrt()) {
                let x = (apart - y) / slant;
                assert_passes(&section, [x, y, 1.0], 64.0 * EPS * x);
            }
        }
    }
}

#[test]
fn a_thin_pipe_leaves_a_huge_one_at_any_slant() {
    let radius = 2f64.powi(32);
    for slant in [-10, -22, -30].map(|power| 2f64.powi(power)) {
        let [thin, huge] = [Cylinder(O, [slant, 0.0, 1.0], 1.0), Cylinder(O, Z, radius)];
        let section = thin.cut(huge, None);
        for x in [radius, -radius] {
            // Along the pipe, a point is known only to its rounding over the slant.
            let z = x / slant;
            assert_passes(&section, [x, 0.0, z], (1.0 + 64.0 * EPS * z.abs()) / slant);
        }
        assert_eq!(thin.build().meets(&huge.build(), None, 0.0), Ok(true));
    }
}

#[test]
fn a_plane_along_a_ruling_of_a_needle_gives_a_parabola() {
    for slope in [-10, -28, -30].map(|power| 2f64.powi(power)) {
        let section = Plane(Z, [1.0, 0.0, -slope]).cut(Cone(O, Z, slope), None);
        assert_eq!(structure(&section), "Parabola", "{slope}");
        assert_passes(&section, [0.0, slope, 1.0], 64.0 * EPS);
    }
}

#[test]
fn a_needle_or_a_hair_pierces_both_nappes_of_a_flat_cone() {
    let needle = [-1.0435838771222488, 2.7127033348463776, -1.3764729454428737];
    let first = [-0.16958204201756422, 1.1307502810993135, 2.6305195127517003];
    let second = [0.9617024361000763, 1.7089321136158455, -2.4979656832860435];
    let place = [0.0, 1.0, 0.0];
    for (thin, flat) in [
        (Cone(place, needle, 3.595736431427124e-6), Cone([1., 1., 0.], first, 12902733831538.613)),
        (Cylinder(place, [2., 1., 3.], 1.5149667353199322e-6), Cone([1., 3., 0.], second, 4.2e10)),
    ] {
        assert_eq!(structure(&thin.cut(flat, None)), "Quartic Quartic", "{thin:?}");
    }
}

#[test]
fn a_long_loop_does_not_shrink_to_its_tip() {
    let cut = |a: Shape, b: Shape, t| a.build().intersect(&b.build(), None, t).unwrap();
    // The pipe rests on the plane z = -1, which the cone all but is, and sinks through it slowly.
    let pipe = Cylinder([0.0, 2.0, 0.0], [2.84, -2.31, 1.8e-4], 1.0);
    let section = cut(pipe, Cone([2.0, -1.0, -1.0], Z, 1.8e8), 1e-7);
    assert_eq!(structure(&section), "Quartic Quartic");

    // The inner pipe all but touches the outer at z = 0, and has left it by z = 1500.
    let inner = Cylinder([0.0, 1.880926, 0.0], [0.003268, 0.0, 1.0], 1.44278);
    let section = cut(inner, Cylinder(O, Z, 3.323735), 1e-3);
    let lengths = section.curves().iter().map(|curve| curve.length().unwrap());
    assert!(lengths.sum::<f64>() > 4000.0, "{}", structure(&section));
}

#[test]
fn a_tolerance_does_not_hide_where_slender_cones_cross() {
    for (slope, apart, t) in [(0.01, 10.0, 1e-3), (1e-3, 1.0, 1e-6), (1e-7, 1.0, 0.0)] {
        let [a, b] = [O, [apart, 0.0, 0.0]].map(|apex| Cone(apex, Z, slope).build());
        let section = a.intersect(&b, None, t).unwrap();
        assert_eq!(structure(&section), "Hyperbola Hyperbola", "{slope}");
        let z = 0.5 * apart / slope;
        assert_passes(&section, [0.5 * apart, 0.0, z], 64.0 * EPS * z);
    }
}

#[test]
fn a_tolerance_keeps_the_cubic_beside_a_shared_ruling() {
    let pipe = Cylinder(Y, [0.01, 0.0, 1.0], 1.0).build();
    let section = Cone(O, Z, 0.01).build().intersect(&pipe, None, 1e-3).unwrap();
    assert_eq!(structure(&section), "Cubic Line Singular");
}

#[test]
fn needles_with_almost_one_apex_cross_up_to_a_limit_within_a_larger_box() {
    let mut needle = Cone(O, Z, 1e-3).build();
    needle.set_axial_limits(0.0, 10.0).unwrap();
    let other = Cone([0.0, 1e-6, 0.0], [1e-3, 0.0, 1.0], 5e-4).build();
    let section = needle.intersect(&other, Some(cube(O.into(), 100.0)), 1e-6).unwrap();
    // At z = 9, circles of radii 0.009 and 0.0045 lie 0.009 apart.
    assert_passes(&section, [0.009 * 7.0 / 8.0, 0.009 * 15f64.sqrt() / 8.0, 9.0], 3e-6);
}

#[test]
fn an_almost_flat_quadric_cuts_a_cone_of_coefficients_beside_its_apex() {
    let cone = Polynomial([0.0, 0.0, 3.0], [4.0, 6.0, -1.0, -3.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]);
    for bend in [1e-10, 1e-14, 1e-18, 1e-22] {
        let k = [4.1 * bend, 4.1 * bend, 2.9 * bend, -bend, 0.3 * bend, 0.0, 0.0, 0.0, 1.0, 0.0];
        // In the plane z = 0 the cone is 4x² + 6y² − 3xy = 9.
        assert_passes(&Polynomial(O, k).cut(cone, None), [1.5, 0.0, 0.0], 1e-6);
    }
}

/// A plane, pipe or cone whose ruling runs from `back` behind `p` along `d`, with the normal `n`
/// there; and the distance over which it is flat at `p`.
fn through(p: Point3, [d, n]: [Vector3; 2], back: f64, dice: &mut Dice) -> (Shape, f64) {
    let (start, any) = (p - d * back, dice.decades(-6.0, 6.0));
    let radius = dice.pick(&[1.0, any]);
    let slope = dice.pick(&[1.0, any, radius / back]);
    dice.pick(&[
        (Plane(start.into(), n.into()), f64::INFINITY),
        (Cylinder((start - n * radius).into(), d.into(), radius), radius),
        (Cone(start.into(), (d - n * slope).into(), slope), back * slope.min(1.0 / slope)),
    ])
}

#[test]
fn a_planted_crossing_of_almost_parallel_rulings_is_not_missed() {
    let (mut dice, mut report, mut planted) = (Dice::new(95), Report::default(), 0);
    let unit = |dice: &mut Dice| Vector3::from(dice.xyz(1.0)).normalize();
    for _ in 0..case_count(3000) {
        let (along, far) = (unit(&mut dice), dice.decades(0.0, 11.0));
        let p = Point3::from(dice.xyz(1.0)) + along * dice.pick(&[0.0, far]);
        let [(a, m), (b, n)] = [(); 2].map(|()| {
            let d = (along + unit(&mut dice) * dice.decades(-14.0, 0.0)).normalize();
            let n = d.cross(&unit(&mut dice)).normalize();
            (through(p, [d, n], far * dice.decades(-1.0, 0.0), &mut dice), n)
        });
        let (flat, sine) = (a.1.min(b.1).min(far), m.cross(&n).norm());
        let clip = dice.pick(&[None, None, Some(cube(p, flat))]);
        let call = Call { shapes: [a.0, b.0], clip, tolerance: 0.0 };
        let t = call.t().max(64.0 * EPS * p.coords.amax());
        // No move by t removes such a crossing, and it shifts it by at most 2t over the sine.
        if sine < 0.1 || flat < 1e3 * t {
            continue;
        }
        planted += 1;
        report.set_input((call, p));
        report.at_most("gap in t", gap(&a.0.cut(b.0, clip), p) * sine / t, 2.0);
    }
    assert!(planted > 2000, "{planted}");
    report.finish();
}

#[test]
fn a_thin_disc_is_cut_within_its_rim() {
    let disc = Quadric::ellipsoid(O.into(), Vector3::new(1.0, 1e-13, 1.0)).unwrap();
    let cut = |other: Shape| disc.intersect(&other.build(), None, 0.0).unwrap();
    assert_passes(&cut(Plane([0.6, 0.0, 0.0], X)), [0.6, 0.0, 0.8], 1e-13);
    assert_eq!(structure(&cut(Plane([1.5, 0.0, 0.0], X))), "");
    assert_passes(&cut(Cylinder([0.25, 0.0, 0.0], Y, 0.5)), [0.75, 0.0, 0.0], 1e-13);
    assert_eq!(structure(&cut(Cylinder([0.25, 0.0, 0.0], Y, 2.0))), "");
}
