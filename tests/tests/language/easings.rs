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
        and d: 0 -> 1 over 1s power_in(power) and e: 0 -> 1 over 1s steps_with(4, Jump::Start)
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

/// The macro keeps its own list of the built-in easings, with their types and where they end.
#[test]
fn every_built_in_easing_starts_moves_and_ends_as_its_function_does() {
    macro_rules! check {
        ($($name:ident $(($($arg:expr),*))?)*) => {[$({
            tween! {
                struct Item(zero: u32) -> { x: f32 };
                repeat 2 yoyo { x: 0 -> 1 over 1s $name $(($($arg),*))? } then wait 1s
                then x: 0 -> 1 over 1s $name $(($(if zero == 0 { $arg } else { $arg }),*))? then repeat zero { wait 1s } then wait 1s
            }
            let (tween, easing) = (Item::new(0).play(), ease::$name $(($($arg),*))?);
            assert_eq!([2.5, 3.25, 4.5].map(|t| at(&tween, t).x), [0.0, 0.25, 1.0].map(|t| easing.at(t)), stringify!($name));
            stringify!($name)
        }),*]};
    }
    let plain = check! {
        linear step smoothstep smootherstep rebound
        quad_in quad_out quad_in_out cubic_in cubic_out cubic_in_out quart_in quart_out quart_in_out
        quint_in quint_out quint_in_out sine_in sine_out sine_in_out expo_in expo_out expo_in_out
        circ_in circ_out circ_in_out back_in back_out back_in_out elastic_in elastic_out elastic_in_out
        bounce_in bounce_out bounce_in_out back_sine_in back_sine_out back_sine_in_out
        elastic_sine_in elastic_sine_out elastic_sine_in_out
    };
    assert!(
        Ease::NAMED
            .iter()
            .all(|ease| plain.contains(&ease.name().unwrap()))
    );
    #[allow(clippy::if_same_then_else)]
    let _ = check! {
        power_in(0.0) power_out(2.5) power_in_out(0.5) exponential(-3.0) polynomial(9.0, -4.0) spring(0.9)
        back_in_with(3.0) back_out_with(0.0) back_in_out_with(2.0) elastic_in_with(2.0, 0.4) elastic_out_with(1.0, 9.0)
        elastic_in_out_with(1.5, 0.2) bounce_in_with(0, 0.0) bounce_out_with(9, 1.0) bounce_in_out_with(2, 0.3)
        impulse(4.0) exp_pulse(2.0, 2.0) punch(3) shake(5, 1) cubic_bezier(1.0, -2.0, 0.0, 3.0)
        steps(3) steps_with(3, ease::Jump::Both) steps_with(1, ease::Jump::None)
    };
}
