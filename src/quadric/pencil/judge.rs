//! Judging a proposed change by the distance of its findings from both surfaces.

use super::Findings;
use super::snap::{Snap, WORTH_JUDGING};
use crate::num::Dd;
use crate::quadric::curve::clip::pieces;
use crate::quadric::pencil::shape::Shape;
use crate::quadric::settle::scene::{LEAST_TOLERANCE, Scene, WELL_ABOVE};
use crate::quadric::surface::Kind;
use crate::quadric::surface::space::Hom;

/// The places of a first look, on a stretch or on one side of a critical parameter.
const PLACES: u32 = 12;
/// A close call gets a look at this many.
const CLOSE_PLACES: u32 = 8 * PLACES;
/// The distance of a curve from a nearby quadric is a trigonometric polynomial of low degree, over a
/// slowly changing gradient. So the even places of a first look see at least this share of its size.
const SEEN_EVENLY: f64 = 0.5;
/// The steps from a critical parameter go down to 2 to minus this power, which a double-double
/// still resolves.
const FINEST_STEP: u32 = 84;
/// The steps of a first look are a factor of 2^7 apart, and a peak between two of them is higher by
/// up to the root of that.
const SEEN_IN_STEPS: f64 = 1.0 / 12.0;

impl Snap {
    /// Whether the findings that follow from the change lie on both surfaces.
    pub fn allows(self, scene: &Scene, findings: &Findings) -> bool {
        // Even at a cone's apex, a change of the form moves its zeros by only its square root.
        let is_slight = 16.0 * self.0.sqrt() <= LEAST_TOLERANCE.min(scene.tolerance / scene.reach);
        // It may have been measured at the scale of a thin pipe, and grows from there.
        if is_slight && self.times((scene.extent / scene.detail).powi(2)).spares_cones(scene) {
            return true;
        }
        let fits =
            |p: Hom| if scene.has_box { scene.is_along_both(p) } else { scene.is_on_both(p) };
        // Coefficients can be within noise of a special position, and the exact curve cannot then
        // be followed even nearby. So the special one need hold only half-way to the horizon, in decades.
        let is_only_choice = self.is_noise() && scene.has_coefficients();
        let range =
            if is_only_choice { (scene.reach * scene.horizon).sqrt() } else { f64::INFINITY };
        // A curve that is seen from a far vertex passes the scene within a sliver of its parameter.
        let is_far = findings.vertices.iter().any(|(p, _)| p.length() > WELL_ABOVE * scene.reach);
        let holds = |shape: &Shape| {
            lies_on_both(scene, shape, range) && (!is_far || passes_on_both(scene, shape))
        };
        findings.vertices.iter().all(|&(p, _)| fits(p))
            && findings.loci.iter().all(|locus| holds(&locus.shape))
    }

    /// Whether the change is too small to close a slender cone or to flatten a wide one. The
    /// difference from a line or a plane enters the form squared.
    pub fn spares_cones(self, scene: &Scene) -> bool {
        let mut cones = scene.surfaces.iter().filter(|surface| surface.kind == Kind::Cone);
        cones.all(|cone| WORTH_JUDGING * self.0.sqrt() <= cone.narrowness())
    }

    /// Whether sound findings may also be taken as complete. A change acts without bound far out,
    /// so distance has a say only if something lies within reach.
    pub fn vouches_for(self, scene: &Scene, findings: &Findings) -> bool {
        let is_near = |p: Hom| p.within(2.0 * scene.reach).is_some();
        let comes_near = |shape: &Shape| {
            fractions(PLACES).any(|u| is_near(shape.point(u.scaled(2.0))))
                || !pieces(shape, scene).is_empty()
        };
        // A pipe's radius enters the form squared, and must not be taken for noise.
        let detail = scene.detail / scene.extent / WORTH_JUDGING;
        self.is_noise() && self.0 <= detail * detail && self.spares_cones(scene)
            || findings.shares_surface
            || findings.vertices.iter().any(|&(p, _)| is_near(p) || scene.strain(p) <= 1.0)
            || findings.loci.iter().any(|locus| comes_near(&locus.shape))
    }
}

