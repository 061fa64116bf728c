//! Writes WKT, checking each arc against what the reader will make of it.

use super::circular_arc;
use super::output::{Output, Pair};
use crate::arc::CONTRACT;
use crate::error::with_room;
use crate::{Arc, Point, Result, Spline};
use std::f64::consts::PI;

/// How far apart a point of an arc and its twin on the arc read back may be, as a multiple of L:
/// the contract once each for the point, its twin, the middle point written, and the ends.
const READ_BACK: f64 = 4.0 * CONTRACT;

impl Spline {
    /// The spline as a LINESTRING, a CIRCULARSTRING, or a COMPOUNDCURVE if it needs both.
    ///
    /// [`from_wkt`](Self::from_wkt) gets every end back to the bit, segments as segments, and arcs
    /// to within the rounding of their middle points. Where three points cannot hold an arc, it
    /// is written as two halves: a clockwise circle, or an almost closed arc cut from another.
    ///
    /// Refused only where a middle point falls outside the range of 1e-60 to 1e60.
    pub fn to_wkt(&self) -> Result<String> {
        let steps = steps(self.arcs())?;
        let runs = || steps.chunk_by(|a, b| a.between.is_some() == b.between.is_some());
        let is_compound = runs().nth(1).is_some();
        let mut out = Output::default();
        for (index, run) in runs().enumerate() {
            if is_compound {
                write!(out, "{}", if index == 0 { "COMPOUNDCURVE (" } else { ", " })?;
            }
            let name = match run[0].between {
                Some(_) => "CIRCULARSTRING ",
                None if is_compound => "",
                None => "LINESTRING ",
            };
            write!(out, "{name}({}", Pair(run[0].start))?;
            for point in run.iter().flat_map(|step| step.between.into_iter().chain([step.end])) {
                write!(out, ", {}", Pair(point))?;
            }
            write!(out, ")")?;
        }
        if is_compound {
            write!(out, ")")?;
        }
        Ok(out.0)
    }
}

/// An arc or a segment as WKT holds it.
struct Step {
    start: Point,
    between: Option<Point>,
    end: Point,
}

fn steps(arcs: &[Arc]) -> Result<Vec<Step>> {
    let mut steps = with_room(2 * arcs.len())?;
    for arc in arcs.iter().filter(|arc| arc.length() > 0.0) {
        let (start, end, sweep) = (arc.start(), arc.end(), arc.sweep());
        if sweep == 0.0 {
            steps.push(Step { start, between: None, end });
            continue;
        }
        let middle = arc.midpoint();
        let scale = [start, middle, end].iter().map(|p| p.coords.amax()).fold(0.0, f64::max);
        let bound = READ_BACK * scale.max(arc.length());
        if sweep.abs() <= PI {
            steps.push(minor_step([start, middle, end], bound)?);
            continue;
        }
        let [_, first, _, third, _] = quarters(arc)?;
        let is_held =
            circular_arc([start, middle, end]).and_then(|twin| quarters(&twin)).is_ok_and(|twin| {
                (twin[1] - first).norm() <= bound && (twin[3] - third).norm() <= bound
            });
        if is_held {
            steps.push(Step { start, between: Some(middle), end });
        } else {
            steps.push(minor_step([start, first, middle], bound)?);
            steps.push(minor_step([middle, third, end], bound)?);
        }
    }
    if steps.is_empty() {
        steps.push(Step { start: arcs[0].start(), between: None, end: arcs[0].end() });
    }
    Ok(steps)
}

fn quarters(arc: &Arc) -> Result<[Point; 5]> {
    let mut points = [arc.start(); 5];
    arc.sample(&mut points)?;
    Ok(points)
}

/// An arc of up to 180°, or its chord if it is so short that rounding spoils its middle point.
fn minor_step([start, middle, end]: [Point; 3], bound: f64) -> Result<Step> {
    let between = match circular_arc([start, middle, end]) {
        Ok(_) => Some(middle),
        Err(_) if (middle - nalgebra::center(&start, &end)).norm() <= bound => None,
        Err(error) => return Err(error),
    };
    Ok(Step { start, between, end })
}
