//! The determinant and the minors of the members of a pencil, as binary forms.

use crate::num::Form;
use crate::quadric::surface::Matrix;

fn entry([a, b]: [&Matrix; 2], i: usize, j: usize) -> Form {
    Form::new(&[a.at(i, j), b.at(i, j)])
}

/// The 2 by 2 minors of xA + yB in this row and the next, for each pair of columns.
#[inline(never)]
fn row_minors(pencil: [&Matrix; 2], row: usize) -> [Form; 6] {
    let [p, q] = [row, row + 1].map(|i| [0, 1, 2, 3].map(|j| entry(pencil, i, j)));
    [(0, 1), (0, 2), (0, 3), (1, 2), (1, 3), (2, 3)]
        .map(|(i, j)| Form::sum_of_products(&[[&p[i], &q[j]], [&-p[j], &q[i]]]))
}

/// The determinant of xA + yB, by Laplace's expansion along the upper two rows.
pub fn determinant(pencil: [&Matrix; 2]) -> Form {
    let (mut up, low) = (row_minors(pencil, 0), row_minors(pencil, 2));
    (up[1], up[4]) = (-up[1], -up[4]);
    Form::sum_of_products(&[0, 1, 2, 3, 4, 5].map(|i| [&up[i], &low[5 - i]]))
}

/// The sum of the principal 3 by 3 minors of xA + yB, which vanishes at rank 2.
pub fn principal_minors(pencil: [&Matrix; 2]) -> Form {
    let (m, up, low) = (|i, j| entry(pencil, i, j), row_minors(pencil, 0), row_minors(pencil, 2));
    let upper = (m(2, 2) + m(3, 3)) * up[0] - m(2, 1) * up[1] + m(2, 0) * up[3] - m(3, 1) * up[2];
    let lower = (m(0, 0) + m(1, 1)) * low[5] - m(0, 2) * low[2] + m(0, 3) * low[1];
    upper + m(3, 0) * up[4] + lower - m(1, 2) * low[4] + m(1, 3) * low[3]
}
