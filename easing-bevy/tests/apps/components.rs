use easing_bevy::easing_core::Key;

use super::*;

#[test]
fn a_system_animates_a_transform_and_a_sprite_apart() {
    let mut game = Game::new();
    let entity = game
        .spawn((Sprite::default(), Transform::from_xyz(20.0, 3.0, 0.0)))
        .id();
    game.add_systems(
        Update,
        (move |mut commands: Commands| {
            commands
                .entity(entity)
                .animate(tween! { for Transform; translation.x: -> 100 over 1s cubic_out })
                .animate(tween! { for Sprite; color: -> Color::NONE over 2s });
        })
        .run_if(run_once),
    );
    game.frame(500);
    assert_eq!(game.place(entity), vec3(90.0, 3.0, 0.0));
    assert_eq!(
        game.get::<Sprite>(entity).color,
        Color::linear_rgba(1.0, 1.0, 1.0, 0.75)
    );

    game.command(entity, |it| {
        _ = it.animate(tween! { for Transform; translation.y: by 8 over 1s })
    });
    game.frame(500);
    assert_eq!(game.place(entity), vec3(90.0, 7.0, 0.0));
    assert_eq!(game.get::<Sprite>(entity).color.alpha(), 0.5);
}

#[test]
fn a_component_of_the_games_own_needs_no_registering_and_no_clone() {
    let mut game = Game::new();
    let lamp = game
        .spawn(Lamp {
            glow: 2.0,
            level: 10,
        })
        .animate(tween! { for Lamp; glow: -> 4 over 1s and level: -> 20 over 1s })
        .id();
    game.frame(500);
    assert_eq!(
        game.get::<Lamp>(lamp),
        &Lamp {
            glow: 3.0,
            level: 15
        }
    );
}

#[test]
fn it_takes_all_that_an_animator_takes() {
    #[derive(Component, Clone, Interpolate)]
    struct Heat(f32);
    impl easing_bevy::easing_core::Keyable for Heat {}
    tween! { struct Warm(top: f32) for Heat; 0: 0 -> top over 1s }

    let mut game = Game::new();
    let [named, playing, sequence, track, boxed] = [(); 5].map(|()| game.spawn(Heat(0.0)).id());
    let mut under_way = Warm::new(8.0).play();
    under_way.update(0.25);
    let keys = Track::new([Key::new(0.0, Heat(0.0)), Key::new(1.0, Heat(6.0))]).unwrap();
    game.command(named, |it| _ = it.animate(Warm::new(8.0)));
    game.command(playing, |it| _ = it.animate(under_way));
    game.command(sequence, |it| {
        _ = it.animate(Sequence::new().wait(0.25).then(Warm::new(8.0)))
    });
    game.command(track, |it| _ = it.animate(keys));
    game.command(boxed, |it| _ = it.animate(Warm::new(2.0).play().boxed()));
    game.frame(500);
    let heats = [named, playing, sequence, track, boxed].map(|entity| game.get::<Heat>(entity).0);
    assert_eq!(heats, [4.0, 6.0, 2.0, 3.0, 1.0]);
}

#[test]
fn global_transforms_are_right_in_the_same_frame() {
    let mut game = Game::new();
    let parent = game
        .spawn(Transform::default())
        .animate(tween! { for Transform; translation.x: -> 8 over 1s })
        .id();
    let child = game
        .spawn((Transform::from_xyz(1.0, 0.0, 0.0), ChildOf(parent)))
        .id();
    for expected in [3.0, 5.0, 7.0, 9.0, 9.0] {
        game.frame(250);
        assert_eq!(game.get::<GlobalTransform>(child).translation().x, expected);
    }
}

