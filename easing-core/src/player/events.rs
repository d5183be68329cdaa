use core::fmt;
use core::iter::FusedIterator;

use super::scan::{Scan, Wanted};
use super::spot::Spot;
use crate::Timeline;

/// The events that an update crossed, in the order in which it crossed them.
///
/// [`Tween::events`](crate::Tween::events) returns this. Each event is found when it is asked
/// for, so nothing is stored and an update of any length costs the same.
#[must_use = "iterators are lazy"]
pub struct Events<'a, T> {
    timeline: &'a T,
    from: Spot,
    to: Spot,
}

impl<'a, T> Events<'a, T> {
    #[inline]
    pub(crate) fn new(timeline: &'a T, from: Spot, to: Spot) -> Self {
        Self { timeline, from, to }
    }
}

impl<T: Timeline> Iterator for Events<'_, T> {
    type Item = T::Event;

    #[inline]
    fn next(&mut self) -> Option<T::Event> {
        let cue = Scan::nearest(self.timeline, Wanted::Events, self.from, self.to)?;
        self.from = cue.spot;
        self.timeline.event(cue.event?)
    }
}

impl<T: Timeline> FusedIterator for Events<'_, T> {}

impl<T> Clone for Events<'_, T> {
    fn clone(&self) -> Self {
        Self::new(self.timeline, self.from, self.to)
    }
}

impl<T> fmt::Debug for Events<'_, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Events").finish_non_exhaustive()
    }
}
