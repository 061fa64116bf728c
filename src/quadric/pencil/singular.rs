//! Curves with a node, a cusp or an isolated point.
//!
//! Such a point is the vertex of a cone of the pencil. Each ruling of that cone meets the other
//! surface in just one more point, so the curve is rational. If a ruling lies in the other surface,
//! it is a line of the intersection, and a cubic remains.

use super::exact::Exact;
use super::pencil::Suspect;
use super::slice::Line;
use super::snap::{Gauge, Snap, Surface, View};
use super::{Findings, Locus};
use crate::num::{Dd, Ladder, Xy};
use crate::quadric::pencil::shape::Shape;
use crate::quadric::pencil::sweep::Sweep;
use crate::quadric::settle::scene::Scene;
use crate::quadric::surface::space::{Hom, Path};
use crate::quadric::{CurveKind, VertexKind};

/// Moving a surface by t parts a cusp from its curve by up to this many t.
const CUSP_GAP: f64 = 8.0;

pub fn solve(scene: &Scene, suspects: &[Suspect], exact: &Exact<'_>) -> Option<Findings> {
    // Suspects come most special first, so a cusp is found before the nodes beside it.
    suspects.iter().filter(|suspect| suspect.view.snap(3).is_some()).find_map(|suspect| {
        suspect.partners(scene).find_map(|(partner, leverage)| {
            let attempt = |view: &View| {
                from_vertex(scene, exact, view, &partner, propose(scene, view, &partner, leverage)?)
            };
            attempt(&suspect.view)
                .or_else(|| attempt(&suspect.is_turn.then(|| refine(scene, suspect, &partner))??))
        })
    })
}

fn from_vertex(
    scene: &Scene,
    exact: &Exact<'_>,
    view: &View,
    partner: &Surface,
    snap: Snap,
) -> Option<Findings> {
    let judged = |snap: Snap, findings: Findings| {
        (snap.allows(scene, &findings) && exact.is_replaced(scene, snap, &findings))
            .then_some(findings)
    };
    let vertex = view.diagonal.vectors[3];
    if view.diagonal.minority(3) == 0 {
        let vertices = Vec::from_iter(scene.finite(vertex).map(|p| (p, VertexKind::Isolated)));
        return judged(snap, Findings { vertices, ..Findings::default() });
    }
    // With the conic at infinity, moving `partner` onto the vertex changes only its constant term.
    let at_infinity = |v: Hom| scene.finite(vertex).map_or(v, |p| (v - p * v.w()).spatial());
    let [first, second, center] = view.diagonal.by_sign().map(at_infinity);
    let sweep = Sweep::of_cone(vertex, [center, first, second], &partner.matrix);
    let path = sweep.base.mixed(sweep.c, &sweep.tip, -(sweep.b + sweep.b));
    let projection = Projection { vertex, sweep, path, passes: Ladder::new(&sweep.b, 0) };
    // A double root of b, where the line touches the cubic, is the more special.
    let rulings = projection.passes.roots(1).chain(projection.passes.roots(0));
    let mut cubics = rulings
        .filter_map(|v| projection.cubic(scene, v, partner.gauge(scene, view.radius), view.radius));
    cubics
        .find_map(|(own, findings)| judged(snap.and(own), findings))
        .or_else(|| judged(snap, projection.quartic(scene)))
}

/// The change that makes the member a cone and puts its vertex on `partner`.
fn propose(scene: &Scene, view: &View, partner: &Surface, leverage: f64) -> Option<Snap> {
    let vertex = view.diagonal.vectors[3];
    let miss = partner.gauge(scene, view.radius).snap(partner.matrix.value(vertex).hi.abs())?;
    let own = view.snap(3)?.times(leverage);
    // Putting a vertex at infinity on `partner` drops a part of the curve, at the distance at which
    // the dropped term overtakes the slope. That must be beyond the horizon.
    let polar = partner.matrix.apply(vertex);
    let slope =
        view.diagonal.vectors[..3].iter().map(|&v| polar.dot(v).hi.abs()).fold(0.0, f64::max);
    let is_remote = polar.dot(vertex).hi.abs() * scene.horizon <= slope * view.radius;
    let point = scene.finite(vertex);
    // The miss was measured at the radius of the view, and grows from there to the vertex.
    let lever = (point.map_or(scene.extent, |p| p.length()) / view.radius).max(1.0);
    (own.and(miss).is_noise() || point.map_or(is_remote, |p| scene.is_on_both(p)))
        .then(|| own.and(miss.times(lever * lever)))
}

/// Newton's method on the member, to put its centre on `partner`. Beside a third root of the
/// determinant, the turn between two roots misses that member by far more than the gap.
fn refine(scene: &Scene, suspect: &Suspect, partner: &Surface) -> Option<View> {
    const STEPS: usize = 2;
    const LONGEST_STEP: f64 = 1.0 / 1024.0;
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
        // A long step would leave the double root that this member stands for.
        let is_short =
            change.hi.abs() * partner.size_at(scene, view.radius) < LONGEST_STEP * view.gauge.size;
        if !is_short {
            return None;
        }
        member = member.mixed(Dd::ONE, partner, change);
        view = member.view(scene, Hom::ORIGIN, &Hom::axes(), view.radius);
    }
    Some(view)
}

/// The curve as seen from its singular point.
struct Projection {
    vertex: Hom,
    sweep: Sweep,
    /// The second point on each ruling.
    path: Path,
    /// The roots of b, at which the curve passes the vertex.
    passes: Ladder,
}

impl Projection {
    fn quartic(&self, scene: &Scene) -> Findings {
        let loci = vec![Locus::new(Shape::Rational(self.path), CurveKind::Quartic)];
        let vertex = scene.finite(self.vertex).map(|vertex| {
            let is_cusp = |v| {
                scene
                    .finite(self.path.at(v))
                    .is_some_and(|p| (p - vertex).length() <= CUSP_GAP * scene.tolerance)
            };
            let is_passed =
                self.passes.roots(0).next().is_some() || self.passes.roots(1).any(is_cusp);
            (vertex, if is_passed { VertexKind::Singular } else { VertexKind::Isolated })
        });
        Findings { loci, vertices: Vec::from_iter(vertex), ..Findings::default() }
    }

    /// The ruling `v` as a line and the rest as a cubic, with the change that this takes.
    fn cubic(
        &self,
        scene: &Scene,
        v: Xy<Dd>,
        gauge: Gauge,
        radius: f64,
    ) -> Option<(Snap, Findings)> {
        let tip = self.sweep.tip.at(v);
        let span = (tip.length() / radius).max(tip.w().hi.abs());
        let snap = gauge
            .snap((self.sweep.b.at(v).hi.abs() + self.sweep.c.at(v).hi.abs() / span) / span)?;
        let cubic = Path(self.path.0.map(|form| form.deflated(v)));
        let mut findings = Findings::default();
        findings.loci.push(Locus::new(Shape::Rational(cubic), CurveKind::Cubic));
        if let Some(line) = Line::through(scene, self.vertex, tip) {
            findings.loci.push(line.locus(scene, false));
            for p in [self.vertex, cubic.at(v)].into_iter().filter_map(|p| scene.finite(p)) {
                findings.add_vertex(scene, p, VertexKind::Singular);
            }
        }
        Some((snap, findings))
    }
}
