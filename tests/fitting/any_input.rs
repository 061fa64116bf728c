//! Without options a fit succeeds on any finite input.

use crate::contract::{Job, MODES};
use crate::inputs::{ON_THE_MAP, densified, moved, on_circle, planted_road, points, polar, walk};
use crate::support::families::{Dice, case_count};
use arcquad::{Point, Vector};
use std::f64::consts::{PI, TAU};

fn fits_in_every_mode(list: &[Point], tolerance: f64) {
    for place in [Vector::zeros(), ON_THE_MAP] {
        for mode in MODES {
            Job::new(&moved(list, place), tolerance).in_mode(mode).checked();
        }
    }
}

fn fits_at_every_tolerance(list: &[Point]) {
    for tolerance in [0.001, 0.1, 1.0, 30.0] {
        fits_in_every_mode(list, tolerance);
    }
}

fn fits_random_lists(seed: u64, list: impl Fn(&mut Dice, f64) -> Vec<Point>) {
    let mut dice = Dice::new(seed);
    for _ in 0..case_count(8) {
        let tolerance = dice.decades(-2.0, 0.0);
        fits_in_every_mode(&list(&mut dice, tolerance), tolerance);
    }
}

#[test]
fn two_points() {
    for end in [[10.0, 0.0], [3.0, -4.0], [0.1, 0.0], [1e-7, 2e-7], [1e4, 1.0]] {
        fits_at_every_tolerance(&points(&[[0.0, 0.0], end]));
    }
}

#[test]
fn all_points_equal() {
    for count in [2, 3, 50] {
        fits_at_every_tolerance(&vec![Point::origin(); count]);
    }
}

#[test]
fn points_one_rounding_apart() {
    let next = 1f64.next_up();
    fits_at_every_tolerance(&points(&[[1.0, 1.0], [next, 1.0], [next, next], [1.0, 1.0]]));
    fits_at_every_tolerance(&points(&[[0.0, 0.0], [1.0, 1.0], [next, 1.0], [2.0, 0.0]]));
    fits_at_every_tolerance(&points(&[[0.0, 0.0], [1e-100, 0.0], [0.0, 1e-200], [2.0, 0.0]]));
}

#[test]
fn sharp_corners() {
    for turn in [0.3, PI / 2.0, -2.5, 3.1, PI - 1e-6] {
        let corner = [Point::new(-10.0, 0.0), Point::origin(), polar(7.0, turn).into()];
        fits_at_every_tolerance(&corner);
        fits_at_every_tolerance(&densified(&corner, 10));
    }
}

#[test]
fn u_turns() {
    for width in [1e-6, 0.05, 0.2, 3.0] {
        let turn = points(&[[0.0, 0.0], [10.0, 0.0], [10.0, width], [0.0, width]]);
        fits_at_every_tolerance(&turn);
        fits_at_every_tolerance(&densified(&turn, 5));
    }
}

#[test]
fn retraced_lines() {
    fits_at_every_tolerance(&points(&[[0.0, 0.0], [10.0, 0.0], [0.0, 0.0]]));
    fits_random_lists(500, |dice, _| {
        walk(dice, 12, |dice| (dice.pick(&[0.0, PI]), dice.decades(-2.0, 1.0)))
    });
}

#[test]
fn repeated_points() {
    fits_random_lists(501, |dice, _| {
        walk(dice, 25, |dice| (dice.between(-0.5, 0.5), dice.pick(&[0.0, 0.0, 2.0])))
    });
}

#[test]
fn points_of_a_small_grid() {
    let line = |dice: &mut Dice| dice.pick(&[0.0, 1.0, 2.0]);
    let mut dice = Dice::new(502);
    for _ in 0..case_count(20) {
        let list: Vec<_> = (0..6).map(|_| Point::new(line(&mut dice), line(&mut dice))).collect();
        fits_in_every_mode(&list, dice.pick(&[0.25, 0.5, 1.0, 2.0]));
    }
}

#[test]
fn steps_from_five_centimetres_to_a_hundred_metres() {
    fits_random_lists(503, |dice, _| {
        walk(dice, 30, |dice| (dice.signed_decades(-3.0, 0.0), dice.decades(-1.3, 2.0)))
    });
}

#[test]
fn noise_near_the_tolerance() {
    fits_random_lists(504, |dice, tolerance| {
        let noise = tolerance * dice.pick(&[0.9, 1.0, 1.1, 2.0]);
        planted_road(dice, 2, noise)
    });
}

#[test]
fn noise_larger_than_the_steps() {
    fits_random_lists(505, |dice, tolerance| {
        let step = tolerance * dice.pick(&[0.0, 0.1, 0.5]);
        (0..40).map(|i| Point::new(f64::from(i) * step, 0.0) + dice.vector(tolerance)).collect()
    });
}

#[test]
fn all_on_one_circle() {
    for (sweep, steps) in [(PI, 20), (6.2, 40), (TAU, 3), (TAU, 4), (-TAU, 40), (3.0 * TAU, 60)] {
        fits_at_every_tolerance(&on_circle(10.0, sweep, steps));
    }
}

#[test]
fn spirals() {
    fits_random_lists(506, |dice, _| {
        let (pitch, step) = (dice.decades(-2.5, 0.0), dice.between(0.1, 0.8));
        (0..50).map(f64::from).map(|i| polar(pitch * i, step * i).into()).collect()
    });
}

#[test]
fn scribbles() {
    fits_random_lists(507, |dice, _| {
        walk(dice, 20, |dice| (dice.between(-PI, PI), dice.decades(-3.0, 1.5)))
    });
}

#[test]
fn corners_at_the_least_tolerance() {
    let zigzag = points(&[[0.0, 0.0], [7.0, 1.0], [1.0, 2.0], [8.0, 8.0], [1.0, 2.0]]);
    for mode in MODES {
        let least = 2048.0 * f64::EPSILON * 10.0;
        Job::new(&zigzag, least).in_mode(mode).checked();
    }
}
