//! The implicit equation of one conic along another, in double-double.
//!
//! In the barycentric coordinates of its weighted control points a conic is τ1² = 4 τ0 τ2. On an
//! almost straight conic all three are small, and only this unexpanded form keeps their digits.

use super::pencil;
use crate::conic::local::{Local, Parameters, pair, parameter, roots, times};
use crate::num::{Dd, Form, Jet, Ladder, Monomials, Xy, bracketed_root};
use arrayvec::ArrayVec;

/// After a Newton step this short, the error left is far below what the heaviest weight magnifies
/// to a rounding error.
const LAST_STEP: f64 = 1.0 / (1u128 << 80) as f64;

enum Equation {
    Line(Form),
    Conic([Form; 3]),
}

/// Where `moving` crosses the whole conic or line of `fixed`, and where the equation turns, which
/// is where they come closest or part farthest.
pub fn crossings_and_turns(moving: &Local, fixed: &Local) -> [Parameters; 2] {
    let ratio = Dd::from(fixed.scale / moving.scale);
    let origin = moving.local(fixed.conic.points[0].into());
    let [x, y] = moving.seen_from(origin).map(|form| times(form, ratio));
    let path = [x, y, moving.path[2]];
    let equation = Equation::new(fixed, path);
    let ladder = Ladder::new(&equation.expanded(), 1);
    let turns: Parameters = ladder.roots(1).filter_map(parameter).collect();

    // The equation has at most one root between two fences, so no Newton run can find another's.
    let mut fences: ArrayVec<Dd, 7> = turns.iter().copied().chain([Dd::ZERO, Dd::ONE]).collect();
    fences.extend(parameter(ladder.far()));
    fences.sort_unstable_by(Dd::total_cmp);
    let (mut crossings, mut estimates) = (Parameters::new(), None);
    for fence in fences.windows(2) {
        let (from, to) = (fence[0], fence[1]);
        let rises = equation.at(from).0.hi < 0.0;
        if rises == (equation.at(to).0.hi < 0.0) || crossings.is_full() {
            continue;
        }
        let estimates = estimates.get_or_insert_with(|| match equation {
            Equation::Line(form) => roots(&form),
            Equation::Conic(_) => pencil::estimates(&fixed.path, &path),
        });
        let start = estimates.iter().copied().find(|&u| from < u && u < to);
        let start = start.unwrap_or((from + to).scaled(0.5));
        let bracket = if rises { [from, to] } else { [to, from] };
        let root = bracketed_root(|u| equation.at(u), bracket, start, LAST_STEP);
        crossings.extend(parameter(pair(root)));
    }
    [crossings, turns]
}

impl Equation {
    fn new(fixed: &Local, [x, y, w]: [Form; 3]) -> Self {
        let beside = |v: Xy<Dd>| times(x, v.y) - times(y, v.x);
        if fixed.is_straight() {
            return Self::Line(beside(fixed.axis()));
        }
        let (middle, last) = (beside(fixed.chord), beside(-fixed.leg));
        let first = times(w, fixed.area) - times(middle, fixed.conic.weight.into()) - last;
        Self::Conic([times(first, 4.0.into()), middle, last])
    }

    fn expanded(&self) -> Form {
        match *self {
            Self::Line(form) => form,
            Self::Conic([first, middle, last]) => middle * middle - first * last,
        }
    }

    /// The value and the slope.
    fn at(&self, u: Dd) -> (Dd, f64) {
        let v = Monomials::<2>::new(Jet::moving(pair(u).x, -Dd::ONE), Jet::moving(u, Dd::ONE), 2);
        let Jet([value, slope]) = match self {
            Self::Line(form) => v.value(form),
            Self::Conic(forms) => {
                let [first, middle, last] = forms.each_ref().map(|form| v.value(form));
                middle * middle - first * last
            }
        };
        (value, slope.hi)
    }
}
