//! A surface against a line or a plane.

use super::exact::Exact;
use super::snap::{Snap, Surface, WORTH_JUDGING};
use super::{Findings, Locus, conic};
use crate::Vector3;
use crate::num::Dd;
use crate::quadric::pencil::shape::Shape;
use crate::quadric::settle::scene::Scene;
use crate::quadric::surface::diagonal::Diagonal;
use crate::quadric::surface::space::{Hom, Path};
use crate::quadric::{ConicInfo, CurveKind, VertexKind};

#[derive(Clone, Copy)]
pub struct Line {
    /// The point nearest to the origin.
    pub point: Hom,
    pub direction: Hom,
}

impl Line {
    /// The line through two homogeneous points, unless it lies beyond the horizon.
    pub fn through(scene: &Scene, p: Hom, q: Hom) -> Option<Self> {
        let direction = q * p.w() - p * q.w();
        let point = scene.finite(direction.cross(p.cross(q)).with_w(direction.dot(direction)))?;
        Some(Self { point, direction: direction.spatial().unit() })
    }

    pub fn locus(&self, scene: &Scene, tangential: bool) -> Locus {
        let path = Path::new(&[self.point, self.direction]);
        let (center, major_axis) = (scene.frame.world(self.point), self.direction.vector());
        let conic =
            ConicInfo { center, major_axis, minor_axis: Vector3::zeros(), major: 0.0, minor: 0.0 };
        Locus {
            tangential,
            conic: Some(conic),
            ..Locus::new(Shape::Rational(path), CurveKind::Line)
        }
    }

    /// How far the lines are apart within the reach, roughly.
    pub fn gap(&self, other: &Self) -> f64 {
        (self.point - other.point).length() + self.direction.cross(other.direction).length()
    }
}

pub enum LineMeeting {
    Whole,
    /// A double point, if it is finite.
    Touch(Option<Hom>),
    /// The real, finite points.
    Crossings([Option<Hom>; 2]),
}

impl LineMeeting {
    pub fn points(&self) -> impl Iterator<Item = Hom> + use<> {
        match *self {
            Self::Whole => [None; 2],
            Self::Touch(point) => [point, None],
            Self::Crossings(points) => points,
        }
        .into_iter()
        .flatten()
    }
}

/// Where `line` meets `surface`. It touches or lies in it if that holds within the tolerance.
pub fn meet_line(scene: &Scene, line: &Line, surface: &Surface) -> LineMeeting {
    let views = surface.views(scene, line.point, &[line.direction]);
    let fits = |snap: Snap, point: Hom| {
        scene.finite(point).map_or(snap.is_noise(), |p| scene.is_on_both(p))
    };
    let whole = |snap: Snap| snap.allows(scene, &Slice::DoubleLine(*line).findings(scene));
    if views.iter().filter_map(|view| view.snap(0)).any(whole) {
        return LineMeeting::Whole;
    }
    for view in &views {
        let double = view.diagonal.vectors[1];
        if view.snap(1).is_some_and(|snap| fits(snap, double)) {
            return LineMeeting::Touch(scene.finite(double));
        }
    }
    LineMeeting::Crossings(
        views[0].diagonal.zeros().map_or([None; 2], |zeros| zeros.map(|p| scene.finite(p))),
    )
}

/// What a plane has in common with a surface, as far as it is finite.
#[derive(Default)]
#[expect(clippy::large_enum_variant, reason = "it never leaves the stack")]
pub enum Slice {
    #[default]
    Nothing,
    Point(Hom),
    DoubleLine(Line),
    /// Two lines, and their crossing.
    Lines([Option<Line>; 2], Option<Hom>),
    Conic(Locus),
    Whole,
}

impl Slice {
    pub fn findings(&self, scene: &Scene) -> Findings {
        let mut findings = Findings::default();
        match self {
            Self::Nothing => {}
            Self::Point(p) => findings.vertices.push((*p, VertexKind::Isolated)),
            Self::DoubleLine(line) => findings.loci.push(line.locus(scene, true)),
            Self::Lines(lines, crossing) => {
                findings.loci.extend(lines.iter().flatten().map(|line| line.locus(scene, false)));
                findings.vertices.extend(crossing.map(|p| (p, VertexKind::Singular)));
            }
            Self::Conic(locus) => findings.loci.push(locus.clone()),
            Self::Whole => findings.shares_surface = true,
        }
        findings
    }
}

