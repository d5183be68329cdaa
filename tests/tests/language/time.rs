use std::time::Duration;

use easing_core::{Time, Timeline, Tween, tween};

use crate::{at, seconds};

#[test]
fn a_duration_is_a_literal_or_any_kind_of_time() {
    const LONG: Duration = Duration::from_secs(2);
    let (single, double, time) = (0.5_f32, 0.25_f64, Time::from_millis(125));
    assert_eq!(
        seconds(&tween! { wait 5s then wait 1.5s then wait 250ms then wait 2min then wait 1e-1s }),
        Some(126.85)
    );
    assert_eq!(
        seconds(
            &tween! { wait single then wait double * 2.0 then wait time then wait LONG then wait 1 / 8 }
        ),
        Some(3.25)
    );
    assert_eq!(seconds(&tween! { wait time + 875ms }), Some(1.0));
    tween! { struct Fixed(n: u8, time: Time) -> {}; repeat n { wait LONG then wait time } }
    const FIXED: Tween<Fixed> = Fixed::new(2, Time::from_secs(1)).play();
    assert_eq!(seconds(&FIXED), Some(6.0));
}

#[test]
fn a_duration_that_is_zero_negative_or_nan_sets_the_value() {
    for length in [0.0, -1.0, f32::NAN, f32::NEG_INFINITY] {
        let tween = tween! { x: 1 -> 2 over length then by 2 over 1s };
        assert_eq!(
            (seconds(&tween), at(&tween, 0.0).x, at(&tween, 0.5).x),
            (Some(1.0), 2.0, 3.0)
        );
    }
    assert_eq!(tween! { x: 1 -> 2 over 0s }.value().x, 2.0);
}

#[test]
fn a_count_can_be_arithmetic_in_an_item_that_is_made_in_a_constant() {
    tween! { struct Six -> {}; repeat 2 * 3 { wait 1s } }
    const SIX: Tween<Six> = Six::new().play();
    assert_eq!(seconds(&SIX), Some(6.0));
}

#[test]
fn on_a_boundary_the_later_step_holds() {
    let tween = tween! { x: 0 -> 1 over 1s then x: 5 -> 6 over 1s };
    assert_eq!(at(&tween, 1.0).x, 5.0);
    assert!(tween.timeline().sample(Time::from_nanos(999_999_999)).x <= 1.0);
}

fn frames_taken(mut tween: Tween<impl Timeline>, dt: f32) -> u32 {
    let mut frames = 0;
    while !tween.is_finished() {
        tween.update(dt);
        frames += 1;
    }
    frames
}

#[test]
fn a_tween_of_whole_frames_ends_on_its_last_frame_at_every_rate() {
    for rate in 24..=240_u32 {
        let dt = 1.0 / rate as f32;
        assert_eq!(frames_taken(tween! { wait 1s }, dt), rate);
        assert_eq!(frames_taken(tween! { wait 1min }, dt), 60 * rate);
        for frames in [1, 2, 3, 7, 10, 33, 100, 361] {
            let (quotient, product) = (frames as f32 / rate as f32, frames as f32 * dt);
            let (double, exact) = (
                f64::from(frames) / f64::from(rate),
                Time::from_frames(frames.into(), rate),
            );
            let taken = [
                frames_taken(tween! { wait quotient }, dt),
                frames_taken(tween! { wait product }, dt),
                frames_taken(tween! { wait double }, dt),
                frames_taken(tween! { wait exact }, dt),
            ];
            assert_eq!(taken, [frames; 4], "at {rate} Hz");
        }
    }
}

#[test]
fn the_clock_is_within_a_millisecond_after_an_hour_of_frames() {
    for rate in [60, 144] {
        let mut tween = tween! { loop { wait 1s } };
        (0..3600 * rate).for_each(|_| tween.update(1.0 / rate as f32));
        assert!((tween.elapsed().as_secs_f64() - 3600.0).abs() < 1e-3);
    }
}

#[test]
fn time_converts_exactly_and_saturates() {
    assert_eq!(Time::from(0.1_f32), Time::from_millis(100));
    assert_eq!(Time::from(-2.5_f64), Time::from_millis(-2500));
    assert_eq!(Time::from(Duration::new(3, 7)).as_nanos(), 3_000_000_007);
    assert_eq!(Time::from_frames(90, 60).as_secs_f32(), 1.5);
    assert_eq!(
        [
            Time::from(f32::NAN),
            Time::from(f64::NAN),
            Time::from_frames(0, 0)
        ],
        [Time::ZERO; 3]
    );
    let longest = [
        f32::MAX.into(),
        f64::INFINITY.into(),
        Duration::MAX.into(),
        Time::from_frames(i64::MAX, 1),
        Time::from_frames(1, 0),
    ];
    assert_eq!(longest, [Time::MAX; 5]);
    assert_eq!(
        [
            Time::MAX + Time::MAX,
            -Time::MIN,
            Time::MAX * 2,
            Time::MAX - Time::MIN
        ],
        [Time::MAX; 4]
    );
    assert_eq!(Time::from(f32::NEG_INFINITY), Time::MIN);
}

#[test]
fn an_f32_is_the_frame_the_decimal_or_the_exact_number_that_it_stands_for() {
    for sign in [1, -1] {
        let read = |secs: f32| Time::from(sign as f32 * secs);
        for n in 1..=100_000_u32 {
            let (float, whole) = (n as f32, sign * i64::from(n));
            assert_eq!(read(1.0 / float), Time::from_frames(sign, n), "1/{n}");
            assert_eq!(read(float / 1e3), Time::from_millis(whole), "{n} ms");
            assert_eq!(read(float / 1e6).as_nanos(), whole * 1_000, "{n} µs");
            assert_eq!(
                read(float / 512.0),
                Time::from_frames(whole, 512),
                "{n}/512"
            );
        }
    }
}

#[test]
fn any_slicing_of_the_same_time_gives_the_same_values_and_events() {
    let mut rng = easing_tests::Rng::with_seed(2);
    for _ in 0..300 {
        let (length, count) = (Time::from_millis(rng.i64(0..400)), rng.u8(0..4));
        let mut whole = tween! {
            emit 0 then x: 0 -> 1 over 300ms bounce_out
            then loop yoyo {
                repeat count { x: by 2 over length sine_in then emit 1 } and { wait 100ms then emit 2 }
                overlap 50ms y: 0 -> 1 over 250ms then emit 3
            }
        };
        whole.set_speed(rng.choice([1.0, 0.3, 2.7]).unwrap());
        let (mut sliced, mut events, mut total) = (whole, Vec::new(), Time::ZERO);
        for _ in 0..rng.u8(1..40) {
            let dt = if rng.bool() {
                Time::from_millis(50 * rng.i64(0..5))
            } else {
                Time::from_nanos(rng.i64(0..400_000_000))
            };
            events.extend(crate::advance(&mut sliced, dt));
            total += dt;
        }
        assert_eq!(crate::advance(&mut whole, total), events);
        assert_eq!(
            (whole.value(), whole.elapsed()),
            (sliced.value(), sliced.elapsed())
        );
    }
}
