//! Seeded families of arcs, and of the queries and partners that are hard for them.
//!
//! `ARCQUAD_TEST_SCALE` multiplies the number of cases.

use std::f64::consts::{PI, TAU};

use arcquad::{Point, Vector};
use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;

use super::oracle::{Carrier, ExactArc};
use super::real::{Xy, real, rounded};
use super::recipe::{Case, Constructor, Recipe, pt};
use super::report::Report;

/// A kind of arc with troubles of its own.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Family {
    /// Any sweep, near the origin.
    Ordinary,
    /// A sweep down to 1e-16.
    Flat,
    /// Exactly straight, from every constructor that can be.
    Straight,
    /// Millions of units from the origin.
    MapCoordinates,
    /// A sweep close to π.
    Half,
    /// A sweep close to 2π.
    AlmostClosed,
    /// A radius up to 1e9, passing the origin opposite a small gap.
    HugeRing,
    /// Only a few thousand to a billion ulps long.
    Tiny,
    /// Lengths from 1e-45 to 1e45.
    AnyUnit,
    /// Closed.
    FullCircle,
    /// Cut at both ends, down to a millionth.
    Trimmed,
    /// Trimmed to nothing.
    ZeroLength,
}

impl Family {
    /// Every family.
    pub const ALL: [Self; 12] = [
        Self::Ordinary,
        Self::Flat,
        Self::Straight,
        Self::MapCoordinates,
        Self::Half,
        Self::AlmostClosed,
        Self::HugeRing,
        Self::Tiny,
        Self::AnyUnit,
        Self::FullCircle,
        Self::Trimmed,
        Self::ZeroLength,
    ];
}

/// A reproducible source of test input.
pub struct Dice(ChaCha8Rng);

impl Dice {
    /// The same seed gives the same draws.
    pub fn new(seed: u64) -> Self {
        Self(ChaCha8Rng::seed_from_u64(seed))
    }

    /// Evenly spread.
    pub fn between(&mut self, low: f64, high: f64) -> f64 {
        self.0.random_range(low..high)
    }

    /// Ten to an evenly spread power.
    pub fn decades(&mut self, low: f64, high: f64) -> f64 {
        10f64.powf(self.between(low, high))
    }

