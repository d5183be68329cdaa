//! Splines by arc length.

mod arc_length;
mod motion_path;
mod nearest;

pub use motion_path::MotionPath;
