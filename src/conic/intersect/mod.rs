//! Where two conics meet.
//!
//! [`pencil`] estimates the crossings as eigenvalues, and [`equation`] polishes them and adds the
//! places of closest approach. With the ends of both curves these are stops along one of them.
//! True distances then decide which stops count, and which belong to one hit or overlap.

mod equation;
mod pencil;

use super::{Conic, Local};
use crate::arc::CONTRACT;
use crate::num::{Dd, Xy, max};
use crate::{Hit, HitKind, Intersection, Overlap, Result, input};
use arrayvec::ArrayVec;

/// The gap is all but monotone between two stops, so these fractions show whether it stays small.
const PROBES: [f64; 3] = [0.5, 0.25, 0.75];
/// The secant method starts about one gap's width from the closest approach.
const MOST_SECANT_STEPS: usize = 8;
/// Projecting to and fro is needed only across wide gaps, where it converges quickly.
const MOST_ROUND_TRIPS: usize = 16;

/// A bend whose radius is below this many t is a corner, at which the gap can turn though the
/// equation does not.
const CORNER_RADIUS: f64 = 16.0;

/// Up to four each of crossings, turns and own ends, two ends of the other curve, three corners of
/// each, and one approach.
const MOST_STOPS: usize = 21;

type Stops = ArrayVec<Stop, MOST_STOPS>;

#[derive(Clone, Copy, PartialEq)]
enum Role {
    End,
    Turn,
    Plain,
}

/// A point of one curve, and its foot on the other.
#[derive(Clone, Copy)]
struct Stop {
    role: Role,
    point: Xy<Dd>,
    u_a: Dd,
    u_b: Dd,
    gap: f64,
}

/// The curve `a` is followed, and `b` is implicit.
struct Pair {
    a: Local,
    b: Local,
    size: f64,
    tolerance: f64,
}

impl Conic {
    /// The points and stretches common to two conics, at t = max(`tolerance`, 4 eps L).
    ///
    /// Hits, touches, ends and overlaps are as in [`Arc::intersect`](crate::Arc::intersect),
    /// and there are up to four hits. A point that a straight conic passes twice is one hit.
    pub fn intersect(&self, other: &Self, tolerance: f64) -> Result<Intersection> {
        input::tolerance(tolerance)?;
        let (a, b) = (self.bounded()?, other.bounded()?);
        // A line has the simpler equation, and a small curve stays near a large one's frame. Ties
        // are broken by value, so that the order of the arguments does not matter.
        let rank = |local: &Local| {
            let conic = local.conic;
            (local.is_straight(), conic.size(), conic.points.map(|p| [p.x, p.y]), conic.weight)
        };
        let swap = rank(&a) > rank(&b);
        let (a, b) = if swap { (b, a) } else { (a, b) };
        let pair = Pair { a, b, size: max(self.size(), other.size()), tolerance };
        Ok(if pair.is_apart() { Intersection::default() } else { pair.meet(swap) })
    }
}

impl Local {
    /// Where a straight conic turns back.
    fn tips(&self) -> impl Iterator<Item = Dd> {
        self.is_straight().then(|| self.reversals(self.axis())).into_iter().flatten()
    }

    /// The parameters of the two points that bound the curve as a set.
    fn limits(&self) -> [Dd; 2] {
        let place = |u: Dd| self.local_point(u).dot(self.axis());
        let mut limits = [Dd::ZERO, Dd::ONE];
        if self.is_straight() && place(Dd::ONE).hi < 0.0 {
            limits.reverse();
        }
        self.tips().fold(limits, |[low, high], u| {
            [
                if place(u) < place(low) { u } else { low },
                if place(u) > place(high) { u } else { high },
            ]
        })
    }

    /// The unit tangent; zero where the curve stands still.
    fn tangent(&self, u: Dd) -> Xy<Dd> {
        let v = if self.is_straight() { self.axis() } else { self.heading_at(u) };
        if v.largest() > 0.0 { v.unit() } else { v }
    }
}

impl Pair {
    fn tolerance_at(&self, p: Xy<Dd>) -> f64 {
        max(self.tolerance, CONTRACT * max(p.largest(), self.size))
    }

    fn coincide(&self, p: Xy<Dd>, q: Xy<Dd>) -> bool {
        (p - q).norm().hi <= self.tolerance_at(p)
    }

