//! The language from text, while a program runs.

mod calc;
mod limits;
mod script;
#[cfg(feature = "live")]
pub mod source;

use std::ops::Range;

use proc_macro2::{Delimiter, Group, TokenTree};
pub use proc_macro2::{Span, TokenStream};
pub use syn::{Error, Result};

pub use calc::{Calc, CalcKind, Operator, Selector, calc};
pub use script::{event, script};

use crate::parse::{self, tokens_of};
use crate::syntax::TimeSum;

/// An error that has outlived its tokens.
#[derive(Clone, Debug)]
pub struct Mistake {
    pub message: String,
    /// Bytes of the text.
    pub range: Range<usize>,
}

/// Hands `understand` the tokens of a tween, unless they are past a limit.
pub fn read<T>(
    text: &str,
    understand: impl FnOnce(TokenStream) -> Result<T>,
) -> std::result::Result<T, Mistake> {
    forgetting(|| {
        let tokens = tokens(text).and_then(|tokens| {
            limits::check(&tokens)?;
            Ok(without_doc_comments(tokens))
        });
        tokens
            .and_then(understand)
            .map_err(|error| Mistake::new(text, &error))
    })
}

/// Runs `work`, which must return no token or span, and then lets go of the texts that it has read.
/// The lexer would otherwise keep them for as long as the thread lives.
pub fn forgetting<T>(work: impl FnOnce() -> T) -> T {
    let result = work();
    proc_macro2::extra::invalidate_current_thread_spans();
    result
}

pub fn tokens(text: &str) -> Result<TokenStream> {
    text.parse().map_err(|error: proc_macro2::LexError| {
        let start = error.span().byte_range().start;
        let message = match text.get(start..).and_then(|rest| rest.chars().next()) {
            Some(bracket @ ('(' | '[' | '{')) => format!("this `{bracket}` is never closed"),
            Some(bracket @ (')' | ']' | '}')) => format!("this `{bracket}` closes nothing"),
            Some('"') => "this text has no closing quote, or has a stray `\\`".to_owned(),
            Some('/') => "this comment is never closed".to_owned(),
            Some('0'..='9') => "this number is not finished".to_owned(),
            Some(quote @ ('\'' | '‘' | '’' | '“' | '”')) => {
                format!("unexpected `{quote}`: put text between two `\"`")
            }
            Some('°') => "unexpected `°`: write `deg`, as in `90deg`".to_owned(),
            Some('→') => "unexpected `→`: write `->`".to_owned(),
            Some(dash @ ('−' | '–' | '—')) => format!("unexpected `{dash}`: write `-`"),
            Some(other) => format!("unexpected `{}`", other.escape_debug()),
            None => "the text ends too soon".to_owned(),
        };
        Error::new(error.span(), message)
    })
}

impl Mistake {
    pub fn new(text: &str, error: &Error) -> Self {
        let (span, message) = (error.span(), error.to_string());
        let Range { start, mut end } = span.byte_range();
        // Only what the lexer refuses, and the end of the text, have no length.
        if span.source_text().is_none() {
            let end = text.trim_end().len();
            let range = end..end;
            return Self { message, range };
        } else if start == end {
            let next = text.get(start..).and_then(|rest| rest.chars().next());
            end += next.map_or(0, char::len_utf8);
        }
        let range = start..end;
        Self { message, range }
    }
}

/// The line and the column of a byte, both from 1. The column is in characters.
pub fn line_and_column(text: &str, offset: usize) -> (usize, usize) {
    let before = text.get(..offset).unwrap_or(text);
    let line = before.rsplit('\n').next().unwrap_or_default();
    let column = line.trim_start_matches('\u{feff}').chars().count();
    (before.matches('\n').count() + 1, column + 1)
}

pub fn time_sum(tokens: &TokenStream) -> Option<TimeSum> {
    parse::time_sum(&tokens_of(tokens.clone()))
}

/// The lexer makes an attribute of `/// …`, but to whoever writes a script it is a comment.
fn without_doc_comments(tokens: TokenStream) -> TokenStream {
    let (mut kept, mut tokens) = (Vec::new(), tokens.into_iter());
    let is_comment = |span: Span| span.source_text().is_some_and(|text| text.starts_with('/'));
    while let Some(token) = tokens.next() {
        match token {
            TokenTree::Punct(hash) if hash.as_char() == '#' && is_comment(hash.span()) => {
                tokens.find(|token| {
                    matches!(token, TokenTree::Group(group) if group.delimiter() == Delimiter::Bracket)
                });
            }
            TokenTree::Group(group) => {
                let mut new = Group::new(group.delimiter(), without_doc_comments(group.stream()));
                new.set_span(group.span());
                kept.push(new.into());
            }
            other => kept.push(other),
        }
    }
    kept.into_iter().collect()
}
