//! Easing curves.

mod easing;

/// What the crate root exports.
pub(crate) mod root {
    pub use super::easing::Easing;
}
