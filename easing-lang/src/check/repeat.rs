//! Schedules `repeat` and `loop`.

use proc_macro2::Span;
use syn::{Error, Result};

use super::carry::Body;
use super::scope::{Scope, Subject};
use super::{Checker, Ending, Extent};
use crate::plan::{Amount, Cue, Moment, Passes, Role, Segment, Show, Width};
use crate::syntax::{Quantity, Repeat};

impl Checker<'_> {
    pub(super) fn repeat(&mut self, repeat: &Repeat, span: Span, start: Amount) -> Result<Extent> {
        let count = repeat.count.as_ref().map(|count| match count {
            Quantity::Literal(count) => Amount::constant((*count).into()),
            Quantity::Expr(expr) => Amount::of(self.input(expr, Role::Count)),
        });
        let (start, before) = (self.moment(start), self.left.clone());
        let counts = self.scope.counts.iter().copied().chain(count).collect();
        let inner = Scope {
            is_repeated: true,
            ..Scope::new(self.in_whole_tween(start), counts)
        };
        let outer = std::mem::replace(&mut self.scope, inner);
        let extent = self.sequence(&repeat.body, Amount::ZERO)?;
        let inner = std::mem::replace(&mut self.scope, outer);
        if count.is_none() && extent.end == Amount::ZERO {
            let message = "this `loop` takes no time, so it would never get past one instant: add a `wait` or a motion to it";
            return Err(Error::new(span, message));
        }

        let pass = Moment {
            time: extent.end,
            rank: inner.rank,
        };
        let passes = Passes {
            count,
            yoyo: repeat.yoyo,
            pass,
        };
        let length = count.map_or(Amount::FOREVER, |count| {
            self.bindings.product(Width::Narrow, count, pass.time)
        });
        // A loop has at most one pass for each nanosecond, and only one if its body is endless.
        let most_passes = count.unwrap_or(if pass.time == Amount::FOREVER {
            Amount::constant(1)
        } else {
            Amount::FOREVER
        });
        let ranks = self.bindings.product(Width::Wide, most_passes, pass.rank);
        self.scope.rank = self.bindings.sum(Width::Wide, start.rank, ranks);
        let end = self.bindings.sum(Width::Narrow, start.time, length);

        // Only a pause can stop the clock between two ranks, so without one segments need none.
        let rank = if self.is_ranked {
            pass.rank
        } else {
            Amount::ZERO
        };
        let passes_of_segments = Passes {
            pass: Moment { rank, ..pass },
            ..passes
        };
        self.adopt(
            inner,
            before,
            repeat.accumulates,
            passes_of_segments,
            [start, self.moment(end)],
            length,
        )?;

        let is_played = count != Some(Amount::ZERO);
        let cues = (is_played && !extent.cues.is_empty()).then_some(Cue::Repeat(
            start,
            passes,
            extent.cues,
        ));
        let ending = if count.is_none() {
            Some(Ending::Loop)
        } else {
            extent.ending.filter(|_| is_played)
        };
        Ok(Extent {
            end,
            ending,
            cues: cues.into_iter().collect(),
        })
    }

    /// Makes what the body has for each subject into a single segment outside it.
    fn adopt(
        &mut self,
        inner: Scope,
        before: super::Left,
        accumulates: bool,
        passes: Passes,
        [start, end]: [Moment; 2],
        length: Amount,
    ) -> Result<()> {
        let can_be_skipped = passes.count.is_some_and(|count| count.known().is_none());
        let mut bodies = Vec::new();
        for (subject, draft) in inner.drafts {
            self.check_free(subject, draft.span, start.time)?;
            let outline = draft.without_segments();
            bodies.push(Body {
                subject,
                segments: self.finish(draft, passes.pass.time, can_be_skipped),
                draft: outline,
                opening: None,
            });
        }
        if self.bindings.least(start.time) <= 0 {
            self.scope
                .starts
                .extend(inner.starts.iter().cloned().map(|mut step| {
                    step.times.push(start.time);
                    step.counts.extend(passes.count);
                    step
                }));
        }
        let gains = self.carry_over(
            &mut bodies,
            before,
            accumulates.then_some(&inner.starts[..]),
            passes,
            length,
        )?;

        for Body {
            subject,
            draft: inner,
            segments: body,
            opening,
        } in bodies
        {
            if let (Subject::Layer(layer), Show::Nothing) = (subject, &inner.before) {
                let may_be_skipped = passes
                    .count
                    .is_some_and(|count| self.bindings.least(count) == 0);
                if may_be_skipped || passes.yoyo && body[0].show == Show::Nothing {
                    self.may_show_nothing.insert(layer);
                }
            }
            let draft = self.occupy(subject, inner.span, end.time, inner.before);
            draft.turns = draft.turns.or(inner.turns);
            draft.has_motion |= inner.has_motion;
            if passes.count != Some(Amount::ZERO) {
                let turns = inner.turns.filter(|_| passes.yoyo);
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
        }
        for (channel, kind) in gains {
            let (layer, span) = (
                self.add_layer(channel, kind),
                self.channels[channel].name.span,
            );
            let draft = self.occupy(Subject::Layer(layer), span, end.time, Show::Nothing);
            draft.segments.push(Segment {
                start,
                show: Show::Pass(passes),
            });
            draft.has_motion = true;
        }
        Ok(())
    }
}
