//! One Gauss-Newton step on a window, with its closure as a constraint.
//!
//! A change in one piece moves all later ones rigidly, by a twist (v, ω) about the origin. So the
//! marks of a piece see only four numbers: the twist of its start, and its curvature.

use super::piece::left;
use super::window::{MOST, Window};
use crate::Vector;
use arrayvec::ArrayVec;
use nalgebra::{DMatrix, Matrix3, Matrix4, Vector3, Vector4};

const MOST_UNKNOWNS: usize = 2 * MOST + 3;

/// A constraint that keeps less than this share of its effect, once the others are met, is one of them.
const REDUNDANT: f64 = 1e-13;

/// A piece's part of the cost, to second order in (v, ω, κ), and in its length alone.
#[derive(Clone, Copy, Default)]
pub struct Model {
    pub hessian: Matrix4<f64>,
    pub gradient: Vector4<f64>,
    pub length_hessian: f64,
    pub length_gradient: f64,
}

#[derive(Clone, Copy, PartialEq)]
enum Quantity {
    X,
    Y,
    Heading,
    Sweep,
    Length,
}

#[derive(Clone, Copy)]
struct Unknown {
    quantity: Quantity,
    /// The first piece that it moves rigidly; the one before is its own.
    moves: usize,
    /// Its effect on the twist of those, and on its own curvature.
    effect: Vector4<f64>,
    /// The change that counts as large.
    scale: f64,
}

fn unknowns(window: &Window<'_>) -> ArrayVec<Unknown, MOST_UNKNOWNS> {
    let mut list = ArrayVec::new();
    let mut add = |quantity, moves, v: Vector, turn, kappa, scale| {
        list.push(Unknown { quantity, moves, effect: Vector4::new(v.x, v.y, turn, kappa), scale });
    };
    let first = &window.pieces[0];
    if window.is_whole {
        add(Quantity::X, 0, Vector::x(), 0.0, 0.0, first.length + window.tolerance);
        add(Quantity::Y, 0, Vector::y(), 0.0, 0.0, first.length + window.tolerance);
    }
    if window.is_whole || window.starts_freely {
        add(Quantity::Heading, 0, -left(first.start), 1.0, 0.0, 1.0);
    }
    for (i, piece) in window.pieces.iter().enumerate() {
        if piece.sweep != 0.0 && !window.is_circle() {
            add(
                Quantity::Sweep,
                i + 1,
                piece.end_per_sweep() - left(piece.end()),
                1.0,
                1.0 / piece.length,
                1.0,
            );
        }
        let (v, kappa) = (piece.chord / piece.length, -piece.kappa / piece.length);
        add(Quantity::Length, i + 1, v, 0.0, kappa, piece.length + window.tolerance);
    }
    list
}

/// The linearised problem, solved.
pub struct Step {
    unknowns: ArrayVec<Unknown, MOST_UNKNOWNS>,
    /// H⁻¹ times the closure's three gradients, and times the cost's.
    solved: DMatrix<f64>,
    /// The closure's gradients times those.
    coupling: Matrix3<f64>,
    drift: Vector3<f64>,
}

