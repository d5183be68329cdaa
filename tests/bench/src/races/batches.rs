//! Crushers in a `Batch`, by their number, their kind and the instruction set.

use std::hint::black_box;

use easing_core::{Batch, Timeline, tween};

use super::crusher::{
    BY_HAND, Crusher, PEERS, TOLERANCE, Thudding, by_hand, phases, with_shared_dt,
};
use super::easings::BEVY_BOUNCE;
use crate::race::{Frame, ITEMS, Race};

const SIZES: [usize; 4] = [1_000, 10_000, 100_000, 1_000_000];
pub const OWN_TIMES: &str = "own heights and times";
pub const BY_LEVEL: &str = "batch by level";

tween! {
    struct OwnHeights(top: f32, floor: f32) -> { y: f32 };
    loop { y: top -> floor over 2s bounce_out then wait 2s then y: -> top over 2s sine_out then wait 2s }
}

tween! {
    struct OwnTimes(top: f32, floor: f32, beat: f32) -> { y: f32 };
    loop {
        y: top -> floor over beat bounce_out then wait beat
        then y: -> top over beat sine_out then wait beat
    }
}

pub fn name(size: usize) -> String {
    format!("batch of {size}")
}

/// A frame updates the batch, reads its events, and copies each value out.
pub fn batch<T: Timeline + 'static>(
    count: usize,
    timeline: impl Fn() -> T,
    read: impl Fn(&T::Value) -> f32 + 'static,
) -> Frame {
    let mut batch = Batch::with_capacity(count);
    for phase in phases(count) {
        batch.push_at(black_box(timeline()), phase);
    }
    Box::new(move |dt, results| {
        batch.update(dt);
        for event in batch.events() {
            black_box(event);
        }
        for (value, result) in batch.values().iter().zip(results) {
            *result = read(value);
        }
    })
}

pub fn races() -> impl Iterator<Item = Race> {
    let by_size = SIZES.map(|size| {
        Race::new(name(size), TOLERANCE)
            .items(size)
            .enter(BY_HAND, move || by_hand(size))
            .enter("literals", move || batch(size, Crusher::new, |v| v.y))
            .enter("own heights", move || {
                batch(size, || OwnHeights::new(100.0, 0.0), |v| v.y)
            })
            .enter(OWN_TIMES, move || {
                batch(size, || OwnTimes::new(100.0, 0.0, 2.0), |v| v.y)
            })
            .enter("an `emit`", move || batch(size, Thudding::new, |v| v.y))
    });
    let by_level = Race::new(BY_LEVEL, 0.0)
        .enter_at_each_level(|| batch(ITEMS, Crusher::new, |v| v.y))
        .enter(PEERS[0], with_shared_dt)
        .allowing(100.0 * BEVY_BOUNCE + TOLERANCE);
    by_size.into_iter().chain([by_level])
}
