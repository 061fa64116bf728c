//! Moves a window's pieces to the least squared distance from the points that passes every gate.
//!
//! Distances count in radii of their gates. Beyond a threshold a penalty sets in, which is made
//! steeper and later until no distance exceeds 1, or the multipliers prove that one must.

use super::newton::{Model, Step};
use super::piece::left;
use super::window::{MOST, Window};
use crate::num::EPS;
use arrayvec::ArrayVec;
use nalgebra::Vector4;

/// The threshold and the weight of each penalty in turn.
const PENALTIES: [(f64, f64); 4] = [(0.8, 10.0), (0.93, 100.0), (0.985, 1e3), (0.997, 2e4)];
/// The most steps under one penalty, and the most attempts at one step.
const MOST_STEPS: usize = 16;
const MOST_ATTEMPTS: usize = 6;
/// A step that gains less than this share of the cost is the last.
const LEAST_GAIN: f64 = 0.03;
/// A distance that is as good as none, in radii.
pub const NEGLIGIBLE: f64 = 1.0 / 1024.0;
/// The damping is at least this share of the cost, which keeps what no point determines in place.
const LEAST_DAMPING: f64 = 1e-2;
/// A piece resists getting shorter than this many tolerances, with this weight.
const SHORTEST: (f64, f64) = (0.25, 100.0);
/// A curvature that is over its limit by a share s counts as a distance of 1 + s times this.
const LIMIT_LEVER: f64 = 512.0;
const MOST_CLOSINGS: usize = 12;

/// How well the pieces lie.
#[derive(Clone, Default)]
pub struct Verdict {
    cost: f64,
    /// The sum of the squared distances of the drawn points, and their number.
    pub squares: f64,
    pub points: f64,
    worst: f64,
    /// Σ λr and Σ |λ|, with λ the slope of the cost at the distance r. At a minimum their ratio is a
    /// lower bound of the worst distance.
    dual: (f64, f64),
    models: ArrayVec<Model, MOST>,
}

impl Verdict {
    /// Adds a distance `r` whose gradient is `slope`.
    #[inline(always)]
    fn add(&mut self, owner: usize, r: f64, slope: Vector4<f64>, weight: f64, penalty: (f64, f64)) {
        let excess = crate::num::max(r.abs() - penalty.0, 0.0);
        let stiffness = weight + if excess > 0.0 { penalty.1 } else { 0.0 };
        self.worst = crate::num::max(self.worst, r.abs());
        if stiffness > 0.0 {
            let force = weight * r + penalty.1 * excess.copysign(r);
            self.cost += weight * r * r + penalty.1 * excess * excess;
            (self.squares, self.points) = (self.squares + weight * r * r, self.points + weight);
            self.dual = (self.dual.0 + force * r, self.dual.1 + force.abs());
            let model = &mut self.models[owner];
            model.gradient += slope * force;
            for (column, factor) in model.hessian.data.0.iter_mut().zip(slope.iter()) {
                for (entry, other) in column.iter_mut().zip(slope.iter()) {
                    *entry += stiffness * factor * other;
                }
            }
        }
    }
}

