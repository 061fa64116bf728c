//! A root within a bracket, and an integral over an interval.

use super::{EPS, Real};

/// Newton's method, kept between `below` and `above`, where `f` is negative and positive.
///
/// `f` gives a value, which it sets to zero once that is only rounding noise, and a slope. The
/// search ends on a zero, or on a step of at most `precision`.
#[inline(always)]
pub fn bracketed_root<T: Real>(
    f: impl Fn(T) -> (T, f64),
    [mut below, mut above]: [T; 2],
    start: T,
    precision: f64,
) -> T {
    // Bisection alone exhausts a double-double in 110 steps.
    const MOST_STEPS: usize = 160;
    let (mut x, mut last_step) = (start, f64::INFINITY);
    for _ in 0..MOST_STEPS {
        let (value, slope) = f(x);
        if value.rounded() == 0.0 {
            break;
        }
        *(if value.rounded() < 0.0 { &mut below } else { &mut above }) = x;
        let mut step = -value.rounded() / slope;
        let across = ((below - x) + (above - x)).rounded();
        let converging = (0.0..1.0).contains(&(step / across)) && step.abs() <= 0.75 * last_step;
        if !converging && (step.abs() > precision || step.is_nan()) {
            step = 0.5 * across;
        }
        (x, last_step) = (x + step, step.abs());
        if last_step <= precision {
            break;
        }
    }
    x
}

/// The positive nodes and their weights of the ten-point Gauss-Legendre rule on [-1, 1].
const GAUSS: [(f64, f64); 5] = [
    (0.148_874_338_981_631_22, 0.295_524_224_714_752_87),
    (0.433_395_394_129_247_2, 0.269_266_719_309_996_35),
    (0.679_409_568_299_024_4, 0.219_086_362_515_982_04),
    (0.865_063_366_688_984_5, 0.149_451_349_150_580_6),
    (0.973_906_528_517_171_7, 0.066_671_344_308_688_14),
];

/// The integral of a positive, smooth `f` over [0, 1], to a few rounding errors if that takes no
/// more than `most_halvings` levels of bisection.
pub fn integral(f: &impl Fn(f64) -> f64, most_halvings: u32) -> f64 {
    let whole = gauss(f, 0.0, 1.0);
    // Halving gains a factor of 2^20, so agreement to this leaves less than a rounding error.
    refined(f, 0.0, 1.0, whole, 1024.0 * EPS * whole, most_halvings)
}

fn refined(
    f: &impl Fn(f64) -> f64,
    from: f64,
    to: f64,
    whole: f64,
    bound: f64,
    halvings: u32,
) -> f64 {
    let middle = 0.5 * (from + to);
    let (left, right) = (gauss(f, from, middle), gauss(f, middle, to));
    if halvings > 0 && (left + right - whole).abs() > bound {
        refined(f, from, middle, left, bound, halvings - 1)
            + refined(f, middle, to, right, bound, halvings - 1)
    } else {
        left + right
    }
}

fn gauss(f: &impl Fn(f64) -> f64, from: f64, to: f64) -> f64 {
    let (middle, half) = (0.5 * (from + to), 0.5 * (to - from));
    half * GAUSS
        .iter()
        .map(|(x, weight)| weight * (f(middle - half * x) + f(middle + half * x)))
        .sum::<f64>()
}
