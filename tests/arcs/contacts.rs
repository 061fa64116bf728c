//! Touches, shared ends and overlaps.

use arcquad::{Hit, HitKind, Intersection, Point};

use crate::crossings::{ROUTINES, an_end_is_close, scale};
use crate::projection::check_parameter;
use crate::support::families::for_each_case;
use crate::support::real::{real, rounded};
use crate::support::recipe::{Case, Constructor, Recipe, pt};
use crate::support::report::{CONTRACT, EPS};

/// The intersections of two arcs in either order and either direction.
pub fn replays(a: Recipe, b: Recipe, tolerance: f64) -> Vec<Intersection> {
    let (mut a, mut b) = (a.build(), b.build());
    let mut results = Vec::new();
    for _ in 0..4 {
        results.extend([a.intersect(&b, tolerance).unwrap(), b.intersect(&a, tolerance).unwrap()]);
        a.revert();
        (a, b) = (b, a);
    }
    results
}

/// The hit of an intersection that must have nothing else.
pub fn only_hit(found: &Intersection) -> Hit {
    assert!(found.hits().len() == 1 && found.overlaps().is_empty(), "{found:?}");
    found.hits()[0]
}

fn assert_counts(a: Recipe, b: Recipe, tolerance: f64, hits: usize, overlaps: usize) {
    for found in replays(a, b, tolerance) {
        let counts = (found.hits().len(), found.overlaps().len());
        assert_eq!(counts, (hits, overlaps), "{a:?} and {b:?} at {tolerance:e}: {found:?}");
    }
}

/// Points of the circle of radius 5 about the origin, anticlockwise.
const RIM: [[f64; 2]; 8] =
    [[5., 0.], [3., 4.], [0., 5.], [-4., 3.], [-5., 0.], [-3., -4.], [0., -5.], [4., -3.]];

fn rim(from: usize, to: usize) -> Recipe {
    Recipe::through(RIM[from], RIM[(from + 1) % RIM.len()], RIM[to])
}

fn whole_rim(from: usize) -> Recipe {
    Recipe::circle(RIM[from], RIM[from + 1], RIM[from + 2])
}

fn level(y: f64) -> Recipe {
    Recipe::segment([-7.0, y], [9.0, y])
}

#[test]
fn exact_tangents_touch_once() {
    let outside = Recipe::through([-2.0, 7.0], [0.0, 5.0], [2.0, 7.0]);
    let inside = Recipe::circle([-2.0, 3.0], [0.0, 1.0], [2.0, 3.0]);
    for other in [level(5.0), outside, inside] {
        for arc in [rim(0, 4), whole_rim(0), whole_rim(2), rim(0, 2)] {
            for found in replays(arc, other, 0.0) {
                let hit = only_hit(&found);
                assert_eq!(hit.kind, HitKind::Touch, "{arc:?} {other:?}");
                assert!((hit.point - pt(0.0, 5.0)).norm() <= CONTRACT * EPS * 16.0, "{hit:?}");
            }
        }
    }
}

#[test]
fn tolerance_decides_between_a_miss_a_touch_and_two_crossings() {
    for tolerance in [1e-12, 1e-6, 1e-2] {
        for (height, hits) in [(1.1, 0), (0.9, 1), (-0.9, 1), (-1.1, 2)] {
            assert_counts(rim(0, 4), level(5.0 + height * tolerance), tolerance, hits, 0);
        }
    }
}

