//! Implicitisation in matrix form, and the eigenvalue problem that it leads to.
//!
//! Two independent moving lines of degree 1 follow a conic. Their coefficients span the null space
//! of a 4 × 6 matrix, and make a 2 × 2 matrix M(p) that is singular exactly on the conic. Along a
//! second conic M is a quadratic matrix polynomial, whose eigenvalues are the common points.

use crate::conic::local::parameter;
use crate::num::{Dd, EPS, Form, Xy};
use arrayvec::ArrayVec;
use nalgebra::{Matrix2, Matrix4, Matrix6, Schur};
use std::array::from_fn;

/// Matrices this small converge in a few steps for each row, or not at all.
const MOST_STEPS: usize = 200;
/// The arguments that may be sent to infinity. At most four of them are eigenvalues.
const POLES: [[f64; 2]; 5] = [[-1.0, 1.0], [-0.5, 1.0], [-1.0, 0.5], [0.0, 1.0], [1.0, 0.0]];
/// A leading matrix with this reciprocal condition costs the eigenvalues two digits at most.
const WELL_CONDITIONED: f64 = 1.0 / 64.0;

/// Estimates of the parameters at which `moving` meets the whole conic of `fixed`. Each is given by
/// its homogeneous coordinates, in one frame. Empty if an iteration fails.
pub fn estimates(fixed: &[Form; 3], moving: &[Form; 3]) -> ArrayVec<Dd, 4> {
    matrix_polynomial(fixed, moving).and_then(|m| eigenvalues(&m)).unwrap_or_default()
}

/// The coefficients of x², xy and y² in M along `moving`.
fn matrix_polynomial(fixed: &[Form; 3], moving: &[Form; 3]) -> Option<[Matrix2<f64>; 3]> {
    // Column 3j + axis holds that coordinate times x (j = 0) or y. The last two rows stay zero, so
    // that the decomposition includes the null space.
    let products = Matrix6::from_fn(|power, column| {
        power.checked_sub(column / 3).filter(|&i| i < 3).map_or(0.0, |i| fixed[column % 3].c[i].hi)
    });
    let lines = products.try_svd(false, true, EPS, MOST_STEPS)?.v_t?;
    Some(from_fn(|i| {
        Matrix2::from_fn(|j, line| {
            (0..3).map(|axis| lines[(4 + line, 3 * j + axis)] * moving[axis].c[i].hi).sum()
        })
    }))
}

fn eigenvalues([a, b, c]: &[Matrix2<f64>; 3]) -> Option<ArrayVec<Dd, 4>> {
    let at = |[x, y]: [f64; 2]| a * (x * x) + b * (x * y) + c * (y * y);
    let size = a.norm() + b.norm() + c.norm();
    let health = |pole| at(pole).determinant().abs() / (at(pole).norm() * size);
    let best = || POLES.into_iter().max_by(|&p, &q| health(p).total_cmp(&health(q)));
    let [x, y] = POLES.into_iter().find(|&pole| health(pole) >= WELL_CONDITIONED).or_else(best)?;

    // For the argument s (x, y) + (y, −x), M is lead s² + middle s + last.
    let (lead, last) = (at([x, y]), at([y, -x]));
    let (inverse, middle) = (lead.try_inverse()?, at([x + y, y - x]) - lead - last);
    let mut companion = Matrix4::zeros();
    companion.fixed_view_mut::<2, 2>(0, 2).fill_with_identity();
    companion.fixed_view_mut::<2, 2>(2, 0).copy_from(&(-inverse * last));
    companion.fixed_view_mut::<2, 2>(2, 2).copy_from(&(-inverse * middle));
    if !companion.norm_squared().is_finite() {
        return None;
    }
    // Rounding can turn two close real eigenvalues into a complex pair, so all real parts count.
    let values = Schur::try_new(companion, EPS, MOST_STEPS)?.complex_eigenvalues();
    let arguments = values.iter().map(|s| Xy::new((s.re * x + y).into(), (s.re * y - x).into()));
    Some(arguments.filter_map(parameter).collect())
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The parabolas (u, u²) and (s², s) with s = 3u − 1 meet at s = 0 and s = 1.
    #[test]
    fn eigenvalues_are_the_common_points_before_any_polish() {
        let path = |rows: [[f64; 3]; 3]| rows.map(|row| Form::new(&row.map(Dd::from)));
        let fixed = path([[0.0, 1.0, 1.0], [0.0, 0.0, 1.0], [1.0, 2.0, 1.0]]);
        let moving = path([[1.0, -4.0, 4.0], [-1.0, 1.0, 2.0], [1.0, 2.0, 1.0]]);
        let found = estimates(&fixed, &moving);
        for want in [1.0 / 3.0, 2.0 / 3.0] {
            assert!(found.iter().any(|u| (u.hi - want).abs() < 1e-13), "{want} in {found:?}");
        }
    }
}
