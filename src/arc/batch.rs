//! Many queries on one arc.
//!
//! The filtered formulas have no branches, so the compiler runs a block of them in the lanes of
//! AVX2 or AVX-512. The few that fail the filter are repeated one by one.

use super::Arc;
use super::pieces::Pieces;
use crate::error::require;
use crate::num::wide;
use crate::{Error, Point, Result, input};

/// The most queries in a block: enough to fill the lanes, and few enough to stay in cache.
pub const BLOCK: usize = 128;

/// Where an answer goes: the Rust interface has values to overwrite, and C bare memory.
pub trait Place<T> {
    fn set(&mut self, value: T);
}

impl<T> Place<T> for T {
    #[inline(always)]
    fn set(&mut self, value: T) {
        *self = value;
    }
}

impl<T> Place<T> for std::mem::MaybeUninit<T> {
    #[inline(always)]
    fn set(&mut self, value: T) {
        self.write(value);
    }
}

/// A query that can run in lanes.
pub trait Batch {
    type Input: Copy;
    type Output: Copy;

    fn check(inputs: &[Self::Input]) -> Result<()>;
    /// The filtered formula: an answer, and whether it meets the contract.
    fn quick(arc: &Arc) -> impl Fn(Self::Input) -> (Self::Output, bool);
    fn careful(arc: &Arc, input: Self::Input) -> Self::Output;

    /// Answers a block of checked inputs.
    fn block(arc: &Arc, inputs: &[Self::Input], outputs: &mut [impl Place<Self::Output>]) {
        wide!(lanes(inputs, outputs, Self::quick(&{ *arc }), |input| Self::careful(arc, input)));
    }

    fn run(arc: &Arc, inputs: &[Self::Input], outputs: &mut [Self::Output]) -> Result<()> {
        require(outputs.len() >= inputs.len(), Error::BufferTooSmall)?;
        wide!(Self::check(inputs))?;
        for (inputs, outputs) in inputs.chunks(BLOCK).zip(outputs.chunks_mut(BLOCK)) {
            Self::block(arc, inputs, outputs);
        }
        Ok(())
    }
}

#[inline(always)]
fn lanes<I: Copy, O>(
    inputs: &[I],
    outputs: &mut [impl Place<O>],
    quick: impl Fn(I) -> (O, bool),
    careful: impl Fn(I) -> O,
) {
    let mut all_trusted = true;
    for (&input, output) in inputs.iter().zip(outputs.iter_mut()) {
        let (answer, trusted) = quick(input);
        output.set(answer);
        all_trusted &= trusted;
    }
    if !all_trusted {
        for (&input, output) in inputs.iter().zip(outputs) {
            if !quick(input).1 {
                output.set(careful(input));
            }
        }
    }
}

pub struct Feet;

impl Batch for Feet {
    type Input = Point;
    type Output = Point;

    #[inline(always)]
    fn check(inputs: &[Point]) -> Result<()> {
        input::points(inputs)
    }
    #[inline(always)]
    fn quick(arc: &Arc) -> impl Fn(Point) -> (Point, bool) {
        #[inline(always)]
        |query| arc.try_project(query)
    }
    fn careful(arc: &Arc, query: Point) -> Point {
        arc.project_carefully(query)
    }
}

pub struct Distances;

impl Batch for Distances {
    type Input = Point;
    type Output = f64;

    #[inline(always)]
    fn check(inputs: &[Point]) -> Result<()> {
        input::points(inputs)
    }
    #[inline(always)]
    fn quick(arc: &Arc) -> impl Fn(Point) -> (f64, bool) {
        #[inline(always)]
        |query| arc.try_distance(query)
    }
    fn careful(arc: &Arc, query: Point) -> f64 {
        arc.distance_carefully(query)
    }
}

pub struct Points;

impl Batch for Points {
    type Input = f64;
    type Output = Point;

    #[inline(always)]
    fn check(inputs: &[f64]) -> Result<()> {
        input::parameters(inputs)
    }
    #[inline(always)]
    fn quick(arc: &Arc) -> impl Fn(f64) -> (Point, bool) {
        let pieces = Pieces::new(&arc.frame);
        #[inline(always)]
        move |u| arc.try_point(&pieces, u)
    }
    fn careful(arc: &Arc, u: f64) -> Point {
        arc.point_carefully(u)
    }
}

impl Arc {
    /// [`project_point`](Self::project_point) for each query, with the same bits.
    pub fn project_points(&self, queries: &[Point], out: &mut [Point]) -> Result<()> {
        Feet::run(self, queries, out)
    }

    /// [`signed_distance`](Self::signed_distance) for each query, with the same bits.
    pub fn signed_distances(&self, queries: &[Point], out: &mut [f64]) -> Result<()> {
        Distances::run(self, queries, out)
    }

    /// [`point_at`](Self::point_at) for each parameter, with the same bits.
    pub fn points_at(&self, parameters: &[f64], out: &mut [Point]) -> Result<()> {
        Points::run(self, parameters, out)
    }
}
