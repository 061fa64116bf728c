//! Bad input gets the status that names its cause.

use arcquad::{Box3, Error, Point3, Quadric, Vector3};
use nalgebra::{Matrix3x4, Matrix4};

use crate::support::shapes::Shape::{Cone, Cylinder, Plane, Polynomial, Sphere};
use crate::support::shapes::{O, X, Z, cube};

/// Numbers that no coordinate may be.
const BAD: [(f64, Error); 3] =
    [(f64::NAN, Error::NotFinite), (f64::NEG_INFINITY, Error::NotFinite), (1e61, Error::TooLarge)];

#[track_caller]
fn assert_all<const N: usize>(errors: [Option<Error>; N], want: Error) {
    assert_eq!(errors, [Some(want); N]);
}

#[test]
fn constructors_refuse_degenerate_surfaces() {
    let axisless = [Plane(X, O), Cylinder(X, O, 1.0), Cone(X, O, 1.0)];
    assert_all(axisless.map(|shape| shape.try_build().err()), Error::ZeroDirection);
    let sizes = [(0.0, Error::NotPositive), (-1.0, Error::NotPositive), (1e-61, Error::TooSmall)];
    for (size, want) in sizes.into_iter().chain(BAD) {
        let shapes = [Sphere(O, size), Cylinder(O, Z, size), Cone(O, Z, size)];
        assert_all(shapes.map(|shape| shape.try_build().err()), want);
        assert_all([Quadric::ellipsoid(O.into(), Vector3::new(1.0, size, 1.0)).err()], want);
    }
    let mut skew = Matrix4::zeros();
    (skew.m12, skew.m21) = (1.0, -1.0);
    let zeros = [Quadric::from_coefficients([0.0; 10]), Quadric::from_matrix(skew, O.into())];
    assert_all(zeros.map(Result::err), Error::ZeroCoefficients);
}

#[test]
fn every_call_refuses_bad_numbers() {
    let (mut pipe, ball) = (Cylinder(X, Z, 1.0).build(), Sphere(O, 2.0).build());
    let section = pipe.intersect(&ball, None, 0.0).unwrap();
    let curve = &section.curves()[0];
    for (bad, want) in BAD {
        let (xyz, p) = ([0.0, bad, 1.0], Point3::new(0.0, bad, 1.0));
        let shapes = [Plane(xyz, Z), Sphere(xyz, 1.), Cone(xyz, Z, 1.), Polynomial(xyz, [1.; 10])];
        assert_all(shapes.map(|shape| shape.try_build().err()), want);
        let errors = [
            pipe.value(p).err(),
            pipe.normal(p).err(),
            pipe.surface_coordinates(p).err(),
            pipe.intersect_line(p, Vector3::x()).err(),
            pipe.intersect(&ball, None, bad).err(),
            pipe.meets(&ball, Some(Box3 { min: p, max: p }), 0.0).err(),
            pipe.translate(p.coords).err(),
            pipe.rotate(p, Vector3::x(), 1.0).err(),
            curve.project_point(p).err(),
            curve.project_point_parameter(p).err(),
            curve.polyline(bad).err(),
        ];
        assert_all(errors, want);
    }
    let errors = [
        Cylinder(O, [f64::NAN; 3], 1.0).try_build().err(),
        Quadric::from_coefficients([f64::NAN; 10]).err(),
        pipe.rotate(O.into(), Vector3::x(), f64::NAN).err(),
        pipe.transform(Matrix3x4::repeat(f64::NAN)).err(),
        pipe.set_axial_limits(f64::NAN, 1.0).err(),
        curve.point_at(f64::NAN).err(),
    ];
    assert_all(errors, Error::NotFinite);
}

#[test]
fn a_refused_edit_changes_nothing() {
    let mut pipe = Cylinder([1e60, 0.0, 0.0], Z, 1.0).build();
    let (before, mut mirror) = (format!("{pipe:?}"), Matrix3x4::identity());
    mirror.m11 = -1.0;
    assert_eq!(pipe.transform(mirror), Err(Error::NotRigid));
    assert_eq!(pipe.transform(Matrix3x4::identity() * 1.000_001), Err(Error::NotRigid));
    assert_eq!(pipe.rotate(O.into(), Vector3::zeros(), 1.0), Err(Error::ZeroDirection));
    assert_eq!(pipe.translate(Vector3::x() * 1e60), Err(Error::TooLarge));
    assert_eq!(pipe.set_axial_limits(1.0, 0.0), Err(Error::InvertedLimits));
    assert_eq!(format!("{pipe:?}"), before);
}

#[test]
fn queries_refuse_what_has_no_answer() {
    let mut ball = Sphere(O, 2.0).build();
    let axial = [ball.set_axial_limits(0.0, 1.0).err(), ball.surface_coordinates(X.into()).err()];
    assert_all(axial, Error::NoAxis);
    assert_all([ball.intersect_line(O.into(), Vector3::zeros()).err()], Error::ZeroDirection);
    for (clip, tolerance, want) in [
        (Some(cube(O.into(), -1.0)), 0.0, Error::InvertedBox),
        (None, -1.0, Error::NegativeTolerance),
    ] {
        let meets = ball.meets(&ball, clip, tolerance);
        assert_all([ball.intersect(&ball, clip, tolerance).err(), meets.err()], want);
    }
}

#[test]
fn curves_refuse_bad_parameters_counts_and_deviations() {
    let section = Sphere(O, 2.0).cut(Cylinder(X, Z, 1.0), None);
    let curve = &section.curves()[0];
    for u in [-1e-5, 1.1] {
        let errors =
            [curve.point_at(u).err(), curve.tangent_at(u).err(), curve.curvature_at(u).err()];
        assert_all(errors, Error::ParameterOutOfRange);
    }
    assert_all([curve.sample(0).err(), curve.sample(1).err()], Error::TooFewPoints);
    assert_all([curve.sample(usize::MAX).err(), curve.polyline(1e-40).err()], Error::TooManyPoints);
    assert_all([curve.polyline(0.0).err()], Error::ZeroTolerance);
    assert_all([curve.polyline(-1.0).err()], Error::NegativeTolerance);
}

#[test]
fn unbounded_curves_ask_for_a_box() {
    let cone = Cone(O, Z, 0.5);
    for other in [Plane(O, X), Plane(X, X), Plane(Z, [2.0, 0.0, 1.0]), Cone(X, [0., 1., 2.], 0.5)] {
        let section = cone.cut(other, None);
        let curve = section.curves().iter().find(|curve| !curve.is_bounded()).unwrap();
        let errors = [
            curve.length().err(),
            curve.sample(5).err(),
            curve.polyline(0.1).err(),
            curve.surface_coordinates(&cone.build(), 0.1).err(),
            curve.unroll(&cone.build(), 0.1).err(),
            curve.point_at(0.0).err(),
            curve.tangent_at(1.0).err(),
            curve.curvature_at(1.0).err(),
        ];
        assert_all(errors, Error::Unbounded);
        for u in [f64::MIN_POSITIVE, 1e-20, 1.0 - f64::EPSILON / 2.0] {
            let far = curve.point_at(u);
            assert!(far.iter().flat_map(|p| p.iter()).all(|x| x.is_finite()), "{far:?} at {u:e}");
        }
    }
}
