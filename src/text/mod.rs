//! Splines as text: WKT in and out, and SVG path data, DXF and G-code out.

mod dxf;
mod gcode;
mod output;
mod scanner;
mod svg;
mod wkt_read;
mod wkt_write;

pub use gcode::Unit;

use crate::num::EPS;
use crate::{Arc, Point, Result, Turning};

/// The sagitta is an eighth of sweep times chord, so up to here it is below the chord's rounding.
const STRAIGHT_SWEEP: f64 = 8.0 * EPS;

/// The arc that three points of a CIRCULARSTRING stand for.
fn circular_arc([start, between, end]: [Point; 3]) -> Result<Arc> {
    if start == end {
        Arc::create_circle_with_diameter(start, between, Turning::CounterClockwise)
    } else {
        Arc::create_with_third_point(start, end, between)
    }
}
