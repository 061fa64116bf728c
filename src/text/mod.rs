//! Splines and regions as text: WKT in and out, and SVG path data, DXF and G-code out.

mod dxf;
mod gcode;
mod output;
mod region;
mod scanner;
mod svg;
mod wkt_read;
mod wkt_write;

pub use gcode::Unit;

use crate::{Arc, Point, Result, Turning};

/// The arc that three points of a CIRCULARSTRING stand for.
fn circular_arc([start, between, end]: [Point; 3]) -> Result<Arc> {
    if start == end {
        Arc::create_circle_with_diameter(start, between, Turning::CounterClockwise)
    } else {
        Arc::create_with_third_point(start, end, between)
    }
}
