//! The thesis's experiments, with each arc as its conics, against the arc routines.

use std::f64::consts::{FRAC_PI_2, FRAC_PI_4};

use arcquad::Point;

use crate::support::recipe::{Constructor, Recipe, pt};
use crate::support::report::Report;

fn check_foot(recipe: Recipe, query: Point, limit: f64, report: &mut Report) {
    report.set_input((recipe, query));
    let arc = recipe.build();
    let pieces = arc.to_conics();
    let feet = pieces.iter().map(|piece| piece.project_point(query).unwrap());
    let foot = feet.min_by(|p, q| (p - query).norm().total_cmp(&(q - query).norm())).unwrap();
    report.at_most("foot", (foot - arc.project_point(query).unwrap()).norm(), limit);
}

fn check_hits(pair: [Recipe; 2], tolerance: f64, limit: f64, report: &mut Report) {
    report.set_input(pair);
    let [a, b] = pair.map(|recipe| recipe.build());
    let want: Vec<_> = a.intersect(&b, tolerance).unwrap().hits().iter().map(|h| h.point).collect();
    let mut got = Vec::new();
    for first in a.to_conics().iter() {
        for second in b.to_conics().iter() {
            got.extend(first.intersect(second, tolerance).unwrap().hits().iter().map(|h| h.point));
        }
    }
    for (what, these, those) in [("lost", &want, &got), ("invented", &got, &want)] {
        for p in these {
            let nearest = those.iter().map(|q| (p - q).norm()).fold(f64::INFINITY, f64::min);
            report.at_most(what, nearest, limit);
        }
    }
}

#[test]
fn projections_agree() {
    let mut report = Report::default();
    let moved = |x: f64, y: f64| [x, y].map(|value| value + 51.212_345_678_901_2);
    report.set_family("table 3");
    for bulge in [0.9, 9e-5, 9e-8, 9e-10, 9e-13] {
        let recipe =
            Recipe::through(moved(0., 100.), moved(50. + bulge, 50. + bulge), moved(100., 0.));
        check_foot(recipe, moved(100.0, 100.0).into(), 2.8e-14, &mut report);
    }
    report.set_family("table 4");
    let (x, y) = (512.123_456_789, 108.987_654_321);
    for (slope, distance) in [6.1e2, 6.1e6, 6.1e11].iter().flat_map(|&s| [(s, 5.5e2), (s, 5.1e7)]) {
        let points = [pt(x, y - 1.0), pt(x, y + 1.0), pt(1.123_456_789, slope)];
        let recipe = Recipe::new(Constructor::TangentAtStart, points);
        check_foot(recipe, pt(x + distance, y), 1e-14, &mut report);
    }
    report.set_family("table 5");
    for gap in [-1.5e2, -1.5e6, -1.5e10, -1.5e12] {
        let recipe = Recipe::through(moved(gap, 3.0), moved(0.0, 0.0), moved(gap, -3.0));
        // The control points are rounded as far off as the gap. The thesis's worst is 5.7e-5.
        let limit = (-gap * f64::EPSILON).min(5.7e-5);
        check_foot(recipe, moved(100.0, 0.0).into(), limit, &mut report);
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
        let [start, between, end] = [FRAC_PI_2 + d, 0.5, -d].map(|a| [a.cos(), a.sin()]);
        for bulge in &bulges {
            let second = Recipe::through([0.0, 1.0], [0.5 - bulge; 2], [1.0, 0.0]);
            check_hits([Recipe::through(start, between, end), second], 1e-9, 1e-14, &mut report);
        }
    }
    report.finish();
}

#[test]
fn scenario_2_agrees() {
    let mut report = Report::default();
    for (count, steps, power) in [(10, [100, 25], -1), (10, [100, 500], -1), (100, [200, 500], 1)] {
        report.set_family((steps, power));
        // In the third series, control points rounded at 5e4 move crossings at an angle of 1e-4.
        // There the thesis has no miss at 1e-7.
        let limit = if power == 1 { 1e-7 } else { 1e-14 };
        for (i, j) in (0..count).step_by(3).flat_map(|i| (0..100).step_by(9).map(move |j| (i, j))) {
            let [left, right] = [steps[0] * i, steps[1] * j].map(|n| f64::from(n + 1).powi(power));
            let pair = [(-left, 3.0), (right, 2.0)]
                .map(|(x, y)| Recipe::through([x, y], [0.0, 1.0], [x, -y]));
            check_hits(pair, 0.0, limit, &mut report);
        }
    }
    report.finish();
}
