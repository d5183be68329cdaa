//! Tells from the next few tokens where a step begins and ends.

use proc_macro2::{Delimiter, TokenTree};

use super::KEYWORDS;
use super::cursor::{Cursor, stream_of};
use crate::syntax::ChannelName;

pub const JOINERS: &[&str] = KEYWORDS.split_at(3).0;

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
pub fn addressed(mut input: Cursor<'_>) -> Option<(ChannelName, Cursor<'_>)> {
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
