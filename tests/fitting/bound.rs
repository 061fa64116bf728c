//! The lower bound on the number of arcs, against splines whose count is known.

use crate::inputs::{ON_THE_MAP, densified, moved, on_circle, points, polar};
use crate::support::families::Dice;
use arcquad::{Error, Point, Spline};
use std::f64::consts::{PI, TAU};

fn bound(list: &[Point], tolerance: f64, closed: bool) -> usize {
    Spline::least_arc_count(list, tolerance, closed).unwrap()
}

/// Points up to `noise` from the smooth spline of these radii and sweeps, with uneven steps and halts.
fn planted(dice: &mut Dice, arcs: &[(f64, f64)], noise: f64) -> Vec<Point> {
    let (mut start, mut heading, mut list) = (Point::origin(), 0.0, vec![Point::origin()]);
    let longest = dice.pick(&[0.05, 0.3, 1.0]);
    for &(radius, sweep) in arcs {
        let at = |part: f64| {
            let half = 0.5 * part * sweep;
            start + polar(2.0 * radius * half.sin() * sweep.signum(), heading + half)
        };
        let mut part = 0.0;
        while part < 1.0 {
            for _ in 0..dice.pick(&[1, 1, 1, 1, 1, 6]) {
                let off = noise * dice.pick(&[1.0, 1.0, 0.5]);
                list.push(at(part) + polar(off, dice.between(0.0, TAU)));
            }
            part += dice.between(0.0, longest) / sweep.abs().max(1.0);
        }
        (start, heading) = (at(1.0), heading + sweep);
    }
    list
}

#[test]
fn never_exceeds_a_planted_spline() {
    let (mut dice, mut found, mut all) = (Dice::new(1), 0, 0);
    for case in 0..1500 {
        let tolerance = dice.pick(&[1e-6, 0.01, 0.1, 1.0]);
        let arc = |_| (dice.signed_decades(-1.0, 2.5).abs(), dice.signed_decades(-1.5, 0.75));
        let arcs: Vec<_> = (0..=case % 7).map(arc).collect();
        let least = bound(&planted(&mut dice, &arcs, tolerance), tolerance, false);
        assert!(least <= arcs.len(), "case {case}: {least} for {arcs:?}");
        (found, all) = (found + least, all + arcs.len());
    }
    assert!(2 * found > all, "{found} of {all}");
}

#[test]
fn never_exceeds_a_planted_spiral() {
    let mut dice = Dice::new(2);
    for case in 0..200 {
        let arcs: Vec<_> =
            (0..6).map(|i| (50.0 * 0.6f64.powi(i), dice.between(1.0, 9.0))).collect();
        assert!(bound(&planted(&mut dice, &arcs, 0.01), 0.01, false) <= 6, "case {case}");
    }
}

#[test]
fn never_exceeds_a_planted_loop() {
    let mut dice = Dice::new(3);
    for case in 0..400 {
        // Arcs that turn by half a turn, taken twice, close smoothly.
        let mut arc = || (dice.between(1.0, 60.0), dice.between(-1.0, 2.0));
        let mut half = vec![arc(), arc()];
        half.push((arc().0, PI - half[0].1 - half[1].1));
        let mut list = planted(&mut dice, &half.repeat(2), 0.05);
        let first = case % list.len();
        list.rotate_left(first);
        assert!(bound(&list, 0.05, true) <= 6, "case {case}");
    }
}

#[test]
fn finds_every_arc_of_a_clear_shape() {
    let mut stadium = moved(&on_circle(10.0, PI, 30), [0.0, 50.0].into());
    stadium.extend(densified(&points(&[[-10.0, 49.0], [-10.0, 1.0]]), 48));
    stadium.extend(stadium.clone().iter().map(|p| Point::new(-p.x, 50.0 - p.y)));
    assert_eq!(bound(&stadium, 0.01, false), 4);
    for _ in 0..16 {
        stadium.rotate_left(10);
        stadium.reverse();
        stadium.rotate_left(3);
        assert_eq!(bound(&moved(&stadium, ON_THE_MAP), 0.01, true), 4);
    }
}

#[test]
fn one_arc_or_one_place_needs_one_arc() {
    for closed in [false, true] {
        assert_eq!(bound(&on_circle(1e3, TAU, 1_000_000), 1e-6, closed), 1);
        assert_eq!(bound(&points(&[[1.0, 2.0]; 5]), 0.1, closed), 1);
        assert_eq!(bound(&points(&[[0.0, 0.0], [1.0, 2.0]]), 0.1, closed), 1);
    }
}

#[test]
fn bad_input_is_refused() {
    let fault = |list: &[[f64; 2]], tolerance| {
        let fault = Spline::least_arc_count(&points(list), tolerance, false).unwrap_err();
        (fault.error, fault.index)
    };
    assert_eq!(fault(&[[0.0; 2]], 0.1), (Error::TooFewPoints, None));
    assert_eq!(fault(&[[0.0; 2], [1.0; 2]], 0.0), (Error::ZeroTolerance, None));
    assert_eq!(fault(&[[0.0; 2], [f64::NAN; 2]], 0.1), (Error::NotFinite, Some(1)));
}
