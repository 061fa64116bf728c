//! Points, parts and polylines by station.

use crate::shapes::{assert_joined, assert_near, circle, polyline, tangle};
use crate::support::families::Dice;
use arcquad::{Error, Point, Vector};
use std::f64::consts::TAU;

#[test]
fn circle_is_evaluated_and_sampled_by_angle() {
    let spline = circle(0.0, 5);
    assert_near(spline.length(), TAU, TAU);
    assert_near((spline.bounding_box().min - Point::new(-1.0, -1.0)).norm(), 0.0, 1.0);
    for (i, point) in spline.sample(101).unwrap().into_iter().enumerate() {
        let station = spline.length() * (i as f64 / 100.0);
        let (sin, cos) = station.sin_cos();
        assert_near((point - Point::new(cos, sin)).norm(), 0.0, TAU);
        assert_near(
            (spline.tangent_at(station).unwrap() - Vector::new(-sin, cos)).norm(),
            0.0,
            TAU,
        );
        assert_near(spline.curvature_at(station).unwrap(), 1.0, 1.0);
    }
}

#[test]
fn stations_do_not_drift() {
    let vertices: Vec<_> = (0..=50_000).map(|i| (0.1 * f64::from(i % 2), 0.0)).collect();
    assert_eq!(polyline(&vertices, false).length(), 0.1 * 50_000.0);
}

#[test]
fn parts_and_reversals_follow_the_whole() {
    let mut dice = Dice::new(3);
    let spline = tangle(&mut dice, 9, true);
    let (length, reversed) = (spline.length(), spline.reversed().unwrap());
    for _ in 0..300 {
        let [from, to] = [(); 2].map(|()| dice.between(0.0, length));
        let part = spline.sub_spline(from, to).unwrap();
        assert_joined(&part);
        assert_near(part.length(), (to - from).rem_euclid(length), length);
        let half = 0.5 * part.length();
        let middle = spline.point_at((from + half) % length).unwrap();
        assert_near((part.point_at(half).unwrap() - middle).norm(), 0.0, length);
        let mirrored = reversed.point_at(length - from).unwrap();
        assert_near((part.arcs()[0].start() - mirrored).norm(), 0.0, length);
    }
    for (from, to) in [(0.0, 0.0), (1.0, 1.0), (length, length), (length, 0.0)] {
        let dot = spline.sub_spline(from, to).unwrap();
        assert_eq!(dot.length(), 0.0);
        assert_eq!(dot.project_point(Point::origin()).unwrap().station, 0.0);
        assert_near(dot.tangent_at(0.0).unwrap().norm(), 1.0, 1.0);
    }
}

#[test]
fn flattened_circle_stays_within_the_tolerance() {
    let points = circle(0.0, 3).flatten(1e-3).unwrap();
    // A side may span 2 acos(0.999), of which a third of a turn takes 23.4.
    assert_eq!((points.len(), points[0]), (3 * 24 + 1, points[72]));
    assert!(points.windows(2).all(|p| (p[0].coords + p[1].coords).norm() / 2.0 >= 0.999));
}

#[test]
fn bad_stations_and_counts_are_refused() {
    let line = polyline(&[(0., 0.), (1., 0.)], false);
    assert_eq!(line.point_at(1.1), Err(Error::ParameterOutOfRange));
    assert_eq!(line.tangent_at(-0.1), Err(Error::ParameterOutOfRange));
    assert_eq!(line.curvature_at(f64::NAN), Err(Error::NotFinite));
    assert_eq!(line.point_at_offset(0.5, f64::INFINITY), Err(Error::NotFinite));
    assert_eq!(line.sub_spline(0.6, 0.5).err(), Some(Error::InvertedLimits));
    assert_eq!(line.sample(1), Err(Error::TooFewPoints));
    assert_eq!(line.sample(usize::MAX), Err(Error::TooManyPoints));
    assert_eq!(line.intersect_self(-1.0), Err(Error::NegativeTolerance));
    assert_eq!(line.area(), Err(Error::NotClosed));
    assert_eq!(line.winding_number(Point::origin()), Err(Error::NotClosed));
    assert_eq!(circle(0.0, 3).flatten(0.0), Err(Error::ZeroTolerance));
}
