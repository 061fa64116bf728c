use crate::{assert_near, p, read, spline_of};
use arcquad::{Arc, Spline};
use std::f64::consts::{PI, TAU};

/// Whether the polyline is closed, and x, y and the bulge of each vertex.
fn polyline(spline: &Spline) -> (bool, Vec<[f64; 3]>) {
    let text = spline.to_dxf().unwrap();
    assert!(text.ends_with("0\nEOF\n"));
    let lines: Vec<_> = text.lines().collect();
    let (mut closed, mut vertices) = (false, Vec::<[f64; 3]>::new());
    for group in lines.chunks(2) {
        match (group[0], vertices.last_mut()) {
            ("0", _) if group[1] == "VERTEX" => vertices.push([0.0; 3]),
            ("70", None) => closed = group[1] == "1",
            ("10", Some([x, _, _])) => *x = group[1].parse().unwrap(),
            ("20", Some([_, y, _])) => *y = group[1].parse().unwrap(),
            ("42", Some([_, _, bulge])) => *bulge = group[1].parse().unwrap(),
            _ => {}
        }
    }
    (closed, vertices)
}

#[test]
fn vertices_and_bulges_read_back() {
    let given = [p(0.1, 1e-9), p(1e20, 1.0 / 3.0), p(-7.0, 2.0)];
    let bulges = [0.0, -0.25, 2.0];
    for closed in [false, true] {
        let (flag, vertices) = polyline(&Spline::from_bulges(&given, &bulges, closed).unwrap());
        assert_eq!((flag, vertices.len()), (closed, 3));
        for (index, [x, y, bulge]) in vertices.into_iter().enumerate() {
            assert_eq!(p(x, y), given[index]);
            assert_near(bulge, if closed || index < 2 { bulges[index] } else { 0.0 });
        }
    }
}

#[test]
fn full_and_almost_full_circles_are_two_halves() {
    for sweep in [TAU, -TAU, TAU - 1e-12, 1e-6 - TAU, 1.6 * PI] {
        let arc = Arc::create_with_angles(p(3.0, 4.0), 2.0, 0.0, sweep).unwrap();
        let (closed, vertices) = polyline(&spline_of(arc));
        assert_eq!(
            (closed, vertices.len()),
            if sweep.abs() == TAU { (true, 2) } else { (false, 3) }
        );
        let middle = p(3.0 + 2.0 * libm::cos(sweep / 2.0), 4.0 + 2.0 * libm::sin(sweep / 2.0));
        assert!((p(vertices[1][0], vertices[1][1]) - middle).norm() < 1e-14);
        vertices[..2].iter().for_each(|vertex| assert_near(vertex[2], libm::tan(sweep / 8.0)));
    }
}

#[test]
fn arc_too_flat_for_a_centre_has_no_bulge() {
    assert_near(polyline(&read("CIRCULARSTRING (0 0, 1 1e-7, 2 0)")).1[0][2], -1e-7);
    assert_eq!(polyline(&read("CIRCULARSTRING (0 0, 1 1e-9, 2 0)")).1, [[0.0; 3], [2.0, 0.0, 0.0]]);
}

#[test]
fn point_has_two_vertices() {
    assert_eq!(polyline(&read("LINESTRING (1 2, 1 2)")).1, [[1.0, 2.0, 0.0]; 2]);
}
