//! Curves without a real singular point, by sweeping the rulings of a member of the pencil.

use super::pencil::Pencil;
use super::slice::Line;
use super::{Findings, Locus};
use crate::error::require;
use crate::num::{Dd, EPS, Form, Ladder, Xy};
use crate::quadric::pencil::shape::Shape;
use crate::quadric::pencil::sweep::{Loop, Sweep, half_turn_parameter};
use crate::quadric::settle::scene::{Scene, WELL_ABOVE};
use crate::quadric::surface::placed::Placed;
use crate::quadric::surface::space::{Hom, Path};
use crate::quadric::{CurveKind, NOISE};
use crate::{Error, Result};

/// The rounding error of a sum of a few double-double products, relative to their size.
const ROUNDING: f64 = 4.0 * EPS * EPS;

pub fn solve(scene: &Scene, pencil: &Pencil<'_>) -> Result<Findings> {
    let [first, second] = &scene.surfaces;
    // A ruling meets the other surface in two points, and the closer they are, the more digits the
    // discriminant loses. So the surface whose own sides are much the closer lends its rulings.
    let swap = second.narrowness() * WELL_ABOVE < first.narrowness();
    let given = |own: &Placed, other: &Placed| {
        own.rulings().map(|(vertex, circle)| Sweep::of_cone(vertex, circle, &other.matrix))
    };
    let [a, b] = if swap { [second, first] } else { [first, second] };
    if let Some(mut sweep) = given(a, b).or_else(|| given(b, a)) {
        if sweep.a.size() < ROUNDING {
            // The vertex is on the other surface to the last digit, yet no singular curve fitted: it
            // is at infinity, with all that is near it. Any value within rounding does as well as 0.
            sweep.a = Form::new(&[ROUNDING.into()]);
        }
        return quartic(scene, &sweep);
    }

    // Members with a positive determinant are ruled, or have no real point (Finsler, Levin). Where
    // the determinant is lost in rounding, the inertia of a few more members can still be told.
    let mut members: Vec<_> = pencil
        .ladder
        .roots(1)
        .chain([pencil.ladder.far()])
        .map(|v| (pencil.determinant.at(v).hi, v))
        .collect();
    members.sort_by(|a, b| b.0.total_cmp(&a.0));
    let spare = (-8..8).map(|y| Xy::new(Dd::from(4.0), Dd::from(f64::from(y))).unit());
    let mut answers =
        members.into_iter().map(|(_, v)| v).chain(spare).map(|v| sweep_member(scene, pencil, v));
    answers.find(Result::is_ok).unwrap_or(Err(Error::Undecided))
}

fn sweep_member(scene: &Scene, pencil: &Pencil<'_>, v: Xy<Dd>) -> Result<Findings> {
    let view = pencil.member(v).view(scene, Hom::ORIGIN, &Hom::axes(), scene.detail);
    let minority = view.diagonal.minority(4);
    require(view.diagonal.rest[3] > ROUNDING * view.gauge.size && minority != 1, Error::Undecided)?;
    if minority == 0 {
        return Ok(Findings { is_general: true, ..Findings::default() });
    }
    let other = pencil.member(Xy::new(-v.y, v.x));
    let families = Sweep::of_hyperboloid(view.diagonal.by_sign(), &other.matrix);
    match families.iter().find_map(|sweep| with_lines(scene, sweep)) {
        Some(findings) => Ok(findings),
        None => quartic(scene, &families[0]).or_else(|_| quartic(scene, &families[1])),
    }
}

