//! Every CPU path gives the same bits.
//!
//! The path is chosen once in a process, so the test runs its own executable under each cap.

pub mod support;

use std::collections::BTreeMap;
use std::hash::{DefaultHasher, Hasher};
use std::process::Command;

use arcquad::{FitOptions, Point, Spline};
use support::answers::{answers, derived_numbers, section_numbers};
use support::families::{Dice, for_each_case};
use support::shapes::{O, cube};

const CAP: &str = "ARCQUAD_MAX_CPU";
const IS_CHILD: &str = "ARCQUAD_TEST_PRINT_DIGESTS";
const PATHS: [&str; 3] = ["baseline", "avx2", "avx512"];

/// A hash of the result bits of each function, over all families.
fn digests() -> String {
    let mut hashers = BTreeMap::<_, DefaultHasher>::new();
    for_each_case(80, 25, |case, dice, report| {
        let queries = [dice.queries(case), dice.queries(case)].concat();
        let depth = case.exact.chord * dice.signed_decades(-17.0, -4.0);
        for other in [dice.crossing(case), dice.grazing(case, depth)] {
            for answer in answers(&case.arc, &queries, &other.build(), 0.0) {
                report.require("finite", answer.value.is_finite());
                hashers.entry(answer.source).or_default().write_u64(answer.value.to_bits());
            }
        }
        for (source, value) in derived_numbers(&case.arc, &queries) {
            hashers.entry(source).or_default().write_u64(value.to_bits());
        }
    });
    let mut dice = Dice::new(81);
    for _ in 0..100 {
        let (a, b, query) = (dice.shape(), dice.shape(), dice.xyz(3.0).into());
        let section = a.cut(b, dice.pick(&[None, Some(cube(O.into(), 5.0))]));
        let hits = a.build().intersect_line(query, b.build().normal(query).unwrap()).unwrap();
        let on_curves = section_numbers(&section, query, 0.01).into_iter().map(|(x, _)| x);
        for value in on_curves.chain(hits.t).chain(a.build().value(query)) {
            hashers.entry("quadrics").or_default().write_u64(value.to_bits());
        }
    }
    for channel in [false, true] {
        let wave = |x: f64| Point::new(x, 20.0 * (x / 15.0).sin()) + dice.vector(0.06);
        let points: Vec<_> = (0..200).map(f64::from).map(wave).collect();
        let mut options = FitOptions::default();
        options.channel = channel;
        for arc in Spline::fit(&points, 0.1, options).unwrap().arcs() {
            for value in [arc.end().x, arc.end().y, arc.sweep()] {
                hashers.entry("fit").or_default().write_u64(value.to_bits());
            }
        }
    }
    hashers.iter().map(|(source, hasher)| format!("{source} {:x}\n", hasher.finish())).collect()
}

#[test]
fn every_cpu_path_gives_the_same_bits() {
    let report = |path: &str, digests: &str| format!("path {path}\n{digests}");
    let (path, digests) = (arcquad::cpu_path(), digests());
    if std::env::var_os(IS_CHILD).is_some() {
        return eprint!("{}", report(path, &digests));
    }
    assert!(PATHS.contains(&path), "{path}");
    for lower in PATHS.into_iter().take_while(|&lower| lower != path) {
        let child = Command::new(std::env::current_exe().unwrap())
            .arg("--nocapture")
            .envs([(CAP, lower), (IS_CHILD, "1")])
            .output()
            .unwrap();
        assert_eq!(
            String::from_utf8_lossy(&child.stderr),
            report(lower, &digests),
            "against {path}"
        );
    }
}
