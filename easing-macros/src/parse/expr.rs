//! Reads what the macro needs to know about a Rust expression.

use proc_macro2::{Delimiter, Group, Literal, TokenStream, TokenTree};
use quote::{ToTokens, quote_spanned};
use syn::Result;

use super::cursor::{Cursor, error_on, stream_of, tokens_of};
use super::literal::Numeral;
use crate::syntax::{Expr, Term};

/// The expression that `tokens` are. There is at least one.
pub fn expr(tokens: &[TokenTree]) -> Result<Expr> {
    let span = tokens[0].span();
    let mut term = Term::Other;
    if let [TokenTree::Group(group)] = tokens {
        let inner = tokens_of(group.stream());
        match (group.delimiter(), split(&inner, ","), split(&inner, ";")) {
            _ if inner.is_empty() => {}
            (Delimiter::None, ..) => return expr(&inner),
            (Delimiter::Parenthesis, Some(parts), _) if parts.len() == 1 => return expr(&inner),
            (Delimiter::Parenthesis, Some(parts), _) => {
                term = elements(&parts)?.map_or(term, Term::Tuple)
            }
            (Delimiter::Bracket, Some(parts), Some(halves)) => match halves[..] {
                [_] => term = elements(&parts)?.map_or(term, Term::Array),
                [element @ [_, ..], length] => {
                    term = Term::Copies(Box::new(expr(element)?), stream_of(length))
                }
                _ => {}
            },
            _ => {}
        }
    }
    if let Some(number) = Numeral::signed(tokens).and_then(|numeral| numeral.number()) {
        term = Term::Number(number);
    } else if is_place(tokens) {
        term = Term::Place;
    } else if is_arithmetic(tokens) {
        term = Term::Arithmetic;
    }
    let mut expr = Expr {
        tokens: with_units(tokens)?,
        span,
        term,
        names: Vec::new(),
        calls: false,
        computes: false,
    };
    survey(tokens, &mut expr);
    Ok(expr)
}

/// The parts between separators, unless generics or a closure make it unclear which those are.
pub fn split<'a>(tokens: &'a [TokenTree], separator: &str) -> Option<Vec<&'a [TokenTree]>> {
    let is = |token: &TokenTree, set: &str| matches!(token, TokenTree::Punct(p) if set.contains(p.as_char()));
    let parts: Vec<_> = tokens.split(|token| is(token, separator)).collect();
    (parts.len() == 1 || !tokens.iter().any(|token| is(token, "<|"))).then_some(parts)
}

/// The expressions of a list, which may end in a comma, unless one is missing.
pub fn elements(mut parts: &[&[TokenTree]]) -> Result<Option<Vec<Expr>>> {
    if let [others @ .., []] = parts {
        parts = others;
    }
    if parts.iter().any(|part| part.is_empty()) {
        return Ok(None);
    }
    parts
        .iter()
        .map(|part| expr(part))
        .collect::<Result<_>>()
        .map(Some)
}

fn is_place(tokens: &[TokenTree]) -> bool {
    let mut input = Cursor::new(tokens, tokens[0].span());
    let mut is_field = false;
    while input.ident().is_some() && !input.is_any(&["true", "false"])
        || is_field && input.is_literal()
    {
        input.skip(1);
        if input.is_empty() {
            return true;
        }
        is_field = input.eat(".");
        if !is_field && !input.eat("::") {
            break;
        }
    }
    false
}

fn is_arithmetic(tokens: &[TokenTree]) -> bool {
    !tokens.is_empty()
        && tokens.iter().all(|token| match token {
            TokenTree::Literal(literal) => {
                Numeral::new(literal).is_some_and(|numeral| numeral.number().is_some())
            }
            TokenTree::Punct(punct) => "+-*/".contains(punct.as_char()),
            TokenTree::Group(group) => {
                matches!(group.delimiter(), Delimiter::Parenthesis | Delimiter::None)
                    && is_arithmetic(&tokens_of(group.stream()))
            }
            TokenTree::Ident(_) => false,
        })
}

