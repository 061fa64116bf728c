//! Type, value, normal, motions, and intersection with a line.

use arcquad::{Error, Point3, Quadric, SurfaceType, Vector3};
use nalgebra::{Matrix4, Rotation3, Translation3};

use crate::contract::{FAR, assert_near, structure};
use crate::oracle::Equation;
use crate::support::families::{Dice, case_count};
use crate::support::report::{EPS, Report};
use crate::support::shapes::Shape::{self, Cone, Cylinder, Plane, Polynomial, Sphere};
use crate::support::shapes::{O, X, Y, Z};

/// Coefficients of xx, yy, zz, z and 1 in each normal form.
const NORMAL_FORMS: [([f64; 5], SurfaceType); 19] = [
    ([0., 0., 0., 0., 1.], SurfaceType::Empty),
    ([1., 0., 0., 0., 1.], SurfaceType::Empty),
    ([1., 2., 0., 0., 1.], SurfaceType::Empty),
    ([1., 2., 3., 0., 1.], SurfaceType::Empty),
    ([1., 2., 3., 0., 0.], SurfaceType::Point),
    ([1., 2., 0., 0., 0.], SurfaceType::Line),
    ([0., 0., 0., 1., 1.], SurfaceType::Plane),
    ([1., 0., 0., 0., 0.], SurfaceType::Plane),
    ([1., 0., 0., 0., -1.], SurfaceType::ParallelPlanes),
    ([1., -2., 0., 0., 0.], SurfaceType::CrossingPlanes),
    ([1., 2., 3., 0., -1.], SurfaceType::Ellipsoid),
    ([1., 2., 0., 0., -1.], SurfaceType::EllipticCylinder),
    ([1., 0., 0., 1., 0.], SurfaceType::ParabolicCylinder),
    ([1., -2., 0., 0., 1.], SurfaceType::HyperbolicCylinder),
    ([1., 2., -3., 0., 0.], SurfaceType::EllipticCone),
    ([1., 2., 0., 1., 0.], SurfaceType::EllipticParaboloid),
    ([1., -2., 0., 1., 0.], SurfaceType::HyperbolicParaboloid),
    ([1., 2., -3., 0., -1.], SurfaceType::OneSheetHyperboloid),
    ([1., 2., -3., 0., 1.], SurfaceType::TwoSheetHyperboloid),
];

#[test]
fn the_type_survives_exact_affine_maps_and_any_motion() {
    let (mut dice, mut report) = (Dice::new(80), Report::default());
    for ([xx, yy, zz, z, one], want) in NORMAL_FORMS {
        report.set_family(want);
        // Lopsided on purpose: only the symmetric part counts.
        let mut form = Matrix4::from_diagonal(&[xx, yy, zz, one].into());
        form.m34 = z;
        for _ in 0..30 {
            let reach = dice.pick(&[3.0, 30.0, 3000.0]);
            let mut map = Matrix4::from_fn(|_, _| dice.between(-reach, reach).round());
            map.set_row(3, &[0.0, 0.0, 0.0, 1.0].into());
            if map.determinant().abs() < 0.5 {
                continue;
            }
            let matrix = map.transpose() * form * map * dice.pick(&[1.0, -1.0, 2f64.powi(-90)]);
            report.set_input(matrix);
            let mut surface = Quadric::from_matrix(matrix, dice.pick(&[O, FAR]).into()).unwrap();
            report.require("type", surface.surface_type() == want);
            surface.rotate(dice.xyz(9.0).into(), dice.xyz(1.0).into(), 1.0).unwrap();
            report.require("type after a motion", surface.surface_type() == want);
        }
    }
    report.finish();
}

#[test]
fn named_surfaces_have_their_type_and_signed_distance() {
    let p = Point3::new(3.0, 4.0, 12.0);
    let cases = [
        (Plane(Z, [0.0, 0.0, -5.0]), SurfaceType::Plane, -11.0),
        (Sphere(O, 15.0), SurfaceType::Sphere, -2.0),
        (Cylinder(Z, [0.0, 0.0, 9.0], 2.0), SurfaceType::Cylinder, 3.0),
        (Cone(O, Z, 0.75), SurfaceType::Cone, -3.2),
        (Cone([0.0, 0.0, 13.0], Z, 0.75), SurfaceType::Cone, 3.4),
    ];
    for (shape, kind, distance) in cases {
        assert_eq!(shape.build().surface_type(), kind);
        assert!((shape.build().value(p).unwrap() - distance).abs() < 16.0 * EPS, "{shape:?}");
    }
}

#[test]
fn an_ellipsoid_has_its_semi_axes() {
    let egg = Quadric::ellipsoid(FAR.into(), Vector3::new(3.0, 0.7, 11.0)).unwrap();
    assert_eq!(egg.surface_type(), SurfaceType::Ellipsoid);
    for (axis, half) in [(X, 3.0), (Y, 0.7), (Z, 11.0)] {
        let hits = egg.intersect_line(FAR.into(), axis.into()).unwrap();
        assert!((hits.t[0] + half).hypot(hits.t[1] - half) < 8.0 * EPS * half);
    }
}

