//! Timelines, and the player that gives them a clock.

mod animation;
mod borrowed;
#[cfg(feature = "alloc")]
mod boxed;
mod clock;
pub(crate) mod cycle;
mod events;
pub(crate) mod fits;
pub(crate) mod packed;
mod rate;
pub(crate) mod request;
pub(crate) mod search;
pub(crate) mod split_time;
pub(crate) mod timeline;
#[cfg(feature = "alloc")]
mod track;
mod tween;

pub use animation::{Animation, IntoTimeline};
#[cfg(feature = "alloc")]
pub use boxed::{BoxedTimeline, BoxedTween};
pub use events::Events;
pub use timeline::{ApplyOnly, Timeline};
pub use tween::Tween;
