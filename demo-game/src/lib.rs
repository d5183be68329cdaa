//! Tween Peaks: a small platformer in which everything that moves is driven by `easing-core`.
//!
//! Imports point one way: [`level`] and [`rules`] know nothing of [`view`] and [`sound`], which
//! know nothing of [`screens`]. The tweens to read first are in [`rules::motion`].

pub mod aabb;
#[cfg(not(target_arch = "wasm32"))]
pub mod desktop;
pub mod document;
pub mod kit;
pub mod lab;
pub mod level;
pub mod playthrough;
pub mod replay;
pub mod rules;
pub mod save;
pub mod screens;
pub mod sound;
pub mod view;
pub mod window;
