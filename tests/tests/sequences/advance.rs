use easing_core::{Time, tween};
use easing_tests::Rng;

use crate::ms;

#[test]
fn it_returns_what_an_end_leaves_unused() {
    let mut rise = tween! { y: 0 -> 8 over 1s };
    assert_eq!(
        [600, 600, 600].map(|dt| rise.advance(ms(dt))),
        [0, 200, 600].map(ms)
    );
    assert_eq!(rise.advance(ms(-1500)), ms(-500));
    assert_eq!(rise.advance(f32::NAN), Time::ZERO);
    assert_eq!(rise.advance(f32::INFINITY), Time::MAX);
    rise.reverse();
    assert_eq!(rise.advance(ms(1250)), ms(250));
    assert_eq!(tween! { y = 1 }.advance(ms(5)), ms(5));
    assert_eq!(
        tween! { loop { wait 1s } }.advance(f32::INFINITY),
        Time::ZERO
    );
}

#[test]
fn it_returns_what_a_pause_leaves_unused() {
    let mut door = tween! { wait 1s then pause then wait 1s };
    assert_eq!(
        [1300, 700].map(|dt| door.advance(ms(dt))),
        [300, 700].map(ms)
    );
    door.resume();
    assert_eq!(door.advance(ms(700)), Time::ZERO);
}

#[test]
fn what_is_unused_is_in_the_callers_time() {
    let mut rise = tween! { y: 0 -> 8 over 1s };
    rise.set_speed(0.0);
    assert_eq!(rise.advance(ms(1000)), Time::ZERO);
    rise.set_speed(4.0);
    assert_eq!(rise.advance(ms(1000)), ms(750));
    rise.set_speed(-0.5);
    assert_eq!(rise.advance(ms(-1)), ms(-1));
}

#[test]
fn the_time_used_is_the_least_that_reaches_the_end_in_any_slicing() {
    let mut rng = Rng::with_seed(1);
    for _ in 0..2000 {
        let length = Time::from_nanos(rng.i64(1..200));
        let mut start = tween! { wait length };
        start.set_speed(rng.i32(1..40) as f32 / 7.0);
        if rng.bool() {
            start.finish();
            start.reverse();
        }
        let (mut counted, mut least) = (start, 0);
        while !counted.is_finished() {
            counted.update(Time::from_nanos(1));
            least += 1;
        }
        let (mut sliced, mut used) = (start, 0);
        while !sliced.is_finished() {
            let dt = rng.i64(0..100);
            used += dt - sliced.advance(Time::from_nanos(dt)).as_nanos();
        }
        assert_eq!(used, least, "{start:?}");
    }
}
