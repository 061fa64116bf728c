//! The pencil of two quadrics, and its members that may be degenerate.

use super::snap::{Surface, View, WORTH_JUDGING};
use crate::num::{Dd, Form, Ladder, Xy, fused, unit_scale};
use crate::quadric::NOISE;
use crate::quadric::settle::scene::Scene;
use crate::quadric::surface::space::{Hom, Matrix};

/// Room for the suspects of most special positions, which are too large to move cheaply.
const USUAL_SUSPECTS: usize = 4;

pub struct Pencil<'a> {
    scene: &'a Scene,
    /// The first surface, and the member that is most unlike it. The surfaces themselves would
    /// crowd all that matters into one place if they were almost the same.
    basis: [Surface; 2],
    pub determinant: Form,
    pub ladder: Ladder,
}

/// A member that may have a lower rank, as seen at one scale.
pub struct Suspect {
    pub member: Surface,
    pub view: View,
    /// Whether it stands for a double root of the determinant, and so can be refined.
    pub is_turn: bool,
}

impl Suspect {
    /// The member's [partners](Surface::partners), for a change at the scale of the view.
    pub fn partners(&self, scene: &Scene) -> impl Iterator<Item = (Surface, f64)> {
        self.member.partners(scene, self.view.radius)
    }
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
        let determinant = determinant(&basis[0].matrix, &basis[1].matrix);
        Some(Self { scene, basis, determinant, ladder: Ladder::new(&determinant, 1) })
    }

    pub fn member(&self, v: Xy<Dd>) -> Surface {
        self.basis[0].mixed(v.x, &self.basis[1], v.y)
    }

    /// Every member of rank 2 or less, and every cone with its vertex on the curve, is a multiple
    /// root of the determinant. Where that vanishes everywhere, the minors take its place.
    pub fn suspects(&self) -> Vec<Suspect> {
        let scene = self.scene;
        let mut suspects = Vec::with_capacity(USUAL_SUSPECTS);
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
        // These are known without solving anything, and so exactly even within a cluster of roots.
        let (a, b) = (Surface::given(scene, 0), Surface::given(scene, 1));
        for member in [without(&b, &a, 3), a, b] {
            if self.may_be_multiple(&member, small) {
                add(member, false);
            }
        }
        // Of equally good members the first is taken, and higher derivatives give the more exact.
        if self.determinant.size() <= small {
            let minors = principal_minors(&self.basis[0].matrix, &self.basis[1].matrix);
            let ladder = Ladder::new(&minors, 0);
            for v in
                (0..3).rev().flat_map(|order| ladder.roots(order)).filter(|&v| is_small(&minors, v))
            {
                add(self.member(v), false);
            }
        }
        for order in (1..4).rev() {
            for v in self.ladder.roots(order).filter(|&v| is_small(&self.determinant, v)) {
                add(self.member(v), order == 1);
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

/// The 2 by 2 minors of xA + yB in these two rows, for each pair of columns.
fn row_minors(a: &Matrix, b: &Matrix, row: usize) -> [[Dd; 3]; 6] {
    const COLUMNS: [(usize, usize); 6] = [(0, 1), (0, 2), (0, 3), (1, 2), (1, 3), (2, 3)];
    let (p, q, r, s) = (&a.0[row].0, &a.0[row + 1].0, &b.0[row].0, &b.0[row + 1].0);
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
fn determinant(a: &Matrix, b: &Matrix) -> Form {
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
fn principal_minors(a: &Matrix, b: &Matrix) -> Form {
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
