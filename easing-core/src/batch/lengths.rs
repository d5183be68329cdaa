//! The sweep for instances that each have their own length and one progress, as particles do.
//!
//! Vector units are slow to gather from the timelines. So the lengths have arrays of their own, from
//! which one loop finds many progresses at a time. A second mixes the values of one instance at a
//! time, where the numbers of a vector or a colour are already side by side.

use alloc::vec::Vec;

use super::sweep::ROWS_AT_ONCE;
use crate::Timeline;
use crate::hint::rarely;
use crate::moment::Moment;
use crate::player::progress::span;
use crate::player::split_time::SplitTime;

/// The parts of each instance's [`span`].
#[derive(Clone, Default)]
pub(super) struct Lengths {
    pub divisors: Vec<f32>,
    /// Each is below 32.
    pub excesses: Vec<u8>,
}

impl Lengths {
    pub fn push(&mut self, timeline: &impl Timeline) {
        // With a divisor of zero no progress is below 1, so the instance is always sampled in full.
        let (divisor, excess) = match span(timeline.end_nanos()) {
            (_, excess @ ..32, divisor) if timeline.can_sample_progress() => {
                (f32::from_bits(divisor), excess as u8)
            }
            _ => (0.0, 0),
        };
        self.divisors.push(divisor);
        self.excesses.push(excess);
    }

    /// Moves each time on by `step >= 0`, and samples it.
    #[inline(always)]
    pub fn sweep<T: Timeline>(
        &self,
        timelines: &[T],
        highs: &mut [i32],
        lows: &mut [u32],
        values: &mut [T::Value],
        step: i64,
    ) {
        let mut progresses = [0.0; ROWS_AT_ONCE];
        for first in (0..timelines.len()).step_by(ROWS_AT_ONCE) {
            let progresses = &mut progresses[..ROWS_AT_ONCE.min(timelines.len() - first)];
            let (divisors, excesses) = (&self.divisors[first..], &self.excesses[first..]);
            let (highs, lows) = (&mut highs[first..], &mut lows[first..]);
            advance(divisors, excesses, highs, lows, progresses, step);
            sample(
                &timelines[first..],
                highs,
                lows,
                progresses,
                &mut values[first..],
            );
        }
    }
}

/// Moves the times, which run on past their ends, and finds each progress that is below 1.
#[inline(always)]
fn advance(
    divisors: &[f32],
    excesses: &[u8],
    highs: &mut [i32],
    lows: &mut [u32],
    progresses: &mut [f32],
    step: i64,
) {
    let len = progresses.len();
    let (divisors, excesses) = (&divisors[..len], &excesses[..len]);
    let (highs, lows) = (&mut highs[..len], &mut lows[..len]);
    let (step, mut row) = (SplitTime::new(step), 0);
    while row < len {
        let SplitTime { high, low } = SplitTime {
            high: highs[row],
            low: lows[row],
        }
        .plus(step);
        (highs[row], lows[row]) = (high, low);
        let excess = u32::from(excesses[row]) & 31;
        let cut = (high << 1 << (31 - excess)) | (low >> excess) as i32;
        // A time that does not fit is past the end, and an instance that waits shows its start.
        let cut = if (high >> excess) | (cut >> 31) == 0 {
            cut
        } else {
            i32::MAX
        };
        progresses[row] = (cut & !(high >> 31)) as f32 / divisors[row];
        row += 1;
    }
}

#[inline(always)]
fn sample<T: Timeline>(
    timelines: &[T],
    highs: &[i32],
    lows: &[u32],
    progresses: &[f32],
    values: &mut [T::Value],
) {
    let len = progresses.len();
    let (timelines, values) = (&timelines[..len], &mut values[..len]);
    let mut row = 0;
    while row < len {
        if progresses[row] < 1.0 {
            values[row] = timelines[row].sample_progress(progresses[row]);
        } else {
            rarely();
            let time = SplitTime {
                high: highs[row],
                low: lows[row],
            };
            sample_in_full(&timelines[row], time.nanos(), &mut values[row]);
        }
        row += 1;
    }
}

#[inline(never)]
fn sample_in_full<T: Timeline>(timeline: &T, time: i64, value: &mut T::Value) {
    *value = timeline.sample_moment(Moment::after(time.min(timeline.end_nanos()).max(0)));
}
