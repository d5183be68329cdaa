//! The words of a level file that are shown to the player.

use serde::Deserialize;
use toml::Spanned;

use super::FORMAT;
use crate::document::{Document, FileError};

/// The level, a room or a sign: each has some of these keys.
#[derive(Default, Deserialize)]
#[serde(default)]
struct Part {
    name: Option<Spanned<String>>,
    subtitle: Option<Spanned<String>>,
    text: Option<Spanned<String>>,
    room: Vec<Part>,
    signs: Vec<Part>,
}

impl Part {
    fn texts(self) -> Vec<Spanned<String>> {
        let own = [self.name, self.subtitle, self.text].into_iter().flatten();
        let parts = self.room.into_iter().chain(self.signs);
        own.chain(parts.flat_map(Self::texts)).collect()
    }
}

/// A warning for each text that has a character of which `can_draw` says no.
pub fn warnings(source: &Document, can_draw: impl Fn(char) -> bool) -> Vec<FileError> {
    let level: Part = source.parse(FORMAT, |_, _| None).unwrap_or_default();
    let warn = |text: Spanned<String>| {
        let missing = text.get_ref().chars().find(|&c| !can_draw(c))?;
        let cause = format!(
            "the game's fonts lack `{missing}` (U+{:04X}), so it is drawn as a box; \
             they have Latin, Greek and Cyrillic letters",
            u32::from(missing)
        );
        Some(source.error(text.span(), cause))
    };
    level.texts().into_iter().filter_map(warn).collect()
}
