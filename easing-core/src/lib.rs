//! Easings, splines, paths, springs and tweens for any game engine.

#![no_std]

#[cfg(feature = "alloc")]
extern crate alloc;
#[cfg(feature = "std")]
extern crate std;

#[cfg(feature = "macros")]
#[doc(hidden)]
#[path = "compiled/mod.rs"]
pub mod __private;
pub mod ease;
mod integration;
#[cfg(feature = "macros")]
mod macros;
#[cfg(feature = "alloc")]
mod path;
mod player;
mod spline;
mod spring;
mod time;
#[cfg(feature = "alloc")]
mod track;
mod value;
#[cfg(feature = "macros")]
pub use easing_macros::Interpolate;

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
