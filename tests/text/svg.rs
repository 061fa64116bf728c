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
