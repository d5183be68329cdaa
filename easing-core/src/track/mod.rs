//! Keyframe tracks.

mod error;
mod hermite;
mod key;
mod passes;
#[cfg(feature = "serde")]
mod stored;
mod timeline;

pub use error::TrackError;
pub use key::Key;
pub use timeline::Track;
