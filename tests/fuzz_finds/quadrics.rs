//! Finds on planes, spheres, cylinders and cones.

use crate::EPS;
use arcquad::{Box3, Error, Point3, Quadric, Section, Vector3};

/// Whether a curve passes a point that is known to a few digits only.
pub fn passes(section: &Section, p: [f64; 3]) -> bool {
    passes_within(section, p, 1e-9)
}

pub fn passes_within(section: &Section, p: [f64; 3], bound: f64) -> bool {
    let mut feet = section.curves().iter().flat_map(|curve| curve.project_point(p.into()));
    feet.any(|foot| (foot - Point3::from(p)).norm() < bound)
}

#[test]
fn a_pipe_a_few_tolerances_thin_pierces_a_wide_one_twice() {
    let (place, radius) = (Point3::new(1.0, 1.0, 1.0), 17592186044417.11);
    let thin = Quadric::cylinder(place, Vector3::new(1073741824.0, 5.0, 1.0), 1.0).unwrap();
    let wide = Quadric::cylinder(place, Vector3::new(1.0, 1.0, 1073741824.0), radius).unwrap();
    assert_eq!(thin.intersect(&wide, None, 0.0).unwrap().curves().len(), 2);
}

#[test]
fn two_almost_flat_cones_do_not_pass_for_meeting_in_two_points() {
    let (slope, far) = (402653185.5, 2.0416942091315344e39);
    let a =
        Quadric::cone(Point3::new(6.0, 2.0 * slope, slope), Vector3::new(-1.0, 1.0, 1.0), slope);
    let axis = Vector3::new(2.740315580203914e47, 2.740315580203914e47, -slope);
    let b = Quadric::cone(Point3::new(far, slope, far), axis, slope);
    // They are all but two planes, which cross in a line.
    let found = a.unwrap().intersect(&b.unwrap(), None, 0.0).map(|section| section.curves().len());
    assert!(matches!(found, Ok(1..) | Err(Error::Undecided)), "{found:?}");
}

#[test]
fn a_cone_that_is_all_but_a_plane_gives_true_lengths() {
    let (one, slope, top) = (1.0000000000000113, 13194273751041.0, 5.9999999999999964);
    let cone = Quadric::cone(Point3::new(-1.0, 1.0, 6.0), Vector3::new(-1.0, 3.0, one), one);
    let apex = Point3::new(one, one, 6.000000000000025);
    let mut flat = Quadric::cone(apex, Vector3::new(-1.0, 6.0, 98305.0), slope).unwrap();
    flat.set_axial_limits(4.0, top).unwrap();
    let section = cone.unwrap().intersect(&flat, None, 0.0).unwrap();
    // So far out, the curves are rulings of the flat cone, to a part in its slope.
    assert_eq!(section.curves().len(), 4);
    for curve in section.curves() {
        assert!((curve.length().unwrap() / (slope * (top - 4.0)) - 1.0).abs() < 1.0 / slope);
        assert!(curve.polyline(slope / 16.0).unwrap().len() < 128);
    }
}

#[test]
fn equal_pipes_just_too_skew_to_be_parallel_cross_in_the_scene() {
    let (r, s) = (0.9999999999999956, 0.9999999999999978);
    let pipe = |p: [f64; 3], axis: [f64; 3]| Quadric::cylinder(p.into(), axis.into(), r).unwrap();
    let a = pipe([s, 1.000000000000015, -1.0], [1.000000000000015, -s, -r]);
    let b = pipe([-r, 1.0000000000000107, 1.0000000000000062], [0.9999999999999933, -r, -s]);
    // Unit circles about (1, 1, -1) and (-1, 1, 1), across (1, -1, -1), meet here.
    let step = 1.0 / 6f64.sqrt();
    let common = [1.0 / 3.0 - step, 2.0 / 3.0, -1.0 / 3.0 - step];
    assert!(passes(&a.intersect(&b, None, 0.0).unwrap(), common));
}

#[test]
fn a_hair_far_from_a_sphere_does_not_meet_it() {
    let ball = Quadric::sphere(Point3::new(1099511627776.0, 0.0009765625, 1.0), 4.0).unwrap();
    let place = Point3::new(-1099511627776.0, -454254598.53568745, -6.0);
    let hair = Quadric::cylinder(place, Vector3::new(4.0 * EPS, -1.0, 1.0), 8.97805881478229e-8);
    let section = ball.intersect(&hair.unwrap(), None, 0.0).unwrap();
    assert!(section.curves().is_empty() && section.vertices().is_empty());
}

