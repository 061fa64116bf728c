//! Between splines and the overlay's chains of bows.

use super::bow::{Bow, WIDEST};
use crate::error::{require, with_room};
use crate::{Arc, Box2, Error, Point, Result, Spline};
use std::f64::consts::PI;

/// The most arcs that one call takes.
const MOST_ARCS: usize = 2_000_000;

/// A chain in pieces of up to 120°, without those of no length.
#[derive(Clone, Debug)]
pub struct Outline {
    pub bows: Vec<Bow>,
    pub bounds: Box2,
}

/// The largest coordinate in a box.
pub fn largest(Box2 { min, max }: Box2) -> f64 {
    min.coords.amax().max(max.coords.amax())
}

pub fn require_few<'a>(splines: impl IntoIterator<Item = &'a Spline>) -> Result<()> {
    let count =
        splines.into_iter().fold(0usize, |sum, spline| sum.saturating_add(spline.arcs().len()));
    require(count <= MOST_ARCS, Error::TooComplex)
}

impl Outline {
    pub fn of(spline: &Spline) -> Result<Self> {
        let mut bows = with_room(spline.arcs().len())?;
        for arc in spline.arcs().iter().filter(|arc| !arc.is_point()) {
            bows.try_reserve(4).map_err(|_| Error::OutOfMemory)?;
            match arc.bulge() {
                Ok(bulge) if bulge.abs() <= 2.0 * WIDEST => {
                    Bow::new(arc.start(), arc.end(), bulge).cut_into(&mut bows)
                }
                // Near a full turn, the ends and the bulge would hold the arc badly.
                _ => {
                    let (mut points, bulge) = ([arc.start(); 5], libm::tan(arc.sweep() / 16.0));
                    arc.sample(&mut points)?;
                    let quarters = points.windows(2).filter(|ends| ends[0] != ends[1]);
                    bows.extend(quarters.map(|ends| Bow::new(ends[0], ends[1], bulge)));
                }
            }
        }
        Ok(Self { bows, bounds: spline.bounding_box() })
    }

    /// For a closed spline, or one whose ends are within `gap` of each other.
    pub fn closed(spline: &Spline, gap: f64) -> Result<Self> {
        let (start, end) = (spline.arcs()[0].start(), spline.arcs()[spline.arcs().len() - 1].end());
        require((end - start).norm() <= gap, Error::NotClosed)?;
        let mut outline = Self::of(spline)?;
        outline.bows.extend((start != end).then(|| Bow::new(end, start, 0.0)));
        Ok(outline)
    }

    /// For the chain of bows that `spline` was made of.
    pub fn of_bows(mut bows: Vec<Bow>, spline: &Spline) -> Result<Self> {
        let wide = bows.iter().filter(|bow| bow.bulge.abs() > WIDEST).count();
        if wide > 0 {
            let pieces = with_room(bows.len() + 3 * wide)?;
            let chain = std::mem::replace(&mut bows, pieces);
            chain.into_iter().for_each(|bow| bow.cut_into(&mut bows));
        }
        Ok(Self { bows, bounds: spline.bounding_box() })
    }

    pub fn reversed(&self) -> impl ExactSizeIterator<Item = Bow> {
        self.bows.iter().rev().map(Bow::reversed)
    }
}

pub fn spline_of(bows: &[Bow], closed: bool) -> Result<Spline> {
    let mut arcs: Vec<Arc> = with_room(bows.len())?;
    for bow in bows {
        arcs.push(bow.arc()?);
    }
    Spline::from_joined(arcs, closed)
}

/// An anticlockwise circle in quarters.
pub fn circle(center: Point, radius: f64) -> Vec<Bow> {
    let corner = |i: usize| {
        center
            + crate::Vector::new([1.0, 0.0, -1.0, 0.0][i % 4], [0.0, 1.0, 0.0, -1.0][i % 4])
                * radius
    };
    (0..4).map(|i| Bow::new(corner(i), corner(i + 1), libm::tan(PI / 8.0))).collect()
}

/// Sorts so that neighbours in the list are mostly neighbours in the plane, as the index needs.
pub fn sort_by_place<T>(items: &mut [T], bounds: impl Fn(&T) -> Box2) {
    /// So few are searched as quickly in any order.
    const FEW: usize = 8;
    fn split<T>(items: &mut [T], middle: &dyn Fn(&T) -> Point) {
        if items.len() > FEW {
            let Box2 { min, max } = Box2::around(middle(&items[0]), items.iter().map(middle));
            let (axis, half) = ((max - min).imax(), items.len() / 2);
            items.select_nth_unstable_by(half, |a, b| middle(a)[axis].total_cmp(&middle(b)[axis]));
            let (low, high) = items.split_at_mut(half);
            split(low, middle);
            split(high, middle);
        }
    }
    split(items, &|item| nalgebra::center(&bounds(item).min, &bounds(item).max));
}
