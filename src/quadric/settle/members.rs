//! Settles any two quadrics by lowering the rank of a member of their pencil.
//!
//! What is dropped from the member is a change of one surface's form, and must fit its leeway. The
//! other surface, the partner, keeps the curves exactly.

use super::leeway::{Leeway, Member};
use super::minors::{determinant, principal_minors};
use super::node::node;
use super::planes::planes;
use super::position::Position;
use super::scene::Scene;
use crate::num::{Dd, EPS, Form, Ladder, Xy, unit_scale};
use crate::quadric::surface::{Diagonal, Hom, LEAST_TOLERANCE, Matrix};

/// The determinant is the last square times three others, each below about 6.
const SQUARES: f64 = 256.0;
/// Newton's method doubles the digits of a member that starts with at least three.
const MOST_STEPS: usize = 4;
const LONGEST_STEP: f64 = 1.0 / 1024.0;
/// A change by this share of a leeway or of a double's rounding shows in no point.
const PARTING: f64 = 1.0 / 128.0;

pub struct Members<'a> {
    scene: &'a Scene,
    given: [Member; 2],
    /// Half of what each surface has: once for the member, and once for what follows from it.
    leeways: [Leeway; 2],
    /// The first surface, and the member that is most unlike it. The surfaces themselves would
    /// crowd all that matters into one place if they were almost the same.
    basis: [Member; 2],
    determinant: Form,
    ladder: Ladder,
}

/// A member that may have a lower rank.
struct Candidate {
    member: Member,
    diagonal: Diagonal,
    /// The surface that keeps the curves.
    partner: usize,
    /// The most that a change of the member may be.
    room: f64,
}

impl Candidate {
    fn new(member: Member, leeways: &[Leeway; 2]) -> Self {
        let [first, second] = member.room(leeways);
        let (partner, room) = (usize::from(first > second), first.max(second));
        Self { diagonal: Diagonal::new(&member.matrix, 4), member, partner, room }
    }

    /// The share of the room that it takes to have this rank. What is below its last digit is free.
    fn cost(&self, rank: usize, reach: f64) -> f64 {
        change(self.diagonal.rest[rank] - EPS * EPS * self.diagonal.rest[0], rank, reach)
            / self.room
    }
}

/// The most that a form changes by if entries up to `rest` are dropped to leave this rank. They have
/// 4 − `rank` coordinates, whose squares add up to at most 1 + reach².
fn change(rest: f64, rank: usize, reach: f64) -> f64 {
    rest * (4 - rank) as f64 * (1.0 + reach * reach)
}

impl<'a> Members<'a> {
    /// `None` if the surfaces are the same within their `leeways`.
    pub fn new(scene: &'a Scene, leeways: [Leeway; 2]) -> Option<Self> {
        let given = Member::given(scene.surfaces.each_ref());
        let unlike = without(&given[1], &given[0], 4);
        let ([first, second], size) = (unlike.room(&leeways), unlike.matrix.size());
        if change(size, 0, scene.reach) <= first.max(second) {
            return None;
        }
        let basis = [given[0], unlike.mixed(unit_scale(size).into(), &given[0], Dd::ZERO)];
        let determinant = determinant([&basis[0].matrix, &basis[1].matrix]);
        let ladder = Ladder::new(&determinant, 1);
        Some(Self { scene, given, leeways, basis, determinant, ladder })
    }

    fn at(&self, v: Xy<Dd>) -> Member {
        self.basis[0].mixed(v.x, &self.basis[1], v.y)
    }

    /// The most special position that holds.
    pub fn settle(&self) -> Position {
        let (mut candidates, reach) = (self.candidates(), self.scene.reach);
        for rank in [1, 2] {
            if let Some(found) = candidates.iter().find(|each| each.cost(rank, reach) <= 1.0) {
                let Candidate { member, diagonal, partner, .. } = found;
                let (surface, leeway) = (&self.scene.surfaces[*partner], self.leeway(found));
                let position =
                    Position::Planar(planes(&member.matrix, diagonal, rank, surface, leeway));
                if position.holds_afar(self.scene, found.cost(rank, reach)) {
                    return position;
                }
            }
        }
        candidates.retain(|each| each.cost(3, reach) <= 1.0);
        let cones = candidates.iter().map(|c| (c.member.weights.contains(&0.0), &c.diagonal));
        let has_flat = cones.map(|(is_given, d)| is_given && d.rest[2] < LEAST_TOLERANCE).max();
        let node = candidates.into_iter().find_map(|cone| self.through_vertex(cone));
        node.or_else(|| self.parted(has_flat?)).unwrap_or_else(|| self.smooth())
    }

    /// Moves the looser surface clear of a singular point that can be neither resolved nor settled.
    /// The identity parts any contact, but it grows: without bounds, only near-planes need that much.
    fn parted(&self, has_flat: bool) -> Option<Position> {
        let (mut scene, [a, b]) = (self.scene.clone(), self.leeways.map(|leeway| leeway.form));
        let step = PARTING * a.max(b).min(EPS) / change(1.0, 3, scene.reach);
        let matrix = &mut scene.surfaces[usize::from(b > a)].matrix;
        let rows =
            Hom::BASIS.map(|row| if scene.is_bound || has_flat { row } else { row * row.w() });
        *matrix = matrix.mixed(Dd::ONE, &Matrix(rows), step.into());
        Some(Members::new(&scene, self.leeways)?.smooth())
    }

