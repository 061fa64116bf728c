use crate::{assert_near, p, read};
use arcquad::{Error, ErrorAt, Spline};
use std::f64::consts::PI;

const HOOK: &str = "COMPOUNDCURVE ((-3 0, -1 0), CIRCULARSTRING (-1 0, 0 1, 1 0))";

/// The `^` in `marked` stands before the byte at fault.
fn assert_refused(marked: &str, error: Error) {
    let expected = ErrorAt { error, index: marked.find('^') };
    assert_eq!(Spline::from_wkt(&marked.replace('^', "")).err(), Some(expected), "{marked}");
}

#[test]
fn compound_curve_has_its_closed_form() {
    let spline = read(HOOK);
    let [line, arc] = spline.arcs() else { panic!("two arcs expected") };
    assert_eq!([line.start(), line.end(), arc.end()], [p(-3.0, 0.0), p(-1.0, 0.0), p(1.0, 0.0)]);
    assert_eq!([line.get_curvature(), arc.get_curvature()], [0.0, -1.0]);
    assert_near(spline.length(), 2.0 + PI);
    assert!(!spline.is_closed());
}

#[test]
fn other_spellings_give_the_same_curve() {
    for text in [
        "compoundcurve((-3 0,-1 0),circularstring(-1 0,0 1,1 0))",
        "\u{feff} CompoundCurve\r\n(\t( -3   0 , -1 0 ) ,\nCircularString ( -1 0,0 1,1 0 ) )\r\n",
        "SRID=25832;COMPOUNDCURVE(LINESTRING(-3 0,-1 0),CIRCULARSTRING(-1 0,0 1,1 0))\0",
        "srid = -1 ; COMPOUNDCURVE((-3. +0,-.1E+1 0.00),CIRCULARSTRING(-10e-1 0,0 01,1 0))",
        "COMPOUNDCURVE Z ((-3 0 7,-1 0 8),CIRCULARSTRING Z (-1 0 8,0 1 9,1 0 9))",
        "COMPOUNDCURVEM((-3 0 NaN,-1 0 8),CIRCULARSTRINGM(-1 0 8,0 1 -1.7e308,1 0 9))",
        "COMPOUNDCURVE zm((-3 0 1 2,-1 0 1 2),CIRCULARSTRING(-1 0 1 2,0 1 1 2,1 0 1 2))",
        "COMPOUNDCURVE((-3 0 7,-1 0 8),CIRCULARSTRING(-1 0 8,0 1 9,1 0 9))",
        "COMPOUNDCURVE(EMPTY,(-3 0,-3 0,-1 0),CIRCULARSTRING EMPTY,CIRCULARSTRING(-1 0,0 1,1 0))",
        "MULTICURVE (COMPOUNDCURVE ((-3 0, -1 0), CIRCULARSTRING (-1 0, 0 1, 1 0)), EMPTY)",
        "GEOMETRYCOLLECTION (COMPOUNDCURVE ((-3 0, -1 0), CIRCULARSTRING (-1 0, 0 1, 1 0)))",
        "COMPOUNDCURVE ((-3 0, -1 0), CIRCULARSTRING (-1.0000000000000002 1e-16, 0 1, 1 0))",
        "CIRCULARSTRING (-3 0, -3 0, -1 0, 0 1, 1 0)",
        "CIRCULARSTRING (-3 0, -1 2e-16, -1 0, 0 1, 1 0)",
        "CIRCULARSTRING(-3 0,-2 0,-1 0,-1 0,-1 0,0 1,1 0)",
    ] {
        assert_eq!(read(text).to_wkt().unwrap(), HOOK, "{text}");
    }
}

#[test]
fn equal_ends_close_the_spline() {
    assert!(read("LINESTRING (0 0, 3 0, 3 4, 0 0)").is_closed());
    assert!(!read("LINESTRING (0 0, 3 0, 3 4, 0 1e-300)").is_closed());
}

#[test]
fn only_part_of_a_container_is_read() {
    assert_eq!(read("MULTILINESTRING ((0 0, 3 4))").length(), 5.0);
    for text in [
        "POLYGON ((0 0, 3 0, 3 4, 0 0))",
        "POLYGON ((0 0, 3 0, 3 4, 0 1e-16))",
        "MULTIPOLYGON Z (((0 0 1, 3 0 1, 3 4 1, 0 0 1)))",
        "MULTISURFACE (CURVEPOLYGON (COMPOUNDCURVE ((0 0, 3 0), (3 0, 3 4, 0 0))))",
    ] {
        assert_near(read(text).area().unwrap(), 6.0);
    }
}

