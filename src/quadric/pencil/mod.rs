//! The whole curves of a settled pair. Nothing here knows a tolerance.
//!
//! Lines and conics come from their axes ([`conic`]). A curve with a singular point is rational
//! ([`singular`]). Any other is found by sweeping the rulings of a member of the pencil ([`smooth`]).

mod conic;
mod locus;
pub mod shape;
mod singular;
mod smooth;
pub mod sweep;

pub use locus::{ConicInfo, CurveKind, Findings, Locus};

use super::settle::position::Position;
use super::surface::placed::LocalFrame;
use crate::Result;

/// The curves in `frame`, to which what lies beyond the `horizon` is at infinity.
pub fn solve(position: &Position, frame: &LocalFrame, horizon: f64) -> Result<Findings> {
    match position {
        Position::Planar(planar) => Ok(conic::findings(planar, frame)),
        Position::Singular(node) => Ok(singular::findings(node, frame)),
        Position::Ruled(cone, other) => Ok(smooth::along_cone(cone, other)),
        Position::Smooth(member, other) => smooth::along_member(member, other, frame, horizon),
    }
}
