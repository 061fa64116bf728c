//! Two surfaces in the frame of their region. All lengths here are local.

use super::region::{Box3, Region};
use crate::error::require;
use crate::num::unit_scale;
use crate::quadric::surface::{Hom, LEAST_TOLERANCE, LocalFrame, Placed, Quadric};
use crate::{Error, Result, input};

/// Beyond a region that bounds nothing, a change of coefficients shows with the square of the
/// distance. So it gets only this share of what a move of the same effect within the region does.
const UNBOUNDED_SHARE: f64 = 1.0 / 16.0;

#[derive(Clone, Debug)]
pub struct Scene {
    /// The caller's surfaces, the thinner first.
    pub surfaces: [Placed; 2],
    pub frame: LocalFrame,
    /// t.
    pub tolerance: f64,
    /// The radius of the region, which lies about the origin: from 1 to 2.
    pub reach: f64,
    /// Beyond this distance, only the rounding of a direction keeps a point from infinity.
    pub horizon: f64,
    /// Planes with unit normals that point into the box and the axial limits.
    pub fences: Vec<Hom>,
    /// Whether the region holds all that is returned.
    pub is_bound: bool,
}

impl Scene {
    pub fn new(a: &Quadric, b: &Quadric, clip: Option<Box3>, tolerance: f64) -> Result<Self> {
        input::tolerance(tolerance)?;
        if let Some(Box3 { min, max }) = clip {
            input::point3(min).and(input::point3(max))?;
            require(min.coords <= max.coords, Error::InvertedBox)?;
        }
        let pair = if b.rank() < a.rank() { [b, a] } else { [a, b] };
        let Region { center, radius, is_bound, tolerance } = Region::new(pair, clip, tolerance);
        let frame = LocalFrame { origin: center, scale: unit_scale(radius) };
        let surfaces = [Placed::new(pair[0], &frame), Placed::new(pair[1], &frame)];
        let mut fences: Vec<Hom> = surfaces.iter().flat_map(Placed::fences).collect();
        if let Some(clip) = clip {
            fences.reserve(6);
            let (min, max) = (frame.local(clip.min), frame.local(clip.max));
            for (i, axis) in Hom::AXES.into_iter().enumerate() {
                fences.extend([axis.with_w(-min.at(i)), (-axis).with_w(max.at(i))]);
            }
        }
        let (tolerance, reach) = (tolerance * frame.scale, radius * frame.scale);
        let horizon = 4.0 * reach / LEAST_TOLERANCE;
        Ok(Self { surfaces, frame, tolerance, reach, horizon, fences, is_bound })
    }

    pub fn share_for_forms(&self) -> f64 {
        if self.is_bound { 1.0 } else { UNBOUNDED_SHARE }
    }

    /// How far a finite point is inside the nearest fence.
    pub fn margin(&self, p: Hom) -> f64 {
        self.fences.iter().map(|fence| fence.dot(p).hi).fold(f64::INFINITY, f64::min)
    }

    /// How far a fence may move to keep a point.
    pub fn slack(&self) -> f64 {
        (15.0 / 16.0) * self.tolerance
    }

    /// Whether a finite point is within the box and the limits, once those have moved.
    pub fn contains(&self, p: Hom) -> bool {
        self.margin(p) >= -self.slack()
    }

    /// No common point is nearer to `p` than the farther surface is.
    pub fn gap(&self, p: Hom) -> f64 {
        self.surfaces.iter().fold(0.0, |gap, surface| surface.offset(p).abs().max(gap))
    }

    /// Whether an end that lies this far inside a fence counts as on it.
    pub fn is_on_fence(&self, margin: f64) -> bool {
        margin.abs() <= 0.25 * self.tolerance
    }

    /// Whether a `distance` at `p` is within t, which beyond the region grows with this `power` of the
    /// distance, and never falls below the rounding of `p`.
    pub fn is_near(&self, p: Hom, distance: f64, power: u32) -> bool {
        let far = if self.is_bound { 1.0 } else { (p.length() / self.reach).max(1.0) };
        let grown = (0..power).fold(self.tolerance, |tolerance, _| tolerance * far);
        distance.abs() <= grown.max(LEAST_TOLERANCE * self.frame.magnitude(p))
    }

    /// Whether `p` [is near](Self::is_near) both surfaces and the inside of every fence.
    pub fn is_on_section(&self, p: Hom, power: u32) -> bool {
        self.surfaces.iter().all(|surface| self.is_near(p, surface.offset(p), power))
            && self.is_near(p, self.margin(p).min(0.0), 1)
    }
}
