//! Regions as text.

use super::output::Output;
use super::wkt_read::read_curves;
use crate::{Error, ErrorAt, Region, Result, Spline};

impl Region {
    /// Reads a POLYGON, CURVEPOLYGON, MULTIPOLYGON or MULTISURFACE, or a collection of them.
    ///
    /// Rings may run either way. Each polygon is its first ring less the others, and the region is
    /// their union. A closed curve counts as a polygon. The text is read as by
    /// [`Spline::from_wkt`], and a refusal gives the byte offset of the fault.
    pub fn from_wkt(text: &str, tolerance: f64) -> std::result::Result<Self, ErrorAt> {
        let mut polygons: Vec<(Vec<Spline>, Vec<usize>)> = Vec::new();
        read_curves(text, &mut |curve| {
            match polygons.last_mut().filter(|_| curve.is_inner_ring) {
                Some((rings, offsets)) => {
                    let is_clockwise = curve.spline.area()? < 0.0;
                    rings.push(if is_clockwise { curve.spline.reversed()? } else { curve.spline });
                    offsets.push(curve.offset);
                }
                None => polygons.push((vec![curve.spline], vec![curve.offset])),
            }
            Ok(())
        })?;
        // Two passes share the tolerance.
        let share = if polygons.len() == 1 { tolerance } else { 0.5 * tolerance };
        let mut regions = Vec::new();
        for (rings, offsets) in polygons {
            let region = Self::from_rings(&rings, share);
            regions.push(region.map_err(|fault| ErrorAt {
                index: fault.index.map(|ring| offsets[ring]),
                ..fault
            })?);
        }
        match regions.len() {
            1 => regions.pop().ok_or(Error::Empty.into()),
            _ => Ok(Self::union_of(&regions, share)?),
        }
    }

    /// The region as a POLYGON or MULTIPOLYGON, or if it has arcs a CURVEPOLYGON or MULTISURFACE.
    pub fn to_wkt(&self) -> Result<String> {
        const STRAIGHT: &str = "LINESTRING ";
        let rings: Vec<String> = self.loops().iter().map(Spline::to_wkt).collect::<Result<_>>()?;
        let mut polygons: Vec<Vec<&str>> = Vec::new();
        for (index, ring) in rings.iter().enumerate() {
            match polygons.last_mut().filter(|_| self.outer_loop_of(index) != Ok(index)) {
                Some(polygon) => polygon.push(ring),
                None => polygons.push(vec![ring]),
            }
        }
        let mut out = Output::default();
        let is_straight = |ring: &str| ring.starts_with(STRAIGHT);
        match polygons.len() {
            0 => write!(out, "POLYGON EMPTY")?,
            1 => {}
            _ if rings.iter().all(|ring| is_straight(ring)) => write!(out, "MULTIPOLYGON (")?,
            _ => write!(out, "MULTISURFACE (")?,
        }
        for (index, polygon) in polygons.iter().enumerate() {
            let name = match polygon.iter().all(|ring| is_straight(ring)) {
                true if polygons.len() > 1 => "",
                true => "POLYGON ",
                false => "CURVEPOLYGON ",
            };
            write!(out, "{}{name}", if index > 0 { ", " } else { "" })?;
            for (index, ring) in polygon.iter().enumerate() {
                write!(
                    out,
                    "{}{}",
                    if index > 0 { ", " } else { "(" },
                    ring.trim_start_matches(STRAIGHT)
                )?;
            }
            write!(out, ")")?;
        }
        if polygons.len() > 1 {
            write!(out, ")")?;
        }
        Ok(out.0)
    }

    /// The `d` attribute of one SVG path that holds all loops. Both of SVG's fill rules show it rightly.
    pub fn to_svg_path(&self) -> Result<String> {
        let mut out = Output::default();
        for (index, spline) in self.loops().iter().enumerate() {
            write!(out, "{}{}", if index > 0 { " " } else { "" }, spline.to_svg_path()?)?;
        }
        Ok(out.0)
    }

    /// A whole DXF file (release 12) with one closed polyline for each loop.
    pub fn to_dxf(&self) -> Result<String> {
        super::dxf::drawing(self.loops())
    }
}
