use std::sync::Arc;

use crate::level::{self, Level};
use crate::rules::World;

/// The levels on offer, and how the player has done in them since the game was started.
#[derive(Debug)]
pub struct Progress {
    /// The built-in levels, and after them the player's own.
    pub levels: Vec<Standing>,
}

#[derive(Debug)]
pub struct Standing {
    pub level: Arc<Level>,
    /// The stars that any win has earned.
    pub stars: [bool; 3],
    /// The most coins of any win.
    pub coins: u32,
}

impl Standing {
    fn new(level: Arc<Level>) -> Self {
        Self {
            level,
            stars: [false; 3],
            coins: 0,
        }
    }
}

impl Progress {
    pub fn new() -> Self {
        Self {
            levels: (1..=level::COUNT)
                .filter_map(Level::built_in)
                .map(Standing::new)
                .collect(),
        }
    }

    /// The index of `level`. One that is not built in takes the place of any other such.
    pub fn admit(&mut self, level: &Arc<Level>) -> usize {
        level.number.map(|number| number - 1).unwrap_or_else(|| {
            self.levels.truncate(level::COUNT);
            self.levels.push(Standing::new(level.clone()));
            level::COUNT
        })
    }

    /// The coins of every level but the one at `index`.
    pub fn purse(&self, index: usize) -> u32 {
        self.levels
            .iter()
            .map(|standing| standing.coins)
            .sum::<u32>()
            - self.levels[index].coins
    }

    pub fn note_win(&mut self, index: usize, world: &World) {
        let standing = &mut self.levels[index];
        standing.coins = standing.coins.max(world.score.coins);
        standing
            .stars
            .iter_mut()
            .zip(stars(world))
            .for_each(|(had, earned)| *had |= earned);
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
