use macroquad::prelude::{KeyCode, vec2};
use macroquad::rand::RandGenerator;

use super::{click, drag, press, right_click};
use crate::kit::Input;
use crate::lab::crusher::Scrubber;
use crate::lab::page::Page;
use crate::lab::{Lab, PAGES};
use crate::rules::motion::Impact;
use crate::screens::Transition;

const FRAME: f32 = 1.0 / 60.0;

/// The lab at `page`, after `script`.
fn used(page: &str, script: &[Vec<Input>]) -> Lab {
    let mut lab = Lab::new(Some(page)).unwrap();
    for input in script.concat() {
        assert_eq!(lab.update(FRAME, &input), Transition::Stay);
    }
    lab
}

/// The value of `name` in the lab's status.
fn read(lab: &Lab, name: &str) -> String {
    let status = lab.status();
    let value = status
        .split(' ')
        .find_map(|pair| pair.strip_prefix(name)?.strip_prefix('='));
    value.expect(&status).to_owned()
}

#[test]
fn a_page_opens_by_name_by_digit_by_tab_key_and_by_click() {
    assert_eq!(read(&Lab::new(None).unwrap(), "page"), "easings");
    assert_eq!(read(&used("Bézier", &[]), "page"), "bezier");
    assert_eq!(
        read(&used("easings", &[press(KeyCode::Key5, 1)]), "page"),
        "timeline"
    );
    assert_eq!(
        read(&used("splines", &[press(KeyCode::Tab, 5)]), "page"),
        "adjustable"
    );
    assert_eq!(
        read(&used("easings", &[click(640.0, 37.0)]), "page"),
        "splines"
    );
    assert_eq!(
        Lab::new(Some("spline")).unwrap_err(),
        "the lab has no page `spline`; its pages are easings, adjustable, bezier, splines, timeline, batch, playground"
    );
}

#[test]
fn escape_and_the_back_button_leave() {
    for input in [press(KeyCode::Escape, 1), click(1200.0, 37.0)].concat() {
        assert_eq!(
            used("easings", &[]).update(FRAME, &input),
            Transition::Title
        );
    }
}

#[test]
fn the_key_and_the_button_copy() {
    let lab = used("easings", &[press(KeyCode::C, 1), click(860.0, 610.0)]);
    assert_eq!(read(&lab, "copies"), "2");
}

#[test]
fn arrows_move_through_the_easings_and_stop_at_the_edges() {
    let easing = |script: &[_]| read(&used("easings", script), "easing");
    assert_eq!(easing(&[press(KeyCode::Up, 9)]), "quad_out");
    assert_eq!(easing(&[press(KeyCode::Left, 99)]), "quad_in");
    assert_eq!(easing(&[press(KeyCode::Right, 99)]), "linear");
}

#[test]
fn a_slider_follows_a_drag_past_its_end_and_the_wheel_by_one_step() {
    let easing = |script: &[_]| read(&used("adjustable", script), "easing");
    let to_the_end = drag([1100.0, 217.0], [5000.0, 0.0]);
    let wheel = vec![Input {
        pointer: vec2(1100.0, 200.0),
        wheel: -1.0,
        ..Input::default()
    }];
    assert_eq!(easing(&[to_the_end.clone(), wheel]), "spring(0.94)");
    assert_eq!(easing(&[to_the_end, press(KeyCode::R, 1)]), "spring(0.6)");
}

#[test]
fn a_bezier_handle_follows_the_pointer_and_stays_within_its_range() {
    // The plot is 562 units across, and 215 from 0 up to 1.
    let moved = drag([719.0, 512.0], [719.0 - 281.0, 512.0 - 86.0]);
    let thrown = drag([495.0, 126.0], [2000.0, -500.0]);
    assert_eq!(
        read(&used("bezier", &[moved, thrown]), "easing"),
        "cubic_bezier(0.2,0.0,1.0,1.5)"
    );
}

#[test]
fn a_spline_point_is_dragged_added_and_removed() {
    let points = |script: &[_]| read(&used("splines", script), "points");
    assert_eq!(
        points(&[]),
        "150,350;90,210;180,80;270,120;340,240;740,80;790,330"
    );
    // Held 5 units off its centre, it does not jump to the pointer.
    assert!(points(&[drag([119.0, 282.0], [69.0, 242.0])]).starts_with("150,350;40,170;180,80;"));
    assert!(points(&[drag([174.0, 422.0], [-90.0, 999.0])]).starts_with("14,416;"));
    assert!(points(&[click(560.0, 250.0)]).contains(";340,240;536,178;740,80;"));
    assert!(points(&[click(800.0, 480.0)]).ends_with(";790,330;776,408"));
    assert!(points(&[right_click(114.0, 282.0)]).starts_with("150,350;180,80;"));
    assert_eq!(points(&[press(KeyCode::Delete, 9)]).split(';').count(), 3);
}

