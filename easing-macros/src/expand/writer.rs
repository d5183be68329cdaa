//! What the generated code has referred to so far, and how it refers to it.

use std::collections::{BTreeMap, BTreeSet};

use proc_macro2::{Ident, Literal, Span, TokenStream};
use quote::{format_ident, quote, quote_spanned};

use super::at;
use crate::check::plan::{Amount, Binding, Passes, Plan, Spot, Width};
use crate::syntax::{Expr, Outline};

/// With more segments than this, a timeline's code is not copied into each caller.
const MAX_INLINED_SEGMENTS: usize = 32;

pub struct Writer<'a> {
    pub outline: &'a Outline,
    pub plan: &'a Plan<'a>,
    /// Whether the code being written makes the tween, rather than plays it.
    pub is_making: bool,
    /// The bindings that the tween keeps, each with its place among them.
    pub kept: BTreeMap<usize, usize>,
    /// The bindings that are worked out where they are used, and so not kept.
    pub recomputed: BTreeSet<usize>,
    /// The bindings that other bindings are made from.
    pub needed: BTreeSet<usize>,
    /// The names of the parameters that an item keeps.
    pub kept_params: BTreeSet<String>,
    /// The user's expressions that have been written out.
    pub seen: BTreeSet<*const Expr>,
    /// The channels whose types the code being written refers to.
    typed: BTreeSet<usize>,
}

impl<'a> Writer<'a> {
    pub fn new(outline: &'a Outline, plan: &'a Plan<'a>) -> Self {
        let (kept, recomputed, needed, kept_params, seen, typed) = Default::default();
        Self {
            outline,
            plan,
            is_making: false,
            kept,
            recomputed,
            needed,
            kept_params,
            seen,
            typed,
        }
    }

    pub fn local(binding: usize) -> Ident {
        format_ident!("__{binding}")
    }

    /// The place that holds a binding.
    pub fn binding(&mut self, binding: usize, span: Span) -> TokenStream {
        let mut local = Self::local(binding);
        local.set_span(span);
        if self.is_making {
            self.needed.insert(binding);
            return quote!(#local);
        }
        if self.recomputed.contains(&binding) {
            let binding = &self.plan.bindings[binding];
            let value = self.computed(binding);
            return if let Binding::Amount(width, _) = binding {
                let ty = super::make::amount_type(*width);
                quote!(::core::convert::identity::<#ty>(#value))
            } else {
                value
            };
        }
        let next = self.kept.len();
        let mut slot = Literal::usize_unsuffixed(*self.kept.entry(binding).or_insert(next));
        slot.set_span(span);
        if self.outline.item().is_some() {
            quote_spanned!(span=> self.#local)
        } else {
            quote_spanned!(span=> __data.#slot)
        }
    }

    /// The variable that stands for a channel's type.
    pub fn type_of(&mut self, channel: usize, span: Span) -> Ident {
        self.typed.insert(channel);
        format_ident!("__channel{channel}", span = span)
    }

    /// Declares each variable that `type_of` has returned since this was last called.
    pub fn declare_types(&mut self) -> TokenStream {
        let declare = |channel: usize| {
            let name = self.plan.channels[channel].name;
            let span = at(name.span);
            let witness = match (self.outline.target(), self.outline.channel(name)) {
                (Some(target), _) => {
                    quote_spanned!(span=> __rt::Channel::field(|__target: &mut #target| &mut __target.#name))
                }
                (None, Some(field)) => {
                    let ty = &field.ty;
                    quote!(__rt::Channel::<#ty>::NEW)
                }
                (None, None) => quote_spanned!(span=> __rt::Channel::NEW),
            };
            let variable = format_ident!("__channel{channel}", span = span);
            quote!(let #variable = #witness;)
        };
        std::mem::take(&mut self.typed)
            .into_iter()
            .map(declare)
            .collect()
    }

    /// A time or a count.
    pub fn amount(&mut self, amount: Amount) -> TokenStream {
        self.amount_as(Width::Narrow, amount)
    }

    pub fn amount_as(&mut self, width: Width, amount: Amount) -> TokenStream {
        let offset = Literal::i128_unsuffixed(amount.offset);
        let Some(binding) = amount.binding else {
            return quote!(#offset);
        };
        let mut base = self.binding(binding, Span::call_site());
        if !matches!(self.plan.bindings[binding], Binding::Amount(own, _) if own == width) {
            base = quote!((#base as i128));
        }
        if amount.offset == 0 {
            base
        } else if amount.offset < 0 {
            let lead = Literal::i128_unsuffixed(-amount.offset);
            quote!(__rt::earlier(#base, #lead))
        } else {
            quote!(#base.saturating_add(#offset))
        }
    }

    pub fn spot(&mut self, spot: Spot) -> TokenStream {
        let (time, rank) = (
            self.amount(spot.time),
            self.amount_as(Width::Wide, spot.rank),
        );
        quote!(__rt::Spot::new(#time, #rank))
    }

    pub fn passes(&mut self, passes: Passes) -> TokenStream {
        let period = self.amount(passes.pass.time);
        let yoyo = passes.yoyo.then(|| quote!(.yoyo()));
        match passes.count.map(|count| self.amount(count)) {
            Some(count) => quote!(__rt::Passes::repeat(#count, #period) #yoyo),
            None => quote!(__rt::Passes::endless(#period) #yoyo),
        }
    }

    /// The attribute for the function that shows the channels.
    pub fn inline(&self) -> TokenStream {
        let segments: usize = self
            .plan
            .channels
            .iter()
            .map(|channel| super::lane::size(&channel.lane))
            .sum();
        if segments <= MAX_INLINED_SEGMENTS {
            quote!(#[inline(always)])
        } else {
            quote!(#[inline])
        }
    }
}
