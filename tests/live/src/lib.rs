//! Compiles the manual's examples that need `live`.

#[cfg(doctest)]
#[doc = include_str!("../../../docs/live.md")]
mod manual {}
