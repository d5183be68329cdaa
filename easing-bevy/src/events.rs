//! What animations tell the game.

use std::any::TypeId;
use std::convert::Infallible;

use bevy_ecs::message::MessageRegistry;
use bevy_ecs::prelude::*;

use crate::plugin::Registry;

/// An `emit` of a tween or a graph, for observers and as a message.
///
/// The message is added to the app with the first animation that emits an `E`. If a
/// `MessageReader` can run before that, call `add_message::<TweenEvent<E>>()`.
#[derive(EntityEvent, Message, Clone, Copy, Debug, PartialEq, Eq)]
pub struct TweenEvent<E: Send + Sync + 'static> {
    /// The entity that is animated.
    pub entity: Entity,
    /// What was emitted.
    pub event: E,
}

/// Says that all that played on one component, resource or asset has come to its end. It is for
/// observers and a message.
///
/// An animation that is stopped or replaced does not finish, and nor does a loop or a graph.
#[derive(EntityEvent, Message, Clone, Copy, Debug, PartialEq, Eq)]
pub struct TweenFinished {
    /// The entity that was animated.
    pub entity: Entity,
    target: TypeId,
}

impl TweenFinished {
    /// Whether it is the animation of a `T` that has finished.
    #[must_use]
    pub fn is_for<T: 'static>(&self) -> bool {
        self.target == TypeId::of::<T>()
    }
}

/// Despawns its entity when an animation of it finishes, and no other is left.
#[derive(Component, Clone, Copy, Debug, Default)]
pub struct DespawnWhenDone;

/// What an animation can emit in Bevy: any type that is `Clone + Send + Sync + 'static`.
pub trait Emitted: Clone + Send + Sync + 'static {}

impl<E: Clone + Send + Sync + 'static> Emitted for E {}

/// An event of any type, so that one animator takes every animation.
pub(crate) type AnyEvent = Box<dyn FnOnce(&mut World, Entity) + Send + Sync>;

pub(crate) fn erase<E: Emitted>(event: E) -> AnyEvent {
    Box::new(|world, entity| send(world, entity, TweenEvent { entity, event }))
}

/// Adds the message for `E`s if it is new, and there can be any.
pub(crate) fn prepare<E: Send + Sync + 'static>(world: &mut World) {
    let can_be = TypeId::of::<E>() != TypeId::of::<Infallible>();
    if can_be && !world.contains_resource::<Messages<TweenEvent<E>>>() {
        MessageRegistry::register_message::<TweenEvent<E>>(world);
    }
}

/// Reports the end of the entity's animation of a `T`.
pub(crate) fn finish<T: 'static>(world: &mut World, entity: Entity) {
    let target = TypeId::of::<T>();
    send(world, entity, TweenFinished { entity, target });
    let is_done = world.get_entity(entity).is_ok_and(|entity| {
        entity.contains::<DespawnWhenDone>() && !world.resource::<Registry>().is_animating(entity)
    });
    if is_done {
        world.despawn(entity);
    }
}

fn send<E>(world: &mut World, entity: Entity, event: E)
where
    E: for<'a> Event<Trigger<'a>: Default> + Message + Clone,
{
    // An observer of an earlier event may have despawned it, and the next would not expect that.
    if world.get_entity(entity).is_ok() {
        world.write_message(event.clone());
        world.trigger(event);
        world.flush();
    }
}
