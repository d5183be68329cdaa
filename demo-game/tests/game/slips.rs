//! Level files as people really type them: each slip is named, and their text stays text.

use std::fs;

use demo_game::document::Document;
use demo_game::level::Level;
use fastrand::Rng;

use crate::command_line::game;
use crate::{built_in, level_text, scratch};

fn parse(text: &str) -> Result<Level, String> {
    Level::parse(Document::new("my.toml", text)).map_err(|error| error.to_string())
}

/// A good level, whose `things` begin on line 8.
fn with(things: &str) -> String {
    level_text("S..G\n####", things)
}

#[track_caller]
fn assert_refused(text: &str, line: usize, cause: &str) {
    let error = parse(text).unwrap_err();
    let is_placed = error.starts_with(&format!("my.toml:{line}: "));
    assert!(is_placed && error.contains(cause), "{error}\n{text}");
}

#[test]
fn a_slip_in_a_line_is_answered_with_what_to_write() {
    for (line, cause) in [
        ("name = “Test”", "curly"),
        ("name = \"Test”", "curly"),
        ("name = „Test“", "curly"),
        ("name = \"It’s mine", "`\"` is not closed"),
        ("name = My level # mine", "write `\"My level\"`"),
        ("name = 'Bob's'", "other kind of quotes"),
        ("name = \"a\\qb\"", "write `\\\\`"),
        ("name: 'Test'", "write `name =`"),
        ("name\u{a0}= 'Test'", "U+00A0"),
        ("name = 'Test'\u{200b}", "U+200B"),
        ("name = 'Test' // mine", "a comment begins with `#`"),
        ("name = 'Test';", "`;` means nothing"),
        ("name = 'Test',", "`,` is left over"),
        ("name =", "`name` has no value"),
        ("name = 3", "`name` takes text in quotes, not `3`"),
        ("inputs = '3R'", "write `winning_run`"),
    ] {
        assert_refused(&with("").replace("name = 'Test'", line), 2, cause);
    }
}

#[test]
fn a_slip_in_a_thing_is_answered_with_what_to_write() {
    for (keys, cause) in [
        ("speed = 6,5", "write `6.5`"),
        ("speed = 6,5, offset = 1", "write `6.5`"),
        ("speed = .5", "write `.5` as `0.5`"),
        ("speed = 5.", "write `5.` as `5`"),
        ("at = [−2, 1]", "as `-2`"),
        ("offset = 2s", "with no unit"),
        ("speed = '6'", "`speed` takes a number, not the text \"6\""),
        ("speed = 6 offset = 1", "a comma is missing before `offset"),
        ("speed = 6,, offset = 1", "a comma too many"),
        ("speed = 6, speed = 7", "`speed` is given twice"),
        (
            "ease = cubic_bezier(0, 0, 1, 1)",
            "write `\"cubic_bezier(0, 0, 1, 1)\"`",
        ),
        ("at = (1, 2)", "square brackets"),
        ("at = { x = 1, y = 2 }", "write `at = [x, y]`"),
        ("at = [1,5, 2,5]", "as in `6.5`"),
        ("at = [1, 2", "add `]`"),
    ] {
        assert_refused(&with(&format!("enemies = [\n{{ {keys} }},\n]")), 9, cause);
    }
}

#[test]
fn a_slip_in_the_outline_is_answered_where_it_begins() {
    let second_room = "[[room]]\nmap = '''\n....\n'''";
    for (text, line, cause) in [
        (with("").replace("[[room]]", "[room]"), 3, "`[[room]]`"),
        (with("").replace("[[room]]", "[[room]"), 3, "`[[room]]`"),
        (with("").replace("[[room]]\n", ""), 3, "`[[room]]`"),
        (with("[room]"), 8, "`[[room]]`"),
        (
            with("[[path.p]]\nkind = 'linear'\npoints = []"),
            8,
            "`[path.NAME]`",
        ),
        (with("[path.my hop]"), 8, "`[path.NAME]`"),
        (with("[path.p]\nclosed = True"), 9, "as `true`"),
        (with("[path.p]\npoints = [0, 1]"), 9, "[[x, y], [x, y]"),
        (with("lifts = { at = [1, 2] }"), 8, "write `lifts = [{"),
        (
            with("lifts = [\n{ at = [1, 2] },\nsigns = []"),
            8,
            "add `]`",
        ),
        (with("winning_run = '3R'"), 8, "move it above"),
        (with("").replace("'''", "’’’"), 4, "curly"),
        (with(second_room).replace("#\n'''", "#\n’’’"), 7, "curly"),
        (with(second_room).replace("#\n'''", "#"), 4, "not closed"),
        (format!("```toml\n{}```", with("")), 1, "Markdown"),
        (level_text("\tS..G", ""), 5, "no tabs"),
        (
            with(&format!("lifts = {}", "[".repeat(9999))),
            8,
            "nest too deeply",
        ),
    ] {
        assert_refused(&text, line, cause);
    }
}

#[test]
fn what_is_legal_is_never_blamed_for_a_later_slip() {
    let unusual = with(concat!(
        "name = \"It’s “ = \" # “a”; 6,5 // \"\n",
        "lifts = [ # .5\n{ \"at\" = [6,5], rise = +1_0,offset = 1e1, },\n]\n",
        "signs = [{ at = [0x1, 1], text = \"\"\"a\\\"\"\" \\\\\"\"\"\" }]\n",
        "[ path . 'my hop' ] # [room]\nkind = 'linear'\npoints = [[0, 0], [1, 1]]",
    ));
    for level in built_in().chain([parse(&unusual).unwrap().into()]) {
        let text = format!("{}slip = .5", level.source.text());
        assert_refused(&text, text.lines().count(), "as `0.5`");
    }
}

