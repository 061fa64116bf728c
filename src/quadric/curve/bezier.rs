//! A line or conic of a section as rational Bézier pieces.

use super::segment::exact_point;
use super::{Curve, CurveKind};
use crate::num::{Dd, Xy};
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
        let in_pieces = |count: u32| {
            let stop = |i: u32| Dd::from(f64::from(i) / f64::from(count));
            (0..count).map(|i| self.bezier(path, [stop(i), stop(i + 1)])).collect()
        };
        (1..=MOST_PIECES).find_map(in_pieces).ok_or(Error::Undecided)
    }

    /// The piece between two shares of the parameter, unless it turns too far.
    fn bezier(&self, path: &Path, ends: [Dd; 2]) -> Option<Bezier3> {
        let [from, to] = ends.map(|u| argument(self.piece.parameter(u)));
        let (first, last) = (path.at(from), path.at(to));
        let middle = (path.at(from + to) - first - last).scaled(0.5);
        let weight = (middle.w() / (first.w() * last.w()).sqrt()).hi * first.w().hi.signum();
        let joint = |u: Dd| match u.hi {
            0.0 | 1.0 => self.table().ends[u.hi as usize],
            _ => exact_point(&self.locus.shape, self.piece.parameter(u)),
        };
        let points = [joint(ends[0]), middle.over(middle.w()), joint(ends[1])];
        let points = points.map(|p| self.scene.frame.world(p));
        (LEAST_WEIGHT..f64::INFINITY).contains(&weight).then_some(Bezier3 { points, weight })
    }
}

/// The argument of a path at the shape's parameter `s`, without the jump in sign where that wraps.
fn argument(s: Dd) -> Xy<Dd> {
    let (s, sign) = if s > Dd::ONE { (s - 2.0, -1.0) } else { (s, 1.0) };
    half_turn_at(s).scaled(sign)
}
