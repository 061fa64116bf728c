//! The forms in which files hold an arc, as the library and the oracle each read them.

use arcquad::{Arc, Result, Turning};
use dashu::base::Abs;

use crate::support::oracle::{Carrier, ExactArc};
use crate::support::real::{Real, TAU, Xy, real, rounded};
use crate::support::recipe::{Recipe, pt};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Form {
    Bulge,
    Radius,
    Center,
    Angles,
    Heading,
    ThreePoints,
}

impl Form {
    pub const ALL: [Self; 6] =
        [Self::Bulge, Self::Radius, Self::Center, Self::Angles, Self::Heading, Self::ThreePoints];

    /// Whether the form has a way to write such an arc.
    pub fn holds(self, arc: &Arc) -> bool {
        let (open, curved) = (arc.start() != arc.end(), arc.radius().is_ok());
        match self {
            Self::Bulge | Self::ThreePoints => open,
            Self::Radius => open && curved,
            Self::Center => curved && arc.length() > 0.0,
            Self::Angles => curved,
            Self::Heading => true,
        }
    }
}

/// An arc in one form: the arguments of its constructor, in their order.
#[derive(Clone, Debug)]
pub struct Written {
    pub form: Form,
    pub numbers: Vec<f64>,
    pub turning: Turning,
    pub large: bool,
}

impl Written {
    /// For a form without flags.
    pub fn new(form: Form, numbers: &[f64]) -> Self {
        Self { form, numbers: numbers.to_vec(), turning: Turning::CounterClockwise, large: false }
    }

    pub fn of(arc: &Arc, form: Form) -> Result<Self> {
        let (start, end) = (arc.start(), arc.end());
        let after_ends =
            |rest: &[f64]| Self::new(form, &[&[start.x, start.y, end.x, end.y], rest].concat());
        Ok(match form {
            Form::Bulge => after_ends(&[arc.bulge()?]),
            Form::ThreePoints => after_ends(arc.midpoint().coords.as_slice()),
            Form::Radius => {
                let (radius, turning, large) = arc.radius_form()?;
                Self { turning, large, ..after_ends(&[radius]) }
            }
            Form::Center => {
                let left = arc.get_curvature() > 0.0;
                let turning = if left { Turning::CounterClockwise } else { Turning::Clockwise };
                Self { turning, ..after_ends(arc.center()?.coords.as_slice()) }
            }
            Form::Angles => {
                let center = arc.center()?;
                Self::new(
                    form,
                    &[center.x, center.y, arc.radius()?, arc.start_angle()?, arc.sweep()],
                )
            }
            Form::Heading => {
                let (heading, curvature) = (arc.start_heading(), arc.get_curvature());
                Self::new(form, &[start.x, start.y, heading, curvature, arc.length()])
            }
        })
    }

    pub fn read(&self) -> Result<Arc> {
        let n = &self.numbers;
        let point = |at: usize| pt(n[at], n[at + 1]);
        match self.form {
            Form::Bulge => Arc::create_with_bulge(point(0), point(2), n[4]),
            Form::Radius => {
                Arc::create_with_radius(point(0), point(2), n[4], self.turning, self.large)
            }
            Form::Center => {
                Arc::create_with_center(point(0), point(2), point(4), self.turning, 0.0)
            }
            Form::Angles => Arc::create_with_angles(point(0), n[2], n[3], n[4]),
            Form::Heading => Arc::create_with_heading(point(0), n[2], n[3], n[4]),
            Form::ThreePoints => Arc::create_with_third_point(point(0), point(2), point(4)),
        }
    }

    /// What the numbers mean when they are taken as exact.
    pub fn exact(&self) -> ExactArc {
        let n = &self.numbers;
        let point = |at: usize| Xy::from(pt(n[at], n[at + 1]));
        let direction = |angle: f64| Xy(real(1.0), real(0.0)).turned(&real(angle));
        let side = real(if self.turning == Turning::Clockwise { -1.0 } else { 1.0 });
        let (first, second) = (point(0), point(2));
        let (chord, middle) = (&second - &first, &(&first + &second) * &real(0.5));
        // The centre lies `height` to the left of the chord's middle.
        let over_chord = |height: Real, side: Real| {
            let center = middle.step(&height, &chord.unit().left());
            let radius = (&first - &center).norm() * side;
            let carrier = Carrier::Circle { center, radius };
            let length = carrier.travel(&first, &second);
            ExactArc::along(carrier, first.clone(), length, rounded(&chord.norm()))
        };
        match self.form {
            Form::ThreePoints => {
                ExactArc::new(&Recipe::through([n[0], n[1]], [n[4], n[5]], [n[2], n[3]]))
            }
            Form::Bulge if n[4] == 0.0 => {
                ExactArc::new(&Recipe::segment([n[0], n[1]], [n[2], n[3]]))
            }
            Form::Bulge => {
                let bulge = real(n[4]);
                over_chord(chord.norm() * (real(1.0) / &bulge - &bulge) / real(4.0), bulge.signum())
            }
            Form::Radius => {
                let square = real(n[4]).sqr() - chord.dot(&chord) / real(4.0);
                let height = square.max(real(0.0)).sqrt() * &side;
                over_chord(if self.large { -height } else { height }, side)
            }
            Form::Center if first == second => {
                let radius = (&first - &point(4)).norm();
                let length = &radius * &*TAU;
                let size = rounded(&radius);
                let carrier = Carrier::Circle { center: point(4), radius: radius * side };
                ExactArc::along(carrier, first, length, size)
            }
            Form::Center => over_chord(chord.unit().cross(&(&point(4) - &middle)), side),
            Form::Angles => {
                let start = first.step(&real(n[2]), &direction(n[3]));
                let carrier = Carrier::Circle { center: first, radius: real(n[2].copysign(n[4])) };
                ExactArc::along(carrier, start, real(n[2]) * real(n[4]).abs(), n[2])
            }
            Form::Heading => {
                let direction = direction(n[2]);
                let carrier = if n[3] == 0.0 {
                    Carrier::Line { origin: first.clone(), direction }
                } else {
                    let radius = real(1.0) / real(n[3]);
                    Carrier::Circle { center: first.step(&radius, &direction.left()), radius }
                };
                let mut arc = ExactArc::along(carrier, first, real(n[4]), 0.0);
                arc.chord = rounded(&(&arc.end - &arc.start).norm());
                arc
            }
        }
    }
}
