//! What every section must satisfy, whatever the surfaces.

use arcquad::{Box3, Curve, Point3, Section, Vector3};

use crate::oracle::Equation;
use crate::support::families::Dice;
use crate::support::report::{EPS, Report};
use crate::support::shapes::{Shape, Xyz};

/// Half the side of the usual clip box; no special point lies on its faces.
pub const HALF: f64 = 10.37;
/// Map coordinates.
pub const FAR: Xyz = [5e5, 5e6, 300.0];
/// Parameters that no symmetry singles out.
pub const INNER: [f64; 4] = [0.137, 0.371, 0.613, 0.893];

/// The sorted kinds of the curves and vertices, with a star on tangential curves.
pub fn structure(section: &Section) -> String {
    let star = |curve: &Curve| if curve.is_tangential() { "*" } else { "" };
    let mut words: Vec<_> =
        section.curves().iter().map(|curve| format!("{:?}{}", curve.kind(), star(curve))).collect();
    words.extend(section.vertices().iter().map(|vertex| format!("{:?}", vertex.kind)));
    words.extend(section.shares_surface().then(|| "Shared".to_owned()));
    words.sort();
    words.join(" ")
}

/// The least of some distances; infinite if there are none.
pub fn least(values: impl IntoIterator<Item = f64>) -> f64 {
    values.into_iter().fold(f64::INFINITY, f64::min)
}

fn distance_to_curve(curve: &Curve, p: Point3) -> f64 {
    curve.project_point(p).map_or(f64::INFINITY, |foot| (foot - p).norm())
}

/// The point of the curves and vertices that is nearest to `p`.
fn nearest(section: &Section, p: Point3) -> Option<Point3> {
    let feet = section.curves().iter().flat_map(|curve| curve.project_point(p));
    let candidates = feet.chain(section.vertices().iter().map(|vertex| vertex.point));
    candidates.min_by(|a, b| (a - p).norm().total_cmp(&(b - p).norm()))
}

/// The distance from `p` to the nearest curve or vertex.
pub fn gap(section: &Section, p: Point3) -> f64 {
    least(nearest(section, p).map(|foot| (foot - p).norm()))
}

/// Requires `got` within `limit` of `want`.
#[track_caller]
pub fn assert_near(got: Point3, want: Xyz, limit: f64) {
    assert!((got - Point3::from(want)).norm() <= limit, "got {got:?}, want {want:?}");
}

/// Requires that the section passes within `limit` of `p`.
#[track_caller]
pub fn assert_passes(section: &Section, p: Xyz, limit: f64) {
    let gap = gap(section, p.into());
    assert!(gap <= limit, "{p:?} is {gap:e} from {}", structure(section));
}

/// How far inside the box `p` lies.
fn depth(clip: Box3, p: Point3) -> f64 {
    (p - clip.min).min().min((clip.max - p).min())
}

/// The arguments of one intersection.
#[derive(Clone, Copy, Debug)]
pub struct Call {
    pub shapes: [Shape; 2],
    pub clip: Option<Box3>,
    pub tolerance: f64,
}

impl Call {
    /// The contract's L. The coefficients in these tests stand for lengths of about 1.
    pub fn scale(&self) -> f64 {
        let clip = self.clip.map_or(0.0, |clip| clip.min.coords.amax().max(clip.max.coords.amax()));
        let size = |shape: Shape| shape.size().max(matches!(shape, Shape::Polynomial(..)).into());
        clip.max(size(self.shapes[0])).max(size(self.shapes[1]))
    }

    /// The contract's t.
    pub fn t(&self) -> f64 {
        self.tolerance.max(64.0 * EPS * self.scale())
    }

    /// t, which grows in proportion beyond the region, and beyond L: no double could do better.
    fn t_at(&self, p: Point3) -> f64 {
        let (scale, reach) = (self.scale(), p.coords.amax());
        let growth = if scale == 0.0 { 1.0 } else { (reach / scale).max(1.0) };
        let [a, b] = self.shapes;
        let radius = |shape: Shape| {
            if let Shape::Sphere(_, r) | Shape::Cylinder(_, _, r) = shape { r } else { 0.0 }
        };
        let ball = (a.anchor() - b.anchor()).norm() + radius(a).max(radius(b));
        let is_unbounded = self.clip.is_none() && ball > 1024.0 * self.t();
        let growth = if is_unbounded { growth.max((p - a.anchor()).norm() / ball) } else { growth };
        (self.t() * growth).max(64.0 * EPS * reach).max(f64::MIN_POSITIVE)
    }
}

/// Two surfaces, and points known to lie on both.
pub struct Pair {
    shapes: [Shape; 2],
    pub equations: [Equation; 2],
    pub witnesses: Vec<Point3>,
}

impl Pair {
    pub fn new(shapes: [Shape; 2]) -> Self {
        Self { shapes, equations: shapes.map(Equation::new), witnesses: Vec::new() }
    }

    /// Adds the crossings of rulings that pass `focus` at each of the distances.
    pub fn find_witnesses(&mut self, focus: Point3, distances: &[f64], dice: &mut Dice) {
        let [a, b] = &self.equations;
        for &distance in distances {
            for (ruled, other) in [(a, b), (b, a)] {
                let near = focus + Vector3::from(dice.xyz(distance));
                let found = ruled.witnesses(other, near, dice);
                self.witnesses.extend(found.into_iter().filter(|p| (p - focus).amax() < 2. * HALF));
            }
        }
    }

