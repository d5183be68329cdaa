//! The user's values, with each unsuffixed number in the type of its channel.

use proc_macro2::{Group, Literal, TokenStream, TokenTree};
use quote::{ToTokens, quote, quote_spanned};

use super::at;
use super::writer::Writer;
use crate::check::shape::Shape;
use crate::syntax::{Expr, Number, Term};

/// `number` as a literal of type `f32` or `f64`.
pub fn float(number: &Number, ty: &str) -> TokenStream {
    // Written from the double, a number too large for an `f32` is the compiler's to report.
    let size = if ty == "f32" && number.single.is_finite() {
        format!("{:?}", number.single.abs())
    } else {
        format!("{:?}", number.double.abs())
    };
    let mut literal: Literal = format!("{size}{ty}")
        .parse()
        .expect("a finite float prints as a literal");
    literal.set_span(at(number.span));
    signed(number, literal)
}

fn signed(number: &Number, literal: Literal) -> TokenStream {
    let minus = number
        .double
        .is_sign_negative()
        .then(|| quote_spanned!(literal.span()=> -));
    quote!(#minus #literal)
}

/// `number` in whichever type the compiler infers.
fn inferred(number: &Number) -> TokenStream {
    let span = at(number.span);
    let single = if number.single.is_finite() {
        float(number, "f32")
    } else {
        quote!(f32::INFINITY)
    };
    let single = if number.single == f32::NEG_INFINITY {
        quote!(-#single)
    } else {
        single
    };
    let double = float(number, "f64");
    let Some(whole) = number.whole else {
        return quote_spanned!(span=> __rt::fraction(#single, #double));
    };
    // The user's own span, so that the compiler reports a number that the type cannot hold.
    let mut literal = Literal::u128_unsuffixed(whole);
    literal.set_span(number.span);
    let integer = signed(number, literal);
    if i32::try_from(whole).is_ok() {
        quote_spanned!(span=> __rt::whole(#integer, #single, #double))
    } else {
        quote_spanned!(span=> __rt::big(#integer, #single, #double))
    }
}

/// Numbers and operators, with every number a float of type `ty`.
pub fn arithmetic(tokens: TokenStream, ty: &str) -> TokenStream {
    let convert = |token: TokenTree| match &token {
        TokenTree::Group(group) => {
            let mut converted = Group::new(group.delimiter(), arithmetic(group.stream(), ty));
            converted.set_span(group.span());
            converted.into_token_stream()
        }
        TokenTree::Literal(literal) => crate::parse::number(literal)
            .map_or(token.to_token_stream(), |number| float(&number, ty)),
        _ => token.into(),
    };
    tokens.into_iter().map(convert).collect()
}

fn has_fraction(tokens: TokenStream) -> bool {
    tokens.into_iter().any(|token| match token {
        TokenTree::Group(group) => has_fraction(group.stream()),
        TokenTree::Literal(literal) => {
            crate::parse::number(&literal).is_some_and(|number| number.whole.is_none())
        }
        _ => false,
    })
}

/// Whether the shape alone gives `expr` its type.
pub fn is_typed(expr: &Expr, shape: &Shape) -> bool {
    matches!(
        (&expr.term, shape),
        (Term::Number(_) | Term::Arithmetic, Shape::F32 | Shape::F64)
    )
}

impl Writer<'_> {
    /// `expr` as a value of its own. A variable or a field is cloned, and so stays usable.
    pub fn written(&mut self, expr: &Expr, shape: &Shape) -> TokenStream {
        self.seen.insert(expr);
        let span = at(expr.span);
        let mut parts = |parts: &[Expr]| -> Vec<_> {
            parts
                .iter()
                .enumerate()
                .map(|(i, part)| self.written(part, shape.part(i)))
                .collect()
        };
        match (&expr.term, shape) {
            (Term::Number(number), Shape::Inferred) => inferred(number),
            (Term::Number(number), Shape::F64) => float(number, "f64"),
            (Term::Number(number), _) => float(number, "f32"),
            (Term::Arithmetic, Shape::F32) => arithmetic(expr.tokens.clone(), "f32"),
            (Term::Arithmetic, Shape::F64) => arithmetic(expr.tokens.clone(), "f64"),
            (Term::Arithmetic, Shape::Inferred) => {
                let [single, double] = ["f32", "f64"].map(|ty| arithmetic(expr.tokens.clone(), ty));
                match has_fraction(expr.tokens.clone()) {
                    true => quote_spanned!(span=> __rt::fraction(#single, #double)),
                    false => quote_spanned!(span=> __rt::whole(#expr, #single, #double)),
                }
            }
            (Term::Tuple(tuple), _) => {
                let parts = parts(tuple);
                quote_spanned!(span=> (#(#parts,)*))
            }
            (Term::Array(array), _) => {
                let parts = parts(array);
                quote_spanned!(span=> [#(#parts),*])
            }
            (Term::Copies(element, length), _) => {
                let element = self.written(element, shape.part(0));
                quote_spanned!(span=> [#element; #length])
            }
            (Term::Place, _) if !expr.is_constant() => {
                let place = self.expr(expr);
                let argument = quote_spanned!(at(expr.last_span())=> (&#place));
                quote_spanned!(span=> __rt::copy #argument)
            }
            _ => self.expr(expr),
        }
    }

    /// `expr`, with any parameters that it names taken from the item that is being played.
    pub fn expr(&mut self, expr: &Expr) -> TokenStream {
        self.seen.insert(expr);
        let mut params: Vec<_> = expr
            .names
            .iter()
            .filter(|name| !self.is_making && self.outline.param(name).is_some())
            .collect();
        params.sort();
        params.dedup();
        self.kept_params
            .extend(params.iter().map(ToString::to_string));
        let span = at(expr.span);
        match expr.term {
            _ if params.is_empty() => expr.tokens.clone(),
            Term::Place => quote_spanned!(span=> self.#expr),
            _ => {
                quote_spanned!(span=> { #(#[allow(unused_variables)] let #params = __rt::copy(&self.#params);)* #expr })
            }
        }
    }
}
