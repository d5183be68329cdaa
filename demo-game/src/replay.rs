//! Replays: a level, and what the player pressed at each step.

use std::fmt;
use std::sync::Arc;

use serde::Deserialize;
use serde::de::IgnoredAny;
use toml::Spanned;

use crate::document::{Document, FileError};
use crate::level::Level;
use crate::rules::Inputs;

/// The version of the replay format that this game reads and writes.
pub const FORMAT: i64 = 1;

/// One attempt at a level. It prints as a replay file, which holds the level's whole text, so
/// that no later change to the level can spoil it.
#[derive(Clone, Debug)]
pub struct Replay {
    /// The level.
    pub level: Arc<Level>,
    /// The buttons at each step.
    pub inputs: Inputs,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct ReplayFile {
    #[serde(rename = "format")]
    _format: IgnoredAny,
    inputs: Spanned<String>,
    level: Spanned<String>,
}

impl Replay {
    /// Reads a replay from its text.
    pub fn parse(source: &Document) -> Result<Self, FileError> {
        let file: ReplayFile = source.parse(FORMAT, |_, _| None).map_err(|error| {
            if source.is_a_level() {
                FileError::new(
                    source.name(),
                    "this is a level, not a replay; play it with `--level`",
                )
            } else {
                error
            }
        })?;
        let level =
            Level::parse(Document::new(source.name(), file.level.get_ref())).map_err(|error| {
                source.error_in(
                    file.level.span(),
                    error.line.map_or(0, |line| line - 1),
                    error.cause,
                )
            })?;
        let level = Level::built_in_like(&level).unwrap_or_else(|| Arc::new(level));
        Ok(Self {
            level,
            inputs: Inputs::parse_in(source, &file.inputs)?,
        })
    }
}

impl fmt::Display for Replay {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(f, "format = {FORMAT}")?;
        writeln!(f, "inputs = '''\n{}\n'''", self.inputs)?;
        writeln!(f, "level = {}", toml::Value::from(self.level.source.text()))
    }
}