fn quartic(scene: &Scene, sweep: &Sweep) -> Result<Findings> {
    let discriminant = sweep.discriminant();
    let mut roots = Vec::new();
    let (mut outside, mut is_general) = (discriminant.c[0], true);
    if !discriminant.is_plainly_definite() {
        let ladder = Ladder::new(&discriminant, 0);
        for root in ladder.roots(0) {
            // Named surfaces that share a ruling to rounding count as special, unless it is far off.
            let settled = polished(sweep, &discriminant, root);
            require(settled.is_some() || !scene.has_coefficients(), Error::Undecided)?;
            roots.push(settled.unwrap_or(root));
        }
        outside = discriminant.at(ladder.far());
        // A ruling that almost lies in the other surface is almost a double root.
        let least = NOISE.sqrt() * discriminant.size();
        is_general = ladder.roots(1).all(|v| discriminant.at(v).hi.abs() > least);
        let noise = |v| {
            ROUNDING
                * (sweep.b.terms_at(v) * sweep.b.terms_at(v)
                    + sweep.a.terms_at(v) * sweep.c.terms_at(v))
        };
        for v in ladder
            .roots(1)
            .chain([ladder.far()])
            .filter(|&v| discriminant.at(v).hi.abs() <= noise(v))
        {
            // A sign that is only noise matters if the place is within the scene.
            let place = Shape::Sheet(*sweep, 1.0).point(half_turn_parameter(v));
            require(!scene.finite(place).is_some_and(|p| scene.contains(p)), Error::Undecided)?;
        }
    }
    let shapes: Vec<Shape> = if roots.is_empty() {
        let signs = if outside.hi > 0.0 { &[1.0, -1.0][..] } else { &[] };
        signs.iter().map(|&sign| Shape::Sheet(*sweep, sign)).collect()
    } else {
        if outside.hi > 0.0 {
            // The first positive stretch is the one across the chart's infinity.
            let first = roots.remove(0);
            roots.push(-first);
        }
        roots
            .chunks_exact(2)
            .map(|ends| Shape::Loop(*sweep, Loop::new(&discriminant, ends[0], ends[1])))
            .collect()
    };
    let loci = shapes.into_iter().map(|shape| Locus::new(shape, CurveKind::Quartic)).collect();
    Ok(Findings { loci, is_general, ..Findings::default() })
}

/// A root of the expanded discriminant, moved by the secant method to that of the one that is
/// evaluated. Beside a ruling that almost lies in the other surface, it can be off by much of the gap
/// to the next root, or be none at all.
fn polished(sweep: &Sweep, discriminant: &Form, mut root: Xy<Dd>) -> Option<Xy<Dd>> {
    /// Towards a close pair of roots, each step gains only two thirds of a bit.
    const MOST_STEPS: usize = 64;
    let mut slope = discriminant.deflated(root).at(root).hi;
    let mut value = sweep.discriminant_at(root).hi;
    for _ in 0..MOST_STEPS {
        let step = -value / slope;
        let next = root + root.left() * Dd::from(step);
        if step.abs() <= NOISE {
            return Some(next);
        }
        let after = sweep.discriminant_at(next).hi;
        // Even a double root is off by only the root of the rounding.
        if !(step.abs() < ROUNDING.sqrt() && after.abs() < value.abs()) {
            break;
        }
        (root, value, slope) = (next, after, (after - value) / step);
    }
    sweep.turns_at(root).then_some(root)
}

/// The findings if rulings of this family lie in the other surface: two skew lines, or a line and a
/// cubic that it misses. Their singular points are complex, so no real cone has shown them.
fn with_lines(scene: &Scene, sweep: &Sweep) -> Option<Findings> {
    let forms = [sweep.a, sweep.b, sweep.c];
    let size = forms.iter().map(Form::size).fold(0.0, f64::max);
    let is_common = |&v: &Xy<Dd>| forms.iter().all(|form| form.at(v).hi.abs() <= NOISE * size);
    // A common root of a, b and c is a double root of the discriminant.
    let rulings: Vec<_> =
        Ladder::new(&sweep.discriminant(), 1).roots(1).filter(is_common).collect();
    let lines =
        rulings.iter().filter_map(|&v| Line::through(scene, sweep.base.at(v), sweep.tip.at(v)));
    let mut loci: Vec<_> = lines.map(|line| line.locus(scene, false)).collect();
    if let [v] = rulings[..] {
        // What is left is linear in the ruling, which is therefore a quadratic in x : y.
        let [a, b, c] = forms.map(|form| form.deflated(v));
        let [of_x, of_y] = [0, 1].map(|i| Form::new(&[a.c[i], b.c[i].scaled(2.0), c.c[i]]));
        let [at_x, at_y] =
            [0, 1].map(|i| Path::new(&[sweep.base.coefficient(i), sweep.tip.coefficient(i)]));
        loci.push(Locus::new(Shape::Rational(at_x.mixed(of_y, &at_y, -of_x)), CurveKind::Cubic));
    }
    (!rulings.is_empty()).then(|| Findings { loci, ..Findings::default() })
}
