//! A `Batch` is one `Tween` for each instance, only faster.

mod instances;
mod same_as_scalar;
