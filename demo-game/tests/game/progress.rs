use std::fs;
use std::path::PathBuf;

use demo_game::desktop::DataFolder;
use demo_game::document::Document;
use demo_game::kit::Input;
use demo_game::level::Level;
use demo_game::playthrough::Playthrough;
use demo_game::rules::{RATE, STEP};
use demo_game::save::{Keeper, Record, Save};
use demo_game::screens::Game;
use macroquad::input::KeyCode::*;

use crate::screens::{hold, playing};

/// Written by the first game that saved progress. It is never written again.
const SAMPLE: &str = include_str!("../released/progress-format-1.toml");

/// An empty place for a data folder, and the path of its file.
fn place(name: &str) -> (DataFolder, PathBuf) {
    let folder = PathBuf::from(env!("CARGO_TARGET_TMPDIR")).join(name);
    let _ = fs::remove_dir_all(&folder);
    (DataFolder(folder.clone()), folder.join("progress.toml"))
}

fn place_with(name: &str, bytes: impl AsRef<[u8]>) -> (DataFolder, PathBuf) {
    let (folder, file) = place(name);
    fs::create_dir_all(&folder.0).unwrap();
    fs::write(&file, bytes).unwrap();
    (folder, file)
}

/// A new game with the progress in `folder`, about which there is nothing to report.
fn open(folder: &DataFolder) -> (Game, Keeper<DataFolder>) {
    let mut game = Game::new();
    let (keeper, warning) = Keeper::open(folder.clone(), &mut game);
    assert_eq!(warning, None);
    (game, keeper)
}

/// Wins the first level at the keyboard, by pressing what its winning run presses.
fn win(game: &mut Game) {
    let level = Level::built_in(1).unwrap();
    let inputs = level.winning_run.clone().unwrap();
    game.start(Playthrough::new(level, None));
    for buttons in (0..inputs.steps()).map(|step| inputs.at(step)) {
        let keys = [
            (buttons.left, Left),
            (buttons.right, Right),
            (buttons.jump, Space),
        ];
        let keys_held = keys.iter().filter(|key| key.0).map(|key| key.1).collect();
        game.update(
            STEP.as_secs_f32(),
            &Input {
                keys_held,
                ..Input::default()
            },
        );
    }
    assert!(game.status().contains("state=won"), "{}", game.status());
}

#[test]
fn a_new_game_has_the_stars_of_a_win() {
    let (folder, file) = place("stars");
    let (mut game, mut keeper) = open(&folder);
    assert_eq!(keeper.keep(&game), None);
    assert!(!file.exists());
    win(&mut game);
    assert_eq!(keeper.keep(&game), None);

    // The manual gives this run's score.
    let record = open(&folder).0.save().records[&1];
    assert_eq!((record.stars, record.coins), ([true; 3], 55));
    assert_eq!(format!("{:.2}", record.steps as f32 / RATE as f32), "46.33");
    assert_eq!(fs::read_dir(&folder.0).unwrap().count(), 1);
}

#[test]
fn the_first_format_opens_whole_and_is_written_the_same() {
    let save = Save::parse(&Document::new("sample", SAMPLE)).unwrap();
    assert_eq!(
        (save.settings.sound, save.settings.volume.part()),
        (false, 0.3)
    );
    let record = |stars, coins, steps| Record {
        stars,
        coins,
        steps,
    };
    let records = [
        (1, record([true, true, false], 55, 5560)),
        (3, record([true, false, true], 12, 9001)),
    ];
    assert_eq!(save.records, records.into());
    assert_eq!(save.to_string(), SAMPLE);
}

#[test]
fn a_win_takes_nothing_from_a_better_record() {
    let better = SAMPLE.replace("55\n", "60\n").replace("5560", "4000");
    let (folder, file) = place_with("better", &better);
    let (mut game, mut keeper) = open(&folder);
    win(&mut game);
    assert_eq!(keeper.keep(&game), None);
    let expected = better.replace("true, true, false", "true, true, true");
    assert_eq!(fs::read_to_string(file).unwrap(), expected);
}

