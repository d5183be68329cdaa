//! Random commands, with the time between them cut in different ways.

use easing_core::{Animator, Time, tween};
use easing_tests::Rng;

use crate::graphs::{Guard, GuardState};
use crate::{Pose, ms};

/// The values and the events after each of 12 commands. `cuts` cuts the time between them.
fn run<M, E>(
    mut machine: M,
    (seed, mut cuts): (u64, Option<Rng>),
    command: fn(&mut M, &mut Rng),
    update: fn(&mut M, Time, &mut Pose) -> Vec<E>,
) -> Vec<(Pose, Vec<E>)> {
    let (mut rng, mut pose) = (Rng::with_seed(seed), Pose::default());
    let mut round = |_| {
        (0..rng.u8(1..4)).for_each(|_| command(&mut machine, &mut rng));
        // Round times often fall on the very ends of steps.
        let mut left = ms(rng.i64(1..40) * 50);
        let mut events = Vec::new();
        while left > Time::ZERO {
            let dt = cuts.as_mut().map_or(left, |cuts| {
                let any = Time::from_nanos(cuts.i64(..) & 0xfff_ffff);
                cuts.choice([any, ms(50), Time::from_nanos(1), Time::ZERO])
                    .unwrap()
                    .min(left)
            });
            events.extend(update(&mut machine, dt, &mut pose));
            left -= dt;
        }
        (pose, events)
    };
    (0..12).map(&mut round).collect()
}

fn command_animator(animator: &mut Animator<Pose, u32>, rng: &mut Rng) {
    let (id, goal, time, how) = (
        rng.u32(..1000),
        rng.f32() * 9.0,
        ms(rng.i64(0..8) * 100),
        rng.u8(..8),
    );
    let (name, blend) = (rng.choice(["a", "b"]).unwrap(), ms(rng.i64(0..8) * 100));
    macro_rules! give {
        ($tween:expr) => {
            match how {
                0 => _ = animator.play($tween),
                1 => _ = animator.blend($tween, blend),
                2 | 3 => _ = animator.then($tween),
                4 => _ = animator.also($tween),
                5 => _ = animator.layer(name).blend($tween, blend),
                _ => _ = animator.layer(name).then($tween),
            }
        };
    }
    match rng.u8(..12) {
        0 | 1 => {
            give!(tween! { for Pose; emit id then x: -> goal over time quad_out then emit id + 1 })
        }
        2 | 3 => give!(
            tween! { for pose: Pose; y: -> pose.x over time and x: by 1 over 300ms then emit id }
        ),
        4 => {
            // Only the main queue writes `z`, as a goal would see a layer above it a frame late.
            animator.then(tween! { for Pose; z: by 1 over time });
            animator
                .layer(name)
                .then(tween! { for pose: Pose; y: -> moving pose.z over time });
        }
        5 => give!(tween! { for Pose; y = goal then emit id then pause then y: by 1 over time }),
        6 => give!(tween! { for Pose; loop yoyo { x: 0 -> goal over 250ms then emit id } }),
        7 | 8 => {
            let mut own = tween! { for Pose; repeat 3 { emit id then y: 0 -> goal over time } };
            own.set_speed(rng.i8(1..30) as f32 / 7.0);
            if rng.bool() {
                own.finish();
                own.reverse();
            }
            give!(own);
        }
        9 => animator.set_speed(rng.i8(1..9) as f32 / 3.0),
        10 => animator.resume(),
        _ => animator.layer(name).stop(),
    }
}

#[test]
fn an_animator_is_the_same_in_any_slicing() {
    for seed in 0..300 {
        let [whole, sliced] = [None, Some(Rng::with_seed(!seed))].map(|cuts| {
            run(
                Animator::new(),
                (seed, cuts),
                command_animator,
                |animator, dt, pose| {
                    animator.update(dt, pose);
                    animator.events().collect()
                },
            )
        });
        for (round, (whole, sliced)) in whole.iter().zip(&sliced).enumerate() {
            assert_eq!(whole, sliced, "seed {seed}, round {round}");
        }
    }
}

fn command_guard(guard: &mut Guard, rng: &mut Rng) {
    use GuardState::{Decide, Lunge, Patrol, Rest, Return, Wait};
    match rng.u8(..6) {
        0 => guard.restart(),
        1 => guard.resume(),
        2 => guard.set_speed(rng.i8(0..9) as f32 / 3.0),
        _ => guard.go(rng
            .choice([Patrol, Lunge, Decide, Return, Wait, Rest])
            .unwrap()),
    }
}

#[test]
fn a_graph_is_the_same_in_any_slicing() {
    for seed in 0..300 {
        let [whole, sliced] = [None, Some(Rng::with_seed(!seed))].map(|cuts| {
            run(
                Guard::new(3.0),
                (seed, cuts),
                command_guard,
                |guard, dt, pose| {
                    guard.update(dt, pose);
                    guard.events().collect()
                },
            )
        });
        assert_eq!(whole, sliced, "seed {seed}");
    }
}
