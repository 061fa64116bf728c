//! What the test binaries share: an oracle, seeded inputs and a record of errors.

pub mod answers;
pub mod families;
pub mod oracle;
pub mod real;
pub mod recipe;
pub mod report;
pub mod rows;
pub mod shapes;
pub mod thesis;
mod xy;
