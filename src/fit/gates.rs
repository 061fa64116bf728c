//! The input as a row of discs that the spline must pass in order.

use super::options::{Rules, SHARE};
use super::outline::{SHARP, Vertex, turn_cosine};
use crate::Result;
use crate::error::with_room;
use crate::num::Xy;

/// The most that the spline may turn along one edge, in radians. It keeps the spline within 5% of
/// the edge's length, which is what "no detours" means.
const TURN_PER_EDGE: f64 = 1.0;
/// How much longer an arc may be than the way through its gates: a little more than one that turns
/// as far as it may along every edge.
pub const DETOUR: f64 = 1.0625;
/// How far an arc may bow out between two gates, as a share of their step. With a joint between
/// them, two such bows still stay within a half circle's reach.
pub const BOW: f64 = 0.25;
/// A drawn line has gates at these shares, which stand for it as points of the drawing. Between
/// them an arc may bulge by the tolerance; beyond them a fillet may begin.
const LINE_STOPS: [f64; 4] = [0.125, 0.375, 0.625, 0.875];
/// The share of the tolerance that a channel's gates get. The rest is for the bulge between two of
/// them, and for a pivot.
pub const CHANNEL_SHARE: f64 = 15.0 / 16.0;
/// An arc that stays in the channel along a whole edge bulges by t/32 over this part of it.
const CHANNEL_PARTS: f64 = 8.0;
/// Towards a corner of a long edge, gates stand at distances that shrink by this factor, so that an
/// arc of any fitting size finds places for its joints.
const CORNER_RATIO: f64 = 3.0;
const MOST_CORNER_GATES: i32 = 8;

#[derive(Clone, Copy)]
pub struct Gate {
    pub at: Xy<f64>,
    /// The radius of the disc; zero for the last gate, which is hit exactly.
    pub radius: f64,
    /// The radius that an exact check allows.
    pub reach: f64,
    /// The largest curvature on the way from the gate before.
    pub cap: f64,
    /// The least curvature other than zero.
    pub floor: f64,
    /// The index of the input point at or before this gate.
    pub source: u32,
    pub is_sharp: bool,
    /// Whether the spline should lie close to it. A corner between two lines is only to be passed.
    pub is_drawn: bool,
}

/// The gates for vertices of which no two neighbours are equal.
pub fn gates(vertices: &[Vertex], rules: &Rules) -> Result<Vec<Gate>> {
    let share = SHARE * if rules.channel { CHANNEL_SHARE } else { 1.0 };
    let cosine = |i: usize| match (i.checked_sub(1), vertices.get(i + 1)) {
        (Some(before), Some(after)) => turn_cosine(vertices[before].at, vertices[i].at, after.at),
        _ => 1.0,
    };
    let mut gates: Vec<Gate> = with_room(vertices.len())?;
    let (first, floor) = (vertices[0], rules.least_curvature);
    gates.push(Gate {
        at: first.at.into(),
        radius: share * first.tolerance,
        reach: SHARE * first.tolerance,
        is_drawn: true,
        cap: 0.0,
        floor,
        source: first.index,
        is_sharp: false,
    });
    let mut stops = Vec::new();
    for (i, pair) in vertices.windows(2).enumerate() {
        let (from, to) = (pair[0], pair[1]);
        let (edge, t) = (to.at - from.at, share * from.tolerance.min(to.tolerance));
        let (length, is_line) = (edge.norm(), from.starts_line && rules.keeps_edges);
        fill_stops(&mut stops, length / t, [cosine(i), cosine(i + 1)], is_line, rules);
        gates.try_reserve(stops.len()).map_err(|_| crate::Error::OutOfMemory)?;
        let mut before = 0.0;
        for &stop in &stops {
            let step = (stop - before) * length;
            let is_inner = is_line && before >= LINE_STOPS[0] && stop <= LINE_STOPS[3];
            let bulges = if rules.channel {
                1.0 / 32.0
            } else if is_inner {
                1.0
            } else {
                f64::INFINITY
            };
            let bulge_cap = 8.0 * bulges * t / (step * step);
            let cap = (TURN_PER_EDGE / step.max(t)).min(bulge_cap).min(rules.most_curvature);
            gates.push(if stop == 1.0 {
                let is_sharp = cosine(i + 1) < SHARP;
                Gate {
                    at: to.at.into(),
                    radius: share * to.tolerance,
                    reach: SHARE * to.tolerance,
                    is_drawn: !(is_line && to.starts_line),
                    cap,
                    floor,
                    source: to.index,
                    is_sharp,
                }
            } else {
                // Outside a channel and off a line, the gate allows what the edge's turn does.
                let bulge = if rules.channel || is_line {
                    0.0
                } else {
                    0.25 * TURN_PER_EDGE * length * stop * (1.0 - stop)
                };
                Gate {
                    at: (from.at + edge * stop).into(),
                    radius: t + bulge,
                    reach: t * (SHARE / share) + bulge,
                    is_drawn: is_line && LINE_STOPS.contains(&stop),
                    cap,
                    floor,
                    source: from.index,
                    is_sharp: false,
                }
            });
            before = stop;
        }
    }
    let last = gates.len() - 1;
    // Rounding decides whether the last arc counts as straight, so that is judged later.
    (gates[last].radius, gates[last].floor) = (0.0, 0.0);
    Ok(gates)
}

/// The fractions of an edge, `length` tolerances long, at which gates stand. The last is 1.
fn fill_stops(stops: &mut Vec<f64>, length: f64, cosines: [f64; 2], is_line: bool, rules: &Rules) {
    let channel = rules.channel;
    let parts = if channel { length.ceil().clamp(1.0, CHANNEL_PARTS) } else { 1.0 };
    stops.clear();
    stops.extend((1..=parts as u32).map(|i| f64::from(i) / parts));
    stops.extend(LINE_STOPS.into_iter().filter(|_| is_line));
    for (end, cosine) in
        cosines.into_iter().enumerate().filter(|&(_, cosine)| channel || cosine < SHARP)
    {
        // A rounded corner that stays within the tolerance reaches about this far along the edge.
        let reach = 1.0 / (2.0 - 2.0 * cosine).sqrt() / length;
        let distances =
            (0..MOST_CORNER_GATES).map(|i| reach * libm::pow(CORNER_RATIO, f64::from(i)));
        stops.extend(
            distances
                .take_while(|&d| d * CORNER_RATIO * parts < 1.0)
                .map(|d| if end == 0 { d } else { 1.0 - d }),
        );
    }
    // Where no pivot is permitted, the channel's gates must be close enough to allow a tight arc.
    if channel && rules.most_curvature.is_finite() {
        for (end, _) in cosines.into_iter().enumerate().filter(|&(_, cosine)| cosine < SHARP) {
            let distances =
                (1..=MOST_CORNER_GATES).map(|i| f64::from(i) / (3.0 * length)).filter(|&d| d < 0.5);
            stops.extend(distances.map(|d| if end == 0 { d } else { 1.0 - d }));
        }
    }
    stops.sort_unstable_by(f64::total_cmp);
    stops.dedup();
}
