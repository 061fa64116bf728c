//! Arcs of any doubles: answers are finite, and points lie on the arcs they belong to.

#![no_main]

use arcquad::ffi::*;
use arcquad_fuzz::*;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| run(bytes, check));

/// The contract's 4 eps L for an answer, for the query that checks it, and for each edit before.
const SLACK: f64 = 32.0 * EPS;

/// An arc and the bound on its points, in which its defining chord or radius outlasts trimming.
fn create(d: &mut Draw) -> Option<(aq_arc, f64)> {
    let (kind, p, q) = (d.byte(), d.point(), d.point());
    let flags = u32::from(kind / 64);
    let mut given_radius = 0.0;
    let mut arc = match kind % 12 {
        0 => ask!(aq_arc_create_with_third_point(p, q, d.point())),
        1 => ask!(aq_arc_create_with_tangent_at_start(p, q, d.point())),
        2 => ask!(aq_arc_create_with_tangent_at_end(p, q, d.point())),
        3 => ask!(aq_arc_create_full_circle(p, q, d.point())),
        4 => ask!(aq_arc_create_segment(p, q)),
        5 => ask!(aq_arc_create_with_bulge(p, q, d.number())),
        6 => ask!(aq_arc_create_with_least_radius(p, q, d.number(), flags)),
        7 => {
            let center = d.point();
            given_radius = distance(p, center);
            ask!(aq_arc_create_with_center(p, q, center, flags, d.number()))
        }
        8 => {
            given_radius = q.x;
            ask!(aq_arc_create_with_angles(p, q.x, q.y, d.number()))
        }
        9 => ask!(aq_arc_create_with_heading(p, q.x, q.y, d.number())),
        10 => ask!(aq_arc_create_circle_with_diameter(p, q, flags)),
        _ => ask!(aq_arc_biarc(p, d.point(), q, d.point()); 2).map(|two| two[flags as usize % 2]),
    }?;
    let mut defining = scale(&arc) + given_radius;
    match d.byte() % 16 {
        1 => _ = call!(aq_arc_revert(&raw mut arc)),
        2 => _ = call!(aq_arc_set_start(&raw mut arc, d.point())),
        3 => _ = call!(aq_arc_set_end(&raw mut arc, d.point())),
        4 => _ = call!(aq_arc_extend(&raw mut arc, d.number(), d.number())),
        5 => _ = call!(aq_arc_translate(&raw mut arc, d.point())),
        6 => _ = call!(aq_arc_rotate(&raw mut arc, d.point(), d.number())),
        7 => {
            let factor = d.number();
            call!(aq_arc_scale(&raw mut arc, d.point(), factor)).then_some(())?;
            defining *= factor.abs();
        }
        8 => _ = call!(aq_arc_mirror(&raw mut arc, d.point(), d.point())),
        9 => arc = ask!(aq_arc_offset(&raw const arc, d.number()))?,
        10 => arc = ask!(aq_arc_sub_arc(&raw const arc, d.parameter(), d.parameter()))?,
        11 => arc = ask!(aq_arc_neighbor(&raw const arc, d.number()))?,
        _ => {}
    }
    Some((arc, SLACK * (defining + scale(&arc))))
}

/// At least the contract's L for any point of the arc.
fn scale(arc: *const aq_arc) -> f64 {
    magnitude(ask!(aq_arc_start(arc)).unwrap()) + ask!(aq_arc_length(arc)).unwrap()
}

#[track_caller]
fn lies_on(arc: *const aq_arc, p: aq_point, bound: f64) {
    if let Some(gap) = ask!(aq_arc_signed_distance(arc, p)) {
        within("off the arc", gap.abs(), bound);
    }
}

fn check(d: &mut Draw) -> Option<()> {
    let (first, bound) = create(d)?;
    let a = &raw const first;
    let (u, p) = (d.parameter(), d.point());
    ask!(aq_arc_sweep(a));
    ask!(aq_arc_get_curvature(a));
    ask!(aq_arc_center(a));
    ask!(aq_arc_radius(a));
    ask!(aq_arc_bulge(a));
    ask!(aq_arc_end_heading(a));
    ask!(aq_arc_to_nurbs(a));
    ask!(aq_arc_derivative_at(a, u));
    ask!(aq_arc_second_derivative_at(a, u));
    ask!(aq_arc_project_point_on_infinite_segment(a, p));
    ask!(aq_arc_project_point_parameter(a, p));
    if let Some(tangent) = ask!(aq_arc_unit_tangent(a, p)) {
        within("unit tangent", (tangent.x.hypot(tangent.y) - 1.0).abs(), SLACK);
    }
    let (on, extent) = (ask!(aq_arc_point_at(a, u))?, ask!(aq_arc_bounding_box(a))?);
    lies_on(a, on, bound);
    let (low, high) = (extent.min, extent.max);
    let outside = (low.x - on.x).max(on.x - high.x).max(low.y - on.y).max(on.y - high.y);
    within("outside the box", outside, bound);
    let along = ask!(aq_arc_point_at_length(a, ask!(aq_arc_length_at(a, u))?))?;
    within("point at length", distance(along, on), bound);
    let foot = ask!(aq_arc_project_point(a, p))?;
    lies_on(a, foot, bound);
    within("not nearest", distance(p, foot) - distance(p, on), bound + SLACK * magnitude(p));

    let (second, more) = create(d)?;
    let b = &raw const second;
    let (tolerance, bound) = (d.number(), bound + more);
    let [near_a, near_b] = ask!(aq_arc_closest_points(a, b); 2)?;
    lies_on(a, near_a, bound);
    lies_on(b, near_b, bound);
    let gap = distance(near_a, near_b);
    within("not closest", gap - ask!(aq_arc_signed_distance(b, on))?.abs(), bound);
    ask!(aq_arc_intersect_circles(a, b, tolerance));
    ask!(aq_arc_intersect_with_circle(a, b, tolerance));
    let found = ask!(aq_arc_intersect(a, b, tolerance))?;
    for hit in &found.hits[..found.hit_count as usize] {
        for (arc, u) in [(a, hit.u_a), (b, hit.u_b)] {
            lies_on(arc, hit.point, tolerance + bound);
            let at = ask!(aq_arc_point_at(arc, u)).expect("a parameter in range");
            within("hit parameter", distance(at, hit.point), tolerance + bound);
        }
    }
    if found.hit_count + found.overlap_count == 0 {
        within("missed contact", tolerance - gap, bound);
    }
    for piece in ask!(aq_arc_fillet(a, b, d.number()); 3)? {
        ask!(aq_arc_midpoint(&raw const piece));
    }
    Some(())
}
