//! Touches, ends and overlaps.

use arcquad::{Conic, HitKind, Intersection};

use crate::support::families::Dice;
use crate::support::recipe::pt;
use crate::support::report::EPS;
use crate::{conic, parabola, segment};
use HitKind::{Crossing, Touch};

/// The intersection, once it is seen to have the same points in either order.
fn meet(a: Conic, b: Conic, tolerance: f64) -> Intersection {
    let (found, swapped) =
        (a.intersect(&b, tolerance).unwrap(), b.intersect(&a, tolerance).unwrap());
    assert_eq!(found.hits().len(), swapped.hits().len());
    assert!(found.hits().iter().all(|p| swapped.hits().iter().any(|q| p.point == q.point)));
    assert_eq!(found.overlaps().len(), swapped.overlaps().len());
    found
}

fn kinds(a: Conic, b: Conic, tolerance: f64) -> Vec<HitKind> {
    let found = meet(a, b, tolerance);
    assert!(found.overlaps().is_empty(), "{found:?}");
    found.hits().iter().map(|hit| hit.kind).collect()
}

#[test]
fn two_parabolas_cross_four_times() {
    // y = 2x² - 1 and x = 2y² - 1 meet where x = cos φ, y = cos 2φ and cos 4φ = cos φ.
    let points = [[-1.0, 1.0], [0.0, -3.0], [1.0, 1.0]];
    let found = meet(conic(points, 1.0), conic(points.map(|[x, y]| [y, x]), 1.0), 0.0);
    let root = 5f64.sqrt();
    let want = [-(root + 1.0) / 4.0, -0.5, (root - 1.0) / 4.0, 1.0];
    assert_eq!(found.hits().len(), 4);
    for (hit, x) in found.hits().iter().zip(want) {
        assert!((hit.point - pt(x, 2.0 * x * x - 1.0)).norm() <= 4.0 * EPS, "{hit:?}");
        assert_eq!(hit.kind, Crossing);
    }
}

#[test]
fn tolerance_decides_between_miss_touch_and_two_crossings() {
    for tolerance in [1e-12, 1e-6, 1e-2] {
        for (depth, want) in [
            (-1.01, &[][..]),
            (-0.99, &[Touch]),
            (0.0, &[Touch]),
            (0.99, &[Touch]),
            (1.01, &[Crossing; 2]),
        ] {
            let y = depth * tolerance;
            let cap = conic([[-1.0, y - 1.0], [0.0, y + 1.0], [1.0, y - 1.0]], 1.0);
            for other in [segment([-2.0, y], [3.0, y]), cap, cap.split(0.3).unwrap()[1]] {
                assert_eq!(kinds(parabola(), other, tolerance), want, "{depth} of {tolerance}");
            }
        }
    }
}

#[test]
fn circle_of_curvature_touches_once() {
    // The circle of radius 15 about (0, 15) has fourth-order contact with y = x² / 30.
    let circle = conic([[-12.0, 6.0], [0.0, -10.0], [12.0, 6.0]], 0.6);
    let curve = conic([[-30.0, 30.0], [0.0, -30.0], [30.0, 30.0]], 1.0);
    assert_eq!(kinds(circle, curve, 0.0), [Touch]);
}

#[test]
fn ends_and_points_are_hits() {
    let onward = conic([[1.0, 1.0], [1.5, 2.0], [3.0, 2.1]], 0.7);
    let found = meet(parabola(), onward, 1e-9);
    let [hit] = found.hits() else { panic!("{found:?}") };
    assert_eq!((hit.point, hit.u_a, hit.u_b, hit.kind), (pt(1.0, 1.0), 1.0, 0.0, Touch));
    let short = segment([0.0, -1.0], [0.0, -1e-7]);
    assert_eq!(kinds(parabola(), short, 1e-6), [Crossing]);
    assert_eq!(kinds(parabola(), short, 1e-8), []);
    assert_eq!(kinds(parabola(), conic([[0.5, 0.25]; 3], 1.0), 0.0).len(), 1);
    let rest = |weight| conic([[9.0, -12.0], [25.0, 0.0], [9.0, 12.0]], weight);
    assert_eq!(kinds(rest(0.6), rest(-0.6), 0.0), [Touch; 2]);
}

#[test]
fn parts_of_one_conic_overlap() {
    let mut dice = Dice::new(4);
    for _ in 0..100 {
        let points = [(); 3].map(|()| dice.vector(1.0).into());
        let (whole, u) = (conic(points, dice.between(-0.5, 3.0)), dice.between(0.1, 0.9));
        let [before, after] = whole.split(u).unwrap();
        let found = meet(whole, after, 0.0);
        let [overlap] = found.overlaps() else { panic!("{whole:?} at {u}: {found:?}") };
        assert!((overlap.u_a[0] - u).abs() < 1e-13 && overlap.u_a[1] == 1.0, "{overlap:?}");
        assert_eq!((overlap.u_b, found.hits().len()), ([0.0, 1.0], 0));
        assert_eq!(kinds(before, after, 0.0), [Touch], "{whole:?} at {u}");
        assert_eq!(meet(whole, whole, 0.0).overlaps()[0].u_a, [0.0, 1.0]);
    }
}

#[test]
fn long_arcs_of_one_circle_overlap_twice() {
    let [a, b] =
        [1.0, -1.0].map(|s| conic([[9.0 * s, -12.0], [25.0 * s, 0.0], [9.0 * s, 12.0]], -0.6));
    let found = meet(a, b, 0.0);
    assert_eq!((found.overlaps().len(), found.hits().len()), (2, 0));
}

#[test]
fn straight_conics_cross_and_overlap() {
    let base = segment([0.0, 0.0], [4.0, 0.0]);
    assert_eq!(meet(base, segment([1.0, -1.0], [1.0, 3.0]), 0.0).hits()[0].point, pt(1.0, 0.0));
    let overlap = meet(base, segment([6.0, 0.0], [2.0, 0.0]), 0.0).overlaps()[0];
    assert_eq!((overlap.u_a, overlap.u_b), ([0.5, 1.0], [1.0, 0.5]));
    assert_eq!(kinds(base, segment([0.0, 1e-9], [4.0, 1e-9]), 0.0), []);
    let folded = conic([[0.0, 0.0], [4.0, 0.0], [0.0, 0.0]], 1.0);
    for half in [0.1, 9.0] {
        let counts =
            [1.0, 2.0, 2.5].map(|x| kinds(folded, segment([x, -half], [x, half]), 0.0).len());
        assert_eq!(counts, [1, 1, 0]);
    }
}
