//! What a search runs through.

use crate::fit::gates::Gate;
use crate::fit::options::Rules;

/// A pivot's chord, as a share of the gate's radius and of the way to the gate after.
pub const PIVOT_SHARE: f64 = 1.0 / 32.0;

pub struct Course<'a> {
    pub gates: &'a [Gate],
    pub rules: &'a Rules,
}
