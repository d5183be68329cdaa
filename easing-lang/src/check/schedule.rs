//! Gives each step its start.

use proc_macro2::{Ident, Span};
use syn::{Error, Result};

use super::Checker;
use super::scope::Subject;
use crate::plan::{Amount, Cue, Entry, Moment, Role, Segment, Show, Width};
use crate::syntax::{Expr, Group, Sequence, Step, StepKind};

/// With more groups of cues than this, a search halves them by time before it looks at any.
const MAX_UNSORTED_CUES: usize = 4;

/// What some steps come to.
pub struct Extent {
    pub end: Amount,
    /// Whether they have a `loop` that is played.
    pub is_endless: bool,
    pub cues: Vec<Cue>,
}

impl Extent {
    pub fn until(end: Amount) -> Self {
        Self {
            end,
            is_endless: false,
            cues: Vec::new(),
        }
    }
}

/// The cues of one group, and the times that they lie between.
struct Stretch(Amount, Amount, Vec<Cue>);

/// Sorts `stretches`, whose starts and ends never go back, into a search tree.
fn bisect(mut stretches: Vec<Stretch>) -> Vec<Cue> {
    if stretches.len() <= MAX_UNSORTED_CUES {
        return stretches
            .into_iter()
            .flat_map(|stretch| stretch.2)
            .collect();
    }
    let later = stretches.split_off(stretches.len() / 2);
    [stretches, later]
        .map(|half| Cue::Within(half[0].0, half[half.len() - 1].1, bisect(half)))
        .into()
}

impl Checker<'_> {
    pub(super) fn sequence(&mut self, sequence: &Sequence, mut start: Amount) -> Result<Extent> {
        let mut whole = Extent::until(start);
        let mut stretches = Vec::new();
        for group in sequence {
            if whole.is_endless {
                let message = "this step comes after a `loop`, which never ends: write `repeat 3` for a count, or `and` to play both at once";
                return Err(Error::new(group.steps[0].span, message));
            }
            start = match &group.overlap {
                Some(lead) => {
                    let lead = self.time(lead);
                    self.bindings.overlapped(whole.end, lead, start)
                }
                None => whole.end,
            };
            let extent = self.group(group, start)?;
            whole.end = if group.overlap.is_some() {
                self.bindings.latest(whole.end, extent.end)
            } else {
                extent.end
            };
            whole.is_endless = extent.is_endless;
            if !extent.cues.is_empty() {
                stretches.push(Stretch(start, whole.end, extent.cues));
            }
        }
        whole.cues = bisect(stretches);
        Ok(whole)
    }

    fn group(&mut self, group: &Group, start: Amount) -> Result<Extent> {
        let mut whole = Extent::until(start);
        let first_use = self.uses;
        for (i, step) in group.steps.iter().enumerate() {
            self.rivals.push(first_use..self.uses);
            let extent = self.step(step, start)?;
            self.rivals.pop();
            whole.end = if i == 0 {
                extent.end
            } else {
                self.bindings.latest(whole.end, extent.end)
            };
            whole.is_endless |= extent.is_endless;
            whole.cues.extend(extent.cues);
        }
        Ok(whole)
    }

    fn step(&mut self, step: &Step, start: Amount) -> Result<Extent> {
        match &step.kind {
            StepKind::Motion(motion) => self.motion(motion, start).map(Extent::until),
            StepKind::Set(name, value) => {
                let value = self.written(self.channel(name), value);
                self.animate(name, [start; 2], value.clone(), None, value)?;
                Ok(Extent::until(start))
            }
            StepKind::Wait(time) => {
                let length = self.time(time);
                Ok(Extent::until(self.bindings.sum(
                    Width::Narrow,
                    start,
                    length,
                )))
            }
            StepKind::Emit(event) => self.emit(event, step.span, start),
            StepKind::Pause => Ok(self.cue(start, Cue::Pause)),
            StepKind::Block(body) => self.sequence(body, start),
            StepKind::State(name, body) => self.state(name, body, step.span, start),
            StepKind::Repeat(repeat) => self.repeat(repeat, step.span, start),
        }
    }

    fn emit(&mut self, event: &Expr, span: Span, start: Amount) -> Result<Extent> {
        if self.outline.item().is_some_and(|item| item.emits.is_none()) {
            return Err(Error::new(
                span,
                "the type of the events is not declared: add `emits YourEvent` before the header's `;`",
            ));
        }
        let (number, event) = (self.events.len(), self.input(event, Role::Event));
        self.events.push(event);
        Ok(self.cue(start, |moment| Cue::Emit(moment, number)))
    }

    fn cue(&mut self, time: Amount, cue: impl FnOnce(Moment) -> Cue) -> Extent {
        let one = Amount::constant(1);
        let rank = self.bindings.sum(Width::Wide, self.scope.rank, one);
        self.scope.rank = self.bindings.sum(Width::Wide, rank, one);
        Extent {
            cues: vec![cue(Moment { time, rank })],
            ..Extent::until(time)
        }
    }

    fn state(
        &mut self,
        name: &Ident,
        body: &Sequence,
        span: Span,
        start: Amount,
    ) -> Result<Extent> {
        if self.outline.item().is_none() {
            let message = "`state` needs a named tween, for the enum of its states: begin with `struct Name -> { x: f32 };`";
            return Err(Error::new(span, message));
        }
        if self.is_in_state {
            let message =
                "states do not nest: close the outer state first, and join the two with `then`";
            return Err(Error::new(span, message));
        }
        let state = self
            .outline
            .states
            .iter()
            .position(|state| state.name == *name);
        let state = state.expect("the parser lists every state");
        self.claim(Subject::State, span)?;
        let first = self.moment(start);
        let entry = Entry {
            state,
            start: self.in_whole_tween(first),
            counts: self.scope.counts.clone(),
        };
        self.entries.push(entry);
        self.is_in_state = true;
        let extent = self.sequence(body, start)?;
        self.is_in_state = false;
        let last = self.moment(extent.end);
        let segments = [(first, Some(state)), (last, None)].map(|(start, state)| Segment {
            start,
            show: Show::State(state),
        });
        self.occupy(Subject::State, span, [start, extent.end], None)?
            .segments
            .extend(segments);
        Ok(extent)
    }

    /// Where a place in the current scope is first played.
    pub(super) fn in_whole_tween(&mut self, moment: Moment) -> Moment {
        let origin = self.scope.origin;
        Moment {
            time: self.bindings.sum(Width::Narrow, origin.time, moment.time),
            rank: self.bindings.sum(Width::Wide, origin.rank, moment.rank),
        }
    }
}
