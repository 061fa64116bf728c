//! The oracle and the errors, compiled a second time over double-double numbers.
//!
//! They run hundreds of times faster, and are good enough to steer up to a radius of 1e9 chords.

#![allow(clippy::duplicate_mod)]

#[path = "../errors.rs"]
pub mod errors;
#[allow(dead_code)]
#[path = "../../support/oracle.rs"]
pub mod oracle;
pub mod real;
#[path = "../../support/xy.rs"]
mod xy;

use crate::support::recipe;
