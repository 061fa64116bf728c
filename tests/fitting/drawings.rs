//! A fit returns what was drawn: its segments, its radii, and the largest fillet at a corner.

use crate::contract::{Job, MODES};
use crate::inputs::{ON_THE_MAP, densified, moved, on_circle, points, polar};
use crate::support::families::{Dice, case_count};
use arcquad::{Arc, Point, Vector};
use std::f64::consts::{PI, TAU};

/// A polygon with a fillet at each corner, flattened to 0.002; and the signed radii of the fillets.
fn outline(dice: &mut Dice, split_lines: bool) -> (Vec<Point>, Vec<f64>) {
    loop {
        let (count, size, turned) =
            (dice.pick(&[3, 4, 5, 7, 12]), dice.decades(1.5, 2.7), dice.between(0.0, TAU));
        let corner = |i: usize| {
            let angle = turned + TAU * (i as f64 + dice.between(-0.2, 0.2)) / count as f64;
            Point::from(polar(size * dice.between(0.5, 1.0), angle))
        };
        let corners: Vec<Point> = (0..count).map(corner).collect();
        let (mut list, mut radii) = (Vec::new(), Vec::new());
        for i in 0..count {
            let [a, b, c] = [0, 1, 2].map(|k| corners[(i + k) % count]);
            let (before, after) = (b - a, c - b);
            let turn = before.perp(&after).atan2(before.dot(&after));
            let room = 0.35 * before.norm().min(after.norm()) / (0.5 * turn.abs()).tan();
            let radius = (room.min(size) * dice.between(0.15, 1.0)).copysign(turn);
            let from = b - before.normalize() * (radius * (0.5 * turn).tan());
            let heading = before.y.atan2(before.x);
            let center = from + polar(radius, heading + PI / 2.0);
            let steps = (turn.abs() / (0.016 / radius.abs()).sqrt()).ceil();
            if let Some(&last) = list.last().filter(|_| split_lines) {
                list.extend(&densified(&[last, from], 20)[1..20]);
            }
            list.extend(
                (0..=steps as u32).map(|k| {
                    center - polar(radius, heading + PI / 2.0 + turn * f64::from(k) / steps)
                }),
            );
            // A fillet that is all but a corner or a line is no piece of its own.
            radii.extend((turn.abs() > 0.4 && radius.abs() > 1.0).then_some(radius));
        }
        if radii.len() == count {
            let start = dice.between(0.0, list.len() as f64) as usize;
            list.rotate_left(start);
            return (
                list.iter().map(|p| p.map(|v| (1000.0 * v).round() / 1000.0)).collect(),
                radii,
            );
        }
    }
}

#[test]
fn outlines_of_lines_and_fillets_come_back() {
    let (mut dice, mut misses) = (Dice::new(540), Vec::new());
    for round in 0..case_count(60) {
        let (list, mut radii) = outline(&mut dice, round % 3 == 0);
        let list = moved(&list, dice.pick(&[Vector::zeros(), ON_THE_MAP]));
        let tolerance = dice.pick(&[0.01, 0.025, 0.05]);
        let arcs =
            Job { closed: true, channel: round % 2 == 0, ..Job::new(&list, tolerance) }.checked();
        let mut found: Vec<f64> =
            arcs.iter().map(|arc| 1.0 / arc.get_curvature()).filter(|r| r.is_finite()).collect();
        found.sort_by(f64::total_cmp);
        radii.sort_by(f64::total_cmp);
        // On a fillet of 0.4 radians, the rounding of a point changes the radius by 50 times as much.
        let agree = found.iter().zip(&radii).all(|(a, b)| (a - b).abs() < 0.05);
        if !(arcs.len() == 2 * radii.len() && found.len() == radii.len() && agree) {
            misses.push(format!("{round}: {} arcs, {found:.2?} for {radii:.2?}", arcs.len()));
        }
    }
    assert!(misses.is_empty(), "{misses:#?}");
}