#[test]
fn any_slip_gives_one_short_line_of_plain_text() {
    let mut rng = Rng::with_seed(1);
    let good = with(
        "signs = [{ at = [1.5, 2], text = \"a\\nb\" }]\n[path.p]\nkind = 'linear'\npoints = [[0, 0], [1, 1]]",
    );
    let keyboard: Vec<char> = "'\"“’\\[]{}(),.=#:; \t\n0-aé😀\u{1b}\u{9b}\u{a0}"
        .chars()
        .collect();
    let mut refused = 0;
    for _ in 0..5000 {
        let mut text: Vec<char> = good.chars().collect();
        for _ in 0..rng.u32(1..4) {
            let at = rng.usize(..text.len());
            let typed = rng.choice(&keyboard).copied().filter(|_| rng.u32(..4) > 0);
            text.splice(at..at + rng.usize(..2), typed);
        }
        if let Err(error) = parse(&String::from_iter(text)) {
            assert!(!error.contains(char::is_control), "{error:?}");
            refused += 1;
        }
    }
    assert!(refused > 2500);
    let error = parse(&with(&format!("{} = 1", "x".repeat(99_999)))).unwrap_err();
    assert!(error.len() < 500 && error.ends_with("`signs`"), "{error}");
}

#[test]
fn blank_space_that_moves_a_map_is_air_and_gets_a_warning() {
    // The map's first row is on line 5. The last figures are where the hero's feet start.
    let cases: [(&str, &[(usize, &str)], _); 9] = [
        ("\nS..G\n####", &[(5, "blank row")], [0.5, 2.0]),
        ("....\n\nS..G\n####", &[(6, "blank row")], [0.5, 3.0]),
        ("  S..G\n  ####", &[(5, "indent")], [2.5, 1.0]),
        ("....\n  S..G\n  ####", &[(6, "indent")], [2.5, 2.0]),
        ("S..G\n ...\n####", &[(6, "indent")], [0.5, 1.0]),
        (
            " \n S  G\n ####",
            &[(5, "blank row"), (6, "indent")],
            [1.5, 2.0],
        ),
        (".\nS..G\n####\n\n", &[], [0.5, 2.0]),
        ("  o\n\n S G\n####", &[], [1.5, 3.0]),
        (".\n  o\n S G\n####", &[], [1.5, 3.0]),
    ];
    for (map, expected, start) in cases {
        let level = parse(&level_text(map, "")).unwrap();
        assert_eq!(level.start.to_array(), start, "{map}");
        let warnings = level.warnings();
        assert_eq!(warnings.len(), expected.len(), "{map}\n{warnings:?}");
        for (warning, &(line, cause)) in warnings.iter().zip(expected) {
            assert!(
                warning.line == Some(line) && warning.cause.contains(cause),
                "{warning}"
            );
        }
    }
    built_in().for_each(|level| assert_eq!(level.warnings(), []));

    let path = scratch("indented.toml");
    fs::write(&path, level_text("  S..G\n  ####", "")).unwrap();
    let (code, output) = game(&["--level", path.to_str().unwrap(), "--headless"]);
    assert!(
        code == 1 && output.contains(&format!("warning: {}:5: ", path.display())),
        "{output}"
    );
}

#[test]
fn a_file_given_to_the_wrong_flag_names_the_right_one() {
    let root = env!("CARGO_MANIFEST_DIR");
    for (flag, file, advice) in [
        (
            "--level",
            "tests/released/0.1.0/won-1.toml",
            "with `--replay`",
        ),
        ("--replay", "levels/title.toml", "with `--level`"),
    ] {
        let (code, message) = game(&[flag, &format!("{root}/{file}"), "--headless"]);
        assert!(code == 2 && message.contains(advice), "{message}");
    }
}

#[test]
fn text_from_files_and_flags_never_commands_the_terminal() {
    const ESCAPED: &str = r"é\u001b[2J\u009b\u202e\nb";
    const RAW: &str = "é\u{1b}[2J\u{9b}\u{202e}\nb";
    let check = |arguments: &[&str]| {
        let (_, output) = game(arguments);
        assert!(
            output.contains(ESCAPED) && !output.contains('\u{1b}'),
            "{output:?}"
        );
    };
    let path = scratch("escapes.toml");
    for text in [
        with("").replace("'Test'", &format!("\"{ESCAPED}\"")),
        with(&format!("\"{ESCAPED}\" = 1")),
        with(&format!("[path.p]\nkind = \"{ESCAPED}\"")),
        with(&format!(
            "chains = [{{ at = [1, 1], path = \"{ESCAPED}\" }}]"
        )),
    ] {
        fs::write(&path, text).unwrap();
        check(&["--level", path.to_str().unwrap(), "--headless"]);
    }
    for flag in ["--level", "--replay", "--size"] {
        check(&[flag, RAW]);
    }
    check(&["--level", "1", "--record", &format!("{RAW}/run.toml")]);
    check(&[RAW]);
    assert!(!game(&["--lab", RAW]).1.contains('\u{1b}'));
}
