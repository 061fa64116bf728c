//! Finds on conics.

use crate::EPS;
use arcquad::{Conic, Point};

fn conic(points: [[f64; 2]; 3], weight: f64) -> Conic {
    let [p0, p1, p2] = points.map(Point::from);
    Conic::create(p0, p1, p2, weight).unwrap()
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
