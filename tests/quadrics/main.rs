//! Holds every quadric function to its contract: sound, complete and named.

#[path = "../support/mod.rs"]
pub mod support;

mod branches;
mod bsplines;
mod conics;
mod contract;
mod extremes;
mod field_cases;
mod joints;
mod leftovers;
mod limits;
mod measures;
mod oracle;
mod pencils;
mod positions;
mod reducers;
mod refusals;
mod rounded;
mod slender;
mod surfaces;
mod sweeps;
mod tables;
mod texts;
mod unrolling;
