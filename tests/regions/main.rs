//! Regions against closed forms, their definitions, and identities of area.

mod shapes;

use approx::assert_abs_diff_eq;
use arcquad::{Error, Fill, Operation, Point, Region, Spline};
use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;
use shapes::{OPERATIONS, check_all_calls};
use std::f64::consts::{PI, TAU};

fn chain(vertices: &[(f64, f64, f64)], closed: bool) -> Spline {
    let (points, bulges): (Vec<_>, Vec<_>) =
        vertices.iter().map(|&(x, y, b)| (Point::new(x, y), b)).unzip();
    Spline::from_bulges(&points, &bulges, closed).unwrap()
}

fn square(x: f64, y: f64, side: f64) -> Spline {
    chain(&[(x, y, 0.0), (x + side, y, 0.0), (x + side, y + side, 0.0), (x, y + side, 0.0)], true)
}

fn circle(x: f64, y: f64, radius: f64) -> Spline {
    chain(&[(x - radius, y, 1.0), (x + radius, y, 1.0)], true)
}

fn filled(loops: &[Spline]) -> Region {
    Region::from_loops(loops, Fill::EvenOdd, 0.0).unwrap()
}

#[track_caller]
fn assert_shape(region: &Region, arcs: &[usize], area: f64) {
    let counts: Vec<_> = region.loops().iter().map(|spline| spline.arcs().len()).collect();
    assert_eq!(counts, arcs);
    assert_abs_diff_eq!(region.area(), area, epsilon = 1e-12);
}

#[test]
fn every_call_agrees_with_its_definition() {
    let cases = 200 * std::env::var("ARCQUAD_TEST_SCALE").map_or(1, |scale| scale.parse().unwrap());
    let failed = (0..cases).filter(|&seed| {
        let mut rng = ChaCha8Rng::seed_from_u64(seed);
        std::panic::catch_unwind(move || check_all_calls(&mut || rng.random())).is_err()
    });
    assert_eq!(failed.collect::<Vec<u64>>(), []);
}

#[test]
fn offsets_have_the_areas_of_steiners_formula() {
    let plate = filled(&[square(0.0, 0.0, 4.0)]);
    assert_shape(&plate.offset(1.0, 0.0).unwrap(), &[8], 32.0 + PI);
    assert_shape(&plate.offset(1.0, 0.0).unwrap().offset(-1.0, 0.0).unwrap(), &[4], 16.0);
    assert_shape(&plate.offset(-2.0, 0.0).unwrap(), &[], 0.0);
    let ring = filled(&[circle(0.0, 0.0, 2.0), circle(0.0, 0.0, 1.0)]);
    assert_shape(&ring.offset(0.5, 0.0).unwrap(), &[2, 2], 6.0 * PI);
    assert_shape(&ring.offset(1.0, 0.0).unwrap(), &[2], 9.0 * PI);
    assert_shape(&ring.offset(-0.5, 0.0).unwrap(), &[], 0.0);
}

#[test]
fn shared_edges_vanish_and_neighbours_are_joined() {
    let (a, b) = (filled(&[square(0.0, 0.0, 2.0)]), filled(&[square(2.0, 0.0, 2.0)]));
    let expected: [(&[usize], f64); 4] = [(&[4], 8.0), (&[], 0.0), (&[4], 4.0), (&[4], 8.0)];
    for (operation, (arcs, area)) in OPERATIONS.into_iter().zip(expected) {
        assert_shape(&a.combine(&b, operation, 0.0).unwrap(), arcs, area);
    }
    let tiles: Vec<_> = (0..400)
        .map(|i| filled(&[square(f64::from(i * 7 % 20), f64::from(i / 20), 1.0)]))
        .collect();
    assert_shape(&Region::union_of(&tiles, 0.0).unwrap(), &[4], 400.0);
}

#[test]
fn an_arc_of_huge_radius_keeps_its_rise() {
    let rise = 2f64.powi(-36);
    let lens = filled(&[chain(&[(-1.0, 0.0, rise), (1.0, 0.0, 0.0), (0.0, 1.0, 0.0)], true)]);
    let sliver =
        lens.combine(&filled(&[square(-2.0, -4.0, 4.0)]), Operation::Intersection, 0.0).unwrap();
    assert_abs_diff_eq!(sliver.area() / rise, 4.0 / 3.0, epsilon = 1e-9);
}

