use KeyCode::{
    A, Backspace, C, Delete, Down, End, Enter, Escape, Home, Left, Right, Tab, Up, V, X, Y, Z,
};

use super::*;

const RECT: Rect = Rect::new(0.0, 0.0, 400.0, 100.0);

fn chord(key: KeyCode, shift: bool, command: bool) -> Stroke {
    Stroke::Key {
        key,
        shift,
        command,
    }
}

fn key(key: KeyCode) -> Stroke {
    chord(key, false, false)
}

fn shift(key: KeyCode) -> Stroke {
    chord(key, true, false)
}

fn ctrl(key: KeyCode) -> Stroke {
    chord(key, false, true)
}

fn paste(text: &str) -> Stroke {
    Stroke::Paste(text.to_owned())
}

fn typed(text: &str) -> Vec<Stroke> {
    let stroke = |character| match character {
        '\n' => key(Enter),
        _ => Stroke::Character(character),
    };
    text.chars().map(stroke).collect()
}

/// A box that has the keyboard, with its caret at the end of `text`.
fn focused(text: &str) -> TextBox {
    TextBox {
        has_focus: true,
        ..TextBox::new(RECT, text)
    }
}

fn after(text_box: &mut TextBox, strokes: &[Stroke]) -> String {
    text_box.update(
        0.0,
        &Input {
            strokes: strokes.into(),
            ..Input::default()
        },
    );
    marked(text_box)
}

/// The text, with `|` for the caret and `^` for the selection's other end.
fn marked(text_box: &TextBox) -> String {
    let (buffer, Range { start, end }) = (&text_box.buffer, text_box.buffer.selection());
    let mut text = buffer.text().to_owned();
    text.insert(end, if buffer.caret() == end { '|' } else { '^' });
    if start < end {
        text.insert(start, if buffer.caret() == start { '|' } else { '^' });
    }
    text
}

#[test]
fn keys_do_what_they_do_in_any_text_box() {
    let cases: &[(&str, &[Stroke], &str)] = &[
        ("añb", &[key(Left), key(Left)], "a|ñb"),
        ("ab", &[key(Right), key(Delete)], "ab|"),
        ("ab", &[key(Home), key(Left), key(Backspace)], "|ab"),
        ("añ", &[key(Backspace)], "a|"),
        ("a\nb", &[key(Home), key(Backspace)], "a|b"),
        ("a\nb", &[key(Up), key(Delete)], "a|b"),
        ("abcd\nx\nabc", &[key(Up), key(Up)], "abc|d\nx\nabc"),
        ("ab\ncd", &[key(Up), key(Up)], "|ab\ncd"),
        ("ab\ncd", &[key(Home), key(Down)], "ab\ncd|"),
        ("  ab", &[key(Home)], "  |ab"),
        ("  ab", &[key(Home), key(Home)], "|  ab"),
        ("ab\ncd", &[ctrl(Home), shift(End)], "^ab|\ncd"),
        ("abc", &[shift(Left), shift(Left)], "a|bc^"),
        ("abc", &[shift(Left), shift(Left), key(Right)], "abc|"),
        ("abc", &[ctrl(A), key(Left)], "|abc"),
        ("abc", &[ctrl(A), Stroke::Character('x')], "x|"),
        ("x: -> 1", &[ctrl(Left), ctrl(Left)], "x: |-> 1"),
        (
            "quad_out 1",
            &[key(Home), chord(Right, true, true)],
            "^quad_out| 1",
        ),
        ("over 300ms ", &[ctrl(Backspace)], "over |"),
        ("a", &[key(Tab)], "a    |"),
        ("a\nb", &[ctrl(A), key(Tab)], "^a\nb|"),
        (
            "ab",
            &[shift(Left), ctrl(X), key(Home), paste("stale")],
            "b|a",
        ),
        ("ab", &[ctrl(A), ctrl(C), key(End), paste("stale")], "abab|"),
        ("ab", &[ctrl(C), ctrl(X), paste("c")], "abc|"),
        ("ab", &[ctrl(A), paste("")], "^ab|"),
        ("ab", &[key(A), key(X), key(Z), ctrl(V)], "ab|"),
    ];
    for (text, strokes, expected) in cases {
        assert_eq!(after(&mut focused(text), strokes), *expected, "{strokes:?}");
    }
}

#[test]
fn a_block_is_indented_as_it_is_typed() {
    let text = after(&mut focused(""), &typed("loop {\na\nb\n}"));
    assert_eq!(text, "loop {\n    a\n    b\n}|");
}

