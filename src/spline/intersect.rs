//! Where splines meet.
//!
//! Each pair of arcs with overlapping boxes gives its [`Contact`]s. Near a joint several pairs see
//! the same place, so contacts of neighbouring pairs are grouped, and each group is reported once.

use super::Spline;
use super::groups::Groups;
use crate::arc::CONTRACT;
use crate::error::with_room;
use crate::{Arc, Box2, Error, HitKind, Point, Result, Vector, input};

/// How two splines meet. At a joint, they cross only if each passes to the other's other side.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[repr(i32)]
pub enum SplineHitKind {
    /// At an angle.
    #[default]
    Crossing = 0,
    /// Tangentially within the tolerance, or at a corner that turns back.
    Touch = 1,
    /// Along a stretch.
    Overlap = 2,
}

/// A point or stretch common to two splines.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[repr(C)]
pub struct SplineHit {
    /// The point, or the start of the stretch.
    pub point: Point,
    /// Its station on the first spline.
    pub station_a: f64,
    /// Its station on the second spline.
    pub station_b: f64,
    /// Where a stretch ends on the first spline, above `station_a`. For a point, `station_a`.
    pub end_a: f64,
    /// The same place on the second spline: below `station_b` if the two run against each other.
    pub end_b: f64,
    /// How the splines meet there.
    pub kind: SplineHitKind,
}

impl SplineHit {
    fn is_overlap(&self) -> bool {
        self.kind == SplineHitKind::Overlap
    }

    /// The stretch from the earlier start to the later end.
    fn spanning(&self, other: &Self) -> Self {
        let first = if other.station_a < self.station_a { other } else { self };
        let last = if other.end_a > self.end_a { other } else { self };
        Self { end_a: last.end_a, end_b: last.end_b, ..*first }
    }

    /// The stations of its start and of its end, each on both splines.
    fn ends(&self) -> [[f64; 2]; 2] {
        [[self.station_a, self.station_b], [self.end_a, self.end_b]]
    }
}

impl Spline {
    /// The points and stretches common to two splines, ordered by `station_a`, with `tolerance` as
    /// in [`Arc::intersect`].
    ///
    /// A hit on a joint is reported once, and on the seam of a closed spline it has the station 0.
    /// A stretch runs on through joints, but is cut at a seam.
    pub fn intersect(&self, other: &Self, tolerance: f64) -> Result<Vec<SplineHit>> {
        Meeting::new([self, other], false, tolerance)?.hits()
    }

    /// [`intersect`](Self::intersect) with one arc, on which `station_b` is the length from its
    /// start.
    pub fn intersect_arc(&self, arc: &Arc, tolerance: f64) -> Result<Vec<SplineHit>> {
        self.intersect(&Self::from_joined(vec![*arc], arc.start() == arc.end())?, tolerance)
    }

    /// [`intersect`](Self::intersect) of different arcs of this spline, apart from their joints.
    /// Each place is reported once, with `station_a` on the earlier pass.
    pub fn intersect_self(&self, tolerance: f64) -> Result<Vec<SplineHit>> {
        Meeting::new([self, self], true, tolerance)?.hits()
    }

    fn station_at_parameter(&self, arc: usize, u: f64) -> Result<f64> {
        Ok(self.station_of(arc, self.arcs[arc].length_at(u)?))
    }

    /// The length from one station to another, through the seam if that is shorter.
    fn way(&self, from: f64, to: f64) -> f64 {
        let direct = to - from;
        let is_long = self.closed && 2.0 * direct.abs() > self.length();
        if is_long { direct - self.length().copysign(direct) } else { direct }
    }

    /// The point at this fraction of the [`way`](Self::way).
    fn point_between(&self, from: f64, to: f64, fraction: f64) -> Result<Point> {
        let station = from + fraction * self.way(from, to);
        let wraps = self.closed && self.length() > 0.0;
        let station = if wraps { station.rem_euclid(self.length()) } else { station };
        self.point_at(station.clamp(0.0, self.length()))
    }
}

