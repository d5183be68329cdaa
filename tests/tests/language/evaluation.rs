//! How an expression is spelt has no say in what it means, or in how often it is evaluated.

use std::cell::Cell;

use easing_core::{Batch, Easing, Interpolate, Time, Timeline, Tween, ease, tween};
use easing_lang::syntax::Body;
use easing_tests::Rng;

use crate::{advance, at};

thread_local!(static CALLS: Cell<u32> = const { Cell::new(0) });

/// How many times it has been called on this thread.
fn count() -> u32 {
    CALLS.set(CALLS.get() + 1);
    CALLS.get()
}

#[allow(non_snake_case)]
fn Roll() -> u32 {
    count()
}

#[allow(non_snake_case)]
fn RollPlus(more: u32) -> u32 {
    count() + more
}

#[test]
fn a_function_with_a_capital_is_called_once() {
    tween! { struct Item -> { x: u32 } emits u32; x = Roll() then emit Roll() }
    let mut expression = tween! { x = Roll() and y = RollPlus(10) then emit RollPlus(20) };
    let mut item = Item::new().play();
    assert_eq!(
        (advance(&mut expression, 1.0), advance(&mut item, 1.0)),
        (vec![23], vec![5])
    );
    for _ in 0..2 {
        assert_eq!(
            (expression.value().x, expression.value().y, item.value().x),
            (1, 12, 4)
        );
    }
    assert_eq!(CALLS.get(), 5);
}

#[test]
fn a_constructor_asks_no_trait_of_its_type_and_takes_none_from_the_tween() {
    #[derive(Debug, PartialEq)]
    enum Sfx {
        Hit(u8),
        Thud,
    }
    fn is_plain(_: impl Copy + Send + Sync) {}
    tween! { struct Item -> { x: Option<u8> } emits Sfx; x = Some(1) then emit Sfx::Hit(3) }
    const ITEM: Tween<Item> = Item::new().play();
    let mut tween = tween! { emit Sfx::Hit(3) then emit Sfx::Thud };
    is_plain((tween, ITEM));
    crate::assert_size(&tween, 24);
    crate::assert_size(&ITEM, 24);
    assert_eq!(advance(&mut tween, 1.0), [Sfx::Hit(3), Sfx::Thud]);
}

#[test]
fn an_item_evaluates_every_built_in_part_of_an_easing_once() {
    tween! {
        struct Shaky -> { a: f32, b: f32 };
        a: 0 -> 1 over 1s shake(3, count()).flip()
        and b: 0 -> 1 over 1s quad_in.chain(shake(3, count()), count() as f32 / 4.0).crossfade(|t| t)
    }
    let tween = Shaky::new().play();
    let b = ease::quad_in
        .chain(ease::shake(3, 2), 0.75)
        .crossfade(|t| t);
    for t in [0.125, 0.5, 0.875] {
        let value = at(&tween, t.into());
        assert_eq!((value.a, value.b), (1.0 - ease::shake(3, 1).at(t), b.at(t)));
    }
    assert_eq!(CALLS.get(), 3);
}

#[test]
fn a_type_is_not_judged_by_its_name() {
    #[derive(Clone, Debug, PartialEq)]
    struct Vec2 {
        x: i32,
    }
    impl Interpolate for Vec2 {
        fn interpolate(&self, to: &Self, t: f32) -> Self {
            assert!((0.0..=1.0).contains(&t), "{t}");
            Self {
                x: self.x.interpolate(&to.x, t),
            }
        }
    }
    type Seconds = f32;
    tween! { struct Slide(time: Seconds) -> { pos: Vec2 }; pos: Vec2 { x: 0 } -> Vec2 { x: 8 } over time then wait 1s }
    const SLIDES: [Slide; 2] = [Slide::new(0.0), Slide::new(1.0)];
    let mut batch = Batch::from_iter(SLIDES);
    batch.update(0.5);
    assert!(batch.values().iter().map(|value| value.pos.x).eq([8, 4]));
}

#[test]
fn a_literal_and_a_variable_of_the_same_value_give_the_same_duration() {
    macro_rules! nanos {
        ($from:tt -> $to:tt at $speed:tt: $type:ty) => {{
            let (from, to): ($type, $type) = ($from, $to);
            let (single, double): (f32, f64) = ($speed, $speed);
            let literal = tween! { x: $from -> $to at $speed/s }.duration();
            assert_eq!(literal, tween! { x: $from -> $to at single/s }.duration());
            assert_eq!(literal, tween! { x: $from -> $to at double/s }.duration());
            assert_eq!(literal, tween! { x: from -> to at $speed/s }.duration());
            literal.map(Time::as_nanos)
        }};
    }
    assert_eq!(nanos!(0.0 -> 1.0 at 3.0: f32), Some(333_333_334));
    assert_eq!(
        nanos!(0.0 -> 1e9 at 90.0: f32).map(|nanos| nanos / 1000),
        Some(11_111_111_111_111)
    );
    assert_eq!(nanos!(0.0 -> 0.3 at 0.1: f32), Some(3_000_000_000));
    assert_eq!(nanos!(0.0 -> 1e30 at 1e-30: f32), None);
    assert_eq!(
        nanos!((0.0, 1.0) -> (3.0, 5.0) at 2.0: (f32, f32)),
        Some(2_500_000_000)
    );
    assert!(nanos!(0.0 -> 0.7 at 6.0: f32) <= Some(Time::from_frames(7, 60).as_nanos()));
    nanos!(0.1 -> 17.3 at 0.7: f32);
    nanos!([0.1, 0.2, 9.0] -> [1.0, 7.7, 0.3] at 1.3: [f32; 3]);
}

