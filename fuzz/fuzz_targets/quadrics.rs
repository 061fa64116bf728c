//! Quadrics of any doubles: a section lies on both surfaces, and passes where they plainly cross.

#![no_main]

use arcquad::Vector3;
use arcquad::ffi::*;
use arcquad_fuzz::*;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| run("quadrics", bytes, check));

/// The least tolerance, as a multiple of L.
const LEAST: f64 = 64.0 * EPS;
/// A crossing is plain if its sine is above the inverse of this, and the normals keep still over
/// its square times t.
const PLAIN: f64 = 256.0;

struct Surface {
    quadric: aq_quadric,
    /// Its defining point, and its radius or zero.
    place: Vector3,
    radius: f64,
    /// Its share of the contract's L.
    scale: f64,
    /// The largest quadratic coefficient, if its value is a polynomial and not a distance.
    bend: Option<f64>,
    /// At least the radius of curvature of a surface given by coefficients, near their origin.
    flatness: f64,
    has_limits: bool,
}

struct Section(*mut aq_section);

impl Drop for Section {
    fn drop(&mut self) {
        unsafe { aq_section_free(self.0) }
    }
}

fn xyz(p: aq_point3) -> Vector3 {
    Vector3::new(p.x, p.y, p.z)
}

fn point(v: Vector3) -> aq_point3 {
    aq_point3 { x: v.x, y: v.y, z: v.z }
}

fn steps(length: f64) -> [Vector3; 3] {
    [Vector3::x(), Vector3::y(), Vector3::z()].map(|axis| axis * length)
}

impl Surface {
    fn draw(d: &mut Draw) -> Option<Self> {
        let (kind, p, v, size) = (d.byte() % 6, d.point3(), d.point3(), d.number());
        let mut flatness = 0.0;
        let (mut quadric, radius, bend) = match kind {
            0 => (ask!(aq_quadric_plane(p, v))?, 0.0, None),
            1 => (ask!(aq_quadric_sphere(p, size))?, size, None),
            2 => (ask!(aq_quadric_cylinder(p, v, size))?, size, None),
            3 => (ask!(aq_quadric_cone(p, v, size))?, 0.0, None),
            4 => (ask!(aq_quadric_ellipsoid(p, v))?, xyz(v).max(), Some(xyz(v).min().powi(-2))),
            _ => {
                let k = [(); 10].map(|()| d.number());
                trace(format_args!("aq_quadric coefficients {k:?}"));
                let bend = k[..6].iter().fold(0.0, |bend, k| k.abs().max(bend));
                if bend > 0.0 {
                    flatness = Vector3::new(k[6], k[7], k[8]).map(|k| k / bend).abs().sum();
                    flatness = (flatness + 2.0 * (k[9].abs() / bend).sqrt()).min(AQ_NO_LIMIT);
                }
                (ask!(aq_quadric_from_coefficients_at(k.as_ptr(), p))?, 0.0, Some(bend))
            }
        };
        let (q, scale, mut has_limits) = (&raw mut quadric, xyz(p).amax().max(radius), false);
        match d.byte() % 4 {
            1 => _ = call!(aq_quadric_rotate(q, p, d.point3(), d.number())),
            2 => has_limits = call!(aq_quadric_set_axial_limits(q, d.number(), d.number())),
            _ => {}
        }
        Some(Self { quadric, place: xyz(p), radius, scale, bend, flatness, has_limits })
    }

    fn value(&self, p: Vector3) -> Option<f64> {
        ask!(aq_quadric_value(&raw const self.quadric, point(p)))
    }

    fn normal(&self, p: Vector3) -> Option<Vector3> {
        ask!(aq_quadric_normal(&raw const self.quadric, point(p))).map(xyz)
    }

    /// By how much the value can change within `reach` of `p`.
    fn leeway(&self, p: Vector3, reach: f64) -> Option<f64> {
        let Some(bend) = self.bend else { return Some(reach) };
        let slope = |step: Vector3| Some(0.5 * (self.value(p + step)? - self.value(p - step)?));
        let [x, y, z] = steps(reach).map(slope);
        let underflow = f64::MIN_POSITIVE * (1.0 + p.amax() + self.scale).powi(2);
        Some(x?.abs() + y?.abs() + z?.abs() + 4.0 * bend * reach * reach + underflow)
    }

    #[track_caller]
    fn holds(&self, what: &str, p: Vector3, reach: f64) {
        if let Some((value, leeway)) = self.value(p).zip(self.leeway(p, reach + SMALLEST)) {
            trace(format_args!("{what} {p:?} within {reach:e}"));
            assert!(value.abs() <= leeway, "{what}: {:e} times too far", value.abs() / leeway);
        }
    }

