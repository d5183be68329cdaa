//! A motion, from its channel's `:` to its easing.

use proc_macro2::Delimiter;
use syn::{Error, Result};

use super::Parser;
use super::cursor::{Cursor, error_on, text_of};
use super::literal::Numeral;
use super::lookahead::{begins_step, channel_name, ends_step, has_start};
use crate::builtin;
use crate::syntax::{ChannelName, Easing, Expr, Motion, Offset, Pace, Route, StepKind};

const OTHER_ARROWS: [&str; 9] = ["=>", "..=", "...", "..", "-->", "<->", "~>", "to", ","];

impl Parser<'_> {
    pub(super) fn motion(
        &mut self,
        input: &mut Cursor<'_>,
        channel: ChannelName,
    ) -> Result<StepKind> {
        let start = *input;
        let route = self.route(input, &channel)?;
        let pace = if input.eat("over") {
            Pace::Over(self.time(input, "over")?)
        } else if input.eat("at") {
            Pace::At(self.speed(input)?)
        } else {
            return Err(missing_pace(*input, start, &channel));
        };
        let stagger = if input.is("stagger") && !ends_step(input.ahead(1)) {
            input.skip(1);
            Some(self.time(input, "stagger")?)
        } else {
            None
        };
        let easing = self.final_easing(input)?;
        Ok(StepKind::Motion(Box::new(Motion {
            channel,
            route,
            pace,
            stagger,
            easing,
        })))
    }

    /// What follows `+=` or `-=`.
    pub(super) fn offset(
        &mut self,
        input: &mut Cursor<'_>,
        channel: ChannelName,
        is_negative: bool,
    ) -> Result<StepKind> {
        let start = *input;
        let amount = self.value(input, "an amount to add")?;
        if !input.eat("over") {
            let message = "an offset needs a duration: write `over 1s` after its amount, or `over 0s` for at once";
            return Err(if ends_step(*input) {
                error_on(input.since(start), message)
            } else {
                input.error(message)
            });
        }
        let time = self.time(input, "over")?;
        if input.is("stagger") && !ends_step(input.ahead(1)) {
            return Err(input.error(format!(
                "an offset moves all its elements at once: to stagger them write `{}by …`",
                channel.label()
            )));
        }
        let easing = self.final_easing(input)?;
        Ok(StepKind::Offset(Box::new(Offset {
            channel,
            is_negative,
            amount,
            time,
            easing,
        })))
    }

    fn final_easing(&mut self, input: &mut Cursor<'_>) -> Result<Option<Easing>> {
        reject_introduced_easing(*input)?;
        let has_easing = !ends_step(*input)
            && !begins_step(*input)
            && !input.is_any(&[",", ";", "&&", "||", "=>"]);
        // A word with a step right after it is a misspelt `then`, unless it is one of our easings.
        let has_capital = input
            .ident()
            .is_some_and(|word| word.to_string().starts_with(char::is_uppercase));
        let is_rust = input.is_any(&["if", "match", "const", "unsafe"])
            || has_capital && input.ahead(1).group(Delimiter::Brace).is_some();
        let is_joiner = input
            .ident()
            .is_some_and(|word| builtin::named(&word.to_string()).is_none())
            && !is_rust
            && !(ends_step(input.ahead(1)) && input.ahead(2).is_any(&["+=", "-="]))
            && (begins_step(input.ahead(1)) || input.ahead(1).is_literal());
        let is_joiner = is_joiner || input.is("&") && begins_step(input.ahead(1));
        (has_easing && !is_joiner)
            .then(|| self.easing(input))
            .transpose()
    }

    /// The end after `->`, and whether it is `moving`. That is the word, and not a variable or a
    /// function, where a name follows it, or brackets in a tween that names its target.
    fn goal(&mut self, input: &mut Cursor<'_>) -> Result<(Expr, bool)> {
        let (word, next) = (*input, input.ahead(1));
        let has_name = self.outline.target_name.is_some() || self.outline.is_script;
        let is_moving = input.is("moving")
            && (next.ident().is_some() && !next.is_any(&["over", "at", "as"]) && !ends_step(next)
                || has_name && next.group(Delimiter::Parenthesis).is_some());
        input.skip(usize::from(is_moving));
        let goal = self.value(input, "a value after `->`")?;
        let is_field = self.outline.is_script && !goal.names.is_empty();
        if is_moving && !is_field && !self.outline.names_target(&goal) {
            return Err(word.error(match &self.outline.target_name {
                _ if self.outline.is_script => "this goal reads no field, so it cannot move: drop `moving`".to_owned(),
                Some(name) => format!("this goal does not read `{name}`, so it cannot move: write `moving {name}.field`, or drop `moving`"),
                None => "a `moving` goal is read from the target, which needs a name: begin with `for s: YourStruct;` and write `moving s.field`".to_owned(),
            }));
        }
        Ok((goal, is_moving))
    }

    fn route(&mut self, input: &mut Cursor<'_>, channel: &ChannelName) -> Result<Route> {
        let start = *input;
        if input.is_any(&["+=", "-="]) {
            return Err(input.error(format!(
                "for a relative motion write `{channel}: by … over …`, and for an offset drop the `:`"
            )));
        }
        if let Some(arrow) = input.which(&OTHER_ARROWS).filter(|arrow| *arrow != "to") {
            return Err(input.error(format!("`{arrow}` is not the arrow: write `->`")));
        }
        let next = input.ahead(1);
        if input.is_any(&["from", "to"])
            && (next.is_literal() || next.ident().is_some() && !next.is_any(&["by", "as"]))
        {
            return Err(input.error(format!(
                "write `{channel}: start -> end`, or `{channel}: -> end` to go on from where it is"
            )));
        }
        let from = (if input.is_any(&["by", "follow"]) {
            has_start(start)
        } else {
            !input.is("->")
        })
        .then(|| {
            self.value(
                input,
                &format!("a motion, as in `{channel}: 0 -> 1 over 1s`"),
            )
        })
        .transpose()?;
        if input.eat("->") {
            let (to, is_moving) = self.goal(input)?;
            Ok(Route::To {
                from,
                to,
                is_moving,
            })
        } else if input.eat("by") {
            Ok(Route::By {
                from,
                delta: self.value(input, "a value after `by`")?,
            })
        } else if from.is_none() && input.eat("follow") {
            let path = self.value(input, "a `MotionPath` after `follow`")?;
            let facing = input.eat("facing").then(|| {
                let name = if input.is_any(&["over", "at"]) && input.ahead(1).is_literal() {
                    None
                } else {
                    channel_name(input)
                };
                name.ok_or_else(|| {
                    input.error("expected a channel for the direction, as in `facing dir`")
                })
            });
            Ok(Route::Follow {
                path,
                facing: facing.transpose()?.map(|name| self.with_indices(name)),
            })
        } else {
            let value = text_of(input.since(start));
            Err(match input.which(&OTHER_ARROWS) {
                Some(arrow) => input.error(format!("`{arrow}` is not the arrow: write `->`")),
                None if ends_step(*input) => error_on(
                    input.since(start),
                    format!(
                        "this has no `->`: to set the channel at once write `{channel} = {value}`"
                    ),
                ),
                None if input.is_any(&["over", "at"]) => error_on(
                    input.since(start),
                    format!(
                        "missing `->`: write `{channel}: start -> {value}` or `{channel}: -> {value}`"
                    ),
                ),
                None => input.error("missing `->` between the start and the end"),
            })
        }
    }
}

