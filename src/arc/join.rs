//! Arcs that join things smoothly: biarcs and fillets.

use super::around::around;
use super::carrier::{Carrier, Turn};
use super::create::{chord, direction};
use super::forms::Turning;
use super::frame::Frame;
use super::intersect::crossings;
use super::{Arc, CONTRACT};
use crate::error::require;
use crate::num::{Dd, EPS, Xy};
use crate::{Error, Point, Result, Vector, input};

/// A sine or cosine below this is the noise of a double-double angle, where it should be zero.
const STRAIGHT_BACK: f64 = 1024.0 * EPS * EPS;

impl Arc {
    /// Two tangent arcs with equal chords, from `start` to `end` with these directions there.
    ///
    /// Refused if a tangent lies on the line through the points and no arc can follow it.
    pub fn biarc(
        start: Point,
        start_tangent: Vector,
        end: Point,
        end_tangent: Vector,
    ) -> Result<[Self; 2]> {
        Self::biarc_near(start, start_tangent, end, end_tangent, None)
    }

    /// [`Self::biarc`], or the one whose joint is nearest to `hint`.
    pub(crate) fn biarc_near(
        start: Point,
        start_tangent: Vector,
        end: Point,
        end_tangent: Vector,
        hint: Option<Point>,
    ) -> Result<[Self; 2]> {
        let half = chord(start, end)?.scaled(0.5);
        let (leaving, arriving) = (direction(start_tangent)?, direction(end_tangent)?);
        // All joints lie on the arc whose half sweep is the mean of these two; this is its midpoint.
        let angle = |a, b| {
            let turn = Turn::between(a, b);
            Dd::atan2(turn.v, turn.w)
        };
        let (sin, cos) = (angle(leaving, half) + angle(half, arriving)).scaled(0.25).sin_cos();
        require(cos.hi > STRAIGHT_BACK, Error::CollinearPoints)?;
        let rise = hint.map_or(-half.left() * (sin / cos), |hint| {
            let joints =
                Carrier::new(start, end, Turn::new((sin * cos).scaled(2.0), cos * cos - sin * sin))
                    .frame();
            joints.rotated(joints.nearest(hint.into()))
        });
        let (first, second) = (half + rise, half - rise);
        let joint = Xy::from(start) + first;
        let arc = |from: Xy<Dd>, chord: Xy<Dd>, turn: Turn, ends| {
            require(turn.v.hi.abs() > -STRAIGHT_BACK * turn.w.hi, Error::CollinearPoints)?;
            Self::from_carrier(Carrier::over(from, chord, turn), ends, 0.0)
        };
        Ok([
            arc(start.into(), first, Turn::between(leaving, first), [start, joint.point()])?,
            arc(joint, second, Turn::between(second, arriving), [joint.point(), end])?,
        ])
    }

    /// The arc that leaves along `tangent` and has exactly this chord; without a tangent, a segment.
    /// The end is the caller's rounding of the start plus the chord.
    pub(crate) fn along_chord(
        ends: [Point; 2],
        chord: Vector,
        tangent: Option<Vector>,
    ) -> Result<Self> {
        let chord = Xy::from(Point::from(chord));
        let turn = tangent.map_or(Ok(Turn::new(Dd::ZERO, Dd::ONE)), |v| {
            Ok(Turn::between(direction(v)?, chord))
        })?;
        Self::from_carrier(Carrier::over(ends[0].into(), chord, turn), ends, 0.0)
    }

    /// The arc with exactly this chord and bulge, whose end is `ends[1]` but for the rounding of a
    /// longer calculation. L grows to cover that.
    pub(crate) fn bulging_over(ends: [Point; 2], chord: Vector, bulge: f64) -> Result<Self> {
        let carrier =
            Carrier::over(ends[0].into(), Point::from(chord).into(), Turn::of_bulge(bulge));
        Self::from_carrier(carrier, ends, (ends[1] - ends[0] - chord).amax() / EPS)
    }

    /// The unit tangent at the start.
    pub(crate) fn start_tangent(&self) -> Vector {
        self.frame.end_tangent(-1.0).vector()
    }

    /// Rounds the corner of a path that runs along this arc and then along `next`. Returns this arc
    /// trimmed, the fillet, and `next` trimmed, with joints that agree to the bit.
    ///
    /// The fillet touches both arcs, not their extensions. Of several, one below 180° is preferred,
    /// and then the one that trims away least. One shorter than 4 eps L does not count.
    pub fn fillet(&self, next: &Self, radius: f64) -> Result<[Self; 3]> {
        input::size(radius)?;
        let cost = |[first, fillet, last]: &[Self; 3]| {
            (fillet.frame.w < 0.0, -first.length() - last.length())
        };
        let sides = [(radius, Turning::CounterClockwise), (-radius, Turning::Clockwise)];
        let fillets = sides.into_iter().flat_map(|(shift, turning)| {
            // The centre lies on both circles' offsets.
            let offsets = [self, next].map(|arc| {
                let (carrier, factor) = arc.carrier.offset(shift);
                (carrier.frame(), factor.hi.signum())
            });
            let [(a, _), (b, _)] = &offsets;
            let centers = if a.kappa.hi.abs() >= b.kappa.hi.abs() {
                crossings(a, b)
            } else {
                crossings(b, a)
            };
            centers.into_iter().flatten().filter_map(move |center| {
                let touch = |(frame, sign): &(Frame<Dd>, f64)| {
                    // On an offset that all but vanishes, noise alters the tangent's length.
                    let normal = frame.tangent(frame.local(center)).unit().left();
                    center - normal * (sign * shift).into()
                };
                self.fillet_between(next, offsets.each_ref().map(touch), center, turning)
            })
        });
        fillets
            .reduce(|best, other| if cost(&other) < cost(&best) { other } else { best })
            .ok_or(Error::NoFillet)
    }

    fn fillet_between(
        &self,
        next: &Self,
        [from, to]: [Xy<Dd>; 2],
        center: Xy<Dd>,
        turning: Turning,
    ) -> Option<[Self; 3]> {
        let (chord, inward) = (to - from, center - from);
        let trimmed = |arc: &Self, p: Xy<Dd>| {
            if p.point() == arc.start { Some(*arc) } else { arc.after(&arc.precise(), p) }
        };
        let (first, last) = (trimmed(&self.reverted(), from)?.reverted(), trimmed(next, to)?);
        // Arcs that are tangent already leave no corner to round.
        let scale = self.scale_at(from).max(next.size).max(inward.largest());
        if chord.largest() <= CONTRACT * scale {
            return None;
        }
        let carrier = Carrier::over(from, chord, around(chord.scaled(0.5), inward, turning));
        Some([
            first,
            Self::from_carrier(carrier, [first.end, last.start], inward.norm().hi).ok()?,
            last,
        ])
    }
}
