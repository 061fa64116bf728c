//! Finds on arcs.

use crate::EPS;
use arcquad::{Arc, Error, Point, Turning, Vector};
use std::f64::consts::TAU;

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
fn a_far_offset_of_a_tiny_arc_keeps_its_distance_from_others() {
    let [start, end] = [[1.0, 8e-19], [1.0, 4e-19]].map(Point::from);
    let tiny = Arc::create_with_bulge(start, end, -1.0).unwrap();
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
            let found = a.intersect(&b, 1.0).unwrap();
            assert!(found.hits().len() + found.overlaps().len() > 0, "the segments cross");
            for overlap in found.overlaps() {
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
        match path.map(|[_, fillet, _]| fillet.radius().unwrap()) {
            Ok(found) => assert!((found - radius).abs() <= 8.0 * EPS * radius, "{found}"),
            Err(error) => assert_eq!(error, Error::NoFillet),
        }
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
fn a_query_at_the_edge_of_the_range_has_one_foot_alone_and_in_a_batch() {
    let (near, far) = (8.507059173023462e37, 4.017345110647476e59);
    let mut arc =
        Arc::create_with_tangent_at_end([near, -near].into(), [far, -far].into(), -Vector::x())
            .unwrap();
    arc.revert();
    let (query, mut feet) = (Point::new(-far, -2.0 * far), [Point::origin()]);
    arc.project_points(&[query], &mut feet).unwrap();
    assert_eq!(arc.project_point(query), Ok(feet[0]));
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

#[test]
fn a_moved_point_keeps_its_distance_at_the_smallest_scale() {
    let mut point = Arc::create_with_heading(Point::origin(), 0.0, 0.0, 0.0).unwrap();
    point.translate(Vector::new(-1e-60, 0.0)).unwrap();
    let wall = Arc::create_segment(Point::new(1e-60, -1e-60), Point::new(1e-60, 1e-60)).unwrap();
    assert!((point.distance_to_arc(&wall) - 2e-60).abs() <= 8.0 * EPS * 1e-60);
}

#[test]
fn a_circle_trimmed_by_next_to_nothing_keeps_its_far_side() {
    let far = 3.0130088329856068e59;
    let (start, opposite) = (Point::new(3.0, far), Point::new(far, -1.0));
    let circle = Arc::create_circle_with_diameter(start, opposite, Turning::CounterClockwise);
    let arc = circle.unwrap().sub_arc(1.0691058840368783e-50, 1.0).unwrap();
    assert!(arc.signed_distance(arc.midpoint()).unwrap().abs() <= 8.0 * EPS * far);
}

#[test]
fn a_fillet_keeps_the_circle_of_an_arc_that_it_touches_only_to_rounding() {
    let (low, high) = (0.9999999999999956, 1.0000000000000002);
    let speck = Arc::create_circle_with_diameter(
        [-1.0, low].into(),
        [-1.0, high].into(),
        Turning::CounterClockwise,
    );
    let speck = speck.unwrap().sub_arc(0.0, 0.0).unwrap();
    let mut circle =
        Arc::create_full_circle([0.0, -2.0].into(), [3.0, low].into(), [-1.0, 0.0].into()).unwrap();
    circle.translate([-1.3542568319468802, -0.8488264448752221].into()).unwrap();
    let [first, _, last] = speck.fillet(&circle, 1.0).unwrap();
    assert_eq!(
        [first.get_curvature(), last.get_curvature()],
        [speck, circle].map(|a| a.get_curvature())
    );
}
