//! Holds splines to closed forms, and their indexed queries to a search of every arc.

#[path = "../support/mod.rs"]
pub mod support;

mod creation;
mod crossings;
mod nearest;
mod regions;
mod shapes;
mod stations;
