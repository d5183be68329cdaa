//! A step of a staircase changes on its exact nanosecond, and never before.

use easing_core::{Batch, Ease, Easing, Key, Time, Timeline, Track, ease, tween};
use easing_tests::Rng;

tween! {
    struct Sheet(frames: u32, length: Time) -> { frame: f32 };
    frame: 0 -> frames as f32 over length steps(frames)
}

#[test]
fn eleven_steps_in_eleven_seconds_change_on_each_second() {
    let mut tween = tween! { x: 0 -> 11 over 11s steps(11) };
    for second in 1..=11_u8 {
        tween.update(1.0);
        assert_eq!(tween.value().x, f32::from(second));
    }
}

#[test]
fn every_step_changes_on_time_in_a_tween_a_batch_and_a_track() {
    let mut rng = Rng::with_seed(1);
    for frames in (1..=64).chain([97, 1000]) {
        let nanos = [
            i64::from(frames) * 1_000_000_000,
            rng.i64(1_000_000..100_000_000_000),
            1 << 62,
        ];
        for length in nanos.map(Time::from_nanos) {
            let sheet = Sheet::new(frames, length);
            let first = Key::new(0.0, 0.0).eased(Ease::from(ease::steps(frames)));
            let track = Track::new([first, Key::new(length, frames as f32)]).unwrap();
            for frame in 1..=frames {
                let begins =
                    (length.as_nanos() as u128 * u128::from(frame)).div_ceil(frames.into());
                for (early, expected) in [(1, frame - 1), (0, frame)] {
                    let time = Time::from_nanos(begins as i64 - early);
                    let mut batch = Batch::from_iter([sheet]);
                    batch.update(time);
                    let shown = [
                        sheet.sample(time).frame,
                        batch.values()[0].frame,
                        track.sample(time),
                    ];
                    assert_eq!(
                        shown.map(|x| x as u32),
                        [expected; 3],
                        "{frames} in {length:?} at {time:?}"
                    );
                }
            }
        }
    }
}

#[test]
fn a_jump_is_on_time_within_any_combination_and_in_a_stagger() {
    let chosen = Ease::from(ease::steps(11));
    let named = Ease::Step;
    let tween = tween! {
        flipped: 11 -> 0 over 11s steps(11).flip()
        and back: 0 -> 11 over 22s steps(11).there_and_back()
        and halves: 0 -> 22 over 22s steps(11).in_out()
        and chained: 0 -> 110 over 110s steps(11).chain(linear, 0.1)
        and windowed: 0 -> 11 over 110s steps(11).window(0, 0.1)
        and clamped: 0 -> 11 over 11s chosen.clamped()
        and row: [0; 2] -> [11; 2] over 11s stagger 0s steps(11)
    };
    let half_way = tween! { a: 0 -> 1 over 22s step and b: 0 -> 1 over 22s named };
    for second in 1..=11 {
        for early in [0, 1] {
            let time = Time::from_nanos(second * 1_000_000_000 - early);
            let (v, w) = (
                tween.timeline().sample(time),
                half_way.timeline().sample(time),
            );
            let shown = [
                v.flipped, v.back, v.halves, v.chained, v.windowed, v.clamped, v.row[1],
            ];
            assert_eq!(
                shown.map(|x| x.round() as i64),
                [second - early; 7],
                "at {time:?}"
            );
            assert_eq!([w.a, w.b], [f32::from(second - early == 11); 2]);
        }
    }
}
