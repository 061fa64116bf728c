//! One branch of a section.
//!
//! The first query tabulates the branch as polynomial [`segment`]s in plain doubles: [`stops`] says
//! where to begin, [`fit`] halves from there, and [`table`] holds the result. The first query that
//! needs lengths cuts the segments into [`span`]s.

mod bezier;
mod bspline;
pub mod clip;
mod fit;
mod measure;
mod polyline;
mod project;
pub mod segment;
mod span;
mod stops;
mod table;
mod unroll;

use super::pencil::{ConicInfo, Locus};
use super::settle::{CurveKind, FAR, Scene};
use super::surface::{Hom, NOISE};
use crate::error::require;
use crate::num::{Dd, Jet, fused};
use crate::{Error, Point3, Result, Vector3, rounding};
pub use bezier::Bezier3;
pub use bspline::BSpline3;
use clip::Piece;
use fit::{MOST_SPLITS, fits};
use std::sync::{Arc, OnceLock};
use table::{Place, Table};

/// Rounding its points deforms a loop that is smaller than this share of its distance.
const SPECK: f64 = 1.0 / (1u64 << 34) as f64;

/// A whole branch of an intersection, with a parameter u in [0, 1].
///
/// It runs straight through crossings and cusps, and ends only at the clip box, at an axial limit
/// or at infinity. The parameter is roughly, not exactly, proportional to length.
#[derive(Clone, Debug)]
pub struct Curve {
    locus: Locus,
    piece: Piece,
    scene: Arc<Scene>,
    table: OnceLock<Table>,
}

impl Curve {
    pub(super) fn new(locus: &Locus, piece: Piece, scene: &Arc<Scene>) -> Self {
        Self { locus: locus.clone(), piece, scene: Arc::clone(scene), table: OnceLock::new() }
    }

    /// What the curve is a branch of.
    pub fn kind(&self) -> CurveKind {
        self.locus.kind
    }

    /// Whether it returns to its start.
    pub fn is_closed(&self) -> bool {
        self.piece.closed
    }

    /// Whether the surfaces touch along it.
    pub fn is_tangential(&self) -> bool {
        self.locus.is_tangential
    }

    /// Whether it stays finite.
    pub fn is_bounded(&self) -> bool {
        self.piece.infinite == [false; 2]
    }

    /// The line or conic that it lies on. Refused for cubics and quartics.
    pub fn conic(&self) -> Result<ConicInfo> {
        let mut conic = self.locus.conic.ok_or(Error::NotAConic)?;
        // A hyperbola's w is the cosine whose sign tells the branches apart.
        let middle = self.piece.parameter(0.5);
        if self.locus.kind == CurveKind::Hyperbola && self.locus.shape.point(middle).w().hi < 0.0 {
            conic.major_axis = -conic.major_axis;
        }
        Ok(conic)
    }

    /// The point at `u`. An end at infinity is refused.
    pub fn point_at(&self, u: f64) -> Result<Point3> {
        let place = self.place(u)?;
        Ok(self.table().world(place, &self.scene))
    }

    /// The unit tangent at `u`. At a cusp, the direction in which the curve leaves.
    pub fn tangent_at(&self, u: f64) -> Result<Vector3> {
        let [velocity, bend] = self.derivatives(u)?;
        let is_cusp = velocity.length() <= NOISE * bend.length();
        let direction = if is_cusp { bend } else { velocity };
        // On a surface thinner than the rounding, a curve can stand still.
        require(direction.length() > 0.0, Error::Undecided)?;
        Ok(direction.unit().vector())
    }

    /// The curvature at `u`, which is never negative. Refused as too large at a cusp.
    pub fn curvature_at(&self, u: f64) -> Result<f64> {
        let [velocity, bend] = self.derivatives(u)?;
        let (speed, across) = (velocity.length(), velocity.unit().cross(bend).length());
        let curvature = 2.0 * across / speed / speed * self.scene.frame.scale;
        require(curvature.is_finite(), Error::TooLarge)?;
        Ok(curvature)
    }

    /// Whether it is a speck or an endless cubic or quartic that stays far out, where it has too few
    /// digits. Only a fit can tell, for the part that passes the scene may lie in a sliver.
    pub(super) fn is_lost_afar(&self) -> bool {
        let (shape, scene) = (&*self.locus.shape, &*self.scene);
        let fits = || fits(shape, scene, &stops::stops(shape, &self.piece, scene), MOST_SPLITS / 2);
        let place = |u: f64| shape.exact_point(self.piece.parameter(u));
        let is_tiny = |u: f64| (place(u) - place(0.0)).length() < SPECK * place(0.0).length();
        let is_near = |p: Hom| p.length() < FAR * scene.reach;
        let is_endless = self.piece.infinite == [true; 2] && self.locus.conic.is_none();
        !scene.is_bound
            && (is_endless || self.is_closed() && is_tiny(0.25) && is_tiny(0.5))
            && !is_near(place(0.5))
            && !fits().iter().any(|fit| is_near(fit.ends[0]))
    }

    fn table(&self) -> &Table {
        let is_line = self.locus.kind == CurveKind::Line;
        self.table.get_or_init(|| Table::new(&self.locus.shape, &self.piece, &self.scene, is_line))
    }

    /// The table, for a query that needs the whole curve.
    fn whole_table(&self) -> Result<&Table> {
        require(self.is_bounded(), Error::Unbounded)?;
        let table = self.table();
        require(table.segments.iter().all(|segment| segment.is_sound), Error::Undecided)?;
        Ok(table)
    }

    #[inline(always)]
    fn place(&self, u: f64) -> Result<Place> {
        let u = rounding::parameter(u)?;
        let [first, last] = self.piece.infinite;
        require(!(first && u == 0.0 || last && u == 1.0), Error::Unbounded)?;
        let table = self.table();
        let place = table.place(if self.is_closed() && u == 1.0 { 0.0 } else { u });
        require(table.segments[place.segment].is_sound, Error::Undecided)?;
        Ok(place)
    }

    /// The local velocity and half the acceleration. They come from the shape, because a polynomial
    /// loses digits with each derivative, and all of them on a very short arc.
    fn derivatives(&self, u: f64) -> Result<[Hom; 2]> {
        let Place { segment, x } = self.place(u)?;
        let segment = &self.table().segments[segment];
        let Some(range) = segment.range else {
            return Ok([Hom::direction(segment.offset.at(1.0)), Hom::default()]);
        };
        let s = Jet::<3>::moving(segment::parameter(range, x), self.piece.to - self.piece.from);
        let [x, y, z, w] = self.locus.shape.at(s);
        let point = fused!([x / w, y / w, z / w, Jet::constant(Dd::ZERO)]);
        let terms = [1, 2].map(|i| Hom::new(point.map(|coordinate| coordinate.0[i])));
        require(terms.iter().all(|term| term.length().is_finite()), Error::TooLarge)?;
        Ok(terms)
    }
}
