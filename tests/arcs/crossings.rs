//! Intersections in general position, however shallow, against the oracle.

use arcquad::{Arc, Error, HitKind, Intersection};

use crate::projection::check_parameter;
use crate::support::families::{Dice, for_each_case};
use crate::support::real::{Xy, real};
use crate::support::recipe::{Case, Constructor, Recipe};
use crate::support::report::{CONTRACT, EPS, Report};

/// Closer than this many eps L to a touch or an end, more than one answer is right.
const UNDECIDED: f64 = 4.0 * CONTRACT;

type Routine = fn(&Arc, &Arc, f64) -> Result<Intersection, Error>;

/// Each routine, and whether it keeps to the ends of its first and its second arc.
pub const ROUTINES: [(&str, Routine, [bool; 2]); 3] = [
    ("intersect", Arc::intersect, [true, true]),
    ("intersect_with_circle", Arc::intersect_with_circle, [true, false]),
    ("intersect_circles", Arc::intersect_circles, [false, false]),
];

/// The contract's L for an answer at `p`.
pub fn scale(a: &Case, b: &Case, p: &Xy) -> f64 {
    a.exact.scale(p).max(b.exact.chord)
}

/// Whether an end of `a` is so close to the circle of `b` that it may count as a hit.
pub fn an_end_is_close(a: &Case, b: &Case, units: f64) -> bool {
    [&a.exact.start, &a.exact.end].into_iter().any(|end| {
        b.exact.carrier.foot(end).distance_to(end.point()) < units * EPS * scale(a, b, end)
    })
}

/// Checks all three routines in both orders.
pub fn check_crossings(first: &Case, second: &Case, report: &mut Report) {
    let (points, gap) = first.exact.carrier.meet(&second.exact.carrier);
    for (a, b) in [(first, second), (second, first)] {
        for (name, routine, bounded) in ROUTINES {
            report.set_input((name, a, b));
            let got = routine(&a.arc, &b.arc, 0.0).unwrap();
            let on_both =
                |p: &&Xy| (!bounded[0] || a.exact.holds(p)) && (!bounded[1] || b.exact.holds(p));
            let want: Vec<_> = points.iter().filter(on_both).collect();
            let places = want.iter().copied().chain([&a.exact.start, &b.exact.start]);
            let largest = places.map(|p| scale(a, b, p)).fold(0.0, f64::max);
            // The contract ends where the input is amplified by 1e15, and coordinates at 1e60.
            if gap < UNDECIDED * EPS * largest
                || largest > (1e15 * a.exact.chord.min(b.exact.chord)).min(1e60)
                || (bounded[0] && an_end_is_close(a, b, UNDECIDED))
                || (bounded[1] && an_end_is_close(b, a, UNDECIDED))
            {
                continue;
            }
            let hits = got.hits();
            if !report.require("count", hits.len() == want.len() && got.overlaps().is_empty()) {
                continue;
            }
            report.require("order", hits.is_sorted_by_key(|hit| hit.u_a));
            report.require("kind", hits.iter().all(|hit| hit.kind == HitKind::Crossing));
            for p in want {
                let error =
                    hits.iter().map(|hit| p.distance_to(hit.point)).fold(f64::INFINITY, f64::min);
                report.at_most(name, error / (EPS * scale(a, b, p)), CONTRACT);
            }
        }
    }
}

fn for_each_pair(seed: u64, count: usize, partner: impl Fn(&Case, &mut Dice) -> Recipe) {
    for_each_case(seed, count, |case, dice, report| {
        check_crossings(case, &partner(case, dice).into(), report);
    });
}

#[test]
fn crossings_are_all_found_and_accurate() {
    for_each_pair(20, 80, |case, dice| dice.crossing(case));
}

#[test]
fn near_touches_cross_twice_or_not_at_all() {
    for_each_pair(21, 60, |case, dice| {
        let depth = case.exact.chord * dice.signed_decades(-14.5, -4.0);
        dice.grazing(case, depth)
    });
}

#[test]
fn almost_equal_circles_cross_where_they_should() {
    for_each_pair(22, 40, |case, dice| {
        let shift = case.exact.scale(&case.exact.start) * dice.decades(-13.0, -5.0);
        let points = [-0.1, 0.8, 0.4].map(|share| {
            let along = real(share * case.exact.chord);
            case.exact.carrier.advance(&case.exact.start, &along).point() + dice.vector(shift)
        });
        Recipe::new(Constructor::ThirdPoint, points)
    });
}

#[test]
fn arcs_of_very_different_size_cross_accurately() {
    for_each_pair(23, 40, |case, dice| {
        let place = dice.point_on(case);
        let shortest = 1e-11 * case.exact.scale(&place);
        let length = (case.exact.chord * dice.decades(-8.0, 8.0)).max(shortest);
        let sweep = dice.decades(-6.0, 0.79);
        dice.arc_past(place.point(), length, sweep)
    });
}

#[test]
fn parameters_of_a_hit_lead_to_the_nearest_point_of_each_arc() {
    for_each_case(24, 15, |a, dice, report| {
        let b = Case::from(dice.crossing(a));
        let (name, routine, _) = dice.pick(&ROUTINES);
        report.set_input((name, a, &b));
        for hit in routine(&a.arc, &b.arc, 0.0).unwrap().hits() {
            let point = hit.point.into();
            // The point and the parameter may each be off by the contract.
            let scale = 2.0 * scale(a, &b, &point);
            for (case, u) in [(a, hit.u_a), (&b, hit.u_b)] {
                check_parameter(case, u, &case.exact.project(&point), scale, report);
            }
        }
    });
}

/// Moving a pair away from the origin raises L, until its crossings need no Newton step.
#[test]
fn crossings_are_accurate_on_both_sides_of_the_newton_step() {
    for_each_case(25, 20, |_, dice, report| {
        let (size, distance) = (dice.decades(-1.0, 1.0), dice.decades(-1.0, 3.0));
        let place = dice.vector(distance).into();
        let [a, b] = [0, 1].map(|_| {
            let sweep = dice.decades(-3.0, 0.79);
            Case::from(dice.arc_past(place, size, sweep))
        });
        check_crossings(&a, &b, report);
    });
}
