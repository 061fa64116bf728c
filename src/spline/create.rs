//! Splines from arcs and from bulges, and the healing of joints.

use super::Spline;
use crate::error::{require, with_room};
use crate::{Arc, Error, ErrorAt, Point, Result, input, rounding};

impl Spline {
    /// From arcs in order, each of which starts within t = max(`tolerance`, 64 eps L) of the end of
    /// the one before. A wider gap is refused with the index of the arc before it.
    ///
    /// A gap is closed by the arc with the longer chord, which it turns least. That arc keeps its
    /// sweep, and none of its points moves by more than 1.5 t. An almost closed arc that would move
    /// by more is halved first. Arcs of length zero are left out, unless there is no other.
    ///
    /// A station beyond an end by no more than the gaps together, and the tolerance, is taken as
    /// that end.
    pub fn from_arcs(
        arcs: &[Arc],
        closed: bool,
        tolerance: f64,
    ) -> std::result::Result<Self, ErrorAt> {
        input::tolerance(tolerance)?;
        require(!arcs.is_empty(), Error::Empty)?;
        let last = arcs.len() - 1;
        let joint_after =
            |i: usize| joint(&arcs[i], &arcs[(i + 1) % arcs.len()], tolerance).map_err(|e| e.at(i));
        // The seam is checked in its turn, so that the first gap is the one reported.
        let seam = if closed { joint_after(last).ok() } else { None };
        let mut start = seam.unwrap_or(arcs[0].start());
        let (mut gaps, mut given) = (0.0, 0.0);
        let mut healed = with_room(arcs.len())?;
        for (i, arc) in arcs.iter().enumerate() {
            let end = if i < last || closed { joint_after(i)? } else { arc.end() };
            heal(arc, [start, end], tolerance, &mut healed).map_err(|error| error.at(i))?;
            gaps += (start - arc.start()).norm() + (end - arc.end()).norm();
            given += arc.length();
            start = end;
        }
        if healed.is_empty() {
            healed.push(arcs[0].sub_arc(0.0, 0.0)?);
        }
        let spline = Self::from_joined(healed, closed)?;
        // An arc of over 180° may lose more than its gap.
        let lost = (given - spline.length()).max(gaps);
        Ok(Self { healing: lost + tolerance.min(rounding::TURN * given), ..spline })
    }

    /// From a DXF polyline: each vertex has the bulge of the arc that leaves it.
    ///
    /// The last bulge of an open spline is ignored, and so is a vertex equal to the next.
    /// A refusal gives the index of the vertex at fault.
    pub fn from_bulges(
        vertices: &[Point],
        bulges: &[f64],
        closed: bool,
    ) -> std::result::Result<Self, ErrorAt> {
        require(vertices.len() == bulges.len(), Error::BadOptions)?;
        require(vertices.len() >= 2, Error::TooFewPoints)?;
        for (i, &vertex) in vertices.iter().enumerate() {
            input::point(vertex).map_err(|error| error.at(i))?;
        }
        let count = vertices.len() - usize::from(!closed);
        let mut arcs = with_room(count)?;
        for (i, &bulge) in bulges[..count].iter().enumerate() {
            let (start, end) = (vertices[i], vertices[(i + 1) % vertices.len()]);
            input::numbers([bulge]).map_err(|error| error.at(i))?;
            if start != end {
                arcs.push(Arc::create_with_bulge(start, end, bulge).map_err(|error| error.at(i))?);
            }
        }
        if arcs.is_empty() {
            arcs.push(Arc::at_rest(vertices[0])?);
        }
        Ok(Self::from_joined(arcs, closed)?)
    }
}

fn chord(arc: &Arc) -> f64 {
    (arc.end() - arc.start()).norm()
}

/// The widest gap that is healed at an end of `arc`.
fn reach(arc: &Arc, tolerance: f64) -> f64 {
    let largest = [arc.start(), arc.midpoint(), arc.end()].map(|p| p.coords.amax());
    tolerance.max(rounding::POSITION * largest.into_iter().fold(chord(arc), f64::max))
}

/// Where two arcs are to meet.
fn joint(before: &Arc, after: &Arc, tolerance: f64) -> Result<Point> {
    let gap = (after.start() - before.end()).norm();
    let is_near = gap <= tolerance || [before, after].iter().any(|a| gap <= reach(a, tolerance));
    require(is_near, Error::GapTooLarge)?;
    Ok(if chord(before) < chord(after) { before.end() } else { after.start() })
}

/// Appends `arc` with these ends, by the similarity that takes its own ends there.
fn heal(arc: &Arc, [start, end]: [Point; 2], tolerance: f64, out: &mut Vec<Arc>) -> Result<()> {
    out.try_reserve(2).map_err(|_| Error::OutOfMemory)?;
    if [start, end] == [arc.start(), arc.end()] {
        out.extend((arc.length() > 0.0).then_some(*arc));
        return Ok(());
    }
    let mut append = |part: &Arc, start: Point, end: Point| {
        if start != end {
            out.push(Arc::create_with_bulge(start, end, part.bulge()?)?);
        }
        Ok(())
    };
    // A point moves as an end does, times its distance from the other end over the chord. Up to a
    // half circle that factor is at most 1; beyond, it is at most the diameter over the chord.
    let moved = (start - arc.start()).norm() + (end - arc.end()).norm();
    let is_major = arc.sweep().abs() > std::f64::consts::PI;
    if is_major && 2.0 * arc.radius()? * moved >= reach(arc, tolerance) * chord(arc) {
        let [first, second] = arc.split(0.5)?;
        append(&first, start, first.end())?;
        append(&second, second.start(), end)
    } else {
        append(arc, start, end)
    }
}
