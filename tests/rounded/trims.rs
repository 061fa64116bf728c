//! Moving an end to a point that is all but on the arc.

use crate::{View, assert_within};
use arcquad::{Arc, Point};
use std::f64::consts::{PI, TAU};

/// The arc after its start has moved, and the same by way of the end of the reversed arc.
fn both_ways(arc: Arc, p: Point, never_bends: bool) -> [Arc; 2] {
    let (mut forwards, mut backwards) = (arc, arc);
    backwards.revert();
    if never_bends {
        forwards.trim_start(p).and(backwards.trim_end(p)).unwrap();
    } else {
        forwards.set_start(p).and(backwards.set_end(p)).unwrap();
    }
    backwards.revert();
    [forwards, backwards]
}

#[test]
fn foot_rounded_to_floats_trims_a_segment() {
    let share = (80.0 * 100.0 + 3.0 * 30.0) / 10900.0;
    let [x, y] = [100.0, 30.0].map(|end: f64| f64::from((end * share) as f32));
    for view in View::all() {
        let segment = Arc::create_segment(view.at(0.0, 0.0), view.at(100.0, 30.0)).unwrap();
        for arc in both_ways(segment, view.at(x, y), false) {
            assert_eq!([arc.start(), arc.end()], [view.at(x, y), segment.end()]);
            assert_within(arc.length(), (1.0 - share) * 10900f64.sqrt(), 1e-5);
        }
    }
}

#[test]
fn point_a_millimetre_off_trims_anywhere_along_any_sweep() {
    for (view, sweep) in View::all().flat_map(|v| [1e-4, 0.5, PI, 5.5, TAU].map(|s| (v, s))) {
        let radius = 100.0 / sweep;
        let whole = Arc::create_with_angles(
            view.at(0.0, -radius),
            radius,
            view.sign * PI / 2.0,
            view.sign * sweep,
        )
        .unwrap();
        for length in [5.0, 37.0, 38.0, 49.999, 50.0, 50.001, 80.0, 99.9] {
            for off in [1e-3, -1e-3] {
                let (sin, cos) = (length / radius).sin_cos();
                let p = view.at(-(radius + off) * sin, (radius + off) * cos - radius);
                for arc in both_ways(whole, p, false) {
                    assert_within(arc.length(), 100.0 - length, 0.03);
                }
                for arc in both_ways(whole, p, true) {
                    assert_within(arc.length(), 100.0 - length, 1e-8);
                    assert_eq!(arc.get_curvature(), whole.get_curvature());
                }
            }
        }
    }
}

#[test]
fn rounded_end_leaves_next_to_nothing_and_rounded_start_everything() {
    for (view, sweep) in View::all().flat_map(|v| [0.0, 1e-4, 2.0, 6.0].map(|s| (v, s))) {
        let whole =
            Arc::create_with_heading(view.at(0.0, 0.0), 0.0, view.sign * sweep / 100.0, 100.0)
                .unwrap();
        for step in
            [[1e-3, 0.0], [0.0, 1e-3], [-1e-3, 0.0], [-7e-4, -7e-4]].map(arcquad::Vector::from)
        {
            for never_bends in [false, true] {
                for arc in both_ways(whole, whole.end() + step, never_bends) {
                    assert_within(arc.length(), 0.0, 2e-3);
                }
                for arc in both_ways(whole, whole.start() + step, never_bends) {
                    assert_within(arc.length(), 100.0, 0.03);
                }
            }
        }
    }
}

#[test]
fn rounded_seam_keeps_a_circle_whole() {
    for view in View::all() {
        let circle = Arc::create_circle_with_diameter(
            view.at(10.0, 0.0),
            view.at(-10.0, 0.0),
            view.anticlockwise(),
        )
        .unwrap();
        for arc in both_ways(circle, view.at(10.001, 0.0), false) {
            assert_within(arc.length(), 10.0 * TAU, 1e-8);
        }
    }
}

#[test]
fn far_point_keeps_the_midpoint_that_lies_between() {
    let segment = Arc::create_segment(Point::new(0.0, 0.0), Point::new(100.0, 0.0)).unwrap();
    for arc in both_ways(segment, Point::new(50.0, 50.0), false) {
        assert_within(arc.length(), PI * 25.0 * 2f64.sqrt(), 1e-13);
    }
    let quarter = Arc::create_with_angles(Point::origin(), 5.0, 0.0, PI / 2.0).unwrap();
    for arc in both_ways(quarter, Point::new(-5.0, 0.0), false) {
        assert_within(arc.sweep(), 1.5 * PI, 1e-14);
    }
}
