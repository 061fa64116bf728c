//! Nearest points, with their stations and offsets.

use crate::shapes::{assert_near, bulged, circle, polyline, tangle};
use crate::support::families::Dice;
use arcquad::{Error, Foot, Point};

#[test]
fn nearest_point_equals_brute_force() {
    let mut dice = Dice::new(1);
    for count in [2, 3, 5, 6, 17, 18, 65, 700] {
        let spline = tangle(&mut dice, count, count % 2 == 1);
        let queries: Vec<_> =
            (0..900).map(|i| Point::from(dice.vector([2., 20., 1e4][i % 3]))).collect();
        let mut feet = vec![Foot::default(); queries.len()];
        spline.project_points(&queries, &mut feet).unwrap();
        for (&query, foot) in queries.iter().zip(feet) {
            let points = spline.arcs().iter().map(|arc| arc.project_point(query).unwrap());
            let least = points.map(|p| (p - query).norm()).fold(f64::INFINITY, f64::min);
            let scale = query.coords.norm() + least + 2.0;
            assert_near(foot.offset.abs(), least, scale);
            assert_near((foot.point - query).norm(), least, scale);
            assert_near(spline.arcs()[foot.arc].signed_distance(foot.point).unwrap(), 0.0, scale);
            let at_station = spline.point_at(foot.station).unwrap();
            assert_near((at_station - foot.point).norm(), 0.0, spline.length() + 2.0);
            assert_eq!(foot, spline.project_point(query).unwrap());
        }
    }
}

#[test]
fn station_and_offset_on_a_circle_are_polar_coordinates() {
    let (spline, mut dice) = (circle(0.0, 7), Dice::new(2));
    for _ in 0..1000 {
        let query = Point::from(dice.vector(3.0));
        let foot = spline.project_point(query).unwrap();
        let (angle, radius) = (query.y.atan2(query.x), query.coords.norm());
        assert_near(foot.station, angle.rem_euclid(std::f64::consts::TAU), 7.0 + 1.0 / radius);
        assert_near(foot.offset, 1.0 - radius, 4.0);
        let mut back = [Point::origin()];
        spline.points_at_offsets(&[Point::new(foot.station, foot.offset)], &mut back).unwrap();
        assert_near((back[0] - query).norm(), 0.0, 7.0 * (1.0 + radius));
    }
}

#[test]
fn foot_just_past_a_joint_is_not_drawn_to_it() {
    let line = polyline(&[(0., 0.), (1., 0.), (2., 0.)], false);
    for x in [1.0 - 1e-10, 1.0 + 1e-10] {
        assert_near(line.project_point(Point::new(x, 5.0)).unwrap().station, x, 2.0);
    }
}

#[test]
fn beyond_a_kink_or_cusp_is_the_outer_side() {
    let kink = polyline(&[(0., 0.), (4., 0.), (0., 1.)], false);
    let cusp = bulged(&[(0., 0., 0.), (4., 0., -1.), (4., 2., 0.)], false);
    for query in [Point::new(8.0, 3.0), Point::new(8.0, -3.0)] {
        let foot = kink.project_point(query).unwrap();
        assert_eq!((foot.station, foot.offset, foot.arc), (4.0, -5.0, 1));
        assert_eq!(kink.reversed().unwrap().project_point(query).unwrap().offset, 5.0);
    }
    assert_eq!(cusp.project_point(Point::new(8.0, -3.0)).unwrap().offset, -5.0);
    assert_eq!(cusp.project_point(Point::new(8.0, 0.0)).unwrap().offset, -4.0);
}

#[test]
fn refused_batch_writes_nothing() {
    let (spline, mut feet) = (circle(0.0, 3), [Foot::default(); 2]);
    let queries = [Point::new(2.0, 0.0), Point::new(f64::NAN, 0.0)];
    assert_eq!(spline.project_points(&queries, &mut feet), Err(Error::NotFinite));
    assert_eq!(spline.project_points(&queries, &mut feet[..1]), Err(Error::BufferTooSmall));
    assert_eq!(feet, [Foot::default(); 2]);
    let (places, mut points) = ([Point::new(1.0, 0.0), Point::new(7.0, 0.0)], [Point::origin(); 2]);
    assert_eq!(spline.points_at_offsets(&places, &mut points), Err(Error::ParameterOutOfRange));
    assert_eq!(points, [Point::origin(); 2]);
}
