//! A fit takes no more arcs than are known to suffice, at any scale.

use crate::contract::{Job, MODES, length};
use crate::inputs::{ON_THE_MAP, densified, moved, on_circle, planted_road, points};
use crate::support::families::Dice;
use arcquad::Arc;
use std::f64::consts::TAU;

#[test]
fn planted_roads_take_no_more_arcs_than_were_planted() {
    let mut dice = Dice::new(510);
    for tolerance in [0.01, 0.1, 1.0] {
        let mut count = 0;
        for _ in 0..3 {
            let road = moved(&planted_road(&mut dice, 30, tolerance / 2.0), ON_THE_MAP);
            let arcs = Job::new(&road, tolerance).checked();
            let direct: f64 = road.windows(2).map(|edge| (edge[1] - edge[0]).norm()).sum();
            assert!(length(&arcs) <= 1.1 * direct);
            count += arcs.len();
        }
        assert!(count <= 90, "{count} arcs for 90 at a tolerance of {tolerance}");
    }
}

#[test]
fn points_on_a_line_take_one_segment() {
    for parts in [1, 2, 1000] {
        for channel in [false, true] {
            let line = densified(&points(&[[1.0, 2.0], [301.0, 402.0]]), parts);
            let arcs = Job { channel, ..Job::new(&line, 0.01) }.checked();
            assert_eq!(arcs.len(), 1, "{parts} edges");
            assert!(parts > 1 || arcs[0].get_curvature() == 0.0);
        }
    }
}

#[test]
fn points_on_an_arc_take_one_arc() {
    for sweep in [0.1, -1.5, 3.0, 4.5, -6.0] {
        let arcs = Job::new(&on_circle(50.0, sweep, 200), 0.01).checked();
        assert_eq!(arcs.len(), 1, "sweep {sweep}");
    }
}

#[test]
fn a_closed_circle_takes_one_arc() {
    let arcs = Job { closed: true, ..Job::new(&on_circle(50.0, TAU, 200), 0.01) }.checked();
    assert!(arcs.len() == 1, "{} arcs", arcs.len());
    assert!((arcs.iter().map(Arc::sweep).sum::<f64>() - TAU).abs() < 1e-8);
}

#[test]
fn scaling_by_a_power_of_two_is_exact() {
    let mut list = planted_road(&mut Dice::new(511), 4, 0.08);
    list.extend(points(&[[5.0, 90.0], [-20.0, 3.0]]));
    for mode in MODES {
        let unscaled = |scale: f64| {
            let scaled: Vec<_> = list.iter().map(|p| p * scale).collect();
            let arcs = Job::new(&scaled, 0.1 * scale).in_mode(mode).checked();
            arcs.iter().map(|arc| (arc.end() / scale, arc.sweep())).collect::<Vec<_>>()
        };
        let plain = unscaled(1.0);
        for power in [-100, -21, 1, 40, 170] {
            assert!(unscaled(2f64.powi(power)) == plain, "2^{power} in mode {mode:?}");
        }
    }
}
