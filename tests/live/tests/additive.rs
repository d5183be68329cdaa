//! Programs that could stop compiling, or change, when their numbers become replaceable and their
//! expressions are lent to an edit.

#![deny(warnings)]
#![forbid(unsafe_code)]

use std::cell::Cell;
use std::rc::Rc;

use easing_core::{Interpolate, Time, Timeline, Tween, tween};
use glam_034::{Vec2, vec2};

fn at<T: Timeline>(tween: &Tween<T>, seconds: f64) -> T::Value {
    tween.timeline().sample(seconds.into())
}

#[test]
fn a_number_may_stand_where_no_call_can() {
    fn size<const N: usize>() -> f32 {
        N as f32
    }
    fn first(numbers: &'static [f32]) -> f32 {
        numbers[0]
    }
    struct Pair(f32, f32);
    let (n, pair, rows) = (2_u8, Pair(1.0, 2.0), [[1.0_f32; 2]; 2]);
    let tween = tween! {
        a = size::<3>() + size::<{ 1 + 1 }>() * 2.0
        and b = match n { 0 | 1 => 1.0, 2..=4 => 2.0_f32, _ => 3.0 }
        and c = first(&[4.0]) + first([5.0].as_slice())
        and d = const { 2.0_f32 * 3.0 } + pair.0 + pair.1 + rows[1][0]
        and e = if matches!(n, 2) { i8::checked_neg(-128) } else { Some(0) }
        and f = (3_000_000_000_u32 as f64, 200 as f32, [0.5_f32; 2].len(), 2_f32.powi(3))
        and g = Pair { 0: 1.0, 1: 7.0 }.1
        and h = (0..4).chain(5..=6).map(|i| i * 2).sum::<i32>()
        and i = if let 1..3 = n { 1_u8 } else { 0 }
        and j = { let [x, _] = [1_u8, 2]; x << 1 }
        and k = match (n, 1.5_f32) { (0, _) => { 1.0 } (1, 0.5..=1.0) => if n > 0 { 2.0 } else { 3.0 } (2, 1.5) if n < 3 => 4.0_f32, _ => 5.0 }
        and l = { let mut sum: f32 = 0.5; for (_, x) in [(1, 1.0), (2, 2.0)] { sum += x * 2.0; } let 1..=2 = n else { panic!() }; sum }
        and m = ((3_000_000_000) as u64 as f64, (n * 2) as f64, (-1) as f64, f64::max(1.0, 2.0) as f32)
        and wait Time::max(const { 1s }, 1s) + 1s
    };
    let v = at(&tween, 0.0);
    assert_eq!([v.a, v.b, v.c, v.d, v.g], [7.0, 2.0, 9.0, 10.0, 7.0]);
    assert_eq!(
        (v.e, v.f, v.h, v.i, v.j),
        (None, (3e9, 200.0, 2, 8.0), 34, 1, 2)
    );
    assert_eq!((v.k, v.l, v.m), (4.0, 6.5, (3e9, 4.0, -1.0, 2.0)));
    assert_eq!(tween.duration(), Some(Time::from_secs(2)));
}

#[test]
fn a_closure_can_still_be_a_function_pointer() {
    fn through(curve: fn(f32) -> f32) -> fn(f32) -> f32 {
        curve
    }
    tween! { struct Half -> f32; 0 -> 8 over 1s through(|t| t * 0.5) }
    let tween = tween! { 0 -> 8 over 1s through(|t| t * 0.5) };
    assert_eq!([at(&tween, 0.5), at(&Half::new().play(), 0.5)], [2.0; 2]);
}

#[test]
fn goals_may_share_what_is_not_copy_and_are_read_once() {
    struct Stage {
        x: f32,
        y: f32,
        goal: f32,
    }
    let reads = Rc::new(Cell::new(0));
    let counter = Rc::clone(&reads);
    let read = move |margin: f32| {
        counter.set(counter.get() + 1);
        margin
    };
    let chase = tween! { for s: Stage; x: -> moving s.goal + read(1.0) over 1s and y: -> moving s.goal + read(2.0) over 1s };
    let mut stage = Stage {
        x: 0.0,
        y: 0.0,
        goal: 4.0,
    };
    let mut chase = chase.start(&stage);
    chase.update(1.0);
    chase.apply(&mut stage);
    assert_eq!((stage.x, stage.y, reads.get()), (5.0, 6.0, 2));
}

#[test]
fn types_may_be_generic_borrowed_or_lack_every_trait() {
    fn glide<T: Interpolate>(from: T, to: T) -> T {
        at(&tween! { from -> to over 2s }, 1.0)
    }
    struct Sign<'a, T, const N: usize> {
        text: &'a str,
        value: T,
        row: [f32; N],
    }
    fn write<'a, T: Clone, const N: usize>(sign: &mut Sign<'a, T, N>, text: &'a str, value: T) {
        let mut tween = tween! { for Sign<'a, T, N>; text = text and value = value and row: [0; N] -> [1; N] over 1s stagger 1s };
        tween.finish();
        tween.apply(sign);
    }
    assert_eq!(
        (glide(0.0, 2.0), glide(Vec2::ZERO, vec2(2.0, 4.0))),
        (1.0, vec2(1.0, 2.0))
    );
    let text = String::from("open");
    let mut sign = Sign {
        text: "",
        value: Rc::new(0),
        row: [0.0; 2],
    };
    write(&mut sign, &text, Rc::new(1));
    assert_eq!((sign.text, *sign.value, sign.row), ("open", 1, [1.0; 2]));
}

#[test]
fn an_item_keeps_its_traits_and_evaluates_each_parameter_once() {
    struct Token(f32);
    fn spend(token: Token, factor: f32) -> f32 {
        token.0 * factor
    }
    tween! { struct Once(token: Token, name: &str, more: impl Fn() -> f32) -> f32; spend(token, 2.0) -> name.len() as f32 + more() * 2.0 over 1s }
    tween! {
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
        struct Plain(count: u32) -> u32;
        repeat count + 1 { 0 -> count over 1s }
    }
    fn is_plain(_: impl Copy + Send + Sync + Unpin + 'static) {}
    static PLAIN: Plain = Plain::new(2);
    let once = Once::new(Token(1.0), "four", || 1.0);
    is_plain((once, PLAIN));
    assert_eq!(at(&once.play(), 0.5), 4.0);
    assert_eq!((PLAIN, at(&PLAIN.play(), 2.5)), (Plain::new(2), 1));
}

#[test]
fn a_macro_may_use_one_number_twice() {
    macro_rules! fill {
        ($n:tt) => {
            tween! { row = [f32::max($n as f32, 0.0); $n] and count = usize::max($n, [0; $n].len()) }
        };
    }
    let value = at(&fill!(2), 0.0);
    assert_eq!((value.row, value.count), ([2.0; 2], 2));
}

#[test]
fn an_expression_may_return_early_or_have_a_tween_in_it() {
    fn slide(end: Option<f32>) -> Option<f32> {
        let tween = tween! { 0 -> end? * 2.0 + at(&tween! { 0 -> 2 over 2s }, 1.0) over 1s };
        Some(at(&tween, 1.0))
    }
    assert_eq!([slide(None), slide(Some(2.0))], [None, Some(5.0)]);
}

#[test]
fn a_frame_allocates_nothing_once_the_tween_has_played() {
    let frame = || at(&tween! { 0 -> 2 over 2s }, 1.0);
    frame();
    assert_eq!(
        allocation_counter::measure(|| assert_eq!(frame(), 1.0)).count_total,
        0
    );
}
