//! The catalogue of every real type of pencil (tests/data/README.md).

use std::array::from_fn;
use std::collections::BTreeSet;

use arcquad::{CurveKind, Point3, Section, Vector3, VertexKind};
use serde_json::{Value, from_value};

use crate::contract::{FAR, HALF, Pair, gap, least};
use crate::support::families::Dice;
use crate::support::report::Report;
use crate::support::shapes::{O, Shape, Xyz, cube};

/// One line of the catalogue.
pub struct Entry(Value);

pub fn catalogue() -> impl Iterator<Item = Entry> {
    let lines = include_str!("../data/pencils.jsonl").lines();
    lines.map(|line| Entry(serde_json::from_str(line).unwrap()))
}

impl Entry {
    pub fn coefficients(&self) -> [[f64; 10]; 2] {
        ["a", "b"].map(|key| from_value(self.0[key].clone()).unwrap())
    }

    fn points(&self, key: &str, origin: Xyz) -> Vec<Point3> {
        let list: Vec<Xyz> = from_value(self.0[key].clone()).unwrap();
        list.into_iter().map(|p| Point3::from(origin) + Vector3::from(p)).collect()
    }

    fn check_curves(&self, section: &Section, report: &mut Report) {
        let name = |kind| match kind {
            CurveKind::Line => "line",
            CurveKind::Cubic => "cubic",
            CurveKind::Quartic => "quartic",
            _ => "conic",
        };
        let mut got: Vec<_> =
            section.curves().iter().map(|curve| (name(curve.kind()), curve.is_closed())).collect();
        let listed = self.0["curves"].as_array().unwrap().iter();
        let mut want: Vec<_> = listed
            .map(|curve| (curve["kind"].as_str().unwrap(), curve["closed"] == true))
            .collect();
        report.require("kinds", BTreeSet::from_iter(&got) == BTreeSet::from_iter(&want));
        // Infinity cuts the other components into branches, which the catalogue does not count.
        for list in [&mut got, &mut want] {
            list.retain(|&(kind, closed)| closed || kind == "line");
            list.sort_unstable();
        }
        report.require("loops and lines", got == want);
    }

    fn check_vertices(&self, section: &Section, origin: Xyz, t: f64, report: &mut Report) {
        let among = |p: &Point3, list: &[Point3]| least(list.iter().map(|q| (p - q).norm())) <= t;
        let optional = self.points("either_way", origin);
        for (kind, key) in [(VertexKind::Isolated, "isolated"), (VertexKind::Singular, "singular")]
        {
            if kind == VertexKind::Singular && section.shares_surface() {
                continue;
            }
            let of_kind = section.vertices().iter().filter(|vertex| vertex.kind == kind);
            let got: Vec<_> = of_kind.map(|v| v.point).filter(|p| !among(p, &optional)).collect();
            let want = self.points(key, origin);
            report.require(key, got.len() == want.len() && want.iter().all(|p| among(p, &got)));
        }
    }
}

#[test]
fn every_type_of_pencil_has_its_structure() {
    let mut report = Report::default();
    assert_eq!(catalogue().count(), 103);
    for entry in catalogue() {
        report.set_family(entry.0["name"].as_str().unwrap());
        let [a, b] = entry.coefficients();
        let shared = entry.0["shares_surface"] == true;
        let mixed = if shared { b } else { from_fn(|i| 3.0 * b[i] - 7.0 * a[i]) };
        for (origin, b, boxed) in [(O, b, false), (FAR, mixed, false), ([1., -2., 3.], b, true)] {
            let pair = Pair::new([a, b].map(|k| Shape::Polynomial(origin, k)));
            let clip = boxed.then(|| cube(origin.into(), HALF));
            pair.check((clip, 0.0), &mut report, |call, section, report| {
                let t = call.t().max(64.0 * f64::EPSILON * HALF);
                report.require("shared", section.shares_surface() == shared);
                if clip.is_none() {
                    entry.check_curves(section, report);
                }
                entry.check_vertices(section, origin, t, report);
                for p in entry.points("witnesses", origin) {
                    report.at_most("passes the witnesses", gap(section, p) / t, 1.0);
                }
            });
        }
    }
    report.finish();
}

/// Close to a special pencil either structure is right, but there must be one, and a sound one.
#[test]
fn disturbed_pencils_keep_the_contract() {
    let (mut dice, mut report) = (Dice::new(20), Report::default());
    for entry in catalogue() {
        for size in [1e-4, 1e-8, 1e-12, 1e-16, 1e-18] {
            report.set_family(size);
            let disturbed = entry.coefficients().map(|k| k.map(|x| x + dice.between(-size, size)));
            let pair = Pair::new(disturbed.map(|k| Shape::Polynomial(O, k)));
            pair.check((Some(cube(O.into(), HALF)), 0.0), &mut report, |_, _, _| ());
        }
    }
    report.finish();
}
