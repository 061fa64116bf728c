//! Shared ends, repeated vertices and grazed corners.

use crate::{View, assert_within};
use arcquad::SplineHitKind::{Crossing, Touch};
use arcquad::{Arc, Point, Spline, Turning};

/// The spline through (x, y, bulge), and the same reversed.
fn splines(view: View, vertices: &[(f64, f64, f64)], closed: bool) -> [Spline; 2] {
    let (points, bulges): (Vec<_>, Vec<_>) =
        vertices.iter().map(|&(x, y, bulge)| (view.at(x, y), view.sign * bulge)).unzip();
    let spline = Spline::from_bulges(&points, &bulges, closed).unwrap();
    [spline.clone(), spline.reversed().unwrap()]
}

#[test]
fn arcs_between_whole_points_of_a_circle_meet_as_counting_says() {
    for view in View::all().step_by(3) {
        let quarter = [(5.0, 0.0), (4.0, 3.0), (3.0, 4.0)];
        let point = |i: usize| {
            let (x, y) = (0..i / 3).fold(quarter[i % 3], |(x, y), _| (-y, x));
            view.at(x, y)
        };
        let arc = |from: usize, steps: usize, turning: Turning| {
            let (start, end) = (point(from), point((from + steps) % 12));
            Arc::create_with_center(start, end, view.at(0.0, 0.0), turning, 0.0).unwrap()
        };
        for index in 0..3 * 11 * 12 * 11 {
            let spans = [(index % 3, 1 + index / 3 % 11), (index / 33 % 12, 1 + index / 396)];
            let [a, mut b] = spans.map(|(from, steps)| arc(from, steps, view.anticlockwise()));
            let share = |i: usize, more: usize| {
                spans.iter().all(|&(from, steps)| (i + 24 - from) % 12 < steps + more)
            };
            let begins = |i: &usize| share(*i, 1) && !share(i + 11, 0);
            let overlaps = (0..12).filter(begins).filter(|&i| share(i, 0)).count();
            let hits = (0..12).filter(begins).count() - overlaps;
            for _ in 0..2 {
                let found = a.intersect(&b, 0.0).unwrap();
                assert_eq!(
                    (found.hits().len(), found.overlaps().len()),
                    (hits, overlaps),
                    "{spans:?}"
                );
                b.revert();
            }
        }
    }
}

#[test]
fn vertex_repeated_up_to_rounding_has_no_direction() {
    for view in View::all() {
        let ulp = (view.origin[0] + 0.3).next_up() - (view.origin[0] + 0.3);
        for (dx, dy) in [(ulp, 0.0), (-ulp, 0.0), (1.2e-8, -1e-8), (1e-3, -1e-3), (1e-3, 0.0)] {
            let mut vertices = [(0.3, 0.0), (10.0, 0.0), (10.0, 10.0), (0.3, 10.0), (0.3 + dx, dy)]
                .map(|(x, y)| (x, y, 0.0));
            for _ in 0..5 {
                vertices.rotate_left(1);
                for (spline, sense) in splines(view, &vertices, true).iter().zip([1.0, -1.0]) {
                    for (x, y, distance) in [(-3.0, -4.0, 3.3f64.hypot(4.0)), (0.3005, -4.0, 4.0)] {
                        let offset = spline.project_point(view.at(x, y)).unwrap().offset;
                        assert_within(offset, -view.sign * sense * distance, 2e-3);
                    }
                }
            }
        }
        let [forwards, backwards] =
            splines(view, &[(0.3, 9.0, 0.0), (0.3, 0.0, 0.0), (0.3 + ulp, 0.0, 0.0)], false);
        assert_eq!(forwards.tangent_at(forwards.length()).unwrap().y, -view.sign);
        assert_eq!(backwards.tangent_at(0.0).unwrap().y, view.sign);
        let beside = backwards.point_at_offset(0.0, -view.sign).unwrap();
        assert_within((beside - view.at(1.3, 0.0)).norm(), 0.0, 1e-9);
        assert_eq!(forwards.project_point(view.at(3.3, -4.0)).unwrap().offset.signum(), view.sign);
    }
}

#[test]
fn corner_is_crossed_only_by_a_path_that_changes_sides() {
    let square = [(0.0, 0.0, 0.0), (4.0, 0.0, 0.0), (4.0, 4.0, 0.0), (0.0, 4.0, 0.0)];
    let quarter = std::f64::consts::SQRT_2 - 1.0;
    for view in View::all() {
        for (path, kind) in [
            (&[(3.0, -1.0, 0.0), (5.0, 1.0, 0.0)][..], Touch),
            (&[(-1.0, 1.0, 0.0), (1.0, -1.0, 0.0)], Touch),
            (&[(5.0, -1.0, 0.0), (3.0, 1.0, 0.0)], Crossing),
            (&[(1.0, -1.0, 0.0), (2.0, 0.0, 0.0), (3.0, -1.0, 0.0)], Touch),
            (&[(1.0, -1.0, 0.0), (2.0, 0.0, 0.0), (1.0, 1.0, 0.0)], Crossing),
            (&[(5.0, -1.0, 0.0), (4.0, 0.0, 0.0), (5.0, 1.0, 0.0)], Touch),
            (&[(1.0, -1.0, -quarter), (2.0, 0.0, 0.0), (2.0, 1.0, 0.0)], Crossing),
            (&[(1.0, -1.0, -quarter), (2.0, 0.0, 0.0), (2.0, -1.0, 0.0)], Touch),
        ] {
            for (a, b) in splines(view, &square, true)
                .iter()
                .flat_map(|a| splines(view, path, false).map(|b| (a, b)))
            {
                for hits in [a.intersect(&b, 0.0), b.intersect(a, 1e-6)] {
                    let kinds: Vec<_> = hits.unwrap().iter().map(|hit| hit.kind).collect();
                    assert_eq!(kinds, [kind], "{path:?} in {view:?}");
                }
            }
        }
    }
}

#[test]
fn projection_that_hill_climbing_found_is_within_the_bound() {
    let start = Point::new(-0.13567085055279762, -0.1419297681297968);
    let end = Point::new(-0.6579739840971912, -0.6499852389234535);
    let between = Point::new(-0.3301507306866374, -0.3962789981695069);
    let arc = Arc::create_with_third_point(start, end, between).unwrap();
    let foot = arc.project_point(Point::new(-0.9202691587753573, -0.0009386406338875178)).unwrap();
    let error = (foot - Point::new(-0.511809040421825, -0.5555785756756781)).norm();
    assert_within(error, 0.0, 3.5 * f64::EPSILON * (end - start).norm());
}

#[test]
fn vertex_repeated_up_to_rounding_is_no_self_intersection() {
    let corner = [
        (10.3, 10.1),
        (10.299999999999997, 10.099999999999996),
        (10.300000000000004, 10.100000000000003),
    ];
    let points = [&[(0.3, 0.1), (10.3, 0.1)], &corner[..], &[(0.3, 10.1)]].concat();
    let points: Vec<_> = points.into_iter().map(|(x, y)| Point::new(x, y)).collect();
    assert_eq!(
        Spline::from_bulges(&points, &[0.0; 6], true).unwrap().intersect_self(0.0),
        Ok(vec![])
    );
}