#[test]
fn undo_takes_back_a_word_or_a_run_of_erasing_and_redo_brings_it_again() {
    let text_box = &mut focused("");
    after(text_box, &typed("wait 10s"));
    assert_eq!(
        after(text_box, &[key(Backspace), key(Backspace)]),
        "wait 1|"
    );
    assert_eq!(after(text_box, &[ctrl(Z)]), "wait 10s|");
    assert_eq!(after(text_box, &[ctrl(Z)]), "wait|");
    assert_eq!(after(text_box, &[ctrl(Z), ctrl(Z)]), "|");
    assert_eq!(
        after(text_box, &[ctrl(Y), chord(Z, true, true)]),
        "wait 10s|"
    );
    assert_eq!(
        after(text_box, &[Stroke::Character('!'), ctrl(Y)]),
        "wait 10s!|"
    );
}

#[test]
fn pasted_text_is_made_plain_and_a_huge_one_is_refused() {
    let odd = "\u{feff}a\r\nb\rc\td\u{a0}e\0\x1b\u{202e}\u{200b}é🙂";
    assert_eq!(after(&mut focused(""), &[paste(odd)]), "a\nb\nc    d eé🙂|");

    let text_box = &mut focused("ab");
    for huge in [
        "x".repeat(CAPACITY + 1),
        "\t".repeat(CAPACITY),
        "é".repeat(1 << 22),
    ] {
        assert_eq!(after(text_box, &[ctrl(A), paste(&huge)]), "^ab|");
        assert!(text_box.buffer.take_refusal());
    }
    after(text_box, &[paste(&"x".repeat(CAPACITY))]);
    assert_eq!(
        (text_box.buffer.text().len(), text_box.buffer.take_refusal()),
        (CAPACITY, false)
    );
}

#[test]
fn the_pointer_places_the_caret_and_selects() {
    let text_box = &mut TextBox::new(RECT, "one two\nthree");
    let mut point = |seconds, column: f32, line: f32, is_click: bool, dragging, keys_held: &[_]| {
        let pointer = vec2(GUTTER + 8.4 * column, 20.0 * line + 10.0);
        let (click, keys_held) = (is_click.then_some(pointer), keys_held.to_vec());
        text_box.update(
            seconds,
            &Input {
                pointer,
                click,
                dragging,
                keys_held,
                ..Input::default()
            },
        );
        marked(text_box)
    };
    assert_eq!(point(1.0, 1.4, 0.0, true, true, &[]), "o|ne two\nthree");
    assert_eq!(point(0.1, 1.6, 1.0, false, false, &[]), "o^ne two\nth|ree");
    assert_eq!(
        point(1.0, 30.0, 0.0, true, false, &SHIFT),
        "o^ne two|\nthree"
    );
    assert_eq!(point(1.0, 5.0, 0.0, true, false, &[]), "one t|wo\nthree");
    assert_eq!(point(1.0, 5.0, 0.0, true, false, &[]), "one t|wo\nthree");
    assert_eq!(point(0.2, 5.0, 0.0, true, true, &[]), "one ^two|\nthree");
    assert_eq!(point(0.1, 5.0, 0.0, false, false, &[]), "one ^two|\nthree");
}

#[test]
fn without_the_keyboard_it_takes_only_a_paste_and_an_undo() {
    let text_box = &mut focused("old");
    assert_eq!(
        after(
            text_box,
            &[key(Escape), Stroke::Character('x'), key(Backspace)]
        ),
        "old|"
    );
    assert_eq!(after(text_box, &[paste("new")]), "new|");
    assert_eq!(after(text_box, &[ctrl(Z)]), "old|");
    assert_eq!(after(text_box, &typed("\nx")), "oldx|");
}

#[test]
fn random_keys_keep_the_caret_in_view_and_can_all_be_undone() {
    let keys = [
        Left, Right, Up, Down, Home, End, Backspace, Delete, Enter, Tab, A, C, X, Y, Z,
    ];
    let mut random = fastrand::Rng::with_seed(15);
    for _ in 0..40 {
        let text_box = &mut focused("start\n  é");
        for _ in 0..300 {
            let stroke = match random.u8(..8) {
                0 => paste(&"жук {\r\n\t🙂 ".repeat(random.usize(..4))),
                1..=3 => Stroke::Character(random.choice(['a', ' ', '}', '{', 'é']).unwrap()),
                _ => chord(
                    random.choice(keys).unwrap(),
                    random.bool(),
                    random.u8(..4) == 0,
                ),
            };
            after(text_box, &[stroke]);
            let caret = text_box.corner(text_box.cell(text_box.buffer.caret()));
            assert!(RECT.contains(caret + CELL / 2.0), "{text_box:?}");
        }
        after(text_box, &vec![ctrl(Z); 300]);
        assert_eq!(text_box.buffer.text(), "start\n  é");
    }
}
