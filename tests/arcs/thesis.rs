//! The experiments of the thesis on arcs of large radius. Limits are absolute distances.

use std::f64::consts::{FRAC_PI_2, FRAC_PI_4};

use arcquad::Point;

use crate::support::recipe::{Case, Recipe};
use crate::support::report::Report;
use crate::support::thesis::{Meeting, SERIES, scenario_1, scenario_2, table_3, table_4, table_5};

fn assert_projects(recipe: Recipe, query: Point, limit: f64) {
    let Case { arc, exact, .. } = recipe.into();
    let error = exact.project(&query.into()).distance_to(arc.project_point(query).unwrap());
    assert!(error <= limit, "{error:e} off for {query} on {recipe:?}");
}

#[test]
fn table_3_flat_arc_through_three_points() {
    table_3().for_each(|(recipe, query)| assert_projects(recipe, query, 3e-14));
}

#[test]
fn table_4_flat_arc_from_a_tangent() {
    table_4().for_each(|(recipe, query)| assert_projects(recipe, query, 1.2e-13));
}

#[test]
fn table_5_almost_a_full_circle() {
    table_5().for_each(|(recipe, query, _)| assert_projects(recipe, query, 3e-14));
}

fn check_pair((pair, want): Meeting, tolerance: f64, limit: f64, report: &mut Report) {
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
    let firsts =
        open.map(|angle| (angle, 1e-14)).into_iter().chain([(closing - 10.0 * step, 1e-9)]);
    let flat = (1..=14).flat_map(|i| [10f64.powi(-i), 5.0 * 10f64.powi(-i)]);
    let round = (1..=100).map(|i| 2.0 * f64::from(i));
    let huge = (1..20).map(|i| 1e7 * f64::from(i));
    let bulges: Vec<_> = flat.chain(round).chain(huge).collect();
    let mut report = Report::default();
    for (overhang, limit) in firsts {
        for &bulge in &bulges {
            check_pair(scenario_1(overhang, bulge), 1e-9, limit, &mut report);
        }
    }
    report.finish();
}

#[test]
fn scenario_2_finds_both_points_to_14_digits() {
    let mut report = Report::default();
    for (count, steps, power) in SERIES {
        for (i, j) in (0..count).flat_map(|i| (0..100).map(move |j| (i, j))) {
            check_pair(scenario_2(steps, power, i, j), 0.0, 1e-14, &mut report);
        }
    }
    report.finish();
}
