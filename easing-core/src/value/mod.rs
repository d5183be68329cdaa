//! The values that can be animated.

mod angle;
mod color;
mod compound;
mod float;
mod integer;
mod interpolate;
mod vector;

pub use angle::Angle;
pub use color::{LightRgba, OklabRgba, ParseColorError, Rgba};
pub use interpolate::Interpolate;
pub use vector::Vector;
