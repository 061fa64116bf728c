//! A batch gives the bits of single calls, whatever its length and whichever lanes are hard.

use arcquad::Point;

use crate::support::families::for_each_case;

/// Around the widths of all vector units.
const COUNTS: [usize; 11] = [0, 1, 3, 4, 7, 8, 9, 16, 17, 67, 131];

fn bits(point: Point) -> [u64; 2] {
    [point.x.to_bits(), point.y.to_bits()]
}

#[test]
fn batch_projection_and_distance_equal_single_calls() {
    for_each_case(60, 40, |case, dice, report| {
        let mut pool = dice.queries(case);
        pool.extend(case.ends());
        pool.extend(case.arc.center().ok().filter(|center| center.coords.amax() < 1e60));
        let queries: Vec<_> = (0..dice.pick(&COUNTS)).map(|_| dice.pick(&pool)).collect();
        let (mut feet, mut distances) = (queries.clone(), vec![0.0; queries.len()]);
        case.arc.project_points(&queries, &mut feet).unwrap();
        case.arc.signed_distances(&queries, &mut distances).unwrap();
        for ((query, foot), distance) in queries.into_iter().zip(feet).zip(distances) {
            report.set_input((case, query));
            report.require("foot", bits(foot) == bits(case.arc.project_point(query).unwrap()));
            let single = case.arc.signed_distance(query).unwrap();
            report.require("distance", distance.to_bits() == single.to_bits());
        }
    });
}

#[test]
fn batch_evaluation_equals_single_calls() {
    for_each_case(61, 40, |case, dice, report| {
        let mut pool = vec![0.0, -0.0, 1.0, 0.5, 1.0 / 3.0, 2.0 / 3.0, f64::MIN_POSITIVE];
        pool.extend((0..9).map(|_| dice.between(0.0, 1.0)));
        let parameters: Vec<_> = (0..dice.pick(&COUNTS)).map(|_| dice.pick(&pool)).collect();
        let mut points = vec![Point::origin(); parameters.len()];
        case.arc.points_at(&parameters, &mut points).unwrap();
        for (u, point) in parameters.into_iter().zip(points) {
            report.set_input((case, u));
            report.require("point", bits(point) == bits(case.arc.point_at(u).unwrap()));
        }
    });
}
