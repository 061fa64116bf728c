//! Holds fitted splines to their contract, with checks that share no code with the fitter.

#[path = "../support/mod.rs"]
pub mod support;

mod any_input;
mod bound;
mod contract;
mod distance;
mod drawings;
mod economy;
mod inputs;
mod options;
mod progress;
mod refusals;
