//! Timelines, and the player that gives them a clock.

mod timeline;

pub use timeline::Timeline;
