//! The animator of one value, from its first command until it has nothing left to play.

use std::{fmt, mem};

use bevy_ecs::prelude::*;
use easing_core::{Animator, Time};

use crate::events::{self, AnyEvent};
use crate::graph::AnyGraph;

/// Is on an entity while its `P` is being animated, paused or not.
///
/// Filter by it, as in `Without<Animating<Transform>>`. To change what plays, use
/// [`animator`](crate::AnimateEntity::animator).
#[derive(Component)]
pub struct Animating<P: Send + Sync + 'static> {
    pub(crate) animator: Animator<P, AnyEvent>,
    /// It takes the place of the main queue, so it writes before the layers.
    pub(crate) graph: Option<Box<dyn AnyGraph<P>>>,
    /// Whether it has had a command since it was last played.
    is_fresh: bool,
}

/// The speed and the pause of an animator that has nothing to play, if they are not the usual ones.
#[derive(Component)]
struct Resting<P: Send + Sync + 'static>(Animator<P, AnyEvent>);

impl<P: Send + Sync + 'static> Animating<P> {
    /// The state of its graph, if it plays one whose states are `S`s.
    #[must_use]
    pub fn state<S: 'static>(&self) -> Option<S> {
        let mut state = None;
        self.graph.as_ref()?.read_state(&mut state);
        state
    }

    /// Whether [`pause`](crate::AnimatorCommands::pause) has stopped it.
    #[must_use]
    pub fn is_paused(&self) -> bool {
        self.animator.is_paused()
    }

    /// The factor given to [`set_speed`](crate::AnimatorCommands::set_speed); at first 1.
    #[must_use]
    pub fn speed(&self) -> f32 {
        self.animator.speed()
    }

    fn new(animator: Animator<P, AnyEvent>) -> Self {
        Self {
            animator,
            graph: None,
            is_fresh: true,
        }
    }

    #[inline]
    fn is_idle(&self) -> bool {
        self.graph.is_none() && self.animator.is_idle()
    }

    /// Carries out a command. The entity has this component afterwards if there is anything to play.
    pub(crate) fn edit(mut entity: EntityWorldMut, edit: impl FnOnce(&mut Self)) {
        if let Some(mut animating) = entity.get_mut::<Self>() {
            animating.is_fresh = true;
            edit(&mut animating);
            return Self::retire_if_idle(entity);
        }
        let resting = entity.take::<Resting<P>>();
        let mut animating = Self::new(resting.map(|resting| resting.0).unwrap_or_default());
        edit(&mut animating);
        if animating.is_idle() {
            animating.rest(entity);
        } else {
            entity.insert(animating);
        }
    }

    /// Takes the component away, so that no pass visits the entity again.
    fn retire_if_idle(mut entity: EntityWorldMut) {
        if entity.get::<Self>().is_some_and(Self::is_idle)
            && let Some(animating) = entity.take::<Self>()
        {
            animating.rest(entity);
        }
    }

    fn rest(self, mut entity: EntityWorldMut) {
        if (self.is_paused() || self.speed() != 1.0) && !entity.is_despawned() {
            let mut animator = Animator::new();
            animator.set_speed(self.speed());
            if self.is_paused() {
                animator.pause();
            }
            entity.insert(Resting::<P>(animator));
        }
    }

    /// Whether letting `dt` pass may write something new. Only then is the target asked for, which
    /// marks it as changed. `is_changed` says whether the game has written to it.
    #[inline(always)]
    pub(crate) fn has_work(&self, dt: Time, is_changed: impl FnOnce() -> bool) -> bool {
        let is_due = dt != Time::ZERO || self.is_fresh;
        match &self.graph {
            None => is_due && !self.is_paused(),
            Some(graph) => {
                let is_still = graph.is_holding() && self.animator.is_idle() && !is_changed();
                is_due && !self.is_paused() && !is_still
            }
        }
    }

    #[inline(always)]
    pub(crate) fn play(
        &mut self,
        dt: Time,
        target: &mut P,
        entity: Entity,
        commands: &mut Commands,
    ) {
        if let Some(graph) = &mut self.graph {
            graph.update(dt, target);
        }
        self.animator.update(dt, target);
        if self.is_fresh || !self.animator.was_quiet() || self.graph.is_some() {
            self.is_fresh = false;
            self.report(entity, commands);
        }
    }

    /// Queues the events of the last update, and then the end if that has come.
    #[inline(never)]
    fn report(&self, entity: Entity, commands: &mut Commands) {
        let mut queue = |event: AnyEvent| {
            commands.queue(move |world: &mut World| event(world, entity));
        };
        if let Some(graph) = &self.graph {
            graph.events(&mut queue);
        }
        self.animator.events().for_each(queue);
        if self.has_just_finished() {
            commands.queue(move |world: &mut World| Self::end(world, entity));
        }
    }

    fn has_just_finished(&self) -> bool {
        self.animator.just_finished() && self.graph.is_none()
    }

    fn end(world: &mut World, entity: Entity) {
        if let Ok(entity) = world.get_entity_mut(entity) {
            Self::retire_if_idle(entity);
        }
        events::finish::<P>(world, entity);
    }

    /// Plays all that has an end at once, into the value that `target` finds.
    pub(crate) fn finish(
        world: &mut World,
        entity: Entity,
        target: impl FnOnce(&mut World) -> Option<&mut P>,
    ) {
        // The world lends one thing at a time, so the animator leaves it for a moment.
        let Some(mut place) = world.get_mut::<Self>(entity) else {
            return;
        };
        let mut animator = mem::take(&mut place.animator);
        let has_run = target(world)
            .map(|target| animator.finish(target))
            .is_some();
        let Some(mut place) = world.get_mut::<Self>(entity) else {
            return;
        };
        place.animator = animator;
        if has_run {
            let emitted: Vec<_> = place.animator.events().collect();
            let has_finished = place.has_just_finished();
            emitted.into_iter().for_each(|event| event(world, entity));
            if has_finished {
                Self::end(world, entity);
            }
        }
    }
}

impl<P: Send + Sync + 'static> fmt::Debug for Animating<P> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Animating")
            .field("animator", &self.animator)
            .field("has_graph", &self.graph.is_some())
            .finish_non_exhaustive()
    }
}
