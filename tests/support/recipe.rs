//! An arc as the calls that make it, which the library and the oracle each follow.

use std::fmt;

use arcquad::{Arc, Error, Point, Vector};

use super::oracle::ExactArc;

/// Short for `Point::new`.
pub fn pt(x: f64, y: f64) -> Point {
    Point::new(x, y)
}

/// Which `Arc::create_*` function to call.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Constructor {
    /// Ignores the third point.
    Segment,
    /// The third point lies between the ends.
    ThirdPoint,
    /// The third point is a direction.
    TangentAtStart,
    /// The third point is a direction.
    TangentAtEnd,
    /// Runs through the first, third and second point, and back to the first.
    FullCircle,
}

impl Constructor {
    /// Every constructor.
    pub const ALL: [Self; 5] = [
        Self::Segment,
        Self::ThirdPoint,
        Self::TangentAtStart,
        Self::TangentAtEnd,
        Self::FullCircle,
    ];
}

/// A constructor, its arguments and an optional trim.
#[derive(Clone, Copy, Debug)]
pub struct Recipe {
    /// The function to call.
    pub constructor: Constructor,
    /// Start, end and third argument.
    pub points: [Point; 3],
    /// The arguments of `set_start` and `set_end`, both on the arc.
    pub trim: Option<[Point; 2]>,
}

impl Recipe {
    /// An untrimmed arc.
    pub fn new(constructor: Constructor, points: [Point; 3]) -> Self {
        Self { constructor, points, trim: None }
    }

    /// The arc through three points in their order of travel.
    pub fn through(start: [f64; 2], between: [f64; 2], end: [f64; 2]) -> Self {
        Self::new(Constructor::ThirdPoint, [start, end, between].map(Point::from))
    }

    /// A straight segment.
    pub fn segment(start: [f64; 2], end: [f64; 2]) -> Self {
        Self::new(Constructor::Segment, [start, end, end].map(Point::from))
    }

    /// The full circle through three points in their order of travel.
    pub fn circle(start: [f64; 2], second: [f64; 2], third: [f64; 2]) -> Self {
        Self::new(Constructor::FullCircle, [start, third, second].map(Point::from))
    }

    /// The same, trimmed.
    pub fn trimmed(self, start: Point, end: Point) -> Self {
        Self { trim: Some([start, end]), ..self }
    }

    /// The image under a linear map that keeps angles.
    pub fn map(self, image: impl Fn(Point) -> Point) -> Self {
        let trim = self.trim.map(|ends| ends.map(&image));
        Self { points: self.points.map(&image), trim, ..self }
    }

    /// The same, moved by `offset`.
    pub fn shifted(self, offset: Vector) -> Self {
        let mut moved = self.map(|p| p + offset);
        if matches!(self.constructor, Constructor::TangentAtStart | Constructor::TangentAtEnd) {
            moved.points[2] = self.points[2];
        }
        moved
    }

    /// The library's arc, or its refusal.
    pub fn try_build(&self) -> Result<Arc, Error> {
        let [start, end, third] = self.points;
        let mut arc = match self.constructor {
            Constructor::Segment => Arc::create_segment(start, end),
            Constructor::ThirdPoint => Arc::create_with_third_point(start, end, third),
            Constructor::TangentAtStart => {
                Arc::create_with_tangent_at_start(start, end, third.coords)
            }
            Constructor::TangentAtEnd => Arc::create_with_tangent_at_end(start, end, third.coords),
            Constructor::FullCircle => Arc::create_full_circle(start, end, third),
        }?;
        if let Some([start, end]) = self.trim {
            arc.set_start(start)?;
            arc.set_end(end)?;
        }
        Ok(arc)
    }

    /// The library's arc.
    pub fn build(&self) -> Arc {
        self.try_build().unwrap_or_else(|error| panic!("{error:?} for {self:?}"))
    }
}

/// One arc as the library and the oracle see it.
pub struct Case {
    /// How it was made.
    pub recipe: Recipe,
    /// The library's.
    pub arc: Arc,
    /// The oracle's.
    pub exact: ExactArc,
    /// Whether `revert` followed the recipe.
    pub reverted: bool,
}

impl From<Recipe> for Case {
    fn from(recipe: Recipe) -> Self {
        Self { recipe, arc: recipe.build(), exact: ExactArc::new(&recipe), reverted: false }
    }
}

impl Case {
    /// The same arc after `revert`.
    pub fn reversed(&self) -> Self {
        let mut arc = self.arc;
        arc.revert();
        Self { recipe: self.recipe, arc, exact: self.exact.reversed(), reverted: !self.reverted }
    }

    /// The start and end that the library must report, to the bit.
    pub fn ends(&self) -> [Point; 2] {
        let Recipe { constructor, points, trim } = self.recipe;
        let last = usize::from(constructor != Constructor::FullCircle);
        let [start, end] = trim.unwrap_or([points[0], points[last]]);
        if self.reverted { [end, start] } else { [start, end] }
    }

    /// The image under a linear map that keeps angles.
    pub fn map(&self, image: impl Fn(Point) -> Point) -> Self {
        let case = Self::from(self.recipe.map(image));
        if self.reverted { case.reversed() } else { case }
    }
}

impl fmt::Debug for Case {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{:?}{}", self.recipe, if self.reverted { " reverted" } else { "" })
    }
}
