use super::*;

/// A lamp on each clock, whose glow is the milliseconds that it has played, plus 1000.
fn lamps(game: &mut Game) -> impl Fn(&Game) -> [f32; 4] + use<> {
    game.insert_resource(Time::<Fixed>::from_duration(Duration::from_millis(100)));
    let clocks = [
        None,
        Some(TweenClock::Virtual),
        Some(TweenClock::Real),
        Some(TweenClock::Fixed),
    ];
    let lamps = clocks.map(|clock| {
        let mut lamp = game.spawn(Lamp::default());
        lamp.animate(tween! { for Lamp; glow: 1000 -> 2024 over 1024ms });
        if let Some(clock) = clock {
            lamp.insert(clock);
        }
        lamp.id()
    });
    move |game| lamps.map(|lamp| game.get::<Lamp>(lamp).glow.round() - 1000.0)
}

#[test]
fn fixed_time_moves_in_whole_steps() {
    let mut game = Game::new();
    let played = lamps(&mut game);
    game.frame(60);
    assert_eq!(played(&game), [60.0, 60.0, 60.0, 0.0]);
    game.frame(190);
    assert_eq!(played(&game), [250.0, 250.0, 250.0, 200.0]);
}

#[test]
fn only_real_time_goes_on_while_the_game_is_paused() {
    let mut game = Game::new();
    let played = lamps(&mut game);
    game.virtual_time().pause();
    game.frame(300);
    assert_eq!(played(&game), [0.0, 0.0, 300.0, 0.0]);
    game.virtual_time().unpause();
    game.frame(100);
    assert_eq!(played(&game), [100.0, 100.0, 400.0, 100.0]);
}

#[test]
fn only_real_time_ignores_the_games_speed() {
    let mut game = Game::new();
    let played = lamps(&mut game);
    game.virtual_time().set_relative_speed(0.5);
    game.frame(500);
    assert_eq!(played(&game), [250.0, 250.0, 500.0, 200.0]);
}

#[test]
fn each_fixed_step_has_its_own_events() {
    let mut game = Game::new();
    game.log_texts();
    game.insert_resource(Time::<Fixed>::from_duration(Duration::from_millis(100)));
    game.add_systems(FixedUpdate, |mut log: ResMut<Log>| {
        log.0.push("step".into())
    });
    game.spawn((Lamp::default(), TweenClock::Fixed))
        .animate(tween! { for Lamp; repeat 2 { glow: 0 -> 1 over 150ms then emit "lit" } });
    game.frame(450);
    assert_eq!(game.heard(), "step step lit step lit end step");
}