fn missing_pace(input: Cursor<'_>, start: Cursor<'_>, channel: &ChannelName) -> Error {
    let next = input.ahead(1).since(input);
    let word = text_of(next);
    if ends_step(input) || begins_step(input) && !input.is("->") && !input.is("duration") {
        let or = if channel.is_whole() {
            String::new()
        } else {
            format!(", or set it at once with `{channel} = …`")
        };
        let message = format!("missing `over`: say how long this takes, as in `over 1s`{or}");
        return error_on(input.since(start), message);
    }
    input.error(if input.is("->") {
        "a motion has one end: write `… over 1s then -> …` for the next".to_owned()
    } else if Numeral::signed(next).is_some() {
        format!("missing `over`: write `over {word}`")
    } else if builtin::named(&word).is_some() {
        format!("the duration comes before the easing: write `over 1s {word}`")
    } else {
        format!("expected `over` and a duration, as in `over 1s`, found `{word}`")
    })
}

/// Answers `ease: cubic_in`, `with cubic_in` and `, cubic_in`.
fn reject_introduced_easing(start: Cursor<'_>) -> Result<()> {
    let mut input = start;
    input.eat(",");
    if input.eat_any(&["ease", "easing", "with", "using"]) && !input.is("::") {
        input.eat_any(&[":", "="]);
    }
    let introduction = input.since(start);
    let is_easing = input.ident().is_some() || input.is_literal();
    match builtin::translate(&text_of(input.ahead(1).since(input))) {
        Some(ours) if is_easing && !introduction.is_empty() && !begins_step(input) => {
            Err(error_on(
                introduction,
                format!("the easing follows the duration directly: write `over 1s {ours}`"),
            ))
        }
        _ => Ok(()),
    }
}
