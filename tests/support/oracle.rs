//! Arcs by centre, radius and angle, in high precision. No formula here is the library's.

use arcquad::Point;
use dashu::base::Abs;

use super::real::{DIFFERENCE_STEP, Real, TAU, Xy, real, rounded};
use super::recipe::{Constructor, Recipe};

/// The whole directed line or circle behind an arc.
#[derive(Clone, Debug)]
pub enum Carrier {
    /// A straight line.
    Line {
        /// Any of its points.
        origin: Xy,
        /// Of length 1.
        direction: Xy,
    },
    /// A circle.
    Circle {
        /// Its centre.
        center: Xy,
        /// Negative for a clockwise circle.
        radius: Real,
    },
}

impl Carrier {
    fn line(origin: &Xy, towards: &Xy) -> Self {
        Self::Line { origin: origin.clone(), direction: (towards - origin).unit() }
    }

    /// Through `a`, `b` and `c`, in this order.
    pub fn through(a: &Xy, b: &Xy, c: &Xy) -> Self {
        let (ab, ac) = (b - a, c - a);
        let area = ab.cross(&ac);
        if area == Real::ZERO {
            return Self::line(a, c);
        }
        let sum = &(&ac * &ab.dot(&ab)) - &(&ab * &ac.dot(&ac));
        let to_center = &sum.left() * &(real(-0.5) / &area);
        let radius = to_center.norm() * area.signum();
        Self::Circle { center: a + &to_center, radius }
    }

    /// Along `tangent` at `at`, and through `other`. `None` stands for a line.
    fn touching(at: &Xy, tangent: &Xy, other: &Xy) -> Option<Self> {
        let chord = other - at;
        let area = tangent.cross(&chord);
        (area != Real::ZERO).then(|| {
            let radius = chord.dot(&chord) * tangent.norm() / (real(2.0) * area);
            Self::Circle { center: at.step(&radius, &tangent.unit().left()), radius }
        })
    }

    /// The unit normal to the left, at the foot of `p`.
    pub fn normal(&self, p: &Xy) -> Xy {
        match self {
            Self::Line { direction, .. } => direction.left(),
            // From the centre every direction is as good.
            Self::Circle { center, .. } if center == p => Xy(real(1.0), real(0.0)),
            Self::Circle { center, radius } => &(center - p).unit() * &radius.signum(),
        }
    }

    /// The unit direction of travel at the foot of `p`.
    pub fn tangent(&self, p: &Xy) -> Xy {
        &self.normal(p).left() * &real(-1.0)
    }

    /// How far `p` lies to the left.
    pub fn offset(&self, p: &Xy) -> Real {
        match self {
            Self::Line { origin, direction } => direction.cross(&(p - origin)),
            Self::Circle { center, radius } => radius - (p - center).norm() * radius.signum(),
        }
    }

    /// The point nearest to `p`.
    pub fn foot(&self, p: &Xy) -> Xy {
        p.step(&-self.offset(p), &self.normal(p))
    }

    /// The point farthest from `p`, which a line lacks.
    pub fn antipode(&self, p: &Xy) -> Option<Xy> {
        let Self::Circle { center, .. } = self else {
            return None;
        };
        Some(center + &(center - &self.foot(p)))
    }

    /// Positive for a left turn.
    pub fn curvature(&self) -> Real {
        match self {
            Self::Line { .. } => real(0.0),
            Self::Circle { radius, .. } => real(1.0) / radius,
        }
    }

    /// The length of the way from one point of the carrier to another.
    pub fn travel(&self, from: &Xy, to: &Xy) -> Real {
        match self {
            Self::Line { direction, .. } => direction.dot(&(to - from)),
            Self::Circle { center, radius } => {
                let (from, to) = (from - center, to - center);
                let angle = (from.cross(&to) * radius.signum()).atan2(&from.dot(&to));
                let angle = if angle < Real::ZERO { angle + &*TAU } else { angle };
                angle * radius.clone().abs()
            }
        }
    }

    /// The point reached after `length` from a point of the carrier.
    pub fn advance(&self, from: &Xy, length: &Real) -> Xy {
        match self {
            Self::Line { direction, .. } => from.step(length, direction),
            Self::Circle { center, radius } => center + &(from - center).turned(&(length / radius)),
        }
    }

