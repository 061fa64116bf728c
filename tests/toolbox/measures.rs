//! Headings, boxes, distances between arcs, and polylines.

use dashu::base::Abs;

use crate::compare::Marks;
use crate::support::families::{Family, for_each_case};
use crate::support::oracle::{Carrier, ExactArc};
use crate::support::real::{Xy, real, rounded};
use crate::support::recipe::{Case, pt};
use crate::support::report::{CONTRACT, EPS};

#[test]
fn headings_are_those_of_the_end_tangents() {
    for_each_case(431, 15, |Case { arc, exact, .. }, _, report| {
        for (heading, end) in [(arc.start_heading(), &exact.start), (arc.end_heading(), &exact.end)]
        {
            let got = Xy(real(1.0), real(0.0)).turned(&real(heading)).point();
            report.point("heading", got, &exact.carrier.tangent(end), 1.0);
        }
    });
}

/// The points of the arc at which the normal is parallel to `direction`.
fn extremes(exact: &ExactArc, direction: &Xy) -> Vec<Xy> {
    let Carrier::Circle { center, radius } = &exact.carrier else {
        return vec![];
    };
    let both = [radius.clone(), -radius].map(|reach| center.step(&reach, &direction.unit()));
    both.into_iter().filter(|p| exact.holds(p)).collect()
}

#[test]
fn boxes_are_tight() {
    for_each_case(432, 40, |Case { arc, exact, .. }, _, report| {
        let mut points = vec![exact.start.clone(), exact.end.clone()];
        points
            .extend([pt(1.0, 0.0), pt(0.0, 1.0)].iter().flat_map(|&d| extremes(exact, &d.into())));
        let corners = points.iter().map(Xy::point);
        let min = corners.clone().reduce(|a, b| a.inf(&b)).unwrap();
        let max = corners.reduce(|a, b| a.sup(&b)).unwrap();
        let (got, scale) = (arc.bounding_box(), exact.scale(&min.into()).max(max.coords.amax()));
        report.point("min", got.min, &min.into(), scale);
        report.point("max", got.max, &max.into(), scale);
        let inside = |end| got.min <= end && end <= got.max;
        report.require("holds the ends", inside(arc.start()) && inside(arc.end()));
    });
}

/// The least distance to `b` from an end of `a`, a crossing, or a point on a common normal.
fn least_distance(a: &ExactArc, b: &ExactArc) -> f64 {
    let mut points = vec![a.start.clone(), a.end.clone()];
    points.extend(a.carrier.meet(&b.carrier).0.into_iter().filter(|p| a.holds(p)));
    if let Carrier::Circle { center, .. } = &a.carrier {
        points.extend(extremes(a, &b.carrier.normal(center)));
    }
    points.iter().map(|p| rounded(&(p - &b.project(p)).norm())).fold(f64::INFINITY, f64::min)
}

#[test]
fn closest_points_are_the_closest_of_all() {
    for_each_case(433, 30, |case, dice, report| {
        let gap = case.exact.chord * dice.decades(-14.0, 0.0);
        let (family, shift) = (dice.pick(&Family::ALL), dice.vector(case.exact.chord * 2.0));
        let mut recipes = vec![dice.recipe(family)];
        if case.recipe.trim.is_none() {
            recipes.push(case.recipe.shifted(shift));
            recipes.extend([dice.crossing(case), dice.crossing(case).shifted(shift)]);
            recipes.push(dice.grazing(case, -gap));
        }
        let other = Case::from(dice.pick(&recipes));
        report.set_input((case, &other));
        let (a, b) = (&case.exact, &other.exact);
        let want = least_distance(a, b).min(least_distance(b, a));
        let [p, q] = case.arc.closest_points(&other.arc);
        let unit = EPS * a.scale(&p.into()).max(b.scale(&q.into()));
        report.at_most("on the arcs", a.distance_to(p).max(b.distance_to(q)) / unit, CONTRACT);
        report.at_most("apart", (Xy::from(p).distance_to(q) - want).abs() / unit, CONTRACT);
        for got in [case.arc.distance_to_arc(&other.arc), other.arc.distance_to_arc(&case.arc)] {
            report.at_most("distance", (got - want).abs() / unit, CONTRACT);
        }
    });
}

#[test]
fn polylines_keep_the_tolerance_with_the_fewest_points() {
    for_each_case(434, 15, |case, dice, report| {
        let exact = &case.exact;
        let sagitta = |edges: usize| {
            let step = &exact.length / real(edges as f64);
            let [half, whole] =
                [&step * real(0.5), step].map(|s| exact.carrier.advance(&exact.start, &s));
            rounded(&(&half - &(&(&exact.start + &whole) * &real(0.5))).norm())
        };
        let noise = CONTRACT * EPS * Marks::of(exact).scale;
        let tolerance = sagitta(1).max(noise) * dice.decades(-3.0, 0.5);
        report.set_input((case, tolerance));
        let points = case.arc.flatten(tolerance).unwrap();
        let edges = points.len() - 1;
        report.require("ends", [points[0], points[edges]] == case.ends());
        report.at_most("tolerance", sagitta(edges) / (tolerance + noise), 1.0);
        // A single edge cannot stand for a closed arc.
        let least = if rounded(&exact.sweep().abs()) > std::f64::consts::PI { 3 } else { 1 };
        report.require("fewest", edges <= least || sagitta(edges - 1) > tolerance - noise);
        let mut backwards = case.reversed().arc.flatten(tolerance).unwrap();
        backwards.reverse();
        report.require("reversed", backwards == points);
        let want = exact.at_share(&(real(1.0) / real(edges as f64)));
        report.point("vertex", points[1], &want, exact.evaluation_scale(&want));
    });
}

#[test]
fn parts_of_an_arc_and_of_its_offset_are_the_offset_apart() {
    for_each_case(435, 15, |case, dice, report| {
        let arc = case.arc;
        let distance = case.exact.chord.min(1.0 / arc.get_curvature().abs())
            * dice.signed_decades(-17.0, -0.5);
        let (from, to) = (dice.between(0.0, 0.5), dice.between(0.5, 1.0));
        report.set_input((case, distance, from, to));
        let beside = arc.offset(distance).unwrap();
        let unit = EPS * Marks::of(&case.exact).scale;
        for other in [beside, beside.sub_arc(from, to).unwrap()] {
            let error = (arc.distance_to_arc(&other) - distance.abs()).abs();
            report.at_most("concentric", error / unit, CONTRACT);
        }
    });
}
