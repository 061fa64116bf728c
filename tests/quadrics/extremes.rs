//! No hidden unit, and no NaN or hang anywhere in the accepted range.

use arcquad::{Error, Point3};

use crate::contract::{HALF, structure};
use crate::positions::{alignments, angles, apexes, tangencies};
use crate::support::answers::section_numbers;
use crate::support::families::{Dice, case_count};
use crate::support::report::Report;
use crate::support::shapes::Shape::{self, Cone, Cylinder, Plane, Polynomial, Sphere};
use crate::support::shapes::{O, cube};

#[test]
fn scaling_by_a_power_of_two_is_exact() {
    let (mut dice, mut report) = (Dice::new(90), Report::default());
    let special = [tangencies, alignments, apexes, angles].map(|group| group(0.0, 0.75, 1.0));
    let mut pairs: Vec<_> = special.iter().flatten().map(|at| at.shapes).collect();
    pairs.extend((0..30).map(|_| [dice.shape(), dice.shape()]));
    for [a, b] in pairs {
        let query = Point3::from(dice.xyz(3.0));
        // With no length in the input, the parameter of a line has no unit to follow.
        let is_unitless = a.size().max(b.size()) == 0.0;
        for boxed in [false, true].into_iter().filter(|&boxed| boxed || !is_unitless) {
            let numbers = |unit: f64| {
                let clip = boxed.then(|| cube(O.into(), HALF * unit));
                let section = a.scaled(unit).cut(b.scaled(unit), clip);
                let numbers = section_numbers(&section, query * unit, 0.01 * unit);
                numbers.into_iter().map(|(x, power)| x / unit.powi(power)).collect::<Vec<_>>()
            };
            let exponent = dice.pick(&[-150, -31, 1, 40, 150]);
            report.set_family(boxed);
            report.set_input((a, b, query, exponent));
            report.require("same digits", numbers(1.0) == numbers(2f64.powi(exponent)));
        }
    }
    report.finish();
}

#[test]
fn the_length_of_a_direction_and_the_scale_of_an_equation_do_not_matter() {
    for factor in [1e-50, 1e-20, 1e20, 1e50].map(|x: f64| x.log2().round().exp2()) {
        let typed = Polynomial(O, [1., 1., 0., 0., 0., 0., -2., 0., 0., 0.].map(|k| k * factor));
        for pipe in [Cylinder([1.0, 0.0, 0.0], [0.0, 0.0, factor], 1.0), typed] {
            assert_eq!(structure(&pipe.cut(Sphere(O, 2.0), None)), "Quartic Singular", "{pipe:?}");
        }
    }
}

fn wild_number(dice: &mut Dice) -> f64 {
    let (any, moderate) = (dice.signed_decades(-59.0, 59.0), dice.signed_decades(-9.0, 9.0));
    dice.pick(&[0.0, 0.0, 1.0, -1.0, any, moderate, moderate, 1e60, 1e-60, 5e-324])
}

fn wild_shape(dice: &mut Dice) -> Shape {
    let [p, v] = [(); 2].map(|()| O.map(|_| wild_number(dice)));
    let (size, k) = (wild_number(dice).abs(), [(); 10].map(|()| wild_number(dice)));
    dice.pick(&[
        Plane(p, v),
        Sphere(p, size),
        Cylinder(p, v, size),
        Cone(p, v, size),
        Polynomial(p, k),
    ])
}

#[test]
fn any_magnitudes_give_finite_numbers_or_a_status() {
    let (mut dice, mut report) = (Dice::new(91), Report::default());
    for _ in 0..case_count(600) {
        let shapes = [wild_shape(&mut dice), wild_shape(&mut dice)];
        let [Ok(a), Ok(b)] = shapes.map(Shape::try_build) else { continue };
        let (half, query) =
            (wild_number(&mut dice).abs(), O.map(|_| wild_number(&mut dice)).into());
        let clip = dice.pick(&[None, Some(cube(O.into(), half))]);
        report.set_input((shapes, clip, query));

        let mut numbers = Vec::from_iter(a.value(query));
        numbers.extend(a.normal(query).iter().flatten());
        if let Ok(hits) = a.intersect_line(query, b.normal(query).unwrap_or_default()) {
            numbers.extend(hits.points.iter().flat_map(|p| p.iter()).chain(&hits.t));
        }
        report.require("finite on a surface", numbers.iter().all(|x| x.is_finite()));

        let section = a.intersect(&b, clip, 0.0);
        report.require("no internal error", !matches!(section, Err(Error::InternalError)));
        let numbers = section.map(|section| section_numbers(&section, query, 1e60));
        report.require("finite on a section", numbers.iter().flatten().all(|(x, _)| x.is_finite()));
    }
    report.finish();
}
