//! Holds every arc function to the accuracy contract and to its documented behaviour.

#[path = "../support/mod.rs"]
pub mod support;

mod batches;
mod coincidences;
mod contacts;
mod crossings;
mod editing;
mod evaluation;
mod extremes;
mod field_cases;
mod projection;
mod refusals;
mod symmetry;
mod thesis;
