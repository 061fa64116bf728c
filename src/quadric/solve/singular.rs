//! Curves with a node, a cusp or an isolated point.
//!
//! Such a point is the vertex of a cone of the pencil. Each ruling of that cone meets the other
//! surface in just one more point, so the curve is rational. If a ruling lies in the other surface,
//! it is a line of the intersection, and a cubic remains.

use super::pencil::Suspect;
use super::slice::Line;
use super::snap::{Snap, Surface, View};
use super::{Findings, Locus};
use crate::num::{Dd, Ladder};
use crate::quadric::scene::Scene;
use crate::quadric::shape::Shape;
use crate::quadric::space::{Hom, Path};
use crate::quadric::sweep::Sweep;
use crate::quadric::{CurveKind, VertexKind};

pub fn solve(scene: &Scene, suspects: &[Suspect]) -> Option<Findings> {
    let mut proposals = Vec::new();
    for suspect in suspects.iter().filter(|suspect| suspect.view.snap(scene, 3).is_some()) {
        for partner in suspect.member.partners(scene) {
            let refined = suspect.is_turn.then(|| refine(scene, suspect, &partner)).flatten();
            for view in refined.into_iter().chain([suspect.view.clone()]) {
                proposals.extend(propose(scene, &view, &partner).map(|snap| (snap, view, partner)));
            }
        }
    }
    proposals.sort_by(|a, b| a.0.partial_cmp(&b.0).unwrap_or(std::cmp::Ordering::Equal));
    let judged =
        |snap: &Snap, findings: Findings| snap.allows(scene, &findings).then_some(findings);
    let mut with_line = proposals.iter().flat_map(|(snap, view, partner)| {
        cubics(scene, view, partner)
            .into_iter()
            .filter_map(|(own, findings)| judged(&snap.and(own), findings))
    });
    with_line.next().or_else(|| {
        proposals
            .iter()
            .find_map(|(snap, view, partner)| judged(snap, quartic(scene, view, partner)))
    })
}

/// The change that makes the member a cone and puts its vertex on `partner`.
fn propose(scene: &Scene, view: &View, partner: &Surface) -> Option<Snap> {
    let miss = partner.matrix.value(view.diagonal.vectors[3]).hi.abs()
        / partner.size_at(scene, view.radius);
    Some(view.snap(scene, 3)?.and(Snap::new(scene, miss, view.radius)?))
}

/// Newton's method on the member, to put its centre on `partner`. Beside a third root of the
/// determinant, the turn between two roots misses that member by far more than the gap.
fn refine(scene: &Scene, suspect: &Suspect, partner: &Surface) -> Option<View> {
    const STEPS: usize = 2;
    let (mut member, mut view) = (suspect.member, suspect.view.clone());
    for step in 0..STEPS {
        let diagonal = &view.diagonal;
        let polar = partner.matrix.apply(diagonal.vectors[3]);
        let miss = polar.dot(diagonal.vectors[3]);
        if Snap::new(scene, miss.hi.abs(), view.radius).is_some_and(Snap::is_noise) {
            return (step > 0).then_some(view);
        }
        let pull = |i: usize| polar.dot(diagonal.vectors[i]).hi.powi(2) / diagonal.values[i].hi;
        let change = miss / Dd::from(2.0 * (0..3).map(pull).sum::<f64>());
        if !change.hi.is_finite() {
            return None;
        }
        member = member.mixed(Dd::ONE, partner, change);
        let radius = view.radius;
        view = member
            .views(scene, Hom::ORIGIN, &Hom::axes())
            .into_iter()
            .find(|view| view.radius == radius)?;
    }
    Some(view)
}

/// The cone's rulings against `partner`, and the second point on each; `None` for an imaginary cone.
fn project(view: &View, partner: &Surface) -> Option<(Sweep, Path)> {
    (view.diagonal.minority(3) == 1).then(|| {
        let [first, second, center] = view.diagonal.by_sign();
        let sweep = Sweep::of_cone(
            view.diagonal.vectors[3],
            Path::ellipse(center, first, second),
            &partner.matrix,
        );
        (sweep, sweep.base.mixed(sweep.c, &sweep.tip, -(sweep.b + sweep.b)))
    })
}

fn quartic(scene: &Scene, view: &View, partner: &Surface) -> Findings {
    let vertex = scene.finite(view.diagonal.vectors[3]);
    let mut findings = Findings::default();
    let mut kind = VertexKind::Isolated;
    if let Some((sweep, path)) = project(view, partner) {
        // The curve passes the vertex at the roots of b. At a cusp they coincide.
        let ladder = Ladder::new(&sweep.b, 0);
        let reaches = |v| {
            scene
                .finite(path.at(v))
                .zip(vertex)
                .is_some_and(|(p, q)| (p - q).length() <= scene.tolerance)
        };
        if ladder.roots(0).next().is_some() || ladder.roots(1).any(reaches) {
            kind = VertexKind::Singular;
        }
        findings.loci.push(Locus::new(Shape::Rational(path), CurveKind::Quartic));
    }
    findings.vertices.extend(vertex.map(|p| (p, kind)));
    findings
}

/// A line and a cubic for each ruling that may lie in `partner`, with the change that this takes.
fn cubics(scene: &Scene, view: &View, partner: &Surface) -> Vec<(Snap, Findings)> {
    let Some((sweep, path)) = project(view, partner) else { return Vec::new() };
    let (vertex, ladder) = (view.diagonal.vectors[3], Ladder::new(&sweep.b, 0));
    let propose = |v| {
        let tip = sweep.tip.at(v);
        let span = (tip.length() / view.radius).max(tip.w().hi.abs());
        let miss = sweep.b.at(v).hi.abs() / span + sweep.c.at(v).hi.abs() / (span * span);
        let snap = Snap::new(scene, miss / partner.size_at(scene, view.radius), view.radius)?;
        let cubic = Path(path.0.map(|form| form.deflated(v)));
        let mut findings = Findings {
            loci: vec![Locus::new(Shape::Rational(cubic), CurveKind::Cubic)],
            ..Findings::default()
        };
        if let Some(line) = Line::through(scene, vertex, tip) {
            findings.loci.push(line.locus(scene, false));
            for p in [vertex, cubic.at(v)].into_iter().filter_map(|p| scene.finite(p)) {
                findings.add_vertex(scene, p, VertexKind::Singular);
            }
        }
        Some((snap, findings))
    };
    // A double root of b, where the line touches the cubic, is the more special.
    ladder.roots(1).chain(ladder.roots(0)).filter_map(propose).collect()
}
