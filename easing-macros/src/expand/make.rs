//! What runs once, when the tween is made.

use std::collections::BTreeSet;
use std::ptr::from_ref;

use proc_macro2::{TokenStream, TokenTree};
use quote::{quote, quote_spanned};

use super::at;
use super::literal::{arithmetic, is_typed};
use super::writer::Writer;
use crate::check::plan::{Binding, Course, Formula, Plan, Role, Width};
use crate::syntax::{Expr, Field, Outline, Quantity, Term};

impl Binding<'_> {
    /// Whether it evaluates an expression of the user's, which may have an effect.
    fn is_written(&self) -> bool {
        use Formula::{Count, Paced, Time};
        matches!(
            self,
            Self::Written(..)
                | Self::Amount(
                    _,
                    Time(_)
                        | Count(_)
                        | Paced {
                            speed: Quantity::Expr(_),
                            ..
                        }
                )
        )
    }
}

/// The longest code, in characters, that is worth repeating to save keeping its result.
const MAX_RECOMPUTED_CODE: usize = 4000;

/// The bindings that come from literals alone, but from types that only the compiler knows. An
/// optimised build folds them, and a tween of literals then needs no memory for them.
pub fn recomputed(outline: &Outline, plan: &Plan<'_>) -> BTreeSet<usize> {
    let named: BTreeSet<_> = plan
        .inlined
        .iter()
        .filter(|(expr, _)| has_name(expr.tokens.clone()))
        .map(|(expr, _)| from_ref(*expr))
        .collect();
    let mut probe = Writer::new(outline, plan);
    for (index, binding) in plan
        .bindings
        .iter()
        .enumerate()
        .filter(|(_, binding)| !binding.is_written())
    {
        probe.kept.clear();
        probe.seen.clear();
        let code = probe.computed(binding);
        if probe.kept.is_empty()
            && probe.seen.is_disjoint(&named)
            && code.to_string().len() <= MAX_RECOMPUTED_CODE
        {
            probe.recomputed.insert(index);
        }
    }
    probe.recomputed
}

fn has_name(tokens: TokenStream) -> bool {
    tokens.into_iter().any(|token| match token {
        TokenTree::Group(group) => has_name(group.stream()),
        other => matches!(other, TokenTree::Ident(_)),
    })
}

