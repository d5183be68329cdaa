use super::*;

#[test]
fn a_blend_keeps_the_value_and_the_velocity() {
    let mut game = Game::new();
    let entity = game
        .spawn(Transform::default())
        .animate(tween! { for Transform; translation.x: 0 -> 100 over 1s then emit "never" })
        .id();
    game.frame(500);
    game.command(entity, |it| {
        it.animator().blend(
            tween! { for Transform; emit 7 then translation.x: 0 -> 0 over 1s },
            1.0,
        );
    });
    // The Hermite cubic from 50, at 100 a second, to rest at 0.
    let hermite =
        |s: f32| 50.0 * (1.0 + 2.0 * s) * (1.0 - s).powi(2) + 100.0 * s * (1.0 - s).powi(2);
    for tenth in 1..=10 {
        game.frame(100);
        assert_near(game.place(entity).x, hermite(tenth as f32 / 10.0), 0.01);
    }
    assert_eq!(game.place(entity).x, 0.0);
}

#[test]
fn a_queue_passes_on_unused_time_and_finishes_once() {
    let mut game = Game::new();
    game.log_texts();
    let lamp = game.spawn(Lamp::default()).id();
    game.command(lamp, |it| {
        it.animator()
            .then(tween! { for Lamp; glow: -> 4 over 1s then emit "first" })
            .then(tween! { for Lamp; glow: by 8 over 1s });
    });
    game.frame(1250);
    assert_eq!(
        (game.get::<Lamp>(lamp).glow, &*game.heard()),
        (6.0, "first")
    );
    game.frame(1000);
    assert_eq!((game.get::<Lamp>(lamp).glow, &*game.heard()), (12.0, "end"));
}

#[test]
fn layers_play_beside_the_main_queue_and_stop_alone() {
    let mut game = Game::new();
    let entity = game.spawn(Transform::default()).id();
    game.command(entity, |it| {
        it.animator()
            .also(tween! { for Transform; translation.z: -> 8 over 4s })
            .layer("bob")
            .play(tween! { for Transform; translation.y: -> 2 over 500ms })
            .then(tween! { for Transform; loop yoyo { translation.y: 2 -> 6 over 1s } });
        it.animate(tween! { for Transform; translation.x: -> 4 over 4s });
    });
    game.frame(1000);
    assert_eq!(game.place(entity), vec3(1.0, 4.0, 2.0));
    game.command(entity, |it| {
        _ = it.animator::<Transform>().layer("bob").stop()
    });
    game.frame(1000);
    assert_eq!(game.place(entity), vec3(2.0, 4.0, 4.0));
    game.command(entity, |it| {
        it.animator()
            .layer("bob")
            .blend(tween! { for Transform; translation.y: 0 -> 0 over 1s }, 1.0);
    });
    game.frame(500);
    assert_eq!(game.place(entity), vec3(2.5, 2.0, 5.0));
}

#[test]
fn stopping_leaves_the_value_and_is_no_end() {
    let mut game = Game::new();
    game.log_texts();
    let lamp = game
        .spawn(Lamp::default())
        .animate(tween! { for Lamp; glow: -> 4 over 1s then emit "lit" })
        .despawn_when_done()
        .id();
    game.frame(250);
    game.command(lamp, |it| _ = it.animator::<Lamp>().stop());
    assert!(!game.has::<Animating<Lamp>>(lamp));
    game.frame(2000);
    assert_eq!((game.get::<Lamp>(lamp).glow, &*game.heard()), (1.0, ""));
}

#[test]
fn finishing_plays_the_rest_before_the_next_command() {
    let mut game = Game::new();
    game.log_texts();
    let lamp = game
        .spawn(Lamp::default())
        .animate(tween! { for Lamp; emit "on" then glow: -> 4 over 1s then emit "lit" })
        .id();
    game.frame(250);
    game.command(lamp, |it| {
        _ = it
            .animator()
            .finish()
            .play(tween! { for Lamp; glow: by 2 over 1s })
    });
    game.frame(500);
    assert_eq!(
        (game.get::<Lamp>(lamp).glow, &*game.heard()),
        (5.0, "on lit end")
    );
}

#[test]
fn speed_and_pause_hold_for_later_animations() {
    let mut game = Game::new();
    let lamp = game.spawn(Lamp::default()).id();
    game.command(lamp, |it| _ = it.animator::<Lamp>().set_speed(2.0));
    for expected in [2.0, 6.0] {
        game.command(lamp, |it| {
            _ = it.animate(tween! { for Lamp; glow: by 4 over 1s })
        });
        game.frame(250);
        assert_eq!(game.get::<Lamp>(lamp).glow, expected);
        assert_eq!(game.get::<Animating<Lamp>>(lamp).speed(), 2.0);
        game.frame(250);
        assert!(!game.has::<Animating<Lamp>>(lamp));
    }
    game.command(lamp, |it| {
        _ = it
            .animator()
            .pause()
            .play(tween! { for Lamp; glow: -> 0 over 1s })
    });
    game.frame(250);
    assert!(game.get::<Animating<Lamp>>(lamp).is_paused());
    assert_eq!(game.get::<Lamp>(lamp).glow, 8.0);
}

#[test]
fn resume_releases_a_pause_step() {
    let mut game = Game::new();
    let lamp = game
        .spawn(Lamp::default())
        .animate(tween! { for Lamp; glow: -> 1 over 1s then pause then -> 5 over 1s })
        .id();
    game.frame(5000);
    assert_eq!(game.get::<Lamp>(lamp).glow, 1.0);
    game.command(lamp, |it| _ = it.animator::<Lamp>().resume());
    game.frame(500);
    assert_eq!(game.get::<Lamp>(lamp).glow, 3.0);
}
