//! Which loops are holes, and the outer loop that each belongs to.

use super::bow::right_of;
use super::outline::{Outline, sort_by_place};
use crate::error::with_room;
use crate::num::EPS;
use crate::spline::Tree;
use crate::{Box2, Error, Result, Spline};

/// Parameters at which to step off a hole. A touch may spoil one of them, but hardly all.
const PLACES: [f64; 3] = [0.13, -0.29, 0.37];

/// For each loop its outer loop, or itself. A point `clear` to the left of a loop is in the region.
pub fn parents(loops: &[Spline], outlines: &[Outline], clear: f64) -> Result<Vec<usize>> {
    let mut parents = with_room(loops.len())?;
    parents.extend(0..loops.len());
    if loops.len() < 2 {
        return Ok(parents);
    }
    let (mut areas, mut outers) = (with_room(loops.len())?, with_room(loops.len())?);
    for (spline, outline) in loops.iter().zip(outlines) {
        areas.push(rough_area(outline).map_or_else(|| spline.area(), Ok)?);
    }
    outers.extend((0..loops.len()).filter(|&i| areas[i] > 0.0));
    let &only = outers.first().ok_or(Error::Unbalanced)?;
    sort_by_place(&mut outers, |&i| outlines[i].bounds);
    let tree = Tree::of_boxes(outers.iter().map(|&i| outlines[i].bounds).collect())?;
    let mut around = Vec::new();
    for hole in (0..loops.len()).filter(|&i| areas[i] <= 0.0) {
        let longest = outlines[hole].bows.iter().max_by(|a, b| a.half.total_cmp(&b.half));
        let bow = longest.ok_or(Error::Unbalanced)?;
        let mut parent = (outers.len() == 1).then_some(only);
        for t in PLACES {
            if parent.is_some() {
                break;
            }
            let point = bow.at(t) - right_of(bow.tangent(t)) * clear;
            around.clear();
            tree.visit(Box2 { min: point, max: point }, |i| {
                around.push(outers[i]);
                Ok(())
            })?;
            // Of nested loops the inner has the smaller box, or the same box and less area.
            let size =
                |i: usize| ((outlines[i].bounds.max - outlines[i].bounds.min).sum(), areas[i]);
            around.sort_unstable_by(|&i, &j| {
                size(i).0.total_cmp(&size(j).0).then(size(i).1.total_cmp(&size(j).1))
            });
            parent = around.iter().copied().find(|&i| loops[i].winding_number(point) == Ok(1));
        }
        parents[hole] = parent.ok_or(Error::Unbalanced)?;
    }
    Ok(parents)
}

/// The area, if a quick sum tells its sign. A lens has 1 to 1 + bulge² / 5 times a parabola's area.
fn rough_area(outline: &Outline) -> Option<f64> {
    let origin = outline.bows.first()?.start;
    let (mut area, mut doubt) = (0.0, 0.0);
    for bow in &outline.bows {
        let (spoke, lens) = (bow.start - origin, -(4.0 / 3.0) * bow.half * bow.rise());
        area += bow.half * spoke.perp(&bow.along) + lens;
        doubt += lens.abs() * 0.2 * bow.bulge * bow.bulge
            + EPS * (area.abs() + 8.0 * (bow.half * spoke.abs().sum() + lens.abs()));
    }
    (area.abs() > doubt).then_some(area)
}
