//! Writes the two expression forms: a block that ends in a playing `Closures`.

use proc_macro2::{Span, TokenStream};
use quote::{format_ident, quote};

use crate::bindings::{making, reading};
use crate::context::{Context, local};
use crate::{cues, segments};

pub fn expression(cx: Context<'_>) -> TokenStream {
    let (krate, plan) = (cx.krate, cx.plan);
    let (inline, channels) = (
        segments::inline(cx),
        segments::channels(cx, &quote!(TweenValue__)),
    );
    let (value_type, view, show) = match cx.outline.target() {
        Some(target) => (
            None,
            quote!(Writes::<#target, _>),
            quote!(|__data, __moment, __target| { #channels }),
        ),
        None => (
            Some(value_type(cx)),
            quote!(Returns),
            quote!(|__data, __moment| { #channels }),
        ),
    };
    let (prelude, length) = (reading(cx, &plan.length), cx.amount(plan.length));
    let (known_length, length) = match plan.length.known() {
        Some(_) => (length, quote!(__rt::no_length)),
        None => (
            quote!(-1),
            quote!(#[inline(always)] move |__data| { #prelude #length }),
        ),
    };
    let (mut cues, mut event) = (quote!(__rt::no_cues), quote!(__rt::no_events));
    if !plan.cues.is_empty() {
        let statements = cues::cues(cx);
        cues = quote!(move |__data, __search| { #statements });
    }
    if !plan.events.is_empty() {
        let statements = cues::event(cx);
        event = quote!(move |__data, __number| { #statements });
    }

    let (making, has_pauses) = (making(cx), plan.has_pauses);
    let kept = cx
        .storage
        .kept
        .iter()
        .map(|id| local(*id, Span::call_site()));
    quote!({
        use #krate::__private as __rt;
        #value_type
        // `180deg` is π, to the precision of an `f64`.
        #[allow(clippy::approx_constant, clippy::excessive_precision)]
        let __tween = { #making __rt::Closures::<_, _, _, _, _, #has_pauses, #known_length>::play(
            __rt::#view::with((#(#kept,)*), #inline move #show),
            #length,
            #cues,
            #event,
        ) };
        __tween
    })
}

/// A struct with a field for each channel. Its types are parameters, so that they are inferred.
fn value_type(cx: Context<'_>) -> TokenStream {
    let names = cx
        .program
        .channels
        .iter()
        .map(|channel| &channel.name.tokens);
    let types: Vec<_> = (0..names.len()).map(|i| format_ident!("T{i}")).collect();
    quote! {
        #[derive(::core::clone::Clone, ::core::marker::Copy, ::core::fmt::Debug, ::core::cmp::PartialEq)]
        #[allow(dead_code)]
        struct TweenValue__<#(#types),*> { #(#names: #types,)* }
    }
}
