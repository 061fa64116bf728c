//! Biarcs and fillets.

use arcquad::{Arc, Error, Point};

use crate::compare::Marks;
use crate::support::families::{Family, for_each_case};
use crate::support::oracle::{Carrier, ExactArc};
use crate::support::real::{Real, Xy, real, rounded};
use crate::support::recipe::{Case, Constructor, Recipe, pt};
use crate::support::report::{CONTRACT, EPS};

#[test]
fn biarcs_meet_smoothly_at_equal_chords() {
    for_each_case(441, 12, |case, dice, report| {
        let [start, end] = case.ends();
        if start == end {
            return;
        }
        let chord = &Xy::from(end) - &start.into();
        let most = dice.pick(&[2.5, 1e-3, 1e-12]);
        let tangents =
            [(); 2].map(|()| chord.unit().turned(&real(dice.between(-most, most))).point());
        report.set_input((start, end, tangents));
        let [first, second] =
            Arc::biarc(start, tangents[0].coords, end, tangents[1].coords).unwrap();
        // The chord to the joint leans by a quarter of the angle between the tangents.
        let [a, b] = tangents.map(Xy::from).map(|t| chord.cross(&t).atan2(&chord.dot(&t)));
        let (sin, cos) = ((a - b) / real(4.0)).sin_cos();
        let joint = Xy::from(start).step(&real(0.5), &chord.step(&(sin / cos), &chord.left()));
        report.point("joint", first.end(), &joint, case.exact.scale(&joint));
        let ends = [first.start(), first.end(), second.end()];
        report.require("ends", ends == [start, second.start(), end]);
        for (arc, constructor, tangent) in [
            (first, Constructor::TangentAtStart, tangents[0]),
            (second, Constructor::TangentAtEnd, tangents[1]),
        ] {
            let want = ExactArc::new(&Recipe::new(constructor, [arc.start(), arc.end(), tangent]));
            Marks::of(&want).check("half", Ok(arc), report);
        }
    });
}

fn parallel(carrier: &Carrier, distance: &Real) -> Carrier {
    match carrier.clone() {
        Carrier::Line { origin, direction } => {
            Carrier::Line { origin: origin.step(distance, &direction.left()), direction }
        }
        Carrier::Circle { center, radius } => Carrier::Circle { center, radius: radius - distance },
    }
}

#[test]
fn fillets_touch_both_arcs_at_a_corner() {
    for_each_case(442, 15, |case, dice, report| {
        let (exact, corner) = (&case.exact, case.ends()[1]);
        let size =
            rounded(&exact.length).min(exact.chord).min(1.0 / case.arc.get_curvature().abs());
        // A fillet needs room, and the rest of an almost closed arc must not offer a second one.
        if size == 0.0 || case.arc.sweep().abs() > 6.0 {
            return;
        }
        let turn = dice.pick(&[-1.0, 1.0]) * dice.between(0.3, 2.0);
        let tangent = exact.carrier.tangent(&exact.end).turned(&real(turn));
        let lean = dice.signed_decades(-16.0, -0.5);
        let end = exact.end.step(&real(size), &tangent.turned(&real(lean))).point();
        let next =
            Case::from(Recipe::new(Constructor::TangentAtStart, [corner, end, tangent.point()]));
        let radius = size * dice.decades(-3.0, -1.3);
        report.set_input((case, &next, radius));

        let left = real(radius.copysign(turn));
        let (centers, _) =
            parallel(&exact.carrier, &left).meet(&parallel(&next.exact.carrier, &left));
        let from_corner = |p: &Xy| p.distance_to(corner);
        let center =
            centers.into_iter().min_by(|p, q| from_corner(p).total_cmp(&from_corner(q))).unwrap();
        let [leave, arrive] = [exact, &next.exact].map(|arc| arc.carrier.foot(&center));
        let got = case.arc.fillet(&next.arc, radius);
        // A fillet shorter than the rounding of its ends may count as no corner.
        let unresolved =
            rounded(&(&leave - &arrive).norm()) < 2.0 * CONTRACT * EPS * exact.scale(&leave);
        if unresolved && matches!(got, Err(Error::NoFillet)) {
            return;
        }
        if !report.require("found", got.is_ok()) {
            return;
        }
        let [before, fillet, after] = got.unwrap();
        let carrier = Carrier::Circle { center, radius: left };
        let (length, scale) = (carrier.travel(&leave, &arrive), exact.scale(&leave).max(size));
        let kept = exact.carrier.travel(&exact.start, &leave);
        Marks::between(exact, &real(0.0), &kept).check("before", Ok(before), report);
        report.point("after", after.start(), &arrive, scale);
        Marks::of(&ExactArc::along(carrier, leave, length, scale)).check(
            "fillet",
            Ok(fillet),
            report,
        );
        report.at_most("radius", (fillet.radius().unwrap() / radius - 1.0).abs() / EPS, CONTRACT);
        let joints: [Point; 4] = [before.start(), before.end(), fillet.end(), after.end()];
        report.require("joints", joints == [case.ends()[0], fillet.start(), after.start(), end]);
    });
}

#[test]
fn fillets_of_any_two_arcs_are_tangent_to_both() {
    let mut found = 0;
    for_each_case(443, 20, |case, dice, report| {
        let any = dice.recipe(Family::Ordinary);
        let next = Case::from(if case.recipe.trim.is_some() { any } else { dice.crossing(case) });
        let radius = case.exact.chord * dice.decades(-2.0, 1.0);
        report.set_input((case, &next, radius));
        let got = case.arc.fillet(&next.arc, radius);
        let Ok([before, fillet, after]) = got else {
            report.require("refusal", got.err() == Some(Error::NoFillet));
            return;
        };
        found += 1;
        let center = Xy::from(fillet.center().unwrap());
        let left = real(radius.copysign(fillet.sweep()));
        for (exact, joint) in [(&case.exact, before.end()), (&next.exact, after.start())] {
            let scale = exact.scale(&joint.into()).max(radius);
            report.at_most("on the arc", exact.distance_to(joint) / (EPS * scale), CONTRACT);
            let gap = rounded(&parallel(&exact.carrier, &left).offset(&center)).abs();
            report.at_most("centre", gap / (EPS * scale), CONTRACT);
        }
    });
    assert!(found > 0, "every fillet was refused");
}

#[test]
fn fillet_may_use_up_both_segments() {
    let (first, next) =
        (Recipe::segment([0.0, 0.0], [2.0, 0.0]), Recipe::segment([2.0, 0.0], [2.0, 2.0]));
    let [before, fillet, after] = first.build().fillet(&next.build(), 2.0).unwrap();
    assert_eq!([before.length(), after.length()], [0.0, 0.0]);
    assert!((fillet.length() / std::f64::consts::PI - 1.0).abs() <= CONTRACT * EPS);
    assert_eq!([fillet.start(), fillet.end()], [pt(0.0, 0.0), pt(2.0, 2.0)]);
    assert_eq!(first.build().fillet(&next.build(), 2.000001).err(), Some(Error::NoFillet));
}
