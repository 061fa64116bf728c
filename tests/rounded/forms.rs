//! DXF, G-code and SVG as files hold them.

use crate::support::families::Dice;
use crate::{View, assert_within};
use arcquad::{Arc, Error, Vector};
use std::f64::consts::{PI, TAU};

#[test]
fn dxf_arc_runs_anticlockwise_between_its_angles() {
    for view in View::all() {
        let center = view.at(0.0, 0.0);
        let arc = |from, to| Arc::create_with_degrees(center, 2.0, from, to).unwrap();
        for (from, to, sweep) in [
            (350.0, 10.0, 20.0),
            (10.0, 350.0, 340.0),
            (-90.0, 450.0, 180.0),
            (0.0, 360.0, 360.0),
            (0.1, 360.1, 360.0),
            (360.0, 0.0, 360.0),
            (30.0, 30.0, 0.0f64),
        ] {
            assert_within(arc(from, to).sweep(), sweep.to_radians(), 1e-14);
        }
        let ends = [arc(270.0, 180.0).start(), arc(270.0, 180.0).end()];
        assert_eq!(ends, [center - 2.0 * Vector::y(), center - 2.0 * Vector::x()]);
    }
}

#[test]
fn gcode_end_on_the_starts_ray_is_a_full_turn() {
    for view in View::all() {
        let (center, turning) = (view.at(0.0, 0.0), view.anticlockwise());
        for [x, y, end_x, end_y] in [
            [10.0, 0.0, 10.001, 0.0],
            [10.0, 0.0, 9.999, 0.0],
            [6.0, 8.0, 6.0006, 8.0008],
            [10.0, 0.0, 10.001, -0.0001],
        ] {
            let (start, end) = (view.at(x, y), view.at(end_x, end_y));
            let circle = Arc::create_with_center(start, end, center, turning, 0.005).unwrap();
            assert_eq!(circle.sweep(), view.sign * TAU);
            let (first, second) = Arc::create_around(start, end, center, turning, 0.005).unwrap();
            assert_eq!([first.start(), second.unwrap().end()], [start, end]);
            assert_within(first.length() + second.unwrap().length(), 10.0 * TAU, 0.004);
        }
    }
}

#[test]
fn gcode_move_keeps_its_ends_and_its_circle() {
    let (mut dice, tolerance) = (Dice::new(70), 0.002);
    for view in View::all().flat_map(|view| [view; 500]) {
        let (radius, from) = (dice.decades(-1.0, 3.0), dice.between(0.0, TAU));
        let gap = dice.decades(-6.0, 0.7);
        let sweep = dice.pick(&[gap, TAU - gap]);
        let at = |radius: f64, angle: f64| view.at(radius * angle.cos(), radius * angle.sin());
        let (center, start) = (at(0.0, 0.0), at(radius, from));
        let end = at(radius + 0.99 * dice.between(-tolerance, tolerance), from + sweep);
        let (first, second) =
            Arc::create_around(start, end, center, view.anticlockwise(), tolerance).unwrap();
        assert_eq!([first.start(), second.unwrap_or(first).end()], [start, end]);
        assert!(second.is_none_or(|second| second.start() == first.end() && sweep > PI));
        let mut length = 0.0;
        for arc in [first].into_iter().chain(second) {
            length += arc.length();
            for i in 0..=32 {
                let p = arc.point_at(f64::from(i) / 32.0).unwrap();
                assert_within((p - center).norm(), radius, tolerance);
            }
        }
        assert_within(length, radius * sweep, TAU * tolerance);
    }
}

#[test]
fn gcode_radius_may_be_short_by_the_tolerance_or_negative() {
    for view in View::all() {
        let (start, end, turning) = (view.at(0.0, 0.0), view.at(10.0, 10.0), view.anticlockwise());
        let sweep = |radius, tolerance| {
            let arc = Arc::create_with_radius_within(start, end, radius, turning, false, tolerance);
            arc.map(|arc| view.sign * arc.sweep())
        };
        assert_eq!([sweep(7.071, 1e-3), sweep(-7.071, 1e-3)], [Ok(PI); 2]);
        assert_eq!(sweep(7.06, 1e-3), Err(Error::RadiusTooSmall));
        assert_within(sweep(-10.0, 0.0).unwrap(), 1.5 * PI, 1e-14);
    }
}

#[test]
fn svg_takes_any_radius() {
    for view in View::all() {
        let start = view.at(0.0, 0.0);
        let arc = |end, radius| {
            Arc::create_with_least_radius(start, end, radius, view.anticlockwise(), false).unwrap()
        };
        assert_eq!(arc(view.at(3.0, 4.0), 0.0).get_curvature(), 0.0);
        assert_within(arc(view.at(3.0, 4.0), -5.0).sweep(), view.sign * PI / 3.0, 1e-15);
        assert_eq!((arc(start, 5.0).length(), arc(start, 5.0).end()), (0.0, start));
    }
}
