//! Every answer of the library about an arc or a section, as one list of numbers to compare or inspect.

use arcquad::{Arc, HitKind, Point, Point3, Section, Spline};

/// A result, and the power of length that is its unit.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Answer {
    /// The function that gave it.
    pub source: &'static str,
    /// A coordinate, a measure, a parameter or a count.
    pub value: f64,
    /// 1 for lengths, 0 for pure numbers, -1 for curvature.
    pub dimension: i32,
}

/// Calls every query on `arc`, with these points and this other arc.
pub fn answers(arc: &Arc, queries: &[Point], other: &Arc, tolerance: f64) -> Vec<Answer> {
    let mut all = Vec::new();
    let mut add = |source, dimension, values: &[f64]| {
        all.extend(values.iter().map(|&value| Answer { source, value, dimension }));
    };
    add("length", 1, &[arc.length()]);
    add("sweep", 0, &[arc.sweep()]);
    add("get_curvature", -1, &[arc.get_curvature()]);
    add("radius", 1, arc.radius().ok().as_slice());
    let mut points = vec![("midpoint", arc.midpoint())];
    points.extend(arc.center().map(|center| ("center", center)));

    let parameters: Vec<_> = (0..=18).map(|step| f64::from(step) / 18.0).collect();
    for &u in &parameters {
        points.push(("point_at", arc.point_at(u).unwrap()));
        points.push(("derivative_at", arc.derivative_at(u).unwrap().into()));
        points.push(("second_derivative_at", arc.second_derivative_at(u).unwrap().into()));
    }
    let mut batch = vec![Point::origin(); parameters.len()];
    arc.points_at(&parameters, &mut batch).unwrap();
    points.extend(batch.iter().map(|&p| ("points_at", p)));
    arc.sample(&mut batch).unwrap();
    points.extend(batch.iter().map(|&p| ("sample", p)));

    for &query in queries {
        points.push(("project_point", arc.project_point(query).unwrap()));
        points.push(("on_infinite_segment", arc.project_point_on_infinite_segment(query).unwrap()));
        points.push(("tangent_vector", arc.tangent_vector(query).unwrap().into()));
        let extrema = arc.get_extremal_points(query).unwrap();
        points.extend(extrema.nearest.map(|p| ("nearest", p)));
        points.extend(extrema.farthest.map(|p| ("farthest", p)));
        add("project_point_parameter", 0, &[arc.project_point_parameter(query).unwrap()]);
        add("unit_tangent", 0, arc.unit_tangent(query).unwrap().as_slice());
        add("signed_distance", 1, &[arc.signed_distance(query).unwrap()]);
    }
    let (mut feet, mut distances) = (queries.to_vec(), vec![0.0; queries.len()]);
    arc.project_points(queries, &mut feet).unwrap();
    points.extend(feet.iter().map(|&p| ("project_points", p)));
    arc.signed_distances(queries, &mut distances).unwrap();
    add("signed_distances", 1, &distances);

    for (source, found) in [
        ("intersect", arc.intersect(other, tolerance).unwrap()),
        ("intersect_with_circle", arc.intersect_with_circle(other, tolerance).unwrap()),
        ("intersect_circles", arc.intersect_circles(other, tolerance).unwrap()),
    ] {
        for hit in found.hits() {
            points.push((source, hit.point));
            add(source, 0, &[hit.u_a, hit.u_b, f64::from(hit.kind == HitKind::Touch)]);
        }
        for overlap in found.overlaps() {
            add(source, 0, &[overlap.u_a, overlap.u_b].concat());
        }
    }
    for (source, point) in points {
        add(source, 1, &[point.x, point.y]);
    }
    all
}