    /// The signed distance of `p` along the normal, to first order.
    fn offset(&self, p: Vector3, step: f64) -> Option<f64> {
        if self.bend.is_none() {
            return self.value(p);
        }
        let along = self.normal(p)? * step;
        let rise = self.value(p + along)? - self.value(p - along)?;
        (rise * EPS).is_normal().then_some(self.value(p)? * 2.0 * step / rise)
    }
}

struct Scene {
    pair: [Surface; 2],
    clip: Option<aq_box3>,
    tolerance: f64,
    /// At most the radius of the region where there is no box, and at least L.
    ball: f64,
    scale: f64,
}

impl Scene {
    /// t, which beyond the region may grow with the square of the distance; and the point's rounding.
    fn reach_at(&self, p: Vector3) -> f64 {
        let growth = if self.clip.is_some() { 1.0 } else { self.remoteness(p).max(1.0).powi(2) };
        self.tolerance.max(LEAST * self.scale) * growth + LEAST * p.amax()
    }

    /// The distance from the farther defining point, over the size of the region.
    fn remoteness(&self, p: Vector3) -> f64 {
        let [a, b] = self.pair.each_ref().map(|surface| (p - surface.place).norm());
        a.max(b) / self.ball.max(SMALLEST)
    }

    /// How far inside the box `p` lies.
    fn depth(&self, p: Vector3) -> f64 {
        self.clip.map_or(f64::INFINITY, |clip| (p - xyz(clip.min)).inf(&(xyz(clip.max) - p)).min())
    }

    #[track_caller]
    fn holds(&self, what: &str, p: aq_point3) {
        let (p, reach) = (xyz(p), self.reach_at(xyz(p)));
        self.pair[0].holds(what, p, reach);
        self.pair[1].holds(what, p, reach);
        within("outside the box", -self.depth(p), 2.0 * reach);
    }

    /// A point at which the surfaces plainly cross, by Newton's method from `p`, and how far the
    /// tolerance lets the curve be from it.
    fn witness(&self, mut p: Vector3) -> Option<(Vector3, f64)> {
        const STEPS: usize = 12;
        let [a, b] = &self.pair;
        for _ in 0..STEPS {
            let (reach, [m, n]) = (self.reach_at(p), [a.normal(p)?, b.normal(p)?]);
            let (room, tangent) = (PLAIN * PLAIN * reach, m.cross(&n));
            let (f, g) = (a.offset(p, room)?, b.offset(p, room)?);
            if f.abs().max(g.abs()) <= reach {
                let keeps_still = |step: Vector3| {
                    let turn = (a.normal(p + step)? - m).norm() + (b.normal(p + step)? - n).norm();
                    (turn * PLAIN * PLAIN <= 1.0).then_some(())
                };
                steps(room).into_iter().chain(steps(-room)).try_for_each(keeps_still)?;
                let is_within = self.clip.is_some() || self.remoteness(p) <= 1.0;
                let is_plain = tangent.norm() * PLAIN >= 1.0 && self.depth(p) > room && is_within;
                return is_plain.then_some((p, room));
            }
            p -= (n.cross(&tangent) * f - m.cross(&tangent) * g) / tangent.norm_squared();
        }
        None
    }
}

/// L, which is 1 where the input has no length of its own.
fn largest(given: f64, flatness: f64) -> f64 {
    if given < SMALLEST { flatness.max(1.0) } else { given.max(flatness) }
}

