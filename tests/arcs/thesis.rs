//! The experiments of the thesis on arcs of large radius. Limits are absolute distances.

use std::f64::consts::{FRAC_PI_2, FRAC_PI_4};

use arcquad::Point;

use crate::support::recipe::{Case, Constructor, Recipe, pt};
use crate::support::report::Report;

/// Tables 3 and 5 shift their points by this, to fill every digit.
const SHIFT: f64 = 51.212_345_678_901_2;

fn assert_projects(recipe: Recipe, query: Point, limit: f64) {
    let Case { arc, exact, .. } = recipe.into();
    let error = exact.project(&query.into()).distance_to(arc.project_point(query).unwrap());
    assert!(error <= limit, "{error:e} off for {query} on {recipe:?}");
}

fn shifted(x: f64, y: f64) -> [f64; 2] {
    [x + SHIFT, y + SHIFT]
}

#[test]
fn table_3_flat_arc_through_three_points() {
    for bulge in [0.9, 9e-5, 9e-8, 9e-10, 9e-13] {
        let between = shifted(50.0 + bulge, 50.0 + bulge);
        let recipe = Recipe::through(shifted(0.0, 100.0), between, shifted(100.0, 0.0));
        assert_projects(recipe, shifted(100.0, 100.0).into(), 3e-14);
    }
}

#[test]
fn table_4_flat_arc_from_a_tangent() {
    let (x, y) = (512.123_456_789, 108.987_654_321);
    for slope in [6.1e2, 6.1e6, 6.1e11] {
        let points = [pt(x, y - 1.0), pt(x, y + 1.0), pt(1.123_456_789, slope)];
        for distance in [5.5e2, 5.1e7] {
            assert_projects(
                Recipe::new(Constructor::TangentAtStart, points),
                pt(x + distance, y),
                1.2e-13,
            );
        }
    }
}

#[test]
fn table_5_almost_a_full_circle() {
    for gap_at in [-1.5e2, -1.5e6, -1.5e10, -1.5e12] {
        let recipe =
            Recipe::through(shifted(gap_at, 3.0), shifted(0.0, 0.0), shifted(gap_at, -3.0));
        assert_projects(recipe, shifted(100.0, 0.0).into(), 3e-14);
    }
}

fn check_pair(
    pair: [Recipe; 2],
    tolerance: f64,
    want: [Point; 2],
    limit: f64,
    report: &mut Report,
) {
    report.set_input(pair);
    let found = pair[0].build().intersect(&pair[1].build(), tolerance).unwrap();
    report.require("two hits", found.hits().len() == 2);
    for point in want {
        let distances = found.hits().iter().map(|hit| (hit.point - point).norm());
        report.at_most("distance", distances.fold(f64::INFINITY, f64::min), limit);
    }
}

#[test]
fn scenario_1_loses_no_point() {
    let step = f64::from(f32::EPSILON);
    let closing = 3.0 * FRAC_PI_4;
    let open =
        [0.0, step, 1.0, FRAC_PI_4 - step, FRAC_PI_4, FRAC_PI_4 + 1.0, FRAC_PI_2, closing - 0.1];
    // Across a gap of 2e-6, rounding the three points already moves the circle by 1e-10.
    let firsts = open.map(|d1| (d1, 1e-14)).into_iter().chain([(closing - 10.0 * step, 1e-9)]);
    let flat = (1..=14).flat_map(|i| [10f64.powi(-i), 5.0 * 10f64.powi(-i)]);
    let round = (1..=100).map(|i| 2.0 * f64::from(i));
    let huge = (1..20).map(|i| 1e7 * f64::from(i));
    let bulges: Vec<_> = flat.chain(round).chain(huge).collect();
    let mut report = Report::default();
    for (d1, limit) in firsts {
        let [start, between, end] =
            [FRAC_PI_2 + d1, 0.5, -d1].map(|angle| [angle.cos(), angle.sin()]);
        for bulge in &bulges {
            let second = Recipe::through([0.0, 1.0], [0.5 - bulge; 2], [1.0, 0.0]);
            let pair = [Recipe::through(start, between, end), second];
            check_pair(pair, 1e-9, [pt(0.0, 1.0), pt(1.0, 0.0)], limit, &mut report);
        }
    }
    report.finish();
}

#[test]
fn scenario_2_finds_both_points_to_14_digits() {
    let mut report = Report::default();
    for (count, first_step, second_step, power) in
        [(10, 100, 25, -1), (10, 100, 500, -1), (100, 200, 500, 1)]
    {
        let term = |step: i32, index: i32| f64::from(step * index + 1).powi(power);
        for (i, j) in (0..count).flat_map(|i| (0..100).map(move |j| (i, j))) {
            let pair = [(-term(first_step, i), 3.0), (term(second_step, j), 2.0)]
                .map(|(x, y)| Recipe::through([x, y], [0.0, 1.0], [x, -y]));
            check_pair(pair, 0.0, [pt(0.0, 1.0), pt(0.0, -1.0)], 1e-14, &mut report);
        }
    }
    report.finish();
}
