//! The nearest point.
//!
//! Newton's method on (point − query) · derivative finds the stationary point that it starts near.
//! The numerator of that product is a quartic, so here it runs once between each two roots of the
//! quartic's derivative, cannot leave them, and the nearest of the results and the ends wins.
//! Most queries need less: the signs of the quartic's coefficients show that it has only one root.

use super::Conic;
use super::local::{Local, Parameters, pair, parameter, roots};
use crate::num::{Dd, EPS, Form, Ladder, Xy, bracketed_root, unit_scale};
use crate::{Point, Result, input};
use std::ops::RangeInclusive;

/// With such a weight the speed is at most a small multiple of the size, so a parameter found to a
/// fixed precision places the point as well. Other weights crowd the curve into a few parameters.
const EVEN_WEIGHTS: RangeInclusive<f64> = 0.25..=4.0;

/// Towards a weight of -1 most of the curve crowds around u = 1/2, where the quartic's terms cancel.
const CROWDED_BELOW: f64 = -0.5;

/// A quartic below this share of its size at an end may have a root just outside, which Newton's
/// method, at a precision of √eps, could take for the one inside.
const CLEAR_OF_ENDS: f64 = 1.0 / (1 << 20) as f64;

impl Conic {
    /// The point of the curve nearest to `query`. Of several, any one.
    pub fn project_point(&self, query: Point) -> Result<Point> {
        input::point(query)?;
        let local = self.bounded()?;
        Ok(local.point(local.nearest(query.into())).point())
    }

    /// The parameter of [`project_point`](Self::project_point).
    pub fn project_point_parameter(&self, query: Point) -> Result<f64> {
        input::point(query)?;
        Ok(self.bounded()?.nearest(query.into()).hi)
    }
}

impl Local {
    /// The parameter of the point nearest to `query`. An end wins a tie.
    pub(super) fn nearest(&self, query: Xy<Dd>) -> Dd {
        let [start, _, end] = self.conic.points;
        if let Some(at) = [start, end].iter().position(|&p| query == p.into()) {
            return Dd::from(at as f64);
        }
        let q = self.local(query);
        let [x, y] = self.seen_from(q);
        let quartic = x * self.heading[0] + y * self.heading[1];
        if EVEN_WEIGHTS.contains(&self.conic.weight) && rises_through_zero_once(&quartic) {
            return only_root(&quartic);
        }
        let mut best = (Dd::ZERO, Xy::default());
        let is_crowded = self.conic.weight < CROWDED_BELOW;
        let crowded = if is_crowded { self.roots_about_middle([x, y]) } else { Parameters::new() };
        for u in [Dd::ONE].into_iter().chain(roots(&quartic)).chain(crowded) {
            // The difference of squared distances, factored so that a far query cancels nothing.
            let p = self.local_point(u);
            if (p - best.1).dot((p - q) + (best.1 - q)).hi < 0.0 {
                best = (u, p);
            }
        }
        best.0
    }

    /// The quartic's roots, from factors in which the crowded stretch is spread over all arguments.
    fn roots_about_middle(&self, away: [Form; 2]) -> Parameters {
        // (x, y) = (s − k d, s + k d) makes W about a multiple of s² + d².
        let k = 1.0 / unit_scale((1.0 + self.conic.weight).sqrt());
        let spread = |Form { c: [a, b, c, ..], .. }: Form| {
            Form::new(&[a + b + c, (c - a).scaled(2.0 * k), (a - b + c).scaled(k * k)])
        };
        let ([x, y], [along_x, along_y]) = (away.map(spread), self.heading.map(spread));
        let argument = |Xy { x: s, y: d }: Xy<Dd>| Xy::new(s - d.scaled(k), s + d.scaled(k));
        Ladder::new(&(x * along_x + y * along_y), 0)
            .roots(0)
            .map(argument)
            .filter_map(parameter)
            .collect()
    }
}

/// Descartes' rule of signs: the distance then falls to one minimum between the ends, and rises.
fn rises_through_zero_once(quartic: &Form) -> bool {
    let c = quartic.c.map(|c| c.hi);
    let least = CLEAR_OF_ENDS * quartic.size();
    c[0] < -least && c[4] > least && c.is_sorted_by_key(|&c| c > 0.0)
}

/// The root of a quartic that [`rises_through_zero_once`]: in doubles, then in double-double.
fn only_root(quartic: &Form) -> Dd {
    let c = quartic.c.map(|c| c.hi);
    // De Casteljau's scheme, on the coefficients over their binomials.
    let rough = |u: f64| {
        let mut b = [c[0], c[1] / 4.0, c[2] / 6.0, c[3] / 4.0, c[4]];
        for count in (2..=4).rev() {
            for i in 0..count {
                b[i] += u * (b[i + 1] - b[i]);
            }
        }
        (b[0] + u * (b[1] - b[0]), 4.0 * (b[1] - b[0]))
    };
    let start = bracketed_root(rough, [0.0, 1.0], c[0] / (c[0] - c[4]), EPS.sqrt());
    let fine = |u: Dd| {
        let (value, noise) = (quartic.at(pair(u)), 4.0 * EPS * EPS * quartic.terms_at(pair(u)));
        (if value.hi.abs() <= noise { Dd::ZERO } else { value }, rough(u.hi).1)
    };
    bracketed_root(fine, [Dd::ZERO, Dd::ONE], start.clamp(0.0, 1.0).into(), EPS * EPS)
}
