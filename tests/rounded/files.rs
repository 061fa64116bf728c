//! Chains of arcs written in each file form, rounded, read, and then trimmed, joined and queried.

use crate::support::families::Dice;
use crate::support::report::Report;
use crate::support::rows::rows;
use arcquad::{Arc, Point, Result, Spline, Turning};
use std::f64::consts::PI;

#[derive(Clone, Copy, Debug)]
enum Digits {
    Decimals(i32),
    Float,
}

impl Digits {
    fn of(self, value: f64) -> f64 {
        match self {
            Self::Decimals(count) => (value * 10f64.powi(count)).round() / 10f64.powi(count),
            Self::Float => f64::from(value as f32),
        }
    }

    fn point(self, p: Point) -> Point {
        p.map(|value| self.of(value))
    }

    /// Twice the most that rounding changes a number of this size.
    fn step(self, size: f64) -> f64 {
        match self {
            Self::Decimals(count) => 10f64.powi(-count),
            Self::Float => size.abs() * f64::from(f32::EPSILON),
        }
    }
}

#[derive(Clone, Copy, Debug)]
enum Form {
    Wkt,
    Bulge,
    GcodeCenter,
    GcodeRadius,
    Svg,
    Dxf,
    OpenDrive,
}

use Form::{Bulge, Dxf, GcodeCenter, GcodeRadius, OpenDrive, Svg, Wkt};

/// The arc as it is read back, and how far the form's rounding may have moved it.
fn through(form: Form, digits: Digits, arc: &Arc) -> Result<(Vec<Arc>, f64)> {
    let (start, end) = (digits.point(arc.start()), digits.point(arc.end()));
    let (length, chord, sweep) = (arc.length(), (arc.end() - arc.start()).norm(), arc.sweep());
    let step = digits.step(start.coords.amax() + length);
    // Keeping both ends of a wide arc moves the rest by its size over the chord.
    let ends = 2.0 * step * length / chord;
    let turning = if sweep < 0.0 { Turning::Clockwise } else { Turning::CounterClockwise };
    let radius = arc.radius().unwrap_or(f64::INFINITY);
    let (read, moved) = match form {
        OpenDrive => {
            let (heading, curvature) = (arc.start_heading(), arc.get_curvature());
            let [h, k, s] = [heading, curvature, length].map(|value| digits.of(value));
            let turned = digits.step(heading) + digits.step(curvature) * length / 2.0;
            (Arc::create_with_heading(start, h, k, s)?, 2.0 * step + turned * length)
        }
        Wkt => {
            let middle = digits.point(arc.midpoint());
            let [p, q, r] = [start, middle, end].map(|p| format!("{} {}", p.x, p.y));
            let spline = Spline::from_wkt(&format!("CIRCULARSTRING ({p}, {q}, {r})"));
            (spline.map_err(|fault| fault.error)?.arcs()[0], ends)
        }
        _ if sweep == 0.0 => (Arc::create_segment(start, end)?, ends),
        Bulge => {
            let bulge = arc.bulge()?;
            (
                Arc::create_with_bulge(start, end, digits.of(bulge))?,
                ends + chord * digits.step(bulge),
            )
        }
        GcodeCenter => {
            let tolerance = 3.0 * (step + digits.step(radius));
            let center = start + digits.point((arc.center()? - arc.start()).into()).coords;
            let (first, second) = Arc::create_around(start, end, center, turning, tolerance)?;
            return Ok(([first].into_iter().chain(second).collect(), 2.0 * tolerance));
        }
        GcodeRadius | Svg => {
            let (written, large) = (digits.of(radius), sweep.abs() > PI);
            let doubt = 2.0 * (step + digits.step(radius));
            let read = match form {
                Svg => Arc::create_with_least_radius(start, end, written, turning, large)?,
                _ => Arc::create_with_radius_within(start, end, written, turning, large, doubt)?,
            };
            // The apothem is √(R² − l²).
            let cos = (sweep / 2.0).cos().abs();
            (read, ends + 2.0 * (doubt / cos).min((2.0 * radius * doubt).sqrt()))
        }
        Dxf => {
            let from = (arc.start_angle()? + sweep.min(0.0)).to_degrees().rem_euclid(360.0);
            let [from, to] =
                [from, (from + sweep.abs().to_degrees()) % 360.0].map(|a| digits.of(a));
            let center = digits.point(arc.center()?);
            let mut read = Arc::create_with_degrees(center, digits.of(radius), from, to)?;
            if sweep < 0.0 {
                read.revert();
            }
            (read, 2.0 * (step + digits.step(radius)) + radius * digits.step(360.0).to_radians())
        }
    };
    Ok((vec![read], moved))
}

