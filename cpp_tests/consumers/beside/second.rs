//! A second Rust static library, with its own copy of Rust's runtime.

/// Whether a panic unwinds and is caught. Sealing keeps only names that start with `aq_`.
#[cfg_attr(sealed, unsafe(export_name = "aq_sealed_catches_a_panic"))]
#[cfg_attr(not(sealed), unsafe(no_mangle))]
pub extern "C" fn second_catches_a_panic() -> bool {
    std::panic::catch_unwind(|| std::panic::resume_unwind(Box::new(()))).is_err()
}
