//! From a spline that passes to the one that was drawn.
//!
//! A [`window`] of a few arcs is [`polish`]ed towards the points with its ends held, and replaces
//! the old arcs of the [`chain`] if it passes the [`check`]. The same step judges each attempt to
//! [`simplify`], and [`corners`] get their fillets last. So the spline is valid at every moment,
//! and the work is linear.

mod chain;
mod check;
mod circle;
mod corners;
mod newton;
mod piece;
mod polish;
mod simplify;
mod track;
mod window;

pub use circle::one_circle;
pub use track::Track;

use super::leg::Leg;
use super::options::Rules;
use super::progress::Progress;
use crate::{Arc, ErrorAt};
use chain::{Chain, Task};

/// Each round visits only what the last one changed.
const MOST_ROUNDS: usize = 6;

/// Refines `legs`, which keep the rules of `track`, and then brings them within `rules`.
pub fn refine(
    track: Track<'_>,
    legs: Vec<Leg>,
    rules: &Rules,
    progress: &mut Progress<'_>,
) -> Result<Vec<Arc>, ErrorAt> {
    let mut chain = Chain::new(track, legs)?;
    let mut done = 0.0;
    let mut sweep = |chain: &mut Chain<'_>, task: Task, work: fn(&mut Chain<'_>, usize)| {
        // Later sweeps have ever less to do.
        let share = 0.25 * (1.0 - done);
        done += share;
        chain.sweep(task, work, &mut |part| progress.report(done - share + part * share))
    };
    for round in 0..MOST_ROUNDS {
        sweep(&mut chain, Task::Polish, simplify::polish)?;
        sweep(&mut chain, Task::Remove, simplify::remove)?;
        // Curvatures mean little until the neighbours have left the wall of the tolerance.
        if round > 0 {
            sweep(&mut chain, Task::Straighten, simplify::straighten)?;
        }
    }
    sweep(&mut chain, Task::Widen, corners::widen)?;
    chain.track.rules = *rules;
    sweep(&mut chain, Task::Obey, corners::obey)?;
    chain.into_arcs()
}
