//! An arc as a start pose, a length and a sweep, in plain doubles near a local origin.

use crate::{Arc, Point, Vector};
use std::f64::consts::{PI, TAU};

/// Turned by a right angle to the left.
#[inline(always)]
pub fn left(v: Vector) -> Vector {
    Vector::new(-v.y, v.x)
}

/// `v` turned by the angle with this sine and cosine.
#[inline(always)]
pub fn turned(v: Vector, (sin, cos): (f64, f64)) -> Vector {
    v * cos + left(v) * sin
}

/// The angle from `a` to `b`.
pub fn angle(a: Vector, b: Vector) -> f64 {
    libm::atan2(a.perp(&b), a.dot(&b))
}

#[derive(Clone, Copy, Default)]
pub struct Piece {
    pub length: f64,
    /// Exactly zero on a segment.
    pub sweep: f64,
    pub start: Vector,
    pub tangent: Vector,
    /// These follow from the above.
    pub kappa: f64,
    pub chord: Vector,
    pub end_tangent: Vector,
}

/// A point as a piece's circle sees it.
#[derive(Clone, Copy)]
pub struct Sight {
    /// Forwards and to the left of the start.
    pub q: Vector,
    /// The distance from the circle, positive to the left.
    pub offset: f64,
    /// The distance from the centre, in radii.
    pub n: f64,
}

impl Piece {
    pub fn new(start: Vector, tangent: Vector, length: f64, sweep: f64) -> Self {
        let half = libm::sincos(0.5 * sweep);
        let along = turned(tangent, half);
        let chord = along * if sweep == 0.0 { length } else { length * (half.0 / (0.5 * sweep)) };
        let end_tangent = turned(along, half);
        Self { length, sweep, start, tangent, kappa: sweep / length, chord, end_tangent }
    }

    pub fn of(arc: &Arc, origin: Point) -> Self {
        Self::new(arc.start() - origin, arc.start_tangent(), arc.length(), arc.sweep())
    }

    #[inline(always)]
    pub fn end(&self) -> Vector {
        self.start + self.chord
    }

    /// The part up to this length from the start.
    pub fn up_to(&self, length: f64) -> Self {
        Self::new(self.start, self.tangent, length, self.kappa * length)
    }

    /// How the end moves with the sweep, at a fixed length.
    pub fn end_per_sweep(&self) -> Vector {
        /// Below this the derivative of sin(h) / h is −h/3 to nine digits, and the formula cancels.
        const FLAT: f64 = 1e-4;
        let (half, mean) = (0.5 * self.sweep, 0.5 * (self.tangent + self.end_tangent));
        let shrinking = if half.abs() < FLAT {
            self.chord * (-half / 3.0)
        } else {
            (mean * self.length - self.chord) / half
        };
        0.5 * (shrinking + left(self.chord))
    }

    #[inline(always)]
    pub fn sight(&self, p: Vector) -> Sight {
        let from_start = p - self.start;
        let q = Vector::new(self.tangent.dot(&from_start), self.tangent.perp(&from_start));
        let (x, y) = (self.kappa * q.x, 1.0 - self.kappa * q.y);
        let n = (x * x + y * y).sqrt();
        Sight { q, offset: (2.0 * q.y - self.kappa * q.dot(&q)) / (1.0 + n), n }
    }

    /// The first length from `from` on at which the circle has the foot of a sighted point.
    pub fn station(&self, Sight { q, .. }: Sight, from: f64) -> f64 {
        if self.kappa == 0.0 {
            return q.x;
        }
        let station = libm::atan2(self.kappa * q.x, 1.0 - self.kappa * q.y) / self.kappa;
        let round = TAU / self.kappa.abs();
        if station >= from && station - round < from {
            station
        } else {
            station + round * libm::ceil((from - station) / round)
        }
    }

    /// −1 if the point nearest to `p` is the start, 1 if it is the end, and else 0.
    #[inline(always)]
    pub fn side(&self, p: Vector) -> isize {
        let (from_start, from_end) = (p - self.start, p - self.end());
        match (from_start.dot(&self.tangent) < 0.0, from_end.dot(&self.end_tangent) > 0.0) {
            (true, true) => {
                if from_start.dot(&from_start) < from_end.dot(&from_end) {
                    -1
                } else {
                    1
                }
            }
            _ if self.sweep.abs() > PI => 0,
            (before, after) => isize::from(after) - isize::from(before),
        }
    }
}
