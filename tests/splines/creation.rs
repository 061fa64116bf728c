//! Splines from arcs and from bulges: healing and refusals.

use crate::shapes::{assert_joined, polyline};
use crate::support::families::Dice;
use arcquad::{Arc, Error, ErrorAt, Point, Spline};
use std::f64::consts::TAU;

#[test]
fn healing_keeps_the_shape_of_short_and_almost_closed_arcs() {
    let (mut dice, tolerance) = (Dice::new(5), 2e-3);
    for _ in 0..300 {
        let (mut start, mut heading) = (Point::new(300.0, -200.0), 1.0);
        let next = |_| {
            let length = dice.pick(&[0.0, 1e-5, 3e-3, 40.0]);
            let sweep = dice.pick(&[0.0, -0.3, 4.0, TAU - 1e-4, TAU]);
            let curvature = if length > 0.0 { sweep / length } else { 0.0 };
            let arc = Arc::create_with_heading(start, heading, curvature, length).unwrap();
            start = arc.end() + dice.vector(0.7 * tolerance);
            heading = arc.end_heading();
            arc
        };
        let arcs: Vec<_> = (0..6).map(next).collect();
        let spline = Spline::from_arcs(&arcs, false, tolerance).unwrap();
        assert_joined(&spline);
        for (these, those) in [(&arcs[..], spline.arcs()), (spline.arcs(), &arcs[..])] {
            for point in these.iter().flat_map(|a| (0..=8).map(|i| a.point_at(f64::from(i) / 8.0)))
            {
                let distance = |arc: &Arc| arc.signed_distance(point.unwrap()).unwrap().abs();
                assert!(those.iter().any(|arc| distance(arc) <= 1.5 * tolerance));
            }
        }
    }
}

#[test]
fn one_almost_closed_arc_closes_to_its_circle() {
    let arc = Arc::create_with_heading(Point::origin(), 0.0, 1.0, TAU - 1e-6).unwrap();
    let spline = Spline::from_arcs(&[arc], true, 1e-5).unwrap();
    assert_joined(&spline);
    assert!((spline.area().unwrap() - TAU / 2.0).abs() < TAU * 1e-6);
}

#[test]
fn first_wide_gap_is_refused_with_its_index() {
    let segment = |a, b| Arc::create_segment(Point::new(a, 0.0), Point::new(b, 0.0)).unwrap();
    let arcs = [segment(0.0, 1.0), segment(1.0 + f64::EPSILON, 2.0), segment(2.1, 3.0)];
    let refusal = |closed, tolerance| Spline::from_arcs(&arcs, closed, tolerance).err();
    let gap = |index| Some(ErrorAt { error: Error::GapTooLarge, index: Some(index) });
    assert_eq!(refusal(true, 0.0), gap(1));
    assert_eq!(refusal(true, 0.2), gap(2));
    assert_eq!(refusal(false, 0.2), None);
    assert_eq!(refusal(false, -1.0), Some(Error::NegativeTolerance.into()));
    assert_eq!(Spline::from_arcs(&[], false, 0.0).err(), Some(Error::Empty.into()));
}

#[test]
fn bad_vertices_are_refused_and_repeated_ones_skipped() {
    let [a, b, bad] = [0.0, 1.0, f64::NAN].map(|x| Point::new(x, 0.0));
    let refusal =
        |points: &[Point], bulges: &[f64]| Spline::from_bulges(points, bulges, false).err();
    let not_finite = |index| Some(ErrorAt { error: Error::NotFinite, index: Some(index) });
    assert_eq!(refusal(&[a, b, bad], &[0.0; 3]), not_finite(2));
    assert_eq!(refusal(&[a, b], &[f64::NAN, 0.0]), not_finite(0));
    assert_eq!(refusal(&[a, b], &[0.0, f64::NAN]), None);
    assert_eq!(refusal(&[a, b], &[0.0]), Some(Error::BadOptions.into()));
    assert_eq!(refusal(&[a], &[0.0]), Some(Error::TooFewPoints.into()));
    assert_eq!(refusal(&[a, a], &[0.0; 2]), None);
    assert_eq!(polyline(&[(0., 0.), (1., 0.), (1., 0.), (0., 1.), (0., 0.)], true).arcs().len(), 3);
}