#[test]
fn spline_of_length_zero_is_written_and_read() {
    let dot = read("LINESTRING (1 2, 4 6)").sub_spline(0.0, 0.0).unwrap();
    assert_eq!(dot.to_wkt().unwrap(), "LINESTRING (1 2, 1 2)");
    let again = read("LINESTRING (1 2, 1 2)");
    assert_eq!((again.length(), again.point_at(0.0)), (0.0, Ok(p(1.0, 2.0))));
}

#[test]
fn three_points_that_return_are_a_counter_clockwise_circle() {
    let spline = read("CIRCULARSTRING (1 1, 7 9, 1 1)");
    assert!(spline.is_closed());
    assert_near(spline.arcs()[0].get_curvature(), 0.2);
    assert_near(spline.length(), 10.0 * PI);
}

#[test]
fn bad_syntax_is_refused_at_its_byte() {
    for marked in [
        "^",
        "\u{feff} ^POINT (1 2)",
        "MULTILINESTRING (^POLYGON ((0 0, 1 1)))",
        "GEOMETRYCOLLECTION (^(0 0, 1 1))",
        "^LINESTRINGS (0 0, 1 1)",
        "SRID=^x;LINESTRING (0 0, 1 1)",
        "LINESTRING ^0 0, 1 1",
        "LINESTRING (^)",
        "LINESTRING (0 0^)",
        "LINESTRING (0 0, 1 1^",
        "LINESTRING (0 0, 1 1,^)",
        "LINESTRING (0 0, 1 1) ^LINESTRING (1 1, 2 2)",
        "LINESTRING (0^,5 0,5, 1,5 1,5)",
        "LINESTRING (0 0, ^1.2.3 1)",
        "LINESTRING (0 0, ^1-1)",
        "LINESTRING (0 0, ^−1 1)",
        "LINESTRING (0 0, 1 1 ^2 2)",
        "LINESTRING (0 0 1 1, 2 2^)",
        "LINESTRING (0 0 0 0 ^0, 1 1 1 1 1)",
        "LINESTRING Z (0 0^, 1 1)",
        "CIRCULARSTRING (0 0, 1 1, 2 0, 3 1^)",
        "COMPOUNDCURVE (^COMPOUNDCURVE ((0 0, 1 1)))",
        "COMPOUNDCURVE ((0 0, 1 1), ^CIRCULARSTRING Z (1 1 0, 2 2 0, 3 1 0))",
    ] {
        assert_refused(marked, Error::BadText);
    }
}

#[test]
fn bad_geometry_is_refused_by_its_cause() {
    assert_refused("LINESTRING ^EMPTY", Error::Empty);
    assert_refused("compoundcurve z ^empty", Error::Empty);
    assert_refused("LINESTRING (0 0, 1 ^nan)", Error::NotFinite);
    assert_refused("LINESTRING (0 0, ^1e61 0)", Error::TooLarge);
    assert_refused("LINESTRING (0 0, ^1e-61 0)", Error::TooSmall);
    assert_refused("CIRCULARSTRING (0 0, ^3 0, 2 0)", Error::CollinearPoints);
    assert_refused("POLYGON (^(0 0, 1 0, 1 1))", Error::NotClosed);
    assert_refused("MULTILINESTRING ((0 0, 1 1), ^(1 1, 2 2))", Error::SeveralParts);
    assert_refused("POLYGON ((0 0, 9 0, 0 9, 0 0), ^(1 1, 1 2, 2 1, 1 1))", Error::SeveralParts);
    assert_refused("COMPOUNDCURVE ((0 0, 1 0), (^1 0.001, 2 0))", Error::GapTooLarge);
}

#[test]
fn every_truncation_is_refused_within_the_text() {
    for length in 0..HOOK.len() {
        let fault = Spline::from_wkt(&HOOK[..length]).unwrap_err();
        assert_eq!(fault.error, Error::BadText);
        assert!(fault.index.unwrap() <= length);
    }
}

#[test]
fn deep_nesting_and_long_numbers_are_harmless() {
    assert_refused(&format!("COMPOUNDCURVE ((^{}", "(".repeat(1 << 20)), Error::BadText);
    assert_eq!(read(&format!("LINESTRING (0 0, 0.{} 0)", "9".repeat(1 << 20))).length(), 1.0);
}

#[test]
fn circle_whose_ends_are_an_ulp_apart_is_closed() {
    for (middle, diameter) in [("2 0.3", 1.7), ("3.3 4.3", 5.0)] {
        let circle = read(&format!("CIRCULARSTRING (0.3 0.3, {middle}, 0.30000000000000004 0.3)"));
        assert!(circle.is_closed());
        assert_near(circle.length(), PI * diameter);
    }
}
