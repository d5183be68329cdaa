//! What an edit can change, and what it is told when it cannot.

use crate::game::Game;

#[test]
#[rustfmt::skip]
fn any_number_can_change() {
    let mut game = Game::start("numbers");
    assert_eq!(game.ask(1), "{ x: 2.0, y: 11.0, pos: Vec2(2.0, 0.5), frame: 10 }");
    assert_eq!(game.ask("reports"), "none");
    assert_eq!(game.edit("-> 8 ", "-> -2.5 "), "src/numbers.rs:6: applied");
    assert_eq!(game.ask(1), "{ x: -0.625, y: 11.0, pos: Vec2(2.0, 0.5), frame: 10 }");
    for (old, new, shown) in [
        ("top + 4.0", "top + 12.0", "{ x: -0.625, y: 13.0, pos: Vec2(2.0, 0.5), frame: 10 }"),
        ("2s * k", "1000ms * k", "{ x: -0.625, y: 16.0, pos: Vec2(2.0, 0.5), frame: 10 }"),
        ("(8.0, 2.0)", "(-4.0, 20.0)", "{ x: -0.625, y: 16.0, pos: Vec2(-1.0, 5.0), frame: 10 }"),
        ("(0, 0)", "(4, 2 * 2)", "{ x: -0.625, y: 16.0, pos: Vec2(2.0, 8.0), frame: 10 }"),
        ("-> 40", "-> 200", "{ x: -0.625, y: 16.0, pos: Vec2(2.0, 8.0), frame: 50 }"),
    ] {
        assert_eq!(game.try_out(old, new, 1.0), shown);
    }
}

#[test]
#[rustfmt::skip]
fn a_number_can_change_deep_in_rust_unless_it_is_a_pattern() {
    let mut game = Game::start("rust");
    assert_eq!(game.ask(0), "{ a: 2.5, b: 3.5, c: 44.5 }");
    assert_eq!(game.try_out("2.5_f32", "-7_f32", 0.0), "{ a: -7.0, b: 3.5, c: 44.5 }");
    assert_eq!(game.try_out("3.5", "8.0", 0.0), "{ a: -7.0, b: 8.0, c: 44.5 }");
    assert_eq!(game.try_out("20) as f32; double + 4.5", "30) as f32; double + 1.0", 0.0), "{ a: -7.0, b: 8.0, c: 61.0 }");
    assert!(game.edit("Some(0) =>", "Some(9) =>").contains("needs a rebuild"));
}

#[test]
fn times_and_easings_can_change() {
    let mut game = Game::start("timing");
    assert_eq!(game.ask(1.5), "6.0 4.0 3.0");
    for (old, new, shown) in [
        ("over 4s", "over 3s", "8.0 4.0 3.0"),
        ("linear", "quad_in", "4.0 4.0 3.0"),
        ("quad_in", "power_in(3)", "2.0 4.0 3.0"),
        ("power_in(3)", "power_in(4)", "1.0 4.0 3.0"),
        ("power_in(4)", "quad_in.out()", "12.0 4.0 3.0"),
        ("over 3s quad_in.out()", "at 2/s", "3.0 4.0 3.0"),
        ("count * 2", "count * 4", "3.0 6.0 3.0"),
        ("t * 0.5", "t * 2.0", "3.0 6.0 12.0"),
    ] {
        assert_eq!(game.try_out(old, new, 1.5), shown, "{new}");
    }
}

