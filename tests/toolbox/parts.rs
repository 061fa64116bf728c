//! Lengths along an arc, its parts, and the rest of its circle.

use dashu::base::Abs;

use crate::compare::{Marks, edited};
use crate::support::families::for_each_case;
use crate::support::oracle::ExactArc;
use crate::support::real::{Real, TAU, real, rounded};
use crate::support::report::{CONTRACT, EPS};

fn length_at(exact: &ExactArc, u: f64) -> Real {
    if u == 0.0 || u == 1.0 || exact.length == Real::ZERO {
        return &exact.length * real(u);
    }
    exact.carrier.travel(&exact.start, &exact.jet(u)[0])
}

/// The length that the circle has beyond the arc, or `most` if that is less.
fn room(exact: &ExactArc, most: f64) -> Real {
    let curvature = exact.carrier.curvature().abs();
    if curvature == Real::ZERO {
        return real(most);
    }
    (&*TAU / curvature - &exact.length).min(real(most))
}

#[test]
fn lengths_and_parameters_match_the_oracle() {
    for_each_case(411, 10, |case, dice, report| {
        let (arc, exact) = (&case.arc, &case.exact);
        let share = dice.between(0.0, 1.0).powi(dice.pick(&[1, 9]));
        let s = arc.length() * share;
        let want = exact.carrier.advance(&exact.start, &real(s));
        let scale = exact.evaluation_scale(&want);
        report.point("point_at_length", arc.point_at_length(s).unwrap(), &want, scale);
        let u = arc.parameter_at_length(s).unwrap();
        if exact.length != Real::ZERO {
            report.point("parameter_at_length", exact.jet(u)[0].point(), &want, scale);
        }
        let error = rounded(&(real(arc.length_at(share).unwrap()) - length_at(exact, share)));
        report.at_most("length_at", error.abs(), CONTRACT * EPS * arc.length());
        let ends = [0.0, arc.length()].map(|s| arc.point_at_length(s));
        report.require("ends by length", ends == case.ends().map(Ok));
        let lengths = [0.0, 1.0].map(|u| arc.length_at(u));
        report.require("lengths of the ends", lengths == [Ok(0.0), Ok(arc.length())]);
    });
}

#[test]
fn parts_lie_where_the_parameters_say() {
    for_each_case(412, 12, |case, dice, report| {
        let (arc, exact) = (&case.arc, &case.exact);
        let mut draw = || {
            let choices = [dice.between(0.0, 1.0), dice.decades(-20.0, -1.0), 0.0];
            let u = dice.pick(&choices);
            dice.pick(&[u, 1.0 - u])
        };
        let (a, b) = (draw(), draw());
        let (u0, u1) = (a.min(b), a.max(b));
        report.set_input((case, u0, u1));
        let (from, to) = (length_at(exact, u0), length_at(exact, u1));
        Marks::between(exact, &from, &to).check("sub_arc", arc.sub_arc(u0, u1), report);
        let [head, tail] = arc.split(u0).unwrap();
        Marks::between(exact, &real(0.0), &from).check("head", Ok(head), report);
        Marks::between(exact, &from, &exact.length).check("tail", Ok(tail), report);
        report.require("halves meet", head.end() == tail.start());
        report.require("halves keep the ends", [head.start(), tail.end()] == case.ends());
    });
}

#[test]
fn extensions_and_neighbors_follow_the_circle() {
    for_each_case(413, 12, |case, dice, report| {
        let (arc, exact) = (&case.arc, &case.exact);
        let most = exact.chord * dice.decades(-18.0, 1.5);
        let free = rounded(&room(exact, most)).max(0.0);
        let [before, after] = [(); 2].map(|()| free * dice.between(-0.2, 0.5).max(0.0));
        report.set_input((case, before, after, most));
        let (zero, end) = (real(0.0), &exact.length);
        let longer = edited(*arc, |arc| arc.extend(before, after));
        Marks::between(exact, &real(-before), &(end + real(after))).check("extend", longer, report);
        let longest = edited(*arc, |arc| arc.extend(0.0, most));
        Marks::between(exact, &zero, &(end + room(exact, most))).check("close", longest, report);
        let longest = edited(*arc, |arc| arc.extend(most, 0.0));
        Marks::between(exact, &-room(exact, most), end).check("close backwards", longest, report);

        let length = most.min(6.0 / arc.get_curvature().abs());
        let (next, previous) = (arc.neighbor(length), arc.neighbor(-length));
        Marks::between(exact, end, &(end + real(length))).check("next", next, report);
        Marks::between(exact, &real(-length), &zero).check("previous", previous, report);
        let joints = [previous.map(|arc| arc.end()), next.map(|arc| arc.start())];
        report.require("neighbors share the ends", joints == case.ends().map(Ok));
    });
}
