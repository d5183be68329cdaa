//! Reads `base + 300ms * k` as arithmetic on times, so that `base` and `k` can be of many types.

use proc_macro2::{Delimiter, TokenTree};

use super::cursor::{Cursor, tokens_of};
use super::extent;
use super::literal::nanos;
use crate::syntax::{Factor, TimeSum, TimeTerm};

/// The sum that `tokens` are, if they are `+ - * /` on a literal such as `300ms`, with one time in
/// each term. Anything else is plain Rust.
pub fn time_sum(tokens: &[TokenTree]) -> Option<TimeSum> {
    let mut input = Cursor::new(tokens, tokens.first()?.span());
    let (mut terms, mut has_literal) = (Vec::new(), false);
    while !input.is_empty() {
        let is_negative = input.eat("-");
        if !is_negative && !terms.is_empty() && !input.eat("+") {
            return None;
        }
        let start = input;
        let mut factors = factors(&mut input)?;
        match factors
            .iter()
            .filter(|(_, factor)| !matches!(factor, Factor::Number(_)))
            .count()
        {
            0 => {
                factors = vec![(
                    false,
                    Factor::Time(input.since(start).iter().cloned().collect()),
                )]
            }
            1 => has_literal = true,
            _ => return None,
        }
        terms.push(TimeTerm {
            is_negative,
            factors,
        });
    }
    has_literal.then_some(terms)
}

/// Passes operands that are joined by `*` and `/`, and says of each whether it divides.
fn factors(input: &mut Cursor<'_>) -> Option<Vec<(bool, Factor)>> {
    let (mut factors, mut divides) = (Vec::new(), false);
    loop {
        let start = *input;
        if !extent::unary(input) {
            return None;
        }
        let time = match input.since(start) {
            [TokenTree::Literal(literal)] => {
                nanos(literal).map(|nanos| Factor::Literal(nanos, literal.span()))
            }
            [_, TokenTree::Literal(literal)] if start.is("-") => {
                nanos(literal).map(|nanos| Factor::Literal(-nanos, literal.span()))
            }
            [TokenTree::Group(group)]
                if matches!(group.delimiter(), Delimiter::Parenthesis | Delimiter::None) =>
            {
                time_sum(&tokens_of(group.stream())).map(Factor::Sum)
            }
            _ => None,
        };
        if divides && time.is_some() {
            return None;
        }
        factors.push((
            divides,
            time.unwrap_or_else(|| Factor::Number(input.since(start).iter().cloned().collect())),
        ));
        divides = input.eat("/");
        if !divides && !input.eat("*") {
            return Some(factors);
        }
    }
}
