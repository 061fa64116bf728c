//! Chooses the instruction set at run time.
//!
//! Every path does the same IEEE operations in the same order, so all give the same bits. Without
//! hardware FMA, `mul_add` is a correctly rounded library call (see `fma.rs`).
//!
//! Code gains the instructions only if it is inlined into the dispatching function. That is why
//! formulas are `#[inline(always)]`; one that is not stays right, and is about three times slower.

#![allow(unsafe_code)]

use std::ffi::CStr;
use std::sync::atomic::{AtomicU8, Ordering};

const UNDETECTED: u8 = 0;
const BASELINE: u8 = 1;
#[cfg(target_arch = "x86_64")]
const AVX2: u8 = 2;
const AVX512: u8 = 3;
const NAMES: [&CStr; 3] = [c"baseline", c"avx2", c"avx512"];

static LEVEL: AtomicU8 = AtomicU8::new(UNDETECTED);

#[inline(always)]
pub fn level() -> u8 {
    match LEVEL.load(Ordering::Relaxed) {
        UNDETECTED => detect(),
        level => level,
    }
}

#[cold]
fn detect() -> u8 {
    let level = supported().min(permitted());
    LEVEL.store(level, Ordering::Relaxed);
    level
}

fn supported() -> u8 {
    #[cfg(target_arch = "x86_64")]
    {
        use std::arch::is_x86_feature_detected as has;
        if has!("avx2") && has!("fma") {
            let wide = has!("avx512f") && has!("avx512dq") && has!("avx512vl");
            return if wide { AVX512 } else { AVX2 };
        }
    }
    BASELINE
}

/// The cap set by `ARCQUAD_MAX_CPU`, read through libc because `std::env` allocates.
fn permitted() -> u8 {
    // SAFETY: the name is NUL-terminated, and the result is null or a C string that is used at once.
    let cap = unsafe {
        let value = libc::getenv(c"ARCQUAD_MAX_CPU".as_ptr());
        (!value.is_null()).then(|| CStr::from_ptr(value))
    };
    let named = (BASELINE..).zip(NAMES).find(|&(_, name)| Some(name) == cap);
    named.map_or(AVX512, |(level, _)| level)
}

pub fn cpu_path_name() -> &'static CStr {
    NAMES[usize::from(level() - BASELINE)]
}

/// The instruction set in use: `baseline`, `avx2` (with FMA) or `avx512`.
///
/// The environment variable `ARCQUAD_MAX_CPU`, read once, caps it. Results do not depend on it.
pub fn cpu_path() -> &'static str {
    cpu_path_name().to_str().unwrap_or_default()
}

#[cfg(target_arch = "x86_64")]
#[target_feature(enable = "avx2,fma")]
unsafe fn on_avx2<R>(work: impl FnOnce() -> R) -> R {
    work()
}

#[cfg(target_arch = "x86_64")]
#[target_feature(enable = "avx2,fma,avx512f,avx512dq,avx512vl")]
unsafe fn on_avx512<R>(work: impl FnOnce() -> R) -> R {
    work()
}

#[inline(never)]
fn on_baseline<R>(work: impl FnOnce() -> R) -> R {
    level();
    work()
}

/// Whether AVX2 and FMA are known to be there. It does not detect them, so that a caller need not
/// save its registers: the first call takes the baseline path, which does.
#[cfg(target_arch = "x86_64")]
#[inline(always)]
pub fn has_avx2() -> bool {
    LEVEL.load(Ordering::Relaxed) >= AVX2
}

#[inline(always)]
pub fn run_fused<R>(work: impl FnOnce() -> R) -> R {
    #[cfg(target_arch = "x86_64")]
    if has_avx2() {
        // SAFETY: `level` reports only instructions that this CPU has.
        return unsafe { on_avx2(work) };
    }
    on_baseline(work)
}

#[inline(always)]
pub fn run_wide<R>(work: impl FnOnce() -> R) -> R {
    #[cfg(target_arch = "x86_64")]
    if level() == AVX512 {
        // SAFETY: `level` reports only instructions that this CPU has.
        return unsafe { on_avx512(work) };
    }
    run_fused(work)
}

/// Evaluates an expression with hardware FMA where the CPU has it.
macro_rules! fused {
    ($work:expr) => {
        $crate::num::dispatch::run_fused(
            #[inline(always)]
            || $work,
        )
    };
}

/// Evaluates an expression whose loops vectorise with the widest lanes that the CPU has.
macro_rules! wide {
    ($work:expr) => {
        $crate::num::dispatch::run_wide(
            #[inline(always)]
            || $work,
        )
    };
}

/// [`fused`] for calls that take nanoseconds. The named variables travel in registers, where a
/// closure would pass them through memory.
macro_rules! fused_call {
    (|$($name:ident: $type:ty),*| -> $result:ty $body:block) => {'call: {
        #[cfg(target_arch = "x86_64")]
        if $crate::num::dispatch::has_avx2() {
            #[target_feature(enable = "avx2,fma")]
            fn on_avx2($($name: $type),*) -> $result $body
            // SAFETY: this CPU has the instructions.
            #[allow(unsafe_code)]
            break 'call unsafe { on_avx2($($name),*) };
        }
        #[inline(never)]
        fn on_baseline($($name: $type),*) -> $result {
            $crate::num::dispatch::level();
            $body
        }
        break 'call on_baseline($($name),*);
    }};
}

pub(crate) use {fused, fused_call, wide};
