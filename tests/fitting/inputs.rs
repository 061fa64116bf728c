//! Lists of points to fit.

use crate::support::families::Dice;
use arcquad::{Point, Vector};
use std::f64::consts::TAU;

/// A place in UTM coordinates, where a double resolves a nanometre.
pub const ON_THE_MAP: Vector = Vector::new(654_321.0, 5_432_109.0);

pub fn points(list: &[[f64; 2]]) -> Vec<Point> {
    list.iter().map(|&p| p.into()).collect()
}

pub fn moved(list: &[Point], by: Vector) -> Vec<Point> {
    list.iter().map(|p| p + by).collect()
}

pub fn polar(radius: f64, angle: f64) -> Vector {
    Vector::new(angle.cos(), angle.sin()) * radius
}

/// `steps` + 1 points on a circle about the origin.
pub fn on_circle(radius: f64, sweep: f64, steps: u32) -> Vec<Point> {
    (0..=steps).map(|i| polar(radius, sweep * f64::from(i) / f64::from(steps)).into()).collect()
}

/// A walk from the origin, in which `step` gives each turn and length.
pub fn walk(dice: &mut Dice, steps: usize, step: impl Fn(&mut Dice) -> (f64, f64)) -> Vec<Point> {
    let (mut list, mut heading) = (vec![Point::origin()], dice.between(0.0, TAU));
    for i in 0..steps {
        let (turn, length) = step(dice);
        heading += turn;
        list.push(list[i] + polar(length, heading));
    }
    list
}

/// The polyline with `parts` points on each edge.
pub fn densified(list: &[Point], parts: u32) -> Vec<Point> {
    let along = |edge: &[Point]| {
        let (start, step) = (edge[0], (edge[1] - edge[0]) / f64::from(parts));
        (0..parts).map(move |i| start + step * f64::from(i))
    };
    list.windows(2).flat_map(along).chain(list.last().copied()).collect()
}

/// Points 2 apart, up to `noise` beside a smooth road of `arcs` arcs with radii of 40 or more.
/// The two ends lie on the road.
pub fn planted_road(dice: &mut Dice, arcs: usize, noise: f64) -> Vec<Point> {
    let (mut at, mut heading) = (Point::origin(), dice.between(0.0, TAU));
    let mut list = vec![at];
    for _ in 0..arcs {
        let curvature = dice.signed_decades(-3.5, -1.61);
        for _ in 0..dice.pick(&[15, 22, 31, 40]) {
            at += polar(2.0 * curvature.sin() / curvature, heading + curvature);
            heading += 2.0 * curvature;
            list.push(at + polar(noise * dice.between(-1.0, 1.0), heading + TAU / 4.0));
        }
    }
    list.pop();
    list.push(at);
    list
}
