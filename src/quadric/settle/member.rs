//! A member of the pencil of two surfaces, and how much it may change.

use super::leeway::Leeway;
use crate::num::Dd;
use crate::quadric::surface::{Matrix, Placed};

#[derive(Clone, Copy)]
pub struct Member {
    pub matrix: Matrix,
    /// How much of each surface it holds.
    pub weights: [f64; 2],
}

impl Member {
    pub fn given(pair: [&Placed; 2]) -> [Self; 2] {
        [(0, [1.0, 0.0]), (1, [0.0, 1.0])]
            .map(|(i, weights)| Self { matrix: pair[i].matrix, weights })
    }

    pub fn mixed(&self, own: Dd, other: &Self, theirs: Dd) -> Self {
        let weights = [0, 1].map(|i| self.weights[i] * own.hi + other.weights[i] * theirs.hi);
        Self { matrix: self.matrix.mixed(own, &other.matrix, theirs), weights }
    }

    /// The change that it gets from the leeway of each surface.
    pub fn room(&self, leeways: &[Leeway; 2]) -> [f64; 2] {
        [0, 1].map(|i| self.weights[i].abs() * leeways[i].form)
    }

    /// The leeway of the surface `partner` while this member stays as it is, for which the other
    /// surface must follow.
    pub fn leeway_of(&self, partner: usize, leeways: &[Leeway; 2]) -> Leeway {
        let followed = self.room(leeways)[1 - partner] / self.weights[partner].abs();
        Leeway { form: leeways[partner].form.min(followed), ..leeways[partner] }
    }
}
