//! Holds the other forms of an arc, and the tools that make arcs from arcs, to the contract.

#[path = "../support/mod.rs"]
pub mod support;

mod compare;
mod field_cases;
mod forms;
mod joins;
mod measures;
mod motions;
mod parts;
mod refusals;
mod round_trips;
