//! Small inputs on which the targets in `fuzz/` once found a fault.

use arcquad::{Arc, Conic, FitOptions, Point, Point3, Quadric, Spline, Turning};

const EPS: f64 = f64::EPSILON;

fn conic(points: [[f64; 2]; 3], weight: f64) -> Conic {
    let [p0, p1, p2] = points.map(Point::from);
    Conic::create(p0, p1, p2, weight).unwrap()
}

#[test]
fn a_query_all_but_at_the_centre_lands_on_the_circle() {
    let [start, opposite, top] = [[1.0, 0.0], [-1.0, 0.0], [0.0, 1.0]].map(Point::from);
    let circle = Arc::create_full_circle(start, opposite, top).unwrap();
    for offset in [1e-100, 2.3e-162, 1e-300] {
        let query = Point::new(0.0, offset);
        assert!((circle.unit_tangent(query).unwrap().norm() - 1.0).abs() <= 4.0 * EPS);
        assert!((circle.project_point(query).unwrap().coords.norm() - 1.0).abs() <= 4.0 * EPS);
    }
}

#[test]
fn a_conic_that_all_but_rests_at_an_end_finds_its_own_points() {
    for points in
        [[[0.0, 0.0], [0.0, 1e-294], [1.0, 1.0]], [[1.0, 1.0], [0.0, 0.0], [0.0, -1e-294]]]
    {
        let query = Point::new(0.25, 0.25);
        let foot = conic(points, 1.0).project_point(query).unwrap();
        assert!((foot - query).norm() <= 4.0 * EPS, "{foot}");
    }
}

#[test]
fn a_hit_at_the_very_start_of_a_long_conic_has_a_parameter_in_range() {
    let small = conic([[1.000030517578125, 0.0], [0.0, 3.0], [1.0, 1.0]], 1.0);
    let end = [2.5108406941546723e58, 1.0000305175781241];
    let long = conic([[-1.0, 1.0], [0.0, 1.0], end], 1.0000305175781523);
    let found = small.intersect(&long, 0.0).unwrap();
    assert!(!found.hits().is_empty());
    assert!(found.hits().iter().all(|hit| (0.0..=1.0).contains(&hit.u_b)), "{found:?}");
}

#[test]
fn conics_meet_within_a_tolerance_near_their_size() {
    let a = conic([[2.0, 0.0], [0.0, 0.0], [1.0, -2.0]], 1.0);
    let b = conic([[4.0, 3.0], [0.0, 0.0], [1.0, 1.0]], 1.0);
    assert!((a.point_at(0.25).unwrap() - b.point_at(0.7).unwrap()).norm() < 1.0);
    assert!(!a.intersect(&b, 1.0).unwrap().hits().is_empty());
}

#[test]
fn an_almost_flat_quadric_does_not_blur_a_sphere() {
    let floor = [0.0, 0.0, 0.0, 0.0, 0.0, 1e-100, 0.0, 0.0, 1.0, 0.3];
    let floor = Quadric::from_coefficients(floor).unwrap();
    let ball = Quadric::sphere(Point3::new(0.1, 0.1, 0.1), 0.1).unwrap();
    assert!(!floor.meets(&ball, None, 0.0).unwrap());
}

#[test]
fn the_arcs_that_close_a_loop_pass_its_points() {
    let twins = [[-8.673617379884035e-19, 6.0], [-8.673617379883918e-19, 6.0]];
    let points = [[6.0, 0.0], [0.0, -2.0], twins[0], twins[1]].map(Point::from);
    let mut options = FitOptions::default();
    (options.closed, options.channel) = (true, true);
    options.min_radius = Some(1.734723475976807e-18);
    let spline = Spline::fit(&points, 2.0, options).unwrap();
    for point in points {
        assert!(spline.project_point(point).unwrap().offset.abs() <= 2.0, "{point}");
    }
}

#[test]
fn a_needle_whose_curve_is_mostly_rounding_noise_is_measured_in_bounded_work() {
    let (center, n) = (Point3::new(-0.1, 0.1, 0.1), 6.500000000000053);
    let semi_axes = [8.034939880108281e-9, 6.5, 27917287423.9];
    let mut needle = Quadric::ellipsoid(center, semi_axes.into()).unwrap();
    needle.rotate(center, [6.5; 3].into(), 6.5).unwrap();
    let k = [6.5, 6.5, 0.0999999999999991, -27917287423.9, n, n, n, n, n, n];
    let origin = Point3::new(1.6965791616796164e-53, -8.034939880108281e-9, n);
    let other = Quadric::from_coefficients_at(k, origin).unwrap();
    let section = needle.intersect(&other, None, 0.0).unwrap();
    assert!(!section.curves().is_empty());
    for curve in section.curves().iter().filter(|curve| curve.is_bounded()) {
        let chord = (curve.point_at(0.5).unwrap() - curve.point_at(0.0).unwrap()).norm();
        assert!(curve.length().unwrap() >= chord);
        assert!(curve.project_point(center).is_ok() && curve.sample(5).is_ok());
    }
}

#[test]
fn a_far_offset_of_a_tiny_arc_keeps_its_distance_from_others() {
    let [start, end, center] = [[1.0, 8e-19], [1.0, 4e-19], [1.0, 0.9]].map(Point::from);
    let tiny = Arc::create_with_center(start, end, center, Turning::Clockwise, 0.9).unwrap();
    // The right half of the circle of radius 0.9 about (1, 0).
    let half = tiny.offset(0.9).unwrap();
    let wall = Arc::create_segment(Point::new(3.0, -1.0), Point::new(3.0, 1.0)).unwrap();
    assert!((half.distance_to_arc(&wall) - 1.1).abs() <= 12.0 * EPS);
    assert!(half.intersect(&wall, 0.0).unwrap().hits().is_empty());
}
