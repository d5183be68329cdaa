//! A batch's instances, one array for each of their parts, and the two ways to move them.
//!
//! A *sweep* moves every clock forwards by the same step, and writes only times and values. A
//! *walk* moves each clock as a [`Tween`] would, and is for all that a sweep cannot do.

use alloc::vec::Vec;

use super::lengths::Lengths;
use super::sweep::{FAR, sweep, wrapped};
use crate::ease::simd::vectorised;
use crate::player::packed::{PackedMoment, PackedRank};
use crate::player::timeline::pauses_of;
use crate::{Events, Timeline, Tween};

pub(super) struct Rows<T: Timeline> {
    pub timelines: Vec<T>,
    pub values: Vec<T::Value>,
    /// The halves of each instance's [`wrapped`] time.
    highs: Vec<i32>,
    lows: Vec<u32>,
    clocks: Vec<RowClock>,
    /// Empty unless the timeline has one progress.
    lengths: Lengths,
    shared: Shared,
}

/// An instance's clock as it was when it was pushed or last walked.
#[derive(Clone, Copy)]
struct RowClock {
    /// The nanoseconds played, or below zero those left to wait.
    time: i64,
    last_time: i64,
    /// What [`Shared::swept`] was then.
    swept: i64,
    rank: PackedRank,
    last_rank: PackedRank,
    is_paused: bool,
}

/// What holds for all the instances.
#[derive(Clone, Copy)]
struct Shared {
    /// The nanoseconds swept since the last walk.
    swept: i64,
    /// What that was before the last update, if it was a sweep.
    last_swept: Option<i64>,
    /// No clock is earlier than this, or later than `latest`.
    earliest: i64,
    latest: i64,
    shortest_cycle: i64,
}

impl Shared {
    const EMPTY: Self = Self {
        swept: 0,
        last_swept: None,
        earliest: 0,
        latest: 0,
        shortest_cycle: i64::MAX,
    };

    fn include(&mut self, timeline: &impl Timeline, time: i64) {
        self.earliest = self.earliest.min(time);
        self.latest = self.latest.max(time);
        if let length @ 1.. = timeline.cycle().length {
            self.shortest_cycle = self.shortest_cycle.min(length);
        }
    }

    /// Half of [`FAR`] keeps a delay that was shortened to `-FAR` from running out.
    fn can_sweep(&self, step: i64) -> bool {
        (0..=self.shortest_cycle).contains(&step) && self.latest.saturating_add(step) < FAR / 2
    }
}

impl RowClock {
    /// The time once `swept` has been reached, which may be past the timeline's end.
    #[inline(always)]
    fn time(&self, swept: i64) -> i64 {
        self.time + (swept - self.swept).max(0)
    }

    #[inline(always)]
    fn position(&self, swept: i64, end: i64) -> PackedMoment {
        let time = self.time(swept);
        let has_moved = swept > self.swept && time > 0;
        PackedMoment {
            time: time.min(end).max(0),
            rank: if has_moved {
                PackedRank::AFTER
            } else {
                self.rank
            },
        }
    }
}

/// Does the same to each array.
macro_rules! for_each_column {
    ($rows:ident, $($call:tt)*) => {{
        $rows.timelines.$($call)*;
        $rows.values.$($call)*;
        $rows.highs.$($call)*;
        $rows.lows.$($call)*;
        $rows.clocks.$($call)*;
        if T::EASINGS > 0 {
            $rows.lengths.divisors.$($call)*;
            $rows.lengths.excesses.$($call)*;
        }
    }};
}

impl<T: Timeline> Rows<T> {
    pub fn new() -> Self {
        let (timelines, values, highs, lows, clocks) = Default::default();
        Self {
            timelines,
            values,
            highs,
            lows,
            clocks,
            lengths: Lengths::default(),
            shared: Shared::EMPTY,
        }
    }

    pub fn reserve(&mut self, more: usize) {
        for_each_column!(self, reserve(more));
    }

    pub fn swap(&mut self, a: usize, b: usize) {
        for_each_column!(self, swap(a, b));
    }

    pub fn truncate(&mut self, len: usize) {
        for_each_column!(self, truncate(len));
        if len == 0 {
            self.shared = Shared::EMPTY;
        }
    }

