//! The item form: a struct that implements `Timeline`.

use proc_macro2::{Span, TokenStream};
use quote::{quote, quote_spanned};

use super::make::amount_type;
use super::types::{self, Contents, Kept};
use super::writer::Writer;
use crate::check::plan::{Binding, Role};
use crate::syntax::{Item, Output};

pub fn item(mut writer: Writer<'_>, item: &Item) -> TokenStream {
    let methods = methods(&mut writer, item);
    let (bindings, is_const) = writer.make();
    let (types, event_type) = (writer.declare_types(), writer.declare_event_type());

    let is_kept =
        |param: &&crate::syntax::Field| writer.kept_params.contains(&param.name.to_string());
    let params = item.params.iter().filter(is_kept).map(|param| Kept {
        name: param.name.clone(),
        ty: param.ty.clone(),
        is_plain: param.is_scalar(),
    });
    let fields: Vec<_> = params
        .chain(
            writer
                .kept
                .keys()
                .map(|binding| kept(&writer, item, *binding)),
        )
        .collect();
    let names = fields.iter().map(|field| &field.name);
    let new = quote!(#types #event_type #bindings Self { #(#names,)* });
    // A `const fn` cannot drop a parameter.
    let is_const = is_const
        && item
            .params
            .iter()
            .all(|param| is_kept(&param) || param.is_scalar() || param.is_time());
    types::define(
        writer.outline,
        item,
        &Contents {
            fields,
            new,
            is_const,
            methods,
        },
    )
}

fn methods(writer: &mut Writer<'_>, item: &Item) -> TokenStream {
    let plan = writer.plan;
    let (clock, inline) = (writer.clock(), writer.inline());
    let (length, types) = (writer.amount(plan.length), writer.declare_types());
    let mut methods = quote! {
        #[inline(always)]
        fn duration(&self) -> __rt::Option<__rt::Time> {
            #types __rt::duration(#length)
        }

        #[inline]
        fn sample(&self, __time: __rt::Time) -> Self::Value {
            __rt::Timeline::sample_spot(self, __rt::Spot::within(self, __time))
        }

        #[inline]
        fn apply(&self, __time: __rt::Time, __target: &mut Self::Target) {
            __rt::Timeline::apply_spot(self, __rt::Spot::within(self, __time), __target);
        }
    };
    let (sample, apply) = if let Output::For(_) = item.output {
        let (assignments, types) = (writer.assignments(), writer.declare_types());
        (quote!(__rt::ApplyOnly), quote!(#types #clock #assignments))
    } else {
        let (fields, types) = (writer.fields(), writer.declare_types());
        (
            quote!(#types #clock Self::Value { #fields }),
            quote!(*__target = __rt::Timeline::sample_spot(self, __spot);),
        )
    };
    methods.extend(quote! {
        #inline
        fn sample_spot(&self, __spot: __rt::Spot) -> Self::Value {
            #sample
        }

        #inline
        fn apply_spot(&self, __spot: __rt::Spot, __target: &mut Self::Target) {
            #apply
        }
    });
    methods.extend(writer.flat_methods());
    if !plan.states.is_empty() {
        let (state, types) = (writer.tree(None, &plan.states), writer.declare_types());
        let (start, start_types) = (
            writer.state_start(&types::state_name(item)),
            writer.declare_types(),
        );
        methods.extend(quote! {
            #[inline]
            fn state_at(&self, __time: __rt::Time) -> __rt::Option<Self::State> {
                __rt::Timeline::state_spot(self, __rt::Spot::within(self, __time))
            }

            #[inline]
            fn state_spot(&self, __spot: __rt::Spot) -> __rt::Option<Self::State> {
                #types #clock #state
            }

            #[inline]
            fn state_start(&self, __state: Self::State) -> __rt::Option<__rt::Spot> {
                #start_types #start
            }
        });
    }
    if !plan.cues.is_empty() {
        let (cues, types, has_pauses) = (
            writer.cues(&plan.cues),
            writer.declare_types(),
            plan.has_pauses,
        );
        methods.extend(quote! {
            #[inline]
            fn cues(&self, __scan: &mut __rt::Scan) {
                #types #cues
            }

            const MAY_PAUSE: bool = #has_pauses;
        });
    }
    if !plan.events.is_empty() {
        let (event_type, event) = (writer.declare_event_type(), writer.event());
        methods.extend(quote! {
            #[inline]
            fn event(&self, __number: usize) -> __rt::Option<Self::Event> {
                #event_type #event
            }
        });
    }
    methods
}

/// The field that keeps a binding.
fn kept(writer: &Writer<'_>, item: &Item, binding: usize) -> Kept {
    let krate = &writer.outline.krate;
    let rt = quote!(#krate::__private);
    let channel_type = |channel: usize, span: Span| {
        let name = writer.plan.channels[channel].name;
        match (writer.outline.channel(name), writer.outline.target()) {
            (Some(field), _) => field.ty.clone(),
            (None, target) => {
                let krate = krate.clone().into_iter().map(|mut token| {
                    token.set_span(token.span().located_at(span));
                    token
                });
                let rt = quote_spanned!(span=> #(#krate)*::__private);
                let field = quote_spanned!(span=> #rt::Channel::field(|__target: &mut #target| &mut __target.#name));
                quote_spanned!(span=> #rt::Stored<{ #rt::stored_as(#field).0 }, { #rt::stored_as(#field).1 }>)
            }
        }
    };
    let is_stored = writer.outline.target().is_some();
    let (ty, is_plain) = match &writer.plan.bindings[binding] {
        Binding::Amount(width, _) => (amount_type(*width), true),
        Binding::Derived(channel, _) | Binding::Written(_, Role::Value { channel }) => {
            (channel_type(*channel, writer.blame(*channel)), is_stored)
        }
        Binding::Written(
            expr,
            Role::Path {
                channel,
                is_staggered,
            },
        ) => {
            let point = channel_type(*channel, super::at(expr.span));
            (
                if *is_staggered {
                    quote!(#rt::MotionPath<#rt::ElementOf<#point>>)
                } else {
                    quote!(#rt::MotionPath<#point>)
                },
                false,
            )
        }
        Binding::Written(_, Role::Easing(ty)) => {
            let ty = quote::format_ident!("{}", ty.expect("an item keeps only built-in easings"));
            (quote!(#rt::ease::#ty), true)
        }
        Binding::Written(_, Role::Event) => (item.emits.clone().unwrap_or_default(), false),
    };
    Kept {
        name: Writer::local(binding),
        ty,
        is_plain,
    }
}
