//! Writes G-code that is valid after rounding.
//!
//! A *step* is one unit of the last decimal. The points of a program are whole numbers of steps,
//! so each test here is made on the very numbers that a controller reads.
//!
//! An arc becomes a line if it is flat, or else a G2 or G3 if a centre on the grid suits it, or else
//! two halves that are treated alike. In steps, the path that is cut strays by at most
//!
//! - for a line, 0.71 from rounding its ends and [`LINE_SAGITTA`];
//! - for an arc, 1.03 from rounding its ends at the same bulge and 1.6 [`RADIUS_SPREAD`], whether
//!   the controller blends the two radii (LinuxCNC) or keeps the first (Grbl).
//!
//! Controllers state their limits as lengths. Each is taken in the unit that makes it stricter, so
//! that the same moves are valid in both.

use super::output::{Fixed, Output};
use crate::error::require;
use crate::{Arc, Error, Point, Result, Spline, Vector, input};
use std::ops::RangeInclusive;

/// Up to this many steps in a coordinate, doubles resolve a hundredth of a step in any radius.
const MOST_STEPS: f64 = 1e12;
/// With more decimals, [`LARGE_RADIUS`] is no longer resolved so finely.
const MOST_DECIMALS: u32 = 9;
/// The feed has decimals of its own, so that coarse coordinates do not round it to zero.
const FEED_DECIMALS: u32 = 4;
/// From the last of those decimals to a kilometre a minute.
const FEEDS: RangeInclusive<f64> = 1e-4..=1e6;

/// In steps. An arc that rises no more than this from its chord is a line to the last decimal.
const LINE_SAGITTA: f64 = 0.5;
/// In steps: how far the radii to an arc's middle and end may be from that to its start.
const RADIUS_SPREAD: f64 = 0.5;
/// In steps: twice as far as a centre is moved, so that it stays well inside its circle.
const LEAST_RADIUS_STEPS: f64 = 4.25;
/// A little over a half turn. Towards a full turn, rounding the ends moves an arc without bound.
const WIDEST_SWEEP: f64 = 3.25;

/// LinuxCNC takes a radius below 0.00127 mm for zero.
const LEAST_RADIUS: f64 = 0.0013;
/// Grbl accepts radii that differ by 0.005 mm (0.000197 in), or else by 0.1% up to 0.5 mm
/// (0.0197 in); LinuxCNC accepts more. A quarter of each is left for Grbl's own rounding.
const MISMATCH: RangeInclusive<f64> = 0.000_15..=0.015;
const RELATIVE_MISMATCH: f64 = 0.000_75;
/// Beyond this radius a controller in single precision no longer resolves the third decimal.
const LARGE_RADIUS: f64 = 8192.0;
/// Below this sweep the radius is over 16 times the arc, and so the cause of that loss.
const FLAT_SWEEP: f64 = 1.0 / 16.0;
/// Relative to coordinates and radius: 16 ulps of single precision. Ends any nearer could merge or
/// swap there, and Grbl takes a sweep below 5e-7 for a full circle.
const LEAST_CHORD: f64 = 16.0 * f32::EPSILON as f64;

/// The unit that a G-code program declares for its coordinates.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unit {
    /// G21.
    Millimeters,
    /// G20.
    Inches,
}

impl Spline {
    /// A whole G-code program: the modes, a G0 to the start, the feed,
    /// [`to_gcode_moves`](Self::to_gcode_moves) and M2.
    ///
    /// `unit` names the coordinates and scales nothing. `feed` is in that unit a minute, from
    /// 0.0001 to 1e6.
    pub fn to_gcode(&self, decimals: u32, unit: Unit, feed: f64) -> Result<String> {
        input::numbers([feed])?;
        require(feed > 0.0, Error::NotPositive)?;
        require(FEEDS.contains(&feed), Error::ParameterOutOfRange)?;
        let feed = Fixed {
            steps: (feed * steps_per_unit(FEED_DECIMALS)).round(),
            decimals: FEED_DECIMALS,
        };
        let unit = match unit {
            Unit::Millimeters => "G21",
            Unit::Inches => "G20",
        };
        let mut program = Program::new(self, decimals)?;
        writeln!(program.out, "G17 {unit} G40 G61 G90 G91.1 G94")?;
        program.write_move("G0", program.round(self.arcs()[0].start()), None)?;
        writeln!(program.out, "F{feed}")?;
        program.cut_all(self)?;
        writeln!(program.out, "M2")?;
        Ok(program.out.0)
    }