#[test]
fn arcs_within_the_tolerance_touch_once() {
    for_each_case(30, 50, |a, dice, report| {
        let extent = a.exact.evaluation_scale(&a.exact.start);
        let tolerance = extent * EPS * dice.decades(1.5, 6.0);
        let depth = tolerance * dice.between(-0.7, 0.7);
        let b = Case::from(dice.grazing(a, depth));
        let units = 4.0 * tolerance / (EPS * a.exact.scale(&a.exact.start));
        // An arc that is hardly longer than the tolerance has no clear touch.
        if tolerance > 1e-6 * a.exact.chord
            || an_end_is_close(a, &b, units)
            || an_end_is_close(&b, a, units)
        {
            return;
        }
        for (a, b) in [(a, &b), (&b, a)] {
            report.set_input((a, b, tolerance));
            let found = a.arc.intersect(&b.arc, tolerance).unwrap();
            if report.require("one hit", found.hits().len() == 1 && found.overlaps().is_empty()) {
                let hit = found.hits()[0];
                let distance = a.exact.distance_to(hit.point).max(b.exact.distance_to(hit.point));
                report.require("a touch", hit.kind == HitKind::Touch);
                report.at_most("distance in tolerances", distance / tolerance, 1.0);
            }
        }
    });
}

#[test]
fn shared_end_point_is_reported_once_to_the_bit() {
    for_each_case(31, 100, |a, dice, report| {
        let joint = a.ends()[1];
        let heading = a.exact.carrier.tangent(&a.exact.end);
        let kinks = [0.0, dice.signed_decades(-16.0, -1.0), dice.between(-3.0, 3.0)];
        let heading = heading.turned(&real(dice.pick(&kinks)));
        let bend = real(dice.signed_decades(-2.0, 0.0));
        let end = joint + heading.turned(&bend).vector() * a.exact.chord * dice.decades(-1.0, 0.5);
        let b = Case::from(Recipe::new(Constructor::TangentAtStart, [joint, end, heading.point()]));
        let reach = CONTRACT * EPS * scale(a, &b, &joint.into());
        // Arcs only a few tolerances apart over their whole length may rightly overlap.
        if stays_close(a, &b) {
            return;
        }
        for (a, b) in [(a, &b), (&b, a)] {
            report.set_input((a, b));
            let found = a.arc.intersect(&b.arc, 0.0).unwrap();
            let near: Vec<_> = found
                .hits()
                .iter()
                .map(|hit| hit.point)
                .filter(|p| (p - joint).norm() <= reach)
                .collect();
            report.require("the joint, once", near == [joint] && found.overlaps().is_empty());
        }
    });
}

#[test]
fn a_joint_is_a_touch_if_smooth_and_a_crossing_at_a_corner() {
    let leaving = |heading: [f64; 2], end: [f64; 2]| {
        Recipe::new(Constructor::TangentAtStart, [RIM[2], end, heading].map(Point::from))
    };
    // The rim arrives at (0, 5) heading left, with a curvature of 1/5. At the angle α, circles that
    // differ by that curvature part by 2.5 α² before they cross again.
    for (slope, tolerance, kind) in [
        (0.0, 0.0, HitKind::Touch),
        (1e-9, 0.0, HitKind::Touch),
        (1e-6, 0.0, HitKind::Crossing),
        (1e-6, 1e-10, HitKind::Touch),
        (1.0, 1e-6, HitKind::Crossing),
    ] {
        let next = leaving([-1.0, slope], [-4.0, 5.0 + 4.0 * slope]);
        for found in replays(rim(0, 2), next, tolerance) {
            let hit = only_hit(&found);
            assert_eq!((hit.point, hit.kind), (RIM[2].into(), kind), "{slope:e} at {tolerance:e}");
            assert!([hit.u_a, hit.u_b].iter().all(|u| [0.0, 1.0].contains(u)), "{hit:?}");
        }
    }
    // Sharply back along the chord to (3, 4), where it crosses the rim again.
    assert_counts(rim(0, 2), leaving([3.0, -1.0], [6.0, 3.0]), 0.0, 2, 0);
}

fn stays_close(a: &Case, b: &Case) -> bool {
    [0.5, 1.0].into_iter().all(|share| {
        let p = b.exact.at_share(&real(share));
        rounded(&a.exact.carrier.offset(&p)).abs() < 4.0 * CONTRACT * EPS * scale(a, b, &p)
    })
}

