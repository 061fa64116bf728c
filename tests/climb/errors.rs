//! The error of each call on one input, in the units of the tests in `arcs/` and `toolbox/`.
//!
//! `None` stands for an input outside the search: one that the call may refuse, that has several
//! right answers, or that is too ill-conditioned for the fast reference. This file is compiled
//! once over each kind of `Real`.

use std::f64::consts::TAU;

use arcquad::{Arc, Intersection, Point, Spline};
use dashu::base::Abs;

use super::oracle::{Carrier, ExactArc};
use super::real::{Real, Xy, real, rounded};
use crate::input::Input;
use crate::support::recipe::{Constructor, Recipe, pt};
use crate::support::report::{CONTRACT, EPS};

/// The search keeps to lengths within this factor of 1, and of each other.
const RANGE: f64 = 1e9;

/// The search stays this far from a tie, relative to the sizes involved.
const MARGIN: f64 = 1e-9;

fn only_if(condition: bool) -> Option<()> {
    condition.then_some(())
}

fn share(value: f64) -> Option<f64> {
    (0.0..=1.0).contains(&value).then_some(value)
}

fn curvature_of(exact: &ExactArc) -> f64 {
    rounded(&exact.carrier.curvature())
}

fn in_range(exact: ExactArc) -> Option<ExactArc> {
    let (length, bend) = (rounded(&exact.length), curvature_of(&exact).abs() * exact.chord);
    only_if(exact.chord < RANGE && length < RANGE && exact.chord.min(length) > 1.0 / RANGE)?;
    only_if(length > MARGIN * exact.scale(&exact.start))?;
    only_if(bend * RANGE > 1.0 || matches!(exact.carrier, Carrier::Line { .. }))?;
    Some(exact)
}

/// The length up to a point of the carrier, if it lies clearly between the ends.
fn length_to(exact: &ExactArc, p: &Xy) -> Option<Real> {
    let length = exact.carrier.travel(&exact.start, p);
    let margin = real(MARGIN * exact.scale(p));
    (length > margin && &exact.length - &length > margin).then_some(length)
}

fn both(recipe: &Recipe) -> Option<(Arc, ExactArc)> {
    let exact = in_range(ExactArc::new(recipe))?;
    let is_straight = matches!(exact.carrier, Carrier::Line { .. });
    only_if(is_straight == (recipe.constructor == Constructor::Segment))?;
    if recipe.trim.is_some() {
        let whole = ExactArc::new(&Recipe { trim: None, ..*recipe });
        only_if(length_to(&whole, &exact.start)? < length_to(&whole, &exact.end)?)?;
    }
    Some((recipe.build(), exact))
}

/// The arc and the first point, if that has one nearest point.
fn with_query(input: &Input) -> Option<(Arc, ExactArc, Point)> {
    let ((arc, exact), query) = (both(&input.arcs[0])?, input.points[0]);
    if let Carrier::Circle { center, radius } = &exact.carrier {
        only_if(center.distance_to(query) > 1e-6 * rounded(radius).abs())?;
    }
    only_if(query.coords.amax() < RANGE && !exact.ends_tie_for(&query.into()))?;
    Some((arc, exact, query))
}

/// `ExactArc::jet`, unless rounding decides the number of pieces.
fn jet(exact: &ExactArc, u: f64) -> Option<[Xy; 3]> {
    let degrees = rounded(&exact.sweep()).abs().to_degrees();
    only_if([170.0, 340.0].iter().all(|step| (degrees - step).abs() > MARGIN))?;
    Some(exact.jet(u))
}

fn relative(got: f64, want: &Real) -> f64 {
    if !got.is_finite() {
        return f64::INFINITY;
    }
    rounded(&(real(got) - want)).abs() / (EPS * rounded(want).abs()).max(f64::MIN_POSITIVE)
}

fn miss(got: Point, want: &Xy, scale: f64) -> f64 {
    want.distance_to(got) / (EPS * scale)
}

/// Five points of an arc, equal lengths apart, and the contract's L for them.
fn marks(exact: &ExactArc, from: &Real, to: &Real) -> ([Xy; 5], f64) {
    let points = [0.0, 0.25, 0.5, 0.75, 1.0]
        .map(|share| exact.carrier.advance(&exact.start, &(from + (to - from) * real(share))));
    let extent = points[0].distance_to(points[2].point());
    let scale = points.iter().map(|p| exact.evaluation_scale(p)).fold(extent, f64::max);
    (points, scale)
}

