//! Two surfaces in a common local frame, with the tolerance that judges their special positions.

use crate::error::require;
use crate::num::{Dd, EPS, unit_scale};
use crate::quadric::settle::framing::{choose_origin, magnitudes};
use crate::quadric::surface::placed::{LocalFrame, Placed};
use crate::quadric::surface::space::Hom;
use crate::quadric::surface::{Kind, Quadric};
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

/// The same for a general quadric, whose gradient can dip between those places, and which need not
/// be moved at all.
const GENERAL_SNAP_SHARE: f64 = 1.0 / 4.0;
/// The factor between a length and one that dwarfs it.
pub const WELL_ABOVE: f64 = 1024.0;
/// A radius below the extent over this is a detail that needs a scale of its own.
pub const THIN: f64 = 16.0;
/// Below this share of the extent, the fourth power of a length nears a double-double's noise.
const DWARFED: f64 = 1.0 / (WELL_ABOVE * WELL_ABOVE);

#[derive(Clone, Debug)]
pub struct Scene {
    /// The surface with the smaller radius, and the other.
    pub surfaces: [Placed; 2],
    pub frame: LocalFrame,
    /// The magnitude of the caller's coordinates beyond which t grows, in local units like the rest.
    largest: f64,
    /// t.
    pub tolerance: f64,
    /// The radius about the origin within which the tolerance holds as it is.
    pub reach: f64,
    /// What lies beyond this distance would be at infinity if directions that are parallel within
    /// the tolerance were exactly so.
    pub horizon: f64,
    /// The size of the box, or without one that of the surfaces and the distance between them. The
    /// frame puts it between 1 and 2.
    pub extent: f64,
    /// The smallest radius of a surface, but at least the tolerance. Without one it is the extent, or
    /// the distance between the surfaces' own places if the extent dwarfs that.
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
        let (largest, widest) = magnitudes(pair, clip);
        let tolerance = tolerance.max(LEAST_TOLERANCE * largest);
        let radius = a.radius().max(b.radius());
        let origin = choose_origin(pair, clip, widest);
        let apart = (a.anchor() - b.anchor()).norm();
        let (extent, reach) = if let Some(Box3 { min, max }) = clip {
            let corner = (min - origin).abs().sup(&(max - origin).abs()).norm();
            let extent = corner.max(radius).max(tolerance);
            (extent, extent)
        } else {
            let sizes = pair
                .map(|s| if s.kind() == Kind::General { s.size.min(widest) } else { s.radius() });
            let size = apart.max(sizes[0]).max(sizes[1]);
            // Cones with almost one apex have no size of their own, and are seen from well above t.
            let extent = size.max((tolerance * largest).sqrt()).max(WELL_ABOVE * tolerance);
            (extent, widest.max(extent))
        };
        let blur = tolerance.max(LEAST_TOLERANCE * widest);
        let horizon = (extent * (reach / blur)).max(WELL_ABOVE * reach);
        // A cone has no radius. An almost flat surface cuts it at the scale of its apex's distance.
        let is_dwarfed =
            clip.is_none() && (WELL_ABOVE * tolerance..DWARFED * extent).contains(&apart);
        let finest = if is_dwarfed { apart } else { extent };
        let detail = if pair[0].radius() > 0.0 { pair[0].radius().max(tolerance) } else { finest };

