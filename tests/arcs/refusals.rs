//! Bad input gets the error that names its cause, and changes nothing.

use arcquad::{Arc, Error, Point};

use crate::crossings::ROUTINES;
use crate::support::recipe::Constructor::{
    self, FullCircle, Segment, TangentAtEnd, TangentAtStart, ThirdPoint,
};
use crate::support::recipe::{Recipe, pt};

const GOOD: [[f64; 2]; 3] = [[5.0, 0.0], [-5.0, 0.0], [3.0, 4.0]];

fn refusal(constructor: Constructor, points: [[f64; 2]; 3]) -> Option<Error> {
    Recipe::new(constructor, points.map(Point::from)).try_build().err()
}

fn good_arc() -> Arc {
    Recipe::new(ThirdPoint, GOOD.map(Point::from)).build()
}

fn bad_points() -> impl Iterator<Item = (Point, Error)> {
    let not_finite =
        [f64::NAN, f64::INFINITY, f64::NEG_INFINITY].map(|bad| (bad, Error::NotFinite));
    let too_large = [1e60_f64.next_up(), -f64::MAX].map(|bad| (bad, Error::TooLarge));
    let all = not_finite.into_iter().chain(too_large);
    all.flat_map(|(bad, error)| [(pt(bad, 1.0), error), (pt(1.0, bad), error)])
}

#[test]
fn constructors_refuse_bad_coordinates_in_every_place() {
    for (bad, error) in bad_points() {
        for constructor in Constructor::ALL {
            for place in 0..if constructor == Segment { 2 } else { 3 } {
                let mut points = GOOD;
                points[place] = bad.into();
                assert_eq!(refusal(constructor, points), Some(error), "{constructor:?} {points:?}");
            }
        }
    }
}

#[test]
fn constructors_name_each_degenerate_shape() {
    let [o, a, b, beyond, behind] = [[0., 0.], [2., 1.], [4., 2.], [6., 3.], [-2., -1.]];
    for (constructors, points, error) in [
        (
            &[Segment, ThirdPoint, TangentAtStart, TangentAtEnd][..],
            [a, a, b],
            Error::StartEqualsEnd,
        ),
        (&[ThirdPoint, FullCircle], [o, b, o], Error::CoincidentPoints),
        (&[ThirdPoint, FullCircle], [o, b, b], Error::CoincidentPoints),
        (&[FullCircle], [o, o, b], Error::CoincidentPoints),
        (&[FullCircle], [o, b, a], Error::CollinearPoints),
        (&[ThirdPoint, FullCircle], [o, b, beyond], Error::CollinearPoints),
        (
            &[ThirdPoint, FullCircle, TangentAtStart, TangentAtEnd],
            [o, b, behind],
            Error::CollinearPoints,
        ),
        (&[TangentAtStart, TangentAtEnd], [a, b, o], Error::ZeroDirection),
        (&Constructor::ALL, [o, [9e-61, 0.], a], Error::TooSmall),
        (&[ThirdPoint, FullCircle], [o, a, [0., 5e-324]], Error::TooSmall),
    ] {
        for &constructor in constructors {
            assert_eq!(refusal(constructor, points), Some(error), "{constructor:?} {points:?}");
        }
    }
    assert!(Error::StartEqualsEnd.to_string().contains("create_full_circle"));
}

#[test]
fn the_limits_of_the_range_are_accepted() {
    assert_eq!(Recipe::segment([-1e60, 0.0], [1e60, 0.0]).build().length(), 2e60);
    assert_eq!(Recipe::segment([0.0, 0.0], [0.0, 1e-60]).build().length(), 1e-60);
}

#[test]
fn queries_and_edits_refuse_bad_points() {
    let mut arc = good_arc();
    for (bad, error) in bad_points() {
        let errors = [
            arc.project_point(bad).err(),
            arc.project_point_parameter(bad).err(),
            arc.project_point_on_infinite_segment(bad).err(),
            arc.tangent_vector(bad).err(),
            arc.unit_tangent(bad).err(),
            arc.signed_distance(bad).err(),
            arc.get_extremal_points(bad).err(),
            arc.set_start(bad).err(),
            arc.set_end(bad).err(),
        ];
        assert_eq!(errors, [Some(error); 9], "{bad}");
        assert_eq!(format!("{arc:?}"), format!("{:?}", good_arc()));
    }
}

#[test]
fn edit_that_would_fold_a_segment_is_refused() {
    let mut arc = Recipe::segment([0.0, 0.0], [4.0, 0.0]).build();
    assert_eq!(arc.set_start(pt(5.0, 0.0)), Err(Error::CollinearPoints));
    assert_eq!(arc.set_end(pt(-1.0, 0.0)), Err(Error::CollinearPoints));
    assert_eq!((arc.start(), arc.end()), (pt(0.0, 0.0), pt(4.0, 0.0)));
}

#[test]
fn parameters_outside_the_unit_interval_are_refused() {
    let arc = good_arc();
    for (u, error) in [
        (-1e-5, Error::ParameterOutOfRange),
        (1.00001, Error::ParameterOutOfRange),
        (f64::NAN, Error::NotFinite),
        (f64::INFINITY, Error::NotFinite),
    ] {
        let (mut parameters, mut out) = ([0.5; 19], [pt(7.0, 7.0); 19]);
        parameters[18] = u;
        let errors = [
            arc.point_at(u).err(),
            arc.derivative_at(u).err(),
            arc.second_derivative_at(u).err(),
            arc.points_at(&parameters, &mut out).err(),
        ];
        assert_eq!(errors, [Some(error); 4], "{u}");
        assert_eq!(out, [pt(7.0, 7.0); 19]);
    }
}

#[test]
fn bad_tolerances_are_refused() {
    for (name, routine, _) in ROUTINES {
        for (tolerance, error) in [
            (-5e-324, Error::NegativeTolerance),
            (f64::NAN, Error::NotFinite),
            (f64::INFINITY, Error::NotFinite),
            (1e61, Error::TooLarge),
        ] {
            assert_eq!(routine(&good_arc(), &good_arc(), tolerance).err(), Some(error), "{name}");
        }
    }
}

#[test]
fn one_bad_point_anywhere_leaves_a_batch_unwritten() {
    for (bad, error) in bad_points() {
        for place in 0..19 {
            let mut queries = [pt(1.0, 2.0); 19];
            queries[place] = bad;
            let (mut feet, mut distances) = ([pt(7.0, 7.0); 19], [7.0; 19]);
            assert_eq!(good_arc().project_points(&queries, &mut feet), Err(error));
            assert_eq!(good_arc().signed_distances(&queries, &mut distances), Err(error));
            assert_eq!((feet, distances), ([pt(7.0, 7.0); 19], [7.0; 19]));
        }
    }
}

#[test]
fn short_outputs_are_refused() {
    let (arc, queries, mut out) = (good_arc(), [pt(1.0, 2.0); 2], [pt(7.0, 7.0)]);
    assert_eq!(arc.project_points(&queries, &mut out), Err(Error::BufferTooSmall));
    assert_eq!(arc.signed_distances(&queries, &mut [0.0]), Err(Error::BufferTooSmall));
    assert_eq!(arc.points_at(&[0.0, 1.0], &mut out), Err(Error::BufferTooSmall));
    assert_eq!(arc.sample(&mut out), Err(Error::TooFewPoints));
    assert_eq!(arc.sample(&mut []), Err(Error::TooFewPoints));
    assert_eq!(out, [pt(7.0, 7.0)]);
}
