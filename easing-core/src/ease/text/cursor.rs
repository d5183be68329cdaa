//! Reads names, numbers and punctuation. Numbers and comments are those of CSS.

use super::error::{Cause, ParseEaseError};
use super::names::is_separator;
use crate::ease::parameter::Parameter;

pub(super) type Parsed<T> = Result<T, ParseEaseError>;

/// Always stands at the start of a token, or at the end.
pub(super) struct Cursor<'a> {
    length: usize,
    rest: &'a str,
}

impl<'a> Cursor<'a> {
    pub fn new(text: &'a str) -> Self {
        let mut cursor = Self {
            length: text.len(),
            rest: text,
        };
        cursor.advance(0);
        cursor
    }

    pub fn offset(&self) -> usize {
        self.length - self.rest.len()
    }

    pub fn expected(&self, what: &'static str) -> ParseEaseError {
        Cause::Expected(what).at(self.offset())
    }

    /// Passes `bytes` of text, and any spaces and comments after them.
    pub fn advance(&mut self, bytes: usize) {
        self.rest = self.rest[bytes..].trim_start();
        while let Some((_, after)) = self
            .rest
            .strip_prefix("/*")
            .and_then(|r| r.split_once("*/"))
        {
            self.rest = after.trim_start();
        }
    }

    pub fn eat(&mut self, mark: char) -> bool {
        let found = self.rest.starts_with(mark);
        if found {
            self.advance(mark.len_utf8());
        }
        found
    }

    pub fn expect(&mut self, mark: char, what: &'static str) -> Parsed<()> {
        self.eat(mark)
            .then_some(())
            .ok_or_else(|| self.expected(what))
    }

    /// Passes the comma before a further argument.
    pub fn comma(&mut self) -> Parsed<&mut Self> {
        self.expect(',', "`,` and another argument")?;
        Ok(self)
    }

    pub fn finish(&self) -> Parsed<()> {
        self.rest
            .is_empty()
            .then_some(())
            .ok_or_else(|| self.expected("nothing more"))
    }

    /// Words and the separators between them.
    pub fn name(&mut self, what: &'static str) -> Parsed<&'a str> {
        let mut runs = self
            .rest
            .split(|c: char| !c.is_alphanumeric() && !is_separator(c));
        let name = runs
            .next()
            .unwrap_or_default()
            .trim_end_matches(is_separator);
        if !name.starts_with(char::is_alphabetic) {
            return Err(self.expected(what));
        }
        self.advance(name.len());
        Ok(name)
    }

    /// The number that comes next, which may be empty or malformed, and the text after it.
    pub fn peek_number(&self) -> (&'a str, &'a str) {
        let bytes = self.rest.as_bytes();
        let one_of = |at: usize, set: &[u8]| bytes.get(at).is_some_and(|byte| set.contains(byte));
        let sign = |at| at + usize::from(one_of(at, b"+-"));
        let digits = |at: usize| {
            at + bytes[at..]
                .iter()
                .take_while(|b| b.is_ascii_digit())
                .count()
        };

        let mut end = digits(sign(0));
        if one_of(end, b".") && digits(end + 1) > end + 1 {
            end = digits(end + 1);
        }
        if one_of(end, b"eE") {
            end = digits(sign(end + 1));
        }
        self.rest.split_at(end)
    }

    fn value<T: core::str::FromStr + Copy>(
        &mut self,
        what: &'static str,
        allowed: impl Fn(T) -> bool,
    ) -> Parsed<T> {
        let (number, after) = self.peek_number();
        let has_unit = after.starts_with(|c: char| c == '%' || c.is_alphanumeric());
        let value = number
            .parse()
            .ok()
            .filter(|&value| !has_unit && allowed(value));
        let value = value.ok_or_else(|| self.expected(what))?;
        self.advance(number.len());
        Ok(value)
    }

    pub fn number(&mut self, parameter: &Parameter) -> Parsed<f32> {
        self.value(parameter.description, |value| parameter.allows(value))
    }

    pub fn count(&mut self, parameter: &Parameter) -> Parsed<u32> {
        self.value(parameter.description, |count: u32| {
            parameter.allows(count as f32)
        })
    }

    pub fn seed(&mut self) -> Parsed<u32> {
        self.value("a whole seed from 0 to 4294967295", |_| true)
    }
}