fn check(d: &mut Draw) -> Option<()> {
    let pair = [Surface::draw(d)?, Surface::draw(d)?];
    let (mode, u, query) = (d.byte(), d.parameter(), d.point3());
    if mode >= 240 {
        return check_line(&pair[0], query, d.point3());
    }
    let tolerance = if mode & 1 == 0 { 0.0 } else { d.number() };
    let clip = (mode & 2 != 0).then(|| aq_box3 { min: d.point3(), max: d.point3() });
    trace(format_args!("aq_quadric box {clip:?}"));
    let corner = clip.map_or(0.0, |clip| xyz(clip.min).amax().max(xyz(clip.max).amax()));
    let given = pair[0].scale.max(pair[1].scale).max(corner);
    let flatness = if clip.is_some() { 0.0 } else { pair[0].flatness.max(pair[1].flatness) };
    let ball = (pair[0].place - pair[1].place).norm().max(pair[0].radius).max(pair[1].radius);
    let scene = Scene { pair, clip, tolerance, ball, scale: largest(given, flatness) };

    let [a, b] = scene.pair.each_ref().map(|surface| &raw const surface.quadric);
    let clip = clip.as_ref().map_or(std::ptr::null(), std::ptr::from_ref);
    let section = Section(ask!(aq_quadric_intersect(a, b, clip, tolerance))?);
    let s = section.0;
    let (vertices, curves) = unsafe { (aq_section_vertex_count(s), aq_section_curve_count(s)) };
    for vertex in 0..vertices {
        scene.holds("vertex", ask!(aq_section_vertex(s, vertex))?.point);
    }
    for curve in 0..curves {
        check_points(&scene, s, curve, u);
        if mode & 12 == 12 {
            check_lists(&scene, s, curve, query);
        }
    }
    let is_shared = unsafe { aq_section_shares_surface(s) };
    if !is_shared && mode & 16 != 0 {
        assert_eq!(ask!(aq_quadric_meets(a, b, clip, tolerance))?, vertices + curves > 0);
    }
    if !is_shared && scene.pair.iter().all(|surface| !surface.has_limits) {
        let (witness, room) = scene.witness(xyz(query))?;
        let mut gap = f64::INFINITY;
        for curve in 0..curves {
            let foot = ask!(aq_section_project_point(s, curve, point(witness)))?;
            gap = gap.min((xyz(foot) - witness).norm());
        }
        trace(format_args!("aq_quadric witness {witness:?}"));
        within("missed crossing", gap, room);
    }
    Some(())
}

fn check_line(surface: &Surface, from: aq_point3, direction: aq_point3) -> Option<()> {
    let q = &raw const surface.quadric;
    ask!(aq_quadric_type(q));
    if let Some(angle_and_height) = ask!(aq_quadric_surface_coordinates(q, from)) {
        assert!((0.0..std::f64::consts::TAU).contains(&angle_and_height.x));
    }
    if let Some(normal) = surface.normal(xyz(from)) {
        within("unit normal", (normal.norm() - 1.0).abs(), LEAST);
    }
    let hits = ask!(aq_quadric_intersect_line(q, from, direction))?;
    let scale = largest(surface.scale, surface.flatness).max(xyz(from).amax());
    for (p, t) in hits.points.map(xyz).into_iter().zip(hits.t).take(hits.count as usize) {
        let reach = (LEAST + 2.0 * EPS) * scale.max(p.amax());
        surface.holds("hit", p, reach);
        within("hit off the line", (xyz(from) + xyz(direction) * t - p).amax(), reach);
    }
    Some(())
}

fn check_points(scene: &Scene, s: *const aq_section, curve: usize, u: f64) {
    for u in [0.0, 0.3, u] {
        let Some(p) = ask!(aq_section_point_at(s, curve, u)) else { continue };
        scene.holds("point", p);
        if let Some(tangent) = ask!(aq_section_tangent_at(s, curve, u)) {
            within("unit tangent", (xyz(tangent).norm() - 1.0).abs(), LEAST);
        }
        assert!(ask!(aq_section_curvature_at(s, curve, u)).is_none_or(|bend| bend >= 0.0));
    }
    if let Some(conic) = ask!(aq_section_conic(s, curve)) {
        within("unit axis", (xyz(conic.major_axis).norm() - 1.0).abs(), LEAST);
        within("square axes", xyz(conic.major_axis).dot(&xyz(conic.minor_axis)).abs(), LEAST);
    }
}

fn check_lists(scene: &Scene, s: *const aq_section, curve: usize, query: aq_point3) -> Option<()> {
    let foot = ask!(aq_section_project_point(s, curve, query))?;
    scene.holds("foot", foot);
    let (length, samples) =
        (ask!(aq_section_length(s, curve))?, ask!(aq_section_sample(s, curve, 3); 3)?);
    let reach: f64 = samples.iter().map(|&p| scene.reach_at(xyz(p))).sum();
    for pair in samples.windows(2) {
        scene.holds("sample", pair[1]);
        let chord = (xyz(pair[1]) - xyz(pair[0])).norm();
        // Along the curve a point is known only to t over the sine of the crossing.
        within("shorter than its chords", chord - 0.5 * length, PLAIN * reach + length / PLAIN);
    }
    for p in list!(aq_section_polyline(s, curve, length / 16.0); 128)? {
        scene.holds("corner", p);
    }
    for piece in list!(aq_section_to_beziers(s, curve); 4)? {
        scene.holds("joint", piece.points[2]);
    }
    Some(())
}
