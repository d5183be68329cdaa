//! Replays that a release recorded give the scores that it printed.
//!
//! Never edit the files or record them again: if this fails, so do the replays that people keep.

use crate::command_line::game;

/// Each level has a win, and a run that ends in button mashing, which meets more of the rules.
const SCORES: [(&str, &str); 6] = [
    (
        "lost-1.toml",
        "Rebound Ridge: not won time=68.12 coins=40/65 stomps=0 deaths=15",
    ),
    (
        "lost-2.toml",
        "Spline Woods: not won time=68.72 coins=40/60 stomps=8 deaths=9",
    ),
    (
        "lost-3.toml",
        "The Crusher King: not won time=64.82 coins=35/45 stomps=6 deaths=13",
    ),
    (
        "won-1.toml",
        "Rebound Ridge: won time=46.33 coins=55/65 stomps=0 deaths=0",
    ),
    (
        "won-2.toml",
        "Spline Woods: won time=45.17 coins=56/60 stomps=12 deaths=0",
    ),
    (
        "won-3.toml",
        "The Crusher King: won time=60.52 coins=43/45 stomps=7 deaths=0",
    ),
];

#[test]
fn the_replays_of_the_first_release_keep_their_scores() {
    for (name, score) in SCORES {
        let file = format!("{}/tests/released/0.1.0/{name}", env!("CARGO_MANIFEST_DIR"));
        let (code, report) = game(&["--replay", &file, "--headless"]);
        assert_eq!(report.trim_end(), score, "{name}");
        assert_eq!(code, i32::from(name.starts_with("lost")), "{name}");
    }
}
