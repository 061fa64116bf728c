//! A line or conic of a section as rational Bézier pieces.

use super::{Curve, CurveKind};
use crate::quadric::pencil::{Shape, half_turn_at};
use crate::quadric::surface::Path;
use crate::{Error, Point3, Result};

/// The least weight of a piece, that of 151° of a circle. It keeps the control point within four
/// semi-axes of the centre.
const LEAST_WEIGHT: f64 = 0.25;
/// A quarter of the parameter's period covers at most 107° of a circle.
const MOST_PIECES: u32 = 4;

/// A rational quadratic Bézier curve of space, whose ends have weight 1.
#[derive(Clone, Copy, Debug, PartialEq)]
#[repr(C)]
pub struct Bezier3 {
    /// The start, the point where the end tangents meet, and the end.
    pub points: [Point3; 3],
    /// The weight of the middle point, which is positive.
    pub weight: f64,
}

impl Curve {
    /// A bounded line or conic as up to four pieces, in order, and exact but for rounding.
    ///
    /// Ends and joints agree to the bit. The pieces have parameters of their own.
    pub fn to_beziers(&self) -> Result<Vec<Bezier3>> {
        self.conic()?;
        let [start, end] = self.whole_table()?.ends;
        if self.locus.kind == CurveKind::Line {
            let points = [start, (start + end).scaled(0.5), end].map(|p| self.scene.frame.world(p));
            return Ok(vec![Bezier3 { points, weight: 1.0 }]);
        }
        let Shape::Rational(path) = &*self.locus.shape else { return Err(Error::NotAConic) };
        let ends = |i: u32, count: u32| [i, i + 1].map(|i| f64::from(i) / f64::from(count));
        let in_pieces = |count| (0..count).map(|i| self.bezier(path, ends(i, count))).collect();
        (1..=MOST_PIECES).find_map(in_pieces).ok_or(Error::Undecided)
    }

    /// The piece between two shares of the parameter, unless it turns too far.
    fn bezier(&self, path: &Path, ends: [f64; 2]) -> Option<Bezier3> {
        let [from, to] = ends.map(|u| half_turn_at(self.piece.parameter(u)));
        let (first, last) = (path.at(from), path.at(to));
        let middle = (path.at(from + to) - first - last).scaled(0.5);
        let weight = (middle.w() / (first.w() * last.w()).sqrt()).hi * first.w().hi.signum();
        let joint = |u: f64| match u {
            0.0 | 1.0 => self.table().ends[u as usize],
            _ => self.locus.shape.exact_point(self.piece.parameter(u)),
        };
        let points = [joint(ends[0]), middle.over(middle.w()), joint(ends[1])];
        let points = points.map(|p| self.scene.frame.world(p));
        (LEAST_WEIGHT..f64::INFINITY).contains(&weight).then_some(Bezier3 { points, weight })
    }
}
