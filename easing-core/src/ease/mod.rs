//! Easing curves.

mod choice;
mod easing;
mod float;
mod kernels;
mod named;
pub(crate) mod simd;

use easing::Easing;
pub use float::Float;
pub use named::*;
#[cfg(feature = "simd")]
#[doc(hidden)]
pub use simd::levels::for_each_simd_level;

/// What the crate root exports.
pub(crate) mod root {
    pub use super::choice::{Ease, ParseEaseError};
    pub use super::easing::Easing;
}
