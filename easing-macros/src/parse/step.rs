//! Sequences, groups and steps.

use proc_macro2::{Delimiter, TokenTree};
use syn::{Error, Result};

use super::cursor::{Cursor, error_on, stream_of, tokens_of};
use super::literal::Numeral;
use super::{KEYWORDS, MAX_BLOCKS, Parser};
use crate::suggest;
use crate::syntax::{ChannelName, Group, Repeat, Sequence, Step, StepKind};

const JOINERS: &[&str] = KEYWORDS.split_at(3).0;
const STEP_WORDS: [&str; 6] = ["wait", "emit", "pause", "state", "repeat", "loop"];

/// Passes a field path.
pub fn channel_name(input: &mut Cursor<'_>) -> Option<ChannelName> {
    let start = *input;
    let first = input.peek().filter(|token| match token {
        TokenTree::Literal(index) => index.to_string().parse::<u8>().is_ok(),
        other => matches!(other, TokenTree::Ident(name) if name != "_"),
    })?;
    let mut parts = vec![first.to_string()];
    input.skip(1);
    loop {
        let field = input.ahead(1);
        if let Some(index) = input.eat_group(Delimiter::Bracket) {
            parts.push(format!("[{}]", index.stream()));
        } else if input.is(".") && (field.ident().is_some() || field.is_literal()) {
            // `.0.1` is one token.
            parts.extend(
                field
                    .peek()?
                    .to_string()
                    .split('.')
                    .map(|part| format!(".{part}")),
            );
            input.skip(2);
        } else {
            return Some(ChannelName {
                tokens: stream_of(input.since(start)),
                parts,
                span: first.span(),
            });
        }
    }
}

/// The channel that the next tokens name, and a cursor on the `:` or `=` after it.
fn addressed(mut input: Cursor<'_>) -> Option<(ChannelName, Cursor<'_>)> {
    let name = channel_name(&mut input)?;
    (input.is_any(&[":", "="]) && !input.is_any(&["::", "==", "=>"])).then_some((name, input))
}

/// Whether the step before the cursor is over.
pub fn ends_step(input: Cursor<'_>) -> bool {
    input.is_empty() || input.is_any(JOINERS)
}

/// Whether the next tokens can only be a step, and not an easing.
pub fn begins_step(input: Cursor<'_>) -> bool {
    let next = input.ahead(1);
    let has_operand = !ends_step(next)
        && !next.is_any(&[".", "::"])
        && next.group(Delimiter::Parenthesis).is_none();
    addressed(input).is_some()
        || input.is_any(&["->", "pause", "loop", "yoyo"])
        || input.is_any(&["wait", "emit", "state", "repeat", "by"]) && has_operand
        || input.group(Delimiter::Brace).is_some()
}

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
        if !input.attrs().is_empty() && !input.is("state") {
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
            input.skip(1);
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

/// What to say of tokens that stand where a step should.
fn not_a_step(input: Cursor<'_>) -> Error {
    let word = input.ident().map(ToString::to_string).unwrap_or_default();
    let mut after = input;
    let channel = channel_name(&mut after).filter(|_| !word.is_empty());
    let is_time = Numeral::signed(input.ahead(1).since(input))
        .is_some_and(|numeral| numeral.nanos().is_some());
    let message = match (&*word, channel) {
        _ if ends_step(input) && !word.is_empty() => format!("expected a step before `{word}`"),
        _ if input.is_empty() => {
            "expected a step, such as `x: 0 -> 1 over 1s` or `wait 1s`".to_owned()
        }
        _ if is_time => "a time alone is not a step: write `wait` before it".to_owned(),
        ("delay" | "sleep" | "hold" | "interval", _) => {
            format!("unknown step `{word}`: write `wait`")
        }
        (
            "call" | "callback" | "send" | "fire" | "trigger" | "event" | "on_complete"
            | "onComplete",
            _,
        ) => {
            format!("unknown step `{word}`: write `emit` and a value, and read it from `events()`")
        }
        ("yoyo" | "pingpong" | "ping_pong", _) => {
            "`yoyo` goes with a count: write `repeat 2 yoyo { … }` or `loop yoyo { … }`".to_owned()
        }
        ("forever" | "while", _) => format!("unknown step `{word}`: write `loop {{ … }}`"),
        ("parallel" | "par" | "join" | "all", _) => {
            format!("unknown step `{word}`: join steps with `and` to start them together")
        }
        ("set" | "let", _) => format!("unknown step `{word}`: to set a channel write `x = 1`"),
        ("follow", _) => "this motion has no channel: write `pos: follow …`".to_owned(),
        (_, Some(channel)) if after.is_any(&["+=", "-="]) => {
            format!("for a relative motion write `{channel}: by … over …`")
        }
        (_, Some(channel)) => {
            match suggest::nearest(&word, STEP_WORDS).filter(|_| word.len() > 2) {
                Some(step) => format!("unknown step `{word}`: write `{step}`"),
                None if ends_step(after) => {
                    format!("`{channel}` alone is not a step: write `{channel}: 0 -> 1 over 1s`")
                }
                None => {
                    return error_on(
                        after.since(input),
                        format!("expected `:` after the channel: write `{channel}: …`"),
                    );
                }
            }
        }
        _ if input.group(Delimiter::Parenthesis).is_some() && ends_step(input.ahead(1)) => {
            "steps are grouped with braces: write `{ … }`".to_owned()
        }
        _ => "expected a step: a motion begins with its channel, as in `x: 0 -> 1 over 1s`"
            .to_owned(),
    };
    input.error(message)
}

/// What to say of tokens that stand where `then` should.
fn after_step(input: Cursor<'_>) -> Error {
    let word = input.ident().map(ToString::to_string).unwrap_or_default();
    let has_block = input
        .rest()
        .iter()
        .take(4)
        .any(|token| matches!(token, TokenTree::Group(g) if g.delimiter() == Delimiter::Brace));
    let separator = input.which(&[",", ";", "&&", "&", "||", "|", "+", "=>", ">>"]);
    let message = match (&*word, separator) {
        (_, Some(mark)) if ends_step(input.ahead(mark.len())) => format!("unexpected `{mark}`: remove it"),
        (_, Some(mark)) => format!("`{mark}` does not join steps: write `then` for one after the other, or `and` for both at once"),
        ("repeat" | "loop" | "yoyo", _) if !has_block => {
            format!("`{word}` goes round the steps: write `repeat 3 {{ … }}`, `loop {{ … }}` or `loop yoyo {{ … }}`")
        }
        ("stagger", _) => "`stagger` comes before the easing: write `over 1s stagger 50ms cubic_out`".to_owned(),
        ("delay" | "after", _) => "to start later, put `wait 1s then` before the step".to_owned(),
        ("with" | "while" | "also", _) => "to start two steps together, write `and`".to_owned(),
        _ => match suggest::nearest(&word, JOINERS.iter().copied()).filter(|_| !begins_step(input)) {
            Some(joiner) => format!("unknown word `{word}`: write `{joiner}`"),
            None => "missing `then` before this step: write `then` for one after the other, or `and` for both at once".to_owned(),
        },
    };
    input.error(message)
}
