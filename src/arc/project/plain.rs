//! Projection in plain doubles, each formula beside the bound on its error.
//!
//! Bounds are first-order, in units of u = eps / 2, so the contract allows 8 L. Symbols are those
//! of [`Frame`], with q = (x, y) the local query, r = |x| + |y|, n = |g| and ω the distance from the
//! circle. The frame's l, w and `along` are within 1u, and κ within 2u. Three facts recur:
//!
//! - q is within 5 r: 2 from subtracting the origin, 1 from `along` and 2 from the rotation.
//! - Given q, g_x is within 3 |κx| and g_y within 2 |κy| + |w| + |g_y|.
//! - |κq| ≤ n + 1, because g = κq + (0, w).

use super::ROOM;
use super::centre::{Circle, FOOT_ERROR, Spoke};
use crate::arc::frame::{Frame, Ray};
use crate::arc::{Arc, CONTRACT};
use crate::input::LARGEST;
use crate::num::{EPS, Lanes, Mask, Pair, Xy, max};

/// The contract, in u L.
const BUDGET: f64 = 8.0;

/// An arc made ready for queries in lanes of `T`.
pub struct Projector<'a, T> {
    arc: &'a Arc,
    frame: Frame<T>,
    /// Found when the first query needs it.
    circle: Option<Circle>,
}

/// A query as the frame sees it.
pub struct Sighting<T: Lanes> {
    query: Xy<T>,
    q: Xy<T>,
    r: T,
    ray: Ray<T>,
    /// A bound on the error of [`Frame::depth`].
    doubt: T,
    /// The query certainly projects into the arc, or certainly onto one end; never both.
    pub inside: T::Mask,
    pub beyond: T::Mask,
}

impl<'a, T: Lanes> Projector<'a, T> {
    #[inline(always)]
    pub fn new(arc: &'a Arc) -> Self {
        Self { arc, frame: arc.frame.in_lanes(), circle: None }
    }

    /// The depth l g_y − |x| w takes 5 r from q, as (w, κl) is a unit vector. Its first product adds
    /// l (2 |κy| + |w| + 2 |g_y|) ≤ 4 |y| + 3 l and its second 2 |x|: less than 10 (r + l) in all.
    /// The same margin covers the sign of x, which chooses the end.
    #[inline(always)]
    pub fn sight(&self, query: Xy<T>) -> Sighting<T> {
        let q = self.frame.local(query);
        let (ray, r) = (self.frame.ray(q), q.x.abs() + q.y.abs());
        let (depth, doubt) = (self.frame.depth(ray), (r + self.frame.l) * (5.0 * EPS));
        let beyond = depth.below(-doubt) & doubt.below(q.x.abs());
        Sighting { query, q, r, ray, doubt, inside: doubt.below(depth), beyond }
    }

    #[inline(always)]
    fn spoke(&mut self, seen: &Sighting<T>) -> Spoke<T> {
        let circle = match self.circle {
            Some(circle) => circle,
            None => *self.circle.insert(Circle::of(&self.arc.carrier)),
        };
        circle.spoke(seen.query)
    }

    #[inline(always)]
    fn is_line(&self) -> bool {
        self.arc.frame.kappa == 0.0
    }

    #[inline(always)]
    fn nearer_end(&self, seen: &Sighting<T>) -> Xy<T> {
        Xy::select(T::from(0.0).below(seen.q.x), self.arc.end.into(), self.arc.start.into())
    }

    /// The error of [`Frame::implicit`] given q, without its last rounding. κ multiplies 2 l² from
    /// l, 2 |x² − l²| and y² from the products, and 3 times their sum; 2wy is within 2u.
    #[inline(always)]
    fn implicit_error(&self, Xy { x, y }: Xy<T>) -> T {
        let Frame { l, kappa, .. } = self.frame;
        let across = ((x - l) * (x + l)).abs();
        let power = across.mul_add(1.25.into(), (l * l).mul_add(0.5.into(), y * y));
        kappa.abs().mul_add(power, y.abs()) * 4.0
    }

