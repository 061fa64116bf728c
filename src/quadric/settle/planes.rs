//! A pencil that holds a pair of planes: real, complex or coinciding.

use super::leeway::Leeway;
use super::line::meet;
use super::position::{Component, CurveKind, Line, Planar, VertexKind};
use super::slice::slice;
use crate::quadric::surface::{Diagonal, Hom, Matrix, NOISE, Placed};
use arrayvec::ArrayVec;

/// What `partner` has in common with `member`, of whose `diagonal` the first `rank` squares count.
pub fn planes(
    member: &Matrix,
    diagonal: &Diagonal,
    rank: usize,
    partner: &Placed,
    leeway: Leeway,
) -> Planar {
    let cut = |pole: Hom| slice(member.apply(pole), partner, leeway);
    if rank == 1 {
        return cut(diagonal.vectors[0]).tangential();
    }
    // The planes meet in a real line even if they are complex. The surfaces touch where it meets them.
    let axis = Line::through(diagonal.vectors[2], diagonal.vectors[3], leeway.horizon);
    let holds = |p: Hom| partner.matrix.value(p).hi.abs() <= leeway.form;
    let bounds = [leeway.reach, leeway.horizon, NOISE];
    let meeting = axis.map(|axis| meet(&axis, &partner.matrix, bounds, holds)).unwrap_or_default();
    let real = (diagonal.minority(2) == 1).then(|| [diagonal.unit(0), diagonal.unit(1)]);
    let parts: ArrayVec<_, 2> =
        real.into_iter().flat_map(|[p, q]| [p + q, p - q]).map(cut).collect();
    // Lines that cross beyond the region may have stayed a hyperbola, which holds the axis instead.
    let is_straight = |part: &Planar| part.components.iter().all(|c| c.kind == CurveKind::Line);
    let common = axis.filter(|_| meeting.is_whole && parts.iter().all(is_straight));
    let (mut found, mut lone, mut planes_with_curves) = (Planar::default(), Planar::default(), 0);
    for mut part in parts {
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
    found.components.extend(Planar::of(common.map(Component::line)).tangential().components);
    // A point of the axis lies in both slices. So where there is one, a lone point is that point.
    if meeting.points.is_empty() {
        found.vertices.extend(lone.vertices);
    } else if planes_with_curves != 1 {
        let kind = if planes_with_curves > 0 { VertexKind::Singular } else { VertexKind::Isolated };
        found.vertices.extend(meeting.points.into_iter().map(|p| (p, kind)));
    }
    found
}

/// Takes the planes' common line out of a slice that holds it.
fn leave_out(slice: &mut Planar, axis: &Line) {
    let gap = |Component { center, axes, .. }: &Component| {
        (*center - axis.point).length() + axes[0].cross(axis.direction).length()
    };
    let gaps = slice.components.iter().map(gap).enumerate();
    if let Some((nearest, _)) = gaps.min_by(|a, b| a.1.total_cmp(&b.1)) {
        slice.components.remove(nearest);
    }
}