#[test]
fn a_plane_just_beside_the_apex_of_a_flat_cone_cuts_it() {
    let far = 7.737125303179702e25;
    let normal = Vector3::new(far, 1.0, 3.402823694562397e38);
    let plane = Quadric::plane(Point3::new(134217729.0, far, 1.0), normal).unwrap();
    let apex = Point3::new(1.9342813257949255e25, -far, -134217729.0);
    let axis = Vector3::new(far, -8.67361744450752e-19, 2251799830462464.0);
    let cone = Quadric::cone(apex, axis, 134217729.00000036).unwrap();
    assert_eq!(plane.intersect(&cone, None, 0.0).unwrap().curves().len(), 2);
}

#[test]
fn a_cone_far_flatter_than_rounding_gives_points_of_both_or_none() {
    let (far, steep, slope) = (8.301050886039064e19, 7.061753108581315e57, 9.000017404556083);
    let axis = Vector3::new(9.000017404556274, far, 7.656368061880126e38);
    let flat = Quadric::cone(Point3::new(9.0, 73.0, 1.0000021755695343), axis, steep).unwrap();
    let apex = Point3::new(2.0, 8.301050886039062e19, 1.999999999999976);
    let cone = Quadric::cone(apex, Vector3::new(-steep, 7.656368061880141e38, 1.0), slope).unwrap();
    let section = flat.intersect(&cone, None, 0.0).unwrap();
    assert!(!section.curves().is_empty());
    for curve in section.curves() {
        // The cone's axis is x and the flat one is a plane z = constant, both to 1e-19.
        match curve.point_at(0.3).map(|p| p - apex) {
            Ok(v) => assert!((v.y.abs() / (slope * v.x.abs()) - 1.0).abs() < 1e-9),
            Err(error) => assert_eq!(error, Error::Undecided),
        }
    }
}

#[test]
fn a_branch_that_is_nothing_but_a_jump_through_infinity_gets_a_status() {
    let (near, long, wide) = (16777217.0, 4.0564821625155e31, 1.6615350937663487e35);
    let apex = Point3::new(near, 2251799947902977.0, 3.0223147291805594e23);
    let flat = Quadric::cone(apex, Vector3::new(long, 6.0, 49.0), wide).unwrap();
    let axis = Vector3::new(5.999999999999904, 4.0564821625154025e31, 3.022314729180487e23);
    let apex = Point3::new(-near, -near, -117440519.0);
    let mut other = Quadric::cone(apex, axis, 2251799947902923.0).unwrap();
    other.set_axial_limits(2251799947902924.0, wide).unwrap();
    let section = flat.intersect(&other, None, 0.0).unwrap();
    assert!(!section.curves().is_empty());
    for point in section.curves().iter().map(|curve| curve.point_at(0.0)) {
        assert!(matches!(point, Ok(_) | Err(Error::Undecided | Error::Unbounded)), "{point:?}");
    }
}

#[test]
fn a_cone_within_rounding_of_a_plane_is_a_double_plane() {
    let big = 7e57;
    let flat = Quadric::cone(Point3::new(9.0, 73.0, 1.0), Vector3::new(9.0, 8e19, 7e38), big);
    let cone = Quadric::cone(Point3::new(-big, -big, -9.0), Vector3::new(big, 7e38, 8e19), 1.0);
    let section = flat.unwrap().intersect(&cone.unwrap(), None, 0.0).unwrap();
    // The plane z = 0 holds the other cone's axis, and so two of its rulings.
    assert_eq!(section.curves().len(), 2);
    assert!(section.curves().iter().all(|curve| curve.is_tangential()));
    for p in [[0.0; 3], [-2.0 * big, 0.0, 0.0]] {
        assert!(passes_within(&section, p, 64.0 * EPS * big));
    }
}

#[test]
fn a_subnormal_tilt_brings_no_line_into_a_box_that_it_misses() {
    // The planes meet at x = 2, z = -2.
    let a = Quadric::plane(Point3::origin(), Vector3::new(2.0, 0.0, 2.0000000000000444)).unwrap();
    let normal = Vector3::new(2.0000000000000124, 2.27e-322, 1.08629541393e-312);
    let b = Quadric::plane([2.000000000000016; 3].into(), normal).unwrap();
    let min = Point3::new(0.0, 0.0, 2.000000000000016);
    let clip = Box3 { min, max: Point3::new(2.0000000000000533, 0.3, 4.0) };
    assert!(a.intersect(&b, Some(clip), 0.0).unwrap().curves().is_empty());
}
