//! The one overlay behind fills, booleans, offsets and strokes.
//!
//! It cuts and snaps the arcs until they meet only at vertices, finds the winding numbers beside
//! each piece, and links the pieces across which the fill changes.

use super::bow::Bow;
use super::contacts::Effort;
use super::sketch::{Sketch, Winding};
use super::star::{self, Dart, bow_of, tail};
use super::{noding, winding};
use crate::error::{require, with_room};
use crate::num::EPS;
use crate::{Error, Result, input};

/// The least bound of the contract, as a multiple of L.
const LEAST_BOUND: f64 = 256.0 * EPS;
/// How far beside an arc a point is plainly off it, as a multiple of L.
const CLEAR: f64 = 8.0 * EPS;

/// The snap radii that are tried in turn, as shares of the bound, each with the parameter of the
/// place where rays start. No symmetry puts a touch at those.
const ATTEMPTS: [(f64, f64); 5] = [
    (1.0 / 16.0, 0.13),
    (1.0 / 10.0, -0.29),
    (1.0 / 24.0, 0.37),
    (1.0 / 7.0, -0.07),
    (1.0 / 40.0, 0.21),
];

/// The lengths that follow from a call's tolerance and its largest coordinate.
#[derive(Clone, Copy)]
pub struct Scale {
    /// The contract's bound.
    pub bound: f64,
    pub clear: f64,
}

impl Scale {
    pub fn new(largest: f64, tolerance: f64) -> Result<Self> {
        input::tolerance(tolerance)?;
        input::numbers([largest])?;
        let largest = largest.max(input::SMALLEST / CLEAR);
        Ok(Self { bound: tolerance.max(LEAST_BOUND * largest), clear: CLEAR * largest })
    }
}

/// A piece of the boundary, with the inside on its left.
#[derive(Clone, Copy)]
pub struct Step {
    pub bow: Bow,
    pub mark: u32,
}

/// Loops, none of which passes a vertex twice.
pub struct Boundary {
    pub loops: Vec<Vec<Step>>,
    /// The snap radius that made them.
    pub snap: f64,
}

/// The boundary of the points whose winding numbers `are_inside`, for the loops that `draw` makes.
pub fn overlay(
    scale: Scale,
    draw: &dyn Fn(&mut Sketch) -> Result<()>,
    are_inside: &dyn Fn(Winding) -> bool,
) -> Result<Boundary> {
    let mut effort = Effort::default();
    for (share, t) in ATTEMPTS {
        let mut sketch = Sketch::new(share * scale.bound);
        draw(&mut sketch)?;
        // Drawing may move an arc by two snap radii, and joining by one.
        let leeway = scale.bound - 3.0 * sketch.snap;
        let loops = noding::node(&mut sketch, leeway, &mut effort).and_then(|bows| {
            if bows.is_empty() {
                return Ok(Vec::new());
            }
            let clockwise = star::clockwise(&sketch, &bows)?;
            let left = winding::to_the_left(&sketch, &bows, &clockwise, t, scale.clear)?;
            let mut is_due = with_room(left.len())?;
            for sides in left.chunks_exact(2) {
                let (left, right) = (are_inside(sides[0]), are_inside(sides[1]));
                is_due.extend([left && !right, right && !left]);
            }
            link(&sketch, &bows, &clockwise, &is_due)
        });
        if !matches!(loops, Err(Error::Unbalanced)) {
            return loops.map(|loops| Boundary { loops, snap: sketch.snap });
        }
    }
    Err(Error::Unbalanced)
}

/// Walks round each face, and closes a loop whenever the walk returns to one of its vertices.
fn link(
    sketch: &Sketch,
    bows: &[Bow],
    clockwise: &[Dart],
    is_kept: &[bool],
) -> Result<Vec<Vec<Step>>> {
    const OFF_PATH: usize = usize::MAX;
    let (mut place, mut is_due) = (with_room(sketch.points.len())?, with_room(is_kept.len())?);
    place.resize(sketch.points.len(), OFF_PATH);
    is_due.extend_from_slice(is_kept);
    let (mut loops, mut path) = (Vec::new(), with_room::<Dart>(bows.len())?);
    for first in 0..is_kept.len() as Dart {
        let mut dart = first;
        while std::mem::take(&mut is_due[dart as usize]) {
            place[tail(sketch, dart) as usize] = path.len();
            path.push(dart);
            let back = place[tail(sketch, dart ^ 1) as usize];
            if back != OFF_PATH {
                let mut steps = with_room(path.len() - back)?;
                for dart in path.drain(back..) {
                    place[tail(sketch, dart) as usize] = OFF_PATH;
                    steps.push(Step {
                        bow: bow_of(bows, dart),
                        mark: sketch.edges[dart as usize / 2].mark,
                    });
                }
                loops.push(steps);
            }
            let after = |&dart: &Dart| Some(clockwise[dart as usize]);
            let mut around = std::iter::successors(after(&(dart ^ 1)), after).take(is_kept.len());
            dart = around.find(|&dart| is_kept[dart as usize]).ok_or(Error::Unbalanced)?;
        }
        require(path.is_empty(), Error::Unbalanced)?;
    }
    Ok(loops)
}
