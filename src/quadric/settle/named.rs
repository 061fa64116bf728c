//! Settles planes, spheres, cylinders and cones by their defining data: first directions, then
//! distances, then rims.
//!
//! Their special positions are few. They meet in lines and conics if they share an axis, an apex or
//! an inscribed sphere, or are parallel with one half angle (Miller and Goldman); the difference of
//! their equations is then a pair of planes. Their curve has a singular point where they share a
//! tangent plane, or where an apex lies on the other surface.

use super::SHARE;
use super::leeway::{Leeway, Member};
use super::moves::Mover;
use super::node::node;
use super::planes::planes;
use super::position::{Planar, Position};
use super::scene::Scene;
use super::slice::slice;
use crate::num::{Dd, Real, Xy};
use crate::quadric::surface::{Diagonal, Hom, Kind, LEAST_TOLERANCE, NOISE, Placed};
use arrayvec::ArrayVec;

/// The share of the budget that is kept for the slices and the vertex, which have little left to move.
const RESERVE: f64 = 1.0 / 16.0;

enum Verdict {
    Same,
    Planes,
    /// Coaxial cones share their apex alone.
    Apex,
    /// A cylinder is so near a cone's axis that each loop is flat.
    Rims,
    /// The singular point, which may be at infinity.
    Node(Hom),
    /// One of two points of contact, which leave a pair of planes.
    Contacts(Hom),
    /// An apex on a ruling of both.
    Ruling(Hom),
    General,
}

use Verdict::{Apex, Contacts, General, Node, Planes, Rims, Ruling, Same};

pub fn settle(scene: &Scene, [a, b]: [&Placed; 2], budget: f64) -> Position {
    // A cone whose nappes are within rounding of each other is a double plane.
    let opening = |s: &Placed| s.half.x.hi * (scene.reach + s.point.length()) / RESERVE;
    let is_flat = |s: &Placed| s.kind == Kind::Plane || opening(s) <= budget.min(LEAST_TOLERANCE);
    if let Some([flat, other]) = [[b, a], [a, b]].into_iter().find(|pair| is_flat(pair[0])) {
        let found =
            slice(flat.axis.plane_through(flat.point), other, Leeway::of(other, scene, budget));
        return Position::Planar(if flat.kind == Kind::Cone { found.tangential() } else { found });
    }
    // A sphere is the simplest to move, and then a cylinder.
    let moves_first = a.kind == Kind::Sphere || b.kind == Kind::Cone;
    let [moved, fixed] = if moves_first { [a, b] } else { [b, a] };
    let mover = Mover::new(moved, (1.0 - RESERVE) * budget, scene.reach);
    let mut pair = Pair { scene, fixed, mover, swollen: None };
    let verdict = if moved.kind == Kind::Sphere { pair.with_sphere() } else { pair.with_axes() };

    let (moved, fixed) = (pair.mover.settled(), pair.swollen.as_ref().unwrap_or(fixed));
    let settled = if moves_first { [moved, fixed] } else { [fixed, moved] };
    let reserve = RESERVE * budget * scene.share_for_forms();
    let leeways = || settled.map(|surface| Leeway::of(surface, scene, reserve));
    let in_planes = |member: &Member, diagonal: &Diagonal, rank: usize, partner: usize| {
        // The circles of a settled pair are exact, so a slight mitre stays an ellipse.
        let leeway = Leeway { tolerance: LEAST_TOLERANCE, ..member.leeway_of(partner, &leeways()) };
        Position::Planar(planes(&member.matrix, diagonal, rank, settled[partner], leeway))
    };
    match verdict {
        Same => Position::Planar(within_limits(scene, fixed, leeways()[usize::from(moves_first)])),
        Apex => Position::Planar(Planar::point(Some(fixed.point))),
        Rims => Position::Planar(rims(fixed, moved, leeways()[usize::from(!moves_first)])),
        Planes => {
            let [first, second] = Member::given(settled);
            let member =
                first.mixed(settled[1].weight.into(), &second, (-settled[0].weight).into());
            let diagonal = Diagonal::new(&member.matrix, 4);
            let terms = [0, 1].map(|i| member.weights[i].abs() * settled[i].matrix.size());
            let rank = 1 + usize::from(diagonal.rest[1] > NOISE * terms[0].max(terms[1]));
            // The curves lie exactly on the thinner surface.
            let partner =
                usize::from(fixed.kind == moved.kind && settled[1].size < settled[0].size);
            in_planes(&member, &diagonal, rank, partner)
        }
        Node(vertex) | Ruling(vertex) | Contacts(vertex) => {
            // The member whose polar plane vanishes there. At an apex it is that cone itself.
            let polars = settled.map(|surface| surface.matrix.apply(vertex));
            let partner = usize::from(polars[1].dot(polars[1]) > polars[0].dot(polars[0]));
            let (own, other) = (polars[1 - partner], polars[partner]);
            let members = Member::given(settled);
            let (given, kept) = (&members[1 - partner], &members[partner]);
            let member = given.mixed(Dd::ONE, kept, -own.dot(other) / other.dot(other));
            let diagonal = Diagonal::new(&member.matrix, 4);
            if matches!(verdict, Contacts(_)) {
                return in_planes(&member, &diagonal, 2, partner);
            }
            node(&diagonal, &kept.matrix, leeways()[partner], Some(matches!(verdict, Ruling(_))))
        }
        General => Position::ruled(settled).unwrap_or(Position::Planar(Planar::default())),
    }
}

