//! Inputs that have broken other libraries.

use arcquad::HitKind;

use crate::contacts::{only_hit, replays};
use crate::crossings::check_crossings;
use crate::support::real::rounded;
use crate::support::recipe::{Case, Constructor, Recipe, pt};
use crate::support::report::{CONTRACT, EPS, Report};

#[test]
fn small_arc_at_big_coordinates_has_the_right_radius() {
    let recipe = Recipe::through(
        [38576532.966, 2544522.8998000007],
        [38576533.116106, 2544523.27624],
        [38576533.4913, 2544523.338199999],
    );
    let radius = recipe.build().radius().unwrap();
    assert!((radius / 0.39959845740122163 - 1.0).abs() <= CONTRACT * EPS, "{radius}");
}

#[test]
fn arc_past_a_half_turn_reaches_its_whole_box() {
    let arc = Recipe::through([2.0, 0.0], [4.0, 2.0], [2.0, 1.0]).build();
    for (query, want) in [
        (pt(1e9, 0.5), pt(5.08113883008419, 0.5)),
        (pt(3.5, 1e9), pt(3.5, 2.08113883008419)),
        (pt(3.5, -1e9), pt(3.5, -1.0811388300841898)),
        (pt(-1e9, 0.6), pt(2.0, 1.0)),
    ] {
        let got = arc.project_point(query).unwrap();
        assert!((got - want).norm() <= CONTRACT * EPS * want.x, "{got} for {query}");
    }
}

#[test]
fn like_circles_that_nearly_meet_do_not_intersect() {
    let a = Recipe::through(
        [2658317.225, 1250832.586],
        [2658262.543, 1250774.465],
        [2658210.528, 1250713.944],
    );
    let b = Recipe::through(
        [2658211.456, 1250715.072],
        [2658161.386, 1250651.279],
        [2658114.283, 1250585.266],
    );
    for found in replays(a, b, 0.0) {
        assert!(found.hits().is_empty() && found.overlaps().is_empty(), "{found:?}");
    }
    let circles = |tolerance| a.build().intersect_circles(&b.build(), tolerance).unwrap();
    assert!(circles(0.000483).hits().is_empty());
    assert_eq!(only_hit(&circles(0.000485)).kind, HitKind::Touch);
}

#[test]
fn circle_touches_a_segment_at_its_start() {
    let (x, y, radius) = (161.29, 114.30000000000001, 0.634999999999998);
    let circle = Recipe::circle([x + radius, y], [x, y + radius], [x - radius, y]);
    for found in replays(Recipe::segment([x, 113.665], [167.64, 113.665]), circle, 1e-5) {
        let hit = only_hit(&found);
        assert_eq!((hit.point, hit.kind), (pt(x, 113.665), HitKind::Touch));
    }
}

#[test]
fn neighbours_whose_ends_agree_within_the_tolerance_meet_once() {
    let first = Recipe::through([-5.0, 0.0], [-3.0, 4.0], [0.0, 5.0]);
    for (dx, dy) in
        [(0.0, 0.0), (5e-7, 0.0), (-5e-7, 0.0), (0.0, 5e-7), (0.0, -5e-7), (-4e-7, -4e-7)]
    {
        for end in [pt(5.0, 0.0), pt(9.0, 5.0), pt(4.0, 7.0), pt(1.0, 4.0), pt(3.0, 4.000001)] {
            let second =
                Recipe::new(Constructor::TangentAtStart, [pt(dx, 5.0 + dy), end, pt(1.0, 0.0)]);
            for found in replays(first, second, 1e-6) {
                let once =
                    matches!(found.hits(), [hit] if (hit.point - pt(0.0, 5.0)).norm() <= 1e-6);
                assert!(once && found.overlaps().is_empty(), "{second:?}: {found:?}");
            }
        }
    }
}

#[test]
fn points_collinear_in_decimal_give_a_valid_flat_arc() {
    let case = Case::from(Recipe::through(
        [500000.1, 5400000.3],
        [500010.2, 5400030.6],
        [500030.4, 5400091.2],
    ));
    let curvature = rounded(&case.exact.carrier.curvature());
    assert!(curvature != 0.0 && curvature.abs() < 1e-11);
    assert!((case.arc.get_curvature() / curvature - 1.0).abs() <= CONTRACT * EPS);
    let mut report = Report::default();
    check_crossings(
        &case,
        &Recipe::segment([500000.0, 5400050.0], [500040.0, 5400040.0]).into(),
        &mut report,
    );
    report.finish();
}
