//! The public constructors of `Spline`.

mod interpolating;

mod approximating;