        let scale = unit_scale(extent);
        let frame = LocalFrame { origin, scale };
        let surfaces = pair.map(|surface| Placed::new(surface, &frame));
        let mut fences: ArrayVec<Hom, 10> = surfaces.iter().flat_map(Placed::fences).collect();
        if let Some(clip) = clip {
            let (min, max) = (frame.local(clip.min), frame.local(clip.max));
            for (i, axis) in Hom::axes().into_iter().enumerate() {
                fences.extend([axis.with_w(-min.0[i]), (-axis).with_w(max.0[i])]);
            }
        }
        let largest = largest.max(a.semi_axis).max(b.semi_axis);
        let [largest, tolerance, reach, horizon, extent, detail] =
            [largest, tolerance, reach, horizon, extent, detail].map(|length| length * scale);
        Ok(Self {
            surfaces,
            frame,
            largest,
            tolerance,
            reach,
            horizon,
            extent,
            detail,
            fences,
            has_box: clip.is_some(),
        })
    }

    /// Whether a surface is known only by its coefficients.
    pub fn has_coefficients(&self) -> bool {
        self.surfaces.iter().any(|surface| surface.kind == Kind::General)
    }

    /// The same scene, as if the caller had passed no tolerance.
    pub fn strict(&self) -> Self {
        Self { tolerance: self.tolerance.min(LEAST_TOLERANCE * self.largest), ..self.clone() }
    }

    /// `p` with w = 1, unless it lies beyond the horizon.
    pub fn finite(&self, p: Hom) -> Option<Hom> {
        p.within(self.horizon)
    }

    /// `p` with w = 1, unless the rounding of a direction could put it at infinity.
    pub fn affine(&self, p: Hom) -> Option<Hom> {
        p.within(self.horizon.max(self.extent / LEAST_TOLERANCE))
    }

    /// Whether a finite point is within the tolerance of the box and the limits.
    pub fn contains(&self, p: Hom) -> bool {
        self.margin(p) >= -self.tolerance
    }

    /// Whether a curve is kept at a finite point. The rest of the tolerance is for its ends.
    pub fn keeps(&self, p: Hom) -> bool {
        self.margin(p) >= -0.5 * self.tolerance
    }

    /// How far a finite point is inside the nearest fence.
    pub fn margin(&self, p: Hom) -> f64 {
        self.fences.iter().map(|fence| fence.dot(p).hi).fold(f64::INFINITY, f64::min)
    }

    /// The distance of a finite point from the surfaces, as a share of what a snap may use.
    pub fn strain(&self, p: Hom) -> f64 {
        let share = |kind| if kind == Kind::General { GENERAL_SNAP_SHARE } else { SNAP_SHARE };
        let [a, b] =
            self.surfaces.each_ref().map(|surface| surface.offset(p).abs() / share(surface.kind));
        a.max(b) / self.tolerance
    }

    /// [`Self::strain`] for a point that is returned. Far out, where its own rounding exceeds t,
    /// that takes the place of t.
    pub fn strain_on(&self, p: Hom) -> f64 {
        self.strain(p) / self.coarsening(p)
    }

    fn coarsening(&self, p: Hom) -> f64 {
        (LEAST_TOLERANCE * self.remoteness(p) / self.tolerance).max(1.0)
    }

    /// How far out `p` lies, both in this frame and in the caller's.
    fn remoteness(&self, p: Hom) -> f64 {
        p.length().min(self.frame.magnitude(p))
    }

    /// [`Self::strain`] for a curve that runs out of reach, from which the surfaces part at an angle
    /// of up to t over the reach. Outside a box nothing is returned, so there they may part as fast
    /// as a change of coefficients can act.
    pub fn strain_along(&self, p: Hom) -> f64 {
        let (local, far) = (p.length() / self.reach, self.remoteness(p) / self.reach);
        self.strain(p) / self.coarsening(p).max(if self.has_box { local * local } else { far })
    }

    /// How far a special curve may be from the surfaces at `p`. Unless limits bound it, that grows
    /// beyond two extents: as an angle does, or as a change of coefficients.
    pub fn parting(&self, p: Hom) -> f64 {
        let is_bounded = self.surfaces.iter().any(|surface| surface.fences().count() == 2);
        let far = if is_bounded { 1.0 } else { 0.5 * p.length() / self.extent };
        let growth = if self.has_coefficients() { far * far } else { far };
        self.tolerance * growth.max(self.coarsening(p))
    }

    pub fn is_on_both(&self, p: Hom) -> bool {
        self.strain_on(p) <= 1.0
    }

    pub fn is_along_both(&self, p: Hom) -> bool {
        self.strain_along(p) <= 1.0
    }

    /// t for a point that is returned, less that point's rounding. Beyond L it grows in proportion.
    pub fn tolerance_at(&self, p: Hom) -> f64 {
        let magnitude = self.frame.magnitude(p);
        let grown = self.tolerance * (magnitude / self.largest).max(1.0);
        grown.max(LEAST_TOLERANCE * magnitude) - EPS * magnitude
    }

    /// A point of the section in the caller's coordinates. Every point that is returned passes
    /// here, so that none is silently off the surfaces or outside the fences.
    pub fn publish(&self, mut p: Hom) -> Result<Point3> {
        let allowed = self.tolerance_at(p);
        require(self.margin(p) >= -allowed.max(self.tolerance), Error::Undecided)?;
        let is_off = |surface: &Placed, p: Hom| !(0.0..=allowed).contains(&surface.offset(p).abs());
        if let Some(surface) = self.surfaces.iter().find(|surface| is_off(surface, p)) {
            // A special curve lies on one surface, and between the places at which it was judged it
            // may stray a little further from the other. Half-way, it is near enough to both.
            p = p - surface.matrix.apply(p).spatial().unit() * Dd::from(0.5 * surface.offset(p));
            require(!self.surfaces.iter().any(|surface| is_off(surface, p)), Error::Undecided)?;
        }
        Ok(self.frame.world(p))
    }
}