#[test]
fn each_hole_follows_its_own_outer_loop() {
    let mut loops: Vec<_> = (1..=4).map(|radius| circle(0.0, 0.0, f64::from(radius))).collect();
    loops.extend([square(10.0, 0.0, 4.0), circle(11.0, 2.0, 1.0)]);
    let region = filled(&loops);
    let size = |index: usize| (region.loops()[index].area().unwrap() / PI).round() as i32;
    let mut pairs = [1, 3, 5].map(|hole| (size(hole), size(region.outer_loop_of(hole).unwrap())));
    pairs.sort_unstable();
    assert_eq!(pairs, [(-9, 16), (-1, 4), (-1, 5)]);
    assert_eq!(region.outer_loop_of(6), Err(Error::IndexOutOfRange));
    assert_eq!(region.bounding_box().unwrap().max, Point::new(14.0, 4.0));
}

#[test]
fn a_parallel_keeps_its_side_and_its_direction() {
    let corner = chain(&[(0.0, 0.0, 0.0), (4.0, 0.0, 0.0), (4.0, 4.0, 0.0)], false);
    for (distance, length) in [(1.0, 6.0), (-1.0, 8.0 + PI / 2.0)] {
        let [piece] = &corner.parallel(distance, 0.0).unwrap()[..] else { panic!("not one piece") };
        assert_abs_diff_eq!(piece.length(), length, epsilon = 1e-13);
        assert_eq!(piece.arcs()[0].start(), Point::new(0.0, distance));
        assert_eq!(piece.arcs().last().unwrap().end(), Point::new(4.0 - distance, 4.0));
    }
    let turn = chain(&[(0.0, 0.0, 1.0), (0.0, 2.0, 0.0)], false);
    assert!(turn.parallel(1.5, 0.0).unwrap().is_empty());
    let inner = circle(0.0, 0.0, 3.0).parallel(1.0, 0.0).unwrap();
    assert_abs_diff_eq!(inner[0].area().unwrap(), 4.0 * PI, epsilon = 1e-13);
}

#[test]
fn a_vertex_opposite_an_arc_on_its_circle_is_not_snapped_to_it() {
    let cap = chain(&[(3.0, -4.0, 0.5), (3.0, 4.0, 0.0)], true);
    let wedge = chain(&[(-5.0, 0.0, 0.0), (8.0, -1.0, 0.0), (8.0, 1.0, 0.0)], true);
    let region = Region::from_loops(&[cap, wedge], Fill::NonZero, 1e-4).unwrap();
    assert_eq!(region.contains(Point::new(3.1, 3.7)), Ok(true));
    assert_eq!(region.contains(Point::new(2.0, 2.0)), Ok(false));
}

#[test]
fn the_pieces_of_a_parallel_come_in_the_order_of_the_spline() {
    let knot = Spline::from_wkt("LINESTRING (0 0, 20 0, 20 10, 10 10, 10 -10)").unwrap();
    for distance in [1.0, -1.0] {
        let first = knot.parallel(distance, 0.0).unwrap()[0].arcs()[0].start();
        assert_eq!(first, Point::new(0.0, distance));
    }
}

#[test]
fn a_dense_rounded_circle_is_offset_and_stroked_to_the_last_bits() {
    let rounded = |value: f64| (value * 1e4).round() / 1e3;
    let angles = (0..2000).map(|i| f64::from(i) * TAU / 2e3);
    let vertices: Vec<_> =
        angles.map(|angle| (rounded(angle.cos()), rounded(angle.sin()), 0.0)).collect();
    let rim = [chain(&vertices, true)];
    for region in
        [filled(&rim).offset(-9.0, 0.0), filled(&rim).offset(9.0, 0.0), rim[0].stroke(9.0, 0.0)]
    {
        let region = region.unwrap();
        assert!(!region.is_empty());
        for arc in region.loops().iter().flat_map(Spline::arcs) {
            let distance = rim[0].project_point(arc.midpoint()).unwrap().offset.abs();
            assert_abs_diff_eq!(distance, 9.0, epsilon = 256.0 * f64::EPSILON * 19.0);
        }
    }
}

#[test]
fn a_stroke_of_a_point_is_a_disc() {
    assert_shape(
        &Spline::from_wkt("LINESTRING (1 1, 1 1)").unwrap().stroke(2.0, 0.0).unwrap(),
        &[2],
        4.0 * PI,
    );
}

