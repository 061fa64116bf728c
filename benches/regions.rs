//! Offsets and a union beside cavalier_contours, and how time and memory grow with the input.
//! Run with `cargo bench --bench regions`. Each time is the least of several alternating rounds.

use arcquad::{Fill, Operation, Point, Region, Spline, Vector};
use cavalier_contours::polyline::{BooleanOp, PlineSource, PlineSourceMut, Polyline};
use std::f64::consts::TAU;
use std::hint::black_box;
use std::time::Instant;

const ROUNDS: usize = 7;
const TOLERANCE: f64 = 1e-4;

/// A wavy wheel of arcs with chords of about 1, turned by `angle` and moved.
fn wheel(count: u32, angle: f64, shift: Vector) -> (Region, Polyline) {
    let (mut points, mut bulges, mut polyline) = (Vec::new(), Vec::new(), Polyline::new_closed());
    for k in (0..count).map(f64::from) {
        let radius = f64::from(count) / TAU + 2.0 * (TAU * k / 20.0).sin() + 0.3 * (2.4 * k).sin();
        let (sin, cos) = (angle + TAU * k / f64::from(count)).sin_cos();
        let (point, bulge) = (Point::new(cos, sin) * radius + shift, 0.3 * (1.7 * k).sin());
        points.push(point);
        bulges.push(bulge);
        polyline.add(point.x, point.y, bulge);
    }
    let spline = Spline::from_bulges(&points, &bulges, true).expect("a wheel");
    (Region::from_loops(&[spline], Fill::NonZero, TOLERANCE).expect("a region"), polyline)
}

fn milliseconds<T>(job: &impl Fn() -> T) -> f64 {
    let (start, mut calls) = (Instant::now(), 0.0);
    while start.elapsed().as_secs_f64() < 0.05 {
        black_box(job());
        calls += 1.0;
    }
    start.elapsed().as_secs_f64() * 1e3 / calls
}

fn compare<A, B>(name: &str, ours: impl Fn() -> A, theirs: impl Fn() -> B) {
    let mut times = [f64::INFINITY; 2];
    for _ in 0..ROUNDS {
        times = [times[0].min(milliseconds(&ours)), times[1].min(milliseconds(&theirs))];
    }
    println!("{name:28} {:>10.3} {:>18.3} {:>6.2}", times[0], times[1], times[0] / times[1]);
}

/// The most memory that the process has held, where Linux tells it.
fn peak_megabytes() -> Option<f64> {
    let status = std::fs::read_to_string("/proc/self/status").ok()?;
    let line = status.lines().find_map(|line| line.strip_prefix("VmHWM:"))?;
    Some(line.trim().trim_end_matches("kB").trim().parse::<f64>().ok()? / 1024.0)
}

fn main() {
    println!("arcquad CPU path: {}", arcquad::cpu_path());
    let at_start = peak_megabytes().unwrap_or(f64::NAN);
    for count in [10_000, 100_000] {
        let region = wheel(count, 0.0, Vector::zeros()).0;
        black_box(region.offset(1.0, TOLERANCE)).expect("an offset");
        let peak = peak_megabytes().unwrap_or(f64::NAN) - at_start;
        println!("making and offsetting {count} arcs takes {peak:.1} MB at the peak");
    }
    println!("{:28} {:>10} {:>18} {:>6}", "ms", "arcquad", "cavalier_contours", "ratio");
    for count in [100, 10_000, 100_000] {
        let (region, polyline) = wheel(count, 0.0, Vector::zeros());
        for distance in [1.0, -1.0] {
            let ours = || region.offset(distance, TOLERANCE).expect("an offset");
            compare(&format!("offset {count} arcs by {distance:+}"), ours, || {
                polyline.parallel_offset(-distance)
            });
        }
    }
    for count in [1000, 10_000, 100_000] {
        let angle = 26.0 * TAU / f64::from(count);
        let (a, b) =
            (wheel(count, 0.0, Vector::zeros()), wheel(count, angle, Vector::new(0.3, 0.2)));
        let ours = || a.0.combine(&b.0, Operation::Union, TOLERANCE).expect("a union");
        compare(&format!("unite 2 x {count} arcs"), ours, || a.1.boolean(&b.1, BooleanOp::Or));
    }
}
