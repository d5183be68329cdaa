//! A batch's instances, one array for each of their parts, and the two ways to move them.
//!
//! A *sweep* moves every clock forwards by the same step, and writes only phases and values. A
//! *walk* moves each clock as a [`Tween`] would, and is for all that a sweep cannot do.

use alloc::vec::Vec;

use super::sweep::{FAR, phase, sweep};
use crate::ease::simd::vectorised;
use crate::player::head::{Head, Mark, end_of, pauses_of};
use crate::{Events, Timeline, Tween};

pub(super) struct Rows<T: Timeline> {
    pub timelines: Vec<T>,
    pub values: Vec<T::Value>,
    /// The halves of each instance's [`phase`].
    highs: Vec<i32>,
    lows: Vec<u32>,
    trails: Vec<Trail>,
    shared: Shared,
}

/// An instance's clock as it was when it was pushed or last walked.
#[derive(Clone, Copy)]
struct Trail {
    /// The nanoseconds played, or below zero those left to wait.
    time: i64,
    last_time: i64,
    /// What [`Shared::swept`] was then.
    swept: i64,
    mark: Mark,
    last_mark: Mark,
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
    shortest_lap: i64,
}

impl Shared {
    const EMPTY: Self = Self {
        swept: 0,
        last_swept: None,
        earliest: 0,
        latest: 0,
        shortest_lap: i64::MAX,
    };

    fn include(&mut self, timeline: &impl Timeline, time: i64) {
        self.earliest = self.earliest.min(time);
        self.latest = self.latest.max(time);
        if let length @ 1.. = timeline.lap().length {
            self.shortest_lap = self.shortest_lap.min(length);
        }
    }

    /// Half of [`FAR`] keeps a phase that was cut short at `-FAR` from reaching zero.
    fn can_sweep(&self, step: i64) -> bool {
        (0..=self.shortest_lap).contains(&step) && self.latest.saturating_add(step) < FAR / 2
    }
}

impl Trail {
    /// The time once `swept` has been reached, which may be past the timeline's end.
    #[inline(always)]
    fn time(&self, swept: i64) -> i64 {
        self.time + (swept - self.swept).max(0)
    }

    #[inline(always)]
    fn head(&self, swept: i64, end: i64) -> Head {
        let time = self.time(swept);
        let has_moved = swept > self.swept && time > 0;
        Head {
            time: time.min(end).max(0),
            mark: if has_moved { Mark::AFTER } else { self.mark },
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
        $rows.trails.$($call)*;
    }};
}

impl<T: Timeline> Rows<T> {
    pub fn new() -> Self {
        let (timelines, values, highs, lows, trails) = Default::default();
        Self {
            timelines,
            values,
            highs,
            lows,
            trails,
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
        let time = time.min(end_of(timeline.duration()));
        let head = if has_begun {
            Head::after(time)
        } else {
            Head::START
        };
        let phase = phase(timeline.lap(), time);
        self.values
            .push(timeline.sample_spot(head.view(pauses_of(&timeline))));
        self.highs.push(phase.high);
        self.lows.push(phase.low);
        self.trails.push(Trail {
            time,
            last_time: head.time,
            swept: self.shared.swept,
            mark: head.mark,
            last_mark: head.mark,
            is_paused: false,
        });
        self.shared.include(&timeline, time);
        self.timelines.push(timeline);
    }

    #[inline]
    pub fn player(&self, row: usize) -> Tween<&T> {
        let (timeline, trail) = (&self.timelines[row], &self.trails[row]);
        let head = trail.head(self.shared.swept, end_of(timeline.duration()));
        Tween::at(timeline, head, trail.is_paused)
    }

    #[inline]
    pub fn is_finished(&self, row: usize) -> bool {
        self.trails[row].time(self.shared.swept) >= end_of(self.timelines[row].duration())
            && self.player(row).is_finished()
    }

    pub fn resume(&mut self, row: usize) {
        self.trails[row].is_paused = false;
    }

    /// The first row from `first` on that may have events, and its events.
    pub fn next_events(&self, first: usize) -> Option<(usize, Events<'_, T>)> {
        let rows = self.timelines[first..].iter().zip(&self.trails[first..]);
        for (row, (timeline, trail)) in rows.enumerate() {
            let (from, to) = self.last_move(timeline, trail);
            if Events::may_lie_between(timeline, from, to) {
                return Some((first + row, Events::new(timeline, from, to)));
            }
        }
        None
    }

    #[inline(always)]
    fn last_move(&self, timeline: &T, trail: &Trail) -> (Head, Head) {
        let end = end_of(timeline.duration());
        let last = match self.shared.last_swept {
            Some(swept) => trail.head(swept, end),
            None => Head {
                time: trail.last_time,
                mark: trail.last_mark,
            },
        };
        (last, trail.head(self.shared.swept, end))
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
        let (highs, lows) = (&mut self.highs, &mut self.lows);
        vectorised(
            #[inline(always)]
            || {
                sweep(
                    &self.timelines,
                    highs,
                    lows,
                    &mut self.values,
                    step,
                    may_wait,
                )
            },
        );
    }

    fn walk(&mut self, step: i64) {
        let swept = self.shared.swept;
        self.shared = Shared::EMPTY;
        for (row, (timeline, trail)) in self.timelines.iter().zip(&mut self.trails).enumerate() {
            let end = end_of(timeline.duration());
            let from = trail.head(swept, end);
            let (delay, step) = match trail.time(swept) {
                _ if trail.is_paused => (0, 0),
                0.. => (0, step),
                _ if step == i64::MAX => (0, step),
                delay => ((delay + step.max(0)).min(0), (delay + step.max(0)).max(0)),
            };
            let (to, has_paused) = from.advance(step, end, pauses_of(timeline));
            *trail = Trail {
                time: to.time + delay,
                last_time: from.time,
                swept: 0,
                mark: to.mark,
                last_mark: from.mark,
                is_paused: trail.is_paused || has_paused,
            };
            let phase = phase(timeline.lap(), trail.time);
            (self.highs[row], self.lows[row]) = (phase.high, phase.low);
            self.values[row] = timeline.sample_spot(to.view(pauses_of(timeline)));
            self.shared.include(timeline, trail.time);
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
            trails: self.trails.clone(),
            shared: self.shared,
        }
    }
}
