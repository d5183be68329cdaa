//! Refuses text that would take too much stack.

use proc_macro2::{Delimiter, TokenStream, TokenTree};
use syn::{Error, Result};

/// How deep brackets may nest. Each method of an easing, and each minus sign in a row, is a level.
pub const MAX_DEPTH: usize = 32;

pub fn check(tokens: &TokenStream) -> Result<()> {
    depth(tokens.clone(), 0).map(drop)
}

/// How deep `tokens` go, where they lie within so many `brackets`.
fn depth(tokens: TokenStream, brackets: usize) -> Result<usize> {
    // A run is such as `a.b(…).c(…)`, in which each call holds all that comes before it.
    let (mut deepest, mut run, mut signs, mut is_joined) = (0, 0, 0, false);
    for token in tokens {
        let mut is_dot = false;
        match &token {
            TokenTree::Group(_) if brackets >= MAX_DEPTH => run = usize::MAX,
            TokenTree::Group(group) => {
                let is_call = group.delimiter() == Delimiter::Parenthesis;
                let inner = depth(group.stream(), brackets + 1)?;
                run = if is_call { run.max(inner) } else { inner } + 1;
            }
            TokenTree::Punct(punct) if punct.as_char() == '.' => is_dot = true,
            TokenTree::Ident(_) if is_joined => {}
            _ => run = 0,
        }
        let is_minus = matches!(&token, TokenTree::Punct(punct) if punct.as_char() == '-');
        deepest = deepest.max(run.saturating_add(signs));
        (signs, is_joined) = (if is_minus { signs + 1 } else { 0 }, is_dot);
        if deepest > MAX_DEPTH {
            let span = match &token {
                TokenTree::Group(group) => group.span_open(),
                other => other.span(),
            };
            let message = format!("this nests too deeply: keep to {MAX_DEPTH} levels");
            return Err(Error::new(span, message));
        }
    }
    Ok(deepest)
}
