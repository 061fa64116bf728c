//! Shapes on a lattice, and the definitions that results are held against. The fuzz target shares them.

use arcquad::{Fill, Operation, Point, Region, Spline, Vector};
use std::f64::consts::{SQRT_2, TAU};

pub const QUARTER: f64 = SQRT_2 - 1.0;
pub const OPERATIONS: [Operation; 4] =
    [Operation::Union, Operation::Intersection, Operation::Difference, Operation::Xor];

/// Where lattice points go: turned, moved, and rounded as a file rounds them.
#[derive(Clone, Copy, Debug)]
pub struct Placing {
    angle: f64,
    origin: Vector,
    steps: Option<f64>,
}

impl Placing {
    pub fn draw(byte: &mut impl FnMut() -> u8) -> Self {
        let angle = f64::from(byte().saturating_sub(128)) * TAU / 128.0;
        let origin = [Vector::zeros(), Vector::new(154.94, 113.03), Vector::new(7e5, 5e6)];
        let steps = [None, None, Some(1e3), Some(1e4), Some(1e6), Some(1e9)];
        Self {
            angle,
            origin: origin[usize::from(byte()) % 3],
            steps: steps[usize::from(byte()) % 6],
        }
    }

    fn rounded(&self, value: f64) -> f64 {
        self.steps.map_or(value, |steps| (value * steps).round() / steps)
    }

    /// A chain of up to 9 vertices on a lattice of 8 by 8.
    pub fn spline(&self, byte: &mut impl FnMut() -> u8, closed: bool) -> Option<Spline> {
        const BULGES: [f64; 12] =
            [0.0, 0.0, 0.0, 0.0, 1.0, -1.0, QUARTER, -QUARTER, 0.5, -0.25, 2.0, 1e-7];
        let (sin, cos) = self.angle.sin_cos();
        let (mut points, mut bulges) = (Vec::new(), Vec::new());
        for _ in 0..2 + byte() % 8 {
            let code = byte();
            let (x, y) = (f64::from(code & 7), f64::from(code >> 3 & 7));
            let p = Point::new(cos * x - sin * y, sin * x + cos * y) + self.origin;
            points.push(p.map(|value| self.rounded(value)));
            bulges.push(self.rounded(BULGES[usize::from(byte()) % BULGES.len()]));
        }
        Spline::from_bulges(&points, &bulges, closed).ok()
    }
}

fn distance(splines: &[Spline], p: Point) -> f64 {
    splines
        .iter()
        .map(|spline| spline.project_point(p).unwrap().offset.abs())
        .fold(f64::INFINITY, f64::min)
}

fn winding(loops: &[Spline], p: Point) -> i32 {
    loops.iter().map(|spline| spline.winding_number(p).unwrap()).sum()
}

/// The distance from the loops, positive where `is_inside` holds for their winding number.
fn depth_by(loops: &[Spline], p: Point, is_inside: impl Fn(i32) -> bool) -> f64 {
    distance(loops, p) * if is_inside(winding(loops, p)) { 1.0 } else { -1.0 }
}

fn depth(region: &Region, p: Point) -> f64 {
    depth_by(region.loops(), p, |turns| turns > 0)
}

fn perimeter(region: &Region) -> f64 {
    region.loops().iter().map(Spline::length).sum()
}

/// Points at these distances beside every arc.
fn beside(splines: &[Spline], distances: &[f64]) -> Vec<Point> {
    let mut points = Vec::new();
    for arc in splines.iter().flat_map(Spline::arcs).filter(|arc| arc.length() > 0.0) {
        for u in [0.17, 0.61] {
            let (p, v) = (arc.point_at(u).unwrap(), arc.derivative_at(u).unwrap().normalize());
            points.extend(distances.iter().map(|distance| p + Vector::new(-v.y, v.x) * *distance));
        }
    }
    points
}

/// Holds a result against a `depth` that is positive inside, and in size at most the way to the boundary.
fn check(
    region: &Region,
    sources: &[Spline],
    reach: f64,
    bound: f64,
    depth: impl Fn(Point) -> f64,
) {
    let steps = [-2.0 * bound, 2.0 * bound];
    let near_sources = [-reach, reach].map(|reach| steps.map(|step| reach + step)).concat();
    for p in [beside(region.loops(), &steps), beside(sources, &near_sources)].concat() {
        let depth = depth(p);
        if depth.abs() > bound {
            assert_eq!(
                winding(region.loops(), p),
                i32::from(depth > 0.0),
                "at {p}, of depth {depth:e}"
            );
            assert_eq!(region.contains(p), Ok(depth > 0.0), "at {p}");
        }
    }
    for p in beside(region.loops(), &[0.0]) {
        assert!(depth(p).abs() <= bound, "{p} is {} off", depth(p));
    }
    for (index, spline) in region.loops().iter().enumerate() {
        let outer = region.outer_loop_of(index).unwrap();
        assert_eq!(spline.area().unwrap() > 0.0, outer == index);
        for p in beside(std::slice::from_ref(spline), &[0.0]) {
            assert!(depth_by(&region.loops()[outer..=outer], p, |turns| turns > 0) >= -bound);
        }
    }
}

/// Makes one case of each call from the bytes, and holds it against its definition.
pub fn check_all_calls(byte: &mut impl FnMut() -> u8) -> Option<()> {
    let placing = Placing::draw(byte);
    let tolerance: f64 = [0.0, 1e-7, 1e-4, 1e-2][usize::from(byte() % 4)];
    let bound = tolerance.max(256.0 * f64::EPSILON * (placing.origin.amax() + 32.0));
    let mut filled = || {
        let loops: Vec<_> = (0..=byte() % 2).filter_map(|_| placing.spline(byte, true)).collect();
        let fill = [Fill::NonZero, Fill::EvenOdd, Fill::Positive][usize::from(byte() % 3)];
        let region = Region::from_loops(&loops, fill, tolerance).unwrap();
        let rule = |turns: i32| [turns != 0, turns % 2 != 0, turns > 0][fill as usize];
        check(&region, &loops, 0.0, bound, |p| depth_by(&loops, p, rule));
        region
    };
    let (a, b) = (filled(), filled());
    let sources = [a.loops(), b.loops()].concat();
    let [either, both, only, odd] = OPERATIONS.map(|operation| {
        let region = a.combine(&b, operation, tolerance).unwrap();
        check(&region, &sources, 0.0, bound, |p| {
            let (x, y) = (depth(&a, p), depth(&b, p));
            [x.max(y), x.min(y), x.min(-y), x.min(-y).max(y.min(-x))][operation as usize]
        });
        region.area()
    });
    let slack = 2.0 * bound * (perimeter(&a) + perimeter(&b));
    for error in [either + both - a.area() - b.area(), only + both - a.area(), odd + both - either]
    {
        assert!(error.abs() <= slack, "an area is {error} off");
    }

    let reach = f64::from(1 + byte() % 8) / 4.0;
    for step in [reach, -reach] {
        check(&a.offset(step, tolerance).unwrap(), a.loops(), reach, bound, |p| {
            step + depth(&a, p)
        });
    }
    let closed = byte().is_multiple_of(4);
    let path = [placing.spline(byte, closed)?];
    check(&path[0].stroke(reach, tolerance).unwrap(), &path, reach, bound, |p| {
        reach - distance(&path, p)
    });
    for side in [reach, -reach] {
        for p in beside(&path[0].parallel(side, tolerance).unwrap(), &[0.0]) {
            assert!((distance(&path, p) - reach).abs() <= bound, "{p} is off the parallel");
        }
    }
    Some(())
}
