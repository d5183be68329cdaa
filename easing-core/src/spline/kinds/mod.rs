//! The public constructors of `Spline`.

// Rustdoc lists the constructors in this order, and the gap keeps rustfmt from sorting it.
mod interpolating;

mod approximating;