    /// The foot as the query less g F / (n² + n): a step of length ω = |F| / (n + 1).
    #[inline(always)]
    fn step(&self, seen: &Sighting<T>) -> Xy<T> {
        let g = self.frame.gradient(seen.ray);
        let (normal, square) = (self.frame.rotated(g), g.dot(g));
        let step = -self.frame.implicit(seen.q) / (square + square.sqrt());
        Xy::new(normal.x.mul_add(step, seen.query.x), normal.y.mul_add(step, seen.query.y))
    }

    /// Whether the error of [`Self::step`] is within `allowance`.
    ///
    /// Let n > 3/4. Then the error of q reaches the step at most once, and that of F over 1.75. The
    /// step's relative error is 1 from F, 4 from the quotient, 3 from the rotation, and
    /// 1 + (2 |κq| + 1) / n ≤ 7 from g; and 15 ω < 8.6 |F|.
    ///
    /// A cruder bound is usually enough: as |κl| ≤ 1, the error of F over n + 1 is below
    /// 6.3 r + 4 l.
    #[inline(always)]
    fn is_near(&self, seen: &Sighting<T>, allowance: T) -> T::Mask {
        let left = self.frame.implicit(seen.q).abs().mul_add((-8.6).into(), allowance);
        let mut is_small = ((seen.r + self.frame.l) * 11.3).below(left);
        if !is_small.all() && T::from(0.0).below(left).any() {
            let error = self.implicit_error(seen.q).mul_add((1.0 / 1.75).into(), seen.r * 5.0);
            is_small = is_small | error.below(left);
        }
        let g = self.frame.gradient(seen.ray);
        is_small & T::from(0.75 * 0.75).below(g.dot(g))
    }

    /// The foot on the whole circle or line, and whether it meets the contract. `allowance` is
    /// [`ROOM`] times a lower bound of L, and only the `wanted` lanes matter.
    #[inline(always)]
    fn foot(&mut self, seen: &Sighting<T>, allowance: T, wanted: T::Mask) -> (Xy<T>, T::Mask) {
        let (frame, Xy { x, y }) = (self.frame, seen.q);
        if self.is_line() {
            // This form keeps the constant coordinate of a line along an axis. x is within
            // 4 r + |x|, and the way back adds 2 |x|.
            let error = x.abs().mul_add(7.0.into(), y.abs() * 4.0);
            return (frame.world(Xy::new(x, 0.0.into())), error.below(allowance));
        }
        let is_near = self.is_near(seen, allowance);
        if !is_near.any() {
            return self.far_foot(seen, allowance);
        }
        let near = self.step(seen);
        if !(wanted & !is_near).any() {
            return (near, is_near);
        }
        let (far, is_accurate) = self.far_foot(seen, allowance);
        (Xy::select(is_near, near, far), is_near | is_accurate)
    }

    /// The foot of a query that is too far for a step: from the centre if the radius is within
    /// reach of L, and else in the chord's frame.
    ///
    /// There the error of q arrives divided by n, and n is within δ = 5 + (2 |κy| + 1) / n. The
    /// foot's x adds δ + 1, its drop D below the midpoint 2δ + 8 and h 6.5, and the way back 3.
    #[inline(always)]
    fn far_foot(&mut self, seen: &Sighting<T>, allowance: T) -> (Xy<T>, T::Mask) {
        let (plain, frame) = (&self.arc.frame, self.frame);
        if plain.kappa.abs() * plain.extent().mul_add(ROOM, self.arc.allowance) > FOOT_ERROR {
            return self.spoke(seen).foot(1.0, self.arc.size);
        }
        let n = frame.gradient(seen.ray).norm();
        let Xy { x, y: drop } = frame.near_foot(seen.ray, n);
        let (along, across) = (x.abs(), drop.abs());
        let own = along.mul_add(9.0.into(), across.mul_add(21.0.into(), frame.h.abs() * 9.5));
        let from_g = (frame.kappa * seen.q.y).abs().mul_add(2.0.into(), 1.0.into());
        let carried = from_g.mul_add(across.mul_add(2.0.into(), along), seen.r * 5.0);
        let is_accurate = carried.below(n * (allowance - own)) & T::from(0.0).below(seen.ray.g_y);
        (frame.world(Xy::new(x, frame.h - drop)), is_accurate)
    }