#[test]
fn vertices_closer_than_the_tolerance_do_not_collapse_a_loop() {
    let angles = (0..100_000).map(|i| f64::from(i) * TAU / 1e5);
    let dense =
        chain(&angles.map(|angle| (angle.cos(), angle.sin(), 0.0)).collect::<Vec<_>>(), true);
    let region = Region::from_loops(&[dense], Fill::NonZero, 1e-2).unwrap();
    assert_abs_diff_eq!(region.offset(-0.5, 1e-2).unwrap().area(), PI / 4.0, epsilon = PI * 1e-2);
}

#[test]
fn wkt_is_read_whichever_way_its_rings_run_and_is_written_back() {
    for (text, area) in [
        ("POLYGON ((0 0, 0 4, 4 4, 4 0, 0 0), (1 1, 1 2, 2 2, 2 1, 1 1))", 15.0),
        (
            "MULTIPOLYGON (((0 0, 2 0, 2 2, 0 2, 0 0)), ((1 1, 3 1, 3 3, 1 3, 1 1)), ((5 0, 6 0, 6 2, 5 0)))",
            8.0,
        ),
        ("CURVEPOLYGON (CIRCULARSTRING (-2 0, 2 0, -2 0), (0 0, 1 0, 1 1, 0 0))", 4.0 * PI - 0.5),
        (
            "MULTISURFACE (CURVEPOLYGON (COMPOUNDCURVE (CIRCULARSTRING (0 0, 1 1, 2 0), (2 0, 0 0))), ((5 0, 6 0, 6 2, 5 0)))",
            1.0 + PI / 2.0,
        ),
        ("POLYGON ((0 0, 4 0, 4 2, 0 2, 0 0), (3 1, 3 3, 6 3, 6 1, 3 1))", 7.0),
        ("POLYGON EMPTY", 0.0),
    ] {
        let region = Region::from_wkt(text, 0.0).unwrap();
        let written = region.to_wkt().unwrap();
        assert_eq!(written.split(' ').next(), text.split(' ').next());
        for region in [&region, &Region::from_wkt(&written, 0.0).unwrap()] {
            assert_abs_diff_eq!(region.area(), area, epsilon = 1e-13);
        }
        assert_eq!(region.to_svg_path().unwrap().matches('Z').count(), region.loops().len());
        assert_eq!(region.to_dxf().unwrap().matches("SEQEND").count(), region.loops().len());
    }
}

#[test]
fn bad_input_is_refused_with_its_cause_and_place() {
    let open = chain(&[(0.0, 0.0, 0.0), (4.0, 0.0, 0.0), (4.0, 4.0, 0.0), (0.0, 1e-5, 0.0)], false);
    let loops = [square(0.0, 0.0, 1.0), open.clone()];
    let fault = Region::from_loops(&loops, Fill::NonZero, 0.0).unwrap_err();
    assert_eq!((fault.error, fault.index), (Error::NotClosed, Some(1)));
    assert!(Region::from_loops(&loops, Fill::NonZero, 1e-4).is_ok());
    let fault = Region::from_wkt("MULTIPOLYGON (((0 0, 1 0, 1 1, 0 0)), ((0 0, 1 0, 1 1)))", 0.0)
        .unwrap_err();
    assert_eq!((fault.error, fault.index), (Error::NotClosed, Some(39)));
    let plate = filled(&loops[..1]);
    assert_eq!(plate.offset(f64::NAN, 0.0).unwrap_err(), Error::NotFinite);
    assert_eq!(plate.offset(1.0, -1.0).unwrap_err(), Error::NegativeTolerance);
    assert_eq!(open.stroke(-1.0, 0.0).unwrap_err(), Error::NotPositive);
    assert_eq!(Region::default().bounding_box(), Err(Error::Empty));
}

#[test]
fn too_many_crossings_are_refused() {
    let angles = (0..4001).map(|i| f64::from(i) * TAU * 1500.0 / 4001.0);
    let star =
        chain(&angles.map(|angle| (angle.cos(), angle.sin(), 0.0)).collect::<Vec<_>>(), true);
    assert_eq!(
        Region::from_loops(&[star], Fill::NonZero, 0.0).unwrap_err().error,
        Error::TooComplex
    );
}