fn miss_of_marks(arc: &Arc, (points, scale): ([Xy; 5], f64)) -> f64 {
    let mut samples = [Point::origin(); 5];
    arc.sample(&mut samples).unwrap();
    points.iter().zip(samples).map(|(want, got)| miss(got, want, scale)).fold(0.0, f64::max)
}

fn miss_of_shape(arc: &Arc, exact: &ExactArc) -> f64 {
    miss_of_marks(arc, marks(exact, &real(0.0), &exact.length))
}

/// For an arc whose ends are given, so that its measures are in the contract too.
fn miss_of_shape_and_measures(arc: &Arc, exact: &ExactArc) -> f64 {
    miss_of_shape(arc, exact)
        .max(relative(arc.length(), &exact.length))
        .max(relative(arc.get_curvature(), &exact.carrier.curvature()))
}

pub fn length(input: &Input) -> Option<f64> {
    both(&input.arcs[0]).map(|(arc, exact)| relative(arc.length(), &exact.length))
}

pub fn sweep(input: &Input) -> Option<f64> {
    both(&input.arcs[0]).map(|(arc, exact)| relative(arc.sweep(), &exact.sweep()))
}

pub fn curvature(input: &Input) -> Option<f64> {
    let (arc, exact) = both(&input.arcs[0])?;
    Some(relative(arc.get_curvature(), &exact.carrier.curvature()))
}

/// The number is the parameter.
pub fn point_at(input: &Input) -> Option<f64> {
    let ((arc, exact), u) = (both(&input.arcs[0])?, share(input.numbers[0])?);
    let [want, ..] = jet(&exact, u)?;
    Some(miss(arc.point_at(u).unwrap(), &want, exact.evaluation_scale(&want)))
}

/// The number is the parameter.
pub fn derivative_at(input: &Input) -> Option<f64> {
    let ((arc, exact), u) = (both(&input.arcs[0])?, share(input.numbers[0])?);
    let [_, want, _] = jet(&exact, u)?;
    Some(miss(arc.derivative_at(u).unwrap().into(), &want, want.vector().norm()))
}

/// The number is a share of the library's length.
pub fn point_at_length(input: &Input) -> Option<f64> {
    let (arc, exact) = both(&input.arcs[0])?;
    let length = arc.length() * share(input.numbers[0])?;
    let want = exact.carrier.advance(&exact.start, &real(length));
    Some(miss(arc.point_at_length(length).unwrap(), &want, exact.evaluation_scale(&want)))
}

/// From two shares: an index, a count of 3 to 103 samples, and the share of the length at that index.
fn sample_choice(shares: &[f64]) -> Option<(usize, usize, Real)> {
    let steps = (2.0 + 100.0 * share(shares[1])?).round();
    let index = (steps * share(shares[0])?).round();
    Some((index as usize, steps as usize + 1, real(index) / real(steps)))
}

/// The numbers are those of `sample_choice`.
pub fn sample(input: &Input) -> Option<f64> {
    let (arc, exact) = both(&input.arcs[0])?;
    let (index, count, share) = sample_choice(&input.numbers)?;
    let (mut samples, want) = (vec![Point::origin(); count], exact.at_share(&share));
    arc.sample(&mut samples).unwrap();
    Some(miss(samples[index], &want, exact.evaluation_scale(&want)))
}

pub fn project_point(input: &Input) -> Option<f64> {
    let (arc, exact, query) = with_query(input)?;
    let want = exact.project(&query.into());
    Some(miss(arc.project_point(query).unwrap(), &want, exact.scale(&want)))
}

pub fn on_infinite_segment(input: &Input) -> Option<f64> {
    let (arc, exact, query) = with_query(input)?;
    let want = exact.carrier.foot(&query.into());
    Some(miss(arc.project_point_on_infinite_segment(query).unwrap(), &want, exact.scale(&want)))
}

/// How far the exact point at the parameter is from the foot. L covers the parameter's rounding.
pub fn project_point_parameter(input: &Input) -> Option<f64> {
    let (arc, exact, query) = with_query(input)?;
    let Some(u) = share(arc.project_point_parameter(query).unwrap()) else {
        return Some(f64::INFINITY);
    };
    let ([point, velocity, _], want) = (jet(&exact, u)?, exact.project(&query.into()));
    let scale = exact.evaluation_scale(&want) + velocity.vector().norm() / CONTRACT;
    Some(rounded(&(&point - &want).norm()) / (EPS * scale))
}

