//! What a blend takes from the old motion. Towards a constant it is a Hermite cubic.

use easing_core::{Angle, Animation, Animator, Ease, Key, Sequence, Track, tween};
use glam_034::Quat;

use crate::{Pose, assert_near, hermite, ms};

/// Plays `old` for a time, and checks the place and the velocity that a blend then sets out with.
#[track_caller]
fn sets_out<A>(old: A, millis: i64, place: f32, velocity: f32)
where
    A: Animation<Target = f32, Event = std::convert::Infallible, Timeline: Send + Sync>
        + Send
        + Sync
        + 'static,
{
    let (mut animator, mut x) = (Animator::<f32>::new(), 0.0);
    animator.play(old).update(ms(millis), &mut x);
    animator.blend(tween! { 3 -> 3 over 9s }, 1.0);
    for eighth in 1..=8 {
        animator.update(0.125, &mut x);
        assert_near(x, hermite(place, velocity, 3.0, 1.0, eighth as f32 / 8.0));
    }
    assert_eq!(x, 3.0);
}

#[test]
fn it_takes_the_velocity_of_a_motion() {
    sets_out(tween! { 0 -> 4 over 2s quad_in }, 1000, 1.0, 2.0);
    sets_out(tween! { loop yoyo { 0 -> 2 over 1s } }, 1500, 1.0, -2.0);
    sets_out(tween! { 0 -> 1 over 1s and += 2 over 1s }, 500, 1.5, 3.0);
    sets_out(
        Sequence::new().wait(1.0).then(tween! { 0 -> 2 over 1s }),
        1001,
        0.002,
        2.0,
    );
}

#[test]
fn it_takes_the_speed_and_direction_of_the_old_player() {
    let mut fast = tween! { 0 -> 4 over 4s };
    fast.set_speed(3.0);
    sets_out(fast, 500, 1.5, 3.0);
    fast.finish();
    fast.reverse();
    sets_out(fast, 500, 2.5, -3.0);
}

#[test]
fn a_jump_is_not_taken_for_a_velocity() {
    for millis in [1000, 1001] {
        sets_out(
            tween! { 0 -> 1 over 1s then 5 -> 5 over 1s },
            millis,
            5.0,
            0.0,
        );
        sets_out(tween! { 0 -> 2 over 2s steps(2) }, millis, 1.0, 0.0);
    }
    sets_out(tween! { loop { 0 -> 2 over 1s } }, 1001, 0.002, 2.0);
}

#[test]
fn what_has_stopped_has_no_velocity() {
    sets_out(tween! { 0 -> 1 over 1s }, 1000, 1.0, 0.0);
    sets_out(
        tween! { 0 -> 2 over 2s and { wait 1s then pause } },
        1500,
        1.0,
        0.0,
    );
    sets_out(
        Sequence::new().then(tween! { 0 -> 1 over 1s }).wait(1.0),
        1001,
        1.0,
        0.0,
    );
}

#[test]
fn it_takes_the_velocity_of_a_track() {
    let track = |first: Key<f32>| Track::new([first, Key::new(1.0, 2.0).smooth()]).unwrap();
    let start = || Key::new(0.0, 0.0);
    sets_out(track(start().eased(Ease::QuadIn)), 500, 0.5, 2.0);
    sets_out(track(start().smooth()), 500, 1.0, 3.0);
    sets_out(track(start()).looping(), 1001, 0.002, 2.0);
    sets_out(track(start()).looping_yoyo(), 1500, 1.0, -2.0);
    sets_out(track(start().stepped()).looping(), 1001, 0.0, 0.0);
}

#[test]
fn a_track_is_blended_into_unless_it_numbers_frames() {
    let (mut animator, mut x) = (Animator::new(), 0.0);
    animator
        .blend(Track::new([(0.0, 4.0_f32)]).unwrap(), 1.0)
        .update(0.5, &mut x);
    assert_eq!(x, 2.0);

    let frames = Track::new([Key::new(0.0, 8_u32).stepped(), Key::new(1.0, 9)]).unwrap();
    let mut frame = 0;
    Animator::new().blend(frames, 1.0).update(0.5, &mut frame);
    assert_eq!(frame, 8);
}

#[test]
fn what_the_game_wrote_is_not_taken_for_a_velocity() {
    let (mut animator, mut pose) = (Animator::new(), Pose::default());
    animator
        .play(tween! { for Pose; x: 0 -> 2 over 2s })
        .update(1.0, &mut pose);
    (pose.x, pose.y) = (50.0, 4.0);
    animator
        .blend(
            tween! { for Pose; x: 0 -> 0 over 1s and y: 0 -> 0 over 1s },
            1.0,
        )
        .update(0.5, &mut pose);
    assert_near(pose.x, hermite(1.0, 1.0, 0.0, 1.0, 0.5));
    assert_eq!(pose.y, 2.0);
}

#[test]
fn a_layer_takes_the_velocity_of_what_is_beneath_it() {
    let (mut animator, mut x) = (Animator::new(), 0.0);
    animator.play(tween! { 0 -> 8 over 4s }).update(0.5, &mut x);
    animator.layer("over").blend(tween! { 0 -> 0 over 9s }, 1.0);
    animator.update(0.25, &mut x);
    assert_near(x, hermite(1.0, 2.0, 0.0, 1.0, 0.25));
}

#[test]
fn a_short_tween_ends_with_its_blend() {
    let (mut animator, mut x) = (Animator::new(), 0.0);
    animator
        .blend(tween! { 4 -> 4 over 100ms }, 1.0)
        .then(tween! { by 2 over 1s });
    animator.update(0.5, &mut x);
    assert_eq!(x, 2.0);
    animator.update(1.0, &mut x);
    assert_eq!(x, 5.0);
}

#[test]
fn a_blend_of_no_time_is_a_cut() {
    for time in [0.0, -1.0, f32::NAN] {
        let mut x = 0.0;
        Animator::new()
            .blend(tween! { 4 -> 6 over 1s }, time)
            .update(0.5, &mut x);
        assert_eq!(x, 5.0);
    }
}

#[test]
fn a_turn_does_not_flip_when_the_new_motion_passes_behind_the_old() {
    let (from, to) = (150_f32.to_radians(), 280_f32.to_radians());
    let (mut animator, mut shown) = (Animator::new(), (Angle::ZERO, Quat::IDENTITY));
    let ends = [from, to].map(|turn| (Angle::from_radians(turn), Quat::from_rotation_z(turn)));
    animator.blend(tween! { ends[0] -> ends[1] over 1s }, 1.0);
    for _ in 0..100 {
        let last = shown;
        animator.update(0.01, &mut shown);
        assert!(
            (shown.0 - last.0).wrapped().degrees().abs() < 6.0,
            "{last:?} to {shown:?}"
        );
        assert!(
            shown.1.angle_between(last.1).to_degrees() < 6.0,
            "{last:?} to {shown:?}"
        );
    }
    assert_eq!(shown, ends[1]);
}
