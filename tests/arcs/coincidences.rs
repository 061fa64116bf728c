//! Arcs on a small grid, where touches, shared ends and common circles come in every combination.

use arcquad::Point;

use crate::crossings::scale;
use crate::support::families::{Dice, case_count};
use crate::support::real::rounded;
use crate::support::recipe::Case;
use crate::support::report::{CONTRACT, EPS, Report};

/// What is reported lies on both arcs, once, and what lies on both arcs is reported.
fn check_sound_and_complete(a: &Case, b: &Case, tolerance: f64, report: &mut Report) {
    report.set_input((a, b, tolerance));
    let found = a.arc.intersect(&b.arc, tolerance).unwrap();
    let (hits, overlaps) = (found.hits(), found.overlaps());
    let rounding = |p: Point| CONTRACT * EPS * scale(a, b, &p.into());
    let distance = |p: Point| a.exact.distance_to(p).max(b.exact.distance_to(p));
    let reach = |p: Point| tolerance.max(rounding(p)) + rounding(p);
    for (index, hit) in hits.iter().enumerate() {
        report.at_most("hit on both arcs", distance(hit.point) / reach(hit.point), 1.0);
        let apart = |other: Point| (other - hit.point).norm() > rounding(other);
        report.require("once", hits[..index].iter().all(|earlier| apart(earlier.point)));
    }
    for overlap in overlaps {
        let [from, to] = overlap.u_a;
        report.require("overlap ascends", from < to);
        let middle = a.exact.jet(from.midpoint(to))[0].point();
        report.at_most("overlap on both arcs", distance(middle) / reach(middle), 1.0);
    }
    if !overlaps.is_empty() {
        return;
    }
    let (crossings, _) = a.exact.carrier.meet(&b.exact.carrier);
    let crossings =
        crossings.iter().filter(|p| a.exact.holds(p) && b.exact.holds(p)).map(|p| p.point());
    let ends = a
        .ends()
        .into_iter()
        .chain(b.ends())
        .filter(|&p| distance(p) < tolerance.max(rounding(p)) / 2.0);
    for p in crossings.chain(ends) {
        // A hit stands for the whole stretch along which the arcs stay within reach.
        let covered = hits.iter().any(|hit| {
            let halfway = &a.exact.project(&p.lerp(&hit.point, 0.5).into());
            rounded(&(halfway - &b.exact.project(halfway)).norm()) <= 2.0 * reach(p)
        });
        report.require("nothing is lost", covered);
    }
}

#[test]
fn intersections_on_a_grid_are_sound_and_complete() {
    let (mut dice, mut report) = (Dice::new(90), Report::default());
    // A decimal step and a shift spoil the coincidences by a rounding, a jitter by a tolerance.
    for (step, shift, jitter, tolerance) in [
        (1.0, 0.0, 0.0, 0.0),
        (0.1, 0.3, 0.0, 0.0),
        (0.1, 5e6, 0.0, 0.0),
        (1.0, 0.0, 4e-7, 1e-6),
        (1.0, 0.0, 0.0, 0.3),
    ] {
        report.set_family((step, shift, jitter, tolerance));
        for _ in 0..case_count(1200) {
            let pair = [(); 2].map(|()| dice.any_recipe(|dice| dice.between(-1.5, 2.5).round()));
            if pair.iter().any(|recipe| recipe.try_build().is_err()) {
                continue;
            }
            let [a, b] = pair.map(|recipe| {
                let offset = (dice.vector(1.0) * jitter).add_scalar(shift);
                Case::from(recipe.map(|p| p * step).shifted(offset))
            });
            check_sound_and_complete(&a, &b, tolerance, &mut report);
        }
    }
    report.finish();
}
