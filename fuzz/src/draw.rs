//! Doubles drawn from the fuzzer's bytes.

use arcquad::ffi::{aq_point, aq_point3};

/// Any doubles at all, with a liking for special positions.
pub struct Draw<'a> {
    bytes: std::slice::Iter<'a, u8>,
    earlier: Vec<f64>,
}

impl<'a> Draw<'a> {
    pub fn new(bytes: &'a [u8]) -> Self {
        Self { bytes: bytes.iter(), earlier: vec![1.0] }
    }

    pub fn byte(&mut self) -> u8 {
        self.bytes.next().copied().unwrap_or(0)
    }

    pub fn number(&mut self) -> f64 {
        let (kind, small) = (self.byte(), self.byte() as i8);
        let old = self.earlier[usize::from(kind / 8) % self.earlier.len()];
        let value = match kind % 8 {
            0 => f64::from(small % 8),
            1 => f64::from(small) / 10.0,
            2 => f64::from_le_bytes([(); 8].map(|()| self.byte())),
            3 => old,
            4 => f64::from_bits(old.to_bits().wrapping_add_signed(small.into())),
            5 => old * 2f64.powi(2 * i32::from(small)),
            6 => old + self.earlier[self.earlier.len() - 1] * 2f64.powi(i32::from(small) / 2),
            _ => -old,
        };
        self.earlier.push(value);
        value
    }

    /// Mostly a number in [0, 1].
    pub fn parameter(&mut self) -> f64 {
        match self.byte() {
            step @ 0..=128 => f64::from(step) / 128.0,
            _ => self.number(),
        }
    }

    pub fn point(&mut self) -> aq_point {
        aq_point { x: self.number(), y: self.number() }
    }

    pub fn point3(&mut self) -> aq_point3 {
        aq_point3 { x: self.number(), y: self.number(), z: self.number() }
    }
}
