//! Sums without cancellation error, by Shewchuk's floating-point expansions.

use super::{Dd, Xy};
use arrayvec::ArrayVec;

/// `a × b` to double-double precision relative to the result, and zero only if it is exactly zero.
#[cold]
pub fn exact_cross(a: Xy<Dd>, b: Xy<Dd>) -> Dd {
    // Two products of two-part numbers have eight partial products, of two doubles each.
    let mut expansion = ArrayVec::<f64, 16>::new();
    for (p, q) in [(a.x, b.y), (-a.y, b.x)] {
        for (f, g) in [(p.hi, q.hi), (p.hi, q.lo), (p.lo, q.hi), (p.lo, q.lo)] {
            if f != 0.0 && g != 0.0 {
                let product = Dd::two_product(f, g);
                grow(&mut expansion, product.lo);
                grow(&mut expansion, product.hi);
            }
        }
    }
    expansion.iter().rev().fold(Dd::ZERO, |sum, &part| sum + part)
}

/// Adds `term` to non-overlapping parts of rising magnitude, and keeps them so.
fn grow(expansion: &mut ArrayVec<f64, 16>, term: f64) {
    let mut carry = term;
    for part in expansion.iter_mut() {
        Dd { hi: carry, lo: *part } = Dd::two_sum(carry, *part);
    }
    expansion.push(carry);
}
