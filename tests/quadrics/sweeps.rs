//! Sweeps through each special position, and pairs in none.

use arcquad::Point3;

use crate::contract::{FAR, HALF, Pair, structure};
use crate::positions::{ANY, Position, alignments, angles, apexes, tangencies};
use crate::support::families::{Dice, case_count};
use crate::support::report::Report;
use crate::support::shapes::{Frame, O, Shape, cube};

/// Zero, and each power of ten from 1e-3 to 1e-16 with either sign.
fn offsets() -> impl Iterator<Item = f64> {
    (3..=16).flat_map(|digits| [-1.0, 1.0].map(|sign| sign * 0.1f64.powi(digits))).chain([0.0])
}

/// The words of a structure without repeats, since a box may cut one curve in several.
fn kinds(structure: &str) -> Vec<&str> {
    let mut words: Vec<_> = structure.split(' ').collect();
    words.dedup();
    words
}

/// The positions at an offset, for a small radius and an angle between the axes.
type Group = fn(f64, f64, f64) -> Vec<Position>;

/// Checks one position of a group in a drawn scene. `offset` is an angle if `angular`, else a
/// share of the small radius.
fn check(
    (group, index, angular): (Group, usize, bool),
    offset: f64,
    dice: &mut Dice,
    report: &mut Report,
) {
    // The least radius stays far above t, or the thin surface itself would be special.
    let scenes = [
        (Frame::default(), 0.0, -6.0),
        (dice.frame(O), 0.0, -6.0),
        (dice.frame(FAR), 0.0, -2.0),
        (dice.frame(O), 1e-7, -2.0),
    ];
    let (frame, tolerance, least_decade) = dice.pick(&scenes);
    let radii = [dice.between(0.3, 1.5), 1.5 * dice.decades(least_decade, 0.0)];
    let (radius, clip) = (dice.pick(&radii), dice.pick(&[None, Some(cube(frame.origin, HALF))]));
    let offset = if angular { offset } else { offset * radius };
    let at = &group(offset, radius, dice.between(0.4, 1.57))[index];

    let mut pair = Pair::new(at.shapes.map(|shape| frame.shape(shape)));
    let distances = [(offset.abs() * radius).sqrt(), dice.pick(&[offset.abs(), radius, 4.0])];
    pair.find_witnesses(frame.point(at.focus), &distances.map(|d| d.max(1e-17)), dice);
    report.set_family(at.name);
    pair.check((clip, tolerance), report, |call, section, report| {
        let (got, [below, special, above]) = (structure(section), at.structures);
        let farthest_move = offset.abs() * if angular { call.scale().max(1.0) } else { 1.0 };
        // A limit that docs/quadrics.md states: without a box, a line must hold for all of L, and at
        // map coordinates the rounding of an apex tilts a tangent ruling by more than that allows.
        let is_beyond_limit = at.name == "tangent ruling" && clip.is_none() && call.scale() > 1e6;
        if farthest_move <= call.t() / 8.0 && special != ANY && !is_beyond_limit {
            let same = got == special || (clip.is_some() && kinds(&got) == kinds(special));
            report.require("named within t", same);
        }
        let want = if offset < 0.0 { below } else { above };
        let least_move = offset.abs() * if angular { radius.min(1.0) } else { 1.0 };
        if least_move > 32.0 * call.t() && want != ANY && clip.is_none() {
            // Just off a common axis, the loops leave their planes only to second order.
            let flat = special == "Circle Circle" && [special, "Ellipse Ellipse"].contains(&&*got);
            // An ellipse whose axes agree within t is a circle.
            let same = got.replace("Circle", "Ellipse") == want && want.contains("Ellipse Ellipse");
            report.require("structure beyond t", got == want || flat || same);
        }
    });
}

fn sweep(seed: u64, group: Group, angular: bool) {
    let (mut dice, mut report) = (Dice::new(seed), Report::default());
    for offset in (0..case_count(1)).flat_map(|_| offsets()) {
        for index in 0..group(0.0, 1.0, 1.0).len() {
            check((group, index, angular), offset, &mut dice, &mut report);
        }
    }
    report.finish();
}

#[test]
fn through_tangency() {
    sweep(1, tangencies, false);
}

#[test]
fn through_common_axes_and_radii() {
    sweep(2, alignments, false);
}

#[test]
fn through_an_apex() {
    sweep(3, apexes, false);
}

#[test]
fn through_special_angles() {
    sweep(4, angles, true);
}

/// Checks drawn pairs near the origin of their frame, with and without a box.
fn check_drawn(seed: u64, count: usize, draw: impl Fn(&mut Dice) -> ([Shape; 2], Point3)) {
    let (mut dice, mut report) = (Dice::new(seed), Report::default());
    for _ in 0..case_count(count) {
        let (shapes, center) = draw(&mut dice);
        let mut pair = Pair::new(shapes);
        pair.find_witnesses(center, &[5.0; 2], &mut dice);
        let clip = cube(center, dice.between(1.0, HALF));
        pair.check((dice.pick(&[None, Some(clip)]), 0.0), &mut report, |_, _, _| ());
    }
    report.finish();
}

#[test]
fn any_pair_in_general_position() {
    check_drawn(5, 150, |dice| ([dice.shape(), dice.shape()], O.into()));
}

#[test]
fn any_proportions_at_any_place() {
    check_drawn(6, 150, |dice| {
        let origin = dice.pick(&[O, FAR]);
        let frame = dice.frame(origin);
        let shapes = [(); 2].map(|()| match dice.named_shape() {
            Shape::Cylinder(p, axis, _) => Shape::Cylinder(p, axis, dice.decades(-5.0, 1.0)),
            Shape::Cone(p, axis, _) => Shape::Cone(p, axis, dice.decades(-3.0, 3.0)),
            Shape::Sphere(_, _) => {
                let radius = dice.decades(0.0, 6.0);
                Shape::Sphere([radius, 0.0, 0.0], radius)
            }
            plane => plane,
        });
        (shapes.map(|shape| frame.shape(shape)), frame.origin)
    });
}

/// Small integers fall into several special positions at once.
#[test]
fn named_surfaces_on_a_lattice() {
    check_drawn(7, 200, |dice| {
        let frames = [Frame::default(), dice.frame(O), dice.frame(FAR)];
        let frame = dice.pick(&frames);
        let shapes = [(); 2].map(|()| {
            let [p, mut axis] = [(); 2].map(|()| O.map(|_| dice.pick(&[-1.0, 0.0, 0.0, 1.0])));
            axis[2] += f64::from(axis == O);
            let size = dice.pick(&[0.5, 1.0, 1.0, 2.0]);
            let (pipe, cone) = (Shape::Cylinder(p, axis, size), Shape::Cone(p, axis, size));
            frame.shape(dice.pick(&[
                Shape::Plane(p, axis),
                Shape::Sphere(p, size),
                pipe,
                cone,
                cone,
            ]))
        });
        (shapes, frame.origin)
    });
}

#[test]
fn polynomials_on_a_lattice() {
    check_drawn(8, 120, |dice| {
        let shapes = [(); 2].map(|()| {
            let mut k = [(); 10].map(|()| dice.pick(&[-1.0, 0.0, 0.0, 0.0, 0.0, 1.0]));
            k[0] += f64::from(k == [0.0; 10]);
            Shape::Polynomial(O, k)
        });
        (shapes, O.into())
    });
}
