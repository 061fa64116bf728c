//! Fits to any doubles: the spline is connected, smooth, and within the tolerance of each point.

#![no_main]

use arcquad::ffi::*;
use arcquad_fuzz::*;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| run(bytes, check));

struct Spline(*mut aq_spline);

impl Drop for Spline {
    fn drop(&mut self) {
        unsafe { aq_spline_free(self.0) }
    }
}

fn check(d: &mut Draw) -> Option<()> {
    let (mode, count, tolerance) = (d.byte(), usize::from(d.byte() % 16), d.number());
    let points: Vec<_> = (0..count).map(|_| d.point()).collect();
    let mut option = |bit: u8| if mode & bit == 0 { 0.0 } else { d.number() };
    let options = aq_fit_options {
        size: size_of::<aq_fit_options>(),
        flags: u32::from(mode & 3),
        start_tangent: aq_point { x: option(4), y: option(4) },
        end_tangent: aq_point { x: option(8), y: option(8) },
        tolerances: std::ptr::null(),
        corner_angle: option(16),
        min_radius: option(32),
        max_radius: option(64),
        progress: None,
        user: std::ptr::null_mut(),
    };
    trace(format_args!("{points:?}"));
    let (mut spline, no_index) = (Spline(std::ptr::null_mut()), std::ptr::null_mut());
    let (given, out) = (points.as_ptr(), &raw mut spline.0);
    call!(aq_spline_fit_with_options(given, count, tolerance, &options, out, no_index))
        .then_some(())?;
    let s = spline.0;
    let length = ask!(aq_spline_length(s))?;
    ask!(aq_spline_area(s));
    ask!(aq_spline_bounding_box(s));
    for &p in &points {
        let gap = distance(p, ask!(aq_spline_project_point(s, p))?.point);
        within("point missed", gap, tolerance + 8.0 * EPS * (magnitude(p) + length));
    }

    let arcs = (0..unsafe { aq_spline_arc_count(s) }).map(|i| ask!(aq_spline_arc(s, i)));
    let mut arcs: Vec<_> = arcs.collect::<Option<_>>()?;
    for arc in &arcs {
        let curvature = ask!(aq_arc_get_curvature(arc))?.abs();
        within("too tight", curvature * options.min_radius, 1.0 + 8.0 * EPS);
        if curvature > 0.0 && options.max_radius > 0.0 {
            within("too flat", 1.0 - curvature * options.max_radius, 8.0 * EPS);
        }
    }
    if options.flags & AQ_FIT_CLOSED == 0 {
        let ends = [ask!(aq_arc_start(&arcs[0]))?, ask!(aq_arc_end(arcs.last()?))?];
        within(
            "end moved",
            distance(ends[0], points[0]) + distance(ends[1], points[count - 1]),
            0.0,
        );
    } else {
        arcs.push(arcs[0]);
    }
    for joint in arcs.windows(2) {
        let (before, after) = (&raw const joint[0], &raw const joint[1]);
        within("gap", distance(ask!(aq_arc_end(before))?, ask!(aq_arc_start(after))?), 0.0);
        if options.corner_angle == 0.0 {
            let turn = ask!(aq_arc_end_heading(before))? - ask!(aq_arc_start_heading(after))?;
            within("kink", 2.0 * (turn / 2.0).sin().abs(), 1e-9 + 16.0 * EPS);
        }
    }
    Some(())
}
