//! An arc as two ends and a bulge: the light form in which the overlay cuts and moves arcs.
//!
//! No formula here uses the centre, so flat arcs keep their digits.

use crate::{Arc, Box2, Point, Result, Vector};

/// The bulge of a little over 120°. Up to there an arc lies over its chord, and the directions in
/// which it leaves either end fill a narrow cone.
pub const WIDEST: f64 = 0.6;

#[derive(Clone, Copy, Debug)]
pub struct Bow {
    pub start: Point,
    pub end: Point,
    /// The tangent of a quarter of the sweep. A bow that turns left lies to the right of its chord.
    pub bulge: f64,
    /// The direction of the chord.
    pub along: Vector,
    /// Half the chord.
    pub half: f64,
}

/// The product of two complex numbers.
pub fn turned(v: Vector, by: Vector) -> Vector {
    Vector::new(v.x * by.x - v.y * by.y, v.x * by.y + v.y * by.x)
}

pub fn right_of(v: Vector) -> Vector {
    Vector::new(v.y, -v.x)
}

/// The bulge of an arc, half of whose sweep has the direction (x, y).
pub fn bulge_of(x: f64, y: f64) -> f64 {
    y / (x + (x * x + y * y).sqrt())
}

impl Bow {
    pub fn new(start: Point, end: Point, bulge: f64) -> Self {
        // Two vertices may be at one place until they are merged.
        let length = (end - start).norm().max(f64::MIN_POSITIVE);
        let along = (end - start) * length.recip();
        Self { start, end, bulge, along, half: 0.5 * length }
    }

    pub fn reversed(&self) -> Self {
        Self { start: self.end, end: self.start, bulge: -self.bulge, along: -self.along, ..*self }
    }

    pub fn arc(&self) -> Result<Arc> {
        Arc::create_with_bulge(self.start, self.end, self.bulge)
    }

    /// The cosine and sine of half the sweep.
    pub fn turn(&self) -> Vector {
        let square = self.bulge * self.bulge;
        Vector::new(1.0 - square, 2.0 * self.bulge) * (1.0 + square).recip()
    }

    pub fn curvature(&self) -> f64 {
        self.turn().y / self.half
    }

    /// How far the middle is to the left of the chord.
    pub fn rise(&self) -> f64 {
        -self.bulge * self.half
    }

    /// `p` from the middle of the chord: along it, and to its left.
    pub fn local(&self, p: Point) -> Vector {
        let spoke = p - self.start;
        Vector::new(self.along.dot(&spoke) - self.half, self.along.perp(&spoke))
    }

    /// The point for t from -1 to 1, which is (t − ib) / (1 − ibt) of half the chord.
    pub fn at(&self, t: f64) -> Point {
        let (b, bt) = (self.bulge, self.bulge * t);
        let local = Vector::new(t + b * bt, bt * t - b) / (1.0 + bt * bt);
        self.start + turned(self.along, Vector::new(local.x + 1.0, local.y) * self.half)
    }

    /// The inverse of [`at`](Self::at), for a point near the bow.
    pub fn parameter(&self, p: Point) -> f64 {
        let (z, b) = (self.local(p) / self.half, self.bulge);
        let below = Vector::new(1.0 - b * z.y, b * z.x);
        Vector::new(z.x, z.y + b).dot(&below) / below.norm_squared()
    }

    /// The unit tangent at t.
    pub fn tangent(&self, t: f64) -> Vector {
        turned(self.along, Self { bulge: self.bulge * t, ..*self }.turn())
    }

    /// The bulge of the part from one parameter to another.
    pub fn bulge_between(&self, from: f64, to: f64) -> f64 {
        bulge_of(1.0 + self.bulge * self.bulge * from * to, self.bulge * (to - from))
    }

    /// How far `p` is to the right of the circle or line.
    pub fn side(&self, p: Point) -> f64 {
        let (z, turn) = (self.local(p), self.turn());
        let curvature = turn.y / self.half;
        let twice =
            curvature * (z.y * z.y + (z.x - self.half) * (z.x + self.half)) - 2.0 * turn.x * z.y;
        twice / (1.0 + (1.0 + curvature * twice).max(0.0).sqrt())
    }

    /// Whether `p` is within `margin` of a bow of up to 180°, and between its ends.
    pub fn passes(&self, p: Point, margin: f64) -> bool {
        (p - self.start).dot(&(p - self.end)) < 0.0 && self.side(p).abs() <= margin
    }

    /// A box that holds all within `margin` of a bow of up to 180°.
    pub fn bounds(&self, margin: f64) -> Box2 {
        let lift = right_of(self.along) * -self.rise();
        let (zero, margin) = (Vector::zeros(), Vector::repeat(margin));
        Box2 {
            min: self.start.inf(&self.end) + (lift.inf(&zero) - margin),
            max: self.start.sup(&self.end) + (lift.sup(&zero) + margin),
        }
    }

    /// Whether all of `other` is farther than `margin` outside the strip between chord and middle.
    pub fn clears(&self, other: &Self, margin: f64) -> bool {
        let [first, last] = [other.start, other.end].map(|p| self.along.perp(&(p - self.start)));
        let (lift, rise) = (other.rise() * self.along.dot(&other.along), self.rise());
        first.min(last) + lift.min(0.0) > rise.max(0.0) + margin
            || first.max(last) + lift.max(0.0) < rise.min(0.0) - margin
    }

    /// Appends it in equal pieces no wider than [`WIDEST`], for a sweep of up to 360°.
    pub fn cut_into(self, pieces: &mut Vec<Self>) {
        if self.bulge.abs() <= WIDEST {
            return pieces.push(self);
        }
        let (middle, bulge) = (self.at(0.0), self.bulge_between(0.0, 1.0));
        // Each halving brings the bulge below 1 and then below the limit.
        for (start, end) in [(self.start, middle), (middle, self.end)] {
            if start != end {
                Self::new(start, end, bulge).cut_into(pieces);
            }
        }
    }
}
