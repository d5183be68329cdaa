use std::sync::Arc;

use crate::level::{self, Level};
use crate::rules::World;
use crate::save::{Record, Save};

/// The levels on offer, and how the player has done in them.
#[derive(Debug)]
pub struct Progress {
    /// The built-in levels, and after them the player's own.
    pub levels: Vec<Arc<Level>>,
    pub save: Save,
    /// The record of the player's own level. It is not saved, as the level may change at any time.
    own: Option<Record>,
}

impl Progress {
    pub fn new() -> Self {
        Self {
            levels: (1..=level::COUNT).filter_map(Level::built_in).collect(),
            save: Save::default(),
            own: None,
        }
    }

    /// The index of `level`. One that is not built in takes the place of any other such.
    pub fn admit(&mut self, level: &Arc<Level>) -> usize {
        level.number.map(|number| number - 1).unwrap_or_else(|| {
            self.levels.truncate(level::COUNT);
            self.levels.push(level.clone());
            self.own = None;
            level::COUNT
        })
    }

    /// The record of the level at `index`, if it has been won.
    pub fn record(&self, index: usize) -> Option<Record> {
        match self.levels[index].number {
            Some(number) => self.save.records.get(&number).copied(),
            None => self.own,
        }
    }

    /// The coins of every level but the one at `except`.
    pub fn purse(&self, except: Option<usize>) -> u32 {
        let others = (0..self.levels.len()).filter(|&index| Some(index) != except);
        let records = others.filter_map(|index| self.record(index));
        records.map(|record| u32::from(record.coins)).sum()
    }

    pub fn note_win(&mut self, index: usize, world: &World) {
        let record = Record {
            stars: stars(world),
            coins: world.score.coins.try_into().unwrap_or(u16::MAX),
            steps: world.score.steps,
        };
        match self.levels[index].number {
            Some(number) => self.save.note(number, record),
            None => self.own = Some(self.own.unwrap_or(record).best_with(record)),
        }
    }
}

/// The coins that earn a star: four in five.
pub fn coins_wanted(level: &Level) -> u32 {
    (4 * level.things.coins.len() as u32).div_ceil(5)
}

/// A star for the flag, one for the coins, and one for never falling.
pub fn stars(world: &World) -> [bool; 3] {
    [
        true,
        world.score.coins >= coins_wanted(&world.level),
        world.score.deaths == 0,
    ]
}
