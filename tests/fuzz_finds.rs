//! Small inputs on which the targets in `fuzz/` once found a fault.

use arcquad::{
    Arc, Box3, Conic, Error, FitOptions, Point, Point3, Quadric, Section, Spline, Turning, Vector3,
};
use std::f64::consts::TAU;

const EPS: f64 = f64::EPSILON;

fn conic(points: [[f64; 2]; 3], weight: f64) -> Conic {
    let [p0, p1, p2] = points.map(Point::from);
    Conic::create(p0, p1, p2, weight).unwrap()
}

/// Whether a curve passes a point that is known to a few digits only.
fn passes(section: &Section, p: [f64; 3]) -> bool {
    let mut feet = section.curves().iter().flat_map(|curve| curve.project_point(p.into()));
    feet.any(|foot| (foot - Point3::from(p)).norm() < 1e-9)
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
fn a_needle_whose_curve_is_mostly_rounding_noise_has_no_length() {
    let (center, n) = (Point3::new(-0.1, 0.1, 0.1), 6.500000000000053);
    let semi_axes = [8.034939880108281e-9, 6.5, 27917287423.9];
    let mut needle = Quadric::ellipsoid(center, semi_axes.into()).unwrap();
    needle.rotate(center, [6.5; 3].into(), 6.5).unwrap();
    let k = [6.5, 6.5, 0.0999999999999991, -27917287423.9, n, n, n, n, n, n];
    let origin = Point3::new(1.6965791616796164e-53, -8.034939880108281e-9, n);
    let other = Quadric::from_coefficients_at(k, origin).unwrap();
    let section = needle.intersect(&other, None, 0.0).unwrap();
    assert!(section.curves().iter().any(|curve| curve.length() == Err(Error::Undecided)));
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

#[test]
fn ends_that_round_to_one_point_of_the_circle_give_no_bulge_of_zero() {
    let mut arc = Arc::create_with_angles(Point::new(9.8e55, 0.0), 1.0, 0.0, 0.0).unwrap();
    arc.extend(1.0, 4.0).unwrap();
    let sweep = arc.bulge().map_or(TAU, |bulge| 4.0 * bulge.atan());
    assert!((sweep - arc.sweep()).abs() <= 32.0 * EPS, "{sweep}");
}

#[test]
fn an_overlap_across_a_long_segment_names_none_of_its_far_parts() {
    let short = Arc::create_segment(Point::new(1.0, 1.99), Point::new(1.0, 0.01)).unwrap();
    for tilt in [-1e-3, 0.0, 1e-3] {
        let long =
            Arc::create_segment(Point::new(1.9, 1.0), Point::new(-12.0, 1.0 + tilt)).unwrap();
        for [a, b] in [[short, long], [long, short]] {
            for overlap in a.intersect(&b, 1.0).unwrap().overlaps() {
                for (u_a, u_b) in overlap.u_a.into_iter().zip(overlap.u_b) {
                    assert!((a.point_at(u_a).unwrap() - b.point_at(u_b).unwrap()).norm() <= 1.0);
                }
            }
        }
    }
}

#[test]
fn a_fillet_is_not_made_of_the_rounding_of_a_tiny_circle() {
    let (tiny, origin) = (1.0691058840368783e-50, Point::origin());
    let dot =
        Arc::create_circle_with_diameter(Point::new(tiny, 0.0), origin, Turning::CounterClockwise);
    let circle = Arc::create_full_circle(Point::new(tiny, tiny), Point::new(0.0, 4.0), origin);
    for radius in [1.0000000000000258, 4.0] {
        let path = dot.unwrap().fillet(&circle.unwrap(), radius);
        let found = path.map_or(radius, |[_, fillet, _]| fillet.radius().unwrap());
        assert!((found - radius).abs() <= 8.0 * EPS * radius, "{found}");
    }
}

#[test]
fn a_straight_conic_that_all_but_passes_infinity_finds_its_own_points() {
    let weight = -0.9999999999999958;
    let line = conic([[-weight, 0.0], [0.0, 0.0], [-1.0, 0.0]], weight);
    let scale = line.bounding_box().unwrap().max.x;
    for x in [7.936345567519395e-5, -0.3, 40.0] {
        let query = Point::new(x, 0.0);
        assert!((line.project_point(query).unwrap() - query).norm() <= 4.0 * EPS * scale);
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
fn an_almost_flat_quadric_does_not_blur_a_pipe_or_a_cone() {
    for bend in [1e-9, 1e-13] {
        // z = 1 + bend (x² − y²) cuts both in a loop of radius 1, as a plane would.
        let saddle = [bend, -bend, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -1.0, 1.0];
        let saddle = Quadric::from_coefficients(saddle).unwrap();
        let pipe = Quadric::cylinder(Point3::origin(), Vector3::z(), 1.0).unwrap();
        for other in [pipe, Quadric::cone(Point3::origin(), Vector3::z(), 1.0).unwrap()] {
            let section = saddle.intersect(&other, None, 0.0).unwrap();
            assert!(section.vertices().is_empty());
            let feet = section
                .curves()
                .iter()
                .map(|curve| curve.project_point(Point3::new(2.0, 0.0, 1.0)));
            let foot = feet.map(Result::unwrap).find(|foot| foot.coords.amax() < 2.0).unwrap();
            assert!((foot.z - 1.0 - bend * foot.x * foot.x).abs() <= 64.0 * EPS, "{foot}");
            assert!(other.value(foot).unwrap().abs() <= 64.0 * EPS, "{foot}");
        }
    }
}

#[test]
fn a_point_that_double_double_cannot_place_is_refused() {
    let axis = Vector3::new(257.00000000000523, 257.00000000000824, 4210689.000000135);
    let hair = Quadric::cylinder(Point3::new(7.205759403792864e16, 257.0, 257.0), axis, 3e-33);
    let semi_axes = Vector3::new(257.00000000000665, 7.205759403792896e16, 4398046511104.0625);
    let blade = Quadric::ellipsoid(Point3::new(1.0, 1.0, 257.0), semi_axes).unwrap();
    // The axis passes the ellipsoid at a distance of 7e16.
    let found = blade.intersect(&hair.unwrap(), None, 0.0);
    let count = found.map(|section| section.vertices().len() + section.curves().len());
    assert!(matches!(count, Ok(0) | Err(Error::Undecided)), "{count:?}");
}

#[test]
fn a_curve_stays_within_the_tolerance_of_a_flat_box() {
    let pipe =
        Quadric::cylinder(Point3::new(1.0, 1.0, 1.0), Vector3::repeat(1.0), 1.0000019).unwrap();
    let other = Quadric::from_coefficients([1.0, 0.0, 0.0, 0.0, -1.0, 1.0, 1.0, 1.0, 1.0, 1.0]);
    let clip = Box3 { min: Point3::new(0.0, -4.0, 0.0), max: Point3::new(0.0, 1.0, 4.0) };
    for curve in pipe.intersect(&other.unwrap(), Some(clip), 1.0).unwrap().curves() {
        for p in curve.sample(9).unwrap() {
            assert!((clip.min - p).sup(&(p - clip.max)).max() <= 1.0, "{p}");
        }
    }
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
fn an_offset_parts_ends_that_were_rounded_together() {
    let far = 2f64.powi(122);
    let speck = Arc::create_with_angles(Point::new(far, far), 1.0, 0.0, 0.9).unwrap();
    let arc = speck.offset(-far).unwrap();
    let end = Point::new(1.0 + 0.9f64.cos(), 1.0 + 0.9f64.sin()) * far;
    assert!((arc.end() - end).norm() <= 16.0 * EPS * far);
}

#[test]
fn a_pipe_a_few_tolerances_thin_pierces_a_wide_one_twice() {
    let (place, radius) = (Point3::new(1.0, 1.0, 1.0), 17592186044417.11);
    let thin = Quadric::cylinder(place, Vector3::new(1073741824.0, 5.0, 1.0), 1.0).unwrap();
    let wide = Quadric::cylinder(place, Vector3::new(1.0, 1.0, 1073741824.0), radius).unwrap();
    assert_eq!(thin.intersect(&wide, None, 0.0).unwrap().curves().len(), 2);
}

#[test]
fn a_slab_is_not_sought_along_its_middle() {
    // All but the planes y = ±1, of which each cuts the cone in a hyperbola.
    let slab = [5.0, 1e31, -1.0, 0.0, -8.9, -1.0, 8.9, 0.0, 1.0, -1e31];
    let slab = Quadric::from_coefficients(slab).unwrap();
    let cone = Quadric::cone(Point3::new(-5.0, 0.0, -2.0), Vector3::z(), 1.0).unwrap();
    assert!(passes(&slab.intersect(&cone, None, 0.0).unwrap(), [-5.0, 1.0, -1.0]));
}

#[test]
fn a_branch_that_comes_back_from_afar_is_searched_to_its_end() {
    let apex = Point3::new(1.0000000000000062, 1.0000000000000124, 1.000000000000008);
    let axis = Vector3::new(1.0000000000000062, 0.0, 1.0000000000000018);
    let cone = Quadric::cone(apex, axis, 1.0000000000000018).unwrap();
    let k = [5.0, 0.0, -4398046511104.055, -3.0, -1.0, -2.2667359117774297e23, 0.0, 1.0, 0.0, 0.0];
    let planes = Quadric::from_coefficients_at(k, Point3::new(apex.x, 1.0, 2.000000000000006));
    // The plane y = 1 holds the cone's ruling along x.
    assert!(passes(&cone.intersect(&planes.unwrap(), None, 0.0).unwrap(), [0.39, 1.0, 1.0]));
}

#[test]
fn a_foot_is_exact_where_the_parameter_is_coarse() {
    let (one, y) = (1.0000000000000062, 1.0000000000000027);
    let apex = Point3::new(one, 1.0000000000000124, 1.000000000000008);
    let slope = 1.0000000000000018;
    let cone = Quadric::cone(apex, Vector3::new(one, 0.0, slope), slope).unwrap();
    let k = [0.25, 2.1, 0.0, 1.0, 1.0, 7.737125245533723e25, one, -y, -one, -slope];
    let planes = Quadric::from_coefficients_at(k, Point3::new(one, y, -one)).unwrap();
    // The plane y = 1 holds the cone's ruling along z.
    assert!(passes(&cone.intersect(&planes, None, 0.0).unwrap(), [1.0, 1.0, 0.0]));
}

#[test]
fn a_hyperbola_whose_vertex_is_beyond_the_horizon_still_passes_the_scene() {
    // At x = 1 this is y = 9e-16 z (z − y), which runs along the z axis.
    let saddle = [0.0, 0.0, -9e-16, 1.0, 0.0, 9e-16, 0.0, 0.0, 0.0, 0.0];
    let wall = Quadric::plane(Point3::new(1.0, 1.0, 0.0), Vector3::x()).unwrap();
    let section = Quadric::from_coefficients(saddle).unwrap().intersect(&wall, None, 0.0);
    assert!(passes(&section.unwrap(), [1.0, 0.0, 0.5]));
}

#[test]
fn the_tip_of_an_endless_ellipse_is_its_own_foot() {
    let one = 0.999999999999991;
    let ellipse = conic([[one, one], [one, 0.0], [0.0, 0.0]], -one);
    let foot = ellipse.project_point(Point::new(1024.0, 2e28)).unwrap();
    assert!((ellipse.project_point(foot).unwrap() - foot).norm() <= 8.0 * EPS * foot.y);
}

#[test]
fn needles_side_by_side_meet_and_so_does_a_corner_with_a_wide_arc() {
    let a = conic([[32769.0, 3e-14], [1.0, 0.0], [32769.0, 6e-14]], 1.0);
    let b = conic([[-1967.0, 1.5e-13], [30800.0, 5e-14], [-1967.0, 1.2e-13]], 32769.0);
    assert!(!a.intersect(&b, 1e-9).unwrap().hits().is_empty());

    let corner = conic([[-3.0, 0.0], [-3.0, 4.6], [0.0, 3.0]], 824633720832.0);
    let points = [
        [-482237726605.12756, -588200276393.0503],
        [-1203792232330.1348, -1412833997225.0503],
        [-1306871447437.8347, -1412833997225.0503],
    ];
    let wide = conic(points, -0.7);
    assert!((wide.point_at(0.3).unwrap() - Point::new(-3.0, 4.6)).norm() < 0.01);
    assert!(!corner.intersect(&wide, 0.14).unwrap().hits().is_empty());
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
fn a_fillet_of_all_but_its_arcs_own_radius_has_no_kink() {
    let [p, q] = [0.9999999999999956, 0.9999999999999959];
    let speck = Arc::create_circle_with_diameter(
        [-1.0, p].into(),
        [-1.0, q].into(),
        Turning::CounterClockwise,
    );
    let mut circle =
        Arc::create_full_circle([q, -1.0].into(), [p, -1.0].into(), Point::origin()).unwrap();
    circle.translate([-1.999999999999996, 1.9999999999999956].into()).unwrap();
    let path = speck.unwrap().fillet(&circle, q).unwrap();
    assert!((path[1].end_heading() - path[2].start_heading()).sin().abs() <= 16.0 * EPS);
}