    pub fn push(&mut self, timeline: T, time: i64) {
        let has_begun = time > 0;
        let time = time.min(timeline.end_nanos());
        let position = if has_begun {
            PackedMoment::after(time)
        } else {
            PackedMoment::START
        };
        let split = wrapped(timeline.cycle(), time);
        self.values
            .push(timeline.sample_moment(position.view(pauses_of(&timeline))));
        self.highs.push(split.high);
        self.lows.push(split.low);
        self.clocks.push(RowClock {
            time,
            last_time: position.time,
            swept: self.shared.swept,
            rank: position.rank,
            last_rank: position.rank,
            is_paused: false,
        });
        if T::EASINGS > 0 {
            self.lengths.push(&timeline);
        }
        self.shared.include(&timeline, time);
        self.timelines.push(timeline);
    }

    #[inline]
    pub fn player(&self, row: usize) -> Tween<&T> {
        let (timeline, clock) = (&self.timelines[row], &self.clocks[row]);
        let position = clock.position(self.shared.swept, timeline.end_nanos());
        Tween::at(timeline, position, clock.is_paused)
    }

    #[inline]
    pub fn is_finished(&self, row: usize) -> bool {
        self.clocks[row].time(self.shared.swept) >= self.timelines[row].end_nanos()
            && self.player(row).is_finished()
    }

    pub fn resume(&mut self, row: usize) {
        self.clocks[row].is_paused = false;
    }

    /// The first row from `first` on that may have events, and its events.
    pub fn next_events(&self, first: usize) -> Option<(usize, Events<'_, T>)> {
        let rows = self.timelines[first..].iter().zip(&self.clocks[first..]);
        for (row, (timeline, clock)) in rows.enumerate() {
            let (from, to) = self.last_move(timeline, clock);
            if Events::may_lie_between(timeline, from, to) {
                return Some((first + row, Events::new(timeline, from, to)));
            }
        }
        None
    }

    #[inline(always)]
    fn last_move(&self, timeline: &T, clock: &RowClock) -> (PackedMoment, PackedMoment) {
        let end = timeline.end_nanos();
        let last = match self.shared.last_swept {
            Some(swept) => clock.position(swept, end),
            None => PackedMoment {
                time: clock.last_time,
                rank: clock.last_rank,
            },
        };
        (last, clock.position(self.shared.swept, end))
    }

    pub fn update(&mut self, step: i64) {
        if T::MAY_PAUSE || !self.shared.can_sweep(step) {
            return self.walk(step);
        }
        self.shared.last_swept = Some(self.shared.swept);
        self.shared.swept += step;
        self.shared.earliest += step;
        self.shared.latest += step;
        let may_wait = self.shared.earliest < 0;
        let (timelines, values) = (&self.timelines, &mut self.values);
        let (highs, lows, lengths) = (&mut self.highs, &mut self.lows, &self.lengths);
        vectorised(
            #[inline(always)]
            || {
                if T::EASINGS > 0 {
                    lengths.sweep(timelines, highs, lows, values, step);
                } else {
                    sweep(timelines, highs, lows, values, step, may_wait);
                }
            },
        );
    }

    fn walk(&mut self, step: i64) {
        let swept = self.shared.swept;
        self.shared = Shared::EMPTY;
        for (row, (timeline, clock)) in self.timelines.iter().zip(&mut self.clocks).enumerate() {
            let end = timeline.end_nanos();
            let from = clock.position(swept, end);
            let (delay, step) = match clock.time(swept) {
                _ if clock.is_paused => (0, 0),
                0.. => (0, step),
                _ if step == i64::MAX => (0, step),
                delay => ((delay + step.max(0)).min(0), (delay + step.max(0)).max(0)),
            };
            let (to, has_paused) = from.advance(step, end, pauses_of(timeline));
            *clock = RowClock {
                time: to.time + delay,
                last_time: from.time,
                swept: 0,
                rank: to.rank,
                last_rank: from.rank,
                is_paused: clock.is_paused || has_paused,
            };
            let split = wrapped(timeline.cycle(), clock.time);
            (self.highs[row], self.lows[row]) = (split.high, split.low);
            self.values[row] = timeline.sample_moment(to.view(pauses_of(timeline)));
            self.shared.include(timeline, clock.time);
        }
    }
}

impl<T: Timeline<Value: Clone> + Clone> Clone for Rows<T> {
    fn clone(&self) -> Self {
        Self {
            timelines: self.timelines.clone(),
            values: self.values.clone(),
            highs: self.highs.clone(),
            lows: self.lows.clone(),
            clocks: self.clocks.clone(),
            lengths: self.lengths.clone(),
            shared: self.shared,
        }
    }
}
