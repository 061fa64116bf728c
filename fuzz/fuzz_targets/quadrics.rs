//! Quadrics of any doubles: answers are finite, and a section lies on both surfaces.

#![no_main]

use arcquad::ffi::*;
use arcquad_fuzz::*;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| run(bytes, check));

/// A surface, its share of the contract's L, and whether its value is a distance.
struct Surface {
    quadric: aq_quadric,
    scale: f64,
    metric: bool,
}

struct Section(*mut aq_section);

impl Drop for Section {
    fn drop(&mut self) {
        unsafe { aq_section_free(self.0) }
    }
}

fn norm(p: aq_point3) -> f64 {
    p.x.hypot(p.y).hypot(p.z)
}

fn create(d: &mut Draw) -> Option<Surface> {
    let (kind, p, v, size) = (d.byte() % 6, d.point3(), d.point3(), d.number());
    let (mut quadric, radius) = match kind {
        0 => (ask!(aq_quadric_plane(p, v))?, 0.0),
        1 => (ask!(aq_quadric_sphere(p, size))?, size),
        2 => (ask!(aq_quadric_cylinder(p, v, size))?, size),
        3 => (ask!(aq_quadric_cone(p, v, size))?, 0.0),
        4 => (ask!(aq_quadric_ellipsoid(p, v))?, norm(v)),
        _ => {
            let k = [(); 10].map(|()| d.number());
            trace(format_args!("{k:?}"));
            (ask!(aq_quadric_from_coefficients_at(k.as_ptr(), p))?, 0.0)
        }
    };
    let (q, mut scale) = (&raw mut quadric, norm(p) + radius);
    match d.byte() % 4 {
        1 if call!(aq_quadric_rotate(q, p, d.point3(), d.number())) => scale *= 2.0,
        2 => {
            let (low, high) = (d.number(), d.number());
            if call!(aq_quadric_set_axial_limits(q, low, high)) {
                scale +=
                    [low, high].map(f64::abs).iter().filter(|&&h| h < AQ_NO_LIMIT).sum::<f64>();
            }
        }
        _ => {}
    }
    ask!(aq_quadric_type(q));
    ask!(aq_quadric_normal(q, v));
    ask!(aq_quadric_value(q, v));
    ask!(aq_quadric_surface_coordinates(q, v));
    ask!(aq_quadric_intersect_line(q, v, d.point3()));
    Some(Surface { quadric, scale, metric: kind < 4 })
}

fn check(d: &mut Draw) -> Option<()> {
    let pair = [create(d)?, create(d)?];
    let [a, b] = [&raw const pair[0].quadric, &raw const pair[1].quadric];
    let (mode, u, query) = (d.byte(), d.parameter(), d.point3());
    let tolerance = if mode & 1 == 0 { 0.0 } else { d.number() };
    let clip = (mode & 2 != 0).then(|| aq_box3 { min: d.point3(), max: d.point3() });
    trace(format_args!("{clip:?}"));
    let scale = pair[0].scale + pair[1].scale + clip.map_or(0.0, |c| norm(c.min) + norm(c.max));
    let clip = clip.as_ref().map_or(std::ptr::null(), std::ptr::from_ref);
    let section = Section(ask!(aq_quadric_intersect(a, b, clip, tolerance))?);
    let s = section.0;

    // Twice the working tolerance, which grows with the distance beyond L.
    let on_both = |what: &str, p: aq_point3| {
        let growth = if tolerance > 0.0 { (norm(p) / scale).max(1.0) } else { 1.0 };
        let bound = 2.0 * (tolerance * growth + 64.0 * EPS * (scale + norm(p)));
        for surface in pair.iter().filter(|surface| surface.metric) {
            if let Some(gap) = ask!(aq_quadric_value(&raw const surface.quadric, p)) {
                within(what, gap.abs(), bound);
            }
        }
    };
    for vertex in 0..unsafe { aq_section_vertex_count(s) } {
        on_both("vertex", ask!(aq_section_vertex(s, vertex))?.point);
    }
    for curve in 0..unsafe { aq_section_curve_count(s) } {
        ask!(aq_section_conic(s, curve));
        for u in [0.0, 0.3, u] {
            ask!(aq_section_point_at(s, curve, u)).inspect(|&p| on_both("point", p));
            ask!(aq_section_tangent_at(s, curve, u));
            ask!(aq_section_curvature_at(s, curve, u));
        }
        if mode & 12 == 12 {
            ask!(aq_section_length(s, curve));
            ask!(aq_section_project_point(s, curve, query)).inspect(|&p| on_both("foot", p));
            for p in ask!(aq_section_sample(s, curve, 3); 3).into_iter().flatten() {
                on_both("sample", p);
            }
        }
    }
    Some(())
}
