//! Arranges steps in time.

use super::{Flavour, Generator, Place};
use crate::generator::syntax::*;

const DEEPEST: u32 = 4;

impl Generator {
    pub(super) fn sequence(&mut self, place: &Place) -> Sequence {
        let mut sequence = Sequence::new();
        let mut here = place.clone();
        loop {
            let last = self.budget <= 1 || self.chance(if place.depth == 0 { 0.1 } else { 0.4 });
            let join = match sequence.last_mut() {
                Some((_, previous)) if self.chance(0.25) => self.overlap(previous, &mut here),
                _ => {
                    here = place.clone();
                    Join::Then
                }
            };
            here.last = place.last && last;
            sequence.push((join, self.group(&here)));
            if last {
                return sequence;
            }
        }
    }

    /// An `overlap` makes room for the group before it, unless it plainly reaches no further back
    /// than a `wait` at that group's end.
    fn overlap(&mut self, previous: &mut Vec<Step>, place: &mut Place) -> Join {
        if self.chance(0.25) {
            let ticks = self.rng.u32(1..4);
            let wait = vec![Step::Wait(Span::Ticks(ticks))];
            let padded = vec![(Join::Then, std::mem::take(previous)), (Join::Then, wait)];
            previous.push(Step::Block(padded));
            return Join::Overlap(Span::Ticks(self.rng.u32(0..=ticks)));
        }
        for step in previous {
            place.make_room(step);
        }
        Join::Overlap(self.span())
    }

    fn group(&mut self, place: &Place) -> Vec<Step> {
        let mut place = place.clone();
        let mut group = Vec::new();
        while group.is_empty() || (self.budget > 0 && self.chance(0.3)) {
            let step = self.step(&place);
            place.make_room(&step);
            group.push(step);
        }
        group
    }

    fn step(&mut self, place: &Place) -> Step {
        let has_room = place.depth < DEEPEST && self.budget > 0;
        let nests = match self.flavour {
            Flavour::Plain if place.last && place.depth == 0 => 0.7,
            Flavour::Plain => 0.0,
            _ => 0.5 - 0.1 * place.depth as f32,
        };
        if has_room && self.chance(nests) {
            return self.block(place);
        }
        self.budget -= 1;
        if self.chance(self.mix.cues) {
            return self.cue();
        }
        if self.chance(0.1) {
            return Step::Wait(self.span());
        }
        let step = if self.only_plays() {
            (!place.free.is_empty()).then(|| self.play(None, place))
        } else if has_room && self.chance(self.mix.plays) {
            self.any_play(place)
        } else if self.chance(self.mix.offsets) {
            self.offset(place)
        } else {
            let channel = self.rng.choice(&place.free);
            channel.map(|&channel| self.write(channel, place))
        };
        step.unwrap_or_else(|| Step::Wait(self.span()))
    }

    fn only_plays(&self) -> bool {
        self.flavour == Flavour::Cut && !self.tween.is_operand
    }

    fn any_play(&mut self, place: &Place) -> Option<Step> {
        let form = self.tween.form;
        let channel = self
            .rng
            .choice(place.open_to_operands(&self.tween.channels))?;
        let may_be_bare = match form.applied {
            true => !place.accumulating,
            false => form.nameless.is_some(),
        };
        let may_have_channel = form.nameless.is_none()
            && channel != Channel::Tag
            && !matches!(channel.index(), Some(Index::Computed(_)));
        if may_be_bare && (!may_have_channel || self.chance(0.5)) {
            Some(self.play(None, place))
        } else {
            may_have_channel.then(|| self.play(Some(channel), place))
        }
    }

    fn cue(&mut self) -> Step {
        if self.flavour != Flavour::Plain && self.chance(0.4) {
            return Step::Pause;
        }
        self.events += 1;
        Step::Emit {
            code: self.events,
            computed: self.chance(self.mix.run_time),
        }
    }

    fn block(&mut self, place: &Place) -> Step {
        let mut inside = place.clone();
        inside.depth += 1;
        if place.may_have_state && self.chance(0.4) {
            inside.may_have_state = false;
            let name = self.rng.usize(..=self.states + 3).min(self.states);
            self.states = self.states.max(name + 1);
            return Step::State(name, self.sequence(&inside));
        }
        if self.flavour != Flavour::Plain && self.chance(0.2) {
            return Step::Block(self.sequence(&inside));
        }
        let count = self.count(place);
        inside.last &= self.chance(0.2);
        let before = self.tween.starts.clone();
        let accumulated = (!self.only_plays() && self.chance(0.3))
            .then(|| self.accumulated(&inside))
            .flatten();
        let (passes, mut body) = match accumulated {
            Some(body) => (Passes::Accumulate, body),
            None if self.chance(0.65) => {
                inside.mirrored = true;
                (Passes::Yoyo, self.sequence(&inside))
            }
            None => (Passes::Alike, self.sequence(&inside)),
        };
        let ends_at_the_end = matches!(
            count,
            Some(Count::Literal(n)) if n % 2 == 1 || (n > 0 && passes != Passes::Yoyo)
        );
        if !ends_at_the_end {
            self.tween.starts.doubt(&before);
        }
        if count.is_none() && !may_take_time(&body) {
            let at = if passes == Passes::Accumulate { 1 } else { 0 };
            body.insert(at, (Join::Then, vec![Step::Wait(Span::Ticks(1))]));
        }
        Step::Repeat {
            count,
            passes,
            body,
        }
    }

    fn count(&mut self, place: &Place) -> Option<Count> {
        if self.flavour == Flavour::Plain || (place.last && self.chance(0.4)) {
            return None;
        }
        Some(if self.names_stage() && self.chance(0.15) {
            Count::Target
        } else if self.chance(self.mix.run_time) {
            Count::Input(self.rng.usize(..SLOTS))
        } else {
            Count::Literal(self.pick(&[0, 1, 2, 2, 2, 3, 3, 4]))
        })
    }

    /// The body of an `accumulate`, on channels for which it is plain what a pass starts from.
    fn accumulated(&mut self, place: &Place) -> Option<Sequence> {
        let mut place = place.clone();
        (place.exclusive, place.accumulating) = (true, true);
        place.free.retain(|&channel| {
            channel.contains(channel) && !place.busy.iter().any(|busy| busy.may_meet(channel))
        });
        let lead = *self.rng.choice(&place.free)?;
        let starts = &self.tween.starts;
        place.free.retain(|&channel| {
            let is_beside = channel.field() != lead.field() && starts.is_plain(channel);
            channel == lead || (!channel.roams() && (lead.contains(channel) || is_beside))
        });
        let mut body = Sequence::new();
        if !starts.is_plain(lead) {
            body = in_turn([self.first_motion(lead)]);
        }
        body.extend(self.sequence(&place));
        Some(body)
    }
}

/// Whether the macro has no grounds to say that a sequence has no length.
fn may_take_time(sequence: &Sequence) -> bool {
    let mut steps = sequence.iter().flat_map(|(_, group)| group);
    steps.any(|step| match step {
        Step::Wait(span)
        | Step::Offset(Offset { span, .. })
        | Step::Motion(Motion {
            pace: Pace::Over(span),
            ..
        }) => *span != Span::Ticks(0),
        Step::Repeat { count, .. } if *count == Some(Count::Literal(0)) => false,
        _ => step.body().is_some_and(may_take_time),
    })
}
