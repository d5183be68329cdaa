//! The clocks that animations run on.

use bevy_ecs::prelude::*;
use bevy_ecs::system::BoxedSystem;
use easing_core::Time;

/// The time that all of an entity's animations run on.
#[derive(Component, Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum TweenClock {
    /// The game's time, which can be paused and scaled. An entity with no `TweenClock` has this.
    #[default]
    Virtual,
    /// The time on the wall, for a menu that moves while the game is paused.
    Real,
    /// The steps of `FixedUpdate`.
    Fixed,
}

/// The time that passes on each clock in one pass over the animations.
#[derive(Clone, Copy, Debug, Default)]
pub struct Pass {
    pub(crate) virtual_time: Time,
    pub(crate) real_time: Time,
    pub(crate) fixed_time: Time,
}

impl Pass {
    #[inline]
    pub(crate) fn on(&self, clock: Option<&TweenClock>) -> Time {
        match clock {
            None | Some(TweenClock::Virtual) => self.virtual_time,
            Some(TweenClock::Real) => self.real_time,
            Some(TweenClock::Fixed) => self.fixed_time,
        }
    }
}

/// Plays the animations of one type.
pub type PassSystem = BoxedSystem<In<Pass>>;
