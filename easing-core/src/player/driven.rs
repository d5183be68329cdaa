//! A player as an animator or a graph drives it: in slices of a frame, and through a blend.

use super::blending::Blending;
use super::clock::Clock;
use super::pace::rest_of;
use super::request::Request;
use super::timeline::{end_of, pauses_of};
use crate::moment::Moment;
use crate::{Timeline, Tween};

impl<T: Timeline> Tween<T> {
    /// Updates it, unless that would leave it at an end, where there may be more to decide.
    #[inline(always)]
    pub(crate) fn update_within(&mut self, dt: i64) -> bool {
        let (before, end) = (self.clock, end_of(self.timeline.duration()));
        self.clock.update(dt, end, pauses_of(&self.timeline));
        let time = self.clock.position().time;
        let is_within = 0 < time && time < end;
        if !is_within {
            self.clock = before;
        }
        is_within
    }

    /// Lets `dt` pass, as a slice of a time that has the sign `heading`, and returns what is unused.
    pub(crate) fn advance_slice(&mut self, dt: i64, heading: i64) -> i64 {
        let (before, end) = (self.clock, end_of(self.timeline.duration()));
        self.clock
            .update_slice(dt, heading, end, pauses_of(&self.timeline));
        self.unused(&before, dt)
    }

    /// The part of `dt` that was not needed to take the clock from `before` to where it is.
    pub(super) fn unused(&self, before: &Clock, dt: i64) -> i64 {
        let (rate, position) = (before.rate(), self.clock.position());
        let goal = self.goal((dt < 0) != rate.is_backward());
        let is_at_end = goal.is_some_and(|goal| goal.time == position.time);
        if self.is_paused() || is_at_end && (rate.is_running() || self.is_finished()) {
            rest_of(dt, before.time_to(position.time))
        } else {
            0
        }
    }

    /// Writes the values that it shows through `blending`, or those of `lag` nanoseconds ago.
    pub(crate) fn show(
        &self,
        blending: Option<&Blending<T::Target>>,
        lag: i64,
        target: &mut T::Target,
    ) {
        let moment = self.clock.position().view(pauses_of(&self.timeline));
        let own_lag = if lag == 0 || self.is_finished() {
            0
        } else {
            self.clock.rate().scale(lag, &mut 0)
        };
        self.show_moment(moment, own_lag, blending, lag, target);
    }

    /// As [`show`](Self::show), as it was arriving at its end and had not yet stopped.
    pub(crate) fn show_arrival(
        &self,
        blending: Option<&Blending<T::Target>>,
        lag: i64,
        target: &mut T::Target,
    ) {
        let moment = Moment::before(self.clock.position().time);
        self.show_moment(moment, lag, blending, lag, target);
    }

    /// The one place where a driven timeline is asked for more than a player asks, so that its
    /// code for that is compiled once.
    #[inline(never)]
    fn show_moment(
        &self,
        moment: Moment,
        lag: i64,
        blending: Option<&Blending<T::Target>>,
        blend_lag: i64,
        target: &mut T::Target,
    ) {
        let request = Request {
            lag,
            blend: blending.map(|blending| blending.request(blend_lag.abs())),
            ..Request::at(moment)
        };
        self.timeline.apply_request(&request, target);
    }
}

#[cfg(feature = "alloc")]
impl<T: Timeline> Tween<T> {
    #[inline(always)]
    pub(crate) fn clock(&self) -> &Clock {
        &self.clock
    }

    /// The `dt` that would take it to its end if nothing paused it, or `None` if it has no end.
    pub(crate) fn time_left(&self) -> Option<i64> {
        Some(self.clock.time_to(self.goal(self.is_reversed())?.time))
    }

    /// As [`finish`](Self::finish), but going no further than `dt` would take it.
    pub(crate) fn finish_slice(&mut self, dt: i64) {
        if self.time_left().is_some_and(|left| left > dt) {
            self.resume();
            self.clock
                .update_slice(dt, 1, end_of(self.timeline.duration()), None);
        } else {
            self.finish();
        }
    }
}
