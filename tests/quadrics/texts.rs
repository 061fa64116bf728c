//! The worked examples and closed forms of the literature on these intersections.

use std::f64::consts::{FRAC_PI_3, TAU};

use arcquad::{Point3, Quadric, Section, SurfaceType, Vector3};
use nalgebra::{Matrix4, Rotation3};

use crate::contract::{assert_near, assert_passes, gap, structure};
use crate::support::shapes::Shape::{Cone, Cylinder, Polynomial, Sphere};
use crate::support::shapes::{O, X, Xyz, Z, cube, tilted};

/// What the closed forms keep when they are evaluated in doubles, away from their branch points.
const CLOSE: f64 = 1e-11;

/// The real roots of a x² + b x + c.
fn roots(a: f64, b: f64, c: f64) -> impl Iterator<Item = f64> {
    let q = -(b + (b * b - 4.0 * a * c).sqrt().copysign(b)) / 2.0;
    [q / a, c / q].into_iter().filter(|x| x.is_finite())
}

/// Values from -`reach` to `reach` that avoid round numbers.
fn stations(reach: f64) -> impl Iterator<Item = f64> {
    (-40..40).map(move |i| reach * (f64::from(i) + 0.37) / 40.0)
}

fn assert_passes_all(section: &Section, points: impl Iterator<Item = Xyz>) {
    let near: Vec<_> = points.filter(|p| p.iter().all(|x| x.abs() < 100.0)).collect();
    assert!(near.len() >= 10, "only {} points", near.len());
    near.into_iter().for_each(|p| assert_passes(section, p, CLOSE));
}

/// Holds a sphere and a cylinder of radius 5, turned by β and γ, against u² + 2 A(t) u + B(t) = 0.
fn sphere_and_cylinder(center: Xyz, radius: f64, beta: f64, gamma: f64) -> String {
    let mut pipe = Cylinder(O, Z, 5.0).build();
    pipe.rotate(O.into(), Vector3::y(), beta).unwrap();
    pipe.rotate(O.into(), Vector3::x(), -gamma).unwrap();
    let turn = Rotation3::new(Vector3::x() * -gamma) * Rotation3::new(Vector3::y() * beta);
    let axis = Vector3::new(beta.sin(), gamma.sin() * beta.cos(), gamma.cos() * beta.cos());
    let foot = |t: f64| turn * Point3::new(5.0 * t.cos(), 5.0 * t.sin(), 0.0);
    let a_and_b = |t: f64| {
        let arm = foot(t) - Point3::from(center);
        (arm.dot(&axis), arm.norm_squared() - radius * radius)
    };
    let section = pipe.intersect(&Sphere(center, radius).build(), None, 0.0).unwrap();
    for t in (0..36).map(|i| (f64::from(i) + 0.01) * TAU / 36.0) {
        let (a, b) = a_and_b(t);
        for u in roots(1.0, 2.0 * a, b) {
            assert_passes(&section, (foot(t) + axis * u).into(), CLOSE);
            let got = pipe.surface_coordinates(foot(t) + axis * u).unwrap();
            assert!((got.x - t).hypot(got.y - u) < CLOSE, "{got:?} at {t}, {u}");
        }
    }
    for curve in section.curves() {
        assert!(curve.is_closed());
        for tu in curve.surface_coordinates(&pipe, 1e-3).unwrap() {
            let (a, b) = a_and_b(tu.x);
            assert!((tu.y * tu.y + 2.0 * a * tu.y + b).abs() < CLOSE, "{tu:?}");
        }
    }
    structure(&section)
}

#[test]
fn the_three_sphere_examples() {
    assert_eq!(sphere_and_cylinder(X, 7.0, 0.0, 0.0), "Quartic Quartic");
    assert_eq!(sphere_and_cylinder([1.0, 2.0, 4.0], 5.0, 1.0, -1.0), "Quartic");
    assert_eq!(sphere_and_cylinder([6.0, 7.0, 8.0], 1.0, 0.0, 0.0), "");
}

