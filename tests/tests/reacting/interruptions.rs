//! Blends at random moments, on every kind of value.

use std::fmt::Debug;

use easing_core::{Angle, Animator, Interpolate, OklabRgba, Rgba, Time, tween};
use easing_tests::Rng;
use glam_034::{Quat, Vec2, Vec3};

/// A value under test.
trait Value: Interpolate + Copy + Debug + PartialEq + Send + Sync + 'static {
    fn random(rng: &mut Rng) -> Self;

    /// Numbers that change smoothly with the value, and are the same for values that look the same.
    fn numbers(self) -> Vec<f32>;
}

impl Value for f32 {
    fn random(rng: &mut Rng) -> Self {
        rng.f32() * 2.0 - 1.0
    }

    fn numbers(self) -> Vec<f32> {
        vec![self]
    }
}

impl Value for Vec2 {
    fn random(rng: &mut Rng) -> Self {
        Self::new(f32::random(rng), f32::random(rng))
    }

    fn numbers(self) -> Vec<f32> {
        self.to_array().into()
    }
}

impl Value for Angle {
    fn random(rng: &mut Rng) -> Self {
        Self::from_degrees(f32::random(rng) * 360.0)
    }

    fn numbers(self) -> Vec<f32> {
        Vec2::from_angle(self.radians()).numbers()
    }
}

impl Value for Quat {
    fn random(rng: &mut Rng) -> Self {
        Self::from_array([(); 4].map(|()| f32::random(rng))).normalize()
    }

    fn numbers(self) -> Vec<f32> {
        [Vec3::X, Vec3::Y]
            .iter()
            .flat_map(|axis| (self * *axis).to_array())
            .collect()
    }
}

macro_rules! colors {
    ($($color:ty)*) => {$(
        impl Value for $color {
            fn random(rng: &mut Rng) -> Self {
                [(); 4].map(|()| 0.4 + 0.4 * rng.f32()).into()
            }

            fn numbers(self) -> Vec<f32> {
                self.to_array().into()
            }
        }
    )*};
}

colors!(Rgba OklabRgba);

#[derive(Clone, Copy)]
struct Pair<V> {
    moved: V,
    other: V,
}

/// A 240th of a second, near enough, and an eighth of a frame at 30 Hz.
const TICK: i64 = 4_000_000;

/// Blends to five random tweens, each for a random number of frames at 30 Hz, and then lets the last
/// one land. It gives the value after each update of `dt` nanoseconds.
fn run<V: Value>(seed: u64, dt: i64) -> Vec<V> {
    let rng = &mut Rng::with_seed(seed);
    let (moved, other) = (V::random(rng), V::random(rng));
    let (mut animator, mut pair, mut values) =
        (Animator::new(), Pair { moved, other }, vec![moved]);
    for round in 0..5 {
        let (from, to, blend) = (V::random(rng), V::random(rng), 0.4 + 0.4 * rng.f32());
        if rng.bool() {
            animator.blend(
                tween! { for Pair<V>; moved: -> to over 1s sine_in_out },
                blend,
            );
        } else {
            animator.blend(
                tween! { for Pair<V>; moved: from -> to over 1s quad_out },
                blend,
            );
        }
        let frames = if round < 4 { rng.i64(1..36) } else { 36 };
        for _ in 0..frames * 8 * TICK / dt {
            animator.update(Time::from_nanos(dt), &mut pair);
            values.push(pair.moved);
        }
        assert_eq!(pair.other, other);
        assert!(frames < 32 || pair.moved == to, "seed {seed} did not land");
    }
    values
}

fn interrupt<V: Value>() {
    for seed in 0..60 {
        let fine = run::<V>(seed, TICK);
        let coarse = run::<V>(seed, 8 * TICK);
        assert!(
            fine.iter().step_by(8).eq(&coarse),
            "seed {seed} depends on the frame rate"
        );

        // A jump in value or in velocity is a spike in the change of velocity from tick to tick. A
        // smooth turn of 2π in 0.4 s accelerates by up to 6 · 2π / 0.4², and swings a point round by
        // as much again, which comes to about 2 a tick.
        let numbers = Vec::from_iter(fine.iter().map(|value| value.numbers()));
        for (tick, three) in numbers.windows(3).enumerate() {
            for ((a, b), c) in three[0].iter().zip(&three[1]).zip(&three[2]) {
                let change = (a - 2.0 * b + c).abs() / 0.004;
                assert!(
                    change < 2.5,
                    "seed {seed}: the velocity changes by {change} at tick {tick}"
                );
            }
        }
    }
}

/// The velocities just before and just after a blend begins, which may be within another, agree.
fn keeps_velocity<V: Value>() {
    let rng = &mut Rng::with_seed(7);
    for case in 0..200 {
        let (mut animator, mut value) = (Animator::new(), V::random(rng));
        let mut velocity = |animator: &mut Animator<V>, wait: f32| {
            animator.update(wait, &mut value);
            let start = value.numbers();
            animator.update(0.0002, &mut value);
            Vec::from_iter(
                value
                    .numbers()
                    .iter()
                    .zip(start)
                    .map(|(end, start)| (end - start) / 0.0002),
            )
        };
        let mut before: Option<Vec<f32>> = None;
        for _ in 0..4 {
            let (from, to) = (V::random(rng), V::random(rng));
            animator.blend(tween! { from -> to over 2s }, 1.0);
            let after = velocity(&mut animator, 0.0);
            for (before, after) in before.iter().flatten().zip(after) {
                assert!(
                    (after - before).abs() < 0.03 + 0.01 * before.abs(),
                    "case {case}: {before} became {after}"
                );
            }
            before = Some(velocity(&mut animator, rng.f32() * 1.5));
        }
    }
}

macro_rules! kinds {
    ($($name:ident: $value:ty,)*) => {$(
        #[test]
        fn $name() {
            interrupt::<$value>();
            keeps_velocity::<$value>();
        }
    )*};
}

kinds! {
    numbers_are_interrupted_smoothly: f32,
    vectors_are_interrupted_smoothly: Vec2,
    angles_are_interrupted_smoothly: Angle,
    quaternions_are_interrupted_smoothly: Quat,
    colors_are_interrupted_smoothly: Rgba,
    oklab_colors_are_interrupted_smoothly: OklabRgba,
}
