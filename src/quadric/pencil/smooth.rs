//! Curves without a real singular point, by sweeping the rulings of a member of the pencil.

use super::locus::{Findings, Locus};
use super::shape::Shape;
use super::sweep::{Loop, ROUNDING, Sweep};
use crate::error::require;
use crate::num::{Dd, Form, Ladder, Xy};
use crate::quadric::settle::{Component, Cone, CurveKind, Line};
use crate::quadric::surface::{Diagonal, LocalFrame, Matrix, NOISE, Path};
use crate::{Error, Result};
use std::sync::Arc;

pub fn along_cone(cone: &Cone, other: &Matrix) -> Findings {
    let mut sweep = Sweep::of_cone(cone, other);
    if sweep.a.size() < ROUNDING {
        // The vertex is on the other surface to the last digit, yet that is not singular: it is at
        // infinity, with all that is near it. Any value within rounding does as well as 0.
        sweep.a = Form::new(&[ROUNDING.into()]);
    }
    quartic(Arc::new(sweep))
}

/// For a `pair` whose first member is ruled or has no real point.
pub fn along_member(pair: &[Matrix; 2], frame: &LocalFrame, horizon: f64) -> Result<Findings> {
    let diagonal = Diagonal::new(&pair[0], 4);
    require(diagonal.rest[3] > 0.0 && diagonal.minority(4) != 1, Error::Undecided)?;
    if diagonal.minority(4) == 0 {
        return Ok(Findings::default());
    }
    // A member that is almost a cone has one huge vector. In its own basis, that cancels only once.
    let basis = diagonal.by_sign();
    let other = &Matrix::new(pair[1].restricted(&basis));
    let families = Sweep::of_hyperboloid(other);
    let rulings = families.each_ref().map(Sweep::nearly_common_rulings);
    let depth = |i: usize| rulings[i].first().map_or(f64::INFINITY, |&(depth, _)| depth);
    // All of a ruling that almost lies in the other surface would pass within a sliver of the parameter.
    let (clearer, closer) = if depth(0) >= depth(1) { (0, 1) } else { (1, 0) };
    if depth(closer) <= NOISE {
        let common = rulings[closer].iter().filter(|(depth, _)| *depth <= NOISE).map(|&(_, v)| v);
        let sweep = families[closer].in_space(basis);
        return Ok(with_lines(&sweep, &Vec::from_iter(common), frame, horizon));
    }
    let Sweep { base, tip, .. } = families[clearer];
    let from = |v: Xy<Dd>, path: Path| Path::new(&[path.at(v), path.at(v.left())]);
    let turned =
        rulings[clearer].first().map(|&(_, v)| Sweep::new(from(v, base), from(v, tip), other));
    Ok(quartic(Arc::new(turned.unwrap_or(families[clearer]).in_space(basis))))
}

fn quartic(sweep: Arc<Sweep>) -> Findings {
    let discriminant = sweep.discriminant();
    let (mut roots, mut outside) = (Vec::new(), discriminant.c[0]);
    if !discriminant.is_plainly_definite() {
        let ladder =
            Ladder::with_values(&discriminant, sweep.size().powi(2), &|v| sweep.discriminant_at(v));
        roots.extend(ladder.roots(0));
        outside = discriminant.at(ladder.far());
    }
    let locus = |shape| Locus::new(shape, CurveKind::Quartic);
    if outside.hi > 0.0 {
        // The first positive stretch is the one across the chart's infinity.
        let Some(first) = roots.first_mut() else {
            return Findings::of([1.0, -1.0].map(|sign| locus(Shape::Sheet(sweep.clone(), sign))));
        };
        *first = -*first;
        roots.rotate_left(1);
    }
    let loops = roots.chunks_exact(2).map(|ends| Loop::new(&discriminant, ends[0], ends[1]));
    Findings::of(loops.map(|turn| locus(Shape::Loop(sweep.clone(), turn))))
}

/// The findings if these `rulings` lie in the other surface: two skew lines, or a line and a cubic
/// that it misses. No real cone has shown them: their singular points are complex, or hidden.
fn with_lines(sweep: &Sweep, rulings: &[Xy<Dd>], frame: &LocalFrame, horizon: f64) -> Findings {
    let rest = |form: Form| rulings.iter().take(2).fold(form, |form, &v| form.deflated(v));
    let [a, b, c] = [sweep.a, sweep.b, sweep.c].map(rest);
    let [of_x, of_y] = [0, 1].map(|i| Form::new(&[a.c[i], b.c[i].scaled(2.0), c.c[i]]));
    let [at_x, at_y] = [0, 1].map(|i| Path::new(&[sweep.base.c[i], sweep.tip.c[i]]));
    let mut ends: Vec<_> = rulings.iter().map(|&v| [sweep.base.at(v), sweep.tip.at(v)]).collect();
    if rulings.len() > 1 {
        // What is left is the same on every ruling. Leftovers can hide that its roots are real.
        ends.extend(Ladder::new(&of_x, 0).roots(0).map(|xy| [at_x.at(xy), at_y.at(xy)]));
    }
    let lines = ends.into_iter().filter_map(|[p, q]| Line::through(p, q, horizon));
    let mut loci: Vec<_> = lines.map(|line| Locus::conic(&Component::line(line), frame)).collect();
    if rulings.len() == 1 {
        // What is left is linear in the ruling, which is therefore a quadratic in x : y.
        loci.push(Locus::new(Shape::Rational(at_x.mixed(&of_y, &at_y, &-of_x)), CurveKind::Cubic));
    }
    Findings::of(loci)
}