/// Limits may leave one surface, given twice, a band, a rim or nothing.
fn within_limits(scene: &Scene, surface: &Placed, leeway: Leeway) -> Planar {
    let [a, b] = &scene.surfaces;
    let pairs = a.fences().flat_map(|p| b.fences().map(move |q| (p, q)));
    let opposed = pairs.filter(|(p, q)| p.spatial().dot(*q).hi < 0.0);
    let on_axis = |fence: Hom| {
        surface.point - surface.axis * (fence.dot(surface.point) / fence.dot(surface.axis))
    };
    match opposed.map(|(p, q)| (q.dot(on_axis(p)).hi, p)).min_by(|p, q| p.0.total_cmp(&q.0)) {
        Some((width, _)) if width < -scene.tolerance => Planar::default(),
        Some((width, rim)) if width <= scene.tolerance => slice(rim, surface, leeway),
        _ => Planar::shared(),
    }
}

/// On the cylinder, the distance from the cone's axis is r + e · (p − c) / r, for its centre c at e from that.
fn rims(cone: &Placed, cylinder: &Placed, leeway: Leeway) -> Planar {
    let (outward, mut rims) = (cone.split(cylinder.point).1, Planar::default());
    for side in [1.0, -1.0] {
        let center = cone.point + outward + cone.axis * (cylinder.size / cone.size).scaled(side);
        let normal = cone.axis * cone.size.scaled(side) - outward.over(cylinder.size);
        rims.components.extend(slice(normal.plane_through(center), cylinder, leeway).components);
    }
    rims
}

struct Pair<'a> {
    scene: &'a Scene,
    fixed: &'a Placed,
    mover: Mover,
    /// The fixed surface, if it had to yield to a rim after all.
    swollen: Option<Placed>,
}

