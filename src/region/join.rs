//! Joins neighbours that lie on one circle or line.

use super::bow::Bow;
use super::overlay::{Boundary, Scale};
use crate::error::with_room;
use crate::spline::Tree;
use crate::{HitKind, Result};

/// The bulge of 270°. Beyond it, the rounding of the ends shows more and more in the arc.
const WIDEST: f64 = 2.4143;
/// Arcs that meet at a wider angle than this sine are on one circle only if one is a mere crumb.
const KINK: f64 = 1.0 / 64.0;

/// The loops with their neighbours joined. A join may move an arc by the snap radius, unless that
/// makes arcs cross.
pub fn loops(boundary: Boundary, scale: Scale) -> Result<Vec<Vec<Bow>>> {
    let joined = |leeway: f64| -> Result<(Vec<Vec<Bow>>, f64)> {
        let mut joiner = Joiner { leeway, worst: 0.0 };
        let mut loops = with_room(boundary.loops.len())?;
        for steps in &boundary.loops {
            loops.push(joiner.ring(steps.iter().map(|step| step.bow))?);
        }
        Ok((loops, joiner.worst))
    };
    let (loops, worst) = joined(boundary.snap.max(scale.clear))?;
    if worst > scale.clear && cross(&loops)? { Ok(joined(scale.clear)?.0) } else { Ok(loops) }
}

/// An open chain with its neighbours joined.
pub fn chain(bows: impl ExactSizeIterator<Item = Bow>, leeway: f64) -> Result<Vec<Bow>> {
    Ok(Joiner { leeway, worst: 0.0 }.runs(bows)?.into_iter().map(|run| run.bow).collect())
}

/// One arc in place of several, and how far it is from them at most.
#[derive(Clone, Copy)]
struct Run {
    bow: Bow,
    error: f64,
}

struct Joiner {
    leeway: f64,
    worst: f64,
}

impl Joiner {
    fn runs(&mut self, bows: impl ExactSizeIterator<Item = Bow>) -> Result<Vec<Run>> {
        let mut runs: Vec<Run> = with_room(bows.len())?;
        for bow in bows {
            let mut run = Run { bow, error: 0.0 };
            while let Some(both) = runs.last().and_then(|last| self.joined(last, &run)) {
                runs.pop();
                run = both;
            }
            runs.push(run);
        }
        Ok(runs)
    }

    fn ring(&mut self, bows: impl ExactSizeIterator<Item = Bow>) -> Result<Vec<Bow>> {
        let mut runs = self.runs(bows)?;
        while let Some(both) =
            (runs.len() > 2).then(|| self.joined(&runs[runs.len() - 1], &runs[0])).flatten()
        {
            runs.pop();
            runs[0] = both;
        }
        Ok(self
            .halves(&runs)
            .map_or_else(|| runs.into_iter().map(|run| run.bow).collect(), Vec::from))
    }

    /// Two half circles, if the runs are a whole one.
    fn halves(&mut self, runs: &[Run]) -> Option<[Bow; 2]> {
        let widest = runs
            .iter()
            .map(|run| run.bow)
            .max_by(|a, b| a.bulge.abs().total_cmp(&b.bulge.abs()))?;
        (runs.len() <= 3 && widest.bulge.abs() > 0.5).then_some(())?;
        let across = super::bow::right_of(widest.tangent(-1.0)) * (-2.0 / widest.curvature());
        let (start, opposite, bulge) = (widest.start, widest.start + across, widest.bulge.signum());
        let half = Bow::new(start, opposite, bulge);
        let error =
            runs.iter().map(|run| run.error + deviation(&half, &run.bow)).fold(0.0, f64::max);
        let turns_once = runs.iter().all(|run| run.bow.bulge * bulge > 0.0);
        (turns_once && self.accepts(error)).then(|| [half, Bow::new(opposite, start, bulge)])
    }

    fn accepts(&mut self, error: f64) -> bool {
        if error <= self.leeway {
            self.worst = self.worst.max(error);
        }
        error <= self.leeway
    }

    fn joined(&mut self, first: &Run, second: &Run) -> Option<Run> {
        let (a, b) = (&first.bow, &second.bow);
        let (arriving, leaving) = (a.tangent(1.0), b.tangent(-1.0));
        let kink = arriving.perp(&leaving).abs() - KINK;
        let is_smooth = arriving.dot(&leaving) > 0.0 && kink * a.half.min(b.half) <= self.leeway;
        // The sweeps add, so two segments give a segment.
        let below = 1.0 - a.bulge * b.bulge;
        (is_smooth && (a.bulge + b.bulge).abs() < WIDEST * below && a.start != b.end)
            .then_some(())?;
        let bow = Bow::new(a.start, b.end, (a.bulge + b.bulge) / below);
        (bow.side(a.end).abs() <= self.leeway).then_some(())?;
        let error = |run: &Run| run.error + deviation(&bow, &run.bow);
        let error = error(first).max(error(second));
        self.accepts(error).then_some(Run { bow, error })
    }
}

/// How far `part` is from the circle of `whole`. Between its ends and middle, it gets little farther.
fn deviation(whole: &Bow, part: &Bow) -> f64 {
    [part.start, part.at(0.0), part.end]
        .into_iter()
        .map(|p| whole.side(p).abs())
        .fold(0.0, f64::max)
}

/// Whether any two arcs meet other than at an end of both, or by touching.
fn cross(loops: &[Vec<Bow>]) -> Result<bool> {
    let (mut arcs, mut crosses) = (with_room(loops.iter().map(Vec::len).sum())?, false);
    for bow in loops.iter().flatten() {
        arcs.push(bow.arc()?);
    }
    Tree::new(&arcs)?.visit_pairs(&mut |i, j| {
        let is_joint = |p| [i, j].iter().all(|&k| arcs[k].start() == p || arcs[k].end() == p);
        let found = arcs[i].intersect(&arcs[j], 0.0)?;
        crosses |=
            found.hits().iter().any(|hit| hit.kind == HitKind::Crossing && !is_joint(hit.point));
        Ok(())
    })?;
    Ok(crosses)
}
