use crate::{p, read, spline_of};
use arcquad::{Arc, Point};
use std::f64::consts::{PI, TAU};

#[test]
fn segments_arcs_and_closure_have_their_commands() {
    let spline = read("COMPOUNDCURVE ((0 0, 5 0), CIRCULARSTRING (5 0, 4 3, 0 5), (0 5, 0 0))");
    assert_eq!(spline.to_svg_path().unwrap(), "M 0 0 L 5 0 A 5 5 0 0 1 0 5 L 0 0 Z");
    let clockwise = read("CIRCULARSTRING (0 5, 4 3, 5 0)");
    assert_eq!(clockwise.to_svg_path().unwrap(), "M 0 5 A 5 5 0 0 0 5 0");
}

#[test]
fn arc_flat_to_rounding_is_a_line() {
    assert_eq!(read("CIRCULARSTRING (0 0, 1 1e-70, 2 0)").to_svg_path().unwrap(), "M 0 0 L 2 0");
}

/// The centre of each A command, found in single precision as renderers do.
fn centers(path: &str) -> Vec<Point> {
    let numbers = |text: &str| -> Vec<f32> { text.split(' ').flat_map(str::parse).collect() };
    let commands: Vec<_> = path.split('A').map(numbers).collect();
    let center = |pair: &[Vec<f32>]| {
        let [.., x0, y0] = pair[0][..] else { panic!("{path}") };
        let [radius, _, _, large, left, x1, y1] = pair[1][..] else { panic!("{path}") };
        let (dx, dy) = ((x1 - x0) / 2.0, (y1 - y0) / 2.0);
        let side = if large == left { -1.0 } else { 1.0 };
        let depth = side * (radius * radius / (dx * dx + dy * dy) - 1.0).sqrt();
        p((x0 + dx - depth * dy).into(), (y0 + dy + depth * dx).into())
    };
    commands.windows(2).map(center).collect()
}

#[test]
fn half_and_full_circles_draw_accurately_in_single_precision() {
    let (center, radius) = (p(0.3, -0.7), 1.1);
    for (sweep, pieces) in [(2.0, 1), (PI - 1e-4, 2), (PI, 2), (4.0, 2), (TAU - 1e-9, 3), (TAU, 3)]
    {
        for sign in [1.0, -1.0] {
            let arc = Arc::create_with_angles(center, radius, 0.4, sign * sweep).unwrap();
            let found = centers(&spline_of(arc).to_svg_path().unwrap());
            assert_eq!(found.len(), pieces);
            let bound = 8.0 * f64::from(f32::EPSILON) * radius;
            assert!(found.iter().all(|c| (c - center).norm() <= bound), "{sweep}: {found:?}");
        }
    }
}

#[test]
fn flat_arc_is_a_cubic_through_its_midpoint() {
    for (y, sign) in [(60.0000001, 1.0), (61.0, 1.0), (59.0, -1.0)] {
        let path =
            read(&format!("CIRCULARSTRING (10 20, 100 {y}, 190 100)")).to_svg_path().unwrap();
        assert!(path.starts_with("M 10 20 C ") && path.ends_with(" 190 100"), "{path}");
        let n: Vec<f64> = path.split(' ').flat_map(str::parse).collect();
        let [dx, dy] = [0, 1]
            .map(|i| (n[i] + 3.0 * (n[i + 2] + n[i + 4]) + n[i + 6]) / 8.0 - [100.0, 60.0][i]);
        // A point h off the chord and s along it from the middle has the sagitta h / (1 − s²/l²).
        let l = 90f64.hypot(40.0);
        let (h, s) = ((y - 60.0) * 90.0 / l, (y - 60.0) * 40.0 / l);
        let sagitta = h / (1.0 - s * s / (l * l));
        assert!((dx.hypot(dy) / sagitta - sign).abs() < 1e-5 && dy * sign > 0.0, "{path}");
    }
}
