//! The timelines of `reference/timelines.json`, in its order, against what GSAP made of them.

use easing_core::{Time, Timeline, Tween, tween};
use easing_tests::{numbers, reference};
use serde_json::Value;

#[derive(Default)]
struct Channels {
    a: f32,
    b: f32,
    c: f32,
}

/// Reaches each sample twice: by playing on from the one before, and by seeking.
#[track_caller]
fn check<T: Timeline<Target = Channels> + Clone>(case: Option<Value>, mut played: Tween<T>) {
    let case = case.expect("a case for each tween");
    assert_eq!(
        played.duration().map(Time::as_secs_f64),
        case["duration"].as_f64()
    );
    let mut sought = played.clone();
    for (i, time) in numbers(&case["t"]).into_iter().enumerate() {
        played.update(Time::from(time) - played.elapsed());
        sought.seek(time);
        for tween in [&played, &sought] {
            let mut shown = Channels::default();
            tween.apply(&mut shown);
            for (name, found) in [("a", shown.a), ("b", shown.b), ("c", shown.c)] {
                let expected = case["values"].get(name).map_or(0.0, |all| numbers(all)[i]);
                assert!(
                    (f64::from(found) - expected).abs() <= 5e-5,
                    "at {time} s `{name}` is {found}, not {expected}"
                );
            }
        }
    }
    assert!(played.is_finished());
}

