//! A line against a surface.

use super::position::Line;
use super::scene::Scene;
use crate::error::require;
use crate::num::Dd;
use crate::quadric::surface::{Hom, LEAST_TOLERANCE, Matrix, Placed, Quadric};
use crate::{Error, Point3, Result, Vector3, input};
use arrayvec::ArrayVec;

/// Where a line meets a surface.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct LineHits {
    /// The whole line lies in the unlimited surface; then there are no hits.
    pub contained: bool,
    /// The one hit is a touch.
    pub tangential: bool,
    /// The number of hits.
    pub count: usize,
    /// Their parameters, ascending: a hit is `point + t * direction`.
    pub t: [f64; 2],
    /// The hits.
    pub points: [Point3; 2],
}

#[derive(Default)]
pub struct Meeting {
    pub is_whole: bool,
    pub is_touch: bool,
    /// The real points this side of the horizon, in order.
    pub points: ArrayVec<Hom, 2>,
}

/// Where `line` meets `surface`. It touches or lies in it if `holds` says so of the points at which
/// the form is largest or least within `reach`. An angle below `parallel` is none.
pub fn meet(
    line: &Line,
    surface: &Matrix,
    [reach, horizon, parallel]: [f64; 3],
    holds: impl Fn(Hom) -> bool,
) -> Meeting {
    let at = |s: Dd| line.point + line.direction * s;
    // The form is a s² + 2b s + c.
    let polar = surface.apply(line.direction);
    let (a, gradient) = (polar.dot(line.direction), surface.apply(line.point));
    let (b, c) = (gradient.dot(line.direction), gradient.dot(line.point));
    let a = if a.hi.abs() <= parallel * polar.length() { Dd::ZERO } else { a };
    let b = if a.hi == 0.0 && b.hi.abs() <= parallel * gradient.length() { Dd::ZERO } else { b };
    let turn = Some(-b / a).filter(|turn| turn.hi.abs() < horizon);
    let ends = [-reach, 0.0, reach].into_iter().map(Dd::from);
    if ends.chain(turn.filter(|turn| turn.hi.abs() < reach)).all(|s| holds(at(s))) {
        return Meeting { is_whole: true, ..Meeting::default() };
    }
    if let Some(touch) = turn.map(at).filter(|&p| holds(p)) {
        return Meeting { is_touch: true, is_whole: false, points: ArrayVec::from_iter([touch]) };
    }
    let square = b * b - a * c;
    let large = -b - square.sqrt().scaled(1.0f64.copysign(b.hi));
    let is_real = |s: &Dd| square.hi > 0.0 && s.hi.abs() < horizon;
    let mut roots: ArrayVec<Dd, 2> = [large / a, c / large].into_iter().filter(is_real).collect();
    roots.sort_unstable_by(Dd::total_cmp);
    Meeting { points: roots.into_iter().map(at).collect(), ..Meeting::default() }
}

impl Quadric {
    /// Where the line through `point` meets the surface within its limits. A line within 64 eps L
    /// of touching the surface, or of lying in it, does so.
    pub fn intersect_line(&self, point: Point3, direction: Vector3) -> Result<LineHits> {
        input::point3(point)?;
        let along = Hom::direction(input::direction3(direction)?).unit();
        // Wide limits must not take the frame away from the line.
        let mut whole = *self;
        whole.limits = [-Self::NO_LIMIT, Self::NO_LIMIT];
        let scene = Scene::new(&whole, &whole, None, LEAST_TOLERANCE * point.coords.amax())?;
        let (from, surface) = (scene.frame.local(point), Placed::new(self, &scene.frame));
        let line = Line { point: from - along * along.dot(from), direction: along };
        let holds = |p: Hom| surface.offset(p).abs() <= scene.slack();
        let reach = scene.reach.max(from.length());
        let meeting =
            meet(&line, &surface.matrix, [reach, reach * scene.horizon, LEAST_TOLERANCE], holds);
        let mut hits = LineHits { contained: meeting.is_whole, ..LineHits::default() };
        let unit = along.dot(Hom::direction(direction)).scaled(scene.frame.scale);
        let is_in = |&p: &Hom| surface.fences().all(|fence| fence.dot(p).hi >= -scene.slack());
        for p in meeting.points.into_iter().filter(is_in) {
            let allowed = scene.tolerance.max(LEAST_TOLERANCE * scene.frame.magnitude(p));
            require(surface.offset(p).abs() <= allowed, Error::Undecided)?;
            hits.t[hits.count] = (along.dot(p - from) / unit).hi;
            hits.points[hits.count] = scene.frame.world(p);
            hits.count += 1;
            hits.tangential = meeting.is_touch;
        }
        Ok(hits)
    }
}
