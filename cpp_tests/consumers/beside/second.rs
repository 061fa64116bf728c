//! A second Rust static library, with its own copy of Rust's runtime.

/// Whether a panic unwinds and is caught.
#[unsafe(no_mangle)]
pub extern "C" fn second_catches_a_panic() -> bool {
    std::panic::catch_unwind(|| std::panic::resume_unwind(Box::new(()))).is_err()
}
