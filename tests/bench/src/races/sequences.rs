//! A `Sequence` that deals cards: one part for each card, with a move and an event.

use easing_core::{Sequence, Time, tween};

use super::OURS;
use crate::race::{Frame, Race};

const COUNTS: [usize; 3] = [10, 1_000, 10_000];
pub const BUILDING: &str = "building";
pub const FRAME: &str = "one frame";
pub const EVENTS: &str = "all events";
pub const PEER: &str = "a plain loop";

/// Each card takes this many seconds, so none arrives during a run.
const FLIGHT: f32 = 1e6;

pub fn name(count: usize, work: &str) -> String {
    format!("sequence of {count}: {work}")
}

struct Table {
    cards: Vec<f32>,
}

/// The cards set out a second apart, in no order, and all are in the air at once.
fn start(card: usize, count: usize) -> Time {
    Time::from_secs((card * 7919 % count) as i64)
}

fn deal(count: usize) -> Sequence<Table, usize> {
    (0..count).fold(Sequence::new(), |all, i| {
        all.at(
            start(i, count),
            tween! { for Table; cards[i]: 0 -> FLIGHT over FLIGHT then emit i },
        )
    })
}

fn building(count: usize) -> Frame {
    Box::new(move |_, results| {
        results[0] = deal(count).play().duration().unwrap().as_secs_f32();
    })
}

fn one_frame(count: usize) -> Frame {
    let (mut deal, mut table) = (
        deal(count).play(),
        Table {
            cards: vec![0.0; count],
        },
    );
    deal.seek(count as f32);
    Box::new(move |dt, results| {
        deal.update(dt);
        deal.apply(&mut table);
        results.copy_from_slice(&table.cards);
    })
}

fn one_frame_by_hand(count: usize) -> Frame {
    let mut now = Time::from_secs(count as i64);
    let starts = Vec::from_iter((0..count).map(|card| start(card, count)));
    Box::new(move |dt, results| {
        now += dt.into();
        for (start, result) in starts.iter().zip(results) {
            *result = (now - *start).as_secs_f32().clamp(0.0, FLIGHT);
        }
    })
}

fn all_events(count: usize) -> Frame {
    let mut deal = deal(count).play();
    deal.finish();
    Box::new(move |_, results| {
        for (place, card) in deal.events().enumerate() {
            results[card] = place as f32;
        }
    })
}

fn all_events_by_hand(count: usize) -> Frame {
    Box::new(move |_, results| {
        for (card, result) in results.iter_mut().enumerate() {
            *result = start(card, count).as_secs_f32();
        }
    })
}

pub fn races() -> impl Iterator<Item = Race> {
    COUNTS.into_iter().flat_map(|count| {
        let [build, frame, events] =
            [BUILDING, FRAME, EVENTS].map(|work| Race::new(name(count, work), 1e-2).items(count));
        [
            build.enter(OURS, move || building(count)),
            frame
                .enter(PEER, move || one_frame_by_hand(count))
                .enter(OURS, move || one_frame(count)),
            events
                .enter(PEER, move || all_events_by_hand(count))
                .enter(OURS, move || all_events(count)),
        ]
    })
}
