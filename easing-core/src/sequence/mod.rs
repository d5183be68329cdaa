//! Timelines that are put together at run time.

mod builder;
mod cues;
mod part;
mod parts;
mod placed;
mod timeline;

pub use builder::Sequence;
