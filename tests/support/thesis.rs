//! The inputs of the thesis's experiments on arcs of large radius.

use std::f64::consts::FRAC_PI_2;

use arcquad::Point;

use super::recipe::{Constructor, Recipe, pt};

/// Tables 3 and 5 shift their points, to fill every digit.
fn shifted(x: f64, y: f64) -> [f64; 2] {
    [x, y].map(|value| value + 51.212_345_678_901_2)
}

/// Flat arcs through three points, each with a query.
pub fn table_3() -> impl Iterator<Item = (Recipe, Point)> {
    [0.9, 9e-5, 9e-8, 9e-10, 9e-13].into_iter().map(|bulge| {
        let between = shifted(50.0 + bulge, 50.0 + bulge);
        let recipe = Recipe::through(shifted(0.0, 100.0), between, shifted(100.0, 0.0));
        (recipe, shifted(100.0, 100.0).into())
    })
}

/// Flat arcs from a tangent, each with a near and a far query.
pub fn table_4() -> impl Iterator<Item = (Recipe, Point)> {
    let (x, y) = (512.123_456_789, 108.987_654_321);
    [6.1e2, 6.1e6, 6.1e11].into_iter().flat_map(move |slope| {
        let points = [pt(x, y - 1.0), pt(x, y + 1.0), pt(1.123_456_789, slope)];
        let recipe = Recipe::new(Constructor::TangentAtStart, points);
        [5.5e2, 5.1e7].map(|distance| (recipe, pt(x + distance, y)))
    })
}

/// Almost full circles, each with a query and the distance from the arc's middle to its gap.
pub fn table_5() -> impl Iterator<Item = (Recipe, Point, f64)> {
    [1.5e2, 1.5e6, 1.5e10, 1.5e12].into_iter().map(|far| {
        let recipe = Recipe::through(shifted(-far, 3.0), shifted(0.0, 0.0), shifted(-far, -3.0));
        (recipe, shifted(100.0, 0.0).into(), far)
    })
}

/// Two arcs, and the two points that they were built to share.
pub type Meeting = ([Recipe; 2], [Point; 2]);

/// An arc of the unit circle that runs `overhang` radians past each end of the first quadrant, and
/// an arc between those ends that bulges the other way.
pub fn scenario_1(overhang: f64, bulge: f64) -> Meeting {
    let [start, between, end] =
        [FRAC_PI_2 + overhang, 0.5, -overhang].map(|angle| [angle.cos(), angle.sin()]);
    let second = Recipe::through([0.0, 1.0], [0.5 - bulge; 2], [1.0, 0.0]);
    ([Recipe::through(start, between, end), second], [pt(0.0, 1.0), pt(1.0, 0.0)])
}

/// The three series of scenario 2: the number of first arcs, the two steps and the power.
pub const SERIES: [(i32, [i32; 2], i32); 3] =
    [(10, [100, 25], -1), (10, [100, 500], -1), (100, [200, 500], 1)];

/// Arcs `i` and `j` of a series, which open to the left and to the right.
pub fn scenario_2(steps: [i32; 2], power: i32, i: i32, j: i32) -> Meeting {
    let [left, right] = [steps[0] * i, steps[1] * j].map(|n| f64::from(n + 1).powi(power));
    let pair =
        [(-left, 3.0), (right, 2.0)].map(|(x, y)| Recipe::through([x, y], [0.0, 1.0], [x, -y]));
    (pair, [pt(0.0, 1.0), pt(0.0, -1.0)])
}
