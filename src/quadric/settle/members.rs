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
#[derive(Clone, Copy)]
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
        let node = candidates.iter().find_map(|&cone| self.through_vertex(cone));
        node.or_else(|| self.parted(&candidates)).unwrap_or_else(|| self.smooth())
    }

    /// Moves the looser surface clear of the vertices of any `cones` that could not be settled.
    /// The identity parts any contact, but it grows: without bounds, only near-planes need that much.
    fn parted(&self, cones: &[Candidate]) -> Option<Position> {
        cones.first()?;
        let mut given = cones.iter().filter(|cone| cone.member.weights.contains(&0.0));
        let grows = self.scene.is_bound || given.any(|it| it.diagonal.rest[2] < LEAST_TOLERANCE);
        let (mut scene, [a, b]) = (self.scene.clone(), self.leeways.map(|leeway| leeway.form));
        let step = PARTING * a.max(b).min(EPS) / change(1.0, 3, scene.reach);
        let matrix = &mut scene.surfaces[usize::from(b > a)].matrix;
        let rows = Hom::BASIS.map(|row| if grows { row } else { row * row.w() });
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
        let candidate = |member: Member| Candidate::new(member, &self.leeways);
        let mut all = Vec::from_iter(known.into_iter().flatten().chain(members).map(candidate));
        let flat = all.iter().find(|it| it.diagonal.rest[1] < EPS.sqrt() * it.diagonal.rest[0]);
        all.extend(flat.map_or(Vec::new(), |it| self.turns_beside(it)).into_iter().map(candidate));
        all
    }

    /// Beside a member that is all but a double plane, the determinant is lost in rounding. In that
    /// member's own basis it keeps its digits, and these are the members at which it turns.
    fn turns_beside(&self, Candidate { member, diagonal, partner, .. }: &Candidate) -> Vec<Member> {
        let (other, width) = (&self.given[*partner], 1.0 / unit_scale(diagonal.rest[1]));
        let [a, b] = [member, other].map(|it| Matrix::new(it.matrix.restricted(&diagonal.vectors)));
        let ladder = Ladder::new(&determinant([&a, &b.scaled(width)]), 1);
        ladder.roots(1).map(|v| member.mixed(v.x, other, v.y.scaled(width))).collect()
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
        let (scene, reach, share) = (self.scene, self.scene.reach, self.scene.share_for_forms());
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
            let far = diagonal.vectors[3].within(scene.horizon).map_or(0.0, |p| p.length() / reach);
            let afar = if scene.is_bound { 1.0 } else { far.max(share / depth).max(1.0) };
            if leeway.takes(miss.hi * reach * reach * afar) {
                let fits = cone.cost(3, reach) * afar <= 1.0;
                return fits.then(|| node(diagonal, &partner.matrix, leeway, None));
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
        let mut places: Vec<_> = self.ladder.roots(1).chain([self.ladder.far()]).collect();
        places.sort_by(|&v, &w| self.determinant.at(w).hi.total_cmp(&self.determinant.at(v).hi));
        let is_even = |[member, _]: &[Matrix; 2]| {
            let diagonal = Diagonal::new(member, 4);
            diagonal.minority(4) != 1 && diagonal.rest[3] > EPS * EPS
        };
        let pair = |v: Xy<Dd>| [v, v.left()].map(|v| self.at(v).matrix);
        let turns = std::iter::once_with(|| self.candidates()).flatten();
        let turns = turns.map(|each| [each.member.matrix, self.given[each.partner].matrix]);
        let mut pairs = places.iter().copied().map(pair).chain(turns);
        Position::Smooth(pairs.find(is_even).unwrap_or_else(|| pair(places[0])))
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
