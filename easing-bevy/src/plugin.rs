//! The plugin, and the one system that runs those of all the animated types.

use std::any::TypeId;
use std::collections::HashSet;
use std::mem;

use bevy_app::{AnimationSystems, App, FixedPostUpdate, Plugin, PostUpdate};
use bevy_ecs::component::ComponentId;
use bevy_ecs::prelude::*;
use bevy_time::{Fixed, Real, Time, Virtual};
use bevy_transform::TransformSystems;

use crate::clock::{Pass, PassSystem};
use crate::target::{Played, Target};
use crate::{Animating, TweenClock};

/// Plays every animation. It needs Bevy's `TimePlugin`, which the default and minimal plugins have.
#[derive(Clone, Copy, Debug, Default)]
pub struct EasingPlugin;

/// Where animations write their values, and their observers run.
///
/// It is in `PostUpdate`, before transforms propagate and the UI is laid out. For
/// [`TweenClock::Fixed`] it is in `FixedPostUpdate`.
#[derive(SystemSet, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct EasingSystems;

impl Plugin for EasingPlugin {
    fn build(&self, app: &mut App) {
        // Bevy's text and UI wait for `AnimationSystems`.
        let in_frame = EasingSystems
            .in_set(AnimationSystems)
            .before(TransformSystems::Propagate);
        #[cfg(feature = "bevy_asset")]
        let in_frame = in_frame.before(bevy_asset::AssetEventSystems);

        app.init_resource::<Registry>()
            .add_message::<crate::TweenFinished>()
            .configure_sets(PostUpdate, in_frame)
            .add_systems(PostUpdate, play_frame.in_set(EasingSystems))
            .add_systems(FixedPostUpdate, play_fixed_step.in_set(EasingSystems));
    }
}

/// What is kept for each type that has been animated. A schedule cannot take a system while it
/// runs, so these are run from here.
#[derive(Resource, Default)]
pub(crate) struct Registry {
    known: HashSet<TypeId>,
    in_frame: Vec<PassSystem>,
    /// These see only the entities that have a [`TweenClock`].
    in_fixed_step: Vec<PassSystem>,
    /// The [`Animating`] of each type.
    components: Vec<ComponentId>,
    /// Whether an animator has had a command since the last pass.
    has_news: bool,
}

impl Registry {
    /// Sees to it that the next pass plays the animations of `T`.
    pub fn wake<T: Target>(world: &mut World) {
        let mut registry = world.get_resource_or_init::<Self>();
        registry.has_news = true;
        if !registry.known.insert(TypeId::of::<T::PlayedAs>()) {
            return;
        }
        let mut systems = [
            T::PlayedAs::system::<()>(),
            T::PlayedAs::system::<With<TweenClock>>(),
        ];
        for system in &mut systems {
            system.initialize(world);
        }
        let [in_frame, in_fixed_step] = systems;
        let component = world.register_component::<Animating<T::Value>>();
        let mut registry = world.resource_mut::<Self>();
        registry.in_frame.push(in_frame);
        registry.in_fixed_step.push(in_fixed_step);
        registry.components.push(component);
    }

    /// Whether any of the entity's components is being animated.
    pub fn is_animating(&self, entity: EntityRef) -> bool {
        self.components.iter().any(|&id| entity.contains_id(id))
    }
}

fn delta<Clock: Default + Send + Sync + 'static>(world: &World) -> easing_core::Time {
    world.resource::<Time<Clock>>().delta().into()
}

fn play_frame(world: &mut World) {
    let pass = Pass {
        virtual_time: delta::<Virtual>(world),
        real_time: delta::<Real>(world),
        ..Pass::default()
    };
    run(world, pass, |registry| &mut registry.in_frame);
    // What an observer has started shows its first values now, or it would flash for a frame.
    if world.resource::<Registry>().has_news {
        run(world, Pass::default(), |registry| &mut registry.in_frame);
    }
}

fn play_fixed_step(world: &mut World) {
    let pass = Pass {
        fixed_time: delta::<Fixed>(world),
        ..Pass::default()
    };
    run(world, pass, |registry| &mut registry.in_fixed_step);
}

fn run(world: &mut World, pass: Pass, list: fn(&mut Registry) -> &mut Vec<PassSystem>) {
    let mut registry = world.resource_mut::<Registry>();
    registry.has_news = false;
    let mut systems = mem::take(list(&mut registry));
    for system in &mut systems {
        // The one error is a missing `Assets`, whose animations then wait.
        _ = system.run_without_applying_deferred(pass, world);
    }
    // Every value is written before any observer runs.
    for system in &mut systems {
        system.apply_deferred(world);
    }
    // An observer may have animated a new type.
    let mut registry = world.resource_mut::<Registry>();
    systems.append(list(&mut registry));
    *list(&mut registry) = systems;
}
