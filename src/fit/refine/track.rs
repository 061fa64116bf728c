//! The gates of one smooth stretch, counted on and on around a loop.

use crate::fit::gates::Gate;
use crate::fit::options::{Ends, Rules};

#[derive(Clone, Copy)]
pub struct Track<'a> {
    /// Those of a loop end with the first again.
    pub gates: &'a [Gate],
    pub rules: Rules,
    pub ends: Ends,
}

impl Track<'_> {
    /// The index of the last gate, and the number of gates in a loop.
    pub fn lap(&self) -> usize {
        self.gates.len() - 1
    }

    #[inline(always)]
    pub fn gate(&self, index: usize) -> &Gate {
        let wraps = self.ends.is_loop && index >= self.lap();
        &self.gates[if wraps { index % self.lap() } else { index }]
    }
}
