//! How the cost of a fit grows with its input, and what fits of given files take.
//!
//! `cargo bench --bench fit` fits 1e5 and 1e6 points. `cargo bench --bench fit -- FILE...` fits
//! x,y CSV files instead. All fits are open, at a tolerance of 0.1.

use arcquad::{FitOptions, Point, Spline, Vector};
use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;
use std::time::Instant;

type Outcome<T> = Result<T, Box<dyn std::error::Error>>;

const TOLERANCE: f64 = 0.1;
/// The fastest of this many runs counts.
const RUNS: usize = 3;

/// Points 2 apart with noise of half the tolerance, on arcs of curvature up to `bend`.
fn road(count: usize, bend: f64) -> Vec<Point> {
    let mut random = ChaCha8Rng::seed_from_u64(1);
    let (mut at, mut heading, mut curvature) = (Point::origin(), 0.5_f64, 0.0);
    let next = |i| {
        if i % 30 == 0 {
            curvature = bend * random.random_range(-1.0..1.0);
        }
        heading += 2.0 * curvature;
        let (sin, cos) = heading.sin_cos();
        at += 2.0 * Vector::new(cos, sin);
        at + Vector::new(-sin, cos) * TOLERANCE * random.random_range(-0.5..0.5)
    };
    (0..count).map(next).collect()
}

/// Prints a row of the table, and returns its arcs and seconds.
fn measure(name: &str, points: &[Point]) -> Outcome<(usize, f64)> {
    let (mut arcs, mut seconds) = (0, f64::INFINITY);
    for _ in 0..RUNS {
        let began = Instant::now();
        arcs = Spline::fit(points, TOLERANCE, FitOptions::default())?.arcs().len();
        seconds = seconds.min(began.elapsed().as_secs_f64());
    }
    print_row(name, points.len(), arcs, seconds);
    Ok((arcs, seconds))
}

fn print_row(name: &str, points: usize, arcs: usize, seconds: f64) {
    let each = 1e6 * seconds / points as f64;
    println!("{points:>8} points {arcs:>7} arcs {each:>8.2} us a point  {name}");
}

/// The most memory that the process has held, input included, where Linux reports it.
fn peak_memory() -> Option<String> {
    let status = std::fs::read_to_string("/proc/self/status").ok()?;
    status.lines().find_map(|line| Some(line.strip_prefix("VmHWM:")?.trim().to_owned()))
}

fn growth() -> Outcome<()> {
    for (name, bend) in [("winding road", 0.02), ("noisy straight", 0.0)] {
        let (_, short) = measure(name, &road(100_000, bend))?;
        let (_, long) = measure(name, &road(1_000_000, bend))?;
        println!("{name}: 10 times the points take {:.1} times as long", long / short);
    }
    println!("peak memory: {}", peak_memory().as_deref().unwrap_or("not reported by this system"));
    Ok(())
}

/// The points of a CSV file, whose first line may be a header.
fn read(path: &str) -> Outcome<Vec<Point>> {
    let text = std::fs::read_to_string(path).map_err(|error| format!("{path}: {error}"))?;
    let mut points = Vec::new();
    for (i, line) in text.lines().enumerate().filter(|(_, line)| !line.trim().is_empty()) {
        let mut fields = line.split(',').map(|field| field.trim().parse());
        match (fields.next(), fields.next()) {
            (Some(Ok(x)), Some(Ok(y))) => points.push(Point::new(x, y)),
            _ if i == 0 => {}
            _ => return Err(format!("{path}:{}: expected x,y", i + 1).into()),
        }
    }
    Ok(points)
}

fn files(paths: &[String]) -> Outcome<()> {
    let (mut all_points, mut all_arcs, mut all_seconds) = (0, 0, 0.0);
    for path in paths {
        let points = read(path)?;
        let (arcs, seconds) = measure(path, &points)?;
        all_points += points.len();
        all_arcs += arcs;
        all_seconds += seconds;
    }
    print_row("in total", all_points, all_arcs, all_seconds);
    Ok(())
}

fn main() -> Outcome<()> {
    // Cargo adds the flag --bench.
    let paths: Vec<_> = std::env::args().skip(1).filter(|word| word != "--bench").collect();
    if paths.is_empty() { growth() } else { files(&paths) }
}
