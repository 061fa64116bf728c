//! What a closed spline encloses: the polygon of its chords, and the lens between each chord and
//! its arc.

use super::{Gauge, Spline};
use crate::arc::CONTRACT;
use crate::error::require;
use crate::num::{Dd, EPS, Xy, exact_cross};
use crate::{Arc, Box2, Error, Point, Result, Vector, input};

impl Spline {
    /// The area of a closed spline: positive if it runs counter-clockwise. Each region counts as
    /// often as its winding number says.
    pub fn area(&self) -> Result<f64> {
        require(self.closed, Error::NotClosed)?;
        let spoke = |to: Point| Xy::between(self.arcs[0].start(), to);
        let add = |sum: Dd, (arc, gauge): (&Arc, &Gauge)| {
            sum + spoke(arc.start()).cross(spoke(arc.end()))
                + twice_the_lens(arc.get_curvature(), gauge.length)
        };
        Ok(0.5 * self.arcs.iter().zip(&self.gauges).fold(Dd::ZERO, add).hi)
    }

    /// How often a closed spline runs counter-clockwise around `point`.
    ///
    /// A point within 20 eps of the spline, relative to the spline's largest coordinate, may count
    /// as on either side of it.
    pub fn winding_number(&self, point: Point) -> Result<i32> {
        require(self.closed, Error::NotClosed)?;
        input::point(point)?;
        let point = self.off_joints(point)?;
        let ray = Box2 { min: point, max: Point::new(f64::INFINITY, point.y) };
        let mut winding = 0;
        self.tree.visit(ray, |i| {
            winding += winding_share(&self.arcs[i], point)?;
            Ok(())
        })?;
        Ok(winding)
    }

    /// Steps aside from a joint. Within the rounding of one, a point may be inside the circles of
    /// both arcs and outside both chords, and would count twice.
    fn off_joints(&self, point: Point) -> Result<Point> {
        let rounding = CONTRACT * self.largest;
        let margin = Vector::repeat(rounding);
        let mut is_on_joint = false;
        self.tree.visit(Box2 { min: point - margin, max: point + margin }, |i| {
            is_on_joint |= (self.arcs[i].start() - point).norm() <= rounding;
            Ok(())
        })?;
        // Towards the origin, so that the point stays in range.
        let step = if is_on_joint { (4.0 * rounding).copysign(point.x) } else { 0.0 };
        Ok(Point::new(point.x - step, point.y))
    }
}

/// What an arc adds to the winding number: its chord against a ray towards +x, and its lens.
pub fn winding_share(arc: &Arc, point: Point) -> Result<i32> {
    let (curvature, is_left) = (arc.get_curvature(), is_left_of_chord(arc, point));
    let of_chord = match (arc.start().y > point.y, arc.end().y > point.y) {
        (false, true) if is_left => 1,
        (true, false) if !is_left => -1,
        _ => 0,
    };
    // An arc that turns left lies to the right of its chord.
    let faces_lens = if arc.start() == arc.end() {
        arc.summand_length() > 0.0
    } else {
        is_left == (curvature < 0.0)
    };
    let is_in_lens =
        faces_lens && curvature != 0.0 && (arc.signed_distance(point)? >= 0.0) == (curvature > 0.0);
    Ok(of_chord + i32::from(is_in_lens) * curvature.signum() as i32)
}

/// (θ − sin θ) / κ², for the sweep θ.
fn twice_the_lens(curvature: f64, length: f64) -> Dd {
    let sweep = Dd::two_product(curvature, length);
    // The series θ/6 − θ³/120 + … is its first term to rounding where the difference would cancel.
    let shape = if sweep.hi * sweep.hi < EPS {
        sweep / Dd::from(6.0)
    } else {
        (sweep - sweep.sin_cos().0) / (sweep * sweep)
    };
    shape * length * length
}

/// Decided exactly. A point on the chord's line is taken as a little to the right in x, and by much
/// less above in y, as the crossing rule takes it.
fn is_left_of_chord(arc: &Arc, point: Point) -> bool {
    let chord = Xy::between(arc.start(), arc.end());
    let side = exact_cross(chord, Xy::between(arc.start(), point)).hi;
    [side, -chord.y.hi, chord.x.hi].into_iter().find(|&sign| sign != 0.0) > Some(0.0)
}
