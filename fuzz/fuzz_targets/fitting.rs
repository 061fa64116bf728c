//! Fits to any doubles keep every promise, and the splines' answers agree with their arcs.

#![no_main]

#[path = "../../tests/fitting/contract.rs"]
#[expect(dead_code, reason = "the tests use the rest")]
mod contract;

use arcquad::ffi::*;
use arcquad::{Arc, Error};
use arcquad_fuzz::*;
use contract::Job;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| run("fitting", bytes, check));

/// The rounding of an answer and of the queries that check it.
const SLACK: f64 = 32.0 * EPS;

struct Spline(*mut aq_spline);

impl Drop for Spline {
    fn drop(&mut self) {
        unsafe { aq_spline_free(self.0) }
    }
}

fn check(d: &mut Draw) -> Option<()> {
    let (mode, count, tolerance) = (d.byte(), usize::from(d.byte() % 16), d.number());
    let points: Vec<_> = (0..count).map(|_| d.point()).collect();
    let tolerances: Option<Vec<_>> =
        (mode & 128 != 0).then(|| (0..count).map(|_| d.number()).collect());
    let mut option = |bit: u8| if mode & bit == 0 { 0.0 } else { d.number() };
    let options = aq_fit_options {
        size: size_of::<aq_fit_options>(),
        flags: u32::from(mode & 3),
        start_tangent: aq_point { x: option(4), y: option(4) },
        end_tangent: aq_point { x: option(8), y: option(8) },
        tolerances: tolerances.as_ref().map_or(std::ptr::null(), |each| each.as_ptr()),
        corner_angle: option(16),
        min_radius: option(32),
        max_radius: option(64),
        progress: None,
        user: std::ptr::null_mut(),
    };
    let given = |value: f64| (value != 0.0).then_some(value);
    let direction = |v: aq_point| (magnitude(v) != 0.0).then(|| vector(v));
    let job = Job {
        points: points.iter().map(|&p| vector(p).into()).collect(),
        tolerance,
        closed: options.flags & AQ_FIT_CLOSED != 0,
        channel: options.flags & AQ_FIT_CHANNEL != 0,
        start_tangent: direction(options.start_tangent),
        end_tangent: direction(options.end_tangent),
        tolerances: tolerances.clone(),
        corner_angle: given(options.corner_angle),
        min_radius: given(options.min_radius),
        max_radius: given(options.max_radius),
    };
    trace(format_args!("{job:?}"));
    let (mut spline, no_index) = (Spline(std::ptr::null_mut()), std::ptr::null_mut());
    let status = unsafe {
        aq_spline_fit_with_options(
            points.as_ptr(),
            count,
            tolerance,
            &options,
            &raw mut spline.0,
            no_index,
        )
    };
    assert!(status != Error::Unsatisfiable as aq_status || mode > 3, "gave up without options");
    accepted(status).then_some(())?;
    let s = spline.0;
    let arcs = (0..unsafe { aq_spline_arc_count(s) }).map(|i| ask!(aq_spline_arc(s, i)));
    // An `aq_arc` begins with the bytes of an `Arc`.
    let arcs: Vec<Arc> =
        arcs.map(|arc| unsafe { std::mem::transmute_copy(&arc.expect("an arc")) }).collect();
    if let Err(fault) = job.verify(&arcs) {
        panic!("{fault:?}");
    }
    check_queries(s, &arcs, d)
}

fn check_queries(s: *const aq_spline, arcs: &[Arc], d: &mut Draw) -> Option<()> {
    let (length, extent) = (ask!(aq_spline_length(s))?, ask!(aq_spline_bounding_box(s))?);
    let bound = SLACK * (length + magnitude(extent.min) + magnitude(extent.max));
    within("length", (length - contract::length(arcs)).abs(), bound * arcs.len() as f64);
    if let Some(area) = ask!(aq_spline_area(s)) {
        within("area", area.abs(), length * length / (4.0 * std::f64::consts::PI) + bound * length);
    }
    let gap = |p: aq_point| {
        let gaps = arcs.iter().filter_map(|arc| arc.signed_distance(vector(p).into()).ok());
        gaps.map(f64::abs).reduce(f64::min)
    };
    let on = ask!(aq_spline_point_at(s, d.parameter() * length))?;
    within("off the spline", gap(on)?, bound);
    within("outside the box", outside(extent, on), bound);
    let query = d.point();
    let (foot, far_bound) =
        (ask!(aq_spline_project_point(s, query))?, bound + SLACK * magnitude(query));
    within("not nearest", (distance(query, foot.point) - gap(query)?).abs(), far_bound);
    within("offset", (distance(query, foot.point) - foot.offset.abs()).abs(), far_bound);
    within("station", distance(ask!(aq_spline_point_at(s, foot.station))?, foot.point), bound);
    if d.byte() == 1 {
        for hit in list!(aq_spline_intersect_self(s, 0.0); 32)? {
            for station in [hit.station_a, hit.station_b] {
                within(
                    "crossing",
                    distance(ask!(aq_spline_point_at(s, station))?, hit.point),
                    bound,
                );
            }
        }
    }
    Some(())
}
