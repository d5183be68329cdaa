//! Damped springs.

mod error;
mod follower;
mod oscillator;
#[cfg(feature = "serde")]
mod stored;

pub use error::SpringError;
pub use follower::Follower;
pub use oscillator::Spring;
