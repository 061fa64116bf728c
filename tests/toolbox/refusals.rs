//! Bad input is refused by name, and extreme input never gives a broken arc.

use arcquad::Turning::Clockwise;
use arcquad::{Arc, Error, Result, Vector};
use nalgebra::Matrix2x3;

use crate::compare::edited;
use crate::support::families::for_each_case;
use crate::support::recipe::{Recipe, pt};

/// Every call that makes an arc from `arc`, with `x` as one of its numbers.
fn arcs_from(arc: Arc, x: f64) -> Vec<(&'static str, Result<Arc>)> {
    let (start, end, up) = (arc.start(), arc.end(), Vector::y());
    let next = Recipe::segment([end.x, end.y], [1e9, -1e9]).build();
    vec![
        ("bulge", Arc::create_with_bulge(start, end, x)),
        ("radius", Arc::create_with_radius(start, end, x, Clockwise, true)),
        ("least radius", Arc::create_with_least_radius(start, end, x, Clockwise, false)),
        ("center", Arc::create_with_center(start, end, pt(x, 0.0), Clockwise, 1e60)),
        ("angles: radius", Arc::create_with_angles(start, x, 1.0, 1.0)),
        ("angles: start", Arc::create_with_angles(start, 1.0, x, 1.0)),
        ("angles: sweep", Arc::create_with_angles(start, 1.0, 1.0, x)),
        ("heading", Arc::create_with_heading(start, x, 1.0, 1.0)),
        ("heading: curvature", Arc::create_with_heading(start, 1.0, x, 1.0)),
        ("heading: length", Arc::create_with_heading(start, 1.0, 0.0, x)),
        ("diameter", Arc::create_circle_with_diameter(start, pt(x, start.y), Clockwise)),
        ("split", arc.split(x).map(|[head, _]| head)),
        ("sub_arc", arc.sub_arc(x, 1.0)),
        ("extend", edited(arc, |arc| arc.extend(x, x))),
        ("neighbor", arc.neighbor(x)),
        ("offset", arc.offset(x)),
        ("translate", edited(arc, |arc| arc.translate(up * x))),
        ("rotate", edited(arc, |arc| arc.rotate(end, x))),
        ("scale", edited(arc, |arc| arc.scale(end, x))),
        ("mirror", edited(arc, |arc| arc.mirror(end, up * x))),
        ("transform", edited(arc, |arc| arc.transform(Matrix2x3::identity() * x))),
        ("biarc", Arc::biarc(start, Vector::new(x, 1.0), end, up).map(|[first, _]| first)),
        ("fillet", arc.fillet(&next, x).map(|[_, fillet, _]| fillet)),
    ]
}

fn upper_half() -> Arc {
    Recipe::through([1.0, 0.0], [0.0, 1.0], [-1.0, 0.0]).build()
}

#[test]
fn numbers_that_are_not_finite_are_named() {
    let arc = upper_half();
    for x in [f64::NAN, f64::INFINITY, f64::NEG_INFINITY] {
        for (call, result) in arcs_from(arc, x) {
            assert_eq!(result.err(), Some(Error::NotFinite), "{call} of {x}");
        }
        let others = [
            arc.point_at_length(x).err(),
            arc.parameter_at_length(x).err(),
            arc.length_at(x).err(),
            arc.flatten(x).err(),
        ];
        assert_eq!(others, [Some(Error::NotFinite); 4]);
    }
}

#[test]
fn extreme_numbers_give_a_sound_arc_or_a_refusal() {
    for_each_case(451, 4, |case, _, report| {
        let sizes =
            [0.0, 5e-324, 1e-300, 1e-160, 1e-60, 1e-30, 1e-17, 1.0, 1e17, 1e40, 1e60, 1e300];
        for x in sizes.into_iter().flat_map(|size| [size, -size]) {
            report.set_input((x, case));
            for (call, result) in arcs_from(case.arc, x) {
                let Ok(arc) = result else { continue };
                let (middle, bounds) = (arc.midpoint(), arc.bounding_box());
                let foot = arc.project_point(pt(1.0, 2.0)).unwrap();
                let measures = [arc.length(), arc.sweep(), arc.get_curvature(), arc.end_heading()];
                let points = [middle, foot, bounds.min, bounds.max];
                let mut numbers = points.iter().flat_map(|p| [p.x, p.y]).chain(measures);
                report.require(call, numbers.all(f64::is_finite));
            }
        }
    });
}