impl Window<'_> {
    /// The verdict on the pieces as they lie.
    pub fn judge(&mut self) -> Verdict {
        self.judge_under(PENALTIES[0])
    }

    fn judge_under(&mut self, penalty: (f64, f64)) -> Verdict {
        let mut verdict = Verdict::default();
        verdict.models.extend(self.pieces.iter().map(|_| Model::default()));
        for index in 0..self.marks.len() {
            let (sight, mark) = (self.sight(index), self.marks[index]);
            let piece = &self.pieces[mark.owner];
            // The normal at the foot; and curvature moves the foot by half its chord squared.
            let scale = -mark.per_radius / sight.n.max(EPS);
            let normal = (left(piece.tangent) - (mark.at - piece.start) * piece.kappa) * scale;
            let bend = 0.5 * (sight.q.dot(&sight.q) - sight.offset * sight.offset) * scale;
            let slope = Vector4::new(normal.x, normal.y, mark.at.perp(&normal), bend);
            verdict.add(mark.owner, sight.offset * mark.per_radius, slope, mark.weight, penalty);
        }
        let rules = self.track.rules;
        for (i, piece) in self.pieces.iter().enumerate() {
            for (limit, sense) in [(rules.most_curvature, 1.0), (rules.least_curvature, -1.0)] {
                let r = 1.0 + sense * LIMIT_LEVER * (piece.kappa.abs() / limit - 1.0);
                if piece.sweep != 0.0 && r > 0.0 {
                    let slope = Vector4::w() * (sense * LIMIT_LEVER / limit.copysign(piece.kappa));
                    // It has to hold its own against all the points.
                    verdict.add(
                        i,
                        r,
                        slope,
                        0.0,
                        (penalty.0, penalty.1 * (1.0 + verdict.points / 16.0)),
                    );
                }
            }
            let lack = SHORTEST.0 - piece.length / self.tolerance;
            if lack > 0.0 {
                verdict.cost += SHORTEST.1 * lack * lack;
                verdict.models[i].length_hessian = SHORTEST.1 / (self.tolerance * self.tolerance);
                verdict.models[i].length_gradient = -SHORTEST.1 * lack / self.tolerance;
            }
        }
        verdict
    }

    /// Closes the gap to within `limit`, with the changes that `step` finds cheapest.
    fn close(&mut self, step: &Step, limit: f64) -> bool {
        let length: f64 = self.pieces.iter().map(|piece| piece.length).sum();
        let mut before = f64::INFINITY;
        for _ in 0..MOST_CLOSINGS {
            let (gap, turn) = self.gap();
            let miss = gap.norm() + 0.125 * length * turn.abs();
            if miss <= limit.max(8.0 * EPS * length) {
                return true;
            }
            if miss >= before || !step.take(self, 0.0, drop) {
                break;
            }
            before = miss;
        }
        false
    }

    /// Closes a gap that is little more than rounding, in the state that `now` judges.
    pub fn close_exactly(&mut self, now: &Verdict) -> bool {
        Step::new(self, &now.models, 1.0).is_some_and(|step| self.close(&step, 0.0))
    }

    /// Takes one step from the state that `now` judges, if one lowers the cost below `bar`.
    fn descend(
        &mut self,
        now: &Verdict,
        bar: f64,
        penalty: (f64, f64),
        damping: &mut f64,
    ) -> Option<Verdict> {
        let (pieces, mut models, mut share) = (self.pieces.clone(), now.models.clone(), 1.0);
        let unit = now.cost.min(self.marks.len() as f64) + NEGLIGIBLE * NEGLIGIBLE;
        for _ in 0..MOST_ATTEMPTS {
            let mut is_pinned = false;
            if let Some(step) = Step::new(self, &models, *damping * unit) {
                // A piece that would vanish is held at a quarter of its length.
                let pin = |i: usize| {
                    let stiffness =
                        1e3 * unit.max(now.cost) / (pieces[i].length * pieces[i].length);
                    let stiffness = stiffness.max(1e3 * models[i].length_hessian);
                    models[i].length_hessian = stiffness;
                    models[i].length_gradient = stiffness * 0.75 * pieces[i].length;
                    is_pinned = true;
                };
                if step.take(self, share, pin)
                    && self.close(&step, NEGLIGIBLE * self.tolerance * unit.sqrt().min(1.0))
                {
                    let next = self.judge_under(penalty);
                    if next.cost < bar {
                        *damping = (*damping / 8.0).max(LEAST_DAMPING);
                        return Some(next);
                    }
                    if next.cost < (1.0 + LEAST_GAIN * LEAST_GAIN) * bar {
                        break;
                    }
                }
            }
            self.pieces.clone_from(&pieces);
            if !is_pinned {
                (*damping, share) = (*damping * 8.0, share * 0.5);
            }
        }
        self.pieces.clone_from(&pieces);
        None
    }

    /// Polishes pieces that are laid out, and need not close. `None` if they cannot pass the gates.
    pub fn polish(&mut self, is_closed: bool) -> Option<Verdict> {
        let (mut damping, mut is_closed) = (LEAST_DAMPING, is_closed);
        for penalty in PENALTIES {
            let mut now = self.judge_under(penalty);
            for _ in 0..MOST_STEPS {
                let bar = if is_closed { now.cost } else { f64::INFINITY };
                let Some(next) = self.descend(&now, bar, penalty, &mut damping) else { break };
                let gain = bar - next.cost;
                (now, is_closed) = (next, true);
                if gain < LEAST_GAIN * now.cost + NEGLIGIBLE * NEGLIGIBLE {
                    break;
                }
            }
            if !is_closed || now.dual.0 > now.dual.1 {
                return None;
            }
            if now.worst < 1.0 {
                return self.close_exactly(&now).then_some(now);
            }
        }
        None
    }
}
