use super::head::{Head, Mark};
use super::rate::Rate;
use super::scan::Cues;

/// All of a player but its timeline. It is not generic, so it is compiled once for all tweens.
#[derive(Clone, Copy)]
pub(super) struct Clock {
    // Two `Head`s, taken apart so that they need no padding: now, and before the last update.
    pub time: i64,
    // Times are never negative, so this one's sign has room for a flag: its bits are inverted
    // while the tween faces the other way than it did in the last update.
    pub last_time: i64,
    mark: Mark,
    last_mark: Mark,
    /// It may be [`STEADY`].
    rate: Rate,
    pub carry: u16,
}

/// Stands for [`Rate::NORMAL`] while both marks are [`Mark::AFTER`]. A step forwards then changes
/// only the two times, and one comparison finds that out.
const STEADY: Rate = Rate::SPARE[0];

/// The rate of no clock.
const NEVER: Rate = Rate::SPARE[1];

/// Tells the optimiser that the branch which calls this is the rare one.
#[cold]
#[inline(always)]
fn rarely() {}

impl Clock {
    pub const START: Self = Self {
        time: 0,
        last_time: 0,
        mark: Mark::BEFORE,
        last_mark: Mark::BEFORE,
        rate: Rate::NORMAL,
        carry: 0,
    };

    /// Lets `dt` nanoseconds pass, on a timeline that lasts until `end`.
    #[inline]
    pub fn update(&mut self, dt: i64, end: i64, pauses: Option<&dyn Cues>) {
        // A loop over many tweens works this out only once.
        let is_plain_step = dt > 0 && pauses.is_none();
        if self.rate != if is_plain_step { STEADY } else { NEVER } {
            rarely();
            return self.update_in_full(dt, end, pauses);
        }
        // Neither is negative, so their sum fits.
        let sum = self.time as u64 + dt as u64;
        self.last_time = self.time;
        if sum < end as u64 {
            self.time = sum as i64;
        } else {
            rarely();
            self.time = end;
        }
    }

    #[inline(never)]
    fn update_in_full(&mut self, dt: i64, end: i64, pauses: Option<&dyn Cues>) {
        let step = match self.rate() {
            Rate::NORMAL => dt,
            rate => rate.scale(dt, &mut self.carry),
        };
        let from = self.head();
        let (to, has_paused) = from.advance(step, end, pauses);
        if has_paused {
            self.carry = 0;
            self.rate_mut().set_paused(true);
        }
        self.travel(from, to);
        if (self.rate, from.mark, to.mark) == (Rate::NORMAL, Mark::AFTER, Mark::AFTER) {
            self.rate = STEADY;
        }
    }

    #[inline]
    pub fn rate(&self) -> Rate {
        if self.rate == STEADY {
            Rate::NORMAL
        } else {
            self.rate
        }
    }

    #[inline]
    pub fn rate_mut(&mut self) -> &mut Rate {
        self.rate = self.rate();
        &mut self.rate
    }

    #[inline(always)]
    pub fn head(&self) -> Head {
        Head {
            time: self.time,
            mark: self.mark,
        }
    }

    #[inline]
    pub fn last_head(&self) -> Head {
        Head {
            time: self.last_time.max(!self.last_time),
            mark: self.last_mark,
        }
    }

    #[inline]
    pub fn travel(&mut self, from: Head, to: Head) {
        (self.time, self.last_time) = (to.time, from.time);
        (self.mark, self.last_mark) = (to.mark, from.mark);
        self.rate = self.rate();
    }

    #[inline]
    pub fn jump(&mut self, to: Head) {
        self.travel(to, to);
        self.carry = 0;
    }
}
