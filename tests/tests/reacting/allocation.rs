use std::hint::black_box;

use allocation_counter::measure;
use easing_core::{Animated, Animator, Sequence, ease, tween};

use crate::Pose;
use crate::graphs::{Guard, GuardState};

#[test]
fn an_animator_allocates_only_when_it_is_given_something() {
    let (mut animator, mut pose) = (Animator::<Pose, i32>::new(), Pose::default());
    animator
        .play(tween! { for Pose; x: -> 1 over 1s })
        .update(0.5, &mut pose);
    animator.blend(tween! { for Pose; x: -> 0 over 1s }, 0.3);
    for i in 0..20 {
        animator.then(tween! { for Pose; y: by 1 over 30ms then emit i });
        animator.also(
            Sequence::new()
                .then(tween! { for Pose; z: 0 -> 1 over 100ms })
                .emit(i),
        );
    }
    let mut events = 0;
    let counts = measure(|| {
        while !animator.is_idle() {
            animator.update(0.1, &mut pose);
            events += animator.events().count();
        }
    });
    assert_eq!((counts.count_total, events), (0, 40));
}

#[test]
fn a_new_goal_every_frame_allocates_nothing_once_it_is_warm() {
    let mut x = Animated::new(0.0);
    let mut frame = |frame: u8| x.to(f32::from(frame), 0.2, ease::cubic_out).update(0.01);
    (0..5).for_each(&mut frame);
    assert_eq!(measure(|| (5..100).for_each(&mut frame)).count_total, 0);
}

#[test]
fn a_graph_never_allocates() {
    let counts = measure(|| {
        let (mut guard, mut pose) = (Guard::new(3.0), Pose::default());
        for frame in 0..200 {
            if frame % 50 == 0 {
                guard.go(GuardState::Lunge);
            }
            guard.update(0.1, &mut pose);
            black_box(guard.events().count());
        }
    });
    assert_eq!(counts.count_total, 0);
}
