//! Points, derivatives, measures and refusals.

use std::f64::consts::PI;

use approx::assert_relative_eq;
use arcquad::{Conic, ConicType, Error, Vector};

use crate::support::recipe::pt;
use crate::support::report::EPS;
use crate::{conic, parabola, segment};

/// An arc of the circle of radius 15 about the origin, with cos θ = ±0.6.
fn circle(sign: f64) -> Conic {
    conic([[9.0, -12.0], [25.0, 0.0], [9.0, 12.0]], 0.6 * sign)
}

#[test]
fn parabola_has_its_derivatives_curvature_length_and_box() {
    let curve = parabola();
    assert_eq!(curve.point_at(0.75), Ok(pt(0.5, 0.25)));
    assert_eq!(curve.derivative_at(0.75), Ok(Vector::new(2.0, 2.0)));
    assert_eq!(curve.second_derivative_at(0.75), Ok(Vector::new(0.0, 8.0)));
    assert_eq!(curve.curvature_at(0.75), Ok(0.5f64.sqrt()));
    let length = 5f64.sqrt() + 0.5 * 2f64.asinh();
    assert_relative_eq!(curve.length().unwrap(), length, max_relative = 4.0 * EPS);
    let bounds = curve.bounding_box().unwrap();
    assert_eq!((bounds.min, bounds.max), (pt(-1.0, 0.0), pt(1.0, 1.0)));
}

#[test]
fn negative_weight_gives_the_rest_of_the_circle() {
    let (short, long, half) = (circle(1.0), circle(-1.0), 4f64.atan2(3.0));
    assert_relative_eq!(short.length().unwrap(), 30.0 * half, max_relative = 4.0 * EPS);
    assert_relative_eq!(long.length().unwrap(), 30.0 * (PI - half), max_relative = 4.0 * EPS);
    assert_relative_eq!(long.bounding_box().unwrap().min, pt(-15., -15.), max_relative = 4.0 * EPS);
    for u in [0.0, 0.3, 0.5, 1.0] {
        assert_relative_eq!(15.0 * short.curvature_at(u).unwrap(), 1.0, max_relative = 4.0 * EPS);
        assert_relative_eq!(15.0 * long.curvature_at(u).unwrap(), -1.0, max_relative = 4.0 * EPS);
        // |p|² is constant, so p · p'' = -|p'|².
        let (p, v) = (long.point_at(u).unwrap().coords, long.derivative_at(u).unwrap());
        let inward = -p.dot(&long.second_derivative_at(u).unwrap());
        assert_relative_eq!(inward, v.norm_squared(), max_relative = 16.0 * EPS);
    }
}

#[test]
fn straight_and_sharp_conics_have_their_lengths() {
    // x = 8u - 8u² runs out to 2 and back.
    let folded = conic([[0.0, 0.0], [4.0, 0.0], [0.0, 0.0]], 1.0);
    assert_relative_eq!(folded.length().unwrap(), 4.0, max_relative = 4.0 * EPS);
    let corner = [[0.0, 0.0], [3.0, 4.0], [6.0, 0.0]];
    assert_relative_eq!(conic(corner, 0.0).length().unwrap(), 6.0, max_relative = 4.0 * EPS);
    // The curve passes the corner at a distance of 4 / weight.
    assert_relative_eq!(conic(corner, 1e14).length().unwrap(), 10.0, epsilon = 8e-14);
}

#[test]
fn each_type_is_named() {
    use ConicType::{Circle, Ellipse, Hyperbola, Line, Parabola, Point};
    let points = [[9.0, -12.0], [25.0, 0.0], [9.0, 12.0]];
    let types = [0.0, 0.5, 0.6, -0.6, 1.0, -1.0, 2.0, -2.0].map(|w| conic(points, w).conic_type());
    assert_eq!(types, [Line, Ellipse, Circle, Circle, Parabola, Parabola, Hyperbola, Hyperbola]);
    assert_eq!(segment([0.0; 2], [1.0, 3.0]).conic_type(), Line);
    assert_eq!(conic([[2.0; 2]; 3], 3.0).conic_type(), Point);
}

#[test]
fn parts_of_a_split_stay_on_the_circle_and_add_up() {
    for (whole, u) in [1.0, -1.0].into_iter().flat_map(|s| [0.0, 0.2, 0.9].map(|u| (circle(s), u)))
    {
        let parts = whole.split(u).unwrap();
        assert_eq!(parts[1].control_points()[0], whole.point_at(u).unwrap());
        let length: f64 = parts.iter().map(|part| part.length().unwrap()).sum();
        assert_relative_eq!(length, whole.length().unwrap(), max_relative = 8.0 * EPS);
        for part in parts {
            let radius = part.point_at(0.4).unwrap().coords.norm();
            assert_relative_eq!(radius, 15.0, max_relative = 4.0 * EPS);
        }
    }
}

#[test]
fn projection_leaves_the_stationary_point_that_is_not_nearest() {
    // From (0, 0.75) the vertex is a local maximum, and the feet have x² = 1/4.
    let foot = parabola().project_point(pt(0.0, 0.75)).unwrap();
    assert_eq!((foot.x.abs(), foot.y), (0.5, 0.25));
    assert_eq!(parabola().project_point_parameter(pt(0.5 + 1e9, 0.25 - 1e9)), Ok(0.75));
    assert_eq!(parabola().project_point(pt(0.1, 9.0)), Ok(pt(1.0, 1.0)));
}

#[test]
fn bad_input_is_refused_by_its_cause() {
    let (o, x, y) = (pt(0.0, 0.0), pt(1.0, 0.0), pt(0.0, 1.0));
    assert_eq!(Conic::create(o, x, y, f64::NAN), Err(Error::NotFinite));
    assert_eq!(Conic::create(o, x, y, 1e15), Err(Error::TooLarge));
    assert_eq!(Conic::create(o, x * 1e61, y, 1.0), Err(Error::TooLarge));
    assert_eq!(Conic::create(o, x * 1e-70, y * 1e-70, 1.0), Err(Error::TooSmall));
    assert_eq!(parabola().point_at(1.5), Err(Error::ParameterOutOfRange));
    assert_eq!(parabola().intersect(&parabola(), -1.0), Err(Error::NegativeTolerance));
    assert_eq!(Conic::create(o, x, y, -1.0).unwrap().point_at(0.5), Err(Error::PassesInfinity));
    assert_eq!(Conic::create(o, x, y, -1.0).unwrap().length(), Err(Error::PassesInfinity));
    assert_eq!(Conic::create(o, x, y, -2.0).unwrap().project_point(o), Err(Error::PassesInfinity));
}
