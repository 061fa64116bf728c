//! No text makes the WKT reader panic, and what it reads survives being written and read again.

#![no_main]

use arcquad::{Arc, Error, Point, Spline};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let text = String::from_utf8_lossy(bytes);
    match Spline::from_wkt(&text) {
        Ok(spline) => check_round_trip(&spline),
        Err(fault) => assert!(fault.index.is_some_and(|at| text.is_char_boundary(at)), "{fault}"),
    }
});

fn check_round_trip(spline: &Spline) {
    let path = spline.to_svg_path().expect("every spline has a path");
    assert!(!path.contains("NaN") && !path.contains("inf"), "{path}");

    let text = match spline.to_wkt() {
        Ok(text) => text,
        Err(Error::TooLarge) if spline.arcs().iter().any(|arc| scale(arc) > 1e59) => return,
        Err(Error::TooSmall) if spline.arcs().iter().any(|arc| arc.length() < 1e-59) => return,
        Err(error) => panic!("not written: {error}"),
    };
    let again = Spline::from_wkt(&text).unwrap_or_else(|fault| panic!("{text}: {fault}"));
    assert_eq!(again.is_closed(), spline.is_closed(), "{text}");
    assert_eq!(again.arcs().len(), spline.arcs().len(), "{text}");
    for (arc, twin) in spline.arcs().iter().zip(again.arcs()) {
        assert_eq!((arc.start(), arc.end()), (twin.start(), twin.end()), "{text}");
        assert!(arc.get_curvature() != 0.0 || twin.get_curvature() == 0.0, "{text}");
        let bound = 32.0 * f64::EPSILON * scale(arc);
        for (p, q) in samples(arc).iter().zip(samples(twin)) {
            assert!((p - q).norm() <= bound, "{text}: {p} became {q}");
        }
    }
}

fn scale(arc: &Arc) -> f64 {
    arc.start().coords.amax() + arc.length()
}

fn samples(arc: &Arc) -> [Point; 4] {
    let mut points = [arc.start(); 4];
    arc.sample(&mut points).expect("every arc can be sampled");
    points
}