#[test]
fn value_normal_and_line_agree_with_the_equation() {
    let (mut dice, mut report) = (Dice::new(81), Report::default());
    for _ in 0..case_count(1000) {
        let origin = dice.pick(&[O, FAR]);
        let frame = dice.frame(origin);
        let shape = match dice.shape() {
            Polynomial(_, k) => Polynomial(origin, k),
            named => frame.shape(named),
        };
        let (surface, exact) = (shape.build(), Equation::new(shape));
        let (p, v) = (frame.point(dice.xyz(3.0)), Vector3::from(dice.xyz(1.0)));
        report.set_input((shape, p, v));
        let (value, want) = (surface.value(p).unwrap(), exact.value_at(p));
        report.require("side", value * want > 0.0);
        if let Polynomial(..) = shape {
            report.at_most("polynomial", (value / want - 1.0).abs(), 4.0 * EPS);
        }

        let hits = surface.intersect_line(p, v).unwrap();
        let (a, b) = (v.dot(&(exact.hessian * v)), exact.gradient(p).dot(&v));
        let count = if a == 0.0 { 1 } else { 2 * usize::from(b * b > 2.0 * a * want) };
        report.require("count", hits.count == count && !hits.contained && !hits.tangential);
        report.require("ascending", hits.t[..hits.count].is_sorted());
        for (&t, &hit) in hits.t.iter().zip(&hits.points).take(hits.count) {
            let unit = EPS * hit.coords.amax().max(p.coords.amax()).max(shape.size());
            report.at_most("hit on the surface", exact.distance(hit) / unit, 4.0);
            report.at_most("hit on the line", (p + v * t - hit).norm() / unit, 8.0);
            let normal = exact.gradient(hit).normalize();
            report.at_most("normal", (surface.normal(hit).unwrap() - normal).norm() / unit, 1e3);
        }
    }
    report.finish();
}

#[test]
fn special_lines_are_recognised_in_any_frame() {
    let (pipe, cone, rim) = (Cylinder(O, Z, 2.0), Cone(O, Z, 0.5), [2.0, 0.0, 0.0]);
    // The surface, the line, and whether it is contained, tangential, and how often it hits.
    let cases = [
        (pipe, rim, Z, (true, false, 0)),
        (pipe, X, Z, (false, false, 0)),
        (pipe, [2.0, 3.0, 3.0], [0.0, 1.0, 1.0], (false, true, 1)),
        (Sphere(O, 2.0), [2.0, 3.0, 0.0], Y, (false, true, 1)),
        (cone, [1.0, 0.0, 2.0], [1.0, 0.0, 2.0], (true, false, 0)),
        (cone, X, [1.0, 0.0, 2.0], (false, false, 1)),
        (Plane(X, Z), Y, X, (true, false, 0)),
        (Plane(X, Z), Z, X, (false, false, 0)),
    ];
    let (mut dice, mut report) = (Dice::new(82), Report::default());
    for (shape, p, v, (contained, tangential, count)) in cases {
        report.set_family((shape, p, v));
        for origin in [O, FAR].repeat(10) {
            let frame = dice.frame(origin);
            let (shape, p, v) = (frame.shape(shape), frame.point(p), frame.turn * Vector3::from(v));
            let hits = shape.build().intersect_line(p, v).unwrap();
            report.set_input((shape, p, v, hits));
            report.require("hits", (hits.contained, hits.count) == (contained, count));
            report.require("tangential", contained || hits.tangential == tangential);
        }
    }
    report.finish();
}

#[test]
fn there_is_no_normal_at_a_centre_axis_or_apex() {
    let pointed = Polynomial(X, [1., 2., -1., 0., 0., 0., 0., 0., 0., 0.]);
    for shape in [Sphere(X, 1.0), Cylinder(O, X, 1.0), Cone(X, Z, 1.0), pointed] {
        assert_eq!(shape.build().normal(X.into()).err(), Some(Error::NoNormal), "{shape:?}");
    }
}

#[test]
fn motions_carry_values_normals_and_coordinates_along() {
    let mut dice = Dice::new(83);
    for _ in 0..200 {
        let (surface, angle) = (dice.shape().build(), dice.between(-7.0, 7.0));
        let [pivot, axis, shift, p] = [(); 4].map(|()| Vector3::from(dice.xyz(3.0)));
        let turn = Rotation3::new(axis.normalize() * angle);
        let motion = Translation3::from(pivot + shift) * turn * Translation3::from(-pivot);
        let (mut stepwise, mut at_once) = (surface, surface);
        stepwise.rotate(pivot.into(), axis, angle).unwrap();
        stepwise.translate(shift).unwrap();
        at_once.transform(motion.to_homogeneous().fixed_rows::<3>(0).into()).unwrap();
        let (p, q) = (Point3::from(p), motion * Point3::from(p));
        for moved in [stepwise, at_once] {
            assert!((moved.value(q).unwrap() - surface.value(p).unwrap()).abs() < 1e-12);
            assert_near(
                moved.normal(q).unwrap().into(),
                (turn * surface.normal(p).unwrap()).into(),
                1e-12,
            );
            if let Ok(before) = surface.surface_coordinates(p) {
                assert!((moved.surface_coordinates(q).unwrap() - before).norm() < 1e-12);
            }
        }
    }
}

#[test]
fn many_motions_keep_a_tangency() {
    let mut dice = Dice::new(84);
    let mut pair = [Sphere(O, 2.0), Cylinder(X, Z, 1.0)].map(Shape::build);
    for _ in 0..50 {
        let (axis, angle) = (dice.xyz(1.0).into(), dice.between(0.0, 6.0));
        pair.iter_mut().for_each(|surface| surface.rotate(Y.into(), axis, angle).unwrap());
        assert_eq!(structure(&pair[0].intersect(&pair[1], None, 0.0).unwrap()), "Quartic Singular");
    }
}
