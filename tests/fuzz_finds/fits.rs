//! Finds on fits.

use arcquad::{Error, FitOptions, Point, Spline, Vector};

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
fn a_fit_ends_on_a_last_point_that_all_but_repeats_the_one_before() {
    let points = [[1.0, -6.0], [1e-144, 1e-144], [0.0, 0.0]].map(Point::from);
    let spline = Spline::fit(&points, 0.1, FitOptions::default()).unwrap();
    assert_eq!(spline.arcs().last().unwrap().end(), points[2]);
    let refusal = Spline::fit(&points[1..], 0.1, FitOptions::default()).unwrap_err();
    assert_eq!((refusal.error, refusal.index), (Error::TooSmall, Some(1)));
}

#[test]
fn a_tight_arc_does_not_bulge_out_of_the_channel() {
    let points = [
        [0.0, 10.5],
        [10.5, 10.5],
        [0.4, 0.0],
        [0.1, -3.6],
        [-1.0, 3.6],
        [0.0, -10.5],
        [-10.5, -1.0],
        [1.0, 10.5],
    ]
    .map(Point::from);
    let mut options = FitOptions::default();
    (options.closed, options.channel, options.min_radius) = (true, true, Some(1e-25));
    let outline = Spline::from_bulges(&points, &[0.0; 8], true).unwrap();
    for p in Spline::fit(&points, 1.0, options).unwrap().sample(1000).unwrap() {
        assert!(outline.project_point(p).unwrap().offset.abs() <= 1.0, "{p}");
    }
}

#[test]
fn a_fit_that_comes_to_its_last_point_early_still_ends() {
    let hither = [
        [-5.1, -5.1],
        [5.1, 5.1],
        [-4.0, 0.0],
        [0.0, 0.0],
        [1.0, 0.0],
        [0.0, 0.0],
        [1.0, 0.0],
        [0.0, 0.0],
    ];
    let home = [[1e-284, 0.0], [3.0, 0.0], [0.0, 1.0], [0.0, 0.0]];
    for (points, tolerance) in [(&hither[..], 5.1), (&home, 4e9)] {
        let points: Vec<_> = points.iter().copied().map(Point::from).collect();
        let spline = Spline::fit(&points, tolerance, FitOptions::default()).unwrap();
        assert_eq!(spline.arcs().last().unwrap().end(), Point::origin());
    }
}

#[test]
fn the_pivot_that_closes_a_loop_keeps_a_long_last_arc_on_its_points() {
    let points = [
        [1.0, 8389121.0],
        [8389634.0, -1.0],
        [-513.0, -1101659110911.0],
        [5.0, 1.0],
        [513.0, 0.0],
        [0.0, 0.0],
    ]
    .map(Point::from);
    let mut options = FitOptions::default();
    options.closed = true;
    let spline = Spline::fit(&points, 513.0, options).unwrap();
    for point in points {
        assert!(spline.project_point(point).unwrap().offset.abs() <= 513.0, "{point}");
    }
}

#[test]
fn a_stretch_between_two_corners_leaves_no_empty_arc() {
    let points =
        [[-1.0, 0.0], [1.0, -1.0], [1.0, 1.0], [0.0, 0.0], [4.1, 4.1], [-1.0, 0.0], [0.0, 0.0]]
            .map(Point::from);
    let mut options = FitOptions::default();
    (options.closed, options.channel) = (true, true);
    (options.corner_angle, options.min_radius) = (Some(3.0), Some(4.099999999999887));
    assert!(
        Spline::fit(&points, 4.1, options).unwrap().arcs().iter().all(|arc| arc.length() > 0.0)
    );
}

#[test]
fn a_straight_fit_cannot_arrive_backwards() {
    let points = [[1024.0, 1024.0], [1024.0, 1.0], [1024.0, 0.0]].map(Point::from);
    let mut options = FitOptions::default();
    (options.channel, options.end_tangent, options.min_radius) =
        (true, Some(Vector::y()), Some(5e27));
    assert_eq!(Spline::fit(&points, 1024.0, options).unwrap_err().error, Error::Unsatisfiable);
}

#[test]
fn a_pivot_whose_ends_round_together_still_turns_onto_the_end_tangent() {
    let points =
        [[0.9999999999999951, 1.000000000000008], [0.9999999999999902, 1.0000000000000275]];
    let mut options = FitOptions::default();
    options.end_tangent = Some(-Vector::x());
    let spline = Spline::fit(&points.map(Point::from), 1.0, options).unwrap();
    assert!(spline.arcs().last().unwrap().end_heading().cos() == -1.0);
}

#[test]
fn the_pivot_onto_an_end_tangent_reaches_the_last_point() {
    let points = [[0.0, 0.1], [-3.6, 0.0], [0.1, 0.0]].map(Point::from);
    let mut options = FitOptions::default();
    (options.channel, options.end_tangent) = (true, Some(-Vector::y()));
    let spline = Spline::fit(&points, 4.0, options).unwrap();
    let foot = spline.project_point(Point::new(10.5, 0.0)).unwrap();
    assert!((foot.point.x - 0.1).abs() <= 0.4 * f64::EPSILON, "{foot:?}");
}

#[test]
fn a_loop_round_a_zigzag_makes_no_wide_detour() {
    let points =
        [[0.0, 0.0], [-3.0, 0.0], [0.0, 0.0], [4.0, 0.0], [0.0, 0.0], [0.0, -3.0], [3.0, 0.0]];
    let mut options = FitOptions::default();
    options.closed = true;
    let spline = Spline::fit(&points.map(Point::from), 3.0, options).unwrap();
    // The polyline ends at y = 0, and half its longest edge is 2.2.
    assert!(spline.bounding_box().max.y <= 3.0 + 2.2);

    let points = [
        [0.0, 0.0],
        [0.0, -2.0],
        [-1.0, 0.0],
        [0.0, 0.0],
        [0.0, 3.0],
        [0.0, 0.0],
        [1.0, 0.0],
        [1.0, 1.0],
    ];
    let mut options = FitOptions::default();
    options.closed = true;
    let spline = Spline::fit(&points.map(Point::from), 2.0, options).unwrap();
    assert!(spline.bounding_box().min.x >= -(2.0 + 1.5));
}