    /// One of the choices.
    pub fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.0.random_range(0..choices.len())]
    }

    /// Like `decades`, with either sign.
    pub fn signed_decades(&mut self, low: f64, high: f64) -> f64 {
        self.pick(&[-1.0, 1.0]) * self.decades(low, high)
    }

    /// A vector with coordinates up to `size`.
    pub fn vector(&mut self, size: f64) -> Vector {
        Vector::new(self.between(-size, size), self.between(-size, size))
    }

    /// An arc of about this length and sweep that passes `place`, from any open constructor.
    pub fn arc_past(&mut self, place: Point, length: f64, sweep: f64) -> Recipe {
        let (heading, passed) = (self.between(0.0, TAU), self.between(0.1, 0.9));
        let sweep = sweep * self.pick(&[-1.0, 1.0]);
        let direction = |turn: f64| pt((heading + turn).cos(), (heading + turn).sin());
        let at = |share: f64| {
            let half_turn = (share - passed) * sweep / 2.0;
            place + direction(half_turn).coords * (2.0 * length * half_turn.sin() / sweep)
        };
        let speed = self.decades(-3.0, 3.0);
        let (constructor, third) = match self.0.random_range(0..4) {
            0 => (Constructor::TangentAtStart, direction(-passed * sweep) * speed),
            1 => (Constructor::TangentAtEnd, direction((1.0 - passed) * sweep) * speed),
            _ => (Constructor::ThirdPoint, at(self.between(0.03, 0.97))),
        };
        Recipe::new(constructor, [at(0.0), at(1.0), third])
    }

    /// Any constructor with arguments drawn by `coordinate`, which the library may refuse.
    pub fn any_recipe(&mut self, coordinate: impl Fn(&mut Self) -> f64) -> Recipe {
        let points = [(); 3].map(|()| pt(coordinate(self), coordinate(self)));
        Recipe::new(self.pick(&Constructor::ALL), points)
    }

    /// A member of `family`.
    pub fn recipe(&mut self, family: Family) -> Recipe {
        let (place, length) = (Point::from(self.vector(30.0)), self.decades(-1.0, 2.5));
        let (any_sweep, small_sweep) = (self.between(0.01, 6.25), self.decades(-16.0, -2.0));
        let either_sweep = self.pick(&[any_sweep, small_sweep]);
        let (place, length, sweep) = match family {
            Family::Ordinary => (place, length, any_sweep),
            Family::Flat => (place, length, small_sweep),
            Family::MapCoordinates => (pt(5e5, 5e6) + self.vector(3e5), length, either_sweep),
            Family::Half => (place, length, PI + self.signed_decades(-16.0, -2.0)),
            Family::AlmostClosed => (place, length, TAU - self.decades(-10.0, -1.0)),
            Family::Tiny => (place, self.decades(-10.0, -5.0), either_sweep),
            Family::AnyUnit => {
                let unit = self.decades(-45.0, 45.0);
                (place * unit, length * unit, either_sweep)
            }
            Family::Straight => return self.straight(),
            Family::HugeRing => return self.ring(place),
            Family::FullCircle => {
                let size = self.pick(&[length, length * 1e-4]);
                let corners = [(); 3].map(|()| place + self.vector(size));
                return Recipe::new(Constructor::FullCircle, corners);
            }
            Family::Trimmed => {
                let kept = self.decades(-6.0, 0.0).max(self.between(-1.0, 1.0));
                return self.trimmed(kept);
            }
            Family::ZeroLength => return self.trimmed(0.0),
        };
        self.arc_past(place, length, sweep)
    }

    fn straight(&mut self) -> Recipe {
        let start = Point::from(self.vector(200.0).map(f64::round));
        let step =
            Vector::new(self.signed_decades(0.0, 1.0), self.between(-5.0, 5.0)).map(f64::round);
        let (constructor, third) = self.pick(&[
            (Constructor::Segment, start),
            (Constructor::ThirdPoint, start + step * 3.0),
            (Constructor::TangentAtStart, step.into()),
            (Constructor::TangentAtEnd, step.into()),
        ]);
        Recipe::new(constructor, [start, start + step * 11.0, third])
    }

    fn ring(&mut self, place: Point) -> Recipe {
        let across = self.vector(1.0).normalize();
        let gap = place + across * self.decades(2.0, 9.3);
        let side = Vector::new(-across.y, across.x) * self.signed_decades(-1.0, 1.0);
        Recipe::new(Constructor::ThirdPoint, [gap + side, gap - side, place])
    }

    fn trimmed(&mut self, kept: f64) -> Recipe {
        use Family::{
            AlmostClosed, Flat, FullCircle, HugeRing, MapCoordinates, Ordinary, Straight,
        };
        let family = self.pick(&[
            Ordinary,
            Flat,
            Straight,
            MapCoordinates,
            AlmostClosed,
            HugeRing,
            FullCircle,
        ]);
        let whole = self.recipe(family);
        let (exact, from) = (ExactArc::new(&whole), self.between(0.01, 0.99) * (1.0 - kept));
        let [start, end] = [from, from + kept].map(|share| exact.at_share(&real(share)).point());
        whole.trimmed(start, end)
    }

    /// A point of the arc: anywhere, or close to the defining point between its ends.
    pub fn point_on(&mut self, case: &Case) -> Xy {
        let Recipe { constructor, points, trim } = case.recipe;
        if constructor == Constructor::ThirdPoint && trim.is_none() && self.0.random() {
            let near = points[2] + self.vector((points[1] - points[0]).norm() / 50.0);
            return case.exact.project(&near.into());
        }
        case.exact.at_share(&real(self.between(0.02, 0.98)))
    }

    /// Queries on, near and far from the arc, around its ends and close to its centre.
    pub fn queries(&mut self, case: &Case) -> Vec<Point> {
        let (exact, base) = (&case.exact, self.point_on(case));
        let normal = exact.carrier.normal(&base);
        let mut queries = vec![base.point(), base.point() + self.vector(2.0 * exact.chord)];
        for (low, high) in [(-14.0, -1.0), (-1.0, 1.0), (1.0, 9.0)] {
            let height = real(exact.chord * self.signed_decades(low, high));
            queries.push(base.step(&height, &normal).point());
        }
        for end in case.ends() {
            let reach = exact.chord * self.decades(-12.0, 0.5);
            queries.push(end + self.vector(reach));
        }
        if let Carrier::Circle { center, radius } = &exact.carrier {
            // The contract ends where the input is amplified by 1e15.
            if rounded(radius).abs() < 1e5 * exact.chord {
                let share = real(self.signed_decades(-9.0, -1.0));
                queries.push(center.step(&share, &(&base - center)).point());
            }
            queries.retain(|&query| center.distance_to(query) > 1e-10 * rounded(radius).abs());
        }
        queries.retain(|&query| !exact.ends_tie_for(&query.into()));
        queries
    }

    /// An arc of like size through a point of the given one.
    pub fn crossing(&mut self, case: &Case) -> Recipe {
        let place = self.point_on(case).point();
        let length = case.exact.chord * self.decades(-1.0, 0.7);
        let sweeps = [self.between(0.05, 6.2), self.decades(-15.0, -1.0)];
        let sweep = self.pick(&sweeps);
        self.arc_past(place, length, sweep)
    }

    /// An arc from the convex side whose tip reaches `depth` into the given one.
    pub fn grazing(&mut self, case: &Case, depth: f64) -> Recipe {
        let (carrier, base) = (&case.exact.carrier, self.point_on(case));
        let side = real(rounded(&carrier.curvature()).signum());
        let (inward, along) = (&carrier.normal(&base) * &side, carrier.tangent(&base));
        let tip = base.step(&real(depth), &inward);
        let width = case.exact.chord * self.signed_decades(-1.0, -0.3);
        let back = tip.step(&real(-width.abs() * self.decades(-2.0, 0.0)), &inward);
        let [start, end] = [width, -width].map(|reach| back.step(&real(reach), &along).point());
        Recipe::new(Constructor::ThirdPoint, [start, end, tip.point()])
    }
}

/// `count` times `ARCQUAD_TEST_SCALE`.
pub fn case_count(count: usize) -> usize {
    let scale = std::env::var("ARCQUAD_TEST_SCALE");
    count * scale.map_or(1, |text| text.parse().expect("ARCQUAD_TEST_SCALE is a whole number"))
}

/// Runs `check` on `count` arcs of every family, about half of them reverted, then judges the report.
pub fn for_each_case(
    seed: u64,
    count: usize,
    mut check: impl FnMut(&Case, &mut Dice, &mut Report),
) {
    let (mut dice, mut report) = (Dice::new(seed), Report::default());
    for family in Family::ALL {
        for _ in 0..case_count(count) {
            let mut case = Case::from(dice.recipe(family));
            if dice.pick(&[false, true]) {
                case = case.reversed();
            }
            report.set_family(family);
            report.set_input(&case);
            check(&case, &mut dice, &mut report);
        }
    }
    report.finish();
}
