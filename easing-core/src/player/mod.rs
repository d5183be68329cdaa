//! Timelines, and the player that gives them a clock.

mod borrowed;
#[cfg(feature = "alloc")]
mod boxed;
mod clock;
pub(crate) mod cycle;
mod events;
pub(crate) mod packed;
mod rate;
pub(crate) mod search;
pub(crate) mod split_time;
pub(crate) mod timeline;
#[cfg(feature = "alloc")]
mod track;
mod tween;

#[cfg(feature = "alloc")]
pub use boxed::{BoxedTimeline, BoxedTween};
pub use events::Events;
pub use timeline::{ApplyOnly, Timeline};
pub use tween::Tween;
