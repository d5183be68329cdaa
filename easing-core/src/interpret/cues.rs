//! The events, the pauses and the states.

use easing_lang::plan::{Cue, Id, Show};

use super::Reader;
use crate::__private::{CueCount, Moment, Search};

impl Reader<'_> {
    pub fn cues(self, search: &mut Search) {
        self.show(&self.plan.cues, search);
    }

    fn show(self, cues: &[Cue], search: &mut Search) {
        for cue in cues {
            match cue {
                Cue::Emit(moment, number) => search.emit(self.moment(*moment), *number),
                Cue::Pause(moment) => search.pause(self.moment(*moment)),
                Cue::Operand(start, operand) => {
                    let operand = &self.plan.operands[*operand];
                    let first = self.narrow(operand.first_event) as usize;
                    search.operand(self.moment(*start), first, |search| {
                        self.source
                            .operand(operand.input, &mut |found| found.show(search));
                    });
                }
                Cue::Repeat(start, passes, body) => search.repeat(
                    self.moment(*start),
                    self.passes(*passes),
                    self.wide(passes.pass.rank),
                    |search| self.show(body, search),
                ),
                Cue::Within(start, end, cues) => {
                    if search.reaches(self.narrow(*start), self.narrow(*end)) {
                        self.show(cues, search);
                    }
                }
            }
        }
    }

    pub fn cue_count(self) -> CueCount {
        if self.plan.cues.is_empty() {
            return CueCount::NONE;
        }
        CueCount {
            ranks: self.wide(self.plan.ranks),
            events: self.narrow(self.plan.event_count) as usize,
        }
    }

    /// The input that gives an event. If that is an operand, the event has this number in it.
    pub fn event(self, number: usize) -> Option<(Id, usize)> {
        if let Some(id) = self.plan.events.get(number) {
            return Some((*id, 0));
        }
        self.plan.operands.iter().rev().find_map(|operand| {
            let first = self.narrow(operand.first_event) as usize;
            Some((operand.input, number.checked_sub(first)?))
        })
    }

    pub fn state(self, moment: Moment) -> Option<usize> {
        let now = self.clock(moment, moment.time);
        match self.locate(&self.plan.states, now, 0)?.segment.show {
            Show::State(state) => state,
            _ => None,
        }
    }

    /// Where a state first begins.
    pub fn state_start(self, state: usize) -> Option<Moment> {
        let entry = self.plan.entries.iter().find(|entry| {
            entry.state == state && entry.counts.iter().all(|count| self.narrow(*count) != 0)
        })?;
        Some(self.moment(entry.start))
    }
}
