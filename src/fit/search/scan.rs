//! How far one arc can run from a pose.
//!
//! From a pose an arc has one free number, κ. A gate of radius t at (x, y) in the pose's frame
//! confines it to 2(y ∓ t) / (x² + y² − t²), and the arc ends where those intervals part.

use crate::fit::gates::Gate;
use crate::num::{Real, Xy, max, wide};

pub const LANES: usize = 8;
/// The largest sweep of one arc: short of a full turn by more than the error of its estimate.
pub const MOST_SWEEP: f64 = 6.0;

/// A point with a unit tangent.
#[derive(Clone, Copy, Default)]
pub struct Pose {
    pub at: Xy<f64>,
    pub tangent: Xy<f64>,
}

impl Pose {
    /// Forwards and to the left.
    #[inline(always)]
    pub fn local(&self, p: Xy<f64>) -> Xy<f64> {
        let q = p - self.at;
        Xy::new(self.tangent.dot(q), self.tangent.cross(q))
    }

    /// The curvature of the arc from here to `p`.
    #[inline(always)]
    pub fn curvature_to(&self, p: Xy<f64>) -> f64 {
        let q = self.local(p);
        2.0 * q.y / q.dot(q)
    }

    /// The length of the arc of curvature `kappa` from here to its point `p`.
    #[inline(always)]
    pub fn length_to(&self, p: Xy<f64>, kappa: f64) -> f64 {
        let q = self.local(p);
        if kappa == 0.0 { q.x } else { 2.0 * libm::atan2(q.y.abs(), q.x) / kappa.abs() }
    }

    /// The pose at the end of the arc with this chord, whose direction mirrors the tangent.
    #[inline(always)]
    pub fn after(&self, chord: Xy<f64>, at: Xy<f64>) -> Self {
        Self {
            at,
            tangent: chord * (2.0 * self.tangent.dot(chord) / chord.dot(chord)) - self.tangent,
        }
    }
}

/// What the gates so far leave to an arc.
#[derive(Clone, Copy)]
pub struct Run {
    pub low: f64,
    pub high: f64,
    /// The last gate, in the pose's frame.
    last: Xy<f64>,
    /// About how far along the arc the last gate lies, and the furthest of those outside the start.
    pub advance: f64,
    pub furthest: f64,
}

impl Run {
    pub fn within(low: f64, high: f64) -> Self {
        Self { low, high, last: Xy::default(), advance: 0.0, furthest: 0.0 }
    }

    pub fn free() -> Self {
        Self::within(f64::NEG_INFINITY, f64::INFINITY)
    }

    /// The least bend that is left.
    #[inline(always)]
    pub fn gentlest(&self) -> f64 {
        max(self.low, -max(-self.high, 0.0))
    }

    /// Whether the last gate is the furthest, so that the arc may end there.
    pub fn may_end(&self) -> bool {
        self.furthest > 0.0 && self.advance == self.furthest
    }

    /// The run after `gate`, whether it passes, and by how many radii it misses if not.
    #[inline(always)]
    pub fn step(&self, pose: &Pose, gate: &Gate) -> (Self, bool, f64) {
        let (q, t) = (pose.local(gate.at), gate.radius);
        let power = (-t).mul_add(t, q.dot(q));
        let holds_start = power < 0.0;
        let factor = 2.0 / power;
        let (low, high) = if holds_start {
            (-gate.cap, gate.cap)
        } else {
            ((q.y - t) * factor, (q.y + t) * factor)
        };
        let low = max(max(self.low, -gate.cap), low);
        let high = -max(max(-self.high, -gate.cap), -high);
        let mut next = Self { low, high, last: q, ..*self };
        let (kappa, moved) = (next.gentlest(), q - self.last);
        next.advance += f64::products(moved.x, (-kappa).mul_add(q.y, 1.0), moved.y, kappa * q.x);
        next.furthest = if holds_start { self.furthest } else { max(next.advance, self.furthest) };
        // Gates may step back by their diameter and still be met in order.
        let in_order = if holds_start {
            self.furthest <= t
        } else {
            (next.advance > 0.0) & (next.advance >= self.furthest - 2.0 * t)
        };
        (
            next,
            (low <= high)
                & ((kappa == 0.0) | (max(-low, high) >= gate.floor))
                & in_order
                & (next.advance * kappa.abs() <= MOST_SWEEP),
            (low - high) * power,
        )
    }
}

/// For each pose, the index of the first gate that no arc from it passes, plus a fraction that is
/// larger the nearer it came. Zero if it gets nowhere, or is not `wanted`.
pub fn reaches(
    poses: &[Pose; LANES],
    wanted: [bool; LANES],
    gates: &[Gate],
    first: usize,
) -> [f64; LANES] {
    wide!({
        // One array for each number, so that the loop over the lanes is vectorised.
        let [x, y, cos, sin] = [
            poses.map(|p| p.at.x),
            poses.map(|p| p.at.y),
            poses.map(|p| p.tangent.x),
            poses.map(|p| p.tangent.y),
        ];
        let (mut low, mut high) = ([f64::NEG_INFINITY; LANES], [f64::INFINITY; LANES]);
        let [mut last_x, mut last_y, mut advance, mut furthest, mut miss, mut passed, mut ahead] =
            [[0.0; LANES]; 7];
        let mut alive = wanted.map(|wanted| f64::from(u8::from(wanted)));
        for gate in &gates[first..] {
            let mut any = false;
            for i in 0..LANES {
                let pose = Pose { at: Xy::new(x[i], y[i]), tangent: Xy::new(cos[i], sin[i]) };
                let last = Xy::new(last_x[i], last_y[i]);
                let run = Run {
                    low: low[i],
                    high: high[i],
                    last,
                    advance: advance[i],
                    furthest: furthest[i],
                };
                let (run, passes, missed) = run.step(&pose, gate);
                (low[i], high[i], last_x[i], last_y[i]) =
                    (run.low, run.high, run.last.x, run.last.y);
                (advance[i], furthest[i]) = (run.advance, run.furthest);
                miss[i] = if alive[i] > 0.0 { missed } else { miss[i] };
                alive[i] = if passes { alive[i] } else { 0.0 };
                ahead[i] = if alive[i] > 0.0 { run.furthest } else { ahead[i] };
                passed[i] += alive[i];
                any |= alive[i] > 0.0;
            }
            if !any {
                break;
            }
        }
        let radius = gates[first - 1].radius;
        let mut reaches = [0.0; LANES];
        for i in 0..LANES {
            let nearness = if miss[i] > 0.0 { radius / (radius + miss[i]) } else { 0.0 };
            reaches[i] =
                if ahead[i] > 0.0 { first as f64 + passed[i] + 0.99 * nearness } else { 0.0 };
        }
        reaches
    })
}
