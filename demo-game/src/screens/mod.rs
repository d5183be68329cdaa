//! The screens, of which one is shown at a time. None needs a window until it is drawn.

mod game;
mod menu;
mod motion;
mod notice;
mod pause;
mod play;
mod progress;
mod results;
mod title;

pub use game::Game;

/// Where a screen wants to go next.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Transition {
    /// Nowhere.
    Stay,
    /// To the title screen.
    Title,
    /// To the lab.
    Lab,
    /// To the level with this index, by way of its tour.
    Level(usize),
    /// Straight to the start of the level with this index.
    Retry(usize),
    /// Out of the game.
    Quit,
}
