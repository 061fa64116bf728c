//! The work at one leg: polishing around it, doing without it, or making it a segment.

use super::chain::{Chain, REACH, Task};
use super::piece::Piece;
use super::polish::NEGLIGIBLE;
use super::window::Window;
use std::f64::consts::{PI, TAU};

/// A polish that lowers the squared distances by this factor opens the way for more.
const NOTABLE_GAIN: f64 = 1.5;
/// The legs on either side that make up for a lost arc, and for a straightened one.
const REMOVAL_REACH: usize = 3;
const STRAIGHTENING_REACH: usize = 2;
/// The neighbours cannot make up for an arc whose loss shifts them by more tolerances than this.
const MOST_SHIFT: f64 = 40.0;
/// An arc of fewer tolerances than this may turn the other way round instead.
const CURL: f64 = 8.0;
/// A curvature is real if it lowers the squared distances by more than this many variances: three
/// standard deviations.
const SIGNIFICANT: f64 = 9.0;
/// A segment is worth this much more scatter in any case, since the ends of a fit are noisy too.
const PREFERENCE: f64 = 1.3;
/// The scatter, in tolerances, below which points count as exact.
const LEAST_SCATTER: f64 = 1.0 / 32.0;

/// Polishes a window that has been changed, and keeps it if it passes.
pub fn settle(
    chain: &mut Chain<'_>,
    range: std::ops::Range<usize>,
    mut window: Window<'_>,
) -> bool {
    window.lay_out();
    let legs = window.polish(false).and_then(|_| window.legs());
    legs.map(|legs| chain.replace(range, &legs, true)).is_some()
}

pub fn polish(chain: &mut Chain<'_>, index: usize) {
    let (range, mut window) = chain.window(index, REACH);
    let before = window.judge();
    if let Some(after) = window.polish(true)
        && let Some(legs) = window.legs()
    {
        let matters =
            before.squares > NOTABLE_GAIN * after.squares + NEGLIGIBLE * NEGLIGIBLE * after.points;
        chain.replace(range.clone(), &legs, matters);
    }
    // Only the legs in the middle were free to move.
    let middle = index.saturating_sub(REACH / 2)..index + REACH;
    chain.finish(Task::Polish, if window.is_whole { range } else { middle });
}

/// Takes whole turns out of a piece that curls up within a few tolerances.
fn uncurl(piece: &mut Piece, tolerance: f64) -> bool {
    let is_curl = piece.length < CURL * tolerance && piece.sweep.abs() > PI * 1.125;
    if is_curl {
        piece.sweep -= TAU * libm::round(piece.sweep / TAU);
    }
    is_curl
}

pub fn remove(chain: &mut Chain<'_>, index: usize) {
    let (range, mut window) = chain.window(index, REMOVAL_REACH);
    let (own, tolerance) = (index - range.start, window.tolerance);
    if !window.is_circle() && uncurl(&mut window.pieces[own], tolerance) {
        settle(chain, range, window);
    } else if window.pieces.len() > 1 + 2 * usize::from(window.is_whole)
        && hand_over(&mut window, own) <= MOST_SHIFT * tolerance
    {
        window.remove(own);
        settle(chain, range, window);
    }
}

/// Lets the neighbours of a piece grow over it, and returns about how far that shifts what follows.
fn hand_over(window: &mut Window<'_>, own: usize) -> f64 {
    let (lost, tolerance) = (window.pieces[own], window.tolerance);
    let sides = [-1, 1].map(|side| window.beside(own, side));
    let [a, b] = sides.map(|side| side.map(|i| window.pieces[i]));
    // The share that the earlier takes: that at which both keep their circles, if there is one.
    let share = match (a, b) {
        (Some(a), Some(b)) if a.kappa != b.kappa => {
            ((lost.kappa - b.kappa) / (a.kappa - b.kappa)).clamp(0.0, 1.0)
        }
        (Some(_), _) => 1.0,
        _ => 0.0,
    };
    let heirs = [(sides[0], share), (sides[1], 1.0 - share)];
    let heirs = || heirs.into_iter().filter_map(|(side, share)| Some((side?, share * lost.length)));
    let (mut turn, mut shift, mut slack) = (lost.sweep, 0.0, 0.0);
    for (i, length) in heirs() {
        let heir = &mut window.pieces[i];
        shift += 0.5 * (heir.kappa - lost.kappa).abs() * length * length;
        turn -= heir.kappa * length;
        (heir.length, heir.sweep) = (heir.length + length, heir.sweep + heir.kappa * length);
        slack += 1.0 / heir.length;
    }
    if own == 0 && window.is_whole {
        // The next piece becomes the first, and has grown backwards.
        let next = window.pieces[1];
        let grown = next.up_to(-(1.0 - share) * lost.length);
        (window.pieces[1].start, window.pieces[1].tangent) = (grown.end(), grown.end_tangent);
    }
    if a.is_none() && window.starts_freely {
        window.move_start(crate::Vector::zeros(), turn);
    } else if b.is_some() || window.end_tangent.is_some() {
        // The rest of the turn goes mostly to the shorter, which it bends least.
        for (i, _) in heirs() {
            let heir = &mut window.pieces[i];
            heir.sweep += turn / (slack * heir.length);
            uncurl(heir, tolerance);
        }
        shift += turn.abs() / slack;
    }
    shift
}

/// Makes a piece a segment, and gives its turn to the neighbours that are not.
pub fn flatten(window: &mut Window<'_>, own: usize) {
    let half = 0.5 * std::mem::take(&mut window.pieces[own].sweep);
    for side in [-1, 1] {
        match window.beside(own, side) {
            Some(i) if window.pieces[i].sweep != 0.0 => window.pieces[i].sweep += half,
            None if side < 0 && window.starts_freely => {
                window.move_start(crate::Vector::zeros(), half)
            }
            _ => {}
        }
    }
}

pub fn straighten(chain: &mut Chain<'_>, index: usize) {
    let arc = chain.arc(index);
    let (sweep, length) = (arc.sweep().abs(), arc.length());
    let reach = chain.track.gate(chain.gates(index..index + 1).start).reach;
    if sweep == 0.0 || sweep > 1.0 || sweep * length / 8.0 > 2.0 * reach {
        return;
    }
    let (range, mut window) = chain.window(index, STRAIGHTENING_REACH);
    let before = window.judge();
    flatten(&mut window, index - range.start);
    window.lay_out();
    let spare =
        (before.points - 2.0 * window.pieces.len() as f64 + 3.0).max(0.5 * before.points).max(1.0);
    let allowed = before.squares * (PREFERENCE + SIGNIFICANT / spare)
        + LEAST_SCATTER * LEAST_SCATTER * (before.points + SIGNIFICANT);
    if window.polish(false).is_some_and(|after| after.squares <= allowed)
        && let Some(legs) = window.legs()
    {
        chain.replace(range, &legs, true);
    }
}
