//! A batch's instances, one array for each of their parts, and the two ways to move them.

use alloc::vec::Vec;

use crate::ease::simd::vectorised;
use crate::player::head::{Head, Mark, end_of};
use crate::player::passes::Lap;
use crate::player::spot::Spot;
use crate::{Events, Timeline, Tween};

pub(super) struct Rows<T: Timeline> {
    pub timelines: Vec<T>,
    pub values: Vec<T::Value>,
    /// The nanoseconds played, or below zero those left to wait.
    times: Vec<i64>,
    /// The same with whole laps taken off, as vector units cannot divide integers.
    phases: Vec<i64>,
    /// Only [`Rows::walk`] keeps these up to date, and only cues need them.
    trails: Vec<Trail>,
}

/// The rest of a player's clock.
#[derive(Clone, Copy)]
struct Trail {
    last_time: i64,
    last_mark: Mark,
    mark: Mark,
    is_paused: bool,
}

/// Does the same to each array.
macro_rules! for_each_column {
    ($rows:ident, $($call:tt)*) => {{
        $rows.timelines.$($call)*;
        $rows.values.$($call)*;
        $rows.times.$($call)*;
        $rows.phases.$($call)*;
        $rows.trails.$($call)*;
    }};
}

fn phase(lap: Lap, time: i64) -> i64 {
    if lap.length == 0 || time < lap.start {
        time
    } else {
        lap.start + (time - lap.start) % lap.length
    }
}

impl<T: Timeline> Rows<T> {
    pub fn new() -> Self {
        let (timelines, values, times, phases, trails) = Default::default();
        Self {
            timelines,
            values,
            times,
            phases,
            trails,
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
    }

    pub fn push(&mut self, timeline: T, time: i64) {
        let has_begun = time > 0;
        let time = time.min(end_of(&timeline));
        let head = if has_begun {
            Head::after(time)
        } else {
            Head::START
        };
        self.values.push(timeline.sample_spot(head.view(&timeline)));
        self.times.push(time);
        self.phases.push(phase(timeline.lap(), time));
        self.trails.push(Trail {
            last_time: head.time,
            last_mark: head.mark,
            mark: head.mark,
            is_paused: false,
        });
        self.timelines.push(timeline);
    }

    fn head(&self, row: usize) -> Head {
        Head {
            time: self.times[row].max(0),
            mark: self.trails[row].mark,
        }
    }

    pub fn player(&self, row: usize) -> Tween<&T> {
        Tween::at(
            &self.timelines[row],
            self.head(row),
            self.trails[row].is_paused,
        )
    }

    pub fn is_finished(&self, row: usize) -> bool {
        self.times[row] >= end_of(&self.timelines[row]) && self.player(row).is_finished()
    }

    pub fn resume(&mut self, row: usize) {
        self.trails[row].is_paused = false;
    }

    pub fn events(&self, row: usize) -> Events<'_, T> {
        let (timeline, trail) = (&self.timelines[row], self.trails[row]);
        let last = Head {
            time: trail.last_time,
            mark: trail.last_mark,
        };
        Events::new(timeline, last.spot(timeline), self.head(row).spot(timeline))
    }

    /// Moves each clock by `step` as a [`Tween`] would.
    pub fn walk(&mut self, step: i64) {
        let clocks = self
            .times
            .iter_mut()
            .zip(&mut self.phases)
            .zip(&mut self.trails);
        for (timeline, ((time, lapped), trail)) in self.timelines.iter().zip(clocks) {
            let from = Head {
                time: (*time).max(0),
                mark: trail.mark,
            };
            let (delay, step) = match *time {
                _ if trail.is_paused => (0, 0),
                0.. => (0, step),
                _ if step == i64::MAX => (0, step),
                delay => ((delay + step.max(0)).min(0), (delay + step.max(0)).max(0)),
            };
            let (to, has_paused) = from.advance(timeline, step);
            *trail = Trail {
                last_time: from.time,
                last_mark: from.mark,
                mark: to.mark,
                is_paused: trail.is_paused || has_paused,
            };
            *time = to.time + delay;
            *lapped = phase(timeline.lap(), *time);
        }
    }

    /// Brings the values up to date with the clocks, where a pause may hold part of an instant back.
    pub fn sample_each(&mut self) {
        for row in 0..self.values.len() {
            let timeline = &self.timelines[row];
            self.values[row] = timeline.sample_spot(self.head(row).view(timeline));
        }
    }

    /// Moves each clock on by `step >= 0`, which overflows none, and samples it, in one loop that
    /// vectorises. It pays no heed to cues.
    pub fn sweep(&mut self, step: i64) {
        let Self {
            timelines,
            values,
            times,
            phases,
            ..
        } = self;
        let has_overrun = vectorised(
            #[inline(always)]
            || sweep(timelines, times, phases, values, step),
        );
        if has_overrun {
            self.walk(0);
            self.sweep(0);
        }
    }
}

/// Returns whether `step` took some instance more than a lap past its first.
#[inline(always)]
fn sweep<T: Timeline>(
    timelines: &[T],
    times: &mut [i64],
    phases: &mut [i64],
    values: &mut [T::Value],
    step: i64,
) -> bool {
    // Its sign stays set while every phase is inside its lap.
    let mut margin = -1_i64;
    let len = timelines.len();
    let (times, phases, values) = (&mut times[..len], &mut phases[..len], &mut values[..len]);
    // An unoptimised build makes calls for each step of an iterator.
    let mut row = 0;
    while row < len {
        let timeline = &timelines[row];
        let lap = timeline.lap();
        times[row] = (times[row] + step).min(end_of(timeline));
        let shown = if lap.length == 0 {
            times[row].min(lap.start)
        } else {
            let last = lap.start.saturating_add(lap.length - 1);
            let phase = phases[row] + step;
            phases[row] = if phase > last {
                phase - lap.length
            } else {
                phase
            };
            margin &= phases[row].max(0) - last - 1;
            phases[row]
        };
        values[row] = timeline.sample_lap(Spot::after(shown.max(0)));
        row += 1;
    }
    margin >= 0
}

impl<T: Timeline<Value: Clone> + Clone> Clone for Rows<T> {
    fn clone(&self) -> Self {
        let mut clone = Self::new();
        clone.timelines.clone_from(&self.timelines);
        clone.values.clone_from(&self.values);
        clone.times.clone_from(&self.times);
        clone.phases.clone_from(&self.phases);
        clone.trails.clone_from(&self.trails);
        clone
    }
}
