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
    /// The tolerance or deviation is negative.
    NegativeTolerance = 6,
    /// A parameter, length, station or half angle (in radians) lies outside its range.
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
    /// A radius, slope, half angle, length or other size is zero or negative.
    NotPositive = 17,
    /// All coefficients are zero.
    ZeroCoefficients = 18,
    /// The box's minimum exceeds its maximum.
    InvertedBox = 19,
    /// The lower limit exceeds the upper one.
    InvertedLimits = 20,
    /// The call needs a cylinder or a cone that was made as one, not from coefficients.
    NoAxis = 21,
    /// The matrix is not a rotation and a translation, or has lost digits to rounding.
    NotRigid = 22,
    /// The surface has no normal at that point.
    NoNormal = 23,
    /// The intersection cannot be resolved in double-double precision.
    Undecided = 24,
    /// The index is not below the count.
    IndexOutOfRange = 25,
    /// The curve runs to infinity; give a clip box.
    Unbounded = 26,
    /// The curve is not a line or conic.
    NotAConic = 27,
    /// This call needs a tolerance above zero.
    ZeroTolerance = 28,
    /// The curve does not lie on that surface.
    OffSurface = 29,
    /// There is not enough memory.
    OutOfMemory = 30,
    /// The flags hold a bit that has no meaning for this call.
    UnknownFlags = 31,
    /// The radius is less than half the distance between the ends.
    RadiusTooSmall = 32,
    /// The ends differ in their distance from the centre by more than the tolerance.
    UnequalRadii = 33,
    /// A full circle cannot be written in this form; split it first.
    FullCircle = 34,
    /// The offset reaches or passes the centre.
    OffsetTooLarge = 35,
    /// The matrix shears, stretches unevenly or collapses the plane.
    NotASimilarity = 36,
    /// No fillet of this radius touches both arcs.
    NoFillet = 37,
    /// With a weight of -1 or less the conic passes through infinity.
    PassesInfinity = 38,
    /// The conic is not a circular arc within the tolerance.
    NotCircular = 39,
    /// Two arcs miss each other at a joint by more than the tolerance.
    GapTooLarge = 40,
    /// The call needs a closed spline.
    NotClosed = 41,
    /// The progress callback cancelled the call.
    Cancelled = 42,
    /// No fit meets the options at the reported point.
    Unsatisfiable = 43,
    /// The tolerance is lost in the rounding of the coordinates.
    ToleranceTooSmall = 44,
    /// The options' size field or array length is wrong, or they contradict each other.
    BadOptions = 45,
    /// The text is not well-formed WKT of lines, curves or polygons.
    BadText = 46,
    /// There is no arc to make a spline of, or the region is empty.
    Empty = 47,
    /// The text holds several lines or rings, where one is needed.
    SeveralParts = 48,
    /// A region call got more than 2 million arcs, or they cross more than 2 million times.
    TooComplex = 49,
    /// The loops of a region could not be made consistent within the tolerance.
    Unbalanced = 50,
}

/// The message of each status code, at its index.
const MESSAGES: &[&CStr] = &[
    c"Success.",
    c"A required pointer is null.",
    c"A number is NaN or infinite.",
    c"A coordinate or size, given or resulting, is beyond 1e60.",
    c"A non-zero length is below 1e-60.",
    c"The value was not made by one of the library's constructors.",
    c"The tolerance or deviation is negative.",
    c"A parameter, length, station or half angle (in radians) lies outside its range.",
    c"The output buffer is too small.",
    c"The number of points exceeds the call's limit.",
    c"The call needs more points.",
    c"Start and end are the same point; for a whole circle use create_full_circle.",
    c"Two of the defining points coincide.",
    c"The defining points or tangent lie on one line, in an order that no arc can follow.",
    c"A tangent, axis or normal is the zero vector.",
    c"A straight segment has no centre or radius.",
    c"The library failed internally; please report the input.",
    c"A radius, slope, half angle, length or other size is zero or negative.",
    c"All coefficients are zero.",
    c"The box's minimum exceeds its maximum.",
    c"The lower limit exceeds the upper one.",
    c"The call needs a cylinder or a cone that was made as one, not from coefficients.",
    c"The matrix is not a rotation and a translation, or has lost digits to rounding.",
    c"The surface has no normal at that point.",
    c"The intersection cannot be resolved in double-double precision.",
    c"The index is not below the count.",
    c"The curve runs to infinity; give a clip box.",
    c"The curve is not a line or conic.",
    c"This call needs a tolerance above zero.",
    c"The curve does not lie on that surface.",
    c"There is not enough memory.",
    c"A flag or a choice has no meaning for this call.",
    c"The radius is less than half the distance between the ends.",
    c"The ends differ in their distance from the centre by more than the tolerance.",
    c"A full circle cannot be written in this form; split it first.",
    c"The offset reaches or passes the centre.",
    c"The matrix shears, stretches unevenly or collapses the plane.",
    c"No fillet of this radius touches both arcs.",
    c"With a weight of -1 or less the conic passes through infinity.",
    c"The conic is not a circular arc within the tolerance.",
    c"Two arcs miss each other at a joint by more than the tolerance.",
    c"The call needs a closed spline.",
    c"The progress callback cancelled the call.",
    c"No fit meets the options at the reported point.",
    c"The tolerance is lost in the rounding of the coordinates.",
    c"The options' size field or array length is wrong, or they contradict each other.",
    c"The text is not well-formed WKT of lines, curves or polygons.",
    c"There is no arc to make a spline of, or the region is empty.",
    c"The text holds several lines or rings, where one is needed.",
    c"There are more than 2 million arcs or crossings, or too many arcs lie close together.",
    c"The loops could not be made consistent within the tolerance; try another tolerance.",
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

/// A refusal that may name a place in the input.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ErrorAt {
    /// The cause.
    pub error: Error,
    /// The index of the point, joint or byte at fault, if there is one.
    pub index: Option<usize>,
}

impl Error {
    pub(crate) fn at(self, index: usize) -> ErrorAt {
        ErrorAt { error: self, index: Some(index) }
    }
}

impl From<Error> for ErrorAt {
    fn from(error: Error) -> Self {
        Self { error, index: None }
    }
}

impl fmt::Display for ErrorAt {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.error.fmt(formatter)?;
        self.index.map_or(Ok(()), |index| write!(formatter, " (At index {index}.)"))
    }
}

impl std::error::Error for ErrorAt {}

/// Refuses with `error` unless `condition` holds.
#[inline(always)]
pub(crate) fn require(condition: bool, error: Error) -> Result<()> {
    if condition { Ok(()) } else { Err(error) }
}

/// An empty list with room for a number of items that the caller controls.
pub(crate) fn with_room<T>(count: usize) -> Result<Vec<T>> {
    let mut list = Vec::new();
    list.try_reserve_exact(count).map_err(|_| Error::OutOfMemory)?;
    Ok(list)
}
