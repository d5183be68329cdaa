//! The loops that vectorise. They index, because an unoptimised build makes several calls for
//! each step of an iterator.

use crate::Timeline;
use crate::player::cycle::Cycle;
use crate::player::split_time::SplitTime;

/// No time in these loops is this far from zero, so that nothing in them overflows.
pub const FAR: i64 = 1 << 62;

/// So many rows stay in the first-level cache from one loop to the other.
pub const ROWS_AT_ONCE: usize = 512;

/// `time` with whole cycles taken off, as vector units cannot divide integers.
pub fn wrapped(cycle: Cycle, time: i64) -> SplitTime {
    SplitTime::new(match cycle.length {
        _ if time < cycle.start => time.max(-FAR),
        0 => cycle.start,
        length => cycle.start + (time - cycle.start) % length,
    })
}

/// Moves each time on by `step >= 0`, which is no longer than any cycle, and samples it. Unless
/// `may_wait`, none is then negative.
///
/// One loop would be slower than these: its chain of dependent instructions is so long that
/// the CPU cannot overlap one vector with the next.
#[inline(always)]
pub fn sweep<T: Timeline>(
    timelines: &[T],
    highs: &mut [i32],
    lows: &mut [u32],
    values: &mut [T::Value],
    step: i64,
    may_wait: bool,
) {
    let times = highs
        .chunks_mut(ROWS_AT_ONCE)
        .zip(lows.chunks_mut(ROWS_AT_ONCE));
    let rows = timelines
        .chunks(ROWS_AT_ONCE)
        .zip(values.chunks_mut(ROWS_AT_ONCE));
    let mut started = None;
    for ((timelines, values), (highs, lows)) in rows.zip(times) {
        advance(timelines, highs, lows, step);
        let (highs, lows) = if may_wait {
            let started = started.get_or_insert(([0; ROWS_AT_ONCE], [0; ROWS_AT_ONCE]));
            start(highs, lows, &mut started.0, &mut started.1);
            (&started.0[..], &started.1[..])
        } else {
            (&*highs, &*lows)
        };
        sample(timelines, highs, lows, values);
    }
}

#[inline(always)]
fn advance<T: Timeline>(timelines: &[T], highs: &mut [i32], lows: &mut [u32], step: i64) {
    let len = timelines.len();
    let (highs, lows) = (&mut highs[..len], &mut lows[..len]);
    let (step, mut row) = (SplitTime::new(step), 0);
    while row < len {
        let cycle = timelines[row].cycle();
        let time = SplitTime {
            high: highs[row],
            low: lows[row],
        }
        .plus(step);
        let time = if cycle.length == 0 {
            time.or(time.is_before(cycle.start), SplitTime::new(cycle.start))
        } else {
            time.or(
                time.is_before(cycle.start.saturating_add(cycle.length)),
                time.since(cycle.length),
            )
        };
        (highs[row], lows[row]) = (time.high, time.low);
        row += 1;
    }
}

/// Copies times with zero in place of a negative one: an instance that waits shows its start.
#[inline(always)]
fn start(highs: &[i32], lows: &[u32], new_highs: &mut [i32], new_lows: &mut [u32]) {
    let len = highs.len();
    let (lows, new_highs, new_lows) = (&lows[..len], &mut new_highs[..len], &mut new_lows[..len]);
    let mut row = 0;
    while row < len {
        let keep = !(highs[row] >> 31);
        (new_highs[row], new_lows[row]) = (highs[row] & keep, lows[row] & keep as u32);
        row += 1;
    }
}

#[inline(always)]
fn sample<T: Timeline>(timelines: &[T], highs: &[i32], lows: &[u32], values: &mut [T::Value]) {
    let len = timelines.len();
    let (highs, lows, values) = (&highs[..len], &lows[..len], &mut values[..len]);
    let mut row = 0;
    while row < len {
        values[row] = timelines[row].sample_cycle(SplitTime {
            high: highs[row],
            low: lows[row],
        });
        row += 1;
    }
}
