//! The text of a level or a replay: decoding it, and saying where it is wrong.

mod keys;
mod printable;
mod syntax;

use std::fmt;
use std::ops::Range;

use serde::Deserialize;
use serde::de::DeserializeOwned;
use toml::Spanned;

pub(crate) use keys::{Advice, Mistake};
pub(crate) use printable::Printable;

/// The size of the largest level file that is read, in bytes.
pub const MAX_BYTES: usize = 1 << 20;

/// The size of the largest replay. Its level may double in size when it is quoted, and four hours
/// of buttons that change at every step take under 9 MB, so every recording fits.
pub(crate) const MAX_REPLAY_BYTES: usize = 16 << 20;

/// A cause may quote the file, and past this many characters it loses its middle.
const LONGEST_CAUSE: usize = 400;

/// Why a file cannot be used. It prints as `name:line: cause`, on one line, and with escapes in
/// place of control characters.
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
        let mut cause = cause.to_string();
        let starts: Vec<_> = cause.char_indices().map(|(start, _)| start).collect();
        if starts.len() > LONGEST_CAUSE {
            let kept = LONGEST_CAUSE / 2 - 1;
            cause.replace_range(starts[kept]..starts[starts.len() - kept], "…");
        }
        Self {
            name: name.to_string(),
            line: None,
            cause,
        }
    }
}

impl fmt::Display for FileError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (name, cause) = (Printable(&self.name), Printable(&self.cause));
        match self.line {
            Some(line) => write!(f, "{name}:{line}: {cause}"),
            None => write!(f, "{name}: {cause}"),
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
        if bytes.len() <= MAX_BYTES {
            return Self::decode_any_size(name, bytes);
        }
        let too_large = "the file is larger than the limit: 1 MiB for a level, 16 MiB for a replay";
        (bytes.len() <= MAX_REPLAY_BYTES)
            .then(|| Self::decode_any_size(&name, bytes))
            .and_then(Result::ok)
            .filter(Self::is_a_replay)
            .ok_or_else(|| FileError::new(name, too_large))
    }

    fn decode_any_size(name: impl fmt::Display, bytes: &[u8]) -> Result<Self, FileError> {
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

    /// Whether it is meant as a replay, though it may be a faulty one.
    pub(crate) fn is_a_replay(&self) -> bool {
        keys::has_all(&self.text, &["inputs", "level"])
    }

    /// Whether it is meant as a level, though it may be a faulty one.
    pub(crate) fn is_a_level(&self) -> bool {
        keys::has_all(&self.text, &["room"])
    }

    /// Parses TOML whose `format` key must be `format`.
    pub(crate) fn parse<T: DeserializeOwned>(
        &self,
        format: i64,
        advice: Advice,
    ) -> Result<T, FileError> {
        #[derive(Deserialize)]
        struct Header {
            format: Option<Spanned<i64>>,
        }

        // The version comes first, so that a newer file is not blamed for its new keys.
        match self.parse_toml::<Header>(advice)?.format {
            Some(found) if *found.get_ref() == format => self.parse_toml(advice),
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

    fn parse_toml<T: DeserializeOwned>(&self, advice: Advice) -> Result<T, FileError> {
        toml::from_str(&self.text).map_err(|error| {
            let is_toml = keys::has_all(&self.text, &[]);
            match (!is_toml).then(|| syntax::first_slip(&self.text)).flatten() {
                Some((at, cause)) => self.error(at..at, cause),
                None => self.error(
                    error.span().unwrap_or_default(),
                    keys::explain(&self.text, &error, advice),
                ),
            }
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
