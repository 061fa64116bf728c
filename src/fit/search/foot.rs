//! Where a point lies beside an arc.

use crate::arc::Frame;
use crate::num::Xy;
use std::f64::consts::TAU;

pub struct Foot {
    /// The length along the circle from the arc's start.
    pub station: f64,
    pub offset: f64,
    /// The distance from the centre, in radii.
    pub n: f64,
}

impl Foot {
    #[inline(always)]
    pub fn new(circle: &Frame<f64>, length: f64, p: Xy<f64>) -> Self {
        let q = circle.local(p);
        let (g, mut station) = (circle.gradient(circle.ray(q)), q.x);
        if circle.kappa != 0.0 {
            let round = TAU / circle.kappa.abs();
            station = libm::atan2(g.x, g.y) / circle.kappa;
            // The circle is cut in the middle of what the arc leaves of it.
            station += if station < 0.5 * (length - round) { round } else { 0.0 };
        }
        Self { station, offset: circle.offset(q, g.norm()), n: g.norm() }
    }
}
