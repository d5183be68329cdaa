//! Saved progress: what is kept from one sitting to the next, and the keeping of it.

#[cfg(target_arch = "wasm32")]
mod browser;
mod keeper;

use std::collections::BTreeMap;
use std::fmt;

use serde::{Deserialize, Serialize};

use crate::document::{Document, FileError};
#[cfg(target_arch = "wasm32")]
pub use browser::LocalStorage;
pub use keeper::{Keeper, Store};

/// The version of the format that this game reads and writes.
pub const FORMAT: i64 = 1;

/// All that is kept. It prints as its file. The rank is not in it, as the coins give it.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Save {
    /// The settings.
    pub settings: Settings,
    /// The record of each built-in level that has been won, by its number.
    pub records: BTreeMap<usize, Record>,
}

/// A key that is not known would be lost when the file is next written, so it is an error.
#[derive(Deserialize, Serialize)]
#[serde(deny_unknown_fields)]
struct SaveFile {
    format: i64,
    settings: Settings,
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    level: BTreeMap<usize, Record>,
}

impl Save {
    /// Reads it from its text.
    pub fn parse(source: &Document) -> Result<Self, FileError> {
        let file: SaveFile = source.parse(FORMAT, |_, _| None)?;
        Ok(Self {
            settings: file.settings,
            records: file.level,
        })
    }

    /// Keeps the best of `record` and of what the level with this number has already.
    pub fn note(&mut self, number: usize, record: Record) {
        let best = self.records.entry(number).or_insert(record);
        *best = best.best_with(record);
    }
}

impl fmt::Display for Save {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let file = SaveFile {
            format: FORMAT,
            settings: self.settings,
            level: self.records.clone(),
        };
        f.write_str(&toml::to_string(&file).map_err(|_| fmt::Error)?)
    }
}

/// What the player has chosen.
#[derive(Clone, Copy, Debug, Deserialize, Serialize, PartialEq, Eq)]
#[serde(deny_unknown_fields)]
pub struct Settings {
    /// False when the game is muted.
    pub sound: bool,
    /// The volume when it is not.
    pub volume: Volume,
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            sound: true,
            volume: Volume(80),
        }
    }
}

impl Settings {
    /// What samples are multiplied by. It is a square, so that the volume's steps sound alike.
    pub fn gain(self) -> f32 {
        f32::from(self.sound) * self.volume.part().powi(2)
    }
}

/// A percentage.
#[derive(Clone, Copy, Debug, Deserialize, Serialize, PartialEq, Eq)]
#[serde(try_from = "i64")]
pub struct Volume(u8);

impl Volume {
    /// The tenth that is nearest to `part` of the whole.
    pub fn nearest(part: f32) -> Self {
        Self(10 * (10.0 * part.clamp(0.0, 1.0)).round() as u8)
    }

    /// From 0 to 1.
    pub fn part(self) -> f32 {
        f32::from(self.0) / 100.0
    }
}

impl TryFrom<i64> for Volume {
    type Error = &'static str;

    fn try_from(percent: i64) -> Result<Self, Self::Error> {
        match percent {
            0..=100 => Ok(Self(percent as u8)),
            _ => Err("the volume is from 0 to 100"),
        }
    }
}

impl fmt::Display for Volume {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

/// The best that any win of a level has done, in each respect by itself.
#[derive(Clone, Copy, Debug, Deserialize, Serialize, PartialEq, Eq)]
#[serde(deny_unknown_fields)]
pub struct Record {
    /// The stars for the flag, for the coins and for never falling.
    pub stars: [bool; 3],
    /// The most coins.
    pub coins: u16,
    /// The best time, in steps of the rules.
    pub steps: u32,
}

impl Record {
    /// The better of the two in each respect.
    pub fn best_with(self, other: Self) -> Self {
        Self {
            stars: std::array::from_fn(|star| self.stars[star] || other.stars[star]),
            coins: self.coins.max(other.coins),
            steps: self.steps.min(other.steps),
        }
    }
}