    /// The G1, G2 and G3 moves that cut the spline, for a tool that is at its rounded start.
    ///
    /// X and Y are absolute, and I and J relative to the start of the move. The path is within two
    /// units of the last decimal of the spline. More than 9 decimals, or coordinates of more than
    /// 12 digits, are refused with [`Error::ToleranceTooSmall`].
    pub fn to_gcode_moves(&self, decimals: u32) -> Result<String> {
        let mut program = Program::new(self, decimals)?;
        program.cut_all(self)?;
        Ok(program.out.0)
    }
}

fn steps_per_unit(decimals: u32) -> f64 {
    f64::from(10u32.pow(decimals))
}

struct Program {
    out: Output,
    decimals: u32,
    /// Steps in a unit.
    scale: f64,
}

impl Program {
    fn new(spline: &Spline, decimals: u32) -> Result<Self> {
        require(decimals <= MOST_DECIMALS, Error::ToleranceTooSmall)?;
        let (scale, bounds) = (steps_per_unit(decimals), spline.bounding_box());
        let largest = bounds.min.coords.amax().max(bounds.max.coords.amax());
        require(largest * scale < MOST_STEPS, Error::ToleranceTooSmall)?;
        Ok(Self { out: Output::default(), decimals, scale })
    }

    /// The nearest point of the grid, in steps.
    fn round(&self, point: Point) -> Point {
        (point * self.scale).map(f64::round)
    }

    fn cut_all(&mut self, spline: &Spline) -> Result<()> {
        spline.arcs().iter().try_for_each(|arc| self.cut(arc))
    }

    /// Each halving quarters the sagitta, so [`MOST_STEPS`] bounds the depth by 22.
    fn cut(&mut self, arc: &Arc) -> Result<()> {
        let (start, end) = (self.round(arc.start()), self.round(arc.end()));
        // The sagitta R (1 − cos(sweep / 2)) is at most R sweep² / 8.
        if arc.length() * self.scale * arc.sweep().abs() / 8.0 <= LINE_SAGITTA {
            return if start == end { Ok(()) } else { self.write_move("G1", end, None) };
        }
        match self.center_offset(end - start, start.coords.amax(), arc.sweep()) {
            Some(offset) => {
                self.write_move(if arc.sweep() > 0.0 { "G3" } else { "G2" }, end, Some(offset))
            }
            None => arc.split(0.5)?.iter().try_for_each(|half| self.cut(half)),
        }
    }

    /// The best I and J for an arc over `chord` whose start has coordinates up to `reach`, if any
    /// are valid. All are in steps.
    fn center_offset(&self, chord: Vector, reach: f64, sweep: f64) -> Option<Vector> {
        if sweep.abs() > WIDEST_SWEEP {
            return None;
        }
        let ideal =
            Arc::create_with_bulge(Point::origin(), chord.into(), libm::tan(sweep / 4.0)).ok()?;
        let radius = ideal.radius().ok()?;
        let too_flat = radius > LARGE_RADIUS * self.scale && sweep.abs() < FLAT_SWEEP;
        let too_short = chord.norm() < LEAST_CHORD * (reach + radius);
        if too_flat || too_short || radius < LEAST_RADIUS_STEPS {
            return None;
        }
        let (nearest, middle) =
            (ideal.center().ok()?.coords.map(f64::round), ideal.midpoint().coords);
        let shifts = [0.0, -1.0, 1.0];
        let candidates = shifts.iter().flat_map(|&x| shifts.map(|y| nearest + Vector::new(x, y)));
        let rated = candidates.filter_map(|center| {
            let [first, between, last] =
                [center, center - middle, center - chord].map(|v| v.norm());
            let spread = (between - first).abs().max((last - first).abs());
            let valid = controllers_accept(first / self.scale, last / self.scale);
            (valid && spread <= RADIUS_SPREAD).then_some((spread, center))
        });
        rated.min_by(|a, b| a.0.total_cmp(&b.0)).map(|(_, center)| center)
    }

    fn write_move(&mut self, code: &str, end: Point, center_offset: Option<Vector>) -> Result<()> {
        let decimals = self.decimals;
        let fixed = |steps| Fixed { steps, decimals };
        write!(self.out, "{code} X{} Y{}", fixed(end.x), fixed(end.y))?;
        if let Some(offset) = center_offset {
            write!(self.out, " I{} J{}", fixed(offset.x), fixed(offset.y))?;
        }
        writeln!(self.out)
    }
}

/// Whether an arc may have these radii at its two ends, in either unit.
fn controllers_accept(first: f64, last: f64) -> bool {
    let radius = first.min(last);
    let allowed = (RELATIVE_MISMATCH * radius).clamp(*MISMATCH.start(), *MISMATCH.end());
    radius >= LEAST_RADIUS && (first - last).abs() <= allowed
}
