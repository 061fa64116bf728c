//! The whole curves of a settled pair. Nothing here knows a tolerance.
//!
//! Lines and conics come from their axes ([`locus`]). A curve with a singular point is rational
//! ([`singular`]). Any other is found by sweeping the rulings of a member of the pencil ([`smooth`]).

mod locus;
mod shape;
mod singular;
mod smooth;
mod sweep;

pub use locus::{ConicInfo, Findings, Locus};
pub use shape::Shape;
pub use sweep::half_turn_at;

use super::settle::{Planar, Position};
use super::surface::LocalFrame;
use crate::Result;

/// The curves in `frame`, to which what lies beyond the `horizon` is at infinity.
pub fn solve(position: Position, frame: &LocalFrame, horizon: f64) -> Result<Findings> {
    match position {
        Position::Planar(Planar { components, vertices, shares_surface }) => {
            let loci = components.iter().map(|component| Locus::conic(component, frame)).collect();
            Ok(Findings { loci, vertices, shares_surface })
        }
        Position::Singular(node) => Ok(singular::findings(&node, frame)),
        Position::Ruled(cone, other) => Ok(smooth::along_cone(&cone, &other)),
        Position::Smooth(pair) => smooth::along_member(&pair, frame, horizon),
    }
}