/// Against the exact derivative at the parameter that the library finds.
pub fn tangent_vector(input: &Input) -> Option<f64> {
    let (arc, exact, query) = with_query(input)?;
    let [_, want, _] = jet(&exact, arc.project_point_parameter(query).unwrap())?;
    Some(miss(arc.tangent_vector(query).unwrap().into(), &want, want.vector().norm()))
}

pub fn unit_tangent(input: &Input) -> Option<f64> {
    let (arc, exact, query) = with_query(input)?;
    let (got, foot) = (arc.unit_tangent(query).unwrap(), exact.project(&query.into()));
    // A foot that is off by eps L turns the tangent by that times the curvature.
    let scale = (exact.scale(&foot) * curvature_of(&exact).abs()).max(1.0);
    let error = miss(got.into(), &exact.carrier.tangent(&foot), scale);
    Some(error.max((got.norm() - 1.0).abs() / EPS))
}

pub fn extremal_points(input: &Input) -> Option<f64> {
    let (arc, exact, query) = with_query(input)?;
    let error = |got: Option<Point>, want: Option<Xy>| {
        let Some(want) = want else {
            return got.map_or(0.0, |_| f64::INFINITY);
        };
        let scale = exact.scale(&want);
        let at_end = miss(want.point(), exact.nearer_end(&want), scale) <= 2.0 * CONTRACT;
        if !at_end && got.is_some() != exact.holds(&want) {
            return f64::INFINITY;
        }
        got.map_or(0.0, |got| miss(got, &want, scale))
    };
    let (got, query) = (arc.get_extremal_points(query).unwrap(), query.into());
    let nearest = error(got.nearest, Some(exact.carrier.foot(&query)));
    Some(nearest.max(error(got.farthest, exact.carrier.antipode(&query))))
}

pub fn signed_distance(input: &Input) -> Option<f64> {
    let (arc, exact, query) = with_query(input)?;
    let (got, query) = (arc.signed_distance(query).unwrap(), query.into());
    let want = (&exact.project(&query) - &query).norm();
    let unit = EPS * exact.scale(&query).max(rounded(&want));
    let offset = rounded(&exact.carrier.offset(&query));
    if !got.is_finite() || (offset.abs() > CONTRACT * unit && got.signum() != offset.signum()) {
        return Some(f64::INFINITY);
    }
    Some(rounded(&(real(got.abs()) - want)).abs() / unit)
}

/// The point is the new start, on the arc.
pub fn set_start_trimming(input: &Input) -> Option<f64> {
    let ((mut arc, exact), cut) = (both(&input.arcs[0])?, input.points[0]);
    let from = length_to(&exact, &exact.carrier.foot(&cut.into()))?;
    arc.set_start(cut).unwrap();
    let error = miss_of_marks(&arc, marks(&exact, &from, &exact.length));
    let error = error.max(relative(arc.get_curvature(), &exact.carrier.curvature()));
    Some(error.max(relative(arc.length(), &(&exact.length - from))))
}

/// The point is the new start, off the arc. The error is that of the new midpoint.
pub fn set_start_bending(input: &Input) -> Option<f64> {
    let ((mut arc, exact), start) = (both(&input.arcs[0])?, input.points[0]);
    only_if(exact.distance_to(start) > 1e-6 * exact.evaluation_scale(&start.into()))?;
    // Only there is the old midpoint the third point.
    let skipped = arc.length_at(arc.project_point_parameter(start).ok()?).ok()?;
    only_if(skipped < 0.37 * arc.length() && arc.start() != arc.end())?;
    let (from, to) = (Xy::from(start), Xy::from(arc.end()));
    let carrier = Carrier::through(&from, &exact.at_share(&real(0.5)), &to);
    let (length, chord) = (carrier.travel(&from, &to), to.distance_to(start));
    let want = in_range(ExactArc::along(carrier, from, length, chord))?.at_share(&real(0.5));
    arc.set_start(start).unwrap();
    Some(miss(arc.midpoint(), &want, want.vector().amax().max(chord).max(want.distance_to(start))))
}