impl Writer<'_> {
    /// A `let` for each binding that is needed, and whether all can stand in a `const fn`. This
    /// comes after all the code that plays the tween, which decides what is needed.
    pub fn make(&mut self) -> (TokenStream, bool) {
        self.is_making = true;
        self.needed.extend(self.kept.keys());
        let mut statements = Vec::new();
        let mut is_const = true;
        for (index, binding) in self.plan.bindings.iter().enumerate().rev() {
            if binding.is_written() || self.needed.contains(&index) {
                let (local, value) = (Self::local(index), self.computed(binding));
                let ty = if let Binding::Amount(width, _) = binding {
                    Some(amount_type(*width))
                } else {
                    None
                }
                .into_iter();
                statements.push(quote!(let #local #(: #ty)* = #value;));
                is_const &= self.is_const(binding);
            }
        }
        (
            statements.into_iter().rev().chain(self.unseen()).collect(),
            is_const,
        )
    }

    /// A closure that is never called, with the expressions of steps that can never be seen. They
    /// must still compile, and their types still decide those of their channels.
    fn unseen(&mut self) -> Option<TokenStream> {
        let mut values = Vec::new();
        for &(expr, role) in &self.plan.inlined {
            match role {
                _ if self.seen.contains(&from_ref(expr)) => {}
                Role::Value { channel } if is_typed(expr, &self.plan.channels[channel].shape) => {}
                Role::Value { channel } => values.push(self.typed(channel, expr)),
                Role::Easing(_) => {
                    values.push(quote_spanned!(at(expr.span)=> __rt::eased(&#expr, 0.0)))
                }
                Role::Path { .. } | Role::Event => values.push(quote!(&#expr)),
            }
        }
        (!values.is_empty()).then(|| quote!(let _ = || { #(let _ = #values;)* };))
    }

    fn is_const(&self, binding: &Binding<'_>) -> bool {
        match binding {
            Binding::Amount(_, Formula::Time(expr) | Formula::Count(expr))
            | Binding::Written(expr, Role::Easing(Some(_))) => self.is_plain(expr),
            Binding::Amount(_, formula) => !matches!(formula, Formula::Paced { .. }),
            _ => false,
        }
    }

    /// Whether `expr` is sure to be allowed in a `const fn`: a constant, a parameter, or arithmetic
    /// on numbers. A field may be behind a `Deref`, and any other operator may be a trait's.
    fn is_plain(&self, expr: &Expr) -> bool {
        let params = || expr.names.iter().map(|name| self.outline.param(name));
        let has_field = expr
            .tokens
            .clone()
            .into_iter()
            .any(|token| matches!(token, TokenTree::Punct(p) if p.as_char() == '.'));
        match expr.term {
            _ if self.outline.item().is_none() || expr.calls => false,
            Term::Place => {
                !has_field
                    && params()
                        .flatten()
                        .all(|param| param.is_scalar() || param.is_time())
            }
            Term::Arithmetic => true,
            _ => {
                params().all(|param| param.is_some_and(Field::is_scalar))
                    && !(expr.computes && expr.names.is_empty())
            }
        }
    }

    pub fn computed(&mut self, binding: &Binding<'_>) -> TokenStream {
        match binding {
            Binding::Amount(width, formula) => self.formula(*width, formula),
            Binding::Derived(channel, value) => self.value(*channel, value),
            Binding::Written(expr, Role::Value { channel }) => self.typed(*channel, expr),
            Binding::Written(expr, Role::Event) => self.written_event(expr),
            Binding::Written(expr, Role::Path { .. }) => {
                quote_spanned!(at(expr.span)=> __rt::path(&(#expr)))
            }
            // A variable is moved, as an easing need not be `Clone`; a field cannot be.
            Binding::Written(expr, Role::Easing(_))
                if matches!(expr.term, Term::Place) && expr.variable().is_none() =>
            {
                quote_spanned!(at(expr.span)=> __rt::copy(&#expr))
            }
            Binding::Written(expr, Role::Easing(_)) => quote!(#expr),
        }
    }

    fn formula(&mut self, width: Width, formula: &Formula<'_>) -> TokenStream {
        let (a, b, method) = match *formula {
            Formula::Time(expr) => return self.time(expr),
            Formula::Count(expr) => {
                let span = at(expr.span);
                // Bare numbers need a type before a method can be called on them.
                let ty =
                    matches!(expr.term, Term::Arithmetic).then(|| quote_spanned!(span=> ::<i64>));
                return match self.is_plain(expr) {
                    true => quote_spanned!(span=> __rt::known_count #ty (#expr).passes()),
                    false => quote_spanned!(span=> __rt::count(#expr)),
                };
            }
            Formula::Paced {
                channel,
                ref course,
                speed,
                is_staggered,
            } => return self.paced(channel, course, speed, is_staggered),
            Formula::Intervals(channel) => {
                let blame = self.blame(channel);
                let witness = self.type_of(channel, blame);
                return quote_spanned!(blame=> __rt::intervals(#witness));
            }
            Formula::Sum(a, b) => (a, b, quote!(saturating_add)),
            Formula::Difference(end, lead) => {
                let (end, lead) = (self.amount(end), self.amount(lead));
                return quote!(__rt::earlier(#end, #lead));
            }
            Formula::Product(a, b) => (a, b, quote!(saturating_mul)),
            Formula::Max(a, b) | Formula::IfBefore(a, b) => {
                let (a, b) = (self.amount(a), self.amount(b));
                return match formula {
                    Formula::Max(..) => quote!(if #a < #b { #b } else { #a }),
                    _ => quote!(if #a < #b { #a } else { i64::MAX }),
                };
            }
        };
        let (ty, a, b) = (
            amount_type(width),
            self.amount_as(width, a),
            self.amount_as(width, b),
        );
        quote!(#ty::#method(#a, #b))
    }

    fn time(&mut self, expr: &Expr) -> TokenStream {
        let span = at(expr.span);
        let time = if let Term::Arithmetic = expr.term {
            arithmetic(expr.tokens.clone(), "f64")
        } else {
            quote!(#expr)
        };
        match self.is_plain(expr) {
            true => quote_spanned!(span=> __rt::known_length(#time).nanos()),
            false => quote_spanned!(span=> __rt::length(#time)),
        }
    }

    fn paced(
        &mut self,
        channel: usize,
        course: &Course<'_>,
        speed: &Quantity<f64>,
        is_staggered: bool,
    ) -> TokenStream {
        let distance = match course {
            Course::Between(from, to) => {
                let [from, to] = [from, to].map(|value| self.value(channel, value));
                match is_staggered {
                    true => quote_spanned!(self.blame(channel)=> __rt::farthest(#from, #to)),
                    false => quote_spanned!(self.blame(channel)=> __rt::distance(#from, #to)),
                }
            }
            Course::Position(path) | Course::Direction(path) => {
                let (span, path) = (self.span_of(*path), self.borrow(*path));
                quote_spanned!(span=> __rt::path_length(#path))
            }
        };
        let speed = match speed {
            Quantity::Literal(speed) => quote!(#speed),
            Quantity::Expr(expr) if matches!(expr.term, Term::Arithmetic) => {
                arithmetic(expr.tokens.clone(), "f64")
            }
            Quantity::Expr(expr) => quote_spanned!(at(expr.span)=> __rt::speed(#expr)),
        };
        quote!(__rt::paced(#distance, #speed))
    }
}

pub fn amount_type(width: Width) -> TokenStream {
    match width {
        Width::Narrow => quote!(i64),
        Width::Wide => quote!(i128),
    }
}