    fn is_near(&self, stop: &Stop) -> bool {
        stop.gap <= self.tolerance_at(stop.point)
    }

    fn is_apart(&self) -> bool {
        let (a, b) = (self.a.bounding_box(), self.b.bounding_box());
        let reach = max(self.tolerance_at(a.min.into()), self.tolerance_at(a.max.into()));
        // The factor covers the rounding of the boxes.
        (a.min - b.max).sup(&(b.min - a.max)).max() > 2.0 * reach
    }

    fn stop(&self, role: Role, u_a: Dd) -> Stop {
        let point = self.a.point(u_a);
        let u_b = self.b.nearest(point);
        Stop { role, point, u_a, u_b, gap: (point - self.b.point(u_b)).norm().hi }
    }

    fn between(&self, from: &Stop, to: &Stop, fraction: f64) -> Stop {
        self.stop(Role::Plain, from.u_a + (to.u_a - from.u_a) * fraction)
    }

    /// The sine of the angle between the curves.
    fn sine(&self, stop: &Stop) -> f64 {
        self.a.tangent(stop.u_a).cross(self.b.tangent(stop.u_b)).hi
    }

    /// Moves a turn of the equation to the turn of the gap beside it, where the tangents agree.
    fn settled(&self, mut stop: Stop) -> Stop {
        let step = stop.gap / self.a.derivatives(stop.u_a)[0].norm().hi;
        if !(stop.gap <= 2.0 * self.tolerance && step > 0.0 && step < 0.5) {
            return stop;
        }
        let mut last = self.stop(Role::Turn, stop.u_a + step.copysign(0.5 - stop.u_a.hi));
        for _ in 0..MOST_SECANT_STEPS {
            let (sine, before) = (self.sine(&stop), self.sine(&last));
            let u = stop.u_a + (last.u_a - stop.u_a) * (sine / (sine - before));
            let next = (Dd::ZERO < u && u < Dd::ONE).then(|| self.stop(Role::Turn, u));
            match next.filter(|next| self.sine(next).abs() < sine.abs()) {
                Some(next) => (last, stop) = (stop, next),
                None => break,
            }
        }
        stop
    }

    /// A place within the tolerance, if no stop is. Across a gap as wide as the curves' radii, the
    /// equation need not turn where the gap does.
    fn approach(&self, stops: &[Stop]) -> Option<Stop> {
        if stops.iter().any(|stop| self.is_near(stop)) {
            return None;
        }
        let closer = |stop: &Stop| {
            let next = self.stop(Role::Turn, self.a.nearest(self.b.point(stop.u_b)));
            (next.gap < stop.gap).then_some(next)
        };
        let starts = stops.iter().filter(|stop| stop.gap <= 2.0 * self.tolerance);
        starts
            .flat_map(|&start| std::iter::successors(Some(start), closer).take(MOST_ROUND_TRIPS))
            .find(|stop| self.is_near(stop))
    }

    fn corners(&self, curve: &Local) -> impl Iterator<Item = Dd> {
        let is_sharp = |&u: &Dd| {
            CORNER_RADIUS * self.tolerance_at(curve.point(u)) * curve.curvature(u).abs() > 1.0
        };
        (!curve.is_straight()).then(|| curve.bends()).into_iter().flatten().filter(is_sharp)
    }

    /// All stops, in order along `a`.
    fn stops(&self) -> Stops {
        let own_ends = [Dd::ZERO, Dd::ONE].into_iter().chain(self.a.tips());
        let mut stops: Stops = own_ends.map(|u| self.stop(Role::End, u)).collect();
        let own = stops.len();
        for u_b in self.b.limits() {
            let point = self.b.point(u_b);
            if !stops[..own].iter().any(|end| self.coincide(end.point, point)) {
                let u_a = self.a.nearest(point);
                let gap = (point - self.a.point(u_a)).norm().hi;
                let stop = Stop { role: Role::End, point, u_a, u_b, gap };
                stops.extend(self.is_near(&stop).then_some(stop));
            }
        }
        let [crossings, turns] = equation::crossings_and_turns(&self.a, &self.b);
        stops.extend(crossings.into_iter().map(|u| self.stop(Role::Plain, u)));
        stops.extend(turns.into_iter().map(|u| self.settled(self.stop(Role::Turn, u))));
        let facing = self.corners(&self.b).map(|u| self.a.nearest(self.b.point(u)));
        stops.extend(self.corners(&self.a).chain(facing).map(|u| self.stop(Role::Turn, u)));
        stops.extend(self.approach(&stops));
        stops.sort_unstable_by(|p, q| p.u_a.total_cmp(&q.u_a));
        stops
    }

