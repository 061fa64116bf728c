//! What every fit promises, checked with the public calls of `Arc` alone.

use arcquad::{Arc, ErrorAt, FitOptions, Point, Spline, Vector};
use std::f64::consts::{FRAC_PI_2, TAU};

/// The largest angle at a smooth joint.
pub const MOST_KINK: f64 = 1e-9;
/// The number of steps in which an edge or an arc is sampled.
const STEPS: u32 = 8;
/// Each pair of `closed` and `channel`.
pub const MODES: [(bool, bool); 4] = [(false, false), (false, true), (true, false), (true, true)];

/// The name of a broken promise, and the particulars.
type Fault = (&'static str, String);

fn require(kept: bool, promise: &'static str, got: impl Fn() -> String) -> Result<(), Fault> {
    if kept { Ok(()) } else { Err((promise, got())) }
}

/// The angle between two directions.
pub fn angle(a: Vector, b: Vector) -> f64 {
    a.perp(&b).atan2(a.dot(&b)).abs()
}

/// The direction of `arc` at `u`.
pub fn heading(arc: &Arc, u: f64) -> Vector {
    arc.derivative_at(u).unwrap()
}

fn distance(arc: &Arc, p: Point) -> f64 {
    (arc.project_point(p).unwrap() - p).norm()
}

fn fractions() -> impl Iterator<Item = f64> {
    (0..STEPS).map(|step| f64::from(step) / f64::from(STEPS))
}

/// The first parameter from `from` on at which `arc` is within `reach` of `p`.
///
/// A circle enters a disc once, so bisection finds the place. It errs on the early side.
fn entry(arc: &Arc, from: f64, p: Point, reach: f64) -> Option<f64> {
    let is_near = |u| (arc.point_at(u).unwrap() - p).norm() <= reach;
    if is_near(from) {
        return Some(from);
    }
    let foot = arc.project_point_parameter(p).unwrap();
    let (mut outside, mut inside) = (from, if foot >= from { foot } else { 1.0 });
    if !is_near(inside) {
        return None;
    }
    for _ in 0..20 {
        let middle = outside.midpoint(inside);
        *(if is_near(middle) { &mut inside } else { &mut outside }) = middle;
    }
    Some(outside)
}

/// How many of the discs a walk along `arcs` visits in order, never stepping back.
fn visited<'a>(arcs: impl Iterator<Item = &'a Arc>, discs: &[(Point, f64)]) -> usize {
    let mut count = 0;
    for arc in arcs {
        let mut at = 0.0;
        while let Some(u) = discs.get(count).and_then(|&(p, reach)| entry(arc, at, p, reach)) {
            (at, count) = (u, count + 1);
        }
    }
    count
}

/// The input of a fit.
#[derive(Clone, Debug, Default)]
pub struct Job {
    pub points: Vec<Point>,
    pub tolerance: f64,
    pub closed: bool,
    pub channel: bool,
    pub start_tangent: Option<Vector>,
    pub end_tangent: Option<Vector>,
    pub tolerances: Option<Vec<f64>>,
    pub corner_angle: Option<f64>,
    pub min_radius: Option<f64>,
    pub max_radius: Option<f64>,
}

impl Job {
    pub fn new(points: &[Point], tolerance: f64) -> Self {
        Self { points: points.to_vec(), tolerance, ..Self::default() }
    }

    pub fn in_mode(&self, (closed, channel): (bool, bool)) -> Self {
        Self { closed, channel, ..self.clone() }
    }

