//! Input at the edges of the range, and full of coincidences: refused, or answered finitely.

use crate::support::answers::answers;
use crate::support::families::{Dice, case_count};
use crate::support::report::Report;

fn check_finite(seed: u64, coordinate: impl Fn(&mut Dice) -> f64) {
    let (mut dice, mut report) = (Dice::new(seed), Report::default());
    for _ in 0..case_count(3000) {
        let recipes = [(); 2].map(|()| dice.any_recipe(&coordinate));
        let [Ok(mut arc), Ok(other)] = recipes.map(|recipe| recipe.try_build()) else {
            continue;
        };
        let (queries, tolerance) = (
            dice.any_recipe(&coordinate).points,
            dice.pick(&[0.0, 1.0]) * coordinate(&mut dice).abs(),
        );
        // A refused edit leaves the arc as it was, which is as good a case.
        let edited = dice.pick(&[false, true]) && arc.set_start(queries[0]).is_ok();
        report.set_input((recipes, edited, queries, tolerance));
        for answer in answers(&arc, &queries, &other, tolerance) {
            report.require(answer.source, answer.value.is_finite());
        }
    }
    report.finish();
}

#[test]
fn small_whole_numbers_give_finite_answers() {
    check_finite(70, |dice| dice.between(-2.5, 2.5).round());
}

#[test]
fn largest_and_smallest_lengths_give_finite_answers() {
    check_finite(71, |dice| dice.signed_decades(58.0, 60.0));
    check_finite(72, |dice| dice.signed_decades(-60.0, -58.0));
}

#[test]
fn mixed_magnitudes_give_finite_answers() {
    check_finite(73, |dice| {
        dice.pick(&[-1.0, 1.0])
            * dice.pick(&[
                0.0,
                5e-324,
                1e-300,
                1e-150,
                2e-60,
                1e-20,
                1.0,
                1.0 + f64::EPSILON,
                1e20,
                1e60,
            ])
    });
}
