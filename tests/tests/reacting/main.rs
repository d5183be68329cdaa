//! Animators, animated values, blends and graphs.

mod animator;

use easing_core::Time;

const fn ms(millis: i64) -> Time {
    Time::from_millis(millis)
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
struct Pose {
    x: f32,
    y: f32,
    z: f32,
}
