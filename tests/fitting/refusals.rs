//! Bad input gets a status that names the cause.

use crate::contract::Job;
use crate::inputs::{ON_THE_MAP, moved, points};
use arcquad::{Error, ErrorAt, FitOptions, Point, Spline, Vector};

fn good() -> Job {
    Job::new(&points(&[[0.0, 0.0], [5.0, 1.0], [10.0, 0.0]]), 0.1)
}

#[track_caller]
fn is_refused(job: Job, error: Error) {
    assert_eq!(job.fit().err().map(|refusal| refusal.error), Some(error), "{job:?}");
}

#[test]
fn the_point_count_is_limited_both_ways() {
    for count in [0, 1] {
        is_refused(Job::new(&good().points[..count], 0.1), Error::TooFewPoints);
    }
    let many = vec![Point::origin(); Spline::MAX_FIT_POINTS + 1];
    let refusal = Spline::fit(&many, 0.1, FitOptions::default()).err();
    assert_eq!(refusal, Some(Error::TooManyPoints.into()));
}

#[test]
fn a_bad_point_is_named() {
    use Error::{NotFinite, TooLarge};
    for (y, error) in [(f64::NAN, NotFinite), (f64::INFINITY, NotFinite), (-1e61, TooLarge)] {
        let mut job = good();
        job.points[1].y = y;
        assert_eq!(job.fit().err(), Some(ErrorAt { error, index: Some(1) }));
    }
}

#[test]
fn a_bad_tolerance_is_refused_and_named() {
    let far = Job::new(&moved(&good().points, ON_THE_MAP), 0.1);
    for (tolerance, error) in [
        (0.0, Error::ZeroTolerance),
        (-0.1, Error::NegativeTolerance),
        (f64::NAN, Error::NotFinite),
        (f64::INFINITY, Error::NotFinite),
        (1e-7, Error::ToleranceTooSmall),
    ] {
        is_refused(Job { tolerance, ..far.clone() }, error);
        let job = Job { tolerances: Some(vec![0.1, tolerance, 0.1]), ..far.clone() };
        assert_eq!(job.fit().err(), Some(ErrorAt { error, index: Some(1) }));
    }
}

#[test]
fn options_that_contradict_each_other_are_refused() {
    let along = Some(Vector::x());
    for job in [
        Job { closed: true, start_tangent: along, ..good() },
        Job { closed: true, end_tangent: along, ..good() },
        Job { min_radius: Some(2.0), max_radius: Some(1.0), ..good() },
        Job { tolerances: Some(vec![0.1; 2]), ..good() },
        Job { tolerances: Some(vec![0.1; 4]), ..good() },
    ] {
        is_refused(job, Error::BadOptions);
    }
}

#[test]
fn options_out_of_range_are_refused() {
    for (value, error) in [(f64::NAN, Error::NotFinite), (-1.0, Error::NotPositive)] {
        is_refused(Job { min_radius: Some(value), ..good() }, error);
        is_refused(Job { max_radius: Some(value), ..good() }, error);
        is_refused(Job { corner_angle: Some(value), ..good() }, error);
    }
    for (x, error) in [(f64::NAN, Error::NotFinite), (0.0, Error::ZeroDirection)] {
        is_refused(Job { start_tangent: Some(Vector::new(x, 0.0)), ..good() }, error);
        is_refused(Job { end_tangent: Some(Vector::new(x, 0.0)), ..good() }, error);
    }
}
