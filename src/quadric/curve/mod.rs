//! One branch of a section.

mod bezier;
pub mod clip;
mod measure;
mod pace;
mod polyline;
mod project;
mod spans;
mod unroll;
mod wild;

use crate::error::require;
use crate::num::{Dd, Jet, fused};
use crate::quadric::curve::clip::{Piece, is_on_fence, visible};
use crate::quadric::pencil::Locus;
use crate::quadric::pencil::shape::Shape;
use crate::quadric::settle::scene::Scene;
use crate::quadric::surface::space::Hom;
use crate::{Error, Point3, Result, Vector3, rounding};
pub use bezier::Bezier3;
use pace::Pace;
use std::array::from_fn;
use std::sync::{Arc, OnceLock};

/// What a curve is a branch of.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[repr(i32)]
pub enum CurveKind {
    /// A straight line.
    Line = 0,
    /// A circle.
    Circle = 1,
    /// An ellipse that is not a circle.
    Ellipse = 2,
    /// A parabola.
    Parabola = 3,
    /// A hyperbola.
    Hyperbola = 4,
    /// A twisted cubic.
    Cubic = 5,
    /// A space curve of degree four.
    Quartic = 6,
}

/// The whole line or conic that a curve lies on.
#[derive(Clone, Copy, Debug, PartialEq)]
#[repr(C)]
pub struct ConicInfo {
    /// The centre; a parabola's vertex; a point of a line.
    pub center: Point3,
    /// The unit major axis. It points along a line, into a parabola, and to a hyperbola's branch.
    pub major_axis: Vector3,
    /// The unit minor axis; zero for a line.
    pub minor_axis: Vector3,
    /// The radius or major semi-axis; a parabola's focal length; zero for a line.
    pub major: f64,
    /// The radius or minor semi-axis; zero for a parabola and a line.
    pub minor: f64,
}

/// A step of this many t along a curve is more than the doubt about the end of a plain crossing.
const LONG_NUDGE: f64 = 64.0;

/// A whole branch of an intersection, with a parameter u in [0, 1].
///
/// It runs straight through crossings and cusps, and ends only at the clip box, at an axial limit
/// or at infinity. The parameter is roughly, not exactly, proportional to length.
#[derive(Clone, Debug)]
pub struct Curve {
    shape: Arc<Shape>,
    piece: Piece,
    kind: CurveKind,
    tangential: bool,
    conic: Option<ConicInfo>,
    scene: Arc<Scene>,
    /// What moves each end along the tangent onto its fence, where the parameter is too coarse.
    nudges: [Vector3; 2],
    /// Made by the first query that needs it.
    pace: OnceLock<Pace>,
}

impl Curve {
    pub(super) fn new(locus: &Locus, piece: Piece, scene: &Arc<Scene>) -> Self {
        let Locus { shape, kind, tangential, conic } = locus.clone();
        let mut curve = Self {
            shape,
            piece,
            kind,
            tangential,
            conic,
            scene: Arc::clone(scene),
            nudges: [Vector3::zeros(); 2],
            pace: OnceLock::new(),
        };
        for end in (0..2).filter(|&end| !piece.closed && !piece.infinite[end]) {
            let node = curve.node(Dd::from(end as f64));
            let depth = |fence: &Hom| fence.dot(node.point).hi;
            if let Some(fence) = scene.fences.iter().min_by(|a, b| depth(a).total_cmp(&depth(b))) {
                let nudge = node.velocity * (-depth(fence) / node.velocity.dot(&fence.vector()));
                // The curve leaves its tangent with the square of the step.
                let is_short = nudge.norm_squared() <= scene.tolerance * scene.detail / 64.0;
                // At a glancing fence, a needless step would be long enough to be missed in the length.
                let is_needless =
                    is_on_fence(scene, depth(fence)) && nudge.norm() > LONG_NUDGE * scene.tolerance;
                if is_short && !is_needless && scene.contains(node.point + Hom::direction(nudge)) {
                    curve.nudges[end] = nudge;
                }
            }
        }
        if let (CurveKind::Hyperbola, Some(mut conic)) = (kind, conic) {
            // A hyperbola's w is the cosine whose sign tells the branches apart.
            if curve.shape.point(piece.parameter(0.5.into())).w().hi < 0.0 {
                conic.major_axis = -conic.major_axis;
            }
            curve.conic = Some(conic);
        }
        curve
    }

