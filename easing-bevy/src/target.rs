//! Where an animated value lives, and which entity holds its animator.

use std::marker::PhantomData;

use bevy_ecs::component::Mutable;
use bevy_ecs::prelude::*;
use bevy_ecs::query::QueryFilter;
use bevy_ecs::resource::IsResource;

use crate::clock::{Pass, PassSystem};
use crate::{Animating, TweenClock};

/// A component, a resource or an asset.
pub trait Target: Send + Sync + Sized + 'static {
    /// What its animations write into.
    type Value: Send + Sync + 'static;
    /// What tells it from the others of its type.
    type Key: Copy + Send + 'static;
    /// Whose system plays it.
    type PlayedAs: Played;

    /// The entity that holds its animator, which is made if there is to be one.
    fn host(key: Self::Key, world: &mut World) -> Entity;

    /// The value, marked as changed.
    fn value(key: Self::Key, world: &mut World) -> Option<&mut Self::Value>;
}

/// A kind of target that has a system of its own.
pub trait Played: 'static {
    /// The system that plays the animators on the entities that pass `F`.
    fn system<F: QueryFilter + 'static>() -> PassSystem;
}

/// A component of an entity.
#[derive(Debug)]
pub struct OfEntity<C>(PhantomData<C>);

impl<C: Component<Mutability = Mutable>> Target for OfEntity<C> {
    type Value = C;
    type Key = Entity;
    type PlayedAs = Self;

    fn host(entity: Entity, _: &mut World) -> Entity {
        entity
    }

    fn value(entity: Entity, world: &mut World) -> Option<&mut C> {
        world.get_mut(entity).map(Mut::into_inner)
    }
}

impl<C: Component<Mutability = Mutable>> Played for OfEntity<C> {
    fn system<F: QueryFilter + 'static>() -> PassSystem {
        Box::new(IntoSystem::into_system(play_components::<C, F>))
    }
}

/// A resource. Bevy keeps it as a component of an entity of its own, so it is played as one.
#[derive(Debug)]
pub struct OfResource<R>(PhantomData<R>);

impl<R: Resource<Mutability = Mutable>> Target for OfResource<R> {
    type Value = R;
    type Key = ();
    type PlayedAs = OfEntity<R>;

    fn host((): (), world: &mut World) -> Entity {
        let id = world.register_component::<R>();
        // A resource that is inserted later goes to the entity that is made here.
        let known = world.resource_entities().get(id);
        known.unwrap_or_else(|| world.spawn(IsResource::new(id)).id())
    }

    fn value((): (), world: &mut World) -> Option<&mut R> {
        world.get_resource_mut().map(Mut::into_inner)
    }
}

type Animated<'a, C> = (
    Entity,
    &'a mut Animating<C>,
    &'a mut C,
    Option<&'a TweenClock>,
);

fn play_components<C: Component<Mutability = Mutable>, F: QueryFilter>(
    In(pass): In<Pass>,
    mut animated: Query<Animated<C>, F>,
    mut commands: Commands,
) {
    for (entity, mut animating, value, clock) in &mut animated {
        let (animating, dt) = (animating.bypass_change_detection(), pass.on(clock));
        if animating.has_work(dt, || value.is_changed()) {
            animating.play(dt, value.into_inner(), entity, &mut commands);
        }
    }
}