    /// [`Self::project`] in the usual case alone, where every lane takes a step onto a curved arc
    /// of at most 180°. Its filter implies both `inside` and [`Self::is_near`], in half the time.
    ///
    /// As n² = 1 + κF, the weight of F keeps n between 3/4 and 1.2. Within the arc |x| and |κy| are
    /// then below 1.2 l and 1.2, which bounds [`Self::implicit_error`] by 8.8 |y| + 7 |κ| l².
    #[inline(always)]
    pub fn project_if_near(&self, seen: &Sighting<T>) -> Option<Xy<T>> {
        let (Frame { l, kappa, w, .. }, allowance) = (self.arc.frame, self.arc.allowance);
        let weight = max(kappa.abs() * allowance * 2.3, 8.6);
        let room = (kappa.abs() * l).mul_add(-4.1 * l, allowance);
        let (x, y) = (seen.q.x.abs(), seen.q.y.abs());
        let room = y.mul_add((-10.1).into(), x.mul_add((-5.1).into(), room.into()));
        let is_near = (self.frame.implicit(seen.q).abs() * weight).below(room);
        // Then r + l is below half the allowance.
        let is_inside = T::from(allowance * (2.5 * EPS)).below(self.frame.depth(seen.ray));
        if (is_near & is_inside).all() && w >= 0.0 && !self.is_line() {
            Some(self.step(seen))
        } else {
            None
        }
    }

    /// The nearest point of the arc, and whether it meets the contract.
    #[inline(always)]
    pub fn project(&mut self, seen: &Sighting<T>) -> (Xy<T>, T::Mask) {
        if !seen.inside.any() {
            return (self.nearer_end(seen), seen.beyond);
        }
        let (foot, is_accurate) = self.foot(seen, self.arc.allowance.into(), seen.inside);
        if seen.inside.all() {
            return (foot, is_accurate);
        }
        let point = Xy::select(seen.inside, foot, self.nearer_end(seen));
        (point, seen.beyond | (seen.inside & is_accurate))
    }

    /// The signed distance from the whole circle or line as `value / under`, and `under` times its
    /// error.
    ///
    /// Of −F / (n + 1), the error is 5 r, that of F over n + 1, and ω times 1 from F, 4 from the
    /// quotient and 3 from g, whose error is at most n + 2 |κq| + 1 ≤ 3 (n + 1).
    #[inline(always)]
    fn offset(&self, seen: &Sighting<T>) -> [T; 3] {
        if self.is_line() {
            return [T::from(0.0) - seen.q.y, 1.0.into(), seen.r * 5.0];
        }
        let value = -self.frame.implicit(seen.q);
        let under = self.frame.gradient(seen.ray).norm() + 1.0;
        let error = value.abs().mul_add(8.0.into(), self.implicit_error(seen.q));
        [value, under, under.mul_add(seen.r * 5.0, error)]
    }

    /// The signed distance from the arc, and whether it meets the contract.
    #[inline(always)]
    pub fn distance(&mut self, seen: &Sighting<T>) -> (T, T::Mask) {
        let [value, under, error] = self.offset(seen);
        let scale = seen.query.largest_by_lane().larger(self.arc.size.into());
        let mut distance = value / under;
        let mut is_accurate = error.below((scale * under).larger(value.abs()) * BUDGET);
        if (seen.inside & !is_accurate).any() {
            let (inset, error) = self.spoke(seen).inset();
            distance = T::select(is_accurate, distance, inset * self.arc.frame.kappa.signum());
            is_accurate = is_accurate | error.below(scale.larger(inset.abs()) * BUDGET);
        }
        if seen.inside.all() {
            return (distance, is_accurate);
        }
        // The distance from an end is within 3u. Its sign is known where F exceeds its own error.
        let to_end = (seen.query - self.nearer_end(seen)).norm().with_sign_of(value);
        let is_signed = (error * EPS).below(value.abs());
        let trusted = (seen.inside & is_accurate) | (seen.beyond & is_signed);
        (T::select(seen.inside, distance, to_end), trusted)
    }
}

