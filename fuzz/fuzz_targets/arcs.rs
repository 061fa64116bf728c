//! Arcs of any doubles: points lie on the arcs they belong to, and measures agree.

#![no_main]

use arcquad::ffi::*;
use arcquad_fuzz::*;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| run("arcs", bytes, check));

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
        6 => _ = call!(aq_arc_rotate(&raw mut arc, pivot(d, &mut defining), d.number())),
        7 => {
            let factor = d.number();
            call!(aq_arc_scale(&raw mut arc, pivot(d, &mut defining), factor)).then_some(())?;
            defining *= factor.abs();
        }
        8 => _ = call!(aq_arc_mirror(&raw mut arc, pivot(d, &mut defining), d.point())),
        9 => arc = ask!(aq_arc_offset(&raw const arc, d.number()))?,
        10 => arc = ask!(aq_arc_sub_arc(&raw const arc, d.parameter(), d.parameter()))?,
        11 => arc = ask!(aq_arc_neighbor(&raw const arc, d.number()))?,
        _ => {}
    }
    Some((arc, SLACK * (defining + scale(&arc))))
}

/// The fixed point of a motion. The contract ends where that amplifies rounding by 1e15.
fn pivot(d: &mut Draw, defining: &mut f64) -> aq_point {
    let p = d.point();
    if magnitude(p) <= AQ_NO_LIMIT {
        *defining += EPS * magnitude(p);
    }
    p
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
    let on = ask!(aq_arc_point_at(a, u))?;
    lies_on(a, on, bound);
    match d.byte() % 8 {
        0 => check_measures(a, u, on, bound),
        1 => check_points(a, u, on, bound),
        2 => check_projection(a, p, on, bound),
        mode => {
            let (mut second, more) = create(d)?;
            let (b, mut tolerance, mut bound) = (&raw mut second, d.number(), bound + more);
            if mode == 3 {
                // Moved onto a point of the first, the second arc must meet it.
                let shift = difference(on, ask!(aq_arc_point_at(b, d.parameter()))?);
                call!(aq_arc_translate(b, shift)).then_some(())?;
                bound += SLACK * scale(b);
                tolerance = tolerance.max(2.0 * bound);
            }
            check_pair([a, b], on, tolerance, bound)?;
            check_circles([a, b], tolerance, bound)?;
            check_fillet([a, b], d.number(), bound)
        }
    }
}

fn check_measures(a: *const aq_arc, u: f64, on: aq_point, bound: f64) -> Option<()> {
    let (length, sweep) = (ask!(aq_arc_length(a))?, ask!(aq_arc_sweep(a))?);
    let curvature = ask!(aq_arc_get_curvature(a))?;
    within("sweep", (sweep - curvature * length).abs(), SLACK * sweep.abs());
    if let Some((center, radius)) = ask!(aq_arc_center(a)).zip(ask!(aq_arc_radius(a))) {
        within("radius", (radius * curvature.abs() - 1.0).abs(), SLACK);
        within("centre", (distance(center, on) - radius).abs(), bound + SLACK * radius);
    }
    if let Some(bulge) = ask!(aq_arc_bulge(a)) {
        within("bulge", (4.0 * bulge.atan() - sweep).abs(), SLACK * sweep.abs());
    }
    let (leaving, arriving) = (ask!(aq_arc_start_heading(a))?, ask!(aq_arc_end_heading(a))?);
    within("headings", kink(arriving - leaving - sweep), SLACK);
    let (sin, cos) = (leaving + curvature * ask!(aq_arc_length_at(a, u))?).sin_cos();
    let tangent = vector(aq_point { x: cos, y: sin });
    let first = vector(ask!(aq_arc_derivative_at(a, u))?);
    let second = vector(ask!(aq_arc_second_derivative_at(a, u))?);
    let speed = first.norm();
    within("derivative", (first - tangent * speed).norm(), SLACK * speed);
    within("speed", (speed - length).abs(), 0.5 * length);
    let bend = tangent.perp(&second) - curvature * speed * speed;
    within("second derivative", bend.abs(), SLACK * second.abs().sum());
    Some(())
}

fn check_points(a: *const aq_arc, u: f64, on: aq_point, bound: f64) -> Option<()> {
    within("outside the box", outside(ask!(aq_arc_bounding_box(a))?, on), bound);
    within("batch", distance(ask!(aq_arc_points_at(a, &u, 1))?, on), 0.0);
    let (length, before) = (ask!(aq_arc_length(a))?, ask!(aq_arc_length_at(a, u))?);
    within("point at length", distance(ask!(aq_arc_point_at_length(a, before))?, on), bound);
    let parts = ask!(aq_arc_split(a, u); 2)?;
    for (part, share) in parts.iter().zip([before, length - before]) {
        within("split", (ask!(aq_arc_length(part))? - share).abs(), bound);
        lies_on(a, ask!(aq_arc_midpoint(part))?, bound);
    }
    for (i, sample) in (0..).zip(ask!(aq_arc_sample(a, 5); 5)?) {
        let along = ask!(aq_arc_point_at_length(a, 0.25 * f64::from(i) * length))?;
        within("sample", distance(sample, along), bound);
    }
    for side in list!(aq_arc_flatten(a, length / 64.0); 32)?.windows(2) {
        let middle =
            aq_point { x: side[0].x.midpoint(side[1].x), y: side[0].y.midpoint(side[1].y) };
        lies_on(a, side[0], bound);
        lies_on(a, middle, length / 64.0 + bound);
    }
    let nurbs = ask!(aq_arc_to_nurbs(a))?;
    let [p0, p1, p2, ..] = nurbs.points.map(vector);
    let shoulder = (0.5 * (p0 + p2) + p1 * nurbs.weights[1]) / (1.0 + nurbs.weights[1]);
    lies_on(a, aq_point { x: shoulder.x, y: shoulder.y }, bound);
    Some(())
}

