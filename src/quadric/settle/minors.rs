//! The determinant and the minors of the members of a pencil, as binary forms.

use crate::num::{Dd, Form, fused};
use crate::quadric::surface::space::{Hom, Matrix};

/// The 2 by 2 minors of xA + yB in these two rows, for each pair of columns.
fn row_minors(a: &Matrix, b: &Matrix, row: usize) -> [[Dd; 3]; 6] {
    const COLUMNS: [(usize, usize); 6] = [(0, 1), (0, 2), (0, 3), (1, 2), (1, 3), (2, 3)];
    let [p, q, r, s] = [a.0[row], a.0[row + 1], b.0[row], b.0[row + 1]].map(Hom::coordinates);
    let mut minors = [[Dd::ZERO; 3]; 6];
    fused!(for (minor, (i, j)) in minors.iter_mut().zip(COLUMNS) {
        *minor = [
            Dd::products(p[i], q[j], -p[j], q[i]),
            Dd::sum_of_products([p[i], r[i], -p[j], -r[j]], [s[j], q[j], s[i], q[i]]),
            Dd::products(r[i], s[j], -r[j], s[i]),
        ];
    });
    minors
}

/// The determinant of xA + yB, by Laplace's expansion along the upper two rows.
pub fn determinant(a: &Matrix, b: &Matrix) -> Form {
    let [up, low] = [0, 2].map(|row| row_minors(a, b, row));
    let mut sum = Form::from_fn(4, |_| Dd::ZERO);
    fused!(for (i, j) in (0..3).flat_map(|i| [(i, 0), (i, 1), (i, 2)]) {
        let first = [up[0][i], -up[1][i], up[2][i], up[3][i], -up[4][i], up[5][i]];
        let second = [low[5][j], low[4][j], low[3][j], low[2][j], low[1][j], low[0][j]];
        sum.c[i + j] = sum.c[i + j] + Dd::sum_of_products(first, second);
    });
    sum
}

/// The sum of the principal 3 by 3 minors of xA + yB, which vanishes at rank 2.
pub fn principal_minors(a: &Matrix, b: &Matrix) -> Form {
    let m = |i: usize, j: usize| Form::new(&[a.at(i, j), b.at(i, j)]);
    let [up, low] = [0, 2].map(|row| row_minors(a, b, row).map(|minor| Form::new(&minor)));
    (m(2, 2) + m(3, 3)) * up[0] - m(2, 1) * up[1] + m(2, 0) * up[3] - m(3, 1) * up[2]
        + m(3, 0) * up[4]
        + (m(0, 0) + m(1, 1)) * low[5]
        - m(0, 2) * low[2]
        + m(0, 3) * low[1]
        - m(1, 2) * low[4]
        + m(1, 3) * low[3]
}
