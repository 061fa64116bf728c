//! A conic seen from its start, scaled by a power of two to a size near 1.
//!
//! With (x, y) = (1 − u, u), the chord e and the weighted leg m = w (p1 − p0), the point is
//! (2m xy + e y²) / W for W = x² + 2w xy + y². Its derivative is 2V / W², where
//! V = m x² + e xy + (we − m) y².

use super::Conic;
use crate::Point;
use crate::input::SMALLEST;
use crate::num::{Dd, Form, Ladder, Xy, exact_cross, max, unit_scale};
use arrayvec::ArrayVec;

/// A conic narrower than this, relative to its length, is straight. Double-double leaves 24 bits to
/// tell its two sides apart, and no double shows the difference.
const NARROWEST: f64 = 1.0 / (1u128 << 80) as f64;

/// Parameters in [0, 1], ascending.
pub type Parameters = ArrayVec<Dd, 4>;

pub struct Local {
    pub(super) conic: Conic,
    pub(super) scale: f64,
    pub(super) leg: Xy<Dd>,
    pub(super) chord: Xy<Dd>,
    /// m × e.
    pub(super) area: Dd,
    /// The two numerators and W.
    pub(super) path: [Form; 3],
    /// The two coordinates of V.
    pub(super) heading: [Form; 2],
}

impl Local {
    pub(super) fn new(conic: &Conic) -> Self {
        let ([p0, p1, p2], w) = (conic.points, Dd::from(conic.weight));
        let scale = unit_scale(max(conic.size(), SMALLEST));
        let [arm, chord] = [p1, p2].map(|p| Xy::between(p0, p).scaled(scale));
        let (leg, last) = (arm * w, Xy::between(p1, p2).scaled(scale) * w);
        let path = [
            Form::new(&[Dd::ZERO, leg.x.scaled(2.0), chord.x]),
            Form::new(&[Dd::ZERO, leg.y.scaled(2.0), chord.y]),
            Form::new(&[Dd::ONE, w.scaled(2.0), Dd::ONE]),
        ];
        let heading = [Form::new(&[leg.x, chord.x, last.x]), Form::new(&[leg.y, chord.y, last.y])];
        Self { conic: *conic, scale, leg, chord, area: exact_cross(arm, chord) * w, path, heading }
    }

    pub(super) fn is_straight(&self) -> bool {
        let middle = (1.0 + self.conic.weight).abs();
        let length = max(self.chord.largest() * middle, self.leg.largest());
        self.area.hi.abs() * max(middle, 1.0) <= NARROWEST * length * length
    }

    /// The direction of a straight conic. Any serves for a point.
    pub(super) fn axis(&self) -> Xy<Dd> {
        let longer = if self.leg.largest() > self.chord.largest() { self.leg } else { self.chord };
        if longer.largest() > 0.0 { longer } else { Xy::new(Dd::ONE, Dd::ZERO) }
    }

    pub(super) fn local(&self, p: Xy<Dd>) -> Xy<Dd> {
        (p - self.conic.points[0].into()).scaled(self.scale)
    }

    fn world(&self, q: Xy<Dd>) -> Xy<Dd> {
        q.scaled(1.0 / self.scale) + self.conic.points[0].into()
    }

    /// The numerators for the origin at the local point `q`.
    pub(super) fn seen_from(&self, q: Xy<Dd>) -> [Form; 2] {
        let [x, y, w] = self.path;
        [x - times(w, q.x), y - times(w, q.y)]
    }

    pub(super) fn denominator(&self, u: Dd) -> Dd {
        self.path[2].at(pair(u))
    }

    pub(super) fn local_point(&self, u: Dd) -> Xy<Dd> {
        let [x, y, w] = self.path.map(|form| form.at(pair(u)));
        Xy::new(x, y).over(w)
    }

    /// The point at `u` in the caller's coordinates, exact at both ends.
    pub fn point(&self, u: Dd) -> Xy<Dd> {
        if u == Dd::ONE { self.conic.points[2].into() } else { self.world(self.local_point(u)) }
    }

    /// V at `u`.
    pub(super) fn heading_at(&self, u: Dd) -> Xy<Dd> {
        let [x, y] = self.heading.map(|form| form.at(pair(u)));
        Xy::new(x, y)
    }

    /// The first two derivatives, in the caller's units.
    pub(super) fn derivatives(&self, u: Dd) -> [Xy<Dd>; 2] {
        let [x, y] = self.heading;
        let [x, y, growth] = [x, y, self.path[2]].map(|form| rate(form).at(pair(u)));
        let (v, w) = (self.heading_at(u), self.denominator(u));
        let bend = Xy::new(x, y) - v * (growth / w).scaled(2.0);
        [v, bend].map(|top| top.over(w * w).scaled(2.0 / self.scale))
    }

    /// (m × e) W³ / 2|V|³ in the caller's units, in which nothing cancels on a flat curve.
    pub(super) fn curvature(&self, u: Dd) -> f64 {
        if self.area.hi == 0.0 {
            return 0.0;
        }
        let ratio = self.denominator(u) / self.heading_at(u).norm();
        (self.area * ratio * ratio * ratio).hi * (0.5 * self.scale)
    }

    /// The control point and weight of the part between `u` and an `end`; `None` at infinity.
    pub(super) fn control(&self, u: Dd, end: Dd) -> Option<(Point, f64)> {
        let (a, b) = (pair(u), pair(end));
        let blossom = [a.x * b.x, Dd::products(a.x, b.y, a.y, b.x).scaled(0.5), a.y * b.y];
        let [x, y, w] =
            self.path.map(|form| Dd::sum_of_products([form.c[0], form.c[1], form.c[2]], blossom));
        if w.hi == 0.0 {
            return (x.hi == 0.0 && y.hi == 0.0).then_some((self.conic.points[1], 0.0));
        }
        Some((self.world(Xy::new(x, y).over(w)).point(), (w / self.denominator(u).sqrt()).hi))
    }

    /// Where |V| is stationary. A sharp bend lies at a minimum.
    pub(super) fn bends(&self) -> Parameters {
        let [x, y] = self.heading;
        roots(&(x * rate(x) + y * rate(y)))
    }

    /// Where the curve turns back in the given direction.
    pub(super) fn reversals(&self, direction: Xy<Dd>) -> Parameters {
        roots(&(times(self.heading[0], direction.x) + times(self.heading[1], direction.y)))
    }
}

/// The argument of the forms at `u`.
pub fn pair(u: Dd) -> Xy<Dd> {
    Xy::new(-u + 1.0, u)
}

/// The parameter of the argument `v`, if it lies strictly between the ends.
pub fn parameter(v: Xy<Dd>) -> Option<Dd> {
    Some(v.y / (v.x + v.y)).filter(|&u| Dd::ZERO < u && u < Dd::ONE)
}

/// Where `form` changes sign between the ends.
pub fn roots(form: &Form) -> Parameters {
    let mut found: Parameters = Ladder::new(form, 0).roots(0).filter_map(parameter).collect();
    found.sort_unstable_by(Dd::total_cmp);
    found
}

pub fn times(form: Form, factor: Dd) -> Form {
    form * Form::new(&[factor])
}

/// The derivative of a quadratic form with respect to u.
pub fn rate(form: Form) -> Form {
    let [a, b, c, ..] = form.c;
    Form::new(&[b - a.scaled(2.0), c.scaled(2.0) - b])
}