#[test]
fn the_language_times_literals_as_the_core_times_variables() {
    let mut rng = Rng::with_seed(2);
    for _ in 0..2000 {
        let mut number =
            || rng.u32(1..100_000) as f32 / rng.choice([1.0, 4.0, 10.0, 1000.0]).unwrap();
        let (from, to, speed) = (number(), number(), number());
        let text = format!("x: {from:?} -> {to:?} at {speed:?}/s");
        let (outline, Ok(Body::Steps(steps))) = easing_lang::parse::tween(text.parse().unwrap())
        else {
            panic!("{text}");
        };
        let plan = easing_lang::check::program(&outline, &steps).unwrap().plan;
        let played = tween! { x: from -> to at speed/s }.duration().unwrap();
        assert_eq!(
            plan.length.known(),
            Some(played.as_nanos().into()),
            "{text}"
        );
    }
}

#[test]
fn good_rust_compiles_in_an_item() {
    #[derive(Clone, Copy)]
    enum Mode {
        Third = 3,
    }
    tween! {
        struct All(n: i64, k: f32, state: Mode) -> { a: f32, x: f32, c: f32 };
        a: 0 -> 1 over 1s |t| t.powf(k) and x = state as u8 as f32
        and c: 0 -> 1 over 1s quad_in.chain(|t| t * t * k, 0.5)
        then wait 50ms * n
    }
    tween! { struct Cast(state: u8) -> { x: f32 }; x = state as f32 }
    let all = All::new(4, 2.0, Mode::Third);
    let value = all.sample(Time::from_millis(750));
    assert_eq!((value.a, value.x, value.c), (0.5625, 3.0, 0.75));
    assert_eq!(all.duration(), Some(Time::from_millis(1200)));
    assert_eq!(Cast::new(7).play().value().x, 7.0);
}

#[test]
fn an_easing_takes_closures_and_methods_of_your_own() {
    trait Halved: Easing + Sized {
        fn halved(self, by: impl Fn(f32) -> f32) -> impl Easing {
            move |t| by(self.at(t))
        }
    }
    impl<E: Easing> Halved for E {}
    let (d, linear) = (1.0, |t: f32| t * t);
    let tween = tween! {
        a: 0 -> 1 over 1s quad_in.chain(|t| t * t, 0.5)
        and b: 0 -> 1 over 1s power_in(2).halved(|y| y.abs() / 2.0).flip()
        and c: 0 -> 1 over { d } (linear)
    };
    let value = at(&tween, 0.75);
    assert_eq!((value.a, value.c), (0.625, 0.5625));
    assert!((value.b - (1.0 - 0.5625 / 2.0)).abs() < 1e-6);
}

#[test]
fn rust_that_looks_like_a_slip_is_still_rust() {
    struct Scaled {
        by: f32,
    }
    impl Easing for Scaled {
        fn at(&self, t: f32) -> f32 {
            t * self.by
        }
    }
    let path = &easing_core::MotionPath::new(easing_core::Spline::linear(&[0.0, 4.0]).unwrap());
    let (speed, linear) = (1.0, |t: f32| t / 2.0);
    let [half, square]: [fn(f32) -> f32; 2] = [linear, |t| t * t];
    let tween = tween! {
        a: 0 -> 1 over 1s move |t: f32| -> f32 { t / 2.0 }
        and b: 0 -> 1 at speed/s (linear)
        and c: 0 -> 1 over 1s Scaled { by: 0.5 }
        and d: 0 -> 1 at speed/s if 1.0 <= speed { half } else { square }
        and f: 0 -> 1 over 1s match (0, 1) { (0, _) => half, _ => square }
        and repeat 2 | 1 { e: follow std::convert::identity(path) over 8s }
    };
    let v = at(&tween, 0.5);
    assert_eq!([v.a, v.b, v.c, v.d, v.e, v.f], [0.25; 6]);
    assert_eq!(tween.duration(), Some(Time::from_secs(24)));
}

#[test]
fn a_time_variable_is_read_again_once_it_may_have_changed() {
    fn doubled(length: &mut f32) -> f32 {
        *length *= 2.0;
        1.0
    }
    let mut length = 1.0_f32;
    let tween = tween! { x: 0 -> 1 over length then wait length then x: 0 -> doubled(&mut length) over length };
    assert_eq!(tween.duration(), Some(easing_core::Time::from_secs(4)));
}
