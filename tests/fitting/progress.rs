//! Long fits report their progress and can be cancelled.

use crate::contract::{Job, MODES};
use crate::inputs::{densified, planted_road, points};
use crate::support::families::Dice;
use arcquad::{Arc, Error, ErrorAt, Spline};

/// The outcome and the reports of a fit that is cancelled once `limit` is reached.
fn watched(job: &Job, limit: f64) -> (Result<Spline, ErrorAt>, Vec<f64>) {
    let mut reports = Vec::new();
    let mut listen = |fraction| {
        reports.push(fraction);
        fraction < limit
    };
    let mut options = job.options();
    options.progress = Some(&mut listen);
    (Spline::fit(&job.points, job.tolerance, options), reports)
}

fn long_road() -> Job {
    Job::new(&planted_road(&mut Dice::new(530), 400, 0.05), 0.1)
}

#[test]
fn progress_rises_and_leaves_the_fit_unchanged() {
    let job = long_road();
    let (spline, reports) = watched(&job, f64::INFINITY);
    let ends = |arcs: &[Arc]| arcs.iter().map(Arc::end).collect::<Vec<_>>();
    assert!(ends(spline.unwrap().arcs()) == ends(&job.checked()));
    assert!(reports.len() >= 2 && reports.is_sorted(), "{reports:?}");
    assert!(reports[0] >= 0.0 && (0.5..=1.0).contains(&reports[reports.len() - 1]), "{reports:?}");
}

#[test]
fn a_cancelled_fit_stops_at_once() {
    for mode in MODES {
        let (outcome, reports) = watched(&long_road().in_mode(mode), 0.1);
        assert_eq!(outcome.err().unwrap().error, Error::Cancelled);
        assert_eq!(reports.iter().filter(|&&fraction| fraction >= 0.1).count(), 1);
    }
}

#[test]
fn a_fit_of_one_long_arc_can_be_cancelled() {
    let line = densified(&points(&[[0.0, 0.0], [1e5, 0.0]]), 100_000);
    assert_eq!(watched(&Job::new(&line, 0.1), 0.0).0.err().unwrap().error, Error::Cancelled);
}
