//! Area and winding number.

use crate::shapes::{assert_near, bulged, circle, tangle};
use crate::support::families::Dice;
use arcquad::{Arc, Point, Spline};
use std::f64::consts::{PI, TAU};

#[test]
fn areas_match_closed_forms() {
    for count in [2, 3, 1000] {
        assert_near(circle(0.0, count).area().unwrap(), PI, TAU);
        assert_near(circle(0.0, count).reversed().unwrap().area().unwrap(), -PI, TAU);
    }
    let far = 1e9;
    let stadium =
        [(far, far, 0.), (far + 5., far, 1.), (far + 5., far + 2., 0.), (far, far + 2., 1.)];
    assert_near(bulged(&stadium, true).area().unwrap(), 10.0 + PI, 14.0);
    // A flat lens is a parabola's: two thirds of chord times sagitta.
    for bulge in [1e-8, 1e-20] {
        let lens = bulged(&[(0., 0., bulge), (2., 0., 0.)], true);
        assert_near(lens.area().unwrap(), 4.0 / 3.0 * bulge, bulge);
    }
}

#[test]
fn circle_winds_around_its_disc_even_on_chords_and_joints() {
    let [east, west, north] = [(1., 0.), (-1., 0.), (0., 1.)].map(|(x, y)| Point::new(x, y));
    let whole =
        Spline::from_arcs(&[Arc::create_full_circle(east, west, north).unwrap()], true, 0.0);
    let bulge = (PI / 8.0).tan();
    let quarters = [(1., 0., bulge), (0., 1., bulge), (-1., 0., bulge), (0., -1., bulge)];
    let halves = [[(1., 0., 1.), (-1., 0., 1.)], [(0., 1., 1.), (0., -1., 1.)]];
    let halves = halves.map(|vertices| bulged(&vertices, true));
    for spline in [whole.unwrap(), bulged(&quarters, true)].into_iter().chain(halves) {
        assert_near(spline.area().unwrap(), PI, TAU);
        let reversed = spline.reversed().unwrap();
        for (i, j) in (-6..=6).flat_map(|i| (-6..=6).map(move |j| (i, j))) {
            let point = Point::new(f64::from(i), f64::from(j)) / 4.0;
            let allowed = i32::from(i * i + j * j < 16)..=i32::from(i * i + j * j <= 16);
            assert!(allowed.contains(&spline.winding_number(point).unwrap()), "{point}");
            assert!(allowed.contains(&-reversed.winding_number(point).unwrap()), "{point}");
        }
    }
}

#[test]
fn winding_number_is_the_angle_swept_by_a_fine_polygon() {
    let mut dice = Dice::new(4);
    for _ in 0..10 {
        let spline = tangle(&mut dice, 30, true);
        let polygon = spline.flatten(1e-3).unwrap();
        let points = (0..300).map(|_| Point::from(dice.vector(3.0)));
        for point in points.filter(|&p| spline.project_point(p).unwrap().offset.abs() > 1e-3) {
            let sides = polygon.windows(2).map(|side| (side[0] - point, side[1] - point));
            let angle: f64 = sides.map(|(a, b)| a.perp(&b).atan2(a.dot(&b))).sum();
            assert_eq!(spline.winding_number(point), Ok((angle / TAU).round() as i32));
        }
    }
}
