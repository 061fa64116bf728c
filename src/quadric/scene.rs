//! Two surfaces in a common local frame, with the tolerance that judges their special positions.

use super::placed::{LocalFrame, Placed};
use super::space::Hom;
use super::surface::{Kind, Quadric};
use crate::error::require;
use crate::num::{Dd, EPS, unit_scale};
use crate::{Error, Point3, Result, input};
use arrayvec::ArrayVec;

/// A box with faces parallel to the axes.
#[derive(Clone, Copy, Debug, PartialEq)]
#[repr(C)]
pub struct Box3 {
    /// The least coordinates.
    pub min: Point3,
    /// The greatest coordinates.
    pub max: Point3,
}

/// The least tolerance, as a multiple of L.
pub const LEAST_TOLERANCE: f64 = 64.0 * EPS;

/// The share of the tolerance that moving to a special position may use. The rest is for rounding
/// the points, and for what lies between the places at which that move is measured.
const SNAP_SHARE: f64 = 7.0 / 8.0;

pub struct Scene {
    /// The surface with the smaller radius, and the other.
    pub surfaces: [Placed; 2],
    pub frame: LocalFrame,
    /// t, in local units.
    pub tolerance: f64,
    /// The radius about the origin, between 1 and 2, within which the tolerance holds as it is.
    pub reach: f64,
    /// The smallest radius of a surface, but at least the tolerance and at most the reach.
    pub detail: f64,
    /// Planes with unit normals that point into the box and the axial limits.
    pub fences: ArrayVec<Hom, 10>,
    pub has_box: bool,
}

impl Scene {
    pub fn new(a: &Quadric, b: &Quadric, clip: Option<Box3>, tolerance: f64) -> Result<Self> {
        input::tolerance(tolerance)?;
        if let Some(Box3 { min, max }) = clip {
            input::point3(min).and(input::point3(max))?;
            require(min.coords <= max.coords, Error::InvertedBox)?;
        }
        let pair = if b.rank() < a.rank() { [b, a] } else { [a, b] };
        let corners = clip.iter().flat_map(|clip| [clip.min, clip.max]);
        let places =
            pair.iter().flat_map(|surface| [surface.origin, surface.anchor()]).chain(corners);
        let radius = a.radius().max(b.radius());
        let mut largest = places.map(|p| p.coords.amax()).fold(radius, f64::max);
        if clip.is_none() {
            let sizes = pair.iter().filter(|surface| surface.kind() == Kind::General);
            // The radius of curvature stands in for a radius where nothing else gives a scale.
            largest = sizes
                .map(|surface| surface.size)
                .reduce(f64::min)
                .map_or(largest, |size| size.max(largest));
        }
        if largest < input::SMALLEST {
            // Only cones and planes through the origin, which look the same at every scale.
            largest = 1.0;
        }
        let tolerance = tolerance.max(LEAST_TOLERANCE * largest);
        let origin = choose_origin(pair, clip);
        let reach = clip.map_or(largest, |clip| {
            (clip.min - origin).abs().sup(&(clip.max - origin).abs()).norm()
        });
        let reach = reach.max(radius).max(tolerance);
        let detail = if pair[0].radius() > 0.0 { pair[0].radius().max(tolerance) } else { reach };

        let scale = unit_scale(reach);
        let frame = LocalFrame { origin, scale };
        let surfaces = pair.map(|surface| Placed::new(surface, &frame));
        let mut fences: ArrayVec<Hom, 10> = surfaces.iter().flat_map(Placed::fences).collect();
        if let Some(clip) = clip {
            let (min, max) = (frame.local(clip.min), frame.local(clip.max));
            for (i, axis) in Hom::axes().into_iter().enumerate() {
                fences.extend([axis.with_w(-min.0[i]), (-axis).with_w(max.0[i])]);
            }
        }
        let [tolerance, reach, detail] = [tolerance, reach, detail].map(|length| length * scale);
        Ok(Self { surfaces, frame, tolerance, reach, detail, fences, has_box: clip.is_some() })
    }

    /// Seen from this far, the whole scene is within rounding of a point: it counts as infinity.
    pub fn horizon(&self) -> f64 {
        self.reach / LEAST_TOLERANCE
    }

    /// `p` with w = 1, unless it lies beyond the horizon.
    pub fn finite(&self, p: Hom) -> Option<Hom> {
        (p.length() < self.horizon() * p.w().hi.abs()).then(|| p.over(p.w()).with_w(Dd::ONE))
    }

    /// Whether a finite point is within the tolerance of the box and the limits.
    pub fn contains(&self, p: Hom) -> bool {
        self.fences.iter().all(|fence| fence.dot(p).hi >= -self.tolerance)
    }

    /// Whether a finite point may stand for one of the intersection.
    ///
    /// Beyond the reach, the tolerance grows as a point's own rounding does. Points outside a box
    /// are never returned, so there it grows as fast as a change of coefficients can act.
    pub fn is_on_both(&self, p: Hom) -> bool {
        let growth = (p.length() / self.reach).max(1.0);
        let allowed =
            SNAP_SHARE * self.tolerance * growth * if self.has_box { growth } else { 1.0 };
        self.surfaces.iter().all(|surface| surface.offset(p).abs() <= allowed)
    }
}

/// A place near the intersection: on the axis of the thinner surface where there is one.
fn choose_origin([thin, other]: [&Quadric; 2], clip: Option<Box3>) -> Point3 {
    let center = clip.map(|clip| nalgebra::center(&clip.min, &clip.max));
    match (thin.kind(), center) {
        (Kind::Cylinder, _) => {
            let axis = thin.axis().vector();
            thin.origin + axis * axis.dot(&(center.unwrap_or(other.anchor()) - thin.origin))
        }
        (Kind::Sphere, _) | (_, None) => thin.anchor(),
        (_, Some(center)) => center,
    }
}