/// The number is the parameter.
pub fn split(input: &Input) -> Option<f64> {
    let ((arc, exact), u) = (both(&input.arcs[0])?, share(input.numbers[0])?);
    let (joint, [head, tail]) = (length_to(&exact, &jet(&exact, u)?[0])?, arc.split(u).unwrap());
    let error = miss_of_marks(&head, marks(&exact, &real(0.0), &joint));
    Some(error.max(miss_of_marks(&tail, marks(&exact, &joint, &exact.length))))
}

/// The number is the distance.
pub fn offset(input: &Input) -> Option<f64> {
    let ((arc, exact), distance) = (both(&input.arcs[0])?, input.numbers[0]);
    let factor = 1.0 - distance * curvature_of(&exact);
    only_if(factor > 1e-6 && distance.abs() < RANGE)?;
    let (points, scale) = marks(&exact, &real(0.0), &exact.length);
    let points = points.map(|p| p.step(&real(distance), &exact.carrier.normal(&p)));
    let scale = points.iter().map(|p| p.vector().amax()).fold(scale * factor.max(1.0), f64::max);
    Some(miss_of_marks(&arc.offset(distance).unwrap(), (points, scale)))
}

pub fn bounding_box(input: &Input) -> Option<f64> {
    let (arc, exact) = both(&input.arcs[0])?;
    let mut points = vec![exact.start.clone(), exact.end.clone()];
    if let Carrier::Circle { center, radius } = &exact.carrier {
        let axes = [pt(1.0, 0.0), pt(0.0, 1.0), pt(-1.0, 0.0), pt(0.0, -1.0)];
        let poles = axes.map(|axis| center.step(radius, &axis.into()));
        points.extend(poles.into_iter().filter(|pole| exact.holds(pole)));
    }
    let [min, max] = [true, false].map(|least| {
        let pick = |a: Real, b: Real| if (a < b) == least { a } else { b };
        points.iter().cloned().reduce(|a, b| Xy(pick(a.0, b.0), pick(a.1, b.1))).unwrap()
    });
    let (got, scale) = (arc.bounding_box(), exact.scale(&min).max(exact.scale(&max)));
    Some(miss(got.min, &min, scale).max(miss(got.max, &max, scale)))
}

/// The point is the start, and the numbers are the heading, the curvature and the length.
pub fn create_with_heading(input: &Input) -> Option<f64> {
    let (start, [heading, curvature, length]) = (input.points[0], *input.numbers.first_chunk()?);
    only_if(length > 0.0 && curvature != 0.0 && (curvature * length).abs() < TAU - MARGIN)?;
    only_if(heading.abs() < 100.0)?;
    let (from, radius) = (Xy::from(start), real(1.0) / real(curvature));
    let center = from.step(&radius, &Xy::from(pt(0.0, 1.0)).turned(&real(heading)));
    let carrier = Carrier::Circle { center, radius };
    let chord = carrier.advance(&from, &real(length)).distance_to(start);
    let exact = in_range(ExactArc::along(carrier, from, real(length), chord))?;
    let arc = Arc::create_with_heading(start, heading, curvature, length).unwrap();
    Some(miss_of_shape(&arc, &exact))
}

fn with_bulge(start: Point, end: Point, bulge: f64) -> Option<ExactArc> {
    let (from, to) = (Xy::from(start), Xy::from(end));
    let half = &(&to - &from) * &real(0.5);
    let carrier = Carrier::through(&from, &(&from + &half).step(&real(-bulge), &half.left()), &to);
    let length = carrier.travel(&from, &to);
    in_range(ExactArc::along(carrier, from, length, to.distance_to(start)))
}

/// The points are the ends, and the number is the bulge.
pub fn create_with_bulge(input: &Input) -> Option<f64> {
    let (start, end, bulge) = (input.points[0], input.points[1], input.numbers[0]);
    let exact = with_bulge(start, end, bulge)?;
    Some(miss_of_shape_and_measures(&Arc::create_with_bulge(start, end, bulge).unwrap(), &exact))
}

/// For any constructor that a recipe names.
pub fn creation(input: &Input) -> Option<f64> {
    both(&input.arcs[0]).map(|(arc, exact)| miss_of_shape_and_measures(&arc, &exact))
}

type Routine = fn(&Arc, &Arc, f64) -> arcquad::Result<Intersection>;

