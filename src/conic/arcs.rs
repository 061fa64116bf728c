//! An arc as rational Bézier pieces or a NURBS, and back.

use crate::arc::{Arc, CONTRACT, Pieces, turn_at};
use crate::error::require;
use crate::num::{Dd, Xy, max};
use crate::{Conic, Error, Point, Result, input};
use arrayvec::ArrayVec;
use std::f64::consts::TAU;
use std::ops::Deref;

/// A conic's distance from a circle has at most four extrema. This many even steps find the largest
/// to about a hundredth.
const PROBES: u32 = 32;

/// The one, two or three pieces of an arc, in order. It dereferences to a slice.
#[derive(Clone, Debug, PartialEq)]
pub struct Conics(ArrayVec<Conic, 3>);

impl Deref for Conics {
    type Target = [Conic];
    fn deref(&self) -> &[Conic] {
        &self.0
    }
}

/// An arc as a NURBS curve of degree 2 over [0, 1]. Unused entries are zero.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[repr(C)]
pub struct Nurbs {
    /// The number of control points: 3, 5 or 7.
    pub count: usize,
    /// The control points, not multiplied by their weights.
    pub points: [Point; 7],
    /// Their weights, all positive.
    pub weights: [f64; 7],
    /// The `count + 3` knots, each repeated as often as it counts.
    pub knots: [f64; 10],
}

impl Arc {
    /// The congruent pieces that define the parameter: one up to 170°, two up to 340°, else three.
    ///
    /// The weights are positive. The ends are kept, and the joints shared, to the bit.
    pub fn to_conics(&self) -> Conics {
        if self.is_point() {
            return Conics([Conic::unchecked([self.start(); 3], 1.0)].into_iter().collect());
        }
        let frame = self.precise();
        let Pieces { count, reach, .. } = Pieces::new(&frame);
        // t is the tangent of a quarter of a piece's sweep; cos and sin are those of half of it.
        let t = frame.kappa * reach;
        let (less, more) = (-t * t + 1.0, t * t + 1.0);
        let (cos, sin, leg) = (less / more, t.scaled(2.0) / more, reach.scaled(2.0) / less);
        let turned = |v: Xy<Dd>| v * cos + v.left() * sin;

        let first = Xy::new(-frame.l, Dd::ZERO);
        let (mut from, mut tangent) = (frame.world(first), frame.tangent(first));
        let (mut start, mut pieces) = (self.start(), ArrayVec::new());
        for left in (0..count as usize).rev() {
            let control = from + tangent * leg;
            tangent = turned(turned(tangent));
            from = control + tangent * leg;
            let end = if left == 0 { self.end() } else { from.point() };
            pieces.push(Conic::unchecked([start, control.point(), end], cos.hi));
            start = end;
        }
        Conics(pieces)
    }

    /// The pieces of [`to_conics`](Self::to_conics) as one curve, with the arc's own parameter.
    pub fn to_nurbs(&self) -> Nurbs {
        let pieces = self.to_conics();
        let mut nurbs = Nurbs { count: 2 * pieces.len() + 1, ..Nurbs::default() };
        for (i, piece) in pieces.iter().enumerate() {
            nurbs.points[2 * i..][..3].copy_from_slice(&piece.control_points());
            nurbs.weights[2 * i..][..3].copy_from_slice(&[1.0, piece.weight(), 1.0]);
            nurbs.knots[2 * i + 3..][..3].fill((i + 1) as f64 / pieces.len() as f64);
        }
        nurbs
    }

    /// The arc that a chain of conics runs along once, within max(`tolerance`, 4 eps L).
    ///
    /// The ends are kept to the bit, and a closed chain gives a full circle. Refused as not
    /// circular if the chain leaves the arc, has a gap, or turns back.
    pub fn from_conics(conics: &[Conic], tolerance: f64) -> Result<Self> {
        input::tolerance(tolerance)?;
        let (first, last) = conics.first().zip(conics.last()).ok_or(Error::TooFewPoints)?;
        require(conics.iter().all(Conic::is_created), Error::NotCreated)?;
        let length = conics.iter().try_fold(Dd::ZERO, |sum, conic| Ok(sum + conic.length()?))?.hi;
        let (start, end) = (first.control_points()[0], last.control_points()[2]);
        require(length > 0.0, Error::StartEqualsEnd)?;

        let open =
            || Self::over_chord(start, end, turn_at(start, end, along(conics, 0.5 * length)?)?);
        // Across a small gap the ends tell little about the circle, so three spread points do.
        let round = || {
            let [second, third] = [1.0, 2.0].map(|thirds| along(conics, thirds * length / 3.0));
            let circle = Self::create_full_circle(start, third?.point(), second?.point())?;
            let miss = circle.land(&circle.precise(), end.into()).distance;
            require(miss <= CONTRACT * circle.scale_at::<f64>(end.into()), Error::NotCircular)?;
            Ok(circle.with_ends(start, end, Some(true)))
        };
        let fitting =
            |arc: Result<Self>| arc.ok().filter(|arc| arc.fits(conics, length, tolerance));
        fitting(open()).or_else(|| fitting(round())).ok_or(Error::NotCircular)
    }

    /// Whether the bounded chain, of this total length, runs along the arc once.
    fn fits(&self, conics: &[Conic], length: f64, tolerance: f64) -> bool {
        let corners = conics.iter().flat_map(|conic| {
            let [start, _, end] = conic.control_points();
            [start.coords.amax(), end.coords.amax(), conic.size()]
        });
        let scale =
            corners.fold(max(self.scale_at(Xy::<f64>::default()), self.precise().extent()), max);
        let (reach, frame) = (max(tolerance, CONTRACT * scale), self.precise());
        let stays = |conic: &Conic| {
            let mut probes = (0..=PROBES).map(|i| Dd::from(f64::from(i) / f64::from(PROBES)));
            let local = conic.bounded();
            local.is_ok_and(|local| {
                probes.all(|u| self.land(&frame, local.point(u)).distance <= reach)
            })
        };
        let gap = |two: &[Conic]| (two[0].control_points()[2] - two[1].control_points()[0]).norm();
        // Within r of a circle, a convex curve differs in length by 2πr, and by r at a joint.
        (length - self.length()).abs() <= (TAU + conics.len() as f64) * reach
            && conics.windows(2).all(|two| gap(two) <= reach)
            && conics.iter().all(stays)
    }
}

/// A point of the chain about `length` from its start.
fn along(conics: &[Conic], mut length: f64) -> Result<Xy<Dd>> {
    for conic in conics {
        let own = conic.length()?;
        if length < own {
            return Ok(conic.bounded()?.point((length / own).into()));
        }
        length -= own;
    }
    Err(Error::NotCircular)
}
