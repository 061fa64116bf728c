//! Nearest point on a winding road: `Spline::project_point` against cavalier_contours'
//! `closest_point`, on the same vertices and bulges. Run with `cargo bench --bench nearest`.
//!
//! Each time is the least of several alternating rounds. Each error is the worst difference from
//! the least distance to any arc, as `Arc::signed_distance` gives it within 4 eps L.

use arcquad::{Point, Spline, Vector};
use cavalier_contours::core::math::Vector2;
use cavalier_contours::polyline::{PlineSource, PlineSourceMut, Polyline};
use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;
use std::hint::black_box;
use std::time::Instant;

const ROUNDS: usize = 7;
const QUERIES: usize = 4000;
/// The number of arcs that one round of a search without an index may visit.
const SCAN_BUDGET: usize = 4_000_000;
/// cavalier_contours' default for telling positions apart.
const POSITION_EPSILON: f64 = 1e-5;

/// A tangent-continuous road with arcs of 10 to 100 m, each turning by up to a radian.
fn road(rng: &mut ChaCha8Rng, count: usize) -> arcquad::Result<(Spline, Polyline)> {
    let (mut vertices, mut bulges, mut polyline) = (Vec::new(), Vec::new(), Polyline::new());
    let (mut at, mut heading) = (Point::origin(), 0.0);
    for _ in 0..=count {
        let sweep: f64 = rng.random_range(-1.0..1.0);
        let bulge = (sweep / 4.0).tan();
        vertices.push(at);
        bulges.push(bulge);
        polyline.add(at.x, at.y, bulge);
        let (sin, cos) = (heading + sweep / 2.0).sin_cos();
        at += Vector::new(cos, sin) * rng.random_range(10.0..100.0);
        heading += sweep;
    }
    Ok((Spline::from_bulges(&vertices, &bulges, false).map_err(|at| at.error)?, polyline))
}

fn nanoseconds(queries: &[Point], distance: &impl Fn(Point) -> f64) -> f64 {
    let start = Instant::now();
    for &query in queries {
        black_box(distance(black_box(query)));
    }
    start.elapsed().as_secs_f64() * 1e9 / queries.len() as f64
}

fn compare(name: &str, spline: &Spline, polyline: &Polyline, queries: &[Point]) {
    let ours = |query| black_box(spline.project_point(query)).expect("a foot").offset.abs();
    let theirs = |query: Point| {
        let found = polyline.closest_point(Vector2::new(query.x, query.y), POSITION_EPSILON);
        black_box(found).expect("a foot").distance
    };
    let count = spline.arcs().len();
    let scanned = &queries[..queries.len().min(SCAN_BUDGET / count)];
    let (mut times, mut errors) = ([f64::INFINITY; 2], [0.0f64; 2]);
    for _ in 0..ROUNDS {
        times[0] = times[0].min(nanoseconds(queries, &ours));
        times[1] = times[1].min(nanoseconds(scanned, &theirs));
    }
    for &query in scanned {
        let distances = spline.arcs().iter().flat_map(|arc| arc.signed_distance(query));
        let least = distances.map(f64::abs).fold(f64::INFINITY, f64::min);
        errors[0] = errors[0].max((ours(query) - least).abs());
        errors[1] = errors[1].max((theirs(query) - least).abs());
    }
    let ratio = times[1] / times[0];
    println!(
        "{count:>7} {name:>9} {:>11.0} {:>8.1e} {:>12.0} {:>8.1e} {ratio:>8.1}",
        times[0], errors[0], times[1], errors[1]
    );
}

fn main() -> arcquad::Result<()> {
    let mut rng = ChaCha8Rng::seed_from_u64(1);
    println!("   arcs   queries  arcquad ns    error  cavalier ns    error    ratio");
    for count in [100, 100_000] {
        let (spline, polyline) = road(&mut rng, count)?;
        let bounds = spline.bounding_box();
        let (mut near, mut anywhere) = (Vec::new(), Vec::new());
        for _ in 0..QUERIES {
            let station = rng.random_range(0.0..spline.length());
            near.push(spline.point_at_offset(station, rng.random_range(-10.0..10.0))?);
            anywhere.push([0, 1].map(|k| rng.random_range(bounds.min[k]..bounds.max[k])).into());
        }
        compare("near", &spline, &polyline, &near);
        compare("anywhere", &spline, &polyline, &anywhere);
    }
    Ok(())
}
