//! What the player sees of a [`World`]. It reads the rules and never changes them: their events
//! become squashes, sparks and shakes here.
//!
//! Only drawing needs a window.

mod backdrop;
mod camera;
mod cartoon;
mod creatures;
#[cfg(feature = "live")]
mod edits;
mod effects;
mod figure;
mod hud;
mod king;
mod listing;
mod machines;
mod motion;
mod overlay;
mod plants;
mod props;
mod scene;
mod stage;
mod terrain;
mod theme;
mod things;

pub use camera::{Camera, Shot};
pub(crate) use cartoon::star;
pub(crate) use hud::{Hud, Stopwatch};
pub(crate) use overlay::Overlay;
pub(crate) use stage::Stage;

#[cfg(doc)]
use crate::rules::World;

// For the lab, which shows the crusher and its source, and creatures of its own.
pub(crate) use cartoon::{blob, eye};
pub(crate) use listing::Listing;
pub(crate) use machines::{Mood, block, face};
