//! Each option is met, or the refusal names a point. `Job::checked` holds a fit to its options.

use crate::contract::{Job, MODES, MOST_KINK, angle, heading};
use crate::inputs::{densified, on_circle, planted_road, points, polar};
use crate::support::families::Dice;
use arcquad::{Arc, Error, Point, Vector};
use std::f64::consts::{PI, TAU};

fn roads(seed: u64, mut test: impl FnMut(Job, &mut Dice)) {
    let mut dice = Dice::new(seed);
    for channel in [false, true].repeat(5) {
        test(Job { channel, ..Job::new(&planted_road(&mut dice, 5, 0.04), 0.1) }, &mut dice);
    }
}

/// Three sides of a square, with corners at the points 20 and 40.
fn bracket() -> Job {
    let corners = points(&[[0.0, 0.0], [20.0, 0.0], [20.0, 20.0], [0.0, 20.0]]);
    Job::new(&densified(&corners, 20), 0.1)
}

fn kinks(arcs: &[Arc]) -> Vec<Point> {
    let is_kink = |pair: &&[Arc]| angle(heading(&pair[0], 1.0), heading(&pair[1], 0.0)) > MOST_KINK;
    arcs.windows(2).filter(is_kink).map(|pair| pair[0].end()).collect()
}

#[test]
fn a_channel_keeps_a_long_edge_between_dense_curves_straight() {
    let bend = on_circle(10.0, 1.2, 30);
    let mirrored = bend.iter().rev().map(|p| Point::new(-200.0 - p.x, p.y));
    let list: Vec<_> = bend.iter().copied().chain(mirrored).collect();
    let arcs = Job { channel: true, ..Job::new(&list, 0.05) }.checked();
    let middle = Point::new(-100.0, bend[30].y);
    assert!(arcs.iter().any(|arc| (arc.project_point(middle).unwrap() - middle).norm() <= 0.05));
}

#[test]
fn a_radius_cap_makes_a_segment_of_an_almost_straight_move() {
    let list = points(&[[0.0, 0.0], [17.5, 0.0002], [35.0, 0.0]]);
    let arcs = Job { max_radius: Some(1e4), ..Job::new(&list, 0.01) }.checked();
    assert_eq!(arcs.iter().map(Arc::get_curvature).collect::<Vec<_>>(), [0.0]);
}

#[test]
fn no_arc_is_flatter_than_the_radius_cap() {
    roads(520, |job, dice| {
        let max_radius = Some(dice.pick(&[30.0, 200.0, 1000.0]));
        Job { max_radius, closed: dice.pick(&[false, true]), ..job }.checked();
    });
}

#[test]
fn no_arc_is_tighter_than_the_least_radius() {
    roads(521, |job, _| {
        Job { min_radius: Some(25.0), ..job }.checked();
    });
}

#[test]
fn both_radius_limits_hold_together() {
    roads(522, |job, _| {
        Job { min_radius: Some(10.0), max_radius: Some(500.0), ..job }.checked();
    });
}

#[test]
fn a_corner_too_tight_for_the_least_radius_is_named() {
    for channel in [false, true] {
        let refusal = Job { min_radius: Some(5.0), channel, ..bracket() }.fit().err().unwrap();
        assert_eq!(refusal.error, Error::Unsatisfiable);
        assert!(refusal.index.unwrap().abs_diff(20) <= 5, "{refusal:?}");
    }
}

#[test]
fn a_corner_wide_enough_for_the_least_radius_is_rounded() {
    // A fillet of radius r misses a right angle by 0.41 r.
    for mode in MODES {
        Job { min_radius: Some(0.1), ..bracket().in_mode(mode) }.checked();
    }
}

#[test]
fn end_tangents_along_the_road_are_met() {
    roads(523, |job, _| {
        let (list, last) = (&job.points, job.points.len() - 1);
        let (start, end) = (Some(list[1] - list[0]), Some(list[last] - list[last - 1]));
        for (start_tangent, end_tangent) in [(start, None), (None, end), (start, end)] {
            Job { start_tangent, end_tangent, ..job.clone() }.checked();
        }
    });
}

