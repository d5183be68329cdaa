//! Sequences, groups and steps.

use proc_macro2::Delimiter;
use syn::{Error, Result};

use super::cursor::{Cursor, stream_of, tokens_of};
use super::lookahead::{addressed, ends_step};
use super::slips::{after_step, not_a_step};
use super::{KEYWORDS, MAX_BLOCKS, Parser, can_name_a_state};
use crate::syntax::{ChannelName, Group, Repeat, Sequence, StateName, Step, StepKind};

impl Parser<'_> {
    /// Reads all of `input`. After a mistake it goes on from the next `then`.
    pub(super) fn sequence(&mut self, input: &mut Cursor<'_>) -> Sequence {
        let mut groups = Vec::new();
        let mut is_first = true;
        while is_first || !input.is_empty() {
            let start = *input;
            match self.group(input, is_first) {
                Ok(group) => groups.push(group),
                Err(error) => {
                    let error = self.doubt.take().unwrap_or(error);
                    self.errors.push(error);
                    input.skip(usize::from(input.since(start).is_empty()));
                    while !input.is_empty() && !input.is("then") {
                        input.skip(1);
                    }
                }
            }
            is_first = false;
        }
        groups
    }

    fn group(&mut self, input: &mut Cursor<'_>, is_first: bool) -> Result<Group> {
        self.doubt = None;
        let overlap = match is_first {
            true => None,
            false if input.eat("overlap") => Some(self.time(input, "overlap")?),
            false => {
                input.eat("then");
                None
            }
        };
        let mut steps = Vec::new();
        loop {
            steps.push(self.step(input)?);
            if !ends_step(*input) {
                return Err(after_step(*input));
            }
            self.doubt = None;
            if !input.eat("and") {
                return Ok(Group { overlap, steps });
            }
        }
    }

    fn step(&mut self, input: &mut Cursor<'_>) -> Result<Step> {
        let documented = *input;
        let attrs = input.attrs();
        if !attrs.is_empty() && !input.is("state") {
            return Err(documented.error(
                "only a `state` takes doc comments and attributes: write `//` for a comment",
            ));
        }
        let start = *input;
        let kind = if let Some((channel, after)) = addressed(start) {
            *input = after.ahead(1);
            self.last_channel = Some(channel.clone());
            if after.is(":") {
                self.motion(input, channel)?
            } else {
                self.set(input, channel, after)?
            }
        } else if input.is_any(&["->", "by"]) {
            let Some(channel) = self
                .last_channel
                .clone()
                .or_else(|| self.unnamed_channel(start))
            else {
                return Err(
                    input.error("this motion has no channel: name one, as in `x: 0 -> 1 over 1s`")
                );
            };
            self.motion(
                input,
                ChannelName {
                    span: start.span(),
                    ..channel
                },
            )?
        } else if input.eat("wait") {
            StepKind::Wait(self.time(input, "wait")?)
        } else if input.eat("emit") {
            StepKind::Emit(self.value(input, "an event after `emit`")?)
        } else if input.eat("pause") {
            if input.is_literal() {
                return Err(
                    start.error("`pause` lasts until `resume()`: for a fixed time write `wait`")
                );
            }
            StepKind::Pause
        } else if input.eat("state") {
            let name = input
                .ident()
                .ok_or_else(|| input.error("a state needs a name: write `state Falling { … }`"))?;
            if input.is_any(&KEYWORDS) || !can_name_a_state(name) {
                return Err(
                    input.error("this word cannot name a state: write a name such as `Falling`")
                );
            }
            input.skip(1);
            let states = &mut self.outline.states;
            if states.iter().all(|state| state.name != *name) {
                states.push(StateName {
                    attrs,
                    name: name.clone(),
                });
            }
            StepKind::State(name.clone(), self.block(input, &format!("state {name}"))?)
        } else if input.eat("repeat") {
            let count = Some(self.count(input)?);
            let yoyo = input.eat("yoyo");
            StepKind::Repeat(Repeat {
                count,
                yoyo,
                body: self.block(input, "repeat 3")?,
            })
        } else if input.eat("loop") {
            if input.is_literal() {
                return Err(start.error("`loop` has no end: for a count write `repeat 3 { … }`"));
            }
            let yoyo = input.eat("yoyo");
            StepKind::Repeat(Repeat {
                count: None,
                yoyo,
                body: self.block(input, "loop")?,
            })
        } else if input.group(Delimiter::Brace).is_some() {
            StepKind::Block(self.block(input, "")?)
        } else {
            return Err(not_a_step(start));
        };
        Ok(Step {
            span: start.span(),
            kind,
        })
    }

    /// A stand-in for the channel that an earlier, broken step may have named.
    fn unnamed_channel(&self, at: Cursor<'_>) -> Option<ChannelName> {
        let name = ChannelName {
            tokens: stream_of(&[]),
            parts: vec!["x".to_owned()],
            span: at.span(),
        };
        (!self.errors.is_empty()).then_some(name)
    }

    fn set(
        &mut self,
        input: &mut Cursor<'_>,
        channel: ChannelName,
        equals: Cursor<'_>,
    ) -> Result<StepKind> {
        let moves = || {
            equals.error(format!(
                "`=` sets a channel at once: to move it write `{channel}: … -> … over …`"
            ))
        };
        if input.is("->") {
            return Err(moves());
        }
        let value = self.value(input, "a value after `=`")?;
        if input.is_any(&["->", "over", "by", "at"]) {
            return Err(moves());
        }
        Ok(StepKind::Set(channel, value))
    }

    fn block(&mut self, input: &mut Cursor<'_>, opening: &str) -> Result<Sequence> {
        let Some(block) = input.eat_group(Delimiter::Brace) else {
            let is_yoyo = input.is_any(&[
                "pingpong",
                "ping_pong",
                "alternate",
                "reverse",
                "mirror",
                "Yoyo",
            ]);
            let yoyo = if is_yoyo { " yoyo" } else { "" };
            return Err(input.error(format!(
                "expected steps in braces: write `{opening}{yoyo} {{ … }}`"
            )));
        };
        if self.depth == MAX_BLOCKS {
            let message = format!(
                "blocks nest deeper than {MAX_BLOCKS} here: join steps with `then` and `and` instead"
            );
            return Err(Error::new(block.span_open(), message));
        }
        let tokens = tokens_of(block.stream());
        self.depth += 1;
        let body = self.sequence(&mut Cursor::new(&tokens, block.span()));
        self.depth -= 1;
        Ok(body)
    }
}
