//! Timelines of many steps.

use easing_core::{Timeline, tween};

use super::OURS;
use crate::race::{Frame, ITEMS, Race, each, shuffled};

pub const COUNTS: [usize; 3] = [10, 100, 1_000];
pub const PEER: &str = "animato";

/// A loop of ten steps of a second, and ten times as many for each `*`. No two have the same
/// values, so the compiler cannot merge them.
macro_rules! staircase {
    ($name:ident $($stars:tt)*) => {
        staircase! { @ $name [$($stars)*]
            then by 1 over 1s quad_in then by 1 over 1s cubic_out
            then by 1 over 1s quad_in then by 1 over 1s cubic_out
            then by 1 over 1s quad_in then by 1 over 1s cubic_out
            then by 1 over 1s quad_in then by 1 over 1s cubic_out
            then by 1 over 1s quad_in then by 1 over 1s cubic_out
        }
    };
    (@ $name:ident [] $($steps:tt)*) => {
        tween! { struct $name -> { x: f32 }; loop { x = 0 $($steps)* } }
    };
    (@ $name:ident [* $($stars:tt)*] $($s:tt)*) => {
        staircase! { @ $name [$($stars)*] $($s)* $($s)* $($s)* $($s)* $($s)* $($s)* $($s)* $($s)* $($s)* $($s)* }
    };
}

staircase!(Ten);
staircase!(Hundred *);
staircase!(Thousand * *);

pub fn name(count: usize) -> String {
    format!("{count} steps")
}

/// Each is well inside a step, so that no `f32` clock is on the other side of the loop's end.
fn phases(count: usize) -> impl Iterator<Item = f32> {
    let phase = move |unit: f32| (unit * count as f32 * 64.0).floor() / 64.0;
    shuffled(ITEMS).into_iter().map(phase)
}

fn ours<T: Timeline + Copy + 'static>(
    count: usize,
    timeline: T,
    read: impl Fn(T::Value) -> f32 + 'static,
) -> Frame {
    let players = phases(count).map(|phase| {
        let mut player = timeline.play();
        player.seek(phase);
        player
    });
    each(players, move |player, dt| {
        player.update(dt);
        read(player.value())
    })
}

/// animato searches its keys by bisection. All the instances share one track.
fn with_animato(count: usize) -> Frame {
    use animato::{Easing, KeyframeTrack};
    let track = (0..=count).fold(KeyframeTrack::new(), |track, i| {
        let easing = [Easing::EaseInQuad, Easing::EaseOutCubic][i % 2].clone();
        track.push_eased(i as f32, i as f32, easing)
    });
    let lap = count as f32;
    each(phases(count), move |time, dt| {
        *time += dt;
        if *time >= lap {
            *time -= lap;
        }
        track.value_at(*time).unwrap()
    })
}

pub fn races() -> [Race; 3] {
    let [ten, hundred, thousand] =
        COUNTS.map(|count| Race::new(name(count), 1e-3).enter(PEER, move || with_animato(count)));
    [
        ten.enter(OURS, || ours(10, Ten::new(), |v| v.x)),
        hundred.enter(OURS, || ours(100, Hundred::new(), |v| v.x)),
        thousand.enter(OURS, || ours(1_000, Thousand::new(), |v| v.x)),
    ]
}
