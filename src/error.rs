//! Why a call was refused.

use std::ffi::CStr;
use std::fmt;

/// The result of a call that can be refused.
pub type Result<T> = std::result::Result<T, Error>;

/// Why a call was refused. Each value is also a status code of the C interface.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(i32)]
#[non_exhaustive]
pub enum Error {
    /// A required pointer is null.
    NullPointer = 1,
    /// A number is NaN or infinite.
    NotFinite = 2,
    /// A coordinate or size, given or resulting, is beyond 1e60.
    TooLarge = 3,
    /// A non-zero length is below 1e-60.
    TooSmall = 4,
    /// The value was not made by one of the library's constructors.
    NotCreated = 5,
    /// The tolerance is negative.
    NegativeTolerance = 6,
    /// A parameter, length or station lies outside the curve's range.
    ParameterOutOfRange = 7,
    /// The output buffer is too small.
    BufferTooSmall = 8,
    /// The number of points exceeds the call's limit.
    TooManyPoints = 9,
    /// The call needs more points.
    TooFewPoints = 10,
    /// Start and end are the same point; for a whole circle use create_full_circle.
    StartEqualsEnd = 11,
    /// Two of the defining points coincide.
    CoincidentPoints = 12,
    /// The defining points or tangent lie on one line, in an order that no arc can follow.
    CollinearPoints = 13,
    /// A tangent, axis or normal is the zero vector.
    ZeroDirection = 14,
    /// A straight segment has no centre or radius.
    Straight = 15,
    /// The library failed internally; please report the input.
    InternalError = 16,
}

/// The message of each status code, at its index.
const MESSAGES: &[&CStr] = &[
    c"Success.",
    c"A required pointer is null.",
    c"A number is NaN or infinite.",
    c"A coordinate or size, given or resulting, is beyond 1e60.",
    c"A non-zero length is below 1e-60.",
    c"The value was not made by one of the library's constructors.",
    c"The tolerance is negative.",
    c"A parameter, length or station lies outside the curve's range.",
    c"The output buffer is too small.",
    c"The number of points exceeds the call's limit.",
    c"The call needs more points.",
    c"Start and end are the same point; for a whole circle use create_full_circle.",
    c"Two of the defining points coincide.",
    c"The defining points or tangent lie on one line, in an order that no arc can follow.",
    c"A tangent, axis or normal is the zero vector.",
    c"A straight segment has no centre or radius.",
    c"The library failed internally; please report the input.",
];

/// The sentence that explains a status code.
pub(crate) fn message(code: i32) -> &'static CStr {
    let known = usize::try_from(code).ok().and_then(|at| MESSAGES.get(at));
    known.copied().unwrap_or(c"Unknown status.")
}

impl fmt::Display for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&message(*self as i32).to_string_lossy())
    }
}

impl std::error::Error for Error {}

/// Refuses with `error` unless `condition` holds.
#[inline(always)]
pub(crate) fn require(condition: bool, error: Error) -> Result<()> {
    if condition { Ok(()) } else { Err(error) }
}
