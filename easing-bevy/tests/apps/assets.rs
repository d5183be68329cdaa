use super::*;

#[derive(Asset, TypePath)]
struct Water {
    depth: f32,
}

fn game() -> Game {
    let mut game = Game::with(|app| {
        _ = app
            .add_plugins(AssetPlugin::default())
            .init_asset::<Water>()
    });
    game.log_texts();
    game.add_systems(
        Last,
        |mut news: MessageReader<AssetEvent<Water>>, mut log: ResMut<Log>| {
            let modified = news
                .read()
                .filter(|news| matches!(news, AssetEvent::Modified { .. }));
            log.0.extend(modified.map(|_| "modified".into()));
        },
    );
    game
}

fn assets(game: &mut Game) -> &mut Assets<Water> {
    game.world_mut()
        .resource_mut::<Assets<Water>>()
        .into_inner()
}

#[test]
fn an_asset_is_animated_and_modified_in_the_same_frame() {
    let mut game = game();
    let [pond, sea] = [2.0, 50.0].map(|depth| assets(&mut game).add(Water { depth }));
    game.world_mut()
        .animate_asset(&pond, tween! { for Water; depth: -> 100 over 9s })
        .animate_asset(
            &pond,
            tween! { for Water; depth: -> 4 over 1s then emit "full" },
        );
    game.frame(500);
    assert_eq!(
        [&pond, &sea].map(|it| assets(&mut game).get(it).unwrap().depth),
        [3.0, 50.0]
    );
    assert_eq!(game.heard(), "modified");
    game.frame(500);
    assert_eq!(game.heard(), "full end modified");
    game.frame(500);
    assert_eq!(game.heard(), "");

    game.world_mut()
        .asset_animator(&sea)
        .play(tween! { for Water; depth: by 1 over 1s })
        .finish();
    assert_eq!(assets(&mut game).get(&sea).unwrap().depth, 51.0);
}

#[test]
fn an_animation_waits_for_its_asset_and_goes_with_it() {
    let mut game = game();
    let pond = assets(&mut game).reserve_handle();
    game.world_mut()
        .animate_asset(&pond, tween! { for Water; loop { depth: 0 -> 4 over 1s } });
    game.frame(500);
    assets(&mut game)
        .insert(&pond, Water { depth: 9.0 })
        .unwrap();
    game.frame(250);
    assert_eq!(assets(&mut game).get(&pond).unwrap().depth, 1.0);

    drop(pond);
    (0..3).for_each(|_| game.frame(10));
    assert!(assets(&mut game).is_empty());
    let mut animating = game.world_mut().query::<&Animating<Water>>();
    assert_eq!(animating.iter(game.world()).count(), 0);
}
