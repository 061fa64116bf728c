//! Cuts and snaps a sketch until its edges meet only at their ends.

use super::bow::Bow;
use super::contacts::{Contacts, Cut, Effort, ordered};
use super::sketch::{Edge, MOST_EDGES, Sketch};
use crate::error::{require, with_room};
use crate::{Error, Result};

/// Snapping makes new contacts, but seldom for more than a few rounds.
const MOST_ROUNDS: usize = 48;

/// Returns the bow of each edge. Fails if snapping moves one by more than `leeway`.
pub fn node(sketch: &mut Sketch, leeway: f64, effort: &mut Effort) -> Result<Vec<Bow>> {
    let mut bows = Vec::new();
    for _ in 0..MOST_ROUNDS {
        bows.clear();
        bows.try_reserve(sketch.edges.len()).map_err(|_| Error::OutOfMemory)?;
        bows.extend(sketch.edges.iter().map(|edge| sketch.bow(edge)));
        if !sketch.edges.iter().any(|edge| edge.is_fresh) {
            return Ok(bows);
        }
        let contacts = Contacts::find(sketch, &bows, effort)?;
        if contacts.count() == 0 {
            return Ok(bows);
        }
        apply(sketch, &bows, contacts)?;
        let most = (leeway / sketch.snap) as f32;
        require(sketch.edges.iter().all(|edge| edge.drift <= most), Error::Unbalanced)?;
    }
    Err(Error::Unbalanced)
}

fn apply(sketch: &mut Sketch, bows: &[Bow], contacts: Contacts) -> Result<()> {
    let Contacts { mut cuts, mut merges, twins } = contacts;
    cuts.sort_unstable_by(|a, b| a.edge.cmp(&b.edge).then(a.t.total_cmp(&b.t)));
    cuts.dedup_by_key(|cut| (cut.edge, cut.vertex));
    for pair in cuts.windows(2).filter(|pair| pair[0].edge == pair[1].edge) {
        if sketch.are_close(sketch.point(pair[0].vertex), sketch.point(pair[1].vertex)) {
            merges.push(ordered([pair[0].vertex, pair[1].vertex]));
        }
    }
    let (target, is_crowded) = targets(sketch.points.len(), merges)?;
    unite_twins(sketch, bows, twins);

    require(sketch.edges.len() + cuts.len() <= MOST_EDGES, Error::TooComplex)?;
    let mut edges = with_room(sketch.edges.len() + cuts.len())?;
    let mut rest = cuts.as_slice();
    for (index, (edge, bow)) in sketch.edges.iter().zip(bows).enumerate() {
        let own;
        (own, rest) =
            rest.split_at(rest.iter().take_while(|cut| cut.edge as usize == index).count());
        if edge.weight == [0; 2] {
            continue;
        }
        let [start, end] = [0, 1].map(|side| {
            let t = 2.0 * side as f64 - 1.0;
            Cut { edge: index as u32, vertex: edge.ends[side], t, gap: 0.0, doubt: 0.0 }
        });
        let stops = || [&start].into_iter().chain(own).chain([&end]);
        for (from, to) in stops().zip(stops().skip(1)) {
            let ends = [from, to].map(|cut| target[cut.vertex as usize]);
            if ends[0] == ends[1] {
                continue;
            }
            let length = (sketch.point(from.vertex) - sketch.point(to.vertex)).norm();
            let is_in_doubt = |cut: &Cut| length <= cut.doubt || is_crowded[cut.vertex as usize];
            let is_fresh = edge.is_fresh || is_in_doubt(from) || is_in_doubt(to);
            let moved = |cut: &Cut, end: u32| {
                cut.gap + (sketch.point(cut.vertex) - sketch.point(end)).norm()
            };
            let moved = if is_fresh { moved(from, ends[0]).max(moved(to, ends[1])) } else { 0.0 };
            let bulge = if own.is_empty() { edge.bulge } else { bow.bulge_between(from.t, to.t) };
            let drift = edge.drift + (moved / sketch.snap) as f32;
            edges.push(Edge { ends, bulge, is_fresh, drift, ..*edge });
        }
    }
    sketch.edges = edges;
    Ok(())
}

/// The vertex that stands for each, and whether it took part in a merge.
///
/// No vertex both takes others in and moves, so a row of close vertices does not collapse.
fn targets(count: usize, mut merges: Vec<[u32; 2]>) -> Result<(Vec<u32>, Vec<bool>)> {
    let (mut target, mut is_crowded) = (with_room(count)?, with_room(count)?);
    target.extend(0..count as u32);
    is_crowded.resize(count, false);
    merges.sort_unstable();
    for pair in merges {
        let [kept, gone] = pair.map(|vertex| vertex as usize);
        (is_crowded[kept], is_crowded[gone]) = (true, true);
        if [target[kept], target[gone]] == pair {
            target[gone] = pair[0];
        }
    }
    Ok((target, is_crowded))
}

/// Hands the weight of the later twin to the earlier.
fn unite_twins(sketch: &mut Sketch, bows: &[Bow], mut twins: Vec<[u32; 2]>) {
    twins.sort_unstable();
    for pair in twins {
        let [first, second] = pair.map(|edge| edge as usize);
        let gone = sketch.edges[second];
        let kept = &mut sketch.edges[first];
        kept.is_fresh = true;
        if kept.weight == [0; 2] || gone.weight == [0; 2] {
            sketch.edges[second].is_fresh = true;
            continue;
        }
        let sign = if kept.ends == gone.ends { 1 } else { -1 };
        let apart = (bows[first].rise() - f64::from(sign) * bows[second].rise()).abs();
        kept.weight = [0, 1].map(|i| kept.weight[i] + sign * gone.weight[i]);
        kept.drift = kept.drift.max(gone.drift + (apart / sketch.snap) as f32);
        kept.mark = kept.mark.min(gone.mark);
        sketch.edges[second].weight = [0; 2];
    }
}
