use std::cell::RefCell;
use std::f32::consts::{FRAC_PI_2, PI};

use easing_core::{Angle, tween};
use glam_034::{Vec2, vec2};

use crate::{at, seconds};

#[test]
fn expressions_are_evaluated_once_in_source_order_when_the_tween_is_made() {
    let log = RefCell::new(Vec::new());
    let note = |n: u8| {
        log.borrow_mut().push(n);
        f32::from(n)
    };
    let mut tween = tween! {
        x: note(1) -> note(2) over note(3) power_in(note(4)) and y: note(5) by note(6) at note(7)/s
        overlap note(8) emit note(9)
        then repeat note(10) as u8 { z: [note(11); 2] -> [0; 2] over 1s stagger note(12) }
        then repeat 0 { w = note(13) then wait note(14) }
    };
    tween.update(1000.0);
    assert_eq!((tween.value().x, tween.events().next()), (2.0, Some(9.0)));
    assert_eq!(log.take(), (1..=14).collect::<Vec<_>>());
}

#[test]
fn a_later_change_to_a_variable_does_not_reach_the_tween() {
    let mut target = 10.0_f32;
    let tween = tween! { x: 0 -> target over 1s };
    target += 5.0;
    assert_eq!((at(&tween, 1.0).x, target), (10.0, 15.0));
}

#[test]
fn bare_numbers_take_the_type_of_the_channel_and_are_otherwise_f32() {
    let (byte, wide, pair) = (200_u8, 1.0_f64, (4_i32, 1.0_f64));
    let tween = tween! {
        plain: -1 -> 1 / 2 over 1s and byte: 0 -> byte over 1s and wide: wide -> 0.1 over 1s
        and pair: (-4, 0) -> pair over 1s and list: [0, -2.5] -> [1; 2] over 1s and nested: ((0, 1), [2]) -> ((1, 2), [3]) over 1s
        and huge: 0_u64 -> 18446744073709551615 over 1s
    };
    let (middle, end) = (at(&tween, 0.5), at(&tween, 1.0));
    assert_eq!(
        (middle.plain, middle.byte, middle.pair, middle.list),
        (-0.25_f32, 100_u8, (0, 0.5), [0.5_f32, -0.75])
    );
    assert_eq!(middle.nested, ((0.5_f32, 1.5_f32), [2.5_f32]));
    assert_eq!((end.wide, end.huge), (0.1_f64, u64::MAX));
}

#[test]
fn integers_round_rather_than_truncate() {
    let count = tween! { n: 0_i32 -> 3 over 3s and down: 0_i32 -> -3 over 3s };
    assert_eq!(
        [0.4, 0.6, 2.6].map(|t| (at(&count, t).n, at(&count, t).down)),
        [(0, 0), (1, -1), (3, -3)]
    );
}

#[test]
fn degrees_are_radians() {
    let start = Angle::from_degrees(350.0);
    let turn = tween! { spin: -90deg -> 180deg over 1s and aim: start -> 10deg over 1s and dir = Vec2::from_angle(90deg) };
    assert_eq!((at(&turn, 0.0).spin, at(&turn, 1.0).spin), (-FRAC_PI_2, PI));
    assert!(
        at(&turn, 0.5).aim.radians().sin().abs() < 1e-6 && at(&turn, 0.5).aim.radians().cos() > 0.0
    );
    assert!(at(&turn, 0.0).dir.distance(Vec2::Y) < 1e-6);
}

#[test]
fn a_motion_with_no_start_goes_on_from_what_was_left() {
    let step = vec2(1.0, 2.0);
    let walk = tween! {
        x: 1 -> 3 over 1s then by 2 over 1s then x = 10 then by -4 over 1s then -> 0 over 1s
        and p: Vec2::ONE by step over 0.5s then p: by step over 1s
    };
    assert_eq!(
        [0.5, 1.5, 2.0, 2.5, 3.5].map(|t| at(&walk, t).x),
        [2.0, 4.0, 10.0, 8.0, 3.0]
    );
    assert_eq!(at(&walk, 5.0).p, vec2(3.0, 5.0));
}

