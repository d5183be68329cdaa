//! The table of the player's methods in the guide, row by row, from every way that a player can stand.

use easing_core::{BoxedTween, Time, tween};

/// Eight seconds in which the value is the time, with an event at each end and one in the middle.
fn ramp() -> BoxedTween<[f32; 1], u8> {
    tween! { for [f32; 1]; emit 0 then wait 4s then emit 4 then wait 4s then emit 8 }.boxed()
}

/// A player at 2 s for each mix of a speed, a `reverse` and a `pause`, with how fast it then moves.
fn players() -> impl Iterator<Item = (BoxedTween<[f32; 1], u8>, f32)> {
    let speeds = [1.0, 2.0, -1.0, -0.5].into_iter();
    speeds.flat_map(|speed| {
        (0..4).map(move |flags| {
            let (mut tween, mut velocity) = (ramp(), speed);
            tween.update(2.0);
            tween.set_speed(speed);
            if flags & 1 != 0 {
                tween.reverse();
                velocity = -velocity;
            }
            if flags & 2 != 0 {
                tween.pause();
            }
            (tween, velocity)
        })
    })
}

fn after_half_a_second(mut tween: BoxedTween<[f32; 1], u8>) -> f32 {
    tween.update(0.5);
    tween.elapsed().as_secs_f32()
}

#[test]
fn restart_plays_forwards_from_the_start_whatever_came_before() {
    for (mut tween, velocity) in players() {
        tween.restart();
        assert_eq!(
            (tween.elapsed(), tween.is_paused(), tween.is_reversed()),
            (Time::ZERO, false, false)
        );
        assert_eq!(after_half_a_second(tween.clone()), velocity.abs() / 2.0);
        tween.set_speed(1.0);
        assert_eq!(after_half_a_second(tween.clone()), 0.5);
        tween.update(0.1);
        assert!(tween.events().eq([0]));
        tween.set_speed(-1.0);
        assert!(tween.is_reversed());
    }
}

#[test]
fn pause_and_resume_stop_and_start_the_clock_and_change_nothing_else() {
    for (mut tween, velocity) in players() {
        tween.pause();
        assert_eq!(
            (tween.is_paused(), after_half_a_second(tween.clone())),
            (true, 2.0)
        );
        tween.resume();
        assert_eq!(
            (tween.is_paused(), after_half_a_second(tween)),
            (false, 2.0 + velocity / 2.0)
        );
    }
}

#[test]
fn reverse_turns_round_and_a_reversed_tween_finishes_at_its_start() {
    for (mut tween, velocity) in players() {
        tween.reverse();
        tween.resume();
        assert_eq!(tween.is_reversed(), velocity > 0.0);
        assert_eq!(after_half_a_second(tween.clone()), 2.0 - velocity / 2.0);
        tween.update(100.0);
        let end = if velocity > 0.0 { 0.0 } else { 1.0 };
        assert_eq!(
            (tween.progress(), tween.is_finished(), tween.just_finished()),
            (end, true, true)
        );
    }
}

#[test]
fn seek_jumps_with_no_events_and_keeps_the_speed_the_direction_and_the_pause() {
    for (mut tween, velocity) in players() {
        let was_paused = tween.is_paused();
        tween.seek(4.0);
        assert_eq!((tween.events().count(), tween.is_paused()), (0, was_paused));
        tween.resume();
        tween.update(0.5);
        assert_eq!(tween.elapsed().as_secs_f32(), 4.0 + velocity / 2.0);
        // What is at the very time of the seek counts as passed, so only going back crosses it.
        assert_eq!(tween.events().count(), usize::from(velocity < 0.0));
    }
}

#[test]
fn finish_plays_the_rest_with_its_events_even_if_paused() {
    for (mut tween, velocity) in players() {
        tween.finish();
        let expected: &[u8] = if velocity > 0.0 { &[4, 8] } else { &[0] };
        assert_eq!(tween.events().collect::<Vec<_>>(), expected);
        assert!(tween.is_finished() && tween.just_finished());
    }
}

#[test]
fn a_speed_is_kept_in_steps_of_one_48000th_up_to_10000() {
    let mut tween = ramp();
    let kept = [0.25, 1e-5, 2e-5, 1e9, f32::NEG_INFINITY, f32::NAN].map(|speed| {
        tween.set_speed(speed);
        tween.speed()
    });
    assert_eq!(kept, [0.25, 0.0, 1.0 / 48_000.0, 10_000.0, -10_000.0, 0.0]);
}
