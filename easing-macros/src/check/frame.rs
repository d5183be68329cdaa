//! The lanes of one stretch of time that starts at zero: the whole tween, or a repeat's body.

use std::collections::BTreeMap;

use proc_macro2::Span;

use super::ledger::Ledger;
use super::plan::{Amount, Formula, Heading, Lane, Segment, Show, Spot, Value, Width};

/// What a lane is about.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Subject {
    State,
    Channel(usize),
}

pub struct Frame<'a> {
    pub drafts: BTreeMap<Subject, Draft<'a>>,
    /// The rank of the next step.
    pub rank: Amount,
    /// Where the frame first begins in the whole tween.
    pub origin: Spot,
    /// The counts of the repeats round the frame.
    pub counts: Vec<Amount>,
}

/// A lane that is being written.
pub struct Draft<'a> {
    /// What a channel holds before its first step here.
    pub before: Option<Value<'a>>,
    pub segments: Lane<'a>,
    /// When the last step that moves it ends.
    pub busy_until: Amount,
    /// The first step that moves it.
    pub span: Span,
    /// Whether it is the direction of a `follow`.
    pub turns: Option<Heading>,
}

impl Frame<'_> {
    pub fn new(origin: Spot, counts: Vec<Amount>) -> Self {
        Self {
            drafts: BTreeMap::new(),
            rank: Amount::ZERO,
            origin,
            counts,
        }
    }
}

/// What decides which segments a lane needs.
#[derive(Clone, Copy)]
pub struct Limits {
    pub end: Amount,
    pub has_pauses: bool,
    /// Whether the lane can be read before its start, as that of a repeat with no passes is.
    pub can_be_skipped: bool,
}

impl<'a> Draft<'a> {
    /// The finished lane, without the segments that can never be seen.
    pub fn finish(mut self, limits: Limits, ledger: &mut Ledger<'a>) -> Lane<'a> {
        self.drop_ending(limits.end, ledger);
        let same = |a: Spot, b: Spot| a.time == b.time && (!limits.has_pauses || a.rank == b.rank);
        let before = self.before.map_or(Show::State(None), Show::Hold);
        let mut lane = vec![Segment {
            start: Spot::ZERO,
            show: before,
        }];
        for segment in self.segments {
            let is_needed = limits.can_be_skipped && lane.len() == 1;
            if !is_needed
                && lane
                    .last()
                    .is_some_and(|last| same(last.start, segment.start))
            {
                lane.pop();
            }
            lane.push(segment);
        }
        lane
    }

    fn drop_ending(&mut self, end: Amount, ledger: &mut Ledger<'a>) {
        let [.., previous, last] = &mut self.segments[..] else {
            return;
        };
        let time = last.start.time;
        match (&previous.show, &last.show) {
            (_, Show::State(None)) => self.keep_last_state(end, ledger),
            // A motion shows what it leaves at its own end, and the time goes no further.
            (Show::Move(motion), Show::Hold(_))
                if time == end && ledger.least(motion.length) > 0 =>
            {
                self.segments.pop();
            }
            _ => {}
        }
    }

    /// With no later step to take over, the last state that is played stays: what follows it in
    /// the lane is put off for ever if it comes at `end`.
    fn keep_last_state(&mut self, end: Amount, ledger: &mut Ledger<'a>) {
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
            if ledger.is_no_later(next, end) {
                return;
            }
            let played = states_played(&segment.show, ledger);
            if ledger.least(played) > 0 {
                return;
            }
            limit = ledger.sum(Width::Narrow, limit, played);
            segment.start.time = ledger.compute(Formula::IfBefore(time, limit));
        }
    }
}

/// An amount that is zero only if `show` enters no state.
fn states_played<'a>(show: &Show<'a>, ledger: &mut Ledger<'a>) -> Amount {
    let Show::Repeat { passes, body, .. } = show else {
        return Amount::constant(matches!(show, Show::State(Some(_))).into());
    };
    let each = body.iter().fold(Amount::ZERO, |sum, segment| {
        let played = states_played(&segment.show, ledger);
        ledger.sum(Width::Narrow, sum, played)
    });
    passes
        .count
        .map_or(each, |count| ledger.product(Width::Narrow, count, each))
}