#[test]
fn every_timeline_matches_gsap() {
    let mut cases = reference("timelines").into_iter();
    macro_rules! next_case {
        ($($body:tt)*) => { check(cases.next(), tween! { for Channels; $($body)* }) };
    }
    next_case! {
        a: -4.9375 -> 2.5625 over 1s
    }
    next_case! {
        wait 0.5s then a: 5.0625 -> 9.625 over 0.875s bounce_in_out then wait 0.5s
        then a: -> 2.25 over 0.5s sine_in_out then a: -1.5 -> -0.875 over 1.5s quint_in then wait 0.5s
    }
    next_case! {
        a: -0.375 -> -1.9375 over 0.25s cubic_out then repeat 3 { wait 0.5s
        then a: -> -0.1875 over 0.25s quad_in } then a: -> 5.375 over 0.625s cubic_in_out
    }
    next_case! {
        a: -4.3125 -> -9.1875 over 0.375s quart_in_out then repeat 2 yoyo { a: -> 6 over 1s cubic_in_out }
        then a: -> -5.9375 over 1s sine_out
    }
    next_case! {
        a: 3.0625 -> 5.1875 over 0.875s cubic_in then repeat 3 yoyo { a: -> -0.9375 over 1.125s circ_in
        then wait 0.5s } then a: -> 9.9375 over 1s cubic_out
    }
    next_case! {
        a: 4.6875 -> -6.9375 over 1.25s quart_in then repeat 2 yoyo { wait 0.5s
        then a: -1.75 -> -7 over 0.375s sine_in_out } then a: -> 1.5625 over 1s quad_out
    }
    next_case! {
        a: -8.3125 -> -9.0625 over 0.5s sine_in
        then repeat 2 yoyo { a: 7.3125 -> 9.8125 over 0.375s sine_in_out } then wait 0.5s
        then a: -> -1.9375 over 1s cubic_in_out
    }
    next_case! {
        repeat 2 yoyo { repeat 3 yoyo { a: 4.0625 -> 9.0625 over 1.125s bounce_out }
        then repeat 2 { b: 9.3125 -> 8.375 over 1.125s circ_in_out } then a: -> -7.75 over 1.5s }
    }
    next_case! {
        repeat 1 { b: -0.5 -> 2.5625 over 1.375s quint_in }
        then repeat 2 yoyo { repeat 1 { a: 9.125 -> -9.75 over 0.5s quint_in }
        then c: 5.8125 -> 2.9375 over 0.375s bounce_in and a: -> 1.375 over 1s circ_out then { wait 0.5s
        then wait 0.875s } and c: -> -6.8125 over 0.375s bounce_in }
    }
    next_case! {
        { wait 0.75s then b: 8.625 -> 9.125 over 0.125s quad_out then b: -> -8 over 1s quart_in }
        and repeat 3 yoyo { a: -5.5 -> 8.1875 over 1s circ_in }
        and repeat 2 { c: -7.3125 -> 8.8125 over 1.25s bounce_out } then { b: -> 9.9375 over 0.125s quint_out
        and a: -> 5.625 over 1.25s bounce_out and wait 1s then { c: -> -6.5625 over 1s circ_in
        then b: -6 -> -8 over 0.625s then a: -> -4.0625 over 0.25s quart_in_out }
        then c: -> 0.0625 over 0.625s cubic_in_out and { wait 0.75s then b: -> -4.5 over 0.25s quint_in_out } }
    }
    next_case! {
        repeat 2 { { c: -0.25 -> -3.9375 over 0.75s sine_out then c: -> 3.875 over 1.5s quad_in
        then c: -> 9.75 over 0.625s quint_out } and { wait 0.25s
        and b: 3.9375 -> -8.5 over 0.25s quint_in_out } }
    }
    next_case! {
        repeat 2 yoyo { c: 7.5 -> 4.3125 over 1.5s quart_out and b: 6 -> -5.25 over 1.25s circ_in }
        and { { a: 2.875 -> -1.125 over 0.25s quint_in then a: 9.5625 -> 8.125 over 0.375s sine_out }
        then repeat 2 yoyo { a: -> -5.5 over 1s sine_out } then repeat 2 { a: -> 3.875 over 1s sine_out } }
    }
    next_case! {
        repeat 3 { c: -5.125 -> 6.0625 over 0.375s quart_in and a: -2.0625 -> -2.875 over 1.375s quart_in_out
        and b: 8 -> 6.375 over 1.125s cubic_in_out }
    }
    next_case! {
        { b: -10 -> -4.4375 over 0.125s sine_in_out then b: -7.375 -> 5.9375 over 1.25s quart_in_out }
        and { c: 7.0625 -> -4.125 over 0.25s quad_out then c: -0.0625 -> -5 over 0.625s quad_in_out
        then wait 1.5s }
    }
    next_case! {
        repeat 2 yoyo { a: 7.9375 -> 9.3125 over 0.75s cubic_in_out }
        and repeat 2 { c: 9.875 -> 2.5 over 0.75s quart_in_out }
        then { { a: -8.375 -> -7.625 over 1s quint_in_out then wait 0.75s
        then c: -2.0625 -> 10 over 1.375s quint_in_out }
        then repeat 3 yoyo { c: -> -1.4375 over 1.25s quart_in_out }
        then repeat 2 { a: -7.125 -> -6.25 over 0.375s bounce_in } } then { c: -> 0.5 over 1s quad_in_out
        then c: -> 5.3125 over 1.375s bounce_in_out then c: 8.375 -> -8.4375 over 0.75s bounce_out }
        and a: -> -2.4375 over 0.875s quint_in
    }
    next_case! {
        repeat 2 yoyo { a: -1.9375 -> -2.3125 over 0.625s quad_in_out }
        and { repeat 4 { c: -1.125 -> 5.875 over 1.5s quint_out }
        and { b: -2.625 -> 3.0625 over 1.25s cubic_in_out then b: -> -1.3125 over 0.5s bounce_in } }
    }
    next_case! {
        repeat 1 yoyo { a: -0.625 -> -0.3125 over 0.75s quint_in
        then repeat 3 yoyo { b: 6 -> -6.25 over 0.375s sine_in_out } and { a: 5 -> 8.125 over 0.5s quint_in_out
        then a: -> 1.9375 over 0.25s bounce_out } and repeat 2 { wait 0.375s } }
    }
    next_case! {
        repeat 3 yoyo { repeat 3 yoyo { b: 9.0625 -> 3.875 over 0.125s } }
        then c: 1 -> 4.75 over 1.5s circ_in_out then c: -5.75 -> -5.625 over 1.125s bounce_out
        and { b: -> 1.125 over 0.875s sine_out then b: -> -4.375 over 0.875s quart_in }
        and repeat 3 yoyo { a: -3 -> -9.9375 over 0.5s bounce_out }
    }
    next_case! {
        repeat 4 yoyo { b: 9.8125 -> 3.9375 over 0.625s bounce_in_out }
        then repeat 4 yoyo { a: -0.5625 -> 3 over 1.375s quad_out }
        then { c: 1.25 -> 8.125 over 1s bounce_in_out then c: -> 0 over 0.875s quart_in_out
        then a: -> -6.8125 over 0.125s cubic_out }
    }
    next_case! {
        a: 0.1875 -> -0.6875 over 1.125s quad_out and c: 8.5 -> 0.375 over 0.625s sine_in and wait 1.125s
        then c: 8.75 -> -3.4375 over 1.25s circ_in_out and b: 5.5625 -> 1.125 over 1s cubic_in
        then repeat 2 yoyo { wait 1.25s }
    }
    next_case! {
        b: 0.75 -> -2.125 over 1.125s circ_out and a: 5 -> 8 over 0.5s bounce_in
        then { b: -> -5.875 over 0.625s circ_in then b: -> 6.75 over 0.125s quint_in }
        then repeat 2 { a: -> 3.3125 over 1.375s sine_in }
    }
    next_case! {
        { { wait 1.375s then b: -8.25 -> 5.25 over 0.375s circ_out then b: -> 3.1875 over 1.25s quint_in_out }
        then { b: -1.875 -> -7.1875 over 0.875s sine_in_out then b: -> -5.5625 over 0.25s quad_in_out
        then b: -> 7.25 over 0.125s bounce_in } then { b: -> 2.5 over 1.375s quad_in_out
        then b: -9.375 -> -5.5625 over 0.5s circ_out then b: -> -7.875 over 0.375s cubic_in } }
        and { repeat 1 { a: -8.5625 -> 7.75 over 0.125s } then c: -10 -> 10 over 0.75s quart_in
        then repeat 1 yoyo { a: -> -3.1875 over 1s quint_out } }
    }
    next_case! {
        repeat 4 yoyo { repeat 2 { { b: -5.5625 -> -2 over 0.625s quad_in
        and c: -2.875 -> -5.875 over 0.875s circ_in_out } and { a: -9.875 -> 4.75 over 0.625s cubic_in_out
        then a: -5.625 -> 9 over 0.125s quint_in then wait 0.5s } } }
    }
    next_case! {
        a: 8.1875 -> -1.3125 over 0.625s quint_in and b: 3.625 -> 7.125 over 1.375s quint_in_out
        and c: -7.5625 -> 5.625 over 0.25s quad_out then { wait 0.75s
        then b: -> 8.8125 over 0.75s quint_in_out } and wait 0.5s
    }
    next_case! {
        repeat 1 { b: 6.875 -> 1.5 over 0.875s quart_in_out } and { wait 0.875s
        then repeat 2 { a: -7.1875 -> 1.5625 over 0.5s circ_in_out } } then { a: -> 3.4375 over 0.625s quad_out
        and wait 0.875s then repeat 3 { c: 6.0625 -> 3.8125 over 0.625s quad_in_out }
        then repeat 3 yoyo { c: -> 4 over 0.25s quad_in } }
    }
    next_case! {
        { b: 0.75 -> 0.375 over 0.75s circ_out then wait 1.5s then b: -> -2.4375 over 0.125s bounce_out }
        and { { wait 1.625s then wait 0.875s } and c: 2.625 -> -2.5625 over 1.5s quart_in }
    }
    next_case! {
        { wait 0.25s and c: -2.125 -> -6.6875 over 1.5s quart_in then { a: 9.9375 -> -5.625 over 1s cubic_in
        then a: -5.5 -> 9.5 over 1.25s quint_in then wait 1.5s } then c: -> -4.125 over 0.625s cubic_in }
        then { c: -> 3 over 0.5s quint_in_out then c: -7.4375 -> -7.0625 over 1s cubic_in_out
        then c: -> -6.5 over 0.625s quart_in } and { b: 2.9375 -> -5.375 over 0.875s quint_out
        then b: -> 0.5 over 1.375s sine_in_out } then a: 4.3125 -> 8.4375 over 1.25s circ_in
    }
    next_case! {
        { a: 0.6875 -> -4.0625 over 1.375s quart_in then { wait 0.5s and a: -> -5.8125 over 1.25s circ_in_out
        then wait 0.375s and c: 6.1875 -> -5.625 over 0.75s circ_out
        and b: 0.1875 -> -6.3125 over 0.875s bounce_in_out } then b: -> -1.0625 over 0.875s quad_out }
        then repeat 2 { { wait 1.125s and c: -> -1.625 over 1.375s } and { a: -> -3.6875 over 0.125s circ_in_out
        then a: -> -8.375 over 0.875s bounce_in_out then a: -> -9.125 over 0.625s sine_in_out } }
    }
    next_case! {
        { b: -1.5625 -> -4.3125 over 0.625s then b: -> 7.5 over 0.25s cubic_in_out
        then { { b: -> -7.375 over 1.375s bounce_in then wait 1.25s }
        then repeat 1 yoyo { b: -> 0.4375 over 1.25s quart_in } } } and { a: 8.5 -> 4.4375 over 0.5s circ_in_out
        then { { c: -8.5 -> 9.375 over 0.375s bounce_out then c: -> -8.75 over 0.5s sine_in_out
        then a: -7.9375 -> -7.375 over 0.375s circ_in } then a: -> -8.5625 over 0.625s bounce_in_out
        and c: 2.9375 -> -1.6875 over 0.125s bounce_out then c: -> 6.125 over 1.375s quart_out
        and wait 0.25s } }
    }
    next_case! {
        repeat 3 { b: -3 -> -7.25 over 0.375s circ_out } and { a: -6.9375 -> -2.4375 over 0.875s quad_in
        then a: -> -0.125 over 0.875s cubic_in } and { c: -3.625 -> -0.8125 over 1.375s quint_out
        then c: -0.75 -> 5.6875 over 0.75s quart_in_out then c: -5.625 -> 0.875 over 0.375s quad_in }
    }
    next_case! {
        repeat 2 { c: -0.375 -> -8.375 over 1s } and { wait 1.25s then a: -2.625 -> -3.375 over 0.75s quint_in
        then a: -4.875 -> -8.5625 over 1.125s quart_in } and { b: -0.6875 -> 3.375 over 1s quint_in_out
        then wait 0.625s then b: -> 8.9375 over 1s sine_out }
    }
    next_case! {
        { a: 4.5 -> -8.4375 over 0.375s sine_out then a: 4.6875 -> 4.0625 over 0.375s bounce_out
        then a: -7.625 -> 3.8125 over 1s bounce_in } and { c: -4.1875 -> 1.375 over 0.875s bounce_in
        and b: -8.125 -> 9.625 over 0.375s quint_out }
    }
    next_case! {
        repeat 3 yoyo { b: -2.125 -> 0.1875 over 1.375s circ_in_out
        and { { c: 2.3125 -> -7.4375 over 1.375s bounce_in_out then c: -1.75 -> -8.6875 over 0.625s quart_in }
        then repeat 1 { wait 1.25s } } }
    }
    next_case! {
        repeat 3 yoyo { repeat 1 { a: -2.4375 -> -2.9375 over 0.25s bounce_out
        and b: -7.125 -> 8.875 over 0.75s quad_out }
        then repeat 4 yoyo { c: -6.5 -> -6.5 over 1.125s sine_in_out and b: -> 2.625 over 0.625s quint_in
        and a: -2.4375 -> 1.8125 over 0.75s quad_in_out } }
    }
    next_case! {
        repeat 4 yoyo { repeat 3 yoyo { b: -0.125 -> 3.125 over 1s sine_in } }
        and { repeat 2 yoyo { c: -9.5625 -> 0.4375 over 0.125s bounce_out }
        then c: 6.8125 -> 6.3125 over 0.125s quad_out }
        and repeat 2 yoyo { repeat 3 { a: 6.5 -> 8.375 over 0.875s } }
    }
    next_case! {
        { { c: 5.375 -> -1.0625 over 0.25s then wait 0.25s then c: -> -0.8125 over 1.5s sine_out }
        and { a: -9.875 -> 6.0625 over 0.125s sine_in then a: -> -7.5625 over 0.375s sine_in
        then a: -> -9 over 0.75s bounce_in_out } } and repeat 2 { wait 0.25s
        then b: -5.4375 -> -3.5 over 0.625s quad_in }
    }
    next_case! {
        { b: 7 -> -6.4375 over 0.625s bounce_in_out then wait 1s then wait 0.75s }
        and { a: -7.5625 -> 8.4375 over 1s quad_out then a: -> 6.125 over 0.625s cubic_in_out
        then a: 2.375 -> 2.375 over 1.5s circ_out } and { wait 1.25s
        then c: -9.5 -> -4.125 over 0.625s quad_in_out then c: -> -5.9375 over 0.125s bounce_in_out }
    }
    next_case! {
        { { wait 1.125s then wait 1.125s } and c: 8.8125 -> 1.9375 over 1.125s sine_in_out
        then { c: 1.25 -> 5.1875 over 1.125s quad_in then wait 0.375s then wait 0.125s }
        then { c: -> -7.1875 over 0.5s bounce_in_out then c: -> 9.0625 over 0.25s cubic_in_out
        then c: -5.1875 -> 6.5625 over 0.625s quint_out } } and b: -0.3125 -> -5.25 over 1.375s
        and repeat 1 { wait 1s then a: -0.125 -> 4 over 0.375s quart_in }
    }
    next_case! {
        repeat 2 yoyo { { a: 5.875 -> -4.9375 over 0.375s cubic_in_out
        and b: 4.8125 -> 6.875 over 0.75s bounce_in_out } and { c: 1.3125 -> 5.875 over 1s quad_in
        then c: -3.3125 -> 0.8125 over 0.875s sine_out then c: -> 1.8125 over 0.125s bounce_out } }
    }
    next_case! {
        repeat 3 yoyo { c: 4.375 -> -3.5 over 0.625s circ_in } then c: -> 0.0625 over 1.25s quint_in
        and b: -5.8125 -> 3.8125 over 1.125s quint_in then { wait 0.875s
        then a: -0.8125 -> -7.8125 over 1.375s quad_in }
    }
    next_case! {
        { c: -3.0625 -> -6.375 over 0.25s bounce_out then c: -> 2.5 over 1.5s bounce_in_out
        then c: -> -7.8125 over 1.375s quad_out } and repeat 2 yoyo { a: 8.4375 -> -2.6875 over 1.5s circ_out }
    }
    next_case! {
        wait 1.5s and wait 0.625s and a: 4.25 -> -4.3125 over 1.125s circ_out then { wait 1.625s
        then b: -5.875 -> 4.875 over 0.625s cubic_out } and a: 2.875 -> 7 over 1.375s quint_in
    }
    next_case! {
        { a: -6.3125 -> -4 over 1s then a: -> 5.1875 over 0.875s sine_in_out then wait 1.25s }
        and c: 8.625 -> 6.25 over 0.375s cubic_out
    }
    next_case! {
        b: 1.8125 -> -1.625 over 1s and { { c: -6.3125 -> 1.8125 over 0.25s quint_out then wait 0.25s }
        then { c: -> 2.5 over 1.375s cubic_in_out then c: -> -4.9375 over 0.375s sine_out
        then c: -> -7.875 over 0.375s sine_in } then { c: -> -5.5 over 0.5s quint_in then wait 0.875s
        then c: -3.375 -> -0.5625 over 0.875s quad_in } } and { { wait 0.25s
        then a: 7.875 -> -3.0625 over 1.5s cubic_in } then { a: -2.6875 -> 1.125 over 0.25s bounce_in_out
        then wait 0.25s then a: -9.0625 -> -1.25 over 1.375s bounce_in }
        then { a: -> -7.5 over 0.375s bounce_in_out then a: -> -2.625 over 0.5s cubic_out } }
    }
    next_case! {
        repeat 2 { c: 3.625 -> -7.375 over 0.875s quart_out } then c: -> -5.125 over 0.375s quad_in
        and b: 9.25 -> 7.25 over 0.5s quart_out then repeat 1 yoyo { c: -> 1.4375 over 1.125s cubic_in_out }
    }
    assert_eq!(cases.next(), None, "a tween for each case");
}