/// The most special slice of `surface` that lies on both surfaces, given that `plane` came from the
/// change `snap`. `None` if not even the plain slice does.
pub fn slice(scene: &Scene, plane: Hom, surface: &Surface, snap: Snap) -> Option<Slice> {
    if plane.w().hi.abs() >= scene.horizon * plane.length() {
        return Some(Slice::Nothing);
    }
    let plane = plane.unit();
    let (point, axes) = (Hom::ORIGIN - plane.spatial() * plane.w(), plane.across());
    let views = surface.views(scene, point, &axes);
    let [i, j] = axes.map(|v| v * Dd::from(scene.extent));
    // A quadratic is small on the whole plane if it is at these six places.
    let is_flat = || {
        [Hom::default(), i, -i, j, -j, (i + j).scaled(0.5)]
            .iter()
            .all(|&v| scene.is_along_both(point + v))
    };
    if views.iter().all(|view| view.snap(0).is_some()) && is_flat() {
        return Some(Slice::Whole);
    }
    let plain = || Some(conic::named(scene, point, axes, surface, Snap::NONE)?.findings(scene));
    let exact = Exact::new(&plain);
    let holds = |own: Snap, findings: &Findings| {
        own.and(snap).allows(scene, findings) && exact.is_covered(scene, own, findings)
    };
    if let Some((slice, own)) = parallel_lines(scene, point, axes, surface)
        && holds(own, &slice.findings(scene))
    {
        return Some(slice);
    }
    for rank in [1, 2] {
        for view in &views {
            let Some(own) = view.snap(rank) else { continue };
            let [_, second, kernel, _] = view.diagonal.vectors;
            let slice = match view.diagonal.zeros() {
                _ if rank == 1 => Line::through(scene, second, kernel).map(Slice::DoubleLine),
                Some(zeros) => Some(Slice::Lines(
                    zeros.map(|p| Line::through(scene, kernel, p)),
                    scene.finite(kernel),
                )),
                None => scene.finite(kernel).map(Slice::Point),
            };

            let slice = slice.unwrap_or_default();
            let findings = slice.findings(scene);
            if own.vouches_for(scene, &findings) && holds(own, &findings) {
                return Some(slice);
            }
        }
    }
    conic::named(scene, point, axes, surface, snap)
}

/// What a given plane has in common with one of the two surfaces.
pub fn plain_slice(scene: &Scene, plane: Hom, surface: usize) -> Findings {
    // The plain slice is exact, so only a special one can be refused.
    slice(scene, plane, &Surface::given(scene, surface), Snap::NONE)
        .unwrap_or_default()
        .findings(scene)
}

/// The slice if the plane is parallel to a cylinder's rulings within the tolerance, and the change
/// that this takes. Rounding alone would otherwise decide how far away the lines cross.
fn parallel_lines(
    scene: &Scene,
    point: Hom,
    axes: [Hom; 2],
    surface: &Surface,
) -> Option<(Slice, Snap)> {
    let [across, direction, ..] = Diagonal::new(&surface.matrix, &axes)
        .vectors
        .map(|v| if v.length() > 0.0 { v.unit() } else { v });
    let (polar, gauge) = (surface.matrix.apply(direction), surface.gauge(scene, scene.extent));
    let change = polar.dot(point).hi.abs() + polar.dot(direction).hi.abs() * scene.reach;
    let snap = gauge.snap(change * scene.reach * WORTH_JUDGING).and(gauge.snap(change))?;
    let line = |p: Hom| Line::through(scene, p, direction);
    let slice = match meet_line(scene, &Line { point, direction: across }, surface) {
        LineMeeting::Whole => return None,
        LineMeeting::Touch(p) => p.and_then(line).map_or(Slice::Nothing, Slice::DoubleLine),
        LineMeeting::Crossings(points) => Slice::Lines(points.map(|p| p.and_then(line)), None),
    };
    Some((slice, snap))
}
