//! The thesis's experiments, with each arc as its conics, against the arc routines and exact answers.

use std::f64::consts::{FRAC_PI_2, FRAC_PI_4};

use arcquad::Point;

use crate::support::recipe::{Case, Recipe};
use crate::support::report::Report;
use crate::support::thesis::{Meeting, SERIES, scenario_1, scenario_2, table_3, table_4, table_5};

fn check_foot(recipe: Recipe, query: Point, limit: f64, report: &mut Report) {
    report.set_input((recipe, query));
    let Case { arc, exact, .. } = recipe.into();
    let pieces = arc.to_conics();
    let feet = pieces.iter().map(|piece| piece.project_point(query).unwrap());
    let foot = feet.min_by(|p, q| (p - query).norm().total_cmp(&(q - query).norm())).unwrap();
    report.at_most("foot", (foot - arc.project_point(query).unwrap()).norm(), limit);
    report.at_most("exact foot", (foot - exact.project(&query.into()).point()).norm(), limit);
}

fn check_hits((pair, shared): Meeting, tolerance: f64, limit: f64, report: &mut Report) {
    report.set_input(pair);
    let [a, b] = pair.map(|recipe| recipe.build());
    let want: Vec<_> = a.intersect(&b, tolerance).unwrap().hits().iter().map(|h| h.point).collect();
    let mut got = Vec::new();
    for first in a.to_conics().iter() {
        for second in b.to_conics().iter() {
            got.extend(first.intersect(second, tolerance).unwrap().hits().iter().map(|h| h.point));
        }
    }
    for (what, these, those) in
        [("lost", &want, &got), ("invented", &got, &want), ("shared", &shared.to_vec(), &got)]
    {
        for p in these {
            let nearest = those.iter().map(|q| (p - q).norm()).fold(f64::INFINITY, f64::min);
            report.at_most(what, nearest, limit);
        }
    }
}

#[test]
fn projections_agree() {
    let mut report = Report::default();
    report.set_family("table 3");
    table_3().for_each(|(recipe, query)| check_foot(recipe, query, 2.8e-14, &mut report));
    report.set_family("table 4");
    table_4().for_each(|(recipe, query)| check_foot(recipe, query, 1e-14, &mut report));
    report.set_family("table 5");
    for (recipe, query, far) in table_5() {
        // The control points are rounded as far off as the gap. The thesis's worst is 5.7e-5.
        check_foot(recipe, query, (far * f64::EPSILON).min(5.7e-5), &mut report);
    }
    report.finish();
}

#[test]
fn scenario_1_agrees() {
    let (step, mut report) = (f64::from(f32::EPSILON), Report::default());
    let flat = (1..=14).map(|i| 10f64.powi(-i));
    let bulges: Vec<_> =
        flat.chain((1..=20).map(|i| 10.0 * f64::from(i))).chain([1e7, 19e7]).collect();
    for d in [0.0, step, 1.0, FRAC_PI_4, FRAC_PI_4 + 1.0, FRAC_PI_2, 3.0 * FRAC_PI_4 - 0.1] {
        for &bulge in &bulges {
            check_hits(scenario_1(d, bulge), 1e-9, 1e-14, &mut report);
        }
    }
    report.finish();
}

#[test]
fn scenario_2_agrees() {
    let mut report = Report::default();
    for (count, steps, power) in SERIES {
        report.set_family((steps, power));
        // In the third series, control points rounded at 5e4 move crossings at an angle of 1e-4.
        // There the thesis has no miss at 1e-7.
        let limit = if power == 1 { 1e-7 } else { 1e-14 };
        for (i, j) in (0..count).step_by(3).flat_map(|i| (0..100).step_by(9).map(move |j| (i, j))) {
            check_hits(scenario_2(steps, power, i, j), 0.0, limit, &mut report);
        }
    }
    report.finish();
}
