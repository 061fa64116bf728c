//! Conics of any doubles: answers satisfy the curve's equation, and no contact is missed.

#![no_main]

use arcquad::ffi::*;
use arcquad_fuzz::*;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| run("conics", bytes, check));

/// The rounding of an answer and of the query that checks it.
const SLACK: f64 = 64.0 * EPS;

fn create(points: [aq_point; 3], weight: f64) -> Option<aq_conic> {
    ask!(aq_conic_create(points[0], points[1], points[2], weight))
}

/// The bound on the points of a bounded conic: from its coordinates, control points included.
fn bound_of(conic: *const aq_conic) -> Option<f64> {
    let (points, extent) =
        (ask!(aq_conic_control_points(conic); 3)?, ask!(aq_conic_bounding_box(conic))?);
    Some(SLACK * points.into_iter().chain([extent.min, extent.max]).map(magnitude).sum::<f64>())
}

fn gap(conic: *const aq_conic, p: aq_point) -> Option<f64> {
    Some(distance(p, ask!(aq_conic_project_point(conic, p))?))
}

fn check(d: &mut Draw) -> Option<()> {
    let (points, weight) = ([d.point(), d.point(), d.point()], d.number());
    let (first, u, mode) = (create(points, weight)?, d.parameter(), d.byte() % 8);
    let a = &raw const first;
    if mode == 0 {
        return check_equation(a, points, weight, u);
    }
    let (on, bound) = (ask!(aq_conic_point_at(a, u))?, bound_of(a)?);
    within("outside the box", outside(ask!(aq_conic_bounding_box(a))?, on), bound);
    match mode {
        1 => check_projection(a, d.point(), on, bound),
        2 => check_parts(a, u, d.number(), bound),
        _ => {
            let (mut points, weight, mut tolerance) =
                ([d.point(), d.point(), d.point()], d.number(), d.number());
            let mut second = create(points, weight)?;
            if mode < 5 {
                // Moved onto a point of the first, the second conic must meet it.
                let shift = difference(ask!(aq_conic_point_at(&second, d.parameter()))?, on);
                points = points.map(|p| difference(p, shift));
                second = create(points, weight)?;
                tolerance = tolerance.max(2.0 * (bound + bound_of(&second)?));
            }
            check_pair([a, &raw const second], on, tolerance, bound + bound_of(&second)?)
        }
    }
}

/// The point P is N / W, so W P = N, and likewise for the derivatives of both sides.
fn check_equation(a: *const aq_conic, points: [aq_point; 3], w: f64, u: f64) -> Option<()> {
    ask!(aq_conic_type(a));
    let point = vector(ask!(aq_conic_point_at(a, u))?);
    let first = vector(ask!(aq_conic_derivative_at(a, u))?);
    let second = vector(ask!(aq_conic_second_derivative_at(a, u))?);
    let v = 1.0 - u;
    let bases = [
        [v * v, 2.0 * u * v * w, u * u],
        [-2.0 * v, 2.0 * (1.0 - 2.0 * u) * w, 2.0 * u],
        [2.0, -4.0 * w, 2.0],
    ];
    let leibniz = [
        &[(0, point)][..],
        &[(0, first), (1, point)],
        &[(0, second), (1, 2.0 * first), (2, point)],
    ];
    for (basis, products) in bases.iter().zip(leibniz) {
        let left = products.iter().flat_map(|&(order, p)| bases[order].map(|b| p * b));
        let terms = left.chain(basis.iter().zip(points).map(|(b, p)| vector(p) * -*b));
        // The library evaluates in double-double, from the start.
        let noise = EPS * (1.0 + w.abs()) * points.map(magnitude).iter().sum::<f64>();
        let size: f64 = terms.clone().map(|term| term.amax()).sum();
        within("equation", terms.sum::<arcquad::Vector>().amax(), SLACK * (size + noise));
    }
    let (curvature, speed) = (ask!(aq_conic_curvature_at(a, u))?, first.norm());
    if speed > SLACK * (1.0 + w.abs()) * points.map(magnitude).iter().sum::<f64>() {
        let bend = (first / speed).perp(&second) - curvature * speed * speed;
        within("curvature", bend.abs(), SLACK * (second.amax() + speed));
    }
    Some(())
}

fn check_projection(a: *const aq_conic, p: aq_point, on: aq_point, bound: f64) -> Option<()> {
    within("own point", gap(a, on)?, bound);
    let foot = ask!(aq_conic_project_point(a, p))?;
    within("foot off the conic", gap(a, foot)?, bound);
    within("not nearest", distance(p, foot) - distance(p, on), bound + SLACK * magnitude(p));
    names(a, ask!(aq_conic_project_point_parameter(a, p))?, foot, bound)
}

/// `u` is the parameter of `p`, but for its own rounding.
#[track_caller]
fn names(conic: *const aq_conic, u: f64, p: aq_point, bound: f64) -> Option<()> {
    assert!((0.0..=1.0).contains(&u), "parameter {u}");
    let [before, at, after] =
        [u.next_down(), u, u.next_up()].map(|u| ask!(aq_conic_point_at(conic, u.clamp(0.0, 1.0))));
    within("parameter", distance(at?, p), bound + distance(before?, at?) + distance(at?, after?));
    Some(())
}

fn check_parts(a: *const aq_conic, u: f64, tolerance: f64, bound: f64) -> Option<()> {
    let ([start, _, end], on) =
        (ask!(aq_conic_control_points(a); 3)?, ask!(aq_conic_point_at(a, u))?);
    let length = ask!(aq_conic_length(a))?;
    within("shorter than its chords", distance(start, on) + distance(on, end) - length, bound);
    if let Some(arc) = ask!(aq_arc_from_conics(a, 1, tolerance)) {
        // The distance is judged at a few dozen places.
        within(
            "off its arc",
            ask!(aq_arc_signed_distance(&arc, on))?.abs(),
            2.0 * tolerance + bound,
        );
    }
    let (mut rest, mut rest_bound) = (length, bound);
    for part in &ask!(aq_conic_split(a, u); 2)? {
        // Rounding a weight near -1 moves the curve by eps / (1 + w) of its size.
        let weight = ask!(aq_conic_weight(part))?;
        let bound = (bound + bound_of(part)?) / (1.0 + weight).min(1.0);
        within("part off the conic", gap(a, ask!(aq_conic_point_at(part, 0.5))?)?, bound);
        (rest, rest_bound) = (rest - ask!(aq_conic_length(part))?, rest_bound + bound);
    }
    within("lengths of the parts", rest.abs(), rest_bound);
    Some(())
}

fn check_pair(
    [a, b]: [*const aq_conic; 2],
    on: aq_point,
    tolerance: f64,
    bound: f64,
) -> Option<()> {
    let found = ask!(aq_conic_intersect(a, b, tolerance))?;
    for hit in &found.hits[..found.hit_count as usize] {
        names(a, hit.u_a, hit.point, tolerance + bound)?;
        names(b, hit.u_b, hit.point, tolerance + bound)?;
    }
    for overlap in &found.overlaps[..found.overlap_count as usize] {
        for (u_a, u_b) in overlap.u_a.into_iter().zip(overlap.u_b) {
            assert!([u_a, u_b].iter().all(|u| (0.0..=1.0).contains(u)), "{overlap:?}");
        }
    }
    if found.hit_count + found.overlap_count == 0 {
        within("missed contact", tolerance - gap(b, on)?, bound);
    }
    Some(())
}
