//! The procedural macros of `easing-core`.
