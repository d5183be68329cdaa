//! Damped springs.
