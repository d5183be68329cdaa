use easing_core::{Ease, Easing, ease, tween};

use crate::at;

#[test]
fn built_in_easings_need_no_import_and_hide_no_variable() {
    let (linear, step, spring) = (2.0_f32, 6.0_f32, 1.0_f32);
    let tween = tween! { x: linear -> step over spring linear and y: 0 -> step over 1s step };
    assert_eq!((at(&tween, 0.25).x, at(&tween, 0.25).y), (3.0, 0.0));
}

#[test]
fn numbers_for_built_in_easings_need_no_decimal_point() {
    let power = 2.0;
    let tween = tween! {
        a: 0 -> 1 over 1s cubic_bezier(0, 0, 1, 1) and b: 0 -> 1 over 1s power_in(3) and c: 0 -> 1 over 1s steps(4)
        and d: 0 -> 1 over 1s power_in(power) and e: 0 -> 1 over 1s steps_with(4, ease::Jump::Start)
    };
    let value = at(&tween, 0.4);
    for (found, expected) in [
        (value.a, 0.4),
        (value.b, 0.064),
        (value.c, 0.25),
        (value.d, 0.16),
        (value.e, 0.5),
    ] {
        assert!((found - expected).abs() < 1e-6, "{found} is not {expected}");
    }
}

#[test]
fn combinators_apply_to_built_in_names() {
    let tween = tween! { a: 0 -> 8 over 1s quad_in.there_and_back() and b: 0 -> 8 over 1s linear.window(0.5, 1).flip() and c: 0 -> 8 over 1s polynomial(0, 1).crossfade(linear) };
    assert_eq!(
        (
            at(&tween, 0.25).a,
            at(&tween, 1.0).a,
            at(&tween, 0.75).b,
            at(&tween, 0.5).c
        ),
        (2.0, 0.0, 6.0, 3.0)
    );
}

struct Square;

impl Easing for Square {
    fn at(&self, t: f32) -> f32 {
        t * t
    }
}

fn square(t: f32) -> f32 {
    t * t
}

fn squaring() -> impl Easing {
    Square
}

struct Style {
    curve: Ease,
}

impl Style {
    fn quarter(&self) -> f32 {
        at(&tween! { x: 0 -> 1 over 1s self.curve }, 0.5).x
    }
}

#[test]
fn any_easing_of_your_own_works() {
    let (not_clone, pointer): (_, fn(f32) -> f32) = (Square, square);
    let tween = tween! {
        a: 0 -> 1 over 1s Square and b: 0 -> 1 over 1s square and c: 0 -> 1 over 1s squaring()
        and d: 0 -> 1 over 1s not_clone and e: 0 -> 1 over 1s not_clone and f: 0 -> 1 over 1s pointer
        and g: 0 -> 1 over 1s |t| t.abs() * t and h: 0 -> 1 over 1s ease::quad_in and i: 0 -> 1 over 1s self::square
    };
    let v = at(&tween, 0.5);
    assert_eq!([v.a, v.b, v.c, v.d, v.e, v.f, v.g, v.h, v.i], [0.25; 9]);
    assert_eq!(
        Style {
            curve: "quad_in".parse().unwrap()
        }
        .quarter(),
        0.25
    );
}

#[test]
fn an_item_takes_easings_and_their_arguments_as_parameters() {
    tween! {
        struct Three(curve: Ease, power: f32, cubic_in: fn(f32) -> f32) -> { a: f32, b: f32, c: f32, d: f32 };
        a: 0 -> 1 over 1s curve and b: 0 -> 1 over 1s power_in(power) and c: 0 -> 1 over 1s cubic_in and d: 0 -> 1 over 1s square
    }
    let v = at(
        &Three::new("quad_in".parse().unwrap(), 2.0, square).play(),
        0.5,
    );
    assert!(
        [v.a, v.b, v.c, v.d].iter().all(|x| (x - 0.25).abs() < 1e-6),
        "{v:?}"
    );
}

#[test]
fn brackets_choose_your_own_easing_over_a_built_in_of_the_same_name() {
    let cubic_in = square;
    assert_eq!(at(&tween! { x: 0 -> 1 over 1s (cubic_in) }, 0.5).x, 0.25);
}