    /// What the curve is a branch of.
    pub fn kind(&self) -> CurveKind {
        self.kind
    }

    /// Whether it returns to its start.
    pub fn is_closed(&self) -> bool {
        self.piece.closed
    }

    /// Whether the surfaces touch along it.
    pub fn is_tangential(&self) -> bool {
        self.tangential
    }

    /// Whether it stays finite.
    pub fn is_bounded(&self) -> bool {
        self.piece.infinite == [false; 2]
    }

    /// The line or conic that it lies on. Refused for cubics and quartics.
    pub fn conic(&self) -> Result<ConicInfo> {
        self.conic.ok_or(Error::NotAConic)
    }

    /// The point at `u`. An end at infinity is refused.
    pub fn point_at(&self, u: f64) -> Result<Point3> {
        let [point] = self.checked_jet(u)?;
        self.scene.publish(point)
    }

    /// The unit tangent at `u`. At a cusp, the direction in which the curve leaves.
    pub fn tangent_at(&self, u: f64) -> Result<Vector3> {
        let [_, velocity, bend] = self.checked_jet(u)?;
        let is_cusp = velocity.length() <= crate::quadric::NOISE * bend.length();
        let direction = if is_cusp { bend } else { velocity };
        // On a surface thinner than the rounding, a curve can stand still.
        require(direction.length() > 0.0, Error::Undecided)?;
        Ok(direction.unit().vector())
    }

    /// The curvature at `u`, which is never negative. Refused as too large at a cusp.
    pub fn curvature_at(&self, u: f64) -> Result<f64> {
        let [_, velocity, bend] = self.checked_jet(u)?;
        if self.kind == CurveKind::Line {
            return Ok(0.0);
        }
        let speed = velocity.length();
        let curvature =
            2.0 * velocity.unit().cross(bend).length() / speed / speed * self.scene.frame.scale;
        require(curvature.is_finite(), Error::TooLarge)?;
        Ok(curvature)
    }

    /// The one point of a curve that is shorter than the tolerance.
    pub(super) fn as_point(&self) -> Option<Hom> {
        if self.is_closed() || !self.is_bounded() {
            return None;
        }
        let middle = self.local(0.5.into());
        [0.0, 1.0]
            .iter()
            .all(|&u| (self.local(u.into()) - middle).length() <= self.scene.tolerance)
            .then_some(middle)
    }

    /// Local points of the curve, among them all at which it meets `plane`.
    pub(super) fn crossings(&self, plane: Hom) -> impl Iterator<Item = Hom> {
        visible(
            &self.shape,
            &self.scene,
            self.shape.cuts([plane]),
            [self.piece.from, self.piece.to],
        )
    }

    fn require_bounded(&self) -> Result<()> {
        require(self.is_bounded(), Error::Unbounded)
    }

    fn checked_jet<const N: usize>(&self, u: f64) -> Result<[Hom; N]> {
        let u = rounding::parameter(u)?;
        let [first, last] = self.piece.infinite;
        require(!(first && u == 0.0 || last && u == 1.0), Error::Unbounded)?;
        let jet: [Hom; N] = self.jet(self.pace().inner(u));
        require(jet.iter().all(|term| term.length().is_finite()), Error::TooLarge)?;
        Ok(jet)
    }

    /// The local point for the inner parameter, which is linear in that of the shape.
    fn local(&self, u: Dd) -> Hom {
        self.jet::<1>(u)[0]
    }

    /// The local point, its derivative and half its second derivative, as far as N goes.
    fn jet<const N: usize>(&self, u: Dd) -> [Hom; N] {
        let u = if self.is_closed() && u == Dd::ONE { Dd::ZERO } else { u };
        let s = Jet::<N>::moving(self.piece.parameter(u), self.piece.to - self.piece.from);
        let [x, y, z, w] = self.shape.at(s);
        let point = fused!([x / w, y / w, z / w, Jet::constant(Dd::ONE)]);
        let mut jet: [Hom; N] = from_fn(|order| Hom(point.map(|coordinate| coordinate.0[order])));
        if u == Dd::ZERO || u == Dd::ONE {
            jet[0] = jet[0] + Hom::direction(self.nudges[u.hi as usize]);
        }
        jet
    }
}
