//! Tangent, curvature, length, nearest point, samples and polylines, against brute force.

use arcquad::{Curve, Point3, Vector3};
use nalgebra::Matrix3;

use crate::conics::residual;
use crate::contract::{INNER, Pair, least};
use crate::pencils::catalogue;
use crate::positions::{alignments, angles, apexes, tangencies};
use crate::support::families::{Dice, case_count};
use crate::support::report::Report;
use crate::support::shapes::{O, Shape, cube};

/// The number of chords in the brute-force picture of a curve.
const STEPS: usize = 1024;
/// Half the side of the clip box.
const REACH: f64 = 6.37;

fn distance_to_chord(p: Point3, chord: &[Point3]) -> f64 {
    let (arm, span) = (p - chord[0], chord[1] - chord[0]);
    let share = if span == Vector3::zeros() { 0.0 } else { arm.dot(&span) / span.norm_squared() };
    (arm - span * share.clamp(0.0, 1.0)).norm()
}

/// The length between two parameters by chords, halved until their sum settles.
fn chord_length(curve: &Curve, [u, v]: [f64; 2], [p, q]: [Point3; 2], depth: u32) -> f64 {
    let (half, whole) = ((u + v) / 2.0, (q - p).norm());
    let middle = curve.point_at(half).unwrap();
    let halves = (middle - p).norm() + (q - middle).norm();
    // Three points in a line can still hide the tip of a cusp.
    let turns_back = || curve.tangent_at(u).unwrap().dot(&curve.tangent_at(v).unwrap()) < 0.0;
    if depth == 0 || halves - whole < 1e-9 && !turns_back() {
        return halves + (halves - whole) / 3.0;
    }
    chord_length(curve, [u, half], [p, middle], depth - 1)
        + chord_length(curve, [half, v], [middle, q], depth - 1)
}

/// The curvature vector k is normal to the tangent t, and k · ∇f = -t · H t on each surface.
fn check_derivatives(pair: &Pair, curve: &Curve, report: &mut Report) {
    for u in INNER.into_iter().chain([0.0, 0.25, 0.5, 1.0]) {
        let p = curve.point_at(u).unwrap();
        let (crossing, [a, b]) = (pair.crossing(p), &pair.equations);
        if least([crossing.norm(), a.gradient(p).norm(), b.gradient(p).norm()]) < 1e-3 {
            continue;
        }
        let (t, tangent) = (crossing.normalize(), curve.tangent_at(u).unwrap());
        report.at_most("tangent", least([(tangent - t).norm(), (tangent + t).norm()]), 1e-9);
        let [behind, ahead] =
            [u - 1e-8, u + 1e-8].map(|u| curve.point_at(u.clamp(0., 1.)).unwrap());
        report.require("tangent points ahead", (ahead - behind).dot(&tangent) > 0.0);

        let rows = Matrix3::from_columns(&[a.gradient(p), b.gradient(p), t]).transpose();
        let bends = Vector3::new(t.dot(&(a.hessian * t)), t.dot(&(b.hessian * t)), 0.0);
        let want = (rows.try_inverse().unwrap() * bends).norm();
        report.at_most(
            "curvature",
            (curve.curvature_at(u).unwrap() - want).abs() / (1.0 + want),
            1e-7,
        );
    }
}

