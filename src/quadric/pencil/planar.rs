//! Pencils that hold a pair of planes: real, complex or coinciding.

use super::Findings;
use super::exact::Exact;
use super::pencil::Suspect;
use super::slice::{Line, LineMeeting, Slice, meet_line, plain_slice, slice};
use super::snap::{Snap, Surface};
use crate::quadric::VertexKind;
use crate::quadric::settle::scene::Scene;

/// The intersection if one of the surfaces is a plane.
pub fn with_given_plane(scene: &Scene) -> Option<Findings> {
    let (index, plane) = [1, 0].into_iter().find_map(|i| Some((i, scene.surfaces[i].plane()?)))?;
    Some(plain_slice(scene, plane, 1 - index))
}

pub fn solve(scene: &Scene, suspects: &[Suspect], exact: &Exact<'_>) -> Option<Findings> {
    let mut least: Option<Findings> = None;
    for rank in [1, 2] {
        let mut proposals: Vec<_> =
            suspects.iter().filter_map(|s| Some((s.view.snap(rank)?, s))).collect();
        proposals.sort_by(|a, b| a.0.total_cmp(&b.0));
        for (snap, suspect) in proposals {
            let findings = suspect.partners(scene).find_map(|(partner, leverage)| {
                let (snap, planes) =
                    (snap.times(leverage), if rank == 1 { double_plane } else { two_planes });
                planes(scene, suspect, &partner, snap)
                    .filter(|findings| exact.is_replaced(scene, snap, findings))
            });
            match findings {
                Some(findings) if !findings.loci.is_empty() || findings.shares_surface => {
                    return Some(findings);
                }
                // Surfaces that just miss or touch may touch along a line by way of another member.
                Some(findings) if least.as_ref().is_none_or(|least| least.vertices.is_empty()) => {
                    least = Some(findings)
                }
                _ => {}
            }
        }
    }
    least
}

/// The surfaces touch along a conic.
fn double_plane(
    scene: &Scene,
    suspect: &Suspect,
    partner: &Surface,
    snap: Snap,
) -> Option<Findings> {
    let plane = suspect.member.matrix.apply(suspect.view.diagonal.vectors[0]);
    let mut findings = slice(scene, plane, partner, snap)?.findings(scene);
    findings.loci.iter_mut().for_each(|locus| locus.tangential = true);
    Some(findings)
}

fn two_planes(scene: &Scene, suspect: &Suspect, partner: &Surface, snap: Snap) -> Option<Findings> {
    let diagonal = &suspect.view.diagonal;
    // The planes meet in a real line even if they are complex. The surfaces touch where it meets them.
    let axis = Line::through(scene, diagonal.vectors[2], diagonal.vectors[3]);
    let meeting = axis.map_or(LineMeeting::Touch(None), |axis| meet_line(scene, &axis, partner));
    let common = axis.filter(|_| matches!(meeting, LineMeeting::Whole));
    if common.is_some_and(|axis| !snap.allows(scene, &Slice::DoubleLine(axis).findings(scene))) {
        return None;
    }
    let mut findings = Findings::default();
    let mut lone = Vec::new();
    let mut planes_with_curves = 0;
    for zero in diagonal.zeros().into_iter().flatten() {
        let mut slice = slice(scene, suspect.member.matrix.apply(zero), partner, snap)?;
        if let Some(axis) = &common {
            slice = without_axis(slice, axis)?;
        }
        let part = slice.findings(scene);
        planes_with_curves += usize::from(!part.loci.is_empty());
        findings.shares_surface |= part.shares_surface;
        findings.loci.extend(part.loci);
        for (p, kind) in part.vertices {
            match kind {
                VertexKind::Isolated => lone.push(p),
                VertexKind::Singular => findings.add_vertex(scene, p, kind),
            }
        }
    }
    if findings.shares_surface {
        findings.vertices.clear();
        return Some(findings);
    }
    findings.loci.extend(common.map(|axis| axis.locus(scene, true)));
    if !meeting.points().all(|p| scene.is_along_both(p)) {
        return None;
    }
    // A point of the axis lies in both slices. So where there is one, a lone point is that point.
    if meeting.points().next().is_some() {
        lone = if planes_with_curves == 0 { meeting.points().collect() } else { Vec::new() };
    }
    if planes_with_curves == 2 {
        meeting.points().for_each(|p| findings.add_vertex(scene, p, VertexKind::Singular));
    }
    lone.into_iter().for_each(|p| findings.add_vertex(scene, p, VertexKind::Isolated));
    Some(findings)
}

/// A slice that holds the planes' common line, without that line.
fn without_axis(slice: Slice, axis: &Line) -> Option<Slice> {
    match slice {
        Slice::Whole => Some(Slice::Whole),
        Slice::DoubleLine(_) => Some(Slice::Nothing),
        Slice::Lines([first, second], crossing) => {
            let gap = |line: Option<Line>| line.map_or(f64::INFINITY, |line| line.gap(axis));
            Some(Slice::Lines(
                [if gap(first) > gap(second) { first } else { second }, None],
                crossing,
            ))
        }
        _ => None,
    }
}
