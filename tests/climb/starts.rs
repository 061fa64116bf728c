//! Where climbs start: everyday arcs with a chord of about 1, up to 20 chords from the origin.

use std::f64::consts::{FRAC_PI_2, PI, TAU};

use arcquad::Point;

use crate::fast::oracle::ExactArc;
use crate::fast::real::{real, rounded};
use crate::input::Input;
use crate::support::families::Dice;
use crate::support::recipe::{Constructor, Recipe};

fn place(dice: &mut Dice) -> Point {
    let reach = dice.pick(&[0.01, 0.5, 1.0, 2.0, 5.0, 20.0]);
    dice.vector(reach).into()
}

/// Flat, gently bent, a fillet, a half circle, major or almost closed.
fn sweep(dice: &mut Dice) -> f64 {
    let sweeps = [
        dice.decades(-8.0, -1.0),
        dice.between(0.05, 1.0),
        dice.between(0.5, PI),
        FRAC_PI_2,
        PI + dice.signed_decades(-16.0, -1.0),
        dice.between(PI, 6.0),
        TAU - dice.decades(-5.0, -0.5),
    ];
    dice.pick(&sweeps)
}

fn signed_sweep(dice: &mut Dice) -> f64 {
    sweep(dice) * dice.pick(&[-1.0, 1.0])
}

fn open_arc(dice: &mut Dice, place: Point) -> Recipe {
    let (length, sweep) = (dice.between(0.5, 2.0), sweep(dice));
    dice.arc_past(place, length, sweep)
}

fn circle(dice: &mut Dice, place: Point) -> Recipe {
    Recipe::new(
        Constructor::FullCircle,
        [place, place + dice.vector(1.0), place + dice.vector(1.0)],
    )
}

fn arc_past(dice: &mut Dice, place: Point) -> Recipe {
    let whole = match dice.between(0.0, 16.0) as u32 {
        0 => Recipe { constructor: Constructor::Segment, ..open_arc(dice, place) },
        1 | 2 => circle(dice, place),
        _ => open_arc(dice, place),
    };
    if dice.between(0.0, 1.0) < 0.8 {
        return whole;
    }
    let (exact, from) = (ExactArc::new(&whole), dice.between(0.01, 0.6));
    let [start, end] = [from, dice.between(from, 0.99)].map(|s| exact.at_share(&real(s)).point());
    whole.trimmed(start, end)
}

/// A point of the arc, moved by up to `reach` in x and y.
fn near(dice: &mut Dice, arc: &Recipe, reach: f64) -> Point {
    let share = real(dice.between(0.0, 1.0));
    ExactArc::new(arc).at_share(&share).point() + dice.vector(1.0) * reach
}

pub fn arc(dice: &mut Dice) -> Input {
    let place = place(dice);
    Input { arcs: vec![arc_past(dice, place)], ..Input::default() }
}

pub fn arc_and_share(dice: &mut Dice) -> Input {
    Input { numbers: vec![dice.between(0.0, 1.0)], ..arc(dice) }
}

pub fn arc_and_two_shares(dice: &mut Dice) -> Input {
    Input { numbers: vec![dice.between(0.0, 1.0), dice.between(0.0, 1.0)], ..arc(dice) }
}

pub fn arc_and_distance(dice: &mut Dice) -> Input {
    Input { numbers: vec![dice.signed_decades(-3.0, 1.0)], ..arc(dice) }
}

pub fn arc_and_query(dice: &mut Dice) -> Input {
    let (input, reach) = (arc(dice), dice.pick(&[1e-3, 0.1, 0.5, 1.0, 2.0, 10.0]));
    Input { points: vec![near(dice, &input.arcs[0], reach)], ..input }
}

pub fn arc_and_cut(dice: &mut Dice) -> Input {
    let input = arc(dice);
    Input { points: vec![near(dice, &input.arcs[0], 0.0)], points_on_circle: true, ..input }
}

pub fn two_arcs(dice: &mut Dice) -> Input {
    let mut input = arc(dice);
    let crossing = near(dice, &input.arcs[0], 0.0);
    input.arcs.push(arc_past(dice, crossing));
    input
}

pub fn full_circle(dice: &mut Dice) -> Input {
    let place = place(dice);
    let flat = Recipe { constructor: Constructor::FullCircle, ..open_arc(dice, place) };
    let choices = [circle(dice, place), flat];
    Input { arcs: vec![dice.pick(&choices)], ..Input::default() }
}

pub fn ends_and_tangent(dice: &mut Dice) -> Input {
    let place = place(dice);
    let open = open_arc(dice, place);
    let (exact, [start, end, _]) = (ExactArc::new(&open), open.points);
    let tangent = exact.carrier.tangent(&exact.start).point() * dice.decades(-1.0, 1.0);
    let arc = Recipe::new(Constructor::TangentAtStart, [start, end, tangent]);
    Input { arcs: vec![arc], ..Input::default() }
}

pub fn ends_and_bulge(dice: &mut Dice) -> Input {
    let place = place(dice);
    let open = open_arc(dice, place);
    let bulge = (rounded(&ExactArc::new(&open).sweep()) / 4.0).tan();
    Input { points: open.points[..2].to_vec(), numbers: vec![bulge], ..Input::default() }
}

pub fn start_and_heading(dice: &mut Dice) -> Input {
    let length = dice.between(0.5, 2.0);
    let numbers = vec![dice.between(-TAU, TAU), signed_sweep(dice) / length, length];
    Input { points: vec![place(dice)], numbers, ..Input::default() }
}

/// One to four arcs, then a share, and an offset or a second share.
pub fn spline(dice: &mut Dice) -> Input {
    let mut input = Input { points: vec![place(dice)], ..Input::default() };
    for i in 0..dice.pick(&[1, 2, 4]) {
        let sweep = signed_sweep(dice);
        let chord = dice.vector(1.0) * ((sweep / 2.0).sin() / (sweep / 2.0));
        input.points.push(input.points[i] + chord);
        input.numbers.push((sweep / 4.0).tan());
    }
    input.numbers.extend([dice.between(0.0, 1.0), dice.between(0.0, 1.0)]);
    input
}
