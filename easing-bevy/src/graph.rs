//! A graph of any type.

use std::any::Any;

use easing_core::{Graph, Time};

use crate::events::{self, AnyEvent};

/// What [`Animating`](crate::Animating) needs of a graph that writes into a `P`.
pub(crate) trait AnyGraph<P>: Send + Sync {
    fn update(&mut self, dt: Time, target: &mut P);
    fn events(&self, each: &mut dyn FnMut(AnyEvent));
    /// Goes to `state`, if that is one of its own.
    fn go(&mut self, state: &dyn Any);
    fn restart(&mut self);
    /// Fills `slot`, if that is an `Option` of its state.
    fn read_state(&self, slot: &mut dyn Any);
    fn is_holding(&self) -> bool;
    fn resume(&mut self);
    fn set_speed(&mut self, speed: f32);
}

/// A graph that Bevy can keep: one whose parameters and events are `Send + Sync`.
pub trait PlayableGraph<P>:
    Graph<Target = P, State: 'static, Event: Send + Sync + 'static> + Send + Sync + 'static
{
}

impl<P, G> PlayableGraph<P> for G where
    G: Graph<Target = P, State: 'static, Event: Send + Sync + 'static> + Send + Sync + 'static
{
}

impl<P, G: PlayableGraph<P>> AnyGraph<P> for G {
    fn update(&mut self, dt: Time, target: &mut P) {
        self.machine_mut().update(dt, target);
    }

    fn events(&self, each: &mut dyn FnMut(AnyEvent)) {
        self.machine().events().map(events::erase).for_each(each);
    }

    fn go(&mut self, state: &dyn Any) {
        if let Some(&state) = state.downcast_ref() {
            self.machine_mut().go(state);
        }
    }

    fn restart(&mut self) {
        self.machine_mut().restart();
    }

    fn read_state(&self, slot: &mut dyn Any) {
        if let Some(slot) = slot.downcast_mut() {
            *slot = Some(self.machine().state());
        }
    }

    fn is_holding(&self) -> bool {
        self.machine().is_holding()
    }

    fn resume(&mut self) {
        self.machine_mut().resume();
    }

    fn set_speed(&mut self, speed: f32) {
        self.machine_mut().set_speed(speed);
    }
}
