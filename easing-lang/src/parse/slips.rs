//! Recognises likely slips between steps, in order to answer with the right spelling.

use proc_macro2::{Delimiter, Literal, TokenTree};
use syn::Error;

use super::cursor::{Cursor, error_on};
use super::extent::{self, Context};
use super::literal::Numeral;
use super::lookahead::{JOINERS, begins_step, channel_name, ends_step};
use crate::suggest;

const STEP_WORDS: [&str; 7] = ["play", "wait", "emit", "pause", "state", "repeat", "loop"];

/// What to say of tokens that stand where a step should.
pub fn not_a_step(input: Cursor<'_>) -> Error {
    let word = input.ident().map(ToString::to_string).unwrap_or_default();
    let mut after = input;
    let channel = channel_name(&mut after).filter(|_| !word.is_empty());
    let is_time = Numeral::signed(input.ahead(1).since(input))
        .is_some_and(|numeral| numeral.nanos().is_some());
    let mut end = input;
    let is_call = !word.is_empty() && extent::expression(&mut end, Context::Value) && ends_step(end)
        && end.since(input).iter().any(|token| matches!(token, TokenTree::Group(args) if args.delimiter() == Delimiter::Parenthesis));
    let is_tween = input.is("tween") && input.ahead(1).is("!");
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
        ("if" | "match", _) => format!(
            "`{word}` is not a step: use it in a value or a time, or choose the steps at run time with a `Sequence`"
        ),
        ("for", _) => "`for` is not a step: write `repeat 3 { … }` for the same steps again, or collect a tween for each item into a `Sequence`".to_owned(),
        ("while", _) => "`while` is not a step: write `loop { … }`, and stop updating the tween when the condition ends".to_owned(),
        _ if is_tween => "a `tween!` is not a step: write `play` before it".to_owned(),
        ("forever", _) => format!("unknown step `{word}`: write `loop {{ … }}`"),
        ("parallel" | "par" | "join" | "all", _) => {
            format!("unknown step `{word}`: join steps with `and` to start them together")
        }
        ("set" | "let", _) => format!("unknown step `{word}`: to set a channel write `x = 1`"),
        ("follow", _) => "this motion has no channel: write `pos: follow …`".to_owned(),
        ("accumulate", _) => "`accumulate` goes with a count: write `repeat 3 accumulate { … }` or `loop accumulate { … }`".to_owned(),
        _ if is_call => "this is not a step: to play a tween or a timeline, write `play` before it".to_owned(),
        (_, Some(channel)) => {
            match suggest::nearest(&word, STEP_WORDS).filter(|_| word.len() > 2) {
                Some(step) => format!("unknown step `{word}`: write `{step}`"),
                None if ends_step(after) => {
                    format!("`{channel}` alone is not a step: write `{channel}: 0 -> 1 over 1s`, or `play {channel}` if it is a tween")
                }
                None if after.which(&["*=", "/="]).is_some() => {
                    return after.error(format!(
                        "an offset can only add: write `{channel} += …`, or move to the product with `{channel}: -> …`"
                    ));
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
pub fn after_step(input: Cursor<'_>) -> Error {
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

/// What to say of tokens that begin no expression. `what` completes "expected …".
pub fn no_expression(input: Cursor<'_>, what: &str) -> Error {
    match input.rest() {
        [point, TokenTree::Literal(digits), ..] if input.is(".") => {
            point_without_digit(point, digits)
        }
        _ => input.error(format!("expected {what}")),
    }
}

/// What to say of `.5`.
pub fn point_without_digit(point: &TokenTree, digits: &Literal) -> Error {
    error_on(
        &[point.clone(), digits.clone().into()],
        format!("a number needs a digit before its point: write `0.{digits}`"),
    )
}

/// What to say of an expression that breaks off.
pub fn unfinished(written: &[TokenTree]) -> Error {
    let message = match written {
        [.., TokenTree::Literal(_), TokenTree::Punct(mark)] if mark.as_char() == '%' => {
            "a percentage is not a value: write a fraction, as `0.5` for `50%`"
        }
        _ => "this expression is not finished",
    };
    error_on(written, message)
}