#[test]
fn a_handle_turns_its_twin_unless_shift_is_held() {
    // With these neighbours, the second point's handles lie straight above and below it.
    let upright = [
        drag([174.0, 422.0], [114.0, 432.0]),
        drag([204.0, 152.0], [114.0, 132.0]),
    ]
    .concat();
    let mut pull = drag([114.0, 232.0], [154.0, 252.0]);
    let code = |pull: &[Input]| {
        let script = [upright.clone(), press(KeyCode::Right, 2), pull.into()];
        used("splines", &script).page().code()
    };
    assert!(code(&[]).contains("[90.0, 260.0], [90.0, 210.0], [90.0, 160.0]"));
    assert!(code(&pull).contains("[50.0, 240.0], [90.0, 210.0], [130.0, 180.0]"));
    pull.iter_mut()
        .for_each(|input| input.keys_held = vec![KeyCode::LeftShift]);
    assert!(code(&pull).contains("[90.0, 260.0], [90.0, 210.0], [130.0, 180.0]"));
}

#[test]
fn keys_do_not_take_a_point_from_under_the_hand() {
    let mut script = drag([814.0, 402.0], [800.0, 300.0]);
    script[1].keys_pressed = vec![KeyCode::Delete, KeyCode::Tab, KeyCode::R];
    assert!(read(&used("splines", &[script]), "points").ends_with(";740,80;776,228"));
}

#[test]
fn the_code_of_a_full_board_fits_its_panel_for_every_kind() {
    let additions = (0..9)
        .flat_map(|i| click(160.0 + 80.0 * i as f32, 470.0))
        .collect();
    let mut lab = used("splines", &[additions, press(KeyCode::L, 1)]);
    assert_eq!(read(&lab, "points").split(';').count(), 12);
    for input in press(KeyCode::Right, 10) {
        lab.update(FRAME, &input);
        assert!(lab.code.fits(), "{}", lab.page().code());
    }
}

#[test]
fn scrubbing_shows_the_state_and_its_lines_of_code() {
    // The ruler starts at 118, and a second is 138 units long.
    let lab = used(
        "timeline",
        &[drag([200.0, 600.0], [118.0 + 5.0 * 138.0, 0.0])],
    );
    assert_eq!(
        [read(&lab, "time"), read(&lab, "state")],
        ["5.000", "Rising"]
    );
    let (code, lines) = (lab.page().code(), lab.page().running_lines());
    assert!(
        code.lines()
            .nth(lines.start)
            .unwrap()
            .contains("state Rising")
    );
    assert!(code.ends_with("crusher.seek(5.000);"));
    assert_eq!(
        read(&used("timeline", &[press(KeyCode::Left, 1)]), "time"),
        "7.900"
    );
}

#[test]
fn scrubbing_crosses_events_both_ways() {
    let mut page = Scrubber::new();
    for input in [click(600.0, 600.0), click(260.0, 600.0)].concat() {
        page.update(FRAME, &input);
    }
    let newest_first = [
        (Impact::Bump, true),
        (Impact::Bump, false),
        (Impact::Slam, false),
    ];
    assert_eq!(page.stage.log, newest_first);
}

#[test]
fn the_batch_holds_a_hundred_thousand_points() {
    assert_eq!(read(&used("batch", &[]), "points"), "100000");
}

#[test]
fn random_use_never_panics_and_always_leaves_code_that_fits() {
    use KeyCode::{C, Delete, Down, L, Left, R, Right, Space, Up};
    const KEYS: [KeyCode; 9] = [Left, Right, Up, Down, Space, Delete, L, R, C];
    let random = RandGenerator::new();
    random.srand(5);
    for (page, _) in PAGES {
        let mut lab = used(page, &[]);
        let mut dragging = false;
        for _ in 0..if page == "batch" { 1 } else { 1500 } {
            let one_in = |n: u32| random.gen_range(0, n) == 0;
            let pointer = vec2(
                random.gen_range(-50.0, 1330.0),
                random.gen_range(64.0, 770.0),
            );
            let click = (!dragging && one_in(3)).then_some(pointer);
            dragging = (dragging || click.is_some()) && one_in(2);
            let input = Input {
                pointer,
                click,
                dragging,
                right_click: one_in(2).then_some(pointer),
                wheel: random.gen_range(-2, 3) as f32,
                keys_pressed: KEYS.into_iter().filter(|_| one_in(25)).collect(),
                ..Input::default()
            };
            lab.update(random.gen_range(0.0, 0.25), &input);
            let code = lab.page().code();
            assert!(
                lab.code.fits() && code.is_ascii() && !code.contains("NaN"),
                "{code}"
            );
        }
    }
}
