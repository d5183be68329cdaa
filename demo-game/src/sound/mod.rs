//! The game's sounds, all synthesised, with their pitch and loudness shaped by tweens.
//!
//! The screens say what should be heard in a [`Mix`], which is plain data. Only a [`Speaker`]
//! needs a sound device, and it is silent without one.

mod effects;
mod mix;
mod mixer;
mod music;
#[cfg(target_os = "linux")]
mod pulse;
#[cfg(not(target_os = "linux"))]
mod quad;
mod synth;

pub use effects::Effect;
pub use mix::{Cue, Mix};
pub use mixer::Mixer;
pub use music::music;
#[cfg(target_os = "linux")]
pub use pulse::Speaker;
#[cfg(not(target_os = "linux"))]
pub use quad::Speaker;
pub use synth::{RATE, wav};
