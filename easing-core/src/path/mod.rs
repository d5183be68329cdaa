//! Splines by arc length.

mod arc_length;
mod motion_path;
mod nearest;
#[cfg(feature = "svg")]
mod svg;

pub use motion_path::MotionPath;
#[cfg(feature = "svg")]
pub use svg::SvgError;
#[cfg(feature = "svg-file")]
pub use svg::{Drawing, DrawingError, NamedPath};
