use demo_game::document::Document;
use demo_game::kit::Input;
use demo_game::level::Level;
use demo_game::playthrough::Playthrough;
use demo_game::screens::Game;
use fastrand::Rng;
use macroquad::input::KeyCode::{self, *};

use crate::level_text;

/// Presses `keys`, holds them for `seconds`, and returns the status.
pub fn hold(game: &mut Game, keys: &[KeyCode], seconds: f32) -> String {
    let mut input = Input {
        keys_pressed: keys.to_vec(),
        keys_held: keys.to_vec(),
        ..Input::default()
    };
    for _ in 0..(seconds * 30.0).ceil() as u32 {
        game.update(1.0 / 30.0, &input);
        input.keys_pressed.clear();
    }
    game.status()
}

fn own_level(map: &str) -> Level {
    Level::parse(Document::new("mine.toml", &level_text(map, ""))).unwrap()
}

pub fn playing(map: &str) -> Game {
    let (mut game, mut run) = (Game::new(), Playthrough::new(own_level(map).into(), None));
    run.skip_tour();
    game.start(run);
    game
}

#[test]
fn the_keyboard_goes_from_the_title_into_a_level_and_back() {
    let mut game = Game::new();
    assert_eq!(hold(&mut game, &[Down], 0.1), "title entry=2 sound=on");
    assert!(hold(&mut game, &[Enter], 1.0).starts_with("play level=2 state=touring"));
    assert!(hold(&mut game, &[Enter], 1.2).contains("state=playing"));
    assert!(hold(&mut game, &[Tab], 0.1).ends_with("overlay=on"));
    assert!(hold(&mut game, &[Tab], 0.1).ends_with("overlay=off"));
    let paused = hold(&mut game, &[Escape], 0.1);
    assert!(paused.contains("state=paused"));
    assert_eq!(hold(&mut game, &[Right], 1.0), paused);
    assert!(hold(&mut game, &[Up, Enter], 1.0).starts_with("title"));
    hold(&mut game, &[Up, Enter], 1.0);
    assert!(game.is_over());
}

#[test]
fn arrows_wasd_and_zqsd_do_the_same() {
    let [arrows, qwerty, azerty] =
        [[Right, Up, Left], [D, W, A], [D, Z, Q]].map(|[right, up, left]| {
            let mut game = playing("S...................G\n#####################");
            [
                hold(&mut game, &[right], 1.0),
                hold(&mut game, &[up], 0.3),
                hold(&mut game, &[left], 0.7),
            ]
        });
    assert_eq!([&arrows; 2], [&qwerty, &azerty]);
    assert!(
        arrows[0].contains("x=8 y=1")
            && arrows[1].contains("y=-2")
            && arrows[2].contains("x=3 y=1"),
        "{arrows:?}"
    );
}

#[test]
fn a_clock_that_is_set_back_does_not_stop_the_game() {
    let mut game = playing("S...................G\n#####################");
    game.update(-3600.0, &Input::default());
    assert!(hold(&mut game, &[Right], 1.0).contains("x=8 y=1"));
}

#[test]
fn a_jump_at_the_flag_does_not_dismiss_the_results() {
    let mut game = playing("S.o.G\n#####");
    assert!(hold(&mut game, &[Right], 0.6).contains("state=won"));
    assert!(hold(&mut game, &[Space], 3.0).contains("state=won"));
    assert!(hold(&mut game, &[Space], 1.0).contains("state=playing x=0 y=1 coins=0"));
}

#[test]
fn a_reload_keeps_the_hero_in_place_if_there_is_room() {
    let mut game = playing("S..........G\n############");
    hold(&mut game, &[Right], 0.5);
    assert!(hold(&mut game, &[], 0.5).contains("x=4"));
    game.reload(own_level("S...o......G\n############"), true);
    assert!(hold(&mut game, &[], 1.0).contains("x=4 y=1 coins=1"));
    game.reload(own_level("S..###.....G\n############"), true);
    assert!(hold(&mut game, &[], 1.0).contains("state=playing x=0 y=1 coins=0"));
}

#[test]
fn mashing_the_keyboard_reaches_every_screen_and_breaks_none() {
    let (mut rng, mut game, mut seen) = (Rng::with_seed(1), Game::new(), String::new());
    let keys = [
        Right, Left, Space, Enter, Up, Up, Down, Escape, Escape, Tab, R, L, M,
    ];
    for _ in 0..1500 {
        let chord = [rng.choice(keys).unwrap(), rng.choice(keys).unwrap()];
        seen += &hold(&mut game, &chord, rng.f32() * 0.4);
    }
    assert!(
        ["title", "lab", "state=playing", "state=paused"]
            .iter()
            .all(|word| seen.contains(word))
    );
}
