//! What settling has decided about a pair.

use super::scene::Scene;
use crate::num::Dd;
use crate::quadric::surface::{Hom, Kind, Matrix, Placed};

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

/// What is special about a vertex.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(i32)]
pub enum VertexKind {
    /// The surfaces meet in this point, and no curve passes through it.
    Isolated = 0,
    /// Curves cross or touch here, or one crosses itself or has a cusp.
    Singular = 1,
}

pub enum Position {
    /// A member of the pencil is a pair of planes, so all curves are lines and conics.
    Planar(Planar),
    /// A member is a cone with its vertex on the curve, which is therefore rational.
    Singular(Node),
    /// The curve has no real singular point, and a surface is a cylinder or cone.
    Ruled(Cone, Matrix),
    /// The same for other surfaces: a member that is ruled or has no real point, and another.
    Smooth([Matrix; 2]),
}

/// The lines from `vertex` through the conic center + cos φ first + sin φ second.
#[derive(Clone, Copy)]
pub struct Cone {
    pub vertex: Hom,
    /// Those three, in that order.
    pub base: [Hom; 3],
}

impl Cone {
    /// The same cone, with φ counted from the angle with this cosine and sine.
    pub fn turned(&self, cos: Dd, sin: Dd) -> Self {
        let [center, first, second] = self.base;
        Self { base: [center, first * cos + second * sin, second * cos - first * sin], ..*self }
    }
}

pub struct Node {
    pub cone: Cone,
    /// A surface through the cone's vertex.
    pub other: Matrix,
    /// Whether the ruling φ = 0 lies in that surface.
    pub has_line: bool,
    pub kind: VertexKind,
    /// The distance beyond which a point is at infinity.
    pub horizon: f64,
}

#[derive(Clone, Copy)]
pub struct Line {
    /// The point nearest to the origin.
    pub point: Hom,
    pub direction: Hom,
}

impl Line {
    /// The line through two homogeneous points, unless it lies beyond the `horizon`.
    pub fn through(p: Hom, q: Hom, horizon: f64) -> Option<Self> {
        let direction = q * p.w() - p * q.w();
        let point = direction.cross(p.cross(q)).with_w(direction.dot(direction)).within(horizon)?;
        Some(Self { point, direction: direction.spatial().unit() })
    }
}

/// A line or a conic.
#[derive(Clone, Copy)]
pub struct Component {
    pub kind: CurveKind,
    /// The centre, a parabola's vertex, or a point of a line.
    pub center: Hom,
    /// The unit axes and the semi-axes, the major first. A parabola has its focal length.
    pub axes: [Hom; 2],
    pub sizes: [Dd; 2],
    /// Whether the surfaces touch along it.
    pub is_tangential: bool,
}

impl Component {
    pub fn new(kind: CurveKind, center: Hom, axes: [Hom; 2], sizes: [Dd; 2]) -> Self {
        Self { kind, center, axes, sizes, is_tangential: false }
    }

    pub fn line(Line { point, direction }: Line) -> Self {
        Self::new(CurveKind::Line, point, [direction, Hom::default()], [Dd::ZERO; 2])
    }
}

/// Lines, conics and points.
#[derive(Default)]
pub struct Planar {
    pub components: Vec<Component>,
    /// These are finite, with w = 1.
    pub vertices: Vec<(Hom, VertexKind)>,
    pub shares_surface: bool,
}

impl Planar {
    pub fn shared() -> Self {
        Self { shares_surface: true, ..Self::default() }
    }

    pub fn of(components: impl IntoIterator<Item = Component>) -> Self {
        Self { components: components.into_iter().collect(), ..Self::default() }
    }

    pub fn tangential(mut self) -> Self {
        self.components.iter_mut().for_each(|component| component.is_tangential = true);
        self
    }

    /// An isolated point, if it is finite.
    pub fn point(point: Option<Hom>) -> Self {
        Self { vertices: Vec::from_iter(point.zip(Some(VertexKind::Isolated))), ..Self::default() }
    }
}

impl Position {
    /// Whether its conics bear a change of coefficients that takes this `share` of its room. Beyond
    /// the region such a change grows with the square of the distance, and t only in proportion.
    pub fn holds_afar(&self, scene: &Scene, share: f64) -> bool {
        let Self::Planar(Planar { components, .. }) = self else { return true };
        let is_near = |each: &Component| {
            let far = each.sizes[0].hi.max(each.center.length()) * scene.share_for_forms();
            matches!(each.kind, CurveKind::Line | CurveKind::Circle) || share * far <= scene.reach
        };
        scene.is_bound || components.iter().all(is_near)
    }

    /// The position of a pair without a singular point, if one of them is a cylinder or cone.
    ///
    /// A ruling meets the other surface in two points, and the closer they are, the more digits the
    /// discriminant loses. So the surface whose own sides are much the closer lends its rulings.
    pub fn ruled([a, b]: [&Placed; 2]) -> Option<Self> {
        const MUCH: f64 = 1024.0;
        let has_axis = |surface: &Placed| matches!(surface.kind, Kind::Cylinder | Kind::Cone);
        let swaps = !has_axis(a) || has_axis(b) && MUCH * b.narrowness() < a.narrowness();
        let (own, other) =
            Some(if swaps { (b, a) } else { (a, b) }).filter(|pair| has_axis(pair.0))?;
        let is_cone = own.kind == Kind::Cone;
        let (vertex, center) = if is_cone { (own.point, own.axis) } else { (own.axis, own.point) };
        let [first, second] = own.axis.across();
        let base = [center, first * own.size, second * own.size];
        Some(Self::Ruled(Cone { vertex, base }, other.matrix))
    }
}
