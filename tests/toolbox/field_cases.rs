//! Inputs that have broken other libraries.

use std::f64::consts::{FRAC_PI_2, PI, TAU};

use arcquad::Turning::{Clockwise, CounterClockwise};
use arcquad::{Arc, Point};

use crate::compare::Marks;
use crate::forms::{Form, Written};
use crate::support::real::real;
use crate::support::recipe::{Recipe, pt};
use crate::support::report::{CONTRACT, EPS};

fn assert_near(got: Point, want: Point, scale: f64) {
    assert!((got - want).norm() <= CONTRACT * EPS * scale, "{got} for {want}");
}

#[test]
fn box_of_an_arc_past_a_half_turn_is_tight() {
    let got = Recipe::through([2.0, 0.0], [4.0, 2.0], [2.0, 1.0]).build().bounding_box();
    assert_near(got.min, pt(2.0, -1.0811388300841898), 2.0);
    assert_near(got.max, pt(5.08113883008419, 2.08113883008419), 5.0);
}

#[test]
fn points_collinear_in_decimal_flatten_to_two() {
    let arc = Recipe::through([500000.1, 5400000.3], [500010.2, 5400030.6], [500030.4, 5400091.2])
        .build();
    for tolerance in [0.0, 1e-6, 1.0] {
        assert_eq!(arc.flatten(tolerance).unwrap(), [arc.start(), arc.end()]);
    }
}

#[test]
fn arc_given_backwards_flattens_to_the_same_points() {
    let (start, between, end) = ([71.96, -65.64], [22.2, -18.52], [20.0, 50.0]);
    let forwards = Recipe::through(start, between, end).build().flatten(4.0).unwrap();
    let mut backwards = Recipe::through(end, between, start).build().flatten(4.0).unwrap();
    backwards.reverse();
    assert!(forwards.len() > 2);
    assert_eq!(forwards, backwards);
}

#[test]
fn tolerance_above_the_diameter_gives_the_chord() {
    let arc = Arc::create_with_angles(pt(0.0, 0.0), 0.05, 0.0, FRAC_PI_2).unwrap();
    assert_eq!(arc.flatten(0.1).unwrap(), [arc.start(), arc.end()]);
}

#[test]
fn circle_as_gis_writes_it_turns_as_asked() {
    for (turning, side) in [(CounterClockwise, 1.0), (Clockwise, -1.0)] {
        let circle = Arc::create_circle_with_diameter(pt(0.0, 0.0), pt(1.0, 0.0), turning).unwrap();
        assert_eq!((circle.length(), circle.sweep()), (PI, side * TAU));
        assert_near(circle.point_at_length(PI / 4.0).unwrap(), pt(0.5, -0.5 * side), 1.0);
    }
}

#[test]
fn decimal_half_circles_are_never_refused() {
    let mut short = 0;
    for step in 1..400 {
        let decimal = |thousandths: i32| f64::from(thousandths) / 1000.0;
        let (x, y) = (977 * step, 100 - 313 * step);
        let (start, end) =
            (pt(decimal(x), decimal(y)), pt(decimal(x + 6 * step), decimal(y + 8 * step)));
        let mut written =
            Written::new(Form::Radius, &[start.x, start.y, end.x, end.y, decimal(5 * step)]);
        written.large = step % 2 == 0;
        let arc = written.read().unwrap();
        assert!(Marks::of(&written.exact()).error(&arc) <= CONTRACT, "{written:?}");
        if decimal(5 * step) * (1.0 + 4.0 * EPS) < (end - start).norm() / 2.0 {
            assert_eq!(arc.sweep(), PI);
            short += 1;
        }
    }
    assert!(short > 0);
}

#[test]
fn very_flat_svg_arc_reaches_its_end() {
    let (start, end) = (pt(0.0, 0.0), pt(39.013, -52.899));
    let arc = Arc::create_with_least_radius(start, end, 195631.0, Clockwise, false).unwrap();
    assert_eq!(arc.point_at(1.0), Ok(end));
    assert!(((arc.midpoint() - end / 2.0).norm() - 0.00276).abs() < 5e-6);
}

#[test]
fn almost_closed_svg_arc_is_almost_a_circle() {
    let (start, end) = (pt(401.0, 125.0), pt(400.9999, 125.0));
    let arc = Arc::create_with_least_radius(start, end, 50.0, CounterClockwise, true).unwrap();
    let want = TAU - 2.0 * ((start.x - end.x) / 100.0).asin();
    assert!((arc.sweep() / want - 1.0).abs() <= CONTRACT * EPS);
}

#[test]
fn svg_radius_grows_to_half_the_chord() {
    let arc = Arc::create_with_least_radius(pt(0.0, 0.0), pt(6.0, 8.0), 1.0, Clockwise, false);
    assert_near(arc.unwrap().midpoint(), pt(-1.0, 7.0), 10.0);
}

#[test]
fn gcode_centre_moves_onto_the_bisector() {
    let (start, end) = (pt(-3.0, 4.0), pt(3.0, 4.0));
    let arc = Arc::create_with_center(start, end, pt(0.001, 0.0), Clockwise, 0.002).unwrap();
    assert_eq!([arc.start(), arc.end()], [start, end]);
    assert_near(arc.midpoint(), pt(0.0, 5.0), 6.0);
}

#[test]
fn bulge_above_one_can_be_offset() {
    let numbers = [0.0, 0.0, 422.7001801508977, -2181.678349165927, 2.9239855509708432];
    let written = Written::new(Form::Bulge, &numbers);
    let (arc, exact) = (written.read().unwrap(), written.exact());
    for distance in [0.0, 100.0, -100.0] {
        let want =
            Marks::of(&exact).map(1.0, |p| p.step(&real(distance), &exact.carrier.normal(p)));
        assert!(want.error(&arc.offset(distance).unwrap()) <= CONTRACT);
    }
}
