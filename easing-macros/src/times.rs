//! Writes arithmetic on times as calls that take numbers and times of any type.

use easing_lang::parse::{self, tokens_of};
use easing_lang::syntax::{Factor, TimeSum};
use proc_macro2::{Group, Span, TokenStream, TokenTree};
use quote::{quote, quote_spanned};

use crate::numbers::{at, has_literal, is_nested_tween, nanos};

/// An expression for a time, with each sum in it written out, also those within brackets.
pub fn with_sums(tokens: &TokenStream) -> TokenStream {
    if !has_literal(tokens, |literal| parse::nanos(literal).is_some()) {
        return tokens.clone();
    }
    let tokens = tokens_of(tokens.clone());
    let is = |i: usize, text: char| matches!(tokens.get(i), Some(TokenTree::Punct(punct)) if punct.as_char() == text);
    let (mut rust, mut start, mut angles) = (TokenStream::new(), 0, 0);
    for end in 0..=tokens.len() {
        let before = end.wrapping_sub(1);
        let ends_arm = is(end, '>') && is(before, '=');
        // The commas of `::<A, B>` separate no expressions.
        angles += i32::from(is(end, '<') && (angles > 0 || is(before, ':')));
        angles -= i32::from(is(end, '>') && angles > 0 && !is(before, '-'));
        if end == tokens.len() || is(end, ',') && angles == 0 || is(end, ';') || ends_arm {
            let piece = &tokens[start..end];
            match parse::time_sum(piece).filter(|_| piece.len() > 1) {
                Some(terms) => rust.extend(sum(&terms, at(piece[0].span()))),
                None => rust.extend((1..=piece.len()).map(|count| within(&piece[..count]))),
            }
            rust.extend(tokens.get(end).cloned());
            start = end + 1;
        }
    }
    rust
}

/// The last of `tokens`, with the sums in it written out.
fn within(tokens: &[TokenTree]) -> TokenTree {
    let token = &tokens[tokens.len() - 1];
    let (TokenTree::Group(group), false) = (token, is_nested_tween(tokens)) else {
        return token.clone();
    };
    let mut new = Group::new(group.delimiter(), with_sums(&group.stream()));
    new.set_span(group.span());
    new.into()
}

fn sum(terms: &TimeSum, span: Span) -> TokenStream {
    let terms = terms.iter().map(|term| {
        let sign = term.is_negative.then(|| quote!(.times(-1)));
        let factors = term.factors.iter().map(|(divides, factor)| match factor {
            Factor::Literal(time, span) => call("times", &nanos(*time, *span)),
            Factor::Sum(inner) => call("of", &sum(inner, span)),
            Factor::Time(time) => call("of", &with_sums(time)),
            Factor::Number(number) => call(if *divides { "over" } else { "times" }, number),
        });
        quote!(__rt::Product::ONE #sign #(#factors)*)
    });
    quote_spanned!(span=> __rt::sum([#(#terms),*]))
}

/// A method call, which is reported on its argument if that is of the wrong type.
fn call(method: &str, argument: &TokenStream) -> TokenStream {
    let span = argument
        .clone()
        .into_iter()
        .next()
        .map_or(Span::call_site(), |token| at(token.span()));
    let method = quote::format_ident!("{method}", span = span);
    quote_spanned!(span=> .#method(#argument))
}
