//! The two expression forms: a block that ends in a playing `Script`.

use proc_macro2::TokenStream;
use quote::{format_ident, quote};

use super::writer::Writer;

pub fn expression(mut writer: Writer<'_>) -> TokenStream {
    let (outline, plan) = (writer.outline, writer.plan);
    let (clock, inline) = (writer.clock(), writer.inline());
    let (value_type, view, show) = if let Some(target) = outline.target() {
        let assignments = writer.assignments();
        (
            None,
            quote!(Writes::<#target, _>),
            quote!(|__data, __spot, __target| { #clock #assignments }),
        )
    } else {
        let fields = writer.fields();
        (
            Some(value_type(&writer)),
            quote!(Returns),
            quote!(|__data, __spot| { #clock TweenValue__ { #fields } }),
        )
    };
    let length = writer.amount(plan.length);
    let (known_length, length) = match plan.length.known() {
        Some(_) => (length, quote!(__rt::no_length)),
        None => (quote!(-1), quote!(#[inline(always)] move |__data| #length)),
    };
    let (mut cues, mut event) = (quote!(__rt::no_cues), quote!(__rt::no_events));
    if !plan.cues.is_empty() {
        let statements = writer.cues(&plan.cues);
        cues = quote!(move |__data, __scan| { #statements });
    }
    if !plan.events.is_empty() {
        let choice = writer.event();
        event = quote!(move |__data, __number| #choice);
    }

    let (bindings, _) = writer.make();
    let mut kept: Vec<_> = writer.kept.iter().collect();
    kept.sort_by_key(|(_, slot)| **slot);
    let kept: Vec<_> = kept
        .into_iter()
        .map(|(binding, _)| Writer::local(*binding))
        .collect();
    let (types, event_type) = (writer.declare_types(), writer.declare_event_type());
    let (krate, has_pauses) = (&outline.krate, plan.has_pauses);
    quote!({
        use #krate::__private as __rt;
        #value_type
        // `180deg` is π, to the precision of an `f64`.
        #[allow(clippy::approx_constant, clippy::excessive_precision)]
        let __tween = { #types #event_type #bindings __rt::Script::<_, _, _, _, _, #has_pauses, #known_length>::play(
            __rt::#view::with((#(#kept,)*), #inline move #show),
            #length,
            #cues,
            #event,
        ) };
        __tween
    })
}

/// A struct with a field for each channel. Its types are parameters, so that they are inferred.
fn value_type(writer: &Writer<'_>) -> TokenStream {
    let names: Vec<_> = writer
        .plan
        .channels
        .iter()
        .map(|channel| channel.name)
        .collect();
    let types: Vec<_> = (0..names.len()).map(|i| format_ident!("T{i}")).collect();
    quote! {
        #[derive(::core::clone::Clone, ::core::marker::Copy, ::core::fmt::Debug, ::core::cmp::PartialEq)]
        #[allow(dead_code)]
        struct TweenValue__<#(#types),*> { #(#names: #types,)* }
    }
}
