//! The frame and the tolerance of a pair.

pub mod framing;
pub mod scene;
