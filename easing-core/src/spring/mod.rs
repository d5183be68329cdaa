//! Damped springs.

mod error;
mod follower;
mod oscillator;

pub use error::SpringError;
pub use follower::Follower;
pub use oscillator::Spring;
