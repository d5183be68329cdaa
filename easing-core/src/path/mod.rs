//! Splines by arc length.
