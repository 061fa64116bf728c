//! `set_start`, `set_end` and `revert`. The trimmed and reverted families cover the results further.

use arcquad::Point;

use crate::support::families::{Dice, for_each_case};
use crate::support::oracle::Carrier;
use crate::support::real::{real, rounded};
use crate::support::recipe::{Case, Recipe, pt};
use crate::support::report::{CONTRACT, EPS};

#[test]
fn a_thousand_trims_leave_the_circle_unchanged() {
    for_each_case(40, 8, |case, dice, report| {
        let Case { exact, .. } = case;
        // The steps below must be longer than the rounding of the points that make them.
        if rounded(&exact.length) < 1e5 * EPS * exact.scale(&exact.start) {
            return;
        }
        let mut arc = case.arc;
        for _ in 0..500 {
            arc.set_start(arc.point_at(dice.between(5e-4, 1e-3)).unwrap()).unwrap();
            arc.set_end(arc.point_at(1.0 - dice.between(5e-4, 1e-3)).unwrap()).unwrap();
            arc.revert();
        }
        report.require("curvature", arc.get_curvature() == case.arc.get_curvature());
        let query = arc.midpoint() + dice.vector(arc.length() / 10.0);
        let want = exact.carrier.foot(&query.into());
        report.point("foot", arc.project_point(query).unwrap(), &want, exact.scale(&want));
        let [start, end] = [arc.start(), arc.end()].map(|p| exact.carrier.foot(&p.into()));
        let length = rounded(&exact.carrier.travel(&start, &end));
        report.at_most("length", (arc.length() / length - 1.0).abs() / EPS, CONTRACT);
    });
}

type Source = fn(&Case, &mut Dice) -> Option<Point>;

#[test]
fn any_point_the_library_returns_trims_the_arc() {
    let sources: [(&str, Source); 4] = [
        ("midpoint", |case, _| Some(case.arc.midpoint())),
        ("point_at", |case, dice| Some(case.arc.point_at(dice.between(0.0, 1.0)).unwrap())),
        ("project_point", |case, dice| {
            let queries = dice.queries(case);
            Some(case.arc.project_point(dice.pick(&queries)).unwrap())
        }),
        ("intersect", |case, dice| {
            let found = case.arc.intersect(&dice.crossing(case).build(), 0.0).unwrap();
            found.hits().first().map(|hit| hit.point)
        }),
    ];
    for_each_case(41, 50, |case, dice, report| {
        for (name, source) in sources {
            let Some(cut) = source(case, dice) else {
                continue;
            };
            report.set_input((case, cut));
            let (mut head, mut tail) = (case.arc, case.arc);
            head.set_end(cut).unwrap();
            tail.set_start(cut).unwrap();
            report.require("new ends", head.end() == cut && tail.start() == cut);
            report.require(
                name,
                [head, tail].iter().all(|part| part.get_curvature() == case.arc.get_curvature()),
            );
            // On a closed arc the seam is both ends, so either part may be the whole.
            let reach = CONTRACT * EPS * case.exact.scale(&cut.into());
            if case.ends().iter().any(|end| (end - cut).norm() > reach) {
                let length = rounded(&case.exact.length);
                let unit = EPS * length.max(case.exact.scale(&cut.into()));
                let error = (head.length() + tail.length() - length).abs();
                report.at_most("the parts add up", error / unit, 2.0 * CONTRACT);
            }
        }
    });
}

#[test]
fn trimming_to_the_other_end_leaves_nothing_and_to_the_same_end_everything() {
    for_each_case(42, 30, |case, _, report| {
        let [start, end] = case.ends();
        let (mut same, mut head, mut tail) = (case.arc, case.arc, case.arc);
        same.set_start(start).unwrap();
        same.set_end(end).unwrap();
        report.at_most(
            "same",
            (same.length() - case.arc.length()).abs(),
            CONTRACT * EPS * same.length(),
        );
        if start != end {
            head.set_end(start).unwrap();
            tail.set_start(end).unwrap();
            report.require("nothing", head.length() == 0.0 && tail.length() == 0.0);
        }
    });
}

#[test]
fn trimming_by_an_ulp_never_wraps_around_the_circle() {
    for_each_case(43, 60, |case, dice, report| {
        let [start, end] = case.ends();
        let reach = 4.0 * CONTRACT * EPS * case.exact.scale(&case.exact.end);
        if start == end && case.arc.length() > 0.0 {
            return;
        }
        let nudged = end.map(|value| dice.pick(&[value.next_down(), value, value.next_up()]));
        report.set_input((case, nudged));
        let mut arc = case.arc;
        arc.set_start(nudged).unwrap();
        report.require("almost nothing", (0.0..=reach).contains(&arc.length()));
    });
}

#[test]
fn point_beside_the_nearer_part_gives_the_arc_through_it_and_the_old_midpoint() {
    for_each_case(44, 30, |case, dice, report| {
        let ([start, end], middle) = (case.ends(), case.exact.at_share(&real(0.5)));
        let share = dice.between(0.02, 0.37);
        // An inward step stops short of the centre, so that the point stays beside its base.
        let most = case.exact.chord.min(0.9 / case.arc.get_curvature().abs());
        let height = real(most * dice.signed_decades(-1.0, 0.0));
        let [early, late] = [share, 1.0 - share].map(|share| {
            let base = case.exact.at_share(&real(share));
            base.step(&height, &case.exact.carrier.normal(&base)).point()
        });
        let (mut new_start, mut new_end) = (case.arc, case.arc);
        new_start.set_start(early).unwrap();
        new_end.set_end(late).unwrap();
        for (arc, from, to) in [(new_start, early, end), (new_end, start, late)] {
            report.require("ends", [arc.start(), arc.end()] == [from, to]);
            if case.arc.length() == 0.0 {
                report.require("a segment", arc.get_curvature() == 0.0);
                continue;
            }
            let (from, to) = (from.into(), to.into());
            let carrier = Carrier::through(&from, &middle, &to);
            let want = carrier.advance(&from, &(carrier.travel(&from, &to) * real(0.5)));
            let extent = rounded(&(&want - &from).norm().max((&to - &from).norm()));
            report.point("midpoint", arc.midpoint(), &want, want.vector().amax().max(extent));
        }
    });
}

#[test]
fn point_on_the_circle_beyond_the_start_extends_the_arc() {
    let mut arc = Recipe::through([3.0, 4.0], [0.0, 5.0], [-5.0, 0.0]).build();
    arc.set_start(pt(5.0, 0.0)).unwrap();
    assert!((arc.sweep() / std::f64::consts::PI - 1.0).abs() <= CONTRACT * EPS);
}

#[test]
fn trim_beside_the_seam_of_a_circle_reports_the_given_point() {
    let mut arc = Recipe::circle([5.0, 0.0], [3.0, 4.0], [-4.0, 3.0]).build();
    let cut = pt(5f64.next_up(), 0.0);
    arc.set_start(cut).unwrap();
    assert_eq!(arc.start(), cut);
}
