//! A search for the worst error of each everyday call.
//!
//! A climb nudges one input at a time and keeps the change if the error grows. That leads it to the
//! inputs at which a filter only just trusts plain doubles, which random sampling seldom meets.
//! Here each search is seeded and counts its steps; `scripts/climb` runs it for a given time.

#[allow(clippy::duplicate_mod)]
mod errors;
mod fast;
mod input;
mod search;
mod starts;
#[path = "../support/mod.rs"]
pub mod support;

use support::report::CONTRACT;
use support::{oracle, real};

/// A derivative divides by the square of the Bézier denominator, which doubles its error.
const DERIVATIVE: f64 = 2.0 * CONTRACT;

macro_rules! searches {
    ($($name:ident: $start:ident, $error:ident, $limit:expr;)*) => {$(
        #[test]
        fn $name() {
            let (steer, judge) = (fast::errors::$error, errors::$error);
            let (name, start) = (stringify!($name), starts::$start);
            search::Search { name, limit: $limit, start, steer, judge }.run();
        }
    )*};
}

searches! {
    length: arc, length, CONTRACT;
    sweep: arc, sweep, CONTRACT;
    curvature: arc, curvature, CONTRACT;
    point_at: arc_and_share, point_at, CONTRACT;
    derivative_at: arc_and_share, derivative_at, DERIVATIVE;
    point_at_length: arc_and_share, point_at_length, CONTRACT;
    sample: arc_and_two_shares, sample, CONTRACT;
    project_point: arc_and_query, project_point, CONTRACT;
    on_infinite_segment: arc_and_query, on_infinite_segment, CONTRACT;
    project_point_parameter: arc_and_query, project_point_parameter, CONTRACT;
    tangent_vector: arc_and_query, tangent_vector, DERIVATIVE;
    unit_tangent: arc_and_query, unit_tangent, CONTRACT;
    extremal_points: arc_and_query, extremal_points, CONTRACT;
    signed_distance: arc_and_query, signed_distance, CONTRACT;
    set_start_trimming: arc_and_cut, set_start_trimming, CONTRACT;
    set_start_bending: arc_and_query, set_start_bending, CONTRACT;
    split: arc_and_share, split, CONTRACT;
    offset: arc_and_distance, offset, CONTRACT;
    bounding_box: arc, bounding_box, CONTRACT;
    create_with_heading: start_and_heading, create_with_heading, CONTRACT;
    create_with_bulge: ends_and_bulge, create_with_bulge, CONTRACT;
    create_with_tangent_at_start: ends_and_tangent, creation, CONTRACT;
    create_full_circle: full_circle, creation, CONTRACT;
    intersect: two_arcs, intersect, CONTRACT;
    intersect_circles: two_arcs, intersect_circles, CONTRACT;
    spline_point_at: spline, spline_point_at, CONTRACT;
    spline_point_at_offset: spline, spline_point_at_offset, CONTRACT;
    spline_sample: spline, spline_sample, CONTRACT;
}