#[test]
fn two_cylinders_follow_the_closed_form_over_its_intervals() {
    let cases =
        [(1.0, 0.5, 2), (1.0, 0.0, 2), (1.0, 1.5, 1), (1.0, -2.5, 1), (3.0, 0.5, 2), (3.0, 2.0, 1)];
    for ((r, s, loops), angle) in
        cases.into_iter().flat_map(|c| [0.3, FRAC_PI_3, 1.5].map(|a| (c, a)))
    {
        let section = Cylinder(O, Z, 2.0).cut(Cylinder([s, 0.0, 0.0], tilted(angle), r), None);
        assert_eq!(structure(&section), vec!["Quartic"; loops].join(" "));
        let pieces = |y: f64| {
            [(1.0, 1.0), (1.0, -1.0), (-1.0, 1.0), (-1.0, -1.0)].map(|(inner, outer)| {
                let x = inner * (4.0 - y * y).sqrt();
                [x, y, (y * angle.cos() + outer * (r * r - (x - s).powi(2)).sqrt()) / angle.sin()]
            })
        };
        assert_passes_all(&section, stations(2.0).flat_map(pieces));

        // The intervals of x join into one, and the curves reach both its ends and no further.
        let (low, high) = ((s - r).max(-2.0), (s + r).min(2.0));
        let points = section.curves().iter().flat_map(|curve| curve.polyline(1e-6).unwrap());
        let (min, max) = points.fold((high, low), |(min, max), p| (min.min(p.x), max.max(p.x)));
        assert!((-CLOSE..1e-6).contains(&(min - low)), "{min} for {low}");
        assert!((-CLOSE..1e-6).contains(&(high - max)), "{max} for {high}");
    }
}

#[test]
fn two_cylinders_at_angle_zero_meet_in_lines() {
    let section = Cylinder(O, Z, 2.0).cut(Cylinder([1.5, 0.0, 0.0], tilted(0.0), 1.0), None);
    assert_eq!(structure(&section), "Line Line");
    let y = 15f64.sqrt() / 4.0;
    assert_passes_all(&section, stations(50.0).flat_map(|z| [[1.75, y, z], [1.75, -y, z]]));
}

/// The slopes R and r of the cone example, whose critical angle is 60°.
const R: f64 = 0.5;
const R_SECOND: f64 = 2.0;

fn cones(apex: Xyz, angle: f64) -> Section {
    Cone(O, Z, R).cut(Cone(apex, tilted(angle), R_SECOND), None)
}

fn on_first_cone(y: f64, z: f64) -> [Xyz; 2] {
    [-1.0, 1.0].map(|sign| [sign * (R * R * z * z - y * y).sqrt(), y, z])
}

/// The coefficients of y², -yz and z² for a cone that leans by `angle`.
fn leaning(slope: f64, angle: f64) -> [f64; 3] {
    let (mean, swing) = ((1.0 - slope * slope) / 2.0, (1.0 + slope * slope) / 2.0);
    let (sin, cos) = (2.0 * angle).sin_cos();
    [mean + swing * cos, 2.0 * swing * sin, mean - swing * cos]
}

#[test]
fn cones_with_crossing_axes_follow_the_quadratic() {
    for (angle, t, u) in [(0.4, -3.0, 0.0), (1.3, 1.0, 2.0), (0.9, 2.0, -1.0)] {
        let [p, q, n] = leaning(R_SECOND, angle);
        let points = stations(8.0).flat_map(|y| {
            let b = 2.0 * R * R * u - q * (y - t);
            let c = R * R * u * u - y * y + p * (y - t).powi(2);
            roots(R * R + n, b, c).flat_map(move |w| on_first_cone(y, u + w))
        });
        assert_passes_all(&cones([0.0, t, u], angle), points);
    }
}

/// √((1 + R²)(r² - R²)) and 1 - r² + R².
fn critical_constants() -> (f64, f64) {
    let excess = R_SECOND * R_SECOND - R * R;
    (((1.0 + R * R) * excess).sqrt(), 1.0 - excess)
}

#[test]
fn cones_at_the_critical_angle_follow_the_linear_form() {
    let (k, p) = critical_constants();
    for (t, u) in [(-3.0, 0.0), (2.0, 1.0)] {
        let points = stations(8.0).flat_map(|y| {
            let above = y * y - p * (y - t).powi(2) - R * R * u * u;
            on_first_cone(y, u + above / (2.0 * (R * R * u - (y - t) * k)))
        });
        assert_passes_all(&cones([0.0, t, u], FRAC_PI_3), points);
    }
}

/// Where the linear form reads 0 / 0, a whole line of the (y, z) plane solves it. In space that
/// is a hyperbola, or two lines if the apexes coincide.
#[test]
fn cones_at_the_critical_angle_have_the_extra_line() {
    let (k, p) = critical_constants();
    for (u, kind) in [(0.0, "Line Line"), (2.0, "Hyperbola Hyperbola")] {
        let shift = R * R * u / k;
        let y = (p * shift * shift + R * R * u * u).sqrt();
        let section = cones([0.0, y - shift, u], FRAC_PI_3);
        assert!(structure(&section).contains(kind), "{}", structure(&section));
        assert_passes_all(&section, stations(20.0).flat_map(|z| on_first_cone(y, z)));
    }
}

