//! Animations of assets. Each animated asset has an entity for its animator, for as long as it lives.

use std::collections::HashMap;
use std::marker::PhantomData;

use bevy_asset::{Asset, AssetEvent, AssetId, AssetMut, Assets};
use bevy_ecs::message::MessageCursor;
use bevy_ecs::prelude::*;
use bevy_ecs::query::QueryFilter;

use crate::clock::{Pass, PassSystem};
use crate::target::{Played, Target};
use crate::{Animating, TweenClock};

/// An asset.
#[derive(Debug)]
pub struct OfAsset<A>(PhantomData<A>);

/// It is not a handle, or an endless animation would keep its asset for ever.
#[derive(Component)]
struct Host<A: Asset>(AssetId<A>);

#[derive(Resource)]
struct Hosts<A: Asset>(HashMap<AssetId<A>, Entity>);

impl<A: Asset> Target for OfAsset<A> {
    type Value = A;
    type Key = AssetId<A>;
    type PlayedAs = Self;

    fn host(id: AssetId<A>, world: &mut World) -> Entity {
        let hosts = world.get_resource_or_insert_with(|| Hosts::<A>(HashMap::new()));
        let known = hosts.0.get(&id).copied();
        if let Some(entity) = known.filter(|&entity| world.get_entity(entity).is_ok()) {
            return entity;
        }
        let entity = world.spawn(Host(id)).id();
        world.resource_mut::<Hosts<A>>().0.insert(id, entity);
        entity
    }

    fn value(id: AssetId<A>, world: &mut World) -> Option<&mut A> {
        let assets = world.get_resource_mut::<Assets<A>>()?.into_inner();
        assets.get_mut(id).map(AssetMut::into_inner)
    }
}

impl<A: Asset> Played for OfAsset<A> {
    fn system<F: QueryFilter + 'static>() -> PassSystem {
        Box::new(IntoSystem::into_system(play_assets::<A, F>))
    }
}

type Animated<'a, A> = (
    Entity,
    &'a mut Animating<A>,
    &'a Host<A>,
    Option<&'a TweenClock>,
);

fn play_assets<A: Asset, F: QueryFilter>(
    In(pass): In<Pass>,
    mut animated: Query<Animated<A>, F>,
    mut assets: ResMut<Assets<A>>,
    mut hosts: ResMut<Hosts<A>>,
    news: Option<Res<Messages<AssetEvent<A>>>>,
    mut cursor: Local<MessageCursor<AssetEvent<A>>>,
    mut commands: Commands,
) {
    for event in news
        .as_ref()
        .map(|news| cursor.read(news))
        .into_iter()
        .flatten()
    {
        if let AssetEvent::Removed { id } | AssetEvent::Unused { id } = event
            && !assets.contains(*id)
            && let Some(entity) = hosts.0.remove(id)
        {
            commands.entity(entity).try_despawn();
        }
    }
    for (entity, mut animating, &Host(id), clock) in &mut animated {
        let (animating, dt) = (animating.bypass_change_detection(), pass.on(clock));
        if animating.has_work(dt, || false)
            && let Some(asset) = assets.get_mut(id)
        {
            animating.play(dt, asset.into_inner(), entity, &mut commands);
        }
    }
}
