//! Plays [`tween!`](easing_core::tween)s on any Bevy component, resource or asset, with no lens to
//! write and nothing to register.
//!
//! ```
//! use bevy::prelude::*;
//! use easing_bevy::prelude::*;
//!
//! fn spawn_coin(mut commands: Commands) {
//!     commands
//!         .spawn(Sprite::default())
//!         .animate(tween! { for Transform; translation.y: by 40 over 400ms cubic_out })
//!         .animate(tween! { for Sprite; color: -> Color::NONE over 600ms })
//!         .despawn_when_done();
//! }
//!
//! App::new()
//!     .add_plugins((MinimalPlugins, EasingPlugin))
//!     .add_systems(Startup, spawn_coin)
//!     .update();
//! ```
//!
//! | You want | Use |
//! |---|---|
//! | to animate a component | [`AnimateEntity`] |
//! | to animate a resource or an asset | [`AnimateWorld`] |
//! | to blend, queue, layer, pause or stop | [`AnimatorCommands`] |
//! | to hear of an `emit`, or of the end | [`TweenEvent`], [`TweenFinished`] |
//! | to know what is being animated | [`Animating`] |
//! | real or fixed time | [`TweenClock`] |
//! | to order a system around the animations | [`EasingSystems`] |
//!
//! `docs/bevy.md` in the repository is the guide.
//!
//! # Features
//!
//! | Feature | Gives |
//! |---|---|
//! | `bevy_asset` (default) | animations of assets |
//! | `bevy_ui` (default) | `Val` and the structs that are made of it as values |
//! | `css-color`, `live`, `script`, `serde`, `svg`, `svg-file` | those of [`easing_core`] |

#![cfg_attr(docsrs, feature(doc_cfg))]

mod animate;
mod animating;
#[cfg(feature = "bevy_asset")]
mod asset;
mod clock;
mod commands;
mod events;
mod graph;
mod plugin;
mod target;

pub use animate::{AnimateEntity, AnimateWorld};
pub use animating::Animating;
pub use clock::TweenClock;
pub use commands::{AnimatorCommands, LayerCommands};
pub use easing_core;
pub use events::{DespawnWhenDone, Emitted, TweenEvent, TweenFinished};
pub use graph::PlayableGraph;
pub use plugin::{EasingPlugin, EasingSystems};

/// The everyday names of this crate and of [`easing_core`], for a glob import beside Bevy's.
pub mod prelude {
    pub use easing_core::prelude::*;

    pub use crate::{
        AnimateEntity, AnimateWorld, Animating, DespawnWhenDone, EasingPlugin, EasingSystems,
        TweenClock, TweenEvent, TweenFinished,
    };
}

#[cfg(all(doctest, feature = "bevy_asset", feature = "bevy_ui"))]
#[doc = include_str!("../../docs/bevy.md")]
struct Guide;
