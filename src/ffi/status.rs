//! Status codes, and facts about the library itself.

use libc::c_char;

/// The outcome of a call: `AQ_OK`, or a value of `aq_error` that names the cause of a refusal.
pub type aq_status = i32;

/// The call succeeded.
pub const AQ_OK: aq_status = 0;

/// A static sentence that explains `status`. Never null, whatever the value.
#[unsafe(no_mangle)]
pub extern "C" fn aq_status_message(status: aq_status) -> *const c_char {
    crate::error::message(status).as_ptr()
}

/// The release of the library in use, as a static string: "major.minor.patch".
///
/// It serves any program built against an earlier release with the same major number.
#[unsafe(no_mangle)]
pub extern "C" fn aq_version() -> *const c_char {
    concat!(env!("CARGO_PKG_VERSION"), "\0").as_ptr().cast()
}

/// The instruction set in use, as a static string: "baseline", "avx2" (with FMA) or "avx512".
///
/// The environment variable `ARCQUAD_MAX_CPU`, read once, caps it. Results do not depend on it.
#[unsafe(no_mangle)]
pub extern "C" fn aq_cpu_path() -> *const c_char {
    crate::num::cpu_path_name().as_ptr()
}
