//! A loop that is one circle. Closing leaves two or three arcs no freedom, so no removal gets there.

use super::piece::left;
use super::track::Track;
use super::window::Window;
use crate::fit::gates::Gate;
use crate::fit::leg::Leg;
use crate::{Arc, Point, Vector};

/// A circle through three of the gates is off by a few tolerances at most, if any circle fits.
const PLAUSIBLE: f64 = 8.0;

/// The circle that passes all gates of a loop and lies closest to them, if one is found.
pub fn one_circle(track: Track<'_>) -> Option<Arc> {
    let places = || track.gates.iter().map(|gate| gate.at.point());
    let farthest = |distance: &dyn Fn(Point) -> f64| {
        places().enumerate().max_by(|a, b| distance(a.1).total_cmp(&distance(b.1)))
    };
    let start = track.gates[0].at.point();
    let opposite = farthest(&|p| (p - start).norm_squared())?;
    let third = farthest(&|p| (p - start).perp(&(opposite.1 - start)).abs())?;
    let (between, end) = if third.0 < opposite.0 { (third, opposite) } else { (opposite, third) };
    let arc = Arc::create_full_circle(start, end.1, between.1).ok()?;
    let is_near = |gate: &Gate| {
        arc.signed_distance(gate.at.point())
            .is_ok_and(|distance| distance.abs() <= PLAUSIBLE * gate.reach)
    };
    if !track.gates.iter().all(is_near) {
        return None;
    }
    let mut window = Window::new(track, &[Leg { arc, next: track.lap() + 1 }], 1, true, [false; 2]);
    window.polish(true)?;
    // A circle has no natural start, so it gets the same from any points: where it heads along −x.
    let (circle, heading) = (&mut window.pieces[0], -Vector::x());
    circle.start += left(circle.tangent - heading) / circle.kappa;
    circle.tangent = heading;
    window.lay_out();
    Some(window.legs()?[0].arc)
}
