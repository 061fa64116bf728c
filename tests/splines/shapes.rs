//! Splines that several tests use.

use crate::support::families::Dice;
use arcquad::{Point, Spline};
use std::f64::consts::TAU;

/// From (x, y, bulge).
pub fn bulged(vertices: &[(f64, f64, f64)], closed: bool) -> Spline {
    let (points, bulges): (Vec<_>, Vec<_>) =
        vertices.iter().map(|&(x, y, bulge)| (Point::new(x, y), bulge)).unzip();
    Spline::from_bulges(&points, &bulges, closed).unwrap()
}

pub fn polyline(vertices: &[(f64, f64)], closed: bool) -> Spline {
    bulged(&vertices.iter().map(|&(x, y)| (x, y, 0.0)).collect::<Vec<_>>(), closed)
}

/// The unit circle about (x, 0), counter-clockwise from its rightmost point, in `count` arcs.
pub fn circle(x: f64, count: usize) -> Spline {
    let step = TAU / count as f64;
    let vertex = |i| (x + (step * i as f64).cos(), (step * i as f64).sin(), (step / 4.0).tan());
    bulged(&(0..count).map(vertex).collect::<Vec<_>>(), true)
}

/// A random walk of segments and of flat, minor and major arcs, which often crosses itself.
pub fn tangle(dice: &mut Dice, count: usize, closed: bool) -> Spline {
    let mut at = Point::origin();
    let vertex = |i: usize| {
        at += dice.vector(1.0);
        (at.x, at.y, [0.0, 1e-9, 0.5, 3.0][i % 4] * dice.between(-1.0, 1.0))
    };
    bulged(&(0..count).map(vertex).collect::<Vec<_>>(), closed)
}

/// Allows 4 eps L twice, for the input and the answer, with L = `scale`.
#[track_caller]
pub fn assert_near(found: f64, expected: f64, scale: f64) {
    assert!((found - expected).abs() <= 8.0 * f64::EPSILON * scale, "{found} is not {expected}");
}

#[track_caller]
pub fn assert_joined(spline: &Spline) {
    let arcs = spline.arcs();
    assert!(arcs.windows(2).all(|pair| pair[0].end() == pair[1].start()));
    assert!(!spline.is_closed() || arcs[0].start() == arcs[arcs.len() - 1].end());
}
