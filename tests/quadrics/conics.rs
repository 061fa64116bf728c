//! Centres, axes and sizes of lines and conics, against closed forms.

use std::f64::consts::TAU;

use arcquad::{ConicInfo, CurveKind, Error, Point3, Vector3};

use crate::contract::{FAR, INNER};
use crate::support::families::Dice;
use crate::support::report::{EPS, Report};
use crate::support::shapes::Shape::{self, Cone, Cylinder, Plane, Polynomial, Sphere};
use crate::support::shapes::{O, X, Xyz, Y, Z, cube};

/// The surfaces, the kind, the centre, the major axis unless it is arbitrary, and the sizes.
type Case = ([Shape; 2], CurveKind, Xyz, Xyz, [f64; 2]);

/// How far `p` is from satisfying the conic's equation in its own frame, as a length.
pub fn residual(kind: CurveKind, conic: &ConicInfo, p: Point3) -> f64 {
    let (arm, a, b) = (p - conic.center, conic.major, conic.minor);
    let (x, y) = (arm.dot(&conic.major_axis), arm.dot(&conic.minor_axis));
    let out_of_plane = (arm - conic.major_axis * x - conic.minor_axis * y).norm();
    let in_plane = match kind {
        CurveKind::Line => 0.0,
        CurveKind::Parabola => (y * y - 4.0 * a * x) / (2.0 * y).hypot(4.0 * a),
        CurveKind::Hyperbola => (x / a - (y / b).hypot(1.0)) / (1.0 / a).hypot(y / b / b.hypot(y)),
        _ => ((x / a).hypot(y / b) - 1.0) / (x / a / a).hypot(y / b / b),
    };
    out_of_plane.hypot(in_plane)
}

#[test]
fn conics_have_their_centre_axes_and_sizes_in_any_frame() {
    use CurveKind::{Circle, Ellipse, Hyperbola, Parabola};
    let (pipe, cone) = (Cylinder(O, Z, 2.0), Cone(O, Z, 0.5));
    let focal = 0.25 / 5f64.sqrt();
    let cases: [Case; 7] = [
        ([Sphere(O, 5.0), Plane([1.0, 1.0, 3.0], Z)], Circle, [0.0, 0.0, 3.0], O, [4.0; 2]),
        ([Sphere(O, 3.0), Sphere([5.0, 0.0, 0.0], 4.0)], Circle, [1.8, 0.0, 0.0], O, [2.4; 2]),
        ([Cone(O, Z, 0.75), Sphere([0., 0., 5.], 3.0)], Circle, [0.0, 0.0, 3.2], O, [2.4; 2]),
        ([pipe, Plane(Z, [3.0, 0.0, 4.0])], Ellipse, Z, [0.8, 0.0, -0.6], [2.5, 2.0]),
        ([pipe, Plane(Z, [0.0, 12.0, 5.0])], Ellipse, Z, [0.0, 5.0, -12.0], [5.2, 2.0]),
        ([cone, Plane(Z, [2., 0., 1.])], Parabola, [0.25, 0., 0.5], [-1., 0., 2.], [focal, 0.]),
        ([cone, Plane(Y, Y)], Hyperbola, Y, Z, [2.0, 1.0]),
    ];
    let (mut dice, mut report) = (Dice::new(40), Report::default());
    for (shapes, kind, center, axis, [major, minor]) in cases {
        for origin in [O, FAR].repeat(10) {
            let frame = dice.frame(origin);
            let ([a, b], clip) = (shapes.map(|s| frame.shape(s)), cube(frame.origin, 9.0));
            let (section, t) = (a.cut(b, Some(clip)), 64.0 * EPS * clip.max.coords.amax());
            report.set_family(kind);
            report.set_input((a, b));
            report.require("found", !section.curves().is_empty());
            for curve in section.curves() {
                let conic = curve.conic().unwrap();
                report.require("kind", curve.kind() == kind);
                report.at_most("centre", (conic.center - frame.point(center)).norm(), t);
                report.at_most("sizes", (conic.major - major).hypot(conic.minor - minor), t);
                let skew = conic.major_axis.cross(&(frame.turn * Vector3::from(axis))).norm();
                report.at_most("major axis", skew, t);
                for p in INNER.map(|u| curve.point_at(u).unwrap()) {
                    report.at_most("equation", residual(kind, &conic, p), t);
                }
            }
        }
    }
    report.finish();
}

#[test]
fn a_clipped_line_has_its_direction_and_length() {
    let section = Plane(X, X).cut(Plane(O, [0.0, 4.0, -3.0]), Some(cube(O.into(), 4.0)));
    let [line] = section.curves() else { panic!("one line") };
    let conic = line.conic().unwrap();
    assert!(conic.major_axis.cross(&Vector3::new(0.0, 0.6, 0.8)).norm() < 4.0 * EPS);
    assert_eq!((conic.minor_axis, conic.major, conic.minor), (Vector3::zeros(), 0.0, 0.0));
    assert!((line.length().unwrap() - 10.0).abs() < 64.0 * EPS);
    assert_eq!(line.curvature_at(0.3), Ok(0.0));
    assert_eq!(line.polyline(1e-9).unwrap().len(), 2);
}

#[test]
fn conic_lengths_match_closed_forms() {
    let length = |a: Shape, b, clip| a.cut(b, clip).curves()[0].length().unwrap();
    let trough = Polynomial(O, [1., 0., 0., 0., 0., 0., 0., -1., 0., 0.]);
    let cases = [
        (length(Sphere(O, 5.0), Plane([0.0, 0.0, 3.0], Z), None), 4.0 * TAU),
        // 4 a E(m = 1/2), with the complete elliptic integral of the second kind.
        (
            length(Cylinder(O, Z, 1.), Plane(O, [1., 0., 1.]), None),
            32f64.sqrt() * 1.3506438810476755,
        ),
        (length(trough, Plane(O, Z), Some(cube(O.into(), 1.0))), 5f64.sqrt() + 2f64.asinh() / 2.0),
        // So slender that the perimeter is 4 a to the last digit.
        (length(Cylinder(O, Z, 1.0), Plane(O, [1.0, 0.0, 1e-9]), None), 4e9),
    ];
    for (got, want) in cases {
        assert!((got / want - 1.0).abs() < 1e-12, "{got} for {want}");
    }
}

#[test]
fn a_quartic_has_no_conic_data() {
    let section = Sphere(O, 2.0).cut(Cylinder(X, Z, 1.0), None);
    assert_eq!(section.curves()[0].conic().err(), Some(Error::NotAConic));
}