/// The numbers of the calls that `answers` leaves out, each with its source: places by length, the
/// box, and the arcs and splines that can be made from `arc`. A refusal gives none.
pub fn derived_numbers(arc: &Arc, queries: &[Point]) -> Vec<(&'static str, f64)> {
    let (start, end, length) = (arc.start(), arc.end(), arc.length());
    let (heading, curvature) = (arc.start_heading(), arc.get_curvature());
    let tangent = arc.derivative_at(0.0).unwrap();
    let starting_at = |p: Point| {
        let mut edited = *arc;
        edited.set_start(p).map(|()| edited)
    };
    let mut arcs = vec![
        ("create_with_heading", Arc::create_with_heading(start, heading, curvature, length)),
        ("create_with_bulge", arc.bulge().and_then(|b| Arc::create_with_bulge(start, end, b))),
        ("create_with_tangent_at_start", Arc::create_with_tangent_at_start(start, end, tangent)),
        ("create_full_circle", Arc::create_full_circle(start, end, arc.midpoint())),
    ];
    for &query in queries {
        arcs.push(("set_start, trimming", starting_at(arc.project_point(query).unwrap())));
        arcs.push(("set_start, bending", starting_at(query)));
        arcs.push(("offset", arc.offset(arc.signed_distance(query).unwrap())));
    }
    let bounds = arc.bounding_box();
    let mut points = vec![("bounding_box", bounds.min), ("bounding_box", bounds.max)];
    let shares = [0.01, 0.3, 0.5, 0.85];
    for share in shares {
        arcs.extend(arc.split(share).unwrap().map(|part| ("split", Ok(part))));
        points.push(("point_at_length", arc.point_at_length(share * length).unwrap()));
    }
    let bulge = arc.bulge().unwrap_or(1.0);
    if let Ok(spline) = Spline::from_bulges(&[start, end, queries[1]], &[bulge, -0.1, 0.4], true) {
        for station in shares.map(|share| share * spline.length()) {
            points.push(("spline point_at", spline.point_at(station).unwrap()));
            let beside = spline.point_at_offset(station, 0.1 * length).unwrap();
            points.push(("spline point_at_offset", beside));
        }
        points.extend(spline.sample(61).unwrap().into_iter().map(|p| ("spline sample", p)));
    }
    let mut numbers = Vec::new();
    for (source, made) in arcs {
        let Ok(made) = made else { continue };
        points.extend([made.start(), made.midpoint(), made.end()].map(|p| (source, p)));
        numbers.extend([made.length(), made.get_curvature()].map(|value| (source, value)));
    }
    numbers.extend(points.into_iter().flat_map(|(source, p)| [(source, p.x), (source, p.y)]));
    numbers
}

/// Every number that a section gives, with the power of length that it scales by.
pub fn section_numbers(section: &Section, query: Point3, deviation: f64) -> Vec<(f64, i32)> {
    let mut points: Vec<Point3> = section.vertices().iter().map(|vertex| vertex.point).collect();
    let mut numbers = vec![(f64::from(section.shares_surface()), 0)];
    for curve in section.curves() {
        numbers.push((f64::from(curve.kind() as i32), 0));
        for u in [0.0, 0.3, 0.5, 0.9, 1.0] {
            points.extend(curve.point_at(u));
            numbers.extend(curve.tangent_at(u).iter().flatten().map(|&x| (x, 0)));
            numbers.extend(curve.curvature_at(u).map(|x| (x, -1)));
        }
        if let Ok(conic) = curve.conic() {
            points.push(conic.center);
            numbers.extend([(conic.major, 1), (conic.minor, 1)]);
            numbers.extend(conic.major_axis.iter().chain(&conic.minor_axis).map(|&x| (x, 0)));
        }
        numbers.extend(curve.length().map(|x| (x, 1)));
        numbers.extend(curve.project_point_parameter(query).map(|u| (u, 0)));
        points.extend(curve.project_point(query));
        points.extend(curve.sample(4).unwrap_or_default());
        points.extend(curve.polyline(deviation).unwrap_or_default());
    }
    numbers.extend(points.iter().flat_map(|p| p.iter().map(|&x| (x, 1))));
    numbers
}
