//! What the player and `Batch` need of a repeat, beyond the time in its body.

use super::phase::Phase;
use super::spot::Spot;
use crate::passes::Passes;

/// A stretch of a timeline whose values then repeat for ever. With no length, they hold.
#[derive(Clone, Copy, Debug)]
pub struct Lap {
    /// Nanoseconds from the start of the timeline.
    pub start: i64,
    /// Nanoseconds.
    pub length: i64,
}

impl Passes {
    /// As [`Self::at_time`], for a timeline that can stop inside an instant. One pass spans `ranks`.
    #[inline]
    pub fn at_spot(self, spot: Spot, ranks: i128) -> (Spot, bool) {
        if spot.rank < i128::MAX / 2 && self.count != Some(0) {
            let pass = self.containing(spot, ranks);
            let offset = spot.minus(self.start_of(pass, ranks));
            if offset.time <= self.period && offset.rank < ranks {
                let mirrored = self.is_mirrored(pass);
                let end = Spot::new(self.period, ranks);
                return (if mirrored { end.minus(offset) } else { offset }, mirrored);
            }
        }
        // Whatever holds the clock comes later, so all that the body has at this time is done.
        let (time, mirrored) = self.at_time(spot.time);
        (Spot::after(time), mirrored)
    }

    /// The first lap of a `loop` that begins at `start`: one pass, or two of a yoyo.
    #[inline(always)]
    pub const fn lap(self, start: i64) -> Lap {
        let length = if self.yoyo {
            self.period.saturating_mul(2)
        } else {
            self.period
        };
        Lap { start, length }
    }

    /// As [`Self::at_time`], for a `time` in the first lap.
    #[inline(always)]
    pub const fn in_lap(self, time: Phase) -> Phase {
        if !self.yoyo {
            return time;
        }
        let mirrored = Phase::new(self.period.wrapping_mul(2)).since(time.nanos());
        time.or(time.is_before(self.period), mirrored)
    }

    pub(crate) fn start_of(self, pass: i64, ranks: i128) -> Spot {
        Spot::new(
            pass.saturating_mul(self.period),
            ranks.saturating_mul(pass.into()),
        )
    }

    pub(crate) fn last(self) -> i64 {
        self.count.map_or(i64::MAX, |count| count - 1)
    }

    /// The last pass that starts at or before `spot`, or else the first. There must be one.
    pub(crate) fn containing(self, spot: Spot, ranks: i128) -> i64 {
        if spot.time < 0 {
            return 0;
        }
        let pass = if self.period > 0 {
            let pass = spot.time / self.period;
            pass - i64::from(spot < self.start_of(pass, ranks))
        } else if spot.time > 0 || (ranks == 0 && spot.rank >= 0) {
            i64::MAX
        } else {
            (spot.rank.max(0) / ranks.max(1))
                .try_into()
                .unwrap_or(i64::MAX)
        };
        pass.min(self.last()).max(0)
    }
}
