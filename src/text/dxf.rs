//! Writes DXF files.
//!
//! They are of release 12, the last that is complete without handles, tables and objects.

use super::output::{Number, Output};
use crate::{Arc, Point, Result, Spline};
use std::f64::consts::PI;

/// An error in an end moves an arc of given bulge by about diameter / chord times as much: without
/// bound near a full circle, and by no more than √2 up to 270°.
const WIDEST_SWEEP: f64 = 1.5 * PI;

/// Readers turn a bulge into a centre and radius, and so lose eps / sweep of the chord. A segment
/// loses the sagitta, sweep / 8 of the chord, which is less below √(8 eps).
const STRAIGHT_SWEEP: f64 = 4e-8;

impl Spline {
    /// A whole DXF file (release 12) that holds the spline as one polyline with bulges.
    ///
    /// Vertices read back to the bit. An arc of more than 270° is written as two halves, and one
    /// that rises less than 5e-9 of its chord as a segment.
    pub fn to_dxf(&self) -> Result<String> {
        drawing(std::slice::from_ref(self))
    }
}

/// A file with one polyline for each spline, all on layer 0.
pub fn drawing(splines: &[Spline]) -> Result<String> {
    let mut out = Output::default();
    write!(out, "0\nSECTION\n2\nHEADER\n9\n$ACADVER\n1\nAC1009\n0\nENDSEC\n")?;
    write!(out, "0\nSECTION\n2\nENTITIES\n")?;
    for spline in splines {
        polyline(&mut out, spline)?;
    }
    write!(out, "0\nENDSEC\n0\nEOF\n")?;
    Ok(out.0)
}

fn polyline(out: &mut Output, spline: &Spline) -> Result<()> {
    let closed = u8::from(spline.is_closed());
    // Group 66 announces the vertices, and the point only gives the elevation.
    write!(out, "0\nPOLYLINE\n8\n0\n66\n1\n10\n0\n20\n0\n30\n0\n70\n{closed}\n")?;
    let mut count = 0;
    for arc in spline.arcs() {
        let pieces: &[Arc] = if arc.sweep().abs() > WIDEST_SWEEP && !arc.is_point() {
            &arc.split(0.5)?
        } else {
            std::slice::from_ref(arc)
        };
        for piece in pieces.iter().filter(|piece| piece.start() != piece.end()) {
            let bulge = if piece.sweep().abs() <= STRAIGHT_SWEEP { 0.0 } else { piece.bulge()? };
            vertex(out, piece.start(), bulge)?;
            count += 1;
        }
    }
    // Readers discard a polyline of fewer than two vertices, so a mere point is written twice.
    let ends = if count == 0 { 2 } else { usize::from(!spline.is_closed()) };
    for _ in 0..ends {
        vertex(out, spline.arcs()[spline.arcs().len() - 1].end(), 0.0)?;
    }
    write!(out, "0\nSEQEND\n8\n0\n")
}

fn vertex(out: &mut Output, point: Point, bulge: f64) -> Result<()> {
    write!(out, "0\nVERTEX\n8\n0\n10\n{}\n20\n{}\n30\n0\n", Number(point.x), Number(point.y))?;
    if bulge != 0.0 {
        write!(out, "42\n{}\n", Number(bulge))?;
    }
    Ok(())
}
