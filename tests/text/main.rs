//! Splines as text: WKT in and out, and SVG path data, DXF and G-code out.

mod dxf;
mod gcode;
mod reading;
mod svg;
mod writing;

use arcquad::{Arc, Point, Spline};

fn p(x: f64, y: f64) -> Point {
    Point::new(x, y)
}

fn read(text: &str) -> Spline {
    Spline::from_wkt(text).unwrap_or_else(|fault| panic!("{text}: {fault}"))
}

fn spline_of(arc: Arc) -> Spline {
    Spline::from_arcs(&[arc], arc.start() == arc.end(), 0.0).unwrap()
}

fn assert_near(value: f64, expected: f64) {
    approx::assert_relative_eq!(value, expected, epsilon = 0.0, max_relative = 8.0 * f64::EPSILON);
}