    pub fn options(&self) -> FitOptions<'_> {
        let mut options = FitOptions::default();
        options.closed = self.closed;
        options.channel = self.channel;
        options.start_tangent = self.start_tangent;
        options.end_tangent = self.end_tangent;
        options.tolerances = self.tolerances.as_deref();
        options.corner_angle = self.corner_angle;
        options.min_radius = self.min_radius;
        options.max_radius = self.max_radius;
        options
    }

    pub fn fit(&self) -> Result<Spline, ErrorAt> {
        Spline::fit(&self.points, self.tolerance, self.options())
    }

    /// The arcs of a fit that keeps every promise. Any other outcome fails the test.
    #[track_caller]
    pub fn checked(&self) -> Vec<Arc> {
        match self.outcome() {
            Ok(arcs) => arcs,
            // With fewer points a least radius may be out of reach for good reason.
            Err(fault @ ("success", _)) if self.min_radius.is_some() => {
                panic!("{fault:?} for {self:?}")
            }
            Err((promise, _)) => {
                let small = self.shrunk(promise);
                panic!("{:?} for {small:?}", small.outcome().unwrap_err())
            }
        }
    }

    /// This job without the points that play no part in breaking `promise`.
    fn shrunk(&self, promise: &str) -> Self {
        let mut job = self.clone();
        for run in (0..=self.points.len().ilog2()).rev().map(|power| 1 << power) {
            for from in (0..=job.points.len().saturating_sub(run)).rev().step_by(run) {
                if job.points.len() < run + 2 {
                    break;
                }
                let mut less = job.clone();
                less.points.drain(from..from + run);
                if let Some(tolerances) = &mut less.tolerances {
                    tolerances.drain(from..from + run);
                }
                if less.outcome().is_err_and(|(broken, _)| broken == promise) {
                    job = less;
                }
            }
        }
        job
    }

    fn outcome(&self) -> Result<Vec<Arc>, Fault> {
        let spline = self.fit().map_err(|refusal| ("success", format!("{refusal:?}")))?;
        require(spline.is_closed() == self.closed, "closed as asked", String::new)?;
        self.verify(spline.arcs())?;
        Ok(spline.arcs().to_vec())
    }

    /// Whether these arcs keep every promise of this job.
    pub fn verify(&self, arcs: &[Arc]) -> Result<(), Fault> {
        self.check_joints(arcs)?;
        self.check_ends(arcs)?;
        self.check_radii(arcs)?;
        self.check_order(arcs)?;
        self.check_detours(arcs)
    }

    /// Each point with its tolerance, plus the 4 eps L of each of the check's two evaluations.
    /// A closed job returns to its first point.
    fn discs(&self) -> Vec<(Point, f64)> {
        let size = self.points.iter().map(|p| p.coords.amax()).fold(0.0, f64::max);
        let disc = |i: usize| {
            let tolerance = self.tolerances.as_ref().map_or(self.tolerance, |each| each[i]);
            (self.points[i], tolerance + 8.0 * f64::EPSILON * (size + tolerance))
        };
        (0..self.points.len()).chain(self.closed.then_some(0)).map(disc).collect()
    }

    fn check_joints(&self, arcs: &[Arc]) -> Result<(), Fault> {
        for i in 0..arcs.len() - usize::from(!self.closed) {
            let (before, after) = (&arcs[i], &arcs[(i + 1) % arcs.len()]);
            require(before.end() == after.start(), "no gap", || format!("joint {i}"))?;
            let has_direction = arcs.len() == 1 || before.length().min(after.length()) > 0.0;
            require(has_direction, "no empty arc", || format!("joint {i}"))?;
            let kink = angle(heading(before, 1.0), heading(after, 0.0));
            let may_be_corner = self.corner_angle.is_some() && self.points.contains(&after.start());
            require(kink < MOST_KINK || may_be_corner, "no kink", || format!("{kink:e} at {i}"))?;
        }
        Ok(())
    }

    fn check_ends(&self, arcs: &[Arc]) -> Result<(), Fault> {
        let (first, last) = (&arcs[0], &arcs[arcs.len() - 1]);
        let ends = [first.start(), last.end()];
        let wanted = [self.points[0], self.points[self.points.len() - 1]];
        require(self.closed || ends == wanted, "ends", || format!("{ends:?}"))?;
        let found = [heading(first, 0.0), heading(last, 1.0)];
        for (given, found) in [self.start_tangent, self.end_tangent].into_iter().zip(found) {
            let agrees = given.is_none_or(|given| angle(given, found) < MOST_KINK);
            require(agrees, "end tangents", || format!("{found:?}"))?;
        }
        Ok(())
    }

    fn check_radii(&self, arcs: &[Arc]) -> Result<(), Fault> {
        let allowed = self.min_radius.unwrap_or(0.0)..=self.max_radius.unwrap_or(f64::INFINITY);
        let mut radii = arcs.iter().filter_map(|arc| arc.radius().ok());
        radii.try_for_each(|r| require(allowed.contains(&r), "radius limits", || format!("{r}")))
    }

    /// The spline passes every point in order, and in a channel every point of every edge.
    fn check_order(&self, arcs: &[Arc]) -> Result<(), Fault> {
        let mut discs = self.discs();
        if self.channel {
            let along = |edge: &[(Point, f64)]| {
                let [(a, near_a), (b, near_b)] = [edge[0], edge[1]];
                let reach = move |t| if t == 0.0 { near_a } else { near_a.max(near_b) };
                fractions().map(move |t| (a + (b - a) * t, reach(t)))
            };
            discs = discs.windows(2).flat_map(along).chain(discs.last().copied()).collect();
        }
        // A closed spline may begin anywhere, and one lap ends on the arc on which it began.
        let (starts, lap) =
            if self.closed { (arcs.len(), arcs.len() + 1) } else { (1, arcs.len()) };
        let from = |start| visited(arcs.iter().cycle().skip(start).take(lap), &discs);
        let starts = (0..starts).filter(|&i| distance(&arcs[i], discs[0].0) <= discs[0].1);
        let count = starts.map(from).max().unwrap_or(0);
        require(count == discs.len(), "near, in order", || format!("misses {:?}", discs[count].0))
    }

    /// The spline stays in the channel, or else strays no more than half circles on the edges do.
    fn check_detours(&self, arcs: &[Arc]) -> Result<(), Fault> {
        let edge =
            |ends: &[(Point, f64)]| (ends[0].0, ends[1].0 - ends[0].0, ends[0].1.max(ends[1].1));
        let edges: Vec<_> = self.discs().windows(2).map(edge).collect();
        let bow = if self.channel { 0.0 } else { 0.5 };
        let mut latest = 0;
        for p in arcs.iter().flat_map(|arc| fractions().map(|u| arc.point_at(u).unwrap())) {
            let is_near = |&i: &usize| {
                let (start, step, reach) = edges[i];
                let t = (p - start).dot(&step) / step.norm_squared().max(f64::MIN_POSITIVE);
                (p - start - step * t.clamp(0.0, 1.0)).norm() <= reach + bow * step.norm()
            };
            let near = (latest..edges.len()).chain(0..latest).find(is_near);
            latest = near.ok_or_else(|| ("near the polyline", format!("strays to {p:?}")))?;
        }
        // A half circle on each edge, and a turn within the tolerance at each point.
        let most: f64 = edges.iter().map(|(_, e, reach)| FRAC_PI_2 * e.norm() + TAU * reach).sum();
        require(length(arcs) <= most, "no detour", || format!("length {}", length(arcs)))
    }
}

/// The length of a chain of arcs.
pub fn length(arcs: &[Arc]) -> f64 {
    arcs.iter().map(Arc::length).sum()
}