impl Pair<'_> {
    /// From the fixed surface's point to the other's.
    fn apart(&self) -> Hom {
        self.mover.surface.point - self.fixed.point
    }

    /// For two spheres, or two parallel cylinders, whose centres or axes are `apart`.
    fn concentric_or_touching(&mut self, apart: Hom) -> Verdict {
        if self.mover.shifts(-apart) {
            return if self.mover.takes_radius(self.fixed.size) { Same } else { Planes };
        }
        let (distance, radius) = (apart.norm(), self.fixed.size);
        if !self.mover.takes_radius((distance - radius).abs()) {
            self.mover.takes_radius(distance + radius);
        }
        Planes
    }

    fn with_sphere(&mut self) -> Verdict {
        let (fixed, center) = (self.fixed, self.mover.surface.point);
        if fixed.kind == Kind::Sphere {
            return self.concentric_or_touching(self.apart());
        }
        let (height, outward) = fixed.split(center);
        let is_cone = fixed.kind == Kind::Cone;
        if self.mover.shifts(-outward) {
            let is_special = self.mover.takes_radius(fixed.inscribed_radius(height))
                || is_cone && self.mover.takes_radius(height.abs());
            if !is_special {
                self.align_rims();
            }
            return Planes;
        }
        if is_cone && self.mover.takes_radius(self.apart().norm()) {
            return Node(fixed.point);
        }
        // The sphere may touch either of the rulings in the plane of its centre and the axis.
        let touches_both = is_cone && self.mover.shifts(fixed.axis * -height);
        // A short way from the axis keeps a share of its rounding along that, which is taken off.
        let outward = fixed.split(fixed.point + outward.unit()).1.unit();
        let center = self.mover.surface.point;
        for side in [1.0, -1.0] {
            let normal = outward.scaled(side) * self.fixed.half.x - fixed.axis * self.fixed.half.y;
            let distance = normal.dot(self.apart()) - fixed.radius();
            if self.mover.takes_radius(distance.abs()) {
                let contact = center - normal * distance;
                return if touches_both { Contacts(contact) } else { Node(contact) };
            }
        }
        General
    }

    fn with_axes(&mut self) -> Verdict {
        let (fixed, axis) = (self.fixed, &mut self.mover.surface.axis);
        *axis = axis.scaled(1.0f64.copysign(axis.dot(fixed.axis).hi));
        let (cos, across) = fixed.split(fixed.point + *axis);
        if self.mover.turns(across.length(), || fixed.axis) {
            return self.with_parallel_axes();
        }
        // Two rulings are parallel if the axes are the sum or the difference of the half angles apart.
        let (angle, own) = (Xy::new(cos, across.norm()), self.mover.surface.half);
        let has_parallel_rulings = fixed.kind == Kind::Cone
            && [own, Xy::new(own.x, -own.y)].into_iter().any(|own| {
                let wanted = Xy::new(fixed.half.dot(own).abs(), fixed.half.cross(own).abs());
                let axis = || fixed.axis * wanted.x + across.unit() * wanted.y;
                wanted.y.hi > 0.0 && self.mover.turns(angle.cross(wanted).hi, axis)
            });
        if self.shares_apex() || self.shares_sphere() {
            return Planes;
        }
        let is_along = has_parallel_rulings && self.mover.surface.kind == Kind::Cylinder;
        if self.shares_ruling() {
            return Ruling(fixed.point);
        }
        if self.holds_apex_of_fixed() {
            return if is_along { Ruling(fixed.point) } else { Node(fixed.point) };
        }
        if self.has_apex_on_fixed() {
            return Node(self.mover.surface.point);
        }
        if is_along {
            return Node(self.mover.surface.axis);
        }
        self.shared_tangent_planes().unwrap_or(General)
    }

    fn with_parallel_axes(&mut self) -> Verdict {
        let (fixed, outward) = (self.fixed, self.fixed.split(self.mover.surface.point).1);
        if fixed.kind == Kind::Cylinder {
            return self.concentric_or_touching(outward);
        }
        let is_alike = self.mover.surface.kind == Kind::Cone && self.mover.takes_slope(fixed);
        if self.shares_apex() {
            return if is_alike { Same } else { Apex };
        }
        if self.mover.shifts(-outward) {
            self.align_rims();
            return Planes;
        }
        // The loops of a cylinder of radius r at δ from the axis leave their planes by δ² / 2r.
        let (moved, offset) = (&self.mover.surface, outward.length());
        if moved.kind == Kind::Cylinder
            && offset * offset <= moved.size.hi * self.mover.budget.min(0.25 * offset)
        {
            return Rims;
        }
        let apex = self.holds_apex_of_fixed().then_some(fixed.point);
        let apex = apex.or_else(|| self.has_apex_on_fixed().then_some(self.mover.surface.point));
        if is_alike { Planes } else { apex.map_or(General, Node) }
    }

    /// Makes coaxial surfaces meet on a limit or a face, where they all but do.
    fn align_rims(&mut self) {
        let (fixed, scene) = (self.fixed, self.scene);
        for fence in &scene.fences {
            let height = -fence.dot(fixed.point) / fence.dot(fixed.axis);
            let radius =
                if fixed.kind == Kind::Cone { fixed.size * height.abs() } else { fixed.size };
            if fence.cross(fixed.axis).length() * radius.hi <= scene.slack() {
                let rim = fixed.point + fixed.axis * height + fixed.axis.across()[0] * radius;
                if self.mover.swells_to(rim) || self.shares_swelling(rim) {
                    return;
                }
            }
        }
    }

    /// Spends what a cylinder or cone has left on its offset from a `rim`, and the fixed surface's
    /// own budget on the rest.
    fn shares_swelling(&mut self, rim: Hom) -> bool {
        let offset = self.mover.surface.distance(rim);
        let budget = (1.0 - RESERVE) * SHARE * self.scene.tolerance;
        let (mut mover, mut other) =
            (self.mover.clone(), Mover::new(self.fixed, budget, self.scene.reach));
        let (side, part) = (mover.surface.split(rim).0.hi, mover.budget.copysign(offset.hi));
        let may_share = mover.surface.kind != Kind::Sphere && offset.hi.abs() <= 2.0 * budget;
        if !may_share || !mover.swells(part.into(), side) {
            return false;
        }
        let rim = rim
            - self.fixed.split(rim).1.unit() * (mover.surface.distance(rim) / mover.surface.half.x);
        let yields = other.swells_to(rim);
        if yields {
            (self.mover, self.swollen) = (mover, Some(other.settled().clone()));
        }
        yields
    }

    fn shares_apex(&mut self) -> bool {
        self.mover.surface.kind == Kind::Cone && self.mover.shifts(-self.apart())
    }

    /// Makes the axes meet in the centre of a sphere that touches both surfaces along a circle.
    fn shares_sphere(&mut self) -> bool {
        let (fixed, axis, apart) = (self.fixed, self.mover.surface.axis, self.apart());
        let normal = fixed.axis.cross(axis);
        let skew = normal.vector().dot(&apart.vector()).abs() / normal.length();
        if skew > 2.0 * self.mover.budget + crate::num::EPS * 8.0 * apart.length() {
            return false;
        }
        let normal_over = normal.over(normal.dot(normal));
        let [own_height, height] =
            [fixed.axis, axis].map(|other| apart.cross(other).dot(normal_over));
        let own_radius = self.mover.surface.inscribed_radius(own_height);
        let lack = fixed.inscribed_radius(height) - own_radius;
        let skew = normal * -normal_over.dot(apart);
        // At a small angle it costs less to slide along the fixed cone's axis than to swell.
        let slide = (fixed.kind == Kind::Cone)
            .then(|| fixed.axis * (-lack / self.fixed.half.y).scaled(height.hi.signum()));
        let mover = &mut self.mover;
        if let Some(slide) = slide.filter(|&slide| mover.cost_of_shift(slide) < lack.hi.abs()) {
            return mover.shifts(skew + slide);
        }
        let fits = mover.cost_of_shift(skew) + lack.hi.abs() < mover.budget;
        fits && mover.shifts(skew) && mover.swells(lack, own_height.hi)
    }

    /// Puts the apexes of two cones on a ruling of both.
    fn shares_ruling(&mut self) -> bool {
        let (moved, own) = (&self.mover.surface, self.mover.surface.half);
        let is_near = moved.kind == Kind::Cone
            && moved.distance(self.fixed.point).hi.abs() <= self.mover.budget;
        let cosines = [own.x, -own.x].into_iter().filter(|_| is_near);
        let rulings = cosines.flat_map(|cos| self.directions([self.fixed.half.x, cos]));
        let shifts = Vec::from_iter(rulings.map(|v| v * v.dot(self.apart()) - self.apart()));
        shifts.into_iter().any(|shift| self.mover.shifts(shift))
    }

    fn holds_apex_of_fixed(&mut self) -> bool {
        self.fixed.kind == Kind::Cone && self.mover.swells_to(self.fixed.point)
    }

    fn has_apex_on_fixed(&mut self) -> bool {
        let (fixed, Placed { kind, point: apex, .. }) = (self.fixed, &self.mover.surface);
        let offset = (*kind == Kind::Cone).then(|| fixed.distance(*apex));
        let Some(offset) = offset.filter(|offset| offset.hi.abs() <= self.mover.budget) else {
            return false;
        };
        let ((height, outward), Xy { x: cos, y: sin }) = (fixed.split(*apex), fixed.half);
        let normal = || outward.unit() * cos - fixed.axis * sin.scaled(height.hi.signum());
        outward.length() > 0.0 && self.mover.shifts(normal() * -offset)
    }

    /// The unit vectors with these cosines to the fixed axis and to the other, which are not parallel.
    fn directions(&self, [first, second]: [Dd; 2]) -> impl Iterator<Item = Hom> + use<> {
        let (axis, other) = (self.fixed.axis, self.mover.surface.axis);
        let (cos, normal) = (axis.dot(other), axis.cross(other));
        let square = normal.dot(normal);
        let across = (second - first * cos) / square;
        let rest = (-first * first + 1.0) / square - across * across;
        let within = axis * (first - across * cos) + other * across;
        // Parallel rulings leave one solution, which a root of rounding errors would split.
        let excess = rest.hi * square.hi * square.hi.sqrt();
        let rest = if excess > NOISE { rest.sqrt() } else { Dd::ZERO };
        [rest, -rest].into_iter().filter(move |_| excess > -NOISE).map(move |h| within + normal * h)
    }

    /// Brings parallel tangent planes together. The surfaces touch where the rulings in them cross.
    fn shared_tangent_planes(&mut self) -> Option<Verdict> {
        let (fixed, moved, apart) = (self.fixed, &self.mover.surface, self.apart());
        let (axes, radii) = ([fixed.axis, moved.axis], [fixed.radius(), moved.radius()]);
        let (mut planes, sine) = (ArrayVec::<(Hom, Dd), 8>::new(), moved.half.y);
        for sine in [sine, -sine].into_iter().take(if moved.kind == Kind::Cone { 2 } else { 1 }) {
            for normal in self.directions([fixed.half.y, sine]) {
                let gap = normal.dot(apart) - radii[0];
                let mut gaps = [(normal, gap + radii[1]), (normal, gap - radii[1])].into_iter();
                planes.extend(gaps.find(|(_, gap)| gap.hi.abs() <= self.mover.budget));
            }
        }
        let (&(normal, gap), others) = planes.split_first()?;
        let in_plane = |v: Hom| v - normal * normal.dot(v);
        let (along, theirs) = (in_plane(axes[0]), in_plane(axes[1]));
        let crossing = |apart: Hom| {
            (fixed.point + normal * radii[0]) * along.cross(theirs).dot(normal)
                + along * apart.cross(theirs).dot(normal)
        };
        let before = crossing(apart);
        (before.dot(before).hi > 0.0 && self.mover.shifts(normal * -gap)).then_some(())?;
        // A slide within the first plane closes the gap of a second.
        let has_second = others.iter().any(|&(other, own)| {
            let (slide, lack) = (in_plane(other), gap * other.dot(normal) - own);
            slide.length() > NOISE.sqrt() && self.mover.shifts(slide * (lack / slide.dot(slide)))
        });
        let contact = crossing(self.apart());
        Some(if has_second { Contacts(contact) } else { Node(contact) })
    }
}
