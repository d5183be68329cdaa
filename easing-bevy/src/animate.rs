//! The methods that Bevy's commands and world gain.

#[cfg(feature = "bevy_asset")]
use bevy_asset::{Asset, AssetId};
use bevy_ecs::component::Mutable;
use bevy_ecs::prelude::*;
use easing_core::Playable;

#[cfg(feature = "bevy_asset")]
use crate::asset::OfAsset;
use crate::commands::Access;
use crate::events::Emitted;
use crate::graph::PlayableGraph;
use crate::target::{OfEntity, OfResource};
use crate::{AnimatorCommands, DespawnWhenDone};

/// Animates the components of an entity, through `EntityCommands` or `EntityWorldMut`.
///
/// An animation whose component is missing waits until that is inserted.
pub trait AnimateEntity: Access + Sized {
    /// The commands for blends, queues, layers, graphs, pausing and stopping on the entity's `C`.
    fn animator<C>(&mut self) -> AnimatorCommands<'_, Self, OfEntity<C>>
    where
        C: Component<Mutability = Mutable>;

    /// Replaces the main animation of the component that `animation` is `for`, and leaves the
    /// other components alone.
    fn animate<C, E: Emitted>(&mut self, animation: impl Playable<C, E>) -> &mut Self
    where
        C: Component<Mutability = Mutable>,
    {
        self.animator().play(animation);
        self
    }

    /// As [`animate`](Self::animate), for a `tween! { graph … }`.
    fn animate_graph<C>(&mut self, graph: impl PlayableGraph<C>) -> &mut Self
    where
        C: Component<Mutability = Mutable>,
    {
        self.animator().play_graph(graph);
        self
    }

    /// Inserts [`DespawnWhenDone`].
    fn despawn_when_done(&mut self) -> &mut Self;
}

impl AnimateEntity for EntityCommands<'_> {
    fn animator<C>(&mut self) -> AnimatorCommands<'_, Self, OfEntity<C>>
    where
        C: Component<Mutability = Mutable>,
    {
        AnimatorCommands {
            key: self.id(),
            access: self,
        }
    }

    fn despawn_when_done(&mut self) -> &mut Self {
        self.try_insert(DespawnWhenDone)
    }
}

impl AnimateEntity for EntityWorldMut<'_> {
    fn animator<C>(&mut self) -> AnimatorCommands<'_, Self, OfEntity<C>>
    where
        C: Component<Mutability = Mutable>,
    {
        AnimatorCommands {
            key: self.id(),
            access: self,
        }
    }

    fn despawn_when_done(&mut self) -> &mut Self {
        self.insert(DespawnWhenDone)
    }
}

/// Animates resources and assets, through `Commands` or the `World`.
///
/// An animation waits until its resource is inserted, or its asset is loaded. Its events name the
/// resource's entity, or one that the plugin keeps for as long as the asset lives.
pub trait AnimateWorld: Access + Sized {
    /// The commands for the animator of the resource `R`.
    fn resource_animator<R>(&mut self) -> AnimatorCommands<'_, Self, OfResource<R>>
    where
        R: Resource<Mutability = Mutable>,
    {
        AnimatorCommands {
            access: self,
            key: (),
        }
    }

    /// Replaces the main animation of the resource that `animation` is `for`.
    fn animate_resource<R, E: Emitted>(&mut self, animation: impl Playable<R, E>) -> &mut Self
    where
        R: Resource<Mutability = Mutable>,
    {
        self.resource_animator().play(animation);
        self
    }

    /// The commands for the animator of an asset.
    #[cfg(feature = "bevy_asset")]
    fn asset_animator<A: Asset>(
        &mut self,
        asset: impl Into<AssetId<A>>,
    ) -> AnimatorCommands<'_, Self, OfAsset<A>> {
        AnimatorCommands {
            access: self,
            key: asset.into(),
        }
    }

    /// Replaces the main animation of an asset. It does not keep the asset alive.
    #[cfg(feature = "bevy_asset")]
    fn animate_asset<A: Asset, E: Emitted>(
        &mut self,
        asset: impl Into<AssetId<A>>,
        animation: impl Playable<A, E>,
    ) -> &mut Self {
        self.asset_animator(asset).play(animation);
        self
    }
}

impl AnimateWorld for Commands<'_, '_> {}

impl AnimateWorld for World {}
