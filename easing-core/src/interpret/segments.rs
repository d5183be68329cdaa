//! Finds the segment that holds a time.

use easing_lang::plan::{Segment, Show};

use super::Reader;
use crate::__private::Moment;

/// A segment that is no repeat, and what the repeats round it have made of a request.
pub(super) struct Spot<'a> {
    pub segment: &'a Segment,
    /// How far into the segment it is.
    pub elapsed: Moment,
    pub lag: i64,
    pub is_mirrored: bool,
    /// Whether a direction is turned round.
    pub is_turned: bool,
}

impl Reader<'_> {
    /// What to look for: the `moment`, or only its `time` in a plan that cannot pause.
    pub(super) fn clock(self, moment: Moment, time: i64) -> Moment {
        if self.plan.is_ranked {
            moment.reachable()
        } else {
            Moment::after(time).reachable()
        }
    }

    pub(super) fn locate(
        self,
        mut segments: &[Segment],
        mut now: Moment,
        mut lag: i64,
    ) -> Option<Spot<'_>> {
        let (mut is_mirrored, mut is_turned) = (false, false);
        loop {
            // The first segment is for earlier times too.
            let later = segments.get(1..)?;
            let segment = &segments[later.partition_point(|next| self.moment(next.start) <= now)];
            let elapsed = now.minus(self.moment(segment.start));
            let Show::Repeat {
                passes,
                body,
                turns,
                ..
            } = &segment.show
            else {
                return Some(Spot {
                    segment,
                    elapsed,
                    lag,
                    is_mirrored,
                    is_turned,
                });
            };
            let (ranks, passes) = (self.wide(passes.pass.rank), self.passes(*passes));
            let elapsed = Moment::new(elapsed.time.max(0), elapsed.rank);
            let (within, is_backwards) = passes.at_moment(elapsed, ranks);
            (segments, now) = (body, within);
            lag = passes.lag(elapsed.time, is_backwards, lag);
            is_mirrored ^= is_backwards;
            is_turned ^= is_backwards && turns.is_some();
        }
    }
}
