//! Keeps the C runtime's `fma` out of the results.
//!
//! Wherever the instruction is not known to be there, `f64::mul_add` compiles to a call of the
//! symbol `fma`, and MinGW's rounds wrongly. On Linux Rust links a correct one of its own. On
//! Windows and macOS it does not, so this module defines the symbol, and no caller need know.
//! ARM64 always has the instruction.
//!
//! The symbol is local to its object file, so it cannot clash with the runtime's. That covers the
//! whole crate when it is one object, as in our release profile. A Rust program compiles the crate
//! with its own profile, into many. For MinGW the symbol is then global in that program, as Rust's
//! is on Linux, though no DLL exports it.

#![allow(unsafe_code)]

extern "C" fn correctly_rounded(a: f64, b: f64, c: f64) -> f64 {
    libm::fma(a, b, c)
}

/// Defines the symbol `$name` after the assembler's `$directives`.
macro_rules! define {
    ($name:literal, $($directives:literal),+) => {
        std::arch::global_asm!(
            // Link-time optimisation may join two versions of this crate.
            concat!(".ifndef ", $name),
            $($directives,)+
            concat!($name, ": jmp {}"),
            ".text",
            ".endif",
            sym correctly_rounded,
        );
    };
}

#[cfg(target_vendor = "apple")]
define!("_fma", ".text");

#[cfg(all(windows, any(target_env = "msvc", arcquad_one_object)))]
define!("fma", ".text");

// Of several such sections, the linker keeps one.
#[cfg(all(windows, not(any(target_env = "msvc", arcquad_one_object))))]
define!("fma", ".section .text$fma,\"xr\",discard,fma", ".globl fma");