    /// The common points, and how far one carrier would have to move to touch the other.
    pub fn meet(&self, other: &Self) -> (Vec<Xy>, f64) {
        use Carrier::{Circle, Line};
        match (self, other) {
            (Line { origin, direction }, Line { direction: second, .. }) => {
                let slope = second.cross(direction);
                let offset = other.offset(origin);
                // Directions given by doubles differ by far more than this, or not at all.
                if rounded(&slope).abs() < 1e-100 {
                    return (vec![], rounded(&offset).abs());
                }
                (vec![origin.step(&(-offset / slope), direction)], f64::INFINITY)
            }
            (Circle { .. }, Line { .. }) => other.meet(self),
            (Line { direction, .. }, Circle { center, radius }) => {
                let height = self.offset(center).abs();
                let gap = rounded(&(&height - radius.clone().abs())).abs();
                (either_side(&self.foot(center), direction, radius.sqr() - height.sqr()), gap)
            }
            (Circle { center, radius }, Circle { center: far, radius: second }) => {
                let distance = (far - center).norm();
                let gap = |reach: Real| rounded(&(&distance - reach.abs())).abs();
                let gap = gap(radius + second).min(gap(radius - second));
                if distance == Real::ZERO {
                    return (vec![], gap);
                }
                let axis = (far - center).unit();
                let along = (distance.sqr() + radius.sqr() - second.sqr()) / (real(2.0) * distance);
                let middle = center.step(&along, &axis);
                (either_side(&middle, &axis.left(), radius.sqr() - along.sqr()), gap)
            }
        }
    }
}

fn either_side(middle: &Xy, direction: &Xy, reach_squared: Real) -> Vec<Xy> {
    if reach_squared < Real::ZERO {
        return vec![];
    }
    let reach = reach_squared.sqrt();
    vec![middle.step(&reach, direction), middle.step(&-reach, direction)]
}

/// The arc that a recipe means when its doubles are taken as exact.
#[derive(Clone, Debug)]
pub struct ExactArc {
    /// Its circle or line.
    pub carrier: Carrier,
    /// On the carrier, also after a trim.
    pub start: Xy,
    /// On the carrier, also after a trim.
    pub end: Xy,
    /// The arc length.
    pub length: Real,
    /// The defining chord, or the radius of a full circle if that is longer.
    pub chord: f64,
    closed: bool,
}

impl ExactArc {
    /// Follows the recipe.
    pub fn new(recipe: &Recipe) -> Self {
        let [start, end, third] = recipe.points.map(Xy::from);
        let mut chord = rounded(&(&end - &start).norm());
        let circle = match recipe.constructor {
            Constructor::Segment => None,
            Constructor::TangentAtStart => Carrier::touching(&start, &third, &end),
            Constructor::TangentAtEnd => Carrier::touching(&end, &third, &start),
            Constructor::ThirdPoint | Constructor::FullCircle => {
                Some(Carrier::through(&start, &third, &end))
            }
        };
        let carrier = circle.unwrap_or_else(|| Carrier::line(&start, &end));
        let full = recipe.constructor == Constructor::FullCircle;
        if full {
            chord = chord.max(1.0 / rounded(&carrier.curvature()).abs());
        }
        let [start, end] = match recipe.trim {
            Some(ends) => ends.map(|p| carrier.foot(&p.into())),
            None if full => [start.clone(), start],
            None => [start, end],
        };
        let closed = full && recipe.trim.is_none();
        let length =
            if closed { &*TAU / carrier.curvature().abs() } else { carrier.travel(&start, &end) };
        Self { carrier, start, end, length, chord, closed }
    }

    /// The arc that follows `carrier` from one of its points, with `chord` as its part of L.
    pub fn along(carrier: Carrier, start: Xy, length: Real, chord: f64) -> Self {
        let end = carrier.advance(&start, &length);
        let closed = &length * carrier.curvature().abs() >= *TAU;
        Self { carrier, start, end, length, chord, closed }
    }

