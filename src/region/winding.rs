//! The winding numbers beside each edge of a noded sketch.
//!
//! They spread around the vertices through each connected part, from one place where a ray measures
//! them. Each vertex must balance, and so must the rays on both sides of that place.

use super::bow::{Bow, right_of};
use super::sketch::{Sketch, Winding};
use super::star::Dart;
use crate::error::{require, with_room};
use crate::spline::{Tree, winding_share};
use crate::{Box2, Error, Point, Result};

/// A connected part: a range of the edges in the order in which they were reached.
struct Part {
    edges: std::ops::Range<usize>,
    longest: usize,
    bounds: Box2,
}

fn plus(a: Winding, b: Winding, factor: i32) -> Winding {
    [a[0] + factor * b[0], a[1] + factor * b[1]]
}

/// The winding numbers to the left of each dart. Rays start `beside` an edge's point at `t`.
pub fn to_the_left(
    sketch: &Sketch,
    bows: &[Bow],
    clockwise: &[Dart],
    t: f64,
    beside: f64,
) -> Result<Vec<Winding>> {
    let (mut left, order, parts) = spread(sketch, bows, clockwise)?;
    let mut probes = with_room(parts.len())?;
    probes.extend(parts.iter().map(|part| {
        let bow = &bows[part.longest];
        [-beside, beside].map(|side| bow.at(t) + right_of(bow.tangent(t)) * side)
    }));
    let measured = measure(sketch, bows, &order, &parts, &probes)?;
    for (part, measured) in parts.iter().zip(measured) {
        let [shift, check] =
            [0, 1].map(|side| plus(measured[side], left[2 * part.longest + side], -1));
        require(shift == check, Error::Unbalanced)?;
        for &edge in &order[part.edges.clone()] {
            for winding in &mut left[2 * edge as usize..][..2] {
                *winding = plus(*winding, shift, 1);
            }
        }
    }
    Ok(left)
}

/// Winding numbers that are right within each part but for a constant.
fn spread(
    sketch: &Sketch,
    bows: &[Bow],
    clockwise: &[Dart],
) -> Result<(Vec<Winding>, Vec<u32>, Vec<Part>)> {
    const UNKNOWN: Winding = [i32::MIN; 2];
    let (mut left, mut order) = (with_room(clockwise.len())?, with_room::<u32>(bows.len())?);
    left.resize(clockwise.len(), UNKNOWN);
    let mut parts = Vec::new();
    for seed in 0..bows.len() {
        if left[2 * seed] != UNKNOWN {
            continue;
        }
        (left[2 * seed], left[2 * seed + 1]) = (sketch.edges[seed].weight, [0; 2]);
        let mut part =
            Part { edges: order.len()..order.len(), longest: seed, bounds: bows[seed].bounds(0.0) };
        order.push(seed as u32);
        while let Some(&edge) = order.get(part.edges.end) {
            let edge = edge as usize;
            part.edges.end += 1;
            part.bounds = part.bounds.with(&bows[edge].bounds(0.0));
            if bows[edge].half > bows[part.longest].half {
                part.longest = edge;
            }
            for dart in [2 * edge, 2 * edge + 1] {
                let (next, between) = (clockwise[dart] as usize, left[dart ^ 1]);
                if left[next] == UNKNOWN {
                    let sign = if next.is_multiple_of(2) { -1 } else { 1 };
                    left[next] = between;
                    left[next ^ 1] = plus(between, sketch.edges[next / 2].weight, sign);
                    order.push(next as u32 / 2);
                }
                require(left[next] == between, Error::Unbalanced)?;
            }
        }
        parts.try_reserve(1).map_err(|_| Error::OutOfMemory)?;
        parts.push(part);
    }
    Ok((left, order, parts))
}

/// The winding numbers at the probes. A part counts only for those within its box.
fn measure(
    sketch: &Sketch,
    bows: &[Bow],
    order: &[u32],
    parts: &[Part],
    probes: &[[Point; 2]],
) -> Result<Vec<[Winding; 2]>> {
    let (mut boxes, mut windings) = (with_room(probes.len())?, with_room(probes.len())?);
    boxes.extend(probes.iter().map(|&[left, right]| Box2::around(left, [right])));
    windings.resize(probes.len(), [[0; 2]; 2]);
    let (tree, mut within) = (Tree::of_boxes(boxes)?, Vec::<(Point, usize, usize)>::new());
    for part in parts {
        within.clear();
        let margin = crate::Vector::repeat(sketch.snap);
        tree.visit(Box2 { min: part.bounds.min - margin, max: part.bounds.max + margin }, |i| {
            within.extend([0, 1].map(|side| (probes[i][side], i, side)));
            Ok(())
        })?;
        within.sort_unstable_by(|a, b| a.0.y.total_cmp(&b.0.y));
        for &edge in &order[part.edges.clone()] {
            let (bow, weight) = (&bows[edge as usize], sketch.edges[edge as usize].weight);
            let Box2 { min, max } = bow.bounds(sketch.snap);
            let level = within[within.partition_point(|probe| probe.0.y < min.y)..].iter();
            for &(p, i, side) in
                level.take_while(|probe| probe.0.y <= max.y).filter(|probe| probe.0.x <= max.x)
            {
                let share = match p.x < min.x {
                    true => i32::from(bow.end.y > p.y) - i32::from(bow.start.y > p.y),
                    false => winding_share(&bow.arc()?, p)?,
                };
                windings[i][side] = plus(windings[i][side], weight, share);
            }
        }
    }
    Ok(windings)
}