#[test]
fn end_within_the_tolerance_of_the_other_arc_is_a_hit() {
    for (short_by, hits) in [(0.0, 1), (0.9e-6, 1), (-0.9e-6, 1), (1.1e-6, 0)] {
        let stem = Recipe::segment([1.0, 9.0], [0.0, 5.0 + short_by]);
        for bar in [rim(0, 4), whole_rim(0), whole_rim(2), level(5.0)] {
            assert_counts(stem, bar, 1e-6, hits, 0);
        }
    }
}

#[test]
fn seam_of_a_full_circle_is_crossed_once() {
    assert_counts(whole_rim(0), level(0.0), 0.0, 2, 0);
    assert_counts(whole_rim(0), Recipe::circle([5.0, 0.0], [9.0, 1.0], [4.0, 9.0]), 0.0, 2, 0);
}

#[test]
fn arcs_of_one_circle_overlap_or_meet_at_their_ends() {
    for (a, b, hits, overlaps) in [
        (rim(0, 2), rim(4, 6), 0, 0),
        (rim(0, 2), rim(2, 5), 1, 0),
        (rim(0, 4), rim(4, 0), 2, 0),
        (rim(0, 3), rim(2, 5), 0, 1),
        (rim(0, 6), rim(2, 4), 0, 1),
        (rim(0, 6), rim(0, 4), 0, 1),
        (rim(0, 5), rim(3, 0), 1, 1),
        (rim(0, 5), rim(4, 1), 0, 2),
        (whole_rim(0), rim(1, 6), 0, 1),
        (whole_rim(0), rim(0, 6), 0, 1),
        (whole_rim(0), whole_rim(0), 0, 1),
    ] {
        assert_counts(a, b, 0.0, hits, overlaps);
    }
}

#[test]
fn segments_of_one_line_overlap_or_meet_at_their_ends() {
    let span = |from: f64, to: f64| Recipe::segment([3.0 * from, from], [3.0 * to, to]);
    for (from, to, hits, overlaps) in
        [(5., 6., 0, 0), (4., 6., 1, 0), (3., 6., 0, 1), (1., 2., 0, 1), (0., 4., 0, 1)]
    {
        assert_counts(span(0.0, 4.0), span(from, to), 0.0, hits, overlaps);
    }
    let found = span(0.0, 4.0).build().intersect(&span(5.0, 3.0).build(), 0.0).unwrap();
    let overlap = found.overlaps()[0];
    for (got, want) in overlap.u_a.into_iter().chain(overlap.u_b).zip([0.75, 1.0, 1.0, 0.5]) {
        assert!((got - want).abs() <= CONTRACT * EPS, "{overlap:?}");
    }
}

#[test]
fn parallel_and_concentric_arcs_overlap_only_within_the_tolerance() {
    for (a, b) in
        [(level(1.0), level(1.0 + 5e-7)), (rim(0, 4), rim(1, 5).map(|p| p * (1.0 + 1e-7)))]
    {
        assert_counts(a, b, 4e-7, 0, 0);
        assert_counts(a, b, 6e-7, 0, 1);
    }
}

#[test]
fn every_arc_overlaps_itself_entirely() {
    for_each_case(32, 40, |case, _, report| {
        for (other, u_b) in [(case.arc, [0.0, 1.0]), (case.reversed().arc, [1.0, 0.0])] {
            let found = case.arc.intersect(&other, 0.0).unwrap();
            let points: Vec<Point> = found.hits().iter().map(|hit| hit.point).collect();
            let spans: Vec<_> = found.overlaps().iter().map(|span| (span.u_a, span.u_b)).collect();
            if rounded(&case.exact.length) == 0.0 {
                report.require("one point", points == [case.ends()[0]] && spans.is_empty());
            } else {
                report.require("one overlap", points.is_empty() && spans == [([0.0, 1.0], u_b)]);
            }
            for (name, routine, _) in &ROUTINES[1..] {
                let found = routine(&case.arc, &other, 0.0).unwrap();
                report.require(name, found.hits().len() + found.overlaps().len() == 1);
            }
        }
    });
}