fn check_lengths(curve: &Curve, dense: &[Point3], report: &mut Report) {
    let parameter = |i: usize| i as f64 / STEPS as f64;
    let mut stations = vec![0.0];
    for (i, chord) in dense.windows(2).enumerate() {
        let span = [parameter(i), parameter(i + 1)];
        stations.push(stations[i] + chord_length(curve, span, [chord[0], chord[1]], 20));
    }
    let total = stations[STEPS];
    report.at_most("length", (curve.length().unwrap() - total).abs(), 1e-7);

    let samples = curve.sample(8).unwrap();
    let ends = (samples[0] - dense[0]).norm().max((samples[7] - dense[STEPS]).norm());
    report.at_most("samples include the ends", ends, 1e-13);
    for (i, &sample) in samples.iter().enumerate().take(7).skip(1) {
        let station = total * i as f64 / 7.0;
        let at = stations.partition_point(|&s| s < station) - 1;
        let (mut low, mut high) = (parameter(at), parameter(at + 1));
        for _ in 0..30 {
            let u = (low + high) / 2.0;
            let ends = [dense[at], curve.point_at(u).unwrap()];
            let short = stations[at] + chord_length(curve, [parameter(at), u], ends, 20) < station;
            *(if short { &mut low } else { &mut high }) = u;
        }
        report.at_most("equal spacing", (curve.point_at(low).unwrap() - sample).norm(), 1e-6);
    }
}

fn check_nearest(curve: &Curve, dense: &[Point3], dice: &mut Dice, report: &mut Report) {
    for spread in [1e-3, 0.1, 1.0, 1.0, 3.0, 3.0, 10.0, 1e3] {
        let query = dice.pick(dense) + Vector3::from(dice.xyz(spread));
        let foot = curve.project_point(query).unwrap();
        let best = least(dense.iter().map(|p| (p - query).norm()));
        report.at_most("nearest point", (foot - query).norm() - best, 1e-12 * (1.0 + spread));
        let u = curve.project_point_parameter(query).unwrap();
        report.at_most("nearest parameter", (curve.point_at(u).unwrap() - foot).norm(), 1e-10);
    }
}

fn check_polyline(curve: &Curve, dense: &[Point3], dice: &mut Dice, report: &mut Report) {
    for deviation in [dice.decades(-1.5, 0.5), dice.decades(-3.5, -1.5)] {
        let line = curve.polyline(deviation).unwrap();
        let away = |&p| least(line.windows(2).map(|chord| distance_to_chord(p, chord)));
        let worst = dense.iter().step_by(7).map(away).fold(0.0, f64::max);
        report.at_most("polyline deviation", worst / deviation, 1.0);
    }
}

fn check_all(seed: u64, pairs: impl IntoIterator<Item = (&'static str, [Shape; 2])>) {
    let (mut dice, mut report) = (Dice::new(seed), Report::default());
    for (name, shapes) in pairs {
        let (pair, section) =
            (Pair::new(shapes), shapes[0].cut(shapes[1], Some(cube(O.into(), REACH))));
        for (index, curve) in section.curves().iter().enumerate() {
            report.set_family(curve.kind());
            report.set_input((name, shapes, index));
            let dense: Vec<_> =
                (0..=STEPS).map(|i| curve.point_at(i as f64 / STEPS as f64).unwrap()).collect();
            check_derivatives(&pair, curve, &mut report);
            check_lengths(curve, &dense, &mut report);
            check_nearest(curve, &dense, &mut dice, &mut report);
            check_polyline(curve, &dense, &mut dice, &mut report);
            if let Ok(conic) = curve.conic() {
                let limit = 1e-12 * (REACH + conic.major);
                report.at_most(
                    "conic data",
                    residual(curve.kind(), &conic, dense[777]) / limit,
                    1.,
                );
            }
        }
    }
    report.finish();
}

#[test]
fn on_curves_in_general_position() {
    let mut dice = Dice::new(50);
    check_all(51, (0..case_count(50)).map(|_| ("drawn", [dice.shape(), dice.shape()])));
}

#[test]
fn on_curves_at_and_near_special_positions() {
    let groups = [tangencies, alignments, apexes, angles];
    let positions = [0.0, 1e-3, -1e-7].map(|d| groups.map(|group| group(d, 0.7, 1.1)));
    check_all(52, positions.into_iter().flatten().flatten().map(|at| (at.name, at.shapes)));
}

#[test]
fn on_every_type_of_pencil() {
    let pairs = catalogue().map(|entry| entry.coefficients().map(|k| Shape::Polynomial(O, k)));
    check_all(53, pairs.map(|shapes| ("catalogue", shapes)));
}
