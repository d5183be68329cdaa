use super::scan::{Cues, Scan, Wanted};
use super::spot::Spot;
use crate::{Time, Timeline};

/// Where a playhead stands among the cues of one instant: a [`Spot`]'s rank, in one byte.
///
/// Below [`Self::AFTER`] it counts the cues behind the playhead. Above, it says which of the
/// instant's pauses the playhead is on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Mark(u8);

impl Mark {
    pub const BEFORE: Self = Self(0);
    pub const AFTER: Self = Self(127);
    const FIRST_PAUSE: u8 = 128;
    /// How many pauses of one instant a mark can tell apart.
    const PAUSES: usize = 128;
}

/// A playhead.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Head {
    pub time: i64,
    pub mark: Mark,
}

/// The places of the wanted cues at `time`, in order.
fn cues_at(timeline: &dyn Cues, wanted: Wanted, time: i64) -> impl Iterator<Item = Spot> {
    let mut from = Spot::before(time);
    core::iter::from_fn(move || {
        from = Scan::nearest(timeline, wanted, from, Spot::after(time))?.spot;
        Some(from)
    })
}

/// The nanoseconds at which a playhead stops.
#[inline]
pub(crate) fn end_of(duration: Option<Time>) -> i64 {
    match duration {
        Some(duration) if duration.as_nanos() < 0 => 0,
        Some(duration) => duration.as_nanos(),
        None => i64::MAX,
    }
}

/// The timeline, if its cues can stop a playhead.
#[inline(always)]
pub(crate) fn pauses_of<T: Timeline>(timeline: &T) -> Option<&dyn Cues> {
    if T::MAY_PAUSE { Some(timeline) } else { None }
}

impl Head {
    pub const START: Self = Self::before(0);

    #[inline(always)]
    pub const fn before(time: i64) -> Self {
        Self {
            time,
            mark: Mark::BEFORE,
        }
    }

    #[inline(always)]
    pub const fn after(time: i64) -> Self {
        Self {
            time,
            mark: Mark::AFTER,
        }
    }

    /// The playhead at `spot`, which lies between cues.
    pub fn between_cues(timeline: &dyn Cues, spot: Spot) -> Self {
        let behind = cues_at(timeline, Wanted::Any, spot.time)
            .take(Mark::AFTER.0.into())
            .take_while(|cue| *cue < spot)
            .count();
        Self {
            time: spot.time,
            mark: Mark(behind as u8),
        }
    }

    #[inline]
    pub fn spot(self, timeline: &dyn Cues) -> Spot {
        match self.mark {
            Mark::BEFORE => Spot::before(self.time),
            Mark::AFTER => Spot::after(self.time),
            _ => self
                .spot_among_cues(timeline)
                .unwrap_or(Spot::after(self.time)),
        }
    }

    fn spot_among_cues(self, timeline: &dyn Cues) -> Option<Spot> {
        match self.mark.0.checked_sub(Mark::FIRST_PAUSE) {
            Some(pause) => cues_at(timeline, Wanted::Pauses, self.time).nth(pause.into()),
            None => {
                let cue =
                    cues_at(timeline, Wanted::Any, self.time).nth(usize::from(self.mark.0) - 1)?;
                Some(cue.plus(Spot::new(0, 1)))
            }
        }
    }

    /// The place whose values the playhead shows: all of its instant, up to the next pause.
    #[inline]
    pub fn view(self, pauses: Option<&dyn Cues>) -> Spot {
        match pauses {
            Some(timeline) => self.view_among_pauses(timeline),
            None => Spot::after(self.time),
        }
    }

    #[inline]
    fn view_among_pauses(self, timeline: &dyn Cues) -> Spot {
        let whole_instant = Spot::after(self.time);
        if self.mark == Mark::AFTER {
            return whole_instant;
        }
        let spot = self.spot(timeline);
        if self.mark.0 >= Mark::FIRST_PAUSE {
            return spot;
        }
        Scan::nearest(timeline, Wanted::Pauses, spot, whole_instant)
            .map_or(whole_instant, |pause| pause.spot)
    }

    /// The playhead `step` nanoseconds on, and whether a pause stopped it there.
    #[inline]
    pub fn advance(self, step: i64, end: i64, pauses: Option<&dyn Cues>) -> (Self, bool) {
        let goal = if step > 0 {
            // Neither is negative, so their sum fits.
            let sum = self.time as u64 + step as u64;
            Self::after(if sum < end as u64 { sum as i64 } else { end })
        } else if step < 0 {
            Self::before((self.time + step).max(0))
        } else {
            return (self, false);
        };
        let near =
            pauses.filter(|cues| Scan::may_find(*cues, Wanted::Pauses, self.time, goal.time));
        match near.and_then(|timeline| self.next_pause(timeline, goal)) {
            Some(pause) => (pause, true),
            None => (goal, false),
        }
    }

    /// The first pause on the way to `goal`.
    fn next_pause(self, timeline: &dyn Cues, goal: Self) -> Option<Self> {
        let (mut from, to) = (self.spot(timeline), goal.spot(timeline));
        loop {
            let pause = Scan::nearest(timeline, Wanted::Pauses, from, to)?.spot;
            let earlier = cues_at(timeline, Wanted::Pauses, pause.time)
                .take(Mark::PAUSES)
                .take_while(|other| *other < pause)
                .count();
            if earlier < Mark::PAUSES || to < from {
                let mark = Mark(Mark::FIRST_PAUSE + earlier.min(Mark::PAUSES - 1) as u8);
                return Some(Self {
                    time: pause.time,
                    mark,
                });
            }
            from = Spot::after(pause.time);
        }
    }
}