#[test]
fn pieces_of_one_arc_overlap_where_they_were_cut() {
    for_each_case(33, 20, |case, dice, report| {
        if case.recipe.trim.is_some() {
            return;
        }
        let whole = Case::from(case.recipe);
        let cuts = [0.01, 0.25, 0.5, 0.75]
            .map(|share| whole.exact.at_share(&real(share + dice.between(0.0, 0.2))));
        let piece =
            |from: usize, to: usize| case.recipe.trimmed(cuts[from].point(), cuts[to].point());
        report.set_input((piece(0, 2), piece(1, 3)));
        for found in replays(piece(0, 1), piece(1, 3), 0.0) {
            let once = matches!(found.hits(), [hit] if hit.point == cuts[1].point());
            report.require("neighbours share their joint", once && found.overlaps().is_empty());
        }
        let (a, b) = (Case::from(piece(0, 2)), Case::from(piece(1, 3)));
        let found = a.arc.intersect(&b.arc, 0.0).unwrap();
        if report.require("one overlap", found.overlaps().len() == 1 && found.hits().is_empty()) {
            let overlap = found.overlaps()[0];
            for (index, want) in [&b.exact.start, &a.exact.end].into_iter().enumerate() {
                check_parameter(&a, overlap.u_a[index], want, 0.0, report);
                check_parameter(&b, overlap.u_b[index], want, 0.0, report);
            }
        }
    });
}

#[test]
fn zero_length_arc_hits_what_passes_through_it() {
    let dot = rim(0, 4).trimmed(pt(0.0, 5.0), pt(0.0, 5.0));
    for other in [dot, rim(1, 3), level(5.0), Recipe::segment([0.0, 0.0], [0.0, 9.0])] {
        for found in replays(dot, other, 0.0) {
            assert_eq!(only_hit(&found).point, pt(0.0, 5.0));
        }
    }
    for other in [rim(3, 1), level(4.0)] {
        assert_counts(dot, other, 0.0, 0, 0);
    }
}

#[test]
fn a_joint_past_a_half_circle_hides_no_second_hit() {
    for to in [4, 5, 7] {
        // The rim leaves (5, 0) upwards, and these segments arrive there.
        for (from, kind) in [([5.0, -9.0], HitKind::Touch), ([9.0, 1.0], HitKind::Crossing)] {
            for found in replays(Recipe::segment(from, RIM[0]), rim(0, to), 0.0) {
                let hit = only_hit(&found);
                assert_eq!((hit.point, hit.kind), (RIM[0].into(), kind), "{from:?} to {to}");
            }
        }
    }
    // This one passes through (0, -5), which only the longest of the arcs reaches.
    for (to, hits) in [(4, 1), (5, 1), (7, 2)] {
        assert_counts(Recipe::segment([-2.0, -7.0], RIM[0]), rim(0, to), 0.0, hits, 0);
    }
}

#[test]
fn circles_that_touch_beyond_an_arc_do_not_meet() {
    assert_counts(rim(0, 2), level(-5.0), 0.0, 0, 0);
    assert_counts(rim(0, 2), level(-5.0), 4.9, 0, 0);
    assert_counts(rim(0, 2), level(-5.0), 5.1, 1, 0);
}

#[test]
fn full_circle_is_crossed_opposite_its_seam() {
    for found in replays(whole_rim(0), Recipe::segment([-9.0, 0.0], [1.0, 0.0]), 0.0) {
        let hit = only_hit(&found);
        assert!((hit.point - Point::from(RIM[4])).norm() <= CONTRACT * EPS * 10.0, "{hit:?}");
    }
}
