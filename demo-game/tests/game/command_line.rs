use std::fs;
use std::process::Command;

use crate::{level_text, scratch};

/// Runs the game with no display, and returns its exit code and all that it printed.
pub fn game(arguments: &[&str]) -> (i32, String) {
    let mut command = Command::new(env!("CARGO_BIN_EXE_demo-game"));
    let output = command
        .args(arguments)
        .env_remove("DISPLAY")
        .env_remove("WAYLAND_DISPLAY")
        .output()
        .unwrap();
    (
        output.status.code().unwrap(),
        String::from_utf8([output.stdout, output.stderr].concat()).unwrap(),
    )
}

#[test]
fn autoplay_wins_every_level_and_doing_nothing_wins_none() {
    for level in ["1", "2", "3"] {
        let (code, report) = game(&["--level", level, "--autoplay", "--headless"]);
        assert!(
            code == 0 && report.contains(": won") && report.contains("deaths=0"),
            "{report}"
        );
        let (code, report) = game(&["--level", level, "--headless"]);
        assert!(code == 1 && report.contains(": not won"), "{report}");
    }
}

#[test]
fn a_recording_replays_to_the_same_score() {
    let path = scratch("recording.toml");
    let file = path.to_str().unwrap();
    let recorded = game(&["--level", "3", "--autoplay", "--headless", "--record", file]);
    assert_eq!(recorded.0, 0);
    assert_eq!(game(&["--replay", file, "--headless"]), recorded);
}

#[test]
fn trouble_is_one_line_and_exit_code_2() {
    let path = scratch("no-run.toml");
    fs::write(&path, level_text("S..G\n####", "")).unwrap();
    let cases: [(&[&str], &str); 6] = [
        (&["--level", "4"], "the built-in levels are 1 to 3"),
        (&["--level", "missing.toml"], "missing.toml: "),
        (&["--level", "."], "not a regular file"),
        (
            &["--level", path.to_str().unwrap(), "--autoplay"],
            "no `winning_run`",
        ),
        (
            &["--level", "1", "--start", "3,24"],
            "inside something solid",
        ),
        (&["--lab", "nothing"], "nothing"),
    ];
    for (arguments, cause) in cases {
        let (code, message) = game(arguments);
        assert!(
            code == 2 && message.contains(cause) && message.lines().count() == 1,
            "{message}"
        );
    }
}

#[test]
fn a_letter_that_the_fonts_lack_gets_a_warning() {
    let path = scratch("letters.toml");
    let things = "name = 'Горная тропа, Ωμέγα'\nsigns = [{ at = [1, 1], text = \"Ça\\n→ 道\" }]";
    let text = level_text("S..G\n####", things).replace("Test", "山の道");
    fs::write(&path, text).unwrap();
    let (_, message) = game(&["--level", path.to_str().unwrap(), "--headless"]);
    let warnings: Vec<_> = message
        .lines()
        .filter(|line| line.starts_with("warning"))
        .collect();
    assert_eq!(warnings.len(), 2, "{message}");
    assert!(
        warnings[0].contains(":2: the game's fonts lack `山` (U+5C71)"),
        "{message}"
    );
    assert!(
        warnings[1].contains(":9: the game's fonts lack `道` (U+9053)"),
        "{message}"
    );
}

#[test]
#[cfg(target_os = "linux")]
fn with_no_display_the_game_says_so() {
    let (code, message) = game(&[]);
    assert!(
        code == 2 && message.starts_with("error: cannot open a window: the game needs X11"),
        "{message}"
    );
    assert_eq!(message.lines().count(), 1);
}
