//! Levels: what a level file describes, checked and in the level's own coordinates.
//!
//! Distances are in tiles, with y pointing down. Nothing here draws.

mod build;
mod file;
mod grid;
mod map;
mod route;
mod spots;
mod texts;

use std::sync::Arc;

use easing_core::Ease;
use glam::Vec2;
use serde::Deserialize;

use crate::aabb::Aabb;
use crate::document::{Document, FileError};
use crate::rules::Inputs;
pub use grid::{Grid, Tile};
pub use route::{Curve, Route, SplineKind};
pub use spots::Spots;

/// The version of the level format that this game reads.
pub const FORMAT: i64 = 1;

const BUILT_IN: [(&str, &str); 3] = [
    (
        "1-rebound-ridge.toml",
        include_str!("../../levels/1-rebound-ridge.toml"),
    ),
    (
        "2-spline-woods.toml",
        include_str!("../../levels/2-spline-woods.toml"),
    ),
    (
        "3-crusher-king.toml",
        include_str!("../../levels/3-crusher-king.toml"),
    ),
];

/// The number of built-in levels.
pub const COUNT: usize = BUILT_IN.len();

/// A level, ready to play.
#[derive(Debug)]
pub struct Level {
    /// The text that it was made from.
    pub source: Document,
    /// Its number, counted from 1, if it is built in.
    pub number: Option<usize>,
    /// Its name.
    pub name: String,
    /// A line shown under the name.
    pub subtitle: String,
    /// The time of day.
    pub sky: Sky,
    /// The tiles of all its rooms.
    pub grid: Grid,
    /// Its rooms, from left to right. There is at least one.
    pub rooms: Vec<Room>,
    /// Where the hero's feet start.
    pub start: Vec2,
    /// The foot of the flag.
    pub goal: Vec2,
    /// What stands and moves in the rooms.
    pub things: Things,
    /// Inputs that win it.
    pub winning_run: Option<Inputs>,
}

impl Level {
    /// The built-in level with this number, counted from 1.
    pub fn built_in(number: usize) -> Option<Arc<Self>> {
        let (name, text) = BUILT_IN.get(number.checked_sub(1)?)?;
        let level = Self::parse(Document::new(name, text)).expect("the built-in levels are tested");
        Some(Arc::new(Self {
            number: Some(number),
            ..level
        }))
    }

    /// The built-in level that has the same text as `level`.
    pub(crate) fn built_in_like(level: &Self) -> Option<Arc<Self>> {
        let is_same =
            |(name, text): &(&str, &str)| Document::new(name, text).text() == level.source.text();
        Self::built_in(1 + BUILT_IN.iter().position(is_same)?)
    }

    /// Reads a level from its text.
    pub fn parse(source: Document) -> Result<Self, FileError> {
        build::level(source)
    }

    /// What is legal in its text but is probably a mistake.
    pub fn warnings(&self) -> Vec<FileError> {
        let file = self.source.parse::<file::LevelFile>(FORMAT, file::advice);
        let rooms = file.iter().flat_map(|file| &file.room);
        rooms
            .flat_map(|room| map::warnings(&self.source, room))
            .collect()
    }

    /// A warning for each name or sign that has a character of which `can_draw` says no.
    pub fn unreadable(&self, can_draw: impl Fn(char) -> bool) -> Vec<FileError> {
        texts::warnings(&self.source, can_draw)
    }

    /// The index of the room at `x`, or of the nearest.
    pub fn room_at(&self, x: f32) -> usize {
        self.rooms
            .partition_point(|room| room.bounds.min.x <= x)
            .saturating_sub(1)
    }
}

/// The time of day, which chooses the colours and the music.
#[derive(Clone, Copy, Debug, Default, Deserialize, PartialEq, Eq)]
#[serde(rename_all = "snake_case")]
pub enum Sky {
    /// Blue and peach.
    #[default]
    Dawn,
    /// Plum and rose.
    Dusk,
    /// Dark, with an aurora.
    Night,
}

impl Sky {
    /// Every sky, in the order of their numbers.
    pub const ALL: [Self; 3] = [Self::Dawn, Self::Dusk, Self::Night];
}

/// A part of a level that the camera stays inside.
#[derive(Clone, Debug)]
pub struct Room {
    /// A name that is shown on entering it.
    pub name: String,
    /// Where it lies.
    pub bounds: Aabb,
}

/// Everything in a level that is not a tile.
#[derive(Clone, Debug, Default)]
pub struct Things {
    /// The middle of each coin.
    pub coins: Spots,
    /// The foot of each checkpoint.
    pub checkpoints: Spots,
    /// The foot of each bounce pad.
    pub pads: Vec<Vec2>,
    /// The doors.
    pub doors: Vec<DoorPlan>,
    /// The crushers.
    pub crushers: Vec<CrusherPlan>,
    /// The lifts.
    pub lifts: Vec<LiftPlan>,
    /// The platforms that follow a path, each with its width.
    pub ferries: Vec<(Route, f32)>,
    /// The enemies that travel alone.
    pub enemies: Vec<Route>,
    /// The enemies that travel in a line.
    pub chains: Vec<Route>,
    /// The path on which the boss prowls, and the height of the floor under it.
    pub boss: Option<(Route, f32)>,
    /// Words in the sky, each with its middle.
    pub signs: Vec<(Vec2, String)>,
}

/// A door and its key.
#[derive(Clone, Copy, Debug)]
pub struct DoorPlan {
    /// The doorway.
    pub frame: Aabb,
    /// Where the key lies, unless the boss holds it.
    pub key: Option<Vec2>,
}

/// A block that falls and rises.
#[derive(Clone, Copy, Debug)]
pub struct CrusherPlan {
    /// The block at its highest.
    pub block: Aabb,
    /// How far it falls.
    pub drop: f32,
    /// How many seconds into its cycle it starts.
    pub offset: f32,
}

/// A platform on a spring.
#[derive(Clone, Debug)]
pub struct LiftPlan {
    /// The middle of its surface at its lowest.
    pub at: Vec2,
    /// Its width.
    pub width: f32,
    /// How far it rises, which may be 0.
    pub rise: f32,
    /// How long the rise takes.
    pub seconds: f32,
    /// How it rises.
    pub ease: Ease,
    /// How many seconds into its cycle it starts.
    pub offset: f32,
}