#[test]
fn neither_a_script_nor_a_level_of_ones_own_earns_anything() {
    let mut game = playing("S.o.G\n#####");
    assert!(hold(&mut game, &[Right], 1.0).contains("state=won"));
    let level = Level::built_in(1).unwrap();
    game.start(Playthrough::new(level.clone(), level.winning_run.clone()));
    assert!(hold(&mut game, &[], 60.0).contains("state=won"));
    assert_eq!(game.save(), &Save::default());
}

#[test]
fn two_windows_add_to_each_other() {
    let (folder, _) = place("two-windows");
    let [
        (mut first, mut first_keeper),
        (mut second, mut second_keeper),
    ] = [(); 2].map(|_| open(&folder));
    hold(&mut second, &[M], 0.1);
    assert_eq!(second_keeper.keep(&second), None);
    win(&mut first);
    assert_eq!(first_keeper.keep(&first), None);
    assert_eq!(open(&folder).0.status(), "title entry=1 sound=off");
    hold(&mut second, &[M], 0.1);
    assert_eq!(second_keeper.keep(&second), None);
    assert_eq!(open(&folder).0.save(), first.save());
}

#[test]
fn a_file_that_cannot_be_used_is_kept_aside_and_reported() {
    let edited = |from, to| SAMPLE.replace(from, to).into_bytes();
    let cases = [
        (
            edited("format = 1", "format = 2"),
            ":1: this game reads format 1, not 2",
        ),
        (edited("30", "300"), ":5: the volume is from 0 to 100"),
        (edited("coins = 12", "coins = -1"), ":14: "),
        (
            edited("coins = 12", "coins = 12\ngems = 3"),
            ":15: unknown key `gems`",
        ),
        (edited("level.3", "level.three"), ":12: "),
        (SAMPLE.as_bytes()[..80].to_vec(), ":8: "),
        (vec![0; 4096], "neither UTF-8 nor UTF-16"),
        (Vec::new(), "must begin with `format = 1`"),
    ];
    let (folder, file) = place_with("unusable", "");
    let aside = |index: usize| format!("progress-unread-{}.toml", index + 1);
    for (index, (bytes, cause)) in cases.iter().enumerate() {
        fs::write(&file, bytes).unwrap();
        let mut game = Game::new();
        let (mut keeper, warning) = Keeper::open(folder.clone(), &mut game);
        let warning = warning.unwrap().to_string();
        assert!(
            warning.contains(cause) && warning.contains(&aside(index)),
            "{warning}"
        );
        hold(&mut game, &[M], 0.1);
        assert_eq!(keeper.keep(&game), None);
        assert_eq!(open(&folder).0.save(), game.save());
    }
    for (index, (bytes, _)) in cases.iter().enumerate() {
        assert_eq!(&fs::read(folder.0.join(aside(index))).unwrap(), bytes);
    }
}

#[test]
fn a_newer_file_that_appears_during_play_is_not_overwritten() {
    let (folder, file) = place_with("appears", SAMPLE);
    let (mut game, mut keeper) = open(&folder);
    fs::write(&file, "format = 2").unwrap();
    hold(&mut game, &[M], 0.1);
    assert!(
        keeper
            .keep(&game)
            .unwrap()
            .cause
            .contains("progress-unread-1.toml")
    );
    let aside = fs::read(folder.0.join("progress-unread-1.toml"));
    assert_eq!(aside.unwrap(), b"format = 2");
    assert_eq!(open(&folder).0.save(), game.save());
}

#[test]
fn a_failure_is_reported_once_and_tried_again_at_the_end() {
    let (folder, _) = place("blocked");
    let (mut game, mut keeper) = open(&folder);
    fs::write(&folder.0, "in the way").unwrap();
    hold(&mut game, &[M], 0.1);
    let reports = [(); 2].map(|_| keeper.keep(&game).is_some());
    fs::remove_file(&folder.0).unwrap();
    assert_eq!(reports, [true, false]);
    game.quit();
    assert_eq!(keeper.keep(&game), None);
    assert!(!open(&folder).0.save().settings.sound);
}