#[test]
fn end_tangents_in_any_direction_are_met() {
    let turns = [0.0, 0.4, PI / 2.0, -2.5, PI];
    for (start, end) in turns.into_iter().flat_map(|start| turns.map(|end| (start, end))) {
        for (parts, channel) in [(1, false), (1, true), (10, false), (10, true)] {
            let line = densified(&points(&[[0.0, 0.0], [10.0, 0.0]]), parts);
            let (start_tangent, end_tangent) = (Some(polar(1e-9, start)), Some(polar(1e9, end)));
            Job { start_tangent, end_tangent, channel, ..Job::new(&line, 0.1) }.checked();
        }
    }
}

#[test]
fn an_end_tangent_that_the_least_radius_forbids_is_named() {
    let line = densified(&points(&[[0.0, 0.0], [50.0, 0.0]]), 50);
    let job = Job { min_radius: Some(5.0), ..Job::new(&line, 0.1) };
    let across = Some(Vector::y());
    let at_start = Job { start_tangent: across, ..job.clone() };
    for (job, place) in [(at_start, 0), (Job { end_tangent: across, ..job }, 50)] {
        let refusal = job.fit().err().unwrap();
        assert_eq!(refusal.error, Error::Unsatisfiable);
        assert!(refusal.index.unwrap().abs_diff(place) <= 5, "{refusal:?}");
    }
}

#[test]
fn each_point_keeps_its_own_tolerance() {
    roads(524, |job, dice| {
        let each = job.points.iter().map(|_| dice.pick(&[0.001, 0.1, 0.1, 0.1, 2.0])).collect();
        Job { tolerances: Some(each), closed: dice.pick(&[false, true]), ..job }.checked();
    });
}

#[test]
fn a_repeated_point_keeps_its_smallest_tolerance() {
    let list = points(&[[0.0, 0.0], [5.0, 0.5], [5.0, 0.5], [7.0, -0.5], [10.0, 0.0]]);
    for mode in MODES {
        let tolerances = Some(vec![1.0, 1.0, 0.001, 1.0, 1.0]);
        Job { tolerances, ..Job::new(&list, 1.0).in_mode(mode) }.checked();
    }
}

#[test]
fn a_wide_tolerance_excuses_an_outlier() {
    let mut line = densified(&points(&[[0.0, 0.0], [100.0, 0.0]]), 20);
    let mut each = vec![0.01; 21];
    (line[7].y, each[7]) = (1.0, 1.5);
    assert_eq!(Job { tolerances: Some(each), ..Job::new(&line, 0.01) }.checked().len(), 1);
}

#[test]
fn corners_above_the_angle_keep_their_kinks() {
    for (closed, channel) in MODES {
        let job = Job { corner_angle: Some(1.5), closed, channel, ..bracket() };
        let arcs = job.checked();
        assert_eq!(arcs.len(), if closed { 4 } else { 3 });
        assert!(closed || kinks(&arcs) == [job.points[20], job.points[40]]);
    }
}

#[test]
fn corners_below_the_angle_are_rounded() {
    assert_eq!(kinks(&Job { corner_angle: Some(1.6), ..bracket() }.checked()), []);
}

#[test]
fn a_repeated_corner_is_one_corner_and_needs_no_radius() {
    let list = points(&[[0.0, 0.0], [9.0, 0.0], [9.0, 0.0], [9.0, 9.0]]);
    let job = Job { corner_angle: Some(1.0), min_radius: Some(5.0), ..Job::new(&list, 0.1) };
    assert_eq!(kinks(&job.checked()), [list[1]]);
}

#[test]
fn a_closed_fit_with_one_corner_is_smooth_at_its_first_point() {
    let mut drop = on_circle(10.0, TAU * 2.0 / 3.0, 40);
    drop.push(polar(20.0, -TAU / 6.0).into());
    drop.rotate_left(15);
    let arcs = Job { corner_angle: Some(1.0), closed: true, ..Job::new(&drop, 0.05) }.checked();
    assert_eq!(kinks(&[&arcs[..], &arcs[..1]].concat()), [drop[26]]);
}