    /// The larger of the distances to the two surfaces.
    pub fn distance(&self, p: Point3) -> f64 {
        self.equations[0].distance(p).max(self.equations[1].distance(p))
    }

    /// The cross product of the unit normals.
    pub fn crossing(&self, p: Point3) -> Vector3 {
        let [a, b] = self.equations.each_ref().map(|f| f.gradient(p).try_normalize(0.0));
        a.zip(b).map_or(Vector3::zeros(), |(a, b)| a.cross(&b))
    }

    /// Checks the section in both orders of the arguments, and hands each to `more`.
    pub fn check(
        &self,
        (clip, tolerance): (Option<Box3>, f64),
        report: &mut Report,
        mut more: impl FnMut(&Call, &Section, &mut Report),
    ) {
        let [a, b] = self.shapes;
        for shapes in [[a, b], [b, a]] {
            let (call, [a, b]) = (Call { shapes, clip, tolerance }, shapes.map(Shape::build));
            let section = a.intersect(&b, clip, tolerance);
            report.set_input((call, section.as_ref().map(structure)));
            report.require("answered", section.is_ok());
            let Ok(section) = section else { continue };
            let meets = a.meets(&b, clip, tolerance);
            report.require("meets agrees", meets == Ok(!structure(&section).is_empty()));
            self.check_points(&call, &section, report);
            for (index, curve) in section.curves().iter().enumerate() {
                self.check_course(&call, curve, report);
                check_once(&call, curve, &section.curves()[..index], report);
            }
            more(&call, &section, report);
        }
    }

    fn check_points(&self, call: &Call, section: &Section, report: &mut Report) {
        let mut points: Vec<_> = section.vertices().iter().map(|vertex| vertex.point).collect();
        for curve in section.curves() {
            let ends = [0.0, 0.5, 1.0].into_iter().filter(|_| curve.is_bounded());
            for point in INNER.into_iter().chain(ends).map(|u| curve.point_at(u)) {
                report.require("evaluates", point.is_ok());
                points.extend(point);
            }
        }
        for p in points {
            report.at_most("sound", self.distance(p) / call.t_at(p), 1.0);
            if let Some(clip) = call.clip {
                report.at_most("in the box", -depth(clip, p) / call.t(), 1.0);
            }
        }
        for &p in self.witnesses.iter().filter(|_| !section.shares_surface()) {
            // Moving each surface by t moves their crossing by 2 t / sin; a loop that shrinks to
            // a point has twice the radius that this linear estimate gives.
            let t = call.t_at(p);
            let slack = 4.0 * t / self.crossing(p).norm();
            // Where the slack exceeds the scene, the surfaces run within t of each other.
            // What lies beyond L / (64 eps) counts as infinitely far.
            let is_finite = p.coords.norm() * 64.0 * f64::EPSILON < call.scale();
            if is_finite
                && slack < call.scale().min(HALF)
                && call.clip.is_none_or(|c| depth(c, p) > slack)
            {
                // A slender loop may also shrink along a path that stays on both surfaces.
                let miss = nearest(section, p).map(|foot| {
                    let on_the_way = INNER.map(|share| self.distance(p.lerp(&foot, share)));
                    let astray = on_the_way.into_iter().fold(0.0, f64::max) / (4.0 * t);
                    astray.min((foot - p).norm() / slack)
                });
                report.at_most("complete", least(miss), 1.0);
            }
        }
    }

    /// The curve neither jumps nor stops short.
    fn check_course(&self, call: &Call, curve: &Curve, report: &mut Report) {
        let must_be_bounded = call.clip.is_some() || curve.is_closed();
        report.require("bounded", curve.is_bounded() == must_be_bounded);
        let Some(clip) = call.clip else { return };
        let deviation = (clip.max - clip.min).amax() / 512.0 + call.t();
        let line = curve.polyline(deviation).unwrap_or_default();
        if !report.require("has a polyline", line.len() >= 2) {
            return;
        }
        let ends = [line[0], line[line.len() - 1]];
        if curve.is_closed() {
            report.require("closes", ends[0] == ends[1]);
        } else {
            let inside = depth(clip, ends[0]).max(depth(clip, ends[1]));
            report.at_most("no loose end", inside / call.t(), 1.0);
        }
        let span = |chord: &[Point3]| (chord[1] - chord[0]).norm();
        let longest = line.windows(2).max_by(|a, b| span(a).total_cmp(&span(b))).unwrap();
        let middle = nalgebra::center(&longest[0], &longest[1]);
        report.at_most("no jump", self.distance(middle) / (deviation + call.t()), 1.0);
    }
}

/// The curve repeats neither itself nor an earlier one.
fn check_once(call: &Call, curve: &Curve, earlier: &[Curve], report: &mut Report) {
    let [Ok(p), Ok(q), Ok(r), Ok(s)] = INNER.map(|u| curve.point_at(u)) else { return };
    let points = [p, q, r, s];
    // So far out that t exceeds the scene, the strands of a loop round to the same points.
    if (p - q).norm() < 1024.0 * call.t_at(p) || points.iter().any(|&p| call.t_at(p) > call.scale())
    {
        return;
    }
    let covers = |other| points.iter().all(|&p| distance_to_curve(other, p) < call.t() / 64.0);
    report.require("no curve twice", !earlier.iter().any(covers));
    let returns = |(&p, u): (&Point3, f64)| {
        curve.project_point_parameter(p).is_ok_and(|back| (back - u).abs() < 0.01)
    };
    let returned = points.iter().zip(INNER).filter(|&pair| returns(pair)).count();
    report.require("runs once", returned >= 3);
}
