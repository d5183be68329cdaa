//! Sequences, groups and steps.

use proc_macro2::Delimiter;
use syn::{Error, Result};

use super::cursor::{Cursor, tokens_of};
use super::lookahead::{addressed, ends_step, has_start};
use super::slips::{after_step, not_a_step};
use super::{MAX_BLOCKS, Parser};
use crate::syntax::{
    ChannelName, Group, PartKind, Quantity, Repeat, Sequence, Step, StepKind, Work,
};

impl Parser<'_> {
    /// Reads all of `input`. After a mistake it goes on from the next `then`.
    pub(super) fn sequence(&mut self, input: &mut Cursor<'_>) -> Sequence {
        let mut groups = Vec::new();
        let mut is_first = true;
        while is_first || !input.is_empty() {
            let start = *input;
            match self.group(input, is_first) {
                Ok(group) => groups.push(group),
                Err(error) => self.recover(error, input, start, "then"),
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
        // A start with no channel before it is more likely a missing `:` once a channel is named.
        let may_start = self.last_channel.as_ref().is_none_or(ChannelName::is_whole)
            && input.group(Delimiter::Brace).is_none();
        let kind = if let Some((channel, after)) = addressed(start) {
            *input = after;
            let channel = self.with_indices(channel);
            self.last_channel = Some(channel.clone());
            self.change(input, channel)?
        } else if input.is_any(&["->", "by", "+=", "-="])
            || may_start && (has_start(start) || input.is("follow"))
        {
            let last = self
                .last_channel
                .get_or_insert_with(|| ChannelName::whole(start.span()));
            let channel = ChannelName {
                span: start.span(),
                ..last.clone()
            };
            if input.is_any(&["+=", "-="]) {
                self.change(input, channel)?
            } else {
                self.motion(input, channel)?
            }
        } else if input.eat("play") {
            self.play(input, ChannelName::whole(start.span()))?
        } else if input.eat("go") {
            StepKind::Go(self.value(input, "a state after `go`")?)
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
            let name = self.state_name(input, attrs)?;
            if input.is("blend") {
                return Err(input.error(
                    "only a graph's states blend: write `graph` for `struct` and `go` between them, or remove `blend`",
                ));
            }
            StepKind::State(name.clone(), self.block(input, &format!("state {name}"))?)
        } else if input.eat("repeat") {
            let count = self.count(input)?;
            self.repeat(input, Some(count))?
        } else if input.eat("loop") {
            if input.is_literal() {
                return Err(start.error("`loop` has no end: for a count write `repeat 3 { … }`"));
            }
            self.repeat(input, None)?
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

    /// Tells the indices that are fixed from those that are evaluated when the tween is made.
    pub(super) fn with_indices(&mut self, mut channel: ChannelName) -> ChannelName {
        for part in &mut channel.parts {
            let PartKind::Index(index) = &part.kind else {
                continue;
            };
            self.outline.expressions.push(index.tokens.clone());
            // An item could not name the type of `Cell::new(1, 2)` to keep it.
            if index.is_of_constants()
                && (index.work < Work::Calls || self.outline.item().is_some())
            {
                part.kind = PartKind::Fixed(index.clone());
            } else if index.work == Work::Calls {
                // Each call may give another index, however it is spelt.
                self.called_indices += 1;
                part.key += &"'".repeat(self.called_indices);
            }
        }
        channel
    }

    /// The step whose `:`, `=`, `+=` or `-=` is next.
    fn change(&mut self, input: &mut Cursor<'_>, channel: ChannelName) -> Result<StepKind> {
        let sign = *input;
        if input.eat_any(&["+=", "-="]) {
            return self.offset(input, channel, sign.is("-="));
        }
        input.skip(1);
        if sign.is("=") {
            self.set(input, channel, sign)
        } else if !has_start(*input) && input.eat("play") {
            self.play(input, channel)
        } else {
            self.motion(input, channel)
        }
    }

    fn play(&mut self, input: &mut Cursor<'_>, channel: ChannelName) -> Result<StepKind> {
        let operand = self.value(input, "a tween or a timeline after `play`")?;
        if input.is_any(&["over", "at"]) {
            return Err(
                input.error("`play` lasts as long as what it plays: give the duration there")
            );
        }
        Ok(StepKind::Play(channel, operand))
    }

    fn repeat(&mut self, input: &mut Cursor<'_>, count: Option<Quantity<u32>>) -> Result<StepKind> {
        let yoyo = input.eat("yoyo");
        let accumulates = !yoyo && input.eat("accumulate");
        if input.is_any(&["yoyo", "accumulate"]) {
            return Err(input.error(
                "a pass either comes back or goes on: write `yoyo` or `accumulate`, not both",
            ));
        }
        let body = self.block(input, if count.is_some() { "repeat 3" } else { "loop" })?;
        Ok(StepKind::Repeat(Repeat {
            count,
            yoyo,
            accumulates,
            body,
        }))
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

    pub(super) fn block(&mut self, input: &mut Cursor<'_>, opening: &str) -> Result<Sequence> {
        let Some(block) = input.eat_group(Delimiter::Brace) else {
            let is_yoyo = input.is_any(&[
                "pingpong",
                "ping_pong",
                "alternate",
                "reverse",
                "mirror",
                "Yoyo",
            ]);
            let goes_on = input.is_any(&[
                "incremental",
                "Incremental",
                "relative",
                "additive",
                "cumulative",
            ]);
            let yoyo = if is_yoyo {
                " yoyo"
            } else if goes_on {
                " accumulate"
            } else {
                ""
            };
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
