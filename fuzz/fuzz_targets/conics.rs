//! Conics of any doubles: answers are finite, and agree with points of the curve.

#![no_main]

use arcquad::ffi::*;
use arcquad_fuzz::*;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| run(bytes, check));

/// The rounding of an answer and of the query that checks it.
const SLACK: f64 = 64.0 * EPS;

/// A conic and the size of its coordinates, control points included.
fn create(d: &mut Draw) -> Option<(aq_conic, f64)> {
    let (p, weight) = ([d.point(), d.point(), d.point()], d.number());
    let conic = ask!(aq_conic_create(p[0], p[1], p[2], weight))?;
    let c = &raw const conic;
    let u = d.parameter();
    ask!(aq_conic_type(c));
    ask!(aq_conic_point_at(c, u));
    ask!(aq_conic_derivative_at(c, u));
    ask!(aq_conic_second_derivative_at(c, u));
    ask!(aq_conic_curvature_at(c, u));
    ask!(aq_conic_split(c, u); 2);
    ask!(aq_arc_from_conics(c, 1, u));
    let extent = ask!(aq_conic_bounding_box(c))?;
    let scale = [p[0], p[1], p[2], extent.min, extent.max].map(magnitude).into_iter().sum::<f64>();
    let (on, low, high) = (ask!(aq_conic_point_at(c, u))?, extent.min, extent.max);
    let outside = (low.x - on.x).max(on.x - high.x).max(low.y - on.y).max(on.y - high.y);
    within("outside the box", outside, SLACK * scale);
    Some((conic, scale))
}

fn gap(conic: *const aq_conic, p: aq_point) -> Option<f64> {
    Some(distance(p, ask!(aq_conic_project_point(conic, p))?))
}

fn check(d: &mut Draw) -> Option<()> {
    let (first, scale) = create(d)?;
    let a = &raw const first;
    let (on, p, bound) = (ask!(aq_conic_point_at(a, d.parameter()))?, d.point(), SLACK * scale);
    within("own point", gap(a, on)?, bound);
    within("not nearest", gap(a, p)? - distance(p, on), bound + SLACK * magnitude(p));
    ask!(aq_conic_project_point_parameter(a, p));
    let [start, _, end] = ask!(aq_conic_control_points(a); 3)?;
    let chords = distance(start, on) + distance(on, end);
    within("shorter than its chords", chords - ask!(aq_conic_length(a))?, bound);

    let (second, scale) = create(d)?;
    let b = &raw const second;
    let (tolerance, bound) = (d.number(), bound + SLACK * scale);
    let found = ask!(aq_conic_intersect(a, b, tolerance))?;
    for hit in &found.hits[..found.hit_count as usize] {
        within("hit off a conic", gap(a, hit.point)?.max(gap(b, hit.point)?), tolerance + bound);
        assert!([hit.u_a, hit.u_b].iter().all(|u| (0.0..=1.0).contains(u)), "{hit:?}");
    }
    if found.hit_count + found.overlap_count == 0 {
        within("missed contact", tolerance - gap(b, on)?, bound);
    }
    Some(())
}
