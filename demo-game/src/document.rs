//! The text of a level or a replay: decoding it, and saying where it is wrong.

use std::fmt;
use std::ops::Range;

use serde::Deserialize;
use serde::de::DeserializeOwned;
use toml::Spanned;

/// The size of the largest file that is read, in bytes.
pub const MAX_BYTES: usize = 1 << 20;

/// Why a file cannot be used. It prints as `name:line: cause`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct FileError {
    /// The file's name.
    pub name: String,
    /// The line at fault, counted from 1, unless the fault is in the file as a whole.
    pub line: Option<usize>,
    /// What is wrong.
    pub cause: String,
}

impl FileError {
    /// A fault in the file as a whole.
    pub fn new(name: impl fmt::Display, cause: impl fmt::Display) -> Self {
        Self {
            name: name.to_string(),
            line: None,
            cause: cause.to_string(),
        }
    }
}

impl fmt::Display for FileError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.line {
            Some(line) => write!(f, "{}:{line}: {}", self.name, self.cause),
            None => write!(f, "{}: {}", self.name, self.cause),
        }
    }
}

impl std::error::Error for FileError {}

/// A named text whose lines end in `\n` and have no trailing spaces.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Document {
    name: String,
    text: String,
}

impl Document {
    /// A document from text with any line endings.
    pub fn new(name: impl fmt::Display, text: &str) -> Self {
        let text = text
            .trim_start_matches('\u{feff}')
            .trim_end_matches(['\u{1a}', '\n', '\r']);
        let text = text.replace("\r\r\n", "\n").replace("\r\n", "\n");
        let lines = text
            .split(['\n', '\r'])
            .flat_map(|line| [line.trim_end(), "\n"]);
        Self {
            name: name.to_string(),
            text: lines.collect(),
        }
    }

    /// Decodes UTF-8 or UTF-16, with or without a byte-order mark.
    pub fn decode(name: impl fmt::Display, bytes: &[u8]) -> Result<Self, FileError> {
        if bytes.len() > MAX_BYTES {
            return Err(FileError::new(
                name,
                "the file is larger than the limit of 1 MiB",
            ));
        }
        // With no mark, the zero half of the first character shows UTF-16 and its byte order.
        let decoded = match bytes {
            [0xff, 0xfe, 0, 0, ..] | [0, 0, ..] => Err(String::new()),
            [0xff, 0xfe, ..] | [_, 0, ..] => utf16(bytes, u16::from_le_bytes),
            [0xfe, 0xff, ..] | [0, _, ..] => utf16(bytes, u16::from_be_bytes),
            _ => String::from_utf8(bytes.to_vec()).map_err(|error| {
                String::from_utf8_lossy(&bytes[..error.utf8_error().valid_up_to()]).into_owned()
            }),
        };
        match decoded {
            Ok(text) => Ok(Self::new(name, &text)),
            Err(good_part) => Err(FileError {
                line: Some(1 + good_part.matches('\n').count()),
                ..FileError::new(
                    name,
                    "the text is neither UTF-8 nor UTF-16; save the file as UTF-8",
                )
            }),
        }
    }

    /// The file's name.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The text.
    pub fn text(&self) -> &str {
        &self.text
    }

    /// Parses TOML whose `format` key must be `format`.
    pub(crate) fn parse<T: DeserializeOwned>(&self, format: i64) -> Result<T, FileError> {
        #[derive(Deserialize)]
        struct Header {
            format: Option<Spanned<i64>>,
        }

        // The version comes first, so that a newer file is not blamed for its new keys.
        match self.parse_toml::<Header>()?.format {
            Some(found) if *found.get_ref() == format => self.parse_toml(),
            Some(found) => {
                let cause = format!("this game reads format {format}, not {}", found.get_ref());
                Err(self.error(found.span(), cause))
            }
            None => Err(self.error(
                0..0,
                format!("the file must begin with `format = {format}`"),
            )),
        }
    }

    fn parse_toml<T: DeserializeOwned>(&self) -> Result<T, FileError> {
        toml::from_str(&self.text).map_err(|error| {
            // serde speaks of Rust's types, and the reader has only the file in front of them.
            let plainer = [
                ("field `", "key `"),
                ("unknown variant", "unknown value"),
                ("expected i64", "expected a whole number"),
                ("expected usize", "expected a whole number"),
                ("expected f64", "expected a number"),
                ("expected f32", "expected a number"),
                ("\n", ": "),
            ];
            let cause = plainer
                .iter()
                .fold(error.message().to_owned(), |cause, (from, to)| {
                    cause.replace(from, to)
                });
            self.error(error.span().unwrap_or_default(), cause)
        })
    }

    /// An error on the line where `span` begins.
    pub(crate) fn error(&self, span: Range<usize>, cause: impl fmt::Display) -> FileError {
        let before = &self.text.as_bytes()[..span.start.min(self.text.len() - 1)];
        let line = 1 + before.iter().filter(|&&byte| byte == b'\n').count();
        FileError {
            line: Some(line),
            ..FileError::new(&self.name, cause)
        }
    }

    /// An error on line `row`, counted from 0, of the string at `span`.
    pub(crate) fn error_in(
        &self,
        span: Range<usize>,
        row: usize,
        cause: impl fmt::Display,
    ) -> FileError {
        let written = self.text.get(span.clone()).unwrap_or_default();
        // TOML drops a line break that directly follows the opening quotes.
        let skipped = usize::from(written.get(3..4) == Some("\n"));
        let line_starts = written.match_indices('\n').map(|(i, _)| i + 1);
        let start = line_starts.take(row + skipped).last().unwrap_or(0);
        self.error(span.start + start..span.end, cause)
    }
}

/// The text, or else as much of it as is valid.
fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Result<String, String> {
    let mut text = String::new();
    for character in char::decode_utf16(bytes.chunks_exact(2).map(|pair| unit([pair[0], pair[1]])))
    {
        match character {
            Ok(character) => text.push(character),
            Err(_) => return Err(text),
        }
    }
    if bytes.len().is_multiple_of(2) {
        Ok(text)
    } else {
        Err(text)
    }
}