#[test]
fn a_corner_gets_the_largest_fillet_that_fits() {
    for (turn, parts) in
        [0.1, -0.8, PI / 2.0, 2.5].into_iter().flat_map(|turn| [(turn, 1), (turn, 30)])
    {
        let corner =
            densified(&[Point::new(-30.0, 0.0), Point::origin(), polar(30.0, turn).into()], parts);
        let arcs = Job { channel: true, ..Job::new(&corner, 0.05) }.checked();
        let curvatures: Vec<f64> = arcs.iter().map(Arc::get_curvature).collect();
        let largest = 0.05 / (1.0 / (0.5 * turn).cos() - 1.0);
        assert!(
            matches!(curvatures[..], [0.0, _, 0.0]),
            "{turn}, {parts}: {:?}",
            arcs.iter().map(|a| (a.length(), a.sweep())).collect::<Vec<_>>()
        );
        assert!(
            (curvatures[1].abs() * largest - 1.0).abs() < 0.1,
            "{turn}, {parts}: {curvatures:?}"
        );
    }
}

#[test]
fn a_least_radius_that_a_corner_allows_only_by_moving_its_edges_is_met() {
    // Between the edges themselves, the largest fillet has a radius of 0.24.
    let square = points(&[[0.0, 0.0], [10.0, 0.0], [10.0, 10.0], [0.0, 10.0]]);
    for mode in MODES {
        Job { min_radius: Some(0.45), ..Job::new(&square, 0.1).in_mode(mode) }.checked();
    }
}

#[test]
fn a_halt_within_the_tolerance_costs_nothing() {
    let mut dice = Dice::new(541);
    for _ in 0..case_count(20) {
        let mut list = densified(&points(&[[-40.0, 0.0], [40.0, 0.0]]), 40);
        list.splice(20..21, (0..200).map(|_| Point::from(dice.vector(0.65))).collect::<Vec<_>>());
        assert_eq!(Job::new(&list, 1.0).checked().len(), 1);
    }
}

#[test]
fn unevenly_spaced_points_of_an_arc_give_that_arc() {
    let mut dice = Dice::new(542);
    for _ in 0..case_count(20) {
        let mut angle = 0.0;
        let next = |_| {
            angle += dice.decades(-2.3, -0.8);
            Point::from(polar(80.0, angle))
        };
        let arcs = Job::new(&(0..30).map(next).collect::<Vec<_>>(), 0.02).checked();
        assert!(
            arcs.len() == 1 && (arcs[0].radius().unwrap() - 80.0).abs() < 1e-3,
            "{} arcs",
            arcs.len()
        );
    }
}

#[test]
fn an_arc_that_runs_into_a_corner_keeps_its_radius() {
    let hole = on_circle(5.0, 4.5, 24);
    for tolerance in [0.002, 0.01, 0.1] {
        let arcs =
            Job { closed: true, corner_angle: Some(0.5), ..Job::new(&hole, tolerance) }.checked();
        let bends: Vec<f64> = arcs.iter().map(Arc::get_curvature).collect();
        assert!(bends.len() == 2 && (bends[0] - 0.2).abs() < 1e-5 && bends[1] == 0.0, "{bends:?}");
    }
}

#[test]
fn a_limit_equal_to_the_drawn_radius_changes_nothing() {
    let end = on_circle(5.0, PI, 60).into_iter().map(|p| p + Vector::new(0.0, 20.0));
    let slot: Vec<_> = end
        .clone()
        .chain(end.map(|p| -p))
        .map(|p| p.map(|v| (1000.0 * v).round() / 1000.0))
        .collect();
    for (list, count) in [(slot, 4), (on_circle(5.0, TAU, 120), 1)] {
        for (min_radius, max_radius) in [(Some(5.0), None), (None, Some(5.0))] {
            let arcs =
                Job { closed: true, min_radius, max_radius, ..Job::new(&list, 0.01) }.checked();
            let segments = arcs.iter().filter(|arc| arc.get_curvature() == 0.0).count();
            assert_eq!((arcs.len(), segments), (count, count / 2), "{min_radius:?}");
        }
    }
}
