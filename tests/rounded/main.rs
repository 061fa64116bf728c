//! Input as files round it: no refusal, and no answer further off than the rounding explains.

#[path = "../support/mod.rs"]
pub mod support;

mod files;
mod forms;
mod joints;
mod ranges;
mod trims;

use arcquad::{Point, Turning};

/// One of the ways in which every case is replayed: mirrored or not, at the origin or on the map.
#[derive(Clone, Copy, Debug)]
struct View {
    sign: f64,
    origin: [f64; 2],
}

impl View {
    fn all() -> impl Iterator<Item = Self> {
        let origins = [[0.0, 0.0], [691_000.0, 5_334_000.0]].into_iter();
        origins.flat_map(|origin| [1.0, -1.0].map(|sign| Self { sign, origin }))
    }

    fn at(self, x: f64, y: f64) -> Point {
        Point::new(self.origin[0] + x, self.origin[1] + self.sign * y)
    }

    fn anticlockwise(self) -> Turning {
        if self.sign > 0.0 { Turning::CounterClockwise } else { Turning::Clockwise }
    }
}

#[track_caller]
fn assert_within(got: f64, want: f64, bound: f64) {
    assert!((got - want).abs() <= bound, "{got} is not within {bound} of {want}");
}
