//! The same problem scaled, mirrored, reverted twice or with its arguments swapped.

use arcquad::{Intersection, Point};

use crate::crossings::{check_crossings, scale};
use crate::support::answers::answers;
use crate::support::families::for_each_case;
use crate::support::recipe::{Case, pt};
use crate::support::report::{CONTRACT, EPS};

#[test]
fn scaling_by_a_power_of_two_scales_every_answer_exactly() {
    for_each_case(50, 30, |case, dice, report| {
        let (queries, other) = (dice.queries(case), dice.crossing(case));
        let tolerance = dice.pick(&[0.0, 1e-6 * case.exact.chord]);
        // To the far end of the range, where an overflow or a hidden epsilon would show.
        let exponent = (dice.between(-44.0, 44.0) - case.exact.chord.log10()) * 10f64.log2();
        let factor = 2f64.powi(exponent as i32);
        let image = |p: Point| p * factor;
        let scaled_queries: Vec<_> = queries.iter().copied().map(image).collect();
        // A tangent scales too, and must stay within the range of lengths.
        if [case.recipe, other]
            .iter()
            .any(|recipe| !(1e-59..1e59).contains(&image(recipe.points[2]).coords.amax()))
        {
            return;
        }
        report.set_input((case, &queries, other, tolerance, factor));
        let plain = answers(&case.arc, &queries, &other.build(), tolerance);
        let scaled = answers(
            &case.map(image).arc,
            &scaled_queries,
            &other.map(image).build(),
            tolerance * factor,
        );
        if report.require("as many answers", plain.len() == scaled.len()) {
            for (plain, scaled) in plain.iter().zip(scaled) {
                report.require(
                    plain.source,
                    plain.value * factor.powi(plain.dimension) == scaled.value,
                );
            }
        }
    });
}

#[test]
fn mirrored_problems_have_mirrored_answers() {
    for_each_case(51, 20, |case, dice, report| {
        let mirrors: [fn(Point) -> Point; 2] = [|p| pt(-p.x, p.y), |p| pt(p.y, p.x)];
        let mirror = dice.pick(&mirrors);
        let image = case.map(mirror);
        for query in dice.queries(case) {
            let want = mirror(case.exact.project(&query.into()).point()).into();
            let got = image.arc.project_point(mirror(query)).unwrap();
            report.point("projection", got, &want, case.exact.scale(&want));
        }
        let curvature = case.arc.get_curvature();
        let error = (image.arc.get_curvature() + curvature).abs();
        report.at_most("curvature", error, 2.0 * CONTRACT * EPS * curvature.abs());
        check_crossings(&image, &dice.crossing(case).map(mirror).into(), report);
    });
}

#[test]
fn reverting_twice_changes_no_bit() {
    for_each_case(52, 20, |case, dice, report| {
        let (queries, other) = (dice.queries(case), dice.crossing(case).build());
        let [before, after] = [case.arc, case.reversed().reversed().arc]
            .map(|arc| answers(&arc, &queries, &other, 0.0));
        report.require("answers", before == after);
    });
}

fn sorted_points(found: &Intersection) -> Vec<[f64; 2]> {
    let mut points: Vec<[f64; 2]> = found.hits().iter().map(|hit| hit.point.into()).collect();
    points.sort_by(|p, q| p.partial_cmp(q).expect("finite points"));
    points
}

#[test]
fn swapped_arguments_give_the_same_points() {
    for_each_case(53, 60, |a, dice, report| {
        let rounding = EPS * scale(a, a, &a.exact.start);
        let depth = rounding * dice.between(-8.0, 8.0);
        for b in [dice.crossing(a), dice.grazing(a, depth)].map(Case::from) {
            let tolerance = dice.pick(&[0.0, 1e3 * rounding, 0.05 * a.exact.chord]);
            report.set_input((a, &b, tolerance));
            let [ab, ba] =
                [(a, &b), (&b, a)].map(|(a, b)| a.arc.intersect(&b.arc, tolerance).unwrap());
            report.require("points", sorted_points(&ab) == sorted_points(&ba));
            report.require("overlaps", ab.overlaps().len() == ba.overlaps().len());
        }
    });
}
