//! A pencil that holds a pair of planes: real, complex or coinciding.

use super::leeway::Leeway;
use super::line::{Meeting, meet};
use super::position::{Component, Line, Planar, VertexKind};
use super::slice::slice;
use crate::quadric::surface::NOISE;
use crate::quadric::surface::diagonal::Diagonal;
use crate::quadric::surface::placed::Placed;
use crate::quadric::surface::space::{Hom, Matrix};

/// What `partner` has in common with `member`, of whose `diagonal` the first `rank` squares count.
pub fn planes(
    member: &Matrix,
    diagonal: &Diagonal,
    rank: usize,
    partner: &Placed,
    leeway: Leeway,
) -> Planar {
    if rank == 1 {
        let mut planar = slice(member.apply(diagonal.vectors[0]), partner, leeway);
        planar.components.iter_mut().for_each(|(_, is_tangential)| *is_tangential = true);
        return planar;
    }
    // The planes meet in a real line even if they are complex. The surfaces touch where it meets them.
    let axis = Line::through(diagonal.vectors[2], diagonal.vectors[3], leeway.horizon);
    let holds = |p: Hom| partner.matrix.value(p).hi.abs() <= leeway.form;
    let meeting = axis.map_or_else(Meeting::default, |axis| {
        meet(&axis, &partner.matrix, [leeway.reach, leeway.horizon, NOISE], holds)
    });
    let common = axis.filter(|_| meeting.is_whole);
    let (mut found, mut lone, mut planes_with_curves) = (Planar::default(), Planar::default(), 0);
    for zero in diagonal.zeros().into_iter().flatten() {
        let mut part = slice(member.apply(zero), partner, leeway);
        if let Some(axis) = &common {
            leave_out(&mut part, axis);
        }
        planes_with_curves += usize::from(!part.components.is_empty());
        found.shares_surface |= part.shares_surface;
        let list = if part.components.is_empty() { &mut lone } else { &mut found };
        list.vertices.extend(part.vertices);
        found.components.extend(part.components);
    }
    if found.shares_surface {
        found.vertices.clear();
        return found;
    }
    found.components.extend(common.map(|axis| (Component::Line(axis), true)));
    // A point of the axis lies in both slices. So where there is one, a lone point is that point.
    let kind = match planes_with_curves {
        _ if meeting.points.is_empty() => None,
        0 => Some(VertexKind::Isolated),
        1 => return found,
        _ => Some(VertexKind::Singular),
    };
    match kind {
        Some(kind) => found.vertices.extend(meeting.points.into_iter().map(|p| (p, kind))),
        None => found.vertices.extend(lone.vertices),
    }
    found
}

/// Takes the planes' common line out of a slice that holds it.
fn leave_out(slice: &mut Planar, axis: &Line) {
    let gap = |&(component, _): &(Component, bool)| match component {
        Component::Line(line) => {
            (line.point - axis.point).length() + line.direction.cross(axis.direction).length()
        }
        _ => f64::INFINITY,
    };
    slice.components.sort_unstable_by(|a, b| gap(b).total_cmp(&gap(a)));
    slice.components.pop();
}