#[test]
fn forms_name_what_they_cannot_hold() {
    let (a, b) = (pt(0.0, 0.0), pt(2.0, 0.0));
    let circle = Arc::create_circle_with_diameter(a, b, Clockwise).unwrap();
    let segment = Arc::create_segment(a, b).unwrap();
    for (index, (got, want)) in [
        (circle.bulge().err(), Error::FullCircle),
        (circle.radius_form().err(), Error::FullCircle),
        (segment.radius_form().err(), Error::Straight),
        (segment.start_angle().err(), Error::Straight),
        (Arc::create_with_bulge(a, a, 1.0).err(), Error::StartEqualsEnd),
        (Arc::create_with_radius(a, b, 1.0 - 1e-14, Clockwise, false).err(), Error::RadiusTooSmall),
        (Arc::create_with_radius(a, b, 0.0, Clockwise, false).err(), Error::NotPositive),
        (Arc::create_with_center(a, b, pt(1.1, 0.0), Clockwise, 0.19).err(), Error::UnequalRadii),
        (
            Arc::create_with_center(a, b, pt(1.0, 0.0), Clockwise, -1.0).err(),
            Error::NegativeTolerance,
        ),
        (Arc::create_with_angles(a, 0.0, 0.0, 1.0).err(), Error::NotPositive),
        (Arc::create_with_angles(a, 1.0, 0.0, 6.3).err(), Error::ParameterOutOfRange),
        (Arc::create_with_heading(a, 0.0, 1.0, 6.3).err(), Error::ParameterOutOfRange),
    ]
    .into_iter()
    .enumerate()
    {
        assert_eq!(got, Some(want), "row {index}");
    }
}

#[test]
fn tools_name_what_they_cannot_do() {
    let (arc, up) = (upper_half(), Vector::y());
    let far = Recipe::segment([9.0, 9.0], [9.0, 20.0]).build();
    for (index, (got, want)) in [
        (arc.point_at_length(3.2).err(), Error::ParameterOutOfRange),
        (arc.parameter_at_length(-0.1).err(), Error::ParameterOutOfRange),
        (arc.length_at(1.1).err(), Error::ParameterOutOfRange),
        (arc.split(-0.1).err(), Error::ParameterOutOfRange),
        (arc.offset(1.0).err(), Error::OffsetTooLarge),
        (arc.flatten(0.0).err(), Error::ZeroTolerance),
        (arc.flatten(-1.0).err(), Error::NegativeTolerance),
        (arc.fillet(&far, 0.1).err(), Error::NoFillet),
        (arc.fillet(&far, 0.0).err(), Error::NotPositive),
        (Arc::biarc(arc.start(), up, arc.start(), up).err(), Error::StartEqualsEnd),
        (Arc::biarc(arc.start(), up * 0.0, arc.end(), up).err(), Error::ZeroDirection),
    ]
    .into_iter()
    .enumerate()
    {
        assert_eq!(got, Some(want), "row {index}");
    }
}

#[test]
fn refused_edits_leave_the_arc_alone() {
    let mut arc = upper_half();
    let (before, far) = (format!("{arc:?}"), pt(1e60, 0.0));
    assert_eq!(arc.scale(far, 0.0), Err(Error::NotPositive));
    assert_eq!(arc.scale(far, 3.0), Err(Error::TooLarge));
    assert_eq!(arc.mirror(far, Vector::zeros()), Err(Error::ZeroDirection));
    for [a, b, c, d] in [[1.0, 1e-9, 0.0, 1.0], [1.0, 0.0, 0.0, 1.000000001], [0.0; 4]] {
        assert_eq!(arc.transform(Matrix2x3::new(a, b, 0.0, c, d, 0.0)), Err(Error::NotASimilarity));
    }
    assert_eq!(format!("{arc:?}"), before);
}
