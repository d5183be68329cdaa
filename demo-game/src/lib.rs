//! Tween Peaks: a small platformer in which everything that moves is driven by `easing-core`.

pub mod cli;
pub mod kit;
pub mod lab;
pub mod screens;
pub mod window;
