//! Parameters, lengths, stations and turns that are out of range by their rounding.

use crate::{View, assert_within};
use arcquad::{Arc, Error, Point, Spline};
use std::f64::consts::TAU;

#[test]
fn parameter_out_by_rounding_is_the_end() {
    for view in View::all() {
        let arc = Arc::create_with_bulge(view.at(0.0, 0.0), view.at(7.0, 1.0), 0.3).unwrap();
        let conic = arc.to_conics().as_ref()[0];
        for (u, end) in [(1f64.next_up(), 1.0), (1f32.next_up().into(), 1.0), (-1e-17, 0.0)] {
            let want = [arc.start(), arc.end()][end as usize];
            let mut batch = [Point::origin()];
            arc.points_at(&[u], &mut batch).unwrap();
            assert_eq!([arc.point_at(u), conic.point_at(u), Ok(batch[0])], [Ok(want); 3]);
            assert_eq!(arc.derivative_at(u), arc.derivative_at(end));
            assert_eq!(arc.second_derivative_at(u), arc.second_derivative_at(end));
            assert_eq!(arc.length_at(u), Ok(end * arc.length()));
            assert_eq!(arc.split(u).unwrap()[0].end(), want);
            assert_eq!(arc.sub_arc(u, end).unwrap().length(), 0.0);
            assert_eq!(arc.point_at_length(u * arc.length()), Ok(want));
            assert_eq!(arc.parameter_at_length(u * arc.length()), Ok(end));
        }
        assert_eq!(arc.sub_arc(0.1 + 0.2, 0.3).unwrap().length(), 0.0);
        assert_eq!(arc.point_at(1.00001), Err(Error::ParameterOutOfRange));
        assert_eq!(arc.point_at_length(arc.length() + 1e-4), Err(Error::ParameterOutOfRange));
    }
}

#[test]
fn road_takes_its_declared_length() {
    for view in View::all() {
        // The second piece starts 1.5 mm before the first ends, and healing takes that.
        let pieces = [(0.0, 0.0, 40.1), (40.0985, 0.01, 12.3)].map(|(x, curvature, length)| {
            Arc::create_with_heading(view.at(x, 0.0), 0.0, view.sign * curvature, length).unwrap()
        });
        let road = Spline::from_arcs(&pieces, false, 2e-3).unwrap();
        for road in [road.reversed().unwrap(), road] {
            let (end, declared) = (road.arcs()[1].end(), 40.1 + 12.3);
            assert_within(road.length(), declared - 1.5e-3, 1e-6);
            assert_eq!(
                [road.point_at(declared), road.point_at_offset(declared, 0.0)],
                [Ok(end); 2]
            );
            assert_eq!(road.tangent_at(declared), road.tangent_at(road.length()));
            assert_eq!(road.curvature_at(declared), Ok(road.arcs()[1].get_curvature()));
            assert_eq!(road.sub_spline(-1e-9, declared).unwrap().length(), road.length());
            assert_eq!(road.point_at(declared + 0.01), Err(Error::ParameterOutOfRange));
        }
    }
}

#[test]
fn turn_over_by_rounding_is_the_full_circle() {
    for view in View::all() {
        let start = view.at(0.0, 0.0);
        for (curvature, length) in [(0.02, 314.15926536), (0.006667, 942.477796), (0.5, 12.567)] {
            let circle =
                Arc::create_with_heading(start, 1.0, view.sign * curvature, length).unwrap();
            assert_eq!((circle.end(), circle.sweep()), (start, view.sign * TAU));
        }
        let sweep = view.sign * f64::from(std::f32::consts::TAU);
        assert_eq!(
            Arc::create_with_angles(start, 3.0, 0.0, sweep).unwrap().sweep(),
            view.sign * TAU
        );
    }
}
