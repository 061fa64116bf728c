//! Disjoint sets of indices.

use crate::Result;
use crate::error::with_room;

/// Each entry leads to an earlier one of its set, or to itself.
pub struct Groups(Vec<usize>);

impl Groups {
    pub fn new(count: usize) -> Result<Self> {
        let mut earlier = with_room(count)?;
        earlier.extend(0..count);
        Ok(Self(earlier))
    }

    pub fn first_of(&mut self, mut index: usize) -> usize {
        while self.0[index] != index {
            self.0[index] = self.0[self.0[index]];
            index = self.0[index];
        }
        index
    }

    pub fn unite(&mut self, one: usize, other: usize) {
        let (one, other) = (self.first_of(one), self.first_of(other));
        self.0[one.max(other)] = one.min(other);
    }
}