    fn meet(&self, swap: bool) -> Intersection {
        let (stops, mut found) = (self.stops(), Intersection::default());
        let joined = |from: &Stop, to: &Stop| {
            self.is_near(from)
                && self.is_near(to)
                && PROBES.iter().all(|&fraction| self.is_near(&self.between(from, to, fraction)))
        };
        let (mut lone, mut reported) = (ArrayVec::<&[Stop], MOST_STOPS>::new(), Stops::new());
        for run in stops.chunk_by(joined).filter(|run| self.is_near(&run[0])) {
            let ends: Stops = run.iter().copied().filter(|stop| stop.role == Role::End).collect();
            let mut overlaps =
                ends.windows(2).filter_map(|ends| self.overlap(&ends[0], &ends[1])).peekable();
            if overlaps.peek().is_some() {
                overlaps.for_each(|overlap| found.add_overlap(overlap.swapped_if(swap)));
                reported.extend(ends.iter().copied());
            } else {
                lone.push(run);
            }
        }
        for (stop, kind) in lone.into_iter().filter_map(|run| self.representative(run)) {
            if !reported.iter().any(|other| self.coincide(other.point, stop.point)) {
                let (point, u_a, u_b) = (stop.point.point(), stop.u_a.hi, stop.u_b.hi);
                found.add_hit(Hit { point, u_a, u_b, kind }.swapped_if(swap));
                reported.push(stop);
            }
        }
        found
    }

    /// The stretch between two ends that stays near `b`, if it is long and runs along it.
    fn overlap(&self, from: &Stop, to: &Stop) -> Option<Overlap> {
        let middle = self.between(from, to, 0.5);
        // Ends that agree within the tolerance bound a stretch only if it goes all the way round.
        let long = !self.coincide(from.point, to.point)
            || (from.point - middle.point).norm().hi > 2.0 * self.tolerance_at(middle.point);
        let inside = middle.gap <= CONTRACT * self.size || !self.b.limits().contains(&middle.u_b);
        (long && inside)
            .then_some(Overlap { u_a: [from.u_a.hi, to.u_a.hi], u_b: [from.u_b.hi, to.u_b.hi] })
    }

    /// The stop that stands for a run: a shared end, else a touch, else the one with the least gap.
    fn representative(&self, run: &[Stop]) -> Option<(Stop, HitKind)> {
        let limits = self.b.limits();
        let rank = |stop: &Stop| match stop.role {
            Role::End if stop.gap == 0.0 => 0,
            Role::Turn if !limits.contains(&stop.u_b) && self.is_touch(stop) => 1,
            _ => 2,
        };
        let stop =
            *run.iter().min_by(|p, q| rank(p).cmp(&rank(q)).then(p.gap.total_cmp(&q.gap)))?;
        // Beside a crossing that is alone in its run, the curves are known to part on both sides.
        let touches = (run.len() > 1 || stop.role != Role::Plain) && self.is_touch(&stop);
        Some((stop, if touches { HitKind::Touch } else { HitKind::Crossing }))
    }

    /// Whether the osculating circles part by no more than the tolerance before they cross again,
    /// which is by sin² / 2|κa − κb|, or else within the size of the curves.
    fn is_touch(&self, stop: &Stop) -> bool {
        let bend = |curve: &Local, u| if curve.is_straight() { 0.0 } else { curve.curvature(u) };
        let sense = self.a.tangent(stop.u_a).dot(self.b.tangent(stop.u_b)).hi.signum();
        let parting = (bend(&self.a, stop.u_a) - sense * bend(&self.b, stop.u_b)).abs();
        let (sine, tolerance) = (self.sine(stop).abs(), self.tolerance_at(stop.point));
        sine * sine <= 2.0 * parting * tolerance || sine * self.size <= tolerance
    }
}
