//! Arcs written in each form and read back.

use std::collections::BTreeMap;

use arcquad::Arc;

use crate::compare::Marks;
use crate::forms::{Form, Written};
use crate::support::families::for_each_case;
use crate::support::recipe::{Case, Recipe};
use crate::support::report::{CONTRACT, Report};
use crate::support::rows::rows;

/// How far the exact arc moves, in eps L of `marks`, when each number moves to the next double.
fn effect_of_rounding(written: &Written, marks: &Marks) -> f64 {
    let here = Marks { scale: marks.scale, ..Marks::of(&written.exact()) };
    let effect = |index: usize, step: fn(f64) -> f64| {
        let mut moved = written.clone();
        // Zero is exact, and the doubles next to it are beyond the oracle's digits.
        if moved.numbers[index] != 0.0 {
            moved.numbers[index] = step(moved.numbers[index]);
        }
        here.error_of(Marks::of(&moved.exact()).points.map(|p| p.point()))
    };
    // Equal ends are rounded alike: moving one alone would open the circle.
    let closed = written.form == Form::Center && written.numbers[..2] == written.numbers[2..4];
    (if closed { 4 } else { 0 }..written.numbers.len())
        .map(|index| effect(index, f64::next_up).max(effect(index, f64::next_down)))
        .sum()
}

/// The error of the round trip in eps L. Beyond the contract, the form's own rounding must explain it.
fn round_trip(arc: &Arc, marks: &Marks, form: Form, report: &mut Report) -> f64 {
    let written = Written::of(arc, form).unwrap();
    report.set_input((&written, arc.start(), arc.end()));
    let error = written.read().map_or(f64::INFINITY, |back| marks.error(&back));
    let allowance = if error > CONTRACT { effect_of_rounding(&written, marks) } else { 0.0 };
    report.at_most("round trip over its bound", error / (CONTRACT + allowance), 1.0);
    error
}

#[test]
fn each_form_is_read_as_the_oracle_reads_it() {
    for_each_case(401, 8, |case, _, report| {
        for form in Form::ALL.into_iter().filter(|form| form.holds(&case.arc)) {
            let written = Written::of(&case.arc, form).unwrap();
            report.set_input((&written, case));
            Marks::of(&written.exact()).check("constructor", written.read(), report);
        }
    });
}

#[test]
fn seeded_arcs_survive_each_form() {
    for_each_case(402, 5, |case, _, report| {
        let marks = Marks::of(&case.exact);
        for form in Form::ALL.into_iter().filter(|form| form.holds(&case.arc)) {
            round_trip(&case.arc, &marks, form, report);
        }
    });
}

/// `arcs/*.csv` end in the columns of start, between and end; `roads/*.csv` in x, y, heading,
/// length and curvature. `--nocapture` shows the errors.
#[test]
#[ignore = "needs ARCQUAD_ARC_DATA, a folder with CSV files in arcs/ and roads/"]
fn arcs_from_files_survive_each_form() {
    let arcs = rows("arcs").into_iter().map(|[sx, sy, mx, my, ex, ey]| {
        let closed = [sx, sy] == [ex, ey];
        assert!(!closed, "a full circle has no direction in this form");
        let case = Case::from(Recipe::through([sx, sy], [mx, my], [ex, ey]));
        ("arcs", case.arc, case.exact)
    });
    let roads = rows("roads").into_iter().map(|[x, y, heading, length, curvature]| {
        let written = Written::new(Form::Heading, &[x, y, heading, curvature, length]);
        ("roads", written.read().unwrap(), written.exact())
    });
    let (mut report, mut errors) = (Report::default(), BTreeMap::<_, Vec<f64>>::new());
    for (source, arc, exact) in arcs.chain(roads) {
        let marks = Marks::of(&exact);
        for form in Form::ALL.into_iter().filter(|form| form.holds(&arc)) {
            report.set_family((source, form));
            let error = round_trip(&arc, &marks, form, &mut report);
            errors.entry(format!("{source}, {form:?}")).or_default().push(error);
        }
    }
    for (name, errors) in errors {
        let (count, worst) = (errors.len(), errors.iter().copied().fold(0.0, f64::max));
        let beyond = errors.iter().filter(|&&error| error > CONTRACT).count();
        println!("{name}: worst {worst:.2} eps L; {beyond} of {count} need the form's rounding");
    }
    report.finish();
}
