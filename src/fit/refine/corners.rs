//! Fillets: the largest that fits at a corner, and one that keeps the limits on the radius.

use super::chain::{Chain, REACH};
use super::piece::Piece;
use super::simplify::{flatten, settle};
use super::window::{MOST, Window};
use crate::fit::options::RADIUS_MARGIN;
use std::f64::consts::PI;

/// It takes this many points to draw a radius.
const WITNESSES: usize = 3;
/// An arc that cuts less than this share of the tolerance off its corner is that corner.
const SHARP_CUT: f64 = 1.0 / 8.0;
/// The radii that are tried at a corner, each half-way in ratio between the best and the last failure.
const MOST_TRIES: usize = 8;

/// The distance of an arc's middle from where its end tangents meet, in radii.
fn cut(sweep: f64) -> f64 {
    let sin = libm::sin(0.25 * sweep);
    2.0 * sin * sin / libm::cos(0.5 * sweep)
}

/// Gives an arc that only rounds a corner the largest radius that passes.
pub fn widen(chain: &mut Chain<'_>, index: usize) {
    if index == 0 || index + 1 >= chain.count() {
        return;
    }
    let range = index - 1..index + 2;
    let (old, gates) = (chain.legs(range.clone()), chain.gates(range));
    let [before, corner, after] = [0, 1, 2].map(|i| old[i].arc);
    let (kappa, sweep) = (corner.get_curvature().abs(), corner.sweep().abs());
    let reach = chain.track.gate(old[1].next - 1).reach.min(chain.track.gate(old[1].next).reach);
    let is_tighter = kappa > 2.0 * before.get_curvature().abs().max(after.get_curvature().abs());
    if !is_tighter || sweep >= PI || cut(sweep) > kappa * reach {
        return;
    }
    let piece = Piece::of(&corner, corner.start());
    let is_witness = |&i: &usize| {
        let (gate, middle) = (chain.track.gate(i), piece.up_to(0.5 * piece.length).end());
        gate.is_drawn && (gate.at.point() - corner.start() - middle).norm() <= 0.7 * piece.length
    };
    if cut(sweep) > SHARP_CUT * kappa * reach
        && gates.clone().filter(is_witness).count() >= WITNESSES
    {
        return;
    }
    let (range, mut window) = chain.window(index, 1);
    let (pieces, first) = (window.pieces.clone(), index - 1 - range.start);
    let mut with_radius = |radius: f64| {
        let arcs = before.fillet(&after, radius).ok()?;
        // The next corner needs its half of the edge, and no sliver is left of the last.
        let leaves_room = arcs[0].length()
            >= (0.1 * before.length()).max(reach.min(0.5 * before.length()))
            && arcs[2].length() >= 0.5 * after.length()
            && arcs[1].sweep() * corner.sweep() > 0.0;
        leaves_room.then_some(())?;
        // Trimmed arcs turn by the rounding of their joints, so only their measures are taken.
        window.pieces.clone_from(&pieces);
        for (piece, arc) in window.pieces[first..].iter_mut().zip(arcs) {
            (piece.length, piece.sweep) = (arc.length(), arc.sweep());
        }
        window.lay_out();
        let now = window.judge();
        window.close_exactly(&now).then(|| window.legs())?
    };
    // Between straight edges that meet in the vertex, the first try is the answer.
    let (mut low, mut high, mut best) =
        (1.0 / kappa, (1.0 - RADIUS_MARGIN) * reach / cut(sweep), None);
    for attempt in 0..MOST_TRIES {
        let radius = if attempt == 0 { high } else { (low * high).sqrt() };
        if radius <= low {
            break;
        }
        match with_radius(radius) {
            Some(legs) => (low, best) = (radius, Some(legs)),
            None => high = radius,
        }
    }
    if let Some(legs) = best {
        chain.replace(range, &legs, false);
    }
}

/// Brings an arc within the limits on the radius, if polishing can: with the arcs there are, or with
/// one more on either side that swings out.
pub fn obey(chain: &mut Chain<'_>, index: usize) {
    for (reach, splits) in [(1, false), (2, false), (REACH, false), (2, true), (REACH - 1, true)] {
        if chain.track.rules.permits(chain.arc(index).get_curvature()) {
            return;
        }
        let (range, mut window) = chain.window(index, reach);
        if splits {
            split_neighbors(&mut window, index - range.start);
        }
        for own in 0..window.pieces.len() {
            bring_within_limits(&mut window, own);
        }
        if settle(chain, range, window) {
            return;
        }
    }
}

/// Makes the near end of each neighbour a piece of its own.
fn split_neighbors(window: &mut Window<'_>, own: usize) {
    let wanted = 4.0 * (window.tolerance / window.track.rules.most_curvature).sqrt()
        + window.pieces[own].sweep.abs() / window.track.rules.most_curvature;
    for (i, is_later) in [(own + 1, true), (own.wrapping_sub(1), false)] {
        let Some(&whole) = window.pieces.get(i).filter(|_| window.pieces.len() < MOST) else {
            continue;
        };
        let near = if wanted > 0.0 { wanted.min(0.5 * whole.length) } else { 0.5 * whole.length };
        let part = |length: f64| Piece { length, sweep: whole.kappa * length, ..whole };
        // Any sweep but zero leaves it free to bend.
        let (mut near, far) = (part(near), part(whole.length - near));
        near.sweep += f64::EPSILON;
        let [first, second] = if is_later { [near, far] } else { [far, near] };
        window.pieces[i] = second;
        window.pieces.insert(i, first);
        window.marks.iter_mut().for_each(|mark| mark.owner += usize::from(mark.owner > i));
    }
}

/// Flattens a piece that is too flat, and lengthens one that is too tight at its neighbours' cost.
fn bring_within_limits(window: &mut Window<'_>, own: usize) {
    let (rules, piece) = (window.track.rules, window.pieces[own]);
    let bend = (piece.sweep / piece.length).abs();
    // Where no segment can stand for it, polishing has to bend it further.
    if bend < rules.least_curvature && piece.sweep.abs() * piece.length <= 16.0 * window.tolerance {
        flatten(window, own);
    } else if bend > rules.most_curvature {
        let length = (1.0 + RADIUS_MARGIN) * piece.sweep.abs() / rules.most_curvature;
        // The tangent grows by this much on each side.
        let lever = libm::tan((0.5 * piece.sweep.abs()).min(0.49 * PI)) / piece.sweep.abs();
        window.pieces[own].length = length;
        for side in [-1, 1] {
            if let Some(i) = window.beside(own, side) {
                let other = &mut window.pieces[i];
                let kept = (1.0 - lever * (length - piece.length) / other.length).max(0.1);
                (other.length, other.sweep) = (other.length * kept, other.sweep * kept);
            }
        }
    }
}
