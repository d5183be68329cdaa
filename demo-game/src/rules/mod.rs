//! The rules of the game. They run at a fixed step, need no window, and report what happens as
//! [`Event`]s. The same inputs always give the same game.
//!
//! Distances are in tiles, with y pointing down.

mod boss;
mod collision;
mod door;
mod enemy;
mod event;
mod experience;
mod hero;
mod inputs;
pub mod motion;
mod platform;
mod stepped;
mod traveller;
mod world;

use easing_core::Time;

pub use boss::{Boss, Wave};
pub use door::Door;
pub use enemy::{Body, Enemy, Journey};
pub use event::Event;
pub use experience::Experience;
pub use hero::Hero;
pub use inputs::{Buttons, Inputs};
pub use platform::{Drive, Platform};
pub use stepped::Stepped;
pub use traveller::{Traveller, Trip};
pub use world::{Phase, Score, World};

/// Steps per second.
pub const RATE: u32 = 120;
/// The time of one step.
pub const STEP: Time = Time::from_frames(1, RATE);
/// The seconds in one step.
pub const DT: f32 = 1.0 / RATE as f32;
