//! Degenerate control points and weights, at the ends of the range of sizes.

use crate::conic;
use crate::support::families::{Dice, case_count};
use crate::support::report::{EPS, Report};

#[test]
fn degenerate_conics_give_true_hits_at_any_scale() {
    let (mut dice, mut report) = (Dice::new(5), Report::default());
    let weights = [0.0, 1e-22, -1e-20, 0.5, -0.5, 1.0, 2.0, 1e14, -1.0 + 1e-9];
    for _ in 0..case_count(1500) {
        let [a, b] = [(); 2].map(|()| {
            let points = [[(); 2]; 3].map(|p| p.map(|()| dice.pick(&[-1.0, 0.0, 1.0, 2.0])));
            (points, dice.pick(&weights))
        });
        let (tolerance, unit) = (dice.pick(&[0.0, 1e-9, 0.3]), 2f64.powi(dice.pick(&[-120, 150])));
        report.set_input((a, b, tolerance, unit));
        let at = |unit: f64| [a, b].map(|(p, w)| conic(p.map(|p| p.map(|x| x * unit)), w));
        let ([first, second], scaled) = (at(1.0), at(unit));
        let found = first.intersect(&second, tolerance).unwrap();
        let again = scaled[0].intersect(&scaled[1], tolerance * unit).unwrap();
        let points = found.hits().iter().map(|hit| hit.point * unit);
        report.require("scales", points.eq(again.hits().iter().map(|hit| hit.point)));
        for (hit, curve) in found.hits().iter().flat_map(|hit| [(hit, first), (hit, second)]) {
            let miss = (curve.project_point(hit.point).unwrap() - hit.point).norm() - tolerance;
            report.at_most("on both", miss / (EPS * hit.point.coords.amax().max(4.0)), 4.0);
        }
        let shared = [0, 2].iter().any(|&i| a.0[i] == b.0[0] || a.0[i] == b.0[2]);
        report.require("shared end", !shared || found.hits().len() + found.overlaps().len() > 0);
        let bounds = first.bounding_box().unwrap();
        let (length, side) = (first.length().unwrap(), (bounds.max - bounds.min).amax());
        // The box is rounded at its coordinates, and may shrink to a point.
        let rounding = 4.0 * EPS * side.max(1.0);
        report.require("length", side - rounding <= length && length <= 4.0 * side + rounding);
    }
    report.finish();
}
