//! Numbers as the formats write them, and text whose growth can be refused.

use crate::{Error, Point, Result};
use std::fmt::{self, Display, Formatter, Write};

/// Prints the fewest digits that identify a double, whatever the locale.
pub struct Number(pub f64);

impl Display for Number {
    fn fmt(&self, formatter: &mut Formatter<'_>) -> fmt::Result {
        // Outside this range the plain form is padded with zeros, up to hundreds of them.
        if self.0 == 0.0 || (1e-5..1e16).contains(&self.0.abs()) {
            write!(formatter, "{}", self.0)
        } else {
            write!(formatter, "{:e}", self.0)
        }
    }
}

/// Prints a point as `x y`.
pub struct Pair(pub Point);

impl Display for Pair {
    fn fmt(&self, formatter: &mut Formatter<'_>) -> fmt::Result {
        write!(formatter, "{} {}", Number(self.0.x), Number(self.0.y))
    }
}

/// Prints a whole number of `steps` of the last decimal, with no exponent and no negative zero.
///
/// The point is always there, since some controllers read a number without one as a count of steps.
pub struct Fixed {
    pub steps: f64,
    pub decimals: u32,
}

impl Display for Fixed {
    fn fmt(&self, formatter: &mut Formatter<'_>) -> fmt::Result {
        let sign = if self.steps < 0.0 { "-" } else { "" };
        let (steps, unit) = (self.steps.abs() as u64, 10u64.pow(self.decimals));
        write!(formatter, "{sign}{}.", steps / unit)?;
        match self.decimals as usize {
            0 => Ok(()),
            width => write!(formatter, "{:0width$}", steps % unit),
        }
    }
}

/// A target for `write!` that reports a lack of memory instead of aborting.
#[derive(Default)]
pub struct Output(pub String);

impl Output {
    pub fn write_fmt(&mut self, arguments: fmt::Arguments<'_>) -> Result<()> {
        fmt::write(self, arguments).map_err(|_| Error::OutOfMemory)
    }
}

impl Write for Output {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.0.try_reserve(text.len()).map_err(|_| fmt::Error)?;
        self.0.push_str(text);
        Ok(())
    }
}
