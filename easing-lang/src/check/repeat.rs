//! Schedules `repeat` and `loop`, and works out what they leave.

use std::sync::Arc;

use proc_macro2::Span;
use syn::{Error, Result};

use super::Checker;
use super::motion::value_at;
use super::schedule::Extent;
use super::scope::{Draft, Scope, Subject};
use crate::plan::{
    Amount, Cue, Edge, Heading, Moment, Passes, Role, Segment, Show, Test, Value, Width,
};
use crate::syntax::{Quantity, Repeat};

/// A repeat's place in the scope round it.
struct Placement {
    passes: Passes,
    start: Moment,
    end: Moment,
    length: Amount,
}

impl Checker<'_> {
    pub(super) fn repeat(&mut self, repeat: &Repeat, span: Span, start: Amount) -> Result<Extent> {
        let count = repeat.count.as_ref().map(|count| match count {
            Quantity::Literal(count) => Amount::constant((*count).into()),
            Quantity::Expr(expr) => Amount::of(self.input(expr, Role::Count)),
        });
        let start = self.moment(start);
        let counts = self.scope.counts.iter().copied().chain(count).collect();
        let inner = Scope::new(self.in_whole_tween(start), counts);
        let outer = std::mem::replace(&mut self.scope, inner);
        let body = self.sequence(&repeat.body, Amount::ZERO)?;
        let inner = std::mem::replace(&mut self.scope, outer);
        if count.is_none() && body.end == Amount::ZERO {
            return Err(Error::new(
                span,
                "this `loop` takes no time, so it would never get past one instant: add a `wait` or a motion to it",
            ));
        }

        let passes = Passes {
            count,
            yoyo: repeat.yoyo,
            pass: Moment {
                time: body.end,
                rank: inner.rank,
            },
        };
        let length = count.map_or(Amount::FOREVER, |count| {
            self.bindings.product(Width::Narrow, count, body.end)
        });
        // A loop has at most one pass for each nanosecond, and only one if its body is endless.
        let most_passes = count.unwrap_or(if body.end == Amount::FOREVER {
            Amount::constant(1)
        } else {
            Amount::FOREVER
        });
        let ranks = self.bindings.product(Width::Wide, most_passes, inner.rank);
        self.scope.rank = self.bindings.sum(Width::Wide, start.rank, ranks);
        let end = self.bindings.sum(Width::Narrow, start.time, length);
        // Only a pause can stop the clock between two ranks, so without one segments need none.
        let ranks_per_pass = if self.has_pauses {
            inner.rank
        } else {
            Amount::ZERO
        };
        let placement = Placement {
            passes: Passes {
                pass: Moment {
                    rank: ranks_per_pass,
                    ..passes.pass
                },
                ..passes
            },
            start,
            end: self.moment(end),
            length,
        };
        for (subject, draft) in inner.drafts {
            self.adopt(subject, draft, &placement)?;
        }

        let is_played = count != Some(Amount::ZERO);
        let cues =
            (is_played && !body.cues.is_empty()).then_some(Cue::Repeat(start, passes, body.cues));
        Ok(Extent {
            end,
            is_endless: count.is_none() || is_played && body.is_endless,
            cues: cues.into_iter().collect(),
        })
    }

    /// Makes what the body has for one subject into a single segment outside it.
    fn adopt(&mut self, subject: Subject, draft: Draft, placement: &Placement) -> Result<()> {
        let &Placement {
            passes, start, end, ..
        } = placement;
        let (span, before, heading) = (draft.span, draft.before.clone(), draft.turns);
        let turns = heading.filter(|_| passes.yoyo);
        let body = self.finish(
            draft,
            passes.pass.time,
            passes.count.is_some_and(|count| count.known().is_none()),
        );
        let opening = match (subject, &before) {
            (Subject::Channel(channel), Some(before)) => {
                self.carry_over(channel, &body, before, turns, placement)
            }
            _ => None,
        };
        let draft = self.occupy(subject, span, [start.time, end.time], before)?;
        draft.turns = draft.turns.or(heading);
        if passes.count != Some(Amount::ZERO) {
            draft.segments.push(Segment {
                start,
                show: Show::Repeat {
                    passes,
                    body,
                    turns,
                    opening,
                },
            });
            draft
                .segments
                .extend((subject == Subject::State).then_some(Segment {
                    start: end,
                    show: Show::State(None),
                }));
        }
        Ok(())
    }

    /// Notes what the repeat leaves the channel with, and returns what it shows as it starts.
    fn carry_over(
        &mut self,
        channel: usize,
        body: &[Segment],
        before: &Value,
        turns: Option<Heading>,
        placement: &Placement,
    ) -> Option<Value> {
        let opening = self.opening(channel, body)?;
        let mut left = self.left[channel].clone()?;
        if let Some(count) = placement.passes.count {
            if placement.passes.yoyo {
                let back = turns.map_or(opening.clone(), |heading| {
                    Value::Turned(Arc::new(opening.clone()), heading)
                });
                left = self.choose(channel, Test::IsEven(count), back, left);
            }
            left = self.choose(channel, Test::IsZero(count), before.clone(), left);
        } else {
            // This is seen only if the body has no length, and is played once.
            return Some(opening);
        }
        self.left[channel] = Some(left.clone());
        Some(self.choose(channel, Test::IsZero(placement.length), left, opening))
    }

    /// What `segments` show at time zero.
    fn opening(&mut self, channel: usize, segments: &[Segment]) -> Option<Value> {
        let mut shown = None;
        for segment in segments {
            if self.bindings.least(segment.start.time) > 0 {
                break;
            }
            let value = match &segment.show {
                Show::Hold(value)
                | Show::Repeat {
                    opening: Some(value),
                    ..
                } => value.clone(),
                Show::Move(motion) => value_at(motion, Edge::Start),
                _ => return None,
            };
            shown = Some(match shown {
                Some(earlier) => {
                    self.choose(channel, Test::IsZero(segment.start.time), value, earlier)
                }
                None => value,
            });
        }
        shown
    }

    fn choose(&mut self, channel: usize, test: Test, yes: Value, no: Value) -> Value {
        let answer = match test {
            Test::IsZero(amount) if self.bindings.least(amount) > 0 => Some(false),
            Test::IsZero(amount) => amount.known().map(|amount| amount == 0),
            Test::IsEven(amount) => amount.known().map(|amount| amount % 2 == 0),
        };
        let value = match answer {
            Some(true) => yes,
            Some(false) => no,
            None => Value::If(test, Arc::new([yes, no])),
        };
        self.derived(channel, value)
    }
}
