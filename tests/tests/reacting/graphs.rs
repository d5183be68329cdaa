use easing_core::tween;

use crate::{Pose, assert_near, hermite, ms};

tween! {
    pub(crate) graph Guard(reach: f32) for pose: Pose emits &'static str;
    state Patrol blend 300ms { loop yoyo { x: 0 -> 4 over 2s then emit "turn" } }
    state Lunge blend 100ms { emit "lunge" then x: by reach over 500ms quad_in then go Decide }
    state Decide { go if pose.x < 8.0 { Lunge } else { Return } }
    state Return blend 400ms { emit "back" and y: by 1 over 200ms and x: -> 0 over 1s then go Patrol }
    state Wait { z: -> 1 over 1s then pause then emit "free" then go Patrol }
    state Rest blend 500ms { y: -> 0 over 100ms }
}

#[test]
fn unused_time_and_events_flow_through_go_steps() {
    let (mut guard, mut pose) = (Guard::new(5.0), Pose::default());
    assert_eq!(guard.state(), GuardState::Patrol);
    guard.go(GuardState::Lunge);
    assert_eq!(guard.state(), GuardState::Lunge);
    guard.update(1.5, &mut pose);
    assert!(guard.events().eq(["lunge", "lunge", "back"]));
    assert_eq!(
        (guard.state(), pose.x, pose.y),
        (GuardState::Return, 5.0, 1.0)
    );
    guard.update(0.1, &mut pose);
    assert_eq!(guard.events().count(), 0);
}

#[test]
fn going_to_the_current_state_changes_nothing_but_restart_does() {
    let (mut guard, mut pose) = (Guard::new(5.0), Pose::default());
    for _ in 0..4 {
        guard.go(GuardState::Patrol);
        guard.update(0.25, &mut pose);
    }
    assert_eq!(pose.x, 2.0);
    guard.restart();
    guard.update(0.5, &mut pose);
    assert_eq!(pose.x, 1.0);
}

#[test]
fn a_state_with_no_go_holds_its_values_once_its_blend_is_over() {
    let (mut guard, mut pose) = (
        Guard::new(5.0),
        Pose {
            y: 4.0,
            ..Pose::default()
        },
    );
    guard.go(GuardState::Rest);
    guard.update(0.25, &mut pose);
    assert_eq!(pose.y, 2.0);
    for _ in 0..3 {
        guard.update(0.25, &mut pose);
        assert_eq!((guard.state(), pose.y), (GuardState::Rest, 0.0));
        pose.y = 9.0;
    }
}

#[test]
fn it_pauses_and_changes_speed_as_a_player_does() {
    let (mut guard, mut pose) = (Guard::new(5.0), Pose::default());
    guard.go(GuardState::Wait);
    guard.set_speed(2.0);
    guard.update(0.25, &mut pose);
    guard.pause();
    guard.update(9.0, &mut pose);
    assert_eq!(pose.z, 0.5);
    guard.resume();
    guard.update(9.0, &mut pose);
    assert!(guard.is_paused() && guard.state() == GuardState::Wait);
    guard.resume();
    guard.update(0.25, &mut pose);
    assert!(guard.events().eq(["free"]));
    assert_eq!((guard.state(), pose.x), (GuardState::Patrol, 1.0));
}

#[test]
fn a_clone_has_the_same_future() {
    let (mut guard, mut pose) = (Guard::new(5.0), Pose::default());
    guard.update(1.0, &mut pose);
    guard.go(GuardState::Lunge);
    guard.update(0.05, &mut pose);
    let (mut saved, mut saved_pose) = (guard.clone(), pose);
    for _ in 0..100 {
        guard.update(0.03, &mut pose);
        saved.update(0.03, &mut saved_pose);
        assert!(pose == saved_pose && guard.events().eq(saved.events()));
    }
}

tween! {
    graph Runner for Pose;
    state Run { x: 0 -> 2 over 1s then go Stop }
    state Detour { x: 0 -> 2 over 1s then go Empty }
    state Empty { go Stop }
    state Warp { x: 0 -> 2 over 1s then x = 7 then go Stop }
    state Stop blend 1s { x: 3 -> 3 over 1s }
}

#[test]
fn a_blend_at_a_go_step_takes_the_velocity_of_the_arrival() {
    for (state, place, velocity) in [
        (RunnerState::Run, 2.0, 2.0),
        (RunnerState::Detour, 2.0, 2.0),
        (RunnerState::Warp, 7.0, 0.0),
    ] {
        let (mut runner, mut pose) = (Runner::new(), Pose::default());
        runner.go(state);
        runner.update(1.25, &mut pose);
        assert_near(pose.x, hermite(place, velocity, 3.0, 1.0, 0.25));
    }
}

tween! {
    graph Spinner for pose: Pose emits u8;
    state Tick { wait 1ms then emit 1 then x: by 1 over 0s then go Tick }
    state Count { wait 1ms then x: by 1 over 0s then go Count }
    state Burst { repeat 100 { emit 2 } then go Walk }
    state Spin { emit 3 then go if pose.z == 0.0 { Spin } else { Walk } }
    state Walk { y: 0 -> 1000 over 1000s }
}

#[test]
fn an_update_that_stops_early_loses_no_event_and_no_time() {
    for (state, events) in [(SpinnerState::Tick, 1000), (SpinnerState::Count, 0)] {
        let (mut spinner, mut pose) = (Spinner::new(), Pose::default());
        spinner.go(state);
        let mut count = 0;
        for frame in 0..50 {
            spinner.update(ms(if frame == 0 { 1000 } else { 0 }), &mut pose);
            count += spinner.events().count();
        }
        assert_eq!((count, pose.x), (events, 1000.0));
    }

    let (mut spinner, mut pose) = (Spinner::new(), Pose::default());
    spinner.go(SpinnerState::Burst);
    spinner.update(1.0, &mut pose);
    assert_eq!(spinner.events().count(), 100);
    spinner.update(1.0, &mut pose);
    assert_near(pose.y, 2.0);
}

#[test]
fn an_infinite_time_and_a_cycle_of_no_length_neither_hang_nor_pile_up() {
    let (mut spinner, mut pose) = (Spinner::new(), Pose::default());
    spinner.go(SpinnerState::Count);
    spinner.update(f32::INFINITY, &mut pose);
    let count = pose.x;
    spinner.update(ms(2), &mut pose);
    assert_eq!(pose.x, count + 2.0);

    spinner.go(SpinnerState::Spin);
    for dt in [1.0, f32::NEG_INFINITY, f32::NAN, f32::INFINITY]
        .repeat(10)
        .into_iter()
        .chain([1.0; 20])
    {
        spinner.update(dt, &mut pose);
    }
    pose.z = 1.0;
    spinner.update(1.0, &mut pose);
    assert_near(pose.y, 1.0);
}
