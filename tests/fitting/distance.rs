//! The largest distance between a spline and a polyline, against closed forms and brute force.

use crate::inputs::{densified, on_circle, points};
use crate::support::families::Dice;
use arcquad::{Error, Point, Spline};
use std::f64::consts::{PI, TAU};

fn spline(vertices: &[[f64; 2]], bulges: &[f64], closed: bool) -> Spline {
    Spline::from_bulges(&points(vertices), bulges, closed).unwrap()
}

fn unit_circle() -> Spline {
    spline(&[[1.0, 0.0], [-1.0, 0.0]], &[1.0, 1.0], true)
}

/// For coordinates up to 4.
#[track_caller]
fn check(spline: &Spline, list: &[Point], closed: bool, expected: [f64; 2]) {
    let found = spline.distance_to_polyline(list, closed).unwrap();
    let is_right = (0..2).all(|k| (found[k] - expected[k]).abs() <= 1024.0 * f64::EPSILON);
    assert!(is_right, "{found:?} for {expected:?}");
}

#[test]
fn regular_polygons_around_and_within_a_circle() {
    for sides in [3, 7, 100, 50_000] {
        let cosine = (PI / f64::from(sides)).cos();
        check(&unit_circle(), &on_circle(1.0, TAU, sides), false, [1.0 - cosine; 2]);
        check(&unit_circle(), &on_circle(3.0, TAU, sides), true, [2.0 * cosine, 2.0]);
    }
}

#[test]
fn maxima_between_the_vertices_are_found() {
    let half = spline(&[[1.0, 0.0], [-1.0, 0.0]], &[1.0, 0.0], false);
    check(&half, &points(&[[-1.0, 0.0], [1.0, 0.0]]), false, [1.0; 2]);
    check(&half, &points(&[[-1.0, -1.0], [0.7, -1.0]]), false, [2.0, 2f64.sqrt()]);
    check(&unit_circle(), &points(&[[0.3, 0.4]; 3]), true, [1.5, 0.5]);
    let corner = points(&[[0.0, 0.0], [4.0, 0.0], [4.0, 3.0]]);
    let diagonal = spline(&[[0.0, 0.0], [4.0, 3.0]], &[0.0; 2], false);
    check(&diagonal, &corner, false, [12.0 / 7.0, 2.4]);
    check(&diagonal, &corner, true, [0.0, 2.4]);
}

#[test]
fn equal_and_zero_distances_are_quick() {
    let ends = points(&[[0.0, 0.0], [4.0, 3.0]]);
    let straight = |parts: u32| {
        let list = densified(&ends, parts);
        Spline::from_bulges(&list, &vec![0.0; list.len()], false).unwrap()
    };
    let beside = points(&[[-0.3, 0.4], [3.7, 3.4]]);
    for parts in [1, 30_011] {
        check(&straight(parts), &densified(&ends, 50_000), false, [0.0; 2]);
        check(&straight(parts), &densified(&beside, 50_000), false, [0.5; 2]);
    }
}

#[test]
fn agrees_with_dense_samples() {
    const STEPS: u32 = 300;
    let to_edge = |p: &Point, edge: &[Point]| {
        let (along, from) = (edge[1] - edge[0], p - edge[0]);
        (from - along * (from.dot(&along) / along.norm_squared()).clamp(0.0, 1.0)).norm()
    };
    let mut dice = Dice::new(4);
    for case in 0..300 {
        let mut scatter = |count: usize| -> Vec<Point> {
            (0..count).map(|_| Point::new(dice.between(0.0, 1.0), dice.between(0.0, 1.0))).collect()
        };
        let (vertices, list) = (scatter(2 + case % 4), scatter(2 + case % 7));
        let bulges: Vec<_> = vertices.iter().map(|_| dice.signed_decades(-3.0, 0.7)).collect();
        let spline = Spline::from_bulges(&vertices, &bulges, case % 3 == 0).unwrap();
        let to_list = |p: &Point| list.windows(2).map(|e| to_edge(p, e)).fold(f64::MAX, f64::min);
        let to_spline = |p: &Point| spline.project_point(*p).unwrap().offset.abs();
        let sampled = [
            spline.sample(3001).unwrap().iter().map(to_list).fold(0.0, f64::max),
            densified(&list, STEPS).iter().map(to_spline).fold(0.0, f64::max),
        ];
        let half_steps = [spline.length() / 6000.0, 0.5f64.sqrt() / f64::from(STEPS)];
        let found = spline.distance_to_polyline(&list, false).unwrap();
        for k in 0..2 {
            let excess = found[k] - sampled[k];
            assert!((-1e-12..=half_steps[k]).contains(&excess), "case {case}, {k}: {excess}");
        }
    }
}

#[test]
fn bad_input_is_refused() {
    let fault = |list| unit_circle().distance_to_polyline(&points(list), false).unwrap_err();
    assert_eq!(fault(&[[0.0; 2]]), Error::TooFewPoints);
    assert_eq!(fault(&[[0.0; 2], [f64::NAN; 2]]), Error::NotFinite);
    assert_eq!(fault(&[[0.0; 2], [1e61; 2]]), Error::TooLarge);
}
