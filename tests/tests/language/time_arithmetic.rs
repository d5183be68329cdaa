//! `+ - * /` on times, with numbers and times of any type.

use std::time::Duration;

use easing_core::{Time, Timeline, tween};

macro_rules! millis {
    ($($time:tt)*) => {
        tween! { wait $($time)* }.duration().map(|time| time.as_nanos() as f64 / 1e6)
    };
}

#[test]
fn a_time_scales_by_every_primitive_number_type() {
    macro_rules! check {
        ($($type:ty)*) => {$({
            tween! { struct Item(k: $type) -> f32; 0 -> 1 over 300ms * k then wait k * 300ms then wait 1s / k }
            let k = 4 as $type;
            assert_eq!([millis!(300ms * k), millis!(k * 300ms), millis!(1s / k)], [1200.0, 1200.0, 250.0].map(Some));
            assert_eq!(Item::new(k).duration(), Some(Time::from_millis(2650)));
        })*};
    }
    check!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize f32 f64);
}

#[test]
fn any_kind_of_time_can_be_added_to() {
    let (single, double, time, duration) = (
        0.1_f32,
        0.1_f64,
        Time::from_millis(100),
        Duration::from_millis(100),
    );
    assert_eq!(
        [
            millis!(single + 50ms),
            millis!(50ms + double),
            millis!(time + 50ms),
            millis!(250ms - duration)
        ],
        [Some(150.0); 4]
    );
    assert_eq!(millis!(-single + 250ms), Some(150.0));
}

#[test]
fn sums_follow_the_usual_order_and_work_within_other_expressions() {
    fn first<A, B>(a: A, _: B) -> A {
        a
    }
    let (i, k, fast) = (3_usize, 1.1_f32, true);
    assert_eq!(millis!(100ms + 50ms * i), Some(250.0));
    assert_eq!(millis!((100ms + 50ms) * i / 2), Some(225.0));
    assert_eq!([millis!(300ms * k), millis!(-k * -300ms)], [Some(330.0); 2]);
    assert_eq!(
        millis!(1s / <[u8]>::len(&[0; 4]) * first::<u8, f32>(1, k)),
        Some(250.0)
    );
    assert_eq!(millis!(1s / 3 * 3), Some(1000.0));
    assert_eq!(millis!(2 * 0.5 * 20ms * (i + 1) as f32), Some(80.0));
    assert_eq!(millis!(if fast { 100ms * k } else { 1s }), Some(110.0));
    assert_eq!(
        millis!(match i {
            3 => 1s / i / 2 * 6,
            _ => 0s,
        }),
        Some(1000.0)
    );
    assert_eq!(millis!((100ms * k).max(50ms * i)), Some(150.0));
}

#[test]
fn odd_numbers_give_no_time_or_no_end() {
    let (zero, huge) = (0, u128::MAX);
    assert_eq!(
        [
            millis!(1s / zero),
            millis!(1s * huge),
            millis!(f32::INFINITY - 1s)
        ],
        [None; 3]
    );
    assert_eq!(
        [
            millis!(1s * -2),
            millis!(1s * f32::NAN),
            millis!(0s / zero),
            millis!(1s - 2s)
        ],
        [Some(0.0); 4]
    );
}

#[test]
fn a_fraction_of_a_second_that_is_whole_frames_ends_on_its_frame() {
    for frames in 1..=60_u8 {
        let mut tween = tween! { wait 1s * frames / 60 and wait 1s * (f32::from(frames) / 60.0) };
        (0..frames).for_each(|_| tween.update(1.0_f32 / 60.0));
        assert!(tween.just_finished(), "{frames}");
    }
}

#[test]
fn a_time_divides_by_a_whole_number() {
    const BEAT: Time = Time::from_millis(500);
    let tween = tween! { wait BEAT / 2 then wait BEAT / 4 + 25ms };
    assert_eq!(tween.duration(), Some(Time::from_millis(400)));

    let nanos = Time::from_nanos;
    assert_eq!([nanos(7) / 2, nanos(-7) / 2], [nanos(3), nanos(-3)]);
    assert_eq!(Time::MIN / -1, Time::MAX);
    assert_eq!(
        [1, 0, -1].map(|time| nanos(time) / 0),
        [Time::MAX, Time::ZERO, Time::MIN]
    );
}