    /// The same points, travelled backwards.
    pub fn reversed(&self) -> Self {
        let carrier = match self.carrier.clone() {
            Carrier::Line { origin, direction } => {
                Carrier::Line { origin, direction: &direction * &real(-1.0) }
            }
            Carrier::Circle { center, radius } => Carrier::Circle { center, radius: -radius },
        };
        Self { carrier, start: self.end.clone(), end: self.start.clone(), ..self.clone() }
    }

    /// Signed like the curvature.
    pub fn sweep(&self) -> Real {
        &self.length * self.carrier.curvature()
    }

    /// The contract's L for an answer at `p`.
    pub fn scale(&self, p: &Xy) -> f64 {
        p.vector().amax().max(self.chord)
    }

    /// The contract's L for a point evaluated at a parameter or a length.
    pub fn evaluation_scale(&self, p: &Xy) -> f64 {
        let extent = if rounded(&self.sweep()).abs() > std::f64::consts::PI {
            2.0 / rounded(&self.carrier.curvature()).abs()
        } else {
            0.0
        };
        self.scale(p).max(extent)
    }

    /// Whether a point of the carrier belongs to the arc.
    pub fn holds(&self, p: &Xy) -> bool {
        match &self.carrier {
            _ if self.length == Real::ZERO => false,
            Carrier::Line { .. } => (p - &self.start).dot(&(&self.end - p)) >= Real::ZERO,
            Carrier::Circle { radius, .. } => {
                self.closed || (p - &self.start).cross(&(&self.end - p)) * radius >= Real::ZERO
            }
        }
    }

    /// The end nearer to `p`.
    pub fn nearer_end(&self, p: &Xy) -> &Xy {
        if (p - &self.start).norm() <= (p - &self.end).norm() { &self.start } else { &self.end }
    }

    /// The point of the arc nearest to `p`.
    pub fn project(&self, p: &Xy) -> Xy {
        let foot = self.carrier.foot(p);
        if self.holds(&foot) { foot } else { self.nearer_end(p).clone() }
    }

    /// Whether moving `p` by less than its rounding would make the other end its nearest point.
    /// That amplifies the input without bound, so the contract allows either end.
    pub fn ends_tie_for(&self, p: &Xy) -> bool {
        let chord = &self.end - &self.start;
        let lean = chord.dot(&(&(p - &self.start) + &(p - &self.end))).abs();
        lean < chord.norm() * real(2.0 * f64::EPSILON * self.scale(p))
            && !self.holds(&self.carrier.foot(p))
    }

    /// The distance from `p` to the arc.
    pub fn distance_to(&self, p: Point) -> f64 {
        self.project(&p.into()).distance_to(p)
    }

    /// The point after the given share of the length.
    pub fn at_share(&self, share: &Real) -> Xy {
        self.carrier.advance(&self.start, &(&self.length * share))
    }

    /// The number of rational Bézier pieces.
    pub fn pieces(&self) -> f64 {
        (rounded(&self.sweep()).abs().to_degrees() / 170.0).ceil().max(1.0)
    }

    /// The point, first and second derivative at the parameter `u`, from control points.
    pub fn jet(&self, u: f64) -> [Xy; 3] {
        let pieces = self.pieces();
        let count = real(pieces);
        let index = real((u * pieces).floor().min(pieces - 1.0));
        let first = self.at_share(&(&index / &count));
        let last = self.carrier.advance(&first, &(&self.length / &count));
        let weight = (self.sweep() / real(2.0 * pieces)).cos();
        let leg = (&last - &first).norm() / (real(2.0) * &weight);
        let control = first.step(&leg, &self.carrier.tangent(&first));
        let bezier = |t: Real| {
            let s = real(1.0) - &t;
            let (b0, b1, b2) = (s.sqr(), real(2.0) * &s * &t * &weight, t.sqr());
            &(&first * &b0).step(&b1, &control).step(&b2, &last) * &(real(1.0) / (b0 + b1 + b2))
        };
        let step = real(2f64.powi(DIFFERENCE_STEP));
        let t = real(u) * &count - index;
        let (before, after, here) = (bezier(&t - &step), bezier(&t + &step), bezier(t));
        let rate = count / step;
        let velocity = &(&after - &before) * &(&rate * real(0.5));
        let acceleration = &(&after + &before).step(&real(-2.0), &here) * &rate.sqr();
        [here, velocity, acceleration]
    }
}
