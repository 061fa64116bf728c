//! The tokens of WKT, with their byte offsets.

use crate::{Error, ErrorAt};

/// A place in the text, always at the start of a token or at the end.
pub struct Scanner<'a> {
    rest: &'a str,
    length: usize,
}

impl<'a> Scanner<'a> {
    /// Skips a byte-order mark, and the NUL that ends a C string.
    pub fn new(text: &'a str) -> Self {
        let text = text.strip_suffix('\0').unwrap_or(text);
        let rest = text.strip_prefix('\u{feff}').unwrap_or(text).trim_ascii_start();
        Self { rest, length: text.len() }
    }

    pub fn offset(&self) -> usize {
        self.length - self.rest.len()
    }

    /// Refuses the next token unless `condition` holds.
    pub fn require(&self, condition: bool) -> Result<(), ErrorAt> {
        if condition { Ok(()) } else { Err(self.unexpected()) }
    }

    pub fn unexpected(&self) -> ErrorAt {
        Error::BadText.at(self.offset())
    }

    pub fn is_at_end(&self) -> bool {
        self.rest.is_empty()
    }

    /// Takes the next token if it is `symbol`.
    pub fn take(&mut self, symbol: char) -> bool {
        let found = self.rest.starts_with(symbol);
        if found {
            self.skip(symbol.len_utf8());
        }
        found
    }

    pub fn expect(&mut self, symbol: char) -> Result<(), ErrorAt> {
        let found = self.take(symbol);
        self.require(found)
    }

    /// Takes the next word or number if `meaning` has one for it.
    pub fn word<T>(&mut self, meaning: impl FnOnce(&'a str) -> Option<T>) -> Option<T> {
        let in_word = |byte: &u8| byte.is_ascii_alphanumeric() || b"+-.".contains(byte);
        let length = self.rest.bytes().take_while(in_word).count();
        let value = meaning(&self.rest[..length])?;
        self.skip(length);
        Some(value)
    }

    /// Takes the next token if it is `keyword`, in either case.
    pub fn keyword(&mut self, keyword: &str) -> bool {
        self.word(|word| word.eq_ignore_ascii_case(keyword).then_some(())).is_some()
    }

    pub fn number(&mut self) -> Option<f64> {
        self.word(|word| word.parse().ok())
    }

    fn skip(&mut self, length: usize) {
        self.rest = self.rest[length..].trim_ascii_start();
    }
}
