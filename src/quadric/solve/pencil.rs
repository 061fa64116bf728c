//! The pencil of two quadrics, and its members that may be degenerate.

use super::snap::{Surface, View, WORTH_JUDGING};
use crate::num::{Dd, Form, Ladder, Xy, unit_scale};
use crate::quadric::NOISE;
use crate::quadric::scene::Scene;
use crate::quadric::space::{Hom, Matrix};
use std::array::from_fn;

pub struct Pencil<'a> {
    scene: &'a Scene,
    /// The first surface, and the member that is most unlike it. The surfaces themselves would
    /// crowd all that matters into one place if they were almost the same.
    basis: [Surface; 2],
    pub determinant: Form,
    /// The sum of the principal 3 by 3 minors, which vanishes at rank 2.
    minors: Form,
    pub ladder: Ladder,
}

/// A member that may have a lower rank, as seen at one scale.
pub struct Suspect {
    pub member: Surface,
    pub view: View,
    /// Whether it stands for a double root of the determinant, and so can be refined.
    pub is_turn: bool,
}

impl<'a> Pencil<'a> {
    /// `None` if the surfaces have the same equation.
    pub fn new(scene: &'a Scene) -> Option<Self> {
        let (a, b) = (Surface::given(scene, 0), Surface::given(scene, 1));
        let unlike = without(&b, &a, 4);
        let size = unlike.matrix.size_at(1.0);
        if size <= NOISE * scene.detail * scene.detail {
            return None;
        }
        let basis = [a, unlike.mixed(unit_scale(size).into(), &a, Dd::ZERO)];
        let (determinant, minors) = invariants(&basis[0].matrix, &basis[1].matrix);
        Some(Self { scene, basis, determinant, minors, ladder: Ladder::new(&determinant, 1) })
    }

    pub fn member(&self, v: Xy<Dd>) -> Surface {
        self.basis[0].mixed(v.x, &self.basis[1], v.y)
    }

    /// Every member of rank 2 or less, and every cone with its vertex on the curve, is a multiple
    /// root of the determinant. Where that vanishes everywhere, the minors take its place.
    pub fn suspects(&self) -> Vec<Suspect> {
        let scene = self.scene;
        let mut suspects = Vec::new();
        let mut add = |member: Surface, is_turn: bool| {
            let views = member.views(scene, Hom::ORIGIN, &Hom::axes());
            suspects.extend(views.into_iter().map(|view| Suspect { member, view, is_turn }));
        };
        // The determinant is the last square times three others, each below 4.
        let small = 64.0
            * self.basis.iter().map(|basis| basis.gauge(scene, 1.0).size).sum::<f64>()
            * WORTH_JUDGING
            * scene.tolerance
            / scene.detail;
        let is_small = |form: &Form, v: Xy<Dd>| form.at(v).hi.abs() <= small;
        // Of equally good members the first is taken, and higher derivatives give the more exact.
        if self.determinant.size() <= small {
            let ladder = Ladder::new(&self.minors, 0);
            for v in (0..3)
                .rev()
                .flat_map(|order| ladder.roots(order))
                .filter(|&v| is_small(&self.minors, v))
            {
                add(self.member(v), false);
            }
        }
        for order in (1..4).rev() {
            for v in self.ladder.roots(order).filter(|&v| is_small(&self.determinant, v)) {
                add(self.member(v), order == 1);
            }
        }
        // These are known without solving anything, and so exactly even within a cluster of roots.
        let (a, b) = (Surface::given(scene, 0), Surface::given(scene, 1));
        for member in [a, b, without(&b, &a, 3)] {
            if self.may_be_multiple(&member, small) {
                add(member, false);
            }
        }
        suspects
    }

    /// Whether the determinant and its slope are both small at `member`.
    fn may_be_multiple(&self, member: &Surface, small: f64) -> bool {
        let [first, second] = self.basis.map(|basis| basis.weights);
        let y = member.weights[1] / second[1];
        let v = Xy::new((member.weights[0] - y * second[0]) / first[0], y);
        let v = v.over(v.norm());
        let [a, b, c, d, e] = self.determinant.c.map(|c| c.hi);
        let cubic = |[a, b, c, d]: [f64; 4]| {
            (a * v.x + b * v.y) * v.x * v.x + (c * v.x + d * v.y) * v.y * v.y
        };
        cubic([4.0 * a, 3.0 * b, 2.0 * c, d]).abs() + cubic([b, 2.0 * c, 3.0 * d, 4.0 * e]).abs()
            <= 8.0 * small
    }
}

/// `own`, less the multiple of `other` that best cancels its leading `n` by `n` block.
fn without(own: &Surface, other: &Surface, n: usize) -> Surface {
    let inner = |a: &Matrix, b: &Matrix| {
        let row = |i: usize| if n == 3 { a.0[i].spatial() } else { a.0[i] }.dot(b.0[i]);
        (0..n).map(row).fold(Dd::ZERO, |sum, term| sum + term)
    };
    own.mixed(
        Dd::ONE,
        other,
        -inner(&own.matrix, &other.matrix) / inner(&other.matrix, &other.matrix),
    )
}

/// The determinant of xA + yB, and the sum of its principal 3 by 3 minors.
fn invariants(a: &Matrix, b: &Matrix) -> (Form, Form) {
    const PAIRS: [(usize, usize); 6] = [(0, 1), (0, 2), (0, 3), (1, 2), (1, 3), (2, 3)];
    let m = |i: usize, j: usize| Form::new(&[a.at(i, j), b.at(i, j)]);
    // The 2 by 2 minors of the upper and of the lower two rows, for Laplace's expansion.
    let [up, low]: [[Form; 6]; 2] = [0, 2].map(|row| {
        from_fn(|k| {
            let (i, j) = PAIRS[k];
            m(row, i) * m(row + 1, j) - m(row, j) * m(row + 1, i)
        })
    });
    let determinant = up[0] * low[5] - up[1] * low[4] + up[2] * low[3] + up[3] * low[2]
        - up[4] * low[1]
        + up[5] * low[0];
    let minors = (m(2, 2) + m(3, 3)) * up[0] - m(2, 1) * up[1] + m(2, 0) * up[3] - m(3, 1) * up[2]
        + m(3, 0) * up[4]
        + (m(0, 0) + m(1, 1)) * low[5]
        - m(0, 2) * low[2]
        + m(0, 3) * low[1]
        - m(1, 2) * low[4]
        + m(1, 3) * low[3];
    (determinant, minors)
}