    /// Every member of rank 2 or less, and every cone with its vertex on the curve, is a multiple
    /// root of the determinant. Where that vanishes everywhere, the minors take its place.
    fn candidates(&self) -> Vec<Candidate> {
        let mut members = Vec::new();
        let small =
            SQUARES * self.basis.iter().flat_map(|each| each.room(&self.leeways)).sum::<f64>();
        // Higher derivatives give the more exact members, and the more special.
        let mut add_roots = |form: &Form, ladder: &Ladder, orders: std::ops::Range<usize>| {
            let roots = orders.rev().flat_map(|order| ladder.roots(order));
            members.extend(roots.filter(|&v| form.at(v).hi.abs() <= small).map(|v| self.at(v)));
        };
        if self.determinant.size() <= small {
            let minors = principal_minors([&self.basis[0].matrix, &self.basis[1].matrix]);
            add_roots(&minors, &Ladder::new(&minors, 0), 0..3);
        }
        add_roots(&self.determinant, &self.ladder, 1..4);
        // These are known without solving anything, and so exactly even within a cluster of roots.
        let [a, b] = &self.given;
        let known = (!members.is_empty() || self.determinant.size() <= small)
            .then(|| [without(b, a, 3), *a, *b]);
        known.iter().flatten().chain(&members).map(|m| Candidate::new(*m, &self.leeways)).collect()
    }

    fn leeway(&self, candidate: &Candidate) -> Leeway {
        let leeway = candidate.member.leeway_of(candidate.partner, &self.leeways);
        let negligible = leeway.reach * candidate.diagonal.rest[0] / candidate.room;
        let horizon = leeway.horizon.min(negligible.max(leeway.reach / LONGEST_STEP));
        Leeway { horizon, ..leeway }
    }

    /// The position if the cone's vertex is on the partner, or that of a member close by is. Beside
    /// a third root of the determinant, the turn between two roots misses that member.
    fn through_vertex(&self, mut cone: Candidate) -> Option<Position> {
        let (scene, reach) = (self.scene, self.scene.reach);
        for _ in 0..MOST_STEPS {
            let (partner, diagonal) = (&self.given[cone.partner], &cone.diagonal);
            let polar = partner.matrix.apply(diagonal.vectors[3]);
            let (miss, mut leeway) = (polar.dot(diagonal.vectors[3]), self.leeway(&cone));
            // Where only leftovers keep the cone from being two planes, or its vertex from being the
            // partner's too, a node would squeeze lines into less than a rounding of the parameter.
            let slope = (0..3).map(|i| polar.dot(diagonal.vectors[i]).hi.abs()).fold(0.0, f64::max);
            let body = diagonal.rest[2] / diagonal.rest[0];
            let depth = (slope.min(body) >= LEAST_TOLERANCE).then(|| slope.min(body.sqrt()))?;
            // The curve runs that far out, or to the vertex, and there the change outgrows t.
            let vertex = diagonal.vectors[3].within(scene.horizon);
            let far =
                vertex.map_or(0.0, |p| p.length() / reach).max(scene.share_for_forms() / depth);
            let afar = if scene.is_bound { 1.0 } else { far.max(1.0) };
            if leeway.takes(miss.hi * reach * reach * afar) {
                // Beyond the region the vertex may be an apex, where a change shows with its root.
                let is_on_both =
                    vertex.is_none_or(|p| !scene.contains(p) || scene.is_on_section(p, 1));
                return (is_on_both && cone.cost(3, reach) * afar <= 1.0)
                    .then(|| node(diagonal, &partner.matrix, leeway, None));
            }
            let pull = |i: usize| polar.dot(diagonal.vectors[i]).hi.powi(2) / diagonal.values[i].hi;
            let change = miss / Dd::from(2.0 * (0..3).map(pull).sum::<f64>());
            // A long step would leave the double root that this member stands for.
            (change.hi.abs() < LONGEST_STEP * diagonal.rest[0]).then_some(())?;
            cone = Candidate::new(cone.member.mixed(Dd::ONE, partner, change), &self.leeways);
        }
        None
    }

    /// Members with a positive determinant are ruled, or have no real point (Finsler, Levin).
    fn smooth(&self) -> Position {
        if let Some(position) = Position::ruled(self.scene.surfaces.each_ref()) {
            return position;
        }
        // Where the determinant is lost in rounding, the inertia of a few more can still be told.
        let spare = (-4..4).map(|y| Xy::new(Dd::from(2.0), Dd::from(f64::from(y))).unit());
        let mut places: Vec<_> = self.ladder.roots(1).chain([self.ladder.far()]).collect();
        places.sort_by(|&v, &w| self.determinant.at(w).hi.total_cmp(&self.determinant.at(v).hi));
        let is_even = |&v: &Xy<Dd>| {
            let diagonal = Diagonal::new(&self.at(v).matrix, 4);
            diagonal.minority(4) != 1 && diagonal.rest[3] > 0.0
        };
        let v = places.iter().copied().chain(spare).find(is_even).unwrap_or(places[0]);
        Position::Smooth([v, v.left()].map(|v| self.at(v).matrix))
    }
}

/// `own`, less the multiple of `other` that best cancels its leading `n` by `n` block.
fn without(own: &Member, other: &Member, n: usize) -> Member {
    let inner = |a: &Matrix, b: &Matrix| {
        let row = |i: usize| Hom::dot(if n == 3 { a.0[i].spatial() } else { a.0[i] }, b.0[i]);
        (0..n).map(row).fold(Dd::ZERO, |sum, term| sum + term)
    };
    let share = inner(&own.matrix, &other.matrix) / inner(&other.matrix, &other.matrix);
    own.mixed(Dd::ONE, other, -share)
}
