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

/// Moving a surface by t parts a cusp from its curve by up to this many t.
const CUSP_GAP: f64 = 8.0;

pub fn solve(scene: &Scene, suspects: &[Suspect]) -> Option<Findings> {
    let mut proposals = Vec::new();
    for suspect in suspects.iter().filter(|suspect| suspect.view.snap(3).is_some()) {
        for (partner, leverage) in suspect.member.partners(scene) {
            let refined = suspect.is_turn.then(|| refine(scene, suspect, &partner)).flatten();
            for view in refined.into_iter().chain([suspect.view.clone()]) {
                proposals.extend(
                    propose(scene, &view, &partner, leverage).map(|snap| (snap, view, partner)),
                );
            }
        }
    }
    proposals.sort_by(|a, b| a.0.total_cmp(&b.0));
    let judged = |snap: &Snap, findings: Findings| {
        (snap.vouches_for(scene, &findings) && snap.allows(scene, &findings)).then_some(findings)
    };
    let mut with_line = proposals.iter().flat_map(|(snap, view, partner)| {
        cubics(scene, view, partner)
            .into_iter()
            .filter_map(|(own, findings)| judged(&snap.and(own), findings))
    });
    with_line.next().or_else(|| {
        let mut quartics: Vec<_> = proposals
            .iter()
            .map(|(snap, view, partner)| (snap, quartic(scene, view, partner)))
            .collect();
        // Beside a cusp there are nodes that take a smaller change, but the cusp is more special.
        quartics.sort_by_key(|(_, (is_cusp, _))| !is_cusp);
        quartics.into_iter().find_map(|(snap, (_, findings))| judged(snap, findings))
    })
}

/// The change that makes the member a cone and puts its vertex on `partner`.
fn propose(scene: &Scene, view: &View, partner: &Surface, leverage: f64) -> Option<Snap> {
    let vertex = view.diagonal.vectors[3];
    let miss = partner.gauge(scene, view.radius).snap(partner.matrix.value(vertex).hi.abs())?;
    let snap = view.snap(3)?.times(leverage).and(miss);
    // A vertex at infinity has nothing to report, and the sweep needs no help unless it is exact.
    (snap.is_noise() || scene.finite(vertex).is_some_and(|p| scene.is_on_both(p))).then_some(snap)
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
        if partner.gauge(scene, view.radius).snap(miss.hi.abs()).is_some_and(Snap::is_noise) {
            return (step > 0).then_some(view);
        }
        let pull = |i: usize| polar.dot(diagonal.vectors[i]).hi.powi(2) / diagonal.values[i].hi;
        let change = miss / Dd::from(2.0 * (0..3).map(pull).sum::<f64>());
        if !change.hi.is_finite() {
            return None;
        }
        member = member.mixed(Dd::ONE, partner, change);
        view = member.view(scene, Hom::ORIGIN, &Hom::axes(), view.radius);
    }
    Some(view)
}

/// The cone's rulings against `partner`, and the second point on each; `None` for an imaginary cone.
fn project(view: &View, partner: &Surface) -> Option<(Sweep, Path)> {
    (view.diagonal.minority(3) == 1).then(|| {
        let [first, second, center] = view.diagonal.by_sign();
        let sweep =
            Sweep::of_cone(view.diagonal.vectors[3], [center, first, second], &partner.matrix);
        (sweep, sweep.base.mixed(sweep.c, &sweep.tip, -(sweep.b + sweep.b)))
    })
}

/// Whether the vertex is a cusp, and the findings.
fn quartic(scene: &Scene, view: &View, partner: &Surface) -> (bool, Findings) {
    let mut is_cusp = false;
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
                .is_some_and(|(p, q)| (p - q).length() <= CUSP_GAP * scene.tolerance)
        };
        is_cusp = ladder.roots(1).any(reaches);
        if is_cusp || ladder.roots(0).next().is_some() {
            kind = VertexKind::Singular;
        }
        findings.loci.push(Locus::new(Shape::Rational(path), CurveKind::Quartic));
    }
    findings.vertices.extend(vertex.map(|p| (p, kind)));
    (is_cusp, findings)
}

/// A line and a cubic for each ruling that may lie in `partner`, with the change that this takes.
fn cubics(scene: &Scene, view: &View, partner: &Surface) -> Vec<(Snap, Findings)> {
    let Some((sweep, path)) = project(view, partner) else { return Vec::new() };
    let (vertex, ladder) = (view.diagonal.vectors[3], Ladder::new(&sweep.b, 0));
    let propose = |v| {
        let tip = sweep.tip.at(v);
        let span = (tip.length() / view.radius).max(tip.w().hi.abs());
        let miss = sweep.b.at(v).hi.abs() / span + sweep.c.at(v).hi.abs() / (span * span);
        let snap = partner.gauge(scene, view.radius).snap(miss)?;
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
