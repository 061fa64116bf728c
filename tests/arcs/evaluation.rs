//! Measures, points and derivatives against the oracle.

use arcquad::{Error, Point};

use crate::support::families::for_each_case;
use crate::support::oracle::Carrier;
use crate::support::real::{Real, real, rounded};
use crate::support::recipe::{Case, Recipe, pt};
use crate::support::report::{CONTRACT, EPS, Report};

/// Derivatives are outside the contract. They divide by the square and the cube of the Bézier
/// denominator, which multiplies its error accordingly.
const DERIVATIVE_LIMITS: [f64; 2] = [2.0 * CONTRACT, 4.0 * CONTRACT];

/// The relative error in units of eps. A wanted 0 must be met exactly.
fn relative(got: f64, want: &Real) -> f64 {
    rounded(&(real(got) - want)).abs() / (EPS * rounded(want).abs()).max(f64::MIN_POSITIVE)
}

#[test]
fn length_curvature_and_sweep_keep_their_digits() {
    for_each_case(1, 100, |Case { arc, exact, .. }, _, report| {
        report.at_most("length", relative(arc.length(), &exact.length), CONTRACT);
        report.at_most("sweep", relative(arc.sweep(), &exact.sweep()), CONTRACT);
        let curvature = exact.carrier.curvature();
        report.at_most("curvature", relative(arc.get_curvature(), &curvature), CONTRACT);
    });
}

#[test]
fn centre_and_radius_are_accurate_or_refused_as_straight() {
    for_each_case(2, 60, |Case { arc, exact, .. }, _, report| {
        if let Carrier::Circle { center, radius } = &exact.carrier {
            report.point("center", arc.center().unwrap(), center, exact.scale(center));
            let unsigned = radius * radius.signum();
            report.at_most("radius", relative(arc.radius().unwrap(), &unsigned), CONTRACT);
        } else {
            assert_eq!(arc.center(), Err(Error::Straight));
            assert_eq!(arc.radius(), Err(Error::Straight));
        }
    });
}

#[test]
fn ends_are_the_given_points_to_the_bit() {
    for_each_case(3, 40, |case, _, report| {
        let mut samples = [Point::origin(); 2];
        case.arc.sample(&mut samples).unwrap();
        let evaluated = [0.0, 1.0].map(|u| case.arc.point_at(u).unwrap());
        report.require("start, end", [case.arc.start(), case.arc.end()] == case.ends());
        report.require("point_at", evaluated == case.ends());
        report.require("sample", samples == case.ends());
    });
}

fn check_parameter(case: &Case, u: f64, report: &mut Report) {
    let Case { arc, exact, .. } = case;
    report.set_input((case, u));
    let [point, first, second] = exact.jet(u);
    report.point("point_at", arc.point_at(u).unwrap(), &point, exact.evaluation_scale(&point));
    let size = first.vector().norm().max(exact.chord * EPS);
    let error = first.distance_to(arc.derivative_at(u).unwrap().into());
    report.at_most("derivative_at", error / (EPS * size), DERIVATIVE_LIMITS[0]);
    let size = size.max(second.vector().norm());
    let error = second.distance_to(arc.second_derivative_at(u).unwrap().into());
    report.at_most("second_derivative_at", error / (EPS * size), DERIVATIVE_LIMITS[1]);
}

#[test]
fn points_and_derivatives_are_those_of_the_bezier_form() {
    for_each_case(4, 40, |case, dice, report| {
        let edge = dice.decades(-17.0, -1.0);
        for u in [dice.between(0.0, 1.0), dice.pick(&[0.0, 1.0, edge, 1.0 - edge])] {
            check_parameter(case, u, report);
        }
    });
}

#[test]
fn pieces_change_at_170_and_340_degrees() {
    let mut report = Report::default();
    for (degrees, pieces) in [(169.999_f64, 1.0), (170.001, 2.0), (339.999, 2.0), (340.001, 3.0)] {
        let (sin, cos) = (degrees / 2.0).to_radians().sin_cos();
        let case = Case::from(Recipe::through([cos, -sin], [1.0, 0.0], [cos, sin]));
        assert_eq!(case.exact.pieces(), pieces);
        for u in [0.0, 0.1, 0.33, 0.34, 0.49, 0.51, 0.66, 0.67, 1.0] {
            check_parameter(&case, u, &mut report);
        }
    }
    report.finish();
}

#[test]
fn midpoint_and_samples_are_equal_lengths_apart() {
    for_each_case(5, 30, |Case { arc, exact, .. }, dice, report| {
        let want = exact.at_share(&real(0.5));
        report.point("midpoint", arc.midpoint(), &want, exact.evaluation_scale(&want));
        let steps = dice.pick(&[3_u32, 8, 37, 1000]);
        let mut samples = vec![Point::origin(); steps as usize + 1];
        arc.sample(&mut samples).unwrap();
        for index in [1, steps * 2 / 5, steps - 1] {
            let want = exact.at_share(&(real(index.into()) / real(steps.into())));
            report.point("sample", samples[index as usize], &want, exact.evaluation_scale(&want));
        }
    });
}

#[test]
fn oracle_agrees_with_closed_forms() {
    let exact = Case::from(Recipe::through([5.0, 0.0], [4.0, 3.0], [0.0, 5.0])).exact;
    assert_eq!(rounded(&exact.sweep()), std::f64::consts::FRAC_PI_2);
    assert_eq!(rounded(&exact.carrier.curvature()), 0.2);
    assert_eq!(exact.project(&pt(6.0, 8.0).into()).point(), pt(3.0, 4.0));
    assert_eq!(exact.project(&pt(6.0, -8.0).into()).point(), pt(5.0, 0.0));
    assert!(exact.jet(0.0)[1].distance_to(pt(0.0, 50f64.sqrt())) < 4.0 * EPS);
    let other = Case::from(Recipe::through([1.0, 0.0], [6.0, 5.0], [11.0, 0.0])).exact;
    let (points, gap) = exact.carrier.meet(&other.carrier);
    assert_eq!((points[0].point(), points[1].point(), gap), (pt(3.0, 4.0), pt(3.0, -4.0), 4.0));
}
