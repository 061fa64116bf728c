//! Random conics against rational arithmetic and dense sampling.

use arcquad::{Conic, Point, Vector};
use dashu::rational::RBig;

use crate::support::families::{Dice, case_count};
use crate::support::report::{EPS, Report};

/// Coefficients by rising power of t = u / (1 - u), without leading zeros.
type Polynomial = Vec<RBig>;

fn exact(value: f64) -> RBig {
    RBig::try_from(value).unwrap()
}

/// `sum + p q`.
fn add_product(mut sum: Polynomial, p: &[RBig], q: &[RBig]) -> Polynomial {
    sum.resize(sum.len().max(p.len() + q.len()), RBig::ZERO);
    for (i, a) in p.iter().enumerate() {
        for (j, b) in q.iter().enumerate() {
            sum[i + j] += a * b;
        }
    }
    while sum.pop_if(|c| *c == RBig::ZERO).is_some() {}
    sum
}

fn product(p: &[RBig], q: &[RBig]) -> Polynomial {
    add_product(Vec::new(), p, q)
}

/// The sum of the signs of `q` at the positive roots of `p`, by Sturm and Tarski.
fn signs_at_roots(p: &[RBig], q: &[RBig]) -> i32 {
    let slope: Polynomial = p.iter().enumerate().skip(1).map(|(i, c)| c * RBig::from(i)).collect();
    let (mut first, mut second, mut sum) = (p.to_vec(), product(&slope, q), 0);
    while !second.is_empty() {
        let differ = |a: &RBig, b: &RBig| i32::from(a.sign() != b.sign());
        sum +=
            differ(&first[0], &second[0]) - differ(first.last().unwrap(), second.last().unwrap());
        while first.len() >= second.len() {
            let mut term = vec![RBig::ZERO; first.len() - second.len()];
            term.push(-(first.last().unwrap() / second.last().unwrap()));
            first = add_product(first, &term, &second);
        }
        (first, second) = (second, product(&first, &[RBig::NEG_ONE]));
    }
    sum
}

/// The crossings of two conics in general position.
fn count(a: &Conic, b: &Conic) -> usize {
    let [own, corners] = [a, b].map(|c| c.control_points().map(|p| [exact(p.x), exact(p.y)]));
    let weights = [1.0, 2.0 * a.weight(), 1.0].map(exact);
    // The barycentric coordinates of a's point in b's triangle.
    let [t0, t1, t2] = [(1, 2), (2, 0), (0, 1)].map(|(i, j)| {
        let (p, q) = (&corners[i], &corners[j]);
        let area = |[x, y]: &[RBig; 2]| (&p[0] - x) * (&q[1] - y) - (&p[1] - y) * (&q[0] - x);
        own.iter().zip(&weights).map(|(point, w)| area(point) * w).collect::<Polynomial>()
    });
    let w = exact(b.weight());
    let equation = add_product(product(&t1, &t1), &product(&t0, &t2), &[exact(-4.0) * &w * &w]);
    // On the whole conic t1 / t0 is 2w times b's own t.
    let within = product(&product(&t0, &t1), &[w]);
    ((signs_at_roots(&equation, &[RBig::ONE]) + signs_at_roots(&equation, &within)) / 2) as usize
}

/// A conic near `place`; one in four is almost straight, and some have extreme weights.
fn random(dice: &mut Dice, place: Vector) -> Conic {
    let [p0, mut p1, p2] =
        [(); 3].map(|()| Point::new(dice.between(-1., 1.), dice.between(-1., 1.)));
    let weights = [dice.between(-0.95, 0.0), dice.between(0.0, 3.0), dice.decades(-6.0, 8.0)];
    let weight = dice.pick(&weights);
    if dice.between(0.0, 1.0) < 0.25 {
        let bulge = dice.decades(-17.0, -3.0);
        p1 = p0 + (p2 - p0) * dice.between(0.1, 0.9) + dice.vector(bulge);
        return Conic::create(p0 + place, p1 + place, p2 + place, weight.abs()).unwrap();
    }
    Conic::create(p0 + place, p1 + 3.0 * p1.coords + place, p2 + place, weight).unwrap()
}

#[test]
fn random_pairs_have_the_exact_number_of_crossings() {
    let (mut dice, mut report, mut seen) = (Dice::new(1), Report::default(), [0; 5]);
    for _ in 0..case_count(1000) {
        let place = Vector::new(0.3, 0.7) * dice.pick(&[0.0, 0.0, 100.0]);
        let [a, b] = [(); 2].map(|()| random(&mut dice, place));
        report.set_input((a, b));
        let (found, want) = (a.intersect(&b, 0.0).unwrap(), count(&a, &b));
        seen[want] += 1;
        report.require("count", found.hits().len() == want && found.overlaps().is_empty());
        for (hit, curve) in found.hits().iter().flat_map(|hit| [(hit, a), (hit, b)]) {
            let miss = (curve.project_point(hit.point).unwrap() - hit.point).norm();
            report.at_most("on both", miss / (EPS * hit.point.coords.amax().max(1.0)), 4.0);
        }
    }
    report.finish();
    assert!(seen.iter().all(|&pairs| pairs > 0), "{seen:?}");
}

#[test]
fn no_sample_is_nearer_than_the_projection() {
    let (mut dice, mut report) = (Dice::new(2), Report::default());
    for _ in 0..case_count(500) {
        let (curve, reach) = (random(&mut dice, Vector::zeros()), dice.decades(-1.0, 1.0));
        let query = Point::from(dice.vector(reach));
        report.set_input((curve, query));
        let samples = (0..=200).map(|i| curve.point_at(f64::from(i) / 200.0).unwrap());
        let least = samples.map(|p| (p - query).norm()).fold(f64::INFINITY, f64::min);
        let excess = (curve.project_point(query).unwrap() - query).norm() - least;
        report.at_most("excess", excess / (EPS * (least + reach)), 4.0);
    }
    report.finish();
}
