//! A conic that is not degenerate, in its principal axes.

use super::Locus;
use super::slice::Slice;
use super::snap::{Snap, Surface};
use crate::num::{Dd, Real, Xy};
use crate::quadric::pencil::shape::Shape;
use crate::quadric::settle::scene::Scene;
use crate::quadric::surface::space::{Hom, Path};
use crate::quadric::{ConicInfo, CurveKind};

/// The slice of `surface` by the plane through `point` with these orthonormal axes, or `None` if it
/// does not lie on both surfaces.
pub fn named(
    scene: &Scene,
    point: Hom,
    axes: [Hom; 2],
    surface: &Surface,
    snap: Snap,
) -> Option<Slice> {
    let [steep, flat] = principal_axes(axes, surface);
    // The conic is p x² + q y² + 2d x + 2e y + f with |p| >= |q|, for x along `steep`.
    let form = surface.matrix.restricted(&[steep, flat, point]);
    let [p, q, d, e, f] = [(0, 0), (1, 1), (0, 2), (1, 2), (2, 2)].map(|(i, j)| form.at(i, j));
    if p.hi == 0.0 {
        return None;
    }
    let (point, f) = (point - steep * (d / p), f - d * d / p);
    let judged = |locus: Locus, snap: Snap| {
        let slice = Slice::Conic(locus);
        snap.allows(scene, &slice.findings(scene)).then_some(slice)
    };

    let change = surface.gauge(scene, scene.extent).snap(q.hi.abs() * scene.extent * scene.extent);
    let is_parabolic = (q * f).hi.abs() < 0.25 * e.hi * e.hi && q.hi.abs() < 0.25 * p.hi.abs();
    if let Some(own) = change.filter(|_| is_parabolic) {
        let parabola = judged(
            parabola(scene, point - flat * (f / e).scaled(0.5), flat, steep, -e / p),
            own.and(snap),
        );
        if parabola.as_ref().is_some_and(|slice| own.vouches_for(scene, &slice.findings(scene))) {
            return parabola;
        }
    }
    if q.hi == 0.0 {
        return None;
    }
    let (center, level) = (point - flat * (e / q), e * e / q - f);
    let (across, along) = (level / p, level / q);
    let sizes = |major: Dd, minor: Dd| [major.abs().sqrt(), minor.abs().sqrt()];
    let locus = match (across.hi > 0.0, along.hi > 0.0) {
        (false, false) => return Some(Slice::Nothing),
        (true, true) => {
            central(scene, CurveKind::Ellipse, center, [flat, steep], sizes(along, across))
        }
        (true, false) => {
            central(scene, CurveKind::Hyperbola, center, [steep, flat], sizes(across, along))
        }
        (false, true) => {
            central(scene, CurveKind::Hyperbola, center, [flat, steep], sizes(along, across))
        }
    };
    judged(locus, snap)
}

/// The eigenvectors of the quadratic part, that of the larger magnitude first.
fn principal_axes([i, j]: [Hom; 2], surface: &Surface) -> [Hom; 2] {
    let form = surface.matrix.restricted(&[i, j]);
    let (xx, yy, xy) = (form.at(0, 0), form.at(1, 1), form.at(0, 1));
    let sign = 1.0f64.copysign((xx + yy).hi);
    let double = Xy::new(xx - yy, xy.scaled(2.0)).scaled(sign);
    if double.largest() <= crate::quadric::NOISE * (xx + yy).hi.abs() {
        return [i, j];
    }
    // The half-angle formula, in the form that does not cancel.
    let norm = double.unit();
    let half = if norm.x.hi >= 0.0 {
        Xy::new(norm.x + 1.0, norm.y)
    } else {
        Xy::new(norm.y, -norm.x + 1.0)
    }
    .unit();
    [i * half.x + j * half.y, j * half.x - i * half.y]
}

/// The parabola x² = 2 `latus` y about `vertex`.
fn parabola(scene: &Scene, vertex: Hom, y: Hom, x: Hom, latus: Dd) -> Locus {
    let (opening, latus) = (y.scaled(latus.hi.signum()), latus.abs());
    // The parameter is scaled so that its middle range covers the extent.
    let width = Dd::from((2.0 * latus.hi * scene.extent).sqrt());
    let path = Path::new(&[vertex, x * width, opening * (width * width / latus).scaled(0.5)]);
    described(scene, CurveKind::Parabola, path, vertex, [opening, x], [0.5 * latus.hi, 0.0])
}

fn central(
    scene: &Scene,
    kind: CurveKind,
    center: Hom,
    axes: [Hom; 2],
    [major, minor]: [Dd; 2],
) -> Locus {
    let (first, second) = (axes[0] * major, axes[1] * minor);
    if kind == CurveKind::Hyperbola {
        // (1, cos φ, sin φ) on the vertex, the centre and the minor axis is (sec φ, tan φ).
        return described(
            scene,
            kind,
            Path::ellipse(first, center, second),
            center,
            axes,
            [major.hi, minor.hi],
        );
    }
    let path = Path::ellipse(center, first, second);
    if (major - minor).hi <= scene.tolerance {
        described(scene, CurveKind::Circle, path, center, axes, [0.5 * (major + minor).hi; 2])
    } else {
        described(scene, kind, path, center, axes, [major.hi, minor.hi])
    }
}

fn described(
    scene: &Scene,
    kind: CurveKind,
    path: Path,
    center: Hom,
    axes: [Hom; 2],
    sizes: [f64; 2],
) -> Locus {
    let ([major_axis, minor_axis], [major, minor]) =
        (axes.map(|v| v.vector()), sizes.map(|size| size / scene.frame.scale));
    let conic =
        ConicInfo { center: scene.frame.world(center), major_axis, minor_axis, major, minor };
    Locus { conic: Some(conic), ..Locus::new(Shape::Rational(path), kind) }
}