#[test]
#[rustfmt::skip]
fn steps_can_be_added_removed_reordered_and_regrouped() {
    let mut game = Game::start("steps");
    let mut old = r#"x: 0 -> far over 2s then emit "turn" then y: 0 -> 4 over 2s"#;
    assert_eq!(game.ask(3), r#"{ x: 8.0, y: 2.0 } "turn""#);
    for (new, shown) in [
        (r#"wait 2s then x: 0 -> far over 2s then emit "turn" then y: 0 -> 4 over 2s"#, "{ x: 4.0, y: 0.0 }"),
        ("x: 0 -> far over 2s then y: 0 -> 4 over 2s", "{ x: 8.0, y: 2.0 }"),
        (r#"emit "turn" then y: 0 -> 4 over 2s then x: 0 -> far over 2s"#, r#"{ x: 4.0, y: 4.0 } "turn""#),
        ("{ x: 0 -> far over 2s then -> 0 over 4s } and y: 0 -> 4 over 6s", "{ x: 6.0, y: 2.0 }"),
        (r#"y = 1 then loop yoyo { x: far by far over 2s and emit "turn" }"#, r#"{ x: 12.0, y: 1.0 } "turn""#),
        ("y = 1 and x: 0 -> 4 over 2s then pause then x = far", "{ x: 4.0, y: 1.0 }"),
        ("y = 1 and x: 0 -> 4 over 4s and x += far over 6s", "{ x: 7.0, y: 1.0 }"),
    ] {
        assert_eq!(game.try_out(old, new, 3.0), shown, "{new}");
        old = new;
    }
}

#[test]
fn items_that_are_playing_take_an_edit_at_their_elapsed_time() {
    let mut game = Game::start("items");
    assert_eq!(game.ask(2), "Falling 6.0 [2.0, 4.0]");
    for (old, new, seconds, shown) in [
        ("over 8s", "over 4s", 0.0, "Falling 4.0 [2.0, 4.0]"),
        ("* 1.0", "* 3.0", 0.0, "Falling 4.0 [6.0, 12.0]"),
        (
            "top + 4.0",
            "top + 8.0",
            3.0,
            "Rising 4.0 Thud [15.0, 30.0]",
        ),
        ("over 16s", "over 10s", 0.0, "Rising 4.0 [24.0, 48.0]"),
        // The ends move to before the playheads.
        (
            "8.0 over 4s",
            "8.0 over 0.5s",
            0.0,
            "Rising 16.0 [24.0, 48.0]",
        ),
        ("over 10s", "over 1s", 1.0, "Rising 16.0 [48.0, 96.0]"),
    ] {
        assert_eq!(game.try_out(old, new, seconds), shown, "{new}");
    }
    let report = r#"6 Applied Some("Spark") " pub struct Spark(reach: f32) -> f32; 0 -> double(reach * 3.0) over 1s " src/items.rs:18: applied"#;
    assert_eq!(game.ask("reports"), report);
    let answer = game.edit("(top: f32)", "(top: f32, floor: f32)");
    assert_eq!(
        answer,
        "src/items.rs:12: needs a rebuild: the header has changed"
    );
}

#[test]
fn an_item_that_is_playing_follows_the_length_of_what_it_plays() {
    let mut game = Game::start("operands");
    assert_eq!(game.ask(3), "4.0");
    assert_eq!(game.try_out("over 2s", "over 4s", 0.0), "6.0");
    assert_eq!(game.ask(4), "6.0");
}

#[test]
fn open_tweens_can_change() {
    let mut game = Game::start("open");
    assert_eq!(game.ask(1), "6 11");
    assert_eq!(game.try_out("* 1.0", "* 3.0", 1.0), "7 11");
    assert_eq!(game.try_out("3.0 over 4s", "3.0 over 2s", 1.0), "10 11");
    let answer = game.edit("s.size * 2.0", "s.size * 3.0");
    assert!(
        answer
            .ends_with("applied, but `s.size * 3.0 + by` changes only when the tween next starts")
    );
    assert_eq!(game.ask(1), "10 13");
    let steps = "size: by 4 over 1s then wait 1s then size: ->";
    game.edit("size: ->", steps);
    assert_eq!([game.ask(1.5), game.ask(3)], ["13 12", "16 16"]);
}

#[test]
fn a_graph_takes_an_edit_in_the_state_that_it_is_in() {
    let mut game = Game::start("graphs");
    assert_eq!(game.ask(2), "Opening 20 [] false");
    assert_eq!(
        game.try_out("over 8s", "over 4s", 1.0),
        "Opening 60 [] false"
    );
    assert_eq!(game.try_out("> 50.0", "> 90.0", 0.0), "Opening 60 [] false");
    let blend = game.try_out("Closing { angle", "Closing blend 1s { angle", 1.0);
    assert_eq!(blend, r#"Closing 80 ["open"] true"#);
    assert_eq!(game.ask(1), "Closing 60 [] false");
    assert_eq!(
        game.try_out("0 over 4s", "0 over 0.5s", 1.0),
        "Closing 0 [] false"
    );
    let answer = game.edit("state Jammed {}", "state Jammed {} state Gone {}");
    assert_eq!(
        answer,
        "src/graphs.rs:12: needs a rebuild: the state `Gone` is new"
    );
}

#[test]
#[rustfmt::skip]
fn paths_operands_parts_and_staggers_can_be_rearranged() {
    let mut game = Game::start("composed");
    assert_eq!(game.ask(2), "[4, 0] [1, 0] 3 [4.0, 2.0]");
    for (old, new, shown) in [
        ("dir over 4s", "dir over 1s", "[8, 1] [1, 0] 3 [4.0, 2.0]"),
        ("scale: play Pop::new()", "{ wait 1s then scale: play Pop::new() }", "[8, 1] [1, 0] 2 [4.0, 2.0]"),
        ("stagger 1s", "stagger 500ms", "[8, 1] [1, 0] 2 [4.0, 3.0]"),
        ("1 -> 5", "1 -> 9", "[8, 1] [1, 0] 3 [4.0, 3.0]"),
    ] {
        assert_eq!(game.try_out(old, new, 2.0), shown, "{new}");
    }
}

#[test]
#[rustfmt::skip]
fn a_tween_that_cannot_take_an_edit_says_why_and_plays_its_last_good_version() {
    let mut game = Game::start("mistakes");
    game.ask(0);
    let good = game.try_out("far over 4s", "far over 2s", 1.0);
    assert_eq!(good, "{ x: 4.0, frame: 1 }");
    for (old, new, outcome, message) in [
        ("over 2s", "over 2", "Mistake", "6: this time has no unit: write `2s` or `2ms`"),
        ("-> 4", "-> 400", "Mistake", "7: this is out of range: keep from 0 to 255"),
        ("-> 4", "-> 4.5", "Mistake", "7: mismatched types: expected a whole number, found a fractional number"),
        ("-> far", "-> far.sqrt()", "NeedsRebuild", "6: needs a rebuild: `far.sqrt()` was not compiled"),
        ("and frame", "and y = 1 and frame", "NeedsRebuild", "7: needs a rebuild: `y` was not a channel here when this was compiled"),
        ("linear", "qaud_in", "NeedsRebuild", "7: needs a rebuild: `qaud_in` was not compiled (unknown easing `qaud_in`: write `quad_in`)"),
        ("and frame: first -> 4 over 4s linear", "then wait 9s", "NeedsRebuild", "5: needs a rebuild: its value would lose a channel"),
    ] {
        assert_eq!(game.edit(old, new), format!("src/mistakes.rs:{message}"));
        assert_eq!(game.ask("reports").split(' ').nth(1), Some(outcome));
        assert_eq!(game.ask(1), good);
        assert_eq!(game.try_out(new, old, 1.0), good);
    }
}