#[test]
fn a_long_chain_of_relative_steps_adds_up() {
    let d = 1_i32;
    let chain = tween! {
        n: 0 by d over 1s then by d over 1s then by d over 1s then by d over 1s then by d over 1s then by d over 1s
        then by d over 1s then by d over 1s then by d over 1s then by d over 1s then by d over 1s then by d over 1s
    };
    assert!((0..=12).all(|t| at(&chain, t.into()).n == t));
}

#[test]
fn a_motion_leaves_the_value_of_its_easing_at_one() {
    let half = |t: f32| t / 2.0;
    let tween = tween! {
        a: 1 -> 9 over 1s shake(3, 7) and b: 1 -> 9 over 1s rebound and c: 1 -> 9 over 1s half
        then a: by 1 over 1s and b: by 1 over 1s and c: by 1 over 1s
    };
    let end = at(&tween, 2.0);
    assert_eq!((end.a, end.b, end.c), (2.0, 2.0, 6.0));
}

#[test]
fn a_channel_holds_its_first_start_before_its_first_step_and_its_last_value_between_steps() {
    let tween = tween! { wait 1s then x: 5 -> 6 over 1s then wait 1s then x: 20 -> 30 over 1s and tag = "late" };
    assert_eq!(
        [0.0, 0.99, 2.0, 2.99, 3.0].map(|t| at(&tween, t).x),
        [5.0, 5.0, 6.0, 6.0, 20.0]
    );
    assert_eq!(at(&tween, 0.0).tag, "late");
}

#[test]
fn a_speed_gives_the_duration() {
    let (goal, speed, still) = (vec2(30.0, 40.0), 25, 0.0_f32);
    assert_eq!(seconds(&tween! { x: 900 -> 300 at 300/s }), Some(2.0));
    assert_eq!(seconds(&tween! { p: (0, 0) by (3, 4) at 10/s }), Some(0.5));
    assert_eq!(
        seconds(&tween! { p: Vec2::ZERO -> goal at speed/s then -> goal at speed * 2/s }),
        Some(2.0)
    );
    assert_eq!(seconds(&tween! { a: 0 -> 180deg at 90deg/s }), Some(2.0));
    assert_eq!(seconds(&tween! { x: 1 -> 1 at still/s }), Some(0.0));
    let stuck = tween! { x: 1 -> 2 at still/s then x = 3 };
    assert_eq!((seconds(&stuck), at(&stuck, 1.0).x), (None, 1.0));
    assert_ne!(at(&stuck, f64::INFINITY).x, 3.0);
}

#[test]
fn each_element_of_a_stagger_starts_one_interval_later() {
    let (gap, goal) = (0.5_f32, [4.0_f32; 3]);
    let fixed = tween! { x: [0; 3] -> [4; 3] over 1s stagger 500ms };
    let varying = tween! { x: [0; 3] -> goal over 1s stagger gap };
    assert_eq!((seconds(&fixed), seconds(&varying)), (Some(2.0), Some(2.0)));
    for (time, expected) in [
        (0.0, [0.0; 3]),
        (0.75, [3.0, 1.0, 0.0]),
        (1.5, [4.0, 4.0, 2.0]),
        (2.0, [4.0; 3]),
    ] {
        assert_eq!(
            (at(&fixed, time).x, at(&varying, time).x),
            (expected, expected)
        );
    }
}

#[test]
fn arithmetic_on_bare_numbers_takes_the_type_of_the_channel() {
    let (float, integer) = (0.0_f64, 0_i8);
    let tween = tween! { a: float -> 1 / 4 over 1s and b: integer -> -(7 / 2) over 1s and c: float -> 2 * 90deg over 1s };
    let end = at(&tween, 1.0);
    assert_eq!((end.a, end.b, end.c), (0.25, -3, std::f64::consts::PI));
}
