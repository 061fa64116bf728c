//! Hits between splines, and of a spline with itself.

use crate::shapes::{assert_near, circle, polyline, tangle};
use crate::support::families::Dice;
use arcquad::SplineHitKind::{Crossing, Overlap, Touch};
use arcquad::{Arc, Point, Spline, SplineHit, SplineHitKind};
use std::f64::consts::TAU;

/// Compares kinds, and the stations [a, b, end a, end b] of splines shorter than 16.
#[track_caller]
fn assert_hits(hits: arcquad::Result<Vec<SplineHit>>, expected: &[(SplineHitKind, [f64; 4])]) {
    let hits = hits.unwrap();
    assert_eq!(hits.len(), expected.len(), "{hits:?}");
    for (hit, &(kind, stations)) in hits.iter().zip(expected) {
        assert_eq!(hit.kind, kind);
        let found = [hit.station_a, hit.station_b, hit.end_a, hit.end_b];
        (0..4).for_each(|k| assert_near(found[k], stations[k], 16.0));
    }
}

fn assert_same_points(hits: &[SplineHit], expected: &[Point], [a, b]: [&Spline; 2]) {
    assert_eq!(hits.len(), expected.len());
    assert!(hits.is_sorted_by_key(|hit| hit.station_a));
    assert!(expected.iter().all(|&point| hits.iter().any(|hit| hit.point == point)));
    for hit in hits {
        for (spline, station) in [(a, hit.station_a), (b, hit.station_b)] {
            assert_near(
                (spline.point_at(station).unwrap() - hit.point).norm(),
                0.0,
                spline.length(),
            );
        }
    }
}

#[test]
fn hits_are_those_of_all_pairs() {
    let mut dice = Dice::new(6);
    let points = |p: &Arc, q: &Arc| -> Vec<_> {
        p.intersect(q, 0.0).unwrap().hits().iter().map(|hit| hit.point).collect()
    };
    for round in 0..20 {
        let [a, b] = [70, 33].map(|count| tangle(&mut dice, count, round % 2 == 0));
        let pairs = a.arcs().iter().flat_map(|p| b.arcs().iter().flat_map(|q| points(p, q)));
        assert_same_points(&a.intersect(&b, 0.0).unwrap(), &pairs.collect::<Vec<_>>(), [&a, &b]);
        let arcs = a.arcs();
        let pairs =
            (0..arcs.len()).flat_map(|j| (0..j).flat_map(move |i| points(&arcs[i], &arcs[j])));
        let own: Vec<_> = pairs.filter(|&p| arcs.iter().all(|arc| arc.start() != p)).collect();
        assert_same_points(&a.intersect_self(0.0).unwrap(), &own, [&a, &a]);
    }
}

#[test]
fn hit_on_joints_and_seams_is_reported_once() {
    let across = polyline(&[(-2., 0.), (-1., 0.), (1., 0.), (2., 0.)], false);
    let tangent = Arc::create_segment(Point::new(1.0, -1.0), Point::new(1.0, 1.0)).unwrap();
    let half = TAU / 2.0;
    for (count, tolerance) in [(2, 0.0), (4, 0.0), (5, 1e-9), (12, 1e-3)] {
        let round = circle(0.0, count);
        let both = [(Crossing, [0., 3., 0., 3.]), (Crossing, [half, 1., half, 1.])];
        assert_hits(round.intersect(&across, tolerance), &both);
        assert_hits(round.intersect_arc(&tangent, tolerance), &[(Touch, [0., 1., 0., 1.])]);
        assert_hits(round.intersect_self(tolerance), &[]);
    }
}

#[test]
fn shallow_crossing_beside_a_joint_is_one_hit() {
    let line = polyline(&[(0., 0.), (4.25, 0.), (8., 0.)], false);
    let hits = line.intersect(&polyline(&[(0., -4e-3), (8., 4e-3)], false), 1e-3).unwrap();
    assert_eq!(hits.len(), 1);
    assert_near(hits[0].station_a, 4.0, 8.0);
}

#[test]
fn joints_of_arcs_shorter_than_the_tolerance_are_no_self_hits() {
    assert_hits(circle(0.0, 500).intersect_self(0.05), &[]);
    assert_eq!(circle(0.0, 500).intersect(&circle(1.0, 300), 1e-3).unwrap().len(), 2);
}

#[test]
fn figure_of_eight_through_its_seam_crosses_once() {
    let eight = [(0., 0.), (0.75, 1.), (0.75, -1.), (0., 0.), (-0.75, 1.), (-0.75, -1.)];
    let without_joint = [eight[0], eight[1], eight[2], eight[4], eight[5]];
    for vertices in [&eight[..], &without_joint] {
        let hits = polyline(vertices, true).intersect_self(0.0).unwrap();
        assert_eq!(hits.len(), 1);
        assert_eq!(hits[0].station_a, 0.0);
        assert_near(hits[0].station_b, 4.5, 9.0);
    }
}

#[test]
fn common_stretch_runs_through_joints() {
    let a = polyline(&[(0., 0.), (2., 0.), (4., 0.), (4., 4.)], false);
    let b = polyline(&[(1., -1.), (1., 0.), (3., 0.), (4., 0.), (4., 2.), (5., 2.)], false);
    assert_hits(a.intersect(&b, 0.0), &[(Overlap, [1., 1., 6., 6.])]);
    assert_hits(a.intersect(&b.reversed().unwrap(), 0.0), &[(Overlap, [1., 6., 6., 1.])]);
    assert_hits(circle(0.0, 3).intersect(&circle(0.0, 7), 1e-9), &[(Overlap, [0., 0., TAU, TAU])]);
    let crumbs = polyline(&[(0., 0.), (1., 0.), (1.01, 0.), (1.02, 0.), (3., 0.)], false);
    assert_hits(crumbs.intersect(&crumbs, 0.05), &[(Overlap, [0., 0., 3., 3.])]);
    let retraced = polyline(&[(0., 0.), (2., 0.), (3., 0.), (1., 0.)], false);
    assert_hits(retraced.intersect_self(0.0), &[(Overlap, [1., 5., 3., 3.])]);
}
