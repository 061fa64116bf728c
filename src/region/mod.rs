//! Regions of the plane that are bounded by arc splines.
//!
//! Every call draws loops into a [`sketch`], and the [`overlay`] keeps what their winding numbers
//! select. Offsets and strokes draw a raw [`parallel`].

mod bow;
mod contacts;
mod join;
mod nesting;
mod noding;
mod offset;
mod outline;
mod overlay;
mod parallel;
mod sketch;
mod star;
mod stroke;
mod winding;

use crate::error::with_room;
use crate::spline::Tree;
use crate::{Box2, Error, ErrorAt, Point, Result, Spline, input};
use outline::{Outline, largest, require_few, sort_by_place, spline_of};
use overlay::{Boundary, Scale, overlay};
use sketch::{Sketch, Winding};
use std::borrow::Borrow;

/// Which winding numbers count as inside.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[repr(i32)]
pub enum Fill {
    /// All but zero.
    #[default]
    NonZero = 0,
    /// The odd ones: a loop within a loop is a hole, whichever way it runs.
    EvenOdd = 1,
    /// Those above zero.
    Positive = 2,
}

/// How two regions are combined.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(i32)]
pub enum Operation {
    /// What is in either.
    Union = 0,
    /// What is in both.
    Intersection = 1,
    /// What is in the first alone.
    Difference = 2,
    /// What is in just one.
    Xor = 3,
}

/// A part of the plane, bounded by closed splines: outer loops anticlockwise, holes clockwise.
///
/// Loops may touch, but never cross or run along each other. With L the largest coordinate, each
/// call is right for every point farther than max(tolerance, 256 eps L) from the true boundary.
///
/// ```
/// use arcquad::{Fill, Point, Region, Spline};
///
/// let corners = [(0.0, 0.0), (4.0, 0.0), (4.0, 4.0), (0.0, 4.0)].map(|(x, y)| Point::new(x, y));
/// let square = Spline::from_bulges(&corners, &[0.0; 4], true)?;
/// let grown = Region::from_loops(&[square], Fill::NonZero, 0.0)?.offset(1.0, 0.0)?;
/// assert!((grown.area() - (32.0 + std::f64::consts::PI)).abs() < 1e-13);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct Region {
    loops: Vec<Spline>,
    outlines: Vec<Outline>,
    /// For each loop its outer loop, or itself.
    parents: Vec<usize>,
    /// The boxes of the loops, if there are any.
    tree: Option<Tree>,
}

impl Region {
    /// What closed `loops` enclose under a fill rule. They may cross and overlap.
    ///
    /// An open spline gives [`Error::NotClosed`] with its index, unless its ends are within the
    /// tolerance of each other.
    pub fn from_loops(
        loops: &[impl Borrow<Spline>],
        fill: Fill,
        tolerance: f64,
    ) -> std::result::Result<Self, ErrorAt> {
        let is_inside = |[turns, _]: Winding| match fill {
            Fill::NonZero => turns != 0,
            Fill::EvenOdd => turns % 2 != 0,
            Fill::Positive => turns > 0,
        };
        Self::enclosed(loops, loops.len(), tolerance, &is_inside)
    }

    /// The first ring less the others, all of which but the first run anticlockwise.
    pub(crate) fn from_rings(
        rings: &[Spline],
        tolerance: f64,
    ) -> std::result::Result<Self, ErrorAt> {
        Self::enclosed(rings, 1, tolerance, &|[outer, holes]| outer % 2 != 0 && holes == 0)
    }

    /// The loops from the index `second` on are the second operand.
    fn enclosed(
        loops: &[impl Borrow<Spline>],
        second: usize,
        tolerance: f64,
        is_inside: &dyn Fn(Winding) -> bool,
    ) -> std::result::Result<Self, ErrorAt> {
        let splines = || loops.iter().map(Borrow::borrow);
        require_few(splines())?;
        let size = splines().map(|spline| largest(spline.bounding_box())).fold(0.0, f64::max);
        let scale = Scale::new(size, tolerance)?;
        let mut outlines = with_room(loops.len())?;
        for (index, spline) in splines().enumerate() {
            outlines.push(Outline::closed(spline, scale.bound).map_err(|error| error.at(index))?);
        }
        let operands =
            outlines.iter().enumerate().map(|(i, outline)| (outline, usize::from(i >= second)));
        Ok(Self::overlaid(operands, scale, is_inside)?)
    }