#[test]
fn only_a_running_animation_marks_its_component() {
    let mut game = Game::new();
    let entity = game
        .spawn((Lamp::default(), Transform::default()))
        .animate(tween! { for Lamp; glow: -> 1 over 1s })
        .id();
    assert!(game.frame_changes::<Lamp>(entity, 100));
    assert!(!game.frame_changes::<Transform>(entity, 100));

    game.command(entity, |it| _ = it.animator::<Lamp>().pause());
    assert!(!game.frame_changes::<Lamp>(entity, 100));
    game.command(entity, |it| _ = it.animator::<Lamp>().resume());
    assert!(game.frame_changes::<Lamp>(entity, 100));

    game.virtual_time().pause();
    assert!(!game.frame_changes::<Lamp>(entity, 100));
    game.virtual_time().unpause();

    assert!(game.frame_changes::<Lamp>(entity, 700));
    assert!(!game.frame_changes::<Lamp>(entity, 100));
}

#[test]
fn an_ended_animation_leaves_nothing_on_its_entity() {
    let mut game = Game::new();
    let plain = game.spawn(Lamp::default()).id();
    let lamp = game
        .spawn(Lamp::default())
        .animate(tween! { for Lamp; glow: -> 1 over 1s })
        .id();
    game.frame(999);
    assert!(game.has::<Animating<Lamp>>(lamp));
    game.frame(1);
    let [plain, lamp] = [plain, lamp].map(|it| game.world().entity(it).archetype().id());
    assert_eq!(plain, lamp);
}

#[test]
fn an_animation_waits_for_a_missing_component() {
    let mut game = Game::new();
    let entity = game
        .spawn(())
        .animate(tween! { for Lamp; glow: by 4 over 1s })
        .id();
    game.frame(500);
    game.command(entity, |it| _ = it.animator::<Lamp>().finish());
    game.command(entity, |it| {
        _ = it.insert(Lamp {
            glow: 1.0,
            level: 0,
        })
    });
    game.frame(250);
    assert_eq!(game.get::<Lamp>(entity).glow, 2.0);
}

#[test]
fn commands_for_a_despawned_entity_do_nothing() {
    let mut game = Game::new();
    game.log_texts();
    let lamp = game
        .spawn(Lamp::default())
        .animate(tween! { for Lamp; glow: -> 1 over 1s })
        .id();
    game.command(lamp, |it| {
        it.despawn();
        it.animate(tween! { for Lamp; emit "late" then glow: -> 2 over 1s })
            .despawn_when_done();
        it.animator::<Lamp>()
            .set_clock(TweenClock::Real)
            .pause()
            .finish()
            .stop();
    });
    game.frame(2000);
    assert_eq!(game.heard(), "");
}

#[derive(Resource, Clone)]
struct Music {
    volume: f32,
}

#[test]
fn a_resource_is_animated_and_replaced_as_a_component_is() {
    let mut game = Game::new();
    game.log_texts();
    game.insert_resource(Music { volume: 1.0 });
    game.world_mut()
        .commands()
        .animate_resource(tween! { for Music; volume: -> 0 over 1s });
    game.world_mut().flush();
    game.frame(250);
    assert_eq!(game.world().resource::<Music>().volume, 0.75);

    game.world_mut()
        .resource_animator()
        .play(tween! { for Music; volume: by 1 over 1s then emit "loud" })
        .set_clock(TweenClock::Real);
    game.virtual_time().pause();
    game.frame(500);
    assert_eq!(game.world().resource::<Music>().volume, 1.25);
    game.world_mut().resource_animator::<Music>().finish();
    assert_eq!(game.world().resource::<Music>().volume, 1.75);
    assert_eq!(game.heard(), "loud end");
}

#[test]
fn an_animation_waits_for_a_missing_resource() {
    let mut game = Game::new();
    game.world_mut()
        .animate_resource(tween! { for Music; volume: -> 0 over 1s });
    game.frame(500);
    assert!(!game.world().contains_resource::<Music>());
    game.insert_resource(Music { volume: 1.0 });
    game.frame(250);
    assert_eq!(game.world().resource::<Music>().volume, 0.75);
}
