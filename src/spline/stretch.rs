//! A short part of an arc as a graph over its chord, and where it is farthest from another arc.
//!
//! x runs along the chord from −l to l, and y to its left. With the curvature κ and
//! w = √(1 − κ²l²), the centre lies at (0, w / κ), and the slope at x has the sine κx.

use crate::{Arc, Point, Result, Vector};

/// An arc that sweeps more than this, in radians, is cut up, so that no graph is steep.
const WIDEST: f64 = 1.0;
/// Into how many steps of its parameter. None of them then sweeps more than [`WIDEST`].
const PARTS: u32 = 8;

pub struct Stretch {
    middle: Point,
    along: Vector,
    pub l: f64,
    kappa: f64,
    w: f64,
}

impl Stretch {
    /// Calls `visit` for each stretch of `arc`, in order.
    pub fn for_each(arc: &Arc, mut visit: impl FnMut(&Self)) -> Result<()> {
        let (kappa, mut start) = (arc.get_curvature(), arc.start());
        if kappa != 0.0 && arc.sweep().abs() > WIDEST {
            for part in 1..PARTS {
                let end = arc.point_at(f64::from(part) / f64::from(PARTS))?;
                visit(&Self::new(start, end, kappa));
                start = end;
            }
        }
        visit(&Self::new(start, arc.end(), kappa));
        Ok(())
    }

    fn new(start: Point, end: Point, kappa: f64) -> Self {
        let l = 0.5 * (end - start).norm();
        let along = (end - start).try_normalize(0.0).unwrap_or(Vector::x());
        // The rounded ends of a tiny arc may be farther apart than its sweep allows.
        let kappa = kappa.abs().min(0.5 * WIDEST / l).copysign(kappa);
        Self { middle: nalgebra::center(&start, &end), along, l, kappa, w: cosine(kappa * l) }
    }

    pub fn point_at(&self, x: f64) -> Point {
        // The difference of two cosines, written so that it keeps its digits on a flat arc.
        let y = self.kappa * (x - self.l) * (x + self.l) / (cosine(self.kappa * x) + self.w);
        self.middle + (self.along * x + Vector::new(-self.along.y, self.along.x) * y)
    }

    /// The x of the point of the circle nearest to `point`. The farthest is at −x.
    pub fn foot_of(&self, point: Point) -> f64 {
        let v = self.local(point - self.middle);
        v.x / Vector::new(self.kappa * v.x, self.kappa * v.y - self.w).norm()
    }

    /// Each x at which the distance from `other` may have a local maximum, if one of the two is
    /// straight. Places that do not exist are outside the stretch or not a number.
    pub fn peaks(&self, other: &Arc) -> [f64; 3] {
        let (start, end, curvature) = (other.start(), other.end(), other.get_curvature());
        let chord = self.local(end - start);
        if self.kappa != 0.0 {
            // Parallel to the segment, or opposite one of its ends.
            let parallel = chord.y / (self.kappa * chord.norm().copysign(chord.x));
            [parallel, -self.foot_of(start), -self.foot_of(end)]
        } else if curvature != 0.0 {
            // Nearest to the arc's centre, or equally far from its ends.
            let tangent = self.local(other.unit_tangent(start).unwrap_or_default());
            let from = self.local(start - self.middle);
            let equal = (from + 0.5 * chord).dot(&chord) / chord.x;
            [from.x - tangent.y / curvature, equal, f64::INFINITY]
        } else {
            // The distance from a segment is convex.
            [f64::INFINITY; 3]
        }
    }

    fn local(&self, v: Vector) -> Vector {
        Vector::new(self.along.dot(&v), self.along.perp(&v))
    }
}

fn cosine(sine: f64) -> f64 {
    (1.0 - sine * sine).sqrt()
}
