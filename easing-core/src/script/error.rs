use alloc::format;
use alloc::string::String;
use core::fmt;
use core::ops::Range;

use easing_lang::text::{Mistake, line_and_column};

/// What is wrong with a [`Script`](crate::Script), and where. It displays as `line:column: message`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ScriptError {
    message: String,
    range: Range<usize>,
    line: usize,
    column: usize,
    length: usize,
}

impl ScriptError {
    pub(super) fn new(text: &str, Mistake { message, range }: Mistake) -> Self {
        let (line, column) = line_and_column(text, range.start);
        Self {
            message,
            line,
            column,
            length: text.get(range.clone()).unwrap_or_default().chars().count(),
            range,
        }
    }

    pub(super) fn too_long(text: &str, limit: usize) -> Self {
        let end = (0..=limit).rfind(|end| text.is_char_boundary(*end));
        let (end, message) = (
            end.unwrap_or_default(),
            format!("this is longer than {limit} bytes: split it into several scripts"),
        );
        let range = end..end;
        Self::new(text, Mistake { message, range })
    }

    /// What is wrong, and what to write instead.
    #[must_use]
    pub fn message(&self) -> &str {
        &self.message
    }

    /// The line on which the mistake begins, from 1.
    #[must_use]
    pub fn line(&self) -> usize {
        self.line
    }

    /// The column at which it begins, in characters from 1.
    #[must_use]
    pub fn column(&self) -> usize {
        self.column
    }

    /// How many characters to underline. It is 0 where the text ends too soon.
    #[must_use]
    pub fn length(&self) -> usize {
        self.length
    }

    /// The same place, as bytes of the text.
    #[must_use]
    pub fn range(&self) -> Range<usize> {
        self.range.clone()
    }
}

impl fmt::Display for ScriptError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}:{}: {}", self.line, self.column, self.message)
    }
}

impl core::error::Error for ScriptError {}
