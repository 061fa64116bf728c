//! Everything that starts from a query point, against the oracle.

use arcquad::Point;

use crate::support::families::for_each_case;
use crate::support::real::{Xy, rounded};
use crate::support::recipe::{Case, Recipe, pt};
use crate::support::report::{CONTRACT, EPS, Report};

fn for_each_query(seed: u64, count: usize, check: impl Fn(&Case, Point, &mut Report)) {
    for_each_case(seed, count, |case, dice, report| {
        for query in dice.queries(case) {
            report.set_input((case, query));
            check(case, query, report);
        }
    });
}

/// Requires that the exact point at `u` is `want`, up to the contract and the rounding of `u`.
pub fn check_parameter(case: &Case, u: f64, want: &Xy, scale: f64, report: &mut Report) {
    if report.require("parameter in range", (0.0..=1.0).contains(&u)) {
        let [point, velocity, _] = case.exact.jet(u);
        let scale =
            scale.max(case.exact.evaluation_scale(want)) + velocity.vector().norm() / CONTRACT;
        report.at_most("parameter", rounded(&(&point - want).norm()) / (EPS * scale), CONTRACT);
    }
}

#[test]
fn projection_is_the_nearest_point() {
    for_each_query(10, 100, |Case { arc, exact, .. }, query, report| {
        let want = exact.project(&query.into());
        report.point("on the arc", arc.project_point(query).unwrap(), &want, exact.scale(&want));
        let want = exact.carrier.foot(&query.into());
        let got = arc.project_point_on_infinite_segment(query).unwrap();
        report.point("on the circle", got, &want, exact.scale(&want));
    });
}

#[test]
fn parameter_leads_to_the_nearest_point() {
    for_each_query(11, 12, |case, query, report| {
        let u = case.arc.project_point_parameter(query).unwrap();
        check_parameter(case, u, &case.exact.project(&query.into()), 0.0, report);
    });
}

#[test]
fn tangent_vector_is_the_derivative_at_the_nearest_point() {
    for_each_query(17, 12, |Case { arc, exact, .. }, query, report| {
        let u = arc.project_point_parameter(query).unwrap();
        let [_, first, _] = exact.jet(u);
        let unit = EPS * first.vector().norm().max(exact.chord * EPS);
        let error = first.distance_to(arc.tangent_vector(query).unwrap().into());
        report.at_most("tangent_vector", error / unit, 2.0 * CONTRACT);
    });
}

#[test]
#[allow(clippy::excessive_precision)]
fn projection_whose_roundings_all_add_up_is_within_the_contract() {
    let Case { arc, exact, .. } = Recipe::through(
        [-0.13567085055279762, -0.1419297681297968],
        [-0.33015073068663742, -0.3962789981695069],
        [-0.65797398409719121, -0.6499852389234535],
    )
    .into();
    let got = arc.project_point(pt(-0.92026915877535731, -0.00093864063388751781)).unwrap();
    let want = pt(-0.51180904042182502233, -0.55557857567567816877);
    // Half a unit is set aside for the rounding of `want`.
    assert!((got - want).norm() <= (CONTRACT - 0.5) * EPS * exact.chord);
}

#[test]
fn foot_on_a_level_segment_keeps_its_height() {
    let arc = arcquad::Arc::create_segment(pt(-3.0, 0.1), pt(40.0, 0.1)).unwrap();
    for height in [0.3, 5.0, -7.7, 1e4] {
        assert_eq!(arc.project_point(pt(1.7, height)).unwrap().y, 0.1);
    }
}

#[test]
fn unit_tangent_is_the_direction_at_the_nearest_point() {
    for_each_query(12, 40, |Case { arc, exact, .. }, query, report| {
        let foot = exact.project(&query.into());
        // A foot that is off by eps L turns the tangent by that times the curvature.
        let scale = (exact.scale(&foot) * rounded(&exact.carrier.curvature()).abs()).max(1.0);
        let got = arc.unit_tangent(query).unwrap();
        report.point("unit_tangent", got.into(), &exact.carrier.tangent(&foot), scale);
        report.at_most("its length", (got.norm() - 1.0).abs() / EPS, CONTRACT);
    });
}

#[test]
fn signed_distance_is_positive_on_the_left() {
    for_each_query(13, 60, |Case { arc, exact, .. }, query, report| {
        let (got, want) = (arc.signed_distance(query).unwrap(), exact.distance_to(query));
        let unit = EPS * exact.scale(&query.into()).max(want);
        report.at_most("distance", (got.abs() - want).abs() / unit, CONTRACT);
        let offset = rounded(&exact.carrier.offset(&query.into()));
        if offset.abs() > CONTRACT * unit {
            report.require("side", got.signum() == offset.signum());
        }
    });
}

#[test]
fn extremal_points_are_where_the_distance_is_stationary() {
    for_each_query(14, 40, |Case { arc, exact, .. }, query, report| {
        let got = arc.get_extremal_points(query).unwrap();
        for (what, got, want) in [
            ("nearest", got.nearest, Some(exact.carrier.foot(&query.into()))),
            ("farthest", got.farthest, exact.carrier.antipode(&query.into())),
        ] {
            let Some(want) = want else {
                report.require("a line has no farthest point", got.is_none());
                continue;
            };
            let scale = exact.scale(&want);
            if let Some(got) = got {
                report.point(what, got, &want, scale);
            }
            if exact.nearer_end(&want).distance_to(want.point()) > 2.0 * CONTRACT * EPS * scale {
                report.require("found if on the arc", got.is_some() == exact.holds(&want));
            }
        }
    });
}

#[test]
fn ends_project_onto_themselves() {
    for_each_case(15, 60, |case, _, report| {
        for end in case.ends() {
            let exact = end.into();
            let scale = case.exact.scale(&exact);
            report.point("end", case.arc.project_point(end).unwrap(), &exact, scale);
        }
    });
}

#[test]
fn query_at_the_centre_gives_a_point_of_the_arc() {
    for_each_case(16, 40, |Case { arc, exact, .. }, _, report| {
        let Ok(center) = arc.center() else { return };
        if center.coords.amax() > 1e60 {
            return;
        }
        let got = arc.project_point(center).unwrap();
        let foot = exact.project(&got.into());
        report.point("from the centre", got, &foot, exact.scale(&foot));
    });
    let (start, between, end) = ([5.0, 0.0], [3.0, 4.0], [-4.0, 3.0]);
    for recipe in [Recipe::through(start, between, end), Recipe::circle(start, between, end)] {
        let (Case { arc, exact, .. }, center) = (recipe.into(), pt(0.0, 0.0));
        let limit = CONTRACT * EPS * exact.chord;
        let foot = arc.project_point(center).unwrap();
        let u = arc.project_point_parameter(center).unwrap();
        assert!(exact.distance_to(foot) <= limit);
        assert!((arc.point_at(u).unwrap() - foot).norm() <= 2.0 * limit);
        assert!((arc.signed_distance(center).unwrap() - 5.0).abs() <= limit);
        assert!(arc.unit_tangent(center).unwrap().dot(&foot.coords).abs() <= limit);
        let on_circle = arc.project_point_on_infinite_segment(center).unwrap();
        assert!((on_circle.coords.norm() - 5.0).abs() <= limit);
    }
}
