//! The values that can be animated.

mod interpolate;
mod number;
mod vector;

pub use interpolate::Interpolate;
pub use vector::Vector;
