//! What the targets over the C interface share: doubles drawn from bytes, and checked calls.

use arcquad::{Error, ffi::*};
use std::collections::BTreeMap;
use std::panic::{catch_unwind, set_hook};
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::{LazyLock, Mutex};

pub const EPS: f64 = f64::EPSILON;
/// The library resolves no length below this.
pub const SMALLEST: f64 = 1e-60;

/// Any doubles at all, with a liking for special positions.
pub struct Draw<'a> {
    bytes: std::slice::Iter<'a, u8>,
    earlier: Vec<f64>,
}

impl Draw<'_> {
    pub fn byte(&mut self) -> u8 {
        self.bytes.next().copied().unwrap_or(0)
    }

    pub fn number(&mut self) -> f64 {
        let (kind, small) = (self.byte(), self.byte() as i8);
        let old = self.earlier[usize::from(kind / 8) % self.earlier.len()];
        let value = match kind % 8 {
            0 => f64::from(small % 8),
            1 => f64::from(small) / 10.0,
            2 => f64::from_le_bytes([(); 8].map(|()| self.byte())),
            3 => old,
            4 => f64::from_bits(old.to_bits().wrapping_add_signed(small.into())),
            5 => old * 2f64.powi(2 * i32::from(small)),
            6 => old + self.earlier[self.earlier.len() - 1] * 2f64.powi(i32::from(small) / 2),
            _ => -old,
        };
        self.earlier.push(value);
        value
    }

    /// Mostly a number in [0, 1].
    pub fn parameter(&mut self) -> f64 {
        match self.byte() {
            step @ 0..=128 => f64::from(step) / 128.0,
            _ => self.number(),
        }
    }

    pub fn point(&mut self) -> aq_point {
        aq_point { x: self.number(), y: self.number() }
    }

    pub fn point3(&mut self) -> aq_point3 {
        aq_point3 { x: self.number(), y: self.number(), z: self.number() }
    }
}

pub fn distance(p: aq_point, q: aq_point) -> f64 {
    (p.x - q.x).hypot(p.y - q.y)
}

pub fn magnitude(p: aq_point) -> f64 {
    p.x.abs().max(p.y.abs())
}

/// What a call can write.
pub trait Answer {
    fn is_finite(&self) -> bool;
}

impl Answer for f64 {
    fn is_finite(&self) -> bool {
        f64::is_finite(*self)
    }
}

impl<T: Answer, const N: usize> Answer for [T; N] {
    fn is_finite(&self) -> bool {
        self.iter().all(T::is_finite)
    }
}

macro_rules! answers {
    ($($type:ty { $($field:ident)* })*) => {$(
        impl Answer for $type {
            fn is_finite(&self) -> bool {
                true $(&& Answer::is_finite(&self.$field))*
            }
        }
    )*};
}

answers! {
    aq_point { x y } aq_point3 { x y z } aq_box { min max } aq_hit { point u_a u_b }
    aq_overlap { u_a u_b } aq_intersection { hits overlaps } aq_nurbs { points weights knots }
    aq_line_hits { t points } aq_vertex { point } aq_foot { point station offset }
    aq_conic_info { center major_axis minor_axis major minor }
    aq_arc {} aq_conic {} aq_quadric {} aq_curve_info {} bool {} i32 {}
    *mut aq_section {} *mut aq_spline {}
}

/// Whether a call succeeded. It may refuse, but not fail.
#[track_caller]
pub fn accepted(status: aq_status) -> bool {
    assert_ne!(status, Error::InternalError as aq_status, "internal error");
    status == AQ_OK
}

/// Prints a call while a failing input is replayed.
pub fn trace(call: std::fmt::Arguments) {
    if REPLAYING.load(Relaxed) {
        eprintln!("  {call}");
    }
}

/// Calls a C function, and says whether it succeeded.
#[macro_export]
macro_rules! call {
    ($function:ident($($argument:expr),*)) => {
        $crate::call!(@bind $function [] $($argument,)*)
    };
    (@bind $function:ident [$($bound:ident)*] $next:expr, $($rest:expr,)*) => {{
        let value = $next;
        $crate::call!(@bind $function [$($bound)* value] $($rest,)*)
    }};
    (@bind $function:ident [$($bound:ident)*]) => {{
        $crate::trace(format_args!("{}{:?}", stringify!($function), ($(&$bound,)*)));
        $crate::accepted(unsafe { $function($($bound),*) })
    }};
}

/// Calls a C function whose last argument is its answer, or `; N` of them, which must be finite.
#[macro_export]
macro_rules! ask {
    ($function:ident($($argument:expr),*)) => {
        $crate::ask!($function($($argument),*); 1).map(|[answer]| answer)
    };
    ($function:ident($($argument:expr),*); $count:expr) => {{
        let mut out: [_; $count] = unsafe { std::mem::zeroed() };
        let answered = $crate::call!($function($($argument,)* out.as_mut_ptr()));
        assert!($crate::Answer::is_finite(&out), "{} gave {out:?}", stringify!($function));
        answered.then_some(out)
    }};
}

/// Asserts that an error is within its bound.
#[track_caller]
pub fn within(what: &str, error: f64, bound: f64) {
    assert!(error <= bound + SMALLEST, "{what}: {error:e} exceeds {bound:e}");
}

static REPLAYING: AtomicBool = AtomicBool::new(false);
static FAULTS: Mutex<BTreeMap<String, u64>> = Mutex::new(BTreeMap::new());
static WORTH_REPLAYING: AtomicBool = AtomicBool::new(false);

/// With `KEEP_GOING` set, faults are counted by source line and reported at each power of two.
static KEEP_GOING: LazyLock<bool> = LazyLock::new(|| {
    let keep_going = std::env::var_os("KEEP_GOING").is_some();
    if keep_going {
        set_hook(Box::new(|fault| {
            if REPLAYING.load(Relaxed) {
                return;
            }
            let place = fault.location().map(ToString::to_string).unwrap_or_default();
            let count = *FAULTS.lock().unwrap().entry(place).and_modify(|n| *n += 1).or_insert(1);
            if count.is_power_of_two() {
                eprintln!("FAULT {count} {}", fault.to_string().replace('\n', " "));
                WORTH_REPLAYING.store(true, Relaxed);
            }
        }));
    }
    keep_going
});

/// Runs a target's `check` on one input.
pub fn run(bytes: &[u8], check: fn(&mut Draw) -> Option<()>) {
    let attempt = || check(&mut Draw { bytes: bytes.iter(), earlier: vec![1.0] });
    if !*KEEP_GOING {
        attempt();
    } else if catch_unwind(attempt).is_err() && WORTH_REPLAYING.swap(false, Relaxed) {
        REPLAYING.store(true, Relaxed);
        drop(catch_unwind(attempt));
        REPLAYING.store(false, Relaxed);
    }
}
