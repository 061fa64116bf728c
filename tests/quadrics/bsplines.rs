//! A branch as a B-spline, evaluated by de Boor's algorithm.

use arcquad::{BSpline3, Error, Point3};

use crate::pencils::catalogue;
use crate::positions::{apexes, tangencies};
use crate::support::families::Dice;
use crate::support::report::Report;
use crate::support::shapes::Shape::{Cone, Cylinder, Plane, Polynomial};
use crate::support::shapes::{O, X, Z, cube};

fn de_boor(BSpline3 { degree, knots, points }: &BSpline3, t: f64) -> Point3 {
    let first = knots.partition_point(|&knot| knot <= t).min(points.len()) - 1 - degree;
    let mut row = points[first..=first + degree].to_vec();
    for level in 1..=*degree {
        for j in (level..=*degree).rev() {
            let (from, to) = (knots[first + j], knots[first + j + 1 + degree - level]);
            row[j] = row[j - 1] + (row[j] - row[j - 1]) * ((t - from) / (to - from));
        }
    }
    row[*degree]
}

#[test]
fn a_bspline_stays_within_the_deviation_of_equally_spaced_points() {
    const STEPS: usize = 1500;
    let (mut dice, mut report) = (Dice::new(70), Report::default());
    let mut pairs = Vec::from_iter(catalogue().map(|k| k.coefficients().map(|k| Polynomial(O, k))));
    let positions =
        [0.0, 1e-3, -1e-7].map(|d| [tangencies, apexes].map(|group| group(d, 0.7, 1.1)));
    pairs.extend(positions.into_iter().flatten().flatten().map(|at| at.shapes));
    for [a, b] in pairs {
        for curve in a.cut(b, Some(cube(O.into(), 6.37))).curves() {
            let deviation = dice.decades(-10.0, 0.5);
            report.set_input((a, b, deviation));
            let (spline, samples) = (curve.to_bspline(deviation).unwrap(), curve.sample(STEPS + 1));
            let (BSpline3 { degree, knots, points }, samples) = (&spline, samples.unwrap());
            report.require("knots", knots.len() == points.len() + degree + 1 && knots.is_sorted());
            report.require(
                "ends",
                [points[0], points[points.len() - 1]] == [samples[0], samples[STEPS]],
            );
            let miss = |i: usize| (de_boor(&spline, i as f64 / STEPS as f64) - samples[i]).norm();
            report.at_most("deviation", (0..=STEPS).map(miss).fold(0.0, f64::max) / deviation, 1.0);
        }
    }
    report.finish();
}

#[test]
fn a_circle_takes_few_control_points_and_a_line_two() {
    let circle = Cylinder(O, Z, 1.0).cut(Plane(O, Z), None);
    let spline = circle.curves()[0].to_bspline(1e-6).unwrap();
    // A Hermite cubic over the angle h is off by h⁴ / 384, so 45 pieces are the least.
    assert!((92..140).contains(&spline.points.len()), "{}", spline.points.len());
    assert!(
        (0..999)
            .all(|i| (de_boor(&spline, f64::from(i) / 999.0).coords.norm() - 1.0).abs() <= 1e-6)
    );

    let line = Plane(O, X).cut(Plane(O, Z), Some(cube(O.into(), 2.0)));
    let spline = line.curves()[0].to_bspline(1e-6).unwrap();
    assert_eq!((spline.degree, spline.knots), (1, vec![0.0, 0.0, 1.0, 1.0]));
    assert_eq!((spline.points[1] - spline.points[0]).norm(), 4.0);
}

#[test]
fn an_endless_curve_or_an_unreachable_deviation_is_refused() {
    let (hyperbola, circle) =
        (Cone(O, Z, 1.).cut(Plane(X, X), None), Cone(O, Z, 1.).cut(Plane(Z, Z), None));
    assert_eq!(hyperbola.curves()[0].to_bspline(0.1), Err(Error::Unbounded));
    for (deviation, want) in [
        (1e-16, Error::ToleranceTooSmall),
        (0.0, Error::ZeroTolerance),
        (-1.0, Error::NegativeTolerance),
        (f64::NAN, Error::NotFinite),
    ] {
        assert_eq!(circle.curves()[0].to_bspline(deviation), Err(want));
    }
}
