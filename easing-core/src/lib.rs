//! Easings, splines, paths, springs and tweens for any game engine.

#![no_std]

#[cfg(feature = "alloc")]
extern crate alloc;
#[cfg(feature = "std")]
extern crate std;

pub mod ease;
mod integration;
#[cfg(feature = "alloc")]
mod path;
mod player;
mod spline;
mod spring;
mod time;
#[cfg(feature = "alloc")]
mod track;
mod value;

pub use ease::root::*;
#[cfg(feature = "alloc")]
pub use path::*;
pub use player::*;
pub use spline::*;
pub use spring::*;
pub use time::Time;
#[cfg(feature = "alloc")]
pub use track::*;
pub use value::*;
