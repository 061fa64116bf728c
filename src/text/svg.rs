//! Writes SVG path data.

use super::output::{Number, Output, Pair};
use crate::num::EPS;
use crate::{Result, Spline};
use std::f64::consts::TAU;

/// An error in the radius moves an arc of sweep s by 1 / cos(s / 2) - 1 times as much: without
/// bound at 180°, and by no more than itself up to 120°.
const WIDEST_SWEEP: f64 = TAU / 3.0;

/// The sagitta is an eighth of sweep times chord, so up to here it is below the chord's rounding.
const STRAIGHT_SWEEP: f64 = 8.0 * EPS;

/// A renderer in single precision is off by 2⁻²⁴ of the radius, which here is a millionth of the
/// chord. A cubic is within 2e-11 of it.
const FLAT_SWEEP: f64 = 1.0 / 16.0;

impl Spline {
    /// The `d` attribute of an SVG path, in absolute M, L, A, C and Z commands.
    ///
    /// Coordinates are written as they are, and SVG's y axis points down. Arcs are cut into equal
    /// pieces of at most 120°, since SVG cannot hold a full circle and distorts an arc near 180°.
    /// A flat arc is a cubic Bézier, since renderers lose the digits of a large radius.
    pub fn to_svg_path(&self) -> Result<String> {
        let mut out = Output::default();
        for (index, arc) in self.arcs().iter().enumerate() {
            if index == 0 {
                write!(out, "M {}", Pair(arc.start()))?;
            }
            let sweep = arc.sweep();
            if sweep.abs() <= STRAIGHT_SWEEP {
                write!(out, " L {}", Pair(arc.end()))?;
                continue;
            }
            if sweep.abs() < FLAT_SWEEP {
                // Handles of (4/3) R tan(sweep / 4), which is the chord over 3 cos²(sweep / 4).
                let (start, end) = (arc.start(), arc.end());
                let handle = (end - start).norm() / (1.5 * (1.0 + libm::cos(0.5 * sweep)));
                let first = start + arc.unit_tangent(start)? * handle;
                let second = end - arc.unit_tangent(end)? * handle;
                write!(out, " C {} {} {}", Pair(first), Pair(second), Pair(end))?;
                continue;
            }
            let pieces = (sweep.abs() / WIDEST_SWEEP).ceil().min(3.0) as usize;
            let mut points = [arc.start(); 4];
            arc.sample(&mut points[..=pieces])?;
            let (radius, flag) = (Number(arc.get_curvature().abs().recip()), u8::from(sweep > 0.0));
            for &end in &points[1..=pieces] {
                write!(out, " A {radius} {radius} 0 0 {flag} {}", Pair(end))?;
            }
        }
        if self.is_closed() {
            write!(out, " Z")?;
        }
        Ok(out.0)
    }
}