#[test]
fn equal_parallel_cones_meet_in_their_radical_plane() {
    for ([s, t, u], want) in
        [([2.0, 1.0, 1.0], "Hyperbola Hyperbola"), ([1.0, 0.5, 6.0], "Ellipse")]
    {
        let section = Cone(O, Z, R).cut(Cone([s, t, u], Z, R), None);
        assert_eq!(structure(&section), want);
        let points = stations(3.0).flat_map(|y| {
            let (m, n) = (R * R * u / s, (s * s + t * t - R * R * u * u - 2.0 * t * y) / (2.0 * s));
            roots(m * m - R * R, 2.0 * m * n, n * n + y * y).map(move |z| [m * z + n, y, z])
        });
        assert_passes_all(&section, points);
    }
}

#[test]
fn skew_cones_follow_the_form_turned_by_omega() {
    let (angle, [s, t, u]) = (0.7f64, [1.5, -1.0, 0.5]);
    let (first, second) = (1.0 + R * R, 1.0 + R_SECOND * R_SECOND);
    let (re, im) = (second * (2.0 * angle).cos() - first, second * (2.0 * angle).sin());
    let omega = (((first - second) / re.hypot(im)).acos() - im.atan2(re)) / 2.0;
    let ([p, q, n], [p2, q2, _]) = (leaning(R, omega), leaning(R_SECOND, omega + angle));
    let points = stations(8.0).chain(stations(1.0)).chain(stations(40.0)).flat_map(|y| {
        let m = (q * y - q2 * (y - t) - 2.0 * u * n) / (2.0 * s);
        let c =
            (p2 * (y - t).powi(2) - p * y * y + u * q2 * (y - t) + u * u * n + s * s) / (2. * s);
        roots(m * m + n, 2.0 * m * c - q * y, c * c + p * y * y).map(move |z| [m * z + c, y, z])
    });
    let other = Cone([s, t, u], tilted(omega + angle), R_SECOND);
    assert_passes_all(&Cone(O, tilted(omega), R).cut(other, None), points);
}

#[test]
fn beyers_member_carries_vivianis_curve() {
    let rows = [[1., 0., 0., -5.], [0., 1., 0., 0.], [0., 0., -4., 0.], [-5., 0., 0., 16.]];
    let member = Quadric::from_matrix(Matrix4::from(rows), O.into()).unwrap();
    assert_eq!(member.surface_type(), SurfaceType::OneSheetHyperboloid);

    let root = 3f64.sqrt();
    let (start, tangent) = (Point3::new(0.5, root / 2.0, root), Vector3::new(-root, -1.0, 1.0));
    assert!(member.intersect_line(start, tangent).unwrap().contained);
    let other_ruling = Vector3::new(-375.0 * root, 825.0, 525.0);
    assert!(member.intersect_line(start, other_ruling).unwrap().contained);

    let (ball, pipe) = (Sphere(O, 2.0).build(), Cylinder(X, Z, 1.0).build());
    let typed_ball = Polynomial(O, [1., 1., 1., 0., 0., 0., 0., 0., 0., -4.]).build();
    for (a, b) in [(ball, pipe), (ball, member), (member, pipe), (member, typed_ball)] {
        let section = a.intersect(&b, Some(cube(O.into(), 3.0)), 0.0).unwrap();
        assert_eq!(structure(&section), "Quartic Singular");
        assert_near(section.vertices()[0].point, [2.0, 0.0, 0.0], 1e-14);
        let viviani = |t: f64| [1.0 + t.cos(), t.sin(), 2.0 * (t / 2.0).sin()];
        assert_passes_all(&section, stations(TAU).map(viviani));
        assert!(gap(&section, start) < 1e-14);

        let curve = &section.curves()[0];
        let u = curve.project_point_parameter(start).unwrap();
        assert!(curve.tangent_at(u).unwrap().cross(&tangent).norm() < CLOSE);
        let center_of_curvature = Point3::new(81.0, -9.0 * root, 72.0 * root) / 92.0;
        let radius = (center_of_curvature - start).norm();
        assert!((curve.curvature_at(u).unwrap() * radius - 1.0).abs() < CLOSE);
        // 8 √2 E(m = 1/2), with the complete elliptic integral of the second kind.
        let length = 8.0 * 2f64.sqrt() * 1.350_643_881_047_675_5;
        assert!((curve.length().unwrap() - length).abs() < CLOSE);
    }
}
