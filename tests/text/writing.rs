use crate::{assert_near, p, read, spline_of};
use arcquad::{Arc, Spline};
use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;
use std::f64::consts::{PI, TAU};

fn rewritten(spline: &Spline) -> Spline {
    read(&spline.to_wkt().unwrap())
}

#[test]
fn simplest_type_and_shortest_numbers_are_written() {
    for text in [
        "LINESTRING (0.1 -0, 0.30000000000000004 1234567.5, 1e60 5e-324, 1.5e-7 0.001)",
        "CIRCULARSTRING (0 0, 1 1, 2 0, 3 -1, 4 0)",
        "CIRCULARSTRING (-1 0, 0 1e-30, 1 0)",
        "CIRCULARSTRING (0 0, 2 0, 0 0)",
        "COMPOUNDCURVE (CIRCULARSTRING (0 0, 1 1, 2 0), (2 0, 1 -5, 0 0))",
    ] {
        assert_eq!(read(text).to_wkt().unwrap(), text);
    }
}

#[test]
fn clockwise_circle_keeps_its_direction() {
    let again = rewritten(&read("CIRCULARSTRING (3 4, 5 4, 3 4)").reversed().unwrap());
    assert_eq!(again.to_wkt().unwrap(), "CIRCULARSTRING (3 4, 4 5, 5 4, 4 3, 3 4)");
    assert!(again.is_closed());
}

#[test]
fn almost_closed_cut_of_a_circle_stays_on_it() {
    let circle = read("CIRCULARSTRING (3 4, -3 -4, 3 4)").arcs()[0];
    for digits in 1..15 {
        let gap = 0.1f64.powi(digits);
        for arc in rewritten(&spline_of(circle.sub_arc(gap, 1.0 - gap).unwrap())).arcs() {
            assert!(arc.center().unwrap().coords.norm() <= 16.0 * f64::EPSILON * 5.0 * TAU);
        }
    }
}

#[test]
fn arc_between_neighbouring_doubles_becomes_its_chord() {
    let arc = Arc::create_with_bulge(p(1.0, 1.0), p(1f64.next_up(), 1.0), 0.1).unwrap();
    assert_eq!(spline_of(arc).to_wkt().unwrap(), "LINESTRING (1 1, 1.0000000000000002 1)");
}

#[test]
fn half_circle_through_any_point_keeps_its_length() {
    assert_near(rewritten(&read("CIRCULARSTRING (5 0, 4 3, -5 0)")).length(), 5.0 * PI);
}

#[test]
fn random_splines_come_back_without_loss() {
    let mut rng = ChaCha8Rng::seed_from_u64(5);
    for round in 0..2000 {
        let size = 2f64.powi(rng.random_range(-150..150));
        let origin = if rng.random() { 0.0 } else { 1e7 };
        let mut coordinate = || size * (origin + rng.random_range(-1.0..1.0));
        let points = [(); 6].map(|()| p(coordinate(), coordinate()));
        let bulges = [0.0, 1e-12, 1e-4, 1.0, 5.0, 1e6].map(|b| b * rng.random_range(-1.0..1.0));
        let spline = Spline::from_bulges(&points, &bulges, round % 2 == 0).unwrap();
        let again = rewritten(&spline);
        assert_eq!(again.is_closed(), spline.is_closed());
        assert_eq!(again.arcs().len(), spline.arcs().len());
        assert_eq!(again.arcs()[0].get_curvature(), 0.0);
        for (index, arc) in again.arcs().iter().enumerate() {
            let (start, end) = (points[index], points[(index + 1) % points.len()]);
            assert_eq!((arc.start(), arc.end()), (start, end));
            // The bulge is the sagitta over half the chord.
            let half = (end - start) / 2.0;
            let middle = start + half + bulges[index] * p(half.y, -half.x).coords;
            let scale = start.coords.amax() + arc.length();
            assert!((arc.midpoint() - middle).norm() <= 8.0 * f64::EPSILON * scale);
        }
    }
}
