//! The segments of one stretch of time that starts at zero: the whole tween, or a repeat's body.

use std::cell::Cell;
use std::collections::BTreeMap;

use proc_macro2::Span;

use super::bindings::Bindings;
use crate::plan::{Amount, Formula, Heading, Moment, Segment, Show, Value, Width};

/// What a list of segments is about.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Subject {
    State,
    Layer(usize),
}

pub struct Scope {
    pub drafts: BTreeMap<Subject, Draft>,
    /// The rank of the next step.
    pub rank: Amount,
    /// Where the scope first begins in the whole tween.
    pub origin: Moment,
    /// The counts of the repeats round the scope.
    pub counts: Vec<Amount>,
    /// Whether it is the body of a repeat.
    pub is_repeated: bool,
    /// The steps that may be at time zero.
    pub starts: Vec<Start>,
}

/// A step that gives its channel the start of a pass, if it is played at time zero.
#[derive(Clone)]
pub struct Start {
    pub channel: usize,
    /// The value that it begins from.
    pub from: Value,
    /// Its time in each scope, from the innermost out.
    pub times: Vec<Amount>,
    /// The counts of the repeats round it.
    pub counts: Vec<Amount>,
}

/// The segments of one subject so far.
pub struct Draft {
    /// What it shows before its first step here.
    pub before: Show,
    pub segments: Vec<Segment>,
    /// When the last step that moves it ends.
    pub busy_until: Amount,
    /// The last start that was found to be no earlier than that. The way from a later one is short.
    pub free_from: Cell<Amount>,
    /// The first step that moves it.
    pub span: Span,
    /// Whether it is the direction of a `follow`.
    pub turns: Option<Heading>,
    /// Whether it has a step other than a set.
    pub has_motion: bool,
}

impl Scope {
    pub fn new(origin: Moment, counts: Vec<Amount>) -> Self {
        Self {
            drafts: BTreeMap::new(),
            rank: Amount::ZERO,
            origin,
            counts,
            is_repeated: false,
            starts: Vec::new(),
        }
    }
}

/// What decides which segments are needed.
#[derive(Clone, Copy)]
pub struct Limits {
    pub end: Amount,
    pub is_ranked: bool,
    /// Whether the scope can be read before its start, as that of a repeat with no passes is.
    pub can_be_skipped: bool,
    /// Whether a blend may ask how fast things arrive at the end, as it does at a graph's `go`.
    pub hands_on: bool,
}

impl Draft {
    /// Whether it is sure that nothing of it is running at `start`.
    pub fn is_free_at(&self, start: Amount, bindings: &Bindings) -> bool {
        let known = [self.free_from.get(), self.busy_until];
        let is_free = known
            .into_iter()
            .any(|time| bindings.is_no_later(time, start));
        if is_free {
            self.free_from.set(start);
        }
        is_free
    }

    pub fn without_segments(&self) -> Self {
        Self {
            before: self.before.clone(),
            segments: Vec::new(),
            free_from: self.free_from.clone(),
            ..*self
        }
    }

    /// The segments, without those that can never be seen.
    pub fn finish(mut self, limits: Limits, bindings: &mut Bindings) -> Vec<Segment> {
        self.drop_ending(limits, bindings);
        let mut segments = vec![Segment {
            start: Moment::ZERO,
            show: self.before,
        }];
        for mut segment in self.segments {
            if !limits.is_ranked {
                segment.start.rank = Amount::ZERO;
            }
            let is_needed = limits.can_be_skipped && segments.len() == 1;
            if !is_needed
                && segments
                    .last()
                    .is_some_and(|last| last.start == segment.start)
            {
                segments.pop();
            }
            segments.push(segment);
        }
        segments
    }

    fn drop_ending(&mut self, Limits { end, hands_on, .. }: Limits, bindings: &mut Bindings) {
        let [.., previous, last] = &mut self.segments[..] else {
            return;
        };
        let time = last.start.time;
        match (&previous.show, &last.show) {
            (_, Show::State(None)) => self.keep_last_state(end, bindings),
            // A motion shows what it leaves at its own end, and the time goes no further.
            (Show::Move(motion), Show::Hold(_))
                if time == end && bindings.least(motion.length) > 0 =>
            {
                self.segments.pop();
            }
            // The same, for a motion that may turn out to have no length: only then does the rest begin.
            (Show::Move(_), Show::Hold(_)) if time == end && hands_on => {
                let just_after_start =
                    bindings.sum(Width::Narrow, previous.start.time, Amount::constant(1));
                last.start.time = bindings.compute(Formula::IfBefore(time, just_after_start));
            }
            _ => {}
        }
    }

    /// With no later step to take over, the last state that is played stays: what follows it
    /// is put off for ever if it comes at `end`.
    fn keep_last_state(&mut self, end: Amount, bindings: &mut Bindings) {
        if self
            .segments
            .last()
            .is_some_and(|last| last.start.time == end)
        {
            self.segments.pop();
        }
        // Beyond `end` if a state is played in this segment or a later one.
        let mut limit = end;
        for segment in self.segments.iter_mut().rev() {
            let time = segment.start.time;
            let next = Amount {
                offset: time.offset + 1,
                ..time
            };
            if bindings.is_no_later(next, end) {
                return;
            }
            let played = states_played(&segment.show, bindings);
            if bindings.least(played) > 0 {
                return;
            }
            limit = bindings.sum(Width::Narrow, limit, played);
            segment.start.time = bindings.compute(Formula::IfBefore(time, limit));
        }
    }
}

/// An amount that is zero only if `show` enters no state.
fn states_played(show: &Show, bindings: &mut Bindings) -> Amount {
    let Show::Repeat { passes, body, .. } = show else {
        return Amount::constant(matches!(show, Show::State(Some(_))).into());
    };
    let each = body.iter().fold(Amount::ZERO, |sum, segment| {
        let played = states_played(&segment.show, bindings);
        bindings.sum(Width::Narrow, sum, played)
    });
    passes
        .count
        .map_or(each, |count| bindings.product(Width::Narrow, count, each))
}
