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

/// Shuffled, each instance is in a different step from the one before, which is the worst case for a
/// CPU's branch predictor. Together, all are in the same step, as one tween is from frame to frame.
pub const ORDERS: [&str; 2] = ["together", "shuffled"];

pub fn name(count: usize, order: &str) -> String {
    format!("{count} steps, {order}")
}

/// They are whole 64ths, so that no `f32` clock rounds to the other side of the loop's end.
fn phases(count: usize, order: &str) -> impl Iterator<Item = f32> + use<> {
    let spread = if order == ORDERS[0] {
        0.5
    } else {
        count as f32
    };
    let first = (0.6 * (count as f32 - spread)).floor();
    let phase = move |unit: f32| first + (unit * spread * 64.0).floor() / 64.0;
    shuffled(ITEMS).into_iter().map(phase)
}

fn ours<T: Timeline + Copy + 'static>(
    phases: impl Iterator<Item = f32>,
    timeline: T,
    read: impl Fn(T::Value) -> f32 + 'static,
) -> Frame {
    let players = phases.map(|phase| {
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
fn with_animato(count: usize, order: &str) -> Frame {
    use animato::{Easing, KeyframeTrack};
    let track = (0..=count).fold(KeyframeTrack::new(), |track, i| {
        let easing = [Easing::EaseInQuad, Easing::EaseOutCubic][i % 2].clone();
        track.push_eased(i as f32, i as f32, easing)
    });
    let lap = count as f32;
    each(phases(count, order), move |time, dt| {
        *time += dt;
        if *time >= lap {
            *time -= lap;
        }
        track.value_at(*time).unwrap()
    })
}

pub fn races() -> impl Iterator<Item = Race> {
    ORDERS.into_iter().flat_map(|order| {
        let [ten, hundred, thousand] = COUNTS.map(|count| {
            Race::new(name(count, order), 1e-3).enter(PEER, move || with_animato(count, order))
        });
        [
            ten.enter(OURS, || ours(phases(10, order), Ten::new(), |v| v.x)),
            hundred.enter(OURS, || ours(phases(100, order), Hundred::new(), |v| v.x)),
            thousand.enter(OURS, || {
                ours(phases(1_000, order), Thousand::new(), |v| v.x)
            }),
        ]
    })
}
