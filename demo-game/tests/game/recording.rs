//! `--record` and `--screenshot` lose no file.

use std::fs;
use std::path::Path;

use demo_game::desktop::read;
use demo_game::document::{Document, MAX_BYTES};
use demo_game::level::Level;
use demo_game::replay::Replay;
use demo_game::rules::{Buttons, Inputs};

use crate::command_line::game;
use crate::{level_text, scratch};

const WON: &str = include_str!("../released/0.1.0/won-2.toml");
const LOST: &str = include_str!("../released/0.1.0/lost-2.toml");

/// Records level 1, which is won only with `autoplay`.
fn record(file: &Path, autoplay: bool) -> (i32, String) {
    let mut arguments = vec![
        "--level",
        "1",
        "--headless",
        "--record",
        file.to_str().unwrap(),
    ];
    arguments.extend(autoplay.then_some("--autoplay"));
    game(&arguments)
}

fn replay(file: &Path) -> (i32, String) {
    game(&["--replay", file.to_str().unwrap(), "--headless"])
}

#[test]
fn a_recording_replaces_nothing_but_a_replay() {
    let (path, level) = (scratch("notes.txt"), level_text("S..G\n####", ""));
    let cases: [(Vec<u8>, &str); 8] = [
        ("buy milk".into(), "not a replay"),
        (b"\x89PNG\xff\xfe".into(), "not a replay"),
        (vec![b'x'; 2 * MAX_BYTES], "not a replay"),
        (level.replace("'Test'", "Test").into(), "not a replay"),
        (level.replace("name", "nmae").into(), "a level"),
        (level.into(), "a level"),
        (
            WON.replacen("format = 1", "format = 2", 1).into(),
            "a replay that this game cannot read",
        ),
        (WON[..WON.len() / 2].into(), "not a replay"),
    ];
    for (bytes, what) in cases {
        fs::write(&path, &bytes).unwrap();
        let (code, message) = record(&path, true);
        let cause = format!("notes.txt: this is {what}, and a recording would overwrite it");
        assert!(code == 2 && message.contains(&cause), "{message}");
        assert!(fs::read(&path).unwrap() == bytes);
    }
}

#[test]
fn an_empty_file_or_a_lost_game_is_replaced_by_any_attempt() {
    let path = scratch("replaced.toml");
    for old in ["", "\u{feff}\r\n", LOST] {
        fs::write(&path, old).unwrap();
        let recorded = record(&path, false);
        assert_eq!(recorded.0, 1, "{}", recorded.1);
        assert_eq!(replay(&path), recorded);
    }
}

#[test]
fn only_a_win_replaces_a_win_of_an_earlier_game() {
    let path = scratch("win.toml");
    fs::write(&path, WON).unwrap();
    let (code, message) = record(&path, false);
    assert!(
        code == 1 && message.contains("only a win replaces"),
        "{message}"
    );
    assert_eq!(fs::read_to_string(&path).unwrap(), WON);

    let recorded = record(&path, true);
    assert_eq!(recorded.0, 0);
    record(&path, false);
    assert_eq!(replay(&path), recorded);
}

#[test]
fn a_place_that_cannot_be_written_is_refused_before_the_game() {
    let locked = scratch("locked.toml");
    fs::write(&locked, LOST).unwrap();
    let usual = locked.metadata().unwrap().permissions();
    let mut permissions = usual.clone();
    permissions.set_readonly(true);
    fs::set_permissions(&locked, permissions).unwrap();
    let cases = [
        (locked.clone(), "read-only"),
        (scratch("no-folder/run.toml"), "folder does not exist"),
        (scratch("no-folder/"), "names a folder"),
        (locked.parent().unwrap().to_owned(), "not a regular file"),
    ];
    for (path, cause) in cases {
        let (code, message) = game(&["--level", "1", "--record", path.to_str().unwrap()]);
        assert!(code == 2 && message.contains(cause), "{message}");
    }
    fs::set_permissions(&locked, usual).unwrap();
}

#[test]
#[cfg(unix)]
fn a_recording_keeps_links_and_permissions_and_may_go_down_a_pipe() {
    use std::os::unix::fs::{PermissionsExt, symlink};

    let (file, link) = (scratch("linked.toml"), scratch("link.toml"));
    symlink("linked.toml", &link).unwrap();
    record(&link, false);
    fs::set_permissions(&file, PermissionsExt::from_mode(0o640)).unwrap();
    let recorded = record(&link, true);
    assert!(link.is_symlink());
    assert_eq!(replay(&file), recorded);
    assert_eq!(file.metadata().unwrap().permissions().mode() & 0o777, 0o640);

    let piped = record(Path::new("/dev/stdout"), true);
    assert_eq!(piped.1, fs::read_to_string(file).unwrap() + &recorded.1);
}

/// A limit on the size of files stops the write part of the way, as a full disk does.
#[test]
#[cfg(target_os = "linux")]
fn a_write_that_fails_halfway_leaves_the_old_replay() {
    let path = scratch("full-disk.toml");
    fs::write(&path, LOST).unwrap();
    let script = r#"trap '' XFSZ; ulimit -f 2; exec "$0" --level 1 --headless --record "$1""#;
    let output = std::process::Command::new("sh")
        .args(["-c", script, env!("CARGO_BIN_EXE_demo-game")])
        .arg(&path)
        .output()
        .unwrap();
    assert_eq!(output.status.code(), Some(2));
    assert!(String::from_utf8_lossy(&output.stderr).contains("cannot be written"));
    assert_eq!(fs::read_to_string(path).unwrap(), LOST);
}

#[test]
fn the_longest_attempt_at_the_largest_level_is_read_back() {
    // With both kinds of long quote in the text, every backslash has to be written twice.
    let mut text = level_text("S..G\n####", "# \"\"\" ");
    text.pop();
    text += &"\\".repeat(MAX_BYTES - text.len());
    let level = Level::parse(Document::decode("big.toml", text.as_bytes()).unwrap()).unwrap();
    let mut inputs = Inputs::default();
    for step in 0..Inputs::MAX_STEPS {
        inputs.push(
            Buttons {
                left: true,
                right: true,
                jump: step % 2 == 0,
            },
            1,
        );
    }
    let (written, path) = (
        Replay {
            level: level.into(),
            inputs,
        },
        scratch("largest.toml"),
    );
    fs::write(&path, written.to_string()).unwrap();
    let found = Replay::parse(&read(&path).unwrap()).unwrap();
    assert!(found.inputs == written.inputs);
    assert!(found.level.source.text() == written.level.source.text());

    let error = Document::decode("big.toml", (text + "\n").as_bytes()).unwrap_err();
    assert!(error.cause.contains("1 MiB for a level"));
}

#[test]
fn a_screenshot_replaces_nothing_but_a_png_file() {
    let (single, series, second) = (
        scratch("diary.txt"),
        scratch("film.png"),
        scratch("film-0001.png"),
    );
    let cases: [(&Path, &[&str]); 2] = [
        (&single, &["--screenshot", single.to_str().unwrap()]),
        (
            &second,
            &["--screenshot", series.to_str().unwrap(), "--frames", "2"],
        ),
    ];
    for (path, arguments) in cases {
        fs::write(path, "dear diary").unwrap();
        let (code, message) = game(arguments);
        assert!(code == 2 && message.contains("not a PNG file"), "{message}");
        assert_eq!(fs::read_to_string(path).unwrap(), "dear diary");
    }
}
