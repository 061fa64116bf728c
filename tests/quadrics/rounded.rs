//! Joints whose numbers were rounded by more than the tolerance, or that have no box.

use arcquad::{Point3, Quadric, Section, Vector3};
use std::f64::consts::TAU;

use crate::contract::{Pair, assert_near, assert_passes, structure};
use crate::support::shapes::Shape::{self, Cone, Cylinder, Plane, Polynomial, Sphere};
use crate::support::shapes::{O, Z, cube, tilted};

/// Points all along every curve, of which there must be one.
pub fn points(section: &Section) -> Vec<Point3> {
    assert!(!section.curves().is_empty());
    let along = |u: u32| section.curves().iter().map(move |c| c.point_at(f64::from(u) / 100.0));
    (1..100).flat_map(along).map(Result::unwrap).collect()
}

/// The contract at tolerance 0, for defining numbers up to `largest` and growing beyond those.
#[track_caller]
pub fn assert_on_both(shapes: [Shape; 2], section: &Section, largest: f64) {
    for p in points(section) {
        let off = Pair::new(shapes).distance(p);
        assert!(off <= 64.0 * f64::EPSILON * p.coords.norm().max(largest), "{p} is {off:e} off");
    }
}

#[test]
fn a_ball_all_but_seated_in_a_countersink_meets_it_beside_the_seat() {
    let (apex, axis) =
        ([1.33981763703, 0.0, -5.00026749427], [-0.258819045103, 0.0, 0.965925826289]);
    let ball = Sphere([-1.01244583531, 0.0, 3.77849929728], 5.96255847007);
    let [a, b] = [ball, Cone(apex, axis, 0.869286737816)].map(|shape| shape.build());
    for p in points(&a.intersect(&b, None, 8e-13).unwrap()) {
        // The seat has the radius r cos 41°, and the root of the rounding blurs it.
        let radius = (p - Point3::from(apex)).cross(&Vector3::from(axis)).norm();
        assert!((radius - 4.5).abs() < 1e-4, "{radius}");
    }
}

#[test]
#[expect(clippy::approx_constant, reason = "the rounding is the point")]
fn slivers_of_a_rim_between_skew_limits_can_be_measured() {
    let axis = Vector3::new(-0.707106781, -0.5, -0.5);
    let mut pipe =
        Quadric::cylinder(Point3::new(646.578440717, 457.2, 457.2), axis, 304.8).unwrap();
    let mut taper = Quadric::cone_with_angle(O.into(), axis, 304.8, 0.052359878).unwrap();
    pipe.set_axial_limits(0.0, 914.4).unwrap();
    taper.set_axial_limits(5815.930413437709, 6120.730413437709).unwrap();
    for p in points(&pipe.intersect(&taper, None, 0.0).unwrap()) {
        assert!((p.coords.norm() - 304.8).abs() < 1e-6);
    }
    let rim = pipe.intersect(&taper, None, 1e-6).unwrap();
    assert!((rim.curves()[0].length().unwrap() - TAU * 304.8).abs() < 1e-5);
}

#[test]
fn a_slight_mitre_is_an_ellipse() {
    let [a, b] = [Z, tilted(0.05)].map(|axis| Cylinder(O, axis, 57.15).build());
    let section = a.intersect(&b, None, 0.05).unwrap();
    assert_eq!(structure(&section), "Ellipse Ellipse Singular Singular");
}

#[test]
fn a_flush_nozzle_given_by_coefficients_has_its_node_at_ten_times_the_gap() {
    let head = Polynomial(O, [4.0, 1.0, 1.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -3266.12]);
    let nozzle = [0.0, 1.0, 1.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -32.6612];
    let section =
        head.build().intersect(&Polynomial([0.0, 51.43, 0.0], nozzle).build(), None, 0.05);
    assert_eq!(structure(&section.unwrap()), "Quartic Singular");
}

#[test]
fn the_rounding_of_a_dish_adds_no_loop_too_far_to_draw() {
    let axis = [0.537804121493, 0.538106088685, 0.649005827574];
    let pipe = Cylinder([-43.999771973, 40.1202363445, -37.2396086906], axis, 15.0);
    #[rustfmt::skip]
    let dish = [
        0.710766726905, 0.71044183732, 0.578791435775, -0.578791344591, -0.698076017885,
        -0.698467974819, 27.3982669976, -110.611054572, -8.03447172639, 3115.76881749,
    ];
    assert_eq!(structure(&pipe.cut(Polynomial(O, dish), None)), "Quartic");
}

#[test]
fn cones_with_one_apex_keep_their_angles_if_one_is_given_by_coefficients() {
    let (height, slope) = (3.77594834029776, 1.19175359259421);
    let k = [1.0, -1.4202766254612063, 1.0, 0.0, 0.0, 0.0, 0.0, 10.72578233334789, 0.0, -20.25];
    let [a, b] = [Polynomial(O, k), Cone([0.0, height, 0.0], Z, slope)].map(|shape| shape.build());
    let section = a.intersect(&b, None, 5.67e-6).unwrap();
    assert_eq!(structure(&section), "Line Line Line Line Singular");
    // Where y and z are both 1 from the apex, x² + 1 = slope².
    assert_passes(&section, [(slope * slope - 1.0).sqrt(), height + 1.0, 1.0], 1e-5);
}

#[test]
fn a_pipe_along_a_rounded_dish_stays_on_both_far_out() {
    let k = [0.25, 1.0, 0.75, 0.0, 0.866025404, 0.0, 43.4448637, -82.0, -84.7512887, 6128.45618];
    let pipe = Cylinder([-16.0, 41.0, 66.7846097], [-0.866025404, 0.0, 0.5], 24.0);
    let shapes = [pipe, Polynomial(O, k)];
    assert_on_both(shapes, &shapes[0].cut(shapes[1], None), 100.0);
}

