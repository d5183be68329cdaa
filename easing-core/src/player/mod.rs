//! Timelines, and the player that gives them a clock.

mod borrowed;
#[cfg(feature = "alloc")]
mod boxed;
mod clock;
mod events;
pub(crate) mod head;
pub(crate) mod passes;
pub(crate) mod phase;
mod rate;
pub(crate) mod scan;
pub(crate) mod spot;
mod timeline;
#[cfg(feature = "alloc")]
mod track;
mod tween;

#[cfg(feature = "alloc")]
pub use boxed::{BoxedTimeline, BoxedTween};
pub use events::Events;
pub use timeline::{ApplyOnly, Timeline};
pub use tween::Tween;