impl Step {
    /// `damping` is the cost of changing any unknown by its scale.
    pub fn new(window: &Window<'_>, models: &[Model], damping: f64) -> Option<Self> {
        let (unknowns, count) = (unknowns(window), models.len());
        // What all pieces from each one on make of a twist.
        let mut later = [(Matrix3::zeros(), Vector3::zeros()); MOST + 1];
        for (i, model) in models.iter().enumerate().rev() {
            later[i] = (
                later[i + 1].0 + model.hessian.fixed_view::<3, 3>(0, 0),
                later[i + 1].1 + model.gradient.xyz(),
            );
        }
        let end = window.pieces[count - 1].end();
        let closure = |unknown: &Unknown| {
            let e = unknown.effect;
            let turn = if window.end_tangent.is_some() { e.z } else { 0.0 };
            let is_rigid = window.is_circle() || window.is_whole && unknown.moves == 0;
            if is_rigid {
                Vector3::zeros()
            } else {
                Vector3::new(e.x - e.z * end.y, e.y + e.z * end.x, turn)
            }
        };
        let size = unknowns.len();
        let (mut hessian, mut solved) = (DMatrix::zeros(size, size), DMatrix::zeros(size, 4));
        for (b, unknown) in unknowns.iter().enumerate() {
            let (twist, kappa) = (unknown.effect.xyz(), unknown.effect.w);
            let own = unknown.moves.checked_sub(1).map_or_else(Model::default, |i| models[i]);
            let rigid = later[unknown.moves].0 * twist;
            let with_own = rigid + own.hessian.fixed_view::<3, 1>(0, 3) * kappa;
            for (a, other) in unknowns[..=b].iter().enumerate() {
                hessian[(b, a)] = if other.moves < unknown.moves {
                    other.effect.xyz().dot(&with_own)
                } else {
                    other.effect.xyz().dot(&rigid) + other.effect.w * kappa * own.hessian.m44
                };
            }
            let mut gradient = twist.dot(&later[unknown.moves].1) + kappa * own.gradient.w;
            hessian[(b, b)] += damping / (unknown.scale * unknown.scale);
            if unknown.quantity == Quantity::Length {
                hessian[(b, b)] += own.length_hessian;
                gradient += own.length_gradient;
            }
            solved.row_mut(b).tr_copy_from(&closure(unknown).push(gradient));
        }
        hessian.cholesky()?.solve_mut(&mut solved);
        let (mut coupling, mut drift) = (Matrix3::zeros(), Vector3::zeros());
        for (b, unknown) in unknowns.iter().enumerate() {
            coupling += closure(unknown) * solved.fixed_view::<1, 3>(b, 0);
            drift += closure(unknown) * solved[(b, 3)];
        }
        Some(Self { unknowns, solved, coupling, drift })
    }

    /// The multipliers that close `gap`, by elimination that passes over redundant constraints.
    fn multipliers(&self, mut gap: Vector3<f64>) -> Vector3<f64> {
        let (mut matrix, mut result) = (self.coupling, Vector3::zeros());
        let counts =
            |matrix: &Matrix3<f64>, i: usize| matrix[(i, i)] > REDUNDANT * self.coupling[(i, i)];
        for i in 0..3 {
            for j in i + 1..if counts(&matrix, i) { 3 } else { 0 } {
                let factor = matrix[(j, i)] / matrix[(i, i)];
                matrix.set_row(j, &(matrix.row(j) - matrix.row(i) * factor));
                gap[j] -= gap[i] * factor;
            }
        }
        for i in (0..3).rev().filter(|&i| counts(&matrix, i)) {
            result[i] = (gap[i] - matrix.row(i).tr_dot(&result)) / matrix[(i, i)];
        }
        result
    }

    /// Takes this `share` of the descent, and closes the window's gap to first order. False if a
    /// piece would lose most of its length; `too_short` is told which.
    pub fn take(
        &self,
        window: &mut Window<'_>,
        share: f64,
        mut too_short: impl FnMut(usize),
    ) -> bool {
        let (gap, turn) = window.gap();
        let weights = self.multipliers(gap.push(turn) - self.drift * share).push(share);
        let (mut shift, mut heading, mut is_sound) = (Vector::zeros(), 0.0, true);
        for (b, unknown) in self.unknowns.iter().enumerate() {
            let change = -self.solved.fixed_view::<1, 4>(b, 0).tr_dot(&weights);
            let own = unknown.moves.saturating_sub(1);
            let piece = &mut window.pieces[own];
            is_sound &= change.is_finite();
            match unknown.quantity {
                Quantity::X => shift.x = change,
                Quantity::Y => shift.y = change,
                Quantity::Heading => heading = change,
                Quantity::Sweep => piece.sweep += change,
                Quantity::Length if change < -0.9 * piece.length => {
                    too_short(own);
                    is_sound = false;
                }
                Quantity::Length => piece.length += change,
            }
        }
        if is_sound {
            window.move_start(shift, heading);
            window.lay_out();
        }
        is_sound
    }
}