#[test]
fn a_pipe_that_rounding_has_closed_far_out_still_touches_a_wall_along_a_line() {
    for bend in [1e-9, 1e-12, 1e-16] {
        let pipe = Polynomial(O, [1.0, 1.0, bend, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -2500.0]).build();
        let wall = Quadric::plane(Point3::new(50.0, 0.0, 0.0), Vector3::x()).unwrap();
        assert_eq!(structure(&pipe.intersect(&wall, None, 0.01).unwrap()), "Line*");
    }
}

#[test]
fn a_cone_given_by_rounded_coefficients_meets_another_about_one_sphere_in_ellipses() {
    // Both touch the sphere of radius 50 about the origin. The half angles are 15° and 10°.
    let k = [1.0, 1.0, -0.0717967697, 0.0, 0.0, 0.0, 0.0, 0.0, -27.7401416, -2679.49192];
    let named = Cone([-287.938524, 0.0, 0.0], [1.0, 0.0, 0.0], 0.176326981);
    let [a, b] = [Polynomial(O, k), named].map(|shape| shape.build());
    for clip in [None, Some(cube(O.into(), 300.0))] {
        let section = a.intersect(&b, clip, 1e-4).unwrap();
        assert_eq!(structure(&section), "Ellipse Ellipse Singular Singular");
    }
}

#[test]
fn pipes_that_touch_but_for_rounding_are_not_refused_for_a_far_point() {
    #[rustfmt::skip]
    let k = [
        0.3766950398827589, 0.6316224899599576, 0.9916824701572835, -0.9583559447378562,
        -0.14400496667668583, -0.11070665622524486, 113.37009961655885, -103.72226176347911,
        -291.1388797541741, 26648.023594228907,
    ];
    let axis = [-0.789496649845483, -0.606941109202567, -0.09120049255742244];
    let section = Polynomial(O, k).cut(Cylinder([-235.0, -120.0, 87.0], axis, 24.15), None);
    assert!(["", "Line*"].contains(&structure(&section).as_str()));
}

#[test]
fn the_long_loop_of_pipes_that_all_but_touch_stays_on_both() {
    let k = [
        1.0,
        0.0669872984290123,
        0.9330127239227295,
        0.0,
        0.0,
        0.5,
        0.0,
        0.0,
        0.0,
        -26227.802734375,
    ];
    let axis = [0.0, -0.9659258127212524, 0.258819043636322];
    let pipe = Cylinder([0.0, 241.18382263183594, -10.376540184020996], axis, 109.55000305175781);
    let (shapes, tolerance) = ([pipe, Polynomial(O, k)], 1e-4);
    let section = shapes[0].build().intersect(&shapes[1].build(), None, tolerance).unwrap();
    for p in points(&section) {
        let allowed = tolerance * (p.coords.norm() / 250.0).max(1.0);
        assert!(Pair::new(shapes).distance(p) <= allowed, "{p}");
    }
}

#[test]
fn a_ball_that_osculates_a_dish_but_for_rounding_stays_at_its_bottom() {
    #[rustfmt::skip]
    let [ball, dish] = [
        [1.0, 1.0, 1.0, 0.0, 0.0, 0.0, -56.00000000000001, 0.0, 6.0, 168.00000000000023],
        [1.0, 3.374459510989179e-32, 1.0, -3.6739403974420594e-16, 0.0, -6.748919021978358e-32,
            -56.000000000000014, -49.99999999999999, 6.0, -456.99999999999955],
    ].map(|k| Polynomial(O, k));
    let section = ball.cut(dish, None);
    assert!(!structure(&section).is_empty());
    // They part by r⁴ / 8R³ at r from the bottom, which is the rounding for r of about 0.01.
    let on_curves = section.curves().iter().map(|curve| curve.point_at(0.3).unwrap());
    for p in on_curves.chain(section.vertices().iter().map(|vertex| vertex.point)) {
        assert_near(p, [28.0, -25.0, -3.0], 0.05);
    }
}

#[test]
fn drill_points_that_meet_can_be_followed_past_their_blunt_apex() {
    let k = [-1.0, 1.0, 1.0, 0.0, -2.44929359829e-16, 0.0, 10.6, -12.0, 1.50631556295e-15, 7.91];
    let cone = Cone([5.3, 6.0, -1.04094977928e-16], [6.12323399574e-17, 0.0, -1.0], 1.0);
    let section = Polynomial(O, k).cut(cone, None);
    // The cones touch along x − 5.3 = ±z, so the root of the rounding parts them.
    for curve in section.curves() {
        let foot = curve.project_point(Point3::new(5.3, 6.0, 0.0)).unwrap();
        assert!(((foot.x - 5.3).abs() - foot.z.abs()).abs() < 1e-6 && (foot.y - 6.0).abs() < 1e-6);
    }
    assert_on_both([Polynomial(O, k), cone], &section, 10.0);
}

#[test]
#[expect(clippy::approx_constant, reason = "the rounding is the point")]
fn a_plane_that_touches_a_cone_keeps_its_line_at_a_wide_tolerance() {
    let pairs = [
        ([0.0, 0.0, 21.5], [-2.09899, -2.14342, 18.5], [0.494737, 0.505208, -0.707107]),
        (O, O, [0.6, 0.8, -1.000001]),
        (O, O, [0.6, 0.8, -0.999999]),
    ];
    for (apex, point, normal) in pairs {
        let [cone, plane] = [Cone(apex, Z, 1.0), Plane(point, normal)].map(|shape| shape.build());
        for tolerance in [1e-4, 1e-3, 5e-3, 0.1] {
            assert_eq!(structure(&cone.intersect(&plane, None, tolerance).unwrap()), "Line*");
        }
    }
}
