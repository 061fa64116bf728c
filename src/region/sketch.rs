//! The overlay's graph: vertices, and arcs between them that carry winding numbers.

use super::bow::Bow;
use crate::error::require;
use crate::{Error, Point, Result};

/// The most arcs that the overlay holds at one time.
pub const MOST_EDGES: usize = 16_000_000;

/// A winding number for each of two operands.
pub type Winding = [i32; 2];

/// The mark of an edge that is no part of a parallel.
pub const UNMARKED: u32 = u32::MAX;

#[derive(Clone, Copy, Debug)]
pub struct Edge {
    pub ends: [u32; 2],
    pub bulge: f64,
    /// By how much the winding numbers on its left exceed those on its right.
    pub weight: Winding,
    /// The place along a parallel that it stems from.
    pub mark: u32,
    /// Whether it has yet to be compared with the others.
    pub is_fresh: bool,
    /// How far snapping has moved it at most, in snap radii.
    pub drift: f32,
}

#[derive(Debug)]
pub struct Sketch {
    pub points: Vec<Point>,
    pub edges: Vec<Edge>,
    /// A vertex this near an arc is put on it.
    pub snap: f64,
    /// The first vertex of the loop that is being drawn.
    first: u32,
    operand: usize,
}

impl Sketch {
    pub fn new(snap: f64) -> Self {
        Self { points: Vec::new(), edges: Vec::new(), snap, first: 0, operand: 0 }
    }

    /// Vertices this near each other are one. At twice the snap radius, three vertices cannot each
    /// snap to the segment between the other two.
    pub fn merge(&self) -> f64 {
        2.0 * self.snap
    }

    pub fn point(&self, vertex: u32) -> Point {
        self.points[vertex as usize]
    }

    pub fn bow(&self, edge: &Edge) -> Bow {
        Bow::new(self.point(edge.ends[0]), self.point(edge.ends[1]), edge.bulge)
    }

    pub fn are_close(&self, p: Point, q: Point) -> bool {
        (p - q).norm_squared() <= self.merge() * self.merge()
    }

    pub fn add_vertex(&mut self, point: Point) -> u32 {
        self.points.push(point);
        (self.points.len() - 1) as u32
    }

    /// Makes room for `count` more edges and their vertices.
    pub fn reserve(&mut self, count: usize) -> Result<()> {
        require(self.edges.len() + count <= MOST_EDGES, Error::TooComplex)?;
        let room = self.points.try_reserve(count + 1).and(self.edges.try_reserve(count));
        room.map_err(|_| Error::OutOfMemory)
    }

    /// Begins a loop of the first or the second operand.
    pub fn begin(&mut self, point: Point, operand: usize) {
        (self.first, self.operand) = (self.add_vertex(point), operand);
    }

    /// Draws an arc of up to 120° from the last vertex, unless it ends close to that.
    pub fn draw(&mut self, end: Point, bulge: f64, mark: u32) {
        let last = (self.points.len() - 1) as u32;
        if !self.are_close(self.point(last), end) {
            let ends = [last, self.add_vertex(end)];
            let weight = [i32::from(self.operand == 0), i32::from(self.operand == 1)];
            self.edges.push(Edge { ends, bulge, weight, mark, is_fresh: true, drift: 0.0 });
        }
    }

    /// Ends a loop that was drawn back to its first point.
    pub fn close(&mut self) {
        let last = (self.points.len() - 1) as u32;
        if let Some(edge) = self.edges.last_mut().filter(|edge| edge.ends[1] == last) {
            edge.ends[1] = self.first;
            if edge.ends[0] == self.first {
                self.edges.pop();
            }
        }
    }

    pub fn add_loop(&mut self, bows: &[Bow], operand: usize) -> Result<()> {
        if let Some(first) = bows.first() {
            self.reserve(bows.len())?;
            self.begin(first.start, operand);
            bows.iter().for_each(|bow| self.draw(bow.end, bow.bulge, UNMARKED));
            self.close();
        }
        Ok(())
    }
}