    /// The union, intersection, difference or xor with `other`.
    pub fn combine(&self, other: &Self, operation: Operation, tolerance: f64) -> Result<Self> {
        require_few(self.loops.iter().chain(&other.loops))?;
        let scale = Scale::new(self.largest().max(other.largest()), tolerance)?;
        let is_inside = |winding: Winding| {
            let [first, second] = winding.map(|turns| turns > 0);
            match operation {
                Operation::Union => first || second,
                Operation::Intersection => first && second,
                Operation::Difference => first && !second,
                Operation::Xor => first != second,
            }
        };
        let operands = [self, other].into_iter().enumerate();
        let outlines = operands
            .flat_map(|(i, region)| region.outlines.iter().map(move |outline| (outline, i)));
        Self::overlaid(outlines, scale, &is_inside)
    }

    /// The union of any number of regions, in one pass and within one bound.
    pub fn union_of(regions: &[impl Borrow<Self>], tolerance: f64) -> Result<Self> {
        let regions = || regions.iter().map(Borrow::<Self>::borrow);
        require_few(regions().flat_map(|region| &region.loops))?;
        let scale = Scale::new(regions().map(Self::largest).fold(0.0, f64::max), tolerance)?;
        let outlines = regions().flat_map(|region| &region.outlines).map(|outline| (outline, 0));
        Self::overlaid(outlines, scale, &|winding| winding[0] > 0)
    }

    /// The loops. Each outer loop is followed by its holes.
    pub fn loops(&self) -> &[Spline] {
        &self.loops
    }

    /// Whether it has no loop.
    pub fn is_empty(&self) -> bool {
        self.loops.is_empty()
    }

    /// The index of the outer loop that a hole belongs to. For an outer loop it is `index` itself.
    pub fn outer_loop_of(&self, index: usize) -> Result<usize> {
        self.parents.get(index).copied().ok_or(Error::IndexOutOfRange)
    }

    /// The area.
    pub fn area(&self) -> f64 {
        self.loops.iter().filter_map(|spline| spline.area().ok()).fold(0.0, |sum, area| sum + area)
    }

    /// The smallest box that holds it. An empty region has none, and gives [`Error::Empty`].
    pub fn bounding_box(&self) -> Result<Box2> {
        self.tree.as_ref().map(Tree::bounds).ok_or(Error::Empty)
    }

    /// Whether `point` is inside. Within 20 eps L of the boundary it may count as on either side.
    pub fn contains(&self, point: Point) -> Result<bool> {
        input::point(point)?;
        let mut turns = 0;
        if let Some(tree) = &self.tree {
            tree.visit(Box2 { min: point, max: point }, |index| {
                turns += self.loops[index].winding_number(point)?;
                Ok(())
            })?;
        }
        Ok(turns > 0)
    }

    fn largest(&self) -> f64 {
        self.bounding_box().map_or(0.0, largest)
    }

    /// For outlines, each with the number of its operand.
    fn overlaid<'a>(
        outlines: impl Iterator<Item = (&'a Outline, usize)>,
        scale: Scale,
        is_inside: &dyn Fn(Winding) -> bool,
    ) -> Result<Self> {
        let mut outlines: Vec<_> = outlines.collect();
        sort_by_place(&mut outlines, |(outline, _)| outline.bounds);
        let draw = |sketch: &mut Sketch| {
            outlines
                .iter()
                .try_for_each(|(outline, operand)| sketch.add_loop(&outline.bows, *operand))
        };
        Self::of(overlay(scale, &draw, is_inside)?, scale)
    }

    fn of(boundary: Boundary, scale: Scale) -> Result<Self> {
        let count = boundary.loops.len();
        let (mut loops, mut outlines) = (with_room(count)?, with_room(count)?);
        for bows in join::loops(boundary, scale)? {
            let spline = spline_of(&bows, true)?;
            outlines.push(Outline::of_bows(bows, &spline)?);
            loops.push(spline);
        }
        let parents = nesting::parents(&loops, &outlines, scale.clear)?;
        let mut sorted: Vec<_> = loops.into_iter().zip(outlines).enumerate().collect();
        sorted.sort_by_cached_key(|&(index, _)| (parents[index], parents[index] != index));
        let mut region =
            Self { loops: with_room(count)?, outlines: with_room(count)?, ..Self::default() };
        for (place, (index, (spline, outline))) in sorted.into_iter().enumerate() {
            let parent = region.parents.last().copied().filter(|_| parents[index] != index);
            region.parents.push(parent.unwrap_or(place));
            region.loops.push(spline);
            region.outlines.push(outline);
        }
        let boxes = || region.outlines.iter().map(|outline| outline.bounds).collect();
        region.tree = (count > 0).then(|| Tree::of_boxes(boxes())).transpose()?;
        Ok(region)
    }
}
