//! Collects the misses of a seeded test, so that one run shows every family at fault.

use std::collections::BTreeMap;
use std::fmt::Debug;

use arcquad::Point;

use super::real::Xy;

/// 2^-52.
pub const EPS: f64 = f64::EPSILON;

/// The accuracy contract, in units of eps L.
pub const CONTRACT: f64 = 4.0;

#[derive(Default)]
struct Row {
    checks: usize,
    misses: usize,
    worst: f64,
    worst_input: String,
}

/// The worst error of each quantity in each family. `--nocapture` shows them all.
#[derive(Default)]
pub struct Report {
    family: String,
    input: String,
    rows: BTreeMap<(&'static str, String), Row>,
}

impl Report {
    /// Files the checks that follow under `family`.
    pub fn set_family(&mut self, family: impl Debug) {
        self.family = format!("{family:?}");
    }

    /// Names the input of the checks that follow.
    pub fn set_input(&mut self, input: impl Debug) {
        self.input = format!("{input:?}");
    }

    /// Requires `error <= limit`.
    pub fn at_most(&mut self, what: &'static str, error: f64, limit: f64) {
        let row = self.rows.entry((what, self.family.clone())).or_default();
        let error = if error.is_nan() { f64::INFINITY } else { error };
        row.checks += 1;
        row.misses += usize::from(error > limit);
        if error > row.worst {
            row.worst = error;
            row.worst_input.clone_from(&self.input);
        }
    }

    /// Requires `condition`, and returns it.
    pub fn require(&mut self, what: &'static str, condition: bool) -> bool {
        self.at_most(what, f64::from(!condition), 0.0);
        condition
    }

    /// Requires `got` within 4 eps `scale` of `want`.
    pub fn point(&mut self, what: &'static str, got: Point, want: &Xy, scale: f64) {
        self.at_most(what, want.distance_to(got) / (EPS * scale), CONTRACT);
    }

    /// Panics if anything was missed, or nothing checked.
    pub fn finish(self) {
        assert!(!self.rows.is_empty(), "nothing was checked");
        let mut failures = String::new();
        for ((what, family), row) in self.rows {
            let Row { checks, misses, worst, worst_input } = row;
            let line = format!("{what}, {family}: {misses} of {checks} missed, worst {worst:.2e}");
            println!("{line}");
            if misses > 0 {
                failures += &format!("\nMISS {line} at {worst_input}");
            }
        }
        assert!(failures.is_empty(), "{failures}");
    }
}
