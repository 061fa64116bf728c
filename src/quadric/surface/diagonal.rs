//! A quadratic form on a subspace, as a sum of squares.
//!
//! Complete pivoting takes the largest square first, so what is left after r steps says how far the
//! form is from rank r, and the remaining vectors span that form's kernel.

use super::{Hom, Matrix};
use crate::num::{Dd, Real, fused};

#[derive(Clone, Copy)]
pub struct Diagonal {
    /// A basis that is orthogonal under the form.
    pub vectors: [Hom; 4],
    /// The form's value on each.
    pub values: [Dd; 4],
    /// The largest entry that is left after that many steps.
    pub rest: [f64; 5],
}

impl Diagonal {
    /// Of the leading `n` by `n` block.
    pub fn new(form: &Matrix, n: usize) -> Self {
        let mut gram = form.0.map(Hom::coordinates);
        let mut result = Self { vectors: Hom::BASIS, values: [Dd::ZERO; 4], rest: [0.0; 5] };
        let vectors = &mut result.vectors;
        for k in 0..n {
            // A diagonal entry is preferred unless another entry is over twice as large.
            let (mut i, mut j, mut best) = (k, k, 0.0);
            for (row, entries) in gram.iter().enumerate().take(n).skip(k) {
                for (column, entry) in entries.iter().enumerate().take(n).skip(row) {
                    let size = entry.hi.abs();
                    result.rest[k] = result.rest[k].max(size);
                    let weight = if row == column { 2.0 * size } else { size };
                    if weight > best {
                        (i, j, best) = (row, column, weight);
                    }
                }
            }
            if best == 0.0 {
                break;
            }
            if i != j {
                // The sum of the two vectors has a value of at least their product.
                vectors[i] = vectors[i] + vectors[j];
                gram[i] = std::array::from_fn(|k| gram[i][k] + gram[j][k]);
                gram.iter_mut().for_each(|row| row[i] = row[i] + row[j]);
            }
            vectors.swap(k, i);
            gram.swap(k, i);
            gram.iter_mut().for_each(|row| row.swap(k, i));
            result.values[k] = gram[k][k];
            fused!(for row in k + 1..n {
                let factor = -gram[k][row] / gram[k][k];
                vectors[row] = vectors[row] + vectors[k] * factor;
                for (column, above) in gram[k].into_iter().enumerate().take(n).skip(row) {
                    let entry = factor.mul_add(above, gram[row][column]);
                    (gram[row][column], gram[column][row]) = (entry, entry);
                }
            });
        }
        result
    }

    /// Vector `i`, scaled so that the form is ±1 on it.
    pub fn unit(&self, i: usize) -> Hom {
        self.vectors[i] * self.values[i].abs().inverse_root()
    }

    /// How many of the first `rank` squares have the rarer sign.
    pub fn minority(&self, rank: usize) -> usize {
        let negative = self.values[..rank].iter().filter(|value| value.hi < 0.0).count();
        negative.min(rank - negative)
    }

    /// The unit vectors of the first `N` squares, those with the commoner sign first.
    pub fn by_sign<const N: usize>(&self) -> [Hom; N] {
        let mut order: [usize; N] = std::array::from_fn(|i| i);
        let alike = |i: usize| {
            (0..N).filter(|&j| (self.values[j].hi < 0.0) == (self.values[i].hi < 0.0)).count()
        };
        order.sort_unstable_by_key(|&i| (N - alike(i), self.values[i].hi < 0.0, i));
        order.map(|i| self.unit(i))
    }
}