/// The worst error as a share of what rounding explains; `None` if rounding swallows an arc.
fn error_of(chain: &[Arc], gap: f64, form: Form, digits: Digits) -> Result<Option<f64>> {
    let (mut read, mut moved) = (Vec::new(), gap);
    for arc in chain {
        let chord = (arc.end() - arc.start()).norm();
        if chord <= 20.0 * digits.step(arc.start().coords.amax()) {
            return Ok(None);
        }
        let (parts, own) = through(form, digits, arc)?;
        if 10.0 * own > chord {
            return Ok(None);
        }
        read.extend(parts);
        moved = moved.max(own + gap);
    }
    let spline = Spline::from_arcs(&read, false, 2.0 * moved).map_err(|fault| fault.error)?;
    let mut errors = Vec::new();
    for (arc, share) in chain.iter().flat_map(|arc| [0.1, 0.4, 0.5, 0.6, 0.9].map(|s| (arc, s))) {
        let p = digits.point(arc.point_at_length(share * arc.length())?);
        errors.push(spline.project_point(p)?.offset.abs() / 4.0);
        let lever = arc.length() / (arc.end() - arc.start()).norm();
        if let [whole] = &through(form, digits, arc)?.0[..] {
            let mut parts = [*whole; 4];
            parts[0].set_end(p).and(parts[1].set_start(p))?;
            parts[2].trim_end(p).and(parts[3].trim_start(p))?;
            for (part, want) in parts.iter().zip([share, 1.0 - share].repeat(2)) {
                errors.push((part.length() - want * arc.length()).abs() / (4.0 * lever));
            }
        }
    }
    // A file declares the sum of the lengths that it holds.
    let declared = read.iter().map(Arc::length).sum::<f64>();
    let rest = spline.sub_spline(declared, declared)?.point_at(0.0)?;
    let count = chain.len() as f64;
    errors.push((rest - chain[chain.len() - 1].end()).norm() / (4.0 * count));
    Ok(Some(errors.into_iter().fold(0.0, f64::max) / moved))
}

/// Each chain comes with the widest gap at its joints.
fn check(chains: &[(Vec<Arc>, f64)]) {
    let mut report = Report::default();
    for digits in [Digits::Decimals(3), Digits::Decimals(6), Digits::Float] {
        let (mut judged, mut swallowed) = (0, 0);
        for form in [Wkt, Bulge, GcodeCenter, GcodeRadius, Svg, Dxf, OpenDrive] {
            report.set_family((form, digits));
            for (chain, gap) in chains {
                report.set_input(
                    chain.iter().map(|a| (a.start(), a.end(), a.sweep())).collect::<Vec<_>>(),
                );
                match error_of(chain, *gap, form, digits) {
                    Ok(None) => swallowed += 1,
                    Ok(Some(error)) => {
                        judged += 1;
                        report.at_most("error over what rounding explains", error, 1.0);
                    }
                    Err(error) => {
                        panic!("{error} for {form:?}, {digits:?}: {:?}", chain[0].start())
                    }
                }
            }
        }
        println!("{digits:?}: {judged} judged, {swallowed} too small for the rounding");
        report.require("most are judged", judged > swallowed / 2);
    }
    report.finish();
}

#[test]
fn seeded_chains_survive_each_form_and_rounding() {
    let mut dice = Dice::new(71);
    let chain = |index: usize| {
        let origin = [0.1, 20.0, 500.0, 5e5][index % 4];
        let (mut start, mut heading) = (Point::from(dice.vector(origin)), dice.between(-PI, PI));
        let next = |_| {
            let length = dice.decades(0.0, 2.0);
            let sweep = dice.pick(&[0.0, 0.01, 0.3, PI / 2.0, PI, 5.0]) * dice.pick(&[-1.0, 1.0]);
            let arc = Arc::create_with_heading(start, heading, sweep / length, length).unwrap();
            (start, heading) = (arc.end(), arc.end_heading());
            arc
        };
        ((0..1 + index % 3).map(next).collect(), 0.0)
    };
    check(&(0..300).map(chain).collect::<Vec<_>>());
}

#[test]
#[ignore = "needs ARCQUAD_ARC_DATA, a folder with CSV files in arcs/ and roads/"]
fn chains_from_files_survive_each_form_and_rounding() {
    let arcs = rows("arcs").into_iter().map(|[sx, sy, mx, my, ex, ey]| {
        let [start, end, between] = [[sx, sy], [ex, ey], [mx, my]].map(Point::from);
        (vec![Arc::create_with_third_point(start, end, between).unwrap()], 0.0)
    });
    let pieces = rows::<6>("roads");
    let roads = pieces.chunk_by(|a, b| a[0] == b[0]).map(|road| {
        let arc = |&[_, x, y, heading, length, curvature]: &[f64; 6]| {
            Arc::create_with_heading(Point::new(x, y), heading, curvature, length).unwrap()
        };
        let chain: Vec<_> = road.iter().map(arc).collect();
        let gap = chain.windows(2).map(|p| (p[0].end() - p[1].start()).norm()).fold(0.0, f64::max);
        let spline = Spline::from_arcs(&chain, false, gap).unwrap();
        let at_declared = spline.point_at(road.iter().map(|piece| piece[4]).sum()).unwrap();
        assert!(
            (at_declared - chain[chain.len() - 1].end()).norm() <= 1e-9 + gap * road.len() as f64
        );
        (chain, gap)
    });
    let chains: Vec<_> = arcs.chain(roads).collect();
    println!("{} chains", chains.len());
    check(&chains);
}
