//! Many queries on one arc.
//!
//! The filtered formulas run in vector lanes. The few inputs that fail a filter are repeated one by
//! one.

use super::Arc;
use super::pieces::Pieces;
use super::project::{Distances, Feet, Projector, Query};
use crate::error::require;
use crate::num::{LaneWork, Lanes, Mask, Xy, in_lanes, wide};
use crate::{Error, Point, Result, input, rounding};
use std::marker::PhantomData;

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
    /// Answers a block of checked inputs.
    fn block(arc: &Arc, inputs: &[Self::Input], outputs: &mut [impl Place<Self::Output>]);

    fn run(arc: &Arc, inputs: &[Self::Input], outputs: &mut [Self::Output]) -> Result<()> {
        require(outputs.len() >= inputs.len(), Error::BufferTooSmall)?;
        wide!(Self::check(inputs))?;
        for (inputs, outputs) in inputs.chunks(BLOCK).zip(outputs.chunks_mut(BLOCK)) {
            Self::block(arc, inputs, outputs);
        }
        Ok(())
    }
}

/// A [`Query`] whose quick answer is written for lanes.
pub trait LaneQuery: Query<Answer: Copy> {
    /// Answers the leading vectors that need only the usual formula, and counts their queries. A
    /// loop without the other formulas keeps its values in registers.
    #[inline(always)]
    fn answer_usual<T: Lanes>(_: &Arc, _: &[Point], _: &mut [impl Place<Self::Answer>]) -> usize {
        0
    }

    /// Writes an answer for each lane, and tells which meet the contract.
    fn answer<T: Lanes>(
        projector: &mut Projector<T>,
        queries: Xy<T>,
        outputs: &mut [impl Place<Self::Answer>],
    ) -> T::Mask;
}

#[inline(always)]
fn store<T: Lanes>(points: Xy<T>, outputs: &mut [impl Place<Point>]) {
    for (lane, output) in outputs[..T::WIDTH].iter_mut().enumerate() {
        output.set(T::point_in(points, lane));
    }
}

impl LaneQuery for Feet {
    #[inline(always)]
    fn answer_usual<T: Lanes>(
        arc: &Arc,
        queries: &[Point],
        outputs: &mut [impl Place<Point>],
    ) -> usize {
        let (projector, mut done) = (Projector::<T>::new(arc), 0);
        for (queries, outputs) in
            queries.chunks_exact(T::WIDTH).zip(outputs.chunks_exact_mut(T::WIDTH))
        {
            let Some(feet) = projector.project_if_near(&projector.sight(T::load(queries))) else {
                break;
            };
            store(feet, outputs);
            done += T::WIDTH;
        }
        done
    }

    #[inline(always)]
    fn answer<T: Lanes>(
        projector: &mut Projector<T>,
        queries: Xy<T>,
        outputs: &mut [impl Place<Point>],
    ) -> T::Mask {
        let (feet, trusted) = projector.project(&projector.sight(queries));
        store(feet, outputs);
        trusted
    }
}

impl LaneQuery for Distances {
    #[inline(always)]
    fn answer<T: Lanes>(
        projector: &mut Projector<T>,
        queries: Xy<T>,
        outputs: &mut [impl Place<f64>],
    ) -> T::Mask {
        let (distances, trusted) = projector.distance(&projector.sight(queries));
        for (lane, output) in outputs[..T::WIDTH].iter_mut().enumerate() {
            output.set(distances.lane(lane));
        }
        trusted
    }
}

impl<Q: LaneQuery> Batch for Q {
    type Input = Point;
    type Output = Q::Answer;

    #[inline(always)]
    fn check(inputs: &[Point]) -> Result<()> {
        // A sum in range clears all its terms, and takes less time than comparing them.
        let (groups, rest) = inputs.as_chunks::<8>();
        let mut sums = [[0.0; 2]; 8];
        for group in groups {
            for (sum, point) in sums.iter_mut().zip(group) {
                *sum = [sum[0] + point.x.abs(), sum[1] + point.y.abs()];
            }
        }
        let is_clear =
            sums.as_flattened().iter().fold(true, |all, &sum| all & (sum <= input::LARGEST));
        input::points(if is_clear { rest } else { inputs })
    }

    fn block(arc: &Arc, queries: &[Point], outputs: &mut [impl Place<Q::Answer>]) {
        in_lanes(Block { arc, queries, outputs, kind: PhantomData::<Q> });
    }
}

/// At most [`BLOCK`] queries, and the places for their answers.
struct Block<'a, Q, P> {
    arc: &'a Arc,
    queries: &'a [Point],
    outputs: &'a mut [P],
    kind: PhantomData<Q>,
}

impl<Q: LaneQuery, P: Place<Q::Answer>> LaneWork for Block<'_, Q, P> {
    #[inline(always)]
    fn run<T: Lanes>(self) {
        let Self { arc, queries, outputs, .. } = self;
        let done = Q::answer_usual::<T>(&{ *arc }, queries, outputs);
        let whole = queries.len() / T::WIDTH * T::WIDTH;
        if done < whole {
            fill::<Q, T>(arc, &queries[done..whole], &mut outputs[done..]);
        }
        if whole < queries.len() {
            fill::<Q, f64>(arc, &queries[whole..], &mut outputs[whole..]);
        }
    }
}

/// Answers queries that fill a whole number of vectors.
#[inline(always)]
fn fill<Q: LaneQuery, T: Lanes>(
    arc: &Arc,
    queries: &[Point],
    outputs: &mut [impl Place<Q::Answer>],
) {
    // Failures wait until after the loop, where a call does not cost it its registers.
    let mut failed = 0u128;
    const { assert!(BLOCK <= u128::BITS as usize) };
    let copy = *arc;
    let mut projector = Projector::<T>::new(&copy);
    let vectors = queries.chunks_exact(T::WIDTH).zip(outputs.chunks_exact_mut(T::WIDTH));
    for (index, (queries, outputs)) in vectors.enumerate() {
        let trusted = Q::answer(&mut projector, T::load(queries), outputs);
        if !trusted.all() {
            failed |= u128::from((!trusted).bits()) << (index * T::WIDTH);
        }
    }
    while failed != 0 {
        let index = failed.trailing_zeros() as usize;
        outputs[index].set(Q::careful(arc, queries[index]));
        failed &= failed - 1;
    }
}

pub struct Points;

impl Batch for Points {
    type Input = f64;
    type Output = Point;

    #[inline(always)]
    fn check(inputs: &[f64]) -> Result<()> {
        rounding::parameters(inputs)
    }

    /// The first loop has no branches, so the compiler runs it in lanes.
    fn block(arc: &Arc, parameters: &[f64], outputs: &mut [impl Place<Point>]) {
        wide!({
            let (copy, pieces) = (*arc, Pieces::new(&arc.frame));
            let mut all_trusted = true;
            for (&u, output) in parameters.iter().zip(outputs.iter_mut()) {
                let (point, trusted) = copy.try_point(&pieces, u.clamp(0.0, 1.0));
                output.set(point);
                all_trusted &= trusted;
            }
            if !all_trusted {
                for (&u, output) in parameters.iter().zip(outputs) {
                    let u = u.clamp(0.0, 1.0);
                    if !copy.try_point(&pieces, u).1 {
                        output.set(arc.point_carefully(u));
                    }
                }
            }
        });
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