/// The queries that have no batch. Each gives `None` where it cannot prove the contract.
impl Projector<'_, f64> {
    /// A lower bound of L on the arc.
    #[inline(always)]
    fn least_scale(&self) -> f64 {
        self.arc.allowance * (1.0 / ROOM)
    }

    /// The foot of a query at any distance, from a local point whose coordinates are each within
    /// 3u of themselves. On an arc of at most 180° they move the foot by 3 (|x| + |κy| l) / n.
    #[inline(always)]
    pub fn project_from_afar(&mut self, seen: Sighting<f64>) -> Option<Xy<f64>> {
        let (frame, carrier) = (self.frame, &self.arc.carrier);
        if !seen.inside || self.arc.is_trimmed() || frame.w < 0.0 {
            return None;
        }
        let from_middle = Pair::offset_of(seen.query.point(), carrier.middle.into());
        let q = from_middle.dot_and_cross(carrier.half.into()).rounded().over(frame.l);
        // Double-double itself leaves a few u² of the distance.
        let r = 0.6 * (frame.kappa * q.y).abs().mul_add(frame.l, q.x.abs()) + 2.0 * EPS * seen.r;
        let (foot, is_accurate) =
            self.far_foot(&Sighting { q, r, ray: frame.ray(q), ..seen }, self.arc.allowance);
        is_accurate.then_some(foot)
    }

    /// [`Self::project_on_circle`] where the query is near a curved circle, by the bound of
    /// [`Self::is_near`] with the error of F over 1.75 below 2.3 r + |κ| (2.9 r² + 4.1 l²).
    #[inline(always)]
    pub fn project_on_circle_if_near(&self, seen: &Sighting<f64>) -> Option<Xy<f64>> {
        let (bend, l, value) =
            (self.frame.kappa.abs(), self.frame.l, self.frame.implicit(seen.q).abs());
        let error = (bend * 2.9).mul_add(seen.r, 7.3).mul_add(seen.r, bend * l * (l * 4.1));
        // L is at least the query's coordinate less |F|, and n² = 1 + κF.
        let scale = seen.query.largest();
        let is_near = value.mul_add(8.6 + ROOM, error) < scale * ROOM && bend * value < 0.43;
        if is_near && scale <= LARGEST && !self.is_line() { Some(self.step(seen)) } else { None }
    }

    #[inline(always)]
    pub fn project_on_circle(&mut self, seen: &Sighting<f64>) -> Option<Xy<f64>> {
        // The foot is ω ≤ |F| from the query.
        let scale = max(seen.query.largest() - self.frame.implicit(seen.q).abs(), self.arc.size);
        let (foot, is_accurate) = self.foot(seen, scale * ROOM, true);
        is_accurate.then_some(foot)
    }

    /// Whether the parameter of the query's ray, with |g| = n, meets the contract. Its error is
    /// measured along the arc, and leaves out the rounding of the parameter itself.
    ///
    /// On one piece, s = x (w + 1) / ((n + g_y) l), and a relative error in s moves the point by
    /// that times |x| / n. With c = g_y / n, it is 5.5 from l, w and the operations, 5 − 4c from n,
    /// and c + (2 |κy| + 1) / n from g_y. The error of q adds 5 r / n.
    ///
    /// On more pieces the radius is below 1.1 |h|, and the error is counted as an angle. `reach` is
    /// within 10u and acts up to three times; κ, the half-angle and its turn add less than 40, and
    /// the parameter's two roundings 14. From q and g come 8 (n + 1) / n.
    #[inline(always)]
    fn is_parameter_accurate(&self, seen: &Sighting<f64>, n: f64) -> bool {
        let (frame, x) = (&self.frame, seen.q.x.abs());
        let error_times_square = if frame.is_one_piece() {
            let rest = (frame.kappa * seen.q.y).abs().mul_add(2.0, seen.ray.g_y.mul_add(-3.0, 1.0));
            n.mul_add(x.mul_add(10.5, 5.0 * seen.r), x * rest)
        } else {
            1.1 * frame.h.abs() * n * n.mul_add(92.0, 8.0)
        };
        error_times_square < n * n * (BUDGET * self.least_scale())
    }

    /// The parameter of the nearest point.
    #[inline(always)]
    pub fn parameter(&self, seen: &Sighting<f64>) -> Option<f64> {
        if !seen.inside {
            return seen.beyond.then_some(f64::from(u8::from(seen.q.x > 0.0)));
        }
        let n = self.frame.gradient(seen.ray).norm();
        if self.is_parameter_accurate(seen, n) {
            Some(self.arc.frame.parameter(seen.ray, n))
        } else {
            None
        }
    }

    /// g on the ray through the nearest point.
    #[inline(always)]
    fn normal(&self, seen: &Sighting<f64>) -> Xy<f64> {
        let at_end = Ray { x: self.frame.l.copysign(seen.q.x), g_y: self.frame.w };
        self.frame.gradient(if seen.inside { seen.ray } else { at_end })
    }

    /// The unit tangent at the nearest point, within 4 eps M, where M = max(1, |κ| L).
    ///
    /// The direction of g is within T = (9 + 1 / n) |κ| r / n, and at an end within 3. Its norm adds
    /// 2 at right angles to that, and the quotient and rotation 4, so T ≤ 8 M − 4.6 is enough.
    #[inline(always)]
    pub fn unit_tangent(&mut self, seen: &Sighting<f64>) -> Option<Xy<f64>> {
        let (frame, g) = (self.frame, self.normal(seen));
        let (n, bend) = (g.norm(), frame.kappa.abs());
        let allowed = max(bend * self.least_scale(), 1.0).mul_add(BUDGET, -4.6);
        if seen.inside && bend * seen.r * n.mul_add(9.0, 1.0) < n * n * allowed || seen.beyond {
            return Some(frame.rotated(Xy::new(g.y, -g.x)).over(n));
        }
        let (outward, has_direction) = self.spoke(seen).unit();
        (seen.inside & has_direction).then_some(outward.left() * frame.kappa.signum())
    }

    /// The derivative at [`Self::parameter`].
    ///
    /// On one piece, the speed at an angle φ from the midpoint is 2 l (1 + cos φ) / (1 + w), and
    /// cos φ = g_y / n. Neither sum cancels.
    #[inline(always)]
    pub fn derivative(&self, seen: &Sighting<f64>) -> Option<Xy<f64>> {
        let (frame, g) = (self.frame, self.normal(seen));
        if !frame.is_one_piece() {
            return self.arc.derivative_at(self.parameter(seen)?).ok().map(|v| Xy::new(v.x, v.y));
        }
        let (square, n) = (g.dot(g), g.norm());
        let factor = 2.0 * frame.l * (n + g.y) / square.mul_add(frame.w, square);
        let is_accurate = seen.inside && self.is_parameter_accurate(seen, n) || seen.beyond;
        is_accurate.then_some(frame.rotated(Xy::new(g.y, -g.x)) * factor)
    }

    /// The circle's nearest and farthest points, each if the arc holds it.
    #[inline(always)]
    pub fn extrema(&mut self, seen: &Sighting<f64>) -> Option<[Option<Xy<f64>>; 2]> {
        // A point within the contract of an end counts as on the arc. It is at least depth / n
        // from that end, and L there is at most `scale`.
        let frame = self.frame;
        let scale = self.arc.scale_at(frame.origin) + frame.l;
        let margin =
            (frame.gradient(seen.ray).norm_bound() * scale).mul_add(2.0 * CONTRACT, seen.doubt);
        let mut found = [None, None];
        let depth = frame.depth(seen.ray);
        if depth >= -margin {
            let (foot, is_accurate) = self.foot(seen, self.arc.allowance, true);
            found[0] = Some((seen.inside & is_accurate).then_some(foot)?);
        }
        let depth = frame.depth(seen.ray.opposite());
        if depth >= -margin {
            let (foot, is_accurate) = self.spoke(seen).foot(-1.0, self.arc.size);
            found[1] = Some(((depth > seen.doubt) & is_accurate).then_some(foot)?);
        }
        Some(found)
    }
}