fn crossings(input: &Input, routine: Routine, bounded: bool) -> Option<f64> {
    let ((first, a), (second, b)) = (both(&input.arcs[0])?, both(&input.arcs[1])?);
    // Measuring from the smaller circle cancels fewer of the fast reference's digits.
    let (a, b) = if curvature_of(&a).abs() > curvature_of(&b).abs() { (a, b) } else { (b, a) };
    let (mut want, gap) = a.carrier.meet(&b.carrier);
    want.retain(|p| !bounded || (a.holds(p) && b.holds(p)));
    let scale = |p: &Xy| a.scale(p).max(b.chord);
    let largest = want.iter().chain([&a.start, &b.start]).map(scale).fold(0.0, f64::max);
    // This close to a touch or an end, more than one answer is right.
    let undecided = 4.0 * CONTRACT * EPS * largest;
    only_if(gap > undecided && largest < RANGE * a.chord.min(b.chord))?;
    for (end, other) in [(&a.start, &b), (&a.end, &b), (&b.start, &a), (&b.end, &a)] {
        only_if(!bounded || rounded(&other.carrier.offset(end).abs()) > undecided)?;
    }
    let got = routine(&first, &second, 0.0).unwrap();
    if got.hits().len() != want.len() || !got.overlaps().is_empty() {
        return Some(f64::INFINITY);
    }
    let error = |p: &Xy| {
        got.hits().iter().map(|hit| miss(hit.point, p, scale(p))).fold(f64::INFINITY, f64::min)
    };
    want.iter().map(error).reduce(f64::max)
}

pub fn intersect(input: &Input) -> Option<f64> {
    crossings(input, Arc::intersect, true)
}

pub fn intersect_circles(input: &Input) -> Option<f64> {
    crossings(input, Arc::intersect_circles, false)
}

/// An open spline as the library and the oracle see it.
struct Chain {
    spline: Spline,
    arcs: Vec<ExactArc>,
    length: Real,
}

impl Chain {
    /// The points are the vertices. The numbers are the bulges and two more, which are returned.
    fn new(input: &Input) -> Option<(Self, [f64; 2])> {
        let (bulges, &rest) = input.numbers.split_last_chunk()?;
        let arcs = input.points.windows(2).zip(bulges).map(|(p, &b)| with_bulge(p[0], p[1], b));
        let arcs: Vec<_> = arcs.collect::<Option<_>>()?;
        let length = arcs.iter().fold(real(0.0), |sum, arc| sum + &arc.length);
        let spline = Spline::from_bulges(&input.points, &[bulges, &[0.0]].concat(), false).unwrap();
        Some((Self { spline, arcs, length }, rest))
    }

    /// The error of `got` as the point at a station and an offset, away from the joints.
    ///
    /// Stations are rounded, so L includes the spline's length, and grows as an offset magnifies it.
    fn miss(&self, got: Point, mut station: Real, offset: f64) -> Option<f64> {
        let length = rounded(&self.length);
        for arc in &self.arcs {
            let rest = &station - &arc.length;
            if rounded(&rest) < -MARGIN * length {
                only_if(rounded(&station) > MARGIN * length)?;
                let foot = arc.carrier.advance(&arc.start, &station);
                let want = foot.step(&real(offset), &arc.carrier.normal(&foot));
                let factor = (1.0 - offset * curvature_of(arc)).abs().max(1.0);
                let scale = arc.evaluation_scale(&foot).max(length) * factor;
                return Some(miss(got, &want, scale.max(arc.scale(&want)).max(offset.abs())));
            }
            station = rest;
        }
        None
    }
}

/// The last number but one is a share of the library's length.
pub fn spline_point_at(input: &Input) -> Option<f64> {
    let (chain, [along, _]) = Chain::new(input)?;
    let station = chain.spline.length() * share(along)?;
    chain.miss(chain.spline.point_at(station).unwrap(), real(station), 0.0)
}

/// The last two numbers are a share of the library's length, and the offset.
pub fn spline_point_at_offset(input: &Input) -> Option<f64> {
    let (chain, [along, offset]) = Chain::new(input)?;
    let station = chain.spline.length() * share(along)?;
    only_if(offset.abs() < RANGE)?;
    chain.miss(chain.spline.point_at_offset(station, offset).unwrap(), real(station), offset)
}

/// The last two numbers are those of `sample_choice`.
pub fn spline_sample(input: &Input) -> Option<f64> {
    let (chain, shares) = Chain::new(input)?;
    let (index, count, share) = sample_choice(&shares)?;
    chain.miss(chain.spline.sample(count).unwrap()[index], &chain.length * share, 0.0)
}