/// Notes the names, calls and operators in `tokens`.
fn survey(tokens: &[TokenTree], expr: &mut Expr) {
    let punct = |i: usize| match tokens.get(i) {
        Some(TokenTree::Punct(punct)) => punct.as_char(),
        _ => ' ',
    };
    for (i, token) in tokens.iter().enumerate() {
        let before = i.wrapping_sub(1);
        match token {
            TokenTree::Ident(ident) => {
                let is_keyword = ["true", "false", "as", "const"]
                    .iter()
                    .any(|word| ident == word);
                let is_in_path = punct(i + 1) == ':' && punct(i + 2) == ':'
                    || punct(before) == ':' && punct(before.wrapping_sub(1)) == ':';
                let is_field = punct(before) == '.' && punct(before.wrapping_sub(1)) != '.';
                if !is_keyword && !is_in_path && !is_field {
                    expr.names.push(ident.clone());
                }
            }
            TokenTree::Punct(punct) => match punct.as_char() {
                '|' | '?' => expr.calls = true,
                '.' | ':' | ',' | ';' => {}
                _ => expr.computes = true,
            },
            TokenTree::Literal(_) => {}
            TokenTree::Group(group) => {
                let (is_applied, is_constructor) = match tokens.get(before) {
                    Some(TokenTree::Ident(word)) if word == "const" => continue,
                    Some(TokenTree::Ident(name)) => {
                        (true, name.to_string().starts_with(char::is_uppercase))
                    }
                    Some(TokenTree::Punct(punct)) => ("!>".contains(punct.as_char()), false),
                    other => (other.is_some(), false),
                };
                expr.calls |= match group.delimiter() {
                    Delimiter::Parenthesis => is_applied && !is_constructor,
                    Delimiter::Brace => !is_constructor,
                    Delimiter::Bracket => is_applied,
                    Delimiter::None => false,
                };
                survey(&tokens_of(group.stream()), expr);
            }
        }
    }
}

/// `tokens` as plain Rust: `90deg` becomes a number and `250ms` a `Time`.
fn with_units(tokens: &[TokenTree]) -> Result<TokenStream> {
    let mut rust = TokenStream::new();
    for (i, token) in tokens.iter().enumerate() {
        match token {
            TokenTree::Literal(literal) => rust.extend(unit_literal(literal)?),
            TokenTree::Group(group) => {
                let inner = tokens_of(group.stream());
                // The compiler does not let invisible brackets hold `$a + $b` together.
                let is_operand = group.delimiter() == Delimiter::None
                    && !Cursor::new(&tokens[i + 1..], group.span()).is("::")
                    && inner.iter().any(|token| matches!(token, TokenTree::Punct(p) if "+-*/%|^".contains(p.as_char())));
                let delimiter = if is_operand {
                    Delimiter::Parenthesis
                } else {
                    group.delimiter()
                };
                if is_operand || needs_rewriting(&inner) {
                    let mut rewritten = Group::new(delimiter, with_units(&inner)?);
                    rewritten.set_span(group.span());
                    rewritten.to_tokens(&mut rust);
                } else {
                    group.to_tokens(&mut rust);
                }
            }
            other => other.to_tokens(&mut rust),
        }
    }
    Ok(rust)
}

fn needs_rewriting(tokens: &[TokenTree]) -> bool {
    tokens.iter().any(|token| match token {
        TokenTree::Literal(literal) => {
            Numeral::new(literal).is_some_and(|n| !n.suffix.is_empty() && !n.has_type())
        }
        TokenTree::Group(group) => {
            group.delimiter() == Delimiter::None || needs_rewriting(&tokens_of(group.stream()))
        }
        _ => false,
    })
}

fn unit_literal(literal: &Literal) -> Result<TokenStream> {
    let Some(numeral) = Numeral::new(literal).filter(|n| !n.suffix.is_empty() && !n.has_type())
    else {
        return Ok(literal.to_token_stream());
    };
    let span = crate::expand::at(literal.span());
    if let Some(number) = numeral.number() {
        let mut radians = Literal::f64_unsuffixed(number.double);
        radians.set_span(span);
        return Ok(radians.into_token_stream());
    }
    if let Some(nanos) = numeral.nanos() {
        let nanos = i64::try_from(nanos).unwrap_or(i64::MAX);
        return Ok(quote_spanned!(span=> __rt::Time::from_nanos(#nanos)));
    }
    let Numeral { digits, suffix, .. } = &numeral;
    let message = match &**suffix {
        "deg" => "this angle is too large for a float".to_owned(),
        "degs" | "degree" | "degrees" | "d" => {
            format!("unknown unit `{suffix}`: write `{digits}deg`")
        }
        "turn" | "turns" => {
            format!("unknown unit `{suffix}`: write the angle in degrees, as in `360deg`")
        }
        _ => format!("unknown unit `{suffix}`: values are plain numbers, so write `{digits}`"),
    };
    Err(error_on(&[literal.clone().into()], message))
}
