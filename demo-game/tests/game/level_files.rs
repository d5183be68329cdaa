use std::fs;

use demo_game::desktop::{Watcher, read};
use demo_game::document::{Document, MAX_BYTES};
use demo_game::level::Level;
use demo_game::playthrough::Playthrough;
use demo_game::replay::Replay;
use demo_game::rules::{Inputs, World};
use fastrand::Rng;

use crate::{level_text, play, scratch};

const WOODS: &str = include_str!("../../levels/2-spline-woods.toml");

fn parse(bytes: &[u8]) -> Result<Level, String> {
    Document::decode("my.toml", bytes)
        .and_then(Level::parse)
        .map_err(|error| error.to_string())
}

#[test]
fn the_way_a_file_is_saved_changes_nothing() {
    let utf16 = |text: &str, bytes: fn(u16) -> [u8; 2]| {
        text.encode_utf16().flat_map(bytes).collect::<Vec<_>>()
    };
    let (plain, marked) = (WOODS.replace('\r', ""), format!("\u{feff}{WOODS}"));
    let ragged = plain.lines().map(|line| {
        if line.len() > 12 && line.contains("....") {
            &line[..line.trim_end_matches('.').len()]
        } else {
            line
        }
    });
    let variants = [
        marked.clone().into_bytes(),
        plain.replace('\n', "\r\n").into_bytes(),
        plain.replace('\n', " \t \n").into_bytes(),
        ragged.collect::<Vec<_>>().join("\n").into_bytes(),
        utf16(&marked, u16::to_le_bytes),
        utf16(&marked, u16::to_be_bytes),
        utf16(WOODS, u16::to_le_bytes),
    ];
    let meaning = |level: Level| {
        (
            level.grid,
            format!(
                "{:?}",
                (level.name, level.rooms, level.things, level.winning_run)
            ),
        )
    };
    let expected = meaning(parse(WOODS.as_bytes()).unwrap());
    for (index, bytes) in variants.iter().enumerate() {
        assert!(
            meaning(parse(bytes).unwrap()) == expected,
            "variant {index}"
        );
    }
}

#[test]
fn a_mistake_is_reported_with_its_file_line_and_cause() {
    let with = |things: &str| level_text("S..G\n####", things);
    let cases = [
        (with("crusher = []"), 8, "unknown key `crusher`"),
        (
            with("lifts = [\n{ at = [1, 1], rize = 2 }]"),
            9,
            "unknown key `rize`",
        ),
        (
            with("lifts = [{ at = [1, 1], ease = 'cubik_in' }]"),
            8,
            "cubic_in",
        ),
        (with("lifts = [{ at = [1, nan] }]"), 8, "from -1024 to 1024"),
        (with("lifts = [{ at = [1] }]"), 8, "a point is two numbers"),
        (
            with("crushers = [{ at = [0, -4], drop = 4 }]"),
            8,
            "would hit the start",
        ),
        (
            with("enemies = [{ at = [1, 1], path = 'p' }]"),
            8,
            "no path is called `p`",
        ),
        (
            with("[path.p]\nkind = 'bezier'\npoints = [[0, 0], [1, 1]]"),
            8,
            "path `p`",
        ),
        (with("[path.p]\nkind = 'wiggle'"), 9, "wiggle"),
        (
            level_text("S..G\n##?#", ""),
            6,
            "column 3: unknown symbol '?'",
        ),
        (level_text("S.SG", ""), 5, "only one `S`"),
        (level_text("S...", ""), 4, "a goal `G`"),
        (level_text("S.DG", ""), 4, "needs either a key"),
        (
            level_text(&format!("SG{}", ".".repeat(1023)), ""),
            4,
            "at most 1024 columns",
        ),
        (
            format!("winning_run = '''\n3R\n4X'''\n{}", with("")),
            3,
            "found `4X`",
        ),
        (
            with("portals = 3").replace("format = 1", "format = 2"),
            1,
            "reads format 1, not 2",
        ),
        (String::new(), 1, "format = 1"),
    ];
    for (text, line, cause) in cases {
        let error = parse(text.as_bytes()).unwrap_err();
        assert!(
            error.starts_with(&format!("my.toml:{line}: ")) && error.contains(cause),
            "{error}\n{text}"
        );
        assert_eq!(error.lines().count(), 1);
    }
    assert!(
        parse(b"format = 1\nname = 'Caf\xe9'")
            .unwrap_err()
            .starts_with("my.toml:2: the text is neither")
    );
    assert!(
        parse(&vec![b' '; MAX_BYTES + 1])
            .unwrap_err()
            .contains("1 MiB")
    );
}

#[test]
fn a_damaged_file_is_refused_or_playable() {
    let (mut rng, mut playable) = (Rng::with_seed(3), 0);
    let original = include_bytes!("../../levels/3-crusher-king.toml");
    for _ in 0..200 {
        let mut bytes = original.to_vec();
        for _ in 0..rng.u32(1..3) {
            bytes[rng.usize(..original.len())] = *rng.choice(b"0019-.#SGKD^= \n[]'e\xff").unwrap();
        }
        match parse(&bytes) {
            Ok(level) => {
                play(&mut World::new(level.into()), "120R 30RJ");
                playable += 1;
            }
            Err(error) => assert!(error.starts_with("my.toml:"), "{error}"),
        }
    }
    assert!(playable > 5);
}

#[test]
fn each_save_is_reported_once() {
    let (path, text) = (scratch("watched.toml"), level_text("S..G\n####", ""));
    fs::write(&path, &text).unwrap();
    let mut watcher = Watcher::new(&path, &read(&path).and_then(Level::parse).unwrap());
    let mut save = |text: &str| {
        fs::write(&path, text).unwrap();
        let news = (0..4).filter_map(|_| watcher.look());
        news.map(|level| level.map(|level| level.name).map_err(|error| error.line))
            .collect::<Vec<_>>()
    };
    assert_eq!(save(&text), []);
    assert_eq!(save(&text.replace("name", "nmae")), [Err(Some(2))]);
    assert_eq!(save(&text.replace("Test", "Mine")), [Ok("Mine".to_owned())]);
}

#[test]
fn a_replay_in_the_first_format_still_wins() {
    let text = "format = 1\ninputs = '''\n1J 200\n60RJ 200R\n'''\nlevel = \"\"\"\nformat = 1\nname = 'Old'\n\
                [[room]]\nmap = '''\nS..^.o.G\n########\n'''\n\"\"\"\n";
    let replay = Replay::parse(&Document::new("old.toml", text)).unwrap();
    assert_eq!(replay.inputs, Inputs::parse("1J 200 60RJ 200R").unwrap());
    let mut run = Playthrough::new(replay.level, Some(replay.inputs));
    run.play_out();
    assert!(run.world.is_won());
}

#[test]
fn the_level_in_the_manual_is_won_by_its_own_run() {
    let manual = include_str!("../../../docs/levels.md");
    let example = manual
        .split("```toml")
        .nth(1)
        .and_then(|rest| rest.split("```").next())
        .unwrap();
    let level = parse(example.as_bytes()).unwrap();
    let script = level.winning_run.clone();
    let mut run = Playthrough::new(level.into(), script);
    run.play_out();
    assert!(run.world.is_won());
}
