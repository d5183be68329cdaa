use super::*;

#[derive(Clone, Debug, PartialEq)]
struct Beat(u32);

#[test]
fn each_event_comes_once_to_observers_and_readers_at_any_frame_rate() {
    for frame in [7, 100, 250, 5000] {
        let mut game = Game::new();
        game.init_resource::<Log>();
        let tween = || tween! { for Lamp; emit Beat(0) then repeat 3 { glow: 0 -> 1 over 100ms then emit Beat(1) } };
        let lamp = game
            .spawn(Lamp::default())
            .animate(tween())
            .observe(|on: On<TweenEvent<Beat>>, mut log: ResMut<Log>| {
                log.0.push(on.event.0.to_string())
            })
            .observe(|_: On<TweenFinished>, mut log: ResMut<Log>| log.0.push("end".into()))
            .id();
        let other = game.spawn(Lamp::default()).animate(tween()).id();

        #[derive(Resource, Default)]
        struct Read(Vec<Entity>, Vec<Entity>);
        game.init_resource::<Read>().add_systems(
            Update,
            |mut beats: MessageReader<TweenEvent<Beat>>,
             mut ends: MessageReader<TweenFinished>,
             mut read: ResMut<Read>| {
                read.0.extend(beats.read().map(|beat| beat.entity));
                read.1.extend(ends.read().map(|end| end.entity));
            },
        );
        (0..300 / frame + 3).for_each(|_| game.frame(frame));

        assert_eq!(game.heard(), "0 1 1 1 end");
        let Read(beats, ends) = game.world().resource();
        for entity in [lamp, other] {
            let count = |all: &[Entity]| all.iter().filter(|&&it| it == entity).count();
            assert_eq!((count(beats), count(ends)), (4, 1));
        }
    }
}

#[test]
fn an_animation_is_replaced_or_followed_by_one_with_other_events() {
    let mut game = Game::new();
    game.log_texts();
    game.log::<TweenEvent<Beat>>(|beat| beat.event.0.to_string());
    let lamp = game
        .spawn(Lamp::default())
        .animate(tween! { for Lamp; emit "old" then glow: -> 100 over 1s then emit "never" })
        .id();
    game.frame(500);
    game.command(lamp, |it| {
        it.animate(tween! { for Lamp; level: -> 10 over 1s then emit Beat(7) });
        it.animator()
            .then(tween! { for Lamp; level: by 10 over 1s then emit "last" });
    });
    game.frame(3000);
    assert_eq!(game.heard(), "old 7 last end");
    assert_eq!(
        game.get::<Lamp>(lamp),
        &Lamp {
            glow: 50.0,
            level: 20
        }
    );
}

#[test]
fn an_observer_can_despawn_and_then_hears_no_more() {
    let mut game = Game::new();
    game.log_texts();
    let [doomed, spared] = ["boom", "phew"].map(|word| {
        game.spawn((Lamp::default(), Transform::default()))
            .animate(tween! { for Lamp; glow: -> 1 over 1s then emit word then emit "after" })
            .animate(tween! { for Transform; translation.x: -> 1 over 9s })
            .id()
    });
    game.command(doomed, |it| {
        it.observe(|on: On<TweenEvent<&str>>, mut commands: Commands| {
            commands.entity(on.entity).despawn();
        });
    });
    game.frame(1000);
    assert_eq!(game.heard(), "boom phew after end");
    assert_eq!(
        [doomed, spared].map(|it| game.has::<Lamp>(it)),
        [false, true]
    );
}

#[test]
fn an_entity_despawns_after_the_last_of_its_animations() {
    for lamp_time in [1.0, 2.0] {
        let mut game = Game::new();
        game.log::<TweenFinished>(|end| end.is_for::<Lamp>().to_string());
        let entity = game
            .spawn((Lamp::default(), Transform::default()))
            .animate(tween! { for Lamp; glow: -> 1 over lamp_time })
            .animate(tween! { for Transform; translation.x: -> 1 over 2s })
            .despawn_when_done()
            .id();
        game.frame(1999);
        assert!(game.has::<Lamp>(entity));
        game.frame(1);
        assert!(game.world().get_entity(entity).is_err());
        assert_eq!(game.heard(), "true false");
    }
}

#[test]
fn what_an_observer_starts_shows_at_once_and_keeps_the_entity() {
    let mut game = Game::new();
    let entity = game
        .spawn((Lamp::default(), Transform::default()))
        .animate(tween! { for Lamp; glow: -> 1 over 1s })
        .despawn_when_done()
        .observe(|on: On<TweenFinished>, mut commands: Commands| {
            if on.is_for::<Lamp>() {
                let slide = tween! { for Transform; translation.x: 4 -> 8 over 1s };
                commands.entity(on.entity).animate(slide);
            }
        })
        .id();
    game.frame(1000);
    assert_eq!(game.get::<GlobalTransform>(entity).translation().x, 4.0);
    game.frame(500);
    assert_eq!(game.place(entity).x, 6.0);
    game.frame(500);
    assert!(game.world().get_entity(entity).is_err());
}

#[test]
fn an_observer_that_always_starts_again_does_not_hang() {
    let mut game = Game::new();
    let step = || tween! { for Lamp; level: by 1 over 0s };
    let lamp = game
        .spawn(Lamp::default())
        .animate(step())
        .observe(move |on: On<TweenFinished>, mut commands: Commands| {
            commands.entity(on.entity).animate(step());
        })
        .id();
    game.frame(10);
    let level = game.get::<Lamp>(lamp).level;
    game.frame(10);
    assert!(0 < level && level < game.get::<Lamp>(lamp).level);
}

#[test]
fn an_observer_sees_every_value_of_the_frame() {
    let mut game = Game::new();
    game.init_resource::<Log>();
    game.spawn((Lamp::default(), Transform::default()))
        .animate(tween! { for Lamp; glow: -> 1 over 1s })
        .animate(tween! { for Transform; translation.x: -> 8 over 2s })
        .observe(
            |_: On<TweenFinished>, place: Single<&Transform>, mut log: ResMut<Log>| {
                log.0.push(place.translation.x.to_string());
            },
        );
    game.frame(1000);
    assert_eq!(game.heard(), "4");
}