/// A hit of one pair of arcs.
#[derive(Clone, Copy)]
struct Contact {
    arcs: [usize; 2],
    hit: SplineHit,
}

struct Meeting<'a> {
    splines: [&'a Spline; 2],
    /// Both are one spline. Each place is then seen from both passes, and the later is dropped last,
    /// since across the seam the passes change places.
    is_self: bool,
    tolerance: f64,
    /// How far apart points at matching stations may be where the splines count as together: the
    /// tolerance once across and once along.
    reach: f64,
}

impl<'a> Meeting<'a> {
    fn new(splines: [&'a Spline; 2], is_self: bool, tolerance: f64) -> Result<Self> {
        input::tolerance(tolerance)?;
        let [a, b] = splines.map(|spline| spline.largest + spline.length());
        Ok(Self { splines, is_self, tolerance, reach: 2.0 * (tolerance + CONTRACT * a.max(b)) })
    }

    /// The contacts that are one place, and the overlaps that are one stretch.
    fn link(&self, contacts: &[Contact]) -> Result<[Groups; 2]> {
        let mut groups = Groups::new(contacts.len())?;
        let mut stretches = Groups::new(contacts.len())?;
        for (k, contact) in contacts.iter().enumerate() {
            for pair in self.pairs_around(contact.arcs) {
                let first = contacts.partition_point(|other| other.arcs < pair);
                for m in (first..k).take_while(|&m| contacts[m].arcs == pair) {
                    if self.adjoin(&contacts[m].hit, &contact.hit)? {
                        groups.unite(m, k);
                    }
                    if self.continues(&contacts[m], contact)? {
                        stretches.unite(m, k);
                    }
                }
            }
        }
        // Arcs shorter than the tolerance give only points, and a stretch runs on across them.
        let mut overlaps = with_room(contacts.len())?;
        let indices = (0..contacts.len()).filter(|&k| contacts[k].hit.is_overlap());
        overlaps.extend(indices.map(|k| (groups.first_of(k), self.is_later(&contacts[k]), k)));
        overlaps.sort_unstable_by(|p, q| {
            let [s, t] = [p.2, q.2].map(|k| contacts[k].hit.station_a);
            (p.0, p.1).cmp(&(q.0, q.1)).then(s.total_cmp(&t))
        });
        for (&(group, _, m), &(next, _, k)) in overlaps.iter().zip(overlaps.iter().skip(1)) {
            if group == next && self.continues(&contacts[m], &contacts[k])? {
                stretches.unite(m, k);
            }
        }
        Ok([groups, stretches])
    }

    fn hits(&self) -> Result<Vec<SplineHit>> {
        let contacts = self.contacts()?;
        let [mut groups, mut stretches] = self.link(&contacts)?;
        // Each group's best contact, and each stretch's whole extent, gather at its first contact.
        let (mut best, mut whole) = (with_room(contacts.len())?, with_room(contacts.len())?);
        // So does the place's extent on each spline, measured from that first contact.
        let mut extents: Vec<[[f64; 2]; 2]> = with_room(contacts.len())?;
        for (k, Contact { hit, .. }) in contacts.iter().enumerate() {
            let rank = self.rank(hit)?;
            best.push((rank, k));
            whole.push(*hit);
            let (group, stretch) = (groups.first_of(k), stretches.first_of(k));
            if rank < best[group].0 {
                best[group] = (rank, k);
            }
            extents.push(hit.ends()[0].map(|station| [station; 2]));
            for (side, [low, high]) in extents[group].iter_mut().enumerate() {
                let first = contacts[group].hit.ends()[0][side];
                let station = first + self.splines[side].way(first, hit.ends()[0][side]);
                (*low, *high) = (low.min(station), high.max(station));
            }
            whole[stretch] = whole[stretch].spanning(hit);
        }
        let mut hits = with_room(contacts.len())?;
        for (k, (&hit, contact)) in whole.iter().zip(&contacts).enumerate() {
            let is_reported = if hit.is_overlap() {
                let is_crumb =
                    self.is_joint(&hit) && hit.end_a - hit.station_a <= self.joint_reach();
                stretches.first_of(k) == k && !self.is_later(contact) && !is_crumb
            } else {
                let is_new =
                    !self.is_self || (hit.station_a < hit.station_b && !self.is_joint(&hit));
                best[groups.first_of(k)].1 == k && is_new
            };
            if is_reported {
                let kind = self.kind_at_joints(hit.kind, extents[groups.first_of(k)])?;
                hits.push(SplineHit { kind, ..hit });
            }
        }
        hits.sort_unstable_by(|p, q| {
            p.station_a.total_cmp(&q.station_a).then(p.station_b.total_cmp(&q.station_b))
        });
        Ok(hits)
    }

    /// The kind of a place with this extent on each spline, where one pair of arcs gave `kind`.
    fn kind_at_joints(&self, kind: SplineHitKind, extent: [[f64; 2]; 2]) -> Result<SplineHitKind> {
        let passage = |side: usize| {
            self.splines[side].passage(extent[side][0] - self.reach, extent[side][1] + self.reach)
        };
        let (Some(a), Some(b)) = (passage(0)?, passage(1)?) else { return Ok(kind) };
        let is_in_doubt = match kind {
            SplineHitKind::Crossing => a.has_joint || b.has_joint,
            SplineHitKind::Touch => a.has_kink() || b.has_kink(),
            SplineHitKind::Overlap => false,
        };
        Ok(match is_in_doubt.then(|| a.is_crossed_by(&b, self.reach)) {
            Some(true) => SplineHitKind::Crossing,
            Some(false) => SplineHitKind::Touch,
            None => kind,
        })
    }

    /// The hits of all pairs of arcs, ordered by pair.
    fn contacts(&self) -> Result<Vec<Contact>> {
        let [a, b] = self.splines;
        let margin = Vector::repeat(self.reach);
        let grown = |Box2 { min, max }| Box2 { min: min - margin, max: max + margin };
        let mut contacts = Vec::new();
        a.tree.visit(grown(b.bounding_box()), |i| {
            b.tree.visit(grown(a.tree.box_of(i)), |j| {
                if self.is_self && i == j { Ok(()) } else { self.add_pair([i, j], &mut contacts) }
            })
        })?;
        Ok(contacts)
    }

    fn add_pair(&self, arcs: [usize; 2], contacts: &mut Vec<Contact>) -> Result<()> {
        let ([a, b], [i, j]) = (self.splines, arcs);
        let found = a.arcs[i].intersect(&b.arcs[j], self.tolerance)?;
        let count = found.hits().len() + found.overlaps().len();
        contacts.try_reserve(count).map_err(|_| Error::OutOfMemory)?;
        let stations = |u_a, u_b| -> Result<_> {
            Ok((a.station_at_parameter(i, u_a)?, b.station_at_parameter(j, u_b)?))
        };
        for hit in found.hits() {
            let (on_a, on_b) = stations(hit.u_a, hit.u_b)?;
            let (station_a, station_b) = (a.wrapped(on_a), b.wrapped(on_b));
            let kind = match hit.kind {
                HitKind::Crossing => SplineHitKind::Crossing,
                HitKind::Touch => SplineHitKind::Touch,
            };
            let (point, end_a, end_b) = (hit.point, station_a, station_b);
            let hit = SplineHit { point, station_a, station_b, end_a, end_b, kind };
            contacts.push(Contact { arcs, hit });
        }
        for overlap in found.overlaps() {
            let (station_a, station_b) = stations(overlap.u_a[0], overlap.u_b[0])?;
            let (end_a, end_b) = stations(overlap.u_a[1], overlap.u_b[1])?;
            let (point, kind) = (a.arcs[i].point_at(overlap.u_a[0])?, SplineHitKind::Overlap);
            let hit = SplineHit { point, station_a, station_b, end_a, end_b, kind };
            contacts.push(Contact { arcs, hit });
        }
        Ok(())
    }

    /// The other pairs of arcs that share a joint with this pair.
    fn pairs_around(&self, arcs: [usize; 2]) -> impl Iterator<Item = [usize; 2]> {
        let [on_a, on_b] = [0, 1].map(|side| {
            let around = self.splines[side].neighbors(arcs[side]);
            around.into_iter().flatten().chain([arcs[side]])
        });
        on_a.flat_map(move |i| on_b.clone().map(move |j| [i, j])).filter(move |&pair| pair != arcs)
    }

    /// Whether the splines stay together from one pair of stations to another. The gap between two
    /// arcs has one hump, so the quarters of the way are enough to see them part.
    fn stay_together(&self, from: [f64; 2], to: [f64; 2]) -> Result<bool> {
        let [a, b] = self.splines;
        if a.way(from[0], to[0]).abs() + b.way(from[1], to[1]).abs() <= self.reach {
            return Ok(true);
        }
        for fraction in [0.5, 0.25, 0.75] {
            let on_a = a.point_between(from[0], to[0], fraction)?;
            if (on_a - b.point_between(from[1], to[1], fraction)?).norm() > self.reach {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// Whether two hits are parts of one place.
    fn adjoin(&self, first: &SplineHit, second: &SplineHit) -> Result<bool> {
        for &from in &first.ends()[..1 + usize::from(first.is_overlap())] {
            for &to in &second.ends()[..1 + usize::from(second.is_overlap())] {
                if self.stay_together(from, to)? {
                    return Ok(true);
                }
            }
        }
        Ok(false)
    }

    /// Whether two contacts are stretches of which one goes on where the other ends, on no seam.
    fn continues(&self, first: &Contact, second: &Contact) -> Result<bool> {
        let (p, q) = (&first.hit, &second.hit);
        let (p, q) = if p.station_a <= q.station_a { (p, q) } else { (q, p) };
        let (from, to) = (p.ends()[1], q.ends()[0]);
        let is_direct =
            |side: usize| self.splines[side].way(from[side], to[side]) == to[side] - from[side];
        Ok(p.is_overlap()
            && q.is_overlap()
            && self.is_later(first) == self.is_later(second)
            && (p.station_b < p.end_b) == (q.station_b < q.end_b)
            && to[0] >= from[0] - self.reach
            && is_direct(0)
            && is_direct(1)
            && self.stay_together(from, to)?)
    }

    /// Whether this is a spline's contact with itself, seen from the later pass.
    fn is_later(&self, contact: &Contact) -> bool {
        self.is_self && contact.arcs[0] > contact.arcs[1]
    }

    /// Whether a hit of a spline with itself is only the chain holding together.
    fn is_joint(&self, hit: &SplineHit) -> bool {
        self.is_self
            && self.splines[0].way(hit.station_a, hit.station_b).abs() <= self.joint_reach()
    }

    /// How far along itself a spline may meet itself at a joint: there and back over a crumb.
    fn joint_reach(&self) -> f64 {
        self.reach + 2.0 * self.splines[0].crumb_length()
    }

    /// The least in a group stands for it: a stretch or a joint, or else the closest contact. Ties
    /// are broken alike from both passes of one spline.
    fn rank(&self, hit: &SplineHit) -> Result<[f64; 3]> {
        let ([a, b], [s, t]) = (self.splines, hit.ends()[0]);
        let absorbs = hit.is_overlap() || self.is_joint(hit);
        let gap = if absorbs { -1.0 } else { (a.point_at(s)? - b.point_at(t)?).norm() };
        Ok([gap, s.min(t), s.max(t)])
    }
}
