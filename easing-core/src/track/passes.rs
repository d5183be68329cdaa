use crate::Time;

/// How often a track plays its keys, and which way round.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Passes {
    /// `None` is for ever.
    pub(super) count: Option<u32>,
    /// Whether every second pass is mirrored in time.
    pub(super) yoyo: bool,
}

impl Passes {
    pub(super) const ONCE: Self = Self {
        count: Some(1),
        yoyo: false,
    };

    /// Whether the end of one pass runs into the start of another.
    pub(super) fn wraps(self) -> bool {
        !self.yoyo && self.count.is_none_or(|count| count > 1)
    }

    /// The length of all passes together.
    pub(super) fn duration(self, pass: Time) -> Option<Time> {
        match self.count {
            Some(count) => Some(pass * count.into()),
            // An endless loop of no length plays once and holds.
            None => (pass == Time::ZERO).then_some(pass),
        }
    }

    /// Where `time` falls within a pass of length `pass`.
    #[inline]
    pub(super) fn local(self, time: Time, pass: Time) -> Time {
        let (time, length) = (time.as_nanos().max(0), pass.as_nanos());
        let (index, within) = match self.count.map(i64::from) {
            Some(0) => (0, 0),
            Some(count) if time >= length.saturating_mul(count) => (count - 1, length),
            _ if time < length || length == 0 => (0, time.min(length)),
            _ => (time / length, time % length),
        };
        let mirrored = self.yoyo && index % 2 == 1;
        Time::from_nanos(if mirrored { length - within } else { within })
    }
}