fn fractions(places: u32) -> impl Iterator<Item = Dd> {
    (0..=places).map(move |i| Dd::from(f64::from(i) / f64::from(places)))
}

/// Ever shorter steps to either side.
fn steps(places: u32) -> impl Iterator<Item = f64> {
    let step = move |i: u32| libm::ldexp(1.0, -((FINEST_STEP * i / places) as i32));
    (1..=places).map(step).flat_map(|step| [step, -step])
}

/// Whether a strain stays below 1, of which a first look sees at least the share `seen`.
fn passes(seen: f64, stays_below: impl Fn(u32, f64) -> bool) -> bool {
    stays_below(PLACES, seen) || stays_below(CLOSE_PLACES, 1.0)
}

/// Whether the curve is on both surfaces where it passes the origin, within reach.
fn passes_on_both(scene: &Scene, shape: &Shape) -> bool {
    let mut places = shape
        .cuts(Hom::axes())
        .into_iter()
        .filter_map(|s| shape.point(s).within(2.0 * scene.reach));
    places.all(|p| scene.is_along_both(p))
}

/// Only places within `range` count.
fn lies_on_both(scene: &Scene, shape: &Shape, range: f64) -> bool {
    let along = |s: Dd| {
        let place = shape.place(s, scene).filter(|p| p.length() < range);
        place.map_or(0.0, |p| scene.strain_along(p))
    };
    // Outside a box the whole curve shows that the structure is right, and beyond an axial limit
    // the part that is near. The change itself may be what has moved it there.
    let outside = |s: Dd| {
        let counts = scene.has_box || shape.point(s).within(2.0 * scene.extent).is_some();
        if counts { along(s) } else { 0.0 }
    };
    let whole = |places, limit| fractions(places).skip(1).all(|u| outside(u.scaled(2.0)) <= limit);
    if !scene.fences.is_empty() && !passes(SEEN_EVENLY, whole) {
        return false;
    }
    // A change of the form counts for most where the gradient is least: beside a cone's apex.
    let cones = scene.surfaces.iter().filter(|surface| surface.kind == Kind::Cone);
    let apex_planes = cones.map(|cone| cone.axis.plane_through(cone.point));
    let mut critical: Vec<Dd> = apex_planes.flat_map(|plane| shape.approaches(plane)).collect();
    if !critical.iter().all(|&s| along(s) <= 1.0) {
        return false;
    }
    // A curve that comes near infinity can run a long way within a sliver of its parameter.
    if !shape.is_plainly_bounded() {
        critical.extend(shape.knots().into_iter().chain(shape.approaches(Hom::ORIGIN)));
        critical.sort_unstable_by(Dd::total_cmp);
        critical.dedup();
        let around = |&s: &Dd| {
            passes(SEEN_IN_STEPS, |places, limit| {
                steps(places).all(|step| along(s + step) <= limit)
            })
        };
        if !critical.iter().all(around) {
            return false;
        }
    }
    pieces(shape, scene).iter().filter(|piece| !(piece.closed && scene.has_box)).all(|piece| {
        let measure =
            if piece.infinite == [false; 2] { Scene::strain_on } else { Scene::strain_along };
        // All of a piece is returned, even beyond the horizon.
        let strain = |u: Dd| {
            shape.point(piece.parameter(u)).within(range).map_or(0.0, |p| measure(scene, p))
        };
        let [first, last] = piece.infinite;
        passes(SEEN_EVENLY, |places, limit| {
            let places = fractions(places).take(places as usize + usize::from(!last));
            places.skip(usize::from(piece.closed || first)).all(|u| strain(u) <= limit)
        })
    })
}
