//! Tells the caller how far a fit has come, and lets the caller cancel it.

use crate::error::require;
use crate::{Error, Result};
use std::ops::Range;

pub struct Progress<'a> {
    callback: Option<&'a mut dyn FnMut(f64) -> bool>,
    /// The part of the whole that the present step stands for.
    step: Range<f64>,
    done: f64,
}

impl<'a> Progress<'a> {
    pub fn new(callback: Option<&'a mut dyn FnMut(f64) -> bool>) -> Self {
        Self { callback, step: 0.0..1.0, done: 0.0 }
    }

    pub fn begin(&mut self, step: Range<f64>) {
        self.step = step;
    }

    /// Reports that this share of the present step is done.
    pub fn report(&mut self, share: f64) -> Result<()> {
        let Range { start, end } = self.step;
        self.done = self.done.max((start + share * (end - start)).min(end));
        require(self.callback.as_mut().is_none_or(|callback| callback(self.done)), Error::Cancelled)
    }
}