fn check_projection(a: *const aq_arc, p: aq_point, on: aq_point, bound: f64) -> Option<()> {
    let (foot, far_bound) = (ask!(aq_arc_project_point(a, p))?, bound + SLACK * magnitude(p));
    lies_on(a, foot, bound);
    within("not nearest", distance(p, foot) - distance(p, on), far_bound);
    within("batch", distance(ask!(aq_arc_project_points(a, &p, 1))?, foot), 0.0);
    within(
        "distance",
        (ask!(aq_arc_signed_distance(a, p))?.abs() - distance(p, foot)).abs(),
        far_bound,
    );
    let at = ask!(aq_arc_point_at(a, ask!(aq_arc_project_point_parameter(a, p))?))?;
    within("parameter", (distance(p, at) - distance(p, foot)).abs(), far_bound);
    within("unit tangent", (vector(ask!(aq_arc_unit_tangent(a, p))?).norm() - 1.0).abs(), SLACK);
    let on_circle = ask!(aq_arc_project_point_on_infinite_segment(a, p))?;
    lies_on_circle(a, on_circle, bound);
    within("not nearest on the circle", distance(p, on_circle) - distance(p, foot), far_bound);
    let (mut extrema, mut count) = ([foot; 2], 0);
    call!(aq_arc_get_extremal_points(a, p, extrema.as_mut_ptr(), &raw mut count)).then_some(())?;
    extrema.into_iter().for_each(|extremum| lies_on(a, extremum, bound));
    Some(())
}

#[track_caller]
fn lies_on_circle(arc: *const aq_arc, p: aq_point, bound: f64) {
    if let Some(foot) = ask!(aq_arc_project_point_on_infinite_segment(arc, p)) {
        within("off the circle", distance(foot, p), bound + SLACK * magnitude(p));
    }
}

fn check_pair([a, b]: [*const aq_arc; 2], on: aq_point, tolerance: f64, bound: f64) -> Option<()> {
    let [near_a, near_b] = ask!(aq_arc_closest_points(a, b); 2)?;
    lies_on(a, near_a, bound);
    lies_on(b, near_b, bound);
    let gap = distance(near_a, near_b);
    within("distance of arcs", (gap - ask!(aq_arc_distance_to_arc(a, b))?).abs(), bound);
    within("not closest", gap - ask!(aq_arc_signed_distance(b, on))?.abs(), bound);
    let found = ask!(aq_arc_intersect(a, b, tolerance))?;
    for hit in &found.hits[..found.hit_count as usize] {
        for (arc, u) in [(a, hit.u_a), (b, hit.u_b)] {
            lies_on(arc, hit.point, tolerance + bound);
            let at = ask!(aq_arc_point_at(arc, u)).expect("a parameter in range");
            within("hit parameter", distance(at, hit.point), tolerance + bound);
        }
    }
    for overlap in &found.overlaps[..found.overlap_count as usize] {
        for (u_a, u_b) in overlap.u_a.into_iter().zip(overlap.u_b) {
            lies_on(b, ask!(aq_arc_point_at(a, u_a))?, tolerance + bound);
            lies_on(a, ask!(aq_arc_point_at(b, u_b))?, tolerance + bound);
        }
    }
    if found.hit_count + found.overlap_count == 0 {
        within("missed contact", tolerance - gap, bound);
    }
    Some(())
}

fn check_circles([a, b]: [*const aq_arc; 2], tolerance: f64, bound: f64) -> Option<()> {
    let one = ask!(aq_arc_intersect_with_circle(a, b, tolerance))?;
    for hit in &one.hits[..one.hit_count as usize] {
        lies_on(a, hit.point, tolerance + bound);
        lies_on_circle(b, hit.point, tolerance + bound);
    }
    let both = ask!(aq_arc_intersect_circles(a, b, tolerance))?;
    for hit in &both.hits[..both.hit_count as usize] {
        [a, b].into_iter().for_each(|arc| lies_on_circle(arc, hit.point, tolerance + bound));
    }
    Some(())
}

fn check_fillet([a, b]: [*const aq_arc; 2], radius: f64, bound: f64) -> Option<()> {
    let path = ask!(aq_arc_fillet(a, b, radius); 3)?;
    let bound = bound + SLACK * radius;
    let curvature = |arc: &aq_arc| ask!(aq_arc_get_curvature(arc)).map(f64::abs);
    within("fillet's radius", (curvature(&path[1])? * radius - 1.0).abs(), bound / radius);
    for (joint, given) in path.windows(2).zip([a, b]) {
        let (before, after) = (&raw const joint[0], &raw const joint[1]);
        let place = ask!(aq_arc_end(before))?;
        within("fillet's joint", distance(place, ask!(aq_arc_start(after))?), 0.0);
        lies_on(given, place, bound);
        let turn = ask!(aq_arc_end_heading(before))? - ask!(aq_arc_start_heading(after))?;
        let bends = curvature(&joint[0])? + curvature(&joint[1])?;
        within("fillet's kink", kink(turn), SLACK + bound * bends);
    }
    Some(())
}
