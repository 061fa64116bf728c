use crate::{p, read, spline_of};
use arcquad::{Arc, Error, Point, Spline, Unit, Vector};
use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;
use std::f64::consts::{PI, TAU};

const SLOT: &str = "COMPOUNDCURVE ((0 0, 8 0), CIRCULARSTRING (8 0, 10 2, 8 4), (8 4, -0.0001 4))";

#[test]
fn program_is_the_moves_between_modes_and_an_end() {
    let moves = "G1 X8.00 Y0.00\nG3 X8.00 Y4.00 I0.00 J2.00\nG1 X0.00 Y4.00\n";
    assert_eq!(read(SLOT).to_gcode_moves(2).unwrap(), moves);
    for (unit, code) in [(Unit::Millimeters, "G21"), (Unit::Inches, "G20")] {
        assert_eq!(
            read(SLOT).to_gcode(2, unit, 12.5).unwrap(),
            format!("G17 {code} G40 G61 G90 G91.1 G94\nG0 X0.00 Y0.00\nF12.5000\n{moves}M2\n")
        );
    }
}

#[test]
fn full_circle_is_two_halves() {
    let circle = spline_of(Arc::create_with_angles(p(0.0, 0.0), 10.0, 0.0, -TAU).unwrap());
    assert_eq!(circle.to_gcode_moves(0).unwrap(), "G2 X-10. Y0. I-10. J0.\nG2 X10. Y0. I10. J0.\n");
}

#[test]
fn flat_arc_is_a_line_and_a_speck_is_nothing() {
    let moves = |text| read(text).to_gcode_moves(3).unwrap();
    assert_eq!(moves("CIRCULARSTRING (0 0, 5 0.0004, 10 0)"), "G1 X10.000 Y0.000\n");
    assert_eq!(moves("CIRCULARSTRING (0 0, 0.0002 0, 0 0)"), "");
}

#[test]
fn bad_input_is_refused_with_its_cause() {
    let refusal = |decimals, feed| read(SLOT).to_gcode(decimals, Unit::Inches, feed).unwrap_err();
    assert_eq!(refusal(3, f64::NAN), Error::NotFinite);
    assert_eq!(refusal(3, 0.0), Error::NotPositive);
    assert_eq!(refusal(3, 1e-5), Error::ParameterOutOfRange);
    assert_eq!(refusal(3, 1e7), Error::ParameterOutOfRange);
    assert_eq!(refusal(u32::MAX, 1.0), Error::ToleranceTooSmall);
    assert_eq!(read("LINESTRING (0 0, 1e9 0)").to_gcode_moves(3), Err(Error::ToleranceTooSmall));
}

fn word(line: &str, letter: char) -> f64 {
    line.split(' ').find_map(|word| word.strip_prefix(letter)).unwrap().parse().unwrap()
}

/// Holds an arc to the rules of LinuxCNC and Grbl, in both units.
fn assert_accepted(first: f64, last: f64, line: &str) {
    for millimeters in [1.0, 25.4] {
        let (radius, mismatch) = (first * millimeters, (first - last).abs() * millimeters);
        assert!(first.min(last) * millimeters > 0.00127, "{line}");
        assert!(mismatch <= 0.005 || mismatch <= (0.001 * radius).min(0.5), "{line}");
    }
}

/// Points of the path that a program cuts, with the radii blended and with the first one kept, and
/// the length of that path.
fn cut(program: &str) -> (Vec<Point>, f64) {
    let (mut at, mut points, mut length) = (Point::origin(), Vec::new(), 0.0);
    let fractions = (0..=8).map(|i| f64::from(i) / 8.0);
    for line in program.lines().filter(|line| line.contains('X')) {
        let end = p(word(line, 'X'), word(line, 'Y'));
        if line.starts_with("G1") {
            assert_ne!(at, end, "{line}");
            points.extend(fractions.clone().step_by(4).map(|t| at + (end - at) * t));
            length += (end - at).norm();
        } else if !line.starts_with("G0") {
            let center = at + Vector::new(word(line, 'I'), word(line, 'J'));
            let (from, to) = (at - center, end - center);
            assert_accepted(from.norm(), to.norm(), line);
            let sign = if line.starts_with("G3") { 1.0 } else { -1.0 };
            let sweep = (sign * libm::atan2(from.perp(&to), from.dot(&to))).rem_euclid(TAU);
            assert!(sweep > 5e-7 && sweep < 1.5 * PI, "{line}");
            for t in fractions.clone() {
                let (sin, cos) = libm::sincos(sign * sweep * t);
                let ray = from * cos + Vector::new(-from.y, from.x) * sin;
                points.push(center + ray);
                points.push(center + ray * (1.0 + t * (to.norm() / from.norm() - 1.0)));
            }
            length += sweep * from.norm();
        }
        points.push(end);
        at = end;
    }
    (points, length)
}

#[test]
fn random_arcs_are_valid_and_cut_within_two_steps() {
    let mut random = ChaCha8Rng::seed_from_u64(1);
    for case in 0..3000 {
        let decimals = random.random_range(0..=6);
        let step = libm::exp10(-f64::from(decimals));
        let radius = step * libm::exp10(random.random_range(-1.0..[2.0, 4.0, 8.0][case % 3]));
        let small = libm::exp10(random.random_range(-6.0..0.0));
        let sweeps = [small, TAU - small, TAU, PI, random.random_range(0.0..TAU)];
        let sweep = sweeps[case % 5] * if random.random() { 1.0 } else { -1.0 };
        let center = p(random.random_range(-50.0..50.0), random.random_range(-50.0..50.0));
        let arc = Arc::create_with_angles(center, radius, random.random_range(0.0..TAU), sweep);
        let spline: Spline = spline_of(arc.unwrap());

        let program = spline.to_gcode(decimals, Unit::Millimeters, 100.0).unwrap();
        let (points, length) = cut(&program);
        for &point in &points {
            let distance = (spline.project_point(point).unwrap().point - point).norm();
            assert!(distance <= 2.0 * step, "{case}: {} steps\n{program}", distance / step);
        }
        // Nothing is left out or cut twice: lengths differ by the ends and by sweep times offset.
        let slack = 2.0 * step * (1.0 + sweep.abs());
        assert!((length - radius * sweep.abs()).abs() <= slack, "{case}\n{program}");
        assert!((points[points.len() - 1] - spline.arcs()[0].end()).amax() <= 0.501 * step);
    }
}
